"""A search as one fixed sequence of numbered steps, so that any outcome of it can be repeated.

Nothing in the sequence depends on the time. Work is shared out by deterministic ticks, and a time
limit only cuts the sequence off. The number of steps completed is the outcome's effort.
"""

from __future__ import annotations

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, replace

from mpb_dash.clock import Clock, OutOfTime
from mpb_dash.rules.task import Answer

# Yields a first answer after very little work, and then the best answer after each step.
Steps = Callable[[Clock], Iterator[Answer]]


class Search:
    """Runs a sequence of steps, and keeps the answer after the last one that was completed.

    It can be run again, and then carries on, unless a time limit interrupted it within a step.
    """

    def __init__(self, steps: Steps) -> None:
        self._clock = Clock()
        self._steps = steps(self._clock)
        self.answer = next(self._steps)
        self.interrupted = False

    @property
    def ticks(self) -> int:
        return self._clock.ticks

    def run(self, clock: Clock, until: Callable[[Answer], bool] = lambda answer: False) -> Answer:
        """Take steps until the answer is proven, `until` accepts it, or time runs out."""
        self._clock.parent = clock
        clock.report(self.answer)
        while not (self.answer.proven or self.interrupted or until(self.answer)) and clock.left:
            try:
                answer = next(self._steps, None)
                clock.check()  # a step that the limit cut short could not be repeated
            except OutOfTime:
                self.interrupted = True
                break
            if answer is None:  # there is nothing more to try
                break
            earlier, self.answer = self.answer, replace(answer, effort=self.answer.effort + 1)
            if not answer.says_the_same_as(earlier):
                clock.report(self.answer)
        return self.answer

    def run_briefly(self, clock: Clock, ticks: int) -> Answer:
        """Take steps until the search has used `ticks` in all, and has an effort of at least 1."""
        return self.run(clock, lambda answer: answer.effort > 0 and self.ticks >= ticks)


@dataclass(eq=False)
class Activity:
    """One part of a search, such as a heuristic or a proof, that takes turns with the others.

    Each of its steps yields a weight for the ticks that it took: the higher, the rarer its turns.
    """

    steps: Iterator[float]
    wanted: Callable[[], bool] = lambda: True
    used: float = 0  # weighted ticks so far. To start above 0 gives the others a head start.


def take_turns(activities: Sequence[Activity], clock: Clock) -> Iterator[None]:
    """Give each step to the wanted activity that has used least, as in weighted fair queueing."""
    unfinished = list(activities)
    while waiting := [activity for activity in unfinished if activity.wanted()]:
        activity, before = min(waiting, key=lambda one: one.used), clock.ticks
        weight = next(activity.steps, None)
        if weight is None:
            unfinished.remove(activity)
        else:
            activity.used += weight * max(clock.ticks - before, 1)
        yield
