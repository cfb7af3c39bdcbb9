"""What the leximin and feasibility searches share: constraint propagation and branching."""

from __future__ import annotations

from collections import defaultdict
from functools import cached_property

import numpy as np

from mpb_dash.clock import Clock
from mpb_dash.election.profile import Ints, Mask, sum_by
from mpb_dash.rules.leximin.node import Node
from mpb_dash.rules.leximin.relaxation import BIG_M, Bound, Demand, Relaxation
from mpb_dash.rules.task import Task

# With this few free projects, trying every subset is quicker than another linear programme.
LEAF_SIZE = 15
# With up to this many projects, every set is tried once so many nodes have not been enough.
EVERY_SET_UP_TO, NODE_LIMIT = 23, 150
# Shortfalls are rounded up to subset sums only within these limits on ballots and on work.
HANDFUL, BIT_STEPS = 12, 10**8


class Propagation:
    """What follows for a node, by counting alone, from caps on the voters under each threshold."""

    def __init__(self, node: Node, thresholds: Ints, caps: Ints) -> None:
        self.node, self.thresholds = node, thresholds
        needs = node.needs
        self._entry_costs = node.profile.costs[needs.cols]
        self._with_all = needs.have + needs.per_ballot(self._entry_costs)
        potential = np.minimum(self._with_all, needs.have + node.spendable)
        lowest = np.zeros_like(potential)
        if node.ranges:
            lowest = node.ranges[0][needs.ballots]
            potential = np.minimum(potential, node.ranges[1][needs.ballots])
        self._in_reach = potential >= thresholds[:, None]
        self.unreachable: Ints = (~self._in_reach * needs.weights).sum(axis=1)
        self.slack: Ints = caps - self.unreachable
        # A ballot too heavy for what a cap has to spare must reach that threshold.
        must_reach = self._in_reach & (needs.weights > self.slack[:, None])
        self._targets = np.maximum((must_reach * thresholds[:, None]).max(axis=0), lowest)
        self.infeasible = bool(self.slack.min() < 0 or (lowest > potential).any())

    def essential(self) -> Mask:
        """Return the free projects without which some cap is broken."""
        needs, size = self.node.needs, self.node.profile.project_count
        without = self._with_all[needs.rows] - self._entry_costs
        lost = np.flatnonzero((without < self.thresholds[-1]) & self._in_reach[-1][needs.rows])
        essential = sum_by(needs.cols[lost], needs.weights[needs.rows[lost]], size) > self.slack[-1]
        essential[needs.cols[without < self._targets[needs.rows]]] = True
        return essential

    def hard_demand(self) -> Demand:
        """Return the demand of the ballots that must reach some threshold."""
        short = np.maximum(self._targets - self.node.needs.have, 0)
        return Demand(self._attainable(short), np.full(len(short), BIG_M))

    def _attainable(self, short: Ints) -> Ints:
        """Round each shortfall up to a subset sum of the ballot's projects, if ballots are few."""
        needs, step = self.node.needs, self.node.profile.cost_step
        if len(short) > HANDFUL or int(self._with_all.sum()) // step * len(needs.cols) > BIT_STEPS:
            return short
        sums = [1] * len(short)  # bit n is set if the ballot's free projects can make n steps
        for row, cost in zip(needs.rows.tolist(), self._entry_costs.tolist(), strict=True):
            sums[row] |= sums[row] << cost // step
        least = (-(-short // step)).tolist()
        beyond = [made >> steps for made, steps in zip(sums, least, strict=True)]
        gaps = [(bits & -bits).bit_length() - 1 if bits else 0 for bits in beyond]
        return (np.array(least, np.int64) + np.array(gaps, np.int64)) * step

    def soft_demand(self, index: int) -> Demand:
        """Return the demand of the ballots that may or may not end under one threshold."""
        needs, threshold = self.node.needs, self.thresholds[index]
        undecided = self._in_reach[index] & (self._targets < threshold) & (needs.have < threshold)
        return Demand((threshold - needs.have) * undecided, needs.weights * undecided * 1.0)


class BranchAndBound:
    """Bounding, rounding and branching, for the leximin and the feasibility searches."""

    def __init__(self, task: Task, clock: Clock) -> None:
        self.task, self.profile, self.clock = task, task.profile, clock
        self._relaxation: Relaxation | None = None

    def bound(self, node: Node, demands: list[Demand]) -> Bound:
        self._relaxation = self._relaxation or Relaxation(self.clock)
        return self._relaxation.bound(node, demands)

    def rounded(self, node: Node, bound: Bound) -> Mask:
        order = np.lexsort((bound.reduced_cost, -bound.share))
        return self.task.fill(order[node.free[order]].tolist(), node.funded)

    def branch(self, node: Node, bound: Bound, allowed: float) -> list[Node]:
        """Fix what the bound forces. If that is little, branch on a costly fractional project."""
        fund, drop = bound.fixings(allowed)
        smaller = node.fixing(fund, drop)
        if smaller is None:
            return []
        if smaller.free.sum() <= 0.85 * node.free.sum():
            return [smaller]
        score = (np.minimum(bound.share, 1 - bound.share) + 1e-4) * self.profile.costs
        project = int(np.argmax(np.where(smaller.free, score, -1)))
        return self.split(smaller, project, bound.share[project] >= 0.5)

    def split(self, node: Node, project: int, fund_first: bool) -> list[Node]:
        """Return the children with and without a project. The one to search first comes last.

        To break symmetry, projects with the same cost, voters and limits are funded in their listed
        order.
        """
        symmetric = node.free & (self._symmetry_classes == self._symmetry_classes[project])
        index, nothing = np.arange(len(symmetric)), np.zeros_like(symmetric)
        parts = [
            node.fixing(nothing, symmetric & (index >= project)),
            node.fixing(symmetric & (index <= project), nothing),
        ]
        return [part for part in (parts if fund_first else parts[::-1]) if part]

    @cached_property
    def _symmetry_classes(self) -> Ints:
        """For each project, the first that has the same cost, voters and limits."""
        profile, alike = self.profile, defaultdict(list)
        usage = (column.tobytes() for column in self.task.limits.usage.T)
        for project, key in enumerate(zip(profile.costs, profile.votes, usage, strict=True)):
            alike[key].append(project)
        classes = np.arange(profile.project_count)
        for projects in (group for group in alike.values() if len(group) > 1):
            first: dict[bytes, int] = {}
            for project in projects:
                classes[project] = first.setdefault(profile.approvers(project).tobytes(), project)
        return classes
