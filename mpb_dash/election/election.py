"""The immutable election. Every edit returns a new one."""

from __future__ import annotations

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field, replace
from decimal import Decimal
from fractions import Fraction
from functools import cached_property
from typing import Any

import numpy as np

from mpb_dash.election import given
from mpb_dash.election.conditions import Columns, Conditions
from mpb_dash.election.counting import Counting
from mpb_dash.election.given import Number
from mpb_dash.election.marks import Points
from mpb_dash.election.money import MOST_UNITS, decimal_places, format_money
from mpb_dash.election.notebook import html_table
from mpb_dash.election.pools import Pool
from mpb_dash.election.profile import Mask, Profile
from mpb_dash.election.receipt import Notice, Receipt
from mpb_dash.election.voters import Voters
from mpb_dash.errors import ElectionError
from mpb_dash.text import counted, listed, one_line, quoted

MOST_VOTERS = 1_000_000
MOST_PROJECTS = 5_000
# Pabulib gives a withdrawn project this cost.
WITHDRAWN_COST = Decimal(999_999_999)
# Project columns that report the official count, and cannot be worked out again after an edit.
RESULT_COLUMNS = ("selected", "score")


@dataclass(frozen=True)
class Project:
    """A proposal, with an id of its own and an exact cost. A withdrawn one is never funded."""

    id: str
    name: str
    cost: Decimal
    extra: Mapping[str, str] = field(default_factory=dict, repr=False)  # the file's other columns
    withdrawn: bool = False


@dataclass(frozen=True, repr=False)
class Election:
    """Projects, a budget and ballots, with the town's conditions and how it counts.

    Make one with `Election.build` or `read_election`. It never changes: each `with_…` method
    returns a new one. In a method, a text is a project's id, and a whole number its position.
    """

    projects: tuple[Project, ...]
    budget: Decimal
    voters: Voters
    meta: Mapping[str, str] = field(default_factory=dict)
    # What the reader had to guess or repair.
    reading_notices: tuple[Notice, ...] = field(default=(), compare=False)
    receipt: Receipt = field(default=(), compare=False)
    # The budget, a cost or a ballot has changed since the vote, which an official result predates.
    edited: bool = field(default=False, compare=False)
    conditions: Conditions = field(default_factory=Conditions)
    counting: Counting = field(default_factory=Counting)
    # All the pools of a city count in one unit, which may be finer than their own amounts need.
    city_unit: Decimal | None = field(default=None, compare=False)

    def __post_init__(self) -> None:
        if len(self.projects) > MOST_PROJECTS:
            raise ElectionError(f"The limit is {MOST_PROJECTS:,} projects. Remove some first.")
        if self.voters.counts.sum() > MOST_VOTERS:
            raise ElectionError(f"The limit is {MOST_VOTERS:,} voters. Use smaller counts.")
        amounts = [self.budget, *(project.cost for project in self.projects)]
        if not all(amount.is_finite() and amount >= 0 for amount in amounts):
            raise ElectionError("The budget and every cost must be zero or more.")
        if max(amounts) > MOST_UNITS * self.unit:
            raise ElectionError(
                f"The amount {quoted(max(amounts))} is too large: with decimals counted, the limit "
                "is 15 digits. Give all amounts in thousands, or with fewer decimals."
            )

    @classmethod
    def build(
        cls,
        budget: Number,
        costs: Mapping[Any, Number],
        ballots: Iterable[Iterable[Any]],
        counts: Iterable[int] | None = None,
        title: str = "",
        names: Iterable[str] = (),
    ) -> Election:
        """An election from plain values. A project's name is also its id.

        `costs` is a mapping or a Series. `ballots` holds a list of names for each voter, or is a
        DataFrame with a row for each voter and a column of 1s and 0s for each project. Where each
        name is one letter, "ab" will do for ["a", "b"]. `counts` says how many voters cast each
        ballot, and `names` what those voters are called.
        """
        prices = given.costs_by_id(costs)
        rows = given.ballots_of(ballots, prices)
        names = given.as_list(names, "The names") or [f"Voter {n + 1}" for n in range(len(rows))]
        names = list(map(str, given.one_each(names, len(rows), "names")))
        if len(set(names)) < len(names):
            raise ElectionError("Two voters have one name. Give each a name of its own.")
        sizes = [1] * len(rows) if counts is None else given.one_each(counts, len(rows), "counts")
        if not all(given.is_whole(size) and 0 < size <= MOST_VOTERS for size in sizes):
            raise ElectionError(f"Each count must be a whole number from 1 to {MOST_VOTERS:,}.")
        return cls(
            tuple(Project(name, name, cost) for name, cost in prices.items()),
            given.exact_amount(budget, "The budget"),
            Voters.of(names, rows, sizes),
            {"description": one_line(given.as_text(title, "The title"))} if title else {},
        )

    def _summary(self) -> str:
        return (
            f"{counted(len(self.projects), 'project')}, "
            f"{counted(self.profile.voter_count, 'voter')}, "
            f"budget {self.money(self.profile.budget)}"
        )

    def __repr__(self) -> str:
        return f"<Election {quoted(self.title)}: {self._summary()}>"

    def _repr_html_(self) -> str:
        rows = [
            [p.id, p.name, "withdrawn" if p.withdrawn else self.money(cost), f"{votes:,}"]
            for p, cost, votes in zip(
                self.projects, self.profile.costs, self.profile.votes, strict=True
            )
        ]
        return html_table(
            f"{self.title}: {self._summary()}", ["Id", "Project", "Cost", "Votes"], rows
        )

    @property
    def title(self) -> str:
        place = ", ".join(filter(None, map(self.meta.get, ("unit", "subunit"))))
        title, year = self.meta.get("description") or place, self.meta.get("instance", "")
        if not title:
            return "Untitled election"
        return f"{title} ({year})" if year not in title else title

    @property
    def currency(self) -> str:
        return self.meta.get("currency", "")

    @cached_property
    def unit(self) -> Decimal:
        """The smallest unit of money in use. The profile counts in it."""
        amounts = [self.budget, *(project.cost for project in self.projects)]
        return Decimal(1).scaleb(
            -max(map(decimal_places, [*amounts, self.city_unit or Decimal(1)]))
        )

    @cached_property
    def profile(self) -> Profile:
        skipped = int(self.voters.ballots[:1] == ((),))
        return Profile.of(
            [self.units(project.cost) for project in self.projects],
            self.units(self.budget),
            self.voters.ballots[skipped:],
            self.voters.weights[skipped:],
            [project.withdrawn for project in self.projects],
        )

    @cached_property
    def scores(self) -> list[Points]:
        """Each project's approvals, or the sum of its points."""
        if self.voters.marks is None:
            return list(self.profile.votes.tolist())
        return self.voters.marks.scores(self.voters.counts, len(self.projects))

    @property
    def counts_approvals(self) -> bool:
        """Whether the town goes by votes, and not by ranks or points."""
        return self.voters.marks is None or self.counting.by_votes

    @property
    def counted_scores(self) -> list[Points]:
        """What the town's count and its threshold go by."""
        return list(self.profile.votes.tolist()) if self.counts_approvals else self.scores

    @property
    def pools(self) -> tuple[Pool, ...]:
        """A city has several, in the order given. Any other election is its own one pool."""
        ids = tuple(project.id for project in self.projects)
        return (Pool(self.title, self, ids, 0, np.arange(len(self.voters))),)

    @property
    def is_city(self) -> bool:
        """Whether it has several pools."""
        return False

    def pool_of(self, project: str | int) -> int:
        """Return the position in `pools` of the pool that a project belongs to."""
        return 0

    def pool_position(self, pool: str | int) -> int:
        """From a pool's name, or its position."""
        names = [one.name for one in self.pools]
        if given.is_whole(pool) and 0 <= int(pool) < len(names):
            return int(pool)
        if not isinstance(pool, str) or pool not in names:
            raise ElectionError(
                f"There is no pool {quoted(pool)}. Use one of: {listed(map(quoted, names), 8)}."
            )
        return names.index(pool)

    def under_minimum(self, conditions: Conditions) -> Mask:
        """The projects that miss the minimum score, or that of their pool. 0 is no minimum."""
        least = np.full(len(self.projects), conditions.min_score, object)
        for name, own in conditions.pool_minimums:
            least[self.pools[self.pool_position(name)].span] = max(own, conditions.min_score)
        return np.asarray((least > 0) & (np.array(self.counted_scores, object) < least), bool)

    @property
    def cells(self) -> Columns:
        return {project.id: project.extra for project in self.projects}

    @property
    def project_columns(self) -> list[str]:
        """Those that describe the projects, and not the result."""
        names = dict.fromkeys(name for project in self.projects for name in project.extra)
        return [name for name in names if name not in RESULT_COLUMNS]

    @cached_property
    def listings(self) -> list[int]:
        """How many ballots list each project, even where that does not count as approval."""
        if self.voters.marks is None:
            return list(self.profile.votes.tolist())
        return self.voters.marks.listings(self.voters.counts, len(self.projects))

    def units(self, amount: Decimal) -> int:
        return int(Decimal(str(amount)) / self.unit)

    def amount(self, units: int) -> Decimal:
        return int(units) * self.unit

    def money(self, units: float | Fraction) -> str:
        """An amount of the profile's units as users read it.

        An average is rounded, but never more coarsely than the costs, or it could pass the minimum.
        """
        if units == int(units):
            return format_money(self.amount(int(units)), self.currency)
        exact = Fraction(units) * Fraction(self.unit)
        places = max(decimal_places(self.unit), 0 if exact >= 100 else 2)
        return format_money(Decimal(round(exact * 10**places)).scaleb(-places), self.currency)

    @cached_property
    def labels(self) -> tuple[str, ...]:
        """Project names, with the id added where two share a name."""
        names = [project.name for project in self.projects]
        if len(set(names)) == len(names):
            return tuple(names)
        return tuple(
            p.name if names.count(p.name) == 1 else f"{p.name} ({p.id})" for p in self.projects
        )

    def names(self, projects: Mask | Iterable[str | int]) -> list[str]:
        """The names of some projects, such as an outcome's `funded`, in the election's order."""
        return [self.labels[project] for project in np.flatnonzero(self.mask(projects))]

    def ids(self, projects: Mask | Iterable[str | int]) -> frozenset[str]:
        return frozenset(self.projects[p].id for p in np.flatnonzero(self.mask(projects)))

    @cached_property
    def _positions(self) -> dict[str, int]:
        return {project.id: index for index, project in enumerate(self.projects)}

    def position(self, project: str | int) -> int:
        """Where a project stands in `projects`."""
        if given.is_whole(project):
            if 0 <= int(project) < len(self.projects):
                return int(project)
            raise ElectionError(
                f"There is no project at position {project}: the {len(self.projects):,} projects "
                "count from 0. If that is an id, give it as text."
            )
        if not isinstance(project, str) or project not in self._positions:
            raise ElectionError(f"There is no project with the id {quoted(project)}.")
        return self._positions[project]

    def mask(self, projects: Mask | Iterable[str | int]) -> Mask:
        """True for each of these projects."""
        found = np.zeros(len(self.projects), bool)
        if isinstance(projects, np.ndarray) and (projects.dtype, projects.shape) == (
            bool,
            found.shape,
        ):
            return projects
        chosen = (
            [projects] if isinstance(projects, str) else given.as_list(projects, "The projects")
        )
        found[[self.position(project) for project in sorted(chosen, key=str)]] = True
        return found

    def present(self, project_ids: Iterable[str]) -> Mask:
        """As `mask`, for ids of which an edit may have removed some."""
        return self.mask(self._positions.keys() & set(project_ids))

    @property
    def official(self) -> Mask | None:
        """What the file's `selected` column says was funded."""
        marks = [project.extra.get("selected", "").lower() for project in self.projects]
        funded = np.array([mark in ("1", "1.0", "yes", "true", "x") for mark in marks], bool)
        return funded & ~self.profile.withdrawn if funded.any() else None

    @property
    def marked_apart(self) -> Mask:
        """Those whose `selected` is 2 or 3: funded outside the count, as the comment explains."""
        marks = [project.extra.get("selected", "") for project in self.projects]
        return np.array([mark in ("2", "3", "2.0", "3.0") for mark in marks], bool)

    def _unused_project_id(self) -> str:
        number = len(self.projects) + 1
        while str(number) in self._positions:
            number += 1
        return str(number)

    def with_budget(self, budget: Number) -> Election:
        """With another budget."""
        budget = given.exact_amount(budget, "The budget")
        return replace(self, budget=budget, edited=self.edited or budget != self.budget)

    def with_meta(self, key: str, value: str) -> Election:
        """As if its file had this field, such as `currency` or `rule`. "" removes the field."""
        # The one import against the layers: released programs set a town's rules this way.
        from mpb_dash.formats.town_rules import with_field

        key = one_line(given.as_text(key, "A field's name"))
        if not key:
            raise ElectionError("A field needs a name, such as “currency”.")
        return with_field(self, key, one_line(given.as_text(value, f"The value of {key}")))

    def with_conditions(self, conditions: Conditions) -> Election:
        """With these conditions in place of its own. `solve` applies them only if given them."""
        least = max([self.checked(conditions).min_score, *dict(conditions.pool_minimums).values()])
        conditions = replace(conditions, min_score=least, pool_minimums=()).fitted_to(self.cells)
        if conditions == self.conditions:
            return self
        return replace(self, conditions=conditions, edited=True)

    def checked(self, conditions: Conditions) -> Conditions:
        """Refuses conditions that name a project which is not here."""
        if not isinstance(conditions, Conditions):
            raise ElectionError("Give the conditions as Conditions(...), or election.conditions.")
        self.mask(conditions.projects)
        for name, _ in conditions.pool_minimums:
            self.pool_position(name)
        return conditions

    def with_count(self, key: str, value: str) -> Election:
        """As `with_meta`, for a change to the count, which an official result predates."""
        return replace(self.with_meta(key, value), edited=True)

    def with_cell(self, index: str | int, column: str, value: str) -> Election:
        """With this text in one of a project's other columns."""
        extra = dict(self.projects[self.position(index)].extra)
        extra[given.as_text(column, "A column's name")] = one_line(given.as_text(value, "A cell"))
        return self._with_project(index, extra=extra)._with_conditions_fitted()

    def adding_column(self, name: str) -> Election:
        """With an empty column for the projects."""
        name = one_line(given.as_text(name, "A column's name"))
        name = name.lower() if name.lower() in ("category", "district", "neighborhood") else name
        taken = (
            "project_id",
            "name",
            "cost",
            "votes",
            "withdrawn",
            *RESULT_COLUMNS,
            *self.project_columns,
        )
        if not name or name.lower() in map(str.lower, taken):
            raise ElectionError("Give the column a name of its own, such as “district”.")
        return replace(
            self, projects=tuple(replace(p, extra={**p.extra, name: ""}) for p in self.projects)
        )

    def with_title(self, title: str) -> Election:
        """With another title."""
        if not one_line(given.as_text(title, "The title")):
            raise ElectionError("An election needs a title.")
        return self.with_meta("description", title)

    def with_voters(self, voters: Voters) -> Election:
        """With the `voters` of an election that has the same projects."""
        if not isinstance(voters, Voters) or any(
            ballot[-1] >= len(self.projects) for ballot in voters.ballots if ballot
        ):
            raise ElectionError("Give the `voters` of an election that has the same projects.")
        return replace(self, voters=voters, edited=self.edited or not voters.votes_as(self.voters))

    def with_cost(self, index: str | int, cost: Number) -> Election:
        """With another cost for one project. That brings back one that was withdrawn."""
        cost = given.exact_amount(cost, "The cost")
        changed = self._with_project(index, cost=cost, withdrawn=False)
        return replace(changed, edited=self.edited or changed.projects != self.projects)

    def with_name(self, index: str | int, name: str) -> Election:
        """With another name for one project. Its id stays."""
        return self._with_project(index, name=_project_name(name))

    def withdrawing(self, indexes: Iterable[str | int]) -> Election:
        """With these projects withdrawn: they stay on the ballots, but cannot be funded."""
        gone = self.mask(indexes)
        projects = (
            replace(p, withdrawn=True) if gone[i] else p for i, p in enumerate(self.projects)
        )
        return replace(self, projects=tuple(projects), edited=self.edited or bool(gone.any()))

    def adding_project(self, name: str, cost: Number) -> Election:
        """With one more project, which comes last and has no votes."""
        columns = dict.fromkeys(self.projects[0].extra, "") if self.projects else {}
        columns |= dict.fromkeys(columns.keys() & RESULT_COLUMNS, "0")
        cost = given.exact_amount(cost, "The cost")
        project = Project(self._unused_project_id(), _project_name(name), cost, columns)
        return replace(self, projects=(*self.projects, project), edited=True)

    def replacing(self, changes: Mapping[Any, Sequence[Project]]) -> Election:
        """Put no, one or several projects in the place of each of these, with the same voters."""
        at = {self.position(project): new for project, new in changes.items()}
        projects: list[Project] = []
        moved = []
        for index, project in enumerate(self.projects):
            new = at.get(index, [project])
            moved.append(range(len(projects), len(projects) + len(new)))
            projects += new
        voters = self.voters.moving(moved)
        changed = replace(self, projects=tuple(projects), voters=voters, edited=True)
        return changed._with_conditions_fitted()

    def _with_conditions_fitted(self) -> Election:
        return replace(self, conditions=self.conditions.fitted_to(self.cells))

    def _with_project(self, project: str | int, **changes: Any) -> Election:
        projects, index = list(self.projects), self.position(project)
        projects[index] = replace(projects[index], **changes)
        return replace(self, projects=tuple(projects))


def _project_name(name: str) -> str:
    if not (name := one_line(given.as_text(name, "A project's name"))):
        raise ElectionError("A project needs a name.")
    return name
