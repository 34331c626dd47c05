"""Sends recorded reply lines. Each line of its file is [suite, input, text], and the text has "ID" for the id."""

import json
import sys


def key_of(suite: str, given: dict) -> str:
    return json.dumps([suite, given], sort_keys=True)


with open(sys.argv[1], encoding="utf-8") as file:
    rows = [json.loads(line) for line in file]
replies = {key_of(suite, given): text for suite, given, text in rows}
sys.stdin.readline()
print(json.dumps({"hello": {"protocol": 1, "name": "replay", "suites": [*{row[0] for row in rows}]}}), flush=True)
for request in map(json.loads, sys.stdin):
    print(replies[key_of(request["suite"], request["input"])].replace('"ID"', str(request["id"])), flush=True)
