"""The rules-by-axioms table, and the walk through the 2/3 bound."""

from __future__ import annotations

from fractions import Fraction

import streamlit as st

from mpb_dash.axioms.catalogue import AXIOMS
from mpb_dash.axioms.search import ELECTIONS
from mpb_dash.axioms.table import READINGS, cell
from mpb_dash.axioms.two_thirds import Walk, walk
from mpb_dash.report.markup import render
from mpb_dash.rules import RULES
from mpb_dash.ui import show
from mpb_dash.ui.background.progress import progress
from mpb_dash.ui.background.work import compute
from mpb_dash.ui.components import mount
from mpb_dash.ui.lab.state import jump_to
from mpb_dash.ui.outcomes import rule_name
from mpb_dash.ui.pictures import picture


def axiom_table() -> None:
    rows = [(axiom, [cell(axiom.id, reading) for reading in READINGS]) for axiom in AXIOMS.values()]
    fewest = min(sum(cells[column].fails for _, cells in rows) for column in range(len(READINGS)))
    show.lead(
        f"Every rule fails at least {fewest} of the {len(rows)} axioms. Click a failure to see it "
        "happen."
    )
    data = {"html": render("axioms", readings=READINGS, rows=rows)}
    mount(
        "choice",
        "axiom-table",
        data,
        on_chosen_change=lambda: jump_to(
            st.session_state.get("axiom-table", {}).get("chosen") or ""
        ),
    )
    st.caption(
        f"“No counterexample found” means none in {ELECTIONS:,} small random elections, and is "
        "not a proof. In those, every "
        "project is affordable and has a voter: a rule that never funds an unapproved project "
        "breaks both kinds of exhaustiveness when one fits. Strategy-proofness is always tested "
        "on the outcome shown."
    )


def two_thirds() -> None:
    show.lead(
        "A rule that cannot be gamed, and leaves no room in the budget, can promise at most 2/3 "
        "of the maxmin value."
    )
    with st.container(horizontal=True, gap="medium"):
        rule = st.selectbox(
            "Try the proof on", RULES, format_func=rule_name, key="walk-rule", width=220
        )
        budget = st.slider("Budget", 2, 12, 4, key="walk-budget", width=320)
    work = compute("walk", "the two elections", (rule, budget), walk, rule, budget, quick=True)
    progress(work)
    if not (found := work.value):
        return
    voter, colour = f"Voter {found.changer + 1}", RULES[rule].colour
    first, second = st.columns(2, gap="large", border=True)
    with first:
        st.markdown("#### 1. Two voters with nothing in common")
        st.markdown(
            f"Each approves {budget} projects that cost 1. {voter} does at least as well as the "
            "other."
        )
        picture(found.first, found.first_outcome, colour, top_utility=budget)
    with second:
        st.markdown(f"#### 2. {voter} now wants just what won")
        st.markdown(
            "Their old ballot would fund all of it. So the rule must stay put, or reward a lie."
        )
        changed = found.second.ids(found.first_outcome ^ found.second_outcome)
        picture(found.second, found.second_outcome, colour, changed, top_utility=budget)
    show.lead(_conclusion(found, rule_name(rule), voter), "conclusion")


def _conclusion(found: Walk, rule: str, voter: str) -> str:
    if found.gamed:
        return (
            f"{rule} can be gamed. {voter} gets {found.honest} by voting honestly in the second "
            f"election, and {found.lying} by handing in their old ballot."
        )
    if not found.exhaustive:
        return (
            f"{rule} leaves room in the budget in the first election, so the bound does not apply "
            "to it."
        )
    ratio = Fraction(found.achieved, found.optimum)
    sentence = (
        f"{rule} stays put, so its worst-off voter gets {found.achieved} where {found.optimum} "
        f"was possible: a ratio of {ratio}."
    )
    if ratio > Fraction(2, 3):
        sentence += (
            " That is above 2/3 only because projects cannot be halved. Try a budget that divides "
            "by 4."
        )
    return sentence
