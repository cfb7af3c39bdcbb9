"""The search of one subproblem: heuristics that find good sets, and proofs beside them."""

from __future__ import annotations

from collections.abc import Generator, Iterator, Sequence
from dataclasses import dataclass

import numpy as np

from mpb_dash.clock import MILLISECOND, SECOND, Clock
from mpb_dash.election.profile import Ints, Mask
from mpb_dash.rules.city.branch_and_cut import lower_bounds
from mpb_dash.rules.city.citywide_cases import CitywideCases
from mpb_dash.rules.leximin.feasibility import upper_bound
from mpb_dash.rules.leximin.incumbent import Incumbent
from mpb_dash.rules.leximin.search import LeximinTree
from mpb_dash.rules.leximin.tree import LEAF_SIZE
from mpb_dash.rules.search.levels import Levels
from mpb_dash.rules.search.local_search import LocalSearch
from mpb_dash.rules.search.steps import Activity
from mpb_dash.rules.search.subproblems import Subproblem

# The leximin tree settles a subproblem of up to so many projects at once.
SMALL = LEAF_SIZE
# The most that one pool gets when it is searched exactly, with the others fixed.
TICKS_FOR_ONE_POOL = SECOND // 2
# Most subproblems are proven within this head start, and need no polishing or cuts.
HEAD_START = 50 * MILLISECOND
# With more projects the leximin tree has no hope of finishing, and its first node takes seconds.
MOST_PROJECTS_FOR_THE_TREE, TICKS_BEFORE_A_HOPELESS_PROOF = 400, 20 * SECOND
# The weights of the activities' ticks: the lower, the more turns. The tree's is 1.
POLISHING, CUTTING, CASES, IDLE = 0.2, 0.25, 0.3, 10
STALLED = 6  # iterations of local search in a row that reach nobody new
FEW_LEFT_OUT = 0.002  # as a share of the voters


@dataclass(frozen=True)
class ProvenBounds:
    """What is known of every set of a subproblem."""

    bound: int  # none has a higher lowest utility
    value: int = 0
    fewest: int = 0  # none that gives everybody `value` leaves fewer voters at it
    proven: bool = False  # none beats the incumbent


class SubproblemSearch:
    """The activities that work on one subproblem. They share its incumbent and what is `known`."""

    def __init__(self, part: Subproblem, clock: Clock, starts: Sequence[Mask]) -> None:
        self.part, self._clock, profile = part, clock, part.task.profile
        self.incumbent = Incumbent(part.task, clock, starts)
        self.known = ProvenBounds(min(profile.minimum(~profile.mask()), profile.highest_utility))
        self._polished: Mask | None = None
        self._uses_tree = False
        self._stalled = 0  # iterations of local search since it last reached more people
        self.local_search = Activity(self._search_locally(), self._is_open)
        self._proof = Activity(self._prove(), self._is_open)
        self.exact_searches = [
            self._proof,
            Activity(self._polish(), self._needs_polishing, HEAD_START),
            Activity(self._raise_bound(), self._has_loose_bound, HEAD_START + len(profile.cols)),
        ]

    @property
    def is_small(self) -> bool:
        return len(self.part.projects) <= SMALL

    @property
    def is_stable(self) -> bool:
        """Whether an exact search of each pool, with the others fixed, has found nothing better."""
        return self.known.proven or self._polished is self.incumbent.funded

    def _is_open(self) -> bool:
        return not self.known.proven

    def _needs_polishing(self) -> bool:
        """Whether `_polish` should run.

        It waits for local search to stall, as each better set would make it start again.
        """
        improving = self._stalled < STALLED and self.known.fewest < self._missed
        return not (self.is_stable or (improving and not self.is_small))

    def _has_loose_bound(self) -> bool:
        """Whether branch and cut should run, to raise the lower bound on people with nothing.

        It should while that bound is under the incumbent's figure, unless proof by cases applies.
        If hardly anybody is left out, it is put off, as it is slow and likely to prove only 0.
        """
        few = self._missed < FEW_LEFT_OUT * self.part.task.profile.voter_count
        waits = few and self._clock.ticks < TICKS_BEFORE_A_HOPELESS_PROOF
        return self._uses_tree and self.known.fewest < self._missed and not waits

    @property
    def _missed(self) -> int:
        return self.incumbent.levels.with_nothing

    def _learn(self, value: int, fewest: int) -> None:
        """Note that no set that gives everybody `value` leaves fewer than `fewest` voters at it."""
        if fewest and (value, fewest) > (self.known.value, self.known.fewest):
            self.known = ProvenBounds(value, value, fewest)

    def _search_locally(self) -> Iterator[float]:
        """Offer the local search's sets. It asks for fewer turns as its gains dry up."""
        for funded in LocalSearch(self.part, self._clock).proposals(self.incumbent.funded):
            missed = self._missed
            if funded is not None:
                self.incumbent.offer(funded)
            self._stalled = 0 if self._missed < missed else self._stalled + 1
            yield 0.3 + self._stalled / 10 if self.known.fewest < self._missed else IDLE

    def _polish(self) -> Iterator[float]:
        """Search one pool at a time for the full leximin order, until none of them improves.

        Local search sees only the people with nothing. A loser's reason is the best set of its pool
        with the others fixed, so after this no reason should find a better set than the outcome.
        """
        pools, unchanged, last = self.part.pools, 0, None
        while True:
            for pool in pools:
                if self.incumbent.funded is not last:
                    unchanged, last = 0, self.incumbent.funded
                funded = yield from self._best_in_pool(pool, last)
                if self.incumbent.offer(funded):
                    unchanged, last = 0, self.incumbent.funded
                unchanged += 1
                if unchanged >= len(pools):
                    self._polished = last
                yield POLISHING

    def _best_in_pool(self, pool: Ints, start: Mask) -> Generator[float, None, Mask]:
        """Return the best set found that differs from `start` only in this pool."""
        free = self.part.task.profile.mask(pool)
        funded, parts = self.part.given(start & ~free, ~start & ~free, self._clock)
        for part in parts:
            clock = self._clock.within_ticks(np.inf)  # to count this pool's own ticks
            tree = LeximinTree(Incumbent(part.task, clock, [start[part.projects]]))
            while not tree.finished and clock.ticks < TICKS_FOR_ONE_POOL:
                tree.step()
                yield POLISHING
            funded[part.projects] = tree.incumbent.funded
        return funded

    def _raise_bound(self) -> Iterator[float]:
        for fewest in lower_bounds(self.incumbent):
            self._learn(0, fewest)
            yield CUTTING if fewest else IDLE  # cuts seldom help if the relaxation reaches everyone

    def _prove(self) -> Iterator[float]:
        """Search exactly: by citywide cases where that applies, and otherwise by the tree."""
        part = self.part
        has_cases = not self.is_small and len(part.pools) > 1 and not part.task.floor
        cases = CitywideCases.of(part, self._clock) if has_cases and self._missed else None
        if cases is None or not (yield from self._by_cases(cases)):
            yield from self._by_tree()
        value, count = self.incumbent.value, int(self.incumbent.levels.counts[0])
        self.known = ProvenBounds(value, value, count, proven=True)

    def _by_tree(self) -> Iterator[float]:
        tree, self._uses_tree = LeximinTree(self.incumbent), True
        if len(self.part.projects) > MOST_PROJECTS_FOR_THE_TREE:
            self._proof.used += TICKS_BEFORE_A_HOPELESS_PROOF
            yield 1
        while not tree.finished:
            tree.step()
            self._learn(self.incumbent.value, tree.fewest_worst_off)
            # Unless the first nodes show that somebody gets nothing, bound the lowest utility.
            if tree.visits == 3 and not self.known.fewest:
                brief = self._clock.within_ticks(SECOND // 4)
                bound = upper_bound(self.part.task, self.incumbent.value, brief)
                self.known = ProvenBounds(min(bound, self.known.bound))
            yield 1

    def _by_cases(self, cases: CitywideCases) -> Generator[float, None, bool]:
        """Solve each case that could match the incumbent. Return False if no case has a bound."""
        for _ in cases.tabulate(lambda: self._missed):
            self._learn(0, int(cases.bounds.min()))
            yield CASES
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
        funded, parts = self.part.given(forced, left_out, self._clock)
        missed = Levels.of(self.part.task.profile, funded).with_nothing
        missed -= sum(int(part.needy.sum()) for part in parts)
        for part in sorted(parts, key=lambda part: len(part.projects)):
            tree = LeximinTree(Incumbent(part.task, self._clock))
            tree.warm_up()
            while not tree.finished:
                tree.step()
                fewest = 0 if tree.incumbent.value else tree.fewest_worst_off
                if missed + fewest > self._missed:
                    return
                yield CASES
            funded[part.projects] = tree.incumbent.funded
            missed += tree.incumbent.levels.with_nothing
        self.incumbent.offer(funded)
        yield CASES
