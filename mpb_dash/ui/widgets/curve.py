"""Working out the trade-off curve, for the pages that show or publish it."""

from __future__ import annotations

import streamlit as st

from mpb_dash.analysis.dial import Dial, curve, dial
from mpb_dash.ui.background.work import compute
from mpb_dash.ui.widgets.outcomes import Comparison, remember_proven

SECONDS = 60
# With more candidates, the curve is too much work to try in the page.
FEW_PROJECTS = 18


def current_dial(comparison: Comparison) -> Dial | None:
    """As far as it is known."""
    maxmin = comparison.by_rule[0]
    if dial(comparison.outcomes, {}) is None:
        return None
    task = maxmin.task
    # The first maxmin set sets the range, so that a better one does not start the curve afresh.
    key, known = st.session_state.get("curve-range", (None, None))
    if key != task.key:
        _, known = st.session_state["curve-range"] = task.key, maxmin.funded
    quick = task.candidates.sum() <= FEW_PROJECTS
    work = compute(
        "curve",
        "the curve",
        (task.key, known.tobytes()),
        curve,
        task,
        known,
        quick=quick,
        seconds=SECONDS,
    )
    comparison.also.append(work)
    found = dial(comparison.outcomes, work.value or {})
    for stop in found.stops if found else ():
        remember_proven(stop)
    return found
