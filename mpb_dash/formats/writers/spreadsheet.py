"""Rows to CSV and XLSX, in memory only. No text can become a formula or a link."""

from __future__ import annotations

import io
import re
from collections.abc import Iterable, Mapping, Sequence
from decimal import Decimal
from typing import Any

from mpb_dash.formats.files.delimited import defuse
from mpb_dash.formats.files.workbook import LONG_CELLS

Cell = str | int | Decimal
# A cell holds 32,767 UTF-16 units, and a character may take two.
PIECE = 16_000
_NEEDS_QUOTES = re.compile(r'[",;\t\r\n]')


def csv_line(row: Iterable[str], delimiter: str = ",") -> str:
    """Join cells into a line. Quote any with , ; or a tab, as a spreadsheet may split at each."""
    return delimiter.join(
        '"' + cell.replace('"', '""') + '"' if _NEEDS_QUOTES.search(cell) else cell
        for cell in map(defuse, row)
    )


def write_csv(rows: Iterable[Sequence[str]], delimiter: str = ",") -> bytes:
    """Return CSV bytes with a byte-order mark, by which a spreadsheet recognises UTF-8."""
    return "".join(csv_line(row, delimiter) + "\n" for row in rows).encode("utf-8-sig")


def write_workbook(sheets: Mapping[str, Iterable[Sequence[Cell]]]) -> bytes:
    """Return XLSX bytes. Text too long for a cell moves to an extra sheet, and leaves a pointer."""
    from xlsxwriter import Workbook  # openpyxl's writer goes through temporary files

    output, moved = io.BytesIO(), dict[str, str]()
    with Workbook(output, {"in_memory": True}) as book:
        for title, rows in sheets.items():
            _write_sheet(book, title, rows, moved)
        if moved:
            stored = [
                [pointer, *(f"|{text[at : at + PIECE]}|" for at in range(0, len(text), PIECE))]
                for text, pointer in moved.items()
            ]
            _write_sheet(book, LONG_CELLS, [["Pointer", "Text"], *stored], None)
    return output.getvalue()


def _write_sheet(
    book: Any, title: str, rows: Iterable[Sequence[Cell]], moved: dict[str, str] | None
) -> None:
    sheet, bold = book.add_worksheet(title), book.add_format({"bold": True})
    sheet.freeze_panes(1, 0)
    widths: dict[int, int] = {}
    for line, row in enumerate(rows):
        for column, cell in enumerate(row):
            if not isinstance(cell, str):
                sheet.write_number(line, column, cell)
            elif cell:
                if moved is not None and len(cell) > PIECE:
                    cell = moved.setdefault(cell, f"[{LONG_CELLS}, row {len(moved) + 2}]")
                sheet.write_string(line, column, cell, None if line else bold)
            if line < 200:
                widths[column] = max(widths.get(column, 8), min(len(str(cell)), 60))
    for column, width in widths.items():
        sheet.set_column(column, column, width + 2)
