"""JSON values as the protocol means them, and the shapes that hold them."""

import json
import re
import sys


class UsageError(Exception):
    """The job cannot be done with what the user gave."""


def unknown_choice(what, got, choices):
    return UsageError(f"unknown {what} {shown(got, 80)}; choose from {', '.join(choices)}")


def abridge(text, length=120):
    return text if len(text) <= length else text[:length] + "..."


def shown(value, length=60):
    return abridge(json.dumps(value, ensure_ascii=False, separators=(",", ":")), length)


def counted(count, noun):
    return f"{count:,} {noun}{'' if count == 1 else 's'}"


def nests_deeper(value, room):
    if not isinstance(value, (dict, list)):
        return False
    items = value.values() if isinstance(value, dict) else value
    return room == 0 or any(nests_deeper(item, room - 1) for item in items if isinstance(item, (dict, list)))


def is_number(value):
    return type(value) in (int, float) and abs(value) <= sys.float_info.max


def is_integer(value):
    return is_number(value) and value == int(value)


def same_value(left, right):
    """Unlike ==, it tells true from 1."""
    pairs = zip(as_list(left), as_list(right))
    return left == right and all(isinstance(one, bool) == isinstance(other, bool) for one, other in pairs)


def is_absent(value):
    """Languages with fixed records cannot leave a field out, and write null or an empty list."""
    return value is None or value == []


def is_empty(value):
    return is_absent(value) or value == ""


def as_list(value):
    return value if isinstance(value, list) else [] if value is None else [value]


def format_value(value):
    if isinstance(value, list):
        return "[" + " ".join(map(format_value, value)) + "]"
    return value if isinstance(value, str) else json.dumps(int(value) if is_integer(value) else value)


def fits(shape, value):
    kind = shape["type"]
    if "enum" in shape:
        return not isinstance(value, bool) and value in shape["enum"]
    if kind == "integer":
        return is_integer(value) and shape["minimum"] <= value <= shape["maximum"]
    if kind == "boolean":
        return isinstance(value, bool)
    if kind == "string":
        return isinstance(value, str) and bool(re.search(shape["pattern"], value))
    return (
        isinstance(value, list)
        and shape["minItems"] <= len(value) <= shape["maxItems"]
        and all(fits(shape["items"], item) for item in value)
    )
