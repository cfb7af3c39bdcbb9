"""How each pool of a city fares under the outcomes that are compared."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from fractions import Fraction

import numpy as np

from mpb_dash.analysis.outcome.origin import Origin
from mpb_dash.analysis.outcome.scored import Scored
from mpb_dash.election import Election
from mpb_dash.election.money import json_number


@dataclass(frozen=True)
class LeftOut:
    """A pool's voters who get nothing there, and those of them who get nothing anywhere."""

    here: int
    anywhere: int


def left_out(city: Election, outcome: Scored, number: int) -> LeftOut:
    """Count the voters of the pool with this number who get nothing there, and nothing anywhere."""
    pool = city.pools[number]
    voters, rows = pool.election.voters, np.flatnonzero(pool.election.voters.profile_rows >= 0)
    here = pool.election.profile.utilities(outcome.funded[pool.span])[voters.profile_rows[rows]]
    anywhere = outcome.utilities[city.voters.profile_rows[pool.people[rows]]]
    return LeftOut(*(int(voters.counts[rows][gets == 0].sum()) for gets in (here, anywhere)))


@dataclass(frozen=True)
class PoolRow:
    """How many of one pool's voters get nothing in any pool, under each outcome."""

    number: int
    voters: int
    with_nothing: dict[Origin, int]

    def gain(self, one: Scored, other: Scored) -> int:
        """Return how many more of the pool's voters `one` reaches than `other`."""
        return self.with_nothing[other.origin] - self.with_nothing[one.origin]

    def share_gained(self, one: Scored, other: Scored) -> Fraction:
        return Fraction(self.gain(one, other), max(self.voters, 1))


def pool_rows(city: Election, outcomes: Sequence[Scored]) -> list[PoolRow]:
    rows = []
    for number, pool in enumerate(city.pools):
        people = pool.voting_people
        ballots, counts = city.voters.profile_rows[people], city.voters.counts[people]
        nothing = {one.origin: int(counts[one.utilities[ballots] == 0].sum()) for one in outcomes}
        rows.append(PoolRow(number, pool.election.profile.voter_count, nothing))
    return rows


def by_gain(rows: Sequence[PoolRow], one: Scored, other: Scored) -> list[PoolRow]:
    """Sort pools by the share of their voters that `one` gains over `other`, the largest first."""
    return sorted(rows, key=lambda row: -row.share_gained(one, other))


def pool_figures(city: Election, outcomes: Sequence[Scored]) -> list[dict[str, object]]:
    """Return each pool's figures as plain data, for `solve --json`."""

    def figures(outcome: Scored, number: int) -> dict[str, object]:
        pool, found = city.pools[number], left_out(city, outcome, number)
        spent = pool.election.profile.spent(outcome.funded[pool.span])
        return {
            "spent": json_number(city.amount(spent)),
            "voters_with_nothing": found.here,
            "voters_with_nothing_anywhere": found.anywhere,
        }

    return [
        {
            "name": pool.name,
            "budget": json_number(pool.budget),
            "voters": pool.election.profile.voter_count,
            "projects": list(pool.projects),
            "outcomes": {outcome.rule.id: figures(outcome, number) for outcome in outcomes},
        }
        for number, pool in enumerate(city.pools)
    ]
