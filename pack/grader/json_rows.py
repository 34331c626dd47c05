"""The rows of JSON Lines, of a JSON array or of pretty-printed JSON."""

import json
import re

from .names import mark_named, name_key
from .row import SIDES, Row
from .values import UsageError, is_empty, nests_deeper, shown

DEEPEST_NESTING = 32
REPLY_KEYS = {"output", "rejected", "unsupported", "error"}
BETWEEN = re.compile(r"[\s,\x00-\x20]*")


def decoder_of(to_object):
    def constant(word):
        """Python's json module writes a bare NaN for an empty cell of a table. It is read as null."""
        if word != "NaN":
            raise ValueError(f"{word} is no JSON value")

    return json.JSONDecoder(object_pairs_hook=to_object, parse_constant=constant)


def with_standard_keys(parsed):
    """`Rejected` is `rejected`. Of several spellings the exact one is read, or else the last."""
    names = (mark_named(key) or (name_key(key) if name_key(key) in SIDES else key) for key in parsed)
    return {name: parsed.get(name, value) for name, value in zip(names, parsed.values())}


def records(name, text, notice):
    """Each object, with the line that it starts on."""

    def to_object(pairs):
        found = dict(pairs)
        if len(found) < len(pairs):
            notice(f"A key is given twice in one object of {name}; the last one is read.")
        return found

    decoder = decoder_of(to_object)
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


def json_rows(name, text, notice, on_hello):
    count, last_line = 0, 0
    for line, parsed in records(name, text, notice):
        if "hello" in parsed and is_empty(parsed.get("id")):
            on_hello(parsed["hello"], f"{name}, line {line}")
            continue
        count, record = count + 1, with_standard_keys(parsed)
        if len(record) < len(parsed):
            notice("A key is given in two spellings in one object; the exact one is read, or else the last.")
        # An array may be all on one line.
        yield name, f"{line} (answer {count})" if line == last_line else line, Row(record, notice)
        last_line = line
