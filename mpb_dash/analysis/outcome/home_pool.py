"""Each loser of a city is explained in its own pool, in that pool's positions and terms."""

from __future__ import annotations

from dataclasses import dataclass
from weakref import WeakKeyDictionary

import numpy as np

from mpb_dash.analysis.outcome.pool_view import in_pool, with_the_rest_fixed
from mpb_dash.analysis.outcome.scored import Scored
from mpb_dash.clock import Clock
from mpb_dash.election import Election
from mpb_dash.election.profile import Mask
from mpb_dash.rules.maxmin import price_floor
from mpb_dash.rules.task import Answer
from mpb_dash.rules.utilitarian import utilitarian


@dataclass(frozen=True, eq=False)
class Home:
    """A pool with its part of an outcome. A single election is its own."""

    election: Election
    outcome: Scored
    start: int = 0  # the position of its first project in the city
    in_city: bool = False
    rest_fixed: bool = False  # other pools bore on its count, and are taken as they are
    # Where the count looks at people: the ballots whose voters get a project in another pool.
    served_elsewhere: Mask | None = None

    def reached(self, outcome: Scored) -> int:
        """Of its voters, under any set of its projects."""
        served = outcome.projects_held > 0
        if self.served_elsewhere is not None:
            served |= self.served_elsewhere
        return int(outcome.profile.weights[served].sum())


# A page words a thousand losers, and making a pool's view for each would take most of its time.
_homes = WeakKeyDictionary[Scored, dict[int, tuple[Election, Home]]]()


def counts_pools_together(outcome: Scored) -> bool:
    task = outcome.task
    if not (task.pools and outcome.by_rule and outcome.rule.optima):
        return False
    return not task.separately if outcome.rule.for_worst_off else task.spans_pools


def pool_number(outcome: Scored, project: int) -> int:
    return next((n for n, pool in enumerate(outcome.task.pools) if project < pool.span.stop), 0)


def home_of(election: Election, outcome: Scored, project: int) -> Home:
    if not outcome.task.pools:
        return Home(election, outcome)
    known, number = _homes.setdefault(outcome, {}), pool_number(outcome, project)
    if number not in known or known[number][0] is not election:
        known[number] = election, _home(election, outcome, number)
    return known[number][1]


def _home(city: Election, outcome: Scored, number: int) -> Home:
    pool, together = city.pools[number], counts_pools_together(outcome)
    if not (together and outcome.rule.for_worst_off):
        return Home(pool.election, in_pool(city, outcome, number), pool.start, True, together)
    inside = np.zeros(len(city.projects), np.int64)
    inside[pool.span] = 1
    profile = outcome.profile
    voting, here = profile.per_ballot(inside) > 0, profile.per_ballot(inside * outcome.funded)
    own = with_the_rest_fixed(city, outcome, number)
    return Home(pool.election, own, pool.start, True, True, (outcome.projects_held > here)[voting])


@dataclass(frozen=True, eq=False)
class CityPrice:
    """The total utility that a price makes the whole city keep."""

    highest: Answer  # the city's utilitarian set
    total: int  # the outcome's
    spare: int  # how much of that it could still give up

    @classmethod
    def of(cls, outcome: Scored, clock: Clock) -> CityPrice | None:
        if outcome.task.price is None or not counts_pools_together(outcome):
            return None
        highest = utilitarian(outcome.task, clock.within(clock.left / 4))
        total = outcome.profile.total(outcome.funded)
        return cls(highest, total, max(total - price_floor(outcome.task, highest), 0))

    def floor_in(self, pool: Scored) -> int:
        """With the other pools as they are."""
        return max(pool.profile.total(pool.funded) - self.spare, 0)
