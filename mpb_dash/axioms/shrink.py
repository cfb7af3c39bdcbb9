"""Shrinking an election that breaks an axiom to a small one that still does (delta debugging)."""

from __future__ import annotations

from collections import Counter
from collections.abc import Collection, Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from decimal import Decimal
from fractions import Fraction
from typing import TypeVar

from mpb_dash.axioms.check import check
from mpb_dash.axioms.findings import Finding
from mpb_dash.clock import Clock
from mpb_dash.election import Election

T = TypeVar("T")

# The largest rise or discount to try, as a share. A small election needs a large share to change.
WITHIN = Fraction(1, 2)
SECONDS_A_TRY = 2


@dataclass(frozen=True)
class BareElection:
    """An election with nothing but costs and ballots."""

    budget: int
    costs: Mapping[str, int]
    ballots: Mapping[frozenset[str], int]  # with how many cast each

    @classmethod
    def of(cls, election: Election) -> BareElection:
        profile, names = election.profile, election.labels
        ballots = (frozenset(names[p] for p in ballot) for ballot in profile.ballots)
        whole = cls(
            profile.budget,
            dict(zip(names, profile.costs.tolist(), strict=True)),
            dict(zip(ballots, profile.weights.tolist(), strict=True)),
        )
        return whole.without(election.names(profile.withdrawn))

    def election(self, like: Election) -> Election:
        title = "An invented classroom version of a real failure"
        names = [f"{'Group' if n > 1 else 'Voter'} {i}" for i, n in enumerate(self.counts, 1)]
        built = Election.build(
            Decimal(self.budget), self.costs, self.ballots, self.counts, title, names
        )
        return replace(built, counting=like.counting)

    @property
    def counts(self) -> list[int]:
        return list(self.ballots.values())

    def without(self, projects: Collection[str]) -> BareElection:
        ballots: Counter[frozenset[str]] = Counter()
        for ballot, voters in self.ballots.items():
            if rest := ballot.difference(projects):
                ballots[rest] += voters
        costs = {name: cost for name, cost in self.costs.items() if name not in projects}
        return BareElection(self.budget, costs, ballots)

    def fewer_projects(self, failure: Finding) -> Iterator[BareElection]:
        """Yield smaller copies: first without the losers, then the steady winners, then any one."""
        always = failure.funded_before & failure.funded_after
        ever = failure.funded_before | failure.funded_after | failure.focus
        never = [name for name in self.costs if name not in ever]
        for chunk in _chunks(never):
            yield self.without(chunk)
        for chunk in _chunks([name for name in self.costs if name in always]):
            budget = self.budget - sum(self.costs[name] for name in chunk)
            unserved = {b: n for b, n in self.ballots.items() if b.isdisjoint(chunk)}
            yield BareElection(budget, self.costs, unserved).without(chunk)
            yield replace(self, budget=budget).without(chunk)
        for name, cost in self.costs.items():
            if name not in never:
                yield self.without([name])
                yield replace(self, budget=self.budget - cost).without([name])

    def fewer_ballots(self, failure: Finding) -> Iterator[BareElection]:
        for chunk in _chunks(sorted(self.ballots, key=self.ballots.__getitem__)):
            gone = set(chunk)
            yield replace(self, ballots={b: n for b, n in self.ballots.items() if b not in gone})

    def smaller_numbers(self, failure: Finding) -> Iterator[BareElection]:
        """Yield copies whose costs and budget, or numbers of voters, are scaled down."""
        dearest, most = max(self.costs.values()), max(self.counts)
        for top in (top for top in (4, 6, 10, 20, 50, 100, 1000) if top < dearest):
            costs = {p: max(1, round(cost * top / dearest)) for p, cost in self.costs.items()}
            for nudge in (0, -1, 1):
                yield BareElection(round(self.budget * top / dearest) + nudge, costs, self.ballots)
        for top in (top for top in (1, 3, 10, 30) if top < most):
            yield replace(self, ballots={b: -(-n * top // most) for b, n in self.ballots.items()})
        for ballot, voters in self.ballots.items():
            if voters > 1:
                yield replace(self, ballots={**self.ballots, ballot: voters // 2})


def _chunks(items: Sequence[T]) -> Iterator[Sequence[T]]:
    """Yield all the items, then their halves, quarters and so on, down to about a 64th."""
    size = len(items)
    while size and len(items) <= 64 * size:
        yield from (items[start : start + size] for start in range(0, len(items), size))
        size //= 2


def shrink(election: Election, axiom: str, rule: str, ties: bool, clock: Clock) -> Finding | None:
    """Return the smallest failure found, or None if costs and approvals alone give no failure."""

    def failure_in(bare: BareElection) -> Finding | None:
        if bare.budget < 1 or not bare.ballots or not clock.left:
            return None
        small = bare.election(election)
        return check(small, axiom, rule, ties, clock.within(SECONDS_A_TRY), WITHIN).witness

    bare = BareElection.of(election)
    failure = check(bare.election(election), axiom, rule, ties, clock, WITHIN).witness
    while failure:
        before = bare
        for cuts in (
            BareElection.fewer_projects,
            BareElection.fewer_ballots,
            BareElection.smaller_numbers,
        ):
            while found := next(
                ((m, f) for m in cuts(bare, failure) if (f := failure_in(m))), None
            ):
                bare, failure = found
                clock.report(failure)
        if bare is before:
            break
    return failure
