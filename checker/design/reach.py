"""Which inputs a formula can come to, whatever their values are."""

from collections.abc import Iterable

from checker.design.scope import Scope
from checker.formula.compiled import Compiled


def reachable_fields(formulas: Iterable[Compiled], scope: Scope) -> set[tuple[str, str]]:
    """As (component, field), through links, values and defaults."""
    seen: set[tuple[str, str]] = set()
    pending = [(formula, scope) for formula in formulas]
    while pending:
        formula, start = pending.pop()
        for reference in formula.references():
            holder: object = start
            for key in (*reference.links, reference.key):
                if not isinstance(holder, Scope):
                    break
                if (holder.component.name, key) not in seen:
                    seen.add((holder.component.name, key))
                    if key in holder.definitions:
                        pending += [(it, holder) for it in holder.definitions[key].formulas()]
                holder = holder[key] if key in holder.fields else None
    return seen
