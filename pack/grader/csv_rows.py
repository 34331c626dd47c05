"""The rows of a CSV file as a person saved it."""

import csv
import re

from .corpus import rules
from .names import flat_layout, mark_named, name_key, suspects_at, values_at
from .values import UsageError

HEADER_SEARCH_LINES = 50


class NoHeader(UsageError):
    pass


class Columns:
    def __init__(self, name, line, header, notice):
        self.name, self.header, self.notice = name, header, notice
        self.place = f"{name}, line {line}"
        self.layouts, self.marks = {}, {}
        for at, mark in enumerate(map(mark_named, header)):
            if mark in self.marks:
                raise UsageError(f"{self.place}: columns {self.marks[mark] + 1} and {at + 1} are both {mark}")
            if mark:
                self.marks[mark] = at

    def layout(self, suite):
        if suite not in self.layouts:
            self.layouts[suite] = flat_layout(self.place, self.header, "column", suite, self.notice)
        return self.layouts[suite]


class CsvRow:
    is_cells = True

    def __init__(self, columns, line, cells):
        self.columns, self.line, self.cells = columns, line, cells
        self.location = f"{columns.name}:{line}"

    def place(self, field=None):
        return f"{self.columns.name}, line {self.line}" + (f", column {field}" if field else "")

    def mark(self, name):
        return self.cells[self.columns.marks[name]] if name in self.columns.marks else None

    def values(self, suite, side):
        return values_at(self.columns.layout(suite)[side], self.cells, "") or None

    def suspects(self, suite):
        return suspects_at(suite, self.columns.layout(suite)["strays"], self.cells)


def records(lines, delimiter):
    """Each record with the index of its first line. A quoted cell that is never closed gives None."""
    # The csv module would take an open quote to the end of the file in silence, and this line with it.
    reader = csv.reader([*(line + "\n" for line in lines), "end"], delimiter=delimiter, skipinitialspace=True)
    at = 0
    for record in reader:
        if at < len(lines):
            yield at, [cell.strip() for cell in record] if reader.line_num <= len(lines) else None
        at = reader.line_num


def find_header(name, lines, suites):
    """The first line with the most names of fields: its index, its delimiter and its cells."""
    keys = {name_key(mark) for mark in rules()["marks"]}
    for side in ("input", "output"):
        keys.update(start + name_key(field) for suite in suites for field in suite.names(side) for start in ("", side))
    stated = re.match(r'(?i)"?sep=(.)', lines[0])
    best, most = None, 0
    for at, line in enumerate(lines[:HEADER_SEARCH_LINES]):
        for delimiter in stated[1] if stated else ",;\t|":
            cells = next(records([line], delimiter))[1] or []
            count = sum(name_key(cell) in keys for cell in cells)
            if count > most:
                best, most = (at, delimiter, cells), count
    if not best:
        raise NoHeader(
            f"{name}: expected JSON, or CSV with a header row that names id or a suite's fields, and rejected"
        )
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
    header_at, delimiter, header = find_header(name, lines, suites)
    columns, first = Columns(name, header_at + 1, header, notice), None
    for at, record in records(lines[header_at + 1 :], delimiter):
        line = header_at + at + 2
        if record is None:
            raise UsageError(f"{name}, line {line}: a quoted cell is not closed")
        # Files that were joined repeat their header.
        if not any(record) or record[: len(header)] == header:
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
        yield CsvRow(columns, line, cells)
