"""What formulas can come to, through values and defaults, whatever the design."""

from collections import deque
from collections.abc import Iterable
from dataclasses import dataclass, field

from checker.formula.compiled import Compiled
from checker.formula.tables import Table
from checker.knowledge.kinds import MATERIAL
from checker.knowledge.namespace import Namespace
from checker.knowledge.values import Value


@dataclass(slots=True)
class Usage:
    values: dict[tuple[str, str], Value] = field(default_factory=dict)  # by kind and key
    tables: dict[str, Table] = field(default_factory=dict)
    # As (kind, field). A material's property counts for its holder, as `field.property`.
    fields: set[tuple[str, str]] = field(default_factory=set)


def usage_of(namespace: Namespace, kind: str, formulas: Iterable[Compiled]) -> Usage:
    usage, pending = Usage(), deque((kind, formula) for formula in formulas)
    while pending:
        start, formula = pending.popleft()
        usage.tables |= {node.table.name: node.table for node in formula.walk() if node.table}
        for reference in formula.references():
            holder, held_by = start, (start, "")
            for key in (*reference.links, reference.key):
                value = namespace.definitions[holder].get(key)
                if value and (holder, key) not in usage.values:
                    usage.values[holder, key] = value
                    pending += ((holder, it) for it in value.formulas())
                if link := namespace.kinds[holder].fields.get(key):
                    is_property = holder == MATERIAL
                    usage.fields.add(
                        (held_by[0], f"{held_by[1]}.{key}") if is_property else (holder, key)
                    )
                    holder, held_by = link.type.kind, (holder, key)
    return usage
