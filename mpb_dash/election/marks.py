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
T = TypeVar("T", bound=tuple[Any, ...])


def pooled(pool: Sequence[T], of_row: Ints) -> tuple[tuple[T, ...], Ints]:
    """The entries in use, distinct and sorted, and each row's place among them."""
    used = np.bincount(of_row, minlength=len(pool)) > 0
    distinct = sorted(set(compress(pool, used.tolist())))
    position = {entry: index for index, entry in enumerate(distinct)}
    moved = np.array([position.get(entry, 0) for entry in pool], np.int64)
    return tuple(distinct), moved[of_row]


def points_of(ballot: MarkedBallot) -> Sequence[Points]:
    """On a ranked ballot of k projects the first gets k points, and the last 1."""
    return ballot[1] or range(len(ballot[0]), 0, -1)


def approved(ballot: MarkedBallot, top: int | None = None) -> Ballot:
    """Listed, or given points, counts as approved. Equal points keep the order listed."""
    projects, points = ballot
    if points:
        pairs = sorted(zip(points, projects, strict=True), key=lambda pair: -pair[0])
        projects = tuple(project for given, project in pairs if given > 0)
    return tuple(sorted(projects[:top]))


@dataclass(frozen=True, eq=False)
class Marks:
    """The voters' ranks or points: each distinct ballot, and which of them each row cast."""

    kind: str  # RANKED or POINTS
    pool: tuple[MarkedBallot, ...]
    of_row: Ints

    @classmethod
    def of(cls, kind: str, pool: Sequence[MarkedBallot], of_row: Ints) -> Marks:
        return cls(kind, *pooled(pool, of_row))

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
        totals: list[Points] = [0] * projects
        for ballot, count in self._tallied(counts):
            for project, points in zip(ballot[0], points_of(ballot), strict=True):
                totals[project] += points * count
        return totals

    def listings(self, counts: Ints, projects: int) -> list[int]:
        totals = [0] * projects
        for ballot, count in self._tallied(counts):
            for project in ballot[0]:
                totals[project] += count
        return totals

    def reticked(self, row: int, added: Sequence[int], removed: Collection[int]) -> Marks:
        """A newly ticked project comes last, or gets one point."""
        projects, points = self.ballot(row)
        kept = [project not in removed and project not in added for project in projects]
        ballot: MarkedBallot = (*compress(projects, kept), *added), ()
        if points or self.kind == POINTS:
            ballot = ballot[0], (*compress(points, kept), *[1] * len(added))
        of_row = self.of_row.copy()
        of_row[row] = len(self.pool)
        return Marks.of(self.kind, [*self.pool, ballot], of_row)

    def adding(self, projects: Sequence[int]) -> Marks:
        ballot = tuple(projects), (1,) * len(projects) if self.kind == POINTS else ()
        return Marks.of(self.kind, [*self.pool, ballot], np.append(self.of_row, len(self.pool)))

    def moving(self, moved: Sequence[Iterable[int]]) -> Marks:
        """Each project gives its place and its points to those in `moved`."""
        pool = []
        for ballot in self.pool:
            given = {
                new: points
                for old, points in zip(ballot[0], points_of(ballot), strict=True)
                for new in moved[old]
            }
            pool.append((tuple(given), tuple(given.values()) if ballot[1] else ()))
        return Marks.of(self.kind, pool, self.of_row)


def score_cell(score: Points) -> str:
    return number(score, decimal_places(Decimal(score)))
