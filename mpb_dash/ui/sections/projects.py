"""The project-by-rule table, and why one project is in or out."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np
import streamlit as st

from mpb_dash.analysis.scenario import Difference
from mpb_dash.analysis.scores import Scored
from mpb_dash.analysis.why import sole_dependants
from mpb_dash.election import Election
from mpb_dash.rules.task import Task
from mpb_dash.text import counted, quoted
from mpb_dash.ui import show
from mpb_dash.ui.outcomes import Comparison, pick_outcome, solving, status
from mpb_dash.ui.workspace import key_for


def project_table(election: Election, outcomes: Sequence[Scored]) -> None:
    funded = np.array([outcome.funded for outcome in outcomes])
    disputed = funded.any(axis=0) & ~funded.all(axis=0)
    only_disputed = st.toggle(f"Only where the rules disagree ({disputed.sum():,})", key="disputed")
    rows = np.flatnonzero(disputed if only_disputed else ~election.profile.withdrawn).tolist()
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
            **{o.name: ["✓ Funded" if o.funded[p] else "" for p in rows] for o in outcomes},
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
    profile, name = election.profile, quoted(election.labels[project])
    if outcome.funded[project]:
        alone = sole_dependants(outcome, project)
        show.lead(f"Funded. {counted(alone, 'voter gets', 'voters get')} nothing else.", "why")
        subject, task = f"Without {name}, the rule", Task.of(profile, exclude=[project])
    elif profile.costs[project] > profile.budget:
        show.lead(
            f"Not funded: at {election.money(profile.costs[project])} it costs more than the "
            "whole budget.",
            "why",
        )
        return
    else:
        show.lead(
            "Not funded. "
            f"{counted(int(profile.votes[project]), 'voter approves', 'voters approve')} it.",
            "why",
        )
        subject, task = f"Requiring {name}", Task.of(profile, include=[project])
    forced = solving(task, outcome.id, "why")
    status(election, forced)
    if after := forced.outcome:
        difference = Difference.of(election, outcome, after)
        show.text(difference.projects_sentence(election, subject, besides=project))
        show.text(difference.voters_sentence())
        if after.worst != outcome.worst:
            show.text(
                f"Worst-off utility would go from {election.money(outcome.worst)} to "
                f"{election.money(after.worst)}."
            )
        show.caveat(outcome, after)
