"""The account of how an election was read: every sheet, row and column, and what became of it."""

from __future__ import annotations

from dataclasses import dataclass, field

OTHERWISE = "To say otherwise: "
LIMITS_ENTRY = "The ballot's limits"  # the name of the one entry that is not a table


@dataclass(frozen=True)
class Notice:
    """Something that the reader guessed, mended or left out."""

    text: str
    example: str = ""  # quoted from a voter's row, so a public report leaves it out
    flag: str = ""  # for a guess, the command-line flags that overrule it
    recap: bool = field(default=False, compare=False)  # it only repeats the receipt
    # Shared by notices that differ only in names and figures, so that a city can show one for all.
    kind: str = field(default="", compare=False)
    table: str = field(default="", compare=False)  # the name of the table that it is about, if one

    @property
    def in_words(self) -> str:
        """The text and its example, without the command-line flags."""
        return f"{self.text} Example: {self.example}." if self.example else self.text

    def __str__(self) -> str:
        return f"{self.in_words} {OTHERWISE}{self.flag}" if self.flag else self.in_words


class Notices(list[Notice]):
    """The notices that gather while files are read."""

    def add(
        self, text: str, example: str = "", flag: str = "", kind: str = "", table: str = ""
    ) -> None:
        self.append(Notice(text, example, flag, kind=kind, table=table))

    def recap(self, text: str) -> None:
        """Add a notice that repeats the receipt, and so is hidden where that is shown."""
        self.append(Notice(text, recap=True))


@dataclass(frozen=True)
class Entry:
    """The receipt's record of one table: what it was taken for, and what was left out."""

    name: str
    taken_for: str
    rows_read: int
    # For each reason to leave rows out: the reason, how many rows, and the first few line numbers.
    set_aside: tuple[tuple[str, int, str], ...] = ()
    # For each group of columns: their headers, their role, and the evidence for that role.
    columns: tuple[tuple[str, str, str], ...] = ()
    has_ballots: bool = False

    @property
    def rows_counted(self) -> int:
        return self.rows_read - sum(rows for _, rows, _ in self.set_aside)


Receipt = tuple[Entry, ...]
