"""A design from a file of any supported form, or from a program's data."""

from collections.abc import Mapping, Sequence
from pathlib import Path

from checker.design.data_sheet import read_data_sheet
from checker.design.model import Design
from checker.design.reader import read_design
from checker.knowledge.library import Library
from checker.problems import Place, Problems
from checker.reading.files import place_of, read_text
from checker.reading.tabular import TABLE_SUFFIXES
from checker.reading.tree import Node, Text, from_python
from checker.reading.yaml_tree import parse_yaml


def load_design(
    source: Path | Mapping[str, object], library: Library, rules: Sequence[Text] = ()
) -> Design:
    problems = Problems()
    tree: Node
    if not isinstance(source, Path):
        tree = from_python(source, Place("(mapping)"))
    elif source.suffix.lower() in TABLE_SUFFIXES:
        tree = read_data_sheet(source, place_of(source), problems)
        return read_design(tree, library, problems, rules, skip_blank=True)
    else:
        tree = parse_yaml(read_text(source, place_of(source)), place_of(source), problems)
    return read_design(tree, library, problems, rules)
