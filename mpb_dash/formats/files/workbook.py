"""Reads an XLSX, ODS or XLS workbook into sheets, in memory only."""

from __future__ import annotations

import io
from collections.abc import Iterable
from zipfile import ZipFile

from mpb_dash.errors import ElectionError
from mpb_dash.formats.files.grid import Grid, Room
from mpb_dash.formats.files.kinds import OLD_OFFICE, not_a_spreadsheet
from mpb_dash.formats.files.ods import is_encrypted, read_ods
from mpb_dash.formats.files.parts import Parts
from mpb_dash.formats.files.sheet import Sheet
from mpb_dash.formats.files.upload import Upload
from mpb_dash.formats.files.xls import read_xls
from mpb_dash.formats.files.xlsx import read_xlsx

LONG_CELLS = "Long cells"
# A password turns an XLSX into an old Office file with a stream of this name.
_LOCKED_XLSX = "EncryptedPackage".encode("utf-16-le")


def read_workbook(upload: Upload) -> list[Sheet]:
    """Return every sheet, hidden ones too. A damaged or locked file raises ElectionError."""
    try:
        return _with_long_cells([grid.sheet() for grid in _grids(upload)])
    except ElectionError:
        raise
    except Exception as error:  # a damaged file can fail in any layer below
        if "is encrypted" in str(error) or _LOCKED_XLSX in upload.data:
            raise _locked(upload) from error
        raise ElectionError(
            f"{upload.name} is damaged, or is not an XLSX, ODS or XLS workbook. Open it in your "
            "spreadsheet program and save it again as XLSX or CSV."
        ) from error


def _grids(upload: Upload) -> Iterable[Grid]:
    """Pick the XLS, ODS or XLSX reader by the file's content, whatever its name."""
    room = Room(upload.name)
    if upload.data.startswith(OLD_OFFICE):
        return read_xls(upload.data, room)
    archive = ZipFile(io.BytesIO(upload.data))
    if refusal := not_a_spreadsheet(upload.name, archive):
        raise refusal
    parts = Parts(upload.name, archive)
    if is_encrypted(parts):
        raise _locked(upload)
    return read_ods(parts, room) if "content.xml" in parts else read_xlsx(parts, room)


def _locked(upload: Upload) -> ElectionError:
    return ElectionError(f"{upload.name} is password-protected. Save a copy with no password.")


def _with_long_cells(sheets: list[Sheet]) -> list[Sheet]:
    """Restore the over-long texts that our own writer moved to the "Long cells" sheet."""
    store = next((sheet for sheet in sheets if sheet.title == LONG_CELLS), None)
    if store is None:
        return sheets
    # Each piece is wrapped in bars, so that its outer spaces survive trimming.
    texts = {row[0]: "".join(piece[1:-1] for piece in row[1:]) for row in store.rows}
    others = [sheet for sheet in sheets if sheet is not store]
    for sheet in others:
        sheet.rows = [[texts.get(cell, cell) for cell in row] for row in sheet.rows]
    return others
