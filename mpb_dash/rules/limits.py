"""Pots, projects that exclude each other and the budgets of pools, as the rules see them."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from mpb_dash.election import Election
from mpb_dash.election.conditions import Conditions
from mpb_dash.election.profile import Floats, Ints, Mask


@dataclass(frozen=True, eq=False)
class Limits:
    """Linear constraints. A set is within them if `usage @ funded <= caps`.

    A pot's row holds costs. A row of projects that exclude each other holds ones, and its cap is 1.
    No entry is negative, so leaving a project out never breaks a limit.
    """

    usage: Ints
    caps: Ints

    @classmethod
    def none(cls, projects: int) -> Limits:
        return cls(np.zeros((0, projects), np.int64), np.zeros(0, np.int64))

    @classmethod
    def of(cls, election: Election, conditions: Conditions) -> Limits:
        """Return a row for each pot, then each set of exclusive projects, then each pool."""
        profile = election.profile
        rows = [election.mask(pot.projects) * profile.costs for pot in conditions.pots]
        rows += [election.mask(rivals) * 1 for rivals in conditions.exclusive]
        caps = [min(election.units(pot.cap), int(profile.costs.sum())) for pot in conditions.pots]
        caps += [1] * len(conditions.exclusive)
        for pool in election.pools if election.is_city else ():
            rows.append(np.zeros(profile.project_count, np.int64))
            rows[-1][pool.span] = profile.costs[pool.span]
            caps.append(election.units(pool.budget))
        usage = np.array(rows, np.int64).reshape(len(rows), profile.project_count)
        return cls(usage, np.array(caps, np.int64))

    def __bool__(self) -> bool:
        return bool(len(self.caps))

    def with_budget(self, costs: Ints, budget: int) -> Limits:
        """Return these limits with a first row for the budget."""
        return Limits(np.vstack([costs, self.usage]), np.append(budget, self.caps))

    def joined(self, other: Limits) -> Limits:
        return Limits(np.vstack([self.usage, other.usage]), np.append(self.caps, other.caps))

    def tight_at(self, share: Floats) -> Limits:
        """Return the limits that a fractional set uses to the full."""
        tight = (self.usage * share).sum(axis=1) > self.caps - 1e-3
        return Limits(self.usage[tight], self.caps[tight])

    def room(self, funded: Mask) -> Ints:
        """Return how much of each cap a set leaves. It is negative where a limit is broken."""
        return self.caps - self.usage @ funded

    def fitting(self, room: Ints) -> Mask:
        """Return the projects that each fit, alone, in this much room."""
        return np.asarray((self.usage <= room[:, None]).all(axis=0))

    def binding(self, free: Mask, room: Ints) -> Ints:
        """Return the rows that funding all of `free` would break."""
        return np.flatnonzero(self.usage @ free > room)
