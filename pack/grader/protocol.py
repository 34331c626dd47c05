"""The lines of the adapter protocol, version 1."""

import re

from .inputs import read_inputs
from .json_rows import DEEPEST_NESTING, REPLY_KEYS, decoder_of, with_standard_keys
from .values import UsageError, abridge, format_value, is_absent, is_number, nests_deeper, same_value, shown

VERSION = 1
DECODER = decoder_of(dict)
BROKEN_REPLY = re.compile(r"""\{\s*["']id["']\s*:\s*(\d{1,18})\s*,\s*["'](?:output|rejected|unsupported|error)["']""")


def is_text_list(value):
    return isinstance(value, list) and all(isinstance(item, str) for item in value)


def read_hello(hello):
    if not isinstance(hello, dict) or nests_deeper(hello, DEEPEST_NESTING):
        raise UsageError("expected an object with protocol, name and suites")
    fields = {} if is_absent(hello.get("fields")) else hello["fields"]
    for key, is_sound, wanted in [
        ("protocol", same_value(hello.get("protocol"), VERSION), VERSION),
        ("name", isinstance(hello.get("name"), str), "text"),
        ("suites", is_text_list(hello.get("suites")), "a list of suite names"),
        ("fields", isinstance(fields, dict) and all(map(is_text_list, fields.values())), "lists of outputs, by suite"),
    ]:
        if not is_sound:
            raise UsageError(f'expected "{key}" to be {wanted}, got {shown(hello.get(key))}')
    implementation, version = {"name": abridge(hello["name"])}, hello.get("version")
    if isinstance(version, str) or is_number(version):
        implementation["version"] = abridge(format_value(version))
    inputs = {} if is_absent(hello.get("inputs")) else read_inputs(hello["inputs"])
    return {"implementation": implementation, "suites": hello["suites"], "fields": fields, "inputs": inputs}


def read_message(text, is_whole):
    """("reply", (id, body)), ("hello", hello), ("bad-hello", why), ("refusal", why) or ("stray", None)."""
    try:
        parsed = DECODER.decode(text) if text.startswith("{") else {}
    except (ValueError, RecursionError):
        # A reply spoilt by an Infinity still names its request, which then need not wait for the time-out.
        broken = is_whole and BROKEN_REPLY.match(text)
        if broken:
            return "reply", (int(broken[1]), {"error": f"malformed reply: not JSON: {abridge(text)}"})
        if is_whole and re.match(r"""\{\s*["']hello["']""", text):
            return "bad-hello", f"it is not JSON: {abridge(text)}"
        return "stray", None
    body = with_standard_keys(parsed)
    # A log line in JSON may have an `ID` of its own.
    number = (body if REPLY_KEYS & body.keys() else parsed).get("id")
    if is_number(number) or isinstance(number, str):
        # A request that the adapter printed for its own log.
        if "input" in body and not REPLY_KEYS & body.keys():
            return "stray", None
        return "reply", (int(number) if re.fullmatch(r"[0-9]{1,18}", str(number)) else number, body)
    if "hello" not in body:
        return ("refusal", parsed["error"]) if isinstance(parsed.get("error"), str) else ("stray", None)
    try:
        return "hello", read_hello(body["hello"])
    except UsageError as error:
        return "bad-hello", str(error)
