"""An outcome with the figures by which outcomes are compared."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass, field, replace
from fractions import Fraction
from functools import cached_property
from typing import Any

import numpy as np

from mpb_dash.analysis.outcome.origin import (
    ADD1,
    GREEDY,
    MAIN_ORIGINS,
    OFFICIAL,
    PRICED,
    SEPARATE,
    TOWN_COUNT,
    Origin,
)
from mpb_dash.clock import Clock
from mpb_dash.election import Election
from mpb_dash.election.counting import CountMethod
from mpb_dash.election.profile import Ints, Mask, Profile
from mpb_dash.language import say
from mpb_dash.rules import Rule
from mpb_dash.rules.search.levels import Levels
from mpb_dash.rules.task import Answer, Task

_PLAIN_COUNTS = {CountMethod.GREEDY: GREEDY, CountMethod.ADD1: ADD1}


def usual_count(outcomes: Iterable[Scored]) -> Scored | None:
    """Return the town's own count, or else greedy, by which most towns count."""
    found = by_origin(outcomes)
    return found.get(TOWN_COUNT) or found.get(GREEDY)


def solved(origin: Origin, task: Task, clock: Clock, effort: int | None = None) -> Scored:
    """Count a task by the origin's rule. Maxmin stops after `effort` steps, if that is given."""
    task = origin.task_from(task)
    return Scored(origin, task, origin.rule.solve(task, clock, effort))


def by_origin(outcomes: Iterable[Scored]) -> dict[Origin, Scored]:
    return {outcome.origin: outcome for outcome in outcomes}


@dataclass(frozen=True, eq=False)
class Scored:
    """One outcome of an election, with its figures in the profile's units."""

    origin: Origin
    task: Task
    answer: Answer
    alike: tuple[Scored, ...] = ()  # others with the same set, which share its column
    pool_views: dict[int, Any] = field(default_factory=dict, init=False)  # kept by `PoolView.of`

    @property
    def profile(self) -> Profile:
        return self.task.profile

    @property
    def rule(self) -> Rule:
        """The rule that chose it. Ask only if it is `by_rule`."""
        return self.origin.rule

    @property
    def origins(self) -> list[Origin]:
        """Its own origin, and those of the outcomes that share its column."""
        return [one.origin for one in (self, *self.alike)]

    @property
    def priced(self) -> bool:
        return self.origin == PRICED

    @property
    def separately(self) -> bool:
        """Whether it is maxmin in each pool of a city on its own."""
        alone = self.origin == SEPARATE or (self.task.is_city and self.task.separately)
        return alone and self.by_rule and self.rule.for_worst_off

    @property
    def counts_pools_together(self) -> bool:
        """Whether one search decided all the pools of a city, so that each bore on the others."""
        task = self.task
        if not (task.is_city and self.by_rule and self.rule.optima):
            return False
        return not task.separately if self.rule.for_worst_off else task.spans_pools

    @property
    def by_town_rules(self) -> bool:
        return self.by_rule and self.rule.by_town_rules

    @property
    def name(self) -> str:
        return self.origin.name(self.task)

    @property
    def phrase(self) -> str:
        """The name in the middle of a sentence."""
        return self.origin.phrase(self.task)

    @property
    def colour(self) -> str:
        return self.origin.colour

    @property
    def heading(self) -> str:
        """Its name, with a warning if its set is not proven or could not be adopted.

        Files use this. A results page is verified against what its heading claims.
        """
        name = self.name if self.answer.proven else say("{name} (best found)", name=self.name)
        if self.answer.provisional:
            name = say("{name} (unfinished)", name=self.name)
        if self.overspent:
            return say("{name} (over budget)", name=name)
        return name if self.allowed else say("{name} (breaks a condition)", name=name)

    @property
    def label(self) -> str:
        """Its heading on screen, which drops "best found" if only the tie-break is open."""
        return self.name if self.only_tie_break_open else self.heading

    @property
    def overspent(self) -> int:
        """How far it is over budget, which only an official or hand-picked set can be.

        In a city, one pool's savings do not pay for another's excess.
        """
        if pools := len(self.task.pools):
            return -int(self.task.limits.room(self.funded)[-pools:].clip(max=0).sum())
        return max(0, self.spent - self.profile.budget)

    @property
    def unspent(self) -> int:
        return max(0, self.profile.budget - self.spent)

    @property
    def allowed(self) -> bool:
        return self.task.allows(self.funded)

    @property
    def funded(self) -> Mask:
        return self.answer.funded

    @property
    def by_rule(self) -> bool:
        return self.origin.by_rule

    def same_set_as(self, other: Scored) -> bool:
        return np.array_equal(self.funded, other.funded)

    def price_against(self, baseline: Scored) -> Fraction:
        """Return the share of the baseline's mean utility that this gives up, or gains if < 0."""
        return 1 - self.mean / baseline.mean if baseline.mean else Fraction(0)

    @property
    def usable(self) -> bool:
        """Whether it can be shown. A step-by-step rule that was cut short has no outcome."""
        return self.answer.proven or self.rule.optima is not None

    @cached_property
    def utilities(self) -> Ints:
        return self.profile.utilities(self.funded)

    @cached_property
    def projects_held(self) -> Ints:
        """How many funded projects each ballot approves."""
        return self.profile.per_ballot(self.funded * 1)

    @property
    def reached(self) -> int:
        """The voters who get a project. Unlike `with_nothing`, it counts one that is free."""
        return int(self.profile.weights[self.projects_held > 0].sum())

    @cached_property
    def levels(self) -> Levels:
        return Levels.of(self.profile, self.funded)

    @property
    def worst(self) -> int:
        return int(self.levels.values[0])

    @property
    def worst_off_voters(self) -> int:
        return int(self.levels.counts[0])

    @property
    def with_nothing(self) -> int:
        return 0 if self.worst else self.worst_off_voters

    @property
    def figure_proven(self) -> bool:
        """Whether maxmin's minimum is proven or, if that is 0, its number with nothing.

        That is the headline's figure. The rest of the tie-break may still be open.
        """
        answer = self.answer
        if answer.proven or answer.provisional or self.separately:
            return answer.proven
        fewest = self.worst > 0 or answer.fewest_worst_off == self.with_nothing
        return answer.bound == self.worst and fewest

    @property
    def only_tie_break_open(self) -> bool:
        return self.figure_proven and not self.answer.proven

    @cached_property
    def mean(self) -> Fraction:
        return Fraction(self.profile.total(self.funded), max(self.profile.voter_count, 1))

    @property
    def median(self) -> Fraction:
        voters = self.profile.voter_count
        middle = np.searchsorted(
            self.levels.counts, [(voters + 1) // 2, (voters + 2) // 2 if voters else 0]
        )
        return Fraction(int(self.levels.values[middle].sum()), 2)

    @property
    def gini(self) -> float:
        if not self.mean:
            return 0.0
        below = self.levels.counts[:-1] / self.profile.voter_count
        return float((below * (1 - below) * np.diff(self.levels.values)).sum()) / float(self.mean)

    @property
    def spent(self) -> int:
        return self.profile.spent(self.funded)

    @property
    def project_count(self) -> int:
        return int(self.funded.sum())


def official(election: Election, task: Task) -> list[Scored]:
    """Return the official result in a list, or an empty list if the file has none."""
    funded = election.official
    return [] if funded is None else [Scored(OFFICIAL, task, Answer(funded))]


def distinct(outcomes: Sequence[Scored]) -> list[Scored]:
    """Return the outcomes to draw, in order, each with those that it stands for as its `alike`.

    Maxmin, utilitarian and greedy are always drawn. Any other goes where `distinct_methods` puts
    it, and then joins the first with the same set. A results page may lead with another outcome,
    which then stands for all the others with its set.
    """
    methods = [_same_method(one, outcomes) for one in outcomes]

    def host_of(outcome: Scored) -> Scored:
        if outcome.origin in MAIN_ORIGINS:
            return outcome
        if outcomes[0].origin not in MAIN_ORIGINS and outcomes[0].same_set_as(outcome):
            return outcomes[0]
        if (method := _same_method(outcome, outcomes)).origin in MAIN_ORIGINS:
            return method
        # A plain rule's name says more than "pool by pool".
        return min(filter(outcome.same_set_as, methods), key=lambda one: one.origin == SEPARATE)

    return _merged(outcomes, host_of)


def distinct_methods(outcomes: Sequence[Scored]) -> list[Scored]:
    """Like `distinct`, but merge only outcomes that have the same set by the same method.

    The scorecard uses this, as two rules that fund one set can differ in tactics and firmness.
    """
    return _merged(outcomes, lambda outcome: _same_method(outcome, outcomes))


def _same_method(outcome: Scored, outcomes: Sequence[Scored]) -> Scored:
    """Return the outcome that reached the same set by the same method, or else this one.

    The town's count may be just a plain rule, and the official result just the town's count.
    """
    origin = {TOWN_COUNT: _plain_count(outcome.task), OFFICIAL: TOWN_COUNT}.get(outcome.origin)
    other = origin and by_origin(outcomes).get(origin)
    return _same_method(other, outcomes) if other and other.same_set_as(outcome) else outcome


def _plain_count(task: Task) -> Origin | None:
    """Return the plain rule that counts exactly as the town does, or None."""
    minimums_apply = task.conditions.min_score or task.conditions.pool_minimums
    if any(town.scores or (town.min_score and not minimums_apply) for town in task.towns):
        return None
    rules = {_PLAIN_COUNTS.get(town.method) for town in task.towns}
    return rules.pop() if len(rules) == 1 else None


def _merged(outcomes: Sequence[Scored], host_of: Callable[[Scored], Scored]) -> list[Scored]:
    """Fold each outcome into the `alike` of its host, the outcome that it is shown under."""
    hosts = {outcome: host_of(outcome) for outcome in outcomes}
    return [
        replace(host, alike=tuple(o for o in outcomes if o is not host and hosts[o] is host))
        for host in outcomes
        if hosts[host] is host
    ]


def disputed(outcomes: Sequence[Scored]) -> Mask:
    """Return the projects that some of these outcomes fund and others do not."""
    funded = np.array([outcome.funded for outcome in outcomes])
    return np.asarray(funded.any(axis=0) & ~funded.all(axis=0))


@dataclass(frozen=True)
class Shift:
    """How many voters a change leaves better off, the same and worse off."""

    better: int
    same: int
    worse: int

    @classmethod
    def of(cls, before: Ints, after: Ints, weights: Ints) -> Shift:
        return cls(
            *(
                int(weights[which].sum())
                for which in (after > before, after == before, after < before)
            )
        )
