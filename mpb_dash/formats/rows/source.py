"""Reads one table of ballots into a `Source`: its voters, and what each of them chose."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from operator import itemgetter
from typing import TypeVar

import numpy as np

from mpb_dash.election import MOST_VOTERS
from mpb_dash.election.marks import MarkedBallot, approved
from mpb_dash.election.profile import Ballot, Ints, Mask
from mpb_dash.election.receipt import Notices
from mpb_dash.errors import ElectionError
from mpb_dash.formats.cells.amounts import typed_count
from mpb_dash.formats.cells.names import ProjectIndex
from mpb_dash.formats.cells.vocabulary import key
from mpb_dash.formats.files.sheet import UNCOMPUTED
from mpb_dash.formats.options import Options
from mpb_dash.formats.plan import Role
from mpb_dash.formats.rows.across import voters_of_projects
from mpb_dash.formats.rows.ballots import read_rows, settled
from mpb_dash.formats.rows.formulas import require_values
from mpb_dash.formats.rows.specimens import Specimen, cells_of, telling_voters
from mpb_dash.formats.rows.voter_ids import distinct_ids, known_ids, rows_by_voter
from mpb_dash.formats.table import Table
from mpb_dash.text import counted, listed, quoted, tidy

T = TypeVar("T")
_DECISIVE = tuple(set(Role) - {Role.KEEP, Role.PERSONAL, Role.IGNORE})
# A kept column with such a name would be misread in a download.
_RESERVED = ("voter id", "vote", "points", "voter count", "counted as approved")


@dataclass
class Source:
    """The voters of one table. Voter `v` cast `ballots[of_row[v]]`, and likewise `marked`."""

    name: str
    ids: list[str]
    known_ids: list[str]  # as the file has them, for telling who also voted elsewhere
    kind: str
    marked: list[MarkedBallot]
    ballots: list[Ballot]
    of_row: Ints
    counts: list[int] | None
    columns: dict[str, list[str]]
    lines: Sequence[int]  # of each voter's first row
    rows_each: Ints  # how many rows of the table each voter has
    set_aside: dict[str, list[int]] = field(default_factory=dict)  # lines, by reason
    specimens: list[Specimen] = field(default_factory=list)

    @property
    def empty(self) -> Mask:
        return np.array([not ballot for ballot in self.ballots], bool)[self.of_row]

    @property
    def voters_counted(self) -> int:
        stays = ~self.empty & (self.rows_each > 0)
        return int((stays if self.counts is None else np.array(self.counts)[stays]).sum())


def read_source(table: Table, index: ProjectIndex, options: Options, notices: Notices) -> Source:
    """Read a table's voters: set invalid rows aside, parse ballots, and join a voter's rows."""
    if table.having(Role.VOTER_TICKS, Role.VOTER_LIST):
        source = read_source(voters_of_projects(table), index, options, notices)
        # These voters are not rows of the file.
        source.specimens = [replace(one, lines=(), rows=()) for one in source.specimens]
        return source
    table = Table(table.sheet, replace(table.part, skipped=dict(table.part.skipped)))
    _rejoin_lists(table, notices)
    require_values(table, _DECISIVE, notices)
    set_aside = _set_aside(table, notices)
    cast, of_row = read_rows(table, index, options.tick)
    rows: Sequence[int] = range(len(table))
    rows_each = np.ones(len(table), np.int64)
    groups: list[list[int]] = []
    if table.part.joined_by:
        groups = rows_by_voter(table)
        cast = _joined_ballots(table, [cast[entry] for entry in of_row.tolist()], groups, notices)
        rows, of_row = [own[0] for own in groups], np.arange(len(groups))
        rows_each = np.array(list(map(len, groups)), np.int64)
    kind, marked = settled(table, cast)
    ballots = [approved(ballot, options.top) for ballot in marked]
    if (column := table.first(Role.APPROVED)) is not None and not options.top:
        stated, stated_of = read_rows(table, index, None, column)
        pairs, of_row = np.unique([of_row, stated_of[rows]], axis=1, return_inverse=True)
        marked = [marked[entry] for entry in pairs[0].tolist()]
        ballots = [tuple(sorted(set(stated[entry][0]))) for entry in pairs[1].tolist()]
    counts = _counts(table, rows)
    if (total := len(rows) if counts is None else sum(counts)) > MOST_VOTERS:
        raise too_many_voters(table.name, total)
    _note_unused(table, index, notices)
    may_join = options.same_people not in (None, "no") or (
        options.in_city and not table.part.native
    )
    specimens = []
    for at in [] if table.part.native else telling_voters(ballots, of_row.ravel()):
        own, entry = groups[at] if groups else [at], of_row.flat[at]
        specimens.append(
            Specimen(
                table.name,
                tuple(map(table.line, own)),
                tuple(cells_of(table, row, index) for row in own),
                kind,
                marked[entry],
                ballots[entry],
                counts[at] if counts else 1,
            )
        )
    return Source(
        table.sheet.title or table.sheet.stem,
        distinct_ids(table, rows, notices),
        _at_rows(known_ids(table), rows) if may_join else [],
        kind,
        marked,
        ballots,
        of_row.ravel(),
        counts,
        {_column_name(table, c): _kept_cells(table, c, rows) for c in table.having(Role.KEEP)},
        _at_rows(list(map(table.sheet.lines.__getitem__, table.positions)), rows),
        rows_each,
        set_aside,
        specimens,
    )


def too_many_voters(name: str, total: int) -> ElectionError:
    return ElectionError(
        f"{name} has {total:,} voters, and the limit is {MOST_VOTERS:,}. "
        "Split the election by district."
    )


def _at_rows(cells: list[T], rows: Sequence[int]) -> list[T]:
    return cells if len(rows) == len(cells) else [cells[row] for row in rows]


def _set_aside(table: Table, notices: Notices) -> dict[str, list[int]]:
    """Remove the rows that a status column marks invalid. Return their lines, by reason."""
    found: dict[str, list[int]] = defaultdict(list)
    void: set[int] = set()
    for column in table.having(Role.STATUS):
        aside, name = table.part.columns[column].aside, quoted(table.title(column))
        before = len(void)
        for row, cell in enumerate(table.column(column)) if aside else ():
            if cell.casefold() in aside and row not in void:
                void.add(row)
                shown = quoted(cell) if cell else "blank"
                reason = f"{name} is {'filled in' if len(aside) > 6 else shown}"
                found[reason].append(table.line(row))
        if len(void) > before:
            notices.recap(
                f"{table.name}: set aside {counted(len(void) - before, 'row')} that {name} marks "
                "as invalid or unfinished."
            )
    if void:  # without cutting the table again, which would undo the mended rows
        kept = [row for row in range(len(table)) if row not in void]
        table.rows = _at_rows(table.rows, kept)
        table.positions = _at_rows(list(table.positions), kept)
    return dict(found)


def _joined_ballots(
    table: Table, marked: list[MarkedBallot], groups: list[list[int]], notices: Notices
) -> list[MarkedBallot]:
    """Merge each group of rows into one ballot."""
    cast = [
        (
            tuple(project for row in own for project in marked[row][0]),
            tuple(number for row in own for number in marked[row][1]),
        )
        for own in groups
    ]
    if twice := sum(len(set(projects)) < len(projects) for projects, _ in cast):
        notices.add(
            f"{table.name}: {counted(twice, 'voter')} had the same project on two rows, "
            "which is one approval.",
            kind="repeated approval",
            table=table.name,
        )
    return cast


def _column_name(table: Table, column: int) -> str:
    name = table.title(column)
    return f"{name} column" if key(name) in _RESERVED else name


def _kept_cells(table: Table, column: int, rows: Sequence[int]) -> list[str]:
    # One string for each value saves memory.
    shared = {cell: tidy(cell) for cell in table.distinct(column)} | {UNCOMPUTED: ""}
    return _at_rows(list(map(shared.__getitem__, map(itemgetter(column), table.rows))), rows)


def _counts(table: Table, rows: Sequence[int]) -> list[int] | None:
    """Return how many voters each row stands for, or None if no column says."""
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


def _note_unused(table: Table, index: ProjectIndex, notices: Notices) -> None:
    """Add notices about ambiguous lists, zeros read as no choice, and dropped columns."""
    if index.two_ways:
        notices.add(
            "Some ballots can be split into projects in two ways. The longer names were taken.",
            quoted(index.two_ways),
        )
        index.two_ways = None
    if zeros := [
        c for c in table.having(Role.CHOICES) if "0" in table.distinct(c) and index.is_zero("0")
    ]:
        notices.add(
            f"{table.name}: 0 under {quoted(table.title(zeros[0]))} was read as no choice.",
            kind="zero choice",
            table=table.name,
        )
    if personal := [quoted(table.title(c)) for c in table.having(Role.PERSONAL)]:
        notices.recap(f"Personal details were dropped: {listed(personal, 8)}.")
    if ignored := [quoted(table.header[c]) for c in table.having(Role.IGNORE) if table.header[c]]:
        notices.recap(f"Columns that were not used: {listed(ignored, 8)}.")


def _rejoin_lists(table: Table, notices: Notices) -> None:
    """Rejoin lists in the last column that an unquoted delimiter split, or else raise."""
    overlong, last = table.overlong_rows(), len(table.header) - 1
    if not overlong:
        return
    mendable = table.having(Role.CHOICES) == [last]
    if (
        len(overlong) == len(table) > 1
        and len(set(map(len, table.rows))) == 1
        and (table.part.native or not mendable)
    ):
        raise table.header_error(
            f"the header has {last + 1} cells, and every row has {len(table.rows[0])}. "
            "Add the missing column's name to the header."
        )
    if not mendable:
        raise table.error(
            overlong[0],
            None,
            "this row has more cells than the header. "
            f"Put quotation marks around any cell that holds {quoted(table.sheet.delimiter)}.",
        )
    for index in overlong:
        row = table.rows[index]
        table.rows[index] = [*row[:last], (table.sheet.delimiter or ",").join(row[last:])]
    notices.add(
        f"{table.place(overlong[0])}: cells beyond the header were read as more approved projects.",
        kind="overlong rows",
        table=table.name,
    )
