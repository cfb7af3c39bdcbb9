"""The project-by-rule table, and why one project is in or out."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np
import streamlit as st

from mpb_dash.analysis.scenario import Difference
from mpb_dash.analysis.scores import Scored, disputed
from mpb_dash.analysis.wording.what_if import minimum_sentence, voters_sentences
from mpb_dash.analysis.wording.why import project_verdict
from mpb_dash.election import Election
from mpb_dash.ui.shell import show
from mpb_dash.ui.shell.session import key_for
from mpb_dash.ui.widgets.outcomes import Comparison, pick_outcome, solving, status


def project_table(election: Election, outcomes: Sequence[Scored]) -> None:
    differing = disputed(outcomes)
    only_disputed = st.toggle(
        f"Only where the rules disagree ({differing.sum():,})", key="disputed"
    )
    rows = np.flatnonzero(differing if only_disputed else ~election.profile.withdrawn).tolist()
    if not rows:
        st.caption("The rules agree on every project.")
        return
    key, cost = key_for(f"projects-{only_disputed}"), show.money_heading(election, "Cost")

    def ask_why() -> None:
        for row, _ in st.session_state[key].selection.cells:
            st.session_state[key_for("why")] = rows[row]

    show.project_frame(
        [election.labels[p] for p in rows],
        {
            **{o.heading: ["✓ Funded" if o.funded[p] else "" for p in rows] for o in outcomes},
            cost: [float(election.projects[p].cost) for p in rows],
            "Votes": election.profile.votes[rows].tolist(),
        },
        numbers=(cost, "Votes"),
        key=key,
        on_select=ask_why,
        selection_mode="single-cell",
        alt="Which projects each rule funds",
    )


def why_project(comparison: Comparison) -> None:
    election = comparison.election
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
        st.caption("See what it would displace, or who depends on it.")
        return
    outcome = pick_outcome("Under", comparison.by_rule, "why-rule")
    show.lead(project_verdict(election, outcome, project), "why", 3)
    funded = bool(outcome.funded[project])
    task = outcome.task.without(project) if funded else outcome.task.requiring(project)
    if not task.possible:
        return
    forced = solving(task, outcome.id, "why")
    status(election, forced)
    if after := forced.outcome:
        difference, others = (
            Difference.of(election, outcome, after),
            ~election.profile.mask([project]),
        )
        show.text("If it were ruled out:" if funded else "If it were required:")
        show.chips("In:", election.names(difference.added & others))
        show.chips("Out:", election.names(difference.dropped & others))
        show.text(voters_sentences(difference))
        if sentence := minimum_sentence(election, outcome, after):
            show.text(sentence)
        show.caveat(outcome, after)
