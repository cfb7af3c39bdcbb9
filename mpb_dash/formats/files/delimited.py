"""Reads CSV and other delimited text into a sheet, and guards against formula injection."""

from __future__ import annotations

import csv
import io
import re
from collections import Counter
from collections.abc import Iterable
from itertools import chain, compress, count, islice
from operator import itemgetter

from mpb_dash.election import MOST_VOTERS
from mpb_dash.errors import ElectionError
from mpb_dash.formats.cells import vocabulary
from mpb_dash.formats.files.sheet import Sheet
from mpb_dash.formats.files.upload import MOST_BYTES, MOST_ROWS

csv.field_size_limit(max(csv.field_size_limit(), MOST_BYTES))

_ROWS_REMEMBERED = 100_000
DELIMITERS = ";\t,|"
ONE_COLUMN = "\x1f"  # a delimiter that files do not use, so that each line stays one cell
# Where a spreadsheet could start a formula: at the start of a cell, or after any separator within
# it, as quotes do not hold when a file is opened with another. A negative number is harmless.
_START = r"(?:^(?!'*-[0-9]+(?:\.[0-9]+)?\Z)|(?<=[,;\t\r\n]))"
_FORMULA = r"""(?=[ '"]*[=+\-@])"""
_LIVE, _DEFUSED = re.compile(_START + _FORMULA), re.compile(f"{_START}'{_FORMULA}")
_SIGN = re.compile(r"[=+\-@]")


def defuse(cell: str) -> str:
    """Put an apostrophe before anything that a spreadsheet could run as a formula."""
    return _LIVE.sub("'", cell) if _SIGN.search(cell) else cell


def undefuse(cell: str) -> str:
    """Remove the apostrophes that `defuse` added."""
    return _DEFUSED.sub("", cell) if "'" in cell else cell


def read_sheet(name: str, text: str) -> Sheet:
    """Parse delimited text. The delimiter comes from Excel's `sep=` line, or is detected."""
    if "\r" in text:
        text = text.replace("\r\n", "\n").replace("\r", "\n")
    if (length := text.count("\n")) > MOST_ROWS:
        raise ElectionError(
            f"{name} is over the limit of {MOST_ROWS:,} lines. Use one row a voter."
        )
    stream = io.StringIO(text)
    lines = list(islice(stream, 200))
    stated = re.match(r'"?sep=([;,|\t])', text, re.IGNORECASE)
    delimiter = stated[1] if stated else _delimiter(lines)
    if length > MOST_VOTERS:
        rest = stream.tell()
        _check_repeats(name, csv.reader(chain(lines, stream), delimiter=delimiter))
        stream.seek(rest)
    lines += stream
    stream.close()
    sheet = Sheet(name, [], [], delimiter)
    start = 1 if stated else _read_tidy_lines(sheet, lines, delimiter)
    while start < len(lines):
        start = _read_from(sheet, lines, start, delimiter)
    if "'" in text and not name.lower().endswith(".pb"):
        sheet.rows = [[undefuse(cell) for cell in row] for row in sheet.rows]
    return sheet


def _check_repeats(name: str, rows: Iterable[list[str]]) -> None:
    """Refuse a file that plainly has too many voters, before its rows are held in memory.

    One voter may have many rows, but they differ. So a repeated row is another voter, unless it has
    blanks and is apart from its twin: a voter's id may stand on their first row only.
    """
    seen, repeats, above = set[tuple[str, ...]](), 0, tuple[str, ...]()
    for row in map(tuple, rows):
        if row in seen or (row == above and any(row)):
            repeats += 1
            if repeats > MOST_VOTERS:
                raise ElectionError(
                    f"{name} is over the limit of {MOST_VOTERS:,} voters. "
                    "Split the election by district."
                )
        elif len(seen) < _ROWS_REMEMBERED and row and all(map(str.strip, row)):
            seen.add(row)
        above = row


def _read_tidy_lines(sheet: Sheet, lines: list[str], delimiter: str) -> int:
    """Fast path: fill `sheet` if each line is one valid row. Return the lines read: all or 0."""
    try:
        rows = list(csv.reader(lines, delimiter=delimiter, strict=True, skipinitialspace=True))
    except csv.Error:
        return 0
    if len(rows) != len(lines):
        return 0
    if all(rows) and all(map(str.strip, map(itemgetter(0), rows))):
        sheet.rows, sheet.lines = rows, list(range(1, len(rows) + 1))
        return len(lines)
    kept = [row and (row[0].strip() or "".join(row).strip()) for row in rows]
    sheet.rows, sheet.lines = list(compress(rows, kept)), list(compress(count(1), kept))
    return len(lines)


def _read_from(sheet: Sheet, lines: list[str], start: int, delimiter: str) -> int:
    """Add rows from `start` through the first badly quoted line. Return the next line's index."""
    rest = map(lines.__getitem__, range(start, len(lines)))
    reader = csv.reader(rest, delimiter=delimiter, strict=True, skipinitialspace=True)
    line = start + 1
    try:
        for row in reader:
            if row and (row[0].strip() or "".join(row).strip()):
                sheet.rows.append(row)
                sheet.lines.append(line)
            line = start + reader.line_num + 1
    except csv.Error:
        sheet.rows.append(
            _loosely_quoted(lines[line - 1].rstrip("\n"), delimiter, sheet.place(line))
        )
        sheet.lines.append(line)
        return line
    return len(lines)


def _loosely_quoted(line: str, delimiter: str, place: str) -> list[str]:
    """Split a line that `csv` rejects. `"Open" library` stays as typed; an open quote fails."""
    mark = re.escape(delimiter)
    cell = re.compile(rf' *"((?:[^"]|"")*)"[ \xa0]*(?:{mark}|$)|([^{mark}]*)(?:{mark}|$)')
    row = []
    for match in cell.finditer(line):
        if match[1] is not None:
            row.append(match[1].replace('""', '"'))
        elif match[2].lstrip().startswith('"') and match[2].count('"') % 2:
            raise ElectionError(
                f'{place}: a quotation mark (") opens here and is not closed. Close it or remove '
                "it."
            )
        else:
            row.append(match[2])
    return row


def _delimiter(lines: list[str]) -> str:
    """Detect the delimiter, preferring one that gives a known header, then rows of one width."""
    head = [line[:20_000] for line in lines[:200] if line.strip()][:60]

    if len(head) > 1 and (pabulib := re.fullmatch(r"key([;,\t])value\s*", head[1])):
        return pabulib[1]

    def fit(delimiter: str) -> tuple[bool, int, int]:
        rows = [next(csv.reader([line], delimiter=delimiter)) for line in head]
        rows = [row for row in rows if len(row) > 1]
        named = any(
            vocabulary.names_a_column(cell) or cell.strip().lower() == "key"
            for row in rows[:8]
            for cell in row[:8]
        )
        width, alike = next(iter(Counter(map(len, rows)).most_common(1)), (0, 0))
        return named, alike, width

    best = max(DELIMITERS, key=fit)
    title = head[0].strip() if head else ""
    asks = title.endswith("?") or vocabulary.CHOICES.fullmatch(vocabulary.key(title))
    return ONE_COLUMN if asks and best not in title and not fit(best)[0] else best
