"""A field's value as engineers and spreadsheets write it."""

import re
import unicodedata

from .corpus import rules
from .values import UsageError, fits, is_integer, is_number, shown

LONGEST_LIST = 200000
REAL = r"[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?"


def match(pattern, text):
    return re.fullmatch(pattern, text, re.ASCII | re.IGNORECASE | re.DOTALL)


def is_blank(value, shape=None):
    """Null, an empty cell, or a program's word for one, unless the shape has that word."""
    if not isinstance(value, str):
        return value is None
    if value == "":
        return True
    is_word = len(value) < 5 and match(r"n/?a|-?nan|none|null|<na>", value)
    return bool(is_word) and value.lower() not in (shape or {}).get("enum", [])


def looks_like_date(text):
    return len(text) > 3 and bool(re.match(rules()["datePattern"], text, re.IGNORECASE))


def changed_cell(problem, text):
    """The harness's message for a cell that a spreadsheet has changed."""
    return UsageError(rules()[problem].replace('""', shown(text), 1))


def is_read_as_number(text, original):
    """Whether the digits are `original` with no leading zeros, or with 15 significant ones."""
    if text == original or not match(r"\d+", original):
        return False
    digits = original.lstrip("0") or "0"
    return text in (digits, digits[:15].ljust(len(digits), "0"))


def misfit(shape, text):
    if looks_like_date(text):
        return changed_cell("dateProblem", text)
    return UsageError(f"expected {shape['described']}, got {shown(text)}")


def plain_numbers(text):
    text = re.sub("[\u2010-\u2015\u2212]", "-", unicodedata.normalize("NFKC", text))
    return re.sub(r"(?<=\d) - (?=\d)", "-", text)


def radix_integer(text):
    """0x0B and 0b1011, Verilog's 4'hB and ASN.1's '1011'B."""
    literal = re.sub(r"^'(\w+)'([bh])$", r"0\2\1", re.sub(r"^\d*'([bh])(?=\w+$)", r"0\1", text.lower()))
    if not match(r"0(?:b[01][01_]*|[xh][\da-f][\da-f_]*)", literal):
        return None
    value = int(literal.replace("h", "x").replace("_", ""), 0)
    return value if value < 2**53 else None


def integer_of(text):
    if match(r"-?(?:0|[1-9]\d{0,14})", text):
        return int(text)
    if match(r"0+1[01]{1,50}", text):
        raise UsageError(
            f'"{text}" may be binary; write 0b{text} or {int(text, 2)} if it is, and {text.lstrip("0")} if not'
        )
    plain = re.sub(r"(?i),(?=00?$|\d+e)", ".", plain_numbers(text), count=1)
    parts = match(r"[+-]?(\d+)(?:\.(\d*))?(e[+-]?\d+)?", plain)
    if not parts:
        return radix_integer(plain)
    value = float(plain)
    if not is_integer(value) or abs(value) >= 2**53:
        return None
    # Spreadsheets and %g round large numbers as they switch to an exponent.
    if parts[3] and abs(value) >= 1e6 and len(parts[1] + (parts[2] or "")) < len(str(int(abs(value)))):
        raise changed_cell("lostDigitsProblem", text)
    return int(value)


def real_of(text):
    plain = text if match(REAL, text) else plain_numbers(text).replace(",", ".", 1)
    value = float(plain) if match(REAL, plain) else radix_integer(plain)
    return value if is_number(value) else None


def truth_of(text):
    return rules()["truths"].get(text.lower(), {0: False, 1: True}.get(real_of(text)))


def string_of(shape, text):
    # Both are ways to keep a spreadsheet from reading digits as a number.
    quoted = match(r"=\"(.*)\"|'([^']*)'?", text)
    bare = quoted[1] or quoted[2] or "" if quoted else text
    if "enum" in shape:
        return bare if bare in shape["enum"] else next((w for w in shape["enum"] if w.lower() == bare.lower()), bare)
    if match(r"\d(?:[.,]\d+)?e\+?\d+", bare) and not fits(shape, bare):
        raise changed_cell("lostDigitsProblem", bare)
    return bare


def list_of(shape, text):
    items = shape["items"]
    is_small = items["type"] == "integer" and items.get("maximum", 0) < 10000
    if looks_like_date(text) or (is_small and match(r"(?:3[6-9]|[45]\d)\d{3}", text)):
        raise changed_cell("dateProblem", text)
    inner = re.sub("^'", "", plain_numbers(text))
    if inner[:1] + inner[-1:] in ("[]", "{}", "()"):
        inner = inner[1:-1]
    if items["type"] == "number" and re.search(r"\d,\d", inner) and re.search(r"\d[\s;|]+[-+\d]", inner):
        raise UsageError(f"{shown(text)} may have decimal commas; write [0.707 -0.707]")
    words = re.findall(r"[^\s,;|]+", inner)
    if items["type"] != "integer":
        return [parse_cell(items, re.sub('^"|"$', "", word)) for word in words]
    found = []
    for word in words:
        single, span = integer_of(word), match(r"(\d{1,4})(?:-|:|\.\.)(\d{1,4})", word)
        values = [single] if single is not None else range(int(span[1]), int(span[2]) + 1) if span else []
        found.extend(values)
        if not values or len(found) > LONGEST_LIST:
            raise misfit(shape, text)
    return found


def readable(value):
    """A workbook's cell without a value, such as #N/A, holds a mark and the reason."""
    if isinstance(value, str) and value.startswith(rules()["unreadableMark"]):
        raise UsageError(value[1:])
    return value


def parse_cell(shape, text):
    """Text as a value of the shape's type. Ranges are not checked here."""
    kind, text = shape["type"], readable(text.strip())
    if kind in ("array", "string"):
        return (list_of if kind == "array" else string_of)(shape, text)
    value = {"integer": integer_of, "number": real_of, "boolean": truth_of}[kind](text)
    if value is None:
        raise misfit(shape, text)
    return value


def rrc_value(name, field, text):
    """What an RRC word means in this field, if it is one of its words."""
    word = text.lower()
    if name == "dciFormat":
        found = match(r"(?:dci)?[ _-]?(?:format)?[ _-]?(\d[_-]\d)", word)
        return found and found[1].replace("-", "_")
    if name == "rntiType":
        found = match(r"(.+)[-_]rnti", word)
        return found and found[1].upper()
    return field.get("words", {}).get(word)


def retyped(name, field, shape, value):
    """Text, or a JSON value of a neighbouring type, as the shape's type. Anything else is left."""
    kind = shape["type"]
    if isinstance(value, str):
        text = value.strip()
        may_be_word = not fits(shape, text) if kind == "string" else kind != "array" and text >= "A"
        word = rrc_value(name, field, text) if may_be_word else None
        return parse_cell(shape, text) if word is None else word
    if kind == "boolean":
        return value == 1 if is_number(value) and value in (0, 1) else value
    if kind != "array":
        return value
    if isinstance(value, list):
        return [retyped(name, field, shape["items"], item) for item in value]
    return [value] if is_number(value) else value


def input_value(suite, name, given):
    """The input `name`, held to its field. The others say whether a port is the PDSCH's."""
    field = suite.input[name]
    shape = field["shape"]
    value = retyped(name, field, shape, given[name])
    if fits(shape, value):
        return value
    channel = given.get("channel")
    channel = suite.input.get("channel", {}).get("default") if is_blank(channel) else str(channel).strip().lower()
    ports = value if isinstance(value, list) else [value]
    if field.get("isPort") and suite.is_downlink(channel) and all(map(is_number, ports)):
        ports = [port - rules()["firstPdschPort"] for port in ports]
        renumbered = ports if isinstance(value, list) else ports[0]
        if fits(shape, renumbered):
            return renumbered
    raise UsageError(f"expected {shape['described']}, got {shown(given[name])}")
