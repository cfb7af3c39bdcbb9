"""Reads old Excel workbooks (XLS) into grids with xlrd, which also reports hidden rows."""

from __future__ import annotations

import io
from collections.abc import Iterator
from typing import Any

from mpb_dash.formats.files.grid import Grid, Room, date_text, number_text
from mpb_dash.text import tidy


def read_xls(data: bytes, room: Room) -> Iterator[Grid]:
    import xlrd

    book = xlrd.open_workbook(
        file_contents=data,
        logfile=io.StringIO(),  # or its warnings would land in --json
        formatting_info=True,
        on_demand=True,
        ragged_rows=True,
    )

    def shown(kind: int, value: Any) -> str:
        if kind == xlrd.XL_CELL_NUMBER:
            return number_text(float(value))
        if kind == xlrd.XL_CELL_DATE:
            return date_text(value, bool(book.datemode))
        if kind == xlrd.XL_CELL_BOOLEAN:
            return str(bool(value))
        if kind == xlrd.XL_CELL_ERROR:
            return xlrd.error_text_from_code.get(value, "#N/A")
        return tidy(value.replace("\r\n", "\n").replace("\r", "\n"))

    for number in range(book.nsheets):
        sheet = book.sheet_by_index(number)
        grid = Grid(room, sheet.name, bool(sheet.visibility))
        for at in range(sheet.nrows):
            values = enumerate(zip(sheet.row_types(at), sheet.row_values(at), strict=True))
            cells = {
                c: text for c, (kind, value) in values if kind and (text := shown(kind, value))
            }
            room.take(sheet.row_len(at) - len(cells))  # xlrd holds the empty cells in memory too
            if cells:
                grid.add(at + 1, cells, at in sheet.rowinfo_map and sheet.rowinfo_map[at].hidden)
        grid.merged = [
            (top + 1, left, bottom, right - 1) for top, bottom, left, right in sheet.merged_cells
        ]
        book.unload_sheet(number)
        yield grid
