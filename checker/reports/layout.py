"""Plain text and Markdown building blocks."""

import re
import textwrap
from collections.abc import Iterable, Sequence

WIDTH = 100


def wrapped(text: str, indent: int = 0, first: str = "") -> list[str]:
    """`first` takes the place of the first line's indentation."""
    margin = " " * indent
    return textwrap.wrap(
        " ".join(text.split()),
        WIDTH,
        initial_indent=first if first.isspace() else first.ljust(indent),
        subsequent_indent=margin,
        break_on_hyphens=False,
    ) or [first.rstrip()]


def bullets(heading: str, items: Iterable[str]) -> list[str]:
    return ["", heading, *(line for item in items for line in wrapped(item, 4, "  - "))]


def text_table(
    rows: Iterable[Sequence[str]],
    headers: Sequence[str],
    widths: Sequence[int | None] | None = None,
) -> list[str]:
    from tabulate import tabulate  # slow to import, and a plain report has no such table

    body = list(rows)
    table = tabulate(body, headers, disable_numparse=True, maxcolwidths=widths if body else None)
    return [line.rstrip() for line in table.splitlines()]


def escaped(text: str) -> str:
    """Text that stays text in Markdown: no emphasis, link, image, HTML, maths or table break."""
    text = " ".join(text.split()).replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;")
    text = re.sub(r"[\\`*\[\]|~$#@]|(?<![^\W_])_|_(?![^\W_])|:(?=//)|(?<=www)\.", r"\\\g<0>", text)
    return re.sub(r"^(\d+(?=[.)] )|(?=[-+=]))", r"\g<0>\\", text)


def markdown_table(rows: Iterable[Sequence[str]], headers: Sequence[str]) -> list[str]:
    def line(cells: Iterable[str]) -> str:
        return f"| {' | '.join(map(escaped, cells))} |"

    return ["", line(headers), "|---" * len(headers) + "|", *map(line, rows)]


def markdown_list(heading: str, items: Iterable[str]) -> list[str]:
    return ["", f"## {heading}", "", *(f"- {escaped(item)}" for item in items)]


def joined(lines: Iterable[str]) -> str:
    return "\n".join(lines) + "\n"
