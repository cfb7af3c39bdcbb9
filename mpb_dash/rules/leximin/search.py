"""Branch and bound over the whole leximin order, in one tree."""

from __future__ import annotations

import math
from dataclasses import replace

import numpy as np

from mpb_dash.rules.leximin.best import Best
from mpb_dash.rules.leximin.region import FEW_BALLOTS, Region
from mpb_dash.rules.leximin.relaxation import Bound, Demand
from mpb_dash.rules.leximin.standard import listed_earlier
from mpb_dash.rules.leximin.tree import EVERY_SET_UP_TO, FEW, PATIENCE, Shortfall, Tree

# How much more an earlier level weighs in a later level's bound. Any positive value is valid.
EARLIER = 100.0
VISITS_PER_SHAKE = 20


class Search(Tree):
    def __init__(self, best: Best) -> None:
        super().__init__(best.task, best.clock)
        self.best = best
        self._root = Region.whole(best.task, best.value + best.profile.cost_step)
        self._regions = [self._root]
        self._visits = self._next_polish = 0

    @property
    def finished(self) -> bool:
        return not self._regions

    @property
    def polished(self) -> bool:
        return self._next_polish > 0

    @property
    def fewest_worst_off(self) -> int:
        """No set that keeps the best set's minimum leaves fewer voters at it."""
        return min([int(self.best.standard.counts[0]), *(part.fewest for part in self._regions)])

    def warm_up(self) -> None:
        """Find a good set before proving anything: it answers at once, and prunes the tree."""
        # Under a floor, the relaxation is the better guide, and the first region has it.
        if self._root.free.sum() > FEW and not self.task.floor:
            self.best.cover_greedily()
            for _ in range(8):
                self.best.shake(self._root)

    def step(self) -> None:
        """Search one region. It stays on the list if time runs out, so the bound stays true."""
        self.clock.check()
        if self._visits == PATIENCE and self._root.free.sum() <= EVERY_SET_UP_TO:
            self.best.settle(self._root)
            self._regions = []
            return
        self._regions[-1:] = self._visit(self._regions[-1])
        self._visits += 1
        if self._regions and self._visits % VISITS_PER_SHAKE == 0:
            self.best.shake(self._root)

    def _visit(self, region: Region) -> list[Region]:
        """What is left to search of a region."""
        if region.lack:
            if (forced := region.forced_by_floor()) is None:
                return []
            if forced[0].any() or forced[1].any():
                return region.narrowed(*forced)
        standard, step = self.best.standard, self.profile.cost_step
        level = min(region.level, len(standard.values) - 1)
        thresholds, caps = standard.caps(level, step)
        if thresholds[-1] > region.needs.horizon:
            region = region.seeing(int(standard.values[: 2 * level + 1][-1]) + step)
        region = region.merged()
        shortfall = Shortfall(region, thresholds, caps)
        if shortfall.hopeless:
            return []
        if not region.level:
            region = replace(region, fewest=max(region.fewest, int(shortfall.doomed[-1])))
        if region.all_fit:
            self.best.offer(region.funded | region.free)
            return []
        essential = shortfall.essential()
        if essential.any():
            return region.narrowed(essential, np.zeros_like(essential))
        if region.free.sum() <= FEW:
            self.best.settle(region)
            return []
        only_ties = region.level >= len(standard.values)
        if only_ties:
            earliest = self.task.fill(np.flatnonzero(region.free).tolist(), region.funded)
            if not listed_earlier(earliest, self.best.funded):
                return []
        elif not shortfall.spare[-1]:
            return [replace(region, level=level + 1)]
        return self._relax(region, shortfall, only_ties)

    def _relax(self, region: Region, shortfall: Shortfall, only_ties: bool) -> list[Region]:
        """Bound each cap that has voters to spare, from the lowest threshold up."""
        last = len(shortfall.thresholds) - 1
        demands, carried = [shortfall.firm()], 0.0
        fractional: tuple[Bound, float] | None = None
        for index in [*np.flatnonzero(shortfall.spare[:-1]).tolist(), last]:
            demand, spare = shortfall.negotiable(index), int(shortfall.spare[index])
            if index < last and not demand.short.any():
                continue
            bound, allowed = self.bound(region, [*demands, demand]), carried + spare
            least = _least_count(bound.penalty - carried, demand)
            if least > spare:
                return []
            doomed = int(shortfall.doomed[-1])
            if not region.level:
                region = replace(region, fewest=max(region.fewest, doomed + least))
            if self.task.floor and self._polish(region, bound):
                return [region]
            guess = self.rounded(region, bound)
            count = region.voters_under(int(shortfall.thresholds[-1]), guess)
            if count <= doomed + shortfall.spare[-1] and self.best.offer(guess):
                return [region]
            fund, drop = bound.forced(allowed)
            if index == last and least == spare and not only_ties:
                return replace(region, level=region.level + 1).narrowed(fund, drop)
            if parts := self._split_by_ballot(region, demand, int(shortfall.thresholds[index])):
                return parts
            if (fund | drop).any():
                return self.branch(region, bound, allowed)
            if fractional is None and np.abs(bound.share - 0.5).min() < 0.499:
                fractional = bound, allowed
            if allowed - bound.penalty < 0.05:
                # This cap is tight, so it also restricts what later levels can reach.
                demands.append(Demand(demand.short, demand.penalty * EARLIER))
                carried += spare * EARLIER
        if only_ties:
            return self.split(region, int(np.argmax(region.free)), True)
        return self.branch(region, *(fractional or (bound, allowed)))

    def _polish(self, region: Region, bound: Bound) -> bool:
        """Often at first, and then ever more rarely. Says whether the best set improved."""
        if self._visits < self._next_polish:
            return False
        self._next_polish, before = self._visits + 1 + min(self._visits // 4, 20), self.best.funded
        self.best.polish(region, bound)
        return self.best.funded is not before

    def _split_by_ballot(self, region: Region, demand: Demand, threshold: int) -> list[Region]:
        """With a few large groups and many projects, the question is which group goes short.

        The relaxation cannot settle that: it lets every group fall short by a hair.
        """
        undecided = np.flatnonzero(demand.short)
        if (
            self.profile.ballot_count > FEW_BALLOTS
            or not 0 < 2 * len(undecided) <= region.free.sum()
        ):
            return []
        heaviest = undecided[np.argmax(region.needs.weights[undecided])]
        return region.split_at(int(region.needs.ballots[heaviest]), threshold)


def _least_count(bound: float, demand: Demand) -> int:
    """Round a bound on a number of voters up to what whole ballots can add up to."""
    if bound <= 0:
        return 0
    weights = demand.penalty[demand.short > 0].astype(np.int64)
    if not len(weights):
        return math.ceil(bound)
    step = int(np.gcd.reduce(weights))
    return max(int(weights.min()), math.ceil(bound / step) * step)
