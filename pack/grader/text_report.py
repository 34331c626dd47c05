"""A report as text."""

import itertools
import json
import math
import re

from .compare import energy_of
from .corpus import rules
from .values import abridge, counted, format_value, is_number

FAILURES_OF_A_SUITE = 10
ITEMS_SHOWN = 24


def plain_text(text):
    """One line with no terminal escapes, direction overrides or characters that XML forbids."""
    unsafe = "[\x00-\x1f\x7f-\x9f\u2028-\u202e\u2066-\u2069\ud800-\udfff\ufffe\uffff]"
    return re.sub(unsafe, lambda found: f"\\u{ord(found[0]):04x}", text)


def dumped(value):
    """An infinity, which an adapter writes as 1e999, is null."""
    try:
        return json.dumps(value, allow_nan=False)
    except ValueError:
        return json.dumps(json.loads(json.dumps(value), parse_constant=lambda word: None))


def json_text(report):
    """One failure a line."""
    members = [f"  {dumped(name)}: {dumped(value)}" for name, value in report.items() if name != "failures"]
    failures = ",".join("\n    " + dumped(failure) for failure in report["failures"])
    return "{\n" + ",\n".join([*members, f'  "failures": [{failures}\n  ]']) + "\n}"


def value_text(value):
    if isinstance(value, list) and len(value) > ITEMS_SHOWN:
        return f"{abridge(format_value(value[:ITEMS_SHOWN]), 240)[:-1]} ... {len(value)} items]"
    return "(absent)" if value is None else abridge(format_value(value), 240)


def answer_text(answer, fields):
    if answer is None:
        return "no answer"
    if "output" in answer:
        return (
            " ".join(f"{name}={value_text(answer['output'].get(name))}" for name in fields or answer["output"]) or "{}"
        )
    if "error" in answer:
        stderr = " ".join(answer.get("stderr", "").split())[-400:]
        return f"error: {answer['error']}" + (stderr and f"; standard error ends: {stderr}")
    return (
        "unsupported" if "unsupported" in answer else "rejected" + (f" ({answer['rule']})" if "rule" in answer else "")
    )


def places_of_differences(failure):
    """For the lists that are too long to show: the first wrong item or, of pilots, the worst at the answer's gain."""
    for name in failure["fields"]:
        right, given = (failure[side]["output"].get(name) for side in ("expected", "actual"))
        if not (isinstance(right, list) and isinstance(given, list) and len(right) > ITEMS_SHOWN):
            continue
        if rules()["suites"][failure["suite"]]["output"][name].get("isPilot") and all(map(is_number, given)):
            if len(right) != len(given):
                continue
            gain = math.sqrt(energy_of([given]) / (energy_of([right]) or 1))
            errors = [abs(one * gain - other) for one, other in zip(right, given)]
            places = [max(range(len(errors)), key=errors.__getitem__)]
        else:
            places = [at for at, (one, other) in enumerate(zip(right, given)) if one != other]
        for at in places[:1]:
            yield f"  at        {name}[{at}]: expected {value_text(right[at])}, got {value_text(given[at])}"


def citation_text(source):
    return ", ".join(
        filter(None, [source["clause"], "table" in source and "Table " + source["table"], source.get("row")])
    )


def failure_lines(failure):
    fields = failure["fields"]
    yield f"{failure['id']}: {failure['kind']}" + (f" ({failure['location']})" if "location" in failure else "")
    yield f"  expected  {answer_text(failure['expected'], fields)}"
    for other in failure.get("alternatives", []):
        yield f"  or        {answer_text(other, fields)} (reading {', '.join(other['readings'])})"
    yield f"  actual    {answer_text(failure['actual'], fields)}"
    yield from places_of_differences(failure)
    sources = [failure.get("sources", {}).get(name, failure["source"]) for name in fields] or [failure["source"]]
    yield f"  see       {'; '.join(dict.fromkeys(map(citation_text, sources)))}"


def counts_text(counts, noun):
    parts = [f"{counts['passed']:,} passed"]
    parts += [f"{counts[name]:,} {name}" for name in ("failed", "unsupported") if counts[name]]
    parts += [counted(counts["errors"], "error")] if counts["errors"] else []
    return f"{counted(counts['total'], noun)}: {', '.join(parts)}"


def verdicts(report):
    for key, kind, subject in [("required", "valid", "Required by"), ("invalidInputs", "invalid", "Left open by")]:
        counts, share = report[kind], report["coverage"][kind]
        gaps = [
            (share["selected"] - counts["total"], "left out"),
            (share["answered"] - share["answeredInFull"], "lack some outputs"),
        ]
        parts = [counts_text(counts, kind + " vector"), *(f"{count:,} {text}" for count, text in gaps if count)]
        word = report["verdicts"][key].upper().replace("-", " ")
        yield word, f"{subject} the specification: {'; '.join(parts)}"


def headline(report):
    corpus = report["corpus"]
    standing = "" if corpus["normative"] else " (non-normative)"
    name = " ".join(report["record"].get("device", report["implementation"]).values())
    return f"{name} against {corpus['release']}{standing}, corpus {corpus['corpusVersion']}"


def facts_of(report):
    record, corpus = report["record"], report["corpus"]
    yield "Device", record.get("device", {}).get("name", "not named")
    yield "Device version", record.get("device", {}).get("version", "not named")
    yield "Implementation", " ".join(report["implementation"].values())
    yield "Date", record["date"]
    yield "Specifications", ", ".join(map(" ".join, corpus["specifications"].items()))
    yield "Pack", f"{corpus['release']}, corpus {corpus['corpusVersion']}, dmrs-conformance {report['toolVersion']}"
    yield "Pack SHA-256", record["packSha256"]
    yield "Corpus SHA-256", corpus["sha256"]
    yield from (("Answers SHA-256", f"{each['sha256']} ({each['file']})") for each in record["answers"])
    yield "Selection", " ".join(report["selection"]) or "the whole pack"


def failure_section(report):
    failures = sorted(report["failures"], key=lambda each: (each["suite"], "rejected" in each["expected"]))
    for suite, group in itertools.groupby(failures, lambda each: each["suite"]):
        group = list(group)
        for failure in group[:FAILURES_OF_A_SUITE]:
            yield from failure_lines(failure)
        if len(group) > FAILURES_OF_A_SUITE:
            yield f"... and {len(group) - FAILURES_OF_A_SUITE:,} more in {suite}; the JSON report lists all"
        yield ""


def notes_of(report):
    lacking, stopped = report["coverage"]["outputsNotCompared"], report.get("stopped")
    notes = [f"not compared in {suite}: {', '.join(names)}" for suite, names in lacking.items()]
    notes += report["notices"] + [report[name] for name in ("shortfall", "inconclusive") if name in report]
    if report.get("unrepeatedCrashes", 0) > 1:
        notes.append(f"the adapter crashed {report['unrepeatedCrashes']} times on vectors that it then answered")
    if stopped:
        notes.append(f"stopped with {counted(stopped['notRun'], 'vector')} not run: {stopped['reason']}")
    return notes


def report_lines(report):
    yield from (headline(report), "", *failure_section(report))
    graded = {name: counts for name, counts in report["suites"].items() if counts["total"] > counts["unsupported"]}
    for name, counts in graded.items():
        yield f"{name:<{max(map(len, graded))}}  {counts_text(counts, 'vector')}"
    yield from ("note: " + note for note in notes_of(report))
    yield ""
    yield from (f"{word:<12}  {text}" for word, text in verdicts(report))
