"""Columns that list projects, by id or by name. A ballot may be spread over several."""

from __future__ import annotations

import re
from collections import defaultdict
from functools import cache, partial

from mpb_dash.election.marks import RANKED
from mpb_dash.formats.cells import vocabulary as words
from mpb_dash.formats.cells.names import ProjectIndex
from mpb_dash.formats.cells.vocabulary import tick_value
from mpb_dash.formats.plan import Choice, Costs, Role
from mpb_dash.formats.shapes import thresholds
from mpb_dash.formats.shapes.general import further_lists, totals
from mpb_dash.formats.shapes.general.contents import all_ticks, is_serial, mostly_ticks
from mpb_dash.formats.shapes.general.further_lists import NAMES_PROJECTS, Candidate, is_counter
from mpb_dash.formats.shapes.planner import Planner
from mpb_dash.formats.table import SAMPLED, Table
from mpb_dash.text import listed, quoted

_ORDINALS = ("first", "second", "third", "fourth", "fifth")
_PLACE = re.compile(rf"(\d+)(?:st|nd|rd|th|er|re|e)?|\b(?:{'|'.join(_ORDINALS)})\b")
_BY_HEADER_AND_CELLS = "Its header, and its cells name projects"
_DESCRIBES_VOTER = (words.GROUP, words.MEASURE, words.TIME, words.PERSONAL, words.IDENTIFIER)


def find_lists(table: Table, planner: Planner) -> None:
    """Find the columns that list each voter's projects: by header first, and then by content."""
    if table is planner.listing and table.part.costs is Costs.COLUMN:
        return  # its rows name the projects beside their costs
    index = planner.index
    _take_headed(table, index)
    _check_for_values(table, planner)
    stated = bool(table.having(Role.CHOICES, Role.TICK))
    series = _in_a_series(table, index)
    found = filter(None, (_candidate(table, index, c, stated, c in series) for c in table.free))
    every = sorted(found, key=lambda own: (own.plain, not own.about_ballots))
    opposing = [own for own in every if words.opposes(table.header[own.column])]
    candidates = [own for own in every if not own.describes_voter and own not in opposing]
    if not stated and not candidates and opposing:
        further_lists.count(table, opposing.pop(0), planner)
    elif not stated:
        likelier = [own for own in candidates if not (own.plain and is_counter(table, own))]
        candidates = likelier or candidates
        if not candidates:
            return _take_last_resort(table, index)
        if candidates[0].plain and _is_in_doubt(table, index, candidates):
            _ask_which(table, candidates, planner)
            candidates = candidates[-1:]
        table.take([candidates.pop(0).column], Role.CHOICES, NAMES_PROJECTS)
    if not any(c.by_user for c in table.part.columns) and totals.voter_columns(table, index):
        return None  # their numbers may be ranks, which the next pass asks about
    for own in candidates:
        further_lists.weigh(table, own, stated, planner)
        if len(candidates) > thresholds.MOST_TO_CHOOSE_FROM and planner.plan.open_question:
            break  # nothing is counted before its answer, and each question looks at every column
    for own in every:
        if own in opposing or own.describes_voter:
            further_lists.pass_over(table, own, stated, planner)


def _check_for_values(table: Table, planner: Planner) -> None:
    """Ask which column names the project, if "vote" seems to hold a score and not a project."""
    voter, lists = table.first(Role.VOTER), table.having(Role.CHOICES)
    if voter is None or len(lists) != 1 or table.part.columns[lists[0]].by_user:
        return

    def repeats(column: int) -> int:
        return len(table.sampled) - len({(row[voter], row[column]) for row in table.sampled})

    if repeats(lists[0]) < thresholds.ENOUGH_ROWS or not all_ticks(table, lists[0]):
        return
    for column in table.free:
        share = _share_naming_projects(table, planner.index, column)
        if share >= thresholds.NUMBERS_NAME_PROJECTS and not repeats(column):
            roles = {column: Role.CHOICES, lists[0]: Role.POINTS}
            return planner.ask(
                f"In {table.name}, which column names the project that a row is about?",
                planner.as_role(quoted(table.title(lists[0])), table, lists[0], Role.CHOICES),
                planner.as_roles(quoted(table.title(column)), table, roles),
            )


def _take_headed(table: Table, index: ProjectIndex) -> None:
    """Take columns headed like "project" or "votes" as the ballot, if their cells agree."""
    if table.having(Role.TICK, Role.CHOICES):
        return
    share = cache(partial(_share_naming_projects, table, index))
    single = [
        c
        for c in table.headed(words.PROJECT_ID, words.PROJECT, words.PROJECT_NAME)
        if table.header_has(c, words.PROJECT) and share(c) > thresholds.NAMES_PROJECTS
    ]
    single.sort(key=lambda column: len(set(table.sample(column))) == 1)
    lists = [c for c in table.headed(words.CHOICES) if c not in single]
    ticks = [c for c in lists if all_ticks(table, c)]
    has_list = any(share(c) > thresholds.NAMES_PROJECTS for c in lists if c not in ticks)
    # Beside a list of choices, a "project" that never varies is the name of the whole vote.
    if single and not (has_list and len(set(table.sample(single[0]))) == 1):
        table.take_one(single, Role.CHOICES, _BY_HEADER_AND_CELLS)
        table.take_one(ticks, Role.POINTS, "Its header")
    elif any(map(share, lists)):
        choices = [c for c in lists if c not in ticks or share(c) or not table.sample(c)]
        table.take(choices, Role.CHOICES, _BY_HEADER_AND_CELLS)


def _share_naming_projects(table: Table, index: ProjectIndex, column: int) -> float:
    """Return the share of the column's cells that list projects, ignoring empty choices."""
    cells = table.sample(column) or [cell.strip() for cell in table.distinct(column)][:SAMPLED]
    if len(set(cells)) > 60 and not any(map(index.understands, cells[:60])):
        return 0
    found = [projects for projects in map(index.listed, cells) if projects != ()]
    return sum(map(bool, found)) / max(len(found), 1)


def _candidate(
    table: Table, index: ProjectIndex, column: int, stated: bool, in_series: bool
) -> Candidate | None:
    """Describe a column that may hold ballots, or return None if it seems not to."""
    share, cells = _share_naming_projects(table, index, column), set(table.sample(column))
    if share <= thresholds.NAMES_PROJECTS:
        return None
    numbers = all(tick_value(cell) is not None for cell in cells)
    small = numbers and all((tick_value(cell) or 0) < thresholds.SMALL_NUMBER for cell in cells)
    about = table.header_has(column, words.ABOUT_BALLOTS) and not table.header_has(
        column, words.MEASURE
    )
    about = about or in_series
    describes_voter = not about and table.header_has(column, *_DESCRIBES_VOTER)
    if (
        numbers
        and (share < thresholds.NUMBERS_NAME_PROJECTS or is_serial(table, column))
        and (stated or not about)
    ):
        return None
    several = any(len(index.listed(cell) or ()) > 1 for cell in cells)
    # "Item id" may be all that a table has, and a project may be named after a village.
    describes_voter = describes_voter and (
        (small and (stated or not table.header_has(column, words.IDENTIFIER)))
        or (stated and not numbers and not several)
    )
    rows = table.sampled if cells else [row for row in table.rows if row[column].strip()]
    chosen = [set(index.listed(row[column].strip()) or ()) for row in rows]
    return Candidate(column, chosen, small, about, describes_voter)


def _in_a_series(table: Table, index: ProjectIndex) -> set[int]:
    """Return the columns in series like "X 1", "X 2", where no row names a project twice."""
    by_stem = defaultdict(list)
    for column in range(len(table.header)):
        if (stem := re.sub(r"\d+$", "#", table.key(column))).endswith("#"):
            by_stem[stem].append(column)

    def repeats(row: list[str], series: list[int]) -> bool:
        projects = [p for column in series for p in index.listed(row[column].strip()) or ()]
        return len(set(projects)) < len(projects)

    return {
        column
        for series in by_stem.values()
        if len(series) > 1 and not any(repeats(row, series) for row in table.sampled[:100])
        for column in series
    }


def _is_in_doubt(table: Table, index: ProjectIndex, candidates: list[Candidate]) -> bool:
    """Whether these columns of small numbers may not be the ballot, or not all parts of it."""
    if candidates[0].about_ballots:
        return False
    if len(candidates) == 1:  # beside what may be a tick matrix whose headers name no project
        return sum(mostly_ticks(table, column) for column in table.free) >= max(index.size, 3)
    pools = [set().union(*found.chosen) for found in candidates]
    apart = sum(map(len, pools)) == len(set().union(*pools))
    return not apart or len(candidates[0].chosen) < thresholds.ENOUGH_ROWS


def _ask_which(table: Table, candidates: list[Candidate], planner: Planner) -> None:
    def choice(label: str, chosen: list[Candidate]) -> Choice:
        roles = {found.column: Role.KEEP for found in candidates}
        roles |= {found.column: Role.CHOICES for found in chosen}
        return planner.as_roles(label, table, roles)

    if len(candidates) > thresholds.MOST_TO_CHOOSE_FROM:
        raise table.header_error(
            f"{len(candidates):,} columns hold numbers that could be project ids. Choose those "
            "that hold the votes, or head each column with its project.",
            flags="--column NAME=ballot",
        )
    names = [quoted(table.title(found.column)) for found in candidates]
    planner.ask(
        f"In {table.name}, the numbers under {listed(names)} could be project ids. "
        "Which column holds the votes?",
        *(choice(name, [found]) for name, found in zip(names[::-1], candidates[::-1], strict=True)),
        choice("All of them", candidates) if len(candidates) > 1 else choice("None of them", []),
    )


def _take_last_resort(table: Table, index: ProjectIndex) -> None:
    """Take the likeliest column as the ballot, so that an error can name its first bad cell."""
    shares = {column: _share_naming_projects(table, index, column) for column in table.free}
    headed = table.headed(words.CHOICES, words.PROJECT_ID, words.PROJECT)
    partly = [c for c in shares if shares[c] and not all_ticks(table, c)]
    lone = [c for c in shares if shares[c] == 1 and len(table.header) == 1]
    table.take_one([*headed, *partly, *lone], Role.CHOICES, "The likeliest column")


def order_choices(table: Table, planner: Planner) -> None:
    """Order the choice columns best first, if headers like "1st choice" or "3 points" say how."""
    columns = table.having(Role.CHOICES)
    names = [table.key(column) for column in columns]
    ranked = bool(names) and all(map(words.RANKED_CHOICE.fullmatch, names))
    if table.having(Role.POINTS, Role.RANK) and not ranked:
        return  # each column has its own numbers
    if not ranked and (
        len(names) < 2 or len({_PLACE.sub("#", name).rstrip("s") for name in names}) > 1
    ):
        return
    by_points = all(re.search(rf"\d {words.SAYS_POINTS.pattern}", name) for name in names)
    places = dict(zip(columns, map(_places, names), strict=True))
    table.part.order = tuple(sorted(columns, key=places.__getitem__, reverse=by_points))
    table.part.kind = RANKED if ranked else table.part.kind


def _places(name: str) -> list[int]:
    found = _PLACE.finditer(name)
    return [int(own[1]) if own[1] else _ORDINALS.index(own[0]) + 1 for own in found]
