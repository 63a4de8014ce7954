"""A report as the JSON data that users keep."""

import json
from dataclasses import fields
from functools import cache
from typing import Any

from checker.evaluation.report import Report
from checker.knowledge.validation import digest_of


@cache
def _stored_fields(model: type) -> tuple[str, ...]:
    return tuple(field.name for field in fields(model) if field.metadata.get("stored", True))


def plain(value: Any) -> Any:
    if value is None or isinstance(value, str | float | int):
        return value
    if isinstance(value, dict):
        return {key: plain(item) for key, item in value.items()}
    if isinstance(value, list | tuple):
        return [plain(item) for item in value]
    return {name: plain(getattr(value, name)) for name in _stored_fields(value.__class__)}


def checksum(data: dict[str, Any]) -> str:
    """Of all but the version. It shows an edit; it is no signature, since anyone can rework it."""
    content = {key: value for key, value in data.items() if key not in ("checksum", "version")}
    # Other JSON tools may write 130.0 as 130, and may sort the keys.
    numbers_alike = json.loads(json.dumps(content), parse_int=float)
    return digest_of(json.dumps(numbers_alike, sort_keys=True))


def to_data(report: Report) -> dict[str, Any]:
    data: dict[str, Any] = plain(report)
    return data | {"checksum": checksum(data)}


def to_json(report: Report, *, one_line: bool = False) -> str:
    return json.dumps(to_data(report), ensure_ascii=False, indent=None if one_line else 2) + "\n"
