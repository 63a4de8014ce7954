"""A table of cases: each row overrides fields of a design."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, replace
from pathlib import Path
from typing import NamedTuple

from checker.design.components import FieldReader, override
from checker.design.consistency import Consistency
from checker.design.model import Component, Design
from checker.knowledge.inputs import Input, read_input
from checker.knowledge.kinds import Field
from checker.problems import Place, Problem, Problems, Refusal, printable, quoted, refuse
from checker.reading.files import place_of
from checker.reading.sheet import Cells, Sheet
from checker.reading.tabular import sheets_of
from checker.reading.tree import Text, fold, one_line

_CASE_HEADINGS = ("case", "kasus", "variant", "varian")
_NOTE_HEADING = re.compile(r"#.*|no\.?|notes?|remarks?|comments?|keterangan|catatan|date|tanggal")
_HEADING = re.compile(r"(?P<path>.*?)\s*(?:\[(?P<square>[^\[\]]*)\]|\((?P<round>[^()]*)\))?")
_HEADER_HELP = (
    "name the columns `case` and component.field, with any unit in brackets: part.size [mm]"
)
_REMEMBERED_CELLS = 20_000


class Case(NamedTuple):
    name: str
    place: Place
    components: dict[str, Component]  # all of the design's; empty when the row is refused
    problems: tuple[Problem, ...] = ()


@dataclass(slots=True)
class _Column:
    index: int
    label: str
    owner: str
    field: Field
    property: Field | None  # of the material that `field` holds
    unit: str
    seen: dict[str, Input]


class Cases:
    def __init__(self, design: Design, path: Path) -> None:
        self._path, self._place = path, place_of(path)
        self._reader = FieldReader.of(design)
        # Claims are figures printed for the design as it stands, not for its variants.
        self.design = replace(design, claims=())

    def __iter__(self) -> Iterator[Case]:
        found = False
        for sheet in sheets_of(self._path, self._place, self._is_header, _HEADER_HELP):
            rows = _Rows(self.design, self._reader, sheet)
            for line, cells in sheet.rows:
                if isinstance(cells, Problem):
                    yield Case(f"row {line}", cells.place, {}, (cells,))
                elif not "".join(cells).strip():
                    continue
                else:
                    yield rows.case(line, cells)
                found = True
        if not found:
            raise refuse(
                self._place, "the table has no rows under its header", "add one for each case"
            )

    def _is_header(self, cells: Cells) -> bool:
        filled = [cell for cell in cells if cell.strip()]
        if len(filled) > 1 and any(fold(cell) in _CASE_HEADINGS for cell in filled):
            return True
        # A title may look like a heading, so a cell on its own must be a field for certain.
        for cell in filled:
            try:
                owner, names, _ = _split_heading(cell, self._reader)
                if len(filled) == 1:
                    self._reader.field(self._reader.kind_of[owner], names[0])
            except Refusal:
                continue
            return True
        return False


def _split_heading(heading: str, reader: FieldReader) -> tuple[str, list[str], str]:
    parts = _HEADING.fullmatch(one_line(heading)[:200])
    path, unit = (parts["path"], parts["square"] or parts["round"] or "") if parts else ("", "")
    return *reader.split_path(path), unit.strip().strip("-–")


class _Rows:
    """Turns the rows of one sheet into cases."""

    def __init__(self, design: Design, reader: FieldReader, sheet: Sheet) -> None:
        self._design, self._reader, self._sheet = design, reader, sheet
        self._name_index: int | None = None
        self._unnamed = [index for index, cell in enumerate(sheet.header) if not cell.strip()]
        columns: dict[str, _Column] = {}
        problems = Problems()
        for index, cell in enumerate(sheet.header):
            with problems.at(sheet.place(sheet.header_line, index), cell):
                if fold(cell) in _CASE_HEADINGS and self._name_index is None:
                    self._name_index = index
                elif cell.strip() and not _NOTE_HEADING.fullmatch(fold(cell)):
                    column = self._column(index, cell)
                    if columns.setdefault(column.label, column) is not column:
                        first = sheet.place(sheet.header_line, columns[column.label].index)
                        raise Refusal(
                            f"{first.cell} sets the same field", "keep one of the columns"
                        )
        if not columns and not problems:
            problems.add(
                sheet.place(sheet.header_line, 0), "", "no column sets a field", _HEADER_HELP
            )
        problems.raise_any()
        # A material's name comes before its properties, which then override it.
        self._columns = sorted(columns.values(), key=lambda column: column.property is not None)
        self._owners = [
            design.components[name] for name in dict.fromkeys(it.owner for it in self._columns)
        ]
        self._consistency = Consistency(design, {(it.owner, it.field.name) for it in self._columns})

    def _column(self, index: int, heading: str) -> _Column:
        if "." not in heading:
            fix = "write component.field, or start the heading with # to have the column ignored"
            raise Refusal("this heading names no field", fix)
        owner, names, unit = _split_heading(heading, self._reader)
        field, property_ = self._reader.field_at(owner, names)
        if unit and (target := property_ or field).is_numeric:
            self._design.library.units.typed(unit, target.unit)
        label = ".".join([owner, field.name, *([property_.name] if property_ else [])])
        return _Column(index, label, owner, field, property_, unit, {})

    def case(self, line: int, cells: Cells) -> Case:
        sheet, components = self._sheet, dict(self._design.components)
        for owner in self._owners:
            components[owner.name] = owner.copy()
        problems = (
            self._stray_cells(line, cells)
            if self._unnamed or len(cells) > len(sheet.header)
            else []
        )
        for column in self._columns:
            try:
                new = self._input(column, cells, line)
                override(components[column.owner], column.field, column.property, new)
            except Refusal as refusal:
                place = sheet.place(line, column.index)
                problems.append(Problem(place, column.label, refusal.cause, refusal.fix))
        place = sheet.place(line, 0) if sheet.prefix else sheet.file.at(line)
        if not problems:
            problems = [
                it if it.place.file == place.file else replace(it, place=place)
                for it in self._consistency.problems(components)
            ]
        index = self._name_index
        name = one_line(printable(cells[index])) if index is not None and index < len(cells) else ""
        return Case(name or f"row {line}", place, {} if problems else components, tuple(problems))

    def _stray_cells(self, line: int, cells: Cells) -> list[Problem]:
        fix = "name the column; if the cells have shifted, put quotes around a decimal comma"
        return [
            Problem(
                self._sheet.place(line, index),
                "",
                f"{quoted(cells[index])} is under no heading",
                fix,
            )
            for index in (*self._unnamed, *range(len(self._sheet.header), len(cells)))
            if index < len(cells) and cells[index].strip()
        ][:1]

    def _input(self, column: _Column, cells: Cells, line: int) -> Input | None:
        cell = cells[column.index] if column.index < len(cells) else ""
        is_plain = type(cell) is str
        if is_plain and (seen := column.seen.get(cell)):
            return Input(seen.value, seen.text, self._sheet.place(line, column.index), seen.notices)
        text = self._sheet.text(cells, line, column.index)
        if not text:
            return None
        text.unit, target = column.unit, column.property or column.field
        found = self._reader.read(text, target)
        if self._sheet.delimiter == ";" and self._design.decimal == "point" and "." in text:
            self._check_dot(text, target)
        if (
            is_plain
            and len(column.seen) * len(self._columns) < _REMEMBERED_CELLS
            and len(cell) < 100
        ):
            column.seen[cell] = found
        return found

    def _check_dot(self, text: Text, target: Field) -> None:
        """Semicolons come from spreadsheets that write decimal commas, whatever the design says."""
        try:
            if target.is_numeric and re.match(r"[1-9]\d{0,2}\.\d{3}(?![\d.,])", text):
                read_input(text, target, self._design.library.units, None)
        except Refusal as refusal:
            raise Refusal(
                f"{refusal.cause}; the design says decimal: point, but semicolons suggest commas",
                "write the number without a thousands mark, or with a fourth decimal",
            ) from None
