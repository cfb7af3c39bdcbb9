"""Turnout and reach by district and age, in a form that is safe to publish.

Two tables can be subtracted to leave one voter, however large each group is. So reach counts only
voters whose district and age together are shared by enough others. Every table is then a sum of
the same large cells, and so is any difference of tables.

The whole election's figure is exact, and with the rounded ones it could pin a cell at all or none.
So a voter is first moved into each such cell from another. The page is then the very one that an
election with no such cell would give.
"""

from __future__ import annotations

import math
from collections.abc import Callable
from dataclasses import dataclass
from fractions import Fraction
from functools import cached_property

import numpy as np

from mpb_dash.analysis.outcome.scored import Scored
from mpb_dash.analysis.voters.groups import (
    MOST_GROUPS,
    age_column,
    comparable_columns,
    group_labels,
    place_column,
)
from mpb_dash.election import Election
from mpb_dash.election.profile import Ints, Mask, Profile, sum_by

SMALLEST_CELL = 10
# From this size up, reach is shown to 1%, and under it to 5%.
LARGE_GROUP = 200
# Well beyond what one computer can try, as the number of piles is only estimated.
GUESSABLE_BITS = 64


@dataclass(frozen=True)
class Reach:
    """Never nearer to none or to all than one voter in the group, so it speaks for nobody."""

    share: Fraction
    beyond: int  # 1 if the truth may be any higher share, and -1 if any lower


@dataclass(frozen=True)
class GroupRow:
    """One group of voters, with figures rough enough to publish."""

    name: str
    voters: int  # to the nearest ten
    reach: Reach | None  # None if it cannot be shown safely


@dataclass(frozen=True)
class Breakdown:
    """Turnout and reach, by age or by place."""

    by_age: bool  # or else by place
    rows: list[GroupRow]

    @classmethod
    def of(
        cls, by_age: bool, names: list[str], sizes: Ints, reach: Callable[[int, int], Reach | None]
    ) -> Breakdown | None:
        """`reach` is given a group and its size. None if there are no two groups to show."""
        largest = sorted(range(len(names)), key=lambda g: -sizes[g])[: 3 * MOST_GROUPS]
        shown = [
            GroupRow(names[g], 10 * round(Fraction(size, 10)), reach(g, size))
            for g in sorted(largest)
            if (size := int(sizes[g])) >= SMALLEST_CELL
        ]
        return cls(by_age, shown) if len(shown) > 1 else None


@dataclass(frozen=True, eq=False)
class Cells:
    """Voters by district and age together. Those of small cells share one, which no row counts."""

    groups: Ints  # for each split, each cell's group; -1 for the small ones
    sizes: Ints
    reached: Ints

    @classmethod
    def of(cls, splits: list[Ints], counts: Ints, served: Mask) -> Cells:
        groups, cell = np.unique(np.array(splits), axis=1, return_inverse=True)
        sizes = sum_by(cell, counts, groups.shape[1])
        large = sizes >= SMALLEST_CELL
        # The whole election's figure is public, so those left out must not be few either.
        if 0 < sizes[~large].sum() < SMALLEST_CELL and large.any():
            large[np.argmin(np.where(large, sizes, sizes.max() + 1))] = False
        groups, merged = np.unique(np.where(large, groups, -1), axis=1, return_inverse=True)
        return cls(
            groups, *(sum_by(merged[cell], n, groups.shape[1]) for n in (counts, counts * served))
        )

    def reach(self, own: Mask) -> Reach | None:
        """Of the voters in some of the cells."""
        if self.mixed is None or not own.any():
            return None
        return blurred(int(self.mixed[own].sum()), int(self.sizes[own].sum()), int(own.sum()))

    @cached_property
    def mixed(self) -> Ints | None:
        """`reached` with the same total, and no cell at all or none. None if there is no such."""
        sizes, reached = self.sizes, self.reached.copy()
        if not len(sizes) <= reached.sum() <= sizes.sum() - len(sizes):
            return None
        for cell in range(len(sizes)):
            if 0 < reached[cell] < sizes[cell]:
                continue
            change = -1 if reached[cell] else 1
            spare = (reached if change > 0 else sizes - reached) - 1
            # From the same district or age if possible, as that row then stays as it is.
            alike = self.groups == self.groups[:, [cell]]
            # All give in proportion, or the worst served group would be made to look better.
            at_first = np.maximum(self.reached if change > 0 else sizes - self.reached, 1)
            giver = np.lexsort((spare / at_first, *alike[::-1], spare > 0))[-1]
            reached[[cell, giver]] += change, -change
        return reached


def turnout(election: Election, outcome: Scored) -> list[Breakdown]:
    voters, known = election.voters, comparable_columns(election)
    columns = list(filter(None, (place_column(known), age_column(known))))
    rows = voters.profile_rows >= 0
    if not columns or not rows.any():
        return []
    labelled = [group_labels(election, column) for column in columns]
    counts, served = voters.counts[rows], outcome.projects_held[voters.profile_rows[rows]] > 0
    cells = Cells.of([group[rows] for _, group in labelled], counts, served)

    def table(column: str, names: list[str], group: Ints, of_cell: Ints) -> Breakdown | None:
        by_age, sizes = column == age_column(known), sum_by(group[rows], counts, len(names))
        return Breakdown.of(by_age, names, sizes, lambda g, _: cells.reach(of_cell == g))

    splits = zip(columns, labelled, cells.groups, strict=True)
    return list(filter(None, (table(name, *labels, of_cell) for name, labels, of_cell in splits)))


def blurred(reached: int, counted: int, cells: int) -> Reach:
    """The edges leave room for the one voter who may have been moved into each cell."""
    step, edge = 5, 100 // SMALLEST_CELL
    if counted >= LARGE_GROUP:
        step, edge = 1, math.ceil(Fraction(100 * cells, counted))
    shown = min(max(step * round(Fraction(100 * reached, step * counted)), edge), 100 - edge)
    return Reach(Fraction(shown, 100), (shown == 100 - edge) - (shown == edge))


def fingerprint_gives_ballots_away(profile: Profile) -> bool:
    """Whether few enough piles of ballots fit the published totals that all could be hashed."""
    longest, voters = int(profile.lengths.max(initial=0)), profile.voter_count
    if longest <= 1:  # the totals then are the ballots
        return False

    def log_choose(total: int, *parts: int) -> float:
        return math.lgamma(total + 1) - sum(math.lgamma(part + 1) for part in parts)

    # Deal each project's votes at random: how unlikely is it that this very pile comes out?
    votes = [count for count in profile.votes.tolist() if count]
    dealt = sum(log_choose(voters, count, voters - count) for count in votes)
    dealt -= log_choose(voters, *profile.weights.tolist())
    # With few projects it is quicker to try each number of voters for each possible ballot.
    kinds = sum(math.comb(len(votes), length) for length in range(2, min(longest, 6) + 1))
    kinds = min(kinds - 1, 10**6)  # the number of voters settles one
    tried = log_choose(voters + kinds, voters, kinds)
    return min(dealt, tried) < GUESSABLE_BITS * math.log(2)
