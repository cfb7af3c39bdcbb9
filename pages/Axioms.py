"""The axiom lab."""

import streamlit as st

from mpb_dash.ui.axioms import explorer, link, overview, paradoxes, state
from mpb_dash.ui.shell import show
from mpb_dash.ui.shell.frame import open_tab, start_page
from mpb_dash.ui.widgets.terms import papers_model

election = start_page("Axioms")
show.title("Axioms: what a fair rule should do")
link.open_link()
with st.container(key="progress-model"):  # a fixed place, so that the tabs are not drawn twice
    election = papers_model(election)
name, tab = open_tab("lab-tab", *state.TABS)
with tab:
    if name == state.EXPLORE:
        explorer.explorer(election)
    elif name == state.SURVEY:
        paradoxes.paradoxes(election)
    elif name == state.TABLE:
        overview.axiom_table()
    else:
        overview.two_thirds()
