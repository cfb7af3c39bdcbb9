"""Reads what each row of a ballots table marks: projects, and any ranks or points."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from contextlib import suppress
from dataclasses import dataclass
from typing import Any

import numpy as np

from mpb_dash.election.marks import POINTS, RANKED, MarkedBallot, Points
from mpb_dash.election.profile import Ints
from mpb_dash.errors import ElectionError, NoSuchProject
from mpb_dash.formats.cells.names import ProjectIndex, UnknownProject
from mpb_dash.formats.cells.vocabulary import split_number, tick_value
from mpb_dash.formats.plan import Role
from mpb_dash.formats.table import Table
from mpb_dash.text import quoted


@dataclass
class _BadCell(Exception):
    """A cell that cannot be read. Whoever catches it knows the row."""

    column: int
    message: str
    kind: type[ElectionError] = ElectionError


def read_rows(
    table: Table, index: ProjectIndex, tick: str | None, only: int | None = None
) -> tuple[list[MarkedBallot], Ints]:
    """Parse each distinct row once. Return those ballots, and each row's index among them.

    `tick` is the user's word for yes. `only` is one column of lists to read instead.
    """
    reader = _RowReader(table, index, tick, only)
    cells = [table.column(column) for column in reader.columns]
    keys: list[Any] = cells[0] if len(cells) == 1 else list(zip(*cells, strict=True))
    entries = {key: entry for entry, key in enumerate(dict.fromkeys(keys))}
    cast = reader.exact_lists(entries)
    for key in () if cast else entries:
        try:
            cast.append(reader.read((key,) if len(cells) == 1 else key))
        except _BadCell as bad:
            raise bad.kind(f"{table.place(keys.index(key), bad.column)}: {bad.message}") from None
    return cast, np.fromiter(map(entries.__getitem__, keys), np.int64, len(keys))


def sampled_ballots(table: Table, index: ProjectIndex, tick: str | None) -> list[MarkedBallot]:
    """Return the ballots of the sampled rows, skipping any that are set aside or unreadable."""
    reader, found = _RowReader(table, index, tick, None), []
    for row in table.sampled:
        if not table.sets_aside(row):
            with suppress(_BadCell):
                found.append(reader.read([row[column].strip() for column in reader.columns]))
    return found


def settled(table: Table, cast: list[MarkedBallot]) -> tuple[str, list[MarkedBallot]]:
    """Return the ballot type ("" for approval) and the ballots normalised for that type.

    Each project appears once. Ranks become the projects' order, and repeated points are added up.
    """
    kind = {"ranks": RANKED, "points": POINTS}.get(table.part.numbers, table.part.kind)
    numbers_rank = table.part.numbers == "ranks"
    marked: list[MarkedBallot] = []
    for projects, numbers in cast:
        if not numbers:
            if len(set(projects)) < len(projects):
                projects = tuple(dict.fromkeys(projects))
            marked.append((projects, (1,) * len(projects) if kind == POINTS else ()))
            continue
        pairs = list(zip(projects, numbers, strict=True))
        if numbers_rank or not kind:
            if numbers_rank:
                pairs.sort(key=lambda pair: pair[1])
            marked.append((tuple(dict.fromkeys(p for p, number in pairs if number > 0)), ()))
            continue
        given: dict[int, Points] = {}
        if not table.part.native:
            pairs = sorted((pair for pair in pairs if pair[1]), key=lambda pair: -pair[1])
        for project, number in pairs:
            given[project] = given.get(project, 0) + number
        marked.append((tuple(given), tuple(given.values())))
    return kind, marked


class _RowReader:
    """Turns one row's cells into the projects and numbers that they give."""

    def __init__(
        self, table: Table, index: ProjectIndex, tick: str | None, only: int | None
    ) -> None:
        self.table, self.index = table, index
        words = [tick, *tick.split("|")] if tick else []
        self.yes = {word.strip().casefold() for word in words if word}
        self.lists = list(table.part.order) or table.having(Role.CHOICES)
        self.ticks = {column: self._header_project(column) for column in table.having(Role.TICK)}
        if not self.lists and not self.ticks:  # a row for each approval, which gives the cost too
            self.lists = (table.having(Role.PROJECT_ID) or table.having(Role.PROJECT_NAME))[:1]
        numbers = table.having(Role.POINTS, Role.RANK)
        # A column of points for each column of projects, or one for all of them.
        self.numbers = numbers if len(numbers) == len(self.lists) else numbers[:1]
        if not self.lists:
            self.numbers = []
        if only is not None:
            self.lists, self.numbers, self.ticks = [only], [], {}
        self.columns = [*self.lists, *self.numbers, *self.ticks]
        if not self.columns:
            raise table.header_error("no column holds the ballots. Name it “vote”.")
        # The user's word for yes is about the table that has it. Others keep the known words.
        marked = (cell for c in [*self.numbers, *self.ticks] for cell in table.distinct(c))
        if self.yes and not any(cell.strip().casefold() in self.yes for cell in marked):
            self.yes = set()
        self._values: dict[str, Points | None] = {}
        self._aliases = self._known_aliases()

    def _known_aliases(self) -> dict[str, int]:
        """Map the file's own project numbers (PrefLib's) to projects, by the names it gives."""
        found = {
            number: self.index.listed(name) for number, name in self.table.part.aliases.items()
        }
        known = {number: own[0] for number, own in found.items() if own and len(own) == 1}
        if known and len(known) < len(found):
            name = next(name for n, name in self.table.part.aliases.items() if n not in known)
            if any(self.index.listed(number) != (project,) for number, project in known.items()):
                raise NoSuchProject(
                    f"{self.table.header_place()}: {quoted(name)} is not the name of a project. "
                    "Correct it, or add it to the projects."
                )
            return {}
        return known

    def _header_project(self, column: int) -> int:
        """Return the project that a tick column stands for, by its header or its position."""
        header = self.table.header[column]
        if self.table.part.cost_row is not None:
            return self.table.having(Role.TICK).index(column)
        try:
            named = self.index.in_header(header)
        except UnknownProject as error:
            raise self.table.header_error(str(error), column) from None
        ticks = self.table.having(Role.TICK)
        numbers = (split_number(self.table.header[c])[1] for c in ticks)
        if named is None and list(numbers) == list(range(1, self.index.size + 1)):
            return ticks.index(column)
        if named is None:
            raise self.table.header_error(
                f"the column {quoted(header)} holds ticks, but no project has that id or name. "
                "Correct the header, or leave the column out.",
                column,
                flags="--column NAME=ignore",
            )
        return named[1]

    def exact_lists(self, cells: Iterable[str]) -> list[MarkedBallot]:
        """Fast path: parse all cells if the ballot is one column of exact ids. Otherwise []."""
        if len(self.columns) != 1 or not self.lists or self._aliases:
            return []
        find = self.index.position
        try:
            return [(tuple(map(find, cell.split(","))) if cell else (), ()) for cell in cells]
        except KeyError:
            return []

    def read(self, cells: Sequence[str]) -> MarkedBallot:
        """Return one row's (projects, numbers). `cells` follow the order of `self.columns`."""
        if len(self.columns) == len(self.lists) == 1:
            return self._listed(cells[0], self.lists[0]), ()
        lists = [
            self._listed(cell, column) for cell, column in zip(cells, self.lists, strict=False)
        ]
        projects = [project for own in lists for project in own]
        if not self.numbers and not self.ticks:
            return tuple(projects), ()
        numbers: list[Points] = [] if self.numbers else [1] * len(projects)
        for own, column, cell in zip(
            lists if len(self.numbers) > 1 else [tuple(projects)],
            self.numbers,
            cells[len(lists) :],
            strict=False,
        ):
            if not cell and self.table.part.kind == RANKED:
                return tuple(projects), ()
            parts = cell.split(",") if len(own) > 1 else [cell] * len(own)
            if len(parts) != len(own):
                raise _BadCell(
                    column,
                    f"there are {len(own)} projects but {len(parts)} points. "
                    "Give one number for each.",
                )
            numbers += [self._number(part, column) for part in parts]
        for (column, project), cell in zip(
            self.ticks.items(), cells[len(cells) - len(self.ticks) :], strict=True
        ):
            if cell and (number := self._number(cell, column, project)):
                projects.append(project)
                numbers.append(number)
        return tuple(projects), tuple(numbers)

    def _listed(self, cell: str, column: int) -> tuple[int, ...]:
        try:
            if self._aliases:
                return tuple(
                    self._aliases[piece.strip()] for piece in cell.split(",") if piece.strip()
                )
            return self.index.all(cell)
        except KeyError as number:
            raise _BadCell(column, f"no alternative has the number {number}. Correct it.") from None
        except UnknownProject as error:
            raise _BadCell(column, str(error), NoSuchProject) from None

    def _number(self, cell: str, column: int, project: int | None = None) -> Points:
        """Return a cell's tick, rank or points. The user's word for yes replaces the usual ones."""
        if cell not in self._values:
            value = tick_value(cell)
            if self.yes:
                value = int(cell.strip().casefold() in self.yes)
            self._values[cell] = value
        if (number := self._values[cell]) is not None:
            return number
        # Some forms repeat the project's name in place of a tick.
        if project is not None and self.index.listed(cell) == (project,):
            return 1
        raise _BadCell(
            column,
            f"{quoted(cell)} is not a tick or a number. "
            "Use x or 1 for yes, and leave it blank for no.",
        )
