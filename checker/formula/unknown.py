"""The result that stands in for a value which cannot be had, and says why."""

from collections.abc import Iterable
from typing import Any


class Unknown:
    """Absorbs any arithmetic, so formulas need no checks and every cause is still gathered."""

    __slots__ = ("missing", "reasons")

    def __init__(self, missing: tuple[str, ...] = (), reasons: tuple[str, ...] = ()) -> None:
        self.missing = missing  # inputs that are lacking, as component.field
        self.reasons = reasons  # why a person has to decide

    def _with(self, other: object) -> "Unknown":
        return merged((self, other)) or self

    __add__ = __radd__ = __sub__ = __rsub__ = _with
    __mul__ = __rmul__ = __truediv__ = __rtruediv__ = _with

    def __neg__(self) -> "Unknown":
        return self

    def __getitem__(self, name: str) -> "Unknown":
        """Whatever lies behind a missing link is missing for the same reason."""
        return self


def undecidable(reason: str) -> Unknown:
    return Unknown(reasons=(reason,))


def merged(results: Iterable[Any]) -> Unknown | None:
    """All that is unknown among these results, or None when every one is known."""
    total = None
    for result in results:
        if type(result) is Unknown:
            total = (
                result
                if total is None
                else Unknown(
                    tuple(dict.fromkeys(total.missing + result.missing)),
                    tuple(dict.fromkeys(total.reasons + result.reasons)),
                )
            )
    return total


def truth(result: bool | Unknown) -> bool | None:
    return result if isinstance(result, bool) else None
