"""The sheets of an .xlsx workbook as CSV text, in which line n is row n."""

import csv
import datetime
import io
import re
import zipfile
import zlib
from xml.etree import ElementTree

from .values import UsageError

LARGEST_UNPACKED = 64 << 20
MOST_CELLS = 20000000
BUILT_IN_DATES = {*range(14, 23), *range(27, 37), *range(45, 48), *range(50, 59)}
FIRST_DAY = datetime.date(1899, 12, 30)


def named(element, tag):
    """Those below it with this tag, in any namespace."""
    return [each for each in element.iter() if each.tag.rpartition("}")[2] == tag]


def text_of(element):
    readings = [text for hint in named(element, "rPh") for text in hint]
    return "".join(each.text or "" for each in named(element, "t") if each not in readings)


def date_styles(styles):
    codes = {int(each.get("numFmtId")): each.get("formatCode", "") for each in named(styles, "numFmt")}
    dates = {key for key, code in codes.items() if re.search("(?i)[dmyh]", re.sub(r'"[^"]*"|\[[^]]*]|\\.', "", code))}
    formats = [int(each.get("numFmtId", 0)) for group in named(styles, "cellXfs") for each in group]
    return {str(at) for at, key in enumerate(formats) if key in dates | BUILT_IN_DATES}


def cell_text(cell, strings, dates):
    kind, value = cell.get("t", "n"), "".join(each.text or "" for each in named(cell, "v"))
    if kind == "inlineStr":
        return text_of(cell)
    if kind == "s":
        return strings[int(value)]
    if kind == "n" and value and cell.get("s") in dates:
        return str(FIRST_DAY + datetime.timedelta(int(float(value))))
    return {"0": "false", "1": "true"}.get(value, value) if kind == "b" else value


def false_blanks(sheet):
    """Cells that are blank in the text and not in the user's eyes. A blank input would take its default."""
    for cell in named(sheet, "c"):
        if cell.get("t") == "e":
            yield f"cell {cell.get('r')}: the formula there gives an error"
        elif named(cell, "f") and cell.get("t") != "str" and not any(each.text for each in named(cell, "v")):
            yield f"cell {cell.get('r')}: the formula there has no saved value; open the workbook and save it"
    for cells in (each.get("ref") for each in named(sheet, "mergeCell")):
        rows = re.findall(r"\d+", cells)
        if rows[0] not in ("1", rows[-1]):
            yield f"cells {cells}: they are merged across rows; give each row its own value"


def sheet_text(sheet, strings, dates):
    texts, line = {}, 0
    for row in named(sheet, "row"):
        line, column = int(row.get("r", line + 1)), 0
        for cell in named(row, "c"):
            letters = re.match("[A-Z]*", cell.get("r", ""))[0]
            column = sum((ord(each) - 64) * 26**at for at, each in enumerate(reversed(letters))) or column + 1
            text = re.sub("[\r\n]+", " ", cell_text(cell, strings, dates)).strip()
            if text:
                texts[line, column] = text
    height, width = (max((place[axis] for place in texts), default=0) for axis in (0, 1))
    if height * width > MOST_CELLS:
        raise ValueError("it has too many cells")
    output = io.StringIO()
    rows = ([texts.get((line + 1, column + 1), "") for column in range(width)] for line in range(height))
    csv.writer(output, lineterminator="\n").writerows(rows)
    return output.getvalue()


def sheets_in(archive):
    def part(name):
        return ElementTree.fromstring(archive.read(name) if name in archive.namelist() else "<none/>")

    if sum(each.file_size for each in archive.infolist()) > LARGEST_UNPACKED:
        raise ValueError(f"it unpacks to more than {LARGEST_UNPACKED >> 20} MB")
    if "xl/workbook.xml" not in archive.namelist():
        raise ValueError("it is some other zip archive")
    strings, dates = (
        [text_of(each) for each in named(part("xl/sharedStrings.xml"), "si")],
        date_styles(part("xl/styles.xml")),
    )
    targets = {each.get("Id"): each.get("Target") for each in part("xl/_rels/workbook.xml.rels")}
    for entry in named(part("xl/workbook.xml"), "sheet"):
        target = targets[{key.rpartition("}")[2]: value for key, value in entry.items()}["id"]]
        sheet = ElementTree.fromstring(archive.read(target[1:] if target.startswith("/") else "xl/" + target))
        yield entry.get("name", ""), sheet_text(sheet, strings, dates), next(false_blanks(sheet), None)


def read_workbook(content, name):
    """The name, the text and the first false blank of each sheet that holds anything."""
    damage = (
        zipfile.BadZipFile,
        zlib.error,
        ElementTree.ParseError,
        LookupError,
        ValueError,
        OverflowError,
        RuntimeError,
    )
    try:
        return [sheet for sheet in sheets_in(zipfile.ZipFile(io.BytesIO(content))) if sheet[1]]
    except damage as error:
        raise UsageError(f"{name} cannot be read as an .xlsx workbook: {error}; save it as CSV") from None
