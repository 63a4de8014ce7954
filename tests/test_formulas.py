import math
from xml.etree import ElementTree

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from checker.design.model import Component
from checker.design.scope import Scopes
from checker.formula import mathml
from checker.formula.parser import parse
from checker.formula.printer import to_text
from checker.formula.tree import Call, Comparison, Listing, Name, Number, Operation, String
from checker.formula.unknown import Unknown
from checker.knowledge.inputs import Input
from checker.problems import Place, Refusal

from support import LIBRARY

NAMESPACE = LIBRARY.common.namespace


def value(formula, *, empirical=False, **inputs):
    """On a shaft with these inputs, in base units."""
    place = Place("test")
    stated = {name: Input(it, "", place) for name, it in ({"diameter": 100.0} | inputs).items()}
    compiled = NAMESPACE.of("shaft").compile_tree(parse(formula), empirical=empirical)
    return compiled.run(Scopes(NAMESPACE, {"s": Component("s", "shaft", place, stated)})["s"])


@pytest.mark.parametrize(
    ("formula", "expected"),
    [
        ("1 + 2 * 3", 7),
        ("2^3^2", 512),
        ("-2^2", -4),
        ("2^-1", 0.5),
        ("8 / 4 / 2", 1),
        ("8 - 4 - 2", 2),
        ("cbrt(-27) + sqrt(16) + abs(-1)", 2),
        ("max(1, 3, 2) - min(4, 5)", -1),
        ("diameter + 1 in + 1 cm", 135.4),
        ("sqrt(diameter^2 + 0 mm2)", 100),
        ("cos(60 deg) + sin(pi / 2)", 1.5),
        ("atan(1) / 1 deg", 45),
        ("1 kW / (2 * pi * 60 rpm) / 1 N.m", 1000 / (2 * math.pi)),
        ("floor(0.3 / 0.1) + ceil(2.1)", 6),
        ('number(digits("js12"))', 12),
        ("-40 degF / 1 degC", -40),
    ],
)
def test_arithmetic(formula, expected):
    assert value(formula) == pytest.approx(expected)


@pytest.mark.parametrize(
    ("formula", "expected"),
    [
        ("1 < 2 <= 2 < 3", True),
        ("3 > 2 > 2", False),
        ("0.1 + 0.2 == 0.3", True),
        ("0.1 + 0.2 > 0.3", False),
        ("1.000000002 <= 1", False),
        ("not 1 > 2 and true", True),
        ("true or false and false", True),
        ("diameter in [10 cm, 4 in]", True),
        ("1 in > 25 mm and 2 not in [1, 3]", True),
        ('join(upper(letters("js7")), right("307", 2)) == "JS07"', True),
        ('contains("62/22", "/") and text(7 - 1) == "6"', True),
        ("given(diameter) and not given(bore) and bore == 0", True),
        ('false and role == "thrust"', False),
        ('role == "thrust" or true', True),
    ],
)
def test_conditions(formula, expected):
    assert value(formula) is expected


def test_an_empirical_formula_counts_in_declared_units():
    assert value("torque + diameter", empirical=True, torque=5000.0) == 105  # N.m and mm


def test_every_missing_input_is_gathered():
    result = value("torque / overhang > 0 and material.yield_strength > drive.power / 1 kW * 1 MPa")
    assert result.missing == ("s.torque", "s.overhang", "s.material", "s.drive")


@pytest.mark.parametrize(
    "formula",
    [
        "diameter / bore",
        "sqrt(-diameter)",
        "(-diameter / 1 mm)^0.5",
        "min(1 mm, diameter * 1e200 * 1e200)",
        "2^(diameter / 0.1 mm)",
    ],
)
def test_impossible_arithmetic_is_undecided(formula):
    result = value(formula)
    assert isinstance(result, Unknown)
    assert "cannot be computed" in result.reasons[0]


@pytest.mark.parametrize(
    ("formula", "said"),
    [
        ("diameter + 13", "units do not balance"),
        ("diameter > torque", "units do not balance"),
        ("diameter^slot_count", "must be a constant"),
        ("diametre", "did you mean diameter"),
        ("diameter.value", "not a link"),
        ('role == "thrus"', "did you mean thrust"),
        ('role in ["thrust", "propellor"]', "did you mean propeller"),
        ('role > "thrust"', "is text"),
        ("protected + 1", "yes/no"),
        ("diameter and true", "yes/no"),
        ("role == thrust", 'in quotes: "thrust"'),
        ("protected == yes", "condition by itself"),
        ("min(20 %, 30)", "stands against %"),
        ("sin(30)", "radians"),
        ("role = 1", "=="),
        ("2 ** 3", "^"),
        ("2 diameter", "write *"),
        ("3 mm^2", "mm2"),
        ("sqrt(1,5)", "decimals"),
        ("(1 + 2", "expected )"),
        ("9^9^9^9", "too large"),
        ("1 / 0", "division by zero"),
        ("(" * 500 + "1" + ")" * 500, "nested"),
        ("+".join("1" * 900), "nested"),
        ("1" * 3000, "longer"),
        ('__import__("os")', "not a function"),
        ("diameter.__class__", "not a link"),
        ("material.component", "not a field"),
        ("[x for x in y]", "expected"),
    ],
)
def test_a_bad_formula_is_refused_at_load(formula, said):
    with pytest.raises(Refusal) as caught:
        value(formula)
    assert said in f"{caught.value.cause} {caught.value.fix}"


def compound(inner):
    def several(least, most):
        return st.lists(inner, min_size=least, max_size=most).map(tuple)

    signs = st.sampled_from(["<", "<=", ">", ">=", "==", "!="])
    among = st.builds(Listing, several(1, 3)) | st.just(Name(("inches",)))
    return st.one_of(
        st.builds(Operation, st.sampled_from("+-*/^"), several(2, 2)),
        st.builds(Operation, st.sampled_from(["in", "not in"]), st.tuples(inner, among)),
        st.builds(Operation, st.sampled_from(["and", "or"]), several(2, 3)),
        st.builds(Operation, st.sampled_from(["-", "not"]), several(1, 1)),
        st.builds(Comparison, st.tuples(signs), several(2, 2)),
        st.builds(Comparison, st.tuples(signs, signs), several(3, 3)),
        st.builds(Call, st.sampled_from(["min", "sqrt", "abs", "lookup"]), several(1, 3)),
        st.builds(Listing, several(1, 3)),
    )


TREES = st.recursive(
    st.one_of(
        st.builds(
            Number, st.floats(0, 1e30), st.sampled_from(["", "", "mm", "in", "N/mm2", "N.m"])
        ),
        st.builds(
            String, st.text("ab <&'\"", max_size=4).filter(lambda it: not {"'", '"'} <= set(it))
        ),
        st.builds(Name, st.sampled_from([("d",), ("tau_a",), ("inner",), ("drive", "power")])),
    ),
    compound,
    max_leaves=12,
)


@settings(max_examples=600)
@given(TREES)
def test_a_printed_formula_parses_back_to_the_same_tree(tree):
    assert parse(to_text(tree)) == tree


@given(TREES)
def test_mathml_is_well_formed(tree):
    assert ElementTree.fromstring(mathml.to_mathml(tree)).tag.startswith("m")


def test_mathml_keeps_the_brackets_that_matter():
    def flat(formula):
        return "".join(ElementTree.fromstring(mathml.to_mathml(parse(formula))).itertext())

    assert flat("a * (b + tau_max)") == "a·(b+τmax)"
    assert (flat("a / (b / c)"), flat("a / b / c")) == ("a(bc)", "(ab)c")
    assert flat("(2 mm)^3") == "(2\u202fmm)3"
    assert mathml.to_mathml(parse("(a + b) / c")).startswith("<mfrac><mrow><mi>a</mi>")
