"""LimeSurvey, with full questions or codes as headers. An unfinished response has no date."""

from __future__ import annotations

from mpb_dash.formats.cells.vocabulary import tick_value
from mpb_dash.formats.files.sheet import Sheet
from mpb_dash.formats.plan import Role, Use
from mpb_dash.formats.shapes.general.validity import set_aside
from mpb_dash.formats.shapes.headers import give_roles, recognised
from mpb_dash.formats.table import Table


def offer(sheet: Sheet) -> list[Table]:
    table = recognised(sheet, "date submitted", "last page") or recognised(
        sheet, "submitdate", "lastpage"
    )
    if table is None:
        return []
    table.part.use = Use.BALLOTS
    set_aside(table, "date submitted|submitdate", lambda cell: tick_value(cell) == 0)
    give_roles(table, {Role.VOTER: "(?:response )?id", Role.IGNORE: "last ?page|seed"})
    return [table]
