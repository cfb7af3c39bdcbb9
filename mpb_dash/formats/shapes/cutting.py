"""Cutting the sheets into tables, with the user's corrections applied."""

from __future__ import annotations

import re

from mpb_dash.errors import ElectionError, choose
from mpb_dash.formats.files.sheet import Sheet
from mpb_dash.formats.options import USES, matching
from mpb_dash.formats.plan import Use
from mpb_dash.formats.shapes import PLATFORMS, pabulib
from mpb_dash.formats.shapes.headers import FROM_LINE, find_tables
from mpb_dash.formats.shapes.planner import Planner, names_of, put_aside
from mpb_dash.formats.table import Table, numbered
from mpb_dash.text import listed, quoted


def cut(files: list[list[Sheet]], planner: Planner) -> None:
    """Split each file's sheets into tables, add them to the plan, and apply corrections."""
    sheets = [sheet for own in files for sheet in own]
    for own in files:
        shown = [sheet for sheet in own if not sheet.hidden]
        tables = _on_platform("Pabulib", pabulib.offer(shown))
        taken = [table.sheet for table in tables]
        for sheet in own:
            if not any(sheet is other for other in taken):
                tables += _tables(sheet, planner)
        planner.tables += tables
    for table, name in zip(planner.tables, numbered(t.name for t in planner.tables), strict=True):
        part = table.part
        part.name = name
        part.sheet = next(at for at, sheet in enumerate(sheets) if sheet is table.sheet)
        planner.plan.parts.append(part)
        found = matching(planner.options.sheets, names_of(table))
        planner.used.update(found)
        word = planner.options.sheets[found[-1]].partition(":")[0] if found else ""
        use = choose(USES, word, "use for a sheet") if found else None
        planner.correct(table)
        if use is Use.POOL:
            use, part.says_pool = None, True
        part.by_user = use is not None
        if use is Use.IGNORE:
            put_aside(table, planner.options.evidence_for(found[-1], "You left it out"))
        elif use:
            part.use, part.evidence = use, planner.options.evidence_for(found[-1])
        elif table.sheet.hidden:
            put_aside(table, "It is hidden")
        elif not part.columns and part.use is None:
            part.use = Use.FACTS
    if any(table.part.by_user and table.part.use is Use.PROJECTS for table in planner.tables):
        for table in planner.tables:
            if table.part.use is Use.PROJECTS and not table.part.by_user:
                put_aside(table, "It is another list of projects")


def _tables(sheet: Sheet, planner: Planner) -> list[Table]:
    """Return the sheet's tables: as the user cuts it, as its platform does, or by its headers."""
    corrections = "\n".join([*planner.options.sheets, *planner.options.columns])
    lines = re.findall(rf"(?im)^{re.escape(sheet.source)}{FROM_LINE}(\d{{1,9}})", corrections)
    for name, offer in PLATFORMS.items() if not (sheet.hidden or lines) else ():
        if tables := offer(sheet):
            return _on_platform(name, tables)
    return find_tables(sheet, list(map(int, lines)))


def _on_platform(name: str, tables: list[Table]) -> list[Table]:
    for table in tables:
        table.part.platform = name
    return tables


def check_corrections(planner: Planner) -> None:
    """Raise ElectionError if one of the user's corrections names no column or sheet."""
    tables, options = planner.tables, planner.options
    if options.in_city:
        return
    for kind, given, names in (
        ("column", options.columns, [c.name for table in tables for c in table.part.columns]),
        ("sheet or file", options.sheets, [table.name for table in tables]),
    ):
        for name in given:
            if name not in planner.used:
                what = "project at" if re.search(r", (line|row) \d+$", name) else kind
                raise ElectionError(
                    f"There is no {what} {quoted(name)}. "
                    f"The files have {listed(map(quoted, dict.fromkeys(names)), 12)}."
                )
