"""The search of a whole city: its parts side by side, and their answers put together."""

from __future__ import annotations

import time
from collections.abc import Iterator, Sequence
from contextlib import suppress

import numpy as np

from mpb_dash.clock import Clock, OutOfTime
from mpb_dash.election.profile import Mask
from mpb_dash.rules.by_pool import Count, by_pool
from mpb_dash.rules.city.subproblem_search import SubproblemSearch
from mpb_dash.rules.city.turns import Activity, Turns
from mpb_dash.rules.search.subproblems import pool_numbers, split
from mpb_dash.rules.task import Answer, Task

SECONDS_BETWEEN_REPORTS = 0.2  # at most: they come quickly at first
# The walk and the proofs have this long before counting pool by pool gets a turn.
HEAD_START = 0.5


class CitySolver:
    """Under a floor on total utility, the first of `starts` must be a set that reaches it."""

    def __init__(
        self,
        task: Task,
        clock: Clock,
        in_one_pool: Count,
        starts: Sequence[Mask] = (),
        floor_is_proven: bool = True,
    ) -> None:
        self.task, self.clock, self._floor_is_proven = task, clock, floor_is_proven
        self._turns, profile = Turns(clock), task.profile
        self._certain, parts = split(task, pool_numbers(task))
        self._searches = [
            SubproblemSearch(part, self._turns.clock, [start[part.projects] for start in starts])
            for part in parts
        ]
        undecided = profile.mask(p for part in parts for p in part.projects)
        settled = profile.per_ballot(undecided * 1) == 0
        self._settled = profile.utilities(self._certain)[settled], profile.weights[settled]
        self._walks = [
            Activity(search.walk(), search.is_open, heavy=False)
            for search in self._searches
            if not search.is_small
        ]
        self._turns.jobs += [
            *self._walks,
            *(Activity(search.prove(), search.is_open, heavy=True) for search in self._searches),
            Activity(self._pool_by_pool(in_one_pool), lambda: True, heavy=True, used=HEAD_START),
        ]
        self._reported: Answer | None = None
        self._began, self._pause = time.monotonic(), clock.within(0)

    def finish(self) -> Answer:
        self._report()
        with suppress(OutOfTime):
            self._first_good_sets()
        self._report()
        self._turns.run(self._finished, self._report)
        return self.answer()

    def glance(self, seconds: float) -> Answer:
        """At least as far as a first good set, and on for so long."""
        brief = self.clock.within(seconds)
        with suppress(OutOfTime):
            self._first_good_sets()
            while brief.left and not self._finished():
                self._turns.take(lambda job: job in self._walks or not self._walks)
        return self.answer()

    def _first_good_sets(self) -> None:
        for job in self._walks:
            next(job.steps, None)

    def _finished(self) -> bool:
        return not any(search.is_open() for search in self._searches)

    def _pool_by_pool(self, count: Count) -> Iterator[float]:
        """So that counting together is never the worse."""
        shared = self._turns.clock
        clock = Clock(shared.left / 2, lambda: not shared.left or self._finished())
        funded = by_pool(count, self.task, clock, anytime=True).funded
        if self.task.allows(funded):
            for search in self._searches:
                search.offer(funded[search.part.projects])
        yield 1

    def _report(self) -> None:
        if self._pause.left:
            return
        answer, last = self.answer(), self._reported
        claims = answer.bound, answer.fewest_worst_off
        if (
            last is None
            or claims != (last.bound, last.fewest_worst_off)
            or not np.array_equal(answer.funded, last.funded)
        ):
            self.clock.report(answer)
            pause = min((time.monotonic() - self._began) / 10, SECONDS_BETWEEN_REPORTS)
            self._reported, self._pause = answer, self.clock.within(pause)

    def answer(self) -> Answer:
        # Proofs are read first: a set found after one can only be better.
        proofs = [search.proof for search in self._searches]
        bests = [search.best for search in self._searches]
        funded, (have, weights) = self._certain.copy(), self._settled
        for search, (own, _) in zip(self._searches, bests, strict=True):
            funded[search.part.projects] = own
        if not self._floor_is_proven:  # the true floor may be lower, and allow more
            profile = self.task.profile
            return Answer(
                funded, False, profile.minimum(self.task.required | self.task.candidates), 0
            )
        most = int(have.min(initial=self.task.profile.highest_utility))
        value = min([most, *(int(levels.values[0]) for _, levels in bests)])
        bound = min([most, *(proof.bound for proof in proofs)])
        fewest = int(weights[have == value].sum())
        fewest += sum(proof.fewest for proof in proofs if proof.value == value)
        proven = all(proof.whole for proof in proofs)
        return Answer(funded, proven, bound, max(fewest, int(bound == value)))
