"""The `components` part of a design: kinds, fields, links and materials."""

from collections.abc import Iterator

from checker import limits
from checker.design.model import Component, Design, MaterialUse
from checker.knowledge.inputs import Input, read_boolean, read_input
from checker.knowledge.kinds import MATERIAL, Field, Kind, Kinds
from checker.knowledge.library import Library
from checker.knowledge.rulebook import Rulebook
from checker.problems import InputError, Problems, Refusal, listed, quoted, suggest
from checker.reading.numbers import DecimalMark
from checker.reading.tree import Node, Section, Text, as_section, as_text, fold, one_line
from checker.reading.yaml_tree import report_repeat


def folded(section: Section, problems: Problems) -> dict[str, tuple[Text, Node]]:
    """Entries by their folded key. Two spellings of one key are a repeat."""
    entries: dict[str, tuple[Text, Node]] = {}
    for key, node in section.items():
        first, _ = entries.setdefault(fold(key), (key, node))
        if first is not key:
            report_repeat(problems, first, key)
    return entries


class FieldReader:
    """Types the fields of components, from a design file or from a row of a table."""

    def __init__(
        self, library: Library, kinds: Kinds, decimal: DecimalMark | None, others: list[str]
    ) -> None:
        self._library, self.kinds, self._decimal = library, kinds, decimal
        self._others = others  # rulebooks that were not chosen, the likeliest first
        self.kind_of: dict[str, str] = {}  # of each component
        self.names: dict[str, str] = {}  # of components, by their folded form

    @classmethod
    def of(cls, design: Design) -> "FieldReader":
        """For changing fields of a design that is already read."""
        others = design.library.others(chosen.book for chosen in design.chosen)
        reader = cls(design.library, design.kinds, design.decimal, others)
        reader.names = {fold(name): name for name in design.components}
        reader.kind_of = {name: component.kind for name, component in design.components.items()}
        return reader

    def _other_books(self) -> Iterator[Rulebook]:
        for book_id in self._others:
            try:
                yield self._library.rulebook(book_id)
            except InputError:
                self._others = [other for other in self._others if other != book_id]

    def kind(self, name: str) -> Kind:
        key = fold(name)
        for book in self._other_books() if key not in self.kinds else ():
            if found := book.vocabulary.kinds.get(key):
                self.kinds[key] = Kind(found.name, found.title, found.note, dict(found.fields))
                break
        if key not in self.kinds or key == MATERIAL:
            fix = suggest(key, (kind for kind in self.kinds if kind != MATERIAL))
            raise Refusal(f"{quoted(name)} is not a kind of component", fix)
        return self.kinds[key]

    def field(self, kind: str, name: str) -> Field:
        """A field of a rulebook that was not chosen is still read, so one design serves many."""
        fields, key = self.kinds[kind].fields, fold(name)
        if key in fields:
            return fields[key]
        known = dict.fromkeys(fields)
        for book in self._other_books():
            theirs = book.vocabulary.kinds[kind].fields if kind in book.vocabulary.kinds else {}
            known |= dict.fromkeys(theirs)
            if key in theirs:
                fields[key] = theirs[key]
                return fields[key]
        fix = "put a space after the colon" if ":" in name else suggest(key, known)
        raise Refusal(f"{quoted(name)} is not a field of {kind}", fix)

    def component_name(self, name: str) -> str:
        if fold(name) not in self.names:
            cause = f"no component is called {quoted(name)}"
            raise Refusal(cause, suggest(name, list(self.names.values())[:200]))
        return self.names[fold(name)]

    def split_path(self, path: str) -> tuple[str, list[str]]:
        """The component and the names after it. A component's own name may have dots."""
        parts = path.split(".")
        if len(parts) < 2:
            raise Refusal(f"{quoted(path)} names no field", "write component.field")
        two_names = fold(".".join(parts[:-1])) not in self.names and len(parts) > 2
        cut = -2 if two_names else -1
        return self.component_name(".".join(parts[:cut])), parts[cut:]

    def field_at(self, owner: str, names: list[str]) -> tuple[Field, Field | None]:
        """The field, and the property if the path goes on into a material."""
        field = self.field(self.kind_of[owner], names[0])
        if len(names) == 1 or (field.form == "material" and fold(names[1]) == "base"):
            return field, None
        if field.form != "material":
            fix = "start from the component that holds the field"
            raise Refusal(f"nothing can be set behind {owner}.{field.name}", fix)
        return field, self.field(MATERIAL, names[1])

    def read(self, text: Text, field: Field) -> Input:
        """For a material field, the result names a listed material; `_material` puts it to use."""
        if field.form == "link":
            name = self.component_name(text)
            if (kind := self.kind_of.get(name, field.type.kind)) != field.type.kind:
                fitting = [it for it, its in self.kind_of.items() if its == field.type.kind]
                fix = f"name {listed(fitting[:5])}" if fitting else "add a component of that kind"
                raise Refusal(f"{quoted(text)} is a {kind}, not a {field.type.kind}", fix)
            return Input(name, name, text.place)
        if field.form != "material" or text.dated or text.uncomputed:
            return read_input(text, field, self._library.units, self._decimal)
        material, notices = self._library.materials.find(text)
        return Input(material, one_line(text), text.place, notices)


def _material(name: str, base: Input | None, stated: dict[str, Input]) -> Input | None:
    """A material from the tables, from the user's own figures, or from the two together."""
    first = base or next(iter(stated.values()), None)
    if first is None:
        return None
    entry, place = base.value if base else None, first.place
    inputs = (entry.properties | stated) if entry else stated
    use = MaterialUse(name, MATERIAL, place, inputs, base=entry, base_input=base, stated=stated)
    notices = base.notices if base else ()
    for key, own in stated.items():
        if entry and key in entry.properties:
            listed_value = entry.properties[key].text
            notices += (
                f"The design's {key} of {own.text} overrides {listed_value} for {entry.name}.",
            )
    return Input(use, entry.name if entry else "as stated", place, notices)


def override(owner: Component, field: Field, property_: Field | None, new: Input | None) -> None:
    """Set a field, or one property of a material. None takes it away."""
    if field.form == "material":
        base, stated = new, {}
        if property_:
            old = owner.inputs.get(field.name)
            base, stated = (old.value.base_input, dict(old.value.stated)) if old else (None, {})
            stated.pop(property_.name, None)
            stated |= {property_.name: new} if new else {}
        new = _material(f"{owner.name}.{field.name}", base, stated)
    if new is None:
        owner.inputs.pop(field.name, None)
    else:
        owner.inputs[field.name] = new


def read_components(
    section: Section, reader: FieldReader, problems: Problems
) -> dict[str, Component]:
    if len(section) > limits.COMPONENTS:
        cause = f"the design has more than the limit of {limits.COMPONENTS} components"
        raise Refusal(cause, "split it, or put the variants in a table for --cases")
    described = []
    for key, (label, node) in folded(section, problems).items():
        name = reader.names[key] = one_line(label)
        with problems.at(label.place, name):
            if not name:
                raise Refusal("a component has no name", "give it one")
            entries = folded(as_section(node, "kind: ..., indented under the name"), problems)
            _, kind = entries.pop("kind", (label, Text()))
            if kind == "":
                kinds = listed(it for it in reader.kinds if it != MATERIAL)
                raise Refusal("`kind` is missing", f"add `kind:` with one of {kinds}")
            with problems.at(kind.place, f"{name}.kind"):
                reader.kind_of[name] = reader.kind(as_text(kind)).name
                described.append((Component(name, reader.kind_of[name], label.place, {}), entries))
    for component, entries in described:
        if flag := entries.pop("reference_only", None):
            with problems.at(flag[0].place, f"{component.name}.reference_only"):
                component.reference_only = flag[1] != "" and read_boolean(as_text(flag[1]))
        component.inputs = _read_fields(component.name, component.kind, entries, reader, problems)
    return {component.name: component for component, _ in described}


def _read_fields(
    owner: str,
    kind: str,
    entries: dict[str, tuple[Text, Node]],
    reader: FieldReader,
    problems: Problems,
) -> dict[str, Input]:
    inputs = {}
    for key, node in entries.values():
        with problems.at(key.place if node == "" else node.place, f"{owner}.{key}"):
            field = reader.field(kind, key)
            if field.form == "material":
                if found := _read_material(f"{owner}.{field.name}", node, field, reader, problems):
                    inputs[field.name] = found
            elif node != "":
                inputs[field.name] = reader.read(as_text(node), field)
    return inputs


def _read_material(
    name: str, node: Node, field: Field, reader: FieldReader, problems: Problems
) -> Input | None:
    named, stated = node, {}
    if isinstance(node, Section):
        entries = folded(node, problems)
        _, named = entries.pop("base", (None, Text()))
        stated = _read_fields(name, MATERIAL, entries, reader, problems)
    if named == "":
        return _material(name, None, stated)
    with problems.at(named.place, name):
        return _material(name, reader.read(as_text(named), field), stated)
    return None
