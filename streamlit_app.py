"""The Outcome page, on which the app opens."""

import streamlit as st

from mpb_dash.election.places import places
from mpb_dash.samples import FIRST_SAMPLE, sample
from mpb_dash.ui.opening.card import card_first
from mpb_dash.ui.opening.picker import picker, start_from_nothing
from mpb_dash.ui.opening.receipt import back_to_card
from mpb_dash.ui.outcome import close_calls, pools, projects, scorecard, tactics, ties
from mpb_dash.ui.outcome.dial import trade_off
from mpb_dash.ui.outcome.map import where
from mpb_dash.ui.shell import pool, show
from mpb_dash.ui.shell.frame import link_to, open_tab, start_page
from mpb_dash.ui.widgets import answer
from mpb_dash.ui.widgets.outcomes import ALTERNATIVE, Comparison
from mpb_dash.ui.widgets.shown import Shown, open_with_votes
from mpb_dash.views.markup import spending_bars
from mpb_dash.views.villages import PICTURED, three_villages

election = start_page("Outcome")
card_first()
number = pool.chosen()
first_visit = election is sample(FIRST_SAMPLE)
with st.container(key="progress-villages"):  # a fixed place, so that the rest is not drawn twice
    if first_visit:
        st.html(three_villages())
main, side = st.columns([2, 1], gap="large")
with side, st.container(key="side"):
    st.html('<div class="mpb-jump" id="own-election"></div>')
    picker()
    start_from_nothing()
    back_to_card()
    deal = st.container(key="progress-deal")
    answer.notice_list(pool.on_show())
with main:
    open_with_votes(election)
    comparison = Comparison(election)
    if number is None:
        answer.answer(comparison)
    else:
        pools.one_pool(comparison, number)
    catch, picture, waiting = st.container(key="progress-catch"), st.container(), st.container()
if comparison.ready:
    comparison.add_if_quick(ALTERNATIVE)
    shown = Shown(comparison)
    card, card_work = scorecard.current_card(shown)
    with catch:
        if not election.is_city:
            answer.names_explained(shown, PICTURED if first_visit else ())
        scorecard.catch(shown, card)
    if number is None:
        trade_off(comparison, picture, deal)
    if shown.is_city:
        with picture:
            answer.names_explained(shown)
        pools.every_pool(comparison)
    else:
        with picture, st.container(key="progress-deciding-ties"):
            comparison.also += close_calls.deciding_ties(comparison, number)
with waiting:
    comparison.status()
if not comparison.ready:
    st.stop()

on_map = ["Map"] if places(shown.election) else []
if not shown.is_city:
    show.section("What gets funded, and why")
    st.html(spending_bars(shown.election, shown.columns, [one.label for one in shown.columns]))
    if election.is_city:
        answer.names_explained(shown)
    name, tab = open_tab("why-tab", "Projects", *on_map, "Near misses", "How firm")
    with tab:
        if name == "Projects":
            table, why = st.columns([2, 1], gap="large")
            with table:
                projects.project_table(shown)
            with why, st.container(border=True):
                projects.why_project(shown)
        elif name == "Map":
            where(shown)
        elif name == "Near misses":
            close_calls.near_misses(shown)
        else:
            close_calls.how_firm(shown)
            ties.ties_fold(shown)
elif on_map and (box := st.expander("Map", key="city-map", on_change="rerun")).open:
    with box:
        where(shown)

scorecard.scorecard(shown, card, card_work)
tactics.play(comparison)
link_to("Publish", "**Make a results page for residents →**")
