"""An adapter across its restarts. A vector is blamed only if it was the one thing that a fresh process was asked."""

import collections

from .session import Session, stderr_note

Step = collections.namedtuple("Step", "count window closes_input checks_buffer")

FULL_WINDOW, LOCK_STEP_AFTER_FAULT, BATCH_AFTER_FAULT = 2048, 256, 32


class Pace:
    """How many requests go out at once.

    After a fault the suspects are asked one by one. An adapter that does not flush cannot be asked that way; it gets a
    process for each batch, and the batches shrink instead.
    """

    def __init__(self):
        self.flushing, self.window, self.lock_step, self.batch = "unknown", FULL_WINDOW, 0, 1

    def next(self):
        is_unknown = self.flushing == "unknown"
        if self.flushing in ("in-doubt", "never"):
            return Step(self.batch, self.batch, True, False)
        if self.lock_step == 0:
            return Step(None, self.window, False, is_unknown)
        return Step(1 if is_unknown else self.lock_step, 1, False, is_unknown)

    def succeeded(self, count):
        if self.flushing in ("in-doubt", "never"):
            self.flushing, self.batch = "never", min(2 * self.batch, self.window)
        elif self.lock_step > 0:
            self.flushing, self.lock_step = "prompt", self.lock_step - count

    def faulted(self, fault, was_blamed):
        count = len(fault.suspects)
        if fault.was_buffered:
            self.flushing, self.batch = "in-doubt", count
        elif self.flushing == "never":
            self.batch = min((count + 1) // 2, BATCH_AFTER_FAULT)
        else:
            # A reply that was merely late can look like a buffered one.
            self.flushing = "unknown" if self.flushing == "in-doubt" else self.flushing
            self.lock_step = max(0 if was_blamed else count, LOCK_STEP_AFTER_FAULT)


class Adapter:
    def __init__(self, command, hello, timeout):
        self.command, self.greeting, self.timeout = command, hello, timeout
        self.pace, self.session, self.unexplained, self.remarks = Pace(), None, [], {}
        self.unrepeated_crashes = 0

    def remark(self, kind, example=None):
        self.remarks.setdefault(kind, [0, example])[0] += 1

    def start(self):
        self.session = Session(self.command, self.timeout, self.remark)
        self.session.greet(self.greeting)
        return self.session.hello

    def investigate(self, fault):
        is_blamed = fault.was_alone and not fault.was_buffered
        self.pace.faulted(fault, is_blamed)
        if is_blamed:
            culprit = fault.suspects[0]
            culprit.reply, culprit.fault = fault.reply, fault.kind
            self.unexplained = [each for each in self.unexplained if culprit not in each.suspects]
        elif not fault.was_buffered:
            self.unexplained.append(fault)

    def report_acquitted(self):
        for fault in [each for each in self.unexplained if all(question.reply for question in each.suspects)]:
            self.unexplained.remove(fault)
            self.unrepeated_crashes += fault.kind == "crash" and not fault.was_deliberate
            if fault.kind == "timeout" and len(fault.suspects) > 1:
                self.pace.window = (self.pace.window + 7) // 8
            where = f" (first unanswered: {fault.suspects[0].vector['id']})"
            self.remark(
                "a fault did not recur when the vectors were asked again, so no vector fails for it",
                fault.reply["error"] + where + stderr_note(fault.reply.get("stderr", "")),
            )

    def advance(self, questions):
        """Settles some of these open questions. Calling it again always gets further."""
        step = self.pace.next()
        asked = questions[: step.count]
        if not self.session:
            self.start()
        fault = self.session.exchange(asked, step)
        if fault:
            self.session = None
            self.investigate(fault)
        else:
            if step.closes_input:
                self.close()
            self.pace.succeeded(len(asked))
        self.report_acquitted()

    def close(self):
        if self.session:
            self.session.close()
        self.session = None

    def stop(self):
        if self.session:
            self.session.child.stop()

    def notices(self):
        if self.pace.flushing == "never":
            yield "the adapter does not flush after each line, so it was restarted for each batch of requests"
        for kind, (count, example) in self.remarks.items():
            times = ": " if count == 1 else f" ({count} times), first: "
            yield kind if example is None else kind + times + example
