"""The inputs that an implementation declares. With no model, an unread input must be at its default."""

from __future__ import annotations

import json
from typing import Any

from .corpus import Suite, is_suite_name, rules
from .values import UsageError, as_list, fits, is_integer, same_value, shown, unknown_choice


def is_sound(shape: dict[str, Any], choice: object) -> bool:
    items = shape.get("items", shape)
    if not isinstance(choice, dict):
        return bool(fits(shape if isinstance(choice, list) else items, choice))
    keys = ["min", "max"] * (items["type"] == "integer") + ["maxItems"] * ("items" in shape)
    return all(key in keys and is_integer(bound) for key, bound in choice.items())


def read_inputs(given: object) -> dict[str, dict[str, Any]]:
    """By suite and input, True for any value, or else the values and ranges that it may have."""
    if not isinstance(given, dict):
        raise UsageError(f'expected "inputs" to be an object with a key for each suite, got {shown(given)}')
    inputs = {}
    for suite, names in given.items():
        if not is_suite_name(suite):
            raise unknown_choice('suite in "inputs":', suite, rules()["suites"])
        inputs[suite] = names if isinstance(names, dict) else {str(name): True for name in as_list(names)}
        for name, values in inputs[suite].items() if suite in rules()["suites"] else []:
            fields = Suite(suite).input
            if name not in fields:
                raise unknown_choice(f"{suite} input", name, fields)
            shape = fields[name]["shape"]
            if not (isinstance(values, bool) or all(is_sound(shape, choice) for choice in as_list(values))):
                raise UsageError(f"{suite} input {name}: expected {shape['described']}, got {shown(values)}")
    return inputs


def inputs_of_option(text: str | None, suites: dict[str, Suite]) -> dict[str, dict[str, Any]]:
    """`--inputs`: JSON as in a hello, or names for every chosen suite."""
    if text is None or text.lstrip().startswith("{"):
        try:
            return read_inputs(json.loads(text or "{}"))
        except ValueError as error:
            raise UsageError(f"--inputs is not JSON: {error}") from None
    names, known = text.replace(",", " ").split(), {name: True for each in suites.values() for name in each.input}
    for name in names:
        if name not in known:
            raise unknown_choice("--inputs name", name, known)
    return {key: {name: True for name in names if name in suite.input} for key, suite in suites.items()}


def takes_item(choice: object, item: object, count: int) -> bool:
    if not isinstance(choice, dict):
        return bool(same_value(choice, item))
    return bool(choice.get("min", item) <= item <= choice.get("max", item) and count <= choice.get("maxItems", count))


def takes(field: dict[str, Any], values: object, value: object) -> bool:
    if values is False and (field.get("optional") or "default" in field):
        return bool(same_value(value, field.get("default")))
    choices, items = as_list(values), as_list(value)
    has_items = all(any(takes_item(choice, item, len(items)) for choice in choices) for item in items)
    return isinstance(values, bool) or has_items or value in choices


def can_ask(inputs: dict[str, dict[str, Any]], suite: Suite, vector: dict[str, Any]) -> bool:
    named = inputs.get(suite.name)
    return named is None or all(
        takes(suite.input[name], named.get(name, False), value) for name, value in vector["input"].items()
    )
