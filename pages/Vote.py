"""Hold a vote in the room."""

from mpb_dash.formats.vote_store import BallotBox
from mpb_dash.ui.shell.frame import start_page
from mpb_dash.ui.vote import room, setup, stores
from mpb_dash.ui.vote.access import require_host

start_page("Vote")
require_host()
with room.showing_errors():
    if path := stores.current():
        room.hold(BallotBox(path))
    else:
        setup.new_vote()
