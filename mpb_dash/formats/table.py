"""Rows of text that remember where they came from, so that an error can name the place."""

from __future__ import annotations

from dataclasses import dataclass, field, replace
from operator import itemgetter

from mpb_dash.errors import ElectionError
from mpb_dash.formats.files.upload import Role
from mpb_dash.text import one_line

ROWS_SHOWN = 4


@dataclass
class Sheet:
    """The rows of a text file or worksheet that are not blank."""

    source: str
    rows: list[list[str]]
    lines: list[int]
    delimiter: str | None  # None in a workbook
    title: str = ""

    def place(self, line: int, column: int | None = None) -> str:
        if self.delimiter is not None:
            return f"{self.source}, line {line}"
        if column is None:
            return f"{self.source}, row {line}"
        from openpyxl.utils import get_column_letter

        return f"{self.source}, cell {get_column_letter(column + 1)}{line}"

    def part(self, start: int, stop: int | None = None) -> Sheet:
        return replace(self, rows=self.rows[start:stop], lines=self.lines[start:stop])


@dataclass
class Table:
    name: str
    header: list[str]
    header_line: int
    body: Sheet
    roles: list[Role] = field(default_factory=list)

    @classmethod
    def of(cls, sheet: Sheet, name: str | None = None) -> Table:
        """With the sheet's first row as the header."""
        header = trimmed([one_line(cell) for cell in sheet.rows[0]])
        table = cls(name or sheet.source, header, sheet.lines[0], sheet.part(1))
        rows = table.body.rows
        if set(map(len, rows)) - {len(header)}:
            for index, row in enumerate(rows):
                row = trimmed(row)
                rows[index] = row + [""] * (len(header) - len(row))
        return table

    def __len__(self) -> int:
        return len(self.body.rows)

    def having(self, *roles: Role) -> list[int]:
        return [column for column, role in enumerate(self.roles) if role in roles]

    def first(self, role: Role) -> int | None:
        return next(iter(self.having(role)), None)

    def column(self, column: int, most: int | None = None) -> list[str]:
        return list(map(str.strip, map(itemgetter(column), self.body.rows[:most])))

    def distinct(self, column: int) -> set[str]:
        """With any padding left on."""
        return set(map(itemgetter(column), self.body.rows))

    def sample(self, column: int) -> list[str]:
        """Some filled cells, to guess from."""
        return [cell for cell in self.column(column, 400) if cell]

    def place(self, row: int, column: int | None = None) -> str:
        return self.body.place(self.body.lines[row], column)

    def error(self, row: int, column: int | None, message: str) -> ElectionError:
        return ElectionError(f"{self.place(row, column)}: {message}")

    def header_error(self, message: str, column: int | None = None) -> ElectionError:
        return ElectionError(f"{self.body.place(self.header_line, column)}: {message}")

    def drop(self, rows: list[int]) -> None:
        for row in sorted(rows, reverse=True):
            del self.body.rows[row], self.body.lines[row]

    def overlong_rows(self) -> list[int]:
        width = len(self.header)
        if max(map(len, self.body.rows), default=0) <= width:
            return []
        return [index for index, row in enumerate(self.body.rows) if len(row) > width]

    def column_names(self, columns: list[int]) -> dict[int, str]:
        """A distinct name for each of these columns."""
        names: dict[int, str] = {}
        for column in columns:
            name = self.header[column] or f"column {column + 1}"
            names[column] = f"{name} ({column + 1})" if name in names.values() else name
        return names


def trimmed(row: list[str]) -> list[str]:
    end = len(row)
    while end and not row[end - 1].strip():
        end -= 1
    return row[:end]


def filled(row: list[str]) -> list[str]:
    return [cell.strip() for cell in row if cell.strip()]


@dataclass(frozen=True)
class Glimpse:
    """The start of a table, for the preview."""

    name: str
    row_count: int
    header: list[str]
    rows: list[list[str]]
    roles: list[Role]  # empty if reading stopped before this table

    @classmethod
    def of(cls, table: Table) -> Glimpse:
        hidden, width = table.having(Role.PERSONAL), len(table.header)
        rows = [
            ["(dropped)" if column in hidden else cell for column, cell in enumerate(row[:width])]
            for row in table.body.rows[:ROWS_SHOWN]
        ]
        return cls(
            table.name,
            len(table),
            list(table.column_names(list(range(width))).values()),
            rows,
            table.roles,
        )
