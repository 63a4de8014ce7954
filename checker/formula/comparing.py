"""Comparisons that ignore the noise of unit conversion."""

from collections.abc import Callable
from math import isclose
from typing import Any

from checker.figures import TOLERANCE


def same(a: Any, b: Any) -> bool:
    return bool(a == b) or (type(a) is float and isclose(a, b, rel_tol=TOLERANCE))


COMPARISONS: dict[str, Callable[[Any, Any], bool]] = {
    "<=": lambda a, b: a <= b or isclose(a, b, rel_tol=TOLERANCE),
    ">=": lambda a, b: a >= b or isclose(a, b, rel_tol=TOLERANCE),
    "<": lambda a, b: a < b and not isclose(a, b, rel_tol=TOLERANCE),
    ">": lambda a, b: a > b and not isclose(a, b, rel_tol=TOLERANCE),
    "==": same,
    "!=": lambda a, b: not same(a, b),
}
