"""Which column or key holds which field, however it is spelt."""

import collections
import functools
import re

from .cells import is_blank
from .corpus import rules
from .values import UsageError, abridge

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


def spread_columns(place, names, keys):
    """The positions of `ports_0`, `ports_1` and so on."""
    matches = (re.fullmatch(r"(?a)(.*\D)(\d{1,5})", name_key(name)) for name in names)
    items = sorted((int(found[2]), at) for at, found in enumerate(matches) if found and found[1] in keys)
    for order, (index, at) in enumerate(items):
        if index != min(items[0][0], 1) + order:
            raise UsageError(
                f"{place}: number the columns of a list from 0 or 1 with no gap or repeat, got {names[at]}"
            )
    return [at for _, at in items]


def find_fields(place, names, suite, side, noun):
    """By field, its position among the names; for a list that is spread over several, their positions."""
    spellings = {field: (name_key(field), side + name_key(field)) for field in suite.names(side)}
    found, others = {}, list(names)
    for at, name in enumerate(names):
        field = next((field for field, keys in spellings.items() if name_key(name) in keys), None)
        if field in found:
            raise UsageError(f"{place}: {noun}s {found[field] + 1} and {at + 1} are both {field}")
        if field:
            found[field], others[at] = at, ""
    for field, about in getattr(suite, side).items():
        if about["shape"]["type"] == "array" and field not in found:
            found[field] = spread_columns(place, others, spellings[field])
    return {field: found[field] for field in spellings if found.get(field, []) != []}


def unread(names, *used):
    """The names, with those that were read made blank."""
    read = {at for found in used for each in found.values() for at in (each if isinstance(each, list) else [each])}
    return ["" if at in read else name for at, name in enumerate(names)]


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


def stray_notice(noun, suite, strays):
    names = (f"{name} ({nearest}?)" if nearest not in (None, name) else name for _, name, nearest in strays)
    return f"Ignored {noun}s that are not fields of {suite.name}: {abridge(', '.join(names), 200)}."


def flat_layout(place, names, noun, suite, notice):
    """How a CSV header, or the keys of a flat JSON record, are read for one suite."""
    layout = {side: find_fields(place, names, suite, side, noun) for side in ("input", "output")}
    strays = find_strays(unread(names, *layout.values()), [*layout["input"], *layout["output"]], suite)
    if strays:
        notice(stray_notice(noun, suite, strays))
    return dict(layout, strays=strays)


def suspects_at(suite, strays, cells):
    """The strays that may be meant for inputs, each with what the row holds there."""
    return [
        (stray, cells[stray.at]) for stray in strays if stray.nearest in suite.input and not is_blank(cells[stray.at])
    ]


def values_at(positions, cells, blank):
    values = {}
    for field, at in positions.items():
        if isinstance(at, list):
            items = [cells[each] for each in at]
            while items and is_blank(items[-1]):
                items.pop()
            values[field] = items or blank
        else:
            values[field] = cells[at]
    return values
