"""The paper's computational results, on the user's election."""

import streamlit as st

from mpb_dash.analysis.comparison.headline_sentences import size_line
from mpb_dash.ui.algorithms import exact, hardness, ordered
from mpb_dash.ui.shell import show
from mpb_dash.ui.shell.frame import open_tab, start_page
from mpb_dash.ui.widgets.terms import papers_model

ON_AN_ELECTION = {
    "Why it is hard": exact.parameters,
    "Exact methods": exact.exact_methods,
    "Ordered-Relax": ordered.relax_steps,
}

mine = start_page("Algorithms")
show.title("Algorithms: how maxmin is computed")
mine = papers_model(mine)
name, tab = open_tab("algorithms-tab", *ON_AN_ELECTION, "Ordered-fill", "The experiment")
with tab:
    if name in ON_AN_ELECTION:
        title, switch = st.columns([2, 1])
        with switch:
            election = exact.subject(mine)
        with title:
            show.quiet(f"{election.title}: {size_line(election)}", "subject")
        ON_AN_ELECTION[name](election)
        if name == "Why it is hard":
            hardness.why_hard()
    elif name == "Ordered-fill":
        ordered.own_order(mine)
    else:
        hardness.experiment()
