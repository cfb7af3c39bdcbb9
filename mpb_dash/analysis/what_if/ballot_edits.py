"""More or fewer voters for a project, on ballots that the file's own limits allow."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace
from itertools import compress, count, islice
from math import ceil

import numpy as np

from mpb_dash.election import Election
from mpb_dash.election.marks import POINTS, MarkedBallot, Marks
from mpb_dash.election.profile import Ballot
from mpb_dash.election.voters import Voters
from mpb_dash.formats.town_rules import least_ticks, may_cast, points_in_all


def with_group(
    election: Election, voters: Voters, name: str, ballot: Sequence[int], size: int
) -> Voters:
    """On a ballot of points they give the fewest that the file allows, spread evenly."""
    voters = voters.adding(name, ballot, size)
    if not (marks := voters.marks) or marks.kind != POINTS:
        return voters
    each, odd = divmod(max(len(ballot), ceil(points_in_all(election)[0])), len(ballot))
    cast = tuple(sorted(ballot)), tuple(each + (n < odd) for n in range(len(ballot)))
    of_row = np.append(marks.of_row[:-1], len(marks.pool))
    return replace(voters, marks=Marks.of(POINTS, [*marks.pool, cast], of_row))


def unticking(election: Election, voters: Voters, project: int, how_many: int) -> Voters:
    """That many of its voters, or all that it has, drawn evenly from every kind of ballot.

    They keep the rest of their ballots, unless that is less than the file allows: then they cast
    an empty one. Those who leave a larger group get a row of their own.
    """
    rows = np.flatnonzero(np.array([project in one for one in voters.ballots])[voters.ballot_of])
    if not len(rows):
        return voters
    rows = rows[np.argsort(voters.ballot_of[rows], kind="stable")]
    so_far = np.cumsum(voters.counts[rows])
    taken = np.diff(so_far * min(how_many, int(so_far[-1])) // so_far[-1], prepend=0)
    rows, taken = rows[taken > 0], taken[taken > 0]
    splits = taken < voters.counts[rows]
    source = np.append(np.arange(len(voters)), rows[splits])
    targets = rows.copy()
    targets[splits] = np.arange(len(voters), len(source))
    counts = voters.counts[source]
    counts[rows] -= taken
    counts[targets] = taken

    marks, ballots = voters.marks, list[Ballot]()
    casts = [_cast_without(marks.ballot(row), project) for row in rows] if marks else []
    least_points, ticks = points_in_all(election)[0], least_ticks(election)
    for n, row in enumerate(rows):
        before = voters.ballot(row)
        after = tuple(p for p in before if p != project)
        short = len(after) < ticks or (not may_cast(election, after) and may_cast(election, before))
        if marks and (short or (marks.kind == POINTS and sum(casts[n][1]) < least_points)):
            short, casts[n] = True, ((), ())
        ballots.append(() if short else after)
    ballot_of = voters.ballot_of[source]
    ballot_of[targets] = len(voters.ballots) + np.arange(len(rows))
    if marks:
        of_row = marks.of_row[source]
        of_row[targets] = len(marks.pool) + np.arange(len(rows))
        marks = Marks.of(marks.kind, [*marks.pool, *casts], of_row)
    used = set(voters.ids)
    names = (name for n in count(1) if (name := f"Changed ballot {n}") not in used)
    columns = {
        name: (*cells, *(cells[row] for row in rows[splits]))
        for name, cells in voters.columns.items()
    }
    ids = (*voters.ids, *islice(names, int(splits.sum())))
    return Voters.of(ids, [*voters.ballots, *ballots], counts, columns, ballot_of, marks)


def _cast_without(cast: MarkedBallot, project: int) -> MarkedBallot:
    kept = [one != project for one in cast[0]]
    return tuple(compress(cast[0], kept)), tuple(compress(cast[1], kept))
