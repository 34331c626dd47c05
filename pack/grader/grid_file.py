"""A resource grid in a file: as numpy.save writes it, or raw, as C's fwrite gives grid[layer][symbol][subcarrier]."""

import collections
import os
import re
import struct

from .values import UsageError, counted, unknown_choice

Shape = collections.namedtuple("Shape", "layers symbols subcarriers")

PRB = 12
LARGEST_GRID = 64 << 20
# Of the real part and of the imaginary part, which follows it: the code for struct, and the endings that state it.
SAMPLE_TYPES = {"float32": ("f", "c?f32|fc32|cfile"), "float64": ("d", "c?f64|fc64"), "int16": ("h", "c?[is]16|sc16")}


def expected_text(least):
    return "expected the shape [{}, {}, {} or more] (layers, symbols, subcarriers)".format(*least)


def grid_over(data, shape, cell, is_fortran_order=False):
    """A function from a place to the complex value there."""

    def value_at(layer, symbol, subcarrier):
        if is_fortran_order:
            index = (subcarrier * shape.symbols + symbol) * shape.layers + layer
        else:
            index = (layer * shape.symbols + symbol) * shape.subcarriers + subcarrier
        return complex(*cell.unpack_from(data, index * cell.size))

    return value_at


def suits(sizes, least):
    return len(sizes) == 3 and tuple(sizes[:2]) == least[:2] and sizes[2] >= least.subcarriers


def npy_grid(content, least):
    start = 10 if content[6:7] == b"\x01" else 12
    end = start + int.from_bytes(content[8:start], "little")
    header = content[start : min(end, 10000)].decode("latin1") if content.startswith(b"\x93NUMPY") else ""
    dtype, order, listed = (
        re.search(f"""['"]{key}['"] *: *{value}""", header)
        for key, value in [
            ("descr", r"""['"\[]([^'"]*)"""),
            ("fortran_order", "(True|False)"),
            ("shape", r"\(([\dL, ]*)\)"),
        ]
    )
    if not (dtype and order and listed):
        raise UsageError(f"{expected_text(least)}; its header is damaged or cut short")
    if not re.fullmatch("[<>=]c(?:8|16)", dtype[1]):
        raise UsageError(f"expected complex64 or complex128, got the dtype {dtype[1][:20] or 'of a record'}")
    stated = [int(size) for size in re.findall(r"\d{1,18}", listed[1])]
    # One layer may be saved without its axis.
    sizes, reverse = ([1] * (len(stated) == 2) + each for each in (stated, stated[::-1]))
    if not suits(sizes, least):
        raise UsageError(
            f"{expected_text(least)}; got {stated[:8]}{'; reverse its axes' if suits(reverse, least) else ''}"
        )
    cell = struct.Struct((">" if dtype[1][0] == ">" else "<") + ("ff" if dtype[1].endswith("8") else "dd"))
    data, needed = content[end:], sizes[0] * sizes[1] * sizes[2] * cell.size
    if len(data) != needed:
        raise UsageError(f"its header says {sizes}, {counted(needed, 'byte')}, but it has {counted(len(data), 'byte')}")
    return grid_over(data, Shape(*sizes), cell, order[1] == "True")


def raw_grid(content, sample_type, least):
    """The file's size gives the carrier's width, in whole PRBs."""
    cell = struct.Struct("<" + 2 * SAMPLE_TYPES[sample_type][0])
    prbs, rest = divmod(len(content), least.layers * least.symbols * cell.size * PRB)
    if rest or prbs * PRB < least.subcarriers:
        raise UsageError(
            f"{expected_text(least)} of complex {sample_type}, in whole PRBs; got {counted(len(content), 'byte')}"
        )
    return grid_over(content, least._replace(subcarriers=prbs * PRB), cell)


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
    """The ways to read the file, each a function from the least shape to a grid."""
    try:
        with open(path, "rb") as file:
            content = file.read(LARGEST_GRID + 1)
    except (OSError, ValueError) as error:
        raise UsageError(f"cannot read it: {getattr(error, 'strerror', error)}") from None
    if len(content) > LARGEST_GRID:
        raise UsageError(f"it is larger than the limit of {LARGEST_GRID >> 20} MB")
    if content.startswith(b"\x93NUMPY") or path.lower().endswith(".npy"):
        return [lambda least: npy_grid(content, least)]
    if content.startswith((b"PK\x03\x04", b"MATLAB ")):
        raise UsageError("it is a .npz or .mat archive; save the array alone, as .npy or raw")
    return [
        lambda least, name=name: raw_grid(content, name, least) for name in sample_types(path, content, stated_type)
    ]
