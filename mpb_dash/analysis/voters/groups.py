"""Outcomes by district, age band or any kept column, and spending by category."""

from __future__ import annotations

import re
from collections import defaultdict
from collections.abc import Collection, Iterable
from dataclasses import dataclass, replace
from fractions import Fraction
from itertools import pairwise

import numpy as np

from mpb_dash.analysis.outcome.scored import Scored
from mpb_dash.election import MOST_PROJECTS, Election
from mpb_dash.election.conditions import listed_in
from mpb_dash.election.profile import Floats, Ints, Mask, sum_by
from mpb_dash.language import say
from mpb_dash.text import counted

SMALLEST_GROUP = 5
MOST_GROUPS = 30
NOT_GIVEN = "Not given"
# A made-up column, which groups voters by how many projects they ticked. The final space keeps
# it from clashing with a column of the file.
BALLOT_LENGTH = "Projects ticked "
_LENGTHS = {
    1: "1 tick",
    2: "2 ticks",
    3: "3 ticks",
    5: "4 or 5 ticks",
    10: "6 to 10 ticks",
    MOST_PROJECTS: "11 ticks or more",
}
_PLACE_COLUMNS = ("district", "neighbo", "ward", "dzielnica", "osiedle", "quartier", "barrio")
_AGE_COLUMNS = ("age", "your age", "wiek", "alter", "âge", "edad", "leeftijd")


def _age_bands() -> list[tuple[int, str]]:
    """Return each age band as its upper limit, which it does not include, and its name."""
    ends = 18, 30, 45, 60, 75
    return [
        (ends[0], say("Under {age}", age=ends[0])),
        *((end, say("{low} to {high}", low=low, high=end - 1)) for low, end in pairwise(ends)),
        (130, say("{age} and over", age=ends[-1])),
    ]


@dataclass(frozen=True, eq=False)
class Groups:
    """The counted voters, split into groups."""

    names: list[str]
    sizes: Ints
    _group: Ints
    _ballot: Ints
    _count: Ints

    def of_rows(self, election: Election) -> Ints:
        """Return the group of each row of voters, or -1 for an empty ballot."""
        group = np.full(len(election.voters), -1)
        group[election.voters.profile_rows >= 0] = self._group
        return group

    def served(self, outcome: Scored) -> Ints:
        """Count the voters in each group who get something."""
        return sum_by(
            self._group, (outcome.utilities > 0)[self._ballot] * self._count, len(self.names)
        )

    def reached(self, outcome: Scored) -> Floats:
        """Return the share of each group who get something."""
        return self.served(outcome) / self.sizes

    def mean_utility(self, outcome: Scored) -> Floats:
        totals = outcome.utilities[self._ballot] * 1.0 * self._count
        return np.bincount(self._group, totals, len(self.names)) / self.sizes


def pools_share_voters(election: Election) -> bool:
    """Whether anybody voted in more than one pool."""
    ballots = sum(pool.election.profile.voter_count for pool in election.pools)
    return ballots > election.profile.voter_count


def comparable_columns(election: Election) -> list[str]:
    """Return the columns by which voters can be grouped, with those that name a place first."""
    columns = [name for name, cells in election.voters.columns.items() if any(cells)]
    return sorted(columns, key=lambda name: not place_column([name]))


def place_column(columns: Iterable[str]) -> str | None:
    return next((name for name in columns if name.lower().startswith(_PLACE_COLUMNS)), None)


def age_column(columns: Iterable[str]) -> str | None:
    return next((name for name in columns if name.lower() in _AGE_COLUMNS), None)


def group_labels(election: Election, column: str) -> tuple[list[str], Ints]:
    """Return the names of a column's groups in order, and the group of each row of voters.

    Ages are put into bands, and spellings that differ only in case are one group.
    """
    if column == BALLOT_LENGTH:
        lengths = np.array(list(map(len, election.voters.ballots)))[election.voters.ballot_of]
        return list(_LENGTHS.values()), np.searchsorted(list(_LENGTHS), lengths)
    cells = election.voters.columns[column]
    order: dict[str, tuple[float, str]] = {}
    not_given, age_bands = say("Not given"), _age_bands()
    label_of, spelling = {}, dict[str, str]()
    for cell in dict.fromkeys(cells):
        rank, label = 0.0, spelling.setdefault(cell.casefold(), cell)
        if not cell:
            rank, label = np.inf, not_given
        elif re.fullmatch(r"[0-9]{1,9}(\.[0-9]+)?", cell):
            rank = float(cell)
            if column.lower() in _AGE_COLUMNS:
                rank, label = next(
                    (band for band in age_bands if rank < band[0]), (np.inf, not_given)
                )
        label_of[cell], order[label] = label, (rank, label.casefold())
    names = sorted(order, key=order.__getitem__)
    position = {name: index for index, name in enumerate(names)}
    index_of = {cell: position[label] for cell, label in label_of.items()}
    return names, np.fromiter(map(index_of.__getitem__, cells), np.int64, len(cells))


def _split(election: Election, column: str) -> Groups:
    """Group the counted voters by a column, keeping even the smallest groups."""
    voters = election.voters
    names, group = group_labels(election, column)
    rows = voters.profile_rows >= 0
    present, group = np.unique(group[rows], return_inverse=True)
    count = voters.counts[rows]
    sizes = sum_by(group, count, len(present))
    return Groups([names[g] for g in present], sizes, group, voters.profile_rows[rows], count)


@dataclass(frozen=True)
class LeastReached:
    """The groups in which the smallest share of voters get something."""

    names: list[str]  # all that tie, the largest first
    share: Fraction
    some_left_out: bool  # groups too small to name


def least_reached(election: Election, column: str, outcome: Scored) -> LeastReached | None:
    """Find the least reached of all the named groups that are large enough, or None if none is.

    It looks at every group, and not only at those that a chart has room for.
    """
    every = _split(election, column)
    sizes, served = every.sizes.tolist(), every.served(outcome).tolist()
    named = [
        g for g in np.argsort(-every.sizes, kind="stable").tolist() if every.names[g] != NOT_GIVEN
    ]
    shares = {g: Fraction(served[g], sizes[g]) for g in named if sizes[g] >= SMALLEST_GROUP}
    if not shares:
        return None
    least = min(shares.values())
    names = [every.names[g] for g, share in shares.items() if share == least]
    return LeastReached(names, least, len(shares) < len(named))


def groups(
    election: Election, column: str, first: Collection[str] = (), most: int = MOST_GROUPS
) -> Groups | None:
    """Return the groups to draw: those in `first` and the largest, with the rest merged into one.

    Returns None if there are too few voters to show any group.
    """
    every = _split(election, column)
    names, sizes = every.names, every.sizes
    if sizes.sum() < SMALLEST_GROUP:
        return None
    order = sorted(range(len(names)), key=lambda g: (names[g] not in first, -sizes[g]))
    shown = [g for g in order[:most] if sizes[g] >= SMALLEST_GROUP]
    if 0 < sizes.sum() - sizes[shown].sum() < SMALLEST_GROUP:  # the merged rest would be too small
        shown.pop()
    shown.sort()
    moved = np.full(len(names), len(shown))
    moved[shown] = np.arange(len(shown))
    labels = [names[g] for g in shown]
    if pooled := len(names) - len(shown):
        labels.append(f"{counted(pooled, 'other group')}, pooled")
    return replace(
        every, names=labels, sizes=sum_by(moved, sizes, len(labels)), _group=moved[every._group]
    )


def short_and_long(election: Election) -> tuple[int, Groups] | None:
    """Split the voters into two near halves by how many projects they ticked.

    Returns the longest ballot of the first half and the two groups, or None if one is too small.
    """
    profile = election.profile
    up_to = np.cumsum(sum_by(profile.lengths, profile.weights, profile.project_count + 1))
    length = int(np.argmin(np.abs(2 * up_to - profile.voter_count)))
    sizes = np.array([up_to[length], profile.voter_count - up_to[length]])
    if sizes.min() < SMALLEST_GROUP:
        return None
    side, ballots = (profile.lengths > length) * 1, np.arange(profile.ballot_count)
    return length, Groups(["Few", "More"], sizes, side, ballots, profile.weights)


def spending_by_category(election: Election, funded: Mask) -> dict[str, float]:
    """Return the money spent on each category, or nothing if no project has one.

    A project in several categories is shared equally among them.
    """
    spending: dict[str, float] = defaultdict(float)
    for project, cost, chosen in zip(
        election.projects, election.profile.costs, funded, strict=True
    ):
        cell = project.extra.get("category") or project.extra.get("categories", "")
        categories = listed_in(cell) or [NOT_GIVEN]
        for name in categories:
            spending[name] += int(cost * chosen) / len(categories)
    return {} if set(spending) <= {NOT_GIVEN} else dict(sorted(spending.items()))
