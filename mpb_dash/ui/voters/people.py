"""The dots, and the voter and the group that are picked from them."""

from __future__ import annotations

import numpy as np
import streamlit as st

from mpb_dash.analysis.outcome.scored import Scored
from mpb_dash.analysis.voters import gain_sentences as wording
from mpb_dash.analysis.voters.dots import crossing, deciding_projects, drawn_voters
from mpb_dash.analysis.voters.groups import groups
from mpb_dash.analysis.voters.spread import band_sizes, bands
from mpb_dash.election import Election
from mpb_dash.election.profile import Mask, sum_by
from mpb_dash.ui.shell import show
from mpb_dash.ui.shell.components import mount
from mpb_dash.ui.shell.session import key_for
from mpb_dash.ui.voters.sections import one_voter
from mpb_dash.ui.widgets.shown import Shown
from mpb_dash.views import voters as charts

EVERYONE = "Everyone"
PROJECTS_LISTED = 8


def people(shown: Shown, one: Scored, other: Scored, column: str | None) -> None:
    """Draw the dots, and beside them the picked voter and the picked group."""
    election, outcomes, voters = shown.election, shown.outcomes, shown.election.voters
    labels, band_of = bands(election, outcomes)
    rows = drawn_voters(election, band_of)

    def pick_voter() -> None:
        st.session_state[key_for("voter")] = voters.ids[rows[st.session_state["picked"].voter]]

    def pick_group() -> None:
        # Dots may be a sample, so the group is all the voters in the bands that they are in.
        picked = st.session_state["picked"].group
        outcome, band = outcomes[picked["rule"]], band_of[picked["rule"]]
        touched = band[voters.profile_rows[rows[picked["dots"]]]]
        gets = outcome.utilities[(band >= touched.min()) & (band <= touched.max())]
        st.session_state[key_for("dragged")] = outcome.origin, gets.min(), gets.max()
        st.session_state[key_for("group")] = wording.range_name(
            election, outcome, gets.min(), gets.max()
        )

    picture, details = st.columns([6, 5], gap="large")
    with details:
        row = one_voter(election, outcomes, one)
        choices = _group_choices(shown, one, other, column)
        name = st.selectbox("Group", list(choices), key=key_for("group"))
        _difference(election, one, other, choices[name])
    with picture:
        show.subsection(f"{one.label}: what is spent on each voter's choices")
        colours = groups(election, column, most=len(charts.PALETTE)) if column else None
        chart = charts.dots(election, outcomes, labels, band_of, rows, colours)
        show.chart(chart, "dots", "Voters by what they get. The table below has the figures")
        st.caption(wording.dots_key(len(rows), election.profile.voter_count))
        with st.expander("The dots as a table"):
            sizes = [[f"{n:,}" for n in band_sizes(election, of, len(labels))] for of in band_of]
            show.table(
                (charts.SPENT, *(o.label for o in outcomes)), zip(labels, *sizes, strict=True)
            )
        marked = {
            "voter": np.flatnonzero(rows == row).tolist(),
            "group": None if name == EVERYONE else np.flatnonzero(choices[name][rows]).tolist(),
        }
        mount("dots", "picked", marked, on_voter_change=pick_voter, on_group_change=pick_group)


def _group_choices(shown: Shown, one: Scored, other: Scored, column: str | None) -> dict[str, Mask]:
    """Return the groups that can be picked, each as a mask over the rows of voters."""
    election = shown.election
    ballot, (lifted, dropped) = election.voters.profile_rows, crossing(one, other)
    choices = {
        EVERYONE: ballot >= 0,
        f"Get something under {one.phrase}, nothing under {other.phrase}": lifted[ballot],
        f"Get something under {other.phrase}, nothing under {one.phrase}": dropped[ballot],
        f"Do better under {one.phrase}": (one.utilities > other.utilities)[ballot],
        f"Do better under {other.phrase}": (one.utilities < other.utilities)[ballot],
    }
    origin, low, high = st.session_state.get(key_for("dragged"), (one.origin, 0, 0))
    if dragged := shown.get(origin):
        gets = dragged.utilities[ballot]
        choices[wording.range_name(election, dragged, low, high)] = (gets >= low) & (gets <= high)
    if column and (found := groups(election, column)):
        of_row = found.of_rows(election)
        choices |= {f"{column.strip()}: {name}": of_row == g for g, name in enumerate(found.names)}
    counted = {name: rows & (ballot >= 0) for name, rows in choices.items()}
    return {name: rows for name, rows in counted.items() if rows.any()}


def _difference(election: Election, one: Scored, other: Scored, rows: Mask) -> None:
    voters = election.voters
    weights = sum_by(voters.profile_rows[rows], voters.counts[rows], election.profile.ballot_count)
    show.lead(wording.group_sentence(election, one, other, weights), "group", 3)
    votes = deciding_projects(one, other, weights)
    lines = [
        (election.labels[p], f"{count:,}", (one if one.funded[p] else other).name)
        for p, count in list(votes.items())[:PROJECTS_LISTED]
    ]
    if lines:
        show.table(("What made the difference", "Their votes", "Funded by"), lines)
    if len(votes) > len(lines):
        st.caption(f"The {len(lines)} that most of them chose, of {len(votes):,} such projects.")
