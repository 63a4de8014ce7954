"""A checked formula: its tree, its type and the function that evaluates it."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass
from typing import Any, Literal, Protocol

from checker.formula.tables import Table
from checker.formula.tree import Tree
from checker.units.dimension import NUMBER, Dimension
from checker.units.registry import PLAIN, Unit, Units

# Takes a scope, which maps keys to results. Any result may be an Unknown.
Run = Callable[[Any], Any]


@dataclass(frozen=True, slots=True)
class Type:
    base: Literal["number", "text", "boolean", "link"]
    dimension: Dimension = NUMBER
    unit: Unit | None = None  # the unit to print it in, where one is evident
    choices: tuple[str, ...] | None = None
    kind: str = ""  # of the component that a link leads to


PLAIN_NUMBER = Type("number", NUMBER, PLAIN)
TEXT = Type("text")
BOOLEAN = Type("boolean")


def quantity_type(unit: Unit) -> Type:
    return Type("number", unit.dimension, unit)


@dataclass(frozen=True, slots=True)
class Reference:
    """A field or value, reached through zero or more links."""

    links: tuple[str, ...]
    key: str
    kind: str  # of the component that holds it
    type: Type
    is_field: bool
    depth: int = 0  # how deep its own evaluation nests


@dataclass(frozen=True, slots=True)
class Compiled:
    tree: Tree
    type: Type
    run: Run
    operands: tuple["Compiled", ...] = ()
    reference: Reference | None = None
    table: Table | None = None
    constant: bool = False
    # In an empirical formula this result is a plain number, counted in this unit.
    counted_in: Unit | None = None

    def walk(self) -> Iterator["Compiled"]:
        yield self
        for operand in self.operands:
            yield from operand.walk()

    def references(self) -> Iterator[Reference]:
        return (node.reference for node in self.walk() if node.reference)


class Names(Protocol):
    """What a formula can see. This is its only way out."""

    @property
    def units(self) -> Units: ...

    def resolve(self, path: tuple[str, ...]) -> Reference: ...

    def table(self, name: str) -> Table: ...
