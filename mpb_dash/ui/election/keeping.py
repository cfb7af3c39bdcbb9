"""Starting an election, and keeping one: downloads, templates and the share link."""

from __future__ import annotations

from urllib.parse import urlencode, urljoin

import streamlit as st

from mpb_dash.election import MOST_PROJECTS, MOST_VOTERS, Election
from mpb_dash.errors import ElectionError
from mpb_dash.formats.files.upload import MOST_BYTES
from mpb_dash.formats.writers import templates
from mpb_dash.formats.writers.city import city_objections, write_city, write_plain_city
from mpb_dash.formats.writers.fields import FACTS
from mpb_dash.formats.writers.link import link_code
from mpb_dash.formats.writers.pabulib import write_election_csv, write_election_xlsx, write_pb
from mpb_dash.formats.writers.plain_pabulib import (
    PlainPabulib,
    with_pabulib_facts,
    write_plain_pb,
)
from mpb_dash.generate import random_election
from mpb_dash.ui.opening.intake import open_election
from mpb_dash.ui.opening.picker import picker, start_from_nothing
from mpb_dash.ui.shell import pool, price, show
from mpb_dash.ui.shell.session import key_for, workspace
from mpb_dash.ui.shell.tab_copy import LINK_PARAMETER
from mpb_dash.ui.widgets.download import download


def starting_points() -> None:
    state = st.session_state
    bring, make = st.columns(2, gap="large")
    with bring:
        picker()
        st.caption(
            "Pabulib files, CSV, XLSX, ODS, XLS and form exports, or a ZIP of them, "
            f"up to {MOST_BYTES // 2**20} MB, "
            f"{MOST_VOTERS:,} voters and {MOST_PROJECTS:,} projects. "
            "For a whole city, give the files of all its pools at once. "
            "Not sure of the shape? Fill in a template."
        )
        with st.container(horizontal=True):
            download("Workbook", "template", ".xlsx", templates.workbook)
            download("Projects CSV", "projects", ".csv", templates.projects_csv)
            download("Votes CSV", "votes", ".csv", templates.votes_csv)
    with make:
        with st.form("random"):
            show.subsection("Invent one at random")
            with st.container(horizontal=True):
                st.number_input("Projects", 1, 200, 10, key="random-projects")
                st.number_input("Voters", 1, 100_000, 200, 50, key="random-voters")
                st.number_input(
                    "Seed",
                    0,
                    10**9,
                    1,
                    key="random-seed",
                    help="The same seed gives the same election.",
                )
            st.form_submit_button(
                "Open a random election",
                on_click=lambda: open_election(
                    random_election(
                        state["random-seed"], state["random-projects"], state["random-voters"]
                    )
                ),
            )
        start_from_nothing()
        st.caption("Undo brings back the election that you had before.")


def ways_to_keep(election: Election) -> None:
    files, link = st.columns(2, gap="large")
    with files:
        if election.is_city:
            _city_downloads(election)
        else:
            show.subsection("Download the election")
            st.caption(
                "Each file holds all of it, ballots included, and opens here again as it was."
            )
            _downloads(election, election.title)
        box = st.expander("Prepare it for Pabulib's library", key="pabulib", on_change="rerun")
        if box.open:
            with box:
                _for_pabulib(election)
    with link:
        show.subsection("Share it as a link")
        if code := link_code(election):
            st.caption(
                "The link itself holds the election, so anyone who has it can read the ballots."
            )
            query = urlencode({LINK_PARAMETER: code, **price.in_address(), **pool.in_address()})
            st.code(urljoin(st.context.url or "", f"./?{query}"), None)
        else:
            st.caption("This election is too large for a link. Send one of the files instead.")


def _downloads(election: Election, name: str) -> None:
    with st.container(horizontal=True):
        download("Workbook (XLSX)", name, ".xlsx", lambda: write_election_xlsx(election))
        download("CSV", name, ".csv", lambda: write_election_csv(election))
        download("Pabulib (.pb)", name, ".pb", lambda: write_pb(election))


def _city_downloads(city: Election) -> None:
    show.subsection("Download the city")
    st.caption("It holds a Pabulib file for each pool, and opens here again as it was.")
    download("The whole city (ZIP)", city, ".zip", lambda: write_city(city))
    if (at := pool.chosen()) is None:
        st.caption("For one pool as a workbook, choose it at the top of the page.")
    else:
        show.subsection(f"Only {city.pools[at].name}")
        _downloads(city.pools[at].election, f"{city.title[:30]} {city.pools[at].name}")


def _for_pabulib(election: Election) -> None:
    """Ask for the facts that Pabulib's library requires, and offer a file that it accepts."""
    state, keys = st.session_state, {name: key_for(f"fact-{name}") for name in FACTS}

    def save() -> None:
        try:
            facts = {name: state[key] for name, key in keys.items()}
            workspace().edit(with_pabulib_facts(workspace().election, facts))
        except ElectionError as error:
            state["facts-problem"] = str(error)

    with st.form("facts", border=False):
        with st.container(horizontal=True):
            for name, label in FACTS.items():
                hint = "2026 or 31.03.2026" if name.startswith("date") else None
                st.text_input(
                    label, election.meta.get(name, ""), key=keys[name], placeholder=hint, width=230
                )
        st.form_submit_button("Save these facts", on_click=save)
    if problem := state.pop("facts-problem", None):
        show.error(problem)
    if election.is_city:
        for objection in city_objections(election) or ["Each pool has what Pabulib wants."]:
            show.text(objection)
        download("Plain Pabulib (ZIP)", election, "-plain.zip", lambda: write_plain_city(election))
        return
    plain = PlainPabulib(election)
    for objection in plain.objections() or ["The .pb download has the fields that Pabulib wants."]:
        show.text(objection)
    if not plain.missing_facts and plain.differs:
        download(
            "Plain Pabulib, without those", election, "-plain.pb", lambda: write_plain_pb(election)
        )
