"""Counting again after a change, so that only what the change caused differs from before.

Two searches of one unproven election can end at very different sets, so the changed election is
not searched afresh. All limits are in ticks, so the same change always gives the same answer.
"""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from mpb_dash.clock import SECOND, Clock
from mpb_dash.election.profile import Mask, sum_by
from mpb_dash.rules import Rule
from mpb_dash.rules.leximin.solver import leximin
from mpb_dash.rules.maxmin import price_floor
from mpb_dash.rules.search.subproblems import split
from mpb_dash.rules.task import Answer, Task
from mpb_dash.rules.utilitarian import utilitarian

TICKS_FOR_A_PROOF, TICKS_FOR_A_POOL = 3 * SECOND, SECOND // 2
TRIES_WITH_SWAPS = 3


def recount(rule: Rule, old: Task, shown: Answer, new: Task, clock: Clock) -> Answer:
    """Return an optimising rule's answer to `new`, given that `shown` is its answer to `old`.

    If the clock runs out it raises OutOfTime, rather than give an answer that depends on timing.
    """
    if not rule.for_worst_off:
        stands = not shown.proven and _stands(old, shown.funded, new)
        answer = shown if stands else rule.solve(new, clock.within_ticks(TICKS_FOR_A_PROOF))
    elif new.is_city and new.separately:
        answer = _pool_by_pool(rule, old, shown, new, clock)
    else:
        answer = _maxmin(rule, old, shown, new, clock)
    clock.check()
    return answer


def _pool_by_pool(rule: Rule, old: Task, shown: Answer, new: Task, clock: Clock) -> Answer:
    """Recount each pool on its own, in order, as earlier pools may use up a shared pot."""
    before, after, proven = old.required.copy(), new.required.copy(), True
    for number, pool in enumerate(new.pools):
        own = Answer(shown.funded[pool.span], shown.proven)
        answer = recount(rule, old.in_pool(number, before), own, new.in_pool(number, after), clock)
        before[pool.span], after[pool.span] = own.funded, answer.funded
        proven = proven and answer.proven
    return Answer(after, proven)


def _maxmin(rule: Rule, old: Task, shown: Answer, new: Task, clock: Clock) -> Answer:
    """Recount maxmin in the first of three ways that applies.

    The set on show is kept if the change cannot affect it. If that set was proven, a proof is tried
    for the changed election too. Otherwise it is repaired, and the changed pools are searched.
    """
    (before, _), (after, highest) = _with_floor(old, clock), _with_floor(new, clock)
    if _stands(before, shown.funded, after):
        return shown
    if shown.proven and (exact := rule.solve(new, clock.within_ticks(TICKS_FOR_A_PROOF))).proven:
        return exact
    funded = _repaired(after, shown.funded)
    pools = [new.profile.mask(range(p.span.start, p.span.stop)) for p in new.pools]
    touched = [
        pool
        for number, pool in enumerate(pools)
        if old.in_pool(number, shown.funded).key != new.in_pool(number, funded).key
    ]
    if not new.is_city:
        touched = [~new.profile.mask()]
    if after.profile.total(funded) < after.floor:
        pools.sort(key=lambda p: new.profile.total(funded & p) - new.profile.total(highest & p))
        funded = _raised_to_floor(after, funded, highest, touched + pools, clock)
    for pool in touched:
        funded = _searched_again(before, shown.funded, after, funded, pool, clock)
    return Answer(funded, proven=False)


def _with_floor(task: Task, clock: Clock) -> tuple[Task, Mask]:
    """Return the task with the floor on total utility that its price sets, and a set above it."""
    if task.price is None:
        return task, task.required
    highest = utilitarian(task, clock.within_ticks(TICKS_FOR_A_PROOF))
    return replace(task, floor=price_floor(task, highest)), highest.funded


def _stands(old: Task, funded: Mask, new: Task) -> bool:
    """Whether a set that was best for `old` must still be best for `new`.

    That is so if the change only tightens the limits, and the set keeps to them.
    """
    return bool(
        replace(new.profile, budget=old.profile.budget).key == old.profile.key
        and new.floor == old.floor
        and new.profile.budget <= old.profile.budget
        and (new.limits.caps <= old.limits.caps).all()
        and (new.required >= old.required).all()
        and (new.ruled_out >= old.ruled_out).all()
        and new.allows(funded)
    )


def _repaired(task: Task, funded: Mask) -> Mask:
    """Return as much of a set as the changed task allows, with any projects that it requires.

    A project's dependants are the voters who get no other funded project. Projects are kept
    greedily, in order of the lowest cost for each dependant.
    """
    profile = task.profile
    with_one = profile.weights * (profile.per_ballot((funded | task.required) * 1) == 1)
    dependants = sum_by(profile.cols, with_one[profile.rows], profile.project_count)
    order = np.argsort(profile.costs / (dependants + 1), kind="stable")
    return task.fill(order.tolist(), among=funded & task.candidates)


def _raised_to_floor(
    task: Task, funded: Mask, highest: Mask, pools: list[Mask], clock: Clock
) -> Mask:
    """Return a set near `funded` that has the total utility which the price demands.

    One pool at a time takes the projects of `highest`, the utilitarian set, until the total is high
    enough. A search among the projects that changed then undoes any change that was not needed.
    """
    raised = funded.copy()
    for pool in pools:
        raised[pool] = highest[pool]
        if task.allows(raised) and task.profile.total(raised) >= task.floor:
            break
    return _best_among(task, raised != funded, clock, raised)


def _searched_again(
    old: Task, shown: Mask, new: Task, start: Mask, pool: Mask, clock: Clock
) -> Mask:
    """Improve `start` within one pool, making only the swaps that the user's change caused.

    `shown` is not proven, so a search may find a swap that was just as good under the `old` task.
    To show that swap would blame the change for it. So the swaps found are tried under `old` too.
    If a project is dropped there as well, it is held as funded, and the search is repeated. After a
    few tries, projects are only added.
    """
    for _ in range(TRIES_WITH_SWAPS):
        found = _best_among(new, pool, clock, start)
        moved = (found != start) & (start == shown)
        anyway = _best_among(old, moved, clock, shown, shown ^ moved)
        if not (dropped_anyway := shown & ~anyway).any():
            return found
        pool = pool & ~dropped_anyway
    return _best_among(new, pool & ~start, clock, start)


def _best_among(task: Task, free: Mask, clock: Clock, start: Mask, *others: Mask) -> Mask:
    """Return the best set found that differs from `start` only in the `free` projects."""
    fixed = replace(
        task, required=task.required | (start & ~free), ruled_out=task.ruled_out | ~(start | free)
    )
    starts = [start, *filter(task.allows, others)]
    funded, parts = split(fixed, np.zeros(len(free), np.int64))
    for part in parts:
        own = [one[part.projects] for one in starts]
        funded[part.projects] = leximin(part.task, clock.within_ticks(TICKS_FOR_A_POOL), own).funded
    return funded
