"""The report of a job, with the members and the verdicts of dmrs-conformance's report.json."""

import collections
import hashlib

from .corpus import manifest, read_bytes, read_json
from .grading import KINDS
from .values import counted

FORMAT_VERSION = 1
COUNTS = ("total", "passed", "failed", "errors", "unsupported", "known")
SHARES = ("selected", "answered", "answeredInFull")


def added(tallies):
    return sum(tallies, collections.Counter())


def picked(tally, names):
    return {name: tally[name] for name in names}


def faults(tally):
    return tally["failed"] + tally["errors"]


def judged(tally):
    return tally["passed"] + faults(tally)


def is_whole(tally):
    return tally["answeredInFull"] == tally["selected"]


def doubt_of(grader, valid, whole):
    """Why the job proves nothing, if so."""
    if grader.outside and not faults(whole) and not (grader.options.skip_outside and judged(whole)):
        advice = (
            "--skip-outside gives a PARTIAL verdict on the rest" if judged(whole) else "answer the inputs in requests/"
        )
        return f"{counted(len(grader.outside), 'row')} outside the pack could not be graded; {advice}"
    if not judged(whole):
        cause = f"the implementation supports none of the {whole['total']} selected vectors" if whole["total"] else None
        return (
            f"nothing was compared: {grader.stopped['reason'] if grader.stopped else cause or 'no vector is selected'}"
        )
    unproven = sorted(name for name in grader.aborting - grader.answering if not faults(grader.tallies[name]["valid"]))
    if unproven:
        return f"no valid input of {' or '.join(unproven)} was answered, so an abort there proves no rejection"
    # The rows that were not graded may be the valid ones.
    if grader.stopped or (grader.outside and faults(whole)):
        return None
    if valid["total"] and not judged(valid):
        return "no valid vector was answered"
    silent = [name for name in grader.options.suite if not judged(added(grader.tallies[name].values()))]
    if silent:
        return f"no answer to {' or '.join(silent)}, which --suite names"
    for name, tallies in grader.tallies.items():
        if 0 < judged(tallies["valid"]) == tallies["valid"]["untelling"]:
            return f"--fields left nothing to compare in {name}: none of its valid vectors has such an output"
    return None


def required_verdict(grader, valid, invalid, fails_otherwise):
    if faults(valid) or fails_otherwise:
        return "fails"
    if grader.stopped:
        return "incomplete"
    if not valid["selected"]:
        return "not-tested"
    return (
        "conforms" if is_whole(valid) and judged(invalid) == invalid["selected"] and not grader.outside else "partial"
    )


def invalid_input_verdict(grader, invalid):
    if faults(invalid):
        return "fails"
    if not invalid["passed"]:
        return "not-tested"
    return "passes" if is_whole(invalid) and not grader.stopped and not grader.outside else "partial"


def notices_of(grader):
    yield from grader.notices
    if grader.aborts:
        effect = "counted" if grader.options.abort_is_rejection else "--abort-is-rejection would count these"
        yield f"the implementation aborted on {counted(grader.aborts, 'invalid vector')}; {effect} as rejections"
    for reading, count in sorted(grader.readings.items()):
        yield f"{counted(count, 'vector')} passed by the other reading of {reading}; see interpretations.md"
    if grader.outside:
        yield (
            f"NOT GRADED: {counted(len(grader.outside), 'row')} with an input outside the pack, the first at "
            f"{grader.outside[0]}. Those need the reference model of `dmrs-conformance check`."
        )


def record_of(grader):
    name, version = grader.options.device, grader.options.device_version
    return {
        "date": grader.date,
        **({"device": {"name": name, **({"version": version} if version else {})}} if name else {}),
        "answers": grader.answers,
        "packSha256": hashlib.sha256(read_bytes("SHA256SUMS")).hexdigest(),
    }


def selection_of(options):
    values = [("suite", name) for name in options.suite]
    values += [("only", options.only), ("fields", ",".join(options.fields))]
    flags = [name for name in ("abort_is_rejection", "complete", "skip_outside") if vars(options).get(name)]
    return [f"--{name} {value}" for name, value in values if value] + ["--" + name.replace("_", "-") for name in flags]


def report_of(grader, implementation):
    valid, invalid = (added(tallies[kind] for tallies in grader.tallies.values()) for kind in KINDS)
    whole = valid + invalid
    doubt, is_short = doubt_of(grader, valid, whole), grader.needs_support and bool(grader.not_compared)
    # One crash may have a cause outside the adapter.
    fails_otherwise = is_short or grader.unrepeated_crashes > 1
    fails = faults(whole) or grader.stopped or fails_otherwise
    remarks = {
        "inconclusive": doubt,
        "shortfall": is_short and "--complete needs every output, and the hello leaves some out",
        "stopped": grader.stopped,
        "notGraded": grader.outside,
        "unrepeatedCrashes": grader.unrepeated_crashes,
    }
    return {
        "formatVersion": FORMAT_VERSION,
        "toolVersion": read_json("grader/reports.json")["toolVersion"],
        "verdict": "inconclusive" if doubt else "fails" if fails else "conforms",
        "verdicts": {
            "required": "inconclusive" if doubt else required_verdict(grader, valid, invalid, fails_otherwise),
            "invalidInputs": invalid_input_verdict(grader, invalid),
        },
        **{name: remark for name, remark in remarks.items() if remark},
        "record": record_of(grader),
        "implementation": implementation,
        "corpus": picked(manifest(), ("release", "normative", "corpusVersion", "sha256", "specifications")),
        "selection": selection_of(grader.options),
        "summary": picked(whole, COUNTS),
        "coverage": {
            "complete": is_whole(whole) and not grader.outside,
            **picked(whole, SHARES),
            "valid": picked(valid, SHARES),
            "invalid": picked(invalid, SHARES),
            "outputsNotCompared": {suite: list(names) for suite, names in grader.not_compared.items()},
        },
        "valid": picked(valid, COUNTS),
        "invalid": picked(invalid, COUNTS),
        "suites": {name: picked(added(tallies.values()), COUNTS) for name, tallies in grader.tallies.items()},
        "notices": list(notices_of(grader)),
        "failures": grader.failures,
    }
