"""A tick matrix: a column for each project, which its header names."""

from __future__ import annotations

from collections import Counter, defaultdict
from collections.abc import Iterable
from functools import partial

from mpb_dash.formats.cells import vocabulary as words
from mpb_dash.formats.cells.names import ProjectIndex, UnknownProject
from mpb_dash.formats.cells.vocabulary import key, split_number, tick_value
from mpb_dash.formats.plan import Choice, Role
from mpb_dash.formats.shapes import thresholds
from mpb_dash.formats.shapes.general.contents import all_ticks, mostly_ticks
from mpb_dash.formats.shapes.headers import add_header_row
from mpb_dash.formats.shapes.planner import Flag, Planner
from mpb_dash.formats.table import SAMPLED, Table
from mpb_dash.text import quoted

_AMBIGUOUS = -1
_ANOTHER_QUESTION = "Another question about the projects"


def _named(index: ProjectIndex, header: str) -> tuple[str, int] | None:
    try:
        return index.in_header(header)
    except UnknownProject:
        return "", _AMBIGUOUS  # it names several projects, which is reported later


def _is_tick(index: ProjectIndex, cell: str, project: int) -> bool:
    """Whether the cell is a tick, a number, or the project's name, which some forms repeat."""
    return tick_value(cell) is not None or index.listed(cell) == (project,)


def find_second_header(table: Table, planner: Planner) -> None:
    """Merge two header rows, where one has the questions and the other names the projects."""
    part, index = table.part, planner.index
    if len(part.header_rows) != 1 or not len(table):
        return
    in_header = [_named(index, name) for name in table.header]
    if sum(map(bool, in_header)) > 1:
        above = part.header_rows[0] - 1
        unnamed = not all(table.header) and above >= part.start and above not in part.skipped
        if unnamed and any(map(words.names_a_column, table.sheet.rows[above])):
            add_header_row(table, above=True)
            planner.correct(table)
        return
    first = table.rows[0]
    found = {c: named[1] for c, cell in enumerate(first) if (named := _named(index, cell.strip()))}
    below = {c: {row[c].strip() for row in table.sampled[1:] if c < len(row)} - {""} for c in found}
    found = {c: p for c, p in found.items() if all(_is_tick(index, cell, p) for cell in below[c])}
    if len(set(found.values())) < max(2, len(found), index.size / 2):
        return
    header = table.header + [""] * len(first)
    spanned = len({header[c] for c in found} - {""}) < len(found)
    only_ticks = all(tick_value(cell) in (0, 1) for c in found for cell in below[c])
    if only_ticks or (spanned and all(tick_value(first[c]) is None for c in found)):
        add_header_row(table)
        planner.correct(table)


def _questions(table: Table, index: ProjectIndex) -> dict[str, dict[int, int]]:
    """Return {question: {column: project}} for the tick columns. The question may be ""."""
    groups: dict[str, dict[int, int]] = defaultdict(dict)
    for column in table.free:
        named = _named(index, table.header[column])
        if named and not (column == 0 and words.VOTER.fullmatch(table.key(column))):
            groups[named[0]][column] = named[1]
    return {
        question: columns
        for question, columns in groups.items()
        if _holds_ticks(table, index, columns)
    }


def has_ticks(table: Table, index: ProjectIndex) -> bool:
    return bool(table.having(Role.TICK) or _questions(table, index))


def find_ticks(table: Table, planner: Planner) -> None:
    """Mark the tick columns. If several questions cover the same projects, choose or ask."""
    index = planner.index
    groups = _questions(table, index)
    if not groups:
        return None if _has_list(table, index) else _ask_about_numbered(table, planner)
    if _is_rating_beside_ballot(table, groups):
        return
    # The user has chosen some columns, so other questions on those projects are not ballots.
    if table.having(Role.TICK):
        taken = {
            named[1] for c in table.having(Role.TICK) if (named := _named(index, table.header[c]))
        }
        groups = {q: own for q, own in groups.items() if not taken & set(own.values())}
    for question in [q for q in groups if words.opposes(q)]:
        others = [q for q in groups if not words.opposes(q)]
        if _is_beside_the_ballot(table, question, groups, others):
            _leave(table, question, groups.pop(question), planner)
    times = Counter(p for columns in groups.values() for p in set(columns.values()))
    rivals = [q for q, columns in groups.items() if any(times[p] > 1 for p in columns.values())]
    if rivals and "" not in rivals:
        _ask_which_question(table, {question: groups[question] for question in rivals}, planner)
    chosen = "" if "" in rivals else next(iter(rivals), None)
    for question, columns in groups.items():
        if question in rivals and question != chosen:
            if chosen == "":
                _leave(table, question, columns, planner, groups[""])
            table.take(columns, Role.IGNORE, _ANOTHER_QUESTION)
            continue
        if question not in rivals and words.opposes(question):
            as_role = partial(_flags, table, planner, question, columns)
            planner.ask(
                f"In {table.name}, are the ticks under {quoted(question)} votes for the projects?",
                Choice("Yes", as_role(Role.TICK)),
                Choice("No, leave them out", as_role(Role.IGNORE)),
            )
        table.take(columns, Role.TICK, "Its header names a project")


def _has_list(table: Table, index: ProjectIndex) -> bool:
    return bool(table.having(Role.CHOICES, Role.TICK) or table.headed(words.CHOICES)) or any(
        not all_ticks(table, c) and all(map(index.understands, table.sample(c)[:20]))
        for c in table.free
    )


def _ask_about_numbered(table: Table, planner: Planner) -> None:
    """Ask if columns like Q1_1 to Q1_5 are the five projects, unless they look like lists."""
    series: dict[str, list[int]] = defaultdict(list)
    for column in table.free:
        stem, number = split_number(table.header[column])
        if number == len(series[stem]) + 1 and all_ticks(table, column):
            series[stem].append(column)
    for stem, columns in series.items():
        if len(columns) != planner.index.size or len(columns) < 3:
            continue
        rows = [[tick_value(row[column]) for column in columns] for row in table.sampled]
        packed = sum(
            all(row[: len(set(row) - {0})]) and not any(row[len(set(row) - {0}) :]) for row in rows
        )
        if packed < thresholds.LIKE_LISTS * len(rows) and not words.CHOICES.fullmatch(key(stem)):
            as_role = partial(_flags, table, planner, stem, columns)
            planner.ask(
                f"In {table.name}, is {quoted(table.title(columns[0]))} about the first project, "
                f"{quoted(table.title(columns[1]))} about the second, and so on?",
                Choice("Yes", as_role(Role.TICK)),
                Choice("No, they list choices", as_role(Role.CHOICES)),
                Choice("They are not votes", as_role(Role.IGNORE)),
            )
            return table.take(columns, Role.TICK, "It is numbered like a project")


def _is_beside_the_ballot(
    table: Table, question: str, groups: dict[str, dict[int, int]], others: list[str]
) -> bool:
    """Whether a question with an opposing word has a rival whose header asks for support."""
    projects, plain = set(groups[question].values()), words.plainly_opposes(question)
    rivals = [other for other in others if projects & set(groups[other].values())]
    if any(plain or not other or words.SUPPORT.search(key(other)) for other in rivals):
        return True
    ticks = {column for columns in groups.values() for column in columns}
    return plain or any(
        table.header_has(c, words.SUPPORT) and not mostly_ticks(table, c)
        for c in table.free
        if c not in ticks and not others
    )


def _leave(
    table: Table, question: str, columns: Iterable[int], planner: Planner, rival: Iterable[int] = ()
) -> None:
    """Leave a question's columns out, as a guess. Overruling it drops the `rival` columns."""
    instead = planner.as_roles("", table, dict.fromkeys(rival, Role.IGNORE)).flags
    as_role = partial(_flags, table, planner, question, columns)
    planner.guess(
        f"{table.name}: the answers to {quoted(question)} were not counted as votes.",
        Choice("They are not votes", as_role(Role.IGNORE)),
        Choice("They are the ballot", as_role(Role.TICK) + instead),
    )
    table.take(columns, Role.IGNORE, _ANOTHER_QUESTION)


def _flags(
    table: Table, planner: Planner, question: str, columns: Iterable[int], role: Role
) -> tuple[Flag, ...]:
    """Return flags that give a question's columns a role: a single wildcard, if one fits."""
    beginning = {c for c, name in enumerate(table.header) if name.startswith(question)}
    names = [f"{question}*"] if beginning == set(columns) else map(table.title, columns)
    return tuple(planner.column_flag(table, name, role) for name in names)


def _holds_ticks(table: Table, index: ProjectIndex, columns: dict[int, int]) -> bool:
    """Whether one question's columns, given as {column: project}, hold ticks."""
    cells = {column: set(table.sample(column)) for column in columns}
    every = set().union(*cells.values())
    # With no header, the first ballot can look like one.
    if len(columns) < index.size and every - {"0", "1"} and all(map(index.understands, every)):
        return all(index.listed(cell) == (columns[c],) for c in columns for cell in cells[c])
    if any(
        all(_is_tick(index, cell, p) for cell in cells[c])
        for c, p in columns.items()
        if cells[c] or not every
    ):
        return True
    few_words = len(every) <= thresholds.MOST_TICK_WORDS and not any(
        map(index.understands, every - {"1"})
    )
    return len(columns) > 1 and few_words and max(map(len, every)) < 30


def _is_rating_beside_ballot(table: Table, groups: dict[str, dict[int, int]]) -> bool:
    """Whether these columns only rate the projects, beside a ballot column such as "vote"."""
    columns = [column for own in groups.values() for column in own]
    return (
        "" not in groups
        and bool(table.headed(words.CHOICES))
        and not all(tick_value(cell) in (0, 1) for c in columns for cell in table.sample(c))
    )


def _ask_which_question(table: Table, groups: dict[str, dict[int, int]], planner: Planner) -> None:
    planner.ask(
        f"{table.name} asks about the same projects more than once. Which question is the ballot?",
        *(
            Choice(quoted(q), _flags(table, planner, q, own, Role.TICK))
            for q, own in groups.items()
        ),
    )


def require_whole_rows(table: Table, planner: Planner) -> None:
    """Refuse a matrix whose rows are all one cell short, as its ticks may have shifted."""
    width, ticks = len(table.header), table.having(Role.TICK)
    if width - 1 not in ticks or table.part.missing_column or table.sheet.delimiter is None:
        return
    rows = [table.sheet.rows[at] for at in table.positions[:SAMPLED]]
    cells = {row[column].strip() for row in table.sampled for column in ticks[:-1]}
    if len(rows) > 1 and set(map(len, rows)) == {width - 1} and "" not in cells:
        raise table.header_error(
            f"the header has {width} cells, and every row has {width - 1}, so the ticks may be "
            "under the wrong projects. Remove the header of the column that the rows lack."
        )


def claim_stray_ticks(table: Table, planner: Planner) -> None:
    """Take a tick column with an unknown header as a misspelt project, so that it is reported."""
    ticks, index = table.having(Role.TICK), planner.index
    named = (_named(index, table.header[column]) for column in ticks)
    questions = tuple(own[0] for own in named if own and own[0])
    for column in table.free if 0 < len(ticks) < index.size else ():
        name = table.header[column]
        known = words.GROUP.search(key(name)) or words.TOTAL.fullmatch(key(name))
        beside = ticks[0] - 1 <= column <= ticks[-1] + 1 and not known
        alike = (name.startswith(questions) and name not in questions) or index.resembles(name)
        numbers = table.sample(column) and all_ticks(table, column)
        if ((beside or alike) and mostly_ticks(table, column)) or (alike and numbers):
            table.take([column], Role.TICK, "It holds ticks, among the projects' columns")
            return
