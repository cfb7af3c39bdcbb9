"""Ordered-Relax step by step, and ordered-fill in the user's own order."""

from __future__ import annotations

from fractions import Fraction

import numpy as np
import streamlit as st

from mpb_dash.analysis.theory import Guarantees
from mpb_dash.charts import relaxation as charts
from mpb_dash.election import Election
from mpb_dash.rules.greedy import by_votes
from mpb_dash.rules.ordered import Fill, ordered_fill, relax_and_fill
from mpb_dash.rules.task import Task
from mpb_dash.samples import sample
from mpb_dash.text import counted, quoted
from mpb_dash.ui import show
from mpb_dash.ui.background.progress import progress
from mpb_dash.ui.background.work import compute, is_small
from mpb_dash.ui.outcomes import solving, status
from mpb_dash.ui.pictures import picture
from mpb_dash.ui.workspace import key_for


def _fill_sentence(election: Election, fill: Fill) -> str:
    profile = election.profile
    if fill.stopped_at is None:
        return "Every project fits, so the fill never stops."
    left = profile.budget - profile.spent(fill.funded)
    sentence = (
        f"The fill funds {counted(int(fill.funded.sum()), 'project')}, then stops at "
        f"{quoted(election.labels[fill.stopped_at])}: "
        f"it costs {election.money(profile.costs[fill.stopped_at])}, and {election.money(left)} "
        "is left."
    )
    if later := [p for p in fill.order if not fill.funded[p] and profile.costs[p] <= left]:
        sentence += f" {quoted(election.labels[later[0]])} would still fit, but is never reached."
    return sentence


def _fill_picture(election: Election, fill: Fill) -> None:
    stop = [] if fill.stopped_at is None else [election.projects[fill.stopped_at].id]
    picture(election, fill.funded, charts.COLOUR, stop, order=fill.order, voters=False)


def relax_steps(election: Election) -> None:
    profile, money = election.profile, election.money
    task, answer = Task.of(profile), st.container()
    work, exact = (
        compute(
            "relax",
            "the relaxation",
            profile.key,
            relax_and_fill,
            task,
            quick=is_small(profile),
            seconds=60,
        ),
        solving(task, "maxmin"),
    )
    progress(work)
    best = exact.outcome
    optimum = best.worst if best and best.answer.bound == best.worst else None
    if optimum is None:
        status(election, exact)
    if not (relaxed := work.value):
        return
    reached = profile.minimum(relaxed.fill.funded)
    with answer:
        if optimum is None:
            show.lead(
                f"Ordered-Relax gives the worst-off voter {money(reached)}. The optimum is not "
                "proven, so it cannot be judged yet."
            )
        elif not optimum:
            show.lead(
                "Ordered-Relax is optimal here, but only trivially: the optimum is 0, which every "
                "set reaches."
            )
        else:
            against = (
                "which is the optimum"
                if reached == optimum
                else f"where the optimum is {money(optimum)}"
            )
            show.lead(f"Ordered-Relax gives the worst-off voter {money(reached)}, {against}.")
    first, second = st.columns(2, gap="large")
    with first:
        st.markdown("#### 1. Allow parts of projects")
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
        st.markdown("#### 2. Order them by cost × x")
        show.text("Projects that got the most money go first. Grey ones end up unfunded.")
        show.chart(
            charts.order(election, relaxed), "order", "Projects in order of cost times share"
        )
    if len(relaxed.fill.order) > charts.PROJECTS_SHOWN:
        st.caption(
            f"The charts show the first {charts.PROJECTS_SHOWN} in that order, of "
            f"{len(relaxed.fill.order):,}."
        )
    st.markdown("#### 3. Fund them whole, until one does not fit")
    show.text(_fill_sentence(election, relaxed.fill))
    _fill_picture(election, relaxed.fill)
    if optimum is not None:
        st.markdown("#### 4. What the paper guarantees")
        _guarantees(
            election, Guarantees.of(profile, relaxed.fill.funded, optimum), reached, optimum
        )


def _guarantees(election: Election, found: Guarantees, reached: int, optimum: int) -> None:
    money, budget = election.money, election.profile.budget
    absent = "Does not apply: the election lacks the high cardinality budget property."

    def floor(bound: Fraction | int) -> str:
        return (
            f"At least {money(float(bound))}, and it gives {money(reached)}."
            if bound > 0
            else "Says nothing: the bound is not above 0."
        )

    lemma = (
        "Says nothing: it divides by the number of funded projects that voter j does not approve, "
        "which is 0."
    )
    if found.lemma is not None:
        lemma = f"The fraction is {found.missed}/{found.unwanted}. {floor(found.lemma)}"
    disutility = (
        f"The highest disutility is {money(budget - reached)}, against {money(budget - optimum)} "
        "at best. "
    )
    if factor := found.disutility_factor:
        disutility += (
            f"The guarantee is {factor} times that: {money(float(factor * (budget - optimum)))}."
        )
    show.table(
        ("Result", "Bound", "Here"),
        [
            ("Lemma 1", "ALG ≥ OPT − |A_j ∖ S| / |S ∖ A_j| × (b − OPT)", lemma),
            (
                "High cardinality budget",
                "ALG ≥ OPT − h_A × (b − OPT)",
                absent if found.high_cardinality is None else floor(found.high_cardinality),
            ),
            (
                "Appendix: disutility = budget − utility",
                "b − ALG ≤ (2 − 1/h_o) × (b − OPT)",
                disutility + absent * (not factor),
            ),
        ],
    )
    st.caption(
        "S is the funded set, j a worst-off voter with ballot A_j, ALG their utility, OPT the "
        "optimum and b the budget."
    )


def own_order(mine: Election) -> None:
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
        show.lead(_fill_sentence(election, fill))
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
