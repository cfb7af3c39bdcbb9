"""Who is worst off under maxmin, and why."""

from __future__ import annotations

import streamlit as st

from mpb_dash.analysis.voters import worst_off_sentences as wording
from mpb_dash.analysis.voters.spread import worst_off_percent
from mpb_dash.analysis.voters.worst_off import worst_off
from mpb_dash.text import listed
from mpb_dash.ui.shell import show
from mpb_dash.ui.shell.board_edits import set_worst_off_aside
from mpb_dash.ui.shell.frame import PAGES
from mpb_dash.ui.widgets.shown import Shown
from mpb_dash.views.voters import utility_curves

BALLOTS_LISTED = 8


def minimum_holders(shown: Shown) -> None:
    up_to = worst_off_percent(shown.columns)
    title = "From the worst off up"
    if up_to < 100:
        title = f"The worst-off {up_to}% of voters, by each rule"
    show.section(title)
    curves, causes = st.columns([6, 5], gap="large")
    with curves:
        show.chart(utility_curves(shown.election, shown.columns, up_to), "curves", title)
    with causes:
        _causes(shown)


def _causes(shown: Shown) -> None:
    election, maxmin = shown.whole.election, shown.whole.by_rule[0]
    if shown.number is not None:
        maxmin = shown.view(maxmin).among_its_voters
        st.caption("Of this pool's voters, with all that they chose and get in any pool.")
    found, profile = worst_off(maxmin), maxmin.profile
    show.lead(wording.worst_off_sentence(election, maxmin), "minimum", 3)
    for sentence in wording.cause_sentences(found):
        show.text(sentence)
    rows = [
        (
            listed((election.labels[p] for p in profile.ballot(row)), 6),
            f"{profile.weights[row]:,}",
            wording.CAUSES[cause],
        )
        for row, cause in zip(found.ballots[:BALLOTS_LISTED], found.causes, strict=False)
    ]
    width = 3 if len(found.voters) > 1 else 2
    show.table(("Their choices", "Voters", "Cause")[:width], [row[:width] for row in rows])
    if len(found.ballots) > BALLOTS_LISTED:
        st.caption(f"The {BALLOTS_LISTED} commonest of {len(found.ballots):,} such ballots.")
    show.caveat(maxmin)
    if maxmin.worst_off_voters < profile.voter_count:
        st.caption(
            "A few unusual ballots can steer the whole outcome. The paper names this as the "
            "rule's main weakness."
        )
        if st.button("Set them aside in What if", icon=":material/arrow_forward:"):
            set_worst_off_aside()
            st.switch_page(PAGES["What if"])
