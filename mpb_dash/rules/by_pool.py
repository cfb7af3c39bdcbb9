"""Counting a city one pool at a time, each with its own voters, budget and count."""

from __future__ import annotations

from collections.abc import Callable

from mpb_dash.clock import Clock
from mpb_dash.election.profile import Mask
from mpb_dash.rules.search.levels import Levels
from mpb_dash.rules.task import Answer, Task

Count = Callable[[Task, Clock], Answer]

SECONDS_FOR_A_FIRST_TURN = 0.03


def by_pool(count: Count, task: Task, clock: Clock, anytime: bool = False) -> Answer:
    """Where a condition spans pools, earlier ones use it first.

    An `anytime` rule has an answer whenever it is stopped, so the time is shared out. Every pool
    gets a brief turn, which settles most and gives an answer to report. The others then get two
    more, the small ones first, and each leaves to the rest what it does not need.
    """
    funded, answers = task.required.copy(), dict[int, Answer]()
    once, waiting = not anytime or task.spans_pools, list(range(len(task.pools)))
    for turn in range(1 if once else 3):
        for done, number in enumerate(waiting):
            own = task.in_pool(number, funded)
            seconds = clock.left / (len(waiting) - done) if anytime else clock.left
            if not (once or turn):
                seconds = min(seconds, SECONDS_FOR_A_FIRST_TURN)
            answer = count(own, clock.within(seconds))
            if not turn or answer.proven or _is_better(own, answer, answers[number]):
                answers[number], funded[task.pools[number].span] = answer, answer.funded
            if turn:
                clock.report(_whole(funded, answers))
        waiting = [number for number in waiting if not answers[number].proven]
        waiting.sort(key=lambda number: task.pools[number].profile.project_count)
        if not (waiting and clock.left):
            break
        clock.report(_whole(funded, answers))
    return _whole(funded, answers)


def _is_better(task: Task, answer: Answer, earlier: Answer) -> bool:
    profile = task.profile
    if answer.fewest_worst_off is None:
        return profile.total(answer.funded) >= profile.total(earlier.funded)
    return Levels.of(profile, answer.funded).compare(Levels.of(profile, earlier.funded)) >= 0


def _whole(funded: Mask, answers: dict[int, Answer]) -> Answer:
    """Bounds on total utility add up. Those on the lowest utility say nothing of the city."""
    bounds = [answer.bound for answer in answers.values() if answer.fewest_worst_off is None]
    total = sum(filter(None, bounds)) if None not in bounds and bounds else None
    return Answer(funded.copy(), all(answer.proven for answer in answers.values()), total)
