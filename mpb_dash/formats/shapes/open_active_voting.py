"""Reykjavik's Open Active Voting: a title, the area and its turnout, then titled tables."""

from __future__ import annotations

from mpb_dash.formats.files.sheet import Sheet, filled
from mpb_dash.formats.plan import Role, Use
from mpb_dash.formats.shapes.headers import BY_PLATFORM, section
from mpb_dash.formats.shapes.planner import put_aside
from mpb_dash.formats.table import Table

# How many filled cells each of its first rows has, which is the same in every language.
_OPENING = [1, 3, 3, 4, 4, 1]
_RESULTS = [Role.PROJECT_ID, Role.PROJECT_NAME, Role.TOTAL, Role.COST]
_BALLOTS = [Role.IGNORE, Role.IGNORE, Role.CHOICES]


def offer(sheet: Sheet) -> list[Table]:
    rows = [filled(row) for row in sheet.rows[: len(_OPENING) + 1]]
    if list(map(len, rows[:-1])) != _OPENING or not all(map(str.isdecimal, rows[4])):
        return []
    titles = [at for at, row in enumerate(sheet.rows) if len(filled(row)) == 1]
    tables = [
        section(sheet, f"{sheet.source}: {filled(sheet.rows[start])[0]}", start + 1, stop)
        for start, stop in zip(titles, [*titles[1:], len(sheet.rows)], strict=True)
        if start + 1 < stop
    ]
    if len(rows[-1]) == len(_BALLOTS):
        used, roles = tables[1], _BALLOTS
        used.part.use = Use.BALLOTS
        firsts = enumerate(used.column(2))
        used.skip([at for at, cell in firsts if cell[:1].isalpha()], "an invalid ballot")
    elif len(rows[-1]) == len(_RESULTS) and len(tables) > 2:
        used, roles = tables[2], _RESULTS  # the one before lists only the winners
        used.part.use = Use.PROJECTS
        used.skip([at for at, cell in enumerate(used.column(0)) if not cell], "totals")
        used.part.facts["budget"] = rows[2][2], sheet.place(sheet.lines[2], 2)
    else:
        raise tables[1].header_error(
            "these are Open Active Voting's encrypted ballots. Give its report of counted, "
            "unencrypted votes, with its voting results."
        )
    for column, role in enumerate(roles):
        used.take([column], role, BY_PLATFORM)
    for table in tables:
        if table is not used:
            put_aside(table, "It sums up the vote")
    return tables
