#!/usr/bin/env python3
"""Grades an answer file or an adapter process against this pack. Run it with --help."""

import sys

# A cache folder would count as a file that was added to the pack.
sys.dont_write_bytecode = True

if __name__ == "__main__":
    try:
        from grader.cli import main

        sys.exit(main(sys.argv[1:]))
    except KeyboardInterrupt:
        print("error: interrupted", file=sys.stderr)
        sys.exit(2)
