"""The knowledge that comes with the package: where it lies, its units and its list of slips."""

from dataclasses import replace
from functools import cache
from pathlib import Path
from typing import Any, NamedTuple

from checker.knowledge.validation import read_document
from checker.problems import Problems
from checker.units.dimension import Dimension
from checker.units.registry import Measure, Unit, Units

_PACKAGE = Path(__file__).resolve().parent.parent
# A wheel carries the folders inside the package; a checkout has them beside it.
ROOT = _PACKAGE / "shipped" if (_PACKAGE / "shipped").is_dir() else _PACKAGE.parent
RULES, MATERIALS = ROOT / "rules", ROOT / "materials"


class Slip(NamedTuple):
    factor: float
    cause: str


def _read(name: str) -> tuple[Any, str]:
    problems = Problems()
    document = read_document(RULES / name, name, problems)
    problems.raise_any()
    return document


@cache
def units_and_digest() -> tuple[Units, str]:
    definitions, digest = _read("units.yaml")
    units = Units()
    for name, entry in definitions["units"].items():
        if "base" in entry:
            unit = Unit(str(name), Dimension.base(str(entry["base"])))
        else:
            count, _, other = entry["is"].partition(" ")
            known = units.declared(other)
            factor, offset = float(count) * known.factor, float(entry.get("offset", 0))
            unit = Unit(str(name), known.dimension, factor, offset, str(entry.get("notice", "")))
        for spelling in (name, *entry.get("spellings", ())):
            units.define(str(spelling), unit)
    for entry in definitions["look_alikes"]:
        meant = units.declared(entry["means"])
        units.define(str(entry["spelling"]), replace(meant, notice=str(entry.get("notice", ""))))
    for spelling, fix in definitions["refused"].items():
        units.refuse(str(spelling), str(fix))
    for name, entry in definitions["measures"].items():
        unit = units.declared(entry["unit"])
        units.add_measure(Measure(str(name), unit, entry.get("dot_is_decimal") == "yes"))
    return units, digest


@cache
def slips() -> tuple[Slip, ...]:
    return tuple(
        Slip(float(entry["factor"]) ** power, str(entry["cause"]))
        for entry in _read("slips.yaml")[0]["slips"]
        for power in range(1, int(entry.get("powers", 1)) + 1)
    )
