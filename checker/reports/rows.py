"""One row for each finding, for CSV and workbooks."""

from collections.abc import Callable, Iterator

from checker.evaluation.batch import Judged
from checker.evaluation.findings import reason_of
from checker.figures import STORED_DIGITS
from checker.reports import wording

COLUMNS = (
    "case",
    "rule",
    "component",
    "status",
    "level",
    "actual",
    "min",
    "max",
    "unit",
    "utilisation",
    "clause",
    "clause_confirmed",
    "evidence",
    "missing",
    "reason",
    "verdict",
    "defaults",
    "notices",
    "file",
)
NUMERIC = tuple(COLUMNS.index(name) for name in ("actual", "min", "max", "utilisation"))
_NUMBER = f"%.{STORED_DIGITS}g"


def finding_rows(judged: Judged, guard: Callable[[str], str] = str) -> Iterator[list[str]]:
    """`guard` is applied to every cell whose text a user or an author could have chosen."""
    defaults = "; ".join(dict.fromkeys(wording.default_lines(judged.defaults())))
    notices = " ".join(wording.notice_lines(judged.notices()))
    tail = (judged.verdict, guard(defaults), guard(notices), guard(judged.design.place.file))
    case = guard(judged.case.name)
    for outcome in judged.outcomes:
        spec, measured = outcome.rule.spec, outcome.measured
        figures = ["", "", "", "", ""]
        if measured:
            unit = measured.bounds.unit
            figures = ["" if it is None else _NUMBER % unit.from_base(it) for it in measured[1:4]]
            used = measured.utilisation
            figures += (unit.name, "" if used is None else _NUMBER % round(used, 9))
        yield [
            case,
            outcome.rule.id,
            guard(outcome.scope.component.name),
            outcome.status,
            spec.level,
            *figures,
            guard(spec.clause),
            "yes" if spec.clause_confirmed else "no",
            spec.evidence,
            guard(", ".join(outcome.missing)),
            "" if outcome.status == "pass" else guard(reason_of(outcome)),
            *tail,
        ]
