"""One pool of a city, and the people who vote in its pools."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field, replace
from decimal import Decimal
from functools import cached_property
from typing import TYPE_CHECKING

import numpy as np

from mpb_dash.election.conditions import Conditions
from mpb_dash.election.profile import Ballot, Ints, Mask
from mpb_dash.election.voters import Voters
from mpb_dash.language import say

if TYPE_CHECKING:
    from mpb_dash.election.election import Election

CITYWIDE = "Citywide"  # our name for the pool that belongs to no district


@dataclass(frozen=True, repr=False)
class Pool:
    """A district or the citywide list, with a `name`, a `budget` and the ids of its `projects`.

    `election` is the pool by itself, with its own ids, ballots as cast, conditions and count.
    """

    name: str
    election: Election
    projects: tuple[str, ...]
    start: int  # the position of its first project in the city
    people: Ints = field(compare=False)  # for each of its rows of voters, the city's row

    def __repr__(self) -> str:
        return f"<Pool {self.name!r}: {self.election._summary()}>"

    @property
    def label(self) -> str:
        """The name for readers: translated if it is ours, and as it stands if the file gives it."""
        start, bar, rest = self.name.partition(" | ")
        stated = map(self.election.meta.get, ("subunit", "district"))
        is_ours = start == CITYWIDE and self.name not in stated
        return say("Citywide") + bar + rest if is_ours else self.name

    @property
    def budget(self) -> Decimal:
        return self.election.budget

    @property
    def span(self) -> slice:
        """The positions of this pool's projects in the city."""
        return slice(self.start, self.start + len(self.projects))

    def holds(self, position: int) -> bool:
        """Whether the project at this position in the city is one of this pool's."""
        return 0 <= self.local(position) < len(self.projects)

    def local(self, position: int) -> int:
        """Translate a project's position in the city to its position in this pool."""
        return position - self.start

    def in_city(self, position: int) -> int:
        """Translate a project's position in this pool to its position in the city."""
        return position + self.start

    def outside(self, projects: Mask) -> Mask:
        """Return these projects of the city, without this pool's own."""
        others = projects.copy()
        others[self.span] = False
        return others

    @property
    def voting_people(self) -> Ints:
        """The city's rows of the voters who approve something in this pool."""
        return self.people[self.election.voters.profile_rows >= 0]

    @property
    def has_result(self) -> bool:
        """Whether its file says what was funded, even if that is nothing."""
        marks = (project.extra.get("selected") for project in self.election.projects)
        return all(marks) or self.election.official is not None

    @cached_property
    def city_ids(self) -> dict[str, str]:
        """Each project's id in the city, by its id in the pool."""
        return dict(zip((p.id for p in self.election.projects), self.projects, strict=True))

    def own_ids(self, ids: Iterable[str]) -> frozenset[str]:
        """Translate the city's project ids to this pool's, dropping those of other pools."""
        wanted = set(ids)
        return frozenset(own for own, theirs in self.city_ids.items() if theirs in wanted)

    @property
    def conditions(self) -> Conditions:
        """This pool's conditions with the city's ids. The minimum score is left out."""
        own = self.election.conditions.renamed(self.city_ids)
        pots = (replace(pot, name=f"{self.name}: {pot.name}", column="") for pot in own.pots)
        return replace(own, min_score=Decimal(0), pots=tuple(pots))


def pot_label(election: Election, name: str) -> str:
    """Return a pot's name for readers. In a city it starts with the `label` of the pot's pool."""
    for pool in election.pools:
        if name.startswith(f"{pool.name}: "):
            return pool.label + name.removeprefix(pool.name)
    return name


def people_of(elections: Sequence[Election], joined: bool) -> tuple[Voters, list[Ints]]:
    """Merge the pools' voters into people, each with all that they approve in any pool.

    Returns the people and, for each pool, the person's row for each of its rows of voters. A row
    that stands for a group is joined only with a group of the same name and size.
    """
    row_of: dict[tuple[str, int], int] = {}
    ballots: list[Ballot] = []
    people, start = [], 0
    for number, election in enumerate(elections, 1):
        voters = election.voters
        ids = voters.ids if joined else [f"{number}:{name}" for name in voters.ids]
        keys = zip(ids, voters.counts.tolist(), strict=True)
        rows = [row_of.setdefault(key, len(row_of)) for key in keys]
        ballots += [()] * (len(row_of) - len(ballots))
        moved = [tuple(start + project for project in ballot) for ballot in voters.ballots]
        for row, ballot in zip(rows, voters.ballot_of.tolist(), strict=True):
            ballots[row] += moved[ballot]
        people.append(np.array(rows, np.int64))
        start += len(election.projects)
    names = [name for name, _ in row_of]
    if len(set(names)) < len(names):
        names = [name if count == 1 else f"{name} ({count})" for name, count in row_of]
    counts = [count for _, count in row_of]
    return Voters.of(names, ballots, counts, _columns(elections, people, len(names))), people


def in_several_pools(city: Election) -> int:
    """Count the people who approve something in more than one pool."""
    pools_in = np.zeros(len(city.voters), np.int64)
    for pool in city.pools:
        pools_in[pool.voting_people] += 1
    return int(city.voters.counts[pools_in > 1].sum())


def _columns(
    elections: Sequence[Election], people: Sequence[Ints], size: int
) -> dict[str, Sequence[str]]:
    """Merge the voters' columns, such as age. A person gets the first value that is filled in."""
    columns: dict[str, np.ndarray] = {}
    for election, rows in zip(elections, people, strict=True):
        for name, cells in election.voters.columns.items():
            if name not in columns:
                columns[name] = np.full(size, "", object)
            blank = columns[name][rows] == ""
            columns[name][rows[blank]] = np.array(cells, object)[blank]
    return {name: cells.tolist() for name, cells in columns.items()}
