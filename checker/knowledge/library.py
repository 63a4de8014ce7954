"""All knowledge in reach: what ships, and the user's folders. Rulebooks load when asked for."""

from collections.abc import Iterable
from dataclasses import dataclass
from functools import cached_property
from pathlib import Path

from checker.knowledge import shipped
from checker.knowledge.folders import header_file, misplaced, parts_of
from checker.knowledge.kinds import MATERIAL, Kinds, merged
from checker.knowledge.materials import Materials
from checker.knowledge.rulebook import (
    KindFiles,
    Rulebook,
    build_vocabulary,
    load_rulebook,
)
from checker.knowledge.rules import Rule, check_id
from checker.knowledge.specs import HeaderSpec
from checker.knowledge.units_file import UNITS_FILE, add_units
from checker.knowledge.validation import read_document, validated
from checker.problems import Problems, Refusal, quoted, suggest
from checker.reading.files import place_of
from checker.reading.tree import Text, fold
from checker.units.registry import Units


@dataclass(frozen=True, slots=True)
class Shelved:
    """A rulebook of which only the header has been read."""

    folder: Path
    header: HeaderSpec
    digest: str


@dataclass(frozen=True, slots=True)
class Chosen:
    book: Rulebook
    rules: tuple[Rule, ...]

    @property
    def is_whole(self) -> bool:
        return len(self.rules) == len(self.book.rules)


class Library:
    def __init__(self, folders: Iterable[Path] = ()) -> None:
        self.units = Units()
        self.shelf: dict[str, Shelved] = {}
        self._names: dict[str, tuple[Text, str]] = {}
        self._loaded: dict[str, tuple[Rulebook, Problems]] = {}
        self._material_folders = [shipped.MATERIALS]
        self._kind_files = KindFiles()
        self._visited = {shipped.MATERIALS.resolve()}
        own = list(folders)
        self.folders = [shipped.RULES, shipped.MATERIALS, *own]
        problems = Problems()
        for folder in (shipped.RULES, *own):
            with problems.at(place_of(folder)):
                self._add_folder(folder, problems)
        self.common = build_vocabulary(self._kind_files, None, self.units, problems)
        for spec in self._kind_files.specs:
            for name in spec.rules:
                cause = "a file under kinds/ cannot hold rules"
                problems.add(name.place, name, cause, "move them to a rulebook's folder")
        problems.raise_any()

    def _add_folder(self, folder: Path, problems: Problems) -> None:
        try:
            parts = parts_of(folder)
            problems.extend(misplaced(folder, parts) if folder != shipped.RULES else ())
        except OSError as error:
            cause = f"the folder cannot be read ({error.strerror})"
            raise Refusal(cause, "check its name") from None
        files = [path for it in (folder, *parts) if (path := it / UNITS_FILE).exists()]
        for path in files:
            if path.resolve() not in self._visited:
                self._visited.add(path.resolve())
                self._kind_files.digests.append(add_units(path, self.units, problems))
        if not (parts or files or folder.resolve() in self._visited):
            raise Refusal(
                "the folder holds no rulebook and no materials",
                "give each rulebook a folder with a rulebook.yaml, and put materials in materials/",
            )
        for part in parts:
            if part.resolve() in self._visited:
                continue
            self._visited.add(part.resolve())
            if header := header_file(part):
                with problems.at(place_of(header)):
                    self._shelve(header, problems)
            elif part.name == "kinds":
                self._kind_files.read(part, "kinds", problems)
            else:
                self._material_folders.append(part)

    def _shelve(self, path: Path, problems: Problems) -> None:
        tree, digest = read_document(path, path.name, problems)
        if not (header := validated(HeaderSpec, tree, problems)):
            return
        for name in (header.id, *header.aliases):
            with problems.at(name.place, "id"):
                check_id(name)
                first, _ = self._names.setdefault(fold(name), (name, str(header.id)))
                if first is not name:
                    raise Refusal(
                        f"{quoted(name)} is already the id of the rulebook at {first.place.full}",
                        "give yours an id of its own, for example with the edition in it",
                    )
        self.shelf.setdefault(str(header.id), Shelved(path.parent, header, digest))

    @cached_property
    def _materials(self) -> tuple[Materials, Problems]:
        problems, kind = Problems(), self.common.kinds[MATERIAL]
        return Materials(self._material_folders, kind, self.units, problems), problems

    @property
    def materials(self) -> Materials:
        materials, problems = self._materials
        problems.raise_any()
        return materials

    def id_of(self, name: str) -> str:
        if fold(name) not in self._names:
            fix = suggest(name, [spelling for spelling, _ in self._names.values()])
            raise Refusal(
                f"{quoted(name)} is not a known rulebook", f"{fix} (--library adds your own)"
            )
        return self._names[fold(name)][1]

    def load(self, book_id: str, problems: Problems) -> Rulebook:
        shelved = self.shelf[book_id]
        return load_rulebook(shelved.folder, shelved.header, shelved.digest, self.common, problems)

    def rulebook(self, name: str) -> Rulebook:
        book_id = self.id_of(name)
        if book_id not in self._loaded:
            problems = Problems()
            self._loaded[book_id] = self.load(book_id, problems), problems
        book, problems = self._loaded[book_id]
        problems.raise_any()
        return book

    def rule(self, name: str) -> tuple[Rulebook, Rule]:
        book_name, _, rule_name = name.partition("/")
        book = self.rulebook(book_name)
        for own_name, rule in book.rules.items():
            if fold(own_name) == fold(rule_name):
                return book, rule
        fix = suggest(f"{book.id}/{rule_name}", (rule.id for rule in book.rules.values()))
        raise Refusal(f"{quoted(name)} is not a rule of {book.id}", fix)

    def choose(self, names: Iterable[Text], problems: Problems) -> list[Chosen]:
        """Each name is a rulebook, or rulebook/rule."""
        wanted: dict[str, set[str]] = {}
        for name in names:
            with problems.at(name.place, "rules"):
                book = self.rulebook(name.partition("/")[0])
                rules = [self.rule(name)[1]] if "/" in name else book.rules.values()
                wanted.setdefault(book.id, set()).update(rule.id for rule in rules)
        return [
            Chosen(book, tuple(rule for rule in book.rules.values() if rule.id in wanted[book.id]))
            for book in map(self.rulebook, wanted)
        ]

    def others(self, books: Iterable[Rulebook], first: Iterable[str] = ()) -> list[str]:
        """The ids of the remaining rulebooks."""
        taken, named = {book.id for book in books}, {fold(it.partition("/")[0]) for it in first}
        return sorted(self.shelf.keys() - taken, key=lambda it: (fold(it) not in named, it))

    def kinds_of(self, books: Iterable[Rulebook], problems: Problems) -> Kinds:
        return merged([self.common.kinds, *(book.vocabulary.kinds for book in books)], problems)
