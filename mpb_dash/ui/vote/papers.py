"""Entering paper ballots, and taking back one that was mistyped."""

from __future__ import annotations

import threading
from typing import Literal

import numpy as np
import streamlit as st

from mpb_dash.election.profile import Ballot
from mpb_dash.formats.vote_store import BallotBox, NotCounted
from mpb_dash.text import counted
from mpb_dash.ui.shell import show
from mpb_dash.ui.shell.session import workspace
from mpb_dash.ui.vote import result, stores
from mpb_dash.ui.widgets.download import download
from mpb_dash.vote.printing import ballot_papers

# The store and the list of papers must change together, or a double click could subtract a ballot
# twice, the second time a phone's. Call nothing of Streamlit's while holding this lock: a second
# click ends the first run at its next such call.
_changing = threading.Lock()


def paper_ballots(box: BallotBox, round: int) -> None:
    download("Ballot papers to print", "ballot papers", ".html", lambda: ballot_papers(box))
    entered = stores.entered_papers(box.path)[round]
    try:
        _add(box, round, entered)
        _take_back(box, round, entered)
    except NotCounted:
        show.error("Nothing was changed, as the box is full or another round has begun.")


def _add(box: BallotBox, round: int, entered: list[Ballot | None]) -> None:
    with st.form("paper", clear_on_submit=True, border=False):
        positions, name = range(len(box.election.projects)), box.election.labels.__getitem__
        ticks = st.multiselect("Projects ticked on one paper", positions, format_func=name)
        if not st.form_submit_button("Add this ballot"):
            return
    if breach := box.limits.breach(box.election, ticks) if ticks else "no ticks":
        show.error(f"That ballot has {breach}, so it was not added.")
        return
    ballot, was_open = tuple(sorted(ticks)), result.is_open_election(box, round)
    with _changing:
        box.count_paper_ballot(round, ballot, 1)
        entered.append(ballot)
    if was_open:
        _edit_open_election(box, round, ballot, 1)
    st.rerun()


def _take_back(box: BallotBox, round: int, entered: list[Ballot | None]) -> None:
    places = {
        f"{place + 1}. {', '.join(box.election.names(ballot))}": place
        for place, ballot in enumerate(entered)
        if ballot
    }
    if not places:
        return
    with st.container(horizontal=True, vertical_alignment="bottom"):
        label = f"{counted(len(places), 'paper ballot')} entered. Is one mistyped?"
        chosen = st.selectbox(label, list(places)[::-1], None, placeholder="Choose it")
        if not (st.button("Take it back", disabled=not chosen) and chosen):
            return
    was_open = result.is_open_election(box, round)
    with _changing:
        if ballot := entered[places[chosen]]:
            box.count_paper_ballot(round, ballot, -1)
            entered[places[chosen]] = None
    if ballot and was_open:
        _edit_open_election(box, round, ballot, -1)
    st.rerun()


def _edit_open_election(box: BallotBox, round: int, ballot: Ballot, change: Literal[1, -1]) -> None:
    """Make the store's change in the open election too, which keeps the host's other edits.

    If those edits rule that out, nothing is done, and the page goes back to the store's ballots.
    """
    election = workspace().election
    if election.projects != box.election.projects:
        return
    voters = election.voters
    if change == 1:
        voters = voters.adding(voters.unused_id("Paper"), ballot, 1)
    elif rows := [r for r, n in enumerate(voters.counts) if n == 1 and voters.ballot(r) == ballot]:
        voters = voters.keeping(np.arange(len(voters)) != rows[-1])
    else:
        return
    result.update_open_election(box, round, election.with_voters(voters))
