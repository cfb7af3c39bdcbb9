"""The fold under the scorecard: the technical figures, the proofs, and a second opinion."""

from __future__ import annotations

from functools import partial

import streamlit as st

from mpb_dash.analysis.comparison.headline_sentences import proof
from mpb_dash.analysis.comparison.second_opinion import maxmin_checks, recount_of, second_opinion
from mpb_dash.analysis.comparison.second_opinion_sentences import (
    check_sentence,
    opinion_lines,
    scope,
)
from mpb_dash.rules.recounts import Recount
from mpb_dash.ui.background.progress import progress
from mpb_dash.ui.background.work import abandon, compute
from mpb_dash.ui.shell import show
from mpb_dash.ui.widgets.outcomes import figures
from mpb_dash.ui.widgets.shown import Shown

OPINION, CHECK, SECONDS_FOR_OPINION = "second-opinion", "maxmin-check", 120


def more_figures(shown: Shown) -> None:
    whole = shown.whole
    with st.expander("Technical figures and proofs", icon=":material/functions:"):
        figures(shown.election, shown.outcomes)
        notes = ["The best figure in a row is bold."]
        if shown.number is not None:
            notes.insert(0, "These figures leave out what voters get in other pools.")
        notes += [
            proof(whole.election, o) for o in whole.by_rule if o.answer.proven and o.rule.optima
        ]
        show.quiet(" ".join(notes), "proof")
        _second_opinion(shown)


def _second_opinion(shown: Shown) -> None:
    """Offer the second opinion. It is slow, so it must be asked for again after any change."""
    maxmins = [one for one in shown.whole.by_rule if one.rule.for_worst_off]
    others = [] if shown.is_city else [one for one in shown.by_rule if not one.rule.for_worst_off]
    key = tuple(
        (o.origin, o.task.key, o.funded.tobytes(), o.answer.proven) for o in maxmins + others
    )
    if st.session_state.get(OPINION) != key:
        abandon(OPINION)
        abandon(CHECK)
        st.session_state.pop(OPINION, None)
        st.button(
            "Get a second opinion",
            help="Have a separate solver check maxmin, and the pabutools library the other rules.",
            icon=":material/fact_check:",
            type="tertiary",
            on_click=lambda: st.session_state.update({OPINION: key}),
        )
        return
    answer = st.container(key=OPINION + "-answer")
    ask = partial(compute, seconds=SECONDS_FOR_OPINION)
    asked = [one for one in others if isinstance(recount_of(one), Recount)]
    # Only killing its worker can end a pabutools call, so none is tried in the page.
    recounts = ask(OPINION, "the second opinion", key, second_opinion, asked, quick=not asked)
    checks = ask(CHECK, "the check of maxmin", key, maxmin_checks, maxmins, quick=False)
    progress(checks, recounts)
    with answer:
        for outcome in maxmins:
            if check := (checks.value or {}).get(outcome.origin):
                show.text(check_sentence(shown.whole.election, outcome, check))
            else:
                show.text(f"There is no second opinion yet on {outcome.phrase}.")
        if shown.is_city:
            show.quiet("To check the other rules, choose a pool at the top of the page.", OPINION)
            return
        for line in opinion_lines(shown.election, others, recounts.value or {}):
            show.text(line)
        show.quiet(scope(shown.election.profile, others), OPINION)
