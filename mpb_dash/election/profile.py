"""An election as the rules see it: whole-number costs and distinct ballots with weights."""

from __future__ import annotations

import hashlib
import math
from collections import Counter
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from itertools import chain, pairwise
from typing import Any

import numpy as np
from numpy.typing import NDArray

Ints = NDArray[np.int64]
Floats = NDArray[np.float64]
Mask = NDArray[np.bool_]
Ballot = tuple[int, ...]


def sum_by(index: Ints, values: Ints, size: int) -> Ints:
    """Add up `values` by `index`, in integers (`np.bincount` would go through floats)."""
    totals = np.zeros(size, np.int64)
    # An unpickled array has its own copy of the dtype, with which `at` is 35 times slower.
    np.add.at(totals, index, np.asarray(values, np.int64).view(np.int64))
    return totals


@dataclass(frozen=True, eq=False)
class Profile:
    """Costs, a budget and distinct ballots, with the number of voters of each in `weights`.

    Approvals are a sparse matrix in coordinate form: ballot `rows[k]` approves project `cols[k]`.
    The entries are sorted by ballot, and no ballot is empty.
    """

    costs: Ints
    budget: int
    weights: Ints
    rows: Ints
    cols: Ints
    withdrawn: Mask
    # For one pool of a city: the utility that each ballot's voters have from the other pools.
    head_start: Ints | None = None

    @classmethod
    def of(
        cls,
        costs: Sequence[int],
        budget: int,
        ballots: Sequence[Ballot],
        weights: Sequence[int] | Ints,
        withdrawn: Sequence[bool] | None = None,
    ) -> Profile:
        """Make a profile from ballots that are already distinct, sorted and not empty."""
        lengths = np.fromiter(map(len, ballots), np.int64, len(ballots))
        return cls(
            np.array(costs, np.int64),
            budget,
            np.array(weights, np.int64),
            np.repeat(np.arange(len(ballots)), lengths),
            np.fromiter(chain.from_iterable(ballots), np.int64, int(lengths.sum())),
            np.zeros(len(costs), bool) if withdrawn is None else np.array(withdrawn, bool),
        )

    @classmethod
    def merged(
        cls, costs: Sequence[int], budget: int, groups: Iterable[tuple[Iterable[int], int]]
    ) -> Profile:
        """Make a profile from any (ballot, voters) pairs, merging equal ballots."""
        counts: Counter[Ballot] = Counter()
        for ballot, voters in groups:
            counts[tuple(sorted(ballot))] += voters
        ballots = sorted(ballot for ballot, voters in counts.items() if ballot and voters)
        return cls.of(costs, budget, ballots, [counts[ballot] for ballot in ballots])

    @property
    def project_count(self) -> int:
        return len(self.costs)

    @property
    def ballot_count(self) -> int:
        return len(self.weights)

    @cached_property
    def voter_count(self) -> int:
        return int(self.weights.sum())

    @cached_property
    def cost_step(self) -> int:
        """The greatest common divisor of the costs and head starts, and so of every utility."""
        head_start = 0 if self.head_start is None else int(np.gcd.reduce(self.head_start))
        return math.gcd(head_start, *self.costs[~self.withdrawn].tolist()) or 1

    @property
    def highest_utility(self) -> int:
        """An upper bound on any voter's utility."""
        return self.budget + (0 if self.head_start is None else int(self.head_start.max(initial=0)))

    @property
    def common_divisor(self) -> int:
        """The greatest common divisor of the costs and the budget. The paper scales by it."""
        return math.gcd(self.cost_step, self.budget)

    @cached_property
    def lengths(self) -> Ints:
        return np.bincount(self.rows, minlength=self.ballot_count)

    @cached_property
    def starts(self) -> Ints:
        """For each ballot, the index of its first entry in `cols`."""
        return np.cumsum(self.lengths) - self.lengths

    @cached_property
    def votes(self) -> Ints:
        return sum_by(self.cols, self.weights[self.rows], self.project_count)

    @cached_property
    def values(self) -> NDArray[Any]:
        """What each project adds to total utility. As Python integers, if a sum could overflow."""
        huge = int(self.costs.sum()) * self.voter_count >= 2**62
        return self.costs.astype(object if huge else np.int64) * self.votes

    @property
    def live(self) -> list[int]:
        """The projects that are not withdrawn."""
        return list(np.flatnonzero(~self.withdrawn).tolist())

    @property
    def wanted(self) -> Mask:
        """The live projects that somebody approves."""
        return (self.votes > 0) & ~self.withdrawn

    @cached_property
    def ballots(self) -> list[Ballot]:
        cols = self.cols.tolist()
        return [tuple(cols[a:b]) for a, b in pairwise([*self.starts.tolist(), len(cols)])]

    @cached_property
    def key(self) -> str:
        """A hash of the contents, for caches. Names and the order of voters do not affect it."""
        digest = hashlib.sha256(repr((self.budget, len(self.costs), len(self.weights))).encode())
        for array in (self.costs, self.weights, self.lengths, self.cols, self.withdrawn):
            digest.update(array.tobytes())
        if self.head_start is not None:
            digest.update(self.head_start.tobytes())
        return digest.hexdigest()

    def ballot(self, row: int) -> Ballot:
        start = self.starts[row]
        return tuple(self.cols[start : start + self.lengths[row]].tolist())

    def per_ballot(self, values: Ints) -> Ints:
        """Given a value for each project, return each ballot's sum of them."""
        if not self.ballot_count:
            return np.zeros(0, np.int64)
        return np.add.reduceat(values[self.cols], self.starts)

    def utilities(self, funded: Mask) -> Ints:
        """Return, for each ballot, the money spent on its projects plus any head start."""
        own = self.per_ballot(self.costs * funded)
        return own if self.head_start is None else own + self.head_start

    def minimum(self, funded: Mask) -> int:
        """Return the utility of the worst-off voter."""
        return int(self.utilities(funded).min()) if self.ballot_count else 0

    def total(self, funded: Mask) -> int:
        """Return the sum of all voters' utilities, without head starts."""
        pairs = zip(self.costs[funded].tolist(), self.votes[funded].tolist(), strict=True)
        return sum(cost * votes for cost, votes in pairs)

    def spent(self, funded: Mask) -> int:
        return int(self.costs[funded].sum())

    def mask(self, projects: Iterable[int] = ()) -> Mask:
        chosen = np.zeros(self.project_count, bool)
        chosen[list(projects)] = True
        return chosen

    def approvers(self, project: int) -> Ints:
        """Return the rows of the ballots that approve a project."""
        return self.rows[self.cols == project]

    def with_backers(self, project: int, voters: int) -> Profile:
        """Return a copy with more voters, who approve only this project."""
        alone = self.approvers(project)
        if self.head_start is None and len(alone := alone[self.lengths[alone] == 1]):
            weights = self.weights.copy()
            weights[alone] += voters
            return replace(self, weights=weights)
        return replace(
            self,
            weights=np.append(self.weights, voters),
            rows=np.append(self.rows, self.ballot_count),
            cols=np.append(self.cols, project),
            head_start=None if self.head_start is None else np.append(self.head_start, 0),
        )

    def keeping(self, kept: Mask) -> Profile:
        """Return a copy with only the ballots for which `kept` is true."""
        rows = np.repeat(np.arange(int(kept.sum())), self.lengths[kept])
        cols = self.cols[kept[self.rows]]
        head_start = None if self.head_start is None else self.head_start[kept]
        return replace(
            self, weights=self.weights[kept], rows=rows, cols=cols, head_start=head_start
        )

    def seen_from(self, span: slice, funded: Mask, budget: int) -> Profile:
        """Return the profile of one pool, whose projects are at `span` in this city.

        Its voters get a head start: the utility that `funded` gives them in the other pools.
        """
        elsewhere = funded.copy()
        elsewhere[span] = False
        entries = (span.start <= self.cols) & (self.cols < span.stop)
        voting = np.zeros(self.ballot_count, bool)
        voting[self.rows[entries]] = True
        return Profile(
            self.costs[span],
            budget,
            self.weights[voting],
            (np.cumsum(voting) - 1)[self.rows[entries]],
            self.cols[entries] - span.start,
            self.withdrawn[span],
            self.utilities(elsewhere)[voting],
        )
