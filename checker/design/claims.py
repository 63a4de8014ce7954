"""The `claims` part of a design: figures that a submitted calculation printed."""

from checker.design.components import FieldReader, folded
from checker.design.model import Claim, Figure
from checker.knowledge.inputs import spelt_number
from checker.knowledge.library import Library
from checker.problems import Problems, Refusal, suggest
from checker.reading.numbers import DecimalMark, ambiguity
from checker.reading.tree import Items, Node, Text, as_section, as_text, one_line, text_at

FIGURES: tuple[Figure, ...] = ("actual", "min", "max", "value")
CLAIM_KEYS = ("rule", "component", "symbol", "note", *FIGURES)
_EXAMPLE = "- {rule: rulebook/rule, component: name, min: 12.5 mm}"


def read_claims(
    node: Node,
    library: Library,
    reader: FieldReader,
    decimal: DecimalMark | None,
    problems: Problems,
) -> tuple[Claim, ...]:
    if not isinstance(node, Items):
        raise Refusal("claims must be a list", f"start each with a hyphen: {_EXAMPLE}")
    claims: list[Claim] = []
    for item in node:
        with problems.at(item.place, "claims"):
            said = _entries(item, problems)
            rule = library.rule(said["rule"])[1]
            component = reader.component_name(said["component"])
            if reader.kind_of.get(component, rule.kind) != rule.kind:
                cause = f"{rule.id} checks a {rule.kind}, and {component} is not one"
                raise Refusal(cause, "name the component that the figure was worked for")
            for figure in (it for it in FIGURES if it in said):
                spelt, number = spelt_number(said[figure], decimal)
                text = text_at(spelt, said[figure].place)
                if number.if_grouped is not None and number.mark == ",":
                    raise ambiguity(text, number)
                symbol = str(said["symbol"]) if figure == "value" else ""
                note = one_line(said.get("note", ""))
                claims.append(Claim(rule.id, component, figure, symbol, text, number, note))
    return tuple(claims)


def _entries(item: Node, problems: Problems) -> dict[str, Text]:
    said = {}
    for key, (label, value) in folded(as_section(item, _EXAMPLE), problems).items():
        if key not in CLAIM_KEYS:
            raise Refusal(f"'{label}' has no meaning in a claim", suggest(key, CLAIM_KEYS))
        if value != "":
            said[key] = as_text(value)
    if not {"rule", "component"} <= said.keys() or not said.keys() & set(FIGURES):
        raise Refusal("a claim needs a rule, a component and a figure", f"write {_EXAMPLE}")
    if ("symbol" in said) != ("value" in said):
        raise Refusal("`symbol` and `value` go together", "give both, or use actual, min or max")
    return said
