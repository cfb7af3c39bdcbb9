"""The incumbent, and the primal heuristics that improve it."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from mpb_dash.clock import Clock
from mpb_dash.election.profile import Mask, sum_by
from mpb_dash.rules.greedy import by_votes
from mpb_dash.rules.leximin.node import Node
from mpb_dash.rules.leximin.relaxation import Bound
from mpb_dash.rules.leximin.subsets import Subsets
from mpb_dash.rules.leximin.tree import LEAF_SIZE
from mpb_dash.rules.search.levels import Levels, listed_earlier
from mpb_dash.rules.task import Task


class Incumbent:
    """The best set found so far. It starts as greedy's, so no answer is leximin-worse than that.

    Under a floor on total utility, the first of `starts` must be a set that reaches it.
    """

    def __init__(self, task: Task, clock: Clock, starts: Sequence[Mask] = ()) -> None:
        self.task, self.profile, self.clock = task, task.profile, clock
        self._order = by_votes(task.profile)
        self._random = np.random.default_rng(0)
        self.funded = task.fill(self._order, starts[0] if starts else None)
        self.levels = Levels.of(task.profile, self.funded)
        for funded in (*starts[1:], task.required):
            self.offer(funded)

    @property
    def value(self) -> int:
        return int(self.levels.values[0])

    def offer(self, funded: Mask) -> bool:
        """Add to a set whatever still fits, and keep it if it is better. Return whether it was."""
        self.clock.spend(40 + len(funded) // 4 + len(self.profile.cols) // 80)
        funded = self.task.fill(self._order, funded)
        if np.array_equal(funded, self.funded):
            return False
        if self.task.floor and self.profile.total(funded) < self.task.floor:
            return False
        levels = Levels.of(self.profile, funded)
        verdict = levels.compare(self.levels)
        if verdict < 0 or (verdict == 0 and not listed_earlier(funded, self.funded)):
            return False
        self.funded, self.levels = funded, levels
        return True

    def cover_greedily(self) -> None:
        """Offer the greedy set cover: always fund what reaches most new voters for its cost."""
        node: Node | None = Node.root(self.task, 1)
        while node and len(node.needs.cols):
            self.clock.check()
            self.clock.spend(node.ticks // 4)
            needs, size = node.needs, self.profile.project_count
            reached = sum_by(needs.cols, needs.weights[needs.rows], size)
            best = int(np.argmax(reached / np.maximum(self.profile.costs, 1)))
            node = node.fixing(self.profile.mask([best]), self.profile.mask())
        if node:
            self.offer(node.funded)

    def solve_leaf(self, node: Node) -> None:
        """Offer the best set of a node with few free projects, by scoring all their subsets."""
        subsets, level = Subsets(node, self.clock), 0
        subsets.narrow(self.value, 0)
        while len(subsets.kept) > 2 and level < len(self.levels.values):
            self.clock.check()
            value, cap = int(self.levels.values[level]), int(self.levels.counts[level])
            counts = subsets.narrow(value + 1, cap)
            if len(counts) and counts.min() < cap:
                fewest = subsets.kept[counts == counts.min()]
                if not self.offer(subsets.funded(int(self._random.choice(fewest)))):
                    return  # topping up has already beaten them all on an earlier level
            else:
                level += 1
            if level < len(self.levels.values):
                under = int(self.levels.counts[level - 1]) if level else 0
                subsets.narrow(int(self.levels.values[level]), under)
        finalists = subsets.kept.tolist() if len(subsets.kept) <= 2 else [subsets.listed_earliest()]
        for subset in finalists:
            self.offer(subsets.funded(subset))

    def local_search(self, node: Node) -> None:
        """Take one step of large neighbourhood search.

        It frees the weakest winners and the strongest losers, with some noise, and solves those
        exactly.
        """
        profile = self.profile
        self.clock.spend(200 + len(profile.cols) // 25)
        utilities = profile.utilities(self.funded)
        depth = min(int(self._random.geometric(0.6)), len(self.levels.values)) - 1
        level = self.levels.values[depth]
        # Voters at or under the level without each project: those it lifts, or would lift.
        without = utilities[profile.rows] - (profile.costs * self.funded)[profile.cols]
        entries = np.flatnonzero(without <= level)
        lifted = sum_by(
            profile.cols[entries], profile.weights[profile.rows[entries]], len(self.funded)
        )
        merit = np.log((lifted + 0.3) / np.maximum(profile.costs, 1))
        merit += self._random.normal(0, self._random.uniform(0.1, 1.5), len(merit))
        order = np.argsort(merit, kind="stable")
        order = order[node.free[order]]
        weakest = order[self.funded[order]][
            : self._random.integers(LEAF_SIZE // 3, 2 * LEAF_SIZE // 3 + 1)
        ]
        strongest = order[~self.funded[order]][::-1][: LEAF_SIZE - len(weakest)]
        free = profile.mask([*weakest, *strongest])
        self.solve_leaf(Node.of(self.task, self.funded & ~free, free, self.value + 1))

    def polish(self, node: Node, bound: Bound) -> None:
        """Fix the projects that the relaxation is sure of, and solve the rest exactly (as in RENS).

        This is for a floor on total utility, which plain rounding nearly always just misses.
        """
        doubt = np.minimum(bound.share, 1 - bound.share) > 1e-6
        noise = self._random.lognormal(0, 0.5, len(doubt))
        order = np.argsort(np.where(doubt, -1, np.abs(bound.reduced_cost) * noise), kind="stable")
        free = self.profile.mask(order[node.free[order]][:LEAF_SIZE].tolist())
        fund = node.free & ~free & (bound.share > 0.5)
        if part := node.fixing(fund, node.free & ~free & ~fund):
            self.solve_leaf(part)
