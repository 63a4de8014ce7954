"""Stored reports: one JSON document, or one on each line."""

import json
import math
import re
from pathlib import Path
from typing import Any

from checker import limits
from checker.problems import refuse
from checker.reading.files import place_of, read_text

_SPACE = re.compile(r"\s*")


def _finite(text: str) -> float:
    if not math.isfinite(number := float(text)):
        raise ValueError(f"{text[:20]} is not a usable number")
    return number


def _whole(text: str) -> int:
    _finite(text)
    return int(text)


def _without_repeats(pairs: list[tuple[str, Any]]) -> dict[str, Any]:
    if len(data := dict(pairs)) < len(pairs):
        raise ValueError("a key is given twice")
    return data


def _check_depth(documents: list[Any]) -> None:
    level = documents
    for _ in range(limits.YAML_DEPTH):
        nested = (it.values() if isinstance(it, dict) else it for it in level)
        level = [item for items in nested for item in items if isinstance(item, dict | list)]
    if level:
        raise RecursionError


def read_json_documents(path: Path) -> list[Any]:
    place, documents = place_of(path), []
    content = read_text(path, place, limits.REPORT_BYTES)
    if content.count("{") + content.count("[") > limits.REPORT_NODES:
        raise refuse(place, "the file holds more values than the limit", "split the design")
    decoder = json.JSONDecoder(
        object_pairs_hook=_without_repeats,
        parse_float=_finite,
        parse_int=_whole,
        parse_constant=_finite,
    )
    fix = "give a report as `shaftcheck check --format json` or jsonl wrote it"
    try:
        position = 0
        while (space := _SPACE.match(content, position)) and space.end() < len(content):
            document, position = decoder.raw_decode(content, space.end())
            documents += document if isinstance(document, list) else [document]
        _check_depth([documents])
    except json.JSONDecodeError as error:
        raise refuse(place.at(error.lineno), f"this is not valid JSON: {error.msg}", fix) from None
    except ValueError as error:
        raise refuse(place, f"this is not valid JSON: {error}", fix) from None
    except RecursionError:
        raise refuse(place, "the file is nested too deeply", fix) from None
    return documents
