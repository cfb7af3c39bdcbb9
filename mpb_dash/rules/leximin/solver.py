"""The leximin search of one budget: a good set, the maxmin value, and the rest of the order."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

import numpy as np

from mpb_dash.clock import MILLISECOND, SECOND, Clock
from mpb_dash.election.profile import Mask
from mpb_dash.rules.leximin.feasibility import feasibility_steps, upper_bound
from mpb_dash.rules.leximin.incumbent import Incumbent
from mpb_dash.rules.leximin.search import LeximinTree
from mpb_dash.rules.leximin.tree import LEAF_SIZE
from mpb_dash.rules.search.local_search import LocalSearch
from mpb_dash.rules.search.steps import Activity, Search, take_turns
from mpb_dash.rules.search.subproblems import split
from mpb_dash.rules.task import Answer, Task

NODES_BEFORE_LOCAL_SEARCH = 10
TICKS_FOR_A_FIRST_BOUND = 50 * MILLISECOND
# The tree has this long to itself. Then a quarter of the work goes to the maxmin value alone.
TICKS_BEFORE_PROVING_THE_VALUE, WEIGHT_OF_THE_VALUE = SECOND, 3


def leximin(task: Task, clock: Clock, starts: Sequence[Mask] = ()) -> Answer:
    """Search for the leximin set of one budget, starting from any sets that are known to be good.

    Under a floor on total utility, the first of `starts` must be a set that reaches it.
    """
    return Search(lambda own: Solver(task, own, starts).steps()).run(clock)


def climb(incumbent: Incumbent, high: int, clock: Clock) -> Iterator[int]:
    """Raise the incumbent's minimum to the maxmin value, yielding an upper bound after each node.

    It alternates between asking for one unit more and bisecting the range that is left.
    """
    bisecting = False
    while incumbent.value < high:
        target = (incumbent.value + high + 1) // 2 if bisecting else incumbent.value + 1
        found = None
        for found in feasibility_steps(incumbent.task, target, clock):  # noqa: B007
            yield high
        if found is None:
            high = target - 1
        else:
            incumbent.offer(found)
        bisecting = not bisecting
    yield high


class Solver:
    """Shares the work between the leximin tree, local search, and proving the maxmin value."""

    def __init__(self, task: Task, clock: Clock, starts: Sequence[Mask] = ()) -> None:
        self.task, self.clock = task, clock
        self.incumbent = Incumbent(task, clock, starts)
        self.tree = LeximinTree(self.incumbent)
        self._upper_bound = task.profile.highest_utility

    def steps(self) -> Iterator[Answer]:
        yield self.answer()
        if self.task.candidates.sum() > LEAF_SIZE:
            self._tighten_bound(TICKS_FOR_A_FIRST_BOUND)
        self.tree.warm_up()
        yield self.answer()
        activities = [
            Activity(self._search_tree()),
            Activity(self._search_locally(), self._tree_is_a_poor_guide),
            Activity(self._prove_value(), self._value_is_open, TICKS_BEFORE_PROVING_THE_VALUE),
        ]
        for _ in take_turns(activities, self.clock):
            yield self.answer()

    def answer(self) -> Answer:
        fewest = self.tree.fewest_worst_off
        bound = self.incumbent.value if fewest else self._upper_bound
        fewest = max(fewest, int(bound == self.incumbent.value))
        return Answer(self.incumbent.funded, self.tree.finished, bound, fewest)

    def _search_tree(self) -> Iterator[float]:
        while not self.tree.finished:
            self.tree.step()
            yield 1

    def _tree_is_a_poor_guide(self) -> bool:
        """Whether the relaxation reaches everybody though no set found does."""
        started = self.tree.visits >= NODES_BEFORE_LOCAL_SEARCH
        return started and not (self.incumbent.value or self.tree.fewest_worst_off)

    def _search_locally(self) -> Iterator[float]:
        funded, parts = split(self.task, np.zeros(self.task.profile.project_count, np.int64))
        if len(parts) != 1:
            return
        projects = parts[0].projects
        for found in LocalSearch(parts[0], self.clock).proposals(self.incumbent.funded[projects]):
            if found is not None:
                funded[projects] = found
                self.incumbent.offer(funded)
            yield 1

    def _value_is_open(self) -> bool:
        return not self.tree.fewest_worst_off and self._upper_bound > self.incumbent.value

    def _tighten_bound(self, ticks: int) -> None:
        found = upper_bound(self.task, self.incumbent.value, self.clock.within_ticks(ticks))
        self._upper_bound = min(self._upper_bound, found)

    def _prove_value(self) -> Iterator[float]:
        self._tighten_bound(SECOND // 2)
        yield WEIGHT_OF_THE_VALUE
        if not self.task.floor:  # the sets that `climb` finds need not reach a floor
            for bound in climb(self.incumbent, self._upper_bound, self.clock):
                self._upper_bound = bound
                yield WEIGHT_OF_THE_VALUE
