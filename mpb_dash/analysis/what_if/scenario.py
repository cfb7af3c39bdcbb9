"""A change that is tried without touching the election, and the difference that it makes."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from decimal import Decimal

import numpy as np

from mpb_dash.analysis.outcome.scored import Scored, Shift
from mpb_dash.analysis.what_if.ballot_edits import unticking, with_group
from mpb_dash.election import Election
from mpb_dash.election.ballot_changes import with_pools
from mpb_dash.election.conditions import Conditions
from mpb_dash.election.money import format_money
from mpb_dash.election.pools import Pool
from mpb_dash.election.profile import Ints, Mask, Profile, sum_by
from mpb_dash.errors import ElectionError
from mpb_dash.rules.task import Task
from mpb_dash.text import quoted


def moving_money(
    city: Election, budgets: Mapping[int, Decimal], giver: int, taker: int, amount: Decimal
) -> dict[int, Decimal]:
    """Move money between two pools, and return the budgets that then differ from the city's.

    `budgets` holds those that differed before. Pools go by their number.
    """
    if giver == taker:
        raise ElectionError("Choose two different pools to move money between.")
    moved = {n: city.pools[n].budget for n in (giver, taker)} | dict(budgets)
    if amount > moved[giver]:
        name, most = quoted(city.pools[giver].name), format_money(moved[giver], city.currency)
        raise ElectionError(f"{name} has only {most}. Move no more than that.")
    moved[giver] -= amount
    moved[taker] += amount
    return {n: budget for n, budget in moved.items() if budget != city.pools[n].budget}


@dataclass(frozen=True, eq=False)
class Scenario:
    """The changes being tried, with projects by position."""

    costs: Mapping[int, Decimal] = field(default_factory=dict)
    required: tuple[int, ...] = ()
    ruled_out: tuple[int, ...] = ()
    groups: tuple[tuple[tuple[int, ...], int], ...] = ()  # new voters: a ballot, and how many
    unticked: Mapping[int, int] = field(default_factory=dict)  # how many voters a project loses
    set_aside: Mask | None = None  # rows of voters
    pool_budgets: Mapping[int, Decimal] = field(default_factory=dict)  # by the pool's number

    @property
    def changes_voters(self) -> bool:
        return bool(self.groups or self.unticked or self.set_aside is not None)

    def applied(self, election: Election) -> Election:
        """Return the changed election. Somebody who is set aside leaves every pool."""
        pools = [self._in_pool(number, pool) for number, pool in enumerate(election.pools)]
        changed = with_pools(election, pools)
        for project, how_many in self.unticked.items():
            changed = unticking(changed, project, how_many)
        for ballot, size in self.groups:
            changed = with_group(changed, ballot, size)
        for project, cost in self.costs.items():
            changed = changed.with_cost(project, cost)
        if not changed.profile.voter_count:
            raise ElectionError("That leaves no voters at all. Undo a change to the voters.")
        return changed

    def _in_pool(self, number: int, pool: Pool) -> Election:
        """Return one pool with its new budget, and without the people who are set aside."""
        own = pool.election
        if (budget := self.pool_budgets.get(number)) is not None:
            own = own.with_budget(budget)
        if self.set_aside is not None and (aside := self.set_aside[pool.people]).any():
            own = own.with_voters(own.voters.keeping(~aside))
        return own

    def task(self, changed: Election, conditions: Conditions) -> Task:
        """Return the task for the election from `applied`, or raise ElectionError if impossible."""
        ids = changed.ids(self.required), changed.ids(self.ruled_out)
        return Task.for_election(changed, *ids, conditions)

    def kept(self, election: Election) -> Election:
        """Return the changed election, with required and ruled-out projects as its conditions."""
        before = election.conditions
        conditions = replace(
            before,
            required=before.required | election.ids(self.required),
            ruled_out=before.ruled_out | election.ids(self.ruled_out),
        )
        return self.applied(election).with_conditions(conditions)


@dataclass(frozen=True, eq=False)
class Difference:
    """What a change does to the funded set, and who gains and loses by it.

    Only voters whose ballots stay the same can gain or lose. The others (new, set aside or with a
    project unticked) are in `others_with_nothing`, so that these figures account exactly for the
    change in `Scored.with_nothing`.
    """

    added: Mask
    dropped: Mask
    shift: Shift
    newly_nothing: int
    newly_reached: int
    ballots_changed: bool
    others_with_nothing: tuple[int, int]  # before the change, and after it

    @classmethod
    def of(
        cls, election: Election, before: Scored, after: Scored, set_aside: Mask | None = None
    ) -> Difference:
        """Compare an outcome of `election` with one whose costs and ballots may have changed.

        Projects are valued at their real costs, or a cheaper one would seem a loss to its voters.
        But as on every page, a free project gives nothing, and any other gives something.
        """
        profile, weights = before.profile, before.profile.weights
        if set_aside is not None:
            rows, counts = election.voters.profile_rows, election.voters.counts
            gone = set_aside & (rows >= 0)
            weights = weights - sum_by(rows[gone], counts[gone], len(weights))
        weights = np.minimum(weights, _voters_casting(profile, after.profile))
        values = np.maximum(profile.costs, 1) * (after.profile.costs > 0)
        then, now = before.utilities, replace(profile, costs=values).utilities(after.funded)
        return cls(
            after.funded & ~before.funded,
            before.funded & ~after.funded,
            Shift.of(then, now, weights),
            int(weights[(then > 0) & (now == 0)].sum()),
            int(weights[(then == 0) & (now > 0)].sum()),
            int(weights.sum()) < max(profile.voter_count, after.profile.voter_count),
            (
                before.with_nothing - int(weights[then == 0].sum()),
                after.with_nothing - int(weights[now == 0].sum()),
            ),
        )


def _voters_casting(real: Profile, changed: Profile) -> Ints:
    """Count the voters of `changed` who cast each of the ballots of `real`."""
    if np.array_equal(real.rows, changed.rows) and np.array_equal(real.cols, changed.cols):
        return changed.weights
    voters = dict(zip(changed.ballots, changed.weights.tolist(), strict=True))
    return np.array([voters.get(ballot, 0) for ballot in real.ballots], np.int64)
