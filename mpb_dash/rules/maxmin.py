"""The maxmin outcome that the app shows: the leximin one among the paper's tied optima."""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence
from dataclasses import replace
from functools import partial

from mpb_dash.clock import MILLISECOND, SECOND, Clock
from mpb_dash.election.profile import Mask
from mpb_dash.rules.by_pool import by_pool_steps
from mpb_dash.rules.city.solver import CitySolver
from mpb_dash.rules.leximin.feasibility import feasible_set
from mpb_dash.rules.leximin.incumbent import Incumbent
from mpb_dash.rules.leximin.solver import Solver, climb
from mpb_dash.rules.search.steps import Search
from mpb_dash.rules.task import Answer, Task
from mpb_dash.rules.utilitarian import utilitarian

# A price needs the highest total utility first. The first of these tries nearly always proves it.
TICKS_FOR_THE_HIGHEST_TOTAL = (50 * MILLISECOND, SECOND, math.inf)


def maxmin(task: Task, clock: Clock) -> Answer:
    return maxmin_search(task).run(clock)


def maxmin_search(task: Task) -> Search:
    """Return the one sequence of steps by which a task is counted, with its first answer."""
    return Search(partial(_steps, task))


def search_from(task: Task, highest: Answer, starts: Sequence[Mask], exact: bool = True) -> Search:
    """Return a search at the task's price that starts from the utilitarian set and other good ones.

    Unless it is `exact`, a city gets local search alone. These are not the steps of
    `maxmin_search`, so its effort cannot be used to repeat a published count.
    """
    return Search(lambda clock: _steps_at_price(task, highest, starts, clock, exact))


def _steps(task: Task, clock: Clock) -> Iterator[Answer]:
    """Yield the answer after each step.

    At a price, the search starts again whenever more work has gone into the highest total utility,
    until that total is proven.
    """
    if not task.profile.ballot_count:
        yield Answer(task.required, True, 0, 0)
    elif task.is_city and task.separately:
        yield from by_pool_steps(maxmin_search, task, clock)
    elif task.price is None:
        yield from _steps_above_floor(task, (), clock)
    else:
        found: list[Mask] = []
        for ticks in TICKS_FOR_THE_HIGHEST_TOTAL:
            highest, began = utilitarian(task, clock.within_ticks(ticks)), clock.ticks
            for answer in _steps_at_price(task, highest, found, clock):
                yield answer
                if not highest.proven and clock.ticks - began > ticks:
                    break
            found = [answer.funded]


def _steps_at_price(
    task: Task, highest: Answer, starts: Sequence[Mask], clock: Clock, exact: bool = True
) -> Iterator[Answer]:
    floored = replace(task, floor=price_floor(task, highest))
    most = task.profile.minimum(task.required | task.candidates)
    for answer in _steps_above_floor(floored, [highest.funded, *starts], clock, exact):
        # The true floor may be lower than one that is not proven, so no claim can rest on this one.
        unsure = replace(answer, proven=False, bound=most, fewest_worst_off=0)
        yield answer if highest.proven else unsure
        if answer.proven:
            return


def _steps_above_floor(
    task: Task, starts: Sequence[Mask], clock: Clock, exact: bool = True
) -> Iterator[Answer]:
    if not task.is_city:
        return Solver(task, clock, starts).steps()
    pool_by_pool = by_pool_steps(maxmin_search, task, clock) if exact else None
    return CitySolver(task, clock, starts).steps(pool_by_pool)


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
    for _ in climb(incumbent, task.profile.highest_utility, clock):
        pass
    return incumbent.value
