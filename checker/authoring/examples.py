"""Running the examples that rules carry."""

from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any

from checker.design.components import FieldReader, read_components
from checker.design.consistency import all_checks, broken_constraints
from checker.design.model import Component
from checker.design.scope import Scopes
from checker.evaluation.judge import Outcome, judge
from checker.figures import TOLERANCE, with_unit
from checker.formula.compiled import Compiled
from checker.formula.tree import Name
from checker.formula.unknown import Unknown
from checker.knowledge.inputs import read_boolean, unit_of
from checker.knowledge.library import Library
from checker.knowledge.rulebook import Rulebook
from checker.knowledge.rules import Rule
from checker.knowledge.specs import ExampleSpec
from checker.problems import Problems, Refusal, listed
from checker.reading.numbers import read_number
from checker.reading.tree import Section, Text, text_at
from checker.units.registry import PLAIN, Unit, Units


@dataclass(frozen=True, slots=True)
class Example:
    spec: ExampleSpec
    components: dict[str, Component]  # the one under test is named after its kind
    values: dict[Text, Compiled]

    def outcome(self, book: Rulebook, rule: Rule) -> Outcome:
        return judge(rule, Scopes(book.vocabulary.namespace, self.components)[rule.kind])

    def faults(self, outcome: Outcome, units: Units) -> Iterator[str]:
        expect, measured = self.spec.expect, outcome.measured
        if outcome.status != expect.status:
            why = listed((*outcome.missing, *outcome.reasons), "and")
            detail = f" ({why})" if outcome.missing or outcome.reasons else ""
            yield f"the status is {outcome.status}{detail}, not {expect.status}"
        if expect.missing and set(expect.missing) != set(outcome.missing):
            got, wanted = listed(outcome.missing, "and"), listed(expect.missing, "and")
            yield f"missing are {got}, not {wanted}"
        for name in ("actual", "min", "max"):
            if wanted := getattr(expect, name):
                unit = measured.bounds.unit if measured else None
                yield from _mismatch(name, getattr(measured, name, None), unit, wanted, units)
        for name, value in self.values.items():
            got = value.run(outcome.scope)
            yield from _mismatch(name, got, value.type.unit, expect.values[name], units)


def _mismatch(name: str, got: Any, own: Unit | None, wanted: Text, units: Units) -> Iterator[str]:
    """A figure must match to the digits that the example prints."""
    if got is None or isinstance(got, Unknown):
        yield f"{name} has no value, but {wanted} is expected"
    elif not isinstance(got, float):
        if got != (read_boolean(wanted) if isinstance(got, bool) else wanted):
            yield f"{name} is {got}, not {wanted}"
    else:
        number = read_number(wanted, "point")
        unit = unit_of(number, wanted, own or PLAIN, units)
        value = unit.from_base(got)
        if abs(value - number.value) > number.last_digit / 2 + TOLERANCE * abs(value):
            yield f"{name} is {with_unit(value, unit.name, 9)}, not {wanted}"


def build_example(library: Library, book: Rulebook, rule: Rule, spec: ExampleSpec) -> Example:
    problems, vocabulary = Problems(), book.vocabulary
    reader = FieldReader(library, vocabulary.kinds, "point", [])
    tree = _Sketch(reader, rule.kind, spec)
    for path, text in (rule.spec.given | spec.given).items():
        with problems.at(path.place, path):
            if text:
                tree.add(path, text)
    components = read_components(tree.linked(), reader, problems)
    for view in (library.common, vocabulary):
        checks = all_checks(view, components)
        problems.extend(broken_constraints(view, checks, components))
    values = {}
    formulas = vocabulary.namespace.of(rule.kind)
    for name in spec.expect.values:
        with problems.at(name.place, name):
            values[name] = formulas.compile_tree(Name(tuple(name.split("."))))
    problems.raise_any()
    return Example(spec, components, values)


class _Sketch:
    """The components that an example's paths imply. Each is named after the link to it."""

    def __init__(self, reader: FieldReader, kind: str, spec: ExampleSpec) -> None:
        self._reader, self._subject, self._place = reader, kind, spec.place
        self._components = Section(spec.place)
        self._parts: dict[str, tuple[str, Section]] = {}
        self._part(kind, kind)

    def _text(self, content: str) -> Text:
        return text_at(content, self._place)

    def _part(self, name: str, kind: str) -> tuple[str, Section]:
        if name not in self._parts:
            section = self._components[self._text(name)] = Section(self._place)
            section[self._text("kind")] = self._text(kind)
            self._parts[name] = (kind, section)
        return self._parts[name]

    def add(self, path: Text, text: Text) -> None:
        kind, section = self._parts[self._subject]
        steps = path.split(".")
        while steps:
            field = self._reader.field(kind, steps.pop(0))
            key = text_at(field.name, path.place)
            if field.form == "material":
                stated = section.setdefault(key, Section(path.place))
                assert isinstance(stated, Section)
                stated[text_at(".".join(steps) or "base", path.place)] = text
                return
            if not steps:
                section[key] = text
            elif field.form == "link":
                name = f"other {field.name}" if field.name == self._subject == kind else field.name
                section.setdefault(key, self._text(name))
                kind, section = self._part(name, field.type.kind)
            else:
                raise Refusal(f"{field.name} is not a link", "remove what follows the dot")

    def linked(self) -> Section:
        """Links of the same name lead to the same component."""
        for own_name, (kind, section) in self._parts.items():
            for name, field in self._reader.kinds[kind].fields.items():
                fits = name in self._parts and self._parts[name][0] == field.type.kind
                if field.form == "link" and fits and name != own_name:
                    section.setdefault(self._text(name), self._text(name))
        return self._components
