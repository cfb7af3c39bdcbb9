"""Which other sets of projects do as much for the worst off."""

from __future__ import annotations

import numpy as np
import streamlit as st

from mpb_dash.analysis.comparison.pool_sentences import REST_FIXED
from mpb_dash.analysis.theory import tied_optima_sentences as wording
from mpb_dash.analysis.theory.tied_optima import ties
from mpb_dash.ui.background.progress import progress
from mpb_dash.ui.background.work import compute, is_small
from mpb_dash.ui.shell import show
from mpb_dash.ui.shell.session import key_for
from mpb_dash.ui.widgets.shown import Shown

SETS_A_PAGE = 5


def ties_fold(shown: Shown) -> None:
    box = st.expander(
        "Ties: what else does as much for the worst off?", key="ties", on_change="rerun"
    )
    if box.open:
        with box:
            _tied_sets(shown)


def _tied_sets(shown: Shown) -> None:
    election, maxmin = shown.election, shown.view(shown.by_rule[0]).outcome
    if shown.number is not None:
        st.caption(REST_FIXED)
    profile, page_key = election.profile, key_for("ties-page")
    start = st.session_state.get(page_key, 0)
    work = compute(
        "ties",
        "ties",
        (maxmin.task.key, start),
        ties,
        maxmin.task,
        start,
        SETS_A_PAGE,
        quick=is_small(profile),
    )
    progress(work)
    found = work.value
    if found is None:
        if work.state == "done":
            show.warning("The ties could not be listed, as the count was not proven in time.")
        return
    show.lead(
        wording.ties_sentence(election, found, start, bool(maxmin.task.conditions)), "ties", 3
    )
    projects = sorted(profile.live, key=lambda p: not any(funded[p] for funded in found.sets))
    columns: dict[str, list[str]] = {}
    if kinds := wording.tie_kinds(election, found):
        columns["In the ties"] = [kinds[p] for p in projects]
        show.text(wording.tie_kinds_sentence(kinds))
    elif not work.running:
        show.warning("Time ran out before it was settled which projects are in all, some or none.")
    for number, funded in enumerate(found.sets, start + 1):
        columns[f"Set {number:,}"] = ["✓" if funded[p] else "" for p in projects]
    names = [election.labels[p] for p in projects]
    show.table(["Project", *columns], zip(names, *columns.values(), strict=True), tall=True)
    with st.container(horizontal=True):
        for label, step, possible in (
            ("Previous", -SETS_A_PAGE, start),
            ("Next", SETS_A_PAGE, found.more),
        ):
            st.button(
                f"{label} sets",
                on_click=st.session_state.__setitem__,
                args=(page_key, start + step),
                disabled=not possible,
            )
    if not np.array_equal(found.sets[0], maxmin.funded) or len(found.sets) > 1:
        st.caption("Of all these, the app shows the one that does most for the next worst off.")
