"""Which columns hold the projects' ids and names: those that the ballots turn out to use."""

from __future__ import annotations

import re
from collections.abc import Sequence
from functools import cached_property

from mpb_dash.formats.cells import vocabulary as words
from mpb_dash.formats.cells.amounts import written
from mpb_dash.formats.plan import Role
from mpb_dash.formats.shapes import thresholds
from mpb_dash.formats.shapes.general.contents import all_ticks, is_serial, is_unique
from mpb_dash.formats.shapes.planner import Planner
from mpb_dash.formats.table import Table
from mpb_dash.text import folded, quoted

_TOKEN = re.compile(r"[^,;|\s\[\]{}\"']+")
_NOT_CHOICES = (
    words.GROUP,
    words.MEASURE,
    words.TIME,
    words.POINTS,
    words.COUNT,
    words.LIKELY_COUNT,
)
_ROW_COUNTERS = ("lp", "l p", "#")
USED_BY_BALLOTS = "The ballots use its values"


class Mentions:
    """Measures how much some tables, usually the ballots, refer to given ids or names."""

    def __init__(self, tables: Sequence[Table]) -> None:
        self._tables = tables

    @cached_property
    def _columns(self) -> list[list[set[str]]]:
        """The tokens of some cells, for each column that may hold choices."""
        found = []
        for table in self._tables:
            named = table.having(Role.CHOICES) or table.headed(words.CHOICES, words.PROJECT_ID)
            columns = named or [
                c
                for c in table.free
                if not is_serial(table, c)
                and not words.VOTER.fullmatch(table.key(c))
                and not table.header_has(c, *_NOT_CHOICES)
            ]
            for cells in (table.sample(column)[:200] for column in columns):
                tokens = [set(_TOKEN.findall(cell[:2000].casefold())) - {"0"} for cell in cells]
                if len(set().union(*tokens)) > 1:
                    found.append(list(filter(None, tokens)))
        return found

    @cached_property
    def _text(self) -> str:
        rows = (row for table in self._tables for row in [table.header, *table.sampled[:200]])
        return "\n".join(cell[:5000] for row in rows for cell in row).casefold()

    def as_ids(self, ids: Sequence[str]) -> float:
        """Return from 0 to 1 how well the best column, or a header, is made up of these ids."""
        known = {cell.casefold().removesuffix(".0") for cell in ids}
        shares = [sum(cell <= known for cell in cells) / len(cells) for cells in self._columns]
        for table in self._tables:  # a matrix has them in its header, perhaps after a question
            ends = {
                token for name in table.header for token in _TOKEN.findall(name.casefold())[-1:]
            }
            numbered_choices = table.headed(words.CHOICES) and "1" in known
            shares.append(0 if numbered_choices else len(ends & known) / max(len(known), 2))
        return max(shares, default=0)

    def as_names(self, names: Sequence[str]) -> float:
        """Return the share of these names that appear in the tables' headers or sampled rows."""
        names = [folded(name) for name in names[:60]]
        found = [len(name) > 2 and not written(name) and name in self._text for name in names]
        return sum(found) / max(len(found), 1)

    def fit(self, table: Table) -> float:
        """Return from 0 to 1 how well any unique column of `table` works as ids or names."""
        columns = [table.column(c) for c in range(len(table.header)) if is_unique(table, c)]
        return max((max(self.as_ids(c), self.as_names(c)) for c in columns), default=0)


def find_labels(table: Table, mentions: Mentions, planner: Planner) -> None:
    if not table.having(Role.PROJECT_ID):
        _find_id(table, mentions, planner)
    if not table.having(Role.PROJECT_NAME):
        _find_name(table, mentions)
    if not table.having(Role.PROJECT_NAME):
        table.take_one([0], Role.PROJECT_ID, "It comes first")


def _find_id(table: Table, mentions: Mentions, planner: Planner) -> None:
    """Choose the id column by its header, unless the ballots match another column better."""
    headed = table.headed(words.PROJECT_ID, words.ID)
    headed.sort(
        key=lambda c: (
            not is_unique(table, c),
            table.key(c) in _ROW_COUNTERS,
            table.key(c).startswith("ref"),
        )
    )
    named = table.headed(words.PROJECT_NAME, words.PROJECT)
    others = [
        c
        for c in table.free
        if c not in headed
        and c not in named[:1]
        and is_unique(table, c)
        and not any(" " in cell for cell in table.sample(c))
        and not table.header_has(c, words.VOTE_WORD, words.RANK, *_NOT_CHOICES)
    ]
    # With no id column, ballots may give a project's position.
    positions = [str(row + 1) for row in range(len(table))]
    usual = mentions.as_ids(table.column(headed[0]) if headed else positions)
    fits = {c: mentions.as_ids(table.column(c)) for c in [*headed[1:], *others]}
    best = max(fits, key=fits.__getitem__, default=None)
    if (
        best is not None
        and fits[best] > max(usual, thresholds.SPOKEN_OF)
        and (named or len(table.free) > 1)
    ):
        table.take([best], Role.PROJECT_ID, USED_BY_BALLOTS)
    elif headed:
        table.take(headed[:1], Role.PROJECT_ID, "Its header")
    elif best is not None and fits[best] > thresholds.SPOKEN_OF:
        if best == 0 or table.header_has(best, words.NUMBERING):
            table.take([best], Role.PROJECT_ID, USED_BY_BALLOTS)
        elif table.column(best) != positions:
            planner.ask(
                f"The ballots name projects by number. Are those the numbers under "
                f"{quoted(table.title(best))} in {table.name}?",
                planner.as_role(
                    "No, they are the projects' places in the list", table, best, Role.KEEP
                ),
                planner.as_role("Yes", table, best, Role.PROJECT_ID),
            )


def _find_name(table: Table, mentions: Mentions) -> None:
    """Choose the name column by its header, or else by which text the ballots mention."""
    headed = table.headed(words.PROJECT_NAME, words.PROJECT)
    headed.sort(
        key=lambda column: (not all(table.column(column)), len(set(table.sample(column))) == 1)
    )
    texts = [
        c
        for c in table.free
        if is_unique(table, c)
        and not all_ticks(table, c)
        and not all(map(written, table.sample(c)))
    ]
    texts.sort(
        key=lambda column: all(re.fullmatch(r"\S*\d\S*", cell) for cell in table.sample(column))
    )
    columns = [*headed, *texts]
    fits = {column: mentions.as_names(table.column(column)) for column in columns}
    if columns:
        best = max(columns, key=fits.__getitem__)
        if fits[best] > max(fits[columns[0]], 0.3) and not (headed and fits[columns[0]]):
            table.take([best], Role.PROJECT_NAME, USED_BY_BALLOTS)
        evidence = "Its header" if headed else "Its text is different for each project"
        table.take_one(columns, Role.PROJECT_NAME, evidence)
