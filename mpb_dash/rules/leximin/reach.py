"""Whether some affordable set gives every voter at least a given utility."""

from __future__ import annotations

from contextlib import suppress

import numpy as np

from mpb_dash.clock import Clock, OutOfTime
from mpb_dash.election.profile import Mask
from mpb_dash.rules.leximin.region import Region
from mpb_dash.rules.leximin.subsets import Subsets
from mpb_dash.rules.leximin.tree import EVERY_SET_UP_TO, FEW, PATIENCE, Shortfall, Tree
from mpb_dash.rules.task import Task


def reach(task: Task, floor: int, clock: Clock) -> Mask | None:
    """A set that gives everyone `floor` or more, or None if there is none. May raise OutOfTime."""
    if not task.possible:
        return None
    if floor <= 0:
        return task.required.copy()
    if _lone_projects_refute(task, floor):
        return None
    # Utilities are multiples of the costs' common divisor, and a higher floor bounds more tightly.
    step = task.profile.cost_step
    floor = -(-floor // step) * step
    search = _Reach(task, floor, clock)
    whole = Region.whole(task, floor)
    regions, visits = [whole], 0
    while regions and search.found is None:
        clock.check()
        if visits == PATIENCE and whole.free.sum() <= EVERY_SET_UP_TO:
            return search.any_subset(whole)
        regions += search.visit(regions.pop())
        visits += 1
    return search.found


def ceiling(task: Task, known: int, clock: Clock) -> int:
    """A utility that no set can exceed for everyone, found without branching."""
    profile = task.profile
    most = np.minimum(profile.utilities(task.required | task.candidates), profile.budget)
    low, high = known, int(most.min())
    with suppress(OutOfTime):
        while high - low > high // 50:
            clock.check()
            floor = known + 1 if low == known else (low + high + 1) // 2
            if _lone_projects_refute(task, floor) or _Reach(task, floor, clock).refutes():
                high = floor - 1
            else:
                low = floor
    return high // profile.cost_step * profile.cost_step


def _lone_projects_refute(task: Task, floor: int) -> bool:
    """Most real elections end here: the projects that are somebody's only choice cost too much."""
    profile = task.profile
    lone = profile.mask(np.unique(profile.cols[profile.starts[profile.lengths == 1]]).tolist())
    if (lone & (task.barred | (profile.costs < floor))).any():
        return True
    return not task.allows(lone | task.required)


class _Reach(Tree):
    def __init__(self, task: Task, floor: int, clock: Clock) -> None:
        super().__init__(task, clock)
        self.floor = floor
        self.found: Mask | None = None

    def refutes(self) -> bool:
        regions = [Region.whole(self.task, self.floor)]
        while len(regions) == 1:
            self.clock.check()
            regions = self.visit(regions[0])
        return not regions and self.found is None

    def any_subset(self, region: Region) -> Mask | None:
        subsets = Subsets(region, self.clock)
        return subsets.funded(int(subsets.kept[0])) if len(subsets.narrow(self.floor, 0)) else None

    def visit(self, region: Region) -> list[Region]:
        """What is left to search of a region."""
        region = region.merged()
        shortfall = Shortfall(region, np.array([self.floor]), np.array([0]))
        if shortfall.hopeless:
            return []
        if not len(region.needs.have):
            self.found = region.funded
            return []
        fund = shortfall.essential()
        # A project that helps no ballot still in need can only waste money.
        drop = region.free & (np.bincount(region.needs.cols, minlength=len(fund)) == 0)
        if (fund | drop).any():
            return region.narrowed(fund, drop)
        if region.free.sum() <= FEW:
            self.found = self.any_subset(region)
            return []
        bound = self.bound(region, [shortfall.firm()])
        if bound.penalty > 0:
            return []
        guess = self.rounded(region, bound)
        if not region.voters_under(self.floor, guess):
            self.found = guess
            return []
        return self.branch(region, bound, 0)
