"""The test of fair shares: EJR+ up to any project (Brill and Peters, EC 2023)."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

from mpb_dash.election.profile import Ints, Mask, Profile


@dataclass(frozen=True, eq=False)
class Shortfall:
    """A group of an unfunded project's voters that is short of its share.

    For each of them, their utility plus the project's cost is at most the whole group's shares.
    """

    project: int
    ballots: Ints  # the worst off first
    voters: int
    shares: int  # rounded down, which changes no comparison with whole amounts
    most: int


def shortfalls(profile: Profile, funded: Mask, among: Mask) -> Iterator[Shortfall]:
    """Yield each project's largest short group, which is always made of its worst-off voters."""
    everyone, budget = profile.voter_count, profile.budget
    utilities = profile.per_ballot(profile.costs * funded)
    exact = object if budget * everyone >= 2**62 else np.int64
    for project in np.flatnonzero(among & ~funded & profile.wanted).tolist():
        cost = int(profile.costs[project])
        spare = int(profile.votes[project]) * budget // everyone - cost
        if spare < 0:
            continue
        rows = profile.approvers(project)
        rows = rows[utilities[rows] <= spare]
        rows = rows[np.argsort(utilities[rows], kind="stable")]
        sizes = np.cumsum(profile.weights[rows]).astype(exact)
        shares = sizes * budget // everyone
        if len(short := np.flatnonzero(utilities[rows] <= shares - cost)):
            last = int(short[-1])
            most = int(utilities[rows[last]])
            yield Shortfall(project, rows[: last + 1], int(sizes[last]), int(shares[last]), most)
