"""The parts of a rule that an evaluation really touched."""

from collections.abc import Iterator

from checker.design.scope import Scope
from checker.formula.compiled import Compiled
from checker.formula.tree import Operation
from checker.knowledge.values import Case, Value


def touched(formula: Compiled, scope: Scope) -> Iterator[Compiled]:
    """Its nodes, without the operands of `and` and `or` that did not count."""
    yield formula
    operands = formula.operands
    if isinstance(formula.tree, Operation) and formula.tree.operator in ("and", "or"):
        settles = formula.tree.operator == "or"
        operands = next(((it,) for it in operands if it.run(scope) is settles), operands)
    for operand in operands:
        yield from touched(operand, scope)


def tried(value: Value, scope: Scope) -> tuple[list[Compiled], Case | None]:
    """The conditions that were tested, and the case taken if one was."""
    conditions = []
    for case in value.cases:
        if case.when:
            conditions.append(case.when)
        holds = case.when is None or case.when.run(scope)
        if holds is not False:
            return conditions, case if holds is True else None
    return conditions, None
