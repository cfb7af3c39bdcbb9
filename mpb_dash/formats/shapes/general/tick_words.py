"""Which of the words or codes in a tick matrix are votes."""

from __future__ import annotations

from collections import Counter
from itertools import combinations

from mpb_dash.formats.cells.vocabulary import YES, tick_value
from mpb_dash.formats.plan import Choice, Role
from mpb_dash.formats.shapes import thresholds
from mpb_dash.formats.shapes.planner import Planner
from mpb_dash.formats.table import Table
from mpb_dash.text import listed, quoted

_NO_ANSWER_CODES = {"9", "77", "88", "97", "98", "99", "999"}


def check(table: Table, planner: Planner) -> None:
    """Ask which cell values are votes, if the matrix uses unknown words or ambiguous codes."""
    columns, index = table.having(Role.TICK), planner.index
    if planner.options.tick is not None or planner.options.marks or not columns:
        return
    cells = Counter(cell.casefold() for column in columns for cell in table.sample(column))
    if len(cells) > thresholds.MOST_TICK_WORDS:
        return
    unknown = [cell for cell in cells if tick_value(cell) is None and not index.understands(cell)]
    no_yes = not any(tick_value(cell) or index.understands(cell) for cell in cells)
    rows = ({row[column].strip().casefold() for column in columns} for row in table.sampled)
    meant = sum(not row.isdisjoint(unknown) for row in rows) > thresholds.TYPING_SLIPS
    coded = _is_coded(cells, len(columns), len(table.sampled))
    if not (coded or meant or (unknown and no_yes)):
        return
    votes = [cell for cell in (sorted(cells) if coded else cells) if tick_value(cell) != 0]
    # On a scale such as "strongly agree", "agree" and "neutral", two answers may be votes.
    answers = [own for size in (1, 2) for own in combinations(votes, size)]
    choices = [
        Choice(listed(map(quoted, own)), (("tick", "", "|".join(own)),))
        for own in answers
        if len(own) == 1 or not (coded or len(own) == len(cells))
    ]
    if all(map(str.isdecimal, votes)):
        choices.append(Choice("All: they are points", (("marks", "", "points"),)))
    planner.ask(
        f"In {table.name}, the projects' columns hold {listed(map(quoted, cells), 5)}. "
        "Which of these is a vote for the project?",
        *choices,
    )


def _is_coded(cells: Counter[str], columns: int, rows: int) -> bool:
    """Whether the values are codes: 1 and 2, a tick and a cross, or 99 for no answer."""
    filled_in = cells.total() >= thresholds.FILLED_IN * columns * rows and columns > 2
    pair = set(cells) == {"1", "2"} or (
        len(cells) == 2 and set(cells) <= YES and bool(set(cells) & {"x", "×"})
    )
    others = set(cells) - {"0", "1"}
    return (pair and filled_in) or (
        "1" in cells and len(others) == 1 and others <= _NO_ANSWER_CODES
    )
