"""The server's half of `tab_copy.js`, which stores the election and pending edits in the browser.

Neither a page switch nor a refresh then loses work, and no ballot is written to the server's disk.
Files that wait on the card may hold personal details, so the tab stores only a token for those.
"""

from __future__ import annotations

import secrets
import threading
from dataclasses import dataclass, field
from typing import Any

import streamlit as st

from mpb_dash.election import Election
from mpb_dash.errors import ElectionError
from mpb_dash.formats.writers.link import LINK_UNPACKED_BYTES, Packer, unpack
from mpb_dash.ui.opening.intake import hold_card, resume_card
from mpb_dash.ui.shell import show
from mpb_dash.ui.shell.board_edits import apply_to_board
from mpb_dash.ui.shell.components import mount
from mpb_dash.ui.shell.edits import apply_edit
from mpb_dash.ui.shell.internals import CONNECTED, PAGE_LINK
from mpb_dash.ui.shell.session import Workspace, workspace

LINK_PARAMETER = "election"
# Browsers give a tab about five million characters.
MOST_CHARACTERS = 4_000_000
MOST_ROWS = 300_000
MOST_UNPACKED_BYTES = 50 * 2**20


@dataclass
class _Tab:
    """What the server knows of one browser tab's copy of the election."""

    session: str = field(default_factory=lambda: secrets.token_hex(8))
    restored: bool = False
    card_restored: bool = False
    bad_link: tuple[str, str] | None = None  # the page that it led to, and what is wrong with it
    last_edit: int = 0
    # A new run of the page can start while the last is still applying the same edits.
    editing: threading.Lock = field(default_factory=threading.Lock)
    refused_revision: int | None = None  # the browser had no room for this one
    packed: tuple[Election, str | None] | None = None
    packer: Packer = field(default_factory=Packer)

    def code(self, election: Election) -> str | None:
        """Return the election packed as text, or None if it is too large for the tab to store."""
        if len(election.voters) > MOST_ROWS:
            return None
        if not self.packed or self.packed[0] is not election:
            code = self.packer.pack(election)
            self.packed = election, code if len(code) <= MOST_CHARACTERS else None
        return self.packed[1]


def _tab() -> _Tab:
    tab: _Tab = st.session_state.setdefault("tab", _Tab())
    return tab


def last_edit() -> int:
    """Return the number of the tab's latest edit that has been applied."""
    return _tab().last_edit


def keep_work(page: str) -> None:
    """Open a share link if the URL has one, and send the tab the election to store."""
    tab, space = _tab(), workspace()
    with tab.editing:
        pass  # an earlier run may still be restoring or editing
    with st.container(key="keeper-messages"):
        _open_link(page)
        touched = bool(space.revision or space.step.choices)
        code = tab.code(space.election) if touched else None
        unsaved = touched and (code is None or tab.refused_revision == space.revision)
        if problem := st.session_state.pop("restore-problem", None):
            show.error(problem)
        if unsaved:
            show.warning(
                "This browser tab cannot keep an election this large, so a refresh would lose it. "
                "Download it from the Election page to keep your edits."
            )
    data = {
        "page": page,
        "pageLink": PAGE_LINK,
        "connected": CONNECTED,
        "session": tab.session,
        "restored": tab.restored,
        "card": hold_card(),
        "cardRestored": tab.card_restored,
        "lastEdit": tab.last_edit,
        "revision": space.revision,
        "code": None if unsaved else code,
        "choices": space.step.choices,
        "unsaved": unsaved,
    }
    mount("tab_copy", "keeper", data, on_inbox_change=_receive)


def _open_link(page: str) -> None:
    """Open the election in the URL, or say why it cannot be opened.

    The error stays until the user changes page or election. If it vanished sooner, they could take
    the election on show for the one in the link.
    """
    tab, space = _tab(), workspace()
    if code := st.query_params.get(LINK_PARAMETER):
        try:
            space.open(unpack(code, LINK_UNPACKED_BYTES))
            tab.card_restored = True  # an earlier card would hide the link's election
        except ElectionError as error:
            tab.bad_link = page, str(error)
        # From here on a refresh should bring back the edits, not the link.
        del st.query_params[LINK_PARAMETER]
    if tab.bad_link and tab.bad_link[0] == page and not space.past:
        show.error(tab.bad_link[1])
    else:
        tab.bad_link = None


def _restored(tab: _Tab, space: Workspace, inbox: dict[str, Any]) -> bool:
    """Restore the election that the tab stored, once. Return False if it cannot be read.

    Unpacking a city is slow, so a new script run may start meanwhile, and the lock makes it wait.
    Do not touch Streamlit's state in here: that would end this run with the work half done.
    """
    with tab.editing:
        if not tab.restored:
            try:
                space.restore(
                    unpack(inbox["saved"], MOST_UNPACKED_BYTES), inbox.get("choices") or {}
                )
            except ElectionError:
                return False
            finally:
                tab.restored = True
    return True


def _receive() -> None:
    """Handle a message from the tab: restore its saved work, and apply each new edit once."""
    # The inbox is gone if the page changed as it arrived. The tab then sends it again.
    tab, inbox = _tab(), st.session_state.get("keeper", {}).get("inbox") or {}
    if inbox.get("saved") and not _restored(tab, workspace(), inbox):
        st.session_state["restore-problem"] = (
            "The work that this tab kept could not be read. Open your file again."
        )
    if inbox.get("card") and not tab.card_restored:
        if not (hold_card() or resume_card(str(inbox["card"]))):
            st.session_state["restore-problem"] = (
                "The files that you were checking are no longer held. Upload them again."
            )
        tab.card_restored = True
    tab.refused_revision = inbox.get("noRoomFor", tab.refused_revision)
    for edit in inbox.get("edits", ()):
        space = workspace("lab" if edit["space"] == "lab" else "main")
        with tab.editing:
            if edit["number"] > tab.last_edit:
                (apply_to_board if edit["space"] == "board" else apply_edit)(space, edit)
                tab.last_edit = edit["number"]
