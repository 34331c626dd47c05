"""What a row of a file answers, or a reply of an adapter: one reader for both."""

from .cells import changed_cell, is_blank, is_read_as_number, parse_cell, real_of, retyped, truth_of
from .corpus import rules, suite_named
from .json_rows import DEEPEST_NESTING, REPLY_KEYS
from .row import Row
from .row_vector import may_be_empty
from .values import UsageError, abridge, is_empty, nests_deeper, shown


def says_reserved(value):
    """The tables' own word, in place of an output."""
    if isinstance(value, list):
        return bool(value) and all(map(says_reserved, value))
    return isinstance(value, str) and value.lower() == "reserved"


def mark_text(row, name):
    raw = row.mark(name)
    return None if is_empty(raw) or is_blank(raw) else raw if isinstance(raw, str) else shown(raw, 2000)


def is_set(row, name):
    text = "true" if name == "rejected" and says_reserved(row.mark("output")) else mark_text(row, name)
    try:
        return None if text is None else parse_cell(rules()["flagShape"], text)
    except UsageError as error:
        raise UsageError(f"{name}: {error}") from None


def marked_reply(row):
    error = mark_text(row, "error")
    if error is not None and truth_of(error) is not False:
        end = {"signal": mark_text(row, "signal"), "exitCode": real_of(mark_text(row, "exitCode") or "")}
        return {"error": abridge(error, 2000), **{name: value for name, value in end.items() if value is not None}}
    # A bench with fixed columns fills in the outputs of a rejected row too.
    return next(({name: True} for name in ("unsupported", "rejected") if is_set(row, name)), None)


def is_reserved(row, given):
    """Beside a value, Reserved is a wrong output in JSON, and ambiguous in a cell."""
    filled = {name: says_reserved(raw) for name, raw in given.items() if not is_blank(raw) and not is_empty(raw)}
    if row.is_cells and len(set(filled.values())) > 1:
        name = max(filled, key=filled.get)
        raise UsageError(f'{name}: "Reserved" beside a value; write it for every output, or set rejected')
    return set(filled.values()) == {True}


def is_spelt_exactly(written, given, suite, vector):
    """An adapter may add keys of its own, so other spellings count only if one of them names an output that is due."""
    due = {name for answer in [vector, *vector.get("alternatives", [])] for name in answer.get("output", {})}
    return not any("rejected" in vector or suite.masks.get(name, name) in due for name in given if name not in written)


def output_reply(row, suite, vector, compared):
    """None if the row was left blank. Only the cells in `compared` have to be readable; JSON that is not is wrong."""
    is_accepted, given, written = is_set(row, "rejected") is False, row.values(suite, "output"), row.mark("output")
    if given is None:
        return {"output": {}} if is_accepted else None
    if is_reserved(row, given):
        return {"rejected": True}
    expected, output, is_answered = vector.get("output", {}), {}, not row.is_cells or is_accepted
    if written and is_spelt_exactly(written, given, suite, vector):
        given, output = {name: raw for name, raw in given.items() if name in written}, dict(written)
    for name, raw in given.items():
        field = suite.output.get(name) or {"shape": rules()["maskShape"]}
        # Beside its list a mask is not read, so it may be a column of the user's own.
        if row.is_cells and not is_blank(given.get(suite.masks.get(name))):
            continue
        if is_blank(raw, field["shape"]) and (row.is_cells or raw != ""):
            output[name] = [] if raw is not None and (may_be_empty(field) or expected.get(name) == []) else None
            continue
        is_answered, output[name] = True, raw
        try:
            output[name] = retyped(name, field, field["shape"], raw)
            if row.is_cells and isinstance(expected.get(name), str) and is_read_as_number(output[name], expected[name]):
                raise changed_cell("lostDigitsProblem", output[name])
        except UsageError as error:
            if row.is_cells and suite.masks.get(name, name) in compared:
                raise UsageError(f"{name}: {error}") from None
    # Blank cells are also how some programs write empty lists.
    is_empty_answer = "output" in vector and all(map(is_empty, expected.values()))
    return {"output": output} if is_answered or is_empty_answer else None


def reply_of(row, suite, vector, compared=()):
    """None if it gives no answer. JSON that cannot be read is an error, so that it never counts as a rejection."""
    try:
        return marked_reply(row) or output_reply(row, suite, vector, compared)
    except UsageError as error:
        if row.is_cells:
            raise
        return {"error": f"malformed reply: {error}"}


def no_answer(record):
    return {"error": f"malformed reply: expected output, rejected, unsupported or error, got {shown(record, 120)}"}


def reply_of_unanswered(row, suite):
    """A request or a row of a table is still to be filled in, but a reply is malformed."""
    is_request = not REPLY_KEYS & row.record.keys() if "input" in row.record else row.values(suite, "input")
    return None if row.is_cells or is_request else no_answer(row.record)


def is_left_blank(row, suite):
    """Whether nothing was written into a table's row, though that may mean empty lists."""
    marks = map(row.mark, ("rejected", "unsupported", "error", "grid"))
    return row.is_cells and all(map(is_blank, [*(row.values(suite, "output") or {}).values(), *marks]))


def adapter_reply(body, vector):
    if nests_deeper(body, DEEPEST_NESTING):
        return {"error": f"malformed reply: nested deeper than {DEEPEST_NESTING} levels"}
    return reply_of(Row(body, lambda notice: None), suite_named(vector["suite"]), vector) or no_answer(body)
