"""The Stanford platform's exports of individual approvals, knapsacks, tokens and rankings."""

from __future__ import annotations

from mpb_dash.formats.cells.vocabulary import key
from mpb_dash.formats.files.sheet import Sheet, trimmed
from mpb_dash.formats.plan import Costs, Role, Use
from mpb_dash.formats.shapes.headers import give_roles, recognised
from mpb_dash.formats.table import Table


def offer(sheet: Sheet) -> list[Table]:
    if table := recognised(sheet, "voter id", "voter stage"):
        _knapsacks(table)
    else:
        table = recognised(sheet, "voter id", "authentication id")
    if table is None:
        return []
    table.part.use = Use.BALLOTS
    give_roles(table, {Role.VOTER: "voter id", Role.IGNORE: "voter stage"})
    return [table]


def _knapsacks(table: Table) -> None:
    """Adjust a knapsack export, where a tick is an amount and rows may lack the stage column."""
    part = table.part
    if table.rows and key(table.rows[0][0]) == "allocation":
        table.skip([0], "the allocation")
    widths = {len(trimmed(table.sheet.rows[at])) for at in table.positions}
    if widths == {len(part.columns) - 1}:
        part.missing_column = 1
        table.cut()
    part.costs = Costs.AS_TICKS
