"""Turns a file's bytes into sheets of text cells. Nothing here knows about elections."""

from __future__ import annotations

from mpb_dash.election.receipt import Notices
from mpb_dash.errors import ElectionError
from mpb_dash.formats.files.decoding import decode
from mpb_dash.formats.files.delimited import read_sheet
from mpb_dash.formats.files.kinds import OLD_OFFICE, ZIP, refuse_other_bytes, refuse_other_text
from mpb_dash.formats.files.number_formats import show_ids
from mpb_dash.formats.files.preflib import is_preflib, read_preflib
from mpb_dash.formats.files.sheet import Sheet, trimmed
from mpb_dash.formats.files.upload import MOST_CELL_CHARACTERS, MOST_COLUMNS, MOST_ROWS, Upload
from mpb_dash.formats.files.workbook import read_workbook


def read_files(uploads: list[Upload], encoding: str | None, notices: Notices) -> list[list[Sheet]]:
    """Return each file's sheets, stopping at the file that takes their rows over the limit."""
    files, rows = [], 0
    for upload in uploads:
        files.append(read_sheets(upload, encoding, notices))
        rows += sum(len(sheet.rows) for sheet in files[-1])
        if rows > MOST_ROWS:
            raise ElectionError(
                f"With {upload.name}, these files are over the limit of {MOST_ROWS:,} rows in all. "
                "Use one row a voter, or give fewer files."
            )
    show_ids([sheet for own in files for sheet in own])
    return files


def read_sheets(upload: Upload, encoding: str | None, notices: Notices) -> list[Sheet]:
    """Return a file's non-empty sheets. ZIP archives must go through `archive.unpacked` first."""
    if upload.data.startswith((ZIP, OLD_OFFICE)):
        sheets = read_workbook(upload)
    else:
        refuse_other_bytes(upload)
        text = decode(upload, encoding, notices)
        refuse_other_text(upload.name, text)
        sheets = [(read_preflib if is_preflib(text) else read_sheet)(upload.name, text)]
    if not any(sheet.rows and not sheet.hidden for sheet in sheets):
        raise ElectionError(f"{upload.name} is empty. Choose a file with projects and votes.")
    for sheet in sheets:
        _check_lengths(sheet)
    return [sheet for sheet in sheets if sheet.rows]


def _check_lengths(sheet: Sheet) -> None:
    """Refuse rows that are too long or wide. Whole rows count, as a list may span cells."""
    lengths = list(map(len, map("".join, sheet.rows)))
    if (longest := max(lengths, default=0)) > MOST_CELL_CHARACTERS:
        raise ElectionError(
            f"{sheet.place(sheet.lines[lengths.index(longest)])}: this row has {longest:,} "
            f"characters, and the limit for a cell or row is {MOST_CELL_CHARACTERS:,}. "
            "Shorten it: a ballot needs each project only once."
        )
    if max(map(len, sheet.rows), default=0) > MOST_COLUMNS:
        for line, row in zip(sheet.lines, sheet.rows, strict=True):
            if len(trimmed(row)) > MOST_COLUMNS:
                raise ElectionError(
                    f"{sheet.place(line)}: this row has {len(row):,} columns, and the limit is "
                    f"{MOST_COLUMNS:,}. Give a row for each voter, and not a column."
                )
