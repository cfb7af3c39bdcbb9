"""Who holds the minimum down, and which other sets tie."""

from __future__ import annotations

import numpy as np
import streamlit as st

from mpb_dash.analysis.scores import Scored
from mpb_dash.analysis.why import Ties, ties, worst_off
from mpb_dash.election import Election
from mpb_dash.text import counted, listed
from mpb_dash.ui import show
from mpb_dash.ui.background.progress import progress
from mpb_dash.ui.background.work import compute, is_small
from mpb_dash.ui.frame import PAGES
from mpb_dash.ui.workspace import key_for

BALLOTS_LISTED = 8
SETS_A_PAGE = 5


def minimum_holders(election: Election, maxmin: Scored) -> None:
    found, profile = worst_off(maxmin), election.profile
    gets = election.money(maxmin.worst) if maxmin.worst else "nothing"
    who = counted(maxmin.worst_off_voters, "voter is", "voters are")
    show.lead(f"{who} worst off under maxmin, with {gets}.", "minimum")
    mixed = len(found.voters) > 1
    for cause, count in found.voters.items():
        show.text(f"{cause.value}: {counted(count, 'voter')}." if mixed else f"{cause.value}.")
    rows = [
        (
            listed((election.labels[p] for p in profile.ballot(row)), 6),
            f"{profile.weights[row]:,}",
            cause.value,
        )
        for row, cause in zip(found.ballots[:BALLOTS_LISTED], found.causes, strict=False)
    ]
    width = 3 if mixed else 2
    show.table(("They approve", "Voters", "Cause")[:width], [row[:width] for row in rows])
    if len(found.ballots) > BALLOTS_LISTED:
        st.caption(f"The {BALLOTS_LISTED} commonest of {len(found.ballots):,} such ballots.")
    show.caveat(maxmin)
    if maxmin.worst_off_voters < profile.voter_count:
        st.caption(
            "A few unusual ballots can steer the whole outcome. The paper names this as the "
            "rule's main weakness."
        )
        if st.button("Set them aside in What if", icon=":material/arrow_forward:"):
            st.session_state[key_for("aside-worst")] = True
            st.session_state["what-if-tab"] = "Try a change"
            st.switch_page(PAGES["What if"])


def tied_sets(election: Election, maxmin: Scored) -> None:
    profile, page_key = election.profile, key_for("ties-page")
    start = st.session_state.get(page_key, 0)
    work = compute(
        "ties",
        "ties",
        (profile.key, start),
        ties,
        profile,
        start,
        SETS_A_PAGE,
        quick=is_small(profile),
    )
    progress(work)
    found = work.value
    if found is None:
        if work.state == "done":
            show.warning(
                "The ties could not be listed, as the maxmin value was not proven in time."
            )
        return
    value = profile.minimum(found.sets[0])
    show.lead(_ties_headline(election, found, start, value), "ties")
    projects = np.flatnonzero(~profile.withdrawn)
    projects = projects[
        np.argsort(~np.any(found.sets, axis=0)[projects], kind="stable")
    ]  # these sets' first
    columns: dict[str, list[str]] = {}
    if found.in_some is not None and found.in_all is not None:
        kinds = np.where(found.in_all, "All", np.where(found.in_some, "Some", "None"))[
            projects
        ].tolist()
        columns["In the ties"] = kinds
        show.text(
            f"{counted(kinds.count('All'), 'project is', 'projects are')} in all of them, "
            f"{kinds.count('Some'):,} in some, and {kinds.count('None'):,} in none."
        )
    elif not work.running:
        show.warning("Time ran out before it was settled which projects are in all, some or none.")
    for number, funded in enumerate(found.sets, start + 1):
        columns[f"Set {number:,}"] = ["✓" if funded[p] else "" for p in projects]
    show.project_frame([election.labels[p] for p in projects], columns)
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


def _ties_headline(election: Election, found: Ties, start: int, value: int) -> str:
    if not value:
        return "Every affordable set ties, even the empty one: each leaves somebody with nothing."
    count, floor = start + len(found.sets), election.money(value)
    if count == 1:
        return f"No other set gives every voter at least {floor}."
    return f"{'More than ' if found.more else ''}{count:,} sets give every voter at least {floor}."
