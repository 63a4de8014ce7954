"""A tree to a function, with names and dimensions checked on the way."""

import itertools
import math
from dataclasses import replace
from fractions import Fraction

from checker.formula import functions, operators
from checker.formula.comparing import same
from checker.formula.compiled import (
    BOOLEAN,
    PLAIN_NUMBER,
    TEXT,
    Compiled,
    Names,
    Run,
    Type,
    quantity_type,
)
from checker.formula.printer import to_text
from checker.formula.tables import Table
from checker.formula.tree import Call, Comparison, Listing, Name, Number, Operation, String, Tree
from checker.formula.typing_rules import check_scale, common_type, expect, expect_number
from checker.formula.unknown import Unknown
from checker.problems import Refusal, quoted, suggest
from checker.units.dimension import ANGLE, NUMBER


def compile_formula(tree: Tree, names: Names, *, empirical: bool = False) -> Compiled:
    return _Compiler(names, empirical).compile(tree)


class _Compiler:
    def __init__(self, names: Names, empirical: bool) -> None:
        self._names, self._units, self._empirical = names, names.units, empirical

    def compile(self, tree: Tree) -> Compiled:
        match tree:
            case Number():
                return self._number(tree)
            case String():
                type_ = Type("text", choices=(tree.value,))
                return Compiled(tree, type_, operators.constant(tree.value), constant=True)
            case Name():
                return self._name(tree)
            case Comparison():
                return self._comparison(tree)
            case Call():
                return self._call(tree)
            case Operation(operator="in" | "not in"):
                return self._membership(tree)
            case Operation(operator="and" | "or" | "not"):
                return self._logic(tree)
            case Operation():
                return self._arithmetic(tree)
        raise Refusal("a list can only follow `in`", 'write, for example, x in ["a", "b"]')

    def _all(self, trees: tuple[Tree, ...]) -> tuple[Compiled, ...]:
        return tuple(map(self.compile, trees))

    def _with_units(self, tree: Tree) -> Compiled:
        """Angles and table keys keep their units even inside an empirical formula."""
        return compile_formula(tree, self._names)

    def _node(self, tree: Tree, type_: Type, run: Run, operands: tuple[Compiled, ...]) -> Compiled:
        if not all(operand.constant for operand in operands):
            return Compiled(tree, type_, run, operands)
        value = run(None)
        if isinstance(value, Unknown):
            raise Refusal(value.reasons[0], "correct the constants")
        return Compiled(tree, type_, operators.constant(value), operands, constant=True)

    def _counted(self, compiled: Compiled) -> Compiled:
        """In an empirical formula a quantity is a plain number in its declared unit."""
        unit = compiled.type.unit
        if not self._empirical or compiled.type.base != "number" or unit is None:
            return compiled
        run, factor, offset = compiled.run, unit.factor, unit.offset
        if (factor, offset) != (1.0, 0.0):
            compiled = replace(compiled, run=lambda scope: (run(scope) - offset) / factor)
        return replace(compiled, type=PLAIN_NUMBER, counted_in=unit)

    def _number(self, tree: Number) -> Compiled:
        if tree.unit and self._empirical:
            cause = f"{quoted(to_text(tree))} has a unit, but an empirical formula is plain numbers"
            raise Refusal(cause, "leave the unit out, or write * between a number and a name")
        try:
            unit = self._units.declared(tree.unit)
        except Refusal as refusal:
            fix = "write * between a number and a name, and a space before a / that follows a unit"
            raise Refusal(refusal.cause, fix) from None
        value = unit.to_base(tree.value)
        if not math.isfinite(value):
            raise Refusal(f"{quoted(to_text(tree))} is too large", "check the exponent")
        return Compiled(tree, quantity_type(unit), operators.constant(value), constant=True)

    def _name(self, tree: Name) -> Compiled:
        if (value := functions.CONSTANTS.get(str(tree))) is not None:
            type_ = BOOLEAN if isinstance(value, bool) else PLAIN_NUMBER
            return Compiled(tree, type_, operators.constant(value), constant=True)
        reference = self._names.resolve(tree.path)
        run = operators.getter((*reference.links, reference.key))
        return self._counted(Compiled(tree, reference.type, run, reference=reference))

    def _arithmetic(self, tree: Operation) -> Compiled:
        operands = self._all(tree.operands)
        for operand in operands:
            expect_number(operand, self._units)
        if len(operands) == 1:
            return self._negated(tree, operands[0])
        left, right = operands
        if tree.operator in "+-":
            type_ = common_type(operands, self._units)
        elif tree.operator == "^":
            type_ = self._power_type(left, right)
        else:
            a, b = left.type.dimension, right.type.dimension
            dimension = a * b if tree.operator == "*" else a / b
            kept = (it.type.unit for it in operands if it.type.dimension == dimension != NUMBER)
            type_ = Type("number", dimension, next(kept, None))
        run = operators.arithmetic(tree.operator, left.run, right.run, tree)
        return self._node(tree, type_, run, operands)

    def _negated(self, tree: Operation, operand: Compiled) -> Compiled:
        if isinstance(number := operand.tree, Number):
            # The sign belongs to the number: -4 degF is not the opposite of 4 degF.
            return replace(self._number(Number(-number.value, number.unit)), tree=tree)
        run = operand.run
        return self._node(tree, operand.type, lambda scope: -run(scope), (operand,))

    def _power_type(self, base: Compiled, exponent: Compiled) -> Type:
        expect(exponent, PLAIN_NUMBER, self._units)
        if base.type.dimension == NUMBER:
            return PLAIN_NUMBER
        if not exponent.constant:
            raise Refusal(
                f"{quoted(to_text(base.tree))} has a unit, so its power must be a constant",
                "divide it by a quantity of the same kind, or mark the formula `empirical: true`",
            )
        power = Fraction(exponent.run(None)).limit_denominator(1000)
        return Type("number", base.type.dimension**power)

    def _logic(self, tree: Operation) -> Compiled:
        operands = self._all(tree.operands)
        for operand in operands:
            expect(operand, BOOLEAN, self._units)
        runs = [operand.run for operand in operands]
        if tree.operator == "not":
            return self._node(tree, BOOLEAN, operators.negation(runs[0]), operands)
        return self._node(tree, BOOLEAN, operators.logical(tree.operator, runs), operands)

    def _comparison(self, tree: Comparison) -> Compiled:
        operands = self._all(tree.operands)
        type_ = common_type(operands, self._units)
        check_scale(operands)
        if type_.base == "link" or not set(tree.operators) <= {"==", "!="}:
            expect_number(operands[0], self._units)
        pairs = zip(tree.operators, itertools.pairwise(operands), strict=True)
        runs = [operators.comparison(sign, a.run, b.run) for sign, (a, b) in pairs]
        run = runs[0] if len(runs) == 1 else operators.logical("and", runs)
        return self._node(tree, BOOLEAN, run, operands)

    def _membership(self, tree: Operation) -> Compiled:
        subject, among = tree.operands
        table = None
        operands: tuple[Compiled, ...]
        if isinstance(among, Listing):
            left, items = self.compile(subject), self._all(among.operands)
            operands = (left, Compiled(among, BOOLEAN, operators.constant(None), items))
            if common_type((left, *items), self._units).base != "text":
                expect_number(left, self._units)
            if all(isinstance(item.tree, String) for item in items):
                run = operators.member(left.run, frozenset(item.run(None) for item in items))
            else:
                runs = [it.run for it in (left, *items)]
                run = operators.applied(lambda x, *ys: any(same(x, y) for y in ys), runs, tree)
        else:
            operands = (self._with_units(subject),)
            table = found = self._table(among, operands[0])
            run = operators.applied(lambda key: bool(found.find(key)), [operands[0].run], tree)
        run = operators.negation(run) if tree.operator == "not in" else run
        return Compiled(tree, BOOLEAN, run, operands, table=table)

    def _call(self, tree: Call) -> Compiled:
        name = tree.function
        if name in functions.FIXED:
            return self._fixed(tree, functions.FIXED[name])
        if name == "given":
            return self._given(tree)
        if name in ("lookup", "next_key"):
            return self._lookup(tree) if name == "lookup" else self._next_key(tree)
        if name not in functions.NAMES:
            raise Refusal(f"{quoted(name)} is not a function", suggest(name, functions.NAMES))
        if name in functions.EXTREMES and len(tree.operands) < 2:
            raise Refusal(f"{name} takes two or more operands", f"write {name}(a, b)")
        if name not in functions.EXTREMES:
            _expect_operands(tree, 1)
        operands = self._all(tree.operands)
        type_ = common_type(operands, self._units)
        expect_number(operands[0], self._units)
        check_scale(operands)
        apply = functions.EXTREMES.get(name, abs)
        if name in functions.ROOTS:
            power, apply = functions.ROOTS[name]
            type_ = Type("number", type_.dimension**power)
        run = operators.applied(apply, [operand.run for operand in operands], tree)
        return self._node(tree, type_, run, operands)

    def _fixed(self, tree: Call, function: functions.Fixed) -> Compiled:
        _expect_operands(tree, len(function.takes))
        if self._empirical and function.gives.dimension == ANGLE:
            cause = f"{tree.function} gives an angle, which an empirical formula cannot count"
            raise Refusal(cause, "make the angle a value of its own, with `unit: deg`")
        operands = tuple(
            self._with_units(operand) if wanted.dimension == ANGLE else self.compile(operand)
            for operand, wanted in zip(tree.operands, function.takes, strict=True)
        )
        for operand, wanted in zip(operands, function.takes, strict=True):
            # A plain number is an angle in radians, as in sin(pi / n).
            if not (wanted.dimension == ANGLE and operand.type.dimension == NUMBER):
                expect(operand, wanted, self._units)
            elif operand.type.base != "number":
                expect_number(operand, self._units)
            elif operand.constant and abs(operand.run(None)) > math.tau:
                cause = f"{quoted(to_text(operand.tree))} would be taken as radians"
                raise Refusal(cause, "add its unit: deg")
        run = operators.applied(function.apply, [operand.run for operand in operands], tree)
        return self._node(tree, function.gives, run, operands)

    def _given(self, tree: Call) -> Compiled:
        _expect_operands(tree, 1)
        name = tree.operands[0]
        reference = self._names.resolve(name.path) if isinstance(name, Name) else None
        if reference is None or not reference.is_field:
            raise Refusal("given takes the name of a field", "name a field, not a value")
        links, field = reference.links, reference.key
        run: Run = operators.given(links, field) if links else lambda scope: scope.states(field)
        return Compiled(tree, BOOLEAN, run, reference=reference)

    def _table(self, name: Tree, key: Compiled) -> Table:
        if not isinstance(name, Name):
            raise Refusal(f"{quoted(to_text(name))} is not a table's name", "name a table")
        table = self._names.table(str(name))
        keys = Type("text", choices=tuple(str(row.key) for row in table.rows))
        expect(key, quantity_type(table.key_unit) if table.key_unit else keys, self._units)
        return table

    def _lookup(self, tree: Call) -> Compiled:
        if len(tree.operands) not in (2, 3):
            raise Refusal("lookup takes two or three operands", "write lookup(table, key, column)")
        operands = tuple(map(self._with_units, tree.operands[1:]))
        table = self._table(tree.operands[0], operands[0])
        if not table.columns or (len(operands) == 1 and len(table.columns) > 1):
            cause = f"{table.name} has {len(table.columns)} columns of values"
            raise Refusal(cause, f'name one: lookup({table.name}, key, "column")')
        column = operands[1] if len(operands) == 2 else self.compile(String(table.columns[0]))
        expect(column, Type("text", choices=table.columns), self._units)
        names = [column.run(None)] if isinstance(column.tree, String) else table.columns
        units = {table.units[table.columns.index(name)] for name in names}
        if len(units) > 1:
            cause = f"the columns of {table.name} differ in unit"
            raise Refusal(cause, "name the column in quotes, or split the table")
        type_ = quantity_type(unit) if (unit := units.pop()) else TEXT
        run = operators.applied(table.lookup, (operands[0].run, column.run), tree)
        return self._counted(Compiled(tree, type_, run, operands, table=table))

    def _next_key(self, tree: Call) -> Compiled:
        _expect_operands(tree, 2)
        key = self._with_units(tree.operands[1])
        table = self._table(tree.operands[0], key)
        if table.key_unit is None or table.style == "bands":
            raise Refusal("next_key needs a table with numeric keys", "use lookup")
        run = operators.applied(table.next_key, [key.run], tree)
        type_ = quantity_type(table.key_unit)
        return self._counted(Compiled(tree, type_, run, (key,), table=table))


def _expect_operands(tree: Call, count: int) -> None:
    if len(tree.operands) != count:
        raise Refusal(
            f"{tree.function} takes {count} operand(s), not {len(tree.operands)}",
            "check the commas; decimals in a formula take a point",
        )
