"""A table of projects, to projects."""

from __future__ import annotations

import re
from dataclasses import dataclass
from decimal import Decimal

from mpb_dash.election import MOST_PROJECTS, WITHDRAWN_COST, Project
from mpb_dash.errors import ElectionError
from mpb_dash.formats.cells.amounts import Written, checked, currency_named, read_amounts, written
from mpb_dash.formats.cells.vocabulary import TOTAL, key, tick_value
from mpb_dash.formats.files.upload import Options, Role
from mpb_dash.formats.table import Table, filled
from mpb_dash.text import one_line, quoted, tidy

# Columns that the writer computes afresh.
DERIVED = ("votes", "withdrawn")


@dataclass(frozen=True)
class Priced:
    projects: tuple[Project, ...]
    budget: Decimal | None
    currency: str


def read_projects(
    table: Table,
    budget: tuple[str, str] | None,
    typed_budget: Decimal | None,
    options: Options,
    notices: list[str],
) -> Priced:
    """`budget` is the file's own, as text and place. A typed one takes its place."""
    cost = table.first(Role.COST)
    if cost is None:
        raise table.header_error(
            "no column holds the costs. Name it “cost”, or choose it in the preview."
        )
    if written(table.header[cost]):
        raise table.header_error("the header row is missing. Add one that says: id, name, cost.")
    _rejoin_names(table, notices)
    _drop_totals(table, cost, notices)
    if len(table) > MOST_PROJECTS:
        raise ElectionError(
            f"{table.name} has {len(table):,} projects, and the limit is {MOST_PROJECTS:,}. "
            "Split the election by district."
        )
    places = [table.place(row, cost) for row in range(len(table))]
    costs = [
        (checked(cell, "cost", place), place)
        for cell, place in zip(table.column(cost), places, strict=True)
    ]
    stated = None
    if typed_budget is not None:
        stated = Written("", dict.fromkeys(".,", typed_budget), ""), "The budget"
    elif budget:
        stated = checked(budget[0], "budget", budget[1]), budget[1]
    amounts = read_amounts(costs, stated, options.decimal_mark, notices)
    limit = amounts.pop() if stated else None
    signed = [
        (amount.currency, place)
        for amount, place in filter(None, [*costs, stated])
        if amount.currency
    ]
    for currency, place in signed:
        if currency != signed[0][0]:
            raise ElectionError(
                f"{place}: this amount is not in {signed[0][0]} like the first. Use one currency."
            )
    signs = [currency for currency, _ in signed]
    signs += filter(None, map(currency_named, re.split(r"[\s()\[\]_]+", table.header[cost])))
    return Priced(_projects(table, amounts, limit), limit, next(iter(signs), ""))


def _projects(table: Table, costs: list[Decimal], budget: Decimal | None) -> tuple[Project, ...]:
    id_column, name_column = table.first(Role.PROJECT_ID), table.first(Role.PROJECT_NAME)
    if id_column is None and name_column is None:
        raise table.header_error(
            "no column names the projects. Name it “name”, or choose it in the preview."
        )
    extras = {
        column: name.lower() if name.lower() in ("selected", "category", *DERIVED) else name
        for column, name in table.column_names(table.having(Role.KEEP)).items()
    }
    projects, seen = [], dict[str, int]()
    for index, (row, cost) in enumerate(zip(table.body.rows, costs, strict=True)):
        name = "" if name_column is None else one_line(row[name_column])
        # Commas separate the ids on a Pabulib ballot, so no id may hold one.
        project_id = (
            str(index + 1) if id_column is None else one_line(row[id_column].replace(",", " "))
        )
        project_id = re.sub(r"^([0-9]+)\.0$", r"\1", project_id)  # as pandas writes whole numbers
        if not project_id or (id_column is None and not name):
            raise table.error(index, id_column, "this project has no id or name. Give it one.")
        if project_id in seen:
            raise table.error(
                index,
                id_column,
                f"the project id {quoted(project_id)} is already used on line "
                f"{table.body.lines[seen[project_id]]}. Give each project its own id.",
            )
        seen[project_id] = index
        extra = {title: tidy(row[column]) for column, title in extras.items()}
        # Pabulib's mark is a real price in an election that could pay it.
        withdrawn = cost == WITHDRAWN_COST and (budget is None or budget < cost)
        if extra.get("withdrawn"):
            withdrawn = bool(tick_value(extra["withdrawn"]))
        extra = {title: value for title, value in extra.items() if title not in DERIVED}
        projects.append(Project(project_id, name or project_id, cost, extra, withdrawn))
    return tuple(projects)


def _rejoin_names(table: Table, notices: list[str]) -> None:
    """Mend names that hold the separator without quotes."""
    column, mark = table.first(Role.PROJECT_NAME), table.body.delimiter or ""
    for index in table.overlong_rows():
        row = table.body.rows[index]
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
        notices.append(
            f"{table.place(index)}: the row had extra cells, so the name was read as "
            f"{quoted(row[column])}."
        )


def _drop_totals(table: Table, cost: int, notices: list[str]) -> None:
    labels = table.having(Role.PROJECT_ID, Role.PROJECT_NAME)
    totals = []
    for index, row in enumerate(table.body.rows):
        names = filled([row[column] for column in labels])
        labelled = len(names) == 1 and TOTAL.fullmatch(key(names[0]))
        if labelled or (not names and index == len(table) - 1 and _is_sum(table, cost)):
            notices.append(f"{table.place(index)}: a row of totals was skipped.")
            totals.append(index)
    table.drop(totals)


def _is_sum(table: Table, cost: int) -> bool:
    values = [amount.value() for amount in map(written, table.column(cost)) if amount]
    return len(values) > 1 and sum(values[:-1]) == values[-1]
