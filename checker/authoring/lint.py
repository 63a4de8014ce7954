"""Faults that do not stop a rulebook from loading, but should stop it from being shipped."""

import itertools
import math
import re
from collections.abc import Iterator
from typing import Any

from checker.evaluation.judge import DECIDED
from checker.formula.tree import Call
from checker.formula.unknown import Unknown
from checker.knowledge.kinds import Kinds
from checker.knowledge.rulebook import Rulebook
from checker.knowledge.usage import usage_of
from checker.knowledge.values import Value, name_of, value_key
from checker.problems import Problem, Problems, listed

_MOST_COMBINATIONS = 20_000


def own_values(book: Rulebook) -> list[Value]:
    definitions = book.vocabulary.namespace.definitions
    keys = (
        (str(spec.kind), key)
        for spec in book.vocabulary.files
        for key in (*spec.fields, *map(value_key, spec.values))
    )
    return [definitions[kind][key] for kind, key in keys if key in definitions.get(kind, {})]


def lint(book: Rulebook, common: Kinds, problems: Problems, *, loaded_whole: bool) -> None:
    """What looks unused in a rulebook that did not load whole may be used by the broken part."""
    problems.extend(_lacking_examples(book))
    problems.extend(_unbounded_fields(book))
    problems.extend(_decimal_commas(book))
    problems.extend(_choices_without_rows(book))
    for spec in book.vocabulary.files:
        if spec.title and spec.kind in common:
            cause = f"a title is for a new kind, and {spec.kind} is a common one"
            problems.add(spec.title.place, "title", cause, "remove the title, or rename the kind")
    for value in own_values(book):
        problems.extend(_unhandled_choices(value))
    if loaded_whole:
        problems.extend(_unused(book))
        if not book.rules:
            cause = "the rulebook has no rules"
            problems.add(
                book.header.place, book.id, cause, "add a YAML file with `kind` and `rules`"
            )


def _lacking_examples(book: Rulebook) -> Iterator[Problem]:
    for name, rule in book.rules.items():
        statuses = {example.expect.status for example in rule.spec.examples}
        if lacking := [status for status in DECIDED if status not in statuses]:
            cause = f"no example expects {listed(lacking)}"
            yield Problem(rule.place, name, cause, "give the rule a passing and a failing example")
        for example in rule.spec.examples:
            if example.origin == "published" and example.source not in book.header.sources:
                cause = "a published example must say where it is printed"
                yield Problem(
                    example.place, name, cause, "add `source:` with a source of rulebook.yaml"
                )


def _unbounded_fields(book: Rulebook) -> Iterator[Problem]:
    for spec in book.vocabulary.files:
        kind = book.vocabulary.kinds.get(spec.kind or "")
        for name, field in spec.fields.items() if kind else ():
            if (
                kind
                and name in kind.fields
                and kind.fields[name].is_numeric
                and not field.plausible
            ):
                cause = "without a plausible range, a slip of a unit goes unnoticed"
                yield Problem(name.place, name, cause, "add plausible: [least, most]")


def _decimal_commas(book: Rulebook) -> Iterator[Problem]:
    """max(x, 22,5) is a valid formula, with three operands."""
    for spec in book.vocabulary.files:
        texts = [it.default_from for it in spec.fields.values()] + [
            it.require for it in spec.constraints
        ]
        for value in spec.values.values():
            texts += [
                value.formula,
                *(it for case in value.cases for it in (case.when, case.value, case.formula)),
            ]
        for rule in spec.rules.values():
            texts += [rule.when, rule.require, *(it.check for it in rule.valid_if)]
        for text in filter(None, texts):
            if found := re.search(r"(?<![\w.])\d+,\d+", re.sub(r"([\"']).*?\1", "", text)):
                fix = "write a point for a decimal, or a space after the comma for two numbers"
                yield Problem(text.place, found[0], "this could be one number or two", fix)


def _choices_without_rows(book: Rulebook) -> Iterator[Problem]:
    """Only where nothing guards the look-up: a case may have dealt with the choice already."""
    plain = [(it.place, it.cases[0].formula) for it in own_values(book) if it.form == "formula"]
    plain += [(rule.place, rule.require) for rule in book.rules.values()]
    for place, formula in plain:
        for node in formula.walk() if formula else ():
            if node.table and isinstance(node.tree, Call):
                offered = ([row.key for row in node.table.rows], node.table.columns)
                for operand, names in zip(node.operands, offered, strict=False):
                    if lacking := [it for it in operand.type.choices or () if it not in names]:
                        cause = f"the table has no row or column for {listed(lacking)}"
                        yield Problem(
                            place,
                            node.table.name,
                            cause,
                            "add it, with ~ if the source gives no value",
                        )


def _unused(book: Rulebook) -> Iterator[Problem]:
    usages = [book.usage(rule) for rule in book.rules.values()]
    for kind, constraints in book.vocabulary.constraints.items():
        usages.append(usage_of(book.vocabulary.namespace, kind, (it.require for it in constraints)))
    values = {key for usage in usages for key in usage.values}
    tables = {name for usage in usages for name in usage.tables}
    fix = "use it in a rule or under `show`, or remove it"
    for value in own_values(book):
        if value.form != "default" and (value.kind, value.key) not in values:
            yield Problem(value.place, value.name, "no rule uses this value", fix)
    for spec in book.vocabulary.files:
        for name in spec.tables:
            if name not in tables:
                yield Problem(name.place, name, "no rule uses this table", fix)


class _Supposed:
    """A scope in which only some choices are known."""

    def __init__(self, known: dict[tuple[str, ...], Any], path: tuple[str, ...] = ()) -> None:
        self._known, self._path = known, path

    def __getitem__(self, key: str) -> Any:
        path = (*self._path, key)
        if path in self._known:
            return self._known[path]
        leads_on = any(known[: len(path)] == path for known in self._known)
        return _Supposed(self._known, path) if leads_on else Unknown()

    def states(self, field: str) -> Unknown:
        return Unknown()


def _unhandled_choices(value: Value) -> Iterator[Problem]:
    conditions = [case.when for case in value.cases if case.when]
    if len(conditions) < len(value.cases):
        return
    options: dict[tuple[str, ...], tuple[Any, ...]] = {}
    for node in (node for condition in conditions for node in condition.walk()):
        if (it := node.reference) and not isinstance(node.tree, Call):
            choices = (True, False) if it.type.base == "boolean" else it.type.choices
            if choices:
                options[*it.links, it.key] = choices
    fix = "add a case for it, or a last case with `review:` and no `when`"
    if math.prod(map(len, options.values())) > _MOST_COMBINATIONS:
        yield Problem(value.place, value.name, "its cases are too many to prove complete", fix)
        return
    for combination in itertools.product(*options.values()):
        known = dict(zip(options, combination, strict=True))
        if all(condition.run(_Supposed(known)) is False for condition in conditions):
            facts = (
                f"{'.'.join(map(name_of, path))} = {str(it).lower()}" for path, it in known.items()
            )
            yield Problem(value.place, value.name, f"no case handles {listed(facts, 'with')}", fix)
            return
