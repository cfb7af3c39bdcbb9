"""The maxmin outcome that the app shows: the leximin one among the paper's tied optima."""

from __future__ import annotations

import math
from collections.abc import Iterable, Sequence
from dataclasses import replace

from mpb_dash.clock import Clock
from mpb_dash.election.profile import Mask
from mpb_dash.rules.by_pool import by_pool
from mpb_dash.rules.city.solver import CitySolver
from mpb_dash.rules.leximin.feasibility import feasible_set
from mpb_dash.rules.leximin.incumbent import Incumbent
from mpb_dash.rules.leximin.solver import Solver, climb
from mpb_dash.rules.task import Answer, Task
from mpb_dash.rules.utilitarian import utilitarian


def maxmin(task: Task, clock: Clock) -> Answer:
    if not task.profile.ballot_count:
        return Answer(task.required, True, 0, 0)
    if task.is_city and task.separately:
        return by_pool(maxmin, task, clock, anytime=True)
    if task.price is None:
        return _solver(task, clock).finish()
    return priced(task, utilitarian(task, clock.within(clock.left / 2)), clock).finish()


def priced(
    task: Task, highest: Answer, clock: Clock, starts: Iterable[Mask] = ()
) -> Solver | CitySolver:
    """Return a search at the task's price, starting from the utilitarian set and any others."""
    floor = price_floor(task, highest)
    return _solver(replace(task, floor=floor), clock, [highest.funded, *starts], highest.proven)


def _solver(
    task: Task, clock: Clock, starts: Sequence[Mask] = (), floor_is_proven: bool = True
) -> Solver | CitySolver:
    if task.is_city:
        return CitySolver(task, clock, maxmin, starts, floor_is_proven)
    return Solver(task, clock, starts, floor_is_proven)


def price_floor(task: Task, highest: Answer) -> int:
    """Return the least total utility that the price allows."""
    assert task.price is not None and highest.bound is not None
    # If the highest total is not proven, its bound keeps the promise wherever that is possible.
    return min(math.ceil((1 - task.price) * highest.bound), task.profile.total(highest.funded))


def highest_minimum(task: Task, clock: Clock, start: Mask | None = None) -> int:
    """Return the paper's optimum alone, without the tie-break. May raise OutOfTime."""
    if not task.profile.ballot_count or (first := feasible_set(task, 1, clock)) is None:
        return 0
    incumbent = Incumbent(task, clock)
    incumbent.offer(first if start is None else start)
    climb(incumbent, task.profile.highest_utility, clock)
    return incumbent.value
