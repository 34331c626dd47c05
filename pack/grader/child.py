"""An adapter's process. Threads serve its pipes, so that none of them can block the grader."""

import contextlib
import os
import queue
import signal
import subprocess
import threading

from .corpus import rules
from .values import UsageError

GRACE_SECONDS = 0.3
STDERR_TAIL = 2000
MOST_WAITING_READS = 256
HAS_GROUPS = os.name == "posix"


def start_problem(program, error):
    if isinstance(error, PermissionError):
        return "it is not executable"
    if not isinstance(error, FileNotFoundError):
        return error.strerror
    if " " in program:
        return "no such program; no shell is run, so give each argument as a word of its own"
    return "no such program" + (
        "" if os.path.dirname(program) else f" on the PATH; write ./{program} for one in this folder"
    )


def exit_of(code):
    if code >= 0:
        return {"exitCode": code}
    return {"signal": next((each.name for each in signal.Signals if each == -code), f"signal {-code}")}


def in_background(job):
    thread = threading.Thread(target=job, daemon=True)
    thread.start()
    return thread


class Child:
    """`events` gets ("lines", [...]), ("rest", [a line with no end]), ("overlong", limit) and ("exit", how)."""

    def __init__(self, command):
        pipe = subprocess.PIPE
        try:
            # In a group of its own, so that whatever it starts in turn ends with it.
            self.process = subprocess.Popen(command, stdin=pipe, stdout=pipe, stderr=pipe, start_new_session=HAS_GROUPS)
        except OSError as error:
            raise UsageError(f"cannot start {command[0]}: {start_problem(command[0], error)}") from None
        self.events, self.outbox, self.tail = queue.Queue(), queue.Queue(), b""
        self.has_ended = threading.Event()
        in_background(self.write)
        self.readers = [in_background(self.read), in_background(self.read_errors)]
        self.waiter = in_background(self.wait)

    def send(self, text):
        self.outbox.put(text.encode())

    def close_input(self):
        self.outbox.put(None)

    def write(self):
        # A write to a process that has died fails, and its exit tells the story.
        with contextlib.suppress(OSError), self.process.stdin as pipe:
            for content in iter(self.outbox.get, None):
                pipe.write(content)
                pipe.flush()

    def read(self):
        held, limit = b"", rules()["longestLine"]
        for chunk in iter(lambda: os.read(self.process.stdout.fileno(), 1 << 16), b""):
            *lines, held = (held + chunk).split(b"\n")
            if len(held) > limit:
                return self.events.put(("overlong", limit))
            self.events.put(("lines", lines))
            # An adapter that prints without end must not fill the memory.
            while self.events.qsize() > MOST_WAITING_READS and not self.has_ended.wait(0.005):
                pass
        return self.events.put(("rest", [held]))

    def read_errors(self):
        for chunk in iter(lambda: os.read(self.process.stderr.fileno(), 1 << 16), b""):
            self.tail = (self.tail + chunk)[-STDERR_TAIL:]

    def wait(self):
        code = self.process.wait()
        self.kill()
        self.has_ended.set()
        self.close_input()
        for reader, pipe in zip(self.readers, (self.process.stdout, self.process.stderr)):
            # A descendant that left the group could hold the pipe open for ever.
            reader.join(GRACE_SECONDS)
            if not reader.is_alive():
                pipe.close()
        self.events.put(("exit", exit_of(code)))

    def kill(self, gently=False):
        with contextlib.suppress(OSError):
            if not HAS_GROUPS:
                self.process.kill()
            elif not self.has_ended.is_set():
                os.killpg(self.process.pid, signal.SIGTERM if gently else signal.SIGKILL)

    def stop(self):
        # A wrapper such as `docker run` needs the chance to pass the signal on.
        self.kill(gently=True)
        if not self.has_ended.wait(GRACE_SECONDS):
            self.kill()
        self.waiter.join()

    def stderr_tail(self):
        return self.tail.decode(errors="replace").strip()
