"""What each row of a votes table marks, and how ranks and points become approvals."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import Any

import numpy as np

from mpb_dash.election.profile import Ballot, Ints
from mpb_dash.formats.cells.names import ProjectIndex, UnknownProject
from mpb_dash.formats.cells.vocabulary import tick_value
from mpb_dash.formats.files.upload import Role
from mpb_dash.formats.table import Table
from mpb_dash.text import quoted

# The projects marked, as listed, and a number for each if the table gives numbers.
Marked = tuple[tuple[int, ...], tuple[float, ...] | None]


@dataclass(frozen=True)
class Marks:
    pool: list[Marked]  # rows with the same cells share an entry
    of_row: Ints
    kind: str  # "approval", "ranked" or "points"
    one_each: bool  # no row names two projects, so a row may be one approval

    def gathered(self, ids: Sequence[str]) -> tuple[Marks, list[int]]:
        """With the rows of each voter joined. Also gives each voter's first row."""
        rows: dict[str | int, list[int]] = {}
        for row, name in enumerate(ids):
            rows.setdefault(name or row, []).append(row)
        marked, pool = [self.pool[entry] for entry in self.of_row.tolist()], []
        for own in rows.values():
            projects = tuple(project for row in own for project in marked[row][0])
            numbers = tuple(number for row in own for number in marked[row][1] or ())
            pool.append((projects, numbers or None))
        return replace(self, pool=pool, of_row=np.arange(len(pool))), [
            own[0] for own in rows.values()
        ]

    def ballots(self, top: int | None) -> list[Ballot]:
        """Listed, or given points, counts as approved. Equal points keep the order listed."""
        direction = 1 if self.kind == "ranked" else -1
        ballots = []
        for projects, numbers in self.pool:
            if numbers:
                pairs = sorted(
                    zip(numbers, projects, strict=True), key=lambda pair: direction * pair[0]
                )
                projects = tuple(project for number, project in pairs if number > 0)
            ballots.append(
                tuple(sorted(set(projects) if top is None else list(dict.fromkeys(projects))[:top]))
            )
        return ballots


class _BadCell(Exception):
    def __init__(self, column: int, message: str) -> None:
        self.column, self.message = column, message


def read_marks(table: Table, index: ProjectIndex) -> Marks:
    reader = _RowReader(table, index)
    cells = [table.column(column) for column in reader.columns]
    keys: list[Any] = cells[0] if len(cells) == 1 else list(zip(*cells, strict=True))
    entries = {key: entry for entry, key in enumerate(dict.fromkeys(keys))}
    pool = []
    for key in entries:
        try:
            pool.append(reader.read((key,) if len(cells) == 1 else key))
        except _BadCell as bad:
            raise table.error(keys.index(key), bad.column, bad.message) from None
    of_row = np.fromiter(map(entries.__getitem__, keys), np.int64, len(keys))
    one_each = not reader.ticks and all(len(projects) <= 1 for projects, _ in pool)
    return Marks(pool, of_row, _kind(table, pool), one_each)


def _kind(table: Table, pool: list[Marked]) -> str:
    given = [sorted(n for n in numbers if n > 0) for _, numbers in pool if numbers]
    if table.having(Role.RANK):
        return "ranked"
    if all(number == 1 for numbers in given for number in numbers):
        return "approval"
    in_order = all(numbers == list(range(1, len(numbers) + 1)) for numbers in given)
    return "ranked" if in_order and table.having(Role.TICK) else "points"


class _RowReader:
    def __init__(self, table: Table, index: ProjectIndex) -> None:
        self.index = index
        self.ticks = {
            column: self._header_project(table, column) for column in table.having(Role.TICK)
        }
        self.lists = table.having(Role.CHOICES)
        self.numbers = table.having(Role.POINTS, Role.RANK)[:1] if self.lists else []
        self.columns = [*self.lists, *self.numbers, *self.ticks]
        self._values: dict[str, float | None] = {}

    def _header_project(self, table: Table, column: int) -> int:
        try:
            project = self.index.one(table.header[column])
        except UnknownProject as error:
            raise table.header_error(str(error), column) from None
        if project is None:
            raise table.header_error(
                f"the column {quoted(table.header[column])} holds ticks, but no project has that "
                "id or "
                "name. Correct the header, or set the column to Ignore in the preview.",
                column,
            )
        return project

    def read(self, cells: Sequence[str]) -> Marked:
        projects: tuple[int, ...] = ()
        for place, column in enumerate(self.lists):
            try:
                projects += self.index.all(cells[place])
            except UnknownProject as error:
                raise _BadCell(column, str(error)) from None
        if not self.numbers and not self.ticks:
            return projects, None
        numbers = [1.0] * len(projects)
        if self.numbers and projects:
            column, cell = self.numbers[0], cells[len(self.lists)]
            parts = cell.split(",") if len(projects) > 1 else [cell]
            if len(parts) != len(projects):
                raise _BadCell(
                    column,
                    f"there are {len(projects)} projects but {len(parts)} points. Give one number "
                    "for each.",
                )
            numbers = [self._number(part, column) for part in parts]
        for (column, project), cell in zip(
            self.ticks.items(), cells[len(cells) - len(self.ticks) :], strict=True
        ):
            # Some forms repeat the project's name in place of a tick.
            if cell and (number := self._number(cell, column, project)) > 0:
                projects += (project,)
                numbers.append(number)
        return projects, tuple(numbers)

    def _number(self, cell: str, column: int, project: int | None = None) -> float:
        if cell not in self._values:
            self._values[cell] = tick_value(cell)
        number = self._values[cell]
        if number is not None:
            return number
        if (
            project is not None
            and self.index.understands(cell)
            and self.index.all(cell) == (project,)
        ):
            return 1.0
        raise _BadCell(
            column,
            f"{quoted(cell)} is not a tick or a number. Use x or 1 for yes, and leave it blank "
            "for no.",
        )
