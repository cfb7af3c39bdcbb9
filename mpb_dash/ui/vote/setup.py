"""Before a vote: its projects, its limits, a trial with one phone, and earlier votes."""

from __future__ import annotations

import csv
import io
import re
from contextlib import suppress
from decimal import Decimal

import streamlit as st

from mpb_dash.election import Election
from mpb_dash.election.election import MOST_PROJECTS
from mpb_dash.election.limits import BallotLimits
from mpb_dash.errors import ElectionError
from mpb_dash.formats.files.upload import Upload
from mpb_dash.formats.options import Options
from mpb_dash.formats.reading import read
from mpb_dash.formats.town_rules import ballot_limits
from mpb_dash.formats.vote_store import MOST_BALLOTS, BallotBox
from mpb_dash.samples import class_projects
from mpb_dash.text import counted, quoted
from mpb_dash.ui.shell import pool, show
from mpb_dash.ui.vote import room, stores

READY_MADE, OPEN_ELECTION, TYPED, UPLOADED = SOURCES = (
    "A list for a class",
    "The open election",
    "Type a list",
    "Upload a list",
)


def new_vote() -> None:
    show.title("Vote")
    show.lead("Let the room vote on their phones, and see whom each rule leaves out.")
    _interrupted_votes()
    trial = st.container()
    left, right = st.columns([3, 2], gap="large")
    with left, room.showing_errors():
        if election := _projects():
            show.subsection(f"{election.title}: {election.money(election.profile.budget)} to spend")
            costs = zip(election.projects, election.labels, election.profile.costs, strict=True)
            rows = [(name, election.money(int(cost))) for p, name, cost in costs if not p.withdrawn]
            show.table(("Project", "Cost"), rows, tall=True)
            with right, room.showing_errors():
                _start(election)
    if url := stores.url_of(stores.trial_path()):
        with trial, st.container(border=True):
            room.invitation(BallotBox(stores.trial_path()), url, _end_trial)
    _earlier_votes()


def _interrupted_votes() -> None:
    """Offer each vote that was left open with ballots in it, as after a crash."""
    for path in stores.saved():
        with suppress(ElectionError):  # `_earlier_votes` reports a damaged store
            box = BallotBox(path)
            if box.status().is_open and (turnout := box.turnout()):
                title, ballots = quoted(box.election.title), counted(turnout, "ballot")
                with st.container(border=True, horizontal=True, vertical_alignment="center"):
                    show.text(f"{title} is still open, with {ballots} so far.")
                    if st.button("Go back to this vote", f"back-{path.name}", type="primary"):
                        stores.switch_to(path)


def _projects() -> Election | None:
    source = st.radio("Projects to vote on", SOURCES, horizontal=True, key="vote-source")
    if source == READY_MADE:
        return class_projects()
    if source == OPEN_ELECTION:
        if not pool.on_show().is_city:
            st.caption("Voters tick projects. Points, ranks and conditions are not carried over.")
            return pool.on_show()
        show.info("A vote has one budget. Choose one pool at the top of the page.")
        return None
    if source == TYPED:
        text = st.text_area("One project a line, then its cost", placeholder="New benches, 1200")
        uploads = [_typed_list(text)] if text.strip() else []
    else:
        files = st.file_uploader("Projects and their costs", accept_multiple_files=True)
        uploads = [Upload(file.name, file.getvalue()) for file in files]
    budget, title = st.text_input("Budget"), st.text_input("Title", placeholder="Our vote")
    if not uploads:
        return None
    found = read(uploads, Options(budget or None, title=title or None, projects_only=True))
    if found.needs_budget:
        show.info("Enter the budget to go on.")
        return None
    return found.required()


def _typed_list(text: str) -> Upload:
    """Turn lines of a name and a cost into a CSV file. Either of them may hold commas."""
    rows = [("id", "name", "cost")]
    for number, line in enumerate(filter(None, map(str.strip, text.splitlines())), 1):
        parts = re.fullmatch(r"(.+)(?:[,:] |[;\t])(.+)", line) or re.fullmatch(r"(.+?),(.+)", line)
        if not parts:
            raise ElectionError(f"{quoted(line)} has no cost. Add a comma, and then the cost.")
        rows.append((str(number), parts[1], parts[2]))
    csv.writer(written := io.StringIO()).writerows(rows)
    return Upload("Our vote.csv", written.getvalue().encode())


def _limits(election: Election) -> BallotLimits:
    stated = ballot_limits(election)
    fewest, most = (min(ticks, MOST_PROJECTS) for ticks in (stated.min_ticks, stated.max_ticks))
    with st.container(horizontal=True):
        fewest = st.number_input("Fewest ticks", 1, MOST_PROJECTS, fewest or 1)
        top = st.number_input("Most ticks", 1, MOST_PROJECTS, most or None, placeholder="No limit")
    fits = st.checkbox("A ballot must fit the budget", bool(stated.max_cost))
    return BallotLimits(fewest, top or 0, max_cost=election.budget if fits else Decimal(0))


def _start(election: Election) -> None:
    limits = _limits(election)
    codes = st.number_input("One-time codes to print", 0, MOST_BALLOTS, None, placeholder="None")
    st.caption("Without codes there is one ballot for each browser, not for each person.")
    address = room.choose_address()
    with st.container(horizontal=True):
        opening, trying = st.button("Open the vote", type="primary"), st.button("Try one phone")
    st.caption(
        "No port opens until you press one of these. This is for a room, not for a binding vote "
        "over the internet: ballots travel by plain HTTP, which is not encrypted."
    )
    if not (opening or trying):
        return
    stores.delete(stores.trial_path())
    if opening:
        box = BallotBox.create(stores.new_path(), election, limits, codes or 0)
    else:
        trial = election.with_title("A trial: these ballots are not counted")
        box = BallotBox.create(stores.trial_path(), trial, limits)
    try:
        stores.serve(box.path, address)
    except ElectionError:
        stores.delete(box.path)
        raise
    if opening:
        stores.switch_to(box.path)


def _end_trial() -> None:
    if st.button("End the trial"):
        stores.delete(stores.trial_path())
        st.rerun()


def _earlier_votes() -> None:
    if paths := stores.saved():
        show.section("Earlier votes")
        show.quiet(f"They are kept in {stores.folder()}.", "folder")
    for path in paths:
        with st.container(horizontal=True, vertical_alignment="center"), room.showing_errors():
            if st.button("Resume or delete", f"resume-{path.name}"):
                stores.switch_to(path)
            show.text(f"{BallotBox(path).election.title} ({path.name})")
