"""Columns that do not change the count: kept to compare groups, dropped as personal, or unused."""

from __future__ import annotations

import re

from mpb_dash.formats.cells import vocabulary as words
from mpb_dash.formats.plan import Role, Use
from mpb_dash.formats.shapes.planner import Planner
from mpb_dash.formats.table import Table


def holds_addresses(table: Table, column: int) -> bool:
    return any("@" in cell and words.EMAIL.search(cell) for cell in table.distinct(column))


def is_personal(table: Table, column: int) -> bool:
    """Whether the column could identify a voter: "name" could, and "district name" could not."""
    name = table.key(column)
    by_header = words.PERSONAL.search(name) and not (
        words.GROUP.search(name) and not re.search("mail|address|your name|full name", name)
    )
    return bool(by_header) or holds_addresses(table, column)


def sort_voter_columns(table: Table, planner: Planner) -> None:
    """Give each remaining column a role: personal, kept for comparing groups, or unused."""
    for column in table.free:
        name, cells = table.key(column), table.sample(column)
        repeats = cells and 2 * len(set(cells)) <= len(cells) and max(map(len, cells)) <= 60
        if is_personal(table, column):
            table.take([column], Role.PERSONAL, "It could identify a voter")
        elif words.GROUP.search(name) and not name.startswith(("why", "comment")):
            table.take([column], Role.KEEP, "Its header names a group")
        elif repeats and not words.TIME.search(name) and not words.TOTAL.fullmatch(name):
            table.take([column], Role.KEEP, "Its values repeat")
        else:
            table.take([column], Role.IGNORE, "It holds no choices and no groups")


def sort_project_columns(planner: Planner) -> None:
    """Give each remaining column of the projects a role: budget, personal, unused or kept."""
    table = planner.listing
    for column in table.free if table.part.use is Use.PROJECTS else ():
        name, cells = table.key(column), table.sample(column)
        if words.BUDGET.fullmatch(name) and len(set(cells)) == 1:
            table.take([column], Role.BUDGET, "Its header, and its one amount")
        elif holds_addresses(table, column):
            table.take([column], Role.PERSONAL, "It holds e-mail addresses")
        elif words.PROPOSER.search(name):
            table.take([column], Role.PERSONAL, "It says who proposed the project")
        elif not name and not cells:
            table.take([column], Role.IGNORE, "It is empty")
        else:
            table.take([column], Role.KEEP, "It describes the projects")
