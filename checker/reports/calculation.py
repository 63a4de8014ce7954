"""A finding's trace laid out as on a calculation sheet: inputs, working, then the test."""

import itertools
from collections.abc import Mapping
from typing import NamedTuple

from checker.evaluation.report import Finding, Quantity, Report, Step
from checker.figures import figure
from checker.formula.tree import Leaf, Name, Tree, literal
from checker.reports import quantities, wording
from checker.reports.explanation import LEAVES, TESTS, step_name


class Line(NamedTuple):
    step: Step
    name: Name
    forms: list[Tree]  # each equal to the one before
    second: Quantity | None  # the result in the rulebook's second unit
    worked_at: int | None  # the finding that has the working, if an earlier one does


class Calculation(NamedTuple):
    number: int
    finding: Finding
    also_show: Mapping[str, str]
    inputs: list[Step]
    carried: list[Line]  # values that an earlier finding worked out
    lines: list[Line]
    tests: list[Step]


def calculations(report: Report, *, show_all: bool) -> list[tuple[str, list[Calculation]]]:
    """Numbered, in the groups of the summary. A value is worked out once for each rulebook."""
    worked: dict[tuple[str, str, str], int] = {}
    numbers = itertools.count(1)
    return [
        (
            heading,
            [
                _calculation(next(numbers), it, quantities.also_show_of(report, it), worked)
                for it in findings
            ],
        )
        for heading, findings in wording.groups(report, show_all=show_all)
    ]


def _calculation(
    number: int,
    finding: Finding,
    also_show: Mapping[str, str],
    worked: dict[tuple[str, str, str], int],
) -> Calculation:
    tests = sorted(
        (it for it in finding.trace if it.kind in TESTS), key=lambda it: it.kind == "requirement"
    )
    needed = {name for step in tests for name in step.uses}
    sheet = Calculation(number, finding, also_show, [], [], [], tests)
    shown = {it.symbol for it in finding.shown}
    # The trace runs downwards, so all that needs a step has been seen when its turn comes.
    for step in finding.trace[len(tests) :]:
        if f"{step.component}.{step.symbol}" not in needed and step.symbol not in shown:
            continue
        if step.kind in LEAVES:
            sheet.inputs.insert(0, step)
            continue
        first = worked.setdefault((finding.rulebook, step.component, step.symbol), number)
        if first == number or step.value is None or _is_alias(step):
            needed.update(step.uses)
            sheet.lines.insert(0, _line(step, finding, also_show, None))
        else:
            sheet.carried.insert(0, _line(step, finding, also_show, first))
    return sheet


def _is_alias(step: Step) -> bool:
    """Repeating it is shorter than pointing to it."""
    return (
        bool(step.trees) and isinstance(step.trees[0], Leaf) and not step.case and not step.remarks
    )


def _line(
    step: Step, finding: Finding, also_show: Mapping[str, str], worked_at: int | None
) -> Line:
    forms: list[Tree] = []
    if step.trees and worked_at is None:
        formula, numbers = step.trees
        if isinstance(formula, Name) or not isinstance(formula, Leaf):
            forms.append(formula)
        if step.value is not None and numbers != formula and not isinstance(numbers, Leaf):
            forms.append(numbers)
    second = None
    if isinstance(value := step.value, Quantity):
        forms.append(literal(value.value, value.unit, figure(value.value)))
        second = quantities.converted(value, also_show)
    elif value is not None:
        forms = [it for it in forms if it != literal(value)] + [literal(value)]
    name = Name(tuple(step_name(step, finding).rsplit(".", 1)))
    return Line(step, name, forms, second, worked_at)
