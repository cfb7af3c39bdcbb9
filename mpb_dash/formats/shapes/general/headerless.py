"""Ballots with no header, such as Consul's scanned paper ballots: a line of ids for each."""

from __future__ import annotations

import re

from mpb_dash.formats.cells import vocabulary as words
from mpb_dash.formats.cells.names import ProjectIndex
from mpb_dash.formats.cells.vocabulary import tick_value
from mpb_dash.formats.files.sheet import filled, trimmed
from mpb_dash.formats.plan import HEADER_ROW, Costs, Role
from mpb_dash.formats.shapes import thresholds
from mpb_dash.formats.shapes.general import matrix
from mpb_dash.formats.shapes.headers import has_digit
from mpb_dash.formats.shapes.planner import Planner
from mpb_dash.formats.table import SAMPLED, Table, columns_named
from mpb_dash.text import one_line


def raise_header(table: Table, planner: Planner) -> None:
    """Move the header up if a ballot with a known word, such as "female", was taken for it."""
    part, index, rows = table.part, planner.index, table.sheet.rows
    if len(part.header_rows) != 1 or part.platform:
        return
    for at in range(part.start, part.header_rows[0]):
        above = trimmed(rows[at])
        if at in part.skipped or len(above) < len(table.header) or len(filled(above)) < 2:
            continue
        under = [
            tick_value(cell)
            for name, cell in zip(above, table.header, strict=False)
            if tick_value(name) is None and index.understands(name.strip())
        ]
        over_ticks = len(under) > 1 and None not in under and any(under)
        if over_ticks or (_header_is_ballot(table, index) and not matrix.has_ticks(table, index)):
            part.header_rows, part.columns = (at,), columns_named(map(one_line, above))
            table.cut()
            return planner.correct(table)


def mend_header(table: Table, planner: Planner) -> None:
    """Treat the table as having no header if its first row is really a ballot."""
    part, index, rows = table.part, planner.index, table.sheet.rows
    part.costs = Costs.COLUMN
    if len(part.header_rows) != 1 or any(
        words.names_a_column(name) and name not in table.sample(column)
        for column, name in enumerate(table.header)
    ):
        return
    start = part.header_rows[0]
    while start > part.start and any(map(index.understands, rows[start - 1])):
        start -= 1
    head = [trimmed(row) for row in rows[start : start + SAMPLED]]
    numbered = len(head) > 2 and all(row[0] == str(n) for n, row in enumerate(head, 1))
    lines = _are_lines_of_projects([row[numbered:] for row in head], index)
    is_ballot = _header_is_ballot(table, index)
    if not lines and (not is_ballot or (len(table) and matrix.has_ticks(table, index))):
        return
    _require_one_a_line(table, head, index)
    if not len(table) and matrix.has_ticks(table, index):
        return
    if start == part.start:
        part.facts.pop("description", None)
    part.start, part.header_rows = start, ()
    part.columns = columns_named([""] * max(len(trimmed(row)) for row in rows[start : part.stop]))
    table.cut()
    planner.correct(table)
    if lines:
        table.take(table.free[numbered:], Role.CHOICES, "Each line lists projects")
    planner.note(
        table,
        f"{table.name} has no header, so its first row was read as a ballot.",
        kind="no header",
    )


def skip_column_codes(table: Table, planner: Planner) -> None:
    """Skip a first row of codes such as "user_id", if one stands over a column of numbers."""
    first = table.rows[0] if len(table) > 2 and table.part.header_rows else []
    is_code = re.compile(r"[a-z][\w.-]+").fullmatch
    if not all(map(is_code, first)) or not re.search("[_-]", "".join(first)):
        return
    if any(tick_value(cell) is not None or planner.index.understands(cell) for cell in first):
        return
    for column, cell in enumerate(first[: len(table.header)]):
        if not has_digit(cell) and all(has_digit(row[column]) for row in table.sampled[1:]):
            return table.skip([0], HEADER_ROW)


def _header_is_ballot(table: Table, index: ProjectIndex) -> bool:
    return any(
        index.understands(cell) and (not len(table) or any(map(index.understands, table.sample(c))))
        for c, cell in enumerate(table.header)
    )


def _are_lines_of_projects(rows: list[list[str]], index: ProjectIndex) -> bool:
    """Whether the rows are lists of projects of varying length, and not ticks or ranks."""
    whole = [
        row
        for row in rows
        if all(index.understands(cell.strip()) for cell in row) and len(set(row)) == len(row)
    ]
    return (
        len(set(map(len, rows))) > 1
        and len(whole) >= thresholds.NUMBERS_NAME_PROJECTS * len(rows)
        and len({cell for row in rows[1:] for cell in row}) > 1
        and not _are_ranks(rows)
    )


def _are_ranks(rows: list[list[str]]) -> bool:
    return all(set(row) == {str(n + 1) for n in range(len(row))} for row in rows[1:])


def _require_one_a_line(table: Table, rows: list[list[str]], index: ProjectIndex) -> None:
    """Refuse lines that hold several ballots, such as Consul's `1,2;3,4`."""
    cells = [filled(row) for row in rows]
    nested = any(
        len(row) > 1
        and all(map(index.understands, row))
        and any(len(index.all(cell)) > 1 for cell in row)
        for row in cells
    )
    if nested and (len(rows) == 1 or len(set(map(len, rows))) > 1):
        raise table.header_error(
            "there is no header, and a line seems to hold several ballots. "
            "Put each ballot on a line of its own."
        )
