"""One process, from its hello to its end. After a fault it is gone."""

import collections
import json
import queue
import time

from .child import Child
from .grading import is_abort
from .protocol import read_message
from .row_reply import adapter_reply
from .values import UsageError, abridge, shown

# `suspects` were asked and not answered. `was_alone`: the process was asked nothing but its one suspect.
# `was_buffered`: every missing reply came once the input was closed.
# `was_deliberate`: the process chose to end, with code 0 or by an abort right after it had refused a request.
Fault = collections.namedtuple("Fault", "kind reply suspects was_alone was_buffered was_deliberate")

# In milliseconds. A short time-out is meant for answers; an interpreter may still need longer to start.
LEAST_START, FLUSH_WAIT, EXIT_WAIT = 3000, 500, 2000
NO_FLUSH = "it did once its input was closed, so it may not flush standard output after each line"
SLOW_START = "if it needs longer to start, raise --timeout"


def wire_line(message):
    return json.dumps(message, separators=(",", ":")) + "\n"


def stderr_note(tail):
    return tail and "; standard error ends: " + " ".join(tail.split())[-400:]


class Session:
    def __init__(self, command, timeout, remark):
        self.child, self.timeout, self.remark = Child(command), timeout, remark
        self.in_flight, self.answered, self.asked, self.is_late = {}, {}, 0, False
        self.hello = self.bad_hello = self.refusal = self.ignored = self.trouble = self.exit = None

    def greet(self, hello):
        waited = max(self.timeout, LEAST_START)
        self.child.send(wire_line({"hello": hello}))
        self.wait_for(lambda: self.hello or self.bad_hello, waited)
        if self.hello:
            return
        if self.bad_hello:
            why = f"sent a bad hello: {self.bad_hello}"
        elif self.refusal:
            why = f"could not start: {abridge(self.refusal, 1000)}"
        elif self.trouble:
            why = f"{self.trouble} before it said hello"
        else:
            # A hello that sits in a buffer comes as soon as the input ends. That of a slow start does not.
            self.child.close_input()
            cause = NO_FLUSH if self.wait_for(lambda: self.hello, FLUSH_WAIT) else SLOW_START
            why = f"said no hello within {waited} ms; {cause}"
        why += f"; it printed: {self.ignored}" if self.ignored and not (self.bad_hello or self.refusal) else ""
        self.child.stop()
        raise UsageError(f"the adapter {why}{stderr_note(self.child.stderr_tail())}")

    def ignore(self, kind, line):
        self.ignored = abridge(line)
        self.remark(kind, self.ignored)

    def take_reply(self, number, body, line):
        if number in self.in_flight:
            question = self.in_flight.pop(number)
            # Replies after the time-out are not believed.
            if not self.is_late:
                question.reply, self.answered[number] = adapter_reply(body, question.vector), question
        elif number in self.answered:
            question = self.answered[number]
            reply = adapter_reply(body, question.vector)
            self.remark("the adapter sent a duplicate reply", f"id {number}, {question.vector['id']}")
            if question.reply != reply and "error" not in question.reply:
                question.reply = {"error": f"duplicate replies that differ: {shown(question.reply)} and {shown(reply)}"}
        else:
            self.ignore("ignored a reply with an unknown id", line)

    def take_line(self, line, is_whole):
        kind, content = read_message(line, is_whole)
        if kind == "reply":
            self.take_reply(*content, line)
        elif kind == "hello" and not self.hello:
            self.hello = content
        elif kind == "bad-hello" and not self.hello:
            self.bad_hello = self.bad_hello or content
        elif is_whole:
            self.refusal = content if kind == "refusal" else self.refusal
            self.ignore("ignored a line on standard output that is not a reply (logs belong on standard error)", line)

    def take(self, kind, content):
        if kind == "exit":
            self.exit = content
            self.trouble = ("crashed with {signal}" if "signal" in content else "exited with code {exitCode}").format(
                **content
            )
        elif kind == "overlong":
            self.trouble = f"wrote a line longer than the limit of {content} characters"
        else:
            for line in filter(None, (each.decode("utf-8-sig", "replace").strip() for each in content)):
                self.take_line(line, kind == "lines")

    def wait_for(self, holds, milliseconds):
        """Gives up at a fault or at the deadline."""
        deadline = time.monotonic() + milliseconds / 1000
        while not holds() and not self.trouble:
            left = deadline - time.monotonic()
            try:
                self.take(*self.child.events.get(timeout=max(left, 0)))
            except queue.Empty:
                break
            if left <= 0:
                break
        return bool(holds())

    def end_in_fault(self, step):
        suspects, how, kind = list(self.in_flight.values()), self.exit or {}, "crash" if self.trouble else "timeout"
        error = f"timed out: no reply within {self.timeout} ms"
        if self.trouble:
            error = f"the adapter {self.trouble}{' before it answered' if how else ''}"
        if self.ignored and "signal" not in how:
            error += f"; its last line was ignored: {self.ignored}"
        self.is_late, was_buffered = True, False
        if kind == "timeout" and step.checks_buffer:
            self.child.close_input()
            was_buffered = self.wait_for(lambda: not self.in_flight, FLUSH_WAIT)
        self.child.stop()
        tail = self.child.stderr_tail()
        reply = {"error": error, **how, **({"stderr": tail} if tail else {})}
        has_refused = any("output" not in last.reply for last in list(self.answered.values())[-1:])
        was_deliberate = how == {"exitCode": 0} or (has_refused and is_abort(reply))
        return Fault(kind, reply, suspects, self.asked == 1, was_buffered, was_deliberate)

    def exchange(self, questions, step):
        """Gives the fault that ended it, if any."""
        sent, self.ignored = 0, None
        while sent < len(questions) or self.in_flight:
            room = 0 if len(self.in_flight) > step.window / 2 else step.window - len(self.in_flight)
            fresh = questions[sent : sent + room]
            if fresh:
                self.in_flight.update((question.id, question) for question in fresh)
                self.child.send("".join(wire_line(question.request()) for question in fresh))
                sent, self.asked = sent + len(fresh), self.asked + len(fresh)
                if step.closes_input and sent == len(questions):
                    self.child.close_input()
            waiting = len(self.in_flight)
            if not self.wait_for(lambda before=waiting: len(self.in_flight) < before, self.timeout):
                return self.end_in_fault(step)
        return None

    def close(self):
        self.child.close_input()
        if not self.wait_for(lambda: self.trouble, EXIT_WAIT):
            self.remark("the adapter did not exit at the end of its input, and was stopped")
        elif self.exit != {"exitCode": 0}:
            self.remark("the adapter failed after its last reply", self.trouble + stderr_note(self.child.stderr_tail()))
        self.child.stop()
