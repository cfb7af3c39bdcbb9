"""Groups of voters who get less than their share of the budget would buy them."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from mpb_dash.analysis.outcome.origin import OFFICIAL
from mpb_dash.analysis.outcome.scored import Scored
from mpb_dash.analysis.voters.turnout import SMALLEST_CELL
from mpb_dash.election import Election
from mpb_dash.election.conditions import Conditions
from mpb_dash.election.pools import Pool
from mpb_dash.election.profile import Mask, Profile
from mpb_dash.rules.limits import Limits
from mpb_dash.rules.shares import Shortfall, shortfalls


@dataclass(frozen=True)
class ShareClaim:
    """The largest group of a losing project's voters that is short of its share.

    Money is in the profile's units. In a city, all but `elsewhere` is of the project's pool.
    """

    project: int
    voters: int
    shares: int  # of all of them together, rounded down
    most: int  # that any of them gets
    pool: int
    elsewhere: int  # how many of them get a project in another pool
    blocked: bool  # the winners fill its pot, or include its rival


def claims(election: Election, outcome: Scored) -> list[ShareClaim]:
    """One for each project that has such a group, the largest first."""
    task, funded = outcome.task, outcome.funded
    claimable = _claimable(election, outcome)
    conditions = len(task.limits.caps) - len(task.pools)
    room = task.limits.room(funded)[:conditions]
    blocked = ~Limits(task.limits.usage[:conditions], room).fitting(room.clip(min=0))
    found = []
    for number, pool in enumerate(election.pools):
        for short in shortfalls(_of_pool(outcome, number), funded[pool.span], claimable[pool.span]):
            project = pool.in_city(short.project)
            found.append(
                ShareClaim(
                    project,
                    short.voters,
                    short.shares,
                    short.most,
                    number,
                    _served_elsewhere(election, outcome, pool, short) if task.is_city else 0,
                    bool(blocked[project]),
                )
            )
    return sorted(found, key=lambda claim: (-claim.voters, claim.project))


def publishable(election: Election, outcome: Scored, claim: ShareClaim) -> ShareClaim | None:
    """A part of the group that is still short, with figures that speak for no few voters.

    It is counted in tens, and is never all of the project's voters. `most` is rounded up to one
    digit, as the exact amount may be one person's, and `elsewhere` becomes a least number.
    """
    pool, profile = election.pools[claim.pool], _of_pool(outcome, claim.pool)
    project = pool.local(claim.project)
    rows, cost = profile.approvers(project), int(profile.costs[project])
    utilities = profile.per_ballot(profile.costs * outcome.funded[pool.span])[rows]
    order = np.argsort(utilities)
    sizes = np.cumsum(profile.weights[rows[order]])
    largest = min(claim.voters, int(sizes[-1]) - 1) // SMALLEST_CELL * SMALLEST_CELL
    for voters in range(largest, 0, -SMALLEST_CELL):
        shares = voters * profile.budget // profile.voter_count
        most = int(utilities[order[np.searchsorted(sizes, voters)]])
        if most + cost <= shares:
            step = 10 ** (len(str(most)) - 1)
            return replace(
                claim,
                voters=voters,
                shares=shares,
                most=min(-(-most // step) * step, shares - cost),
                elsewhere=max(0, claim.elsewhere - (claim.voters - voters)),
            )
    return None


def _of_pool(outcome: Scored, number: int) -> Profile:
    return outcome.task.pools[number].profile if outcome.task.is_city else outcome.profile


def _claimable(election: Election, outcome: Scored) -> Mask:
    """What the rule was free to fund. To fill a pot, or to prefer a rival, was its own choice."""
    claimable = outcome.task.candidates
    if outcome.origin == OFFICIAL:
        claimable = claimable & ~election.marked_apart
    if outcome.origin == OFFICIAL or outcome.by_town_rules:
        own = election.conditions
        minimums = Conditions(own.min_score, pool_minimums=own.pool_minimums)
        claimable = claimable & ~election.under_minimum(minimums)
    return claimable


def _served_elsewhere(city: Election, outcome: Scored, pool: Pool, short: Shortfall) -> int:
    voters, others = pool.election.voters, outcome.funded.copy()
    others[pool.span] = False
    rows = np.flatnonzero(np.isin(voters.profile_rows, short.ballots))
    served = city.profile.per_ballot(others * 1)[city.voters.profile_rows[pool.people[rows]]] > 0
    return int(voters.counts[rows][served].sum())
