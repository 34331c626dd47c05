"""The reply of a row that names a resource grid."""

import os
import re

from .compare import differing_outputs
from .grid_cells import element_lists
from .grid_file import grid_readers
from .row_reply import mark_text, output_reply
from .values import UsageError, is_absent

NO_PILOTS = (
    "A grid cannot show that pilots are absent, since data may be there. Rows whose right answer may have none are "
    "counted as unsupported; answer them with empty lists."
)


def read_reply(suite, vector, readers, others, fields):
    """Data hides where the pilots are, so the grid is read once for each answer that passes.

    If none does, the failure or the wrong shape is that of the vector's own answer. None if a grid cannot tell.
    """
    attempts = [] if "output" in vector else [{"output": others}]
    outputs = [each["output"] for each in [vector, *vector.get("alternatives", [])] if "output" in each]
    visible = [each for each in outputs if any(name in others or not is_absent(each.get(name)) for name in fields)]
    for expected in visible:
        for reader in readers:
            try:
                output = {**others, **element_lists(suite, vector["input"], expected, reader)}
            except UsageError as error:
                attempts.append(error)
                continue
            if not differing_outputs(suite, vector, expected, output, fields):
                return {"output": output}
            attempts.append({"output": output})
    if attempts and isinstance(attempts[0], UsageError):
        raise attempts[0]
    return attempts[0] if len(visible) == len(outputs) else None


def grid_answer(row, suite, vector, compared, file, notice):
    """The reply and the outputs that it can be held to. None if the row has no grid, or a `grid` of the user's own."""
    name = mark_text(row, "grid")
    if name is None:
        return None
    if not {"subcarrier", "symbol"} <= set(suite.elements["dmrs"]):
        return notice(f"Ignored grid where the suite is {suite.name}, which has no resource elements.")
    on_grid = [field for parts in suite.elements.values() for field in parts.values()]
    given = (output_reply(row, suite, vector, compared) or {}).get("output", {})
    others = {field: value for field, value in given.items() if not is_absent(value)}
    if any(field in others for field in on_grid):
        return notice("Ignored grid where the row gives the elements as lists.")
    path = os.path.join(os.path.dirname(file), name.replace("\\", "/"))
    if not isinstance(row.mark("grid"), str) or not (re.search(r"[./\\]", name) or os.path.exists(path)):
        return notice("Ignored grid where it names no file.")
    answered = on_grid + [suite.masks.get(field, field) for field in others]
    fields = [field for field in compared if field in answered]
    if not fields:
        raise UsageError(f"{row.place('grid')}: --fields leaves nothing to compare: a grid gives {', '.join(on_grid)}")
    try:
        reply = read_reply(suite, vector, grid_readers(path, mark_text(row, "gridType")), others, fields)
    except UsageError as error:
        raise UsageError(f"{row.place('grid')}: {path}: {error}") from None
    if not reply:
        notice(NO_PILOTS)
    return reply or {"unsupported": True}, fields
