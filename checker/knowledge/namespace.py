"""The names that one rulebook's formulas can see, each compiled when it is first met."""

from dataclasses import replace

from checker import limits
from checker.formula.compiled import Compiled, Reference, Type
from checker.formula.compiler import compile_formula
from checker.formula.parser import parse
from checker.formula.tables import Table
from checker.formula.tree import Tree, depth
from checker.formula.typing_rules import expect
from checker.knowledge.kinds import Field, Kinds, check_name
from checker.knowledge.specs import KindFileSpec, ValueSpec
from checker.knowledge.tables import build_table
from checker.knowledge.value_builder import VALUE_DEPTH, build_default, build_value
from checker.knowledge.values import Value, value_key
from checker.problems import AlreadyReported, Place, Problems, Refusal, quoted, suggest
from checker.reading.tree import Text
from checker.units.registry import Units


class Namespace:
    def __init__(
        self,
        kinds: Kinds,
        files: list[KindFileSpec],
        units: Units,
        problems: Problems,
        dropped: set[str],
    ) -> None:
        self.kinds, self.units, self.problems = kinds, units, problems
        self.definitions: dict[str, dict[str, Value]] = {name: {} for name in kinds}
        self.tables: dict[str, Table] = {}
        self.nesting = 0
        self._dropped = dropped  # names whose faults, if any, are already reported
        self._specs: dict[str, dict[str, tuple[Text, ValueSpec]]] = {name: {} for name in kinds}
        self._in_progress: list[tuple[str, str]] = []
        self._broken: set[tuple[str, str]] = set()
        for spec in files:
            self._declare(spec)

    def _declare(self, spec: KindFileSpec) -> None:
        for name, table in spec.tables.items():
            with self.problems.at(name.place, name):
                if name in self.tables:
                    raise _declared_twice(self.tables[name].place)
                self._dropped.add(name)
                self.tables[name] = build_table(name, table, self.units, self.problems)
                self._dropped.discard(name)
        if spec.kind is None or spec.kind not in self.kinds:
            return
        fields, values = self.kinds[spec.kind].fields, self._specs[spec.kind]
        self._dropped.update(name for name in spec.fields if name not in fields)
        for name, value in spec.values.items():
            with self.problems.at(name.place, name):
                check_name(name)
                if name in fields or name in values:
                    raise _declared_twice((fields.get(name) or values[name][0]).place)
                values[name] = (name, value)

    def of(self, kind: str) -> "Formulas":
        return Formulas(self, kind)

    def resolve(self, kind: str, path: tuple[str, ...]) -> Reference:
        *links, last = path
        deepest = 0
        for link in links:
            step = self._own(kind, link)
            if step.type.base != "link":
                raise Refusal(f"{quoted(link)} is not a link", "remove what follows the dot")
            kind, deepest = step.type.kind, max(deepest, step.depth)
        found = self._own(kind, last)
        return replace(found, links=tuple(links), depth=max(deepest, found.depth))

    def _own(self, kind: str, name: str) -> Reference:
        fields = self.kinds[kind].fields
        field = fields.get(name)
        if field and not (field.default or field.default_from):
            return Reference((), field.name, kind, field.type, is_field=True)
        if not field and name not in self._specs[kind]:
            if name in self._dropped:
                raise AlreadyReported
            cause = f"{quoted(name)} is not a field or value of {kind}"
            raise Refusal(cause, self._meant(name) or suggest(name, [*fields, *self._specs[kind]]))
        key = field.name if field else value_key(name)
        value = self.definitions[kind].get(key) or self._define(kind, name, key, field)
        return Reference((), key, kind, value.type, field is not None, value.depth)

    def _meant(self, name: str) -> str | None:
        fields = (field for kind in self.kinds.values() for field in kind.fields.values())
        if name in self.tables:
            return f"it is a table; write lookup({name}, key)"
        if name in ("yes", "no"):
            return "a yes/no field is a condition by itself; write `field` or `not field`"
        is_choice = any(name in (field.type.choices or ()) for field in fields)
        return f'if you mean the choice, put it in quotes: "{name}"' if is_choice else None

    def table(self, name: str) -> Table:
        if name in self.tables:
            return self.tables[name]
        if name in self._dropped:
            raise AlreadyReported
        raise Refusal(f"{quoted(name)} is not a table", suggest(name, self.tables))

    def _define(self, kind: str, name: str, key: str, field: Field | None) -> Value:
        if (kind, name) in self._in_progress:
            circle = [it for _, it in self._in_progress[self._in_progress.index((kind, name)) :]]
            cause = f"these depend on each other in a circle: {' -> '.join([*circle, name])}"
            raise Refusal(cause, "give one of them a formula that does not need the others")
        if (kind, name) not in self._broken:
            self._in_progress.append((kind, name))
            with self.problems.at((field or self._specs[kind][name][0]).place, name):
                formulas = self.of(kind)
                value = (
                    build_default(formulas, field)
                    if field
                    else build_value(formulas, *self._specs[kind][name])
                )
                _check_depth(value.depth)
                self.definitions[kind][key] = value
            self._in_progress.pop()
        if key not in self.definitions[kind]:
            self._broken.add((kind, name))
            raise AlreadyReported
        return self.definitions[kind][key]


class Formulas:
    """Compiles formulas as they read inside one kind."""

    def __init__(self, namespace: Namespace, kind: str) -> None:
        self._namespace, self.kind = namespace, kind
        self.units, self.problems = namespace.units, namespace.problems

    def resolve(self, path: tuple[str, ...]) -> Reference:
        return self._namespace.resolve(self.kind, path)

    def table(self, name: str) -> Table:
        return self._namespace.table(name)

    def compile(self, text: Text, wanted: Type | None = None) -> Compiled:
        with self.problems.at(text.place, quoted(text)):
            compiled = self.compile_tree(parse(text))
            if wanted:
                expect(compiled, wanted, self.units)
            return compiled
        raise AlreadyReported

    def compile_tree(self, tree: Tree, *, empirical: bool = False) -> Compiled:
        nesting = depth(tree) + VALUE_DEPTH
        self._namespace.nesting += nesting
        try:
            _check_depth(self._namespace.nesting)
            return compile_formula(tree, self, empirical=empirical)
        finally:
            self._namespace.nesting -= nesting


def _declared_twice(first: Place) -> Refusal:
    return Refusal(f"this name is already taken at {first}", "rename one of the two")


def _check_depth(nesting: int) -> None:
    if nesting > limits.EVALUATION_DEPTH:
        raise Refusal("this is part of too long a chain of values", "shorten the chain")
