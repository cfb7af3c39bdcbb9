"""A sparse grid of a worksheet's cells, which the XLSX, ODS and XLS readers all fill."""

from __future__ import annotations

from bisect import bisect_left, bisect_right
from dataclasses import dataclass, field
from decimal import Decimal

from mpb_dash.election.money import unambiguous
from mpb_dash.errors import ElectionError
from mpb_dash.formats.files.sheet import Sheet
from mpb_dash.formats.files.upload import MOST_CELLS, MOST_COLUMNS, MOST_SHEET_ROWS

# A merged range: (top, left, bottom, right), inclusive. Lines count from 1, and columns from 0.
Area = tuple[int, int, int, int]
# A longer run of empty columns is cut to this, so that a far cell costs no more than a near one.
WIDEST_GAP = 10


@dataclass
class Room:
    """A countdown of the cells that a workbook may still use, which bounds its memory."""

    file: str
    cells: int = MOST_CELLS

    def take(self, cells: int) -> None:
        self.cells -= cells
        if self.cells < 0:
            raise ElectionError(
                f"{self.file} is over the limit of {MOST_CELLS:,} cells. "
                "Remove the sheets and columns that you do not need."
            )


@dataclass
class Grid:
    """One worksheet's cells that hold something, by line and then by column."""

    room: Room
    title: str
    hidden: bool = False
    rows: dict[int, dict[int, str]] = field(default_factory=dict)
    hidden_lines: list[int] = field(default_factory=list)
    merged: list[Area] = field(default_factory=list)
    has_uncomputed: bool = False
    shown: dict[tuple[int, int], str] = field(default_factory=dict)  # by (line, column)

    def show(self, line: int, column: int, stored: str, shown: str) -> None:
        """Note what a cell looks like, if it is a whole number that its format changes."""
        if shown != stored and stored.isdigit():
            self.shown[line, column] = shown

    def check(self, line: int, column: int) -> None:
        """Raise ElectionError if this position is beyond the limits on rows or columns."""
        if line > MOST_SHEET_ROWS or column >= MOST_COLUMNS:
            raise ElectionError(
                f"{self.room.file}, sheet {self.title} is over the limit of {MOST_SHEET_ROWS:,} "
                f"rows or {MOST_COLUMNS:,} columns. Copy its table to a new workbook."
            )

    def add(self, line: int, cells: dict[int, str], hidden: bool, times: int = 1) -> None:
        """Store a non-empty row on `times` consecutive lines, starting at `line`."""
        self.check(line + times - 1, max(cells))
        self.room.take(len(cells) * times)
        for at in range(line, line + times):
            self.rows[at] = cells if at == line else dict(cells)
            if hidden:
                self.hidden_lines.append(at)

    def sheet(self) -> Sheet:
        """Convert to a `Sheet`. This empties the grid, so that no row is in memory twice."""
        lines = sorted(self.rows)
        merged_down = self._fill_merged(lines)
        columns = _without_wide_gaps(sorted(set().union(*self.rows.values())))
        position = {column: at for at, column in enumerate(columns)}
        self.room.take(sum(position[max(row)] + 1 - len(row) for row in self.rows.values()))
        shown = {
            (bisect_left(lines, line), position[column]): text
            for (line, column), text in self.shown.items()
        }
        rows = []
        for cells in map(self.rows.pop, lines):
            rows.append(row := [""] * (position[max(cells)] + 1))
            for column, text in cells.items():
                row[position[column]] = text
        return Sheet(
            self.room.file,
            rows,
            lines,
            None,
            self.title,
            self.hidden,
            self.hidden_lines,
            self.has_uncomputed,
            columns,
            {line: {position[column] for column in own} for line, own in merged_down.items()},
            shown,
        )

    def _fill_merged(self, lines: list[int]) -> dict[int, list[int]]:
        """Copy each merged range's value, stored only in its first cell, to its other cells.

        Returns the columns that were filled from above, by line.
        """
        merged_down: dict[int, list[int]] = {}
        width = max(map(max, self.rows.values()), default=-1) + 1 if self.merged else 0
        for top, left, bottom, right in self.merged:
            first = self.rows.get(top, {})
            if left not in first:
                continue
            # A title spread over the table must not come to look like a header.
            end = left + 1 if len(first) == 1 else min(right + 1, width)
            covered = lines[bisect_left(lines, top) : bisect_right(lines, bottom)]
            copies = dict.fromkeys(range(left, end), first[left])
            self.room.take(max(1, len(covered)) * max(1, len(copies)))
            for line in covered:
                self.rows[line].update(copies)
                if line > top:
                    merged_down.setdefault(line, []).extend(copies)
                if (top, left) in self.shown:
                    self.shown |= {(line, column): self.shown[top, left] for column in copies}
        return merged_down


def _without_wide_gaps(used: list[int]) -> list[int]:
    """Return the columns to keep: those used, and at most `WIDEST_GAP` of each empty run."""
    columns: list[int] = []
    for column in used:
        gap = range(columns[-1] + 1 if columns else 0, column)
        columns += [*gap[:WIDEST_GAP], column]
    return columns


def number_text(number: float) -> str:
    """Format a number to 15 digits, as spreadsheets do. Further digits are rounding noise."""
    if number.is_integer() and abs(number) < 1e15:
        return str(int(number))
    return unambiguous(Decimal(f"{number:.15g}"))


def date_text(days: float, from_1904: bool) -> str:
    """Format an Excel serial date, which counts days from 1900 or from 1904."""
    from openpyxl.utils.datetime import MAC_EPOCH, WINDOWS_EPOCH, from_excel

    try:
        return str(from_excel(days, MAC_EPOCH if from_1904 else WINDOWS_EPOCH))
    except (OverflowError, ValueError):
        return "#VALUE!"
