"""Which voters a set covers, updated incrementally as projects go in and out."""

from __future__ import annotations

import copy
from dataclasses import dataclass

import numpy as np

from mpb_dash.clock import Clock
from mpb_dash.election.profile import Ints, Mask, sum_by
from mpb_dash.rules.search.bit_sets import maximal, subset_sums, untouched
from mpb_dash.rules.task import Task


@dataclass(frozen=True, eq=False)
class Neighbourhood:
    """Every way to choose again among a few projects, each as a bit set."""

    projects: Ints
    subsets: Ints
    missed: Ints  # how many more people each leaves with nothing than now

    def funded(self, option: int) -> Mask:
        return np.asarray((self.subsets[option] >> np.arange(len(self.projects))) & 1 == 1)


class Coverage:
    """A set, the number of people that it leaves with nothing, and each project's `stake`.

    A funded project's stake is the number of people whom it alone reaches. An unfunded project's
    stake is the number of people with nothing whom it would reach.
    """

    def __init__(self, task: Task, clock: Clock) -> None:
        self._clock, profile = clock, task.profile
        needy = profile.utilities(profile.mask()) == 0
        entries = needy[profile.rows] & (profile.costs > 0)[profile.cols]
        rows, self._cols = profile.rows[entries], profile.cols[entries]
        self._weights = (profile.weights * needy).view(np.int64)  # for speed, as in `sum_by`
        self._lengths = np.bincount(rows, minlength=profile.ballot_count)
        self._ends = np.cumsum(self._lengths)
        ends = np.cumsum(np.bincount(self._cols, minlength=profile.project_count))
        self._holders = np.split(rows[np.argsort(self._cols)], ends[:-1])
        self._patterns = np.zeros(profile.ballot_count, np.int64)
        limits = task.limits.with_budget(profile.costs, profile.budget)
        self.usage, self.room = limits.usage, limits.caps
        self.funded = profile.mask()
        self._hits = np.zeros(profile.ballot_count, np.int16)  # funded projects on each ballot
        self.missed = int(self._weights.sum())
        self.stake = sum_by(self._cols, self._weights[rows], profile.project_count)

    def copy(self) -> Coverage:
        twin = copy.copy(self)
        twin.funded = self.funded.copy()
        twin.stake = self.stake.copy()
        twin._hits = self._hits.copy()
        return twin

    def move_to(self, funded: Mask) -> None:
        for project in np.flatnonzero(funded != self.funded).tolist():
            self.flip(project)

    def flip(self, project: int) -> None:
        """Fund a project or drop it, and update the stakes of all that share its voters."""
        ballots, own = self._holders[project], int(self.stake[project])
        sign = -1 if self.funded[project] else 1
        hits = self._hits[ballots]
        self._hits[ballots] = hits + sign
        others = hits if sign > 0 else hits - 1
        near = (others <= 1).nonzero()[0]
        ballots, others = ballots[near], others[near]
        lengths = self._lengths[ballots]
        ends = lengths.cumsum()
        cols = self._cols[(self._ends[ballots] - ends).repeat(lengths) + np.arange(lengths.sum())]
        self._clock.spend(30 + len(hits) // 100 + len(cols) // 50)
        hangs = others.repeat(lengths) == self.funded[cols]
        np.add.at(self.stake, cols, (self._weights[ballots] * -sign).repeat(lengths) * hangs)
        self.stake[project], self.funded[project] = own, sign > 0
        self.missed -= sign * own
        self.room = self.room - sign * self.usage[:, project]

    def fitting(self, projects: Ints) -> Ints:
        """Return those of these projects that are not funded and would each fit."""
        projects = projects[~self.funded[projects]]
        return np.asarray(projects[(self.usage[:, projects] <= self.room[:, None]).all(axis=0)])

    def take(self, options: Neighbourhood, option: int) -> None:
        """Move to one of a neighbourhood's subsets."""
        changed = options.projects[options.funded(option) != self.funded[options.projects]]
        for project in changed.tolist():
            self.flip(project)

    def options(self, projects: Ints) -> Neighbourhood:
        """Return the maximal feasible subsets of these projects, with all others as they are."""
        bits = 1 << np.arange(len(projects))
        now, usage = int(bits @ self.funded[projects]), self.usage[:, projects]
        room = self.room + usage @ self.funded[projects]
        fits = np.ones(1 << len(projects), bool)
        for row in np.flatnonzero(usage.sum(axis=1) > room).tolist():
            fits &= subset_sums(usage[row]) <= room[row]
        subsets = np.flatnonzero(maximal(fits, len(projects)))
        holders = [self._holders[project] for project in projects.tolist()]
        ballots, marks = np.concatenate(holders), bits.repeat([len(some) for some in holders])
        self._clock.spend(220 + len(ballots) // 25)
        np.add.at(self._patterns, ballots, marks)
        patterns, self._patterns[ballots] = self._patterns[ballots], 0
        # Each ballot once, by its highest bit, if no project outside the window reaches it.
        once = patterns < 2 * marks
        kept = (once & (np.bitwise_count(patterns & now) == self._hits[ballots])).nonzero()[0]
        missed = untouched(patterns[kept], self._weights[ballots[kept]], len(projects))
        return Neighbourhood(projects, subsets, missed[subsets] - missed[now])
