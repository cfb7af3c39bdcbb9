"""LimeSurvey, with full questions or codes as headers. An unfinished response has no date."""

from __future__ import annotations

import re

from mpb_dash.formats.cells.vocabulary import tick_value
from mpb_dash.formats.files.sheet import Sheet
from mpb_dash.formats.plan import Role, Use
from mpb_dash.formats.shapes.general.validity import set_aside
from mpb_dash.formats.shapes.headers import (
    BY_PLATFORM,
    find_table,
    give_roles,
    holds,
    opening,
    recognised,
)
from mpb_dash.formats.table import Table

_OPENING = (r"\d+", r"[\d./-]{8,10}[ T][\d:]+", r"-?\d{1,2}", r"[a-z]{2}(?:-\w+)*", r"\d{5,}")


def offer(sheet: Sheet) -> list[Table]:
    table = recognised(sheet, "date submitted", "last page") or recognised(
        sheet, "submitdate", "lastpage"
    )
    if table is None:
        return _translated(sheet)
    table.part.use = Use.BALLOTS
    set_aside(table, "date submitted|submitdate", lambda cell: tick_value(cell) == 0)
    give_roles(table, {Role.VOTER: "(?:response )?id", Role.IGNORE: "last ?page|seed"})
    return [table]


def _translated(sheet: Sheet) -> list[Table]:
    """Recognise the export in any language by its first cells: id, date, page, language, seed."""
    head = opening(sheet, len(_OPENING) + 1)
    if head is None or not all(holds(head, c, cells) for c, cells in enumerate(_OPENING)):
        return []
    table = find_table(sheet, 0)
    table.part.use = Use.BALLOTS
    table.take([0], Role.VOTER, BY_PLATFORM)
    set_aside(table, re.escape(table.key(1)), lambda cell: not cell)
    table.take([2, 4], Role.IGNORE, BY_PLATFORM)
    return [table]
