"""The lines of the adapter protocol, version 1."""

import re

from .values import (
    UsageError,
    abridge,
    format_value,
    is_absent,
    is_number,
    nests_deeper,
    same_value,
    shown,
    strict_json,
)

VERSION = 1
DEEPEST_NESTING = 32
REPLY_KEYS = ("output", "rejected", "unsupported", "error")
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
    return {"implementation": implementation, "suites": hello["suites"], "fields": fields}


def reply_of(body):
    """A malformed reply is an error, so that it can never count as a rejection."""
    if nests_deeper(body, DEEPEST_NESTING):
        return {"error": f"malformed reply: nested deeper than {DEEPEST_NESTING} levels"}
    # Serializers that write every member of a struct give null, false or "" for the unused ones.
    keys = [key for key in REPLY_KEYS if body.get(key) not in (None, "") and body[key] is not False]
    if len(keys) == 1:
        key, value = keys[0], body[keys[0]]
        if key == "error":
            return {key: abridge(format_value(value), 2000)}
        if isinstance(value, dict) if key == "output" else value is True:
            return {key: value}
    return {
        "error": f"malformed reply: expected one of output, rejected, unsupported and error, got {shown(body, 120)}"
    }


def read_message(text, is_whole):
    """("reply", (id, reply)), ("hello", hello), ("bad-hello", why), ("refusal", why) or ("stray", None)."""
    try:
        body = strict_json.decode(text) if text.startswith("{") else {}
    except (ValueError, RecursionError):
        # A reply spoilt by a NaN still names its request, which then need not wait for the time-out.
        broken = is_whole and BROKEN_REPLY.match(text)
        if broken:
            return "reply", (int(broken[1]), {"error": f"malformed reply: not JSON: {abridge(text)}"})
        if is_whole and re.match(r"""\{\s*["']hello["']""", text):
            return "bad-hello", f"it is not JSON: {abridge(text)}"
        return "stray", None
    number = body.get("id")
    if is_number(number) or isinstance(number, str):
        # A request that the adapter printed for its own log.
        if "input" in body and not any(key in body for key in REPLY_KEYS):
            return "stray", None
        return "reply", (int(number) if re.fullmatch(r"[0-9]{1,18}", str(number)) else number, reply_of(body))
    if "hello" not in body:
        return ("refusal", body["error"]) if isinstance(body.get("error"), str) else ("stray", None)
    try:
        return "hello", read_hello(body["hello"])
    except UsageError as error:
        return "bad-hello", str(error)
