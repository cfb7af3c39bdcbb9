"""The set with the highest total utility, which is a 0-1 knapsack problem."""

from __future__ import annotations

from typing import Any

import numpy as np
from numpy.typing import NDArray

from mpb_dash.clock import Clock
from mpb_dash.rules.by_pool import by_pool
from mpb_dash.rules.greedy import by_votes
from mpb_dash.rules.leximin.tree import EVERY_SET_UP_TO
from mpb_dash.rules.task import Answer, Task
from mpb_dash.rules.utilitarian_limited import items_taken, utilitarian_limited

# Beyond this the least promising states are dropped. Their bound is kept, to judge `proven` by.
MOST_STATES = 500_000


def utilitarian(task: Task, clock: Clock) -> Answer:
    """Solve the knapsack by dynamic programming over undominated states (Nemhauser-Ullmann).

    A state is the money spent and the utility gained by a choice among the items so far. States are
    pruned by the fractional knapsack bound, and all arithmetic is in integers.
    """
    if task.is_city and not task.spans_pools:  # a total is a sum over pools
        return by_pool(utilitarian, task, clock)
    if len(task.limits.binding(task.candidates, task.limits.room(task.required))):
        return utilitarian_limited(task, clock)
    profile, order = task.profile, by_votes(task.profile)
    candidates = task.candidates
    items = np.array([p for p in order if candidates[p] and profile.costs[p]], np.int64)
    costs, votes = profile.costs[items], profile.votes[items].astype(profile.values.dtype)
    # Votes are a project's value per unit of money, so the items are already in bounding order.
    cost_before = np.append(0, np.cumsum(costs))
    value_before = np.append(0, np.cumsum(costs * votes))
    rate = np.append(votes, 0)

    funded = task.fill(order)
    base = profile.total(task.required)
    best, dropped = profile.total(funded) - base, 0
    spent, value = np.zeros(1, np.int64), np.zeros(1, votes.dtype)
    steps: list[tuple[NDArray[Any], NDArray[Any]]] = []
    for index in range(len(items) + 1):
        reach = task.left - spent + cost_before[index]
        stop = np.searchsorted(cost_before, reach, "right") - 1
        filled = value + value_before[stop] - value_before[index]
        bound = filled + (reach - cost_before[stop]) * rate[stop]
        state = int(np.argmax(filled))
        if filled[state] > best:
            taken = [*items_taken(steps, state), *range(index, stop[state])]
            funded = task.fill(order, task.required | profile.mask(items[taken].tolist()))
            best = profile.total(funded) - base
        alive = np.flatnonzero(bound > best)
        if not len(alive):
            break
        highest = max(dropped, int(bound.max()))
        clock.report(Answer(funded, False, base + highest))
        clock.spend(60 + len(spent) // 5)
        if not clock.left:
            return Answer(funded, False, base + highest)
        if len(alive) > MOST_STATES and len(items) > EVERY_SET_UP_TO:
            dropped = highest
            alive = alive[np.argsort(-bound[alive], kind="stable")[:MOST_STATES]]
        fits = alive[spent[alive] + costs[index] <= task.left]
        parents = np.concatenate([alive, fits])
        takes = np.arange(len(parents)) >= len(alive)
        added = takes * costs[index]
        spent = spent[parents] + added
        value = value[parents] + added.astype(votes.dtype) * votes[index]
        kept = np.argsort(spent, kind="stable")
        kept = kept[value[kept] > np.append(-1, np.maximum.accumulate(value[kept])[:-1])]
        kept = kept[np.append(np.diff(spent[kept]) > 0, True)]
        spent, value = spent[kept], value[kept]
        steps.append((parents[kept].astype(np.int32), takes[kept]))
    return Answer(funded, best >= dropped, base + max(best, dropped))
