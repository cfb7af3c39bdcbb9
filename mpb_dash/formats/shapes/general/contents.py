"""Plain facts about what a column holds."""

from __future__ import annotations

from itertools import pairwise

from mpb_dash.formats.cells.vocabulary import tick_value
from mpb_dash.formats.table import SAMPLED, Table


def all_ticks(table: Table, column: int) -> bool:
    """Numbers count, as they may be ranks or points."""
    return all(tick_value(cell) is not None for cell in set(table.sample(column)))


def mostly_ticks(table: Table, column: int) -> bool:
    """Tolerant, so that one mistyped tick becomes an error and not a dropped column."""
    cells = table.sample(column)
    return 2 * sum(tick_value(cell) in (0, 1) for cell in cells) > len(cells)


def is_unique(table: Table, column: int) -> bool:
    """Filled, and different on every row."""
    cells = table.column(column, 5 * SAMPLED)
    return all(cells) and len(set(cells)) == len(cells)


def _steps(table: Table, column: int) -> set[int]:
    cells = table.column(column, SAMPLED)
    if not all(cell.isdecimal() and len(cell) < 19 for cell in cells):
        return set()
    return {after - before for before, after in pairwise(map(int, cells))}


def is_serial(table: Table, column: int) -> bool:
    return _steps(table, column) == {1}


def counts_up(table: Table, column: int) -> bool:
    """Like the numbers of voters who each have a row or more."""
    return _steps(table, column) in ({1}, {0, 1})


def values(table: Table, column: int) -> set[str]:
    """All of them, without padding or capitals."""
    return {cell.strip().casefold() for cell in table.distinct(column)}
