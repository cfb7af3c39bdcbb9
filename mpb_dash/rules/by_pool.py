"""Counting a city one pool at a time, each with its own voters, budget and way of counting.

Where a condition spans pools, the earlier pools use it first.
"""

from __future__ import annotations

from collections.abc import Callable, Iterator

from mpb_dash.clock import MILLISECOND, Clock
from mpb_dash.rules.search.steps import Search
from mpb_dash.rules.task import Answer, Task

TICKS_FOR_A_TURN = 10 * MILLISECOND


def by_pool(count: Callable[[Task, Clock], Answer], task: Task, clock: Clock) -> Answer:
    """Count each pool in its order, to the end."""
    funded, answers = task.required.copy(), []
    for number, pool in enumerate(task.pools):
        answers.append(count(task.in_pool(number, funded), clock.silent()))
        funded[pool.span] = answers[-1].funded
    bounds = [answer.bound for answer in answers]  # on total utility, so they add up
    total = None if None in bounds else sum(filter(None, bounds))
    return Answer(funded, all(answer.proven for answer in answers), total)


def by_pool_steps(start: Callable[[Task], Search], task: Task, clock: Clock) -> Iterator[Answer]:
    """Search all the pools side by side. In each step, every unproven pool has a short turn.

    A pool starts again if an earlier one changes what is left of a condition that they share.
    """
    searches: dict[int, tuple[bytes, Search]] = {}
    ticks = 0  # the first answer is provisional, as no pool has had a turn
    proven = False
    while not proven:
        funded = task.required.copy()
        for number, pool in enumerate(task.pools):
            if number not in searches or task.spans_pools:
                own = task.in_pool(number, funded)
                room = own.limits.caps.tobytes()
                if number not in searches or searches[number][0] != room:
                    searches[number] = room, start(own)
            search = searches[number][1]
            if ticks and not search.answer.proven:
                search.run_briefly(clock, search.ticks + ticks)
            funded[pool.span] = search.answer.funded
        proven = all(search.answer.proven for _, search in searches.values())
        yield Answer(funded, proven, provisional=not (ticks or proven))
        ticks = TICKS_FOR_A_TURN
