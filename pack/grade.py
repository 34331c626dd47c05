#!/usr/bin/env python3
"""Grades an answer file or an adapter process against this pack. Run it with --help."""

import sys

# A cache folder would count as a file that was added to the pack.
sys.dont_write_bytecode = True

from grader.cli import main  # noqa: E402

if __name__ == "__main__":
    sys.exit(main(sys.argv[1:]))
