"""The words and figures that the text, Markdown and HTML reports share."""

from collections import Counter
from collections.abc import Iterable, Iterator, Mapping, Sequence
from typing import NamedTuple, Protocol

from checker.design.model import PROJECT_FIELDS
from checker.evaluation.report import (
    ClaimResult,
    Comparison,
    Default,
    Finding,
    Limit,
    NotCovered,
    Notice,
    Quantity,
    Report,
    Result,
    RulebookUsed,
    Source,
)
from checker.evaluation.results import result_text
from checker.figures import digits_to_tell_apart, figure, with_unit
from checker.knowledge import shipped
from checker.knowledge.specs import Evidence

DISCLAIMER = (
    "This report is not an approval by a class society or anyone else. It covers only what was "
    "described, against rules that were transcribed and may be incomplete or out of date."
)
EVIDENCE_MEANINGS: dict[Evidence, str] = {
    "primary": "compared with the rule's own text",
    "secondary": "from a document that quotes or mirrors it",
    "unverified": "no source at hand",
}
MATRIX_KEY = "Figures are utilisations: above 1 fails. A dash means that the rule does not apply."
_EXACT_DIGITS = 6  # a figure that is exact in so many digits was typed, and is printed whole


class Compared(Protocol):
    @property
    def actual(self) -> Quantity | None: ...

    @property
    def min(self) -> Quantity | None: ...

    @property
    def max(self) -> Quantity | None: ...


class Figures(NamedTuple):
    actual: str
    required: str


class Group(NamedTuple):
    heading: str
    findings: list[Finding]


def figures(compared: Compared, strict: Sequence[str] = (), *, typed: bool = True) -> Figures:
    """With enough digits that a narrow failure never prints as equal."""
    actual, least, most = compared.actual, compared.min, compared.max
    digits = digits_to_tell_apart([it.value for it in (actual, least, most) if it])
    if least and most and most.value - least.value < abs(most.value) / 10:
        digits = max(digits, 7)  # a narrow band

    def number(it: Quantity) -> str:
        short = figure(it.value, _EXACT_DIGITS)
        return short if typed and float(short) == it.value else figure(it.value, digits)

    def full(it: Quantity) -> str:
        return f"{number(it)} {it.unit}".strip()

    above, below = (">" if "min" in strict else ">="), ("<" if "max" in strict else "<=")
    required = ""
    if least and most and strict:
        required = f"{above} {number(least)}, {below} {full(most)}"
    elif least and most:
        required = f"= {full(most)}" if least == most else f"{number(least)} to {full(most)}"
    elif least or most:
        required = f"{above} {full(least)}" if least else f"{below} {full(most)}" if most else ""
    return Figures(full(actual) if actual else "", required)


def converted(quantity: Quantity | None, also_show: Mapping[str, str]) -> Quantity | None:
    if quantity is None or quantity.unit not in also_show:
        return None
    units = shipped.units()
    own, other = units.declared(quantity.unit), units.declared(also_show[quantity.unit])
    return Quantity(other.from_base(own.to_base(quantity.value)), other.name)


class _Converted(NamedTuple):
    actual: Quantity | None
    min: Quantity | None
    max: Quantity | None


def second_figures(finding: Finding, also_show: Mapping[str, str]) -> Figures:
    """The same in the unit that the rulebook asks to have printed beside its own, if any."""
    parts = (converted(it, also_show) for it in (finding.actual, finding.min, finding.max))
    return figures(_Converted(*parts), finding.strict, typed=False)


def value_text(result: Result, also_show: Mapping[str, str], digits: int = 6) -> str:
    second = converted(result, also_show) if isinstance(result, Quantity) else None
    beside = f" ({with_unit(second.value, second.unit, digits)})" if second else ""
    return result_text(result, digits) + beside


def also_show_of(report: Report, finding: Finding) -> dict[str, str]:
    return next(book.also_show for book in report.rulebooks if book.id == finding.rulebook)


def utilisation_text(utilisation: float | None, status: str) -> str:
    if utilisation is None:
        return ""
    if utilisation >= 1e4:
        return f"{utilisation:.1e}"
    over = status == "fail" and utilisation > 1
    places = next((n for n in range(2, 10) if not over or round(utilisation, n) > 1), 9)
    return f"{utilisation:.{places}f}"


def status_word(status: str, level: str) -> str:
    if status == "not_applicable":
        return "n/a"
    if level == "advice":
        return {"pass": "met", "fail": "not met"}.get(status, status)
    return status if status == "pass" else status.upper()


def clause_text(clause: str, confirmed: bool) -> str:
    return clause if confirmed else f"{clause} (not confirmed)"


def cite(what: str, clause: str, confirmed: bool, evidence: str) -> str:
    return f"{what} | {clause_text(clause, confirmed)} | {evidence}"


def citation(finding: Finding) -> str:
    return cite(finding.rule, finding.clause, finding.clause_confirmed, finding.evidence)


def details(finding: Finding, also_show: Mapping[str, str]) -> list[str]:
    lines = [f"Needs {', '.join(finding.missing)}."] if finding.missing else []
    if finding.reason:
        lines.append(f"Why: {finding.reason}.")
    shown = (
        f"{it.title or it.symbol}: {value_text(it.value, also_show, 5)}" for it in finding.shown
    )
    return [*lines, "; ".join(shown) + "."] if finding.shown and not finding.missing else lines


def groups(report: Report, *, show_all: bool = False) -> list[Group]:
    """Findings in the order in which a person must deal with them."""
    headings = {
        ("requirement", "fail"): "Failed requirements",
        ("requirement", "missing"): "Undecided requirements",
        ("requirement", "review"): "Undecided requirements",
        ("advice", "fail"): "Advice not met",
        ("advice", "missing"): "Undecided advice",
        ("advice", "review"): "Undecided advice",
        ("requirement", "pass"): "Passed requirements",
        ("advice", "pass"): "Advice met",
    }
    found: dict[str, list[Finding]] = {heading: [] for heading in headings.values()}
    order = {name: index for index, name in enumerate(report.design.get("components", ()))}
    for finding in sorted(report.findings, key=lambda it: order[it.component]):
        if show_all or finding.status != "not_applicable":
            heading = headings.get((finding.level, finding.status), "Not applicable")
            found.setdefault(heading, []).append(finding)
    return [Group(heading, findings) for heading, findings in found.items() if findings]


def counted(count: int, noun: str) -> str:
    return f"{count} {noun}{'s' * (count != 1)}"


def headline(report: Report) -> str:
    count: Counter[tuple[str, str]] = Counter((it.level, it.status) for it in report.findings)
    words = {"fail": "failed", "missing": "missing input", "review": "for review", "pass": "passed"}
    parts = [f"{n} {word}" for status, word in words.items() if (n := count["requirement", status])]
    text = (
        f"Requirements: {', '.join(parts)}." if parts else "No requirement applied to this design."
    )
    if unmet := count["advice", "fail"]:
        text += f" Advice not met: {unmet}."
    if doubtful := sum(claim.agrees is False or claim.hides_failure for claim in report.claims):
        text += f" Claims in doubt: {doubtful}."
    return text


def project_lines(project: Mapping[str, str]) -> list[tuple[str, str]]:
    return [(label, project[key]) for key, label in PROJECT_FIELDS.items() if key in project]


def claim_word(claim: ClaimResult) -> str:
    if claim.agrees is None:
        return "open"
    return "DIFFERS" if not claim.agrees else "MISLEADS" if claim.hides_failure else "agrees"


def claim_remarks(claim: ClaimResult) -> list[str]:
    remarks = []
    if claim.agrees is False and claim.ratio is not None:
        cause = f" Likely cause: {claim.likely_cause}." if claim.likely_cause else ""
        remarks.append(f"Claimed over recomputed is {figure(claim.ratio, 4)}.{cause}")
    if claim.hides_failure:
        remarks.append("The printed figure passes, but the recomputed one fails.")
    return [*remarks, *filter(None, (claim.message, claim.note))]


def notice_lines(notices: Iterable[Notice]) -> list[str]:
    return [it.message + (f" ({some(it.subjects)})" if it.subjects else "") for it in notices]


def some(names: Sequence[str], most: int = 8) -> str:
    return ", ".join(names[:most]) + (f" and {len(names) - most} more" if len(names) > most else "")


def default_lines(defaults: Iterable[Default]) -> list[str]:
    return [
        f"{it.component}.{it.field} = {result_text(it.value)}"
        + (f" ({it.basis.rstrip('.')})" if it.basis else "")
        for it in defaults
    ]


def gap_lines(gaps: NotCovered) -> Iterator[str]:
    if gaps.components:
        yield f"Components that no rule examined: {some(gaps.components, 50)}."
    if gaps.inputs:
        yield f"Inputs that no chosen rule reads: {some(gaps.inputs, 20)}."
    for book, kinds in gaps.kinds.items():
        yield f"{book} has rules for kinds that the design does not describe: {', '.join(kinds)}."
    for book, count in gaps.rules_left_out.items():
        yield f"{book}: {counted(count, 'other rule')} not chosen."


def rulebook_lines(book: RulebookUsed) -> list[str]:
    lines = [f"{book.title}. {book.publisher.rstrip('.')}. Edition: {book.edition.rstrip('.')}."]
    lines += [f"Scope: {book.scope}"] if book.scope else []
    omitted = " ".join(f"{item.rstrip('.')}." for item in book.not_covered)
    return [*lines, f"Does not cover: {omitted}"] if omitted else lines


def source_text(source: Source) -> str:
    parts = (source.title, source.url, source.note)
    return ". ".join(part.rstrip(".") for part in parts if part) + "."


def evidence_line(counts: Mapping[Evidence, int]) -> str:
    parts = (f"{counts[mark]} {mark} ({meaning})" for mark, meaning in EVIDENCE_MEANINGS.items())
    return f"Evidence behind the passes and failures: {', '.join(parts)}."


def context_sections(
    notices: Iterable[Notice], defaults: Iterable[Default], gaps: Iterable[NotCovered]
) -> list[tuple[str, list[str]]]:
    sections = {
        "Notices": notice_lines(notices),
        "Defaults used": default_lines(defaults),
        "Not covered": list(dict.fromkeys(line for it in gaps for line in gap_lines(it))),
    }
    return [(heading, lines) for heading, lines in sections.items() if lines]


def topic_title(topic: str) -> str:
    return topic.replace("-", " ").replace("_", " ")


def common_actual(comparison: Comparison) -> str:
    """Empty when the rulebooks look at different quantities."""
    actuals = {limit.actual for limit in comparison.limits if limit.actual}
    texts = [figures(limit).actual for limit in comparison.limits]
    return max(texts, key=len) if len(actuals) == 1 else ""


def limit_text(comparison: Comparison, limit: Limit) -> str:
    actual, required = figures(limit)
    parts = [f"{actual}:" * bool(actual and not common_actual(comparison)), required]
    parts += [status_word(limit.status, limit.level) * (limit.status != "pass")]
    parts += ["(advice)" * (limit.level == "advice"), "*" * limit.governs]
    return " ".join(filter(None, parts))


def compared_books(comparisons: Iterable[Comparison]) -> list[str]:
    return list(dict.fromkeys(limit.rulebook for it in comparisons for limit in it.limits))
