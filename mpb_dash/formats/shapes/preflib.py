"""PrefLib: ballots that sort alternatives into categories (.cat), or rank them (.soc, .soi)."""

from __future__ import annotations

from mpb_dash.election.marks import RANKED
from mpb_dash.formats.cells.vocabulary import key, tick_value
from mpb_dash.formats.files.sheet import Sheet
from mpb_dash.formats.plan import Part, Role, Use
from mpb_dash.formats.shapes.headers import BY_PLATFORM
from mpb_dash.formats.table import Table, columns_named


def offer(sheet: Sheet) -> list[Table]:
    if sheet.delimiter != ":":
        return []
    remarks = {row[0][2:]: row[1] for row in sheet.rows if row[0].startswith("#")}
    ballots = [row for row in sheet.rows if not row[0].startswith("#")]
    ranked = remarks.get("DATA TYPE", "cat").lower() != "cat"
    names = [
        f"rank {n}" if ranked else remarks.get(f"CATEGORY NAME {n}") or f"category {n}"
        for n in range(1, max(map(len, ballots), default=2))
    ]
    part = Part(sheet.source, 0, (), len(sheet.rows), columns_named(["voters", *names]))
    part.skipped = {at: "a remark" for at, row in enumerate(sheet.rows) if row[0].startswith("#")}
    part.use, part.kind = Use.BALLOTS, RANKED if ranked else ""
    part.aliases = {
        name.rpartition(" ")[2]: value
        for name, value in remarks.items()
        if name.startswith("ALTERNATIVE NAME")
    }
    if remarks.get("TITLE"):
        part.facts["description"] = remarks["TITLE"], sheet.source
    table = Table(sheet, part)
    table.take([0], Role.COUNT, BY_PLATFORM)
    # Categories come best first.
    yes = [
        c
        for c in table.free
        if ranked or (key(names[c - 1]).isalpha() and tick_value(names[c - 1]))
    ]
    table.take(
        yes or table.free[:1], Role.CHOICES, "The best category" if not ranked else BY_PLATFORM
    )
    table.take(table.free, Role.IGNORE, "A lower category")
    return [table]
