"""The material tables, and finding a material by any spelling of its name."""

import re
from collections.abc import Iterable
from dataclasses import dataclass
from pathlib import Path

from checker.knowledge.folders import yaml_files
from checker.knowledge.inputs import Input, read_input
from checker.knowledge.kinds import Kind
from checker.knowledge.specs import MaterialSpec, MaterialsSpec, SourceSpec
from checker.knowledge.validation import digest_of, read_document, validated
from checker.problems import Place, Problems, Refusal, closest, listed, quoted, refuse, suggest
from checker.reading.files import place_of
from checker.reading.tree import Text
from checker.units.registry import Units


@dataclass(frozen=True, slots=True)
class Material:
    name: str
    family: str
    spec: MaterialSpec
    properties: dict[str, Input]
    place: Place

    @property
    def digest(self) -> str:
        stated = (f"{name}={it.text} ({it.source})" for name, it in self.properties.items())
        return digest_of(self.name, self.spec.notice or "", *stated)


@dataclass(slots=True)
class _Grade:
    name: Text
    weakest_by: str
    conditions: list[Material]


def normalised(name: str) -> str:
    """Case, spaces, dots and hyphens go, but a dot between digits stays: 4.6 is not 46."""
    return re.sub(r"(?<!\d)[.,]|[.,](?!\d)|[\s_()–-]", "", name.lower()).replace(",", ".")


def cite(source: SourceSpec) -> str:
    return f"{source.title} ({source.url})" if source.url else str(source.title)


class Materials:
    def __init__(
        self, folders: Iterable[Path], kind: Kind, units: Units, problems: Problems
    ) -> None:
        self._kind, self._units, self._problems = kind, units, problems
        self.all: list[Material] = []
        self._names: dict[str, tuple[Text, Material]] = {}
        self._grades: dict[str, _Grade] = {}
        for folder in folders:
            for path in yaml_files(folder):
                with problems.at(place_of(path)):
                    name = f"materials/{path.relative_to(folder).as_posix()}"
                    tree = read_document(path, name, problems).tree
                    if family := validated(MaterialsSpec, tree, problems, set()):
                        self._add_family(family)

    def _add_family(self, family: MaterialsSpec) -> None:
        grades: dict[str, _Grade] = {}
        for name, spec in family.materials.items():
            material = Material(
                str(name), family.title, spec, self._properties(spec, family), name.place
            )
            self.all.append(material)
            for spelling in (name, *spec.aliases):
                with self._problems.at(spelling.place, name):
                    self._check_free(spelling, material)
                    self._names[normalised(spelling)] = (spelling, material)
            for bare in spec.grades:
                with self._problems.at(bare.place, name):
                    if family.weakest_by not in material.properties:
                        cause = "the conditions of a grade cannot be ranked"
                        raise Refusal(
                            cause, "name under `weakest_by` a property that they all have"
                        )
                    grade = _Grade(bare, str(family.weakest_by), [])
                    grades.setdefault(normalised(bare), grade).conditions.append(material)
        # A grade is closed with its file, so that no other file can change what it means.
        for key, grade in grades.items():
            with self._problems.at(grade.name.place, grade.name):
                self._check_free(grade.name, None)
                self._grades[key] = grade

    def _check_free(self, name: Text, material: Material | None) -> None:
        key = normalised(name)
        taken = self._grades[key].name if key in self._grades else None
        if key in self._names and self._names[key][1] is not material:
            taken = self._names[key][0]
        if taken:
            cause = f"{quoted(name)} is already the name of a material, at {taken.place}"
            raise Refusal(cause, "give yours a name of its own; nothing is overridden")

    def _properties(self, spec: MaterialSpec, family: MaterialsSpec) -> dict[str, Input]:
        properties = {}
        for name, stated in spec.properties.items():
            with self._problems.at(name.place, name):
                if name not in self._kind.fields:
                    fix = suggest(name, self._kind.fields)
                    cause = "this is not a property of a material"
                    raise Refusal(cause, f"{fix} (a file under kinds/ can add one)")
                source = stated.source or spec.source
                if source not in family.sources:
                    cause = f"{quoted(source)} is not among this file's sources"
                    raise refuse(source.place, cause, suggest(source, family.sources))
                value = read_input(stated.value, self._kind.fields[name], self._units, "point")
                value.source = cite(family.sources[source])
                properties[str(name)] = value
        return properties

    def conditions(self, name: str) -> list[Material]:
        """The material of that name, or each condition of that grade with the weakest first."""
        key = normalised(name)
        if key in self._names:
            return [self._names[key][1]]
        if grade := self._grades.get(key):
            return sorted(grade.conditions, key=lambda it: it.properties[grade.weakest_by].value)
        spellings = {key: str(spelling) for key, (spelling, _) in self._names.items()}
        spellings |= {key: str(grade.name) for key, grade in self._grades.items()}
        near = [spellings[found] for found in closest(key, spellings, 5)]
        start = (
            f"did you mean {listed(near)}? Otherwise" if near else "see `shaftcheck materials`, or"
        )
        raise Refusal(
            f"{quoted(name)} is not a known material",
            f"{start} state its properties in place of the name",
        )

    def find(self, name: str) -> tuple[Material, tuple[str, ...]]:
        """The material, and what its user must be told."""
        weakest, *others = self.conditions(name)
        notices = [f"{weakest.name}: {weakest.spec.notice}"] if weakest.spec.notice else []
        if others:
            notices.append(
                f"'{name}' has several conditions, so the weakest is used: {weakest.name}. "
                f"Write {listed(other.name for other in others)} if that is what you have."
            )
        return weakest, tuple(notices)
