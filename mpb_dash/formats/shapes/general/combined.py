"""One table that holds both the projects and the votes."""

from __future__ import annotations

import re
from decimal import Decimal

from mpb_dash.formats.cells import vocabulary as words
from mpb_dash.formats.cells.amounts import written
from mpb_dash.formats.cells.vocabulary import key, tick_value
from mpb_dash.formats.plan import COST_ROW, Costs, Role, Use
from mpb_dash.formats.rows.projects import PRICED_NAME
from mpb_dash.formats.shapes import thresholds
from mpb_dash.formats.shapes.general.contents import all_ticks, is_unique, mostly_ticks
from mpb_dash.formats.shapes.planner import Planner
from mpb_dash.formats.table import SAMPLED, Table
from mpb_dash.text import listed, quoted


def take_cost_row(table: Table) -> bool:
    """Find costs in the first or last row, with a column a project. Return whether found."""
    voter = next(iter([*table.having(Role.VOTER), *table.headed(words.VOTER)]), 0)
    for index in dict.fromkeys([0, len(table) - 1] if len(table) else []):
        row = table.rows[index]
        labelled = words.COST.search(key(row[voter])) or words.BUDGET.fullmatch(key(row[voter]))
        columns = [
            column
            for column in table.free
            if column != voter
            and table.header[column]
            and not words.TOTAL.fullmatch(table.key(column))
            # A column of ticks is a project even if its cost is missing, which is then reported.
            and (written(row[column]) or _is_unknown_ticks(table, column))
        ]
        # With no label or sign, numbers are costs only above ticks: an age may be a voter's.
        amounts = [amount for column in columns if (amount := written(row[column]))]
        above_ticks = sum(_is_above_ticks(table, column) for column in columns)
        plain = len(amounts) == len(columns) and 2 * above_ticks > max(len(columns), 2)
        priced = plain or any(amount.currency for amount in amounts)
        if columns and (labelled or (not index and not row[voter].strip() and priced)):
            table.part.costs, table.part.cost_row = Costs.ROW, table.positions[index]
            table.skip([index], COST_ROW)
            table.take(columns, Role.TICK, "It has a cost, and ticks")
            return True
    return False


def _is_above_ticks(table: Table, column: int) -> bool:
    """Whether the column's first cell looks like a cost, above ticks or much smaller numbers."""
    first, *cells = table.column(column, SAMPLED)
    cost = amount.value() if (amount := written(first)) else Decimal(0)
    marks = {tick_value(cell) or 0 for cell in cells} - {cost}
    return cost > 1 and all(mark <= 1 or 20 * mark <= cost for mark in marks)


def skip_cost_row(table: Table, planner: Planner) -> None:
    """Skip a first or last row of costs in a tick matrix whose projects are listed elsewhere."""
    ticks = table.having(Role.TICK)
    for index in dict.fromkeys([0, len(table) - 1] if ticks and len(table) else []):
        row = table.rows[index]
        amounts = any(tick_value(row[column]) not in (0, 1) for column in ticks)
        labelled = amounts and any(words.COST.fullmatch(key(cell)) for cell in row)
        signed = all((amount := written(row[column])) and amount.currency for column in ticks)
        if labelled or (signed and not index):
            return table.skip([index], COST_ROW)


def _is_unknown_ticks(table: Table, column: int) -> bool:
    name = table.key(column)
    return (
        mostly_ticks(table, column)
        and not words.names_a_column(name)
        and not words.FLAG.fullmatch(name)
    )


def take_priced_names(table: Table) -> bool:
    """Take columns of cells like `Park ($5000)` as choices. Return whether there were any."""

    def is_priced(cell: str) -> bool:
        parts = PRICED_NAME.fullmatch(cell[:2000])
        amount = written(parts[2]) if parts else None
        return bool(amount and amount.currency and parts and not PRICED_NAME.match(parts[1]))

    columns = [c for c in table.free if (cells := table.sample(c)) and all(map(is_priced, cells))]
    table.take(columns, Role.CHOICES, "Its cells name a project and its cost")
    if columns:
        table.part.costs = Costs.BESIDE_NAMES
    return bool(columns)


def take_costs_as_ticks(table: Table) -> bool:
    """Take free columns as ticks if the platform writes costs as ticks. Return whether so."""
    if table.part.costs is Costs.AS_TICKS:
        table.take(table.free, Role.TICK, "Its ticks are the project's cost")
    return table.part.costs is Costs.AS_TICKS


def voter_id_columns(table: Table) -> list[int]:
    """Return the columns that say who voted: not a bare "ID", nor a "Voter 1" of ticks."""
    named = [c for c in table.headed(words.VOTER) if not words.ID.fullmatch(table.key(c))]
    return table.having(Role.VOTER) or [c for c in named if not re.search(r"\d", table.title(c))]


def take_priced_rows(table: Table, alone: bool) -> bool:
    """Return whether each row is one approval with its cost, and if so mark the id and name."""
    ids = table.having(Role.PROJECT_ID) or table.headed(words.PROJECT_ID)
    names = table.having(Role.PROJECT_NAME) or [
        c for c in table.headed(words.PROJECT, words.PROJECT_NAME) if table.key(c) != "name"
    ]
    if table.part.use is Use.PROJECTS or not (ids or names):
        return False
    repeated = 3 * len(set(table.sample([*ids, *names][0]))) <= 2 * len(table.sampled)
    voters = voter_id_columns(table)
    is_list = (
        table.headed(words.TALLY, words.ID) and not repeated and is_unique(table, [*ids, *names][0])
    )
    if not ((alone and voters and not is_list) or (repeated and (alone or voters))):
        return False
    table.take_one(ids, Role.PROJECT_ID, "Its header")
    table.take_one(names, Role.PROJECT_NAME, "Its header")
    return True


def take_voters_across(planner: Planner) -> None:
    """Find columns beside the costs that are each one voter's ticks, not facts such as "won"."""
    table, alone = planner.listing, not planner.sources
    if table.part.use is not Use.PROJECTS or table.part.native:
        return
    totals = table.headed(words.TOTAL, words.SCORE, words.TALLY)
    ticks = [
        c
        for c in table.free
        if (mostly_ticks(table, c) or _is_numbered_voter(table, c))
        and c not in totals
        and not table.header_has(c, words.FLAG)
    ]
    numbered = [c for c in ticks if _is_numbered(table, c)]
    if not alone:
        ticks = numbered if len(numbered) > 1 else []
    elif ticks and not numbered and not table.having(Role.VOTER_TICKS):
        if table.having(Role.TOTAL):
            ticks = ticks if _ticks_sum_to_total(table, ticks, table.having(Role.TOTAL)[0]) else []
        elif len(ticks) <= thresholds.FEW_FLAGS and _has_other_counts(table, ticks):
            voters, facts = dict.fromkeys(ticks, Role.VOTER_TICKS), dict.fromkeys(ticks, Role.KEEP)
            planner.ask(
                f"In {table.name}, are {listed(quoted(table.title(c)) for c in ticks)} the ballots "
                "of voters, or yes-and-no facts beside vote totals?",
                planner.as_roles("Each is one voter's ballot", table, voters),
                planner.as_roles("They are facts about the projects", table, facts),
            )
    table.take(ticks, Role.VOTER_TICKS, "It holds ticks")
    if table.having(Role.VOTER_TICKS) and alone:
        blank = [c for c in table.free if table.header[c] and not table.sample(c)]
        table.take(blank, Role.VOTER_TICKS, "A voter who ticked nothing")


def _is_numbered(table: Table, column: int) -> bool:
    stem = re.sub(r"\d+$", "", table.key(column)).strip()
    return stem != table.key(column) and (stem in ("", "v") or bool(words.VOTER.fullmatch(stem)))


def _is_numbered_voter(table: Table, column: int) -> bool:
    """Whether this is a column of marks headed like "Voter 3". A bare number may be a year."""
    named = _is_numbered(table, column) and not table.key(column).isdecimal()
    return named and bool(table.sample(column)) and all_ticks(table, column)


def _ticks_sum_to_total(table: Table, ticks: list[int], total: int) -> bool:
    return all(
        sum(bool(tick_value(row[column])) for column in ticks) == tick_value(row[total])
        for row in table.rows
    )


def _has_other_counts(table: Table, ticks: list[int]) -> bool:
    """Whether a column under an unknown header has whole numbers that may be vote totals."""
    return any(
        (cells := table.sample(column))
        and all(cell.isdecimal() for cell in cells)
        and not _ticks_sum_to_total(table, ticks, column)
        and not table.header_has(column, words.MEASURE, words.GROUP, words.NUMBERING)
        for column in table.free
        if column not in ticks
    )
