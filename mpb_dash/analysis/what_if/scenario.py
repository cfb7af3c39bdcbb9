"""A change that is tried without touching the election, and the difference that it makes."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from decimal import Decimal

from mpb_dash.analysis.outcome.scored import Scored, Shift
from mpb_dash.analysis.what_if.ballot_edits import unticking, with_group
from mpb_dash.election import Election
from mpb_dash.election.city import City
from mpb_dash.election.conditions import Conditions
from mpb_dash.election.money import format_money
from mpb_dash.election.profile import Mask
from mpb_dash.election.voters import Voters
from mpb_dash.errors import ElectionError
from mpb_dash.rules.task import Task
from mpb_dash.text import quoted

NEW_GROUP = "New group"


def moving_money(
    city: Election, budgets: Mapping[int, Decimal], giver: int, taker: int, amount: Decimal
) -> dict[int, Decimal]:
    """The `budgets` that differ from the city's own, once money has gone from pool to pool."""
    if giver == taker:
        raise ElectionError("Choose two different pools to move money between.")
    moved = {n: city.pools[n].budget for n in (giver, taker)} | dict(budgets)
    if amount > moved[giver]:
        name, most = quoted(city.pools[giver].name), format_money(moved[giver], city.currency)
        raise ElectionError(f"{name} has only {most}. Move no more than that.")
    moved[giver] -= amount
    moved[taker] += amount
    return {n: budget for n, budget in moved.items() if budget != city.pools[n].budget}


@dataclass(frozen=True, eq=False)
class Scenario:
    """The changes being tried, with projects by position."""

    budget: Decimal | None = None
    costs: Mapping[int, Decimal] = field(default_factory=dict)
    required: tuple[int, ...] = ()
    ruled_out: tuple[int, ...] = ()
    groups: tuple[tuple[tuple[int, ...], int], ...] = ()  # new voters: a ballot, and how many
    unticked: Mapping[int, int] = field(default_factory=dict)  # how many voters a project loses
    set_aside: Mask | None = None  # rows of voters
    pool_budgets: Mapping[int, Decimal] = field(default_factory=dict)  # a city has no `budget`

    @property
    def changes_voters(self) -> bool:
        return bool(self.groups or self.unticked or self.set_aside is not None)

    def applied(self, election: Election) -> Election:
        changed = self._in_city(election) if isinstance(election, City) else self._in_one(election)
        for project, cost in self.costs.items():
            changed = changed.with_cost(project, cost)
        if not changed.profile.voter_count:
            raise ElectionError("That leaves no voters at all. Undo a change to the voters.")
        return changed

    def _in_one(
        self, election: Election, taken: Voters | None = None, stem: str = NEW_GROUP
    ) -> Election:
        """A new group gets a name that none of `taken` has."""
        if self.budget is not None:
            election = election.with_budget(self.budget)
        voters = (
            election.voters if self.set_aside is None else election.voters.keeping(~self.set_aside)
        )
        for project, how_many in self.unticked.items():
            voters = unticking(election, voters, project, how_many)
        for ballot, size in self.groups:
            name = voters.unused_id(taken.unused_id(stem) if taken else stem)
            voters = with_group(election, voters, name, ballot, size)
        return election if voters is election.voters else election.with_voters(voters)

    def _in_city(self, city: City) -> City:
        """Somebody who is set aside leaves every pool."""
        elections = []
        for number, pool in enumerate(city.pools):
            groups = [
                (tuple(pool.local(p) for p in ballot if city.pool_of(p) == number), size)
                for ballot, size in self.groups
            ]
            aside = None if self.set_aside is None else self.set_aside[pool.people]
            own = Scenario(
                self.pool_budgets.get(number),
                groups=tuple(group for group in groups if group[0]),
                unticked={
                    pool.local(p): n for p, n in self.unticked.items() if city.pool_of(p) == number
                },
                set_aside=aside if aside is not None and aside.any() else None,
            )
            # Two pools' new voters must not share a name, which would make them the same people.
            elections.append(own._in_one(pool.election, city.voters, f"{pool.name}: {NEW_GROUP}"))
        return city._with_each(elections)

    def task(self, changed: Election, conditions: Conditions) -> Task:
        """For the election as `applied`. An impossible request is explained."""
        ids = changed.ids(self.required), changed.ids(self.ruled_out)
        return Task.for_election(changed, *ids, conditions)

    def kept(self, election: Election) -> Election:
        """As an edit. Required and ruled-out projects join the election's conditions."""
        ids, before = [project.id for project in election.projects], election.conditions
        conditions = replace(
            before,
            required=before.required | {ids[p] for p in self.required},
            ruled_out=before.ruled_out | {ids[p] for p in self.ruled_out},
        )
        return self.applied(election).with_conditions(conditions)


@dataclass(frozen=True, eq=False)
class Difference:
    """What a change does to the funded set, and to the voters."""

    added: Mask
    dropped: Mask
    shift: Shift  # among the real voters who are not set aside
    newly_nothing: int
    newly_reached: int

    @classmethod
    def of(
        cls,
        election: Election,
        before: Scored,
        after: Scored,
        set_aside: Mask | None = None,
    ) -> Difference:
        """By the real ballots and costs, or a cheaper project would seem a loss to its voters."""
        profile, voters = election.profile, election.voters
        stays = voters.profile_rows >= 0
        stays = stays if set_aside is None else stays & ~set_aside
        rows, counts = voters.profile_rows[stays], voters.counts[stays]
        then, now = before.utilities[rows], profile.utilities(after.funded)[rows]
        return cls(
            after.funded & ~before.funded,
            before.funded & ~after.funded,
            Shift.of(then, now, counts),
            int(counts[(then > 0) & (now == 0)].sum()),
            int(counts[(then == 0) & (now > 0)].sum()),
        )
