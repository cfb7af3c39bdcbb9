"""An outcome as seen from one pool. A single election is a city of one pool."""

from __future__ import annotations

from dataclasses import dataclass, replace
from decimal import Decimal
from functools import cached_property

import numpy as np

from mpb_dash.analysis.outcome.scored import Scored
from mpb_dash.election import Election
from mpb_dash.election.conditions import Conditions, Pot
from mpb_dash.election.pools import Pool
from mpb_dash.election.profile import Ints, Mask
from mpb_dash.rules.task import Answer, Task


@dataclass(frozen=True, eq=False)
class PoolView:
    """One pool's part of an outcome, in that pool's own positions.

    Whatever explains a loser, redraws the voters or plays a tactic works on one pool, and takes the
    others as they are. `pool.local` and `pool.in_city` translate a project's position. For a single
    election, every outcome here is `whole` itself, so callers need not ask which they have.
    """

    city: Election
    whole: Scored
    number: int

    @classmethod
    def of(cls, city: Election, whole: Scored, number: int) -> PoolView:
        """Return the view from the pool with this number.

        Views are kept with their outcome, as a results page asks for one for each of its losers.
        """
        view: PoolView | None = whole.pool_views.get(number)
        if view is None or view.city is not city:
            view = whole.pool_views[number] = cls(city, whole, number)
        return view

    @classmethod
    def of_project(cls, city: Election, whole: Scored, project: int) -> PoolView:
        """Return the view from the pool of a project, given by its position in the city."""
        return cls.of(city, whole, city.pool_of(project))

    @cached_property
    def pool(self) -> Pool:
        return self.city.pools[self.number]

    @property
    def election(self) -> Election:
        """The pool by itself."""
        return self.pool.election

    @property
    def rest_fixed(self) -> bool:
        """Whether other pools bore on this one's count, so that the view holds them fixed."""
        return self.whole.counts_pools_together

    @property
    def counts_people(self) -> bool:
        """Whether the rule looked at what this pool's voters get in other pools too."""
        return self.rest_fixed and self.whole.rule.for_worst_off

    @cached_property
    def alone(self) -> Scored:
        """The pool's part of the outcome, with figures that count this pool alone."""
        if not self.city.is_city:
            return self.whole
        task = Task.for_election(self.election, conditions=self._conditions())
        answer = Answer(self.whole.funded[self.pool.span], self.whole.answer.proven)
        return Scored(self.whole.origin, task.at_price(self.whole.task.price), answer)

    @cached_property
    def with_head_start(self) -> Scored:
        """Like `alone`, but each voter starts with the utility that the other pools give them."""
        alone, whole = self.alone, self.whole
        if not self.city.is_city:
            return alone
        seen = whole.profile.seen_from(self.pool.span, whole.funded, alone.profile.budget)
        return replace(alone, task=replace(alone.task, profile=seen))

    @property
    def outcome(self) -> Scored:
        """The pool's part of the outcome, with a task on which its rule can be run again."""
        return self.with_head_start if self.counts_people else self.alone

    @cached_property
    def ballot_of_row(self) -> Ints:
        """For each of the pool's rows of voters, its ballot in the profile of `outcome`.

        An empty ballot has -1. With a head start, ballots that are equal within the pool stay apart
        if they differ in other pools.
        """
        ballots = self.election.voters.profile_rows.copy()
        if self.counts_people:
            in_city = self.city.voters.profile_rows[self.pool.voting_people]
            ballots[ballots >= 0] = np.unique(in_city, return_inverse=True)[1]
        return ballots

    @property
    def among_its_voters(self) -> Scored:
        """The whole outcome for this pool's voters only, with all that they get in any pool."""
        profile = self.whole.profile.keeping(self._voting)
        return replace(self.whole, task=replace(self.whole.task, profile=profile))

    @property
    def task_without_conditions(self) -> Task:
        """The pool's task with no conditions, and with the other pools as they are."""
        return replace(Task.for_election(self.election), profile=self.with_head_start.profile)

    def whole_with(self, part: Answer) -> Scored:
        """Return the whole outcome, with another answer in this pool."""
        if not self.city.is_city:
            return replace(self.whole, answer=part)
        funded = self.whole.funded.copy()
        funded[self.pool.span] = part.funded
        return replace(self.whole, answer=Answer(funded, self.whole.answer.proven and part.proven))

    def reached(self, part: Scored) -> int:
        """Count the pool's voters who get a project if it funds `part`, a variant of `outcome`.

        If the rule counts people, a project in another pool reaches them too.
        """
        served = part.projects_held > 0
        if self.counts_people:
            served |= self._served_elsewhere
        return int(part.profile.weights[served].sum())

    @cached_property
    def _voting(self) -> Mask:
        """The city's ballots that approve something in this pool."""
        voting = np.zeros(self.whole.profile.ballot_count, bool)
        voting[self.city.voters.profile_rows[self.pool.voting_people]] = True
        return voting

    @cached_property
    def _served_elsewhere(self) -> Mask:
        """For each of those ballots, whether it gets a project in another pool."""
        elsewhere = self.pool.outside(self.whole.funded)
        return np.asarray(self.whole.profile.per_ballot(elsewhere * 1)[self._voting] > 0)

    def _decided_elsewhere(self) -> Mask:
        """Return the other pools' projects that were funded when this pool's turn came."""
        whole, later = self.whole, slice(self.pool.span.stop, None)
        if not whole.by_rule:
            return self.pool.outside(whole.task.required)
        funded = self.pool.outside(whole.funded)
        if not whole.rule.optima or whole.task.separately:  # pools were counted in their order
            funded[later] = whole.task.required[later]
        return funded

    def _conditions(self) -> Conditions:
        """Return what the other pools left of the conditions, in this pool's own ids."""
        city, pool, task = self.city, self.pool, self.whole.task
        conditions, taken = task.conditions, city.ids(self._decided_elsewhere())
        pairs = zip(pool.conditions.pots, pool.election.conditions.pots, strict=True)
        own_names = {in_city.name: own.name for in_city, own in pairs}

        def what_is_left(pot: Pot) -> Pot:
            spent = city.amount(city.profile.spent(city.mask(pot.projects & taken)))
            name = own_names.get(pot.name, pot.name)
            return Pot(name, pool.own_ids(pot.projects), max(pot.cap - spent, Decimal(0)))

        beaten = (one for rivals in conditions.exclusive if rivals & taken for one in rivals)
        return Conditions(
            max(conditions.min_score, dict(conditions.pool_minimums).get(pool.name, 0)),
            [pot for pot in map(what_is_left, conditions.pots) if pot.projects],
            [own for own in map(pool.own_ids, conditions.exclusive) if len(own) > 1],
            pool.own_ids(city.ids(task.required)),
            pool.own_ids([*conditions.ruled_out, *beaten]),
        )
