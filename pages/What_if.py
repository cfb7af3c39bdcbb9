"""Changes that leave the election as it is."""

from mpb_dash.ui.frame import open_tab, require_votes, start_page
from mpb_dash.ui.outcomes import Comparison, heading
from mpb_dash.ui.sections import by_hand, sweep, what_if

election = start_page("What if")
heading(election)
require_votes(election)
name, tab = open_tab("what-if-tab", "Try a change", "Pick by hand", "Other budgets")
with tab:
    if name == "Try a change":
        what_if.try_a_change(election)
    elif name == "Pick by hand":
        by_hand.pick_by_hand(Comparison(election))
    else:
        sweep.other_budgets(election)
