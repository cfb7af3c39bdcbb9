"""A node of the branch-and-bound tree, and what its ballots still need."""

from __future__ import annotations

import math
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from mpb_dash.election.profile import Ints, Mask, Profile, sum_by
from mpb_dash.rules.task import Task

WORD_BITS = 62
# With this few ballots, merging them does not pay, and branching on a ballot does.
FEW_BALLOTS = 60


@dataclass(frozen=True, eq=False)
class Needs:
    """The ballots whose utility so far is under `horizon`, each with only its free projects.

    Ballots at or above the horizon cannot affect the levels being compared, so they are left out.
    """

    horizon: int
    have: Ints
    weights: Ints
    rows: Ints
    cols: Ints
    ballots: Ints  # each one's row in the profile; of merged ones, the first

    @classmethod
    def of(cls, profile: Profile, funded: Mask, free: Mask, horizon: int) -> Needs:
        zeros = np.zeros(profile.ballot_count, np.int64)
        whole = cls(
            horizon, zeros, profile.weights, profile.rows, profile.cols, np.arange(len(zeros))
        )
        return whole._keeping(profile.utilities(funded), free)

    def after(self, gains: Ints, free: Mask) -> Needs:
        """Return the needs once each project has added its gain, and only `free` are undecided."""
        return self._keeping(self.have + self.per_ballot(gains[self.cols]), free)

    def per_ballot(self, values: Ints) -> Ints:
        return sum_by(self.rows, values, len(self.have))

    def _keeping(self, have: Ints, free: Mask, weights: Ints | None = None) -> Needs:
        weights = self.weights if weights is None else weights
        kept = (have < self.horizon) & (weights > 0)
        entries = np.flatnonzero(kept[self.rows] & free[self.cols])
        rows = (np.cumsum(kept) - 1)[self.rows[entries]]
        return Needs(
            self.horizon, have[kept], weights[kept], rows, self.cols[entries], self.ballots[kept]
        )

    def patterns(self, free: Mask) -> list[Ints]:
        """Return each ballot's free projects as a bit set, in as many words as that takes."""
        word, bit = np.divmod(np.cumsum(free) - 1, WORD_BITS)
        return [
            self.per_ballot(((word == index) * (1 << bit))[self.cols])
            for index in range(int(word[-1]) + 1)
        ]

    def merged(self, free: Mask) -> Needs:
        """Merge the ballots that have the same utility and the same free projects."""
        if len(self.have) <= FEW_BALLOTS or free.sum() > 4 * WORD_BITS:
            return self
        keys = np.array([self.have, *self.patterns(free)])
        order = np.lexsort(keys)
        firsts = np.flatnonzero(np.append(True, np.diff(keys[:, order]).any(axis=0)))
        weights = np.zeros_like(self.weights)
        weights[order[firsts]] = np.add.reduceat(self.weights[order], firsts)
        return self._keeping(self.have, free, weights)


@dataclass(frozen=True, eq=False)
class Node:
    """A part of the search space: some projects funded, some free, the rest left out."""

    task: Task
    funded: Mask
    free: Mask  # each of these fits by itself
    left: int
    room: Ints  # under each of the task's limits
    needs: Needs
    # No set in here beats the incumbent on the levels before this one.
    level: int = 0
    # Every set in here that keeps the incumbent's minimum leaves at least this many voters at it.
    fewest: int = 0
    # Only sets that give each ballot of the profile a utility within this range belong here.
    ranges: tuple[Ints, Ints] | None = None

    @property
    def profile(self) -> Profile:
        return self.task.profile

    @classmethod
    def of(cls, task: Task, funded: Mask, free: Mask, horizon: int) -> Node:
        profile, room = task.profile, task.limits.room(funded)
        left = profile.budget - profile.spent(funded)
        free = free & (profile.costs <= left) & task.limits.fitting(room)
        return cls(task, funded, free, left, room, Needs.of(profile, funded, free, horizon))

    @classmethod
    def root(cls, task: Task, horizon: int) -> Node:
        funded = task.certain
        return cls.of(task, funded, task.candidates & ~funded, horizon)

    @property
    def ticks(self) -> int:
        """An estimate of the work of visiting it, apart from its relaxation."""
        return 250 + len(self.needs.cols) // 15

    def fixing(self, fund: Mask, drop: Mask) -> Node | None:
        """Return the child with `fund` funded and `drop` left out, or None if infeasible."""
        costs, limits, room = self.profile.costs, self.task.limits, self.room
        left = self.left - self.profile.spent(fund)
        if left < 0 or (fund & drop).any():
            return None
        free = self.free & ~fund & ~drop & (costs <= left)
        if limits:
            room = room - limits.usage @ fund
            if room.min() < 0:
                return None
            free &= limits.fitting(room)
        needs = self.needs.after(costs * fund, free)
        return replace(
            self, funded=self.funded | fund, free=free, left=left, room=room, needs=needs
        )

    @cached_property
    def binding(self) -> Ints:
        """The limits that the free projects together would break."""
        return self.task.limits.binding(self.free, self.room)

    @cached_property
    def floor_gap(self) -> int:
        """How much total utility the free projects must add to reach the task's floor."""
        if not self.task.floor:
            return 0
        return max(0, self.task.floor - int(self.profile.values @ self.funded))

    def forced_by_floor(self) -> tuple[Mask, Mask] | None:
        """Return what must be funded and left out to reach the floor, or None if nothing would.

        This is reduced-cost fixing on the fractional knapsack of total utility, where money is
        priced at the votes of the first project that does not fit.
        """
        profile, free = self.profile, np.flatnonzero(self.free)
        free = free[np.argsort(-profile.votes[free], kind="stable")]
        fitting = int(np.searchsorted(np.cumsum(profile.costs[free]), self.spendable, "right"))
        rate = int(profile.votes[free[fitting]]) if fitting < len(free) else 0
        gains = (profile.values - profile.costs.astype(profile.values.dtype) * rate) * self.free
        slack = rate * self.spendable + int(gains[gains > 0].sum()) - self.floor_gap
        return None if slack < 0 else (gains > slack, -gains > slack)

    @property
    def all_fit(self) -> bool:
        return self.profile.spent(self.free) <= self.left and not len(self.binding)

    def narrowed(self, fund: Mask, drop: Mask) -> list[Node]:
        """Like `fixing`, as a list of one node or none."""
        smaller = self.fixing(fund, drop)
        return [smaller] if smaller else []

    def split_at(self, ballot: int, threshold: int) -> list[Node]:
        """Branch on a ballot: one child keeps it under the threshold, and one has it reach it."""
        zeros = np.zeros(self.profile.ballot_count, np.int64)
        lowest, highest = self.ranges or (zeros, zeros + self.profile.highest_utility)
        this = np.arange(len(zeros)) == ballot
        return [
            replace(self, ranges=(lowest, np.where(this, threshold - 1, highest))),
            replace(self, ranges=(np.where(this, threshold, lowest), highest)),
        ]

    def merged(self) -> Node:
        return replace(self, needs=self.needs.merged(self.free))

    def voters_under(self, threshold: int, funded: Mask) -> int:
        """Count the voters whom one of the node's sets leaves under a threshold in the horizon."""
        needs = self.needs
        have = needs.have + needs.per_ballot((self.profile.costs * funded)[needs.cols])
        return int(needs.weights[have < threshold].sum())

    def with_horizon(self, horizon: int) -> Node:
        """Return the node with its needs extended to every ballot under `horizon`."""
        if horizon <= self.needs.horizon:
            return self
        return replace(self, needs=Needs.of(self.profile, self.funded, self.free, horizon))

    @cached_property
    def spendable(self) -> int:
        """An upper bound on what the free projects can spend, by divisibility and by count."""
        costs = np.sort(self.profile.costs[self.free])
        count = int(np.searchsorted(np.cumsum(costs), self.left, "right"))
        if not count:
            return 0
        step = math.gcd(*costs.tolist()) or 1
        return min(self.left // step * step, int(costs[-count:].sum()))
