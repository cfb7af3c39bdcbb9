"""One table that holds both projects and votes, taken apart into two."""

from __future__ import annotations

from dataclasses import replace

from mpb_dash.formats.cells import vocabulary as words
from mpb_dash.formats.cells.amounts import written
from mpb_dash.formats.cells.vocabulary import key, tick_value
from mpb_dash.formats.files.upload import Role
from mpb_dash.formats.roles import mostly_ticks
from mpb_dash.formats.table import Table
from mpb_dash.text import quoted


def take_cost_row(table: Table) -> Table | None:
    """Projects across the top with a row of costs, as Stanford's platform exports them."""
    voter = next((c for c, name in enumerate(table.header) if words.VOTER.fullmatch(key(name))), 0)
    for index in dict.fromkeys([0, len(table) - 1] if len(table) else []):
        row, line = table.body.rows[index], table.body.lines[index]
        labelled = words.COST.search(key(row[voter])) or words.BUDGET.fullmatch(key(row[voter]))
        columns = [
            column
            for column, name in enumerate(table.header)
            if column != voter
            and name
            and not words.TOTAL.fullmatch(key(name))
            # A column of ticks is a project even if its cost is missing, which is then reported.
            and (
                written(row[column])
                or (mostly_ticks(table, column) and not words.names_a_column(name))
            )
        ]
        amounts = [written(row[column]) for column in columns]
        priced = any(amount and (amount.currency or amount.value() > 1) for amount in amounts)
        if columns and (labelled or (not index and not row[voter].strip() and priced)):
            table.drop([index])
            body = replace(
                table.body,
                rows=[[table.header[c], row[c]] for c in columns],
                lines=[line] * len(columns),
            )
            return Table(
                table.name,
                ["name", "cost"],
                table.header_line,
                body,
                [Role.PROJECT_NAME, Role.COST],
            )
    return None


def votes_across(table: Table) -> Table:
    """Projects down the side and a column for each voter, turned to a row for each voter."""
    label = table.having(Role.PROJECT_ID)
    ids = table.column(label[0]) if label else [str(row + 1) for row in range(len(table))]
    rows = []
    for column in table.having(Role.VOTER_TICKS):
        cells = table.column(column)
        for row, cell in enumerate(cells):
            if tick_value(cell) is None:
                raise table.error(
                    row,
                    column,
                    f"{quoted(cell)} is not a tick. Use x or 1 for yes, and leave it blank for no.",
                )
        rows.append([table.header[column], *cells])
    body = replace(table.body, rows=rows, lines=[table.header_line] * len(rows))
    return Table(
        table.name, ["voter", *ids], table.header_line, body, [Role.VOTER, *[Role.TICK] * len(ids)]
    )


def split_approvals(table: Table) -> tuple[Table, Table]:
    """One row for each approval, which repeats the project's cost."""
    columns = table.having(Role.PROJECT_ID, Role.PROJECT_NAME, Role.COST)
    labels = [*table.having(Role.PROJECT_ID), *table.having(Role.PROJECT_NAME)]
    if not labels:
        raise table.header_error(
            "no column names the projects. Name it “project”, or choose it in the preview."
        )
    cost = table.having(Role.COST)[0]
    names, costs, firsts = table.column(labels[0]), table.column(cost), dict[str, int]()
    for row, name in enumerate(names):
        if not name or words.TOTAL.fullmatch(key(name)):
            continue
        first = firsts.setdefault(name.casefold(), row)
        if costs[row] and costs[row] != costs[first] and not _same_amount(costs[row], costs[first]):
            raise table.error(
                row,
                cost,
                f"{quoted(name)} has another cost on line {table.body.lines[first]}. Make them "
                "agree.",
            )
    body = replace(
        table.body,
        rows=[[table.body.rows[row][column] for column in columns] for row in firsts.values()],
        lines=[table.body.lines[row] for row in firsts.values()],
    )
    projects = Table(
        table.name,
        [table.header[c] for c in columns],
        table.header_line,
        body,
        [table.roles[c] for c in columns],
    )
    roles = [
        Role.CHOICES if column == labels[0] else role for column, role in enumerate(table.roles)
    ]
    return projects, replace(table, roles=roles)


def _same_amount(one: str, other: str) -> bool:
    first, second = written(one), written(other)
    return bool(first and second and set(first.values.values()) & set(second.values.values()))
