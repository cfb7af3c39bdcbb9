"""Files that hold several elections: districts or phases, each with its projects and ballots."""

from __future__ import annotations

import re
from copy import deepcopy
from itertools import combinations

from mpb_dash.formats.cells import vocabulary as words
from mpb_dash.formats.plan import Choice, Role, Use
from mpb_dash.formats.shapes import thresholds
from mpb_dash.formats.shapes.general import combined, costs
from mpb_dash.formats.shapes.general.contents import mostly_ticks, values
from mpb_dash.formats.shapes.general.labels import Mentions
from mpb_dash.formats.shapes.general.projects import prices
from mpb_dash.formats.shapes.general.sources import PHASE
from mpb_dash.formats.shapes.general.title import telling
from mpb_dash.formats.shapes.planner import Planner
from mpb_dash.formats.table import Table
from mpb_dash.text import listed, quoted

_POOL = words.words("budget (?:id|name|title)|(?:ward|district|area) budget")


def ask_which(planner: Planner) -> None:
    """Ask which of several elections to count. Districts were already read as a city."""
    found = whole_elections(planner.tables)
    if len(found) < 2 or any(t.part.by_user and t.part.use is Use.PROJECTS for t in planner.tables):
        return
    choices = []
    for own in found:
        others = (table.name for other in found if other is not own for table in other)
        choices.append(Choice.using(own[0].name, Use.IGNORE, *others))
    planner.ask(
        f"{listed(own[0].name for own in found)} each have their own projects and ballots, as "
        "the phases of a vote do. Which should be counted?",
        *choices,
        Choice.using("All, as the pools of one city", Use.POOL, *(own[0].name for own in found)),
        open_to_totals=False,
    )


def whole_elections(tables: list[Table]) -> list[list[Table]]:
    """Group the tables into self-contained elections, each with its project list first."""
    tables = [table for table in tables if table.part.use not in (Use.IGNORE, Use.FACTS)]
    if len(tables) < 2 or any(table.part.native for table in tables):
        return []
    return _with_own_ballots(tables) or _whole_in_one(tables)


def are_pools(found: list[list[Table]]) -> bool:
    """Whether they are one round's districts. Phases and years repeat projects, or say so."""
    lists = [own[0] for own in found]
    if len(lists) < 2 or any(table.part.says_pool for table in lists):
        return len(lists) > 1
    if any(table.part.by_user and table.part.use is Use.PROJECTS for table in lists):
        return False
    titles = [words.whole_key(table.sheet.title or table.sheet.full_stem) for table in lists]
    years = {year for title in titles for year in re.findall(r"\b20\d\d\b", title)}
    if len(years) > 1 or any(map(PHASE.search, titles)) or any(map(_is_draft, lists)):
        return False
    projects = [set(prices(table).items()) for table in lists]
    return not any(2 * len(a & b) > min(len(a), len(b)) for a, b in combinations(projects, 2))


def _is_draft(table: Table) -> bool:
    return bool(_distinctive_words(table)) and _is_spare(table)


def _with_own_ballots(tables: list[Table]) -> list[list[Table]]:
    """Return each list of projects, followed by the ballot tables that belong to it alone."""
    lists = [table for table in tables if table.part.use is not Use.BALLOTS and prices(table)]
    if len(lists) < 2:
        return []
    differ = any(prices(table) != prices(lists[0]) for table in lists)
    found = [[listing] for listing in lists]
    for table in tables if differ or lists[0].part.platform == "Go Vocal" else ():
        if table not in lists:
            mentions, name = Mentions([table]), _distinctive_words(table)
            owners = [own for own in found if name and _distinctive_words(own[0]) == name]
            if len(owners) != 1 and table.sheet.title:
                beside = [own for own in owners or found if own[0].sheet.file == table.sheet.file]
                owners = beside if len(beside) == 1 else owners
            owners = owners or [o for o in found if mentions.fit(o[0]) > thresholds.SPOKEN_OF]
            if len(owners) == 1:
                owners[0].append(table)
    alone = len(lists) == len(tables)
    return [own for own in found if len(own) > 1 or (alone and _has_voters_across(own[0]))]


def _distinctive_words(table: Table) -> list[str]:
    """Return the words of the sheet's or file's name beyond those like "projects" or "votes"."""
    name = words.whole_key(table.sheet.title or table.sheet.full_stem)
    return [word for word in name.split() if word.isdecimal() or word == "final" or telling(word)]


def _has_voters_across(table: Table) -> bool:
    ticks = [
        c for c in table.free if mostly_ticks(table, c) and not table.header_has(c, words.FLAG)
    ]
    return len(ticks) > 1 and not _is_spare(table)


def _is_spare(table: Table) -> bool:
    """Whether the table's name has no distinctive word, or only such as "old" or "copy"."""
    return all(map(words.SPARE.fullmatch, _distinctive_words(table) or [""]))


def _whole_in_one(tables: list[Table]) -> list[list[Table]]:
    """Return the tables that each hold both costs and ballots, if they share no project."""
    if any(map(prices, tables)):
        return []
    found = [(table, names) for table in tables if (names := _own_projects(table))]
    apart = sum(len(names) for _, names in found) == len(set().union(*(n for _, n in found)))
    return [[table] for table, _ in found if apart and not _is_spare(table)]


def _own_projects(table: Table) -> set[str]:
    trial = Table(table.sheet, deepcopy(table.part))
    if combined.take_cost_row(trial):
        return {trial.key(column) for column in trial.having(Role.TICK)}
    names = table.headed(words.PROJECT, words.PROJECT_NAME, words.PROJECT_ID)
    return values(table, names[0]) if names and costs.headed_as_cost(table) else set()


def note_pools(planner: Planner) -> None:
    """Add a notice if the projects belong to several budgets but are counted as one election."""
    table = planner.listing
    if table.part.use is not Use.PROJECTS or table.part.native:
        return
    for at, column in enumerate(table.part.columns):
        by_platform = column.names_budget and not column.by_user
        named = by_platform or _POOL.fullmatch(table.key(at))
        if named and column.role is not Role.POOL and len(set(table.sample(at))) > 1:
            return planner.note(
                table,
                f"By {quoted(column.name)}, the projects of {table.name} belong to different "
                "budgets. They were counted as one election with one budget. To give each its own, "
                "set that column to “pool”.",
                kind="several budgets",
            )
