"""Every subset of a few free projects at once, each as the bits of an integer."""

from __future__ import annotations

import numpy as np

from mpb_dash.clock import Clock
from mpb_dash.election.profile import Ints, Mask
from mpb_dash.rules.leximin.node import Node
from mpb_dash.rules.search.bit_sets import maximal, subset_sums, untouched

CELLS_AT_ONCE = 40_000


class Subsets:
    """The maximal feasible subsets of a node's free projects, which `narrow` filters."""

    def __init__(self, node: Node, clock: Clock) -> None:
        self.node, self._clock = node, clock
        self._projects = np.flatnonzero(node.free)
        costs = node.profile.costs[self._projects]
        self._sums = subset_sums(costs)
        clock.spend(100 + len(self._sums) // 200)
        fits = self._sums <= node.left
        for row in node.binding.tolist():
            fits &= subset_sums(node.task.limits.usage[row, self._projects]) <= node.room[row]
        self.kept = np.flatnonzero(maximal(fits, len(costs)))
        if node.floor_gap:
            totals = subset_sums(node.profile.values[self._projects])
            self.kept = self.kept[totals[self.kept] >= node.floor_gap]

    def funded(self, subset: int) -> Mask:
        funded = self.node.funded.copy()
        funded[self._projects] = (subset >> np.arange(len(self._projects))) & 1
        return funded

    def listed_earliest(self) -> int:
        """Return the subset that wins the last tie-break, by holding the first-listed projects."""
        kept = self.kept
        for bit in range(len(self._projects)):
            holding = kept[(kept >> bit) & 1 == 1]
            kept = holding if len(holding) else kept
        return int(kept[0])

    def narrow(self, threshold: int, cap: int) -> Ints:
        """Keep the subsets that leave at most `cap` voters under `threshold`. Return the counts."""
        self.node = self.node.with_horizon(threshold)
        needs = self.node.needs
        patterns = (needs.patterns(self.node.free) or [np.zeros_like(needs.have)])[0]
        short = threshold - needs.have
        self._clock.spend(60 + len(needs.cols) // 50)
        counts = np.zeros(len(self.kept), np.int64)
        todo = short > 0
        if todo.sum() * len(self.kept) > 4 * len(self._sums):
            small = self.node.profile.costs[needs.cols] < short[needs.rows]
            any_one_does = todo & (np.bincount(needs.rows[small], minlength=len(todo)) == 0)
            bits = len(self._projects)
            self._clock.spend(len(self._sums) // 100)
            counts += untouched(patterns[any_one_does], needs.weights[any_one_does], bits)[
                self.kept
            ]
            todo &= ~any_one_does
        # Ballots with the least to spare go first, as they rule out the most subsets.
        rows = np.flatnonzero(todo)
        rows = rows[np.argsort(self._sums[patterns[rows]] / short[rows], kind="stable")]
        while True:
            within = counts <= cap
            self.kept, counts = self.kept[within], counts[within]
            if not len(rows) or not len(counts):
                return counts
            self._clock.check()
            self._clock.spend(20 + max(CELLS_AT_ONCE, len(counts)) // 400)
            size = 1 + CELLS_AT_ONCE // len(counts)
            batch, rows = rows[:size], rows[size:]
            under = self._sums[patterns[batch, None] & self.kept] < short[batch, None]
            counts += (under * needs.weights[batch, None]).sum(axis=0)
