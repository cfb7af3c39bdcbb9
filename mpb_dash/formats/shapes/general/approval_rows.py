"""Tables with a row for each approval: finds which rows are one voter, and whether any says no."""

from __future__ import annotations

from collections import defaultdict
from itertools import groupby

from mpb_dash.formats.cells import vocabulary as words
from mpb_dash.formats.cells.vocabulary import tick_value
from mpb_dash.formats.options import MARKS, REPEATED_IDS
from mpb_dash.formats.plan import Choice, Role
from mpb_dash.formats.rows.voter_ids import identities
from mpb_dash.formats.shapes import thresholds
from mpb_dash.formats.shapes.general.contents import all_ticks
from mpb_dash.formats.shapes.general.other_columns import is_personal
from mpb_dash.formats.shapes.planner import Planner
from mpb_dash.formats.table import Table
from mpb_dash.text import listed, quoted

_SHARED_BY_VOTERS = (words.GROUP, words.MEASURE, words.words("status|method|channel|language"))
APART, _JOIN = (Choice(text, (("repeated-ids", "", word),)) for word, text in REPEATED_IDS.items())
_VALUE = words.words("value|opinion|answer|wartosc|wert|valeur|valor|stem|glos|stimme")


def join_rows(table: Table, planner: Planner) -> None:
    """Decide whether several rows make one voter's ballot, and if so set `part.joined_by`."""
    if table.having(Role.TICK, Role.VOTER_TICKS) or planner.options.repeated_ids == "apart":
        return
    voter = tuple(table.having(Role.VOTER, Role.VOTER_ABOVE))
    lists = table.having(Role.CHOICES) or table.having(Role.PROJECT_ID, Role.PROJECT_NAME)[:1]
    choices = ["\n".join(cells).strip() for cells in zip(*map(table.column, lists), strict=True)]
    ids = identities(table, voter) if voter else []
    one_each = not table.overlong_rows() and all(
        len(planner.index.listed(cell) or ()) <= 1 for cell in dict.fromkeys(choices)
    )
    continued = table.having(Role.VOTER_ABOVE)
    if voter and (continued or _repeats(ids)):
        if one_each or continued or _are_parts(table, ids, choices, planner):
            table.part.joined_by = voter
    elif one_each:
        _find_voter(table, ids, choices, planner)
    if table.part.joined_by and one_each:
        _find_value(table, choices, planner)


def _repeats(ids: list[str]) -> bool:
    named = list(filter(None, ids))
    return len(set(named)) < len(named)


def could_be_voter(ids: list[str], choices: list[str]) -> bool:
    """Whether values recur, but hardly ever with the same project. An age or ward would."""
    pairs = [pair for pair in zip(ids, choices, strict=True) if all(pair)]
    people = len({name for name, _ in pairs})
    twice = len(pairs) - len(set(pairs))
    return (
        1 < people < len(pairs)
        and 2 * len(pairs) > len(ids)
        and twice <= thresholds.CHANCE_REPEAT * (len(pairs) - people)
    )


def _are_parts(table: Table, ids: list[str], choices: list[str], planner: Planner) -> bool:
    """Whether to join rows that share an id and list several projects. May ask the user."""
    options, index = planner.options, planner.index
    if options.repeated_ids:
        return options.repeated_ids == "join"
    if options.same_people:  # it answers for rows too, unless they have an answer of their own
        joined = options.same_people == "join"
        planner.guess(
            f"{table.name}: rows with the same voter id count as "
            f"{'one person' if joined else 'different people'}.",
            *((_JOIN, APART) if joined else (APART, _JOIN)),
        )
        return joined
    if len(ids) - len(set(ids)) < thresholds.MANY_REPEATS * len(ids):
        return False
    marks = [
        (name, p)
        for name, cell in zip(ids, choices, strict=True)
        for p in index.listed(cell) or ()
        if name
    ]
    if len(set(marks)) == len(marks):
        planner.ask(
            f"In {table.name}, many voter ids stand on several rows, with different projects. "
            "Are those rows one person?",
            APART,
            _JOIN,
        )
    return False


def _find_voter(table: Table, ids: list[str], choices: list[str], planner: Planner) -> None:
    """Look for a column that identifies the voter, where each row names only one project."""
    part, voter = table.part, table.first(Role.VOTER)
    if voter is not None and part.columns[voter].by_user:
        return
    if voter is not None and _id_on_first_row_only(ids, choices):
        return _ask_about_blanks(table, voter, planner)
    if voter is not None and all(ids) and not words.ID.fullmatch(table.key(voter)):
        return  # a bare "id" may number the rows, but "voter id" is taken at its word
    personal = tuple(column for column in table.free if is_personal(table, column))
    headed = any(table.header_has(c, words.PROJECT) for c in table.having(Role.CHOICES))
    found = {
        column: cells
        for column in table.free
        if not table.header_has(column, *_SHARED_BY_VOTERS)
        and could_be_voter(cells := identities(table, (column,)), choices)
        and not {tick_value(cell) for cell in set(cells)} <= {0, 1}
    }
    named = [c for c in found if table.header_has(c, words.IDENTIFIER)]
    people = identities(table, personal) if personal else []
    # People share names, and then another column tells more of them apart.
    finer = any(
        len(set(cells)) > len(set(people)) and not table.header_has(column, words.TIME)
        for column, cells in found.items()
    )
    if not named and headed and _repeats(people) and not finer:
        part.joined_by = personal  # they are dropped afterwards
        names = listed(quoted(table.title(column)) for column in personal)
        return planner.guess(
            f"{table.name}: rows with the same {names} are one voter.", _JOIN, APART
        )
    if not found:
        if (
            voter is None
            and 0 in table.free
            and _id_on_first_row_only(table.column(0), choices)
            and not table.header_has(0, words.GROUP)
        ):
            _ask_about_blanks(table, 0, planner)
        return
    column = max(
        named or found, key=lambda c: (not table.header_has(c, words.TIME), len(set(found[c])))
    )
    if named or _is_plainly_voter(table, column, found[column]):
        if voter is not None:
            own = part.columns[voter]
            own.role, own.evidence = Role.IGNORE, "It numbers the rows"
        table.take([column], Role.VOTER, "Its values repeat, each time with another project")
        part.joined_by = (column,)
        planner.guess(
            f"{table.name}: rows with the same {quoted(table.title(column))} are one voter.",
            planner.as_role("It is the voter's id", table, column, Role.VOTER),
            planner.as_role("Each row is a voter", table, column, Role.KEEP),
        )
    elif not table.header_has(column, words.TIME) or (
        headed and 3 * len(set(found[column])) <= 2 * len(table)
    ):
        planner.ask(
            f"In {table.name} each row names one project, and {quoted(table.title(column))} "
            "repeats down the rows. Are rows with the same value one voter?",
            planner.as_role("No, each row is a voter", table, column, Role.KEEP),
            planner.as_role("Yes, it is the voter's id", table, column, Role.VOTER),
        )


def _is_plainly_voter(table: Table, column: int, ids: list[str]) -> bool:
    """Whether the column has many values, each confined to one run of adjacent rows."""
    runs = sum(1 for _ in groupby(ids))
    return (
        runs == len(set(ids)) >= thresholds.MANY_VOTERS
        and len(ids) - runs >= thresholds.MANY_REPEATS * len(ids)
        and not table.header_has(column, words.TIME)
    )


def _id_on_first_row_only(ids: list[str], choices: list[str]) -> bool:
    """Whether each id stands once, with blanks under it for the voter's other projects."""
    if not ids or not ids[0] or all(ids) or _repeats(ids):
        return False
    last, continued = "", []
    for name in ids:
        continued.append(last := name or last)
    return could_be_voter(continued, choices)


def _ask_about_blanks(table: Table, column: int, planner: Planner) -> None:
    planner.ask(
        f"In {table.name}, some rows have nothing under {quoted(table.title(column))}. "
        "Do they belong to the voter above?",
        planner.as_role("No, each row is a voter", table, column, Role.VOTER),
        planner.as_role("Yes", table, column, Role.VOTER_ABOVE),
    )


def _find_value(table: Table, choices: list[str], planner: Planner) -> None:
    """Look for a column that gives each row's points, or says yes or no to its project."""
    if table.having(Role.POINTS, Role.RANK):
        return
    ids = identities(table, table.part.joined_by)
    complete = len(set(zip(ids, choices, strict=True))) == len(set(ids)) * len(set(choices))
    for column in table.free:
        cells = table.column(column)
        if len(set(cells)) > 200 or not (
            _differs_within(ids, cells) and _differs_within(choices, cells)
        ):
            continue
        known = all_ticks(table, column)
        says_no = known and any(tick_value(cell) == 0 for cell in set(cells))
        if known and (_VALUE.fullmatch(table.key(column)) or (says_no and complete)):
            return table.take([column], Role.POINTS, "It differs between one voter's rows")
        is_stance = not known and all(cells) and len(set(cells)) <= thresholds.MOST_STANCES
        few = is_stance or (complete and len(set(cells)) <= thresholds.MOST_TICK_WORDS)
        if few or (says_no and any(map(tick_value, set(cells)))):
            return _ask_about_value(table, column, known, planner)
        if known and all(cells):
            _offer_as_marks(table, column, planner)


def _offer_as_marks(table: Table, column: int, planner: Planner) -> None:
    """Offer to read a column as ranks or points. It needs an answer only if `top` is set."""
    name = quoted(table.title(column))
    choices = (
        planner.as_role("They are not ranks or points", table, column, Role.IGNORE),
        planner.as_role(MARKS["points"], table, column, Role.POINTS),
        planner.as_role(MARKS["ranks"], table, column, Role.RANK),
    )
    if planner.options.top:
        planner.ask(f"In {table.name}, what are the numbers under {name}?", *choices)
    else:
        planner.guess(f"{table.name}: {name} was not taken for ranks or points.", *choices)


def _differs_within(groups: list[str], cells: list[str]) -> bool:
    """Whether any group has two different cells."""
    seen = defaultdict(set)
    for group, cell in zip(groups, cells, strict=True):
        seen[group].add(cell)
    return any(len(own) > 1 for own in seen.values())


def _ask_about_value(table: Table, column: int, known: bool, planner: Planner) -> None:
    flag = planner.column_flag(table, table.title(column), Role.POINTS)
    cells = sorted({cell.casefold() for cell in table.sample(column)})
    choices = [Choice("Yes: it gives points, or yes and no", (flag,))] if known else []
    if len(cells) <= thresholds.MOST_TICK_WORDS:
        choices += [
            Choice(f"Yes: only {quoted(cell)} is a vote", (flag, ("tick", "", cell)))
            for cell in cells
            if tick_value(cell) != 0
        ]
    planner.ask(
        f"In {table.name}, does the column {quoted(table.title(column))} say whether the voter "
        "chose that row's project?",
        planner.as_role("No: every row is a vote", table, column, Role.IGNORE),
        *choices,
    )
