"""Figures that a submitted calculation printed, against the recomputed ones."""

import math
from collections.abc import Sequence
from dataclasses import replace

from checker.design.model import Claim, Design
from checker.evaluation.judge import DECIDED
from checker.evaluation.report import ClaimResult, Finding, Quantity
from checker.figures import stored
from checker.formula.comparing import COMPARISONS
from checker.knowledge.inputs import unit_of
from checker.knowledge.shipped import slips
from checker.problems import Problems, Refusal, quoted, suggest
from checker.units.registry import Units

AGREEMENT = 0.01
_LOOSEST_FIT = 0.04


def audit(design: Design, findings: Sequence[Finding]) -> tuple[ClaimResult, ...]:
    problems, results = Problems(), []
    by_key = {(it.rule, it.component): it for it in findings} if design.claims else {}
    for claim in design.claims:
        with problems.at(claim.text.place, "claims"):
            finding = by_key.get((claim.rule, claim.component))
            results.append(_audit(claim, finding, design.library.units))
    problems.raise_any()
    return tuple(results)


def _audit(claim: Claim, finding: Finding | None, units: Units) -> ClaimResult:
    blank = ClaimResult(
        rule=claim.rule,
        component=claim.component,
        figure=claim.symbol or claim.figure,
        claimed=str(claim.text),
        computed=None,
        agrees=None,
        ratio=None,
        likely_cause="",
        hides_failure=False,
        message="",
        note=claim.note,
    )
    if finding is None:
        return replace(blank, message="the rule was not applied to this component")
    own = _recomputed(claim, finding)
    if own is None:
        status = finding.status.replace("_", " ")
        return replace(
            blank, message=f"the figure could not be recomputed; the finding is: {status}"
        )
    own_unit = units.declared(own.unit)
    unit = unit_of(claim.number, claim.text, own_unit, units)
    printed, computed = claim.number.value, unit.from_base(own_unit.to_base(own.value))
    slack = claim.number.last_digit / 2
    agrees = COMPARISONS["<="](abs(printed - computed), max(AGREEMENT * abs(computed), slack))
    ratio = printed / computed if abs(computed) > 1e-100 and abs(printed) < 1e100 else None
    return replace(
        blank,
        computed=Quantity(stored(computed), unit.name),
        agrees=agrees,
        ratio=None if ratio is None else stored(ratio),
        likely_cause="" if agrees or not ratio else _likely_cause(ratio, slack / abs(printed)),
        hides_failure=_hides_failure(
            claim, finding, own, own_unit.from_base(unit.to_base(printed))
        ),
        message=unit.notice,
    )


def _recomputed(claim: Claim, finding: Finding) -> Quantity | None:
    decided = finding.status in DECIDED
    if claim.figure != "value":
        figure: Quantity | None = getattr(finding, claim.figure)
        if figure is None and decided:
            present = [name for name in ("actual", "min", "max") if getattr(finding, name)]
            raise Refusal(
                f"{finding.rule} has no {claim.figure}", suggest("", [*present, "symbol"])
            )
        return figure
    named = [step for step in finding.trace if step.symbol]
    found = [it for it in named if (it.component, it.symbol) == (finding.component, claim.symbol)]
    found = found or [
        it for it in named if claim.symbol in (it.symbol, f"{it.component}.{it.symbol}")
    ]
    if len({step.value for step in found}) > 1:
        fix = suggest("", [f"{step.component}.{step.symbol}" for step in found])
        raise Refusal(f"{quoted(claim.symbol)} stands for several values in this derivation", fix)
    if found and isinstance(found[0].value, Quantity):
        return found[0].value
    if decided:
        numeric = dict.fromkeys(it.symbol for it in named if isinstance(it.value, Quantity))
        cause = f"{quoted(claim.symbol)} is not a figure in the derivation of {finding.rule}"
        raise Refusal(cause, suggest(claim.symbol, numeric))
    return None


def _likely_cause(ratio: float, rounding: float) -> str:
    if ratio < 0:
        return "the sign" if math.isclose(ratio, -1, rel_tol=AGREEMENT) else ""
    # With few printed digits, 9.81 and 10 cannot be told apart, so two may be named.
    distances = {slip: abs(abs(math.log(ratio)) - math.log(slip.factor)) for slip in slips()}
    within = min(AGREEMENT + rounding, _LOOSEST_FIT)
    fitting = [slip.cause for slip, distance in distances.items() if distance <= within]
    return "; or ".join(fitting[:2])


def _hides_failure(claim: Claim, finding: Finding, own: Quantity, printed: float) -> bool:
    stated = {"actual": finding.actual, "min": finding.min, "max": finding.max}
    # A symbol may be one of the three under another name.
    role = (
        next((name for name, it in stated.items() if it == own), None)
        if claim.symbol
        else claim.figure
    )
    if finding.status != "fail" or role is None or not (finding.min or finding.max):
        return False
    figures = {name: it.value for name, it in stated.items() if it} | {role: printed}
    above = COMPARISONS[">" if "min" in finding.strict else ">="]
    below = COMPARISONS["<" if "max" in finding.strict else "<="]
    actual = figures["actual"]
    return above(actual, figures.get("min", -math.inf)) and below(
        actual, figures.get("max", math.inf)
    )
