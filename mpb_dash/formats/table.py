"""`Table`: the rows of a sheet that one `Part` of the plan covers, with access by column."""

from __future__ import annotations

from collections.abc import Iterable
from itertools import takewhile, zip_longest
from operator import itemgetter
from re import Pattern
from typing import Any

from mpb_dash.errors import ElectionError
from mpb_dash.formats.cells.vocabulary import key
from mpb_dash.formats.files.sheet import UNCOMPUTED, Sheet, trimmed
from mpb_dash.formats.files.upload import MOST_CELLS
from mpb_dash.formats.plan import Column, Part, Role, Use
from mpb_dash.text import one_line

# Guesses are made from so many rows at the start of a table, and as many spread over the rest.
SAMPLED = 400
# Short rows are padded with blanks, for speed, unless the blanks would outnumber both this and
# the real cells. The table is then "ragged", and uses `_ShortRow` to save memory.
FREE_PADDING = 2_000_000


def numbered(names: Iterable[str]) -> list[str]:
    """Make names distinct, ignoring case, by adding " (2)", " (3)" and so on to repeats."""
    taken: set[str] = set()
    distinct = []
    for name in names:
        new, number = name, 1
        while new.casefold() in taken:
            number += 1
            new = f"{name} ({number})"
        taken.add(new.casefold())
        distinct.append(new)
    return distinct


def columns_named(headers: Iterable[str]) -> list[Column]:
    """Make a `Column` for each header, giving blank and repeated headers distinct names."""
    columns, taken = [], set()
    for number, header in enumerate(headers, 1):
        name = header or f"column {number}"
        name = f"{name} ({number})" if name in taken else name
        columns.append(Column(header, name))
        taken.add(name)
    return columns


def joined_header(upper: list[str], lower: list[str]) -> list[str]:
    """Merge two header rows, taking the lower row's cell wherever it is filled."""
    pairs = zip_longest(map(one_line, upper), map(one_line, lower), fillvalue="")
    return trimmed([below or above for above, below in pairs])


class _ShortRow(list[str]):
    """A row that reads as blank past its end, without holding the blanks."""

    def __getitem__(self, index: Any) -> Any:
        return "" if isinstance(index, int) and index >= len(self) else super().__getitem__(index)


class Table:
    """One `Part` of the plan, together with its rows of cells."""

    def __init__(self, sheet: Sheet, part: Part) -> None:
        self.sheet, self.part = sheet, part
        self.cut()

    def cut(self) -> None:
        """Reload the rows from the sheet. Call it after changing the part's rows or columns."""
        part, width = self.part, len(self.part.columns)
        self.positions: range | list[int] = range(part.first_row, part.stop)
        if part.skipped:
            self.positions = [row for row in self.positions if row not in part.skipped]
            self.rows = list(map(self.sheet.rows.__getitem__, self.positions))
        else:
            self.rows = self.sheet.rows[part.first_row : part.stop]
        if (gap := part.missing_column) is not None:
            self.rows = [[*row[:gap], "", *row[gap:]] for row in self.rows]
        self._ragged = False
        self._by_length: tuple[list[list[str]], list[int]] = [], []
        if set(map(len, self.rows)) - {width}:
            self._even_out(width)
        step = max(1, len(self.rows) // SAMPLED)
        self.sampled = self.rows[:SAMPLED] + self.rows[SAMPLED::step]

    def _even_out(self, width: int) -> None:
        """Make every short row read as `width` cells. Overlong rows keep their extra cells."""
        cells = sum(map(len, self.rows))
        self._ragged = len(self) * width - cells > max(cells, FREE_PADDING)
        used = width - len(self.having(None, Role.IGNORE, Role.PERSONAL))
        if self._ragged and len(self) * used > MOST_CELLS:
            raise self.header_error(
                f"{len(self):,} rows of {used:,} columns are over the limit of {MOST_CELLS:,} "
                "cells. Remove the columns that you do not need, or list each voter's projects "
                "in one cell."
            )
        for index, row in enumerate(self.rows):
            if len(row) != width:
                row = trimmed(row)
                self.rows[index] = (
                    _ShortRow(row) if self._ragged else row + [""] * (width - len(row))
                )

    def _reaching(self, column: int) -> Iterable[int]:
        """Return the indices of the rows that are long enough to have this column."""
        rows = self.rows
        if self._by_length[0] is not rows:
            self._by_length = rows, sorted(range(len(rows)), key=lambda row: -len(rows[row]))
        return takewhile(lambda row: len(rows[row]) > column, self._by_length[1])

    def skip(self, rows: Iterable[int], what: str) -> None:
        """Leave these rows out, recording `what` they are. Later rows are renumbered."""
        if skipped := {self.positions[row]: what for row in rows}:
            self.part.skipped |= skipped
            self.cut()

    def __len__(self) -> int:
        return len(self.rows)

    @property
    def name(self) -> str:
        return self.part.name

    @property
    def header(self) -> list[str]:
        return [column.header for column in self.part.columns]

    def title(self, column: int) -> str:
        return self.part.columns[column].name

    def key(self, column: int) -> str:
        return key(self.part.columns[column].header)

    def having(self, *roles: Role | None) -> list[int]:
        """Return the indices of the columns that have any of these roles."""
        return [index for index, column in enumerate(self.part.columns) if column.role in roles]

    def first(self, *roles: Role) -> int | None:
        return next(iter(self.having(*roles)), None)

    @property
    def free(self) -> list[int]:
        """The columns that have no role yet."""
        return self.having(None)

    @property
    def has_ballots(self) -> bool:
        """Whether it holds ballots that count, in its rows or beside a row for each project."""
        across = self.having(Role.VOTER_TICKS, Role.VOTER_LIST)
        return self.part.use is Use.BALLOTS or (self.part.use is not Use.IGNORE and bool(across))

    def header_has(self, column: int, *patterns: Pattern[str]) -> bool:
        """Whether any of the patterns occurs in the column's normalised header."""
        return any(pattern.search(self.key(column)) for pattern in patterns)

    def headed(self, *patterns: Pattern[str], anywhere: bool = False) -> list[int]:
        """Return the free columns whose normalised header matches, in the patterns' order."""
        found = (
            column
            for pattern in patterns
            for column in self.free
            if (pattern.search if anywhere else pattern.fullmatch)(self.key(column))
        )
        return list(dict.fromkeys(found))

    def take(self, columns: Iterable[int], role: Role, evidence: str) -> None:
        """Give `role` to those of the columns that have none. `evidence` tells the user why."""
        for column in map(self.part.columns.__getitem__, columns):
            if column.role is None:
                column.role, column.evidence = role, evidence

    def take_one(self, columns: Iterable[int], role: Role, evidence: str) -> None:
        """Give `role` to the first free one of the columns, unless a column has it already."""
        if not self.having(role):
            self.take([c for c in columns if self.part.columns[c].role is None][:1], role, evidence)

    def column(self, column: int, most: int | None = None) -> list[str]:
        """Return the column's stripped cells, or only the first `most` of them."""
        if self._ragged and most is None:
            cells = [""] * len(self)
            for row in self._reaching(column):
                cells[row] = self.rows[row][column].strip()
            return cells
        rows = self.rows if most is None else self.rows[:most]
        return list(map(str.strip, map(itemgetter(column), rows)))

    def distinct(self, column: int) -> set[str]:
        """Return the column's distinct cells, unstripped."""
        if self._ragged:
            cells = [self.rows[row][column] for row in self._reaching(column)]
            return {*cells, ""} if len(cells) < len(self) else set(cells)
        return set(map(itemgetter(column), self.rows))

    def sample(self, column: int) -> list[str]:
        """Return the column's non-blank cells in the sampled rows, for guessing from."""
        rows = [row for row in self.sampled if len(row) > column] if self._ragged else self.sampled
        cells = map(str.strip, map(itemgetter(column), rows))
        return [cell for cell in cells if cell and cell != UNCOMPUTED]

    def sets_aside(self, row: list[str]) -> bool:
        """Whether a status column says that this row does not count."""
        columns = zip(self.part.columns, row, strict=False)
        return any(own.aside and cell.strip().casefold() in own.aside for own, cell in columns)

    def line(self, row: int) -> int:
        return self.sheet.lines[self.positions[row]]

    def place(self, row: int, column: int | None = None) -> str:
        return self.sheet.place(self.line(row), column)

    def error(self, row: int, column: int | None, message: str, flags: str = "") -> ElectionError:
        return ElectionError(f"{self.place(row, column)}: {message}", flags=flags)

    def header_place(self, column: int | None = None) -> str:
        line = self.sheet.lines[next(iter(self.part.header_rows), self.part.start)]
        return self.sheet.place(line, column)

    def header_error(
        self, message: str, column: int | None = None, flags: str = ""
    ) -> ElectionError:
        return ElectionError(f"{self.header_place(column)}: {message}", flags=flags)

    def overlong_rows(self) -> list[int]:
        width = len(self.part.columns)
        if max(map(len, self.rows), default=0) <= width:
            return []
        return [index for index, row in enumerate(self.rows) if len(row) > width]
