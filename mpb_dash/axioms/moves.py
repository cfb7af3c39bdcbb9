"""The changes that axioms speak of. Projects are positions, and ballots are rows of the profile."""

from __future__ import annotations

import re
from dataclasses import dataclass, replace
from decimal import Decimal

import numpy as np

from mpb_dash.election import Election
from mpb_dash.election.money import plain


class Move:
    """One change to an election, or to an outcome, that an axiom speaks of."""

    def apply(self, election: Election) -> Election:
        """Return the changed election. A move that is only about an outcome changes nothing."""
        return election

    def as_text(self) -> str:
        """Write the move for a URL, with _ between its fields and - between a tuple's items."""
        fields = (v if isinstance(v, tuple) else (v,) for v in vars(self).values())
        return "_".join("-".join(plain(Decimal(n)) for n in numbers) for numbers in fields)

    def like(self, text: str) -> Move:
        """Parse what `as_text` wrote into a move of this same kind. Raises ValueError."""

        def number(digits: str, model: object) -> object:
            if not re.fullmatch(r"[0-9]{1,15}(\.[0-9]{1,15})?", digits):
                raise ValueError(digits)
            return Decimal(digits) if isinstance(model, Decimal) else int(digits)

        fields = [
            tuple(number(n, model[0]) for n in part.split("-") if n)
            if isinstance(model, tuple)
            else number(part, model)
            for part, model in zip(text.split("_"), vars(self).values(), strict=True)
        ]
        return type(self)(*fields)


@dataclass(frozen=True)
class Discount(Move):
    """Lower one project's cost."""

    project: int
    cost: Decimal

    def apply(self, election: Election) -> Election:
        return election.with_cost(self.project, self.cost)


@dataclass(frozen=True)
class Raise(Move):
    """Raise the budget."""

    budget: Decimal

    def apply(self, election: Election) -> Election:
        return election.with_budget(self.budget)


@dataclass(frozen=True)
class Split(Move):
    """Split a project into parts, which take its place in the list."""

    project: int
    costs: tuple[Decimal, ...]

    def apply(self, election: Election) -> Election:
        whole, taken = election.projects[self.project], {p.id for p in election.projects}
        stem = whole.id + "."
        while any(name.startswith(stem) for name in taken):
            stem += "."
        parts = [
            replace(whole, id=f"{stem}{number}", name=f"{whole.name}, part {number}", cost=cost)
            for number, cost in enumerate(self.costs, 1)
        ]
        return election.replacing({self.project: parts})


@dataclass(frozen=True)
class Merge(Move):
    """Merge projects into one, which takes the place and the id of the first."""

    projects: tuple[int, ...]

    def apply(self, election: Election) -> Election:
        parts = [election.projects[project] for project in self.projects]
        name, cost = " + ".join(p.name for p in parts), sum((p.cost for p in parts), Decimal())
        merged = replace(parts[0], name=name, cost=cost)
        return election.replacing(
            {p: [merged] if p == self.projects[0] else [] for p in self.projects}
        )


@dataclass(frozen=True)
class Clone(Move):
    """Set how many voters cast one ballot."""

    ballot: int
    voters: int

    def apply(self, election: Election) -> Election:
        others = election.voters.profile_rows != self.ballot
        first = int(np.argmin(others))
        others[first] = True
        return election.with_voters(election.voters.with_count(first, self.voters).keeping(others))


@dataclass(frozen=True)
class Misreport(Move):
    """One of the voters with this ballot hands in another."""

    ballot: int
    reported: tuple[int, ...]

    def apply(self, election: Election) -> Election:
        voters = election.voters
        row = int(np.argmax(voters.profile_rows == self.ballot))
        if voters.counts[row] == 1:
            return election.with_voters(voters.with_ballot(row, self.reported))
        fewer = voters.with_count(row, voters.counts[row] - 1)
        return election.with_voters(fewer.adding(voters.unused_id(), self.reported, 1))


@dataclass(frozen=True)
class Pick(Move):
    """Single out one project for the axiom to judge. The election does not change."""

    project: int


@dataclass(frozen=True)
class Swap(Move):
    """Put one project in another's place in an outcome."""

    drop: int
    add: int
