"""The cells of a grid that one answer speaks of, read back as the suite's lists."""

import collections
import math

from .corpus import rules
from .grid_file import PRB, Shape
from .values import as_list

Cell = collections.namedtuple("Cell", "layer symbol subcarrier kind value")

PARTS = ("port", "symbol", "subcarrier", "real", "imaginary")
SIGNALS = ("dmrs", "ptrs")


def prb_start(subcarrier):
    return subcarrier - subcarrier % PRB


def size_of(value):
    return math.hypot(value.real, value.imag)


def pilots_of(suite, output, kind, ports):
    port, symbol, subcarrier, real, imaginary = (output.get(suite.elements[kind].get(part), []) for part in PARTS)
    return [
        Cell(ports.index(port[at]) if port else 0, symbol[at], k, kind, complex(real[at], imaginary[at]))
        for at, k in enumerate(subcarrier)
    ]


def empty_cells(dmrs, groups_without_data):
    """The CDM groups without data, wherever there is DM-RS, less each layer's own pilots (TS 38.214 5.1.6.2, 6.2.2).

    The pilots tell the type, which a fallback DCI does not take from RRC: type 1 has six in a PRB, and type 2 four.
    """
    blocks = {(cell.layer, cell.symbol, prb_start(cell.subcarrier)) for cell in dmrs}
    is_type1 = len(dmrs) == 6 * len(blocks)
    offsets = [at for at in range(PRB) if (at % 2 if is_type1 else at // 2 % 3) < groups_without_data]
    places = {(layer, symbol, start + at) for layer, symbol, start in blocks for at in offsets}
    return [Cell(*place, "empty", 0j) for place in places.difference(cell[:3] for cell in dmrs)]


def origin_of(given, dmrs):
    """A suite for one port may count k from the sequence's reference point in CORESET 0. A grid starts at CRB 0."""
    origin = PRB * given.get("coreset0StartPrb", 0)
    return origin if dmrs and (prb_start(dmrs[0].subcarrier) + origin) / PRB == given.get("startPrb") else 0


def level_of(value_at, pilots):
    """The median gain, so that a few wild pilots leave the others right, and the RMS size of the expected ones."""
    gains = (size_of(value_at(*cell[:3])) / size_of(cell.value) for cell in pilots if cell.value)
    gains = sorted(gain for gain in gains if 0 < gain < math.inf)
    energy = sum(size_of(cell.value) ** 2 for cell in pilots)
    return gains[len(gains) // 2] if gains else 1, math.sqrt(energy / len(pilots)) if energy else math.nan


def filled_cells(value_at, cells):
    """With the grid's values: the pilots that are not missing, and the cells that should be empty and are not."""
    levels = {kind: level_of(value_at, [cell for cell in cells if cell.kind == kind]) for kind in SIGNALS}
    tolerance = rules()["pilotTolerance"]
    for cell in cells:
        actual, (gain, size) = value_at(*cell[:3]), levels.get(cell.kind, levels["dmrs"])
        is_right = size_of(actual / gain - cell.value) <= tolerance * max(size, size_of(cell.value))
        is_blank = size_of(actual) <= tolerance * gain * size
        if not is_right if cell.kind == "empty" else is_right or not is_blank:
            yield cell._replace(value=actual)


def element_lists(suite, given, output, read_grid):
    """A missing pilot is left out, and what fills an empty cell is among the DM-RS, so the comparison finds both."""
    ports = list(dict.fromkeys(output.get(suite.elements["dmrs"].get("port"), [])))
    dmrs = pilots_of(suite, output, "dmrs", ports)
    origin = 0 if ports else origin_of(given, dmrs)
    dmrs = [cell._replace(subcarrier=origin + cell.subcarrier) for cell in dmrs]
    groups = sum(as_list(output.get(suite.cdm_groups))[:1])
    cells = dmrs + empty_cells(dmrs, groups) + pilots_of(suite, output, "ptrs", ports)
    symbols = suite.output[suite.elements["dmrs"]["symbol"]]["shape"]["items"].get("maximum", 13) + 1
    width = prb_start(max((cell.subcarrier for cell in cells), default=0)) + PRB
    value_at = read_grid(Shape(max(len(ports), 1), 12 if given.get("extendedCyclicPrefix") else symbols, width))

    filled, lists = list(filled_cells(value_at, cells)), {}
    for kind in SIGNALS:
        signal = [cell for cell in filled if (cell.kind == "ptrs") == (kind == "ptrs")]
        if any(cell.kind == "empty" for cell in signal):
            signal.sort(key=lambda cell: cell[:3])
        parts = {
            "port": [ports[cell.layer] if ports else 0 for cell in signal],
            "symbol": [cell.symbol for cell in signal],
            "subcarrier": [cell.subcarrier - origin for cell in signal],
            # Float32 has about seven digits, and reports need not show the noise beyond them.
            "real": [float(f"{cell.value.real:.5g}") for cell in signal],
            "imaginary": [float(f"{cell.value.imag:.5g}") for cell in signal],
        }
        lists.update((name, parts[part]) for part, name in suite.elements[kind].items())
    return lists
