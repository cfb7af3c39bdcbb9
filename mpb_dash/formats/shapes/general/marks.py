"""Whether the numbers on ballots are ticks, ranks or points."""

from __future__ import annotations

import re

from mpb_dash.election.marks import MarkedBallot, Points
from mpb_dash.formats.cells import vocabulary as words
from mpb_dash.formats.cells.vocabulary import tick_value
from mpb_dash.formats.options import MARKS
from mpb_dash.formats.plan import Choice, Role, Use
from mpb_dash.formats.rows.across import voters_of_projects
from mpb_dash.formats.rows.ballots import sampled_ballots
from mpb_dash.formats.shapes import thresholds
from mpb_dash.formats.shapes.general.contents import is_unique
from mpb_dash.formats.shapes.planner import Planner
from mpb_dash.formats.table import Table

# A header's own key to its numbers, as in "1 = best" or "3 for your favourite".
_BEST = re.compile(
    r"\b(\d+) ?(?:=|:|is|for|being|means) ?(?:the |your )?"
    r"(?:best|highest|most|top|favou?rite|first)\b"
)
_PLACE = words.words(f"{words.GROUP.pattern}|station|precinct|booth|location|venue|channel")


def decide_numbers(planner: Planner) -> None:
    for table in planner.tables:
        if table.part.use is not Use.IGNORE and table.having(Role.VOTER_TICKS):
            table.part.numbers = _numbers(voters_of_projects(table), planner)
        elif table.part.use is Use.BALLOTS:
            table.part.numbers = _numbers(table, planner)


def _numbers(table: Table, planner: Planner) -> str:
    """Return "ranks" or "points" for the table's numbers, or "" if that needs no deciding."""
    if planner.options.marks:
        return planner.options.marks
    if table.having(Role.RANK):
        return "ranks"
    if table.part.kind:
        return ""
    cells = {cell for c in table.having(Role.TICK, Role.POINTS) for cell in table.distinct(c)}
    pieces = cells if table.having(Role.TICK) else {n for cell in cells for n in cell.split(",")}
    if not any((number := tick_value(n) or 0) > 0 and number != 1 for n in cells | pieces):
        return ""
    ballots = sampled_ballots(table, planner.index, planner.options.tick)
    given = [sorted(n for n in numbers if n > 0) for _, numbers in ballots]
    if (planner.options.tick and _are_ticks(given)) or _are_costs(ballots, planner):
        return ""
    if table.part.numbers or table.part.native:  # the platform's
        return table.part.numbers or "points"
    if any(words.PLACE.fullmatch(cell.strip().casefold()) for cell in cells):
        return "ranks"
    return _ranks_or_points(table, given, planner)


def _ranks_or_points(table: Table, given: list[list[Points]], planner: Planner) -> str:
    """Choose between ranks and points by the headers and each ballot's numbers, or ask."""
    said, matrix = _said_by_headers(table, planner), bool(table.having(Role.TICK))
    in_order = matrix and all(own == list(range(1, len(own) + 1)) for own in given)
    rank_like = matrix and _are_like_ranks(given)
    if said == {"points"} or (said == {"ranks"} and (in_order or rank_like)):
        return said.pop()
    taken = "ranks" if in_order or rank_like else "points"
    choices = [
        Choice(MARKS[word], (("marks", "", word),))
        for word in sorted(MARKS, key=lambda word: word != taken)
    ]
    if not said and matrix and _are_like_totals(table, given):
        totals = Choice.using("Totals, which cannot be counted", Use.IGNORE, table.name)
        planner.ask(
            f"In {table.name}, is each row one voter's points, or the totals of many votes?",
            choices[0],
            totals,
        )
    elif not in_order and (said or rank_like):
        planner.ask(f"In {table.name}, are the numbers on the ballots ranks or points?", *choices)
    else:
        meaning = "1 is the best" if in_order else "more is better"
        planner.guess(f"{table.name}: the numbers were read as {taken}, so {meaning}.", *choices)
    return taken


def _said_by_headers(table: Table, planner: Planner) -> set[str]:
    """Return which of "ranks" and "points" the questions suggest. Project names are ignored."""
    if any(table.part.columns[column].by_user for column in table.having(Role.POINTS)):
        return {"points"}
    texts = {table.header[column] for column in table.having(Role.POINTS)}
    for column in table.having(Role.TICK) if table.part.cost_row is None else ():
        texts.add((planner.index.in_header(table.header[column]) or [""])[0])
    if table.having(Role.TICK):  # the question may be in a title, or the upper of two headers
        above = table.sheet.rows[table.part.start : max(table.part.header_rows, default=0)]
        texts.update(cell for row in above for cell in row)
    text = " ".join(sorted(texts)).casefold()
    if best := _BEST.search(text):
        return {"ranks" if best[1] == "1" else "points"}
    kinds = (("ranks", words.SAYS_RANKS), ("points", words.SAYS_POINTS))
    return {kind for kind, known in kinds for own in texts if known.search(words.whole_key(own))}


def _are_ticks(given: list[list[Points]]) -> bool:
    return all(number == 1 for own in given for number in own)


def _are_costs(ballots: list[MarkedBallot], planner: Planner) -> bool:
    """Whether each number is its project's cost, which some platforms write as a tick."""
    marks = {pair for ballot in ballots for pair in zip(*ballot, strict=False) if pair[1] > 0}
    priced = planner.priced()
    return bool(priced and marks and all(priced.projects[p].cost == number for p, number in marks))


def _are_like_totals(table: Table, given: list[list[Points]]) -> bool:
    """Whether these look like totals: large numbers on one row, or on a row for each place."""
    if (
        table.having(Role.VOTER, Role.COUNT)
        or max(map(max, filter(None, given)), default=0) <= thresholds.MOST_STARS
    ):
        return False
    by_place = table.header_has(0, _PLACE) and is_unique(table, 0)
    return len(given) == 1 or (bool(by_place) and len(set(map(sum, given))) > 1)


def _are_like_ranks(given: list[list[Points]]) -> bool:
    """Whether most ballots are rankings, ties allowed. Points tend to have one sum instead."""
    numbered = [own for own in given if own and own[-1] > 1]
    shared_out = len(set(map(sum, given))) == 1 and any(own.count(own[-1]) == 1 for own in numbered)
    if not numbered or max(own[-1] for own in numbered) < 3 or shared_out:
        return False
    rankings = sum(map(_is_ranking, numbered))
    return rankings >= max(thresholds.RANK_LIKE * len(numbered), thresholds.ENOUGH_ALIKE)


def _is_ranking(numbers: list[Points]) -> bool:
    """Whether sorted numbers rank with ties: 1, 2, 2, 4, or with the rest last, 1, 2, 6, 6."""
    if numbers.count(numbers[-1]) > 1 or numbers[-1] >= len(numbers):
        numbers = [number for number in numbers if number != numbers[-1]]
    return bool(numbers) and all(numbers.index(number) + 1 == number for number in numbers)
