"""Rows of text that remember where they came from, so that an error can name the place."""

from __future__ import annotations

from dataclasses import dataclass, field
from pathlib import PurePath

# The placeholder for a cell whose formula was saved without its computed value.
UNCOMPUTED = "#formula"


@dataclass
class Sheet:
    """The rows of a text file or worksheet that are not blank."""

    file: str
    rows: list[list[str]]
    lines: list[int]  # each row's line number in the file, from 1
    delimiter: str | None  # None in a workbook
    title: str = ""
    hidden: bool = False
    hidden_lines: list[int] = field(default_factory=list)
    has_uncomputed: bool = False
    # Each column's original index in the worksheet, since long runs of empty columns are cut.
    columns: list[int] = field(default_factory=list)
    # By line, the columns whose cell is the lower part of a merged one.
    merged_down: dict[int, set[int]] = field(default_factory=dict)
    # By (row, column), what a whole number looks like, if its number format changes that.
    shown: dict[tuple[int, int], str] = field(default_factory=dict)
    stored: dict[str, str] = field(default_factory=dict)  # the number behind each id, as in P01: 1
    loose: bool = False  # ballots that were given beside a city's Pabulib files

    @property
    def source(self) -> str:
        return f"{self.file}, sheet {self.title}" if self.title else self.file

    @property
    def stem(self) -> str:
        return PurePath(self.file).stem

    @property
    def full_stem(self) -> str:
        """The file's folders and stem as words. It has folders only if its name is shared."""
        return " ".join(PurePath(part).stem for part in PurePath(self.file).parts)

    def place(self, line: int, column: int | None = None) -> str:
        """Describe a location for a message, such as "votes.csv, line 7"."""
        if self.delimiter is not None:
            return f"{self.source}, line {line}"
        if column is None:
            return f"{self.source}, row {line}"
        from openpyxl.utils import get_column_letter

        column = self.columns[column] if column < len(self.columns) else column
        return f"{self.source}, cell {get_column_letter(column + 1)}{line}"


def trimmed(row: list[str]) -> list[str]:
    """Return the row without its trailing blank cells."""
    end = len(row)
    while end and not row[end - 1].strip():
        end -= 1
    return row[:end]


def filled(row: list[str]) -> list[str]:
    return [cell.strip() for cell in row if cell.strip()]
