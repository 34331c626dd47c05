"""The rows of JSON Lines, of a JSON array or of pretty-printed JSON."""

import json
import re

from .cells import is_blank
from .corpus import rules
from .names import find_fields, find_strays, flat_layout, mark_named, name_key, nearest_name
from .names import stray_notice, suspects_at, unread, values_at
from .values import UsageError, is_empty, nests_deeper, refuse_constant, shown, unknown_choice

SIDES = ("input", "output")
DEEPEST_NESTING = 16
BETWEEN = re.compile(r"[\s,\x00-\x20]*")


def says_reserved(value):
    """The tables' own word, in place of an output."""
    if isinstance(value, list):
        return bool(value) and all(map(says_reserved, value))
    return isinstance(value, str) and value.lower() == "reserved"


def records(name, text, notice):
    """Each object, with the line that it starts on."""

    def to_object(pairs):
        found = dict(pairs)
        if len(found) < len(pairs):
            notice(f"A key is given twice in one object of {name}; the last one is read.")
        return found

    # Python's json module writes a bare NaN for an empty cell of a table.
    decoder = json.JSONDecoder(
        object_pairs_hook=to_object, parse_constant=lambda word: None if word == "NaN" else refuse_constant(word)
    )
    at, counted_to, line, in_array = 0, 0, 1, False
    while True:
        at = BETWEEN.match(text, at).end()
        line, counted_to = line + text.count("\n", counted_to, at), at
        if at == len(text):
            break
        if text[at] == ("]" if in_array else "["):
            at, in_array = at + 1, not in_array
            continue
        if text[at] != "{":
            got = shown(text[at : at + 40].split("\n")[0])
            raise UsageError(f'{name}, line {line}: expected an answer such as {{"input":...,"output":...}}, got {got}')
        try:
            record, at = decoder.raw_decode(text, at)
        except (ValueError, RecursionError) as error:
            raise UsageError(f"{name}, line {line}: not JSON, or cut short: {error}") from None
        if nests_deeper(record, DEEPEST_NESTING):
            raise UsageError(f"{name}, line {line}: nested more than {DEEPEST_NESTING} deep")
        yield line, record
    if in_array:
        raise UsageError(f"{name}, line {line}: the array is never closed; the file may be cut short")


class JsonRow:
    is_cells = False

    def __init__(self, name, line, parsed, plans, notice):
        self.name, self.line, self.plans, self.notice = name, line, plans, notice
        self.location = f"{name}:{line}"
        self.record = {}
        for key, value in parsed.items():
            key = mark_named(key) or (name_key(key) if name_key(key) in SIDES else key)
            if key in self.record:
                raise UsageError(f"{self.place()}: {key} is given twice")
            self.record[key] = value
        self.is_plain = all(key in SIDES or key in rules()["marks"] for key in self.record)
        self.is_nested = any(side in self.record for side in SIDES)

    def place(self, field=None):
        return f"{self.name}, line {self.line}" + (f", {field}" if field else "")

    def mark(self, name):
        return True if name == "rejected" and says_reserved(self.record.get("output")) else self.record.get(name)

    def planned(self, key, make):
        """Files repeat a few sets of keys, so each is worked out once."""
        if key not in self.plans:
            self.plans[key] = make()
        return self.plans[key]

    def layout(self, suite):
        names = tuple(self.record)
        return self.planned(("flat", suite, names), lambda: flat_layout(self.place(), names, "key", suite, self.notice))

    def noted(self, suite, strays):
        if strays:
            self.notice(stray_notice("key", suite, strays))
        return strays

    def nested_positions(self, suite, side, names):
        found = find_fields(self.place(side), names, suite, side, "key")
        others = unread(names, found)
        for name in filter(None, others if side == "input" else []):
            nearest = nearest_name(name, list(suite.input))
            hint = f" (the nearest is {nearest})" if nearest else ""
            raise UsageError(f"{self.place(side)}: {unknown_choice(suite.name + ' field', name, suite.input)}{hint}")
        self.noted(suite, find_strays(others, [*found, *suite.input], suite))
        return found

    def values(self, suite, side):
        if not self.is_nested:
            values = {} if self.is_plain else values_at(self.layout(suite)[side], list(self.record.values()), None)
            return values if any(value == "" or not is_blank(value) for value in values.values()) else None
        given = self.record.get(side)
        if is_empty(given) or is_blank(given):
            return None
        if not isinstance(given, dict):
            raise UsageError(f"{self.place(side)}: expected an object, got {shown(given)}")
        names = tuple(given)
        positions = self.planned((side, suite, names), lambda: self.nested_positions(suite, side, names))
        return values_at(positions, list(given.values()), None)

    def suspects(self, suite):
        if self.is_plain:
            return []
        if self.is_nested:
            names = tuple("" if key in SIDES else key for key in self.record)
            given = tuple(self.values(suite, "input") or ())
            key = ("outer", suite, names, given)
            strays = self.planned(key, lambda: self.noted(suite, find_strays(names, given, suite)))
        else:
            strays = self.layout(suite)["strays"]
        return suspects_at(suite, strays, list(self.record.values()))


def json_rows(name, text, notice, on_hello):
    plans, count, last_line = {}, 0, 0
    for line, record in records(name, text, notice):
        if "hello" in record:
            on_hello(record["hello"], f"{name}, line {line}")
            continue
        count += 1
        # An array may be all on one line.
        yield JsonRow(name, f"{line} (answer {count})" if line == last_line else line, record, plans, notice)
        last_line = line
