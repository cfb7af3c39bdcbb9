"""The `Election` class: what an election holds, and what follows from it.

Its edits, such as `with_budget`, are written in `edits.py`.
"""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field
from decimal import Decimal
from fractions import Fraction
from functools import cached_property
from typing import Any

import numpy as np

from mpb_dash.election import draws, edits, given
from mpb_dash.election.conditions import Columns, Conditions
from mpb_dash.election.counting import Counting
from mpb_dash.election.given import Number
from mpb_dash.election.marks import Points
from mpb_dash.election.money import MOST_UNITS, decimal_places, format_money
from mpb_dash.election.notebook import html_table
from mpb_dash.election.pools import Pool
from mpb_dash.election.profile import Mask, Profile
from mpb_dash.election.project import RESULT_COLUMNS, Project
from mpb_dash.election.receipt import Notice, Receipt
from mpb_dash.election.voters import Voters
from mpb_dash.errors import ElectionError
from mpb_dash.text import counted, listed, one_line, quoted

MOST_VOTERS = 1_000_000
MOST_PROJECTS = 5_000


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
    # Whether the budget, a cost or a ballot was changed, so that an official result is out of date.
    edited: bool = field(default=False, compare=False)
    conditions: Conditions = field(default_factory=Conditions)
    counting: Counting = field(default_factory=Counting)
    # In a city, the unit of money that all pools share. It may be finer than this pool needs.
    city_unit: Decimal | None = field(default=None, compare=False)

    def __post_init__(self) -> None:
        parts = self.budget, self.voters, self.meta, self.conditions, self.counting
        if not (
            given.is_list_of(self.projects, Project)
            and all(map(isinstance, parts, (Decimal, Voters, Mapping, Conditions, Counting)))
            and isinstance(self.city_unit, Decimal | None)
        ):
            raise ElectionError("Make an election with Election.build, City.of or read_election.")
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
        """Make an election from plain values. A project's name is also its id.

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
        title = "" if title is None else one_line(given.as_text(title, "The title"))
        return cls(
            tuple(Project(name, name, cost) for name, cost in prices.items()),
            given.exact_amount(budget, "The budget"),
            Voters.of(names, rows, sizes),
            {"description": title} if title else {},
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
        """The file's description, or else its place, with the year if that is known."""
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
        """The smallest unit of money in use, such as 0.01. The profile counts in these units."""
        amounts = [self.budget, *(project.cost for project in self.projects)]
        return Decimal(1).scaleb(
            -max(map(decimal_places, [*amounts, self.city_unit or Decimal(1)]))
        )

    @cached_property
    def profile(self) -> Profile:
        """The election in integers, as the rules see it. Empty ballots are left out."""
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
        """Whether the town's own count goes by approvals, and not by ranks or points."""
        return self.voters.marks is None or self.counting.by_votes

    @property
    def counted_scores(self) -> list[Points]:
        """Each project's score in the town's own count. A threshold applies to these."""
        return list(self.profile.votes.tolist()) if self.counts_approvals else self.scores

    @property
    def pools(self) -> tuple[Pool, ...]:
        """The pools, in the order given. An election that is not a city is its own one pool."""
        ids = tuple(project.id for project in self.projects)
        return (Pool(self.title, self, ids, 0, np.arange(len(self.voters))),)

    @property
    def is_city(self) -> bool:
        """Whether this is a `City`, which has several pools."""
        return False

    def pool_of(self, project: str | int) -> int:
        """Return the position in `pools` of the pool that a project belongs to."""
        return 0

    def pool_position(self, pool: str | int) -> int:
        """Return the position in `pools` of a pool that is given by name or by position."""
        names = [one.name for one in self.pools]
        if given.is_whole(pool) and 0 <= int(pool) < len(names):
            return int(pool)
        if not isinstance(pool, str) or pool not in names:
            raise ElectionError(
                f"There is no pool {quoted(pool)}. Use one of: {listed(map(quoted, names), 8)}."
            )
        return names.index(pool)

    def under_minimum(self, conditions: Conditions) -> Mask:
        """Return the projects that score less than the minimum, overall or for their pool."""
        least = np.full(len(self.projects), conditions.min_score, object)
        for name, own in conditions.pool_minimums:
            least[self.pools[self.pool_position(name)].span] = max(own, conditions.min_score)
        return np.asarray((least > 0) & (np.array(self.counted_scores, object) < least), bool)

    @property
    def cells(self) -> Columns:
        """Each project's other columns, such as its category, by the project's id."""
        return {project.id: project.extra for project in self.projects}

    @property
    def project_columns(self) -> list[str]:
        """The names of the projects' other columns, except those that report the result."""
        names = dict.fromkeys(name for project in self.projects for name in project.extra)
        return [name for name in names if name not in RESULT_COLUMNS]

    @cached_property
    def listings(self) -> list[int]:
        """How many ballots list each project, even where that does not count as approval."""
        if self.voters.marks is None:
            return list(self.profile.votes.tolist())
        return self.voters.marks.listings(self.voters.counts, len(self.projects))

    def units(self, amount: Decimal) -> int:
        """Convert an amount of money to the profile's whole units."""
        return int(Decimal(str(amount)) / self.unit)

    def amount(self, units: int) -> Decimal:
        """Convert a number of the profile's units back to an amount of money."""
        return int(units) * self.unit

    def money(self, units: float | Fraction) -> str:
        """Format a number of the profile's units for users to read, with the currency.

        An average is rounded to at least as many decimals as the costs have. Rounded further, it
        could look smaller than the minimum.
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
        """Return the names of projects, such as an outcome's `funded`, in the election's order."""
        return [self.labels[project] for project in np.flatnonzero(self.mask(projects))]

    def ids(self, projects: Mask | Iterable[str | int]) -> frozenset[str]:
        """Return the ids of these projects."""
        return frozenset(self.projects[p].id for p in np.flatnonzero(self.mask(projects)))

    @cached_property
    def _positions(self) -> dict[str, int]:
        return {project.id: index for index, project in enumerate(self.projects)}

    def position(self, project: str | int) -> int:
        """Return the position in `projects` of a project that is given by id or by position."""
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
        """Return a boolean array with an entry for each project, which is true for these."""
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
        """Return the `mask` of these ids, ignoring any whose project has been removed."""
        return self.mask(self._positions.keys() & set(project_ids))

    @property
    def official(self) -> Mask | None:
        """The projects that the file's `selected` column marks as funded, or None if none is."""
        marks = [project.extra.get("selected", "").lower() for project in self.projects]
        funded = np.array([mark in ("1", "1.0", "yes", "true", "x") for mark in marks], bool)
        return funded & ~self.profile.withdrawn if funded.any() else None

    @property
    def marked_apart(self) -> Mask:
        """The projects funded outside the count, whose `selected` in Pabulib is 2 or 3."""
        marks = [project.extra.get("selected", "") for project in self.projects]
        return np.array([mark in ("2", "3", "2.0", "3.0") for mark in marks], bool)

    def checked(self, conditions: Conditions) -> Conditions:
        """Return `conditions`, or raise if they name a project or a pool that is not here."""
        if not isinstance(conditions, Conditions):
            raise ElectionError("Give the conditions as Conditions(...), or election.conditions.")
        self.mask(conditions.projects)
        for name, _ in conditions.pool_minimums:
            self.pool_position(name)
        return conditions

    draw_winners = cached_property(draws.draw_winners)

    # The edits, each of which returns a changed copy.
    with_budget = edits.with_budget
    with_meta = edits.with_meta
    with_conditions = edits.with_conditions
    with_count = edits.with_count
    with_draws = draws.with_draws
    with_cell = edits.with_cell
    adding_column = edits.adding_column
    with_title = edits.with_title
    with_voters = edits.with_voters
    with_cost = edits.with_cost
    with_name = edits.with_name
    withdrawing = edits.withdrawing
    adding_project = edits.adding_project
    replacing = edits.replacing
    _with_conditions_fitted = edits.with_conditions_fitted
    _with_project = edits.with_project
