"""Finding a table in a sheet, among titles, remarks and a budget row."""

from __future__ import annotations

import re
from bisect import bisect_left
from collections import Counter
from collections.abc import Collection, Mapping
from dataclasses import replace
from itertools import pairwise, zip_longest

from mpb_dash.formats.cells import vocabulary as words
from mpb_dash.formats.cells.amounts import written
from mpb_dash.formats.cells.vocabulary import key, tick_value
from mpb_dash.formats.files.sheet import UNCOMPUTED, Sheet, filled, trimmed
from mpb_dash.formats.plan import BUDGET_ROW, Part, Role
from mpb_dash.formats.shapes.thresholds import ROWS_ABOVE_HEADER
from mpb_dash.formats.table import SAMPLED, Table, columns_named, joined_header
from mpb_dash.text import one_line

FROM_LINE = ", from line "  # in the name of a table that shares its sheet
BY_PLATFORM = "The platform's own column"


def section(sheet: Sheet, name: str, start: int, stop: int) -> Table:
    """Return the table in rows `start` to `stop`, of which the first is the header."""
    columns = columns_named(trimmed([one_line(cell) for cell in sheet.rows[start]]))
    return Table(sheet, Part(name, start, (start,), stop, columns))


def find_table(sheet: Sheet, header: int | None = None) -> Table:
    """Return the sheet as one table, finding its header (unless given), title and budget row."""
    part = Part(sheet.source, 0, (), len(sheet.rows))
    _take_budget(sheet, part)
    if len(part.skipped) == len(sheet.rows):
        return Table(sheet, part)
    header = _header_row(sheet, part) if header is None else header
    names = trimmed([one_line(cell) for cell in sheet.rows[header]])
    if sheet.delimiter is None:  # a worksheet's cells cannot slip, so unnamed columns are real
        names += [""] * (max(map(len, sheet.rows[header:])) - len(names))
    part.header_rows, part.columns = (header,), columns_named(names)
    above = [filled(row) for at, row in enumerate(sheet.rows[:header]) if at not in part.skipped]
    if above and len(above[0]) == 1:
        part.facts["description"] = one_line(above[0][0]).lstrip("# "), sheet.source
    first = sheet.rows[header]
    for at, row in enumerate(sheet.rows[header + 1 :], header + 1):
        if row[0].startswith("# ") and len(filled(row)) == 1:
            part.skipped[at] = "a remark"
        elif row[0] == first[0] and trimmed(row) == trimmed(first) and _is_known(first):
            part.skipped[at] = "the header again"  # where two exports were pasted together
    return Table(sheet, part)


def find_tables(sheet: Sheet, first_lines: Collection[int]) -> list[Table]:
    """Return the sheet's tables. One begins at each further header, and at `first_lines`."""
    whole = find_table(sheet)
    starts = {0, *_further_headers(whole), *(bisect_left(sheet.lines, n) for n in first_lines)}
    if starts == {0} and not first_lines:
        return [whole]
    tables = []
    for start, stop in pairwise(sorted({*starts, len(sheet.rows)})):
        own = replace(sheet, rows=sheet.rows[start:stop], lines=sheet.lines[start:stop])
        part = find_table(own).part
        part.name += f"{FROM_LINE}{own.lines[0]}"
        part.start, part.stop = start, stop
        part.header_rows = tuple(start + at for at in part.header_rows)
        part.skipped = {start + at: why for at, why in part.skipped.items()}
        tables.append(Table(sheet, part))
    return tables


def _further_headers(table: Table) -> list[int]:
    """Return the sheet's rows that repeat half of the header, also over a column of numbers."""
    header = table.header
    for column in (c for c, name in enumerate(header[:8]) if name and not has_digit(name)):
        cells = [cell for cell in table.sample(column) if cell != header[column]]
        if 2 * sum(map(has_digit, cells)) > len(cells):
            return [
                at
                for at, row in zip(table.positions, table.rows, strict=True)
                if row[column] == header[column]
                and 2 * len(set(filled(row)) & set(header)) >= len(filled(row))
            ]
    return []


def has_digit(cell: str) -> bool:
    return any(map(str.isdecimal, cell))


def recognised(sheet: Sheet, *headers: str) -> Table | None:
    """Return the sheet's table if an early row has all these normalised headers, or else None."""
    for at, row in enumerate(sheet.rows[:ROWS_ABOVE_HEADER]):
        if len(row) >= len(headers) and set(headers) <= set(map(key, row)):
            return find_table(sheet, at)
    return None


def opening(sheet: Sheet, fewest_columns: int) -> Table | None:
    """Return the sheet's first rows as a table, to recognise a platform by. None if too small."""
    if len(sheet.rows) < 2 or len(filled(sheet.rows[0])) < fewest_columns:
        return None
    return section(sheet, sheet.source, 0, min(len(sheet.rows), SAMPLED))


def holds(table: Table, column: int, pattern: str) -> bool:
    """Whether the column has cells, and all that are filled fit the pattern."""
    cells = table.sample(column)
    return bool(cells) and all(re.fullmatch(pattern, cell) for cell in cells)


def give_roles(table: Table, roles: Mapping[Role, str]) -> None:
    """Give each role to the first column whose header matches (all, for IGNORE and PERSONAL)."""
    for role, pattern in roles.items():
        take = table.take if role in (Role.IGNORE, Role.PERSONAL) else table.take_one
        take(table.headed(words.words(pattern)), role, BY_PLATFORM)


def add_header_row(table: Table, above: bool = False) -> None:
    """Merge the first data row into the header, or with `above`, the row before the header."""
    part, rows = table.part, table.sheet.rows
    extra = part.header_rows[0] - 1 if above else table.positions[0]
    names = (
        joined_header(rows[extra], table.header)
        if above
        else joined_header(table.header, rows[extra])
    )
    names += [""] * (len(part.columns) - len(names))
    part.columns = [
        replace(old or new, header=new.header, name=new.name)
        for old, new in zip_longest(part.columns, columns_named(names))
    ]
    part.header_rows = tuple(sorted((*part.header_rows, extra)))
    table.cut()


def _is_known(header: list[str]) -> bool:
    return any(map(words.names_a_column, header))


def _take_budget(sheet: Sheet, part: Part) -> None:
    """Find a row such as `Budget,26000` or `Budget: 26000`, record its amount, and skip it."""
    found = {at: own for at, row in enumerate(sheet.rows[:2100]) if (own := _budget_in(row))}
    plain = [at for at, (_, has_note) in found.items() if not has_note]
    # Several longer rows that begin with "Budget" are data, such as projects by their budget.
    for at in plain[:1] or (found if len(found) == 1 else ()):
        amount = found[at][0]
        column = next(c for c, cell in enumerate(sheet.rows[at]) if amount in cell)
        part.facts["budget"] = amount, sheet.place(sheet.lines[at], column)
        part.skipped[at] = BUDGET_ROW


def _budget_in(row: list[str]) -> tuple[str, bool] | None:
    """Return a budget row's amount and whether a note is beside it, or None for any other row."""
    cells = list(dict.fromkeys(filled(row)))  # a merged label stands twice
    if not cells or len(cells) > 5:
        return None
    cells[:1] = filled(cells[0].split(":", 1)) or [""]
    label, *rest = cells[::-1] if len(cells) == 2 and _is_amount(cells[0]) else cells
    if not words.BUDGET.fullmatch(key(label)):
        return None
    amounts = list(filter(_is_amount, rest))
    amounts = [cell for cell in amounts if not re.fullmatch(r"20\d\d", cell)] or amounts  # a year
    return (amounts[0], len(rest) > 1) if len(amounts) == 1 else None


def _is_amount(cell: str) -> bool:
    return bool(written(cell)) or cell == UNCOMPUTED


def _header_row(sheet: Sheet, part: Part) -> int:
    """Return the header's index, preferring full-width rows that hold known column names."""
    places = [at for at in range(min(len(sheet.rows), 200)) if at not in part.skipped]
    rows = [sheet.rows[at] for at in places]
    head = rows[:ROWS_ABOVE_HEADER]
    usual = Counter(len(trimmed(row)) for row in rows).most_common(1)[0][0]
    wide = [index for index, row in enumerate(head) if len(filled(row)) > 1]
    full = [index for index in wide if len(trimmed(head[index])) >= usual]
    nearby = [index for index in wide if index < next(iter(full), 0) + 4]
    known = {
        i: sum(words.names_a_column(c) and tick_value(c) is None for c in head[i]) for i in nearby
    }
    named = [index for index in nearby if known[index]]
    # A remark such as "Date,2026-03-01" is as wide as a two-column header, with fewer known words.
    if named and named[0] in full and known[named[0]] == 1 and usual == 2:
        return places[max(named, key=known.__getitem__)]
    # One column of lists may have commas in its rows, though none in its header.
    if not named and words.CHOICES.fullmatch(key("".join(head[0]))):
        return places[0]
    return places[next(iter([i for i in named if i in full] or named[::-1] or full), 0)]
