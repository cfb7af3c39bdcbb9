"""Turnout and reach by district and age, in a form that is safe to publish.

Reach is the share of a group who get a project that they chose. Subtracting one table from another
can single out a voter, however large each group is (a differencing attack). So voters are split
into cells, one for each district and age together, and only large cells are counted. Every figure,
and every difference of figures, is then about large cells.

The whole election's figure is exact, so subtraction could still show that all or none of a cell
get something. To prevent that, one voter's result is swapped between each such cell and another
(data swapping). The page is then the same as for an election that has no such cell. Reach is shown
as a range, wide enough to hold the truth whichever swaps were made.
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
# From this size up, the ends of a range are whole percents. Under it, they are multiples of 5%.
LARGE_GROUP = 200
# Ballots count as guessable if under 2^64 sets of them fit the totals. That is well beyond what one
# computer can try, because the number is only an estimate.
GUESSABLE_BITS = 64


@dataclass(frozen=True)
class Reach:
    """A range that holds the true share of a group who get something."""

    low: Fraction
    high: Fraction

    @classmethod
    def between(cls, fewest: int, most: int, size: int) -> Reach:
        """Return the range for `fewest` to `most` of `size` voters, rounded outwards."""
        steps = 100 if size >= LARGE_GROUP else 20
        low, high = max(fewest, 0) * steps // size, -(-min(most, size) * steps // size)
        return cls(Fraction(low, steps), Fraction(high, steps))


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
        """Build the table, or return None if fewer than two groups are large enough to show.

        `reach` is called with a group's number and its size.
        """
        largest = sorted(range(len(names)), key=lambda g: -sizes[g])[: 3 * MOST_GROUPS]
        shown = [
            GroupRow(names[g], 10 * round(Fraction(size, 10)), reach(g, size))
            for g in sorted(largest)
            if (size := int(sizes[g])) >= SMALLEST_CELL
        ]
        return cls(by_age, shown) if len(shown) > 1 else None


@dataclass(frozen=True, eq=False)
class Cells:
    """Voters counted by district and age together. Small cells are merged and never shown."""

    groups: Ints  # for each split, each cell's group; -1 for the small ones
    sizes: Ints
    reached: Ints

    @classmethod
    def of(cls, splits: list[Ints], counts: Ints, served: Mask) -> Cells:
        """Count voters into cells. Each of `splits` gives every row's district, age or the like."""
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

    def reach(self, own: Mask, size: int) -> Reach | None:
        """Return the reach of a group of `size` voters, who include those of the cells in `own`.

        The range rests only on sizes, the public total and the swapped counts, so its width gives
        nothing away. The group's other voters are in small cells, and may get something or not.
        """
        if self.swapped is None or not own.any():
            return None
        counted = int(self.sizes[own].sum())
        fewest = counted - self._most_before_swaps(self.sizes - self.swapped, own)
        most = self._most_before_swaps(self.swapped, own) + size - counted
        seen = int(self.swapped[own].sum())  # a range is never narrower than one voter each way
        found = Reach.between(min(fewest, seen - 1), max(most, seen + 1), size)
        return None if found.high - found.low == 1 else found

    def _most_before_swaps(self, after: Ints, own: Mask) -> int:
        """Return the most voters with one result that the cells in `own` can really have.

        `after` has each cell's voters with that result after the swaps. Each cell needs at most one
        swap, so at most `cells` of the `total` voters were moved. Cells give in proportion to what
        they had, so one that had x keeps x * (1 - cells / total) or more. `undone` solves for
        x. A cell that is now one short of all its voters may have had them all.
        """
        cells, total = len(after), int(after.sum())
        after, sizes = after[own], self.sizes[own]
        undone = after * total // (total - cells) if total > cells else sizes
        most = np.where(after == sizes - 1, sizes, np.minimum(undone, sizes))
        return min(int(most.sum()), int(after.sum()) + cells)

    @cached_property
    def swapped(self) -> Ints | None:
        """`reached` after the swaps: it has the same total, and no cell is at all or none.

        None if too few voters get something, or too few get nothing, for that to be possible.
        """
        sizes, reached = self.sizes, self.reached.copy()
        if not len(sizes) <= reached.sum() <= sizes.sum() - len(sizes):
            return None
        for cell in range(len(sizes)):
            if 0 < reached[cell] < sizes[cell]:
                continue
            change = -1 if reached[cell] else 1
            spare = (reached if change > 0 else sizes - reached) - 1
            # Cells give in proportion to what they had, which `_most_before_swaps` relies on.
            at_first = np.maximum(self.reached if change > 0 else sizes - self.reached, 1)
            giver = int(np.argmax(spare / at_first))
            reached[[cell, giver]] += change, -change
        return reached


def turnout(election: Election, outcome: Scored) -> list[Breakdown]:
    """Return the tables by district and by age that a results page may show."""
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
        return Breakdown.of(by_age, names, sizes, lambda g, size: cells.reach(of_cell == g, size))

    splits = zip(columns, labelled, cells.groups, strict=True)
    return list(filter(None, (table(name, *labels, of_cell) for name, labels, of_cell in splits)))


def blurred(reached: int, size: int) -> Reach:
    """Return a range for one group on its own. It is the same for all and for all but one."""
    reached = min(max(reached, 1), size - 1)
    return Reach.between(reached - 1, reached + 1, size)


def fingerprint_gives_ballots_away(profile: Profile) -> bool:
    """Whether someone could recover the ballots from the fingerprint by brute force.

    They would hash every set of ballots that fits the published totals. This estimates how many
    such sets there are.
    """
    longest, voters = int(profile.lengths.max(initial=0)), profile.voter_count
    if longest <= 1:  # the totals then are the ballots
        return False

    def log_choose(total: int, *parts: int) -> float:
        return math.lgamma(total + 1) - sum(math.lgamma(part + 1) for part in parts)

    # The log of the tries needed if each project's votes are dealt to the voters at random.
    votes = [count for count in profile.votes.tolist() if count]
    dealt = sum(log_choose(voters, count, voters - count) for count in votes)
    dealt -= log_choose(voters, *profile.weights.tolist())
    # With few projects it is quicker to try each number of voters for each possible ballot.
    kinds = sum(math.comb(len(votes), length) for length in range(2, min(longest, 6) + 1))
    kinds = min(kinds - 1, 10**6)  # the number of voters settles one
    tried = log_choose(voters + kinds, voters, kinds)
    return min(dealt, tried) < GUESSABLE_BITS * math.log(2)
