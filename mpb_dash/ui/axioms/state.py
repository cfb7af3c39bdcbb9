"""What the lab is looking at: an axiom, a rule, an election and a move."""

from __future__ import annotations

import streamlit as st

from mpb_dash.axioms.catalogue import AXIOMS, Axiom
from mpb_dash.axioms.check import check
from mpb_dash.axioms.moves import Discount, Move
from mpb_dash.axioms.table import READINGS, Reading, cell
from mpb_dash.clock import Clock
from mpb_dash.election import Election
from mpb_dash.rules import RULES
from mpb_dash.samples import sample
from mpb_dash.ui.background.work import abandon
from mpb_dash.ui.shell.session import workspace
from mpb_dash.ui.widgets.outcomes import rule_name

EXPLORE, TABLE = "Explore an axiom", "Rules by axioms"
TABS = EXPLORE, TABLE, "The 2/3 bound"
ALL_TIED, SHOWN = "All tied outcomes", "The outcome shown"


def load(election: Election, move: Move) -> None:
    workspace("lab").open(election)
    st.session_state["lab-move"] = move


def load_example(axiom: Axiom) -> None:
    load(sample(axiom.example), axiom.opening)
    forget_request()


def load_copy(axiom: Axiom, election: Election) -> None:
    """The example's move carries over, except for its price, which means nothing here."""
    discount = isinstance(axiom.opening, Discount)
    load(election, Discount(0, election.projects[0].cost) if discount else axiom.opening)


def forget_request() -> None:
    st.session_state.pop("lab-request", None)
    abandon("lab-request")


def load_counterexample(axiom: Axiom, reading: Reading) -> None:
    """The stored election, with its witness computed afresh."""
    stored = cell(axiom.id, reading).counterexample
    election = stored.election() if stored else sample(axiom.example)
    witness = check(election, axiom.id, reading.rule, reading.ties, Clock(10)).witness
    load(election, witness.move if witness else axiom.opening)
    forget_request()


def jump_to(choice: str) -> None:
    """From a cell of the table, given as "axiom rule/ties"."""
    axiom, _, reading_id = choice.partition(" ")
    reading = next((reading for reading in READINGS if reading.id == reading_id), None)
    if axiom in AXIOMS and reading:
        ties = ALL_TIED if reading.ties else SHOWN
        st.session_state.update(
            {
                "axiom": axiom,
                "lab-axiom": axiom,
                "lab-rule": reading.rule,
                "lab-ties": ties,
                "lab-tab": EXPLORE,
            }
        )
        st.query_params["axiom"] = axiom
        load_counterexample(AXIOMS[axiom], reading)


def choose_subject() -> tuple[Axiom, Reading]:
    state = st.session_state
    # The address decides, so that each axiom can be linked to and Back works.
    asked = st.query_params.get("axiom")
    state["axiom"] = asked if asked in AXIOMS else state.get("lab-axiom", next(iter(AXIOMS)))
    if asked != state["axiom"]:
        st.query_params["axiom"] = state["axiom"]
    with st.container(horizontal=True, vertical_alignment="bottom"):
        axiom = AXIOMS[
            st.selectbox(
                "Axiom",
                AXIOMS,
                format_func=lambda name: AXIOMS[name].name,
                key="axiom",
                width=260,
                on_change=lambda: st.query_params.update(axiom=state["axiom"]),
            )
        ]
        rule = st.selectbox(
            "Rule",
            RULES,
            format_func=rule_name,
            key="lab-rule",
            width=200,
            on_change=forget_request,
            persist_state="session",
        )
        ties = bool(RULES[rule].optima) and not axiom.single_outcome
        if ties:
            state.setdefault("lab-ties", ALL_TIED)
            ties = (
                st.segmented_control(
                    "What counts as winning",
                    (ALL_TIED, SHOWN),
                    required=True,
                    key="lab-ties",
                    on_change=forget_request,
                    persist_state="session",
                    help="The paper lets every tied set win. The other pages break ties and show "
                    "one set. These are different rules.",
                )
                == ALL_TIED
            )
    if state.get("lab-axiom") != axiom.id:
        state["lab-axiom"] = axiom.id
        load_example(axiom)
    return axiom, Reading(rule, ties)
