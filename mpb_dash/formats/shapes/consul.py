"""Consul's export of investments. Its headers vary by language, so cells identify it.

The telling cells read like `Feasible (€500)`. Consul's paper ballots are lines of ids, which
`general/headerless.py` reads.
"""

from __future__ import annotations

from mpb_dash.formats.cells.amounts import written
from mpb_dash.formats.cells.vocabulary import tick_value
from mpb_dash.formats.files.sheet import Sheet
from mpb_dash.formats.plan import Role, Use
from mpb_dash.formats.rows.projects import PRICED_NAME
from mpb_dash.formats.shapes.general.contents import all_ticks
from mpb_dash.formats.shapes.headers import BY_PLATFORM, find_table, opening
from mpb_dash.formats.table import Table

_FEWEST_COLUMNS = 10


def offer(sheet: Sheet) -> list[Table]:
    head = opening(sheet, _FEWEST_COLUMNS)
    if head is None or not all(map(str.isdecimal, head.column(0))):
        return []
    cost = next((c for c in head.free[4:] if _is_feasibility(head, c)), None)
    # Whether it is valued, selected for the ballot, and shown to valuators.
    flags = [c for c in head.free if cost and c > cost and _is_yes_or_no(head, c)]
    if cost is None or len(flags) < 2 or flags[0] != cost + 1:
        return []
    table = find_table(sheet, 0)
    table.part.use, table.part.cost_in_brackets = Use.PROJECTS, True
    table.skip(
        [at for at, cell in enumerate(table.column(cost)) if not _label_before_price(cell)],
        "not feasible",
    )
    selected = table.column(flags[1])
    if any(map(tick_value, selected)):
        unselected = [at for at, cell in enumerate(selected) if tick_value(cell) == 0]
        table.skip(unselected, "not selected for the ballot")
    roles = {0: Role.PROJECT_ID, 1: Role.PROJECT_NAME, cost: Role.COST}
    for column, role in roles.items():
        table.take([column], role, BY_PLATFORM)
    table.take([cost - 1], Role.KEEP, "It says which budget a project belongs to")
    table.part.columns[cost - 1].names_budget = True
    table.take([cost - 4, cost - 3, len(table.header) - 1], Role.PERSONAL, BY_PLATFORM)
    # Its supports are from an earlier phase, and "selected" is not the result.
    table.take(table.free, Role.IGNORE, BY_PLATFORM)
    return [table]


def _label_before_price(cell: str) -> str:
    """Return "Feasible" from "Feasible (€500)", or "" if the cell has no such price."""
    parts = PRICED_NAME.fullmatch(cell[:200])
    return parts[1] if parts and written(parts[2]) else ""


def _is_feasibility(table: Table, column: int) -> bool:
    return len(set(map(_label_before_price, table.sample(column))) - {""}) == 1


def _is_yes_or_no(table: Table, column: int) -> bool:
    cells = set(table.column(column))
    return (
        all(map(str.isalpha, cells))
        and len(cells) <= 2
        and (all_ticks(table, column) or max(map(len, cells)) <= 4)
    )
