"""Qualtrics: codes, then questions, and in CSV a third header row. Previews are not ballots."""

from __future__ import annotations

from mpb_dash.formats.cells.vocabulary import key, tick_value, words
from mpb_dash.formats.files.sheet import Sheet
from mpb_dash.formats.plan import HEADER_ROW, Role, Use
from mpb_dash.formats.shapes.general.validity import set_aside
from mpb_dash.formats.shapes.headers import add_header_row, give_roles, recognised
from mpb_dash.formats.table import Table

# As words, and as the numeric export's codes.
_NOT_A_RESPONSE = words("preview|test|spam")
_CODES = {"1", "2", "8", "9", "12", "17"}


def offer(sheet: Sheet) -> list[Table]:
    table = recognised(sheet, "response id", "recorded date") or recognised(
        sheet, "response id", "start date", "finished"
    )
    if table is None:
        return []
    table.part.use = Use.BALLOTS
    set_aside(table, "finished", lambda cell: tick_value(cell) == 0)
    set_aside(
        table,
        "status|response type",
        lambda cell: cell in _CODES or bool(_NOT_A_RESPONSE.search(cell)),
    )
    # The status is translated, and the channel is not.
    set_aside(table, "distribution channel", lambda cell: cell in ("preview", "test"))
    give_roles(
        table,
        {
            Role.VOTER: "response id",
            Role.PERSONAL: "recipient.*|ip ?address|external.*|location.*",
            Role.IGNORE: "progress|duration|.* do(?: \\d+)?",
        },
    )
    voter = table.having(Role.VOTER)[0]
    first, *later = [row[voter] for row in table.rows[:3]] or [""]
    # The questions' row is in the survey's language. Every response's id begins with R_.
    translated = not first.startswith(("R_", "{")) and any(c.startswith(("R_", "{")) for c in later)
    if key(first) == "response id" or translated:
        add_header_row(table)
    if len(table) and "ImportId" in table.rows[0][voter]:
        table.skip([0], HEADER_ROW)
    return [table]
