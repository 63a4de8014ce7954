"""One rule on one component, and the verdict of many. No trace is built here, so it is quick."""

from collections.abc import Iterable, Iterator
from typing import Literal, NamedTuple

from checker.design.model import Design
from checker.design.scope import Scope
from checker.formula.printer import to_text
from checker.formula.requirement import Measured
from checker.formula.unknown import Unknown, merged
from checker.knowledge.library import Chosen
from checker.knowledge.rules import Rule
from checker.knowledge.specs import Status

Verdict = Literal["pass", "fail", "incomplete"]
DECIDED = ("pass", "fail")
WORST_FIRST = ("refused", "fail", "incomplete", "pass")


class Outcome(NamedTuple):
    rule: Rule
    scope: Scope
    status: Status
    measured: Measured | None = None
    missing: tuple[str, ...] = ()
    reasons: tuple[str, ...] = ()

    @property
    def utilisation(self) -> float | None:
        return self.measured.utilisation if self.measured else None


def judge(rule: Rule, scope: Scope) -> Outcome:
    applies = rule.when is None or rule.when.run(scope)
    if applies is False:
        return Outcome(rule, scope, "not_applicable")
    doubt = None if applies is True else applies
    for validity in rule.valid_if:
        valid = validity.check.run(scope)
        if valid is False:
            reason = (
                validity.otherwise or f"the rule is valid only if {to_text(validity.check.tree)}"
            )
            return _undecided(
                rule, scope, Unknown(reasons=(reason,)) if applies is True else applies
            )
        if valid is not True:
            doubt = merged((doubt, valid))
    holds = rule.require.run(scope)
    if doubt is not None:
        # The limits are not shown: it is not known that they are this component's.
        return _undecided(rule, scope, doubt + holds)
    if type(holds) is Unknown:
        return _undecided(rule, scope, holds, rule.measure(scope))
    return Outcome(rule, scope, "pass" if holds else "fail", rule.measure(scope))


def _undecided(rule: Rule, scope: Scope, why: Unknown, measured: Measured | None = None) -> Outcome:
    status: Status = "missing" if why.missing else "review"
    return Outcome(rule, scope, status, measured, why.missing, why.reasons)


def verdict_of(results: Iterable[tuple[Status, bool]]) -> Verdict:
    """From each finding's status, and whether it is a requirement."""
    statuses = {status for status, is_requirement in results if is_requirement}
    if "fail" in statuses:
        return "fail"
    return "pass" if statuses - {"not_applicable"} == {"pass"} else "incomplete"


def worst(verdicts: Iterable[str]) -> str:
    return min(verdicts, key=WORST_FIRST.index, default="incomplete")


def applications(design: Design) -> Iterator[tuple[Chosen, list[tuple[Rule, str]]]]:
    """For each chosen rulebook, each rule with each component that it is to be applied to."""
    for chosen in design.chosen:
        by_kind: dict[str, list[Rule]] = {}
        for rule in chosen.rules:
            by_kind.setdefault(rule.kind, []).append(rule)
        examined = (it for it in design.components.values() if not it.reference_only)
        yield chosen, [(rule, it.name) for it in examined for rule in by_kind.get(it.kind, ())]
