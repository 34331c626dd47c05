"""The command line of grade.py."""

import argparse
import contextlib
import json
import signal
import sys
import traceback

from .check import check
from .grading import KINDS, Grader
from .run import run
from .text_report import plain_text, report_lines
from .values import UsageError
from .verdict import report_of

EXIT_CODES = {"conforms": 0, "fails": 1, "inconclusive": 2}
ABOUT = (
    "Grades an implementation against this pack. Exit code 0: it conforms; 1: it fails; 2: the job could not be done."
)


def milliseconds(text):
    if not 0 < int(text) < 2**31:
        raise ValueError(text)
    return int(text)


def add_job(jobs, name, about, complete):
    job = jobs.add_parser(name, help=about, description=about, allow_abbrev=False)
    job.add_argument("--suite", action="append", default=[], help="only this suite; may be repeated")
    job.add_argument("--only", choices=KINDS, help="only valid, or only invalid, vectors")
    job.add_argument("--fields", action="append", default=[], metavar="A,B", help="compare only these outputs")
    job.add_argument("--complete", action="store_true", help=complete)
    job.add_argument(
        "--abort-is-rejection", action="store_true", help="count an abort on an invalid vector as its rejection"
    )
    job.add_argument("--format", choices=("text", "json"), default="text")
    return job


def parse(words):
    parser = argparse.ArgumentParser(prog="grade.py", description=ABOUT, allow_abbrev=False)
    jobs = parser.add_subparsers(dest="job", metavar="check|run")
    jobs.required = True
    job = add_job(jobs, "check", "Grade files of answers, as one run.", "fail each vector that has no row")
    job.add_argument(
        "--skip-outside", action="store_true", help="give a PARTIAL verdict despite inputs outside the pack"
    )
    job.add_argument(
        "files", nargs="+", metavar="FILE", help="CSV, JSON Lines, a JSON array or .xlsx; - for standard input"
    )
    job = add_job(jobs, "run", "Test an adapter process.", "fail whatever is unsupported")
    job.add_argument(
        "--timeout", type=milliseconds, default=5000, metavar="MS", help="how long a reply may take (default: 5000)"
    )
    job.add_argument(
        "command", nargs="*", metavar="-- COMMAND ARG", help="the adapter and its arguments; no shell is run"
    )

    # argparse would drop a second `--`, which is the adapter's.
    end = words.index("--") if words[:1] == ["run"] and "--" in words else len(words)
    options = parser.parse_args(words[:end])
    if options.job == "run":
        options.command = options.command + words[end + 1 :]
        if not options.command:
            raise UsageError("expected -- COMMAND ARG..., the adapter to run")
    for name in ("suite", "fields"):
        setattr(options, name, [part.strip() for given in getattr(options, name) for part in given.split(",")])
    return options


def json_text(report):
    """One failure a line. An infinity, which an adapter writes as 1e999, is null."""

    def dumped(value):
        try:
            return json.dumps(value, allow_nan=False)
        except ValueError:
            return json.dumps(json.loads(json.dumps(value), parse_constant=lambda word: None))

    members = [f"  {dumped(name)}: {dumped(value)}" for name, value in report.items() if name != "failures"]
    failures = ",".join("\n    " + dumped(failure) for failure in report["failures"])
    return "{\n" + ",\n".join([*members, f'  "failures": [{failures}\n  ]']) + "\n}"


def write(stream, text):
    """A console may lack a character, and `head` may have left."""
    with contextlib.suppress(BrokenPipeError), open(stream.fileno(), "wb", closefd=False) as output:
        output.write((text + "\n").encode(stream.encoding, "backslashreplace"))


def grade(words):
    options = parse(words)
    grader = Grader(options)
    report = report_of(grader, (check if options.job == "check" else run)(grader, options))
    write(
        sys.stdout, json_text(report) if options.format == "json" else "\n".join(map(plain_text, report_lines(report)))
    )
    if "inconclusive" in report:
        raise UsageError(report["inconclusive"])
    return EXIT_CODES[report["verdict"]]


def main(words):
    # So that the adapter is stopped, as it is after Ctrl-C.
    for name in filter(vars(signal).__contains__, ("SIGTERM", "SIGHUP")):
        signal.signal(getattr(signal, name), signal.default_int_handler)
    try:
        return grade(words)
    except (UsageError, KeyboardInterrupt) as error:
        write(sys.stderr, "error: " + plain_text(str(error) or "interrupted"))
    except Exception:
        # Python would exit with 1, which says that the implementation fails.
        traceback.print_exc()
    return EXIT_CODES["inconclusive"]
