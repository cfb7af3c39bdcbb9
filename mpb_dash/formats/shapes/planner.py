"""`Planner`: the state that the passes share, and their ways to ask the user a question."""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field
from functools import cached_property

from mpb_dash.election.receipt import Notices
from mpb_dash.errors import ElectionError
from mpb_dash.formats.cells.names import ProjectIndex
from mpb_dash.formats.options import Options, matching, role_named, status_values
from mpb_dash.formats.plan import Choice, Plan, Question, Role, Use
from mpb_dash.formats.rows.projects import Priced, project_index, read_projects
from mpb_dash.formats.table import Table

Flag = tuple[str, str, str]  # a correction as (option, name, value): ("column", "Age", "ignore")


@dataclass
class Planner:
    """A plan in the making, with its tables and the user's corrections."""

    options: Options
    plan: Plan
    tables: list[Table] = field(default_factory=list)
    used: set[str] = field(default_factory=set)  # the user's corrections that named something

    @property
    def listing(self) -> Table:
        """The table that gives the projects, once it is found."""
        assert self.plan.projects is not None
        return self.tables[self.plan.projects]

    @cached_property
    def index(self) -> ProjectIndex:
        return project_index(self.listing)

    def priced(self) -> Priced | None:
        """Return the projects with their costs, or None on an error, which `assembly/` reports."""
        listing = Table(self.listing.sheet, self.listing.part)
        try:
            return read_projects(listing, listing.part.facts.get("budget"), self.options, Notices())
        except ElectionError:
            return None

    @property
    def sources(self) -> list[Table]:
        return [table for table in self.tables if table.part.use is Use.BALLOTS]

    def correct(self, table: Table) -> None:
        """Put the user's roles in the plan. They outrank those of every shape."""
        owners = ("", *(f"{name}:" for name in names_of(table)))
        for number, column in enumerate(table.part.columns, 1):
            names = [owner + name for owner in owners for name in (f"column {number}", column.name)]
            if found := matching(self.options.columns, names):
                self.used.update(found)
                column.role, column.wanted = role_named(self.options.columns[found[-1]])
                column.evidence, column.by_user = self.options.evidence_for(found[-1]), True
        # For each of these roles, the user's choice displaces the columns that were guessed.
        for role in (Role.PROJECT_ID, Role.PROJECT_NAME, Role.COST, Role.VOTER, Role.COUNT):
            rivals = [column for column in table.part.columns if column.role is role]
            if any(column.by_user for column in rivals):
                for column in rivals:
                    column.role = column.role if column.by_user else Role.IGNORE

    def note(self, table: Table, text: str, kind: str) -> None:
        self.plan.notices.add(text, kind=kind, table=table.name)

    def ask(self, text: str, *choices: Choice, open_to_totals: bool = True) -> None:
        """Add a question that must be answered. Until then, the plan follows the first choice."""
        self.plan.questions.append(Question(text, choices, open_to_totals=open_to_totals))

    def guess(self, text: str, taken: Choice, *others: Choice) -> None:
        """Record a guess that the user may overrule. List the likeliest alternative first."""
        self.plan.questions.append(Question(text, (taken, *others), optional=True))
        self.plan.notices.add(text, flag=others[0].command)

    def column_flag(self, table: Table, name: str, role: Role, values: str | None = None) -> Flag:
        """Return the flag that gives a column a role. It names the table too, if need be."""
        shared = any(
            matching({name: ""}, [column.name for column in other.part.columns])
            or name.startswith("column ")  # every table's columns answer to their numbers
            for other in self.tables
            if other is not table
        )
        word = role.word if values is None else f"{role.word}:{values}"
        return "column", f"{table.name}:{name}" if shared else name, word

    def as_role(self, label: str, table: Table, column: int, role: Role) -> Choice:
        """Return an answer to a question that, if chosen, gives the column this role."""
        return self.as_roles(label, table, {column: role})

    def as_roles(self, label: str, table: Table, roles: Mapping[int, Role]) -> Choice:
        flags = (self.column_flag(table, table.title(c), role) for c, role in roles.items())
        return Choice(label, tuple(flags))

    def counting_only(self, label: str, table: Table, column: int, cells: Iterable[str]) -> Choice:
        """Return an answer by which only the rows with these cells in the column count."""
        flag = self.column_flag(table, table.title(column), Role.STATUS, status_values(cells))
        return Choice(label, (flag,))


def names_of(table: Table) -> list[str]:
    """Return the names by which the user may refer to the table, the most specific last."""
    return list(filter(None, (table.sheet.file, table.sheet.title, table.name)))


def put_aside(table: Table, why: str) -> None:
    """Mark the whole table as not used, with the reason to show the user."""
    table.part.use, table.part.evidence = Use.IGNORE, why
    for column in table.part.columns:
        if not column.by_user and column.role is not Role.PERSONAL:
            column.role, column.evidence = Role.IGNORE, ""
