"""The explorer's buttons that find a counterexample, check the user's election, or shrink one."""

from __future__ import annotations

from dataclasses import dataclass

import streamlit as st

from mpb_dash.analysis.comparison.headline_sentences import size_line
from mpb_dash.axioms.catalogue import Axiom
from mpb_dash.axioms.findings import Finding
from mpb_dash.axioms.search import ELECTIONS, hunt
from mpb_dash.axioms.sentences import tried_sentence
from mpb_dash.axioms.shrink import shrink
from mpb_dash.axioms.survey import check_mine
from mpb_dash.axioms.table import VARIANTS, Variant, cell
from mpb_dash.election import Election
from mpb_dash.text import counted, quoted
from mpb_dash.ui.axioms.link import share
from mpb_dash.ui.axioms.state import MINE, jump_to, load_counterexample, load_witness, source
from mpb_dash.ui.background.progress import progress
from mpb_dash.ui.background.work import compute, is_small
from mpb_dash.ui.shell import show
from mpb_dash.ui.shell.session import workspace
from mpb_dash.ui.widgets.pictures import fits_a_slide
from mpb_dash.ui.widgets.terms import papers_model

SECONDS = 20
SEARCH, CHECK, SHRINK = "search", "check", "shrink"


@dataclass
class _Request:
    """A search, check or shrinking that the visitor asked for."""

    kind: str
    number: int  # counts the requests, and is the seed of a search
    election: Election
    loaded: bool = False


def _ask(kind: str, election: Election) -> None:
    state = st.session_state
    state["lab-seed"] = state.get("lab-seed", 0) + 1
    state["lab-request"] = _Request(kind, state["lab-seed"], election)


def request_buttons(axiom: Axiom, variant: Variant, mine: Election, broken: bool) -> None:
    """Draw the buttons, and the answer to the last. `broken` says that a failure is on show."""
    here = workspace("lab").election
    with st.container(horizontal=True):
        if broken and not fits_a_slide(here):
            st.button("Shrink it for a class", type="primary", on_click=_ask, args=(SHRINK, here))
        st.button(
            "Find a counterexample", icon=":material/search:", on_click=_ask, args=(SEARCH, here)
        )
        st.button(
            "Check my election",
            icon=":material/fact_check:",
            on_click=_ask,
            args=(CHECK, mine),
            disabled=not mine.profile.voter_count,
        )
        if cell(axiom.id, variant).fails:
            st.button("Show a known failure", on_click=load_counterexample, args=(axiom, variant))
        elif other := next((r for r in VARIANTS if cell(axiom.id, r).fails), None):
            st.button(
                f"See it fail: {other.name}", on_click=jump_to, args=(f"{axiom.id} {other.id}",)
            )
        link = st.popover("Share", icon=":material/link:", key="lab-share", on_change="rerun")
        if link.open:
            with link:
                share(axiom, variant)
    request: _Request | None = st.session_state.get("lab-request")
    with st.container(key="progress-request"):
        if source() == MINE or (request and request.kind == CHECK):
            papers_model(workspace().election)
        if request and request.kind == SEARCH:
            _search(request, axiom, variant)
        elif request and request.kind == SHRINK:
            _shrink(request, axiom, variant)
        elif request and request.election is mine:
            _check(request, axiom, variant)


def _load_once(request: _Request, witness: Finding) -> None:
    """Put a failure in the explorer when it is first found, so that later moves are not undone."""
    if not request.loaded:
        request.loaded = True
        election = request.election if request.kind == CHECK else witness.election
        load_witness(election, witness.move, witness.focus)
        st.rerun()  # the explorer is above, and has already been drawn


def _shrink(request: _Request, axiom: Axiom, variant: Variant) -> None:
    work = compute(
        "lab-request",
        "a smaller version",
        request.number,
        shrink,
        request.election,
        axiom.id,
        variant.rule,
        variant.ties,
        quick=False,
        seconds=3 * SECONDS,
        shared=False,
    )
    progress(work)
    if work.value and work.running:
        show.quiet(f"So far: {size_line(work.value.election)}.", "shrinking")
    elif work.value:
        _load_once(request, work.value)
        show.info(
            f"Shrunk to {size_line(work.value.election)}. The projects' names are real, and the "
            "numbers are simplified."
        )
    elif work.state == "done":
        show.info("No smaller version was found from the costs and approvals alone.")


def _search(request: _Request, axiom: Axiom, variant: Variant) -> None:
    seed = request.number
    arguments = axiom.id, variant.rule, variant.ties, seed, ELECTIONS
    work = compute(
        "lab-request", "the search", arguments, hunt, *arguments, quick=True, seconds=SECONDS
    )
    progress(work)
    if not (found := work.value):
        return
    tried = counted(found.tried, "random election")
    if found.witness:
        _load_once(request, found.witness)
        show.info(
            f"Found after {tried} (seed {seed}), then shrunk. "
            "It is in the explorer. Search again for another."
        )
    elif work.running:
        st.caption(f"None in the first {tried}.")
    else:
        proof = (
            "The paper proves that there is none."
            if axiom.proved_for(variant.rule, variant.ties)
            else "That is not a proof: there may be one."
        )
        show.info(f"None found in {tried} (seed {seed}). {proof}")


def _check(request: _Request, axiom: Axiom, variant: Variant) -> None:
    mine, arguments = request.election, (axiom.id, variant.rule, variant.ties)
    work = compute(
        "lab-request",
        "your election",
        (request.number, *arguments),
        check_mine,
        mine,
        *arguments,
        quick=is_small(mine.profile),
        seconds=SECONDS,
        shared=False,
    )
    progress(work)
    if not (verdict := work.value):
        return
    tried = tried_sentence(mine, verdict.tried)
    if verdict.witness:
        _load_once(request, verdict.witness)
        show.warning(f"It fails on {quoted(mine.title)}. A copy is in the explorer. {tried}")
        return
    show.info(
        f"{'It holds on' if verdict.holds else 'Undecided for'} {quoted(mine.title)}. {tried}"
    )
