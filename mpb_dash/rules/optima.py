"""All the tied optima of an optimising rule. They can be very many, so they are queried."""

from __future__ import annotations

from abc import ABC, abstractmethod
from collections.abc import Iterable, Iterator

import numpy as np

from mpb_dash.clock import Clock
from mpb_dash.election.profile import Ints, Mask, Profile
from mpb_dash.rules.leximin.feasibility import feasible_set
from mpb_dash.rules.maxmin import highest_minimum
from mpb_dash.rules.task import Task, proven
from mpb_dash.rules.utilitarian import utilitarian


class SetFamily(ABC):
    """A family of affordable sets. Any query may raise OutOfTime."""

    def __init__(self, profile: Profile, clock: Clock) -> None:
        self.profile, self.clock = profile, clock

    @abstractmethod
    def find(
        self, required: Iterable[int] = (), ruled_out: Iterable[int] = (), spare: int = 0
    ) -> Mask | None:
        """Return a set with `required`, without `ruled_out`, and `spare` unspent, or None."""

    def has(self, funded: Mask) -> bool:
        inside, outside = np.flatnonzero(funded).tolist(), np.flatnonzero(~funded).tolist()
        return self.find(inside, outside) is not None

    def in_some(self) -> Mask:
        """Return the projects that are in at least one of the sets."""
        seen = self.profile.mask()
        for project in range(len(seen)):
            if not seen[project] and (found := self.find([project])) is not None:
                seen |= found
        return seen

    def in_all(self) -> Mask:
        always = ~self.profile.mask()
        for project in range(len(always)):
            if always[project] and (found := self.find(ruled_out=[project])) is not None:
                always &= found
        return always

    def __iter__(self) -> Iterator[Mask]:
        """Yield each set once, by Lawler's partitioning, with at most a query a project between."""
        first = self.find()
        if first is None:
            return
        yield first
        # (set, p): still to list are those that match the set before p and differ from it at p.
        pending = [(first, project) for project in range(len(first))]
        while pending:
            self.clock.check()
            known, project = pending.pop()
            wanted = np.append(known[:project], not known[project])
            found = self.find(np.flatnonzero(wanted).tolist(), np.flatnonzero(~wanted).tolist())
            if found is not None:
                yield found
                pending += [(found, later) for later in range(project + 1, len(found))]


class Enumerated(SetFamily):
    """A family given as a table, with a row for each set."""

    def __init__(self, profile: Profile, clock: Clock, sets: Mask) -> None:
        super().__init__(profile, clock)
        self.sets = sets
        self._unspent = profile.budget - sets @ profile.costs

    def find(
        self, required: Iterable[int] = (), ruled_out: Iterable[int] = (), spare: int = 0
    ) -> Mask | None:
        fits = self.sets[:, list(required)].all(axis=1) & ~self.sets[:, list(ruled_out)].any(axis=1)
        found = np.flatnonzero(fits & (self._unspent >= spare))
        return self.sets[found[0]] if len(found) else None

    def in_some(self) -> Mask:
        return np.asarray(self.sets.any(axis=0))

    def __iter__(self) -> Iterator[Mask]:
        return iter(self.sets)


class Optima(SetFamily):
    """The affordable sets with the highest score, those with unapproved projects included."""

    measure: str  # the score, as a sentence names it

    def __init__(self, task: Task, clock: Clock) -> None:
        super().__init__(task.profile, clock)
        self.task, self.value = task, self.highest(task, clock)

    @staticmethod
    @abstractmethod
    def score(utilities: Ints, profile: Profile) -> Ints:
        """Return each set's score, from a table of utilities with a row for each set."""

    @staticmethod
    @abstractmethod
    def highest(task: Task, clock: Clock) -> int: ...

    @abstractmethod
    def _attaining(self, task: Task) -> Mask | None: ...

    def find(
        self, required: Iterable[int] = (), ruled_out: Iterable[int] = (), spare: int = 0
    ) -> Mask | None:
        self.clock.check()
        task = self.task.requiring(*required).without(*ruled_out)
        task = task.with_budget(self.profile.budget - spare) if spare else task
        return self._attaining(task) if task.possible else None

    @classmethod
    def of(cls, task: Task, clock: Clock) -> SetFamily:
        """Return the optima as a table if the election is tiny, and as solver queries otherwise."""
        profile, limits = task.profile, task.limits
        size = profile.project_count
        small = size <= 12 and profile.ballot_count << size <= 200_000
        if not small or not profile.ballot_count or profile.budget * profile.voter_count >= 2**62:
            return cls(task, clock)
        sets = (np.arange(1 << size)[::-1, None] >> np.arange(size)[::-1]) & 1 == 1
        sets = sets[(sets @ profile.costs <= profile.budget) & ~(sets @ task.ruled_out)]
        sets = sets[(sets @ limits.usage.T <= limits.caps).all(axis=1) & ~(~sets @ task.required)]
        utilities = np.add.reduceat((sets * profile.costs)[:, profile.cols], profile.starts, axis=1)
        if profile.head_start is not None:
            utilities += profile.head_start
        scores = cls.score(utilities, profile)
        return Enumerated(profile, clock, sets[scores == scores.max()])


class MaxminOptima(Optima):
    """The sets with the highest minimum utility."""

    measure = "the worst-off voter's utility"

    @staticmethod
    def score(utilities: Ints, profile: Profile) -> Ints:
        return np.asarray(utilities.min(axis=1))

    @staticmethod
    def highest(task: Task, clock: Clock) -> int:
        return highest_minimum(task, clock)

    def _attaining(self, task: Task) -> Mask | None:
        return feasible_set(task, self.value, self.clock)


class UtilitarianOptima(Optima):
    """The sets with the highest total utility."""

    measure = "total utility"

    @staticmethod
    def score(utilities: Ints, profile: Profile) -> Ints:
        return np.asarray(utilities @ profile.weights)

    @staticmethod
    def highest(task: Task, clock: Clock) -> int:
        return task.profile.total(proven(utilitarian, task, clock))

    def _attaining(self, task: Task) -> Mask | None:
        funded = proven(utilitarian, task, self.clock)
        return funded if self.profile.total(funded) == self.value else None
