"""SurveyMonkey: the questions, with a second header row that lists the options."""

from __future__ import annotations

import re
from itertools import takewhile

from mpb_dash.formats.files.sheet import Sheet, filled
from mpb_dash.formats.plan import Role, Use
from mpb_dash.formats.shapes.headers import (
    BY_PLATFORM,
    add_header_row,
    find_table,
    give_roles,
    opening,
    recognised,
)
from mpb_dash.formats.table import Table


def offer(sheet: Sheet) -> list[Table]:
    table = recognised(sheet, "respondent id", "collector id") or _translated(sheet)
    if table is None:
        return []
    table.part.use = Use.BALLOTS
    give_roles(table, {Role.VOTER: "respondent id", Role.IGNORE: "collector id|custom data.*"})
    remarks = takewhile(lambda row: len(filled(table.rows[row])) == 1, range(len(table)))
    table.skip(remarks, "a remark")
    if len(table) and not table.rows[0][table.having(Role.VOTER)[0]].strip():
        add_header_row(table)
    return [table]


def _translated(sheet: Sheet) -> Table | None:
    """Recognise the export in any language: rows open with two long numbers and two dates."""
    head = opening(sheet, 5)
    if head is None or len(head) < 2 or filled(head.rows[0][:4]):
        return None
    if not all(re.fullmatch(r"\d{9,},\d{8,},.+:.+,.+:.+", ",".join(r[:4])) for r in head.rows[1:]):
        return None
    table = find_table(sheet, 0)
    table.take([0], Role.VOTER, BY_PLATFORM)
    table.take([1, 2, 3], Role.IGNORE, BY_PLATFORM)
    return table
