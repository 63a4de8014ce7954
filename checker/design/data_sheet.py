"""A data sheet, with one row for each field, to the same tree that a YAML design gives."""

import re
from pathlib import Path

from checker import limits
from checker.problems import InputError, Place, Problem, Problems, Refusal, quoted, refuse
from checker.reading.files import place_of
from checker.reading.sheet import Cells, Sheet
from checker.reading.tabular import sheets_of
from checker.reading.tree import Items, Node, Section, Text, fold, text_at
from checker.reading.yaml_tree import report_repeat

SETTINGS = "(design)"  # in the Component column; a claim is "(claim 1)"
_CLAIM = re.compile(r"\(claim_?\d+\)")
_HEADINGS = {
    "component": ("component", "komponen"),
    "field": ("field", "parameter"),
    "value": ("value", "nilai"),
    "unit": ("unit", "satuan"),
}


def _columns(cells: Cells) -> dict[str, int]:
    names = [fold(cell) for cell in cells]
    return {
        role: names.index(name)
        for role, spellings in _HEADINGS.items()
        for name in spellings
        if name in names
    }


def _is_header(cells: Cells) -> bool:
    return {"component", "field", "value"} <= _columns(cells).keys()


def is_data_sheet(path: Path) -> bool:
    try:
        return any(sheets_of(path, place_of(path), _is_header, ""))
    except InputError:
        return False


def read_data_sheet(path: Path, place: Place, problems: Problems) -> Section:
    builder = _Builder(place, problems)
    help_ = (
        "a design needs the columns Component, Field and Value, as `shaftcheck new` writes them; "
        "a table of variants goes after --cases"
    )
    for sheet in sheets_of(path, place, _is_header, help_):
        builder.take(sheet)
    return builder.root


class _Builder:
    def __init__(self, place: Place, problems: Problems) -> None:
        self.root, self._problems = Section(place), problems
        self._components, self._claims = Section(place), Items(place)
        self.root[text_at("components", place)] = self._components
        self.root[text_at("claims", place)] = self._claims
        self._owners: dict[str, Section] = {SETTINGS: self.root}

    def take(self, sheet: Sheet) -> None:
        columns, owner = _columns(sheet.header), None
        for line, cells in sheet.rows:
            if isinstance(cells, Problem):
                self._problems.extend([cells])
                continue
            if not any(cells):
                continue
            if line > limits.DATA_SHEET_ROWS:
                cause = f"the sheet is longer than the limit of {limits.DATA_SHEET_ROWS} rows"
                raise refuse(sheet.file.at(line), cause, "put variants in a table for --cases")
            row = {role: sheet.text(cells, line, index) for role, index in columns.items()}
            with self._problems.at(row["value"].place, row["field"]):
                if sheet.delimiter == "," and any(map(str.strip, cells[len(sheet.header) :])):
                    cause = "the row has more cells than the header"
                    raise Refusal(cause, "put quotes around a number with a decimal comma")
                if row["component"]:
                    owner = row["component"]
                if row["field"] or row["value"]:
                    self._add(owner, row)

    def _add(self, owner: Text | None, row: dict[str, Text]) -> None:
        field, value = row["field"], row["value"]
        if owner is None or not field:
            raise Refusal("the value has no component or no field", "fill in the cells to its left")
        unit = row.get("unit", "").strip("-–")
        if re.match(r"[.,]?\d(?!/[A-Za-z])", unit):
            raise Refusal(
                f"the Unit cell holds {quoted(unit)}", "move the number to the Value cell"
            )
        value.unit = value.unit or unit
        section = self._section(owner)
        group, dot, name = field.partition(".")
        if dot or isinstance(section.get(field), Section):
            section = _nested(section, text_at(group, field.place))
            field = text_at(name if dot else "base", field.place)
        if field in section:
            report_repeat(self._problems, next(key for key in section if key == field), field)
        section[field] = value

    def _section(self, owner: Text) -> Section:
        key = fold(owner)
        if key not in self._owners:
            section = self._owners[key] = Section(owner.place)
            if _CLAIM.fullmatch(key):
                self._claims.append(section)
            else:
                self._components[owner] = section
        return self._owners[key]


def _nested(section: Section, name: Text) -> Section:
    """`material.x` rows join a `material` row, whose name becomes their base."""
    key = next((it for it in section if fold(it) == fold(name)), name)
    present: Node | None = section.get(key)
    if isinstance(present, Section):
        return present
    nested = section[key] = Section(name.place)
    if present:
        nested[text_at("base", present.place)] = present
    return nested
