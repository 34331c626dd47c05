"""The cells of a grid that one answer speaks of, read back as the suite's lists."""

import collections
import itertools
import math

from .corpus import rules
from .grid_file import PRB, Shape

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


def level_of(grid, pilots):
    """The median gain, so that a few wild pilots leave the others right, and the RMS size of the expected ones."""
    gains = (size_of(grid.at(cell)) / size_of(cell.value) for cell in pilots if cell.value)
    gains = sorted(gain for gain in gains if 0 < gain < math.inf)
    energy = sum(size_of(cell.value) ** 2 for cell in pilots)
    return gains[len(gains) // 2] if gains else 1, math.sqrt(energy / len(pilots)) if energy else math.nan


def measured_cells(grid, cells):
    """Each cell with the grid's value, whether that is right, and whether it is blank.

    Each PT-RS port has a boost, and so a gain, of its own. A second port is brought to the gain of the first.
    """
    dmrs, tolerance = level_of(grid, [cell for cell in cells if cell.kind == "dmrs"]), rules()["pilotTolerance"]
    ptrs = [cell for cell in cells if cell.kind == "ptrs"]
    levels = {at: level_of(grid, [cell for cell in ptrs if cell.layer == at]) for at in {cell.layer for cell in ptrs}}
    for cell in cells:
        (gain, size), (common, _) = (levels[cell.layer], levels[ptrs[0].layer]) if cell.kind == "ptrs" else (dmrs, dmrs)
        actual = grid.at(cell) / gain
        is_right = size_of(actual - cell.value) <= tolerance * max(size, size_of(cell.value))
        yield cell._replace(value=actual * common), is_right, size_of(actual) <= tolerance * size


def holds_only_pilots(grid, cells):
    """Then their positions show, whatever their values are."""
    pilots = {cell[:3] for cell in cells if cell.kind != "empty"}
    least = rules()["pilotTolerance"] * max(size_of(grid.at(place)) for place in pilots)
    places = itertools.product(*map(range, grid.shape))
    return all(place in pilots or size_of(grid.at(place)) <= least for place in places)


def layout_of(suite, given, output):
    """The cells that are graded, the port of each layer, the grid's subcarrier for k = 0, and the least shape."""
    ports = list(dict.fromkeys(output.get(suite.elements["dmrs"].get("port"), [])))
    dmrs = pilots_of(suite, output, "dmrs", ports)
    origin = 0 if ports else origin_of(given, dmrs)
    dmrs = [cell._replace(subcarrier=origin + cell.subcarrier) for cell in dmrs]
    groups = {**given, **output}.get(suite.cdm_groups, 0)
    cells = dmrs + empty_cells(dmrs, groups) + pilots_of(suite, output, "ptrs", ports)
    symbols = suite.output[suite.elements["dmrs"]["symbol"]]["shape"]["items"].get("maximum", 13) + 1
    width = prb_start(max((cell.subcarrier for cell in cells), default=0)) + PRB
    return cells, ports, origin, Shape(max(len(ports), 1), 12 if given.get("extendedCyclicPrefix") else symbols, width)


def element_lists(suite, layout, grid, fields):
    """The lists, and the count of wrong cells.

    A missing pilot is left out, and what fills an empty cell is among the DM-RS, so the comparison finds both. Where
    values are not compared, a pilot with a wrong value may as well be data, and is left out too.
    """
    cells, ports, origin, least = layout
    # A spare layer must be empty wherever the first has DM-RS.
    first = [cell[1:3] for cell in cells if cell.layer == 0 and cell.kind != "ptrs"]
    cells = cells + [Cell(at, *place, "empty", 0j) for at in range(least.layers, grid.shape[0]) for place in first]
    measured, lists = list(measured_cells(grid, cells)), {}
    wrong = sum(not is_right for _, is_right, _ in measured)
    by_value = [kind for kind in SIGNALS if set(fields).isdisjoint(map(suite.elements[kind].get, PARTS[3:]))]
    if not wrong or not any(map(suite.elements.get, by_value)) or holds_only_pilots(grid, cells):
        by_value = []
    filled = [
        cell
        for cell, is_right, is_blank in measured
        if (not is_right if cell.kind == "empty" else is_right or not (is_blank or cell.kind in by_value))
    ]
    for kind in SIGNALS:
        signal = [cell for cell in filled if (cell.kind == "ptrs") == (kind == "ptrs")]
        if any(cell.kind == "empty" for cell in signal):
            signal.sort(key=lambda cell: cell[:3])
        parts = {
            "port": [ports[cell.layer] if cell.layer < len(ports) else 0 for cell in signal],
            "symbol": [cell.symbol for cell in signal],
            "subcarrier": [cell.subcarrier - origin for cell in signal],
            # Float32 has about seven digits, and reports need not show the noise beyond them.
            "real": [float(f"{cell.value.real:.5g}") for cell in signal],
            "imaginary": [float(f"{cell.value.imag:.5g}") for cell in signal],
        }
        lists.update((name, parts[part]) for part, name in suite.elements[kind].items())
    return lists, wrong
