"""The receipt: what became of every table, row and column."""

from __future__ import annotations

from collections import defaultdict

import numpy as np

from mpb_dash.election.receipt import Entry, Notices, Receipt
from mpb_dash.formats.plan import Role, Use
from mpb_dash.formats.rows.source import Source
from mpb_dash.formats.table import Table
from mpb_dash.text import counted, listed, quoted


def receipt_for(
    tables: list[Table], sources: dict[str, Source], listing: Table, notices: Notices
) -> Receipt:
    """Return an entry for each table, and add notices about unused tables and hidden rows."""
    for table in tables:
        part, sheet = table.part, table.sheet
        if part.use is Use.IGNORE and not (part.by_user or part.platform or part.guessed):
            notices.recap(f"{table.name} was not used. {part.evidence}.")
        elif part.use is not Use.IGNORE and sheet.hidden_lines:
            notices.add(
                f"{table.name} has {counted(len(sheet.hidden_lines), 'hidden row')}, read like the "
                f"others: {_lines(sheet.hidden_lines)}. Delete any that should not count.",
                kind="hidden rows",
                table=table.name,
            )
    return tuple(_entry(table, sources.get(table.name), table is listing) for table in tables)


def _entry(table: Table, source: Source | None, gives_projects: bool) -> Entry:
    part, lines = table.part, table.sheet.lines
    rows = part.stop - part.start - len(part.header_rows)
    if part.use is Use.IGNORE:
        every_row = _uncapitalised(part.evidence), rows, ""
        return Entry(table.name, "Not used", rows, (every_row,) if rows else ())
    aside: dict[str, list[int]] = defaultdict(list)
    for at in range(part.start, min(part.header_rows, default=0)):
        if at not in part.skipped:
            aside["a title or remark"].append(lines[at])
    for at, what in sorted(part.skipped.items()):
        aside[what].append(lines[at])
    taken_for = "Projects" if gives_projects else "Facts about the election"
    if source:
        ballots = f"ballots of {counted(source.voters_counted, 'voter')}"
        taken_for = f"Projects, and {ballots}" if gives_projects else ballots.capitalize()
        if part.use is Use.BALLOTS and not table.having(Role.VOTER_TICKS):
            aside |= source.set_aside
            for row in np.flatnonzero(source.empty).tolist():
                aside["an empty ballot"] += [source.lines[row]] * source.rows_each[row]
    columns: dict[tuple[str, str], list[str]] = defaultdict(list)
    for column in part.columns:
        columns[column.role.label if column.role else "", column.evidence].append(
            quoted(column.name)
        )
    return Entry(
        table.name,
        f"{taken_for} ({part.platform})" if part.platform else taken_for,
        rows,
        tuple((why, len(own), _lines(own)) for why, own in aside.items() if own),
        tuple((listed(names, 12), *reason) for reason, names in columns.items()),
        has_ballots=source is not None,
    )


def _uncapitalised(sentence: str) -> str:
    return sentence[:1].lower() + sentence[1:]


def _lines(lines: list[int]) -> str:
    distinct = list(map(str, dict.fromkeys(lines)))
    return f"{'lines' if len(distinct) > 1 else 'line'} {listed(distinct, 6)}"
