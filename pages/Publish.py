"""A results page for residents, and the result spreadsheets."""

from mpb_dash.ui.publish.form import publish
from mpb_dash.ui.shell.frame import require_votes, start_page
from mpb_dash.ui.widgets.outcomes import heading

election = start_page("Publish")
heading(election)
require_votes(election)
publish(election)
