"""npx dmrs-conformance run --release rel18 -- python3 adapter.py"""

import json
import sys

REJECTED = {"rejected": True}
UNSUPPORTED = {"unsupported": True}

# TS 38.212 Table 7.3.1.2.2-1, by value: the CDM groups without data, and the ports.
ROWS = [
    (1, [0]), (1, [1]), (1, [0, 1]), (2, [0]), (2, [1]), (2, [2]), (2, [3]),
    (2, [0, 1]), (2, [2, 3]), (2, [0, 1, 2]), (2, [0, 1, 2, 3]), (2, [0, 2]),
]


# YOUR FUNCTION goes here: from a suite's input to its output, REJECTED or UNSUPPORTED.
def pdsch_antenna_ports(given):
    table = (given["dmrsType"], given["maxLength"], given["codewords"])
    if table != (1, 1, 1) or given["dmrsTypeEnh"] or given["twoTciStates"]:
        return UNSUPPORTED
    if given["value"] >= len(ROWS):
        return REJECTED
    groups, ports = ROWS[given["value"]]
    return {"cdmGroupsWithoutData": groups, "ports": ports, "frontLoadSymbols": 1}


def ptrs_symbols(given):
    """A second suite: TS 38.211 7.4.1.2.2. The count starts again at each DM-RS symbol."""
    allocation = range(given["startSymbol"], given["startSymbol"] + given["length"])
    if allocation.stop > 14 or any(symbol not in allocation for symbol in given["dmrsSymbols"]):
        return REJECTED
    symbols, l_ref = [], allocation.start
    for symbol in allocation:
        if symbol in given["dmrsSymbols"]:
            l_ref = symbol
        elif (symbol - l_ref) % given["timeDensity"] == 0:
            symbols.append(symbol)
    return {"symbols": symbols}


SUITES = {"pdsch-antenna-ports": pdsch_antenna_ports, "ptrs-symbols": ptrs_symbols}


def reply_to(request):
    if "hello" in request:
        return {"hello": {"protocol": 1, "name": "python-example", "version": "1.0", "suites": list(SUITES)}}
    function = SUITES.get(request["suite"])
    try:
        result = function(request["input"]) if function else UNSUPPORTED
    except Exception as error:  # An error is never a rejection.
        return {"id": request["id"], "error": repr(error)}
    return {"id": request["id"], **(result if result in (REJECTED, UNSUPPORTED) else {"output": result})}


def plain(value):
    """NumPy's arrays and integers, which json cannot write."""
    return value.tolist() if hasattr(value, "tolist") else list(value)


if __name__ == "__main__":
    wire, sys.stdout = sys.stdout, sys.stderr  # What your code prints stays off the wire.
    for line in sys.stdin:
        print(json.dumps(reply_to(json.loads(line)), default=plain), file=wire, flush=True)
