"""A component as one rulebook's formulas see it. Each result is worked when asked for, once."""

from collections.abc import Mapping
from typing import Any

from checker.design.model import Component
from checker.formula.unknown import Unknown
from checker.knowledge.namespace import Namespace
from checker.knowledge.values import Case, Value


class Scopes(dict[str, "Scope"]):
    """The scope of each component of a design, by name."""

    __slots__ = ("assumptions", "components", "namespace")

    def __init__(self, namespace: Namespace, components: Mapping[str, Component]) -> None:
        self.namespace, self.components = namespace, components
        self.assumptions: list[tuple[Scope, str, Value, Case]] = []  # the defaults that were used

    def __enter__(self) -> "Scopes":
        return self

    def __exit__(self, *_: object) -> None:
        """Scopes refer to each other. Emptied, they are freed at once, and a batch stays small."""
        for scope in self.values():
            scope.clear()
        self.clear()
        self.assumptions.clear()

    def __missing__(self, name: str) -> "Scope":
        scope = self[name] = Scope(self.components[name], self)
        return scope


class Scope(dict[str, Any]):
    __slots__ = ("component", "definitions", "fields", "scopes")

    def __init__(self, component: Component, scopes: Scopes) -> None:
        self.component, self.scopes = component, scopes
        self.fields = scopes.namespace.kinds[component.kind].fields
        self.definitions = scopes.namespace.definitions[component.kind]

    def states(self, field: str) -> bool:
        return field in self.component.inputs

    def __missing__(self, key: str) -> Any:
        result: Any
        if (stated := self.component.inputs.get(key)) is not None:
            result, form = stated.value, self.fields[key].form
            if form == "link":
                result = self.scopes[result]
            elif form == "material":
                result = Scope(result, self.scopes)
        elif (value := self.definitions.get(key)) is None:
            result = Unknown((f"{self.component.name}.{key}",))
        elif isinstance(case := value.choose(self), Unknown):
            result = case
        else:
            result = case.run(self)
            if (case.assumed or value.form == "default") and type(result) is not Unknown:
                self.scopes.assumptions.append((self, key, value, case))
        self[key] = result
        return result
