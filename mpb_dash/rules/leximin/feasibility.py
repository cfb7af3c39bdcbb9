"""Whether some affordable set gives every voter at least a given utility."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import suppress

import numpy as np

from mpb_dash.clock import Clock, OutOfTime
from mpb_dash.election.profile import Mask
from mpb_dash.rules.leximin.node import Node
from mpb_dash.rules.leximin.subsets import Subsets
from mpb_dash.rules.leximin.tree import (
    EVERY_SET_UP_TO,
    LEAF_SIZE,
    NODE_LIMIT,
    BranchAndBound,
    Propagation,
)
from mpb_dash.rules.task import Task


def feasible_set(task: Task, target: int, clock: Clock) -> Mask | None:
    """Return a set that gives everyone at least `target`, or None. May raise OutOfTime."""
    found = None
    for found in feasibility_steps(task, target, clock):  # noqa: B007
        pass
    return found


def feasibility_steps(task: Task, target: int, clock: Clock) -> Iterator[Mask | None]:
    """Search like `feasible_set`, yielding None after each node, and last any set it finds."""
    if not task.possible or (target > 0 and _lone_projects_refute(task, target)):
        return
    if target <= 0:
        yield task.required.copy()
        return
    # Utilities are multiples of the costs' common divisor, and a higher target bounds more tightly.
    step = task.profile.cost_step
    target = -(-target // step) * step
    search = _Feasibility(task, target, clock)
    root = Node.root(task, target)
    nodes, visits = [root], 0
    while nodes and search.found is None:
        clock.check()
        if visits == NODE_LIMIT and root.free.sum() <= EVERY_SET_UP_TO:
            yield search.any_subset(root)
            return
        nodes += search.visit(nodes.pop())
        visits += 1
        yield search.found


def upper_bound(task: Task, known: int, clock: Clock) -> int:
    """Return an upper bound on the maxmin value, to within 2% of what the root node can show.

    It bisects on the target, starting from a value that is `known` to be reached.
    """
    profile = task.profile
    most = np.minimum(profile.utilities(task.required | task.candidates), profile.highest_utility)
    low, high = known, int(most.min())
    with suppress(OutOfTime):
        while high - low > high // 50:
            clock.check()
            clock.spend(len(profile.cols) // 50)
            target = known + 1 if low == known else (low + high + 1) // 2
            if _lone_projects_refute(task, target) or _Feasibility(task, target, clock).refutes():
                high = target - 1
            else:
                low = target
    return high // profile.cost_step * profile.cost_step


def _lone_projects_refute(task: Task, target: int) -> bool:
    """Whether the projects that are somebody's only choice already rule the target out.

    Most real elections end here, as those projects together cost more than the budget.
    """
    profile = task.profile
    alone = profile.lengths == 1
    if profile.head_start is not None:
        alone &= profile.head_start == 0
    lone = profile.mask(np.unique(profile.cols[profile.starts[alone]]).tolist())
    if (lone & (task.ruled_out | (profile.costs < target))).any():
        return True
    return not task.allows(lone | task.required)


class _Feasibility(BranchAndBound):
    """The search for any set that gives every voter `target`."""

    def __init__(self, task: Task, target: int, clock: Clock) -> None:
        super().__init__(task, clock)
        self.target = target
        self.found: Mask | None = None

    def refutes(self) -> bool:
        """Whether the root node shows, without branching, that no set reaches the target."""
        nodes = [Node.root(self.task, self.target)]
        while len(nodes) == 1:
            self.clock.check()
            nodes = self.visit(nodes[0])
        return not nodes and self.found is None

    def any_subset(self, node: Node) -> Mask | None:
        """Try every set of a node, and return one that reaches the target, or None."""
        subsets = Subsets(node, self.clock)
        return subsets.funded(int(subsets.kept[0])) if len(subsets.narrow(self.target, 0)) else None

    def visit(self, node: Node) -> list[Node]:
        """Process a node, and return the nodes that are left to search in its place."""
        self.clock.spend(node.ticks)
        node = node.merged()
        propagation = Propagation(node, np.array([self.target]), np.array([0]))
        if propagation.infeasible:
            return []
        if not len(node.needs.have):
            self.found = node.funded
            return []
        fund = propagation.essential()
        # A project that helps no ballot still in need can only waste money.
        drop = node.free & (np.bincount(node.needs.cols, minlength=len(fund)) == 0)
        if (fund | drop).any():
            return node.narrowed(fund, drop)
        if node.free.sum() <= LEAF_SIZE:
            self.found = self.any_subset(node)
            return []
        bound = self.bound(node, [propagation.hard_demand()])
        if bound.penalty > 0:
            return []
        guess = self.rounded(node, bound)
        if not node.voters_under(self.target, guess):
            self.found = guess
            return []
        return self.branch(node, bound, 0)
