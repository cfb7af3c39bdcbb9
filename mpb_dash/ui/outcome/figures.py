"""The fold under the scorecard: the teacher's figures, the proofs, and a second opinion."""

from __future__ import annotations

import streamlit as st

from mpb_dash.analysis.comparison.headline_sentences import proof
from mpb_dash.analysis.comparison.second_opinion import recount_of, second_opinion
from mpb_dash.analysis.comparison.second_opinion_sentences import opinion_lines, scope
from mpb_dash.rules.recounts import Recount
from mpb_dash.ui.background.progress import progress
from mpb_dash.ui.background.work import abandon, compute
from mpb_dash.ui.shell import show
from mpb_dash.ui.widgets.outcomes import Outcomes, figures
from mpb_dash.ui.widgets.shown import Shown

OPINION, SECONDS_FOR_OPINION = "second-opinion", 120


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
        if not shown.is_city:
            _second_opinion(shown)


def _second_opinion(comparison: Outcomes) -> None:
    """Offer the second opinion. It is slow, so it must be asked for again after any change."""
    election, outcomes = comparison.election, comparison.by_rule
    asked = [one for one in outcomes if isinstance(recount_of(one), Recount)]
    key = comparison.task.at_price(None).key, tuple((o.origin, o.funded.tobytes()) for o in asked)
    if st.session_state.get(OPINION) != key:
        abandon(OPINION)
        st.session_state.pop(OPINION, None)
        st.button(
            "Get a second opinion",
            help="Have pabutools, an independent library, count the same votes.",
            icon=":material/fact_check:",
            type="tertiary",
            on_click=lambda: st.session_state.update({OPINION: key}),
        )
        return
    answer, found = st.container(key=OPINION + "-answer"), None
    if asked:
        work = compute(
            OPINION,
            "the second opinion",
            key,
            second_opinion,
            asked,
            quick=False,  # only killing its worker can end a pabutools call
            seconds=SECONDS_FOR_OPINION,
        )
        found = work.value
        progress(work)
    with answer:
        for line in opinion_lines(election, outcomes, found or {}):
            show.text(line)
        show.quiet(scope(election.profile, outcomes), OPINION)
