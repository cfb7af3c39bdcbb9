"""One button that checks every axiom on the user's election."""

from __future__ import annotations

import streamlit as st

from mpb_dash.analysis.outcome.origin import Origin, usual_origins
from mpb_dash.axioms.catalogue import AXIOMS
from mpb_dash.axioms.sentences import tried_sentence
from mpb_dash.axioms.survey import WITHIN, Result, survey
from mpb_dash.axioms.survey_sentences import paradox, survey_sentence
from mpb_dash.axioms.table import Variant
from mpb_dash.election import Election
from mpb_dash.rules import RULES
from mpb_dash.rules.task import Task
from mpb_dash.text import exact_percent, listed, quoted
from mpb_dash.ui.axioms.state import load_witness, turn_to
from mpb_dash.ui.background.progress import progress
from mpb_dash.ui.background.work import compute
from mpb_dash.ui.shell import show
from mpb_dash.ui.shell.components import with_buttons
from mpb_dash.ui.shell.frame import require_votes
from mpb_dash.ui.shell.session import key_for
from mpb_dash.views.markup import render

SECONDS = 150


def paradoxes(election: Election) -> None:
    require_votes(election)
    task = Task.for_election(election)
    rules = "maxmin", usual_origins(election)[-1].id
    names = {rule: Origin.of_rule(rule).phrase(task) for rule in rules}
    checks = len(AXIOMS) * len(rules)
    asked = key_for("survey-asked")
    if not st.session_state.get(asked):
        show.lead("Could more money, or a lower cost, make a winning project lose?")
        show.text(
            f"Try all {len(AXIOMS)} axioms on {quoted(election.title)}, for "
            f"{listed(names.values())}. Budgets and costs move by up to {exact_percent(WITHIN)}."
        )
        st.button(
            "Check all the axioms",
            type="primary",
            on_click=st.session_state.__setitem__,
            args=(asked, True),
        )
        return
    work = compute(
        "survey",
        "the axioms",
        key_for("survey"),
        survey,
        election,
        rules,
        quick=False,
        seconds=SECONDS,
        shared=False,
    )
    results = work.value or []
    show.lead(survey_sentence(results, names, len(results) == checks))
    show.quiet(f"{election.title}: {len(results)} of {checks} checks done.", "survey")
    progress(work)
    for column, rule in zip(st.columns(len(rules), gap="large"), rules, strict=True):
        with column:
            show.subsection(Origin.of_rule(rule).name(task))
            _findings(election, rule, {r.axiom: r for r in results if r.rule == rule})


def _findings(election: Election, rule: str, results: dict[str, Result]) -> None:
    """Draw one rule's failures as buttons that open the explorer, and fold the rest away."""

    def open_case(axiom: str) -> None:
        if (result := results.get(axiom)) and result.move:
            turn_to(axiom, Variant(rule, False))
            st.session_state["lab-prefers-mine"] = True
            load_witness(election, result.move, result.focus)

    cases = [
        (axiom, AXIOMS[axiom].name, paradox(election, result))
        for axiom, result in results.items()
        if result.move
    ]
    with_buttons(
        f"cases-{rule}", render("cases", cases=cases, colour=RULES[rule].colour), open_case
    )
    if rest := [result for result in results.values() if not result.move]:
        with st.expander(f"Nothing found ({len(rest)}): what was tried"):
            for result in rest:
                verdict = "holds here" if result.holds else "is undecided"
                tried = tried_sentence(election, result.tried)
                show.text(f"{AXIOMS[result.axiom].name} {verdict}. {tried}")
