"""Which column or key holds which field, however it is spelt."""

import collections
import functools
import re

from .cells import is_blank
from .corpus import rules
from .values import UsageError, as_list

# A name that is not read, and the field that it may be meant for.
Stray = collections.namedtuple("Stray", "at name nearest")

SHORTEST_KEY = 4


@functools.lru_cache(maxsize=4096)
def name_key(name):
    """`DMRS type`, `dmrs_type` and `dmrsType` are one name."""
    return re.sub(r"[\W_]", "", name.lower())


@functools.lru_cache(maxsize=4096)
def mark_named(name):
    return next((mark for mark in rules()["marks"] if name_key(mark) == name_key(name)), None)


def distance(left, right):
    above = list(range(len(right) + 1))
    for row, one in enumerate(left, 1):
        costs = [row]
        for column, other in enumerate(right):
            costs.append(min(above[column + 1] + 1, costs[-1] + 1, above[column] + (one != other)))
        above = costs
    return above[-1]


def misspelt_name(name, choices):
    key = name_key(name)

    def is_slip(choice):
        if len(choice) < SHORTEST_KEY or len(key) >= 2 * len(choice):
            return False
        edits = distance(key, choice)
        return edits <= 1 or (edits == 2 and (len(choice) >= 8 or sorted(key) == sorted(choice)))

    return next((choice for choice in choices if is_slip(name_key(choice))), None)


def nearest_name(name, choices):
    """The choice that the name misspells, spells out or cuts short."""
    key = name_key(name)

    def overlaps(choice):
        return min(len(key), len(choice)) > SHORTEST_KEY and (key in choice or choice in key)

    near = [choice for choice in choices if overlaps(name_key(choice))]
    return misspelt_name(name, choices) or min(near, key=lambda choice: abs(len(choice) - len(key)), default=None)


def spread_columns(names, keys):
    """The positions of `ports_0`, `ports_1` and so on."""
    matches = (re.fullmatch(r"(?a)(.*\D)(\d{1,5})", name_key(name)) for name in names)
    items = sorted((int(found[2]), at) for at, found in enumerate(matches) if found and found[1] in keys)
    for order, (index, at) in enumerate(items):
        if index != min(items[0][0], 1) + order:
            raise UsageError(f"number the columns of a list from 0 or 1 with no gap or repeat, got {names[at]}")
    return [at for _, at in items]


def with_sides(names, suite):
    """Of two names that are both an input and an output, the first is the input; so is one beside other inputs."""
    keys, inputs, outputs = (list(map(name_key, each)) for each in (names, suite.input, suite.output))
    has_inputs = any(key not in outputs and re.sub("^input", "", key) in inputs for key in keys)
    for at, key in enumerate(keys):
        is_first = key not in keys[:at] and "input" + key not in keys
        side = "input." if is_first and (has_inputs or keys.count(key) > 1 or "output" + key in keys) else "output."
        yield side + names[at] if key in inputs and key in outputs else names[at]


def find_fields(names, suite, side):
    """By field, its position among the names; for a list that is spread over several, their positions."""
    spellings, found = {field: (name_key(field), side + name_key(field)) for field in suite.names(side)}, {}
    others = ["" if any(name_key(name) in keys for keys in spellings.values()) else name for name in names]
    for field, keys in spellings.items():
        places = [at for at, name in enumerate(names) if name_key(name) in keys]
        if len(places) > 1:
            raise UsageError(f"{names[places[0]]} and {names[places[1]]} are both {field}")
        is_list = "items" in getattr(suite, side).get(field, {}).get("shape", {})
        found[field] = places[0] if places else spread_columns(others, keys) if is_list else []
    return {field: at for field, at in found.items() if at != []}


def find_strays(names, given, suite):
    present = {*given, *map(mark_named, names)}
    inputs, outputs, marks = (
        [choice for choice in choices if choice not in present]
        for choices in (suite.input, suite.names("output"), ["rejected", "unsupported"])
    )
    strays = []
    for at, name in enumerate(names):
        key = name_key(name)
        if name and not mark_named(name) and key not in rules()["bystanders"]:
            by_tag = next((field for field in inputs if len(key) > 1 and suite.input[field].get("tag") == key), None)
            strays.append(Stray(at, name, nearest_name(name, inputs + outputs) or by_tag or misspelt_name(name, marks)))
    return strays


@functools.lru_cache(maxsize=1024)
def layout_of(names, suite, sides, given, is_cells):
    """By side, where its fields are among the names. Then the names that are not read, and the strays among those."""
    positions, names = {}, list(with_sides(names, suite)) if len(sides) > 1 else names
    for side in sides:
        try:
            positions[side] = find_fields(names, suite, side)
        except UsageError:
            if is_cells or side == "input":
                raise
            # An adapter may have keys of its own, such as `k2`. Then only exact names are read.
            positions[side] = {name: at for at, name in enumerate(names) if name in suite.names(side)}
    read = {at for found in positions.values() for each in found.values() for at in as_list(each)}
    unread = ["" if at in read else name for at, name in enumerate(names)]
    return positions, unread, find_strays(unread, set(given).union(*positions.values()), suite)


def value_at(at, cells, blank):
    """Shorter lists leave their last columns blank."""
    if not isinstance(at, list):
        return cells[at]
    items = [cells[each] for each in at]
    while items and is_blank(items[-1]):
        items.pop()
    return items or blank
