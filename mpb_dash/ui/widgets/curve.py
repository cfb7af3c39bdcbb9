"""Working out the trade-off curve, for the pages that show or publish it."""

from __future__ import annotations

import streamlit as st

from mpb_dash.analysis.comparison.price_curve import STOPS, Dial, curve, dial
from mpb_dash.ui.background.work import compute
from mpb_dash.ui.widgets.outcomes import Comparison

SECONDS = 60
USUAL_STOPS = tuple(stop for stop in STOPS if 2 * stop <= 1)
# With more candidates, the curve is too much work to try in the page.
FEW_PROJECTS = 18


def current_dial(comparison: Comparison) -> Dial | None:
    """Return the price curve as far as it is known, and keep the work on it going."""
    if (ends := dial(comparison.outcomes, {})) is None:
        return None
    task = ends.maxmin.task
    if task.is_city and sum(solve.work.running for solve in comparison.solves) > 1:
        return ends  # a city's counts need the cores
    # While maxmin improves its price may rise, and the curve then goes on from where it was.
    # That restarts a worker, so it first aims past where most maxmin sets end.
    key, stops, known = st.session_state.get("curve-so-far", (None, (), {}))
    if key != task.key:
        stops, known = () if ends.maxmin.answer.proven else USUAL_STOPS, {}
    stops = max(stops, ends.prices, key=len)
    work = compute(
        "curve",
        "the curve",
        (task.key, len(stops)),
        curve,
        task,
        stops,
        known,
        quick=task.candidates.sum() <= FEW_PROJECTS,
        seconds=SECONDS,
    )
    known = work.value or known
    st.session_state["curve-so-far"] = task.key, stops, known
    comparison.also.append(work)
    return dial(comparison.outcomes, known)
