"""Small elections drawn for a projector: the budget bar, each voter's share, and grids."""

from __future__ import annotations

from collections.abc import Collection, Sequence

import numpy as np
import streamlit as st

from mpb_dash.analysis.voters.spread import ballot_labels, ballots_as_listed
from mpb_dash.axioms.outcome_shape import covered, redundant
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
    tied: Sequence[Mask] = (),
    more_tied: bool = False,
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
            tied=[[chip(p) for p in np.flatnonzero(one).tolist()] for one in tied],
            more_tied=more_tied,
        )
    )


def coverage_grid(election: Election, funded: Mask) -> None:
    """Draw ballots against projects, marking which funded projects are some voter's only one."""
    profile = election.profile
    rows, _ = _voter_rows(election, funded)
    spare, reached = redundant(profile, funded), covered(profile, funded)
    ballots = [profile.ballot(row) for row in rows]
    projects = sorted(
        {p for ballot in ballots for p in ballot} | set(np.flatnonzero(funded).tolist())
    )[: 2 * PROJECTS_DRAWN]
    states = ["redundant" if spare[p] else "needed" if funded[p] else "" for p in projects]
    header = [
        (election.labels[p], election.money(profile.costs[p]), state)
        for p, state in zip(projects, states, strict=True)
    ]
    body = [
        (
            label,
            bool(reached[row]),
            [(p in ballot, state) for p, state in zip(projects, states, strict=True)],
        )
        for row, ballot, label in zip(rows, ballots, ballot_labels(election, rows), strict=True)
    ]
    st.html(render("coverage", header=header, rows=body))
