"""Reads XLSX workbooks into grids. Libraries for this either pad rows with blanks, or are slow."""

from __future__ import annotations

import posixpath
import re
from collections.abc import Iterator
from dataclasses import dataclass
from functools import cache

from mpb_dash.formats.files.grid import Grid, Room, date_text, number_text
from mpb_dash.formats.files.number_formats import formatted, id_template
from mpb_dash.formats.files.parts import Attributes, LocalNames, Parts
from mpb_dash.formats.files.sheet import UNCOMPUTED
from mpb_dash.formats.files.upload import MOST_COLUMNS
from mpb_dash.text import tidy

_ESCAPE = re.compile(r"_x(00[01][0-9A-F]|005F)_", re.IGNORECASE)
_TRUE = ("1", "true")


@dataclass
class _Book:
    """What all the sheets of a workbook share."""

    strings: list[str]
    date_styles: set[str]
    id_styles: dict[str, tuple[str, ...]]  # each with its `id_template`
    from_1904: bool
    # Programs that write formulas store 0 for each, and ask for the book to be computed on opening.
    zero_is_placeholder: bool


def read_xlsx(parts: Parts, room: Room) -> Iterator[Grid]:
    """Yield a grid for each worksheet, after loading the strings and styles that they share."""
    from openpyxl.styles.numbers import is_date_format

    main = dict(_links(parts, "").values())["officeDocument"]
    links = _links(parts, main)
    paths = {kind: path for kind, path in links.values() if path in parts}
    elements = parts.elements(main, "sheet", "workbookPr", "calcPr")
    settings = {name: value for _, own in elements for name, value in own.items()}
    strings = _Strings()
    if "sharedStrings" in paths:
        parts.parse(paths["sharedStrings"], strings.start, strings.end, strings.text)
    codes = _number_formats(parts, paths["styles"]) if "styles" in paths else {}
    dates = set(filter(is_date_format, set(codes.values())))
    book = _Book(
        strings.found,
        {style for style, code in codes.items() if code in dates},
        {style: template for style, code in codes.items() if (template := id_template(code))},
        settings.get("date1904") in _TRUE,
        settings.get("fullCalcOnLoad") in _TRUE,
    )
    for sheet in (own for tag, own in elements if tag == "sheet" and own.get("id")):
        kind, path = links[sheet["id"]]
        if kind == "worksheet":
            grid = Grid(room, sheet["name"], sheet.get("state", "visible") != "visible")
            cells = _Cells(grid, book)
            parts.parse(path, cells.start, cells.end, cells.text)
            yield grid


def _links(parts: Parts, part: str) -> dict[str, tuple[str, str]]:
    """Return the (type, path) of each part that `part` refers to, by relationship id."""
    folder, name = posixpath.split(part)
    return {
        link["Id"]: (
            link["Type"].rpartition("/")[2],
            posixpath.normpath(posixpath.join(folder, link["Target"])).lstrip("/"),
        )
        for _, link in parts.elements(
            posixpath.join(folder, "_rels", f"{name}.rels"), "Relationship"
        )
    }


def _number_formats(parts: Parts, path: str) -> dict[str, str]:
    """Return each style's number format, by index. Only that tells a date from a number."""
    from openpyxl.styles.numbers import BUILTIN_FORMATS

    codes = {str(number): code for number, code in BUILTIN_FORMATS.items()}
    styles: list[str] = []
    group = ""
    for tag, own in parts.elements(path, "numFmt", "cellStyleXfs", "cellXfs", "dxfs", "xf"):
        if tag == "numFmt":
            if not group:
                codes[own["numFmtId"]] = own.get("formatCode", "")[:255]
        elif tag != "xf":
            group = tag
        elif group == "cellXfs":
            styles.append(codes.get(own.get("numFmtId", ""), ""))
    return {str(style): code for style, code in enumerate(styles)}


class _Text:
    """Gathers the text of one string or cell, which may come in several runs."""

    def __init__(self) -> None:
        self.local = LocalNames()
        self.value, self.wanted, self.phonetic = "", False, False

    def text(self, text: str) -> None:
        if self.wanted:
            self.value += text


class _Strings(_Text):
    """Collects a workbook's shared strings as their XML is parsed."""

    def __init__(self) -> None:
        super().__init__()
        self.found: list[str] = []

    def start(self, name: str, attributes: Attributes) -> None:
        tag = self.local[name]
        self.phonetic |= tag == "rPh"
        self.wanted = tag == "t" and not self.phonetic

    def end(self, name: str) -> None:
        self.wanted = False
        if self.local[name] == "si":
            self.found.append(_unescaped(self.value))
            self.value, self.phonetic = "", False


class _Cells(_Text):
    """Fills a grid as a worksheet's XML is parsed."""

    def __init__(self, grid: Grid, book: _Book) -> None:
        super().__init__()
        self.grid, self.book = grid, book
        self.row: dict[int, str] = {}
        self.cell: Attributes = {}
        self.line, self.column, self.hidden, self.formula = 0, -1, False, False
        self.repeats = False  # whether an inline string only repeats the cell's <v>

    def start(self, name: str, attributes: Attributes) -> None:
        tag = self.local[name]
        if tag == "c":
            self.cell, self.value = attributes, ""
            self.formula = self.phonetic = False
            place = attributes.get("r")
            self.column = _column(place.rstrip("0123456789")) if place else self.column + 1
            if self.column >= MOST_COLUMNS:
                self.grid.check(self.line, self.column)
        elif tag == "v":  # some programs write the text twice, in <v> and in <is>
            self.wanted = not self.value
        elif tag == "t":
            self.wanted = not (self.phonetic or self.repeats)
        elif tag == "is":
            if self.cell.get("t") == "inlineStr":
                self.value = ""
            self.repeats = bool(self.value)
        elif tag == "row":
            self.line = int(float(attributes.get("r", self.line + 1)))
            self.row, self.column, self.hidden = {}, -1, attributes.get("hidden") in _TRUE
            self.grid.check(self.line, 0)
        elif tag == "f":
            self.formula = True
        elif tag == "rPh":
            self.phonetic = True
        elif tag == "mergeCell":
            first, _, last = attributes["ref"].partition(":")
            self.grid.merged.append((*_position(first), *_position(last or first)))

    def end(self, name: str) -> None:
        self.wanted = False
        tag = self.local[name]
        if tag == "c":
            if (self.value or self.formula) and (text := self._cell_text()):
                self.row[self.column] = text
                template = self.book.id_styles.get(self.cell.get("s", "0"))
                if template and self.cell.get("t", "n") == "n":
                    self.grid.show(self.line, self.column, text, formatted(text, template))
        elif tag == "row" and self.row:
            self.grid.add(self.line, self.row, self.hidden)

    def _cell_text(self) -> str:
        """Return the current cell's value as text, or `UNCOMPUTED` for a formula without one."""
        value, kind, book = self.value, self.cell.get("t", "n"), self.book
        if self.formula and (value == "0" and book.zero_is_placeholder if value else kind != "str"):
            self.grid.has_uncomputed = True
            return UNCOMPUTED
        if kind == "s":
            return book.strings[int(value)]
        if kind == "b":
            return str(value.strip() in _TRUE)
        if kind != "n" or value.isspace():
            return _unescaped(value)
        if book.date_styles and self.cell.get("s", "0") in book.date_styles:
            return date_text(float(value), book.from_1904)
        # Long ids keep every digit.
        return str(int(value)) if value.isdigit() else number_text(float(value))


@cache
def _column(letters: str) -> int:
    from openpyxl.utils import column_index_from_string

    return column_index_from_string(letters) - 1


def _position(cell: str) -> tuple[int, int]:
    letters = cell.rstrip("0123456789")
    return int(cell[len(letters) :]), _column(letters)


def _unescaped(text: str) -> str:
    if "_x0" in text:  # how a workbook spells a control character, such as a line break
        text = _ESCAPE.sub(lambda code: chr(int(code[1], 16)), text)
    if "\r" in text:
        text = text.replace("\r\n", "\n").replace("\r", "\n")
    return tidy(text)
