"""The pack's example adapter with one fault or habit. Usage: faulty-adapter.py FOLDER_OF_THE_EXAMPLE HABIT"""

import json
import os
import signal
import sys
import time

sys.path.insert(0, sys.argv[1])
sys.dont_write_bytecode = True
from adapter import reply_to  # noqa: E402

habit = sys.argv[2]

HELLOS = {
    "fields": {"fields": {"pdsch-antenna-ports": ["portsMask"]}},
    "no-fields": {"fields": {"pdsch-antenna-ports": []}},
    "misspelt-fields": {"fields": {"pdsch-antenna-ports": ["prots"]}},
    "protocol-2": {"protocol": 2},
    "no-suites": {"suites": []},
}

OUTPUTS = {
    "masks": lambda output: dict(output, ports=None, portsMask=hex(sum(1 << port for port in output["ports"]))),
    "ports-1000": lambda output: dict(output, ports=[1000 + port for port in output["ports"]], frontLoadSymbols="len1"),
    "bare-number": lambda output: dict(output, ports=output["ports"][0]),
    "true-for-1": lambda output: dict(output, frontLoadSymbols=True),
    "floats": lambda output: dict(output, ports=[float(port) for port in output["ports"]]),
    "quoted": lambda output: dict(output, frontLoadSymbols="1"),
    "nan": lambda output: dict(output, frontLoadSymbols=float("nan")),
    "empty": lambda output: {},
}

ENDS = {
    "crash": lambda: os.kill(os.getpid(), signal.SIGSEGV),
    "exit": lambda: os._exit(0),
    "hang": lambda: time.sleep(60),
    "buffered-crash": lambda: os._exit(3),
}

for count, line in enumerate(sys.stdin):
    request = json.loads(line)
    reply = reply_to(request)
    is_chosen = "output" in reply and request["input"].get("value") == 5
    if "hello" in request:
        if habit == "no-hello":
            sys.exit("cannot find the licence")
        print(json.dumps({"hello": {**reply["hello"], **HELLOS.get(habit, {})}}), flush=True)
        continue
    if habit == "always-crash" or (habit == "crash-in-suite" and "value" in request["input"]):
        os._exit(1)
    if habit == "abort-on-invalid" and "rejected" in reply:
        os._exit(134)
    if habit in ENDS and is_chosen:
        ENDS[habit]()
    if habit in OUTPUTS and "ports" in reply.get("output", {}):
        reply["output"] = OUTPUTS[habit](reply["output"])
    if habit == "all-members":
        reply = {"output": None, "rejected": False, "error": "", **reply, "id": str(reply["id"])}
    if habit == "two-members" and is_chosen:
        reply["rejected"] = True
    if habit == "only-rejects" and "output" in reply:
        reply = {"id": reply["id"], "unsupported": True}
    if habit == "chatty":
        print("\x1b[31mlog", line, sep="\n")
        print("x" * 100, file=sys.stderr)
    print(json.dumps(reply), flush=not habit.startswith("buffered"))
    if habit in ("crash-now-and-then", "exit-now-and-then") and count == 200:
        ENDS[habit.split("-")[0]]()
    if habit == "exit-after-rejection" and "rejected" in reply:
        os._exit(1)
    if habit == "duplicate" and is_chosen:
        print(json.dumps({"id": reply["id"], "rejected": True}), flush=True)
