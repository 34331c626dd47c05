"""The rows of a CSV file as a person saved it."""

import csv
import re
from itertools import zip_longest

from .cells import match
from .corpus import rules
from .names import mark_named, name_key
from .row import SIDES, Row
from .values import UsageError

HEADER_SEARCH_LINES = 50


class NoHeader(UsageError):
    pass


def looks_like_row(cells):
    """Whether cells outside the table, or the pieces of one cell, are probably a row of it."""
    filled = list(filter(None, map(str.strip, cells)))
    values = sum(bool(match(rules()["valuePattern"], cell)) for cell in filled)
    return any(re.match(rules()["idPattern"], cell) for cell in filled) or (values >= 3 and 2 * values > len(filled))


def swallows_rows(cell, delimiter):
    """Two stray quotes, such as ditto marks, make one cell of the rows between them. A long list may span lines too."""
    is_suspect = "\n" in cell and delimiter in cell and not match(rules()["listPattern"], cell)
    return is_suspect and looks_like_row(cell.replace("\n", delimiter).split(delimiter))


def records(lines, delimiter):
    """Each record with the index of its first line, and what is wrong with its quotes."""
    # The csv module would take an open quote to the end of the file in silence, and this line with it.
    reader = csv.reader([*(line + "\n" for line in lines), "end"], delimiter=delimiter, skipinitialspace=True)
    at = 0
    for record in reader:
        if at < len(lines):
            problem = any(swallows_rows(cell, delimiter) for cell in record) and rules()["swallowedRowsProblem"]
            is_closed = reader.line_num <= len(lines)
            yield (at, list(map(str.strip, record)), problem) if is_closed else (at, [], "a quoted cell is not closed")
        at = reader.line_num


def find_header(name, lines, keys):
    """The first line with the most names of fields: its index, its delimiter and its cells."""
    stated = re.match(r'(?i)"?sep=(.)', lines[0])
    best, most = None, 0
    for at, line in enumerate(lines[:HEADER_SEARCH_LINES]):
        for delimiter in stated[1] if stated else ",;\t|":
            cells = next(records([line], delimiter))[1]
            count = sum(name_key(cell) in keys for cell in cells)
            if count > most:
                best, most = (at, delimiter, tuple(cells)), count
    if not best:
        raise NoHeader(
            f"{name}: expected JSON, or CSV with a header row that names id or a suite's fields, and rejected"
        )
    for at, line in enumerate(lines[: best[0]]):
        if looks_like_row(next(records([line], best[1]))[1]):
            raise UsageError(f"{name}, line {at + 1}: this looks like a row of answers; move it below the header")
    return best


def join_bracketed(cells):
    """Puts {0,1} back together where it was written without quotes."""
    joined = []
    for cell in cells:
        if joined and re.fullmatch(r"[\[{(][-+\d\s,;]*", joined[-1]):
            joined[-1] += "," + cell
        else:
            joined.append(cell)
    return joined


def csv_rows(name, text, suites, notice):
    csv.field_size_limit(max(len(text) + 8, 131072))
    lines = text.split("\n")
    fields = [start + name for side in SIDES for each in suites for name in each.names(side) for start in ("", side)]
    keys, unreadable, first = set(map(name_key, fields + rules()["marks"])), rules()["unreadableMark"], None
    header_at, delimiter, header = find_header(name, lines, keys)
    marks = list(map(mark_named, header))
    for column, mark in zip(header, marks):
        if column.startswith(unreadable) or (mark and marks.count(mark) > 1):
            raise UsageError(f"{name}, line {header_at + 1}: " + (f"two columns are {mark}" if mark else column[1:]))
    for at, record, problem in records(lines[header_at + 1 :], delimiter):
        line = header_at + at + 2
        if problem:
            raise UsageError(f"{name}, line {line}: {problem}")
        # A formula in a column of notes may be filled down past the last row. Joined files repeat their header.
        named = zip_longest(header, record, fillvalue="")
        is_used = any(cell and (cell[0] != unreadable or name_key(column) in keys) for column, cell in named)
        if not is_used or tuple(record[: len(header)]) == header:
            continue
        cells = join_bracketed(record) if len(record) > len(header) else record
        cells += [""] * (len(header) - len(cells))
        first = first or (len(cells), line)
        # A list without quotes shifts the cells after it. Only a delimiter that ends every row is harmless.
        if len(cells) != first[0] or any(cells[len(header) :]):
            width, wider = max(first, (len(cells), line))
            raise UsageError(
                f"{name}, line {wider}: {width} cells under a header of {len(header)}; "
                "put a list in quotes, or write it as [0 1]"
            )
        yield name, line, Row(dict(zip(marks, cells)), notice, header, *cells)
