"""The file formats of rulebooks, kinds and materials. The published schemas come from these."""

from typing import Annotated, Any, Literal

from pydantic import BeforeValidator, Field, WithJsonSchema

from checker.knowledge.validation import ANY_SCALAR, Label, Scalar, Spec
from checker.reading.tree import Items, Section, Text

Status = Literal["pass", "fail", "missing", "review", "not_applicable"]
Level = Literal["requirement", "advice"]
Evidence = Literal["primary", "secondary", "unverified"]
Format = Annotated[Literal["1"], WithJsonSchema({"enum": [1, "1"]})]


def doc(description: str, default: Any = ..., **options: Any) -> Any:
    """A field with the description that editors show."""
    return Field(default, description=description, **options)


def _under(name: str, value: object) -> object:
    """Lets a bare value stand for a mapping that holds only `name`."""
    if not isinstance(value, Text):
        return value
    section = Section(value.place)
    section[Text(name)] = value
    return section


def _as_list(value: object) -> object:
    return value if isinstance(value, Items) else [value]


def _with_aliases(value: object) -> object:
    if isinstance(value, Items) and all(isinstance(choice, Text) for choice in value):
        return {choice: [] for choice in value}
    return value


class SourceSpec(Spec):
    title: Scalar = doc("The document, by its own title.")
    url: Scalar | None = doc("Where it can be read.", None)
    note: Scalar | None = None


class HeaderSpec(Spec):
    """rulebook.yaml"""

    format: Format = "1"
    id: Scalar = doc("What a design writes under `rules`: lower case, digits and hyphens.")
    title: Scalar
    publisher: Scalar
    edition: Scalar
    aliases: list[Scalar] = doc("Other ids that select this rulebook.", [])
    scope: Scalar | None = doc("What the rulebook applies to. Reports repeat it.", None)
    not_covered: list[Scalar] = doc("What the original asks for and this rulebook does not.", [])
    also_show: dict[Label, Scalar] = doc("Units to print beside others: {kgf/mm2: MPa}.", {})
    sources: dict[Label, SourceSpec] = doc("What rules may name under `seen_in`.", {})


class FieldSpec(Spec):
    title: Scalar
    note: Scalar | None = None
    type: Literal["number", "integer", "boolean", "text"] | None = doc(
        "Not needed with `unit`, `choices` or `link`.", None
    )
    unit: Scalar | None = None
    plausible: list[Scalar] | None = doc("[least, most], set wide of anything real.", None)
    written_as: Literal["1:n", "n:1"] | None = doc("Lets users type a ratio.", None)
    choices: (
        Annotated[
            dict[Label, list[Scalar]],
            BeforeValidator(
                _with_aliases, json_schema_input_type=list[Scalar] | dict[Label, list[Scalar]]
            ),
        ]
        | None
    ) = doc("A list, or each choice with a list of its aliases.", None)
    link: Scalar | None = doc("The kind of component that this field names.", None)
    default: Scalar | None = doc("Used, and reported, when the design gives no value.", None)
    default_from: Scalar | None = doc("A default worked by a formula.", None)


class ConstraintSpec(Spec):
    require: Scalar = doc("A design for which this is false is refused as impossible.")
    field: Scalar = doc("The field whose line the message names.")
    cause: Scalar
    fix: Scalar


class KeysSpec(Spec):
    unit: Scalar | None = None
    type: Literal["number", "text"] = "number"


class BandsSpec(Spec):
    unit: Scalar | None = None
    includes: Literal["upper", "lower"] = doc("The edge that belongs to each band.")
    closed: bool = doc("The table's outermost edge is included too.", False)


class TableSpec(Spec):
    title: Scalar
    clause: Scalar | None = None
    note: Scalar | None = None
    bands: BandsSpec | None = doc("Each row starts with two edges.", None)
    keys: KeysSpec | None = doc("Each row starts with a key that must match exactly.", None)
    points: KeysSpec | None = doc("Each row starts with a point to interpolate between.", None)
    columns: list[Scalar] = []
    unit: Scalar | None = doc("Of the cells; `text` for words.", None)
    units: dict[Label, Scalar] = doc("For columns whose unit differs from `unit`.", {})
    outside: Scalar | None = doc("Advice for a key that has no row.", None)
    rows: list[
        Annotated[
            list[Scalar], BeforeValidator(_as_list, json_schema_input_type=list[Scalar] | Scalar)
        ]
    ] = doc("~ is an empty cell.")


class CaseSpec(Spec):
    when: Scalar | None = doc("Leave out in the last case, to cover everything else.", None)
    value: Scalar | None = doc("A formula, or a constant in the value's unit.", None)
    formula: Scalar | None = doc("The same as `value`.", None)
    review: Scalar | None = doc("In place of a value: why a person has to decide.", None)
    assumed: Scalar | None = doc("Lists this case among the defaults used, with this text.", None)
    empirical: bool | None = None
    clause: Scalar | None = None
    note: Scalar | None = None


class ValueSpec(Spec):
    title: Scalar | None = None
    clause: Scalar | None = None
    note: Scalar | None = None
    from_: Scalar | None = doc("A field or value, through links: link.field.", None, alias="from")
    formula: Scalar | None = None
    cases: list[CaseSpec] = doc("The first whose `when` holds is taken.", [])
    unit: Scalar | None = None
    empirical: bool = doc("Each symbol is a plain number in its declared unit.", False)


class ValiditySpec(Spec):
    check: Scalar
    otherwise: Scalar | None = doc("Why a person has to decide when the check is false.", None)


class ExpectSpec(Spec):
    status: Status
    actual: Scalar | None = None
    min: Scalar | None = None
    max: Scalar | None = None
    missing: list[Scalar] = []
    values: dict[Label, Scalar] = doc("Figures of named values.", {})


class ExampleSpec(Spec):
    note: Scalar | None = None
    origin: Literal["published", "recomputed"] | None = doc("Of the expected figures.", None)
    source: Scalar | None = doc("Where a published figure is printed.", None)
    given: dict[Label, Scalar] = doc("Fields, through links. ~ leaves one out.", {})
    expect: ExpectSpec


_Validity = Annotated[
    ValiditySpec,
    BeforeValidator(lambda it: _under("check", it), json_schema_input_type=Scalar | ValiditySpec),
]


class RuleSpec(Spec):
    title: Scalar
    clause: Scalar
    clause_confirmed: bool = doc("False when no source showed the clause number.", True)
    evidence: Evidence
    seen_in: list[Scalar] = doc("Sources of rulebook.yaml in which the rule was read.", [])
    level: Level = "requirement"
    topic: Scalar | None = doc("Rules with one topic are set side by side in reports.", None)
    note: Scalar | None = None
    when: Scalar | None = doc("Does the rule apply?", None)
    valid_if: Annotated[
        list[_Validity],
        BeforeValidator(_as_list, json_schema_input_type=_Validity | list[_Validity]),
    ] = doc("Is the formula valid here? If not, the finding is `review`.", [])
    require: Scalar = doc("The subject stands on the left, or in the middle of a chain.")
    show: list[Scalar] = doc("Values to print beside the finding.", [])
    given: dict[Label, Scalar] = doc("Fields that all of this rule's examples share.", {})
    examples: list[ExampleSpec] = []


class KindFileSpec(Spec):
    """Any other YAML file of a rulebook, or a file under kinds/."""

    kind: Scalar | None = doc("Needed unless the file holds only tables.", None)
    title: Scalar | None = doc("A title makes this a new kind.", None)
    note: Scalar | None = None
    fields: dict[Label, FieldSpec] = {}
    constraints: list[ConstraintSpec] = []
    tables: dict[Label, TableSpec] = {}
    values: dict[Label, ValueSpec] = {}
    rules: dict[Label, RuleSpec] = {}


class PropertySpec(Spec):
    value: Scalar
    source: Scalar | None = doc("When it is not the material's own source.", None)


class MaterialSpec(Spec):
    aliases: list[Scalar] = []
    grades: list[Scalar] = doc("Bare names that cover several conditions, this among them.", [])
    source: Scalar
    note: Scalar | None = None
    notice: Scalar | None = doc("Printed in every report that uses the material.", None)
    properties: dict[
        Label,
        Annotated[
            PropertySpec,
            BeforeValidator(
                lambda it: _under("value", it),
                json_schema_input_type=Annotated[str, WithJsonSchema(ANY_SCALAR)] | PropertySpec,
            ),
        ],
    ]


class MaterialsSpec(Spec):
    """A file under materials/."""

    format: Format = "1"
    title: Scalar
    weakest_by: Scalar | None = doc("The property that ranks the conditions of a grade.", None)
    sources: dict[Label, SourceSpec]
    materials: dict[Label, MaterialSpec]


class UnitSpec(Spec):
    is_: Scalar | None = doc("Its size in units defined above it: 1852 m.", None, alias="is")
    base: Scalar | None = doc("In place of `is`: the name of a new base dimension.", None)
    offset: Scalar | None = None
    spellings: list[Scalar] = []
    notice: Scalar | None = doc("Printed in a report whose design uses it.", None)
    fractions: bool = doc("Users may write 7/16 of it.", False)


class LookAlikeSpec(Spec):
    spelling: Scalar
    means: Scalar
    notice: Scalar | None = None


class MeasureSpec(Spec):
    unit: Scalar
    dot_is_decimal: bool = False


class UnitsSpec(Spec):
    """units.yaml"""

    units: dict[Label, UnitSpec]
    look_alikes: list[LookAlikeSpec] = []
    refused: dict[Label, Scalar] = {}
    measures: dict[Label, MeasureSpec] = {}


class SlipSpec(Spec):
    factor: Scalar
    powers: int = doc("Its powers up to this one count too.", 1)
    cause: Scalar


class SlipsSpec(Spec):
    """slips.yaml"""

    slips: list[SlipSpec]
