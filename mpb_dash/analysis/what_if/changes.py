"""Reading the board's list of changes, as the browser tab and a link store it, into a scenario.

Each is a key, "kind:subject", and a plain value. Projects go by id and pools by name, so that the
list outlives an edit. An election that is not a city has one pool, called "".

    status:ID    "required" or "ruled-out"      group:N     [how many, ID, ID, ...]
    cost:ID      the amount as typed            move:N      [from, to, the amount as typed]
    voters:ID    how many more, or fewer        aside:N     [pool, column or "", group or voter]
    budget:POOL  the amount as typed            worst:POOL  the ids of what maxmin funds
"""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, replace
from decimal import Decimal
from typing import Any

import numpy as np

from mpb_dash.analysis.voters.groups import comparable_columns, group_labels
from mpb_dash.analysis.what_if.scenario import Scenario, moving_money
from mpb_dash.election import MOST_VOTERS, Election
from mpb_dash.election.profile import Mask
from mpb_dash.errors import ElectionError
from mpb_dash.formats.cells.amounts import typed_amount, typed_count
from mpb_dash.formats.town_rules import may_cast
from mpb_dash.text import quoted

REQUIRED, RULED_OUT = "required", "ruled-out"


@dataclass(frozen=True)
class Change:
    """One entry of the list, with the facts that its sentence needs.

    An entry with a `problem` has no effect on the scenario.
    """

    key: str
    value: Any
    subject: str = ""  # the name of its project or pool
    amounts: tuple[Decimal, ...] = ()  # the new amount, and then the old one
    voters: int = 0
    names: tuple[str, ...] = ()
    doubtful: bool = False  # a ballot that the file's limits may not allow
    problem: str = ""

    @property
    def kind(self) -> str:
        return self.key.partition(":")[0]

    @property
    def idle(self) -> bool:
        """Whether it sets an amount to what it was."""
        return len(self.amounts) == 2 and self.amounts[0] == self.amounts[1]


class Changes:
    """Reads a list of (key, value) pairs into `listed` changes and the `scenario` they make."""

    def __init__(self, election: Election, pairs: Iterable[Sequence[Any]]) -> None:
        self.election, self.scenario = election, Scenario()
        pairs = list(pairs)
        # Voters are set aside first, as only those who stay can untick a project.
        order = sorted(range(len(pairs)), key=lambda n: str(pairs[n][0]).startswith("voters:"))
        read = {n: self._read(*pairs[n]) for n in order}
        self.listed = [read[n] for n in sorted(read) if not read[n].idle]

    @property
    def problem(self) -> str:
        return next((change.problem for change in self.listed if change.problem), "")

    def _read(self, key: str, value: Any) -> Change:
        """Add one entry to the scenario, and return it with its facts or its problem."""
        change = Change(key, value)
        readers = {
            "status": self._status,
            "cost": self._cost,
            "voters": self._voters,
            "group": self._group,
            "budget": self._budget,
            "move": self._move,
            "aside": self._aside,
            "worst": self._worst,
        }
        try:
            return readers[change.kind](change, key.partition(":")[2])
        except ElectionError as error:
            return replace(change, problem=str(error))
        except (LookupError, TypeError, ValueError):  # a link may hold any value
            return replace(change, problem="This change could not be read. Undo it.")

    def _set(self, **fields: Any) -> None:
        self.scenario = replace(self.scenario, **fields)

    def _project(self, project_id: str) -> int:
        if not (found := self.election.present([project_id])).any():
            raise ElectionError("A project that you changed has been deleted. Undo that change.")
        return int(found.argmax())

    def _pool(self, name: str) -> int:
        return self.election.pool_position(name) if self.election.is_city else 0

    def _status(self, change: Change, project_id: str) -> Change:
        project = self._project(project_id)
        field = {REQUIRED: "required", RULED_OUT: "ruled_out"}[change.value]
        self._set(**{field: (*getattr(self.scenario, field), project)})
        return replace(change, subject=self.election.labels[project])

    def _cost(self, change: Change, project_id: str) -> Change:
        project = self._project(project_id)
        name, was = self.election.labels[project], self.election.projects[project].cost
        if (cost := typed_amount(str(change.value), f"cost of {quoted(name)}")) != was:
            self._set(costs={**self.scenario.costs, project: cost})
        return replace(change, subject=name, amounts=(cost, was))

    def _voters(self, change: Change, project_id: str) -> Change:
        project, more = self._project(project_id), change.value
        name = self.election.labels[project]
        if type(more) is not int or not 0 < abs(more) <= MOST_VOTERS:
            raise ElectionError(f"Give {quoted(name)} from 0 to {MOST_VOTERS:,} voters.")
        if more < 0:
            more = max(more, -self._votes_left(project))
            self._set(unticked={**self.scenario.unticked, project: -more})
        elif self._allowed([project]):
            self._set(groups=(*self.scenario.groups, ((project,), more)))
        else:
            raise ElectionError(
                f"This election does not allow a ballot with only {quoted(name)} on it. "
                "Undo that, and add a group of voters with a full ballot."
            )
        return replace(change, subject=name, voters=more, names=(name,))

    def _votes_left(self, project: int) -> int:
        """Count a project's voters who are not set aside."""
        voters = self.election.voters
        holds = np.array([project in ballot for ballot in voters.ballots], bool)
        return int(voters.counts[holds[voters.ballot_of] & ~self._already_aside()].sum())

    def _already_aside(self) -> Mask:
        so_far = self.scenario.set_aside
        return np.zeros(len(self.election.voters), bool) if so_far is None else so_far

    def _group(self, change: Change, _: str) -> Change:
        size, *ids = change.value
        if not (ballot := tuple(sorted(set(map(self._project, ids))))):
            raise ElectionError("A new group must vote for a project. Undo it, and tick some.")
        if len(set(map(self.election.pool_of, ballot))) > 1:
            raise ElectionError("A new group votes in one pool. Undo it, and add one in each pool.")
        size = typed_count(str(size))
        self._set(groups=(*self.scenario.groups, (ballot, size)))
        names = tuple(self.election.names(ballot))
        return replace(change, voters=size, names=names, doubtful=not self._allowed(ballot))

    def _allowed(self, ballot: Sequence[int]) -> bool:
        """Whether the limits in its pool's file allow this ballot."""
        pool = self.election.pools[self.election.pool_of(ballot[0])]
        return may_cast(pool.election, [pool.local(project) for project in ballot])

    def _budget(self, change: Change, name: str) -> Change:
        number, budget = self._pool(name), typed_amount(str(change.value), "budget")
        was = self.scenario.pool_budgets.get(number, self.election.pools[number].budget)
        self._set(pool_budgets={**self.scenario.pool_budgets, number: budget})
        return replace(change, subject=name, amounts=(budget, was))

    def _move(self, change: Change, _: str) -> Change:
        giver, taker, typed = map(str, change.value)
        amount, budgets = typed_amount(typed, "amount to move"), self.scenario.pool_budgets
        moved = moving_money(self.election, budgets, self._pool(giver), self._pool(taker), amount)
        self._set(pool_budgets=moved)
        return replace(change, subject=giver, amounts=(amount,), names=(taker,))

    def _among(self, pool: str) -> Mask:
        """Return the rows of those who voted in the named pool, or anywhere if it is ""."""
        voters = self.election.voters
        if not pool:
            return voters.profile_rows >= 0
        return np.isin(np.arange(len(voters)), self.election.pools[self._pool(pool)].voting_people)

    def _aside(self, change: Change, _: str) -> Change:
        """Set aside one named voter, or all who have one value in a column."""
        pool, column, name = map(str, change.value)
        names, group = list(self.election.voters.ids), np.arange(len(self.election.voters))
        if column:
            known = column in comparable_columns(self.election)
            names, group = group_labels(self.election, column) if known else ([], group)
        if name not in names:
            raise ElectionError(f"{quoted(name)} is not among the voters. Undo that change.")
        change = replace(change, subject=pool, names=(column, name) if column else (name,))
        return self._setting_aside(change, self._among(pool) & (group == names.index(name)))

    def _worst(self, change: Change, pool: str) -> Change:
        """Set aside the voters who get least from the set of projects in the change's value."""
        election, among = self.election, self._among(pool)
        gets = election.profile.utilities(election.present(change.value))
        gets = gets[election.voters.profile_rows]
        return self._setting_aside(
            replace(change, subject=pool), among & (gets == gets[among].min())
        )

    def _setting_aside(self, change: Change, rows: Mask) -> Change:
        """Set these rows aside. The change counts only those that no earlier one set aside."""
        so_far = self._already_aside()
        self._set(set_aside=so_far | rows)
        return replace(change, voters=int(self.election.voters.counts[rows & ~so_far].sum()))
