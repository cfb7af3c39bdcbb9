"""Splitting a task into connected components, which share no voter and no limit.

The leximin order and its tie-break both respect such a split: the best set of the whole is the
union of the best sets of the subproblems.
"""

from __future__ import annotations

from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from mpb_dash.clock import Clock
from mpb_dash.election.profile import Ints, Mask, Profile, sum_by
from mpb_dash.rules.limits import Limits
from mpb_dash.rules.task import Task


@dataclass(frozen=True, eq=False)
class Subproblem:
    """Some undecided projects as a task of their own. What is decided is the voters' head start."""

    task: Task
    projects: Ints  # where each stands in the task that was split
    pool: Ints  # each project's pool, numbered from 0

    @cached_property
    def pools(self) -> list[Ints]:
        return [np.flatnonzero(self.pool == number) for number in range(self.pool.max() + 1)]

    @cached_property
    def needy(self) -> Ints:
        """For each ballot, its number of voters if they have nothing so far, and otherwise 0."""
        profile = self.task.profile
        return np.asarray(profile.weights * (profile.utilities(profile.mask()) == 0))

    @cached_property
    def citywide(self) -> list[int]:
        """The pools with over half as many voters as the largest: usually the citywide ones."""
        profile = self.task.profile
        pool = self.pool[profile.cols]
        firsts = np.append(True, (np.diff(pool) != 0) | (np.diff(profile.rows) != 0))
        voters = sum_by(pool[firsts], profile.weights[profile.rows[firsts]], len(self.pools))
        return list(np.flatnonzero(2 * voters > voters.max()).tolist())

    def given(self, funded: Mask, left_out: Mask, clock: Clock) -> tuple[Mask, list[Subproblem]]:
        """Split it again, with these projects funded and those left out."""
        clock.spend(300 + len(self.task.profile.cols) // 40)
        return split(replace(self.task, required=funded, ruled_out=left_out), self.pool)


def pool_numbers(task: Task) -> Ints:
    sizes = [pool.span.stop - pool.span.start for pool in task.pools]
    return np.repeat(np.arange(len(sizes)), sizes)


def linked(size: int, rows: Ints, cols: Ints) -> Ints:
    """Label each column of a sparse matrix with the first column of its connected component.

    Two columns are connected if they share a row. The entries must be sorted by row.
    """
    label, same_row = np.arange(size), rows[1:] == rows[:-1]
    one, other = cols[1:][same_row], cols[:-1][same_row]
    while len(one):
        np.minimum.at(label, np.maximum(one, other), np.minimum(one, other))
        while (label[label] != label).any():
            label = label[label]
        apart = label[one] != label[other]
        one, other = label[one[apart]], label[other[apart]]
    return label


def split(task: Task, pool: Ints) -> tuple[Mask, list[Subproblem]]:
    """Return the projects that are funded for certain, and the subproblems left to decide."""
    profile, free, room = task.profile, task.candidates, task.limits.room(task.required)
    rows = task.limits.binding(free, room)
    limits = Limits(task.limits.usage[rows], room[rows])
    if most_spent(limits, profile.costs * free, pool) > task.left:
        limits = limits.with_budget(profile.costs, task.left)
    # What no limit holds back is in every best set.
    funded = task.required | (free & ~limits.usage.any(axis=0))
    free = free & ~funded
    entries, (limit, limited) = free[profile.cols], np.nonzero(limits.usage * free)
    label = linked(
        len(free),
        np.append(profile.rows[entries], limit + profile.ballot_count),
        np.append(profile.cols[entries], limited),
    )
    floor = max(0, task.floor - profile.total(funded))
    if floor:  # any pool can make up for another
        label[:] = 0
    have, parts = profile.utilities(funded), []
    # Sorted by part, each one's entries are a run. They stay in the order of ballots.
    order = np.flatnonzero(entries)
    order = order[np.argsort(label[profile.cols[order]].astype(np.int32), kind="stable")]
    runs = np.split(order, np.flatnonzero(np.diff(label[profile.cols[order]])) + 1)
    for first, run in zip(np.unique(label[free]), runs, strict=False):
        projects = np.flatnonzero(free & (label == first))
        rows = np.flatnonzero(limits.usage[:, projects].any(axis=1))
        usage, caps = limits.usage[rows][:, projects], limits.caps[rows]
        costs, numbers = profile.costs[projects], np.unique(pool[projects], return_inverse=True)[1]
        is_budget = (usage == costs).all(axis=1)
        budget = caps[is_budget].min(initial=most_spent(Limits(usage, caps), costs, numbers))
        own = _profile_of(profile, projects, run, have, int(budget))
        rest = Limits(usage[~is_budget], caps[~is_budget])
        parts.append(
            Subproblem(Task(own, own.mask(), own.mask(), rest, floor=floor), projects, numbers)
        )
    return funded, parts


def most_spent(limits: Limits, costs: Ints, pool: Ints) -> int:
    """Return an upper bound on the cost of any set within the limits."""
    most = 0
    for number in np.unique(pool):
        at = np.flatnonzero((pool == number) & (costs > 0))
        over_all = (limits.usage[:, at] >= costs[at]).all(axis=1)
        most += int(limits.caps[over_all].min(initial=costs[at].sum()))
    return most


def _profile_of(
    profile: Profile, projects: Ints, entries: Ints, have: Ints, budget: int
) -> Profile:
    """Return the profile of these projects, from the entries of the ballots that approve them."""
    rows = profile.rows[entries]
    firsts = np.append(True, rows[1:] != rows[:-1])
    voting = rows[firsts]
    return Profile(
        profile.costs[projects],
        budget,
        profile.weights[voting],
        np.cumsum(firsts) - 1,
        np.searchsorted(projects, profile.cols[entries]),
        np.zeros(len(projects), bool),
        have[voting] if have[voting].any() else None,
    )
