"""XLSX to rows, in memory only."""

from __future__ import annotations

import io
import re
import warnings
import zipfile
from bisect import bisect_left, bisect_right
from collections.abc import Iterator
from decimal import Decimal
from typing import Any

from mpb_dash.election.money import unambiguous
from mpb_dash.errors import ElectionError
from mpb_dash.formats.files.sheet import UNCOMPUTED, Sheet, filled, trimmed
from mpb_dash.formats.files.sheet_layout import Area, sheet_layouts
from mpb_dash.formats.files.upload import MOST_UNPACKED_BYTES, Upload
from mpb_dash.text import tidy

MOST_CELLS = 30_000_000
LONG_CELLS = "Long cells"
_ESCAPE = re.compile(r"_x(00[01][0-9A-Fa-f])_")


def read_workbook(upload: Upload) -> list[Sheet]:
    try:
        with zipfile.ZipFile(io.BytesIO(upload.data)) as archive:
            if sum(entry.file_size for entry in archive.infolist()) > MOST_UNPACKED_BYTES:
                raise _too_large(upload)
            with warnings.catch_warnings(action="ignore"):  # about styles and extensions
                return _sheets(upload, archive)
    except ElectionError:
        raise
    except Exception as error:  # a damaged archive can fail in any layer below
        raise ElectionError(
            f"{upload.name} is damaged, or is not an XLSX workbook. Open it in your spreadsheet "
            "program and save it again as XLSX or CSV."
        ) from error


def _too_large(upload: Upload) -> ElectionError:
    return ElectionError(
        f"{upload.name} unpacks to more than the limit of {MOST_UNPACKED_BYTES // 2**20} MB or "
        f"{MOST_CELLS:,} cells. Save its sheets as CSV."
    )


def _sheets(upload: Upload, archive: zipfile.ZipFile) -> list[Sheet]:
    from openpyxl import load_workbook

    book: Any = load_workbook(io.BytesIO(upload.data), read_only=True, data_only=True)
    sheets, room, layouts = [], MOST_CELLS, sheet_layouts(archive)
    for worksheet in book.worksheets:
        worksheet.reset_dimensions()  # the stated size is often wrong
        rows: dict[int, list[str]] = {}
        for line, values in enumerate(worksheet.iter_rows(values_only=True), 1):
            room -= len(values) + 1
            if room < 0:
                raise _too_large(upload)
            if row := trimmed([_text(value) for value in values]):
                rows[line] = row
        layout = layouts[worksheet.title]
        for line, column in layout.uncomputed:
            room -= _put(rows.setdefault(line, []), column, UNCOMPUTED)
            if room < 0:
                raise _too_large(upload)
        for work in _fill_merged(rows, layout.merged):
            room -= work
            if room < 0:
                raise _too_large(upload)
        lines = sorted(rows)
        sheets.append(
            Sheet(
                upload.name,
                [rows[line] for line in lines],
                lines,
                None,
                worksheet.title,
                hidden=worksheet.sheet_state != "visible",
                hidden_lines=[line for line in layout.hidden_lines if line in rows],
                has_uncomputed=bool(layout.uncomputed),
            )
        )
    return _with_long_cells(sheets)


def _put(row: list[str], column: int, text: str) -> int:
    """Returns the number of cells written."""
    missing = max(0, column + 1 - len(row))
    row += [""] * missing
    row[column] = text
    return missing + 1


def _fill_merged(rows: dict[int, list[str]], merged: list[Area]) -> Iterator[int]:
    """Only the first cell of a merged area holds its value. Yields the work done, to limit it."""
    lines, width = sorted(rows), max(map(len, rows.values()), default=0)
    for top, left, bottom, right in merged:
        first = rows.get(top, [])
        if left >= len(first) or not first[left]:
            continue
        # A title spread over the table must not come to look like a header.
        end = left + 1 if len(filled(first)) == 1 else min(right + 1, width)
        for line in lines[bisect_left(lines, top) : bisect_right(lines, bottom)]:
            yield sum(_put(rows[line], column, first[left]) for column in range(left, end))


def _with_long_cells(sheets: list[Sheet]) -> list[Sheet]:
    """Put back the text that our writer had to move out of its cell."""
    store = next((sheet for sheet in sheets if sheet.title == LONG_CELLS), None)
    if store is None:
        return sheets
    # Bars guard each piece's outer spaces, which reading a cell would trim.
    texts = {row[0]: "".join(piece[1:-1] for piece in row[1:]) for row in store.rows}
    others = [sheet for sheet in sheets if sheet is not store]
    for sheet in others:
        sheet.rows = [[texts.get(cell, cell) for cell in row] for row in sheet.rows]
    return others


def _text(value: object) -> str:
    if isinstance(value, float):
        # A spreadsheet shows 15 digits, and what lies beyond them is binary noise.
        return unambiguous(Decimal(f"{value:.15g}"))
    text = "" if value is None else str(value)
    if "_x0" in text:  # how a workbook spells a control character, such as a line break
        text = _ESCAPE.sub(lambda code: chr(int(code[1], 16)), text)
        text = text.replace("\r\n", "\n").replace("\r", "\n")
    return tidy(text)
