"""Rows that sum up the others, among projects or ballots."""

from __future__ import annotations

from collections import Counter

from mpb_dash.election.marks import Points
from mpb_dash.errors import choose
from mpb_dash.formats.cells import vocabulary as words
from mpb_dash.formats.cells.amounts import written
from mpb_dash.formats.cells.names import ProjectIndex
from mpb_dash.formats.cells.vocabulary import TOTAL, key, tick_value
from mpb_dash.formats.files.sheet import UNCOMPUTED, filled
from mpb_dash.formats.plan import BUDGET_ROW, Role
from mpb_dash.formats.shapes import thresholds
from mpb_dash.formats.shapes.planner import Planner
from mpb_dash.formats.table import Table
from mpb_dash.text import folded

_SUMMARY = words.words(f"{TOTAL.pattern}|average|mean|percent|percentage|share|count|tally")
_ROW_USES = {"budget": BUDGET_ROW, "ignore": "not a project"}


def _skip(table: Table, rows: list[int], planner: Planner) -> None:
    for row in rows:
        planner.note(table, f"{table.place(row)}: a row of totals was skipped.", kind="totals row")
    table.skip(rows, "totals")


def skip_named_rows(table: Table, planner: Planner) -> None:
    """Skip the rows among the projects that the user says are the budget, or are to be ignored."""
    given, cost, pools = planner.options.sheets, table.first(Role.COST), table.first(Role.POOL)
    named = {row: table.place(row) for row in range(len(table)) if table.place(row) in given}
    planner.used.update(named.values())  # first, or an error below is blamed on a wrong place
    for row, place in reversed(named.items()):  # as skipping renumbers later rows
        why = choose(_ROW_USES, given[place], "use for a row")
        pool = "" if pools is None else folded(table.rows[row][pools])
        if why == BUDGET_ROW and cost is not None:
            if pool in table.part.budget_rows and planner.options.budget is None:
                problem = "a later row is the budget too. Keep one, or give each its own pool."
                raise table.error(row, None, problem)
            table.part.budget_rows[pool] = table.rows[row][cost].strip(), table.place(row, cost)
            if not pool:
                table.part.facts["budget"] = table.part.budget_rows[pool]
        table.skip([row], why)


def skip_cost_totals(table: Table, planner: Planner) -> None:
    """Skip project rows that are labelled as a total, or a last row that is the others' sum."""
    totals = []
    for index, row in enumerate(table.rows[:5000]):
        names = {cell for cell in filled(row) if not written(cell) and cell != UNCOMPUTED}
        labelled = len(names) == 1 and TOTAL.fullmatch(key(*names)) and not _is_project(table, row)
        if labelled or (not names and index == len(table) - 1 and _is_sum(table)):
            totals.append(index)
    _skip(table, [r for r in totals if table.place(r) not in planner.options.sheets], planner)


def _is_project(table: Table, row: list[str]) -> bool:
    """Whether the row has a numeric id, as a real project that is called Total would."""
    ids = table.having(Role.PROJECT_ID) + table.headed(words.ID, words.PROJECT_ID)
    return any(row[column].strip().isdigit() for column in ids)


def _is_sum(table: Table) -> bool:
    """Whether the last row is partly blank, and has a column's sum or an uncomputed formula."""
    last = table.rows[-1]
    if len(table) < 2 or all(cell.strip() for cell in last):
        return False
    for column, cell in enumerate(last[: len(table.header)]):
        amounts = [amount.value() for amount in map(written, table.column(column)) if amount]
        if cell == UNCOMPUTED or (
            cell.strip() and len(amounts) > 1 and sum(amounts[:-1]) == amounts[-1]
        ):
            return not _is_project(table, last)
    return False


def skip_vote_totals(table: Table, planner: Planner) -> None:
    """Skip rows of totals among ballots. A label alone is not enough: Sum may be a voter."""
    odd = _rows_with_numbers(table)
    few = odd if len(odd) <= max(1, thresholds.FEW_TOTALS * len(table)) else {}
    ends = {0, *range(max(0, len(table) - 3), len(table))} if len(table) else set()
    totals: list[int] = []
    for row in sorted(ends.union(few)):
        if _is_labelled(table, row, row in few, planner.index) or (
            row in odd and _sums_others(table, row, totals, bool(few))
        ):
            totals.append(row)
    if table.having(Role.TICK) and len(table) and set(filled(table.rows[-1])) == {UNCOMPUTED}:
        totals.append(len(table) - 1)
    stray = [row for row in few if row not in totals]
    if stray in ([0], [len(table) - 1]) and len(table) > thresholds.ENOUGH_ROWS:
        _refuse_false_totals(table, stray[0], planner)
    # Under the totals, a row may say which projects won.
    below = range(max(totals) + 1, len(table)) if totals and max(totals) in ends - {0} else ()
    totals += [row for row in below if words.FLAG.fullmatch(key(table.rows[row][0]))]
    _skip(table, totals, planner)


def _rows_with_numbers(table: Table) -> dict[int, None]:
    """Return, as an ordered set, the matrix's rows that hold a number other than 0 or 1."""
    rows: set[int] = set()
    for column in table.having(Role.TICK):
        if odd := {cell for cell in table.distinct(column) if tick_value(cell) not in (0, 1, None)}:
            rows.update(at for at, row in enumerate(table.rows) if row[column] in odd)
    return dict.fromkeys(sorted(rows))


def _is_labelled(table: Table, row: int, stands_out: bool, index: ProjectIndex) -> bool:
    """Whether the row has a label such as "Total", and does not otherwise look like a ballot."""
    cells = filled(table.rows[row])
    if stands_out:
        return any(_SUMMARY.search(key(cell)) for cell in cells)
    texts = [cell for cell in cells if not written(cell) and cell != UNCOMPUTED]
    labels = [cell for cell in texts if _SUMMARY.fullmatch(key(cell))]
    if not labels or any(tick_value(cell) or index.understands(cell) for cell in texts):
        return False
    if table.having(Role.TICK):
        return labels[0] == cells[0] and (
            _sums_others(table, row, [], True)
            or any(n not in (0, 1) for n in _numbers(table, row))
            or not any(_numbers(table, row))
        )
    if not any(map(index.understands, cells)):
        return True
    # A number of votes may equal a project's id, but such a row holds little else.
    column = [cell.strip() for cell in table.rows[row]].index(labels[0])
    once = column < len(table.header) and table.column(column).count(labels[0]) == 1
    is_name = once and table.header_has(column, words.PERSONAL)
    several = any(len(index.listed(cell) or ()) > 1 for cell in cells)
    return once and not is_name and not several and labels[0] == cells[0]


def _numbers(table: Table, row: int) -> list[Points]:
    return [tick_value(table.rows[row][column]) or 0 for column in table.having(Role.TICK)]


def _sums_others(table: Table, row: int, totals: list[int], among_ticks: bool) -> bool:
    """Whether the row sums those above, those since the last total, or if first, those below."""
    since = totals[-1] + 1 if totals else 0
    spans = {(0, row), (since, row)} if row else {(1, len(table))}
    for start, stop in spans:
        if stop - start >= (1 if among_ticks else thresholds.ENOUGH_ALIKE) and all(
            stated == _sum(table, column, range(start, stop), set(totals))
            for column, stated in zip(table.having(Role.TICK), _numbers(table, row), strict=True)
        ):
            return True
    return False


def _sum(table: Table, column: int, rows: range, totals: set[int]) -> Points:
    cells = Counter(table.rows[row][column] for row in rows if row not in totals)
    return sum((tick_value(cell) or 0) * times for cell, times in cells.items())


def _refuse_false_totals(table: Table, row: int, planner: Planner) -> None:
    """Refuse a lone row of numbers among ticks that is not their total."""
    options = planner.options
    if sum(number > 1 for number in _numbers(table, row)) > 1 and not (
        options.marks or options.tick
    ):
        raise table.error(
            row,
            None,
            "this row has numbers where the others have ticks, and they are not the totals of "
            "those ticks. Delete it if it is not a ballot, or else say that the numbers are "
            "points.",
            flags="--marks points",
        )
