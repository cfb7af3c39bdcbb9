"""Who gets what."""

from mpb_dash.ui.frame import open_tab, require_votes, start_page
from mpb_dash.ui.outcomes import Comparison, heading
from mpb_dash.ui.sections import voters

SECTIONS = {
    "Everyone": voters.who_gets_what,
    "Groups": voters.by_group,
    "One voter": voters.one_voter,
}

election = start_page("Voters")
heading(election)
require_votes(election)
comparison = Comparison(election)
comparison.status()
if comparison.ready:
    voters.gains(election, comparison.outcomes)
    name, tab = open_tab("voters-tab", *SECTIONS)
    with tab:
        SECTIONS[name](election, comparison.outcomes)
