"""Checks a finished plan for signs of a mistake, which hold in any language and on any platform.

A sign leaves the reading as it is, and becomes a stated guess with its cure. It becomes a question
only where the reading is probably wrong. Columns that the user gave a role are not doubted, nor are
Pabulib files, whose format says what each column holds.
"""

from __future__ import annotations

import re
from collections import Counter
from itertools import combinations

from mpb_dash.election import MOST_VOTERS
from mpb_dash.election.receipt import Notices
from mpb_dash.formats.cells import vocabulary as words
from mpb_dash.formats.cells.vocabulary import split_number, tick_value
from mpb_dash.formats.options import ANY_FILLED
from mpb_dash.formats.plan import BUDGET_ROW, Choice, Role, Use
from mpb_dash.formats.rows.ballots import sampled_ballots
from mpb_dash.formats.rows.source import read_source
from mpb_dash.formats.shapes import thresholds
from mpb_dash.formats.shapes.general import approval_rows, validity
from mpb_dash.formats.shapes.general.ballots import counts_choices
from mpb_dash.formats.shapes.general.contents import all_ticks, counts_up
from mpb_dash.formats.shapes.headers import BY_PLATFORM
from mpb_dash.formats.shapes.planner import Planner
from mpb_dash.formats.table import Table
from mpb_dash.text import counted, listed, quoted

_DATE = re.compile(r"(?<!\d)20\d\d\D+\d|\d\D+20\d\d(?!\d)|^\d\d?[./-]\d\d?[./-]\d\d\b")
_NO_WEIGHT = (words.GROUP, words.MEASURE, words.TIME, words.IDENTIFIER, words.NUMBERING)


def check(planner: Planner) -> None:
    """Run each of `SIGNS` on the tables that are counted. Stop once a question is open."""
    for table in (table for table in planner.tables if not table.part.native):
        for use, sign in SIGNS:
            if table.part.use is use and len(table) and not planner.plan.open_question:
                sign(table, planner)


def _unused(table: Table, *also: Role) -> list[int]:
    """Return the columns that do not change the count, and that nobody has accounted for."""
    found = ((c, table.part.columns[c]) for c in table.having(Role.KEEP, Role.IGNORE, *also))
    return [c for c, own in found if not own.by_user and own.evidence != BY_PLATFORM]


def _rows_of_one_voter(table: Table, planner: Planner) -> None:
    """Doubt that each row is a voter, if rows alike in unused columns never repeat a project."""
    lists = table.having(Role.CHOICES)
    settled = planner.options.repeated_ids or table.part.joined_by
    if settled or len(lists) != 1 or table.having(Role.TICK, Role.COUNT):
        return
    choices = table.column(lists[0], thresholds.ROWS_COMPARED)
    if any(len(planner.index.listed(cell) or ()) > 1 for cell in set(choices)):
        return
    filled = filter(table.sample, _unused(table, Role.PERSONAL))
    cells = {c: table.column(c, len(choices)) for c in filled}
    repeating = [c for c in cells if 1 < len(set(cells[c])) < len(choices)][:8]
    # Different voters often choose alike. The more such repeats we expect, the more none means.
    chance = sum((n / len(choices)) ** 2 for cell, n in Counter(choices).items() if cell)
    expected = {}
    for columns in (own for size in (1, 2, 3) for own in combinations(repeating, size)):
        rows = zip(*(cells[c] for c in columns), strict=True)
        ids = ["|".join(row) if all(row) else "" for row in rows]
        if approval_rows.could_be_voter(ids, choices):
            sizes = Counter(name for name, cell in zip(ids, choices, strict=True) if name and cell)
            expected[columns] = chance * sum(n * (n - 1) / 2 for n in sizes.values())
    best = max(expected, key=expected.__getitem__, default=())
    if best and expected[best] >= thresholds.REPEATS_TO_STATE:
        names = listed(quoted(table.title(column)) for column in best)
        sign = f"{table.name}: rows with the same {names} name different projects, one each."
        joined = planner.as_roles("They are one voter", table, dict.fromkeys(best, Role.VOTER))
        if expected[best] >= thresholds.REPEATS_TO_ASK:
            planner.ask(f"{sign} Are such rows one voter?", approval_rows.APART, joined)
        else:
            text = f"{sign} They may be one voter, but each row was counted as its own."
            planner.guess(text, approval_rows.APART, joined)


def _points_taken_for_ids(table: Table, planner: Planner) -> None:
    """Doubt that numbers are project ids, if many ballots repeat one, or none is above 3."""
    index, lists = planner.index, table.having(Role.CHOICES)
    lists = [c for c in lists if not table.part.columns[c].by_user and all_ticks(table, c)]
    if not lists:
        return
    stem, _ = split_number(table.header[lists[0]])
    series = [c for c, name in enumerate(table.header) if split_number(name)[0] == stem]
    numbered = [split_number(table.header[c])[1] for c in series] == [*range(1, index.size + 1)]
    columns = series if numbered else lists
    rows = [[tick_value(row[column]) for column in columns] for row in table.sampled]
    marks = [list(filter(None, row)) for row in rows]
    every, many = set().union(*marks), max(2, thresholds.MANY_REPEATS * len(rows))
    twice = sum(len(set(own)) < len(own) for own in marks) >= many
    low = every <= {1, 2, 3} and min(index.size, len(rows) / 2) >= thresholds.ENOUGH_ROWS
    # A list of choices fills its columns from the left. Points leave gaps.
    gaps = sum(row[: len(own)] != own for row, own in zip(rows, marks, strict=True)) >= many
    unknown = not all(index.understands(str(number)) for number in every)
    if not every or not (twice or low or (numbered and gaps and unknown)):
        return
    names = listed((quoted(table.title(column)) for column in columns), 3)
    as_ids = planner.as_roles("They are project ids", table, dict.fromkeys(lists, Role.CHOICES))
    if numbered:
        label = "They are points or weights, in a column for each project"
        cure = planner.as_roles(label, table, dict.fromkeys(series, Role.TICK))
    else:
        label = f"{quoted(table.title(lists[-1]))} is points"
        cure = planner.as_role(label, table, lists[-1], Role.POINTS)
    if numbered and gaps:
        planner.ask(f"In {table.name}, what are the numbers under {names}?", as_ids, cure)
    else:
        sign = "many ballots name a project twice" if twice else "none is above 3"
        text = f"{table.name}: the numbers under {names} were taken for project ids, though {sign}."
        planner.guess(text, as_ids, cure)


def _unsent_ballots(table: Table, planner: Planner) -> None:
    """Doubt the rows that lack a date, in an unused column where most rows have one."""
    for column in _unused(table):
        dates = table.sample(column)
        if not dates or not all(len(cell) < 45 and _DATE.search(cell) for cell in dates):
            continue
        cells = [row[column].strip() for row in table.rows if not table.sets_aside(row)]
        if 0 < (blank := cells.count("")) < len(cells) / 2:
            planner.guess(
                f"{table.name}: {counted(blank, 'row')} with no date under "
                f"{quoted(table.title(column))} counted like the others. Such a ballot may never "
                "have been sent.",
                planner.as_role("Count them", table, column, Role.IGNORE),
                planner.counting_only("Set them aside", table, column, [ANY_FILLED]),
            )


def _unused_weights(table: Table, planner: Planner) -> None:
    """Doubt that each row counts once, if an unused column has a whole number on every row."""
    if table.having(Role.COUNT) or table.part.joined_by:
        return
    found = [c for c in _unused(table) if table.rows[0][c] and _may_weigh(table, c, planner)]
    titles = {column: quoted(table.title(column)) for column in found}
    roles = {column: table.part.columns[column].role or Role.IGNORE for column in found}
    choices = [planner.as_roles("Each row is one voter", table, roles)]
    choices += (planner.as_role(f"Weigh by {titles[c]}", table, c, Role.COUNT) for c in found)
    names = listed(titles.values(), 3)
    if any(words.FREQUENCY.fullmatch(table.key(c)) for c in found) and not table.having(Role.VOTER):
        text = f"In {table.name}, is {names} the number of voters who cast that row's ballot?"
        planner.ask(text, *choices)
    elif found:
        text = f"{table.name}: the numbers under {names} were not used as weights."
        planner.guess(f"{text} Each row counts once.", *choices)


def _may_weigh(table: Table, column: int, planner: Planner) -> bool:
    """Whether the column holds whole numbers that are no numbering, code or fact about a voter."""
    cells, name = table.column(column), table.key(column)
    if not all(map(str.isdecimal, cells)) or max(map(len, cells)) > 7 or len(cells) < 2:
        return False
    numbers = list(map(int, cells))
    if max(numbers) < 2 or counts_up(table, column) or counts_choices(table, column, planner):
        return False
    if words.FREQUENCY.fullmatch(name):
        return True
    rising = numbers == sorted(set(numbers))
    codes = len(set(map(len, cells))) == 1 and len(cells[0]) > 3
    known = table.header_has(column, *_NO_WEIGHT)
    return not (rising or codes or known) and 0 < min(numbers) < max(numbers) <= MOST_VOTERS


def _withdrawn_projects(table: Table, planner: Planner) -> None:
    """Doubt the few projects that differ from all the others in an unused column."""
    for column in _unused(table):
        cells, name = Counter(map(str.casefold, table.column(column))), table.key(column)
        (usual, times), *others = cells.most_common()
        rare = [cell for cell, _ in others]
        known = words.GROUP.search(name) or name in ("category", "selected", "withdrawn")
        is_status = validity.names_a_status(table, column)
        amounts = not is_status and any((tick_value(cell) or 0) > 1 for cell in cells)
        if known or amounts or not 0 < len(rare) <= 2 or times < thresholds.NEARLY_ALL * len(table):
            continue
        sign = (
            f"{table.name}: {quoted(table.title(column))} has "
            f"{listed(map(validity.shown, rare))} for only {counted(len(table) - times, 'project')}"
        )
        choices = (
            planner.as_role("Every project can be funded", table, column, Role.KEEP),
            planner.counting_only("Those are withdrawn", table, column, [usual]),
        )
        won = any(words.FLAG.search(cell) for cell in rare if "withdrawn" not in cell)
        if validity.void_values(table, column) or (is_status and not won):
            planner.ask(f"{sign}. Are those withdrawn?", *choices)
        else:
            planner.guess(f"{sign}. That was not taken to mean withdrawn.", *choices)


def _sums_taken_for_projects(table: Table, planner: Planner) -> None:
    """Doubt the first project and the last two, if one could be the budget or a row of totals.

    Such a row has no id and no votes. A total is the sum of the costs. A budget is above them all
    or equals the one that the user gave, and is not looked for if the files state one.
    Once a row is the budget, any other with its label is doubted too, as it may be another pool's.
    """
    if len(table) < 3 or not any(t.has_ballots for t in planner.tables):
        return
    if not (priced := planner.priced()):
        return
    projects, has_ids = priced.projects, table.having(Role.PROJECT_ID)
    taken = [table.sheet.rows[at] for at, why in table.part.skipped.items() if why == BUDGET_ROW]
    alike = [row for row, own in enumerate(projects) if any(own.name in cells for cells in taken)]
    ends = [
        row
        for row in sorted({0, len(table) - 2, len(table) - 1, *alike})
        if not (has_ids and re.fullmatch(r"\S*\d\S*", projects[row].id))
        and not (projects[row].withdrawn or table.sets_aside(table.rows[row]))
    ]
    dearest = max((own.cost for row, own in enumerate(projects) if row not in ends), default=0)
    large = [r for r in ends if projects[r].cost > dearest or projects[r].cost == priced.budget]
    unvoted = _without_votes([row for row in ends if row in large or row in alike], planner)
    costs = [own.cost for row, own in enumerate(projects) if row not in unvoted]
    stated = table.having(Role.BUDGET) or any("budget" in t.part.facts for t in planner.tables)
    for row in unvoted if costs else ():
        place, amount = table.place(row), projects[row].cost
        as_total = Choice.using("It is a total: leave it out", Use.IGNORE, place)
        as_budget = Choice("It is the budget", (("sheet", place, "budget"),))
        if amount == sum(costs) and row not in alike:
            what, cures = "a total", (as_total, as_budget)
        elif row in alike or (not stated and (amount > max(costs) or amount == priced.budget)):
            what, cures = "the budget", (as_budget, as_total)
        else:
            continue
        planner.guess(
            f"{place}: {quoted(projects[row].name)} has no votes, and its amount could be "
            f"{what}. It was taken for a project.",
            Choice("It is a project", ()),
            *cures,
        )


def _without_votes(projects: list[int], planner: Planner) -> list[int]:
    """Return those of the projects that are on no ballot. A sample of rows usually settles it."""
    index, options = planner.index, planner.options
    for table in planner.sources if projects else ():
        named = {p for marked, _ in sampled_ballots(table, index, options.tick) for p in marked}
        projects = [project for project in projects if project not in named]
    for table in planner.tables:
        if projects and table.has_ballots:
            source = read_source(table, index, options, Notices())
            named = {project for marked, _ in source.marked for project in marked}
            projects = [project for project in projects if project not in named]
    return projects


SIGNS = (
    (Use.BALLOTS, _points_taken_for_ids),
    (Use.BALLOTS, _rows_of_one_voter),
    (Use.BALLOTS, _unsent_ballots),
    (Use.BALLOTS, _unused_weights),
    (Use.PROJECTS, _withdrawn_projects),
    (Use.PROJECTS, _sums_taken_for_projects),
)
