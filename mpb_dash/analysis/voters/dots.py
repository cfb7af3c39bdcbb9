"""The voters who are drawn as dots, and what a change of rule means for a group of voters."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from mpb_dash.analysis.outcome.scored import Scored, disputed
from mpb_dash.election import Election
from mpb_dash.election.profile import Ints, Mask

MOST_DOTS = 300


def drawn_voters(election: Election, band_of: Sequence[Ints]) -> Ints:
    """Return the row of voters that each dot shows, given each ballot's band under each rule.

    A large election gets a systematic sample of real voters, as an average of several would move
    as nobody does. Sorting by band first keeps the dots in proportion to the voters.
    """
    voters, total = election.voters, election.profile.voter_count
    rows = np.flatnonzero(voters.profile_rows >= 0)
    own = np.array(band_of)[::-1, voters.profile_rows[rows]]
    rows = rows[np.lexsort((*own, *(own > 0)))]
    dots = min(total, MOST_DOTS)
    places = (2 * np.arange(dots) + 1) * total // (2 * dots)
    return rows[np.searchsorted(np.cumsum(voters.counts[rows]), places, "right")]


def crossing(one: Scored, other: Scored) -> tuple[Mask, Mask]:
    """Return the ballots that get something only under `one`, and those only under `other`."""
    here, there = one.utilities > 0, other.utilities > 0
    return here & ~there, there & ~here


def deciding_projects(one: Scored, other: Scored, weights: Ints) -> dict[int, int]:
    """Return the projects that only one outcome funds, with their votes in a group, most first.

    `weights` is how many of the group cast each ballot.
    """
    votes = replace(one.profile, weights=weights).votes * disputed([one, other])
    return {p: int(votes[p]) for p in np.argsort(-votes, kind="stable").tolist() if votes[p]}
