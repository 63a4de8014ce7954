"""Options and output that the commands share."""

import os
import sys
import tempfile
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import BinaryIO

import click

from checker.design.loading import holds_a_design
from checker.problems import Place, printable, refuse
from checker.reading.files import place_of
from checker.reading.tree import Text, split_names, text_at

COMMAND_LINE = Place("command line")
EXIT_STATUS = {"pass": 0, "fail": 1, "refused": 2, "incomplete": 3}

PATH = click.Path(path_type=Path, readable=False)
library_option = click.option(
    "--library",
    "folders",
    multiple=True,
    type=PATH,
    metavar="DIR",
    help="Add a folder of your own rulebooks and materials. May be repeated.",
)
rules_option = click.option(
    "--rules",
    multiple=True,
    metavar="ID,...",
    help="Rulebooks, or single rules as ID/RULE, in place of those that the design names.",
)
output_option = click.option(
    "-o", "--output", type=PATH, metavar="FILE", help="Write to this file, whole or not at all."
)


def rule_names(rules: Iterable[str]) -> list[Text]:
    return split_names(text_at(",".join(rules), COMMAND_LINE))


def complain(message: object) -> None:
    click.echo(printable(str(message)), err=True)


@contextmanager
def destination(path: Path | None, inputs: Iterable[Path] = ()) -> Iterator[BinaryIO]:
    """Standard output, or a file that appears only once it is complete."""
    if path is None:
        yield sys.stdout.buffer
        sys.stdout.buffer.flush()
        return
    place = place_of(path)
    try:
        _protect(path, inputs)
        target = path.resolve()
        with tempfile.TemporaryDirectory(dir=target.parent, prefix=".shaftcheck-") as folder:
            draft = Path(folder, "draft")
            with draft.open("wb") as stream:
                yield stream
                stream.flush()
                os.fsync(stream.fileno())
            if draft.stat().st_size:
                draft.replace(target)
    except OSError as error:
        fix = "check that the folder exists, and that no other program has the file open"
        raise refuse(place, f"the file cannot be written ({error.strerror})", fix) from None


def _protect(path: Path, inputs: Iterable[Path]) -> None:
    if not path.exists():
        return
    if not path.is_file():
        raise refuse(place_of(path), "this is a folder or a device", "give -o the name of a file")
    for source in filter(Path.exists, inputs):
        in_library = path.suffix in (".yaml", ".yml") and path.resolve().is_relative_to(
            source.resolve()
        )
        if path.samefile(source) or in_library:
            raise refuse(
                place_of(path), "the output would overwrite an input", "give -o another name"
            )

    if holds_a_design(path):
        raise refuse(place_of(path), "the output would overwrite a design", "give -o another name")


def emit(text: str, path: Path | None = None, inputs: Iterable[Path] = ()) -> None:
    with destination(path, inputs) as stream:
        stream.write(printable(text).encode())
