"""Who gets what."""

from mpb_dash.ui.shell.frame import open_tab, require_votes, start_page
from mpb_dash.ui.voters import sections
from mpb_dash.ui.widgets.outcomes import Comparison, heading

SECTIONS = {
    "Everyone": sections.who_gets_what,
    "Groups": sections.by_group,
    "One voter": sections.one_voter,
}

election = start_page("Voters")
heading(election)
require_votes(election)
comparison = Comparison(election)
comparison.status()
if comparison.ready:
    sections.gains(election, comparison.outcomes)
    name, tab = open_tab("voters-tab", *SECTIONS)
    with tab:
        SECTIONS[name](election, comparison.columns)
