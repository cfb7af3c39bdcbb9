"""The axiom lab."""

from mpb_dash.ui.axioms import explorer, link, overview, paradoxes, state
from mpb_dash.ui.shell import pool, show
from mpb_dash.ui.shell.frame import open_tab, start_page
from mpb_dash.ui.widgets.terms import papers_model

election = start_page("Axioms")
show.title("Axioms: what a fair rule should do")
link.open_link()
name, tab = open_tab("lab-tab", *state.TABS)
with tab:
    if name == state.EXPLORE:
        explorer.explorer(pool.one_election())
    elif name == state.SURVEY:
        paradoxes.paradoxes(papers_model(election))
    elif name == state.TABLE:
        overview.axiom_table()
    else:
        overview.two_thirds()
