"""A tree as text that parses back to the same tree."""

from checker.formula import tree
from checker.formula.tree import Call, Comparison, Listing, Name, Number, Operation, String, Tree


def digits_of(number: Number) -> str:
    return number.spelling or repr(number.value).removesuffix(".0")


def to_text(node: Tree) -> str:
    match node:
        case Number():
            return f"{digits_of(node)} {node.unit}".strip()
        case String():
            return f"'{node.value}'" if '"' in node.value else f'"{node.value}"'
        case Name():
            return str(node)
        case Call():
            return f"{node.function}({', '.join(map(to_text, node.operands))})"
        case Listing():
            return f"[{', '.join(map(to_text, node.operands))}]"
        case Comparison():
            first, *rest = _operands(node)
            pairs = zip(node.operators, rest, strict=True)
            return first + "".join(f" {operator} {operand}" for operator, operand in pairs)
        case Operation(operator, (_,)):
            return ("not " if operator == "not" else "-") + _operands(node)[0]
        case _:
            return ("^" if node.operator == "^" else f" {node.operator} ").join(_operands(node))


def _operands(node: Operation | Comparison) -> list[str]:
    return [
        f"({to_text(operand)})" if tree.needs_brackets(node, index) else to_text(operand)
        for index, operand in enumerate(node.operands)
    ]
