"""Branch and bound over the full leximin order, in one tree."""

from __future__ import annotations

import math
from dataclasses import replace

import numpy as np

from mpb_dash.rules.leximin.incumbent import Incumbent
from mpb_dash.rules.leximin.node import FEW_BALLOTS, Node
from mpb_dash.rules.leximin.relaxation import Bound, Demand
from mpb_dash.rules.leximin.tree import (
    EVERY_SET_UP_TO,
    LEAF_SIZE,
    NODE_LIMIT,
    BranchAndBound,
    Propagation,
)
from mpb_dash.rules.search.levels import listed_earlier

# How much more an earlier level weighs in a later level's bound. Any positive value is valid.
EARLIER = 100.0
NODES_PER_LOCAL_SEARCH = 20


class LeximinTree(BranchAndBound):
    """The open nodes, searched depth first until none can beat the incumbent.

    The incumbent's sorted utilities give caps: at most so many voters under each level. A node
    moves to the next level once it cannot beat the current one, and is pruned once it must break a
    cap.
    """

    def __init__(self, incumbent: Incumbent) -> None:
        super().__init__(incumbent.task, incumbent.clock)
        self.incumbent = incumbent
        self._root = Node.root(incumbent.task, incumbent.value + incumbent.profile.cost_step)
        self._nodes = [self._root]
        self.visits = self._next_polish = 0

    @property
    def finished(self) -> bool:
        return not self._nodes

    @property
    def fewest_worst_off(self) -> int:
        """A lower bound on the voters at the minimum, for any set that keeps the incumbent's."""
        return min([int(self.incumbent.levels.counts[0]), *(part.fewest for part in self._nodes)])

    def warm_up(self) -> None:
        """Run the heuristics first, as a good incumbent answers at once and prunes the tree."""
        if self.task.floor:  # the relaxation is then the better guide
            while not (self.finished or self._next_polish or self.visits >= NODES_PER_LOCAL_SEARCH):
                self.step()
        elif self._root.free.sum() > LEAF_SIZE:
            self.incumbent.cover_greedily()
            for _ in range(min(self._root.free.sum() // LEAF_SIZE, 8)):
                self.incumbent.local_search(self._root)

    def step(self) -> None:
        """Search one node. It stays on the list if time runs out, so the bound stays true."""
        self.clock.check()
        if self.visits == NODE_LIMIT and self._root.free.sum() <= EVERY_SET_UP_TO:
            self.incumbent.solve_leaf(self._root)
            self._nodes = []
            return
        self.clock.spend(self._nodes[-1].ticks)
        self._nodes[-1:] = self._visit(self._nodes[-1])
        self.visits += 1
        if self._nodes and self.visits % NODES_PER_LOCAL_SEARCH == 0:
            self.incumbent.local_search(self._root)

    def _visit(self, node: Node) -> list[Node]:
        """Process a node, and return the nodes that are left to search in its place."""
        if node.floor_gap:
            if (forced := node.forced_by_floor()) is None:
                return []
            if forced[0].any() or forced[1].any():
                return node.narrowed(*forced)
        levels, step = self.incumbent.levels, self.profile.cost_step
        level = min(node.level, len(levels.values) - 1)
        thresholds, caps = levels.caps(level, step)
        if thresholds[-1] > node.needs.horizon:
            node = node.with_horizon(int(levels.values[: 2 * level + 1][-1]) + step)
        node = node.merged()
        propagation = Propagation(node, thresholds, caps)
        if propagation.infeasible:
            return []
        if not node.level:
            node = replace(node, fewest=max(node.fewest, int(propagation.unreachable[-1])))
        if node.all_fit:
            self.incumbent.offer(node.funded | node.free)
            return []
        essential = propagation.essential()
        if essential.any():
            return node.narrowed(essential, np.zeros_like(essential))
        if node.free.sum() <= LEAF_SIZE:
            self.incumbent.solve_leaf(node)
            return []
        only_ties = node.level >= len(levels.values)
        if only_ties:
            earliest = self.task.fill(np.flatnonzero(node.free).tolist(), node.funded)
            if not listed_earlier(earliest, self.incumbent.funded):
                return []
        elif not propagation.slack[-1]:
            return [replace(node, level=level + 1)]
        return self._relax(node, propagation, only_ties)

    def _relax(self, node: Node, propagation: Propagation, only_ties: bool) -> list[Node]:
        """Bound each cap that has slack by the relaxation, lowest first. Then prune or branch."""
        last = len(propagation.thresholds) - 1
        demands, carried = [propagation.hard_demand()], 0.0
        fractional: tuple[Bound, float] | None = None
        for index in [*np.flatnonzero(propagation.slack[:-1]).tolist(), last]:
            demand, slack = propagation.soft_demand(index), int(propagation.slack[index])
            if index < last and not demand.short.any():
                continue
            bound, allowed = self.bound(node, [*demands, demand]), carried + slack
            least = _least_count(bound.penalty - carried, demand)
            if least > slack:
                return []
            unreachable = int(propagation.unreachable[-1])
            if not node.level:
                node = replace(node, fewest=max(node.fewest, unreachable + least))
            if self.task.floor and self._polish(node, bound):
                return [node]
            guess = self.rounded(node, bound)
            count = node.voters_under(int(propagation.thresholds[-1]), guess)
            if count <= unreachable + propagation.slack[-1] and self.incumbent.offer(guess):
                return [node]
            fund, drop = bound.fixings(allowed)
            if index == last and least == slack and not only_ties:
                return replace(node, level=node.level + 1).narrowed(fund, drop)
            if parts := self._split_by_ballot(node, demand, int(propagation.thresholds[index])):
                return parts
            if (fund | drop).any():
                return self.branch(node, bound, allowed)
            if fractional is None and np.abs(bound.share - 0.5).min() < 0.499:
                fractional = bound, allowed
            if allowed - bound.penalty < 0.05:
                # This cap is tight, so it also restricts what later levels can reach.
                demands.append(Demand(demand.short, demand.penalty * EARLIER))
                carried += slack * EARLIER
        if only_ties:
            return self.split(node, int(np.argmax(node.free)), True)
        return self.branch(node, *(fractional or (bound, allowed)))

    def _polish(self, node: Node, bound: Bound) -> bool:
        """Run `Incumbent.polish` if it is due, which is ever more rarely. Return if it improved."""
        if self.visits < self._next_polish:
            return False
        self._next_polish = self.visits + 1 + min(self.visits // 4, 20)
        before = self.incumbent.funded
        self.incumbent.polish(node, bound)
        return self.incumbent.funded is not before

    def _split_by_ballot(self, node: Node, demand: Demand, threshold: int) -> list[Node]:
        """Branch on whether the heaviest undecided ballot reaches the threshold, or return [].

        This suits a few large groups with many projects. The relaxation cannot settle which group
        goes short, as it lets every group fall short by a little.
        """
        undecided = np.flatnonzero(demand.short)
        if self.profile.ballot_count > FEW_BALLOTS or not 0 < 2 * len(undecided) <= node.free.sum():
            return []
        heaviest = undecided[np.argmax(node.needs.weights[undecided])]
        return node.split_at(int(node.needs.ballots[heaviest]), threshold)


def _least_count(bound: float, demand: Demand) -> int:
    """Round a bound on a number of voters up to what whole ballots can add up to."""
    if bound <= 0:
        return 0
    weights = demand.penalty[demand.short > 0].astype(np.int64)
    if not len(weights):
        return math.ceil(bound)
    step = int(np.gcd.reduce(weights))
    return max(int(weights.min()), math.ceil(bound / step) * step)
