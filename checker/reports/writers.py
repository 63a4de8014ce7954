"""One writer for each output format. Cases are handed over one at a time, so that rows stream."""

import csv
import io
from collections.abc import Callable
from typing import BinaryIO

from checker.evaluation.batch import Judged
from checker.evaluation.report import Report
from checker.problems import Problem, printable
from checker.reports.matrix import Matrix
from checker.reports.rows import COLUMNS, finding_rows

_FLUSH_AT = 65_536


class Writer:
    def __init__(self, stream: BinaryIO) -> None:
        self.stream = stream
        self.started = False

    def write(self, text: str) -> None:
        self.stream.write(text.encode(errors="replace"))

    def add(self, name: str, judged: Judged) -> None:
        raise NotImplementedError

    def refuse(self, name: str, problems: tuple[Problem, ...]) -> None:
        """Standard error has the problems; a format that has a place for them repeats them."""

    def close(self) -> None:
        """Writes nothing if every case was refused."""


class ReportWriter(Writer):
    """A full report for each case."""

    def __init__(
        self,
        stream: BinaryIO,
        render: Callable[[Report], str],
        around: tuple[str, str, str] = ("", "", ""),
    ) -> None:
        super().__init__(stream)
        self._render = render
        self._before, self._between, self._after = around

    def add(self, name: str, judged: Judged) -> None:
        text = self._render(judged.report())
        self.write((self._between if self.started else self._before) + text)
        self.started = True

    def close(self) -> None:
        self.write(self._after if self.started else "")


class MatrixWriter(Writer):
    def __init__(self, stream: BinaryIO, render: Callable[[Matrix], str]) -> None:
        super().__init__(stream)
        self._render, self._matrix = render, Matrix()

    def add(self, name: str, judged: Judged) -> None:
        self._matrix.add(name, judged)
        self.started = True

    def refuse(self, name: str, problems: tuple[Problem, ...]) -> None:
        self._matrix.refuse(name, problems)

    def close(self) -> None:
        self.write(printable(self._render(self._matrix)) if self.started else "")


def _as_text(cell: str) -> str:
    """A spreadsheet would run a cell that starts like a formula."""
    return f"'{cell}" if cell and cell[0] in "=+-@" else cell


class CsvWriter(Writer):
    def __init__(self, stream: BinaryIO) -> None:
        super().__init__(stream)
        self._buffer = io.StringIO()
        self._csv = csv.writer(self._buffer, lineterminator="\n")

    def add(self, name: str, judged: Judged) -> None:
        if not self.started:
            self._csv.writerow(COLUMNS)
            self.started = True
        self._csv.writerows(finding_rows(judged, _as_text))
        if self._buffer.tell() > _FLUSH_AT:
            self.close()

    def close(self) -> None:
        self.write(self._buffer.getvalue())
        self._buffer.seek(0)
        self._buffer.truncate()
