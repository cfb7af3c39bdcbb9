"""Recognises file types by their content, and refuses unsupported ones with advice."""

from __future__ import annotations

import re
from zipfile import ZipFile

from mpb_dash.errors import ElectionError
from mpb_dash.formats.files.upload import Upload

ZIP = b"PK\x03\x04"
OLD_OFFICE = b"\xd0\xcf\x11\xe0"

_EXPORT = "Export the same data as CSV or XLSX, and give that."
_COPY = "Give the spreadsheet that it was made from, or copy its table into one."
_SAVE = "Open it in a spreadsheet program, and save it as XLSX or CSV."
_UNPACK = "Unpack it, and give the files inside."
_BY_BYTES = (
    (rb"%PDF-", "a PDF", _COPY),
    (rb"\x89PNG|\xff\xd8\xff|GIF8[79]a", "a picture", _COPY),
    (rb"\{\\rtf", "a text document", _COPY),
    (
        rb"\x1f\x8b|7z\xbc\xaf|Rar!\x1a|BZh\d1AY|\xfd7zXZ|.{257}ustar[\0 ][0 ][0\0]",
        "an archive of another kind than ZIP",
        _UNPACK,
    ),
    (rb"SQLite format 3\0|.{4}Standard (Jet|ACE) DB", "a database", _EXPORT),
    (rb"\$FL[23]@|<stata_dta>|PAR1\x15", "a statistics program's data file", _EXPORT),
)
_BY_TEXT = (
    (
        r'\{\s*"[^"\n]*"\s*:|\[\s*(\{\s*"|\[\s*["\d\[\]])|(\[\s*\]|\{\s*\})\s*\Z',
        "a JSON file",
        _EXPORT,
    ),
    (r"(?i)<(!doctype html|html|head|meta|body|table)[\s>]", "a web page (HTML)", _SAVE),
    (r"(?s)<\?xml.*(office:spreadsheet|opendocument)", "a workbook in XML", _SAVE),
    (r"<\?xml", "an XML file", _EXPORT),
    (
        # Candidates and seats, any who withdrew, then a count and a ranking that ends in 0.
        r"\d+ +\d+ *(#.*)?\s+(-\d+\s+)*(\(.*\) +)?[\d.]+ [\d =-]*(?<= )0 *(#.*)?[\r\n]",
        "a BLT file, which ranks candidates for seats",
        "Give the ballots as CSV or XLSX: a row for each voter, with the projects chosen.",
    ),
)
_BY_PART = {
    "word/document.xml": ("a Word document", _COPY),
    "ppt/presentation.xml": ("a presentation", _COPY),
    "xl/workbook.bin": ("a binary workbook (XLSB)", _SAVE),
    "Index/Document.iwa": ("an Apple Numbers or Pages file", _EXPORT),
}


def refuse_other_bytes(upload: Upload) -> None:
    for pattern, what, advice in _BY_BYTES:
        if re.match(pattern, upload.data, re.DOTALL):
            raise _refusal(upload.name, what, advice)


def refuse_other_text(name: str, text: str) -> None:
    head = text[:5000].lstrip()
    for pattern, what, advice in _BY_TEXT:
        if re.match(pattern, head):
            raise _refusal(name, what, advice)


def is_document(archive: ZipFile) -> bool:
    """Whether this ZIP is really an office document, such as a workbook."""
    marks = {"[Content_Types].xml", "_rels/.rels", "mimetype", "content.xml", *_BY_PART}
    return not marks.isdisjoint(archive.namelist())


def not_a_spreadsheet(name: str, archive: ZipFile) -> ElectionError | None:
    """Return the error to raise if this office document is of a kind that we cannot read."""
    parts = set(archive.namelist())
    if "mimetype" in parts:
        with archive.open("mimetype") as stated:
            if b"spreadsheet" not in stated.read(100):
                return _refusal(name, "a text document or presentation", _COPY)
    return next((_refusal(name, *_BY_PART[part]) for part in _BY_PART if part in parts), None)


def _refusal(name: str, what: str, advice: str) -> ElectionError:
    return ElectionError(f"{name} is {what}, and cannot be read here. {advice}")
