"""A resource grid in a file: as numpy.save writes it, or raw, as C's fwrite gives grid[layer][symbol][subcarrier]."""

import collections
import functools
import os
import re
import struct

from .corpus import rules
from .values import UsageError, counted, unknown_choice

Shape = collections.namedtuple("Shape", "layers symbols subcarriers")

PRB = 12
LARGEST_GRID = 64 << 20
# Of the real part and of the imaginary part, which follows it: the code for struct, and the endings that state it.
SAMPLE_TYPES = {"float32": ("f", "c?f32|fc32|cfile"), "float64": ("d", "c?f64|fc64"), "int16": ("h", "c?[is]16|sc16")}
NPY_KEYS = {"descr": r"""['"\[]([^'"]*)""", "fortran_order": "(True|False)", "shape": r"\(([\dL, ]*)\)"}


def expected_text(least):
    return "expected the shape [{}, {}, {} or more] (layers, symbols, subcarriers)".format(*least)


class Grid:
    def __init__(self, data, shape, cell, is_fortran_order):
        self.data, self.shape, self.cell = data, shape, cell
        layers, symbols, subcarriers = shape
        self.steps = (1, layers, layers * symbols) if is_fortran_order else (symbols * subcarriers, subcarriers, 1)

    def at(self, place):
        """Zero on a layer that the grid lacks."""
        index = place[0] * self.steps[0] + place[1] * self.steps[1] + place[2] * self.steps[2]
        return complex(*self.cell.unpack_from(self.data, index * self.cell.size)) if place[0] < self.shape[0] else 0j


def suits(sizes, least):
    return len(sizes) == 3 and 0 < sizes[0] <= rules()["mostLayers"] and sizes[1] == least[1] and sizes[2] >= least[2]


def npy_grids(content, least):
    """The array with its axes as they are, and reversed as MATLAB has them, where each fits."""
    start = 10 if content[6:7] == b"\x01" else 12
    end = start + int.from_bytes(content[8:start], "little")
    header = content[start : min(end, 10000)].decode("latin1") if content.startswith(b"\x93NUMPY") else ""
    dtype, order, listed = (re.search(f"""['"]{key}['"] *: *{value}""", header) for key, value in NPY_KEYS.items())
    if not (dtype and order and listed):
        raise UsageError(f"{expected_text(least)}; its header is damaged or cut short")
    if not re.fullmatch("[<>=]c(?:8|16)", dtype[1]):
        raise UsageError(f"expected complex64 or complex128, got the dtype {dtype[1][:20] or 'of a record'}")
    stated = [int(size) for size in re.findall(r"\d{1,18}", listed[1])]
    # Axes of length 1 are left out, so one layer may be saved without its axis.
    axes = [size for size in stated if size != 1]
    sizes, reverse = ([1] * (len(axes) == 2) + each for each in (axes, axes[::-1]))
    # Reversing the axes turns C order into Fortran order, and back.
    ways = [way for way in [(sizes, order[1] == "True"), (reverse, order[1] == "False")] if suits(way[0], least)]
    if not ways:
        raise UsageError(f"{expected_text(least)}; got {stated[:8]}")
    cell = struct.Struct((">" if dtype[1][0] == ">" else "<") + ("ff" if dtype[1].endswith("8") else "dd"))
    data, needed = content[end:], sizes[0] * sizes[1] * sizes[2] * cell.size
    if len(data) != needed:
        raise UsageError(f"its header says {sizes}, {counted(needed, 'byte')}, but it has {counted(len(data), 'byte')}")
    return [Grid(data, shape, cell, is_fortran_order) for shape, is_fortran_order in ways]


def raw_grids(content, sample_type, least):
    """Each count of layers that leaves a width of whole PRBs, the expected one first, in C and in Fortran order."""
    cell, counts = struct.Struct("<" + 2 * SAMPLE_TYPES[sample_type][0]), range(1, rules()["mostLayers"] + 1)
    widths = {layers: len(content) / (layers * least.symbols * cell.size) for layers in (least.layers, *counts)}
    shapes = [(layers, least.symbols, int(width)) for layers, width in widths.items() if width % PRB == 0]
    grids = [Grid(content, shape, cell, order) for shape in shapes if suits(shape, least) for order in (False, True)]
    if not grids:
        raise UsageError(f"{expected_text(least)} of {sample_type}, in whole PRBs; got {counted(len(content), 'byte')}")
    return grids


def sample_types(path, content, stated):
    """The likelier first. Two int16 read as one float32 are mostly huge or no number."""
    if stated is not None:
        if stated.lower() not in SAMPLE_TYPES:
            raise unknown_choice("gridType", stated, SAMPLE_TYPES)
        return [stated.lower()]
    for name, (_, endings) in SAMPLE_TYPES.items():
        if re.fullmatch(endings, os.path.splitext(path)[1][1:].lower()):
            return [name]
    filled = [size for (size,) in struct.iter_unpack("<f", content[: len(content) // 4 * 4]) if size != 0]
    is_absurd = sum(not abs(size) < 1e10 for size in filled) > len(filled) / 20
    return ["int16", "float32"] if is_absurd else ["float32", "int16"]


def grid_readers(path, stated_type):
    """The ways to read the file, each a function from the least shape to the grids that it may hold."""
    try:
        with open(path, "rb") as file:
            content = file.read(LARGEST_GRID + 1)
    except (OSError, ValueError) as error:
        raise UsageError(f"cannot read it: {getattr(error, 'strerror', error)}") from None
    if len(content) > LARGEST_GRID:
        raise UsageError(f"it is larger than the limit of {LARGEST_GRID >> 20} MB")
    if content.startswith(b"\x93NUMPY") or path.lower().endswith(".npy"):
        return [functools.partial(npy_grids, content)]
    if content.startswith((b"PK\x03\x04", b"MATLAB ")):
        raise UsageError("it is a .npz or .mat archive; save the array alone, as .npy or raw")
    return [functools.partial(raw_grids, content, name) for name in sample_types(path, content, stated_type)]
