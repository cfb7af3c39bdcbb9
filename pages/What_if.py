"""Try out changes to costs, votes and budget, without editing the election."""

from mpb_dash.ui.shell.frame import start_page
from mpb_dash.ui.what_if.board import board
from mpb_dash.ui.what_if.sharing import follow_link
from mpb_dash.ui.widgets.shown import open_with_votes

election = start_page("What if")
open_with_votes(election)
follow_link(election)
board(election)
