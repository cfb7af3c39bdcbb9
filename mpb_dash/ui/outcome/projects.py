"""The project-by-rule table, and why one project is in or out."""

from __future__ import annotations

import streamlit as st

from mpb_dash.analysis.losers.reason_sentences import winner_sentence
from mpb_dash.analysis.outcome.origin import OFFICIAL
from mpb_dash.analysis.outcome.scored import Scored, disputed
from mpb_dash.analysis.voters.resident_sentences import score_line
from mpb_dash.analysis.voters.spread import funded_first
from mpb_dash.analysis.what_if.scenario import Difference
from mpb_dash.analysis.what_if.sentences import (
    gains_sentence,
    minimum_sentence,
    nothing_sentence,
    unproven_sentence,
)
from mpb_dash.election.marks import score_cell
from mpb_dash.ui.background.progress import progress
from mpb_dash.ui.outcome.close_calls import why_it_lost
from mpb_dash.ui.shell import show
from mpb_dash.ui.shell.components import with_buttons
from mpb_dash.ui.shell.session import key_for
from mpb_dash.ui.widgets.outcomes import pick_outcome, status
from mpb_dash.ui.widgets.recounting import recounting
from mpb_dash.ui.widgets.shown import Shown
from mpb_dash.views.markup import render


def project_table(shown: Shown) -> None:
    election, outcomes = shown.election, shown.columns
    differing = disputed(outcomes)
    only_disputed = st.toggle(
        f"Only where the rules disagree ({differing.sum():,})", key="disputed"
    )
    rows = [p for p in funded_first(shown.presented) if differing[p] or not only_disputed]
    if not rows:
        st.caption("The rules agree on every project.")
        return
    key = key_for("why")
    table = render(
        "projects",
        election=election,
        outcomes=outcomes,
        rows=rows,
        score_cell=score_cell,
        score_line=score_line,
        apart=election.marked_apart,
        official=OFFICIAL,
        chosen=st.session_state.get(key),
    )
    with_buttons(
        "project-table", table, lambda project: st.session_state.update({key: int(project)})
    )


def why_project(shown: Shown) -> None:
    """Ask for a project and a rule, and explain why it is or is not funded."""
    election = shown.election
    projects = election.profile.live
    project = st.selectbox(
        "Why is a project in or out?",
        projects,
        None,
        election.labels.__getitem__,
        key=key_for("why"),
        placeholder="Click one in the table",
    )
    if project is None:
        st.caption("See how near it came and what it would displace, or who depends on it.")
        return
    outcome = pick_outcome("Under", shown.by_rule, "why-rule")
    view = shown.view(outcome)
    whole, at = view.whole, view.pool.in_city(project)
    funded = bool(outcome.funded[project])
    show.lead(winner_sentence(whole, at) if funded else "Not funded.", "why", 3)
    if not funded:
        why_it_lost(shown.whole.election, whole, at)
    # An optimising rule's reason already says what funding it would do.
    if (funded or not outcome.rule.optima) and outcome in shown.repeatable:
        _otherwise(shown, outcome, project)


def _otherwise(shown: Shown, outcome: Scored, project: int) -> None:
    """Show what would change if this winner were ruled out, or this loser required."""
    view = shown.view(outcome)
    election, before = view.city, view.whole
    own, funded = view.outcome.task, bool(outcome.funded[project])
    task = own.without(project) if funded else own.requiring(project)
    if not task.possible:
        return
    if any(one.work.running for one in shown.whole.solves if one.origin == outcome.origin):
        st.caption("What would happen otherwise is worked out once the count has ended.")
        return
    forced = recounting(view.outcome, task, "why")
    if outcome.rule.optima:
        progress(forced.work)
    else:
        status(shown.election, forced)
    if not forced.outcome:
        return
    after = view.whole_with(forced.outcome.answer)
    difference = Difference.of(election, before, after)
    others = ~election.profile.mask([view.pool.in_city(project)])
    supposing = "If it were ruled out" if funded else "If it were required"
    others_fixed = "" if shown.number is None else ", with the other pools as they are"
    show.text(f"{supposing}{others_fixed}:")
    show.changes(
        *(election.names(side & others) for side in (difference.added, difference.dropped))
    )
    show.text(f"{gains_sentence(difference)} {nothing_sentence(difference)}".strip())
    if sentence := minimum_sentence(election, before, after):
        show.text(sentence)
    if sentence := unproven_sentence(before, after):
        st.caption(sentence)
