"""Which sheets make each pool of a city. Each pool is then read as any election is."""

from __future__ import annotations

from collections import Counter
from dataclasses import dataclass, field, replace
from pathlib import PurePath

from mpb_dash.errors import ElectionError
from mpb_dash.formats.cells.vocabulary import COST
from mpb_dash.formats.city.budgets import PoolColumn, Stated, budget_table, pool_column
from mpb_dash.formats.city.loose import hand_out
from mpb_dash.formats.city.naming import pool_names
from mpb_dash.formats.files.sheet import Sheet
from mpb_dash.formats.options import Options
from mpb_dash.formats.plan import Plan, Question, Use
from mpb_dash.formats.shapes import cutting
from mpb_dash.formats.shapes.general.elections import are_pools, whole_elections
from mpb_dash.formats.shapes.planner import Planner
from mpb_dash.formats.table import Table


@dataclass
class PoolSplit:
    """How some files divide into pools: by their sheets, or else by a column of the projects."""

    pools: dict[str, list[Table]] = field(default_factory=dict)
    column: PoolColumn | None = None
    budgets: Stated = field(default_factory=dict)  # those given apart from the pools' own sheets
    budget_sheet: Sheet | None = None
    spare: list[Table] = field(default_factory=list)  # in no pool
    corrections: set[str] = field(default_factory=set)  # the user's, if they matched a table
    questions: list[Question] = field(default_factory=list)  # about which pool a sheet is in


def split(files: list[list[Sheet]], options: Options) -> PoolSplit | None:
    """Work out how the files divide into pools, or return None if they hold one election."""
    if len(files) == 1 and files[0][0].file.lower().endswith(".pb"):
        return None
    planner = Planner(options, Plan())
    cutting.cut(files, planner)
    tables = [table for table in planner.tables if table.part.use is not Use.IGNORE]
    found = PoolSplit(corrections=planner.used)
    loose: list[Table] = []
    if any(table.part.native for table in tables):
        groups, loose = _by_file(files, tables)
    else:
        budgets, found.budgets = budget_table(tables)
        found.budget_sheet = budgets.sheet if budgets else None
        tables = [table for table in tables if table is not budgets]
        groups = whole_elections(tables)
        if not are_pools(groups):
            found.column = pool_column(tables, found.budgets, options)
            return found if found.column else None
    if len(groups) < 2:
        return None
    found.pools = dict(zip(pool_names(groups), groups, strict=True))
    found.questions = hand_out(loose, found.pools, options) if loose else []
    taken = {id(table.sheet) for own in groups for table in own} | {id(found.budget_sheet)}
    found.spare = [table for table in planner.tables if id(table.sheet) not in taken]
    return found


def _by_file(
    files: list[list[Sheet]], tables: list[Table]
) -> tuple[list[list[Table]], list[Table]]:
    """Return the tables of each Pabulib file, which is a pool, and all the other (loose) tables."""
    groups = ([t for t in tables if any(t.sheet is sheet for sheet in own)] for own in files)
    whole: list[list[Table]] = []
    loose: list[Table] = []
    for own in filter(None, groups):
        if any(table.part.native and table.part.use is Use.PROJECTS for table in own):
            whole.append(own)
        elif not own[0].part.native:
            loose += (table for table in own if table.part.use is not Use.FACTS)
    for table in loose if len(whole) > 1 else ():
        if table.part.use is Use.PROJECTS or table.headed(COST):
            raise ElectionError(
                f"{table.name} has costs, and only ballots can be added to a city's Pabulib files. "
                "If it is another pool, open it alone, save it as .pb, and give that in its place."
            )
    return whole, loose


def named_apart(files: list[list[Sheet]]) -> list[list[Sheet]]:
    """Number .pb files that share a name, so that a correction can refer to just one of them."""
    seen: Counter[str] = Counter()
    renamed = []
    for own in files:
        path = PurePath(own[0].file)
        seen[own[0].file] += 1
        name = f"{path.stem} ({seen[own[0].file]}){path.suffix}"
        is_repeat = seen[own[0].file] > 1 and path.suffix.lower() == ".pb"
        renamed.append([replace(sheet, file=name) for sheet in own] if is_repeat else own)
    return renamed
