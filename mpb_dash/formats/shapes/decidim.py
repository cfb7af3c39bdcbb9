"""Decidim's exports of budget projects, and of votes (which it calls orders)."""

from __future__ import annotations

from mpb_dash.formats.cells.vocabulary import tick_value
from mpb_dash.formats.files.sheet import Sheet
from mpb_dash.formats.plan import Role, Use
from mpb_dash.formats.shapes.general.validity import set_aside
from mpb_dash.formats.shapes.headers import give_roles, recognised
from mpb_dash.formats.table import Table

_FINISHED = "checked out at|(?:order |vote |is )?(?:finished|checked out)"


def offer(sheet: Sheet) -> list[Table]:
    for mark in ("checked out at", "order finished"):
        if table := recognised(sheet, mark):
            return [_votes(table)]
    for cost in ("budget amount", "budget"):
        if table := recognised(sheet, "id", "component id", cost):
            return [_projects(table, cost)]
    return []


def _projects(table: Table, cost: str) -> Table:
    table.part.use = Use.PROJECTS
    give_roles(
        table,
        {
            Role.PROJECT_ID: "id",
            Role.COST: cost,
            Role.TOTAL: "confirmed votes",
            Role.VOTER_LIST: "anonymized voters",
            Role.IGNORE: "(?:participatory space|component|related|taxonomies id|description|"
            "comments|created|updated|url).*",
        },
    )
    return table


def _votes(table: Table) -> Table:
    table.part.use = Use.BALLOTS
    set_aside(table, _FINISHED, lambda cell: tick_value(cell) == 0)
    give_roles(table, {Role.IGNORE: "(?:decidim )?(?:budgets )?budget id|component.*"})
    return table
