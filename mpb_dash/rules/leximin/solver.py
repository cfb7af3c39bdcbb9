"""The leximin search as a whole: a good set, the maxmin value, and then the rest of the order."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from contextlib import suppress
from dataclasses import replace
from itertools import count

import numpy as np

from mpb_dash.clock import Clock, OutOfTime
from mpb_dash.election.profile import Mask
from mpb_dash.rules.leximin.feasibility import feasible_set, upper_bound
from mpb_dash.rules.leximin.incumbent import Incumbent
from mpb_dash.rules.leximin.search import LeximinTree
from mpb_dash.rules.leximin.tree import LEAF_SIZE
from mpb_dash.rules.search.local_search import LocalSearch
from mpb_dash.rules.search.subproblems import split
from mpb_dash.rules.task import Answer, Task

STEPS_BEFORE_WALKING = 10


def climb(incumbent: Incumbent, high: int, clock: Clock) -> None:
    """Raise the minimum until one more unit is impossible, with leaps in between to be quick."""
    leap = False
    while incumbent.value < high:
        target = (incumbent.value + high + 1) // 2 if leap else incumbent.value + 1
        found = feasible_set(incumbent.task, target, clock)
        if found is None:
            high = target - 1
        else:
            incumbent.offer(found)
        leap = not leap


class Solver:
    """Shares the time between the leximin search and proving the maxmin value."""

    def __init__(
        self, task: Task, clock: Clock, starts: Sequence[Mask] = (), floor_is_proven: bool = True
    ) -> None:
        self.task, self.clock, self._floor_is_proven = task, clock, floor_is_proven
        self.incumbent = Incumbent(
            task, clock, starts, improved=lambda: clock.report(self.answer())
        )
        self.search = LeximinTree(self.incumbent)
        self.upper_bound = task.profile.highest_utility
        # The true floor may be lower than one that is not proven, so no bound can rest on it.
        self._bounded = task if floor_is_proven else replace(task, floor=0)

    def finish(self) -> Answer:
        clock, search = self.clock, self.search
        if self.task.candidates.sum() > LEAF_SIZE:
            self.upper_bound = upper_bound(self._bounded, self.incumbent.value, clock.within(0.05))
        clock.report(self.answer())
        with suppress(OutOfTime):
            half_time = clock.within(clock.left / 2)
            search.warm_up()
            steps = self._steps()
            while not search.finished and half_time.left:
                next(steps)
            if self.answer().bound != self.incumbent.value:
                self._prove_value(clock.within(clock.left / 2))
            clock.report(self.answer())
            while not search.finished:
                next(steps)
        return self.answer()

    def _steps(self) -> Iterator[None]:
        """Where the relaxation cannot show that anybody must get nothing, it is a poor guide too.

        The walk that was made for cities then takes turns with the tree.
        """
        walk = self._walk()
        for step in count(1):
            self.search.step()
            is_due = step >= STEPS_BEFORE_WALKING and not self.search.finished
            if is_due and not (self.incumbent.value or self.search.fewest_worst_off):
                next(walk, None)
            yield

    def _walk(self) -> Iterator[None]:
        funded, parts = split(self.task, np.zeros(self.task.profile.project_count, np.int64))
        if len(parts) == 1:
            projects = parts[0].projects
            for found in LocalSearch(parts[0], self.clock).proposals(
                self.incumbent.funded[projects]
            ):
                if found is not None:
                    funded[projects] = found
                    self.incumbent.offer(funded)
                yield

    def glance(self, seconds: float) -> Answer:
        """Under a floor: at least as far as a first good set, and on for so long."""
        brief = self.clock.within(seconds)
        with suppress(OutOfTime):
            while not self.search.finished and (brief.left or not self.search.polished):
                self.search.step()
        return self.answer()

    def _prove_value(self, clock: Clock) -> None:
        self.upper_bound = min(
            self.upper_bound, upper_bound(self._bounded, self.incumbent.value, clock)
        )
        if self.task.floor:  # a bound that ignores the floor is still one, but a set may not do
            return
        with suppress(OutOfTime):
            climb(self.incumbent, self.upper_bound, clock)
            self.upper_bound = self.incumbent.value

    def answer(self) -> Answer:
        fewest = self.search.fewest_worst_off
        bound = self.incumbent.value if fewest else self.upper_bound
        fewest = max(fewest, int(bound == self.incumbent.value))
        if not self._floor_is_proven:  # the true floor may be lower, and allow more
            return Answer(self.incumbent.funded, False, self.upper_bound, 0)
        return Answer(self.incumbent.funded, self.search.finished, bound, fewest)
