"""The axiom lab."""

from mpb_dash.ui.frame import open_tab, start_page
from mpb_dash.ui.lab import explorer, overview, state

election = start_page("Axioms")
name, tab = open_tab("lab-tab", *state.TABS)
with tab:
    if name == state.EXPLORE:
        explorer.explorer(election)
    elif name == state.TABLE:
        overview.axiom_table()
    else:
        overview.two_thirds()
