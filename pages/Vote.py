"""Hold a vote in the room."""

from mpb_dash.formats.vote_store import BallotBox
from mpb_dash.ui.shell.frame import start_page
from mpb_dash.ui.vote import room, setup, stores
from mpb_dash.ui.vote.access import require_host

start_page("Vote")
require_host()
if path := stores.current():
    with room.showing_errors():
        room.hold(BallotBox(path))
    room.leave_or_delete(path)
else:
    with room.showing_errors():
        setup.new_vote()
