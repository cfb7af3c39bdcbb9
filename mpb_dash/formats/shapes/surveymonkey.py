"""SurveyMonkey: the questions, with a second header row that lists the options."""

from __future__ import annotations

from itertools import takewhile

from mpb_dash.formats.files.sheet import Sheet, filled
from mpb_dash.formats.plan import Role, Use
from mpb_dash.formats.shapes.headers import add_header_row, give_roles, recognised
from mpb_dash.formats.table import Table


def offer(sheet: Sheet) -> list[Table]:
    table = recognised(sheet, "respondent id", "collector id")
    if table is None:
        return []
    table.part.use = Use.BALLOTS
    give_roles(table, {Role.VOTER: "respondent id", Role.IGNORE: "collector id|custom data.*"})
    remarks = takewhile(lambda row: len(filled(table.rows[row])) == 1, range(len(table)))
    table.skip(remarks, "a remark")
    if len(table) and not table.rows[0][table.having(Role.VOTER)[0]].strip():
        add_header_row(table)
    return [table]
