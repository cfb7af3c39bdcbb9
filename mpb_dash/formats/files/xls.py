"""Reads old Excel workbooks (XLS) into grids with xlrd, which also reports hidden rows."""

from __future__ import annotations

import io
import struct
from collections.abc import Iterator
from functools import partial
from typing import Any

from mpb_dash.formats.files.grid import Grid, Room, date_text, number_text
from mpb_dash.formats.files.number_formats import formatted, id_template
from mpb_dash.text import tidy

# A workbook whose structure is protected is encrypted with this password, which Microsoft
# publishes and every spreadsheet program tries before it asks for one.
_DEFAULT_PASSWORD = "VelvetSweatshop"
# Record types. See [MS-XLS] 2.2.10 for those that are never encrypted.
_FILE_PASS, _BOUND_SHEET = 0x2F, 0x85
_NEVER_ENCRYPTED = (0x809, 0x194, 0x195, 0xE1, 0x196, 0x138)


def read_xls(data: bytes, room: Room) -> Iterator[Grid]:
    import xlrd

    load = partial(
        xlrd.open_workbook,
        logfile=io.StringIO(),  # or its warnings would land in --json
        formatting_info=True,
        on_demand=True,
        ragged_rows=True,
    )
    try:
        book = load(file_contents=data)
    except xlrd.XLRDError as error:
        if "is encrypted" not in str(error):
            raise
        try:
            book = load(file_contents=_decrypted(data))
        except Exception:  # it has a password of its own
            raise error from None
    codes = {key: own.format_str or "" for key, own in book.format_map.items()}
    templates = [id_template(codes.get(style.format_key, "")) for style in book.xf_list]

    def as_text(kind: int, value: Any) -> str:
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
                c: text for c, (kind, value) in values if kind and (text := as_text(kind, value))
            }
            room.take(sheet.row_len(at) - len(cells))  # xlrd holds the empty cells in memory too
            for c, text in cells.items():
                is_number = sheet.cell_type(at, c) == xlrd.XL_CELL_NUMBER
                if is_number and (template := templates[sheet.cell_xf_index(at, c)]):
                    grid.show(at + 1, c, text, formatted(text, template))
            if cells:
                grid.add(at + 1, cells, at in sheet.rowinfo_map and sheet.rowinfo_map[at].hidden)
        grid.merged = [
            (top + 1, left, bottom, right - 1) for top, bottom, left, right in sheet.merged_cells
        ]
        book.unload_sheet(number)
        yield grid


def _decrypted(data: bytes) -> bytes:
    """Return the workbook's records, decrypted with the default password.

    msoffcrypto's own `decrypt` goes through a temporary file, and ballots must stay off the disk.
    So its ciphers run over the whole stream, and what was never encrypted is then put back.
    """
    from msoffcrypto.format.xls97 import DocumentRC4, DocumentRC4CryptoAPI, Xls97File

    file = Xls97File(io.BytesIO(data))
    file.load_key(_DEFAULT_PASSWORD)
    stream = file.ole.openstream("Workbook")
    raw = stream.getvalue()
    if file.type == "rc4":
        output = DocumentRC4.decrypt(file.key, file.salt, stream, blocksize=1024)
    else:
        output = DocumentRC4CryptoAPI.decrypt(
            file.key, file.salt, file.keySize, stream, blocksize=1024
        )
    plain, at = bytearray(output.getvalue()), 0
    while at + 4 <= len(raw):
        kind, size = struct.unpack_from("<HH", raw, at)
        end = at + 4 + (size if kind in _NEVER_ENCRYPTED else 4 if kind == _BOUND_SHEET else 0)
        plain[at:end] = struct.pack("<HH", 0, size) if kind == _FILE_PASS else raw[at:end]
        at += 4 + size
    return bytes(plain)
