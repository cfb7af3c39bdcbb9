"""Groups of voters who get less than their share of the budget would buy them.

Such a group is a violation of the axiom EJR+ up to any project (Brill and Peters, EC 2023).
"""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, field, replace

import numpy as np

from mpb_dash.analysis.outcome.like_with_like import town_minimums
from mpb_dash.analysis.outcome.origin import OFFICIAL
from mpb_dash.analysis.outcome.scored import Scored
from mpb_dash.analysis.voters.turnout import SMALLEST_CELL
from mpb_dash.election import Election
from mpb_dash.election.pools import Pool
from mpb_dash.election.profile import Ints, Mask
from mpb_dash.rules.limits import Limits
from mpb_dash.rules.shares import Shortfall, shortfalls


@dataclass(frozen=True)
class ShareClaim:
    """The largest group of a losing project's voters that is short of its share.

    Money is in the profile's units. In a city, all but `elsewhere` is of the project's pool.
    """

    project: int
    voters: int
    shares: int  # the sum of their shares, rounded down
    most: int  # the highest utility in the group
    pool: int
    elsewhere: int  # how many of them get a project in another pool
    blocked: bool  # the winners fill its pot, or include its rival
    ballots: Ints = field(compare=False, repr=False)  # the group's, in its pool's profile


def claims(election: Election, outcome: Scored) -> list[ShareClaim]:
    """Return a claim for each losing project that has such a group, the largest first."""
    task, funded = outcome.task, outcome.funded
    claimable = _claimable(election, outcome)
    conditions = len(task.limits.caps) - len(task.pools)
    room = task.limits.room(funded)[:conditions]
    blocked = ~Limits(task.limits.usage[:conditions], room).fitting(room.clip(min=0))
    found = []
    for number, pool in enumerate(election.pools):
        for short in shortfalls(pool.election.profile, funded[pool.span], claimable[pool.span]):
            project = pool.in_city(short.project)
            found.append(
                ShareClaim(
                    project,
                    short.voters,
                    short.shares,
                    short.most,
                    number,
                    _served_elsewhere(election, outcome, pool, short),
                    bool(blocked[project]),
                    short.ballots,
                )
            )
    return sorted(found, key=lambda claim: (-claim.voters, claim.project))


def publishable(election: Election, outcome: Scored, claim: ShareClaim) -> ShareClaim | None:
    """Return a blurred claim that is still true and is safe to publish, or None if there is none.

    The group is cut down to a multiple of ten voters, and is never all of the project's voters.
    `most` is rounded up to one significant digit, as the exact amount may be one person's.
    `elsewhere` becomes a lower bound.
    """
    pool = election.pools[claim.pool]
    profile, project = pool.election.profile, pool.local(claim.project)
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


def voters_short(election: Election, found: Sequence[ShareClaim]) -> int:
    """Count the people who are in at least one of these groups. Groups often overlap."""
    short = np.zeros(len(election.voters), bool)
    for number in {claim.pool for claim in found}:
        pool = election.pools[number]
        ballots = np.concatenate([claim.ballots for claim in found if claim.pool == number])
        short[pool.people[np.isin(pool.election.voters.profile_rows, ballots)]] = True
    return int(election.voters.counts[short].sum())


def _claimable(election: Election, outcome: Scored) -> Mask:
    """Return the projects that the outcome could have funded, as only those can have a claim.

    A project that lost to a full pot or to a rival is included, because the rule chose those
    winners.
    """
    claimable = outcome.task.candidates
    if outcome.origin == OFFICIAL:
        claimable = claimable & ~election.marked_apart
    if outcome.origin == OFFICIAL or outcome.by_town_rules:
        claimable = claimable & ~election.under_minimum(town_minimums(election))
    return claimable


def _served_elsewhere(city: Election, outcome: Scored, pool: Pool, short: Shortfall) -> int:
    """Count the group's voters who get a project in another pool."""
    voters, others = pool.election.voters, pool.outside(outcome.funded)
    if not others.any():
        return 0
    rows = np.flatnonzero(np.isin(voters.profile_rows, short.ballots))
    served = city.profile.per_ballot(others * 1)[city.voters.profile_rows[pool.people[rows]]] > 0
    return int(voters.counts[rows][served].sum())
