"""The account of how an election was read: every sheet, row and column, and what became of it."""

from __future__ import annotations

from dataclasses import dataclass


@dataclass(frozen=True)
class Entry:
    """One table of the files."""

    name: str
    taken_for: str
    rows_read: int
    # Why, how many rows, and the lines of the first few.
    set_aside: tuple[tuple[str, int, str], ...] = ()
    # The header, what it was taken for, and on what evidence.
    columns: tuple[tuple[str, str, str], ...] = ()

    @property
    def rows_counted(self) -> int:
        return self.rows_read - sum(rows for _, rows, _ in self.set_aside)


Receipt = tuple[Entry, ...]
