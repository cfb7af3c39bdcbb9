"""Reads OpenDocument spreadsheets (ODS) into grids, without expanding repeated empty cells."""

from __future__ import annotations

from mpb_dash.formats.files.grid import Grid, Room, number_text
from mpb_dash.formats.files.parts import Attributes, LocalNames, Parts
from mpb_dash.formats.files.sheet import UNCOMPUTED
from mpb_dash.text import tidy

_CELLS = ("table-cell", "covered-table-cell")
_SPACES = {"s": " ", "tab": "\t", "line-break": "\n"}
_MOST_SPACES = 100  # ODS stores a run of spaces as a count, which could be huge


def read_ods(parts: Parts, room: Room) -> list[Grid]:
    content = _Content(room)
    parts.parse("content.xml", content.start, content.end, content.text)
    return content.grids


def is_encrypted(parts: Parts) -> bool:
    manifest = "META-INF/manifest.xml"
    return manifest in parts and bool(parts.elements(manifest, "encryption-data"))


class _Content:
    """Fills a grid for each table as the document's XML is parsed."""

    def __init__(self, room: Room) -> None:
        self.room, self.local = room, LocalNames()
        self.grids: list[Grid] = []
        self.style, self.hidden_styles = "", set[str]()
        self.line, self.column = 1, 0
        self.row: Attributes = {}
        self.cell: Attributes = {}
        self.cells: dict[int, str] = {}
        self.shown: dict[int, str] = {}  # what the row's numbers look like
        self.pieces: list[str] = []
        self.in_cell = self.in_paragraph = False
        self.ignored = 0  # how deep within a comment or drawing, whose text is not the cell's

    def start(self, name: str, attributes: Attributes) -> None:
        tag = self.local[name]
        if self.ignored or self._is_not_cell_text(tag):
            self.ignored += 1
            return
        own = {self.local[key]: value for key, value in attributes.items()}
        if tag in _CELLS:
            self.cell, self.pieces, self.in_cell = own, [], True
        elif tag in ("p", "h"):
            self.in_paragraph = self.in_cell
            self.pieces.append("\n")
        elif tag in _SPACES:
            self.pieces.append(_SPACES[tag] * min(int(own.get("c", 1)), _MOST_SPACES))
        elif tag == "table-row":
            self.row, self.cells, self.shown, self.column = own, {}, {}, 0
        elif tag == "table":
            hidden = own.get("style-name") in self.hidden_styles
            self.grids.append(Grid(self.room, own.get("name", ""), hidden))
            self.line = 1
        elif tag == "style":
            self.style = own.get("name", "")
        elif tag == "table-properties" and own.get("display") == "false":
            self.hidden_styles.add(self.style)

    def _is_not_cell_text(self, tag: str) -> bool:
        if self.in_paragraph:
            return tag == "annotation"
        return tag not in ("p", "h") if self.in_cell else tag in ("shapes", "dde-links")

    def text(self, text: str) -> None:
        if self.in_paragraph and not self.ignored:
            self.pieces.append(text)

    def end(self, name: str) -> None:
        tag = self.local[name]
        if self.ignored:
            self.ignored -= 1
        elif tag in ("p", "h"):
            self.in_paragraph = False
        elif tag in _CELLS:
            self.in_cell = False
            self._end_cell()
        elif tag == "table-row":
            times = _count(self.row, "number-rows-repeated")
            if self.cells:
                hidden = self.row.get("visibility", "visible") != "visible"
                grid = self.grids[-1]
                grid.add(self.line, self.cells, hidden, times)
                for column, shown in self.shown.items():
                    for line in range(self.line, self.line + times):
                        grid.show(line, column, self.cells[column], shown)
            self.line += times

    def _end_cell(self) -> None:
        grid, times = self.grids[-1], _count(self.cell, "number-columns-repeated")
        if text := self._cell_text():
            grid.check(self.line, self.column + times - 1)
            columns = range(self.column, self.column + times)
            self.cells.update(dict.fromkeys(columns, text))
            shown = "".join(self.pieces).strip()
            if shown != text and text in shown.replace("-", ""):  # and so it is not rounded
                self.shown.update(dict.fromkeys(columns, shown))
            down = _count(self.cell, "number-rows-spanned") - 1
            across = _count(self.cell, "number-columns-spanned") - 1
            if down or across:
                grid.merged.append((self.line, self.column, self.line + down, self.column + across))
        self.column += times

    def _cell_text(self) -> str:
        """Return the cell's stored value as text. Its displayed text may be rounded."""
        cell = self.cell
        kind = cell.get("value-type")
        if kind in ("float", "currency", "percentage") and "value" in cell:
            return number_text(float(cell["value"]))
        if kind == "date" and "date-value" in cell:
            day, _, time = cell["date-value"].partition("T")
            return f"{day} {time or '00:00:00'}"
        if kind == "boolean":
            return str(cell.get("boolean-value", "").lower() in ("true", "1"))
        if "formula" in cell and not self.pieces and "string-value" not in cell:
            self.grids[-1].has_uncomputed = True
            return UNCOMPUTED
        return tidy(cell.get("string-value") or "".join(self.pieces))


def _count(attributes: Attributes, name: str) -> int:
    return max(1, int(attributes.get(name, 1)))
