"""A lower bound on the people left with nothing, by best-first branch and cut.

The leximin tree goes depth first, so until it ends its bound is that of its root. The relaxation
there is weak for a city, as it funds a fraction of a project in every pool at once. Cover cuts
remove most of those fractions, and always taking the lowest node raises the bound step by step.
"""

from __future__ import annotations

import heapq
import math
from collections.abc import Iterator
from dataclasses import dataclass, field, replace

import numpy as np

from mpb_dash.clock import Clock
from mpb_dash.election.profile import Floats, Mask
from mpb_dash.rules.city.cover_cuts import WHOLE, violated_cuts
from mpb_dash.rules.leximin.incumbent import Incumbent
from mpb_dash.rules.leximin.node import Node
from mpb_dash.rules.leximin.relaxation import Demand, Relaxation
from mpb_dash.rules.limits import Limits
from mpb_dash.rules.task import Task

# A node is cut again while a round closes this share of its gap to the incumbent. Then it branches.
WORTH_ANOTHER_ROUND = 0.1
# The search ends when the open nodes' cuts have this many coefficients, to bound its memory.
MOST_COEFFICIENTS = 50_000_000


@dataclass(frozen=True, order=True)
class _OpenNode:
    """Part of the search space, with the cuts that are valid in it."""

    bound: float
    funded: Mask = field(compare=False)
    free: Mask = field(compare=False)
    cuts: Limits = field(compare=False)
    share: Floats | None = field(compare=False)  # the last relaxed solution, as a first guess


def lower_bounds(incumbent: Incumbent) -> Iterator[int]:
    """Yield, after each linear programme, a number of people that every set leaves with nothing."""
    task, root = incumbent.task, Node.root(incumbent.task, 1)
    relaxation = Relaxation(incumbent.clock)
    nodes = [_OpenNode(0, root.funded, root.free, Limits.none(task.profile.project_count), None)]
    while nodes and len(nodes) * nodes[0].cuts.usage.size < MOST_COEFFICIENTS:
        for child in _children(heapq.heappop(nodes), incumbent, relaxation):
            heapq.heappush(nodes, child)
        missed = incumbent.levels.with_nothing
        yield min(missed, math.ceil(nodes[0].bound)) if nodes else missed


def _children(parent: _OpenNode, incumbent: Incumbent, relaxation: Relaxation) -> list[_OpenNode]:
    """Bound a node, and return it with more cuts, or its two halves, or nothing if it is pruned."""
    task, profile, clock = incumbent.task, incumbent.profile, incumbent.clock
    limited = replace(task, limits=task.limits.joined(parent.cuts))
    if not limited.allows(parent.funded):
        return []
    clock.spend(len(profile.cols) // 20)
    node = Node.of(limited, parent.funded, parent.free, 1).merged()
    if not node.free.any():
        incumbent.offer(node.funded)
        return []
    needs = node.needs
    reachable = np.bincount(needs.rows, minlength=len(needs.have)) > 0
    relaxation.last_share = parent.share
    relaxed = relaxation.bound(
        node, [Demand(reachable * 1, (needs.weights * reachable).astype(float))]
    )
    # Only a set that misses fewer people than the incumbent is of interest.
    unreachable, allowed = int(needs.weights[~reachable].sum()), incumbent.levels.with_nothing - 1
    bound = max(parent.bound, unreachable + relaxed.penalty)
    if bound > allowed:
        return []
    fund, drop = relaxed.fixings(allowed - unreachable)
    funded, free = node.funded | fund, node.free & ~fund & ~drop
    share = relaxed.share * free + funded
    new_cuts = _cuts(task, funded, free, share, clock)
    child = _OpenNode(bound, funded, free, parent.cuts.tight_at(share).joined(new_cuts), share)
    if not free.any():
        return [child]
    if new_cuts and bound - parent.bound > WORTH_ANOTHER_ROUND * (allowed - parent.bound):
        return [child]
    doubt = (np.minimum(share, 1 - share) + WHOLE) * profile.costs * np.sqrt(profile.votes)
    project = profile.mask([int(np.argmax(np.where(free, doubt, -1)))])
    without = replace(child, free=free & ~project)
    return [replace(without, funded=funded | project), without]


def _cuts(task: Task, funded: Mask, free: Mask, share: Floats, clock: Clock) -> Limits:
    """Return cuts for each budget and pot in which the relaxation funds a fraction of a project."""
    limits = task.limits.with_budget(task.profile.costs, task.profile.budget)
    fractional = np.minimum(share, 1 - share) > WHOLE
    rows, caps = [], []
    for usage, room in zip(limits.usage, limits.room(funded).tolist(), strict=True):
        projects = np.flatnonzero(free & (usage > 0) & (usage <= room))
        is_full = (usage * share)[projects].sum() > 0.8 * room
        if is_full and fractional[projects].any():
            clock.check()
            clock.spend(15 * len(projects))
            for coefficients, cap in violated_cuts(usage[projects], room, share[projects]):
                rows.append(np.zeros(len(usage), np.int64))
                rows[-1][projects] = coefficients
                caps.append(cap)
    return Limits(np.array(rows, np.int64).reshape(-1, len(free)), np.array(caps, np.int64))
