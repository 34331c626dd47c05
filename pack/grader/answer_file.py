"""Opens a file of answers, whatever its encoding and format."""

import re
import sys

from .corpus import rules
from .csv_rows import NoHeader, csv_rows
from .json_rows import json_rows
from .values import UsageError
from .workbook import read_workbook

# Without a byte-order mark, UTF-16 shows in the zero bytes of its first two characters.
ENCODINGS = [
    (rb"\xef\xbb\xbf", "utf-8"),
    (rb"\xff\xfe\0\0|\0\0\xfe\xff", "utf-32"),
    (rb"\xff\xfe|(?:[^\0]\0){2}", "utf-16-le"),
    (rb"\xfe\xff|(?:\0[^\0]){2}", "utf-16-be"),
]


def name_of(path):
    return "standard input" if path == "-" else path


def decode_line(line):
    try:
        return line.decode()
    except UnicodeDecodeError:
        return line.decode("cp1252", "replace")


def read_content(path):
    try:
        with sys.stdin.buffer if path == "-" else open(path, "rb") as file:
            return file.read()
    except OSError as error:
        raise UsageError(f"cannot read {name_of(path)}: {error.strerror}") from None


def decode(name, content):
    for start, what in rules()["binaryFormats"].items():
        if content.startswith(bytes.fromhex(start)):
            raise UsageError(f"{name} is {what}")
    encoding = next((each for pattern, each in ENCODINGS if re.match(pattern, content)), None)
    text = content.decode(encoding, "replace") if encoding else "".join(map(decode_line, content.splitlines(True)))
    if "\0" in text:
        raise UsageError(f"{name} is not text: it holds zero bytes")
    # Files that were joined repeat a byte-order mark.
    return re.sub(r"\r\n?", "\n", text.replace("\ufeff", ""))


def sheet_rows(name, content, suites, notice):
    """Every visible sheet that has a header is read."""
    sheets = read_workbook(content, name)
    for title, text, is_hidden in sheets:
        place = f"{name}[{title[:40]}]" if len(sheets) > 1 else name
        if is_hidden:
            notice(f"Ignored the sheet {place}: it is hidden.")
            continue
        try:
            yield from csv_rows(place, text, suites, notice)
        except NoHeader:
            if len(sheets) == 1:
                raise
            notice(f"Ignored the sheet {place}: it has no header that names a field.")


def read_rows(name, content, suites, notice, on_hello):
    """Each row, after the name of its file or sheet and its line."""
    if content.startswith(b"PK\x03\x04"):
        return sheet_rows(name, content, suites, notice)
    text = decode(name, content)
    if not text.strip():
        raise UsageError(f"{name} is empty")
    # The content decides, since a title above a CSV header may start with a bracket and a name may be anything.
    if re.search(r'\A\s*(?:\{|\[\s*(?:[\[\]{]|\Z))|\n\{"', text[:4096]):
        return json_rows(name, text, notice, on_hello)
    return csv_rows(name, text, suites, notice)
