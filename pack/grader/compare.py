"""Whether a reply is one of a vector's accepted answers."""

import itertools
import math

from .corpus import rules
from .values import as_list, is_absent, is_integer, is_number, same_value


def list_of_mask(mask, expected):
    """A mask has no order, so the right set takes the order of the list that it is held against."""
    if not is_integer(mask) or not 0 <= mask < 2**53:
        return mask
    bits = [bit for bit in range(53) if int(mask) >> bit & 1]
    return expected if isinstance(expected, list) and sorted(expected) == bits else bits


def clean_output(suite, vector, output, expected):
    """Masks as lists, and PDSCH ports from 0. What cannot be read is left, and so fails."""
    clean, first_port = dict(output), rules()["firstPdschPort"]
    for key, value in output.items():
        if suite.output.get(key, {}).get("isPort") and suite.is_downlink(vector["input"].get("channel")):
            ports = as_list(value)
            if ports and all(is_integer(port) and port >= first_port for port in ports):
                clean[key] = [port - first_port for port in ports]
    for mask, name in suite.masks.items():
        if not is_absent(output.get(mask)) and is_absent(output.get(name)):
            clean[name] = list_of_mask(output[mask], expected.get(name))
    return clean


def agrees(field, expected, actual):
    if expected is None:
        return "ignoredWhereAbsent" in field or is_absent(actual)
    actual = field.get("default", actual) if is_absent(actual) else actual
    if "tolerance" in field and isinstance(expected, list) == isinstance(actual, list) and as_list(actual):
        pairs = itertools.zip_longest(as_list(expected), as_list(actual))
        return all(all(map(is_number, pair)) and abs(pair[0] - pair[1]) <= field["tolerance"] for pair in pairs)
    return same_value(expected, actual)


def energy_of(lists):
    return sum(float(part) * part for parts in lists for part in parts)


def agrees_at_one_gain(expected, actual, pair, names):
    whole = [as_list(expected.get(name)) for name in pair]
    rights, givens = ([as_list(values.get(name)) for name in names] for values in (expected, actual))
    if any(len(right) != len(given) or not all(map(is_number, given)) for right, given in zip(rights, givens)):
        return False
    if not rights[0]:
        return True
    # The ratio of the two RMS values, which no wrong sign can hide in.
    energy = energy_of(rights)
    gain = math.sqrt(energy_of(givens) / energy) if energy else 1
    if gain == 0:
        return False
    mean_power, tolerance = energy_of(whole) / len(rights[0]), rules()["pilotTolerance"]
    for at in range(len(rights[0])):
        power = energy_of(right[at : at + 1] for right in whole)
        error = energy_of([given[at] / gain - right[at]] for right, given in zip(rights, givens))
        if not error <= tolerance**2 * max(power, mean_power):
            return False
    return True


def differing_outputs(suite, vector, expected, output, fields):
    actual = clean_output(suite, vector, output, expected)
    differing = {name for name in fields if not agrees(suite.output[name], expected.get(name), actual.get(name))}
    for pair in suite.pilot_pairs:
        parts = [name for name in pair if name in fields]
        if not any(name in differing and not is_absent(expected.get(name)) for name in parts):
            continue
        differing.difference_update(parts)
        if not agrees_at_one_gain(expected, actual, pair, parts):
            differing.update(
                [name for name in parts if not agrees_at_one_gain(expected, actual, pair, [name])] or parts
            )
    return [name for name in fields if name in differing]


def is_reordered(suite, expected, actual):
    """Whether the DM-RS or PT-RS elements lie at the right places, but are listed in another order."""
    for parts in suite.elements.values():
        names = [parts[part] for part in ("port", "symbol", "subcarrier") if part in parts]
        right, given = (list(zip(*(as_list(each.get(name)) for name in names))) for each in (expected, actual))
        if right != given and sorted(right, key=str) == sorted(given, key=str):
            return True
    return False


def fault_against(suite, vector, answer, reply, fields):
    """The kind of failure and the outputs that differ, or None if the reply is this answer."""
    if "rejected" in answer:
        return None if "rejected" in reply else ("accepted-invalid", [])
    if "rejected" in reply:
        return "rejected-valid", []
    differing = differing_outputs(suite, vector, answer["output"], reply["output"], fields)
    return ("wrong-output", differing) if differing else None


def compare(suite, vector, reply, fields):
    """The fault, and the alternative that passed in place of the vector's own answer. A mixture of two fails."""
    fault = fault_against(suite, vector, vector, reply, fields)
    for alternative in vector.get("alternatives", []) if fault else []:
        if not fault_against(suite, vector, alternative, reply, fields):
            return None, alternative
    return fault, None
