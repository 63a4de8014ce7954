"""Changing each constant and comparison in turn, to see whether an example notices."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass, replace
from functools import partial

from checker.authoring.examples import Example
from checker.authoring.lint import own_values
from checker.figures import figure
from checker.formula.compiled import Compiled
from checker.formula.printer import to_text
from checker.formula.requirement import measure_of
from checker.formula.tree import (
    Comparison,
    Listing,
    Name,
    Number,
    Operation,
    Tree,
    operands_of,
    with_operands,
)
from checker.knowledge.namespace import Formulas
from checker.knowledge.rulebook import Rulebook
from checker.knowledge.rules import Rule
from checker.knowledge.usage import usage_of
from checker.knowledge.value_builder import with_formula
from checker.knowledge.values import Value
from checker.problems import Place, Refusal

NUDGE = 1.05
# Each ordering is turned round, and has its edge moved to the other side.
_SWAPS = {
    "<=": (">=", "<"),
    ">=": ("<=", ">"),
    "<": (">", "<="),
    ">": ("<", ">="),
    "==": ("!=",),
    "!=": ("==",),
}
_OPPOSITES = {"in": "not in", "not in": "in", "true": "false", "false": "true"}


@dataclass(frozen=True, slots=True)
class Mutant:
    place: Place
    owner: str
    before: str
    after: str
    noticed: bool


Examples = dict[str, list[Example]]  # by rule id


def variants(tree: Tree) -> Iterator[tuple[Tree, Tree, Tree]]:
    """Each changed tree, with the part that changed, before and after."""
    for changed in _own_variants(tree):
        yield changed, tree, changed
    operands = operands_of(tree)
    for index, operand in enumerate(operands):
        for whole, before, after in variants(operand):
            changed = with_operands(tree, (*operands[:index], whole, *operands[index + 1 :]))
            # A number alone would not say which one of the formula is meant.
            yield (
                (changed, tree, changed)
                if before is operand and isinstance(operand, Number)
                else (changed, before, after)
            )


def _own_variants(tree: Tree) -> Iterator[Tree]:
    match tree:
        case Number(value, unit):
            nudged = value * NUDGE if value else 1.0
            yield Number(nudged, unit, figure(nudged))
        case Name(("true" | "false" as word,)):
            yield Name((_OPPOSITES[word],))
        case Comparison(signs, operands):
            for index, sign in enumerate(signs):
                for other in _SWAPS[sign]:
                    yield Comparison((*signs[:index], other, *signs[index + 1 :]), operands)
        case Operation("in" | "not in" as sign, operands):
            yield Operation(_OPPOSITES[sign], operands)
        case Listing(items) if len(items) > 1:
            yield from (Listing(items[:i] + items[i + 1 :]) for i in range(len(items)))


def mutate(book: Rulebook, examples: Examples) -> Iterator[Mutant]:
    """The examples must all pass beforehand."""
    trial, namespace = _Trial(book, examples), book.vocabulary.namespace
    for value in own_values(book):
        formulas = namespace.of(value.kind)
        for index, case in enumerate(value.cases):
            for part, formula in (("when", case.when), ("formula", case.formula)):
                test = partial(trial.with_case, formulas, value, index, part)
                yield from _mutants(case.place, value.name, formula, test)
    for name, rule in book.rules.items():
        formulas = namespace.of(rule.kind)
        texts = [rule.spec.when, *(it.check for it in rule.spec.valid_if), rule.spec.require]
        for written, formula in zip(filter(None, texts), rule.deciding_formulas(), strict=True):
            test = partial(trial.with_rule, formulas, rule, formula)
            yield from _mutants(written.place, name, formula, test)


def _mutants(
    place: Place, owner: str, formula: Compiled | None, is_noticed: Callable[[Tree], bool]
) -> Iterator[Mutant]:
    for tree, before, after in variants(formula.tree) if formula else ():
        try:
            noticed = is_noticed(tree)
        except Refusal:
            # It would not load, as when a changed power unbalances the units. It says nothing
            # about the examples, so it is not counted.
            continue
        yield Mutant(place, owner, to_text(before), to_text(after), noticed)


class _Trial:
    def __init__(self, book: Rulebook, examples: Examples) -> None:
        self._book, self._examples = book, examples
        self._users: dict[tuple[str, str], list[Rule]] = {}
        for rule in book.rules.values():
            expected = [it for example in examples[rule.id] for it in example.values.values()]
            usage = usage_of(book.vocabulary.namespace, rule.kind, rule.formulas() + expected)
            for key in usage.values:
                self._users.setdefault(key, []).append(rule)

    def _noticed_by(self, rules: list[Rule]) -> bool:
        units = self._book.vocabulary.namespace.units
        return any(
            next(example.faults(example.outcome(self._book, rule), units), None)
            for rule in rules
            for example in self._examples[rule.id]
        )

    def with_case(
        self, formulas: Formulas, value: Value, index: int, part: str, tree: Tree
    ) -> bool:
        cases = list(value.cases)
        cases[index] = (
            replace(cases[index], when=formulas.compile_tree(tree))
            if part == "when"
            else with_formula(formulas, cases[index], tree, value.type.unit)
        )
        definitions = self._book.vocabulary.namespace.definitions[value.kind]
        definitions[value.key] = replace(value, cases=tuple(cases))
        try:
            return self._noticed_by(self._users.get((value.kind, value.key), []))
        finally:
            definitions[value.key] = value

    def with_rule(self, formulas: Formulas, rule: Rule, old: Compiled, tree: Tree) -> bool:
        new = formulas.compile_tree(tree)
        if old is rule.require:
            changed = replace(rule, require=new, measure=measure_of(new, formulas.units))
        elif old is rule.when:
            changed = replace(rule, when=new)
        else:
            checks = (replace(it, check=new) if it.check is old else it for it in rule.valid_if)
            changed = replace(rule, valid_if=tuple(checks))
        return self._noticed_by([changed])
