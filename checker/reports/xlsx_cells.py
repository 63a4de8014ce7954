"""What the two kinds of workbook share: cells that stay text, and bytes that do not vary."""

import datetime
import shutil
import tempfile
import zipfile
from collections.abc import Sequence
from typing import Any, BinaryIO

from openpyxl import Workbook
from openpyxl.cell import WriteOnlyCell
from openpyxl.styles import Font, PatternFill
from openpyxl.writer.excel import ExcelWriter

from checker.problems import printable
from checker.reading.sheet import column_letters

_EPOCH = datetime.datetime(1980, 1, 1)


def font(**style: Any) -> Font:
    return Font(name="Calibri", size=11, **style)


def fill(colour: str) -> PatternFill:
    return PatternFill("solid", start_color=colour)


def text_cell(sheet: Any, text: str, **style: Any) -> Any:
    """Stored as a string even when it starts with =, so that it is never run as a formula."""
    cell = WriteOnlyCell(sheet, printable(text) or None)
    if text:
        cell.data_type = "s"
    for name, value in style.items():
        setattr(cell, name, value)
    return cell


def heading_row(sheet: Any, names: Sequence[str]) -> list[Any]:
    return [
        text_cell(sheet, it, font=font(bold=True, color="FFFFFF"), fill=fill("17375E"))
        for it in names
    ]


def new_sheet(book: Workbook, title: str, widths: Sequence[int], frozen_rows: int = 1) -> Any:
    sheet = book.create_sheet(title)
    for index, width in enumerate(widths):
        sheet.column_dimensions[column_letters(index)].width = width
    sheet.freeze_panes = f"A{frozen_rows + 1}"
    sheet.page_setup.orientation, sheet.page_setup.paperSize = "landscape", 9  # A4
    sheet.sheet_properties.pageSetUpPr.fitToPage, sheet.page_setup.fitToHeight = True, 0
    return sheet


def save(book: Workbook, stream: BinaryIO) -> None:
    """Without the time of day, which openpyxl and zipfile would each put in."""
    book.properties.created = book.properties.modified = _EPOCH
    book.properties.creator = "shaftcheck"
    with tempfile.TemporaryFile() as draft, tempfile.TemporaryFile() as final:
        ExcelWriter(book, zipfile.ZipFile(draft, "w", allowZip64=True)).save()
        with zipfile.ZipFile(draft) as source, zipfile.ZipFile(final, "w") as target:
            for part in source.infolist():
                entry = zipfile.ZipInfo(part.filename)
                entry.compress_type, entry.create_system = zipfile.ZIP_DEFLATED, 0
                entry.file_size = part.file_size
                with source.open(part) as reading, target.open(entry, "w") as writing:
                    shutil.copyfileobj(reading, writing)
        final.seek(0)
        shutil.copyfileobj(final, stream)
