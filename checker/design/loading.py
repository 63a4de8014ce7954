"""A design from a file of any supported form, or from a program's data."""

import re
from collections.abc import Mapping, Sequence
from pathlib import Path

from checker.design.data_sheet import is_data_sheet, read_data_sheet
from checker.design.model import Design
from checker.design.reader import read_design
from checker.knowledge.library import Library
from checker.problems import InputError, Place, Problems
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


def holds_a_design(path: Path) -> bool:
    """Whether writing over this file would lose someone's work."""
    if path.suffix.lower() in TABLE_SUFFIXES:
        return is_data_sheet(path)
    try:
        content = read_text(path, place_of(path))
    except InputError:
        return False
    is_report = '"findings":' in content
    return (
        not is_report
        and re.search(r'^components:|"components"\s*:', content, re.MULTILINE) is not None
    )
