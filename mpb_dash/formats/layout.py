"""Finding the table in a spreadsheet, among titles, remarks and a budget row."""

from __future__ import annotations

from collections import Counter

from mpb_dash.formats.cells import vocabulary as words
from mpb_dash.formats.cells.amounts import written
from mpb_dash.formats.cells.vocabulary import key, tick_value
from mpb_dash.formats.table import Sheet, Table, filled, trimmed

ROWS_ABOVE_HEADER = 20


def take_budget(sheet: Sheet) -> tuple[str, str] | None:
    """Remove a row such as `Budget,26000` or `Budget: 26000`, and give its amount and place."""
    for index, row in enumerate(sheet.rows[:2100]):
        cells = filled(row)
        cells = cells[0].split(":", 1) if len(cells) == 1 else cells
        cells = cells[::-1] if cells and written(cells[0]) else cells
        if len(cells) == 2 and words.BUDGET.fullmatch(key(cells[0])) and written(cells[1]):
            del sheet.rows[index]
            return cells[1].strip(), sheet.place(sheet.lines.pop(index))
    return None


def find_table(sheet: Sheet) -> Table:
    """Without the titles and remarks above it."""
    start = _header_row(sheet)
    if (
        sheet.delimiter is None
    ):  # a worksheet's cells cannot have slipped, so unnamed columns are real
        width = max(map(len, sheet.rows[start:]))
        header = sheet.rows[start]
        sheet.rows[start] = header + [f"column {n + 1}" for n in range(len(header), width)]
    table = Table.of(sheet.part(start))
    table.drop(
        [index for index, row in enumerate(table.body.rows) if _is_clutter(row, sheet.rows[start])]
    )
    return table


def _header_row(sheet: Sheet) -> int:
    """The first full row with known words, or else any row with some, or the first full one."""
    head = sheet.rows[:ROWS_ABOVE_HEADER]
    usual = Counter(len(trimmed(row)) for row in sheet.rows[:200]).most_common(1)[0][0]
    wide = [index for index, row in enumerate(head) if len(filled(row)) > 1]
    full = [index for index in wide if len(trimmed(head[index])) >= usual]
    nearby = [index for index in wide if index < next(iter(full), 0) + 4]
    known = {
        i: sum(words.names_a_column(c) and tick_value(c) is None for c in head[i]) for i in nearby
    }
    named = [index for index in nearby if known[index]]
    # A remark such as "Date,2026-03-01" is as wide as a two-column header, with fewer known words.
    if named and named[0] in full and known[named[0]] == 1 and usual == 2:
        return max(named, key=known.__getitem__)
    return next(iter([index for index in named if index in full] or named[::-1] or full), 0)


def _is_clutter(row: list[str], header: list[str]) -> bool:
    """A comment, or the header again where two exports were pasted together."""
    if row[0].startswith("# "):
        return len(filled(row)) == 1
    return (
        row[0] == header[0]
        and trimmed(row) == trimmed(header)
        and any(map(words.names_a_column, header))
    )
