"""The pack's own files: its manifest, its suites and their vectors."""

import functools
import hashlib
import json
import os

from .values import UsageError, format_value, same_value, unknown_choice

FOLDER = os.path.dirname(os.path.dirname(os.path.abspath(__file__)))


def read_bytes(name):
    try:
        with open(os.path.join(FOLDER, name), "rb") as file:
            return file.read()
    except OSError as error:
        raise UsageError(f"cannot read {name} of the pack in {FOLDER}: {error.strerror}") from None


def read_text(name):
    """A verdict against vectors that were edited would mean nothing."""
    content = read_bytes(name)
    if f"{hashlib.sha256(content).hexdigest()}  {name}".encode() not in read_bytes("SHA256SUMS").splitlines():
        raise UsageError(f"{name} is not as SHA256SUMS lists it; unpack the pack again")
    return content.decode()


def read_json(name):
    return json.loads(read_text(name))


@functools.lru_cache(maxsize=None)
def manifest():
    return read_json("manifest.json")


@functools.lru_cache(maxsize=None)
def rules():
    """The suites' fields, and the words and limits that the harness uses."""
    return read_json("grader/suites.json")


class Suite:
    def __init__(self, name):
        entry = rules()["suites"][name]
        self.name = name
        self.input, self.output = entry["input"], entry["output"]
        self.masks, self.pilot_pairs = entry["masks"], entry["pilotPairs"]
        self.downlink = entry["downlink"]
        self.elements, self.cdm_groups = entry["elements"], entry.get("cdmGroups")
        self.loaded = None

    @property
    def vectors(self):
        """By id, in the order of the file."""
        if self.loaded is None:
            self.loaded = {vector["id"]: vector for vector in read_json(f"json/{self.name}.json")["vectors"]}
        return self.loaded

    def names(self, side):
        return list(self.input) if side == "input" else [*self.output, *self.masks]

    def is_downlink(self, channel):
        return self.downlink if channel is None else channel == "pdsch"

    def id_of(self, given):
        parts = []
        for name, field in self.input.items():
            value, tag = given.get(name), field.get("tag", name)
            if value is None or same_value(value, field.get("default")):
                continue
            if isinstance(value, bool):
                parts.append(tag if value else "no-" + tag)
            else:
                parts.append(tag + "_".join(map(format_value, value if isinstance(value, list) else [value])))
        return f"{self.name}/{'.'.join(parts)}"


suite_named = functools.lru_cache(maxsize=None)(Suite)


def choose_suites(wanted):
    names = [entry["name"] for entry in manifest()["suites"]]
    for name in wanted:
        if name not in names:
            raise unknown_choice(f"{manifest()['release']} suite", name, names)
    return {name: Suite(name) for name in wanted or names}


def kind_of(vector):
    return "invalid" if "rejected" in vector else "valid"


def requests_text(options, suites, is_declared):
    """The chosen lines of the files in requests/. They have a line for each vector, in CSV below a header."""
    chosen = []
    if options.format == "csv" and len(suites) > 1:
        raise UsageError(f"--format csv takes one --suite; choose from {', '.join(suites)}")
    for name, suite in suites.items():
        lines = read_text(f"requests/{name}.{options.format}").splitlines()
        header = [lines.pop(0)] if options.format == "csv" else []
        pairs = zip(lines, suite.vectors.values())
        chosen += [line for line, each in pairs if options.only in (None, kind_of(each)) and is_declared(suite, each)]
    if not chosen:
        raise UsageError("nothing is selected by --only and --inputs")
    return "\n".join(header + chosen)


def is_suite_name(name):
    """In any release."""
    return name in rules()["suiteNames"]
