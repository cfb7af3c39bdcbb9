"""A few ballots kept beside the cells that they came from, so that a person can check them."""

from __future__ import annotations

from collections.abc import Sequence
from contextlib import suppress
from dataclasses import dataclass

import numpy as np

from mpb_dash.election.marks import MarkedBallot
from mpb_dash.election.profile import Ballot, Ints
from mpb_dash.formats.cells.names import ProjectIndex, UnknownProject
from mpb_dash.formats.plan import Role
from mpb_dash.formats.table import Table

BALLOT_ROLES = (Role.CHOICES, Role.TICK, Role.POINTS, Role.RANK, Role.APPROVED)
# A longer ballot is too much to check by eye.
EASY_LENGTH = 3
MOST_CHARACTERS = 200


@dataclass(frozen=True)
class SpecimenCell:
    """One filled cell of a voter's row."""

    header: str
    text: str
    counted: bool  # if not, it names projects and was passed over


@dataclass(frozen=True)
class Specimen:
    """One voter's ballot as it was understood, with the cells that gave it."""

    table: str
    lines: tuple[int, ...]  # none, where the voter is not a row of the file
    rows: tuple[tuple[SpecimenCell, ...], ...]
    kind: str
    marked: MarkedBallot
    approved: Ballot
    voters: int


def telling_voters(ballots: Sequence[Ballot], of_row: Ints) -> list[int]:
    """Pick up to three voters with different ballots, to show as examples.

    They are the first voter with several choices, the voter with the most, and the last voter.
    Ballots no longer than `EASY_LENGTH` are preferred in each case.
    """
    lengths = np.array(list(map(len, ballots)), np.int64)[of_row]
    penalty = np.maximum(lengths - EASY_LENGTH, 0) * (len(lengths) + EASY_LENGTH)
    left, found = lengths > 0, []
    for merit in (np.minimum(lengths, 2), lengths, np.arange(len(lengths))):
        if left.any():
            found.append(voter := int(np.where(left, merit - penalty, -np.inf).argmax()))
            alike = np.array([ballot == ballots[of_row[voter]] for ballot in ballots])
            left &= ~alike[of_row]
    return found


def cells_of(table: Table, row: int, index: ProjectIndex) -> tuple[SpecimenCell, ...]:
    """Return the row's cells that were counted or name projects. Others may identify a voter."""
    found = []
    for column, text in zip(table.part.columns, map(str.strip, table.rows[row]), strict=False):
        counted = column.role in (*BALLOT_ROLES, Role.COUNT)
        spare = column.role in (Role.IGNORE, Role.KEEP)
        if text and (counted or (spare and _names_projects(text, index))):
            found.append(SpecimenCell(column.name, text[:MOST_CHARACTERS], counted))
    return tuple(found)


def _names_projects(text: str, index: ProjectIndex) -> bool:
    two_ways, found = index.two_ways, False
    with suppress(UnknownProject):
        found = bool(index.all(text))
    index.two_ways = two_ways  # that is a notice about ballots, and this cell is not one
    return found
