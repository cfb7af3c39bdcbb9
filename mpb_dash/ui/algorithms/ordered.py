"""Ordered-Relax step by step, and ordered-fill in the user's own order."""

from __future__ import annotations

import numpy as np
import streamlit as st

from mpb_dash.analysis.outcome.origin import MAXMIN
from mpb_dash.analysis.theory.algorithm_sentences import (
    fill_sentence,
    guarantee_rows,
    relax_sentence,
)
from mpb_dash.analysis.theory.parameters import Guarantees
from mpb_dash.election import Election
from mpb_dash.rules.greedy import by_votes
from mpb_dash.rules.ordered import Fill, ordered_fill, relax_and_fill
from mpb_dash.rules.task import Task
from mpb_dash.samples import sample
from mpb_dash.ui.background.progress import progress
from mpb_dash.ui.background.work import compute, is_small
from mpb_dash.ui.shell import show
from mpb_dash.ui.shell.session import key_for
from mpb_dash.ui.widgets.outcomes import solving, status
from mpb_dash.ui.widgets.pictures import picture
from mpb_dash.views import relaxation as charts


def _fill_picture(election: Election, fill: Fill) -> None:
    stop = [] if fill.stopped_at is None else [election.projects[fill.stopped_at].id]
    picture(election, fill.funded, charts.COLOUR, stop, order=fill.order, voters=False)


def relax_steps(election: Election) -> None:
    profile, money = election.profile, election.money
    task, answer = Task.of(profile), st.container()
    quick = is_small(profile)
    work = compute(
        "relax", "the relaxation", profile.key, relax_and_fill, task, quick=quick, seconds=60
    )
    exact = solving(task, MAXMIN)
    progress(work)
    best = exact.outcome
    optimum = best.worst if best and best.answer.bound == best.worst else None
    if optimum is None:
        status(election, exact)
    if not (relaxed := work.value):
        return
    reached = profile.minimum(relaxed.fill.funded)
    with answer:
        show.lead(relax_sentence(election, reached, optimum))
    first, second = st.columns(2, gap="large")
    with first:
        show.subsection("1. Allow parts of projects")
        show.text(
            "If any share x of a project could be funded, everyone could get "
            f"{money(round(relaxed.value, 2))}."
        )
        show.chart(
            charts.shares(election, relaxed),
            "shares",
            "The share of each project in the relaxation",
        )
    with second:
        show.subsection("2. Order them by cost × x")
        show.text("Projects that got the most money go first. Grey ones end up unfunded.")
        show.chart(
            charts.order(election, relaxed), "order", "Projects in order of cost times share"
        )
    if len(relaxed.fill.order) > charts.PROJECTS_SHOWN:
        st.caption(
            f"The charts show the first {charts.PROJECTS_SHOWN} in that order, of "
            f"{len(relaxed.fill.order):,}."
        )
    show.subsection("3. Fund them whole, until one does not fit")
    show.text(fill_sentence(election, relaxed.fill))
    _fill_picture(election, relaxed.fill)
    if optimum is not None:
        show.subsection("4. What the paper guarantees")
        found = Guarantees.of(profile, relaxed.fill.funded, optimum)
        show.table(("Result", "Bound", "Here"), guarantee_rows(election, found, reached, optimum))
        st.caption(
            "S is the funded set, j a worst-off voter with ballot A_j, ALG their utility, "
            "OPT the optimum and b the budget."
        )


def own_order(mine: Election) -> None:
    """Let the user put the projects in order, and show what ordered-fill then funds."""
    answer = st.container()
    use_mine = st.toggle(
        "Use my election instead of the paper's Example 1",
        key="fill-mine",
        disabled=not mine.projects,
    )
    election = mine if use_mine and mine.projects else sample("ordered-fill")
    profile, key = election.profile, key_for(f"fill-order-{use_mine}")
    order: list[int] = st.session_state.setdefault(key, profile.live)

    def arrange(new: list[int]) -> None:
        st.session_state[key] = [project for project in new if project in order]

    def shift(step: int) -> None:
        project = st.session_state[f"{key}-project"]
        others = [other for other in order if other != project]
        others.insert(max(0, order.index(project) + step), project)
        arrange(others)

    cheapest = np.argsort(profile.costs, kind="stable").tolist()
    with st.container(horizontal=True, vertical_alignment="bottom"):
        st.selectbox(
            "Move a project",
            sorted(order),
            format_func=election.labels.__getitem__,
            key=f"{key}-project",
            width=260,
        )
        for label, icon, step in (("Earlier", "arrow_upward", -1), ("Later", "arrow_downward", 1)):
            st.button(
                label, icon=f":material/{icon}:", on_click=shift, args=(step,), disabled=not order
            )
        for label, preset in (
            ("Cheapest first", cheapest),
            ("Dearest first", cheapest[::-1]),
            ("Most votes first", by_votes(profile)),
        ):
            st.button(label, on_click=arrange, args=(preset,))
    fill = ordered_fill(Task.of(profile), order)
    with answer:
        show.lead(fill_sentence(election, fill))
    _fill_picture(election, fill)
    show.frame(
        {
            "Place": list(range(1, len(order) + 1)),
            "Project": [election.labels[p] for p in order],
            "Cost": [election.money(profile.costs[p]) for p in order],
            "Result": [
                "✓ Funded"
                if fill.funded[p]
                else "Does not fit: stop"
                if p == fill.stopped_at
                else "Never reached"
                for p in order
            ],
        }
    )
