"""Small elections drawn for a projector: the budget bar, and what each voter gets."""

from __future__ import annotations

from collections.abc import Collection, Sequence

import numpy as np
import streamlit as st

from mpb_dash.analysis.voters.spread import ballot_labels, ballots_as_listed
from mpb_dash.election import Election
from mpb_dash.election.profile import Mask
from mpb_dash.text import listed
from mpb_dash.views.markup import render

VOTERS_DRAWN = 10
PROJECTS_DRAWN = 16
LEFT_OUT_DRAWN = 8


def fits_a_slide(election: Election) -> bool:
    profile = election.profile
    return len(profile.live) <= PROJECTS_DRAWN and profile.ballot_count <= VOTERS_DRAWN


def _voter_rows(election: Election, funded: Mask) -> tuple[list[int], str]:
    """Return the ballots to draw, and their heading: all if they are few, else the worst off."""
    profile = election.profile
    if profile.ballot_count <= VOTERS_DRAWN:
        return ballots_as_listed(election), "What each voter gets"
    rows = np.lexsort((-profile.weights, profile.utilities(funded)))[:VOTERS_DRAWN]
    return rows.tolist(), f"The {VOTERS_DRAWN} worst-off ballots, of {profile.ballot_count:,}"


def picture(
    election: Election,
    funded: Mask,
    colour: str,
    focus: Collection[str] = (),
    *,
    order: Sequence[int] | None = None,
    top_utility: float = 0,
    voters: bool = True,
) -> None:
    """Draw the budget as a bar of funded projects, then the losers and what each voter gets.

    `focus` holds the ids to highlight. `top_utility` lets two pictures share one scale.
    """
    profile, money = election.profile, election.money

    def chip(project: int) -> dict[str, object]:
        cost = int(profile.costs[project])
        return {
            "name": election.labels[project],
            "cost": money(cost),
            "units": cost,
            "focus": election.projects[project].id in focus,
        }

    left_out = sorted(
        np.flatnonzero(~funded & ~profile.withdrawn).tolist(),
        key=lambda p: election.projects[p].id not in focus,
    )
    rows, heading = _voter_rows(election, funded) if voters else ([], "")
    utilities = profile.utilities(funded)
    longest = max(top_utility / float(election.unit), int(utilities.max(initial=1)))
    people = [
        {
            "name": label,
            "ballot": listed((election.labels[p] for p in profile.ballot(row)), 5),
            "width": 100 * utilities[row] / longest,
            "utility": money(utilities[row]),
        }
        for row, label in zip(rows, ballot_labels(election, rows), strict=True)
    ]
    unspent = profile.budget - profile.spent(funded)
    st.html(
        render(
            "picture",
            colour=colour,
            budget=money(profile.budget),
            funded=[chip(p) for p in (range(len(funded)) if order is None else order) if funded[p]],
            unspent={"units": unspent, "cost": money(unspent)},
            left_out=[chip(p) for p in left_out[:LEFT_OUT_DRAWN]],
            more_left_out=max(0, len(left_out) - LEFT_OUT_DRAWN),
            voters_heading=heading,
            voters=people,
        )
    )
