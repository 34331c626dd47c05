"""One answer in any format, before its values have been read."""

from __future__ import annotations

from typing import Any, Callable

from .cells import is_blank, readable
from .corpus import Suite
from .names import Stray, layout_of, nearest_name, value_at
from .values import UsageError, abridge, is_empty, shown, unknown_choice

SIDES = ("input", "output")


class Row:
    """`record` is a JSON object with standard keys. For a table's row it holds the marks, and `cells` the whole row."""

    def __init__(
        self, record: dict[str, object], notice: Callable[[str], None], header: tuple[str, ...] = (), *cells: object
    ) -> None:
        self.record, self.notice, self.is_cells = record, notice, bool(header)
        self.names, self.cells = (header, cells) if header else (tuple(record), tuple(record.values()))
        self.is_nested = any(side in record for side in SIDES)

    def mark(self, name: str) -> object:
        return readable(self.record.get(name))

    def layout(self, names: tuple[str, ...], suite: Suite, sides: tuple[str, ...], *given: str) -> tuple[Any, Any]:
        positions, unread, strays = layout_of(names, suite, sides, given, self.is_cells)
        for name in filter(None, unread if sides == ("input",) else []):
            nearest = nearest_name(name, list(suite.input))
            hint = f" (the nearest is {nearest})" if nearest else ""
            raise UsageError(f"{unknown_choice(suite.name + ' field', name, suite.input)}{hint}")
        if strays:
            listed = (f"{name} ({near}?)" if near not in (None, name) else name for _, name, near in strays)
            noun = "columns" if self.is_cells else "keys"
            self.notice(f"Ignored {noun} that are not fields of {suite.name}: {abridge(', '.join(listed), 200)}.")
        return positions, strays

    def values(self, suite: Suite, side: str) -> dict[str, object] | None:
        """By field, what the row gives for one side of the suite. None if it gives nothing."""
        if not self.is_nested:
            positions, blank = self.layout(self.names, suite, SIDES)[0][side], "" if self.is_cells else None
            values = {field: value_at(at, self.cells, blank) for field, at in positions.items()}
            is_given = any(self.is_cells or value == "" or not is_blank(value) for value in values.values())
            return values if is_given else None
        given = self.record.get(side)
        if is_empty(given) or is_blank(given):
            return None
        if not isinstance(given, dict):
            raise UsageError(f"{side}: expected an object, got {shown(given)}")
        positions, cells = self.layout(tuple(given), suite, (side,), *suite.input)[0][side], list(given.values())
        return {field: value_at(at, cells, None) for field, at in positions.items()}

    def suspects(self, suite: Suite) -> list[tuple[Stray, object]]:
        """The strays that may be meant for inputs, each with what the row holds there."""
        names = tuple("" if self.is_nested and name in SIDES else name for name in self.names)
        given = tuple(self.values(suite, "input") or ()) if self.is_nested else ()
        strays = self.layout(names, suite, () if self.is_nested else SIDES, *given)[1]
        found = ((stray, self.cells[stray.at]) for stray in strays if stray.nearest in suite.input)
        return [(stray, value) for stray, value in found if not is_blank(value)]
