"""What the explorer shows: an axiom, a rule, an election and a move, and their pickers."""

from __future__ import annotations

from collections.abc import Collection

import numpy as np
import streamlit as st

from mpb_dash.analysis.outcome.origin import Origin
from mpb_dash.axioms.catalogue import AXIOMS, Axiom
from mpb_dash.axioms.check import check
from mpb_dash.axioms.moves import Discount, Misreport, Move, Pick, Raise
from mpb_dash.axioms.table import VARIANTS, Variant, cell
from mpb_dash.clock import Clock
from mpb_dash.election import Election
from mpb_dash.rules import MAIN_RULES, RULES
from mpb_dash.samples import sample
from mpb_dash.ui.background.work import abandon
from mpb_dash.ui.shell.pool import one_election
from mpb_dash.ui.shell.session import workspace
from mpb_dash.ui.widgets.outcomes import offered_rules, rule_name

EXPLORE, SURVEY, TABLE = "Explore an axiom", "Paradoxes in my election", "Rules by axioms"
TABS = EXPLORE, SURVEY, TABLE, "The 2/3 bound"
ALL_TIED, SHOWN = "All tied outcomes", "The outcome shown"
EXAMPLE, MINE = "The example", "My election"


def load(election: Election, move: Move, watched: int | None = None) -> None:
    """Put an election and a move in the explorer. The strip tracks the `watched` project."""
    workspace("lab").open(election)
    st.session_state.update({"lab-move": move, "lab-opening": move, "lab-watched": watched})


def load_witness(election: Election, move: Move, focus: Collection[str]) -> None:
    """Put a failure in the explorer, and watch the first of the projects that it is about."""
    watched = np.flatnonzero(election.present(focus)).tolist()
    load(election, move, watched[0] if watched else None)


def load_example(axiom: Axiom) -> None:
    st.session_state["lab-prefers-mine"] = False
    load(sample(axiom.lesson), axiom.opening)
    forget_request()


def load_copy(axiom: Axiom, election: Election) -> None:
    """Put the user's election in the explorer, with a neutral move or one on a popular project."""
    popular = int(np.argmax(election.profile.votes * ~election.profile.withdrawn))
    openings: dict[type, Move] = {
        Discount: Discount(popular, election.projects[popular].cost),
        Raise: Raise(election.budget),
        Pick: Pick(popular),
        Misreport: Misreport(0, election.profile.ballot(0)),
    }
    load(election, openings.get(type(axiom.opening), axiom.opening))
    forget_request()


def source() -> str | None:
    """Return EXAMPLE or MINE for the explorer's election, or None if it is neither."""
    election, axiom = workspace("lab").election, AXIOMS[st.session_state["lab-axiom"]]
    if election is sample(axiom.lesson) and not st.session_state.get("lab-prefers-mine"):
        return EXAMPLE
    return MINE if election is one_election() else None


def _change_source() -> None:
    state, axiom = st.session_state, AXIOMS[st.session_state["lab-axiom"]]
    state["lab-prefers-mine"] = state["lab-source"] == MINE
    if state["lab-prefers-mine"]:
        state["lab-ties"] = SHOWN  # in most real elections every set ties
        load_copy(axiom, one_election())
    else:
        load_example(axiom)


def forget_request() -> None:
    st.session_state.pop("lab-request", None)
    abandon("lab-request")


def load_counterexample(axiom: Axiom, variant: Variant) -> None:
    """Put a failure in the explorer: the table's stored one, or else the lesson's or paper's."""
    stored = cell(axiom.id, variant).counterexample
    elections = [stored.election()] if stored else [sample(axiom.lesson), sample(axiom.example)]
    for election in elections:
        if witness := check(election, axiom.id, variant.rule, variant.ties, Clock(10)).witness:
            load_witness(election, witness.move, witness.focus)
            break
    else:
        load_example(axiom)
    forget_request()


def turn_to(axiom: str, variant: Variant) -> None:
    """Switch the explorer to this axiom and rule. The caller must then load an election."""
    ties = ALL_TIED if variant.ties else SHOWN
    st.session_state.update(
        {"lab-axiom": axiom, "lab-rule": variant.rule, "lab-ties": ties, "lab-tab": EXPLORE}
    )
    st.query_params["axiom"] = axiom
    forget_request()


def jump_to(choice: str) -> None:
    """Open the counterexample for a clicked cell of the table, given as "axiom rule/ties"."""
    axiom, _, variant_id = choice.partition(" ")
    variant = next((variant for variant in VARIANTS if variant.id == variant_id), None)
    if axiom in AXIOMS and variant:
        turn_to(axiom, variant)
        load_counterexample(AXIOMS[axiom], variant)


def choose_axiom() -> Axiom:
    state = st.session_state
    # The address decides, so that each axiom can be linked to and Back works.
    asked = st.query_params.get("axiom")
    state["axiom"] = asked if asked in AXIOMS else state.get("lab-axiom", next(iter(AXIOMS)))
    if asked != state["axiom"]:
        st.query_params["axiom"] = state["axiom"]
    name = st.selectbox(
        "Axiom",
        AXIOMS,
        format_func=lambda name: AXIOMS[name].name,
        key="axiom",
        width=260,
        label_visibility="collapsed",
        on_change=lambda: st.query_params.update(axiom=state["axiom"]),
    )
    return AXIOMS[name]


def choose_rules(axiom: Axiom) -> tuple[Variant, list[Variant]]:
    """Draw the pickers for rule and ties. Return the chosen variant, and all those to compare."""
    state = st.session_state
    # A link may ask for a rule that is not usually offered.
    offered = {*(origin.id for origin in offered_rules()), state.get("lab-rule")}
    chosen = st.selectbox(
        "Rule",
        [rule for rule in RULES if rule in offered],
        format_func=lambda rule: rule_name(Origin.of_rule(rule)),
        key="lab-rule",
        width=190,
        on_change=forget_request,
        persist_state="session",
        help="It joins the rules above. The buttons that search and check use this rule.",
    )
    state.setdefault("lab-ties", ALL_TIED)
    winning = st.segmented_control(
        "What counts as winning",
        (ALL_TIED, SHOWN),
        required=True,
        key="lab-ties",
        on_change=forget_request,
        persist_state="session",
        disabled=axiom.single_outcome,
        help="The paper lets every tied set win. The other pages break ties and show one set. "
        "These are different rules.",
    )
    ties = winning == ALL_TIED and not axiom.single_outcome
    fourth = axiom.rival if chosen in MAIN_RULES else chosen
    variants = {
        rule: Variant(rule, ties and bool(RULES[rule].optima))
        for rule in (*MAIN_RULES, fourth)
        if rule
    }
    return variants[chosen], list(variants.values())


def choose_election(axiom: Axiom) -> None:
    """Draw the choice between the example and the user's election, and load the one chosen."""
    state, votes = st.session_state, bool(one_election().profile.voter_count)
    if state.get("lab-axiom") != axiom.id:
        stay = "lab-axiom" in state and source() == MINE and votes
        state["lab-axiom"], state["lab-prefers-mine"] = axiom.id, stay
        if stay:
            load_copy(axiom, one_election())
        else:
            load_example(axiom)
    pools = [pool.election for pool in workspace().election.pools]
    if votes and not source() and any(workspace("lab").election is one for one in pools):
        load_copy(axiom, one_election())  # another pool has been chosen
    state["lab-source"] = source()
    st.segmented_control(
        "Election", (EXAMPLE, MINE)[: 1 + votes], key="lab-source", on_change=_change_source
    )
