"""What every page starts with. A page may be the first thing that a cold server runs."""

from __future__ import annotations

import re
from contextlib import nullcontext, suppress

import streamlit as st
from streamlit.delta_generator import DeltaGenerator
from streamlit.errors import StreamlitPageNotFoundError

from mpb_dash.election import Election
from mpb_dash.ui.background import work
from mpb_dash.ui.shell import pool, price
from mpb_dash.ui.shell.components import asset
from mpb_dash.ui.shell.internals import prepare_server
from mpb_dash.ui.shell.session import workspace
from mpb_dash.ui.shell.tab_copy import keep_work
from mpb_dash.views.markup import TEMPLATES

PAGES = {
    "Outcome": "streamlit_app.py",
    "Voters": "pages/Voters.py",
    "What if": "pages/What_if.py",
    "Election": "pages/Election.py",
    "Vote": "pages/Vote.py",
    "Publish": "pages/Publish.py",
    "Axioms": "pages/Axioms.py",
    "Algorithms": "pages/Algorithms.py",
}
# The key in session state of a function that must see edits, whichever page they are made on.
ON_EVERY_PAGE = "on-every-page"
_STYLE = "".join(
    [
        *(
            (TEMPLATES / name).read_text("utf-8")
            for name in ("tables.css", "figures.css", "scorecard.css")
        ),
        *map(
            asset,
            ("internals.css", "app.css", "editor.css", "pictures.css", "card.css", "board.css"),
        ),
        asset("vote.css"),
    ]
)
# It is sent on every run, so it goes without its comments and line breaks.
_STYLE = " ".join(re.sub(r"/\*.*?\*/", "", _STYLE, flags=re.DOTALL).split())


def start_page(name: str) -> Election:
    """Draw the styles and navigation, restore the tab's work, and return the open election."""
    prepare_server()
    st.set_page_config(f"{name} · mpb-dash", "⚖️", layout="wide")
    st.html(f"<style>{_STYLE}</style>")
    price.follow_address()
    pool.follow_address()
    bar = st.container(key="navigation", horizontal=True, vertical_alignment="center", gap="xsmall")
    with bar:
        st.html('<span class="mpb-brand">mpb-dash</span>', width="content")
        for page in PAGES:
            with st.container(key="here", width="content") if page == name else nullcontext():
                link_to(page, page)
    keep_work(name)
    if watcher := st.session_state.get(ON_EVERY_PAGE):
        watcher()
    work.pool()  # start a worker now, so that it is ready when a large file arrives
    election = workspace().election
    work.abandon_all_unless_about(election.profile)
    with bar:
        pool.control(election)
    return election


def open_tab(key: str, *names: str) -> tuple[str, DeltaGenerator]:
    """Draw tabs, and return the open one's name and container, so that only it is computed."""
    tabs = st.tabs(names, key=key, on_change="rerun")
    return next(
        ((name, tab) for name, tab in zip(names, tabs, strict=True) if tab.open),
        (names[0], tabs[0]),
    )


def link_to(page: str, label: str) -> None:
    with suppress(StreamlitPageNotFoundError):  # when one page's script is run as the whole app
        st.page_link(PAGES[page], label=label, query_params=price.in_address() | pool.in_address())


def require_votes(election: Election) -> None:
    """End the page with a pointer to the editor, if the election has no votes."""
    if not election.profile.voter_count:
        st.info("This election has no votes yet.", icon=":material/info:")
        link_to("Election", "Add projects and votes on the Election page →")
        st.stop()
