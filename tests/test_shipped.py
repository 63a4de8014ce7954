"""The rulebooks, materials and examples that ship."""

import json
import math

import pytest
import yaml
from jsonschema import Draft202012Validator

from checker.authoring.testing import examine

from support import DESIGNS, LIBRARY, ROOT, check


@pytest.mark.parametrize("book", LIBRARY.shelf)
def test_a_rulebook_is_clean_and_its_examples_are_strong(book):
    tested = examine(LIBRARY, book, with_mutation=True)
    assert (tested.problems, tested.unreached) == ([], [])
    assert sum(it.noticed for it in tested.mutants) >= 0.95 * len(tested.mutants) > 0


@pytest.mark.parametrize("book", list(map(LIBRARY.rulebook, LIBRARY.shelf)), ids=lambda it: it.id)
def test_a_rulebook_states_its_scope_and_each_example_its_origin(book):
    assert book.header.scope
    assert book.header.not_covered
    assert all(it.origin for rule in book.rules.values() for it in rule.spec.examples)


@pytest.mark.parametrize(
    ("name", "paths"),
    [
        ("design", DESIGNS),
        ("rulebook", sorted(ROOT.glob("rules/**/*.yaml"))),
        ("materials", sorted(ROOT.glob("materials/*.yaml"))),
    ],
)
def test_every_shipped_file_fits_its_schema(cli, name, paths):
    validator = Draft202012Validator(json.loads(cli("schema", name).out))
    for path in paths:
        validator.validate(yaml.safe_load(path.read_text(encoding="utf-8")))
    assert not validator.is_valid({"unheard_of": 1})


@pytest.mark.parametrize(
    ("name", "tensile", "yield_"),
    [
        ("S35C", 52 * 9.80665, 305),
        ("ST37", 37 * 9.80665, 215),
        ("TPU", 50, None),
        ("AISI 1020", 394.72, 294.74),
        ("AISI 1020 cold drawn", 420, 350),
        ("DIN 1.2083", 1650, 1360),
    ],
)
def test_the_core_materials(name, tensile, yield_):
    properties = LIBRARY.materials.find(name)[0].properties
    assert properties["tensile_strength"].value == pytest.approx(tensile)
    assert getattr(properties.get("yield_strength"), "value", None) == yield_


def test_every_material_value_has_a_source_and_yield_is_below_tensile():
    for material in LIBRARY.materials.all:
        assert all(value.source for value in material.properties.values())
        if "yield_strength" in material.properties:
            assert (
                material.properties["yield_strength"].value
                < material.properties["tensile_strength"].value
            )


@pytest.mark.parametrize("grade", range(6, 15))
def test_iso_grades_follow_the_standards_formula(grade):
    """Guards the table against a slip of a digit: IT = factor x (0.45 cbrt(D) + 0.001 D) in um."""
    factor = (10, 16, 25, 40, 64, 100, 160, 250, 400)[grade - 6]
    steps = (3, 6, 10, 18, 30, 50, 80, 120, 180, 250, 315, 400, 500)
    sizes = {
        str(it): {"kind": "dimension", "nominal": f"{it} mm", "fit": f"h{grade}"}
        for it in steps[1:]
    }
    findings = check({"rules": ["iso-286"], "components": sizes}).findings
    for low, high, found in zip(steps, steps[1:], findings, strict=False):
        mean = math.sqrt(low * high)
        expected = factor * (0.45 * mean ** (1 / 3) + 0.001 * mean)
        assert (found.max.value - found.min.value) * 1000 == pytest.approx(expected, rel=0.1)
