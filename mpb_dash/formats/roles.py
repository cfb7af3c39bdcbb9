"""Guessing what each column of a table holds. The user can correct any guess in the preview."""

from __future__ import annotations

import re

from mpb_dash.formats.cells import vocabulary as words
from mpb_dash.formats.cells.amounts import written
from mpb_dash.formats.cells.names import ProjectIndex, UnknownProject
from mpb_dash.formats.cells.vocabulary import key, tick_value
from mpb_dash.formats.files.upload import Role
from mpb_dash.formats.table import Table


def _matching(table: Table, *patterns: re.Pattern[str], anywhere: bool = False) -> list[int]:
    """The columns whose header fits, those of the first pattern first."""
    return [
        column
        for pattern in patterns
        for column, name in enumerate(map(key, table.header))
        if (pattern.search(name) if anywhere else pattern.fullmatch(name))
    ]


def _assign(roles: list[Role], role: Role, columns: list[int]) -> None:
    """Give a role to the first of these columns that has none yet."""
    column = next((column for column in columns if roles[column] is Role.KEEP), None)
    if column is not None:
        roles[column] = role


def _all_ticks(table: Table, column: int) -> bool:
    return all(tick_value(cell) is not None for cell in table.sample(column))


def mostly_ticks(table: Table, column: int) -> bool:
    """Tolerant, so that one mistyped tick becomes an error and not a dropped column."""
    cells = table.sample(column)
    return 2 * sum(tick_value(cell) in (0, 1) for cell in cells) > len(cells)


def cost_column(table: Table) -> int | None:
    exact = _matching(table, words.COST)
    loose = [
        *_matching(table, words.COST, anywhere=True),
        *_matching(table, words.BUDGET, anywhere=True),
    ]
    # "Low cost housing" in a tick matrix is not a cost column, nor is a form's question.
    plausible = [
        c for c in loose if any(map(written, table.sample(c))) and not mostly_ticks(table, c)
    ]
    plausible = [
        c
        for c in plausible
        if len(key(table.header[c]).split()) <= 4 and "?" not in table.header[c]
    ]
    return next(iter(exact + plausible), None)


def project_roles(table: Table, alone: bool) -> list[Role]:
    """`alone` is for the only table there is, which must then hold the votes too."""
    roles = [Role.KEEP] * len(table.header)
    cost = cost_column(table)
    _assign(roles, Role.COST, [] if cost is None else [cost])
    voters = _voter_columns(table)
    _assign(
        roles,
        Role.PROJECT_ID,
        _matching(table, words.PROJECT_ID, *([] if alone and voters else [words.ID])),
    )
    names = _matching(table, words.PROJECT_NAME, words.PROJECT)
    if alone and voters and (names or Role.PROJECT_ID in roles):
        return _one_row_per_approval(table, roles)
    _assign(roles, Role.PROJECT_NAME, names)
    if Role.PROJECT_NAME not in roles:
        texts = [
            c
            for c in range(len(roles))
            if not _all_ticks(table, c) and len(set(table.sample(c))) == len(table.column(c, 400))
        ]
        _assign(roles, Role.PROJECT_NAME, texts)
    if Role.PROJECT_NAME not in roles and Role.PROJECT_ID not in roles:
        _assign(roles, Role.PROJECT_ID, [0])
    for column, name in enumerate(map(key, table.header)):
        if roles[column] is not Role.KEEP:
            continue
        if (
            alone
            and not words.TALLY.fullmatch(name)
            and not words.TOTAL.fullmatch(name)
            and mostly_ticks(table, column)
        ):
            roles[column] = Role.VOTER_TICKS
        elif any(map(words.EMAIL.search, table.sample(column))):
            roles[column] = Role.PERSONAL
        elif not name and not table.sample(column):
            roles[column] = Role.IGNORE
    if Role.VOTER_TICKS in roles:  # a voter who ticked nothing has a blank column
        roles = [
            Role.VOTER_TICKS if r is Role.KEEP and not table.sample(c) else r
            for c, r in enumerate(roles)
        ]
    return roles


def _voter_columns(table: Table) -> list[int]:
    """Those that say who voted. A bare "ID" may be a project's, and "Voter 1" holds ticks."""
    named = [c for c in _matching(table, words.VOTER) if c not in _matching(table, words.ID)]
    return [column for column in named if not re.search(r"\d", table.header[column])]


def _one_row_per_approval(table: Table, roles: list[Role]) -> list[Role]:
    named = [
        c
        for c in _matching(table, words.PROJECT, words.PROJECT_NAME)
        if key(table.header[c]) != "name"
    ]
    _assign(roles, Role.PROJECT_NAME, named)
    _assign(
        roles,
        Role.VOTER,
        _voter_columns(table),
    )
    _assign(roles, Role.POINTS, _matching(table, words.POINTS))
    _assign(roles, Role.RANK, _matching(table, words.RANK))
    return [_other_role(table, c) if role is Role.KEEP else role for c, role in enumerate(roles)]


def vote_roles(table: Table, index: ProjectIndex) -> list[Role]:
    """Headers that name projects make a tick matrix. Otherwise some columns must list projects."""
    roles = [Role.KEEP] * len(table.header)
    for column, name in enumerate(table.header):
        if _names_project(index, name) and not (column == 0 and words.VOTER.fullmatch(key(name))):
            roles[column] = Role.TICK
    ticks = [column for column, role in enumerate(roles) if role is Role.TICK]
    if not any(_all_ticks(table, column) for column in ticks):
        roles, ticks = [Role.KEEP] * len(roles), []
    ids = _matching(table, words.ID)
    voters = [
        c
        for c in _matching(table, words.VOTER)
        if key(table.header[c]) != "group" or _matching(table, words.COUNT)
    ]
    voters = [
        c
        for c in voters
        if key(table.header[c]) not in ("ballot", "response") or (len(voters) == 1 and c == 0)
    ]
    _assign(roles, Role.VOTER, sorted(voters, key=lambda column: column in ids))
    _assign(roles, Role.COUNT, _matching(table, words.COUNT))
    if ticks:
        _assign(roles, Role.VOTER, [0] if _is_serial(table, 0) or not table.header[0] else [])
    else:
        _find_choices(table, roles, index)
    return [_other_role(table, c) if role is Role.KEEP else role for c, role in enumerate(roles)]


def _names_project(index: ProjectIndex, name: str) -> bool:
    try:
        return bool(name) and index.one(name) is not None
    except UnknownProject:
        return True  # it names several, which the reader reports


def _is_serial(table: Table, column: int) -> bool:
    cells = table.column(column, 400)
    return len(cells) > 1 and cells == [str(number + 1) for number in range(len(cells))]


def _find_choices(table: Table, roles: list[Role], index: ProjectIndex) -> None:
    """By a header such as "project" (a row for each approval) or "votes", and else by content."""
    _assign(roles, Role.POINTS, _matching(table, words.POINTS))
    _assign(roles, Role.RANK, _matching(table, words.RANK))
    single = [
        c
        for c in _matching(table, words.PROJECT_ID, words.PROJECT, words.PROJECT_NAME)
        if key(table.header[c]).startswith(("proje", "propos", "proy", "prog"))
    ]
    lists = [c for c in _matching(table, words.CHOICES) if c not in single]
    if single:
        _assign(roles, Role.CHOICES, single)
        _assign(
            roles,
            Role.POINTS,
            [c for c in lists if _all_ticks(table, c)] if Role.POINTS not in roles else [],
        )
        roles[:] = [
            Role.IGNORE if c in single and r is Role.KEEP else r for c, r in enumerate(roles)
        ]
        return
    free = [column for column, role in enumerate(roles) if role is Role.KEEP]
    found = [column for column in lists if column in free]
    if not found:
        likely = [
            c
            for c in free
            if 2 * sum(map(index.understands, table.sample(c))) > len(table.sample(c))
        ]
        worded = [c for c in likely if not all(cell.isdigit() for cell in table.sample(c))]
        # Plain numbers may be ages, ratings or voter numbers that happen to be project ids too.
        found = (
            worded
            or [
                c
                for c in likely
                if not _is_serial(table, c) and not words.GROUP.search(key(table.header[c]))
            ][-1:]
        )
        found = (
            found
            or [
                c
                for c in free
                if any(map(index.understands, table.sample(c))) and not _all_ticks(table, c)
            ][:1]
        )
    for column in found:
        roles[column] = Role.CHOICES
    if found and Role.VOTER not in roles and not words.names_a_column(table.header[0]):
        _assign(roles, Role.VOTER, [0] if all(cell.isdigit() for cell in table.sample(0)) else [])


def is_personal(table: Table, column: int) -> bool:
    """A "name" or a "code" is, but not a "district name" or a "postal code"."""
    name = key(table.header[column])
    by_header = words.PERSONAL.search(name) and not (
        words.GROUP.search(name) and not re.search("mail|address|your name|full name", name)
    )
    return bool(by_header) or any(map(words.EMAIL.search, table.distinct(column)))


def _other_role(table: Table, column: int) -> Role:
    """Keep what sorts voters into groups. Anything unique to a voter could identify them."""
    name, cells = key(table.header[column]), table.sample(column)
    if is_personal(table, column):
        return Role.PERSONAL
    if words.GROUP.search(name) and not name.startswith(("why", "comment")):
        return Role.KEEP
    repeats = cells and 2 * len(set(cells)) <= len(cells) and max(map(len, cells)) <= 60
    return (
        Role.KEEP
        if repeats and not words.TIME.search(name) and not words.TOTAL.fullmatch(name)
        else Role.IGNORE
    )


def unmatched_tick_column(table: Table) -> int | None:
    """A column of ticks that stands among the projects' columns but names no project."""
    ticks = table.having(Role.TICK)
    for column in table.having(Role.KEEP, Role.IGNORE, Role.PERSONAL) if ticks else ():
        known = words.GROUP.search(key(table.header[column])) or words.TOTAL.fullmatch(
            key(table.header[column])
        )
        if not known and ticks[0] - 1 <= column <= ticks[-1] + 1 and mostly_ticks(table, column):
            return column
    return None
