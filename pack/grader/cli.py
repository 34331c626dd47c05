"""The command line of grade.py."""

import argparse
import contextlib
import functools
import signal
import sys
import traceback

from .check import check
from .corpus import choose_suites, read_json, requests_text
from .grading import Grader
from .inputs import can_ask, inputs_of_option
from .report_files import REPLIES, REPORTS, prepare_folder, write_reports
from .run import run
from .text_report import json_text, plain_text, report_lines
from .values import UsageError
from .verdict import report_of

EXIT_CODES = {"conforms": 0, "fails": 1, "inconclusive": 2}
SIGNALS = [each for each in signal.Signals if each.name in ("SIGINT", "SIGTERM", "SIGHUP")]


def milliseconds(text):
    if not 0 < int(text) < 2**31:
        raise ValueError(text)
    return int(text)


class Parser(argparse.ArgumentParser):
    def error(self, message):
        super().error(plain_text(message))


def parse(words):
    commands = read_json("grader/commands.json")
    parser = Parser(prog="grade.py", description=commands["about"], allow_abbrev=False)
    jobs = parser.add_subparsers(dest="job", metavar="|".join(commands["jobs"]))
    jobs.required = True
    for name, entry in commands["jobs"].items():
        job = jobs.add_parser(name, help=entry["about"], description=entry["about"], allow_abbrev=False)
        job.register("type", "milliseconds", milliseconds)
        for argument, keywords in entry["arguments"].items():
            job.add_argument(argument, **keywords)

    # argparse would drop a second `--`, which is the adapter's.
    end = words.index("--") if words[:1] == ["run"] and "--" in words else len(words)
    options = parser.parse_args(words[:end])
    if options.job == "run":
        options.command = options.command + words[end + 1 :]
    for name in {"suite", "fields"} & set(vars(options)):
        setattr(options, name, [part.strip() for given in getattr(options, name) for part in given.split(",")])
    return options


def write(stream, text):
    """A console may lack a character, and `head` may have left."""
    with contextlib.suppress(BrokenPipeError), open(stream.fileno(), "wb", closefd=False) as output:
        output.write((text + "\n").encode(stream.encoding, "backslashreplace"))


def grade(options):
    is_run = options.job == "run"
    if options.out is not None:
        prepare_folder(options.out, [*REPORTS, REPLIES] if is_run else REPORTS, [] if is_run else options.files)
    grader = Grader(options)
    report = report_of(grader, (run if is_run else check)(grader, options))
    text = json_text(report) if options.format == "json" else "\n".join(map(plain_text, report_lines(report)))
    write(sys.stdout, text)
    if options.out is not None:
        write_reports(options.out, report, grader.cases)
    if "inconclusive" in report:
        raise UsageError(report["inconclusive"])
    return EXIT_CODES[report["verdict"]]


def interrupt(*_):
    """A second signal must not break off the stopping of the adapter."""
    for each in SIGNALS:
        signal.signal(each, signal.SIG_IGN)
    raise KeyboardInterrupt


def main(words):
    for each in SIGNALS:
        signal.signal(each, interrupt)
    try:
        options = parse(words)
        if options.job != "requests":
            return grade(options)
        suites = choose_suites(options.suite)
        is_declared = functools.partial(can_ask, inputs_of_option(options.inputs, suites))
        write(sys.stdout, requests_text(options, suites, is_declared))
        return 0
    except UsageError as error:
        write(sys.stderr, "error: " + plain_text(str(error)))
    except Exception:
        # Python would exit with 1, which says that the implementation fails.
        write(sys.stderr, "\n".join(map(plain_text, traceback.format_exc().splitlines())))
    return EXIT_CODES["inconclusive"]
