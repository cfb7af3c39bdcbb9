"""A table of votes, to voters: lists, tick matrices, or one row for each approval."""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass
from operator import itemgetter

from mpb_dash.election import MOST_VOTERS
from mpb_dash.election.voters import Voters
from mpb_dash.errors import ElectionError
from mpb_dash.formats.cells.names import ProjectIndex
from mpb_dash.formats.cells.vocabulary import EMAIL, TOTAL, key, tick_value
from mpb_dash.formats.files.upload import Options, Role
from mpb_dash.formats.marks import read_marks
from mpb_dash.formats.table import Table, filled
from mpb_dash.text import EXAMPLE, counted, listed, one_line, quoted, tidy


@dataclass(frozen=True)
class Votes:
    voters: Voters
    ballot_kind: str  # "approval", "ranked" or "points"


def read_votes(
    table: Table, index: ProjectIndex, options: Options, notices: list[str], native: bool
) -> Votes:
    """`native` is for Pabulib's layout, where a row is always one voter and ids are no secret."""
    _rejoin_lists(table, notices)
    if not native:
        _drop_totals(table, index, notices)
    column = table.first(Role.VOTER)
    ids = [""] * len(table) if column is None else table.column(column)
    marks = read_marks(table, index)
    rows: Sequence[int] = range(len(table))
    if not native and marks.one_each and _identity(table, ids):
        ids = _identity(table, ids)
        marks, rows = marks.gathered(ids)
        ids = [ids[row] if column is not None else "" for row in rows]
    counts = _counts(table, rows)
    if (total := len(rows) if counts is None else sum(counts)) > MOST_VOTERS:
        raise too_many_voters(table.name, total)
    if index.two_ways:
        notices.append(
            "Some ballots can be split into projects in two ways. The longer names were taken."
            f"{EXAMPLE}{quoted(index.two_ways)}."
        )
    if personal := [quoted(table.header[c]) for c in table.having(Role.PERSONAL)]:
        notices.append(f"Personal details were dropped: {listed(personal, 8)}.")
    if ignored := [quoted(table.header[c]) for c in table.having(Role.IGNORE) if table.header[c]]:
        notices.append(f"Columns that were not used: {listed(ignored, 8)}.")
    columns = {
        name: _kept(table, c, rows)
        for c, name in table.column_names(table.having(Role.KEEP)).items()
    }
    ids = _distinct_ids(table, ids, native or counts is not None, notices)
    return Votes(
        Voters.of(ids, marks.ballots(options.top), counts, columns, marks.of_row), marks.kind
    )


def too_many_voters(name: str, total: int) -> ElectionError:
    return ElectionError(
        f"{name} has {total:,} voters, and the limit is {MOST_VOTERS:,}. Split the election by "
        "district."
    )


def _identity(table: Table, ids: list[str]) -> list[str]:
    """Who each row belongs to, if rows are approvals of voters who recur. Otherwise empty."""
    if table.first(Role.VOTER) is None:
        # An e-mail address may be all that ties a voter's rows together. It is dropped afterwards.
        choices = table.having(Role.CHOICES)
        if (
            not choices
            or not key(table.header[choices[0]]).startswith("proje")
            or not table.having(Role.PERSONAL)
        ):
            return []
        ids = [
            "|".join(cells).strip("|")
            for cells in zip(*map(table.column, table.having(Role.PERSONAL)), strict=True)
        ]
    ids = [
        "" if name.lower() == "anonymous" else name.casefold() if "@" in name else name
        for name in ids
    ]
    named = [name for name in ids if name]
    return ids if len(set(named)) < len(named) else []


def _kept(table: Table, column: int, rows: Sequence[int]) -> list[str]:
    # One string for each value saves memory.
    shared = {cell: tidy(cell) for cell in table.distinct(column)}
    cells = list(map(shared.__getitem__, map(itemgetter(column), table.body.rows)))
    return cells if len(rows) == len(cells) else [cells[row] for row in rows]


def _counts(table: Table, rows: Sequence[int]) -> list[int] | None:
    column = table.first(Role.COUNT)
    if column is None:
        return None
    cells, counts = table.column(column), []
    for row in rows:
        try:
            counts.append(typed_count(cells[row] or "1"))
        except ElectionError as error:
            raise table.error(row, column, str(error)) from None
    return counts


def typed_count(text: str) -> int:
    whole = re.fullmatch(
        r"([0-9]{1,9}|[0-9]{1,3}(?:[,.' \xa0\u202f][0-9]{3}){1,2})(?:[.,]00?)?", text.strip()
    )
    if whole is None or not int(digits := re.sub(r"\D", "", whole[1])):
        raise ElectionError(
            f"{quoted(text)} is not a number of voters. Enter a whole number, 1 or more."
        )
    return int(digits)


def _distinct_ids(table: Table, ids: list[str], trusted: bool, notices: list[str]) -> list[str]:
    together = "".join(ids)
    if not together.isprintable() or "  " in together:
        ids = [one_line(name) for name in ids]
    addresses = "@" in together and any(map(EMAIL.search, ids))
    if addresses or (
        not trusted and any(len(name) > 3 and not re.search(r"\d", name) for name in set(ids))
    ):
        notices.append("Voters' names or addresses were replaced by numbers.")
        together = ""
    if not together:
        return [str(row + 1) for row in range(len(ids))]
    taken = set(ids)
    if len(taken) == len(ids) and "" not in taken:
        return ids
    seen: Counter[str] = Counter()
    distinct = []
    for name in ids:
        new = name if name and not seen[name] else ""
        seen[name] += not seen[name]
        while not new or (new != name and new in taken):
            seen[name] += 1
            new = f"{name or 'No id'} ({seen[name]})"
        distinct.append(new)
    repeated = sum(new != old for new, old in zip(distinct, ids, strict=True))
    example = next(old for new, old in zip(distinct, ids, strict=True) if new != old)
    notices.append(
        f"{table.name}: {counted(repeated, 'row')} with a missing or repeated voter id. "
        f"Each was counted as a voter of its own.{EXAMPLE}{quoted(example)}."
    )
    return distinct


def _rejoin_lists(table: Table, notices: list[str]) -> None:
    """Mend lists that hold the separator without quotes, where that is the only reading."""
    overlong, choices = table.overlong_rows(), table.having(Role.CHOICES)
    last = len(table.header) - 1
    if overlong and choices != [last]:
        raise table.error(
            overlong[0],
            None,
            "this row has more cells than the header. Put quotation marks around "
            f"any cell that holds {quoted(table.body.delimiter)}.",
        )
    for index in overlong:
        row = table.body.rows[index]
        row[last:] = [(table.body.delimiter or ",").join(row[last:])]
    if overlong:
        notices.append(
            f"{table.place(overlong[0])}: cells beyond the header were read as more approved "
            "projects."
        )


def _drop_totals(table: Table, index: ProjectIndex, notices: list[str]) -> None:
    totals = []
    for row in sorted({0, *range(max(0, len(table) - 3), len(table))} if len(table) else ()):
        labels = [cell for cell in filled(table.body.rows[row]) if TOTAL.fullmatch(key(cell))]
        if any(not index.understands(label) for label in labels) or _sums_the_ticks(table, row):
            notices.append(f"{table.place(row)}: a row of totals was skipped.")
            totals.append(row)
    table.drop(totals)


def _sums_the_ticks(table: Table, row: int) -> bool:
    """A last row that, with no label, counts the ticks above it."""
    ticks = table.having(Role.TICK)
    stated = [tick_value(table.body.rows[row][column]) or 0 for column in ticks]
    if row < len(table) - 1 or max(stated, default=0) < 2:
        return False
    above = [Counter(table.column(column, row)) for column in ticks]
    only_ticks = all(tick_value(cell) in (0, 1) for cells in above for cell in cells)
    return only_ticks and stated == [
        sum(n for cell, n in cells.items() if tick_value(cell)) for cells in above
    ]
