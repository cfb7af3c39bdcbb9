"""Decides if another column that names projects is more of the ballot, a repeat, or neither."""

from __future__ import annotations

import re
from dataclasses import dataclass

from mpb_dash.formats.cells import vocabulary as words
from mpb_dash.formats.cells.names import ProjectIndex
from mpb_dash.formats.cells.vocabulary import tick_value
from mpb_dash.formats.plan import Choice, Role
from mpb_dash.formats.shapes import thresholds
from mpb_dash.formats.shapes.general.contents import counts_up
from mpb_dash.formats.shapes.planner import Planner
from mpb_dash.formats.table import Table
from mpb_dash.text import quoted

NAMES_PROJECTS = "Its cells name projects"


@dataclass(frozen=True)
class Candidate:
    """A column whose cells name projects, and so may hold the ballots."""

    column: int
    chosen: list[set[int]]  # on each sampled row
    # Small numbers, one a cell. Ages and ratings can match project ids like this by chance.
    plain: bool
    about_ballots: bool  # by its header
    describes_voter: bool  # by its header


@dataclass(frozen=True)
class Fit:
    """How a column's projects compare with those of the columns already taken as the ballot."""

    rows: int  # sampled rows on which it names a project
    within: bool  # each of its projects is already on that row's ballot
    overlaps: bool  # too many are already on the ballot for it to be another part of it
    own_pool: bool  # none of its projects is on any ballot so far


def _fit(table: Table, index: ProjectIndex, found: Candidate) -> Fit:
    ballots = ballots_so_far(table, index)
    pairs = [(own, ballot) for own, ballot in zip(found.chosen, ballots, strict=False) if own]
    # Nobody names a project twice on one ballot, but unrelated numbers coincide all the time.
    shared = sum(bool(own & ballot) for own, ballot in pairs)
    return Fit(
        len(pairs),
        all(own <= ballot for own, ballot in pairs),
        shared > thresholds.CHANCE_OVERLAP * len(pairs),
        not set().union(*found.chosen) & set().union(*ballots),
    )


def ballots_so_far(table: Table, index: ProjectIndex) -> list[set[int]]:
    """Return each sampled row's projects, from the columns already taken as the ballot."""
    ballots: list[set[int]] = [set() for _ in table.sampled]
    for column in table.having(Role.CHOICES):
        for ballot, row in zip(ballots, table.sampled, strict=True):
            ballot.update(index.listed(row[column].strip()) or ())
    for column in table.having(Role.TICK):
        named = (
            index.listed(table.header[column]) or (index.in_header(table.header[column]) or ())[1:]
        )
        for ballot, row in zip(ballots, table.sampled, strict=True):
            ballot.update(named if tick_value(row[column]) != 0 else ())
    return ballots


def is_counter(table: Table, found: Candidate) -> bool:
    """Whether the column holds only 0 and 1, or numbers the rows."""
    return set(table.sample(found.column)) <= {"0", "1"} or counts_up(table, found.column)


def weigh(table: Table, found: Candidate, stated: bool, planner: Planner) -> None:
    """Decide whether to count a candidate column, leave it out, or ask the user.

    `stated` is whether the ballot's columns so far came from headers, a platform or the user.
    """
    fit = _fit(table, planner.index, found)
    one_each = all(len(own) <= 1 for own in found.chosen) and not stated
    if found.plain and not found.about_ballots and (fit.overlaps or is_counter(table, found)):
        return
    if _continues_series(table, found.column):
        table.take([found.column], Role.CHOICES, "Its header continues the ballot's")
    elif fit.within:
        table.take([found.column], Role.IGNORE, "It repeats the ballot")
    elif fit.overlaps and stated:
        _leave(table, found, "It names projects, but is not the rest of the ballot", planner)
    elif not fit.overlaps and (
        (fit.own_pool and (fit.rows >= thresholds.ENOUGH_ROWS or not (found.plain or stated)))
        or (found.about_ballots and (fit.own_pool or not stated))
        or (one_each and not found.plain)
    ):
        count(table, found, planner)
    else:
        _ask(table, found, planner)


def _continues_series(table: Table, column: int) -> bool:
    """Whether the header follows a ballot column's, as "Choice 2" follows "Choice 1"."""

    def stem(other: int) -> str:
        return re.sub(r"\d+", "#", table.key(other))

    numbered = re.search(r"\b(?:choice|rank|preference|pick) ?#", stem(column))
    return bool(numbered) and stem(column) in map(stem, table.having(Role.CHOICES))


def pass_over(table: Table, found: Candidate, stated: bool, planner: Planner) -> None:
    """Leave out a column whose header suggests it is not votes, or ask if it still may be."""
    fit, header = _fit(table, planner.index, found), table.header[found.column]
    is_a_race = fit.own_pool and fit.rows >= thresholds.ENOUGH_ROWS
    if found.plain and (found.describes_voter or not found.about_ballots):
        varies = len(set(table.sample(found.column))) > 1 and not is_counter(table, found)
        if is_a_race and varies:
            return _ask(table, found, planner)
        if found.describes_voter:
            return None
    ballot_says_so = stated or any(
        table.header_has(column, words.SUPPORT) for column in table.having(Role.CHOICES)
    )
    if words.plainly_opposes(header) or (ballot_says_so and not is_a_race):
        return _leave(table, found, "Its header says that these are not votes", planner)
    return _ask(table, found, planner)


def count(table: Table, found: Candidate, planner: Planner) -> None:
    """Add the column to the ballot, as a guess that the user can overrule."""
    left, added, *alone = _choices(table, found, planner)
    planner.guess(
        f"{table.name}: the projects under {quoted(table.title(found.column))} count as votes.",
        added,
        left,
        *alone,
    )
    table.take([found.column], Role.CHOICES, NAMES_PROJECTS)


def _leave(table: Table, found: Candidate, why: str, planner: Planner) -> None:
    planner.guess(
        f"{table.name}: the column {quoted(table.title(found.column))} names projects, but was "
        "not counted as votes.",
        *_choices(table, found, planner),
    )
    table.take([found.column], Role.KEEP if found.describes_voter else Role.IGNORE, why)


def _ask(table: Table, found: Candidate, planner: Planner) -> None:
    example = next(filter(planner.index.understands, table.column(found.column)))
    planner.ask(
        f"In {table.name}, the column {quoted(table.title(found.column))} also names projects, "
        f"such as {quoted(example)}. Are those votes?",
        *_choices(table, found, planner),
    )
    table.take([found.column], Role.IGNORE, "In doubt")


def _choices(table: Table, found: Candidate, planner: Planner) -> list[Choice]:
    """Return the user's options: leave the column out, add it, or count it alone."""
    lists, own = table.having(Role.CHOICES), {found.column: Role.CHOICES}
    added = dict.fromkeys(lists, Role.CHOICES) | own
    choices = [
        planner.as_role("It is not votes: leave it out", table, found.column, Role.IGNORE),
        planner.as_roles("It is part of the ballot", table, added),
    ]
    if others := table.having(Role.CHOICES, Role.TICK):
        alone = dict.fromkeys(others, Role.IGNORE) | own
        choices.append(planner.as_roles("It alone is the ballot", table, alone))
    return choices
