"""Which column holds the costs."""

from __future__ import annotations

from mpb_dash.formats.cells import vocabulary as words
from mpb_dash.formats.cells.amounts import Written, written
from mpb_dash.formats.plan import Role
from mpb_dash.formats.shapes import thresholds
from mpb_dash.formats.shapes.general.contents import is_serial, mostly_ticks
from mpb_dash.formats.shapes.planner import Planner
from mpb_dash.formats.table import Table
from mpb_dash.text import quoted

_NOT_MONEY = (words.NUMBERING, words.VOTE_WORD, words.GROUP, words.MEASURE, words.TIME, words.RANK)


def headed_as_cost(table: Table) -> list[int]:
    """Return the column whose header best suggests costs, or several if they are as likely."""
    if table.having(Role.COST):
        return table.having(Role.COST)
    exact = sorted(table.headed(words.COST), key=lambda column: table.key(column) == "amount")
    for pattern in () if exact else (words.COST, words.BUDGET):
        # "Low cost housing" in a tick matrix is not a cost column, nor is a form's question.
        loose = [
            c
            for c in table.headed(pattern, anywhere=True)
            if any(map(written, table.sample(c)))
            and not mostly_ticks(table, c)
            and len(table.key(c).split()) <= 4
            and "?" not in table.title(c)
            and not table.header_has(c, words.NUMBERING)
        ]
        if loose:
            return [c for c in loose if len(set(table.sample(c))) > 1] or loose
    return exact[:1]


def amount_columns(table: Table) -> list[int]:
    """Return the columns that could hold money, going by their cells, largest sum first."""
    sums = {
        column: sum(amount.value() for amount in amounts)
        for column in table.free
        if (amounts := _amounts(table, column))
        and not mostly_ticks(table, column)
        and not is_serial(table, column)
        and not table.header_has(column, *_NOT_MONEY)
    }
    return sorted(sums, key=sums.__getitem__, reverse=True)


def _amounts(table: Table, column: int) -> list[Written]:
    cells = table.sample(column)
    amounts = list(filter(None, map(written, cells)))
    return amounts if len(amounts) >= thresholds.MOSTLY_AMOUNTS * len(cells) else []


def take_headed_cost(table: Table, planner: Planner) -> None:
    columns = headed_as_cost(table)
    if len({tuple(table.sample(column)) for column in columns}) > 1:
        _ask(table, columns, planner)
    table.take_one(columns, Role.COST, "Its header")


def take_unheaded_cost(table: Table, planner: Planner) -> None:
    """Choose the cost column by its amounts, asking unless only one is plainly money."""
    columns = amount_columns(table)
    amounts = {column: _amounts(table, column) for column in columns}
    signed = [c for c in columns if any(amount.currency for amount in amounts[c])]
    large = [c for c in columns if max(map(Written.value, amounts[c])) >= thresholds.LARGE_AMOUNT]
    plain = signed or (large if len(large) == 1 and _are_round(amounts[large[0]]) else [])
    if len(plain) == 1:
        planner.note(
            table,
            f"{table.name}: the costs were taken from {quoted(table.title(plain[0]))}.",
            kind="cost column",
        )
    elif columns:
        _ask(table, columns, planner)
    table.take_one(plain or columns, Role.COST, "It holds amounts of money")


def _are_round(amounts: list[Written]) -> bool:
    """Whether most amounts are multiples of 50, as estimates are and vote counts are not."""
    return 2 * sum(amount.value() % 50 == 0 for amount in amounts) > len(amounts)


def _ask(table: Table, columns: list[int], planner: Planner) -> None:
    choices = []
    for column in columns:
        label = f"{quoted(table.title(column))}, starting with {quoted(table.sample(column)[0])}"
        choices.append(planner.as_role(label, table, column, Role.COST))
    planner.ask(f"Which column of {table.name} holds the projects' costs?", *choices)
