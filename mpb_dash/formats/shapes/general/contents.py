"""Plain facts about what a column holds."""

from __future__ import annotations

from itertools import pairwise

from mpb_dash.formats.cells.vocabulary import tick_value
from mpb_dash.formats.table import SAMPLED, Table


def all_ticks(table: Table, column: int) -> bool:
    """Whether every sampled cell is a yes, a no or a number, which may be a rank or points."""
    return all(tick_value(cell) is not None for cell in set(table.sample(column)))


def mostly_ticks(table: Table, column: int) -> bool:
    """Whether most filled cells are yes or no. A typo then causes an error, not a lost column."""
    cells = table.sample(column)
    return 2 * sum(tick_value(cell) in (0, 1) for cell in cells) > len(cells)


def is_unique(table: Table, column: int) -> bool:
    """Whether the column's cells are all filled and distinct, judging by the first rows."""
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
    """Whether the numbers rise by 1 or repeat, like those of voters with a row or more each."""
    return _steps(table, column) in ({1}, {0, 1})


def values(table: Table, column: int) -> set[str]:
    """Return the column's distinct cells, stripped and in lower case."""
    return {cell.strip().casefold() for cell in table.distinct(column)}
