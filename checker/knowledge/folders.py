"""Which files of a library hold knowledge, and which seem to but would be skipped."""

import re
from collections.abc import Iterator
from pathlib import Path

from checker.problems import Problem
from checker.reading.files import place_of

HEADER_FILES = ("rulebook.yaml", "rulebook.yml")
COMMON_FOLDERS = ("kinds", "materials")
_SUFFIXES = (".yaml", ".yml")
_KNOWLEDGE = re.compile(
    rb"^(?:materials|publisher|fields|values|tables):|^kind:.*^rules:", re.MULTILINE | re.DOTALL
)
_LAYOUT = (
    "a rulebook is a folder with a rulebook.yaml and other .yaml files; materials go in materials/"
)


def header_file(folder: Path) -> Path | None:
    return next((folder / name for name in HEADER_FILES if (folder / name).exists()), None)


def _files(folder: Path) -> list[Path]:
    """In an order that is the same on every platform. Hidden files are an editor's, not ours."""
    shown = (
        it
        for it in folder.rglob("*")
        if not any(part[0] == "." for part in it.relative_to(folder).parts)
    )
    return sorted(shown, key=lambda path: path.as_posix())


def yaml_files(folder: Path) -> list[Path]:
    return [path for path in _files(folder) if path.suffix.lower() in _SUFFIXES]


def parts_of(library: Path) -> list[Path]:
    """Its rulebook folders and common folders; or itself, if it is one rulebook's."""
    if header_file(library):
        return [library]
    folders = sorted(filter(Path.is_dir, library.iterdir()))
    return [it for it in folders if header_file(it) or it.name in COMMON_FOLDERS]


def misplaced(library: Path, parts: list[Path]) -> Iterator[Problem]:
    """A rule in a file that is never read would be a rule that never fails."""
    for part in parts:
        for path in _files(part):
            if path.name.lower().endswith((".yaml.txt", ".yml.txt")):
                yield Problem(
                    place_of(path),
                    "",
                    "the name ends in .txt, so the file is not read",
                    "remove the .txt",
                )
    if library not in parts:
        for path in sorted((*library.glob("[!.]*.y*ml*"), *library.glob("[!.]*/*.y*ml*"))):
            if path.parent not in parts and path.suffix in (*_SUFFIXES, ".txt") and path.is_file():
                with path.open("rb") as stream:
                    if _KNOWLEDGE.search(stream.read(20_000)):
                        yield Problem(
                            place_of(path), "", "nothing reads a file in this place", _LAYOUT
                        )
