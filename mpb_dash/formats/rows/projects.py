"""Reads the projects, their costs and the budget from the table that lists them."""

from __future__ import annotations

import re
from dataclasses import dataclass
from decimal import Decimal

from mpb_dash.election import MOST_PROJECTS, WITHDRAWN_COST, Project
from mpb_dash.election.receipt import Notices
from mpb_dash.errors import ElectionError
from mpb_dash.formats.cells import vocabulary as words
from mpb_dash.formats.cells.amounts import (
    Written,
    checked,
    currency_named,
    read_amounts,
    typed_amount,
    written,
)
from mpb_dash.formats.cells.names import ProjectIndex, plain_id
from mpb_dash.formats.cells.vocabulary import key, tick_value
from mpb_dash.formats.files.sheet import UNCOMPUTED
from mpb_dash.formats.options import Options
from mpb_dash.formats.plan import Costs, Role, Use
from mpb_dash.formats.rows.formulas import UncomputedFormula, require_values
from mpb_dash.formats.table import Table
from mpb_dash.text import one_line, quoted, shell_quoted, tidy

PRICED_NAME = re.compile(r"(.+?) ?\(([^()]{1,40})\)", re.DOTALL)
_LOWER_CASE = ("selected", "category", "withdrawn", "votes", "score", "latitude", "longitude")


@dataclass(frozen=True)
class RawProject:
    """A project before its cost is read."""

    id: str
    name: str
    cost: str
    place: str  # of the cost
    extra: dict[str, str]


@dataclass(frozen=True)
class Priced:
    """The projects with their costs read, and the budget and currency that go with them."""

    projects: tuple[Project, ...]
    budget: Decimal | None
    currency: str
    budget_replaced: bool


def project_index(table: Table) -> ProjectIndex:
    """Build the index by which ballots' ids and names are matched to this table's projects."""
    id_column, name_column = table.first(Role.PROJECT_ID), table.first(Role.PROJECT_NAME)
    if table.part.native and id_column is not None and not table.overlong_rows():
        ids = list(map(plain_id, table.column(id_column)))  # `read_projects` will check them
        return ProjectIndex(ids, ids if name_column is None else table.column(name_column))
    raw = _raw_projects(Table(table.sheet, table.part), Notices())
    ids = [project.id for project in raw]
    stored = [table.sheet.stored.get(project_id, "") for project_id in ids]
    return ProjectIndex(ids, [project.name for project in raw], stored)


def read_projects(
    table: Table, budget: tuple[str, str] | None, options: Options, notices: Notices
) -> Priced:
    """Read the projects. `budget` is the file's (text, place), and `options.budget` beats it."""
    raw = _raw_projects(table, notices)
    costs = [(checked(project.cost, "cost", project.place), project.place) for project in raw]
    for column in table.having(Role.BUDGET) if budget is None and len(table) else ():
        budget = table.sample(column)[0] if table.sample(column) else "", table.place(0, column)
    stated, replaced = None, False
    if options.budget is not None:
        typed = typed_amount(options.budget, "budget", options.decimal_mark)
        stated = Written("", dict.fromkeys(".,", typed), ""), "The budget"
        own = written(budget[0]) if budget else None
        replaced = own is not None and typed not in own.values.values()
    elif budget and budget[0] == UNCOMPUTED:
        raise UncomputedFormula.at(budget[1])
    elif budget and budget[0]:
        stated = checked(budget[0], "budget", budget[1]), budget[1]
    amounts = read_amounts(costs, stated, options.decimal_mark, notices)
    limit = amounts.pop() if stated else None
    projects = tuple(_project(one, cost, limit) for one, cost in zip(raw, amounts, strict=True))
    return Priced(projects, limit, _currency(table, [*costs, *filter(None, [stated])]), replaced)


def _currency(table: Table, amounts: list[tuple[Written, str]]) -> str:
    """Return the currency that the amounts or the cost header show, or "". A mix is an error."""
    signed = [(amount.currency, place) for amount, place in amounts if amount.currency]
    for currency, place in signed:
        if currency != signed[0][0]:
            raise ElectionError(
                f"{place}: this amount is not in {signed[0][0]} like the first. Use one currency."
            )
    signs = [currency for currency, _ in signed]
    for column in table.having(Role.COST):
        signs += filter(None, map(currency_named, re.split(r"[\s()\[\]_]+", table.header[column])))
    return next(iter(signs), "")


def _project(raw: RawProject, cost: Decimal, budget: Decimal | None) -> Project:
    extra = dict(raw.extra)
    # Pabulib marks withdrawal with a special cost. If the budget covers it, it is a real cost.
    withdrawn = cost == WITHDRAWN_COST and (budget is None or budget < cost)
    if mark := extra.pop("withdrawn", ""):
        withdrawn = bool(tick_value(mark))
    extra.pop("votes", None)
    return Project(raw.id, raw.name, cost, extra, withdrawn)


def _raw_projects(table: Table, notices: Notices) -> list[RawProject]:
    """Return the projects with their costs still as text, whatever the table's layout."""
    if table.part.costs is not Costs.COLUMN:
        found = _within_ballots(table)
    else:
        _check_header(table)
        require_values(table, (Role.PROJECT_ID, Role.PROJECT_NAME, Role.COST), notices)
        found = (
            _from_approval_rows(table)
            if table.part.use is Use.BALLOTS
            else _from_project_rows(table, notices)
        )
    if len(found) > MOST_PROJECTS:
        raise _too_many(table, len(found))
    if not found and not table.part.native:
        raise table.header_error("there are no projects under this header. Add a row for each.")
    return found


def _too_many(table: Table, count: int) -> ElectionError:
    return ElectionError(
        f"{table.name} has {count:,} projects, and the limit is {MOST_PROJECTS:,}. "
        "Split the election by district."
    )


def _check_header(table: Table) -> None:
    cost = table.first(Role.COST)
    if cost is None:
        raise table.header_error(
            "no column holds the costs. Name it “cost”, or choose it.", flags="--column NAME=cost"
        )
    if written(table.header[cost]):
        raise table.header_error("the header row is missing. Add one that says: id, name, cost.")
    if not table.having(Role.PROJECT_ID, Role.PROJECT_NAME):
        raise table.header_error(
            "no column names the projects. Name it “name”, or choose it.",
            flags="--column NAME=project-name",
        )


def _from_project_rows(table: Table, notices: Notices) -> list[RawProject]:
    if len(table) > MOST_PROJECTS:
        raise _too_many(table, len(table))
    _rejoin_names(table, notices)
    id_column, name_column = table.first(Role.PROJECT_ID), table.first(Role.PROJECT_NAME)
    cost, extras = table.having(Role.COST)[0], _extras(table)
    projects, seen = [], dict[str, int]()
    for index, row in enumerate(table.rows):
        name = "" if name_column is None else one_line(row[name_column])
        project_id = str(index + 1) if id_column is None else plain_id(row[id_column])
        if not project_id or (id_column is None and not name):
            lacks = "name" if id_column is None else "id" if name else "id or name"
            problem, flags = f"this project has no {lacks}. Give it one.", ""
            if not table.part.native:
                problem += " If this row is the budget or a total, call it “Budget” or “Total”."
                flags = f"--sheet {shell_quoted(f'{table.place(index)}=budget')}, or =ignore"
            raise table.error(index, id_column, problem, flags)
        if project_id in seen:
            raise table.error(
                index,
                id_column,
                f"the project id {quoted(project_id)} is already used on line "
                f"{table.line(seen[project_id])}. Give each project its own id.",
            )
        seen[project_id] = index
        extra = {title: cells[index] for title, cells in extras.items()}
        place = table.place(index, cost)
        amount = row[cost].strip()
        if table.part.cost_in_brackets and (parts := PRICED_NAME.fullmatch(amount)):
            amount = parts[2]
        projects.append(RawProject(project_id, name or project_id, amount, place, extra))
    return projects


def _extras(table: Table) -> dict[str, list[str]]:
    """Return the cells of the further columns that are kept with the projects, by column name."""
    extras = {}
    for column in table.having(Role.KEEP, Role.OFFLINE, Role.POOL):
        name = table.title(column)
        cells = ["" if cell == UNCOMPUTED else tidy(cell) for cell in table.column(column)]
        is_known = name.lower() in _LOWER_CASE and table.part.columns[column].role is not Role.POOL
        extras[name.lower() if is_known else name] = cells
    if "selected" in extras:  # Pabulib wants a number for every project
        marks = [tick_value(cell) for cell in extras["selected"]]
        if not any(extras["selected"]):
            del extras["selected"]
        elif None not in marks:
            extras["selected"] = list(map(str, marks))
    return extras


def _rejoin_names(table: Table, notices: Notices) -> None:
    """Rejoin project names that were split because they hold the delimiter without quotes."""
    column, mark = table.first(Role.PROJECT_NAME), table.sheet.delimiter or ""
    for index in table.overlong_rows():
        row = table.rows[index] = list(table.rows[index])
        end = (column or 0) + len(row) - len(table.header) + 1
        # A piece that is a number is more likely half of a cost such as 12,000.
        if column is None or any(map(written, row[column + 1 : end])):
            raise table.error(
                index,
                None,
                f"this row has {len(row)} cells, and the header has {len(table.header)}. "
                f"Put quotation marks around any name or cost that holds {quoted(mark)}.",
            )
        row[column:end] = [f"{mark} ".join(row[column:end])]
        notices.add(
            f"{table.place(index)}: the row had extra cells, so the name was read as "
            f"{quoted(row[column])}.",
            kind="split name",
            table=table.name,
        )


class _Collector:
    """Collects projects that are named on many rows, and checks that their costs agree."""

    def __init__(self, table: Table) -> None:
        self.table, self.found = table, dict[str, RawProject]()

    def add(self, row: int, column: int, name: str, cost: str, project_id: str = "") -> None:
        label = (project_id or name).casefold()
        if label not in self.found:
            if len(self.found) > MOST_PROJECTS:
                raise _too_many(self.table, len(self.found))
            project_id = project_id or str(len(self.found) + 1)
            place = self.table.place(row, column)
            self.found[label] = RawProject(
                project_id, one_line(name) or project_id, cost, place, {}
            )
        first = self.found[label]
        if cost and cost != first.cost and not _same_amount(cost, first.cost):
            raise self.table.error(
                row,
                column,
                f"{quoted(first.name)} has another cost at {first.place}. Make them agree.",
            )


def _same_amount(one: str, other: str) -> bool:
    first, second = written(one), written(other)
    return bool(first and second and set(first.values.values()) & set(second.values.values()))


def _from_approval_rows(table: Table) -> list[RawProject]:
    """Read the projects from a table with a row for each approval, which repeats the costs."""
    projects, cost = _Collector(table), table.having(Role.COST)[0]
    ids, names = (
        [""] * len(table) if column is None else table.column(column)
        for column in (table.first(Role.PROJECT_ID), table.first(Role.PROJECT_NAME))
    )
    rows = list(zip(ids, names, table.column(cost), strict=True))
    firsts = {row: index for index, row in reversed(list(enumerate(rows)))}
    for (project_id, name, amount), index in sorted(firsts.items(), key=lambda pair: pair[1]):
        if (project_id or name) and not words.TOTAL.fullmatch(key(project_id or name)):
            projects.add(index, cost, name, amount, plain_id(project_id))
    return list(projects.found.values())


def _within_ballots(table: Table) -> list[RawProject]:
    """Read projects whose costs are in the ballots: in a cost row, as ticks, or beside names."""
    part, projects = table.part, _Collector(table)
    if part.cost_row is not None:
        row, line = table.sheet.rows[part.cost_row], table.sheet.lines[part.cost_row]
        cells = dict(enumerate(map(str.strip, row)))
        raw = [
            RawProject(str(n), table.header[c], cells.get(c, ""), table.sheet.place(line, c), {})
            for n, c in enumerate(table.having(Role.TICK), 1)
        ]
        for project in raw:
            if project.cost == UNCOMPUTED:
                raise UncomputedFormula.at(project.place)
        return raw
    for column in table.having(Role.TICK):
        amounts = [(row, cell) for row, cell in enumerate(table.column(column)) if tick_value(cell)]
        if not amounts:
            raise table.header_error(
                f"nobody chose {quoted(table.header[column])}, so this file does not give its "
                "cost. Add a file of the projects and their costs.",
                column,
            )
        for row_number, amount in amounts:
            projects.add(row_number, column, table.header[column], amount)
    for column in table.having(Role.CHOICES):
        seen = {""}
        for row_number, cell in enumerate(table.column(column)):
            if cell not in seen:
                seen.add(cell)
                if parts := PRICED_NAME.fullmatch(cell[:2000]):
                    projects.add(row_number, column, parts[1], parts[2])
    return list(projects.found.values())
