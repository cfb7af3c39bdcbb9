"""The rules-by-axioms table, and the proof of the 2/3 bound, run on a chosen rule."""

from __future__ import annotations

import streamlit as st

from mpb_dash.analysis.theory.algorithm_sentences import table_sentence, two_thirds_sentence
from mpb_dash.axioms.catalogue import AXIOMS
from mpb_dash.axioms.search import TABLE_ELECTIONS
from mpb_dash.axioms.table import VARIANTS, cell
from mpb_dash.axioms.two_thirds import proof_elections
from mpb_dash.rules import RULES
from mpb_dash.ui.axioms.state import jump_to
from mpb_dash.ui.background.progress import progress
from mpb_dash.ui.background.work import compute
from mpb_dash.ui.shell import show
from mpb_dash.ui.shell.components import with_buttons
from mpb_dash.ui.widgets.outcomes import offered_rules, rule_name
from mpb_dash.ui.widgets.pictures import picture
from mpb_dash.views.markup import render


def axiom_table() -> None:
    rows = [(axiom, [cell(axiom.id, variant) for variant in VARIANTS]) for axiom in AXIOMS.values()]
    show.lead(table_sentence())
    with_buttons("axiom-table", render("axioms", variants=VARIANTS, rows=rows), jump_to)
    st.caption(
        f"“No counterexample found” means none in {TABLE_ELECTIONS:,} small random elections, "
        "and is not a proof. In those, every project is affordable and has a voter: a rule that "
        "never funds an unapproved project breaks both kinds of exhaustiveness when one fits. "
        "Strategy-proofness is always tested on the outcome shown. Click “our proof” to read it."
    )


def two_thirds() -> None:
    show.lead(
        "A rule that cannot be gamed, and leaves no room in the budget, can promise at most 2/3 "
        "of the maxmin value."
    )
    with st.container(horizontal=True, gap="medium"):
        names = {origin.id: rule_name(origin) for origin in offered_rules()}
        rule = st.selectbox(
            "Try the proof on",
            list(names),
            format_func=names.__getitem__,
            key="two-thirds-rule",
            width=220,
        )
        budget = st.slider("Budget", 2, 12, 4, key="two-thirds-budget", width=320)
    work = compute(
        "two-thirds", "the two elections", (rule, budget), proof_elections, rule, budget, quick=True
    )
    progress(work)
    if not (found := work.value):
        return
    voter, colour = f"Voter {found.changer + 1}", RULES[rule].colour
    first, second = st.columns(2, gap="large", border=True)
    with first:
        show.subsection("1. Two voters with nothing in common")
        st.markdown(
            f"Each approves {budget} projects that cost 1. "
            f"{voter} does at least as well as the other."
        )
        picture(found.first, found.first_outcome, colour, top_utility=budget)
    with second:
        show.subsection(f"2. {voter} now wants just what won")
        st.markdown(
            "Their old ballot would fund all of it. So the rule must stay put, or reward a lie."
        )
        changed = found.second.ids(found.first_outcome ^ found.second_outcome)
        picture(found.second, found.second_outcome, colour, changed, top_utility=budget)
    show.lead(two_thirds_sentence(found, names[rule]), "conclusion", 3)
