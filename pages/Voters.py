"""Who gets what."""

from mpb_dash.ui.shell.frame import start_page
from mpb_dash.ui.voters import sections, worst_off
from mpb_dash.ui.voters.people import people
from mpb_dash.ui.widgets.outcomes import Comparison
from mpb_dash.ui.widgets.shown import Shown, open_with_votes

election = start_page("Voters")
open_with_votes(election)
comparison = Comparison(election)
comparison.status()
if comparison.ready:
    shown = Shown(comparison)
    one, other, column = sections.gains(shown)
    people(shown, one, other, column)
    if column:
        sections.by_group(shown, one, other, column)
    worst_off.minimum_holders(shown)
    sections.rules_and_categories(shown)
