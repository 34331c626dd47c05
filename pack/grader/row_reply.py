"""What a row answers."""

from .cells import is_blank, is_read_as_number, looks_like_date, lost_digits, parse_cell, real_of, retyped, truth_of
from .json_rows import says_reserved
from .row_vector import may_be_empty
from .values import UsageError, format_value, is_empty, shown

MASK = {"shape": {"type": "integer", "minimum": 0, "maximum": 2**53 - 1}}


def mark_text(row, name):
    raw = row.mark(name)
    return None if is_empty(raw) or is_blank(raw) else format_value(raw)


def is_set(row, name):
    text = mark_text(row, name)
    try:
        return None if text is None else parse_cell({"type": "boolean"}, text)
    except UsageError as error:
        raise UsageError(f"{row.place(name)}: {error}") from None


def marked_reply(row):
    error = mark_text(row, "error")
    if error is not None and truth_of(error) is not False:
        end = {"signal": mark_text(row, "signal"), "exitCode": real_of(mark_text(row, "exitCode") or "")}
        return {"error": error, **{name: value for name, value in end.items() if value is not None}}
    # A bench with fixed columns fills in the outputs of a rejected row too.
    return next(({name: True} for name in ("unsupported", "rejected") if is_set(row, name)), None)


def is_reserved(row, given):
    reserved = [name for name, raw in given.items() if says_reserved(raw)]
    for name, raw in given.items() if reserved else []:
        if name not in reserved and not is_blank(raw) and not is_empty(raw):
            raise UsageError(
                f'{row.place(reserved[0])}: "Reserved" beside {shown(raw)} for {name}; '
                "write it for every output, or set rejected"
            )
    return bool(reserved)


def output_value(row, name, field, raw, expected):
    """Text that is no value stops the job if it stood in a cell, and is a wrong answer if it stood in JSON."""
    shape = dict(field["shape"], items={"type": "number"}) if field.get("isPilot") else field["shape"]
    try:
        value = retyped(name, field, shape, raw)
        if row.is_cells and isinstance(expected, str) and is_read_as_number(str(value), expected):
            raise lost_digits(str(value))
        return value
    except UsageError as error:
        if row.is_cells or looks_like_date(str(raw)):
            raise UsageError(f"{row.place(name)}: {error}") from None
        return raw


def output_reply(row, suite, vector, compared):
    """None if the row was left blank. Only the outputs in `compared` have to be readable."""
    is_accepted, given = is_set(row, "rejected") is False, row.values(suite, "output")
    if given is None:
        return {"output": {}} if is_accepted else None
    if is_reserved(row, given):
        return {"rejected": True}
    expected, output, is_answered = vector.get("output", {}), {}, not row.is_cells or is_accepted
    for name, raw in given.items():
        field = suite.output.get(name, MASK)
        # Beside its list a mask is not read, so it may be a column of the user's own.
        if field is MASK and not is_blank(given.get(suite.masks[name])):
            continue
        if is_blank(raw, field["shape"]) and (row.is_cells or raw != ""):
            if raw is None:
                output[name] = None
            elif may_be_empty(field) or expected.get(name) == []:
                output[name] = []
            continue
        is_answered = True
        try:
            output[name] = output_value(row, name, field, raw, expected.get(name))
        except UsageError:
            if suite.masks.get(name, name) in compared:
                raise
    # Blank cells are also how some programs write empty lists.
    is_empty_answer = "output" in vector and all(map(is_empty, expected.values()))
    return {"output": output} if is_answered or is_empty_answer else None
