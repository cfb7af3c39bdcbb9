"""Typeform. An option has its own column, and its name stands in place of a tick."""

from __future__ import annotations

from mpb_dash.formats.files.sheet import Sheet
from mpb_dash.formats.plan import Role, Use
from mpb_dash.formats.shapes.general.validity import set_aside
from mpb_dash.formats.shapes.headers import give_roles, recognised
from mpb_dash.formats.table import Table


def offer(sheet: Sheet) -> list[Table]:
    table = recognised(sheet, "#", "network id")
    if table is None:
        return []
    table.part.use = Use.BALLOTS
    set_aside(table, "response type", lambda cell: cell not in ("", "completed"))
    give_roles(table, {Role.VOTER: "#", Role.PERSONAL: "network id"})
    return [table]
