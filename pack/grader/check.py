"""`grade.py check`: grades files of answers."""

import os

from .answer_file import name_of, read_content, read_rows
from .grid_answer import grid_answer
from .protocol import read_hello
from .row_reply import is_left_blank, mark_text, reply_of, reply_of_unanswered
from .row_vector import suite_of, vector_of
from .values import UsageError, counted


def answer_of(row, suite, vector, grader, path):
    """The reply, and the outputs that it can be held to."""
    given = reply_of(row, suite, vector, grader.chosen_fields[suite.name])
    on_grid = (not given or "output" in given) and grid_answer(row, suite, vector, given, grader, path)
    return on_grid or (given or reply_of_unanswered(row, suite), grader.fields[suite.name])


def check(grader, options):
    """Gives the implementation's name and version."""
    files = list({os.path.abspath(path): path for path in options.files}.values())
    answered = {suite: set() for suite in grader.suites.values() if options.suite}
    hellos, grids, rows, blank, of_other_suites = [], [], 0, 0, 0

    def on_hello(given, place):
        try:
            hellos.append(read_hello(given))
        except UsageError as error:
            # A hello that is not whole is passed over, unless that would lose its fields or inputs.
            if isinstance(given, dict) and (given.get("fields") or given.get("inputs")):
                raise UsageError(f"{place}: the hello cannot be read: {error}") from None
            return grader.declare({})
        return grader.declare(hellos[-1])

    for path in files:
        grader.declare({})
        before, content, graded, filled_in = rows, read_content(path), [], set()
        grader.hash_answers(name_of(path), [content])
        for sheet, line, row in read_rows(name_of(path), content, [*grader.suites.values()], grader.notice, on_hello):
            rows += 1
            try:
                suite = suite_of(row, path, grader.suites, bool(options.suite))
                if not suite:
                    of_other_suites += 1
                    continue
                ids, vector = answered.setdefault(suite, set()), vector_of(row, suite)
                if sheet not in filled_in and not is_left_blank(row, suite):
                    filled_in.add(sheet)
                if not vector:
                    grader.outside.append(f"{sheet}:{line}")
                elif grader.selects(vector):
                    ids.add(vector["id"])
                    graded.append((sheet, line, vector, *answer_of(row, suite, vector, grader, path)))
                    grids.append(os.path.join(os.path.dirname(path), (mark_text(row, "grid") or "").replace("\\", "/")))
                elif options.abort_is_rejection:
                    grader.note_reply(vector, reply_of(row, suite, vector))
            except UsageError as error:
                raise UsageError(f"{sheet}, line {line}: {error}") from None
        for sheet, line, vector, reply, fields in graded:
            # Blank cells stand for empty lists only on a sheet that has been filled in.
            reply = reply if sheet in filled_in else None
            blank += reply is None and grader.can_ask(vector)
            grader.record(vector, reply, f"{sheet}:{line}", fields)
        if rows == before:
            raise UsageError(f"{name_of(path)} holds no answers")
    names = ", ".join(os.path.basename(name_of(path)) for path in files)
    if rows == of_other_suites:
        raise UsageError(f"{names}: no answers to {' or '.join(grader.suites)}")
    grids = list(dict.fromkeys(map(os.path.abspath, filter(os.path.isfile, grids))))
    if grids:
        grader.hash_answers(counted(len(grids), "grid file"), map(read_content, grids))

    no_row = [
        vector
        for suite, ids in answered.items()
        for vector in suite.vectors.values()
        if vector["id"] not in ids and grader.selects(vector)
    ]
    for vector in no_row:
        if options.complete or not grader.can_ask(vector):
            grader.record(vector, None)
        else:
            grader.leave_out(vector)
    absent = [suite for suite in grader.suites.values() if suite not in answered]
    for suite in absent:
        grader.leave_out_suite(suite)

    for count, noun, text in [
        (blank, "row", "left blank, and failed as missing. Fill in an output, rejected or unsupported."),
        (of_other_suites, "row", "of other suites, not graded."),
        (not options.complete and sum(map(grader.can_ask, no_row)), "vector", "with no row; --complete makes that a failure."),
        (options.complete and len(absent), "other suite", "with no row; --suite makes --complete require one."),
    ]:
        if count:
            grader.notices.append(f"{counted(count, noun)} {text}")
    is_one = len(hellos) >= len(files) and all(each["implementation"] == hellos[0]["implementation"] for each in hellos)
    return hellos[0]["implementation"] if is_one else {"name": names}
