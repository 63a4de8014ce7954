"""Component kinds and their fields."""

import re
from collections.abc import Iterable
from dataclasses import dataclass, field, replace
from typing import Literal

from checker.formula.compiled import BOOLEAN, TEXT, Type, quantity_type
from checker.formula.functions import CONSTANTS
from checker.formula.parser import KEYWORDS
from checker.knowledge.specs import FieldSpec, KindFileSpec
from checker.problems import Place, Problems, Refusal, listed, quoted, suggest
from checker.reading.numbers import plain_number
from checker.reading.tree import Text, fold
from checker.units.registry import PLAIN, Unit, Units

# A link to this kind takes a name from the material tables, not the name of a component.
MATERIAL = "material"
RESERVED_FIELDS = ("kind", "reference_only", "base")
_ANY_SIZE = (0.0, 1e12)

Form = Literal["number", "integer", "boolean", "text", "choice", "link", "material"]


@dataclass(frozen=True, slots=True)
class Field:
    name: str
    title: str
    form: Form
    type: Type
    place: Place
    note: str = ""
    unit: Unit = PLAIN
    plausible: tuple[float, float] = _ANY_SIZE  # in base units
    written_as: str = ""
    spellings: dict[str, str] = field(default_factory=dict)  # folded spelling to choice
    default: Text | None = None
    default_from: Text | None = None

    @property
    def is_numeric(self) -> bool:
        return self.form in ("number", "integer")

    def agrees_with(self, other: "Field") -> bool:
        mine, theirs = (
            (it.form, it.type.dimension, it.type.kind, set(it.type.choices or ()))
            for it in (self, other)
        )
        return mine == theirs


@dataclass(frozen=True, slots=True)
class Kind:
    name: str
    title: str
    note: str
    fields: dict[str, Field]


Kinds = dict[str, Kind]


def check_name(name: str, *, lower_case: bool = False) -> None:
    pattern = r"[a-z][a-z0-9]*(_[a-z0-9]+)*" if lower_case else r"[A-Za-z]\w*"
    if not re.fullmatch(pattern, name, re.ASCII):
        letters = "lower-case letters" if lower_case else "letters"
        fix = f"use {letters}, digits and underscores, and start with a letter"
        raise Refusal(f"{quoted(name)} cannot be used as a name", fix)
    if name in KEYWORDS or name in CONSTANTS:
        raise Refusal(f"{quoted(name)} is a word of the formula language", "choose another name")


def extended(base: Kinds, files: list[KindFileSpec], units: Units, problems: Problems) -> Kinds:
    """The kinds of `base` with the kinds and fields that these files add."""
    kinds = {name: replace(kind, fields=dict(kind.fields)) for name, kind in base.items()}
    for spec in files:
        if spec.kind and spec.title and spec.kind not in kinds:
            with problems.at(spec.kind.place, "kind"):
                check_name(spec.kind, lower_case=True)
                kinds[spec.kind] = Kind(str(spec.kind), spec.title, spec.note or "", {})
    added: set[tuple[str, str]] = set()
    for spec in files:
        if spec.kind is None:
            if spec.fields or spec.values or spec.rules or spec.constraints:
                problems.add(spec.place, "", "`kind` is missing", "add `kind:` as the first line")
        elif spec.kind not in kinds:
            if spec.title:
                continue  # its name was refused above
            fix = f"{suggest(spec.kind, kinds)} To make a new kind, add `title:`"
            problems.add(spec.kind.place, "kind", f"{quoted(spec.kind)} is not a known kind", fix)
        else:
            for name, field_spec in spec.fields.items():
                with problems.at(name.place, f"{spec.kind}.{name}"):
                    if (spec.kind, name) in added:
                        raise Refusal("this field is declared twice", "keep one of the two")
                    added.add((spec.kind, name))
                    new = _field(name, field_spec, kinds, units)
                    common = kinds[spec.kind].fields.setdefault(new.name, new)
                    _check_agreement(common, new)
                    if (own := new.default or new.default_from) and own != (
                        common.default or common.default_from
                    ):
                        cause = f"this is a common field, declared at {common.place}"
                        raise Refusal(cause, "remove it; a rulebook cannot give it another default")
    return kinds


def merged(all_kinds: Iterable[Kinds], problems: Problems) -> Kinds:
    """One vocabulary for several rulebooks. They may add the same field if its type agrees."""
    total: Kinds = {}
    for kinds in all_kinds:
        for kind in kinds.values():
            fields = total.setdefault(kind.name, replace(kind, fields={})).fields
            for new in kind.fields.values():
                if (old := fields.setdefault(new.name, new)) is not new:
                    with problems.at(new.place, f"{kind.name}.{new.name}"):
                        _check_agreement(old, new)
    return total


def _check_agreement(old: Field, new: Field) -> None:
    if not old.agrees_with(new):
        cause = f"this field has another type at {old.place}"
        raise Refusal(cause, "give both the same dimension, choices or link, or rename one")


def _field(name: Text, spec: FieldSpec, kinds: Kinds, units: Units) -> Field:
    check_name(name, lower_case=True)
    if name in RESERVED_FIELDS:
        raise Refusal(f"{quoted(name)} has its own meaning in a design", "choose another name")
    numeric = spec.unit or spec.plausible or spec.written_as or spec.type in ("number", "integer")
    forms = {
        "a number": numeric,
        "a choice": spec.choices,
        "a link": spec.link,
        f"{spec.type}": spec.type in ("boolean", "text"),
    }
    if len(claimed := [form for form, is_it in forms.items() if is_it]) > 1:
        raise Refusal(f"a field cannot be {listed(claimed, 'and')} at once", "keep one of them")
    if spec.default and (spec.default_from or spec.link):
        raise Refusal("`default` does not fit here", "use `default_from` alone")
    common = Field(str(name), spec.title, "text", TEXT, name.place, spec.note or "")
    common = replace(common, default=spec.default, default_from=spec.default_from)
    if spec.link:
        if spec.link not in kinds:
            raise Refusal(f"{quoted(spec.link)} is not a known kind", suggest(spec.link, kinds))
        form: Form = "material" if spec.link == MATERIAL else "link"
        return replace(common, form=form, type=Type("link", kind=str(spec.link)))
    if spec.choices:
        type_ = Type("text", choices=tuple(map(str, spec.choices)))
        return replace(common, form="choice", type=type_, spellings=_spellings(spec.choices))
    if spec.type in ("boolean", "text"):
        return common if spec.type == "text" else replace(common, form="boolean", type=BOOLEAN)
    unit = units.declared(spec.unit or "")
    edges = [plain_number(edge) for edge in spec.plausible] if spec.plausible else _ANY_SIZE
    if len(edges) != 2 or edges[0] >= edges[1]:
        raise Refusal("`plausible` must be two rising numbers", "write plausible: [least, most]")
    return replace(
        common,
        form="integer" if spec.type == "integer" else "number",
        type=quantity_type(unit),
        unit=unit,
        plausible=(unit.to_base(edges[0]), unit.to_base(edges[1])),
        written_as=spec.written_as or "",
    )


def _spellings(choices: dict[Text, list[Text]]) -> dict[str, str]:
    spellings: dict[str, str] = {}
    for choice, aliases in choices.items():
        for spelling in (choice, *aliases):
            if spellings.setdefault(fold(spelling), str(choice)) != choice:
                cause = f"{quoted(spelling)} stands for two choices; case does not tell them apart"
                raise Refusal(cause, "rename one of them")
    return spellings


def linked_first(kinds: Kinds) -> list[str]:
    """Each kind after those that it links to, which is how people describe a machine."""
    order: dict[str, None] = {}
    started: set[str] = set()
    pending = list(kinds)[::-1]
    while pending:
        if (name := pending.pop()) in started:
            order[name] = None
            continue
        started.add(name)
        links = (field.type.kind for field in kinds[name].fields.values())
        pending += [name, *(link for link in links if link and link not in started)]
    return list(order)
