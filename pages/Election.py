"""Bring an election, edit it, and keep it."""

import streamlit as st

from mpb_dash.analysis.comparison.headline_sentences import agreement
from mpb_dash.analysis.outcome.origin import usual_origins
from mpb_dash.formats.sentences.card import people_line
from mpb_dash.ui.election import conditions, keeping
from mpb_dash.ui.election.so_far import TAB, so_far
from mpb_dash.ui.opening.card import card_first
from mpb_dash.ui.opening.receipt import back_to_card, stored_receipt
from mpb_dash.ui.shell import pool, show
from mpb_dash.ui.shell.frame import open_tab, start_page
from mpb_dash.ui.widgets import answer
from mpb_dash.ui.widgets.editor import history_buttons, pools_editor, projects_editor, votes_editor
from mpb_dash.ui.widgets.outcomes import Comparison, heading

election = start_page("Election")
card_first()
comparison = Comparison(election, usual_origins(election))
on_show = pool.on_show()
main, side = st.columns([2, 1], gap="large")
with main:
    heading(election, pool.chosen())
    so_far(comparison)
with side:
    history_buttons("main")
    back_to_card()


name, tab = open_tab(TAB, "Projects", "Votes", "Conditions", "Open another", "Download or share")
with tab:
    if name == "Projects" and on_show.is_city:
        pools_editor()
        st.caption("To edit a pool's projects, choose it at the top of the page.")
    elif name == "Votes" and on_show.is_city:
        show.text(people_line(election))
        st.caption("Ballots belong to a pool. To edit them, choose it at the top of the page.")
    elif name == "Projects":
        projects_editor("main", comparison.columns if on_show.profile.voter_count else ())
        if on_show.profile.voter_count and (alike := agreement(comparison.columns)):
            show.quiet(alike, "alike")
        conditions.column_adder()
    elif name == "Votes":
        votes_editor("main")
        st.caption("A row is one voter, or a whole group that votes alike: give it a count.")
    elif name == "Conditions":
        conditions.conditions_editor(on_show)
    elif name == "Open another":
        keeping.starting_points()
    else:
        keeping.ways_to_keep(election)
answer.notice_list(on_show)
stored_receipt(on_show)
