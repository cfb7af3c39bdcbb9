"""A city's reach by pool and by age, in a form that is safe to publish.

The method is that of `turnout.py`, with other cells. People vote in several pools, so the
difference between two pools' voters can be a handful of people. A cell here is therefore the people
of one age who voted in exactly the same pools. Every figure is about getting a project in any pool.
"""

from __future__ import annotations

from dataclasses import dataclass
from fractions import Fraction

import numpy as np

from mpb_dash.analysis.outcome.scored import Scored
from mpb_dash.analysis.voters.groups import age_column, comparable_columns, group_labels
from mpb_dash.analysis.voters.turnout import SMALLEST_CELL, Breakdown, Cells, Reach
from mpb_dash.election import Election
from mpb_dash.election.profile import Ints, Mask, sum_by

# A figure that leaves out more of a group's voters than this would not be about that group.
MOST_LEFT_OUT = Fraction(1, 4)
# Each cell may need a swap, and splitting by age makes many more cells. So ages are used only if
# there are this many voters with nothing for each cell, and this many who get something.
VOTERS_A_CELL = 3


@dataclass(frozen=True)
class CityTurnout:
    """The published reach of each pool's voters, and the table by age if it is safe to show."""

    by_pool: list[Reach | None]
    tables: list[Breakdown]


def city_turnout(city: Election, outcome: Scored) -> CityTurnout:
    """Return the figures by pool and by age that a city's results page may show."""
    voters = city.voters
    rows = voters.profile_rows >= 0
    counts, served = voters.counts[rows], outcome.projects_held[voters.profile_rows[rows]] > 0
    voted = _pools_voted_in(city)[rows]
    _, first, kind = np.unique(np.packbits(voted, 1), True, True, axis=0)
    names, age = list[str](), np.zeros(len(counts), np.int64)
    if column := age_column(comparable_columns(city)):
        names, every_age = group_labels(city, column)
        age = every_age[rows]
    cells = Cells.of([kind, _without_rare_ages(age, kind, counts)], counts, served)
    # This rests only on sizes and the total, which are public, so the choice tells nothing.
    if min(counts[served].sum(), counts[~served].sum()) < VOTERS_A_CELL * len(cells.sizes):
        cells = Cells.of([kind, np.full(len(kind), -1)], counts, served)

    def reach(own: Mask, size: int) -> Reach | None:
        enough = int(cells.sizes[own].sum()) >= size * (1 - MOST_LEFT_OUT)
        return cells.reach(own, size) if enough else None

    kinds, ages = cells.groups
    in_pools = voted[first][kinds] & (kinds >= 0)[:, None]
    sizes = [pool.election.profile.voter_count for pool in city.pools]
    by_age = Breakdown.of(
        True, names, sum_by(age, counts, max(len(names), 1)), lambda g, size: reach(ages == g, size)
    )
    return CityTurnout(list(map(reach, in_pools.T, sizes)), [by_age] if by_age else [])


def _pools_voted_in(city: Election) -> Mask:
    """Return who voted where, with a row for each person and a column for each pool."""
    voted = np.zeros((len(city.voters), len(city.pools)), bool)
    for number, pool in enumerate(city.pools):
        voted[pool.voting_people, number] = True
    return voted


def _without_rare_ages(age: Ints, kind: Ints, counts: Ints) -> Ints:
    """Return each person's age group, or -1 if few of that age voted in the same pools.

    `kind` numbers the combinations of pools. People with -1 still count in their pools' figures.
    """
    _, cell = np.unique(kind * (age.max() + 1) + age, return_inverse=True)
    return np.where(sum_by(cell, counts, int(cell.max()) + 1)[cell] >= SMALLEST_CELL, age, -1)
