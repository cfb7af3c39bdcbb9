"""The search of one part: a walk that finds good sets, and beside it a proof."""

from __future__ import annotations

import threading
from collections.abc import Generator, Iterator, Sequence
from dataclasses import dataclass

import numpy as np

from mpb_dash.clock import Clock
from mpb_dash.election.profile import Mask
from mpb_dash.rules.city.citywide_cases import CitywideCases
from mpb_dash.rules.leximin.feasibility import upper_bound
from mpb_dash.rules.leximin.incumbent import Incumbent
from mpb_dash.rules.leximin.search import LeximinTree
from mpb_dash.rules.leximin.tree import LEAF_SIZE
from mpb_dash.rules.search.levels import Levels
from mpb_dash.rules.search.local_search import LocalSearch
from mpb_dash.rules.search.subproblems import Subproblem

# The leximin search settles a part of up to so many projects at once.
SMALL = LEAF_SIZE
LEAPS_BEFORE_POLISH, STEPS_OF_POLISH = 25, 10


@dataclass(frozen=True)
class ProvenBounds:
    """What is known of every set of a part."""

    bound: int  # none has a higher lowest utility
    value: int = 0
    fewest: int = 0  # none that gives everybody `value` leaves fewer voters at it
    whole: bool = False  # none beats the best set found


class SubproblemSearch:
    """Its `walk` and `prove` may run in different threads, and share only `offer` and `best`."""

    def __init__(self, part: Subproblem, clock: Clock, starts: Sequence[Mask]) -> None:
        self.part, self._clock, self._lock = part, clock, threading.Lock()
        self._incumbent = Incumbent(part.task, clock, starts)
        self.best: tuple[Mask, Levels] = self._incumbent.funded, self._incumbent.levels
        profile = part.task.profile
        self.proof = ProvenBounds(min(profile.minimum(~profile.mask()), profile.highest_utility))

    @property
    def is_small(self) -> bool:
        return len(self.part.projects) <= SMALL

    def is_open(self) -> bool:
        return not self.proof.whole

    @property
    def _missed(self) -> int:
        return _with_nothing(self.best[1])

    def offer(self, funded: Mask) -> bool:
        with self._lock:
            if better := self._incumbent.offer(funded):
                self.best = self._incumbent.funded, self._incumbent.levels
            return better

    def walk(self) -> Iterator[float]:
        """It asks for less time as its gains dry up."""
        stalled, polished = 0, None
        for funded in LocalSearch(self.part, self._clock).proposals(self.best[0]):
            missed = self._missed
            if funded is not None:
                self.offer(funded)
            stalled = 0 if self._missed < missed else stalled + 1
            weight = 0.3 + stalled / 30
            yield weight
            is_due = not self._missed or stalled % LEAPS_BEFORE_POLISH == LEAPS_BEFORE_POLISH - 1
            if is_due and polished is not self.best[0] and len(self.part.pools) > 1:
                polished = self.best[0]
                for pool in self.part.pools:
                    self._polish(self.part.task.profile.mask(pool))
                    yield weight

    def _polish(self, free: Mask) -> None:
        """The walk sees only people with nothing. This sees the whole order, in one pool."""
        best = self.best[0]
        funded, parts = self.part.given(best & ~free, ~best & ~free)
        for part in parts:
            search = LeximinTree(Incumbent(part.task, self._clock, [best[part.projects]]))
            for _ in range(STEPS_OF_POLISH):
                if not search.finished:
                    search.step()
            funded[part.projects] = search.incumbent.funded
        self.offer(funded)

    def prove(self) -> Iterator[float]:
        part = self.part
        has_cases = not self.is_small and len(part.pools) > 1 and not part.task.floor
        cases = CitywideCases.of(part, self._clock) if has_cases and self._missed else None
        if cases is None or not (yield from self._by_cases(cases)):
            yield from self._by_tree()
        levels = self.best[1]
        self.proof = ProvenBounds(
            int(levels.values[0]), int(levels.values[0]), int(levels.counts[0]), True
        )

    def _learn(self, value: int, fewest: int) -> None:
        """No set that gives everybody `value` leaves fewer than `fewest` voters at it."""
        if fewest and (value, fewest) > (self.proof.value, self.proof.fewest):
            self.proof = ProvenBounds(value, value, fewest)

    def _by_tree(self) -> Iterator[float]:
        task, known = self.part.task, self.best[0]
        search = LeximinTree(Incumbent(task, self._clock, [known]))
        incumbent, steps = search.incumbent, 0
        while not search.finished:
            search.step()
            if incumbent.funded is not known:
                self.offer(incumbent.funded)
            if self.best[0] is not known:
                incumbent.offer(best := self.best[0])
                known = best
            self._learn(incumbent.value, search.fewest_worst_off)
            steps += 1
            if steps == 3 and not self.proof.fewest:
                bound = upper_bound(task, incumbent.value, self._clock.within(1))
                self.proof = ProvenBounds(min(bound, self.proof.bound))
            yield 1

    def _by_cases(self, cases: CitywideCases) -> Generator[float, None, bool]:
        """Solve each citywide set that could match the best. Says if that was of any use."""
        for _ in cases.tabulate(lambda: self._missed):
            self._learn(0, int(cases.bounds.min()))
            yield 1
        if not cases.bounds.min():
            return False
        for case in np.argsort(cases.bounds, kind="stable").tolist():
            self._learn(0, min(int(cases.bounds[case]), self._missed))
            if cases.bounds[case] > (allowed := self._missed):
                break
            yield from self._solve_case(*cases.forced(case, allowed))
        return True

    def _solve_case(self, forced: Mask, left_out: Mask) -> Iterator[float]:
        """Offer the best set of a case, unless it is shown to miss more people than the best."""
        funded, parts = self.part.given(forced, left_out)
        profile = self.part.task.profile
        missed = _with_nothing(Levels.of(profile, funded))
        missed -= sum(int(part.needy.sum()) for part in parts)
        for part in sorted(parts, key=lambda part: len(part.projects)):
            search = LeximinTree(Incumbent(part.task, self._clock))
            search.warm_up()
            while not search.finished:
                search.step()
                fewest = 0 if search.incumbent.value else search.fewest_worst_off
                if missed + fewest > self._missed:
                    return
                yield 1
            funded[part.projects] = search.incumbent.funded
            missed += _with_nothing(search.incumbent.levels)
        self.offer(funded)
        yield 1


def _with_nothing(levels: Levels) -> int:
    return 0 if levels.values[0] else int(levels.counts[0])
