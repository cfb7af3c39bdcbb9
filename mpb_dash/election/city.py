"""A whole city: one election whose projects each belong to a pool, with its own budget.

Each pool stays a whole election, with its ballots as cast. The city's projects, people and
conditions are made from those, so an edit goes to a pool and the city is put together again.
"""

from __future__ import annotations

from bisect import bisect_right
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field, replace
from decimal import Decimal
from functools import cached_property
from typing import Any

from mpb_dash.election.conditions import Conditions
from mpb_dash.election.draws import winner_ids
from mpb_dash.election.edits import field_name, replacements
from mpb_dash.election.election import Election
from mpb_dash.election.given import Number, as_flag, as_mapping, as_text, as_texts
from mpb_dash.election.marks import Points
from mpb_dash.election.pools import Pool, people_of
from mpb_dash.election.profile import Mask
from mpb_dash.election.project import Project
from mpb_dash.election.voters import Voters
from mpb_dash.errors import ElectionError
from mpb_dash.text import counted, one_line

# Metadata fields that the city and all its pools have in common.
_OF_EVERY_POOL = ("currency", "language", "country", "unit", "instance", "date_begin", "date_end")


@dataclass(frozen=True, repr=False)
class City(Election):
    """An election of several pools, each with its own budget. Make one with `City.of`.

    Its `voters` are people, with all that they approve in any pool. Its `conditions` combine the
    pools' own with the `citywide` conditions.
    """

    parts: tuple[Pool, ...] = ()
    joined: bool = False  # whether a voter's id in two pools is one person
    citywide: Conditions = field(default_factory=Conditions)

    def __post_init__(self) -> None:
        super().__post_init__()
        vars(self).update(joined=as_flag(self.joined, "joined"))

    @classmethod
    def of(
        cls, pools: Mapping[str, Election], joined: bool, meta: Mapping[str, str] | None = None
    ) -> City:
        """Make a city from two or more single elections, given by the pools' names.

        `joined` says whether a voter's id in two pools is one person. If any project id is in two
        pools, every id gains its pool's number, as in 2:17.
        """
        elections = list(as_mapping(pools, "the pools").values())
        if len(elections) < 2 or not all(map(_is_single, elections)):
            raise ElectionError("A city needs two or more pools, each a single election.")
        shared = {}
        for name in _OF_EVERY_POOL:
            if len(values := {one.meta.get(name, "") for one in elections} - {""}) == 1:
                shared[name] = values.pop()
        shared |= {one_line(k): one_line(v) for k, v in as_texts(meta, "`meta`").items()}
        empty = cls((), Decimal(0), Voters.of([], []), shared, joined=joined)
        return empty._made_of(list(pools), elections)

    def _made_of(self, names: Sequence[str], elections: Sequence[Election]) -> City:
        """Rebuild the city from these pools, keeping its metadata and its citywide conditions."""
        names = [one_line(as_text(name, "A pool's name")) for name in names]
        if not all(names) or len(set(names)) < len(names):
            raise ElectionError("Give each pool a name of its own.")
        currencies = {one.currency for one in (self, *elections)} - {""}
        if len(currencies) > 1:
            raise ElectionError(
                f"The pools are in different currencies ({', '.join(sorted(currencies))}), "
                "so they are not one city's round. Give pools of one round, in one currency."
            )
        unit = min(replace(one, city_unit=None).unit for one in elections)
        elections = [one if one.unit == unit else replace(one, city_unit=unit) for one in elections]
        own_ids = [project.id for one in elections for project in one.projects]
        numbered = len(set(own_ids)) < len(own_ids)
        same_ballots = len(elections) == len(self.parts) and all(
            one.voters is pool.election.voters and len(one.projects) == len(pool.projects)
            for one, pool in zip(elections, self.parts, strict=True)
        )
        if same_ballots:  # joining the voters again would be slow
            voters, people = self.voters, [pool.people for pool in self.parts]
        else:
            voters, people = people_of(elections, self.joined)
        parts, projects = [], list[Project]()
        for number, (name, one, rows) in enumerate(zip(names, elections, people, strict=True), 1):
            own = [replace(p, id=f"{number}:{p.id}") if numbered else p for p in one.projects]
            parts.append(Pool(name, one, tuple(p.id for p in own), len(projects), rows))
            projects += own
        # An edit can add or remove the pool numbers in ids, so map each old id to its new one.
        moved: dict[str, str] = {}
        for old, new in zip(self.parts, parts, strict=False):
            moved |= {
                old.city_ids[own]: new.city_ids[own] for own in old.city_ids.keys() & new.city_ids
            }
        city = replace(
            self,
            projects=tuple(projects),
            budget=sum((one.budget for one in elections), Decimal(0)),
            voters=voters,
            meta={**self.meta, "currency": currencies.pop()} if currencies else self.meta,
            parts=tuple(parts),
            city_unit=unit,
            edited=self.edited or any(one.edited for one in elections),
        )
        return city._with_citywide(self.citywide.renamed(moved))

    def _with_citywide(self, citywide: Conditions) -> City:
        """Set the citywide conditions, and combine them with the pools' own into `conditions`."""
        citywide = citywide.fitted_to(self.cells)
        every = [*(pool.conditions for pool in self.parts), citywide]
        conditions = Conditions(
            citywide.min_score,
            [pot for one in every for pot in one.pots],
            [rivals for one in every for rivals in one.exclusive],
            [project for one in every for project in one.required],
            [project for one in every for project in one.ruled_out],
            {pool.name: pool.election.conditions.min_score for pool in self.parts},
        )
        return replace(self, citywide=citywide, conditions=conditions)

    @property
    def is_city(self) -> bool:
        return True

    @property
    def pools(self) -> tuple[Pool, ...]:
        return self.parts

    def pool_of(self, project: str | int) -> int:
        return bisect_right(self.parts, self.position(project), key=lambda pool: pool.start) - 1

    def _summary(self) -> str:
        return f"{counted(len(self.parts), 'pool')}, {super()._summary()}"

    @cached_property
    def scores(self) -> list[Points]:
        return [score for pool in self.parts for score in pool.election.scores]

    @property
    def counts_approvals(self) -> bool:
        return all(pool.election.counts_approvals for pool in self.parts)

    @property
    def counted_scores(self) -> list[Points]:
        return [score for pool in self.parts for score in pool.election.counted_scores]

    @cached_property
    def official(self) -> Mask | None:
        """The projects that were officially funded, or None unless every pool has a result."""
        return super().official if all(pool.has_result for pool in self.parts) else None

    def with_pool(self, pool: str | int, election: Election, name: str | None = None) -> City:
        """Return a copy with another election for one pool, and another name if one is given.

        The election must not be in another currency than the city.
        """
        names = [one.name for one in self.parts]
        elections = [one.election for one in self.parts]
        at = self.pool_position(pool)
        if not _is_single(election):
            raise ElectionError("A pool is a single election, such as city.pools[0].election.")
        elections[at] = election
        if name is not None:
            names[at] = name
        return self._made_of(names, elections)

    def with_pool_budget(self, pool: str | int, budget: Number) -> City:
        """Return a copy with another budget for one pool."""
        own = self.parts[self.pool_position(pool)].election
        return self.with_pool(pool, own.with_budget(budget))

    def with_budget(self, budget: Number) -> Election:
        raise ElectionError("Each pool has its own budget. Use with_pool_budget(pool, budget).")

    def with_voters(self, voters: Voters) -> Election:
        raise ElectionError("Ballots belong to a pool. Edit its election, and use with_pool.")

    def adding_project(self, name: str, cost: Number) -> Election:
        raise ElectionError("A project belongs to a pool. Add it there, and use with_pool.")

    def with_meta(self, key: str, value: str) -> Election:
        """Return a copy with this field set in every pool. Only the title is the city's own."""
        city: Any = self
        key = field_name(key)
        if key in ("description", *_OF_EVERY_POOL):
            city = super().with_meta(key, value)
        if key == "description":
            return city
        return city._with_each([pool.election.with_meta(key, value) for pool in self.parts])

    def with_conditions(self, conditions: Conditions) -> Election:
        """Return a copy with these conditions in place of its own.

        A pool's minimum, and its required and ruled-out projects, are stored in that pool. A new
        pot or exclusive set is stored in the city, as it may span pools.
        """
        if self.checked(conditions) == self.conditions:
            return self
        pots, exclusive, elections = list(conditions.pots), list(conditions.exclusive), []
        for pool in self.parts:
            own, theirs = pool.election.conditions, pool.conditions
            kept = Conditions(
                dict(conditions.pool_minimums).get(pool.name, 0),
                _taken_from(pots, theirs.pots, own.pots),
                _taken_from(exclusive, theirs.exclusive, own.exclusive),
                pool.own_ids(conditions.required),
                pool.own_ids(conditions.ruled_out),
            )
            elections.append(pool.election.with_conditions(kept))
        citywide = Conditions(conditions.min_score, pots, exclusive)
        return replace(self._with_each(elections)._with_citywide(citywide), edited=True)

    def with_draws(self, winners: Iterable[str | int]) -> Election:
        """Return a copy in which these projects win every tie within their own pools."""
        won = [self.position(winner) for winner in winner_ids(self, winners)]
        return self._with_each(
            [p.election.with_draws(map(p.local, filter(p.holds, won))) for p in self.parts]
        )

    def adding_column(self, name: str) -> Election:
        return self._with_each([pool.election.adding_column(name) for pool in self.parts])

    def withdrawing(self, indexes: Iterable[str | int]) -> Election:
        gone = self.mask(indexes)
        return self._with_each([pool.election.withdrawing(gone[pool.span]) for pool in self.parts])

    def replacing(self, changes: Mapping[Any, Sequence[Project]]) -> Election:
        own: list[dict[int, Sequence[Project]]] = [{} for _ in self.parts]
        for project, new in replacements(self, changes).items():
            at = self.pool_of(project)
            own[at][self.parts[at].local(project)] = new
        pairs = zip(self.parts, own, strict=True)
        return self._with_each([p.election.replacing(c) if c else p.election for p, c in pairs])

    def _with_project(self, project: str | int, **changes: Any) -> Election:
        at = self.pool_of(project)
        pool = self.parts[at]
        own = pool.election._with_project(pool.local(self.position(project)), **changes)
        edited = "cost" in changes and own.projects != pool.election.projects
        return self.with_pool(
            at, replace(own._with_conditions_fitted(), edited=own.edited or edited)
        )

    def _with_conditions_fitted(self) -> Election:
        return self  # `_made_of` has done it already

    def _with_each(self, elections: Sequence[Election]) -> City:
        return self._made_of([pool.name for pool in self.parts], elections)


def _is_single(election: object) -> bool:
    return isinstance(election, Election) and not election.is_city


def _taken_from(wanted: list[Any], in_city: Sequence[Any], in_pool: Sequence[Any]) -> list[Any]:
    """Return the pool's own pots or exclusive sets that are in `wanted`, and remove them from it.

    `in_city` and `in_pool` list the same items in the same order, with the city's ids and with the
    pool's.
    """
    kept = []
    for theirs, own in zip(in_city, in_pool, strict=True):
        if theirs in wanted:
            wanted.remove(theirs)
            kept.append(own)
    return kept
