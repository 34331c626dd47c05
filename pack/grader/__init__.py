"""The grader behind grade.py. What it knows of the suites is in suites.json."""
