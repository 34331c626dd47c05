"""What `--out` writes: the record of a job as JSON, as JUnit XML and as a page to print."""

import contextlib
import html
import os
import string
from typing import Any, Dict, Iterable, Iterator, List, Tuple
from xml.etree import ElementTree

from .corpus import read_json
from .text_report import facts_of, failure_lines, failure_section, headline, json_text, notes_of, plain_text, verdicts
from .values import UsageError

Report = Dict[str, Any]
# By suite: the id, the status and the failure of each graded vector.
Cases = Dict[str, List[Tuple[str, str, Any]]]
REPORTS, REPLIES = ["report.json", "junit.xml", "report.html"], "replies.jsonl"
COLUMNS = ("total", "passed", "failed", "errors", "unsupported")


def write_file(folder: str, name: str, text: str) -> None:
    """A reader sees the whole file or none."""
    path = os.path.join(folder, name)
    try:
        os.makedirs(folder, exist_ok=True)
        with open(path + ".tmp", "wb") as file:
            file.write(text.encode())
        os.replace(path + ".tmp", path)
    except OSError as error:
        raise UsageError(f"cannot write {path}: {error.strerror}") from None
    finally:
        with contextlib.suppress(OSError):
            os.remove(path + ".tmp")


def prepare_folder(folder: str, names: List[str], inputs: List[str]) -> None:
    """Shows before the job that each file can be written, and leaves none of an earlier job."""
    for name in names:
        if os.path.realpath(os.path.join(folder, name)) in map(os.path.realpath, inputs):
            raise UsageError(f"--out {folder} would overwrite the answers in {name}")
        write_file(folder, name, "")
        os.remove(os.path.join(folder, name))


def add_element(parent: ElementTree.Element, tag: str, **attributes: object) -> ElementTree.Element:
    return ElementTree.SubElement(parent, tag, {name: plain_text(str(value)) for name, value in attributes.items()})


def junit_text(report: Report, cases: Cases) -> str:
    root = ElementTree.Element("testsuites", name=plain_text(headline(report)))
    # So that the file fails whenever the verdict does.
    verdict = [("The verdict is " + report["verdict"], "passed" if report["verdict"] == "conforms" else "failed", None)]
    for name, members in {"run": verdict, **cases}.items():
        count = [status for _, status, _ in members].count
        counts = {"failures": count("failed"), "errors": count("errors"), "skipped": count("unsupported")}
        suite = add_element(root, "testsuite", name=name, tests=len(members), **counts)
        properties = add_element(suite, "properties")
        for label, text in [("Format version", report["formatVersion"]), *facts_of(report)]:
            add_element(properties, "property", name=label.lower().replace(" ", "-"), value=text)
        for case_name, status, failure in members:
            case = add_element(suite, "testcase", classname=name, name=case_name)
            tag = {"failed": "failure", "errors": "error", "unsupported": "skipped"}.get(status)
            if tag:
                detail = failure_lines(failure) if failure else notes_of(report) if name == "run" else []
                add_element(case, tag, message=status).text = "\n".join(map(plain_text, detail))
    return '<?xml version="1.0" encoding="UTF-8"?>\n' + ElementTree.tostring(root, "unicode") + "\n"


def escaped(texts: Iterable[object]) -> Iterator[str]:
    return (html.escape(plain_text(str(text))) for text in texts)


def table_rows(rows: Iterable[Iterable[object]]) -> str:
    return "\n".join("<tr><td>" + "</td><td>".join(escaped(row)) + "</td></tr>" for row in rows)


def page_text(report: Report) -> str:
    suites = [*report["suites"].items(), ("All", report["summary"])]
    return string.Template(read_json("grader/reports.json")["page"]).substitute(
        title="".join(escaped([headline(report)])),
        verdicts=table_rows(verdicts(report)),
        facts=table_rows(facts_of(report)),
        suites=table_rows([name, *(f"{counts[each]:,}" for each in COLUMNS)] for name, counts in suites),
        notes=table_rows([note] for note in notes_of(report) or ["None."]),
        failures="\n".join(escaped(failure_section(report))) or "None.",
    )


def write_reports(folder: str, report: Report, cases: Cases) -> None:
    for name, text in zip(REPORTS, [json_text(report) + "\n", junit_text(report, cases), page_text(report)]):
        write_file(folder, name, text)
