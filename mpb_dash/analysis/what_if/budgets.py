"""What other budgets would do: each rule over a range, and the least that reaches everyone."""

from __future__ import annotations

from collections.abc import Sequence
from contextlib import suppress
from dataclasses import dataclass, replace

import numpy as np

from mpb_dash.analysis.outcome.origin import Origin
from mpb_dash.analysis.outcome.pool_view import PoolView
from mpb_dash.analysis.outcome.scored import Scored, solved
from mpb_dash.clock import Clock, OutOfTime
from mpb_dash.election import Election
from mpb_dash.election.profile import Mask, Profile
from mpb_dash.rules.leximin.feasibility import feasible_set
from mpb_dash.rules.task import Task

SECONDS_A_POINT = 3
# A step-by-step rule gets longer, as it has no answer at all if it is cut short.
SECONDS_A_STEPWISE_POINT = 30


@dataclass(frozen=True, eq=False)
class BudgetPoint:
    """One rule's outcome at one budget."""

    origin: Origin
    name: str
    budget: int
    funded: Mask
    proven: bool  # as in `Scored.figure_proven`
    with_nothing: int


def sweep_budgets(profile: Profile) -> list[int]:
    """Return budgets from a quarter of the real one to twice it, or until everything fits."""
    everything = profile.spent(profile.wanted)
    base = min(profile.budget, everything) or everything // 2
    budgets = {min(base * quarters // 4, everything) for quarters in range(1, 9)}
    return sorted(budgets - {0} | {profile.budget})


@dataclass(frozen=True, eq=False)
class SweepLine:
    """One rule of a sweep: what it counts, and the voters by whom each set is scored."""

    origin: Origin
    task: Task
    voters: Profile


def pool_lines(city: Election, outcomes: Sequence[Scored], number: int) -> list[SweepLine]:
    """Return a line for each outcome, to sweep one pool's budget.

    The pool's voters keep what that outcome gives them in the other pools.
    """
    views = (PoolView.of(city, outcome, number) for outcome in outcomes)
    return [SweepLine(v.whole.origin, v.outcome.task, v.with_head_start.profile) for v in views]


def sweep_of(lines: Sequence[SweepLine], clock: Clock) -> list[BudgetPoint]:
    """Count each line at each budget, nearest the real budget first, reporting as it goes."""
    profile, points = lines[0].task.profile, list[BudgetPoint]()
    for budget in sorted(sweep_budgets(profile), key=lambda budget: abs(budget - profile.budget)):
        for line in lines:
            if not clock.left:
                return points
            if not (other := line.task.with_budget(budget)).possible:
                continue
            seconds = SECONDS_A_POINT if line.origin.rule.optima else SECONDS_A_STEPWISE_POINT
            if budget == profile.budget:  # long enough to agree with the other pages
                seconds *= 4
            if (found := solved(line.origin, other, clock.within(seconds))).usable:
                points.append(_point(found, line.voters))
                clock.report(points.copy())
    return points


def _point(found: Scored, voters: Profile) -> BudgetPoint:
    """Score a set by these voters, including any head start that they have from other pools."""
    nothing = replace(found, task=replace(found.task, profile=voters)).with_nothing
    budget = found.profile.budget
    return BudgetPoint(found.origin, found.name, budget, found.funded, found.figure_proven, nothing)


@dataclass(frozen=True)
class Cover:
    """The least budget that gives every voter something lies between `low` and `high`."""

    low: int
    high: int


def least_covering_budget(task: Task, clock: Clock) -> Cover | None:
    """Bound the least budget that gives every voter something, or return None if none does.

    Pots keep their caps. The search alternates bisection with trying just under the best so far,
    which is often already the least. It raises OutOfTime only before it has any bound.
    """
    profile = task.profile
    found = feasible_set(task.with_budget(profile.spent(~task.ruled_out)), 1, clock)
    if found is None:
        return None
    low, high, halving = 0, profile.spent(_without_spares(task, found)), True
    with suppress(OutOfTime):
        while low < high:
            clock.report(Cover(low, high))
            budget = (low + high) // 2 if halving else high - 1
            found = feasible_set(task.with_budget(budget), 1, clock)
            if found is None:
                low = budget + 1
            else:
                high = profile.spent(_without_spares(task, found))
            halving = not halving
    return Cover(low, high)


def _without_spares(task: Task, funded: Mask) -> Mask:
    """Drop, most expensive first, each optional project whose voters all have another."""
    profile = task.profile
    funded = funded & (profile.costs > 0)
    held = profile.per_ballot(funded * 1)
    for project in sorted(
        np.flatnonzero(funded & ~task.required).tolist(), key=lambda p: -profile.costs[p]
    ):
        rows = profile.approvers(project)
        if (held[rows] > 1).all():
            funded[project] = False
            held[rows] -= 1
    return funded
