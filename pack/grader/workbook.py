"""The sheets of an .xlsx workbook as CSV text, in which line n is row n."""

import csv
import datetime
import io
import re
import zipfile
import zlib
from xml.etree import ElementTree

from .cells import REAL, match
from .corpus import rules
from .values import UsageError

LARGEST_UNPACKED = 64 << 20
MOST_CELLS = 20000000
BUILT_IN_DATES = {*range(14, 23), *range(27, 37), *range(45, 48), *range(50, 59)}
FIRST_DAY = datetime.date(1899, 12, 30)


def text_of(element):
    """A phonetic hint (rPh) is no part of it."""
    return "".join(each.text or "" for each in [*element.findall("t"), *element.findall("r/t")])


def date_styles(styles):
    codes = {int(each.get("numFmtId")): each.get("formatCode", "") for each in styles.iter("numFmt")}
    bare = {key: re.sub(r'"[^"]*"|\[[^]]*]|\\.', "", code[:255]) for key, code in codes.items()}
    dates = {key for key, code in bare.items() if re.search("(?i)[dmyh]", code)}
    formats = [int(each.get("numFmtId", 0)) for each in styles.findall("cellXfs/*")]
    return {str(at) for at, key in enumerate(formats) if key in dates | BUILT_IN_DATES}


def cell_text(cell, strings, dates):
    kind, value = cell.get("t", "n"), cell.findtext("v")
    if kind == "inlineStr" and cell.find("is") is not None:
        return text_of(cell.find("is"))
    # Only a formula that gives text may have an empty value.
    if kind == "e" or (cell.find("f") is not None and (value is None if kind == "str" else not value)):
        why = "gives an error" if kind == "e" else "has no saved value; open the workbook and save it"
        return f"{rules()['unreadableMark']}cell {cell.get('r', 'without a name')}: the formula there {why}"
    if kind == "s" and value:
        return strings[int(value)]
    if kind == "n" and match(REAL, value or ""):
        if cell.get("s", "0") in dates:
            return str(FIRST_DAY + datetime.timedelta(min(max(float(value), 0), 2900000)))
        # A spreadsheet shows 15 digits, so its user sees 476.99999999999994 as 477.
        return value if match(r"-?\d+", value) else f"{float(value):.15g}"
    return {"b": {"0": "false", "1": "true"}.get(value, value), "d": (value or "")[:10]}.get(kind, value) or ""


def column_of(reference):
    return sum((ord(each) - 64) * 26**at for at, each in enumerate(reversed(re.match("[A-Z]{0,9}", reference)[0])))


def sheet_text(sheet, strings, dates):
    rows, line = {}, 0
    for row in sheet.iter("row"):
        line, column = int(row.get("r", line + 1)), 0
        for cell in row.findall("c"):
            column = column_of(cell.get("r", "")) or column + 1
            text = re.sub("[\r\n]+", " ", cell_text(cell, strings, dates)).strip()
            if text:
                rows.setdefault(line, {})[column] = text
    height, width = max(rows, default=0), max(map(max, rows.values()), default=0)
    if height * width > MOST_CELLS:
        raise ValueError("it has too many cells")
    # Only the first of merged cells holds their value. The rows below must not be read as blank, and take a default.
    for cells in (each.get("ref", "") for each in sheet.iter("mergeCell") if ":" in each.get("ref", "")):
        (top, bottom), (left, right) = map(int, re.findall(r"\d+", cells)), map(column_of, cells.split(":"))
        first = rows.get(top, {}).get(left)
        problem = f"{rules()['unreadableMark']}cells {cells}: they are merged across rows; give each row its own value"
        # What starts in the first row is a title, or a name in a header of several rows.
        covered = {left: first} if top == 1 else dict.fromkeys(range(left, min(right, width) + 1), problem)
        for line in filter(rows.get, range(top + 1, min(bottom, height) + 1) if first else []):
            rows[line].update(covered)
    output = io.StringIO()
    lines = ([rows.get(line + 1, {}).get(column + 1, "") for column in range(width)] for line in range(height))
    csv.writer(output, lineterminator="\n").writerows(lines)
    return output.getvalue()


def sheets_in(archive):
    def part(name, is_needed=True):
        """With no namespace in its tags."""
        root = ElementTree.fromstring(archive.read(name) if is_needed or name in archive.namelist() else "<none/>")
        for each in root.iter():
            each.tag = each.tag.rpartition("}")[2]
        return root

    if sum(each.file_size for each in archive.infolist()) > LARGEST_UNPACKED:
        raise ValueError(f"it unpacks to more than {LARGEST_UNPACKED >> 20} MB")
    strings = list(map(text_of, part("xl/sharedStrings.xml", False).iter("si")))
    dates, entries = date_styles(part("xl/styles.xml", False)), part("xl/workbook.xml").iter("sheet")
    targets = {each.get("Id"): each.get("Target") for each in part("xl/_rels/workbook.xml.rels")}
    for entry in entries:
        target = targets[{key.rpartition("}")[2]: value for key, value in entry.items()}["id"]]
        sheet = part(target[1:] if target.startswith("/") else "xl/" + target)
        yield entry.get("name", ""), sheet_text(sheet, strings, dates), entry.get("state", "visible") != "visible"


def read_workbook(content, name):
    """The name and the text of each sheet that holds anything, and whether it is hidden."""
    damage = (zipfile.BadZipFile, zlib.error, SyntaxError, LookupError, ValueError, OverflowError, RuntimeError)
    try:
        return [sheet for sheet in sheets_in(zipfile.ZipFile(io.BytesIO(content))) if sheet[1]]
    except damage as error:
        raise UsageError(f"{name} cannot be read as an .xlsx workbook: {error}; save it as CSV") from None
