"""A vote that is being held: what the projector shows, and the host's controls below it."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from contextlib import contextmanager
from pathlib import Path

import segno
import streamlit as st

from mpb_dash.errors import ElectionError
from mpb_dash.formats.vote_store import BallotBox
from mpb_dash.text import counted
from mpb_dash.ui.shell import show
from mpb_dash.ui.vote import result, stores
from mpb_dash.ui.vote.access import require_host
from mpb_dash.ui.vote.papers import paper_ballots
from mpb_dash.ui.widgets.download import download
from mpb_dash.views.markup import render
from mpb_dash.vote.ballot_page import limit_sentences
from mpb_dash.vote.hosting import LOOPBACK, addresses
from mpb_dash.vote.printing import code_slips


@contextmanager
def showing_errors() -> Iterator[None]:
    try:
        yield
    except ElectionError as error:
        show.error(str(error))


def choose_address(last: str = "") -> str:
    found = addresses() | {LOOPBACK: "this computer only"}
    index = list(found).index(last) if last in found else 0
    return st.selectbox(
        "Address for phones", list(found), index, format_func=lambda one: f"{one} ({found[one]})"
    )


def hold(box: BallotBox) -> None:
    """Draw the vote as it stands. While it is open there is no tally, as maxmin rewards a peek."""
    status, url = box.status(), stores.url_of(box.path)
    show.title(f"{box.election.title}: round {status.round}")
    if not url:
        show.warning("Phones cannot reach this vote until you resume it. Its ballots are safe.")
        _serve(box, "Resume", primary=status.is_open)
    if not status.is_open:
        result.outcome(box, status.round)
    elif url:
        invitation(box, url, lambda: _close(box))
    else:
        show.lead(f"{counted(box.turnout(), 'ballot')} so far")
        _close(box, primary=False)
    with st.expander("Paper ballots"):
        paper_ballots(box, status.round)
    if url:
        with st.expander("Use another address"):
            st.caption("Slips must then be printed again. Without codes, a phone could vote twice.")
            _serve(box, "Move the vote there")


def invitation(box: BallotBox, url: str, controls: Callable[[], None]) -> None:
    """Draw the QR code, the address and the turnout, with `controls` under them."""
    code, words = st.columns([2, 3], gap="large")
    code.html(render("vote_code", url=url, image=segno.make_qr(url).png_data_uri(scale=16)))
    with words:
        st.html(render("vote_address", url=url, box=box, limits=limit_sentences(box)))
        _turnout(box)
        with st.container(horizontal=True):
            controls()
            if box.codes:
                download("Codes to print", "codes", ".html", lambda: code_slips(box, url))
        with st.expander("No phone arrives?"):
            st.markdown(
                "- Phones must be on the same Wi-Fi as this computer, with no VPN.\n"
                "- Campus and guest Wi-Fi often keeps devices apart. Use a phone's hotspot.\n"
                "- This computer's firewall may be blocking Python. Allow it.\n"
                "- Try another of this computer's addresses, or print ballot papers."
            )


@st.fragment(run_every=1)
def _turnout(box: BallotBox) -> None:
    require_host()  # a fragment runs without the page
    if not (stores.url_of(box.path) and box.status().is_open):
        st.rerun()
    show.lead(f"{counted(box.turnout(), 'ballot')} so far", "turnout")


def _close(box: BallotBox, primary: bool = True) -> None:
    if st.button("Close and count", type="primary" if primary else "secondary"):
        box.close()
        result.make_open_election(box, box.status().round)
        st.rerun()


def _serve(box: BallotBox, label: str, primary: bool = False) -> None:
    with st.container(horizontal=True, vertical_alignment="bottom"), showing_errors():
        address = choose_address(box.status().address)
        if st.button(label, type="primary" if primary else "secondary"):
            stores.serve(box.path, address)
            st.rerun()


def leave_or_delete(path: Path) -> None:
    with st.container(horizontal=True):
        if st.button("Stop serving and leave"):
            stores.stop(path)
            stores.switch_to(None)
        with st.popover("Delete this vote"):
            if st.button("Delete its ballots and codes for good"):
                with showing_errors():
                    stores.delete(path)
                    stores.switch_to(None)
    show.quiet(f"The ballots are kept in {path}.", "folder")
