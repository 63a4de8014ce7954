"""A folder of YAML files to a compiled rulebook."""

from dataclasses import dataclass, field
from pathlib import Path

from checker.knowledge import shipped
from checker.knowledge.folders import HEADER_FILES, yaml_files
from checker.knowledge.kinds import Kinds, extended, linked_first
from checker.knowledge.namespace import Namespace
from checker.knowledge.rules import Constraint, Rule, build_constraint, build_rule
from checker.knowledge.specs import HeaderSpec, KindFileSpec
from checker.knowledge.units_file import UNITS_FILE
from checker.knowledge.usage import Usage, usage_of
from checker.knowledge.validation import digest_of, read_document, validated
from checker.problems import Place, Problems, Refusal, refuse
from checker.reading.files import place_of
from checker.reading.tree import Node, Section
from checker.units.registry import Unit, Units


@dataclass(slots=True)
class KindFiles:
    specs: list[KindFileSpec] = field(default_factory=list)
    digests: list[str] = field(default_factory=list)
    dropped: set[str] = field(default_factory=set)

    def read(self, folder: Path, label: str, problems: Problems) -> None:
        for path in yaml_files(folder):
            name = path.relative_to(folder).as_posix()
            if name not in (*HEADER_FILES, UNITS_FILE):
                with problems.at(place_of(path)):
                    tree, digest = read_document(path, f"{label}/{name}", problems)
                    self.digests.append(digest)
                    _check_is_about_a_kind(tree)
                    if spec := validated(KindFileSpec, tree, problems, self.dropped):
                        self.specs.append(spec)


def _check_is_about_a_kind(tree: Node) -> None:
    if tree == "":
        raise refuse(tree.place, "the file is empty", "start it with `kind:`, or remove it")
    for key, belongs in (
        ("components", "outside the rulebook's folder"),
        ("materials", "in materials/"),
    ):
        if isinstance(tree, Section) and key in tree:
            raise refuse(
                tree.place, f"a file with `{key}` is no part of a rulebook", f"keep it {belongs}"
            )


@dataclass(frozen=True, slots=True)
class Vocabulary:
    """Kinds with their derived values and constraints: the common ones, or a rulebook's view."""

    files: list[KindFileSpec]  # its own, without those that it builds on
    namespace: Namespace
    constraints: dict[str, list[Constraint]]
    digest: str

    @property
    def kinds(self) -> Kinds:
        return self.namespace.kinds


def build_vocabulary(
    own: KindFiles, base: Vocabulary | None, units: Units, problems: Problems
) -> Vocabulary:
    kinds = extended(base.kinds if base else {}, own.specs, units, problems)
    visible = (base.files if base else []) + own.specs
    namespace = Namespace(kinds, visible, units, problems, own.dropped)
    constraints: dict[str, list[Constraint]] = {}
    for spec in own.specs:
        if spec.kind is None or spec.kind not in kinds:
            continue
        formulas = namespace.of(str(spec.kind))
        # Compile all that is declared, so that a fault shows even where nothing uses it.
        for name in (*spec.fields, *spec.values):
            with problems.at(name.place, name):
                formulas.resolve((name,))
        for constraint in spec.constraints:
            with problems.at(constraint.place, "constraints"):
                constraints.setdefault(spec.kind, []).append(build_constraint(formulas, constraint))
    return Vocabulary(own.specs, namespace, constraints, digest_of(*own.digests))


@dataclass(frozen=True, slots=True)
class Rulebook:
    id: str
    header: HeaderSpec
    vocabulary: Vocabulary
    rules: dict[str, Rule]
    also_show: dict[str, Unit]  # by the name of the unit that it stands beside

    def usage(self, rule: Rule) -> Usage:
        return usage_of(self.vocabulary.namespace, rule.kind, rule.formulas())


def load_rulebook(
    folder: Path, header: HeaderSpec, digest: str, base: Vocabulary, problems: Problems
) -> Rulebook:
    """Whatever has a fault is reported to `problems` and left out."""
    units, files = base.namespace.units, KindFiles(digests=[digest])
    files.read(folder, header.id, problems)
    vocabulary = build_vocabulary(files, base, units, problems)
    rules: dict[str, Rule] = {}
    seen: dict[str, Place] = {}
    order = {kind: index for index, kind in enumerate(linked_first(vocabulary.kinds))}
    for spec in sorted(
        (it for it in files.specs if it.kind in order), key=lambda it: order[str(it.kind)]
    ):
        for name, rule in spec.rules.items():
            with problems.at(name.place, name):
                if seen.setdefault(name, name.place) is not name.place:
                    raise Refusal(f"this id is already used at {seen[name]}", "rename one")
                formulas = vocabulary.namespace.of(str(spec.kind))
                rules[str(name)] = build_rule(formulas, name, rule, header)
    also_show = {}
    for first, second in header.also_show.items():
        with problems.at(first.place, "also_show"):
            unit = shipped.units().declared(first)
            also_show[unit.name] = shipped.units().typed(second, unit)
    return Rulebook(str(header.id), header, vocabulary, rules, also_show)
