"""The best set so far, and the quick ways to a better one."""

from __future__ import annotations

from collections.abc import Callable, Sequence

import numpy as np

from mpb_dash.clock import Clock
from mpb_dash.election.profile import Mask, sum_by
from mpb_dash.rules.greedy import by_votes
from mpb_dash.rules.leximin.region import Region
from mpb_dash.rules.leximin.relaxation import Bound
from mpb_dash.rules.leximin.standard import Standard, listed_earlier
from mpb_dash.rules.leximin.subsets import Subsets
from mpb_dash.rules.leximin.tree import FEW
from mpb_dash.rules.task import Task


class Best:
    """Starts from the greedy outcome, so that no answer is ever leximin-worse than greedy's.

    Under a floor on total utility, the first of `starts` must be a set that reaches it.
    """

    def __init__(
        self,
        task: Task,
        clock: Clock,
        starts: Sequence[Mask] = (),
        improved: Callable[[], None] = lambda: None,
    ) -> None:
        self.task, self.profile, self.clock = task, task.profile, clock
        self._improved: Callable[[], None] = lambda: None
        self._order = by_votes(task.profile)
        self._random = np.random.default_rng(0)
        self.funded = task.fill(self._order, starts[0] if starts else None)
        self.standard = Standard.of(task.profile, self.funded)
        for funded in (*starts[1:], task.required):
            self.offer(funded)
        self._improved = improved

    @property
    def value(self) -> int:
        return int(self.standard.values[0])

    def offer(self, funded: Mask) -> bool:
        """Top a set up, score it exactly, and keep it if it is better."""
        funded = self.task.fill(self._order, funded)
        if np.array_equal(funded, self.funded):
            return False
        if self.task.floor and self.profile.total(funded) < self.task.floor:
            return False
        standard = Standard.of(self.profile, funded)
        verdict = standard.compare(self.standard)
        if verdict < 0 or (verdict == 0 and not listed_earlier(funded, self.funded)):
            return False
        self.funded, self.standard = funded, standard
        self._improved()
        return True

    def cover_greedily(self) -> None:
        """Offer the set that keeps funding whatever reaches the most new voters for its cost."""
        region: Region | None = Region.whole(self.task, 1)
        while region and len(region.needs.cols):
            self.clock.check()
            needs, size = region.needs, self.profile.project_count
            reached = sum_by(needs.cols, needs.weights[needs.rows], size)
            choice = self.profile.mask(
                [int(np.argmax(reached / np.maximum(self.profile.costs, 1)))]
            )
            region = region.deciding(choice, np.zeros(size, bool))
        if region:
            self.offer(region.funded)

    def settle(self, region: Region) -> None:
        """Offer the best set of a region with few free projects, trying all of them."""
        subsets, level = Subsets(region, self.clock), 0
        subsets.narrow(self.value, 0)
        while len(subsets.kept) > 2 and level < len(self.standard.values):
            self.clock.check()
            value, cap = int(self.standard.values[level]), int(self.standard.counts[level])
            counts = subsets.narrow(value + 1, cap)
            if len(counts) and counts.min() < cap:
                fewest = subsets.kept[counts == counts.min()]
                if not self.offer(subsets.funded(int(self._random.choice(fewest)))):
                    return  # topping up has already beaten them all on an earlier level
            else:
                level += 1
            if level < len(self.standard.values):
                under = int(self.standard.counts[level - 1]) if level else 0
                subsets.narrow(int(self.standard.values[level]), under)
        finalists = subsets.kept.tolist() if len(subsets.kept) <= 2 else [subsets.listed_earliest()]
        for subset in finalists:
            self.offer(subsets.funded(subset))

    def shake(self, region: Region) -> None:
        """Re-decide a few of a region's projects exactly, favouring those near the margin."""
        profile = self.profile
        utilities = profile.utilities(self.funded)
        depth = min(int(self._random.geometric(0.6)), len(self.standard.values)) - 1
        level = self.standard.values[depth]
        # Voters at or under the level without each project: those it lifts, or would lift.
        without = utilities[profile.rows] - (profile.costs * self.funded)[profile.cols]
        entries = np.flatnonzero(without <= level)
        lifted = sum_by(
            profile.cols[entries], profile.weights[profile.rows[entries]], len(self.funded)
        )
        merit = np.log((lifted + 0.3) / np.maximum(profile.costs, 1))
        merit += self._random.normal(0, self._random.uniform(0.1, 1.5), len(merit))
        order = np.argsort(merit)
        order = order[region.free[order]]
        weakest = order[self.funded[order]][: self._random.integers(FEW // 3, 2 * FEW // 3 + 1)]
        strongest = order[~self.funded[order]][::-1][: FEW - len(weakest)]
        free = profile.mask([*weakest, *strongest])
        self.settle(Region.of(self.task, self.funded & ~free, free, self.value + 1))

    def polish(self, region: Region, bound: Bound) -> None:
        """Follow the relaxation where it is sure, and re-decide the rest exactly.

        Under a floor, plain rounding nearly always ends just below it.
        """
        doubt = np.minimum(bound.share, 1 - bound.share) > 1e-6
        noise = self._random.lognormal(0, 0.5, len(doubt))
        order = np.argsort(np.where(doubt, -1, np.abs(bound.regret) * noise), kind="stable")
        free = self.profile.mask(order[region.free[order]][:FEW].tolist())
        fund = region.free & ~free & (bound.share > 0.5)
        if part := region.deciding(fund, region.free & ~free & ~fund):
            self.settle(part)
