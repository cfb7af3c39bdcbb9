"""The lab's two long jobs: finding a counterexample, and checking the user's election."""

from __future__ import annotations

from dataclasses import dataclass

import streamlit as st

from mpb_dash.axioms.catalogue import Axiom
from mpb_dash.axioms.check import check
from mpb_dash.axioms.search import ELECTIONS, hunt
from mpb_dash.axioms.table import READINGS, Reading, cell
from mpb_dash.axioms.trial import Finding
from mpb_dash.election import Election
from mpb_dash.text import counted, quoted
from mpb_dash.ui.axioms.state import jump_to, load, load_copy, load_counterexample, load_example
from mpb_dash.ui.background.progress import progress
from mpb_dash.ui.background.work import compute, is_small
from mpb_dash.ui.shell import show
from mpb_dash.ui.shell.session import workspace

SECONDS = 20


@dataclass
class _Request:
    seed: int | None  # None asks for a check of the user's election
    revision: int
    loaded: bool = False


def _ask(searching: bool) -> None:
    state = st.session_state
    state["lab-seed"] = state.get("lab-seed", 0) + searching
    state["lab-request"] = _Request(state["lab-seed"] if searching else None, workspace().revision)


def sources(axiom: Axiom, reading: Reading, mine: Election) -> None:
    """Where the explorer's election can come from."""
    with st.container(horizontal=True):
        st.button("Find a counterexample", icon=":material/search:", on_click=_ask, args=(True,))
        st.button(
            "Check my election",
            icon=":material/fact_check:",
            on_click=_ask,
            args=(False,),
            disabled=not mine.profile.voter_count,
        )
        if cell(axiom.id, reading).fails:
            st.button("Show a known failure", on_click=load_counterexample, args=(axiom, reading))
        elif other := next((r for r in READINGS if cell(axiom.id, r).fails), None):
            st.button(
                f"See it fail: {other.name}", on_click=jump_to, args=(f"{axiom.id} {other.id}",)
            )
        st.button("Back to the example", on_click=load_example, args=(axiom,))
    request: _Request | None = st.session_state.get("lab-request")
    with st.container(key="progress-request"):
        if request and request.seed is not None:
            _search(request, request.seed, axiom, reading)
        elif request and request.revision == workspace().revision:
            _check(request, axiom, reading, mine)


def _load_once(request: _Request, witness: Finding) -> None:
    if not request.loaded:
        request.loaded = True
        load(witness.election, witness.move)
        st.rerun()  # the explorer is above, and has already been drawn


def _search(request: _Request, seed: int, axiom: Axiom, reading: Reading) -> None:
    arguments = axiom.id, reading.rule, reading.ties, seed, ELECTIONS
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
            if axiom.proved_for(reading.rule, reading.ties)
            else "That is not a proof: there may be one."
        )
        show.info(f"None found in {tried} (seed {seed}). {proof}")


def _check(request: _Request, axiom: Axiom, reading: Reading, mine: Election) -> None:
    arguments = axiom.id, reading.rule, reading.ties
    work = compute(
        "lab-request",
        "your election",
        (request.revision, *arguments),
        check,
        mine,
        *arguments,
        quick=is_small(mine.profile),
        seconds=SECONDS,
        shared=False,
    )
    progress(work)
    if not (verdict := work.value):
        return
    if verdict.witness:
        _load_once(request, verdict.witness)
        show.warning(
            f"It fails on {quoted(mine.title)}. A copy is in the explorer. {verdict.tried}"
        )
        return
    show.info(
        f"{'It holds on' if verdict.holds else 'Undecided for'} {quoted(mine.title)}. "
        f"{verdict.tried}"
    )
    st.button("Explore a copy of my election", on_click=load_copy, args=(axiom, mine))
