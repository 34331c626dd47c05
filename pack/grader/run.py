"""`grade.py run`: grades an adapter process."""

import contextlib
import itertools
import math

from .adapter import Adapter
from .corpus import FOLDER, is_suite_name, manifest
from .protocol import VERSION
from .report_files import REPLIES, write_file
from .text_report import dumped
from .values import UsageError, abridge

# A hang costs far more time than a crash, so it takes fewer of them to give up.
COST = {"crash": 1, "timeout": 8}
FIRST_PATIENCE, PROBE_BUDGET = 16, 24
GOLDEN_RATIO = (math.sqrt(5) - 1) / 2


class Question:
    numbers = itertools.count(1)

    def __init__(self, vector):
        self.id, self.vector, self.reply, self.fault = next(self.numbers), vector, None, None

    def request(self):
        return {"id": self.id, "suite": self.vector["suite"], "input": self.vector["input"]}


def spread_over(suite):
    """Valid vectors from all over a suite; however few are taken from the front, they lie far apart."""
    valid = [vector for vector in suite.vectors.values() if "output" in vector]
    return [valid[int((0.999 + at * GOLDEN_RATIO) % 1 * len(valid))] for at in range(PROBE_BUDGET if valid else 0)]


class Asker:
    """A long run of faults is a reason to try a few other vectors, ungraded, and to stop only if those fail too."""

    def __init__(self, adapter, suites):
        self.adapter, self.suites = adapter, suites
        self.last_answered, self.streak, self.patience = {}, 0, FIRST_PATIENCE
        self.reasons, self.has_given_up = [], False

    def first_answered(self, vectors, is_wanted=lambda probe: not probe.fault):
        spent = 0
        for probe in map(Question, vectors):
            while not probe.reply:
                self.adapter.advance([probe])
            if is_wanted(probe):
                return probe
            spent += COST.get(probe.fault, 0)
            if spent >= PROBE_BUDGET:
                break
        return None

    def gives_up(self, suite, last):
        if self.first_answered(self.last_answered.get(suite, []) + spread_over(suite)):
            return False
        known = [vector for other, vectors in self.last_answered.items() if other is not suite for vector in vectors]
        others = [
            self.last_answered.get(other) or spread_over(other)[:1] for other in self.suites if other is not suite
        ]
        self.has_given_up = not self.first_answered(itertools.chain(known[-1:], *others))
        scope = "" if self.has_given_up else f"gave up on {suite.name}: "
        self.reasons.append(f"{scope}the adapter fails on every vector tried ({last.reply['error']})")
        return True

    def ask_all(self, suite, questions):
        while questions:
            self.adapter.advance(questions)
            settled = [question for question in questions if question.reply]
            questions = [question for question in questions if not question.reply]
            for question in settled:
                self.streak = self.streak + COST[question.fault] if question.fault else 0
                if not question.fault:
                    self.last_answered[suite] = [question.vector]
            fault = settled and settled[-1].fault
            # With only a few left, asking them is as quick as probing.
            if fault and self.streak >= self.patience and len(questions) * COST[fault] > PROBE_BUDGET:
                self.streak = 0
                if self.gives_up(suite, settled[-1]):
                    return
                self.patience *= 2

    def ask(self, suite, questions):
        try:
            self.ask_all(suite, questions)
        except UsageError as error:
            self.has_given_up = True
            self.reasons.append(f"could not restart: {error}")


def prove_aborts(asker, grader, questions):
    """Gets a valid input answered in each suite that has so far only aborted. These replies are not graded."""
    for question in questions:
        grader.note_reply(question.vector, question.reply)
    for suite in [each for each in asker.suites if each.name in grader.aborting - grader.answering]:
        valid = [vector for vector in suite.vectors.values() if "output" in vector]
        # An adapter that cannot be restarted has no answer to give.
        with contextlib.suppress(UsageError):
            found = asker.first_answered(valid[:1] + spread_over(suite) + valid, lambda probe: "output" in probe.reply)
            if found:
                grader.note_reply(found.vector, found.reply)
                yield found


def save_replies(grader, hello, questions):
    """As an answer file, which `check` grades as the run did."""
    head = {"protocol": VERSION, **hello["implementation"], "suites": hello["suites"], "fields": hello["fields"]}
    head.update({"inputs": grader.inputs} if grader.inputs else {})
    rows = [{**each.request(), "id": each.vector["id"], **each.reply} for each in questions if each.reply]
    text = "".join(dumped(row) + "\n" for row in [{"hello": head}, *rows])
    write_file(grader.options.out, REPLIES, text)
    grader.hash_answers(REPLIES, [text.encode()])


def run(grader, options):
    """Gives the implementation's name and version."""
    if not options.command:
        raise UsageError("expected -- COMMAND ARG..., the adapter to run")
    greeting = {"protocol": VERSION, "release": manifest()["release"], "path": FOLDER}
    adapter = Adapter(options.command, greeting, options.timeout)
    rounds = {
        suite: [Question(vector) for vector in suite.vectors.values() if grader.selects(vector)]
        for suite in grader.suites.values()
    }
    try:
        hello = adapter.start()
        grader.declare(hello, hello["suites"])
        asker = Asker(adapter, [suite for suite in rounds if suite.name in hello["suites"]])
        for suite, questions in rounds.items():
            if asker.has_given_up:
                break
            for question in questions:
                if suite not in asker.suites or not grader.can_ask(question.vector):
                    question.reply = {"unsupported": True}
            asker.ask(suite, [question for question in questions if not question.reply])
        asked = list(itertools.chain(*rounds.values()))
        proofs = list(prove_aborts(asker, grader, asked))
        adapter.close()
    finally:
        adapter.stop()

    # Only now, so that a duplicate reply counts.
    not_run = 0
    for question in asked:
        if question.reply:
            grader.record(question.vector, question.reply)
        else:
            grader.leave_out(question.vector)
            not_run += 1
    if not_run:
        grader.stopped = {"reason": "; ".join(asker.reasons), "notRun": not_run}
    unknown = [name for name in dict.fromkeys([*hello["suites"], *hello["fields"]]) if not is_suite_name(name)]
    if unknown:
        grader.notices.append(f"the adapter lists suites that do not exist: {abridge(', '.join(unknown))}")
    grader.notices.extend(adapter.notices())
    grader.unrepeated_crashes = adapter.unrepeated_crashes
    if options.out is not None:
        save_replies(grader, hello, asked + proofs)
    return hello["implementation"]
