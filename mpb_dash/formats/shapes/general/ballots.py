"""Passes for any table of ballots: the voter's id, the number of voters, points and ranks."""

from __future__ import annotations

from mpb_dash.formats.cells import vocabulary as words
from mpb_dash.formats.plan import Role, Use
from mpb_dash.formats.shapes import thresholds
from mpb_dash.formats.shapes.general.contents import all_ticks, is_serial, is_unique
from mpb_dash.formats.shapes.general.further_lists import ballots_so_far
from mpb_dash.formats.shapes.planner import Planner, put_aside
from mpb_dash.formats.table import Table
from mpb_dash.text import quoted


def take_headed(table: Table, planner: Planner) -> None:
    """Give the voter, count, points and rank roles to columns whose headers say so."""
    _find_voter(table)
    _find_count(table, planner)
    if not table.having(Role.TICK):
        numbers = [
            c for c in table.headed(words.POINTS) if all_ticks(table, c) or _holds_lists(table, c)
        ]
        table.take(filter(table.sample, numbers), Role.POINTS, "Its header")
        table.take_one(
            [c for c in table.headed(words.RANK) if all_ticks(table, c)], Role.RANK, "Its header"
        )


def _find_count(table: Table, planner: Planner) -> None:
    """Find the voters-per-row column. "People" or "size" may mean a household, so is a guess."""
    table.take_one(table.headed(words.COUNT), Role.COUNT, "Its header")
    for column in () if table.having(Role.COUNT) else table.headed(words.LIKELY_COUNT)[:1]:
        if all_ticks(table, column):
            table.take([column], Role.COUNT, "Its header")
            planner.guess(
                f"{table.name}: each row counts for as many voters as "
                f"{quoted(table.title(column))} says.",
                planner.as_role("Each row is a group", table, column, Role.COUNT),
                planner.as_role("Each row is one voter", table, column, Role.KEEP),
            )


def check_count(table: Table, planner: Planner) -> None:
    """Drop a "count" that only counts the row's choices."""
    for column in table.having(Role.COUNT):
        own = table.part.columns[column]
        if not own.by_user and not table.part.platform and counts_choices(table, column, planner):
            own.role, own.evidence = Role.IGNORE, "It counts the row's choices"


def counts_choices(table: Table, column: int, planner: Planner) -> bool:
    lengths = [str(len(ballot)) for ballot in ballots_so_far(table, planner.index)]
    stated = [row[column].strip() for row in table.sampled]
    return stated == lengths and len(stated) >= thresholds.ENOUGH_ROWS


def require_choices(table: Table, planner: Planner) -> None:
    """Mark the table as ballots if it has a column of choices or ticks, or else put it aside."""
    if table is planner.listing or table.having(Role.CHOICES, Role.TICK):
        table.part.use = Use.BALLOTS
    else:
        table.part.lacks_ballots = True
        put_aside(table, "It names none of the projects")


def _holds_lists(table: Table, column: int) -> bool:
    return all(cell.replace(",", "").replace(" ", "").isdecimal() for cell in table.sample(column))


def number_voters(table: Table, planner: Planner) -> None:
    """Take the first column as the voter id if it has no header, or holds unique numbers."""
    if table.part.joined_by or words.names_a_column(table.header[0]):
        return
    numbers = all(cell.isdecimal() for cell in table.sample(0)) and is_unique(table, 0)
    if is_serial(table, 0) or numbers or not table.header[0]:
        table.take_one([0], Role.VOTER, "It numbers the rows")


def _find_voter(table: Table) -> None:
    """Take the voter id column by its header, preferring "voter id" to a bare "id"."""
    if table.having(Role.VOTER_ABOVE):
        return
    voters = table.headed(words.VOTER)
    if not table.headed(words.COUNT, words.LIKELY_COUNT):
        voters = [c for c in voters if table.key(c) != "group"]
    # "Ballot" may number the papers or hold the choices, and a bare "id" may be the project's.
    if voters != [0] or len(table.header) == 1:
        voters = [c for c in voters if table.key(c) not in ("ballot", "response")]
    voters.sort(key=lambda column: bool(words.ID.fullmatch(table.key(column))))
    table.take_one(voters, Role.VOTER, "Its header")
