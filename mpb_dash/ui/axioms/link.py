"""Writing the explorer's state into a link, and reading it back."""

from __future__ import annotations

from urllib.parse import urlencode, urljoin

import streamlit as st

from mpb_dash.axioms.catalogue import AXIOMS, Axiom
from mpb_dash.axioms.table import Variant
from mpb_dash.election import Election
from mpb_dash.errors import ElectionError
from mpb_dash.formats.writers.link import LINK_UNPACKED_BYTES, ballots_only, link_code, unpack
from mpb_dash.rules import RULES
from mpb_dash.samples import SAMPLES, sample
from mpb_dash.ui.axioms.state import load, turn_to
from mpb_dash.ui.shell import show
from mpb_dash.ui.shell.session import workspace

PARAMETERS = ("case", "rule", "ties", "move", "watch")
BUILT_IN = (*SAMPLES, *(axiom.lesson for axiom in AXIOMS.values()))


def share(axiom: Axiom, variant: Variant) -> None:
    state, election = st.session_state, workspace("lab").election
    if not (case := _case(election)):
        st.caption("This election is too large for a link. Shrink a failure first.")
        return
    query = {"axiom": axiom.id, "case": case, "rule": variant.rule, "ties": int(variant.ties)}
    query["move"] = state["lab-move"].as_text()
    if state["lab-watched"] is not None:
        query["watch"] = state["lab-watched"]
    st.caption("It opens the explorer as it is now. Anyone who has it can read the ballots.")
    st.code(urljoin(st.context.url or "", f"./Axioms?{urlencode(query)}"), None)


def _case(election: Election) -> str | None:
    """Return the election as a link gives it: a sample's id, packed text, or None if too large."""
    name = next((name for name in BUILT_IN if sample(name) == election), None)
    return name or link_code(election) or link_code(ballots_only(election))


def open_link() -> None:
    query = st.query_params
    if "case" not in query:
        return
    case, rule, ties, move, watch = (query.pop(name, "") for name in PARAMETERS)
    try:
        axiom, variant = AXIOMS[query.get("axiom", "")], Variant(RULES[rule].id, ties == "1")
        election = sample(case) if case in BUILT_IN else unpack(case, LINK_UNPACKED_BYTES)
        opening, watched = axiom.opening.like(move), int(watch) if watch else None
    except ElectionError as error:
        show.error(str(error))
    except (KeyError, ValueError):
        show.error("This link is damaged or cut short. Ask for it again, and copy all of it.")
    else:
        turn_to(axiom.id, variant)
        load(election, opening, watched)
