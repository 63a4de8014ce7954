"""The numbers of many cases, passing through a formula as if they were one number.

Arithmetic works on each number. Any question that needs a single answer, such as a comparison,
gets one if all cases agree, and otherwise raises `Diverged`, so that the caller can split the
cases and try again. One evaluator therefore serves a design and a table alike.
"""

import operator
from collections.abc import Callable, Hashable, Iterable, Sequence
from itertools import repeat
from typing import Any, TypeVar

from checker.formula.unknown import Unknown

T = TypeVar("T", bound=Hashable)


class Diverged(Exception):
    """The cases do not take the same path. Those with equal keys may."""

    def __init__(self, keys: Sequence[Hashable]) -> None:
        self.keys = keys


def agreed(answers: list[T]) -> T:
    if answers.count(answers[0]) < len(answers):
        raise Diverged(answers)
    return answers[0]


def spread(value: Any) -> Iterable[Any]:
    return value.numbers if type(value) is Vector else repeat(value)


def each(function: Callable[..., Any], operands: Sequence[Any]) -> Any:
    """Call a function for each case. At least one operand is a Vector."""
    try:
        results = list(map(function, *map(spread, operands)))
    except (ArithmeticError, ValueError):
        agreed([_fault(function, values) for values in zip(*map(spread, operands), strict=False)])
        raise
    types = set(map(type, results))
    if types == {float}:
        return Vector(results)
    if len(types) > 1:
        raise Diverged(list(map(type, results)))
    agreed([it.reasons for it in results] if types == {Unknown} else results)
    return results[0]


def _fault(function: Callable[..., Any], operands: Iterable[Any]) -> type | None:
    try:
        function(*operands)
    except (ArithmeticError, ValueError) as error:
        return type(error)
    return None


def _method(function: Callable[[Any, Any], Any], *, reflected: bool = False) -> Any:
    def method(self: "Vector", other: Any) -> Any:
        if type(other) is Unknown:
            return NotImplemented
        return each(function, (other, self) if reflected else (self, other))

    return method


class Vector:
    __slots__ = ("numbers",)

    def __init__(self, numbers: list[float]) -> None:
        self.numbers = numbers

    __add__ = __radd__ = _method(operator.add)
    __mul__ = __rmul__ = _method(operator.mul)
    __sub__, __rsub__ = _method(operator.sub), _method(operator.sub, reflected=True)
    __truediv__, __rtruediv__ = _method(operator.truediv), _method(operator.truediv, reflected=True)
    __lt__, __le__ = _method(operator.lt), _method(operator.le)
    __gt__, __ge__ = _method(operator.gt), _method(operator.ge)

    def __eq__(self, other: object) -> bool:
        if type(other) is float and other not in self.numbers:
            return False
        return bool(each(operator.eq, (self, other)))

    def __neg__(self) -> "Vector":
        return Vector([-number for number in self.numbers])

    def __abs__(self) -> "Vector":
        return Vector(list(map(abs, self.numbers)))

    def __bool__(self) -> bool:
        return agreed(list(map(bool, self.numbers)))

    def __format__(self, spec: str) -> str:
        return format(agreed(self.numbers), spec)
