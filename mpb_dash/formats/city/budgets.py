"""Where spreadsheets give a budget for each pool: in their own table, a column, or rows."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass, field

from mpb_dash.election import MOST_PROJECTS
from mpb_dash.errors import ElectionError
from mpb_dash.formats.cells import vocabulary as words
from mpb_dash.formats.cells.amounts import written
from mpb_dash.formats.files.sheet import filled
from mpb_dash.formats.options import Options
from mpb_dash.formats.plan import Role
from mpb_dash.formats.shapes.general.projects import prices
from mpb_dash.formats.table import Table
from mpb_dash.text import folded, listed, quoted

# Each amount as written and its place, by the `folded` name of its pool.
Stated = dict[str, tuple[str, str]]

_PLACE = (
    "pool|district|ward|area|neighbou?rhood|borough|zone|dzielnica|osiedle|pula|quartier|secteur|"
    "distrito|barrio|bezirk|stadtteil|wijk"
)
_MONEY = "budgets?|budzet|presupuesto|enveloppe|allocation"
_POOL = words.words(f"(?:{_PLACE})(?: name)?|budget (?:id|name|title)")
_BUDGET = words.words(_MONEY)
_OWN_BUDGET = words.words(f"(?:{_PLACE})(?: s)? (?:{_MONEY})|(?:{_MONEY}) .*(?:{_PLACE})")


@dataclass(frozen=True)
class PoolColumn:
    """The column of a projects table that says which pool each project is in."""

    table: Table
    column: int
    budget_column: int | None = None
    budgets: Stated = field(default_factory=dict)


def budget_table(tables: list[Table]) -> tuple[Table | None, Stated]:
    """Find a table that lists only pools and their budgets. Return it and those budgets."""
    for table in tables:
        pools, amounts = table.headed(_POOL), table.headed(_BUDGET, anywhere=True)
        amounts = [column for column in amounts if column not in pools]
        others = table.headed(words.PROJECT_NAME, words.PROJECT, words.PROJECT_ID, words.VOTER)
        if pools and amounts and not set(others) - set(pools) and not table.part.by_user:
            names = list(map(folded, table.column(pools[0])))
            if len(set(names)) == len(names) > 1 and len(table.header) <= 4:
                return table, _budgets_in(table, pools[0], amounts[0]) or {}
    return None, {}


def _budgets_in(table: Table, pool: int, budget: int) -> Stated | None:
    """Read each pool's budget from any of its rows. Return None if a pool has two amounts."""
    found: Stated = {}
    for row, (name, cell) in enumerate(zip(table.column(pool), table.column(budget), strict=True)):
        if name and cell and not words.TOTAL.fullmatch(words.key(name)):
            first, _ = found.setdefault(folded(name), (cell, table.place(row, budget)))
            if _amount(first) != _amount(cell):
                return None
    return found


def _amount(cell: str) -> object:
    amount = written(cell)
    return amount.value() if amount else cell


def pool_column(tables: list[Table], apart: Stated, options: Options) -> PoolColumn | None:
    """Find the column that puts each project in a pool, or return None for a single election.

    A district column is not enough, as the districts must have their own budgets: beside the costs,
    in a separate table (`apart`), or typed by the user.
    """
    for table in tables:
        if chosen := table.having(Role.POOL):
            return _beside_costs(table, chosen[0], sure=True) or PoolColumn(table, chosen[0])
    given = {*apart, *map(folded, options.pool_budgets)}
    for table in tables if options.budget is None else ():
        named = table.headed(_POOL)
        for column in [*named, *table.free] if (named or given) and prices(table) else ():
            names = set(map(folded, table.column(column))) - {""}
            sure = len(names & given) > 1 or table.key(column) == "pool"
            if len(names) < 2 or not (sure or column in named):
                continue
            if found := _beside_costs(table, column, sure):
                return found
            budgeted = set(budget_rows(table, column, options).values())
            has_one = "" in budgeted or _has_one_budget(tables)
            if names & given or len(budgeted - {""}) > 1 or (sure and not has_one):
                return PoolColumn(table, column)
    return None


def budget_rows(table: Table, column: int, options: Options) -> dict[str, str]:
    """Map the place of each row that is labelled or called the budget to its pool in `column`."""
    found = {}
    for at, row in enumerate(table.rows[:MOST_PROJECTS]):
        cells, place = filled([*row[:column], *row[column + 1 :]]), table.place(at)
        labelled = len(cells) == 2 and any(words.BUDGET.fullmatch(words.key(c)) for c in cells)
        if options.sheets.get(place, "budget" if labelled else "") == "budget":
            found[place] = folded(row[column])
    return found


def _has_one_budget(tables: list[Table]) -> bool:
    cells = (cell for table in tables if prices(table) for row in table.rows for cell in row)
    stated = any("budget" in table.part.facts for table in tables)
    return stated or any(_BUDGET.fullmatch(words.key(cell[:40])) for cell in cells)


def _beside_costs(table: Table, column: int, sure: bool) -> PoolColumn | None:
    """Return `column` with its pools' budgets, if another column of the table gives them.

    `sure` means that the column is known to name pools. Without that, or a header such as "district
    budget", the same amount on every row is taken for one election's budget.
    """
    has_costs = table.having(Role.COST) or table.headed(words.COST)
    headed = [*table.having(Role.BUDGET), *table.headed(_OWN_BUDGET)]
    for budget in [*headed, *(table.headed(_BUDGET) if has_costs else ())]:
        if budget == column or not any(map(written, table.sample(budget))):
            continue
        stated = _budgets_in(table, column, budget)
        if stated is None and (sure or budget in headed) and table.having(Role.POOL):
            raise table.header_error(
                f"{quoted(table.title(budget))} gives one pool two budgets. Make them agree.",
                budget,
            )
        differ = len({_amount(cell) for cell, _ in (stated or {}).values()}) > 1
        if stated and (differ or (len(stated) > 1 and (sure or budget in headed))):
            return PoolColumn(table, column, budget, stated)
    return None


def typed_budgets(names: Iterable[str], options: Options) -> Stated:
    """Return the budgets that the user entered. Refuse an unknown pool, or one overall budget."""
    pools = {folded(name): name for name in names}
    if options.budget is not None:
        raise ElectionError(
            f"These files hold a city of {len(pools):,} pools, each with its own budget, so one "
            "budget cannot replace them. Give each pool its own, or leave the others out. "
            f"The pools are {listed(map(quoted, pools.values()), 8)}.",
            flags="--pool-budget NAME=AMOUNT (pool_budgets in Python), or --sheet NAME=ignore",
        )
    for name in options.pool_budgets:
        if folded(name) not in pools:
            raise ElectionError(
                f"There is no pool {quoted(name)}. "
                f"The files have {listed(map(quoted, pools.values()), 12)}."
            )
    return {
        folded(name): (amount, f"The pool {quoted(name)}")
        for name, amount in options.pool_budgets.items()
    }
