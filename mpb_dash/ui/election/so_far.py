"""Above the editor: the outcome so far, or the next step towards one."""

from __future__ import annotations

import streamlit as st

from mpb_dash.analysis.comparison.headline import story
from mpb_dash.analysis.comparison.headline_sentences import missing_figures
from mpb_dash.analysis.comparison.pool_sentences import pool_headline
from mpb_dash.ui.shell import pool, show
from mpb_dash.ui.shell.frame import link_to
from mpb_dash.ui.widgets import answer
from mpb_dash.ui.widgets.outcomes import Comparison

TAB = "election-tab"


def so_far(comparison: Comparison) -> None:
    whole, at = comparison.election, pool.chosen()
    election = pool.on_show()
    if step := missing_figures(election):
        _next_step(step, "Projects")
    elif not election.profile.voter_count:
        _next_step("When the projects are in, add the voters and tick their choices.", "Votes")
    elif at is not None and comparison.ready:
        told = story(comparison.outcomes)
        show.lead(pool_headline(whole, at, told.maxmin, told.rival), "short")
        comparison.status()
    else:
        answer.answer(comparison, details=False)
        link_to("Outcome", "See the outcome →")


def _next_step(words: str, tab: str) -> None:
    """Say what to do next. The button is always drawn, so that the editor does not jump."""
    show.lead(words, "short")
    there = st.session_state.get(TAB, "Projects") == tab
    st.button(
        "Go to Votes" if there else f"Go to {tab}",
        icon=":material/arrow_forward:",
        disabled=there,
        on_click=st.session_state.__setitem__,
        args=(TAB, tab),
    )
