"""Counts the replies of one job."""

import collections
import hashlib
import time

from .compare import clean_output, compare, is_reordered
from .corpus import choose_suites, kind_of, manifest, rules
from .inputs import can_ask, inputs_of_option
from .values import UsageError, unknown_choice

KINDS = ("valid", "invalid")
MOST_NOTICES = 50


def output_named(name):
    """A mask stands for its list."""
    return rules()["masks"].get(name, name)


def is_abort(reply):
    """Whether the process ended itself, as a failed assertion does. A shell reports SIGABRT as 134."""
    code = reply.get("exitCode", 0)
    return "error" in reply and (reply.get("signal") == "SIGABRT" or code == 134 or 0 < code < 126)


def failure_of(suite, vector, reply, fault, location):
    if reply and "output" in reply:
        reply = {"output": clean_output(suite, vector, reply["output"], vector.get("output", {}))}
    return {
        **{key: vector[key] for key in ("id", "suite", "input")},
        "kind": fault[0],
        "expected": {key: vector[key] for key in ("output", "rejected", "rule") if key in vector},
        "actual": reply,
        "fields": fault[1],
        **{key: vector[key] for key in ("alternatives", "source", "sources", "related", "flags") if key in vector},
        **({"location": location} if location else {}),
    }


class Grader:
    def __init__(self, options):
        if (options.device is not None or options.device_version) and not (options.device or "").strip():
            raise UsageError("expected the device's name: --device NAME")
        self.options, self.suites = options, choose_suites(options.suite)
        self.needs_support = options.complete and options.job == "run"
        wanted = [output_named(name) for name in options.fields]
        outputs = dict.fromkeys(name for suite in self.suites.values() for name in suite.output)
        for name in wanted:
            if name not in outputs:
                raise unknown_choice("--fields output", name, outputs)
        # A suite that has none of the wanted fields is compared in full: comparing nothing would pass anything.
        self.chosen_fields = {
            suite.name: [name for name in suite.output if name in wanted] or list(suite.output)
            for suite in self.suites.values()
        }
        self.declare({})
        # By suite and kind of vector: the counts of the report, and what `verdict` needs beside them.
        self.tallies = {name: {kind: collections.Counter() for kind in KINDS} for name in self.suites}
        self.failures, self.notices, self.not_compared = [], [], {}
        # Where the rows are whose input is outside the pack.
        self.outside = []
        self.readings, self.aborts, self.stopped = collections.Counter(), 0, None
        # The suites with an abort that counts as a rejection, and those that gave an output for a valid vector.
        self.aborting, self.answering, self.unrepeated_crashes = set(), set(), 0
        self.date, self.answers, self.cases = time.strftime("%Y-%m-%dT%H:%M:%SZ", time.gmtime()), [], {}

    def hash_answers(self, name, contents):
        digest = hashlib.sha256()
        for content in contents:
            digest.update(content)
        self.answers.append({"file": name, "sha256": digest.hexdigest()})

    def note_reply(self, vector, reply):
        """Graded or not. An abort is a rejection only if the implementation does not abort on everything."""
        if reply and kind_of(vector) == "valid" and "output" in reply:
            self.answering.add(vector["suite"])
        elif reply and kind_of(vector) == "invalid" and is_abort(reply) and self.options.abort_is_rejection:
            self.aborting.add(vector["suite"])

    def notice(self, text):
        if len(self.notices) < MOST_NOTICES and text not in self.notices:
            self.notices.append(text)

    def selects(self, vector):
        return self.options.only in (None, kind_of(vector))

    def can_ask(self, vector):
        return can_ask(self.inputs, self.suites[vector["suite"]], vector)

    def declare(self, hello, supported=None):
        """Takes note of the `fields` and `inputs` of a hello, for the replies that follow."""
        self.inputs = {**hello.get("inputs", {}), **inputs_of_option(self.options.inputs, self.suites)}
        self.fields, fields = {}, hello.get("fields", {})
        for name, suite in self.suites.items():
            computed = [output_named(each) for each in fields.get(name, suite.output)]
            for each in computed if supported is None or name in supported else []:
                if each not in suite.output:
                    raise unknown_choice(f'{name} output in the hello\'s "fields":', each, suite.output)
            self.fields[name] = [each for each in self.chosen_fields[name] if each in computed]

    def judge(self, suite, vector, reply, fields):
        """The count that the reply adds to, and its fault."""
        if reply is None or ("unsupported" in reply and self.needs_support):
            return "failed", ("missing", [])
        if "unsupported" in reply:
            return "unsupported", None
        if "error" in reply:
            return "errors", ("error", [])
        fault, alternative = compare(suite, vector, reply, fields)
        if fault and fault[1] and is_reordered(suite, vector["output"], reply["output"]):
            self.notice("Some answers have the right elements in another order; list them by layer, then l, then k.")
        self.readings.update(alternative["readings"] if alternative else [])
        return "failed" if fault else "passed", fault

    def record(self, vector, reply, location=None, of_row=None):
        """None is a missing answer. `of_row` are the outputs that this one reply can be held to."""
        suite, kind = self.suites[vector["suite"]], kind_of(vector)
        fields = [name for name in self.fields[suite.name] if of_row is None or name in of_row]
        tally = self.tallies[suite.name][kind]
        if not self.can_ask(vector):
            self.notice(f"{suite.name}: a vector with an input or value that is not declared counts as unsupported")
            reply = None if self.options.complete else {"unsupported": True}
        self.note_reply(vector, reply)
        if reply and kind == "invalid" and is_abort(reply):
            self.aborts += 1
            reply = {"rejected": True} if self.options.abort_is_rejection else reply
        # Comparing no output would pass any.
        if reply and kind == "valid" and "output" in reply and not fields:
            reply = {"unsupported": True}
        status, fault = self.judge(suite, vector, reply, fields)
        tally.update(["selected", "total", status])
        if fault:
            self.failures.append(failure_of(suite, vector, reply, fault, location))
        self.cases.setdefault(suite.name, []).append((vector["id"], status, fault and self.failures[-1]))
        if reply and ("output" in reply or "rejected" in reply):
            lacking = [name for name in self.chosen_fields[suite.name] if name not in fields and kind == "valid"]
            tally.update(["answered"] if lacking else ["answered", "answeredInFull"])
            if lacking:
                self.not_compared.setdefault(suite.name, {}).update(dict.fromkeys(lacking))
        if status == "passed" and self.options.fields and not any(name in vector.get("output", {}) for name in fields):
            tally["untelling"] += 1

    def leave_out(self, vector):
        self.tallies[vector["suite"]][kind_of(vector)]["selected"] += 1

    def leave_out_suite(self, suite):
        entry = next(entry for entry in manifest()["suites"] if entry["name"] == suite.name)
        for kind in [self.options.only] if self.options.only else KINDS:
            self.tallies[suite.name][kind]["selected"] += entry[kind]
