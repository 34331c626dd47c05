"""Answers a file of requests with resource grids, from which `check` takes the pilots.

npx dmrs-conformance requests --release rel18 --suite pdsch-transmission --only valid > requests.jsonl
python3 answer_requests.py requests.jsonl grids
npx dmrs-conformance check --release rel18 --only valid grids/answers.jsonl
"""

import json
import sys
from pathlib import Path

import numpy as np

import phy


def grid_for(given):
    """Calls your PHY with a request's fields. None stands for a feature that it lacks."""
    is_dedicated = given["rntiType"] in ("C", "MCS-C", "CS")
    has_ptrs = is_dedicated and given.get("phaseTrackingRs")
    # Drop conditions here as your function covers more.
    if given["dciFormat"] != "1_0" or given["mappingType"] != "A" or has_ptrs or given["skippedPrbs"]:
        return None

    # TS 38.211 7.4.1.1.1 and 7.4.1.1.2: the choices that a PHY's caller makes are under test too.
    n_id = given.get("scramblingId0", given["physCellId"]) if is_dedicated else given["physCellId"]
    is_sib1 = given["rntiType"] == "SI" and given["searchSpace"] == "type0"
    return phy.pdsch_slot(
        slot=given["slot"],
        symbols_per_slot=12 if given["extendedCyclicPrefix"] else 14,
        symbols=range(given["startSymbol"], given["startSymbol"] + given["length"]),
        l0=given["typeAPosition"],
        prbs=range(given["startPrb"], given["startPrb"] + given["prbs"]),
        n_id=n_id,
        reference_prb=given.get("coreset0StartPrb", 0) if is_sib1 else 0,
    )


def answer_requests(requests_file, folder):
    folder.mkdir(parents=True, exist_ok=True)
    with open(requests_file, encoding="utf-8") as requests, open(folder / "answers.jsonl", "w") as answers:
        for number, request in enumerate(map(json.loads, requests)):
            grid = grid_for(request["input"]) if request["suite"] == "pdsch-transmission" else None
            if grid is None:
                answer = {"unsupported": True}
            else:
                answer = {"grid": f"{number}.npy"}  # The path counts from the answer file.
                np.save(folder / answer["grid"], grid)
            print(json.dumps({"id": request["id"], **answer}), file=answers)


if __name__ == "__main__":
    if len(sys.argv) != 3:
        sys.exit("usage: python3 answer_requests.py REQUESTS FOLDER")
    answer_requests(sys.argv[1], Path(sys.argv[2]))
