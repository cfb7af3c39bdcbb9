"""Adding voters to a project or taking them off it, within the file's limits on a ballot."""

from __future__ import annotations

from collections.abc import Sequence
from itertools import compress
from math import ceil

import numpy as np

from mpb_dash.election import Election
from mpb_dash.election.ballot_changes import singled_out, unused_names, with_pool_voters
from mpb_dash.election.marks import NO_MARKS, POINTS
from mpb_dash.election.profile import Ints
from mpb_dash.election.voters import Voters
from mpb_dash.formats.town_rules import ballot_limits, may_cast, points_in_all


def with_group(election: Election, ballot: Sequence[int], size: int) -> Election:
    """Return the election with a group of new voters, who approve some projects of one pool.

    On a ballot of points they give the fewest that the file allows, spread evenly.
    """
    number, every = election.pool_of(ballot[0]), [pool.election.voters for pool in election.pools]
    pool, (name,) = election.pools[number], unused_names(election, ["New group"])
    own = tuple(sorted(map(pool.local, ballot)))
    voters = every[number].adding(name, own, size)
    if voters.marks and voters.marks.kind == POINTS:
        each, odd = divmod(max(len(own), ceil(points_in_all(pool.election)[0])), len(own))
        cast = own, tuple(each + (n < odd) for n in range(len(own)))
        voters = voters.recasting(np.array([len(voters) - 1]), [own], [cast])
    every[number] = voters
    return with_pool_voters(election, every)


def unticking(election: Election, project: int, how_many: int) -> Election:
    """Return the election with a project taken off so many ballots, or off all that have it."""
    number = election.pool_of(project)
    pool = election.pools[number]
    own = pool.local(project)
    split = singled_out(election, number, _even_sample(pool.election.voters, own, how_many))
    every = [voters for voters, _ in split]
    every[number] = _without(pool.election, *split[number], own)
    return with_pool_voters(election, every)


def _even_sample(voters: Voters, project: int, size: int) -> Ints:
    """Choose some of a project's voters, and return how many come from each row.

    It is a systematic sample of the rows sorted by ballot, so every ballot gives its fair part.
    """
    holds = np.array([project in ballot for ballot in voters.ballots], bool)
    rows, taken = np.flatnonzero(holds[voters.ballot_of]), np.zeros(len(voters), np.int64)
    if len(rows):
        rows = rows[np.argsort(voters.ballot_of[rows], kind="stable")]
        so_far = np.cumsum(voters.counts[rows])
        taken[rows] = np.diff(so_far * min(size, int(so_far[-1])) // so_far[-1], prepend=0)
    return taken


def _without(pool: Election, voters: Voters, rows: Ints, project: int) -> Voters:
    """Take a project off these rows. A ballot that the file would then not allow becomes empty."""
    ballots, casts, marks = [], [], voters.marks
    least_points, ticks = points_in_all(pool)[0], max(1, ballot_limits(pool).min_ticks)
    for row in rows.tolist():
        before = voters.ballot(row)
        after = tuple(one for one in before if one != project)
        valid = len(after) >= ticks and (may_cast(pool, after) or not may_cast(pool, before))
        if marks:
            listed, points = marks.ballot(row)
            kept = [one != project for one in listed]
            cast = tuple(compress(listed, kept)), tuple(compress(points, kept))
            valid = valid and (marks.kind != POINTS or sum(cast[1]) >= least_points)
            casts.append(cast if valid else NO_MARKS)
        ballots.append(after if valid else ())
    return voters.recasting(rows, ballots, casts)
