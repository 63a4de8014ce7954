"""Many cases of one design, judged without traces so that rows can stream."""

from collections.abc import Iterator
from dataclasses import replace
from typing import NamedTuple

from checker.design.cases import Case
from checker.design.model import Design
from checker.design.scope import Scopes
from checker.evaluation.context import defaults_used, notices_of
from checker.evaluation.evaluate import evaluate
from checker.evaluation.judge import Outcome, Verdict, applications, judge, verdict_of
from checker.evaluation.report import Default, Notice, Report


class Judged(NamedTuple):
    design: Design  # that the case is a variant of
    case: Case
    verdict: Verdict
    outcomes: list[Outcome]
    scopes: list[Scopes]

    def defaults(self) -> Iterator[Default]:
        return (default for scopes in self.scopes for default in defaults_used(scopes))

    def notices(self) -> tuple[Notice, ...]:
        return notices_of(self.case.components.values(), self.design.remarks)

    def report(self) -> Report:
        return evaluate(
            replace(self.design, components=self.case.components), self.case.name or None
        )


class Batch:
    def __init__(self, design: Design) -> None:
        self._design = design
        self._plan = [(it.book.vocabulary.namespace, pairs) for it, pairs in applications(design)]

    def judge(self, case: Case) -> Judged:
        outcomes, all_scopes = [], []
        for namespace, pairs in self._plan:
            all_scopes.append(scopes := Scopes(namespace, case.components))
            outcomes += [judge(rule, scopes[name]) for rule, name in pairs]
        verdict = verdict_of([(it.status, it.rule.is_requirement) for it in outcomes])
        return Judged(self._design, case, verdict, outcomes, all_scopes)
