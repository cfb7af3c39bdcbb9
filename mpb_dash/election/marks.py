"""Ranks and points as they were cast. Rules see approvals, and these are kept beside them."""

from __future__ import annotations

from collections.abc import Collection, Iterable, Sequence
from dataclasses import dataclass
from decimal import Decimal
from itertools import compress
from typing import Any, TypeVar

import numpy as np

from mpb_dash.election.money import decimal_places
from mpb_dash.election.profile import Ballot, Ints, sum_by
from mpb_dash.language import number

RANKED, POINTS = "ranked", "points"

Points = int | Decimal
# The projects in the order listed, and the points for each. A plain ranking has no points.
MarkedBallot = tuple[tuple[int, ...], tuple[Points, ...]]
NO_MARKS: MarkedBallot = (), ()
T = TypeVar("T", bound=tuple[Any, ...])


def repointed(of_row: Ints, rows: Ints, start: int) -> Ints:
    """Return a copy of `of_row` in which these rows point to new entries, from `start` on."""
    changed = of_row.copy()
    changed[rows] = start + np.arange(len(rows))
    return changed


def compacted(entries: Sequence[T], of_row: Ints) -> tuple[tuple[T, ...], Ints]:
    """Drop a list's unused and repeated entries, and return it sorted, with each row's index."""
    used = np.bincount(of_row, minlength=len(entries)) > 0
    distinct = sorted(set(compress(entries, used.tolist())))
    position = {entry: index for index, entry in enumerate(distinct)}
    moved = np.array([position.get(entry, 0) for entry in entries], np.int64)
    return tuple(distinct), moved[of_row]


def points_of(ballot: MarkedBallot) -> Sequence[Points]:
    """Return each listed project's points. A ranking of k gives the first k, and the last 1."""
    return ballot[1] or range(len(ballot[0]), 0, -1)


def approved(ballot: MarkedBallot, top: int | None = None) -> Ballot:
    """Return the projects that a ranking lists, or that got points, as an approval ballot.

    With `top`, only the best so many count. Ties go to the project listed first.
    """
    projects, points = ballot
    if points:
        pairs = sorted(zip(points, projects, strict=True), key=lambda pair: -pair[0])
        projects = tuple(project for given, project in pairs if given > 0)
    return tuple(sorted(projects[:top]))


@dataclass(frozen=True, eq=False)
class Marks:
    """The voters' ranks or points: each distinct ballot, and which of them each row cast."""

    kind: str  # RANKED or POINTS
    pool: tuple[MarkedBallot, ...]  # the distinct ballots; nothing to do with a city's pools
    of_row: Ints

    @classmethod
    def of(cls, kind: str, ballots: Sequence[MarkedBallot], of_row: Ints) -> Marks:
        return cls(kind, *compacted(ballots, of_row))

    def __eq__(self, other: object) -> bool:
        return (
            isinstance(other, Marks)
            and (self.kind, self.pool) == (other.kind, other.pool)
            and np.array_equal(self.of_row, other.of_row)
        )

    __hash__ = None  # type: ignore[assignment]

    def ballot(self, row: int) -> MarkedBallot:
        return self.pool[self.of_row[row]]

    def _tallied(self, counts: Ints) -> Iterable[tuple[MarkedBallot, int]]:
        return zip(self.pool, sum_by(self.of_row, counts, len(self.pool)).tolist(), strict=True)

    def scores(self, counts: Ints, projects: int) -> list[Points]:
        """Return each project's total points, given the number of voters in each row."""
        totals: list[Points] = [0] * projects
        for ballot, count in self._tallied(counts):
            for project, points in zip(ballot[0], points_of(ballot), strict=True):
                totals[project] += points * count
        return totals

    def listings(self, counts: Ints, projects: int) -> list[int]:
        """Return how many voters listed each project, even with no points."""
        totals = [0] * projects
        for ballot, count in self._tallied(counts):
            for project in ballot[0]:
                totals[project] += count
        return totals

    def reticked(self, row: int, added: Sequence[int], removed: Collection[int]) -> MarkedBallot:
        """Return a row's ballot with these changes. An added project comes last, with one point."""
        projects, points = self.ballot(row)
        kept = [project not in removed and project not in added for project in projects]
        ballot: MarkedBallot = (*compress(projects, kept), *added), ()
        if points or self.kind == POINTS:
            ballot = ballot[0], (*compress(points, kept), *[1] * len(added))
        return ballot

    def adding(self, projects: Sequence[int]) -> Marks:
        """Add a row that ranks these projects in order, or gives each one point."""
        ballot = tuple(projects), (1,) * len(projects) if self.kind == POINTS else ()
        return Marks.of(self.kind, [*self.pool, ballot], np.append(self.of_row, len(self.pool)))

    def moving(self, moved: Sequence[Iterable[int]]) -> Marks:
        """Give each project `p`'s rank and points to the projects in `moved[p]`."""
        ballots = []
        for ballot in self.pool:
            given = {
                new: points
                for old, points in zip(ballot[0], points_of(ballot), strict=True)
                for new in moved[old]
            }
            ballots.append((tuple(given), tuple(given.values()) if ballot[1] else ()))
        return Marks.of(self.kind, ballots, self.of_row)


def score_cell(score: Points) -> str:
    return number(score, decimal_places(Decimal(score)))
