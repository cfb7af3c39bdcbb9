"""XLSX to rows and back, in memory only."""

from __future__ import annotations

import io
import warnings
import zipfile
from collections.abc import Iterable, Mapping, Sequence
from decimal import Decimal
from typing import Any

from mpb_dash.election.money import unambiguous
from mpb_dash.errors import ElectionError
from mpb_dash.formats.files.upload import MOST_UNPACKED_BYTES, Upload
from mpb_dash.formats.table import Sheet, trimmed
from mpb_dash.text import tidy

Cell = str | int | Decimal
MOST_CELLS = 30_000_000


def read_workbook(upload: Upload) -> list[Sheet]:
    try:
        with zipfile.ZipFile(io.BytesIO(upload.data)) as archive:
            if sum(entry.file_size for entry in archive.infolist()) > MOST_UNPACKED_BYTES:
                raise _too_large(upload)
        with warnings.catch_warnings(action="ignore"):  # about styles and extensions
            return _sheets(upload)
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


def _sheets(upload: Upload) -> list[Sheet]:
    from openpyxl import load_workbook

    book: Any = load_workbook(io.BytesIO(upload.data), read_only=True, data_only=True)
    sheets, cells = [], 0
    for worksheet in book.worksheets:
        worksheet.reset_dimensions()  # the stated size is often wrong
        sheet = Sheet(f"{upload.name}, sheet {worksheet.title}", [], [], None, worksheet.title)
        for line, values in enumerate(worksheet.iter_rows(values_only=True), 1):
            cells += len(values) + 1
            if cells > MOST_CELLS:
                raise _too_large(upload)
            if row := trimmed([_text(value) for value in values]):
                sheet.rows.append(row)
                sheet.lines.append(line)
        sheets.append(sheet)
    return sheets


def _text(value: object) -> str:
    if isinstance(value, float):
        # A spreadsheet shows 15 digits, and what lies beyond them is binary noise.
        return unambiguous(Decimal(f"{value:.15g}"))
    return "" if value is None else tidy(str(value))


def write_workbook(sheets: Mapping[str, Iterable[Sequence[Cell]]]) -> bytes:
    """Text is always written as text, so none of it can become a formula or a link."""
    from xlsxwriter import Workbook  # openpyxl's writer goes through temporary files

    output = io.BytesIO()
    with Workbook(output, {"in_memory": True}) as book:
        bold = book.add_format({"bold": True})
        for title, rows in sheets.items():
            sheet = book.add_worksheet(title)
            sheet.freeze_panes(1, 0)
            widths: dict[int, int] = {}
            for line, row in enumerate(rows):
                for column, cell in enumerate(row):
                    if not isinstance(cell, str):
                        sheet.write_number(line, column, cell)
                    elif cell:
                        sheet.write_string(line, column, cell, None if line else bold)
                    if line < 200:
                        widths[column] = max(widths.get(column, 8), min(len(str(cell)), 60))
            for column, width in widths.items():
                sheet.set_column(column, column, width + 2)
    return output.getvalue()
