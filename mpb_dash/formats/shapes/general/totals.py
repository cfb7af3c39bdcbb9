"""Tables and columns of totals, which look like ballots and are not."""

from __future__ import annotations

from mpb_dash.formats.cells import vocabulary as words
from mpb_dash.formats.cells.names import ProjectIndex
from mpb_dash.formats.plan import Choice, Role, Use
from mpb_dash.formats.shapes import thresholds
from mpb_dash.formats.shapes.general.contents import all_ticks, is_serial
from mpb_dash.formats.shapes.general.further_lists import ballots_so_far
from mpb_dash.formats.shapes.planner import Planner, put_aside
from mpb_dash.formats.table import Table
from mpb_dash.text import quoted

TOTALS_ONLY = "It holds totals only"
_NOT_COUNTED = (
    "{} gives votes only as totals. They are not counted, as maxmin needs each voter's own ballot."
)
_ABOUT_VOTES = (words.VOTE_WORD, words.TOTAL, words.OFFLINE)


def find_project_totals(table: Table) -> None:
    """Mark the columns beside the costs that say how many votes each project got."""
    numbers = [c for c in table.free if _holds_counts(table, c)]
    about_votes = [c for c in numbers if table.header_has(c, words.VOTE_WORD)]
    offline = [c for c in about_votes if table.header_has(c, words.OFFLINE)]
    table.take(offline, Role.OFFLINE, "Its header")
    table.take_one([c for c in table.headed(words.TALLY) if c in numbers], Role.TOTAL, "Its header")


def _holds_counts(table: Table, column: int) -> bool:
    cells = table.sample(column)
    return bool(cells) and all(cell.replace(" ", "").replace(",", "").isdecimal() for cell in cells)


def lists_each_project_once(table: Table, index: ProjectIndex) -> bool:
    """Whether each row names one different project, and no column says who voted."""
    named = [c for c in table.having(Role.VOTER) if not words.ID.fullmatch(table.key(c))]
    if named or table.having(Role.TICK, Role.COUNT) or not 1 < len(table) <= index.size:
        return False
    rows = ballots_so_far(table, index)
    return all(len(row) == 1 for row in rows) and len(set().union(*rows)) == len(rows)


def leave_totals_by_id(table: Table, planner: Planner) -> None:
    """Put aside a table like `id,paper ballots`, which gives a total for each project."""
    index, labels = planner.index, table.headed(words.ID)
    if len(table.free) != 2 or len(labels) != 1 or table.part.by_user or len(table) > index.size:
        return
    named = {index.listed(cell) for cell in table.column(labels[0])}
    (column,) = set(table.free) - set(labels)
    cells = table.sample(column)
    if len(named) < max(2, len(table)) or not all(named) or not all(map(str.isdecimal, cells)):
        return
    if not cells or not table.header_has(column, *_ABOUT_VOTES):
        return
    ballots = sum(map(index.understands, cells))
    if ballots <= thresholds.NAMES_PROJECTS * len(cells):
        _leave_totals(table, planner)
    elif len(table) == index.size and not words.CHOICES.fullmatch(table.key(column)):
        planner.guess(
            _NOT_COUNTED.format(table.name),
            Choice.using("It holds totals", Use.IGNORE, table.name),
            planner.as_role("Each row is one voter", table, column, Role.CHOICES),
        )
        put_aside(table, TOTALS_ONLY)


def _leave_totals(table: Table, planner: Planner) -> None:
    put_aside(table, TOTALS_ONLY)
    planner.note(table, _NOT_COUNTED.format(table.name), kind="only totals")


def voter_columns(table: Table, index: ProjectIndex) -> list[int]:
    """Return the columns that may each be one voter's marks, in a table of a row a project."""
    if not lists_each_project_once(table, index):
        return []
    found = [
        c
        for c in table.having(None, Role.POINTS)
        if table.sample(c)
        and all_ticks(table, c)
        and not table.header_has(c, words.GROUP, words.TOTAL, words.ABOUT_BALLOTS)
    ]
    return found if len(found) > (1 if len(table) == index.size else 2) else []


def check_row_for_each_project(table: Table, planner: Planner) -> None:
    """If each row is a project, decide or ask whether it has totals or a column a voter."""
    if table is planner.listing:
        return
    if table.having(Role.VOTER_TICKS):
        return table.take(table.free, Role.IGNORE, "It holds no ticks")
    if not lists_each_project_once(table, planner.index) or any(
        column.by_user for column in table.part.columns
    ):
        return None
    plain = [
        c
        for c in table.having(None, Role.POINTS)
        if table.sample(c) and not table.header_has(c, words.GROUP)
    ]
    numbers = [c for c in plain if _holds_counts(table, c) and not is_serial(table, c)]
    marks = voter_columns(table, planner.index)
    counts = [c for c in numbers if table.header_has(c, *_ABOUT_VOTES)]
    if counts and len(set(marks) - set(counts)) < 3:
        return _leave_totals(table, planner)
    totals = Choice.using("Totals, which cannot be counted", Use.IGNORE, table.name)
    whole = len(table) == planner.index.size
    if marks:
        planner.ask(
            f"{table.name} lists each project once, and may have a column for each voter, such as "
            f"{quoted(table.title(marks[0]))}. What does it hold?",
            planner.as_role("Ballots: each row is one voter", table, marks[0], Role.IGNORE),
            planner.as_roles(
                "Ballots: each column is one voter", table, dict.fromkeys(marks, Role.VOTER_TICKS)
            ),
            totals,
        )
    elif numbers and whole:
        planner.ask(
            f"{table.name} lists each project once, with a number under "
            f"{quoted(table.title(numbers[0]))}. Does it hold totals or ballots?",
            planner.as_role("Ballots: each row is one voter", table, numbers[0], Role.IGNORE),
            planner.as_role(
                "Groups: so many voters chose only that project", table, numbers[0], Role.COUNT
            ),
            totals,
        )
    return None
