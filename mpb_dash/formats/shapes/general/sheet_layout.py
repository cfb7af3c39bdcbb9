"""Passes for what a clerk's sheet adds to a table: merged rows, headings, and stray decimals."""

from __future__ import annotations

import re

from mpb_dash.formats.cells import vocabulary as words
from mpb_dash.formats.cells.amounts import written
from mpb_dash.formats.cells.names import ProjectIndex
from mpb_dash.formats.files.sheet import UNCOMPUTED, filled
from mpb_dash.formats.plan import Role
from mpb_dash.formats.shapes.general.costs import amount_columns
from mpb_dash.formats.shapes.general.labels import Mentions
from mpb_dash.formats.shapes.planner import Planner
from mpb_dash.formats.table import Table
from mpb_dash.text import counted, quoted

_MERGED = "merged with the row above"


def _continuing(table: Table, columns: list[int]) -> list[int]:
    """Return the rows in which these columns hold only cells that are merged with those above."""
    merged, found = table.sheet.merged_down, []
    for row in range(1, len(table)) if merged else ():
        used = {column for column in columns if table.rows[row][column]}
        if used and used <= merged.get(table.line(row), set()):
            found.append(row)
    return found


def skip_merged_projects(table: Table, mentions: Mentions) -> None:
    """Skip the further rows of a project whose name is merged down, as beside a description."""
    if not table.sheet.merged_down:
        return
    labels = table.having(Role.PROJECT_ID, Role.PROJECT_NAME)
    labels += table.headed(words.PROJECT_ID, words.ID, words.PROJECT_NAME, words.PROJECT)
    if not labels:
        labels = [max(table.free, key=lambda c: mentions.as_names(table.column(c)), default=0)]
    costs = table.having(Role.COST) or amount_columns(table)[:1]
    table.skip(_continuing(table, labels + costs), _MERGED)


def skip_merged_ballots(table: Table, planner: Planner) -> None:
    """Skip the further rows of a ballot that is merged down, unless they are other voters'."""
    voters = table.having(Role.VOTER, Role.VOTER_ABOVE)
    ballot = table.having(Role.CHOICES, Role.TICK, Role.COUNT, Role.POINTS, Role.RANK)
    rows = _continuing(table, voters + ballot)
    # Only a column that is filled in every row could tell the voters apart.
    rivals = [
        column
        for column in (table.free if rows and not voters else ())
        if all(table.column(column))
        and not any(column in table.sheet.merged_down[table.line(row)] for row in rows)
    ]
    ids = [column for column in rivals if _may_name_voters(table, column)]
    if rivals:
        column = (ids or rivals)[0]
        title = quoted(table.title(column))
        apart = planner.as_role("Each row is a voter", table, column, Role.VOTER)
        once = planner.as_role("A merged ballot counts once", table, column, Role.IGNORE)
        taken = f"once for each {title} beside it" if ids else f"once, whatever {title} says"
        planner.guess(
            f"{table.name}: a ballot that is merged down several rows counts {taken}.",
            *((apart, once) if ids else (once, apart)),
        )
    if not ids:
        table.skip(rows, _MERGED)


def _may_name_voters(table: Table, column: int) -> bool:
    codes = all(re.fullmatch(r"\S*[\d@]\S*", cell) for cell in table.sample(column))
    return codes or table.header_has(column, words.PERSONAL)


def skip_headings(table: Table, mentions: Mentions, planner: Planner) -> None:
    """Skip the headings in a list of projects: rows that hold one text and nothing else.

    A project whose cost was forgotten can look the same. So there must be more evidence: a heading
    opens the list and others follow, the row has no id, or ballots name projects but not this one.
    """
    cells = [set(filled(row)) for row in table.rows]
    texts = {row: min(own) for row, own in enumerate(cells) if len(own) == 1}
    texts = {row: text for row, text in texts.items() if not written(text) and text != UNCOMPUTED}
    if not texts or len(texts) == len(table):
        return
    if 0 in texts and len(texts) > 1 and len(table) - 1 not in texts:
        rows = list(texts)
    elif table.having(Role.PROJECT_ID) or table.headed(words.PROJECT_ID, words.ID):
        rows = [row for row, text in texts.items() if not re.fullmatch(r"\S*\d\S*", text)]
    elif any(mentions.as_names(table.column(column)) for column in table.free):
        rows = [row for row, text in texts.items() if not mentions.as_names([text])]
    else:
        return
    if rows:
        planner.note(
            table,
            f"{table.name}: skipped {counted(len(rows), 'heading')} among the projects, starting "
            f"with {quoted(texts[rows[0]])}. If one is a project, give it a cost.",
            kind="headings",
        )
    table.skip(rows, "a heading")


def refuse_decimal_ballots(table: Table, planner: Planner) -> None:
    """Refuse ballots such as 3,7 that a spreadsheet stored as decimals, and say that it did."""
    index, chosen = planner.index, table.having(Role.CHOICES)
    is_last_hope = len(planner.tables) == 2 and not chosen and not table.having(Role.TICK)
    for column in chosen + table.free:
        cells = set(table.column(column) if column in chosen else table.sample(column)) - {""}
        decimals = {cell for cell in cells if _was_two_ids(cell, index)}
        if not decimals:
            continue
        others = [index.listed(cell) for cell in cells - decimals]
        is_headed = words.CHOICES.fullmatch(table.key(column))
        has_lists = any(len(own or ()) > 1 for own in others)
        if column in chosen or (None not in others and (is_headed or has_lists or is_last_hope)):
            row, cell = next((r, c) for r, c in enumerate(table.column(column)) if c in decimals)
            raise table.error(
                row,
                column,
                f"the ballot {quoted(cell.replace('.', ','))} was stored as a decimal number, as "
                "happens where decimals have a comma. That loses zeros, so 2,10 and 2,1 become "
                "the same. Format the column as text, and type such ballots again, like 2; 10.",
            )


def _was_two_ids(cell: str, index: ProjectIndex) -> bool:
    """Whether this decimal names no project, but its halves do, allowing for lost zeros."""
    halves = re.fullmatch(r"([0-9]+)\.([0-9]*[1-9])0*", cell)
    if not halves or index.understands(cell) or not index.understands(halves[1]):
        return False
    return any(index.understands(halves[2] + "0" * zeros) for zeros in range(4))
