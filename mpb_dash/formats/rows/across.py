"""Transposes a table that has a row for each project, with its voters beside it."""

from __future__ import annotations

import re
from collections import defaultdict
from dataclasses import replace

from mpb_dash.election.receipt import Notices
from mpb_dash.formats.cells.vocabulary import tick_value
from mpb_dash.formats.plan import Part, Role, Use
from mpb_dash.formats.rows.formulas import require_values
from mpb_dash.formats.table import Table, columns_named
from mpb_dash.text import quoted


def voters_of_projects(table: Table) -> Table:
    """Return a table with a row for each voter, from voters' tick columns or lists of voters."""
    require_values(table, (Role.VOTER_TICKS, Role.VOTER_LIST), Notices())
    label = table.first(Role.PROJECT_ID, Role.CHOICES)
    ids = [str(row + 1) for row in range(len(table))] if label is None else table.column(label)
    ticks: dict[str, list[str]] = {}
    for column in table.having(Role.VOTER_TICKS):
        ticks[table.title(column)] = cells = table.column(column)
        for row, cell in enumerate(cells):
            if tick_value(cell) is None:
                raise table.error(
                    row,
                    column,
                    f"{quoted(cell)} is not a tick. Use x or 1 for yes, and leave it blank for no.",
                )
    chosen: dict[str, list[str]] = defaultdict(list)
    for column in table.having(Role.VOTER_LIST):
        for project, cell in zip(ids, table.column(column), strict=True):
            for voter in re.findall(r"[^\s,;|\[\]\"']+", cell):
                chosen[voter].append(project)
    if chosen:
        header, role = ["vote"], Role.CHOICES
        rows = [[voter, "\n".join(projects)] for voter, projects in chosen.items()]
    else:
        header, role, rows = ids, Role.TICK, [[voter, *cells] for voter, cells in ticks.items()]
    sheet = replace(
        table.sheet,
        rows=rows,
        lines=[table.sheet.lines[table.part.first_row - 1]] * len(rows),
        has_uncomputed=False,
    )
    turned = Table(
        sheet,
        Part(table.name, 0, (), len(rows), columns_named(["voter", *header]), use=Use.BALLOTS),
    )
    turned.part.numbers = table.part.numbers
    turned.take([0], Role.VOTER, "")
    turned.take(turned.free, role, "")
    return turned
