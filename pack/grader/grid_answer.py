"""The reply of a row that names a resource grid."""

import os
import re

from .cells import is_blank
from .compare import differing_outputs
from .corpus import rules
from .grid_cells import element_lists, layout_of
from .grid_file import grid_readers
from .row_reply import mark_text
from .values import UsageError, is_absent


def best_output(suite, vector, expected, readers, others, fields):
    """Whether a reading of the file passes, and its output or else that of the one with the fewest wrong cells."""
    layout, attempts = layout_of(suite, vector["input"], expected), []
    for reader in readers:
        try:
            grids = reader(layout[-1])
        except UsageError as error:
            # A file that does not fit its likelier type is probably cut short. It is refused, unless another passes.
            grids, attempts = [], attempts or [(-1, error)]
        for grid in grids:
            lists, wrong = element_lists(suite, layout, grid, fields)
            # A list that the row gives too must be right in both.
            is_wrong = lists.keys() & differing_outputs(suite, vector, expected, lists, fields)
            output = {**others, **lists} if is_wrong else {**lists, **others}
            if not differing_outputs(suite, vector, expected, output, fields):
                return True, output
            attempts.append((wrong, output))
    return False, min(attempts, key=lambda attempt: attempt[0])[1]


def read_reply(suite, vector, readers, others, fields, judged):
    """Data hides where the pilots are, so the grid is read once for each answer that passes.

    If none does, the failure or the wrong shape is that of the vector's own answer. None if a grid cannot tell.
    """
    attempts = [] if "output" in vector else [others]
    outputs = [each["output"] for each in [vector, *vector.get("alternatives", [])] if "output" in each]
    visible = [each for each in outputs if any(name in others or not is_absent(each.get(name)) for name in fields)]
    for expected in visible:
        passes, output = best_output(suite, vector, expected, readers, others, judged)
        if passes:
            return {"output": output}
        attempts.append(output)
    if attempts and isinstance(attempts[0], UsageError):
        raise attempts[0]
    return {"output": attempts[0]} if len(visible) == len(outputs) else None


def grid_answer(row, suite, vector, given, grader, file):
    """The reply and the outputs that it can be held to. None if the row has no grid, or a `grid` of the user's own."""
    name, notice, computed = mark_text(row, "grid"), grader.notice, grader.fields[suite.name]
    if name is None:
        return None
    if not {"subcarrier", "symbol"} <= set(suite.elements["dmrs"]):
        return notice(f"Ignored grid where the suite is {suite.name}, which has no resource elements.")
    on_grid = [field for parts in suite.elements.values() for field in parts.values()]
    # An empty list is an output. Null, a blank cell and [] for a number are not.
    lists = [key for key, field in suite.output.items() if "items" in field["shape"]]
    others = {
        key: given["output"][key]
        for key, raw in (row.values(suite, "output") or {}).items()
        if not is_blank(raw) and key in given["output"] and (raw != [] or key in lists)
    }
    due = set(suite.elements["dmrs"].values()) & set(computed) or set(on_grid) & set(computed)
    if due <= others.keys() and not all(is_absent(others.get(field)) for field in on_grid):
        return notice("Ignored grid where the row gives the elements as lists.")
    path = os.path.join(os.path.dirname(file), name.replace("\\", "/"))
    if not isinstance(row.mark("grid"), str) or not (re.search(r"[./\\]", name) or os.path.exists(path)):
        return notice("Ignored grid where it names no file.")
    answered = on_grid + [suite.masks.get(field, field) for field in others]
    fields = [field for field in grader.chosen_fields[suite.name] if field in answered]
    judged = [field for field in fields if field in computed]
    if not fields:
        raise UsageError(f"grid: --fields leaves nothing to compare: a grid gives {', '.join(on_grid)}")
    try:
        reply = read_reply(suite, vector, grid_readers(path, mark_text(row, "gridType")), others, fields, judged)
    except UsageError as error:
        raise UsageError(f"grid: {path}: {error}") from None
    if not reply:
        notice(rules()["absentPilotsNotice"])
    return reply or {"unsupported": True}, judged
