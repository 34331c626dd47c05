"""The vector that a row answers."""

import os
import re

from .cells import input_value, is_blank
from .corpus import is_suite_name, manifest
from .values import UsageError, fits, format_value, is_empty, same_value, shown, unknown_choice


def id_of(row):
    """A column of the user's own may be called `id` too."""
    given = row.mark("id")
    return given if isinstance(given, str) and is_suite_name(given.split("/")[0]) else None


def suite_of(row, path, suites, are_named):
    """None for a row of a suite that --suite leaves out."""
    name = id_of(row).split("/")[0] if id_of(row) else row.mark("suite")
    if isinstance(name, str) and not is_blank(name) and (is_suite_name(name) or not row.is_cells or not are_named):
        if name in suites or (are_named and is_suite_name(name)):
            return suites.get(name)
        names = [entry["name"] for entry in manifest()["suites"]]
        raise unknown_choice(manifest()["release"] + " suite", name, names)
    if len(suites) == 1:
        return next(iter(suites.values()))
    of_file = list(filter(is_suite_name, re.split("[^0-9A-Za-z-]", os.path.basename(path))))
    if len(of_file) == 1 and (of_file[0] in suites or are_named):
        return suites.get(of_file[0])
    raise UsageError(f"neither the row nor the file's name says the suite; give one --suite, from {', '.join(suites)}")


def may_be_empty(field):
    return field["shape"].get("minItems") == 0 and not field.get("optional")


def given_input(row, suite):
    given, found, empty_lists = row.values(suite, "input") or {}, {}, {}
    for name, raw in given.items():
        field = suite.input[name]
        if is_blank(raw, field["shape"]):
            if isinstance(raw, str) and may_be_empty(field):
                empty_lists[name] = field.get("default", [])
        elif not is_empty(raw) or fits(field["shape"], raw):
            try:
                found[name] = input_value(suite, name, given)
            except UsageError as error:
                raise UsageError(f"{name}: {error}") from None
    return found and dict(found, **empty_lists)


def misread_problem(stray):
    if stray.name == stray.nearest:
        return UsageError(f'{stray.name} is outside "input"; move it inside')
    return UsageError(
        f"unknown name {shown(stray.name, 80)}; the nearest field is {stray.nearest}. "
        "Rename it to that or, if it is your own, to a clearly different name"
    )


def require_complete(suite, given, suspects):
    if not given:
        raise UsageError(f"expected the inputs of {suite.name}, or an id of requests/")
    for name, field in suite.input.items():
        if name in given or field.get("optional") or "default" in field:
            continue
        for stray, _ in suspects:
            if stray.nearest == name:
                raise misread_problem(stray)
        raise UsageError(f"{name}: the input is missing; expected {field['shape']['described']}")


def require_no_misread(suite, vector, suspects):
    """A name close to an input stops the job, unless the pack shows that reading it would change nothing."""
    changed = dict(vector["input"])
    for stray, value in suspects:
        try:
            changed[stray.nearest] = input_value(suite, stray.nearest, {**changed, stray.nearest: value})
        except UsageError:
            continue
        other = suite.vectors.get(suite.id_of(changed))
        if not other or other.get("output") != vector.get("output"):
            raise misread_problem(stray)


def require_same_input(vector, given):
    for name, value in given.items():
        own = vector["input"].get(name)
        if not same_value(value, own):
            says = "that it is absent" if own is None else format_value(own)
            raise UsageError(
                f"{name}: the row says {format_value(value)}, but the id {vector['id']} says {says}; "
                "correct or clear the id"
            )


def vector_of(row, suite):
    """None for an input outside the pack, which only the reference model can answer."""
    stated, given, suspects = id_of(row), given_input(row, suite), row.suspects(suite)
    if not stated:
        require_complete(suite, given, suspects)
    vector = suite.vectors.get(stated or suite.id_of(given))
    if not vector:
        return None
    if stated:
        require_same_input(vector, given)
    else:
        require_no_misread(suite, vector, suspects)
    return vector
