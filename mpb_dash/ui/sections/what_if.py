"""Trying a change, and picking a set by hand."""

from __future__ import annotations

from decimal import Decimal

import numpy as np
import streamlit as st

from mpb_dash.analysis.groups import comparable_columns, group_labels
from mpb_dash.analysis.scenario import Difference, Scenario
from mpb_dash.analysis.scores import HAND_PICKED, Scored
from mpb_dash.election import MOST_VOTERS, Election
from mpb_dash.errors import ElectionError
from mpb_dash.formats.amounts import typed_amount
from mpb_dash.money import editable
from mpb_dash.profile import Mask
from mpb_dash.report.markup import comparison_table
from mpb_dash.rules import RULES
from mpb_dash.rules.task import Answer, Task
from mpb_dash.text import counted, quoted
from mpb_dash.ui import show
from mpb_dash.ui.background.work import abandon
from mpb_dash.ui.outcomes import Comparison, figures, rule_name, solving, status
from mpb_dash.ui.workspace import key_for, workspace

ROWS_LISTED_UP_TO = 200


def _discard() -> None:
    st.session_state["what-if-tries"] = st.session_state.get("what-if-tries", 0) + 1
    st.session_state[key_for("aside-worst")] = False


def _key(name: str) -> str:
    """Discarding renews every key, which empties every control."""
    return key_for(f"{name}-{st.session_state.get('what-if-tries', 0)}")


def _projects(label: str, election: Election, name: str) -> tuple[int, ...]:
    options = np.flatnonzero(~election.profile.withdrawn).tolist()
    return tuple(
        st.multiselect(
            label,
            options,
            format_func=election.labels.__getitem__,
            key=_key(name),
            placeholder="Choose projects",
            select_all=False,
            persist_state="session",
        )
    )


def _budget_text(election: Election) -> str:
    typed, slid = _key("budget"), _key("percent")

    def follow_slider() -> None:
        budget = election.amount(election.profile.budget * st.session_state[slid] // 100)
        st.session_state[typed] = editable(budget)

    st.session_state.setdefault(typed, editable(election.budget))
    st.slider(
        "Move the budget",
        25,
        200,
        100,
        5,
        "%d%%",
        key=slid,
        on_change=follow_slider,
        persist_state="session",
    )
    return st.text_input("Budget", key=typed, persist_state="session") or ""


def _set_aside(election: Election) -> Mask | None:
    voters = election.voters
    aside = np.zeros(len(voters), bool)
    worst = st.checkbox(
        "The worst-off voters under maxmin", key=key_for("aside-worst"), persist_state="session"
    )
    if worst and (maxmin := solving(Task.of(election.profile), "maxmin").outcome):
        aside |= (maxmin.utilities == maxmin.worst)[voters.profile_rows] & (
            voters.profile_rows >= 0
        )
    if columns := comparable_columns(election):
        column = st.selectbox(
            "Groups by", columns, key=_key("aside-column"), persist_state="session"
        )
        names, group = group_labels(election, column)
        chosen = st.multiselect(
            "Groups",
            names[:500],
            key=_key(f"aside-{column}"),
            select_all=False,
            persist_state="session",
        )
        aside |= np.isin(group, [names.index(name) for name in chosen])
    if len(voters) <= ROWS_LISTED_UP_TO:
        rows = st.multiselect(
            "Voters", voters.ids, key=_key("aside-rows"), select_all=False, persist_state="session"
        )
        aside[[voters.ids.index(name) for name in rows]] = True
    return aside if aside.any() else None


def _scenario(election: Election) -> Scenario:
    """Draws every control before it reads any, so that a typing error hides none of them."""
    budget_text = _budget_text(election)
    include, exclude = (
        _projects("Require", election, "include"),
        _projects("Rule out", election, "exclude"),
    )
    with st.expander("Change costs"):
        cost_texts = {
            p: st.text_input(
                show.escaped(election.labels[p]),
                editable(election.projects[p].cost),
                key=_key(f"cost-{p}"),
                persist_state="session",
            )
            for p in _projects("Projects to re-cost", election, "recost")
        }
    with st.expander("Add a group of voters"):
        ballot = _projects("They approve", election, "new-ballot")
        count = st.number_input(
            "How many", 1, MOST_VOTERS, 100, 10, key=_key("new-voters"), persist_state="session"
        )
    with st.expander("Set voters aside", st.session_state.get(key_for("aside-worst"), False)):
        aside = _set_aside(election)
    budget = typed_amount(budget_text, "budget")
    costs: dict[int, Decimal] = {
        p: typed_amount(text, f"cost of {quoted(election.labels[p])}")
        for p, text in cost_texts.items()
    }
    costs = {p: cost for p, cost in costs.items() if cost != election.projects[p].cost}
    return Scenario(
        None if budget == election.budget else budget,
        costs,
        include,
        exclude,
        ballot,
        count if ballot else 0,
        aside,
    )


def try_a_change(election: Election) -> None:
    result, controls = st.columns([2, 1], gap="large")
    try:
        with controls, st.container(border=True):
            rule = st.selectbox(
                "Rule", RULES, format_func=rule_name, key="what-if-rule", persist_state="session"
            )
            scenario = _scenario(election)
        changed = scenario.applied(election)
        include, exclude = (
            [election.projects[p].id for p in which]
            for which in (scenario.include, scenario.exclude)
        )
        task = Task.for_election(changed, include, exclude)
    except ElectionError as error:
        abandon("what-if")
        with result:
            show.error(str(error))
            st.button("Discard the change", on_click=_discard)
        return
    with result:
        now = solving(Task.of(election.profile), rule)
        if not scenario:
            abandon("what-if")
            show.lead("Try a change. Your election stays as it is.")
            status(election, now)
            if now.outcome:
                figures(election, [now.outcome])
                show.chips("Funded now:", election.names(now.outcome.funded))
            return
        then, top = solving(task, rule, "what-if"), st.container()
        status(election, now)
        status(changed, then)
        if now.outcome and then.outcome:
            with top:
                _difference(election, changed, scenario, now.outcome, then.outcome)
        with st.container(horizontal=True):
            lasting = scenario.edits or scenario.exclude
            st.button(
                "Keep as an edit",
                type="primary",
                disabled=not lasting,
                on_click=lambda: workspace().edit(scenario.kept(election)),
            )
            st.button("Discard the change", on_click=_discard)
        if scenario.include or scenario.exclude:
            st.caption(
                "Keeping marks ruled-out projects as withdrawn. A requirement is not part of an election, so it is not kept."
            )


def _difference(
    election: Election, changed: Election, scenario: Scenario, before: Scored, after: Scored
) -> None:
    difference = Difference.of(
        election, before, after, scenario.set_aside, changed.unit / election.unit
    )
    added, dropped = election.names(difference.added), election.names(difference.dropped)
    if added or dropped:
        show.lead(
            f"{before.name} would add {counted(len(added), 'project')} and drop {len(dropped):,}."
        )
    else:
        show.lead(f"{before.name} would fund the same projects.")
    show.text(difference.voters_sentence())
    if scenario.set_aside is not None or scenario.new_voters:
        st.caption(
            f"That counts only voters who take part both times. There would be {changed.profile.voter_count:,} "
            f"in all, against {election.profile.voter_count:,} now."
        )
    show.caveat(before, after)
    show.chips("In:", added)
    show.chips("Out:", dropped)
    st.html(comparison_table([before, after], [election, changed], ("Now", "With the change")))


def pick_by_hand(comparison: Comparison) -> None:
    election, answer = comparison.election, st.container()
    profile = election.profile
    picked = Scored(
        HAND_PICKED,
        profile,
        Answer(profile.mask(_projects("Projects to fund", election, "by-hand"))),
    )
    with st.container(horizontal=True):
        for outcome in comparison.by_rule[:3]:
            funded = np.flatnonzero(outcome.funded).tolist()
            st.button(
                f"Start from {outcome.name}",
                on_click=st.session_state.__setitem__,
                args=(_key("by-hand"), funded),
            )
    left = profile.budget - picked.spent
    with answer:
        if not picked.project_count:
            show.lead("Pick projects, and see your set scored beside the rules.")
        elif left < 0:
            show.lead(
                f"Your pick is {election.money(-left)} over the budget, so it cannot be funded as it is."
            )
        else:
            reach = (
                f"gives every voter at least {election.money(picked.worst)}"
                if picked.worst
                else f"leaves {counted(picked.with_nothing, 'voter')} with nothing"
            )
            show.lead(f"Your pick {reach}, with {election.money(left)} unspent.")
    comparison.status()
    figures(election, [*[picked] * bool(picked.project_count), *comparison.outcomes])
