"""A group's shares of the budget, beside what its voters would have with one more project."""

from __future__ import annotations

import numpy as np

from mpb_dash.analysis.voters.spread import ballot_labels
from mpb_dash.election import Election
from mpb_dash.election.profile import Mask
from mpb_dash.rules.shares import Shortfall
from mpb_dash.views.markup import render

BALLOTS_DRAWN = 6


def share_bars(
    election: Election, funded: Mask, project: int, short: Shortfall, colour: str
) -> str:
    """Return HTML bars that compare a group's shares with what its voters would get.

    Only its best-off ballots are drawn, because they decide whether the group is short.
    """
    profile, group = election.profile, short.ballots
    utilities, cost = profile.utilities(funded), int(profile.costs[project])
    rows = group[np.argsort(-utilities[group], kind="stable")][:BALLOTS_DRAWN].tolist()
    gets = utilities[rows].tolist()
    return render(
        "shares",
        colour=colour,
        money=election.money,
        name=election.labels[project],
        cost=cost,
        voters=short.voters,
        everyone=profile.voter_count,
        shares=short.shares,
        scale=100 / max(1, short.shares, gets[0] + cost),
        ballots=zip(ballot_labels(election, rows), gets, strict=True),
        hidden=len(group) - len(rows),
    )
