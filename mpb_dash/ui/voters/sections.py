"""The Voters page: who gains, groups, spending, and one voter."""

from __future__ import annotations

from collections.abc import Sequence

import streamlit as st

from mpb_dash.analysis.comparison.headline import story
from mpb_dash.analysis.comparison.headline_sentences import UTILITY, agreement, rules_key
from mpb_dash.analysis.comparison.pool_sentences import elsewhere_sentence
from mpb_dash.analysis.outcome.scored import Scored
from mpb_dash.analysis.voters import gain_sentences as wording
from mpb_dash.analysis.voters.groups import (
    BALLOT_LENGTH,
    MOST_GROUPS,
    SMALLEST_GROUP,
    comparable_columns,
    groups,
    least_reached,
    spending_by_category,
)
from mpb_dash.election import Election
from mpb_dash.text import quoted
from mpb_dash.ui.shell import show
from mpb_dash.ui.shell.session import key_for
from mpb_dash.ui.widgets.outcomes import more_rules_picker, pick_outcome
from mpb_dash.ui.widgets.shown import Shown
from mpb_dash.views import voters as charts

LISTED_UP_TO = 200


def gains(shown: Shown) -> tuple[Scored, Scored, str | None]:
    """Draw the answer and the controls. Return the two outcomes and the column to colour by."""
    answer, outcomes = st.container(), shown.outcomes
    by_id = {outcome.origin.id: outcome for outcome in outcomes}
    with st.container(horizontal=True, vertical_alignment="bottom"):
        rule = st.radio(
            "Rule",
            list(by_id),
            outcomes.index(shown.presented),
            lambda rule: show.escaped(by_id[rule].name),
            key="dots-rule",
            horizontal=True,
        )
        one, rival = by_id[rule], story(outcomes).rival
        others = [outcome for outcome in outcomes if outcome is not one]
        with st.container(width=160):
            default = shown.presented if rival.origin == one.origin else rival
            other = pick_outcome("Compared with", others, "gains-over", default.origin)
        columns = [*comparable_columns(shown.election), BALLOT_LENGTH]
        column = st.selectbox("Colour by", columns, None, placeholder="Rule", width=160)
    with answer:
        show.lead(wording.gains(one, other))
        show.text(wording.crossing_sentence(one, other))
        if shown.number is not None:
            said = ["This page counts only what they get in this pool."]
            if whole := shown.whole.get(one.origin):
                said.append(elsewhere_sentence(shown.whole.election, shown.number, whole))
            show.text(" ".join(said))
        show.caveat(one, other)
    return one, other, column


def by_group(shown: Shown, one: Scored, other: Scored, column: str) -> None:
    election = shown.election
    least = least_reached(election, column, one)
    found = groups(election, column, least.names[:4] if least else ())
    if found is None:
        show.info(f"Groups are shown from {SMALLEST_GROUP} voters up, and this election has fewer.")
        return
    if column == BALLOT_LENGTH and (said := wording.ballot_length_sentences(election, one, other)):
        show.lead(said[0], "groups", 3)
        show.text(said[1])
    else:
        show.lead(wording.least_reached_sentence(one, least), "groups", 3)
    chart = charts.group_coverage(found, [one, other])
    show.chart(chart, "coverage", "Share of each group that gets something")
    st.caption(
        f"Group sizes are in brackets. Up to {MOST_GROUPS} groups are drawn. "
        f"The rest are pooled, as are groups under {SMALLEST_GROUP} voters."
    )


def rules_and_categories(shown: Shown) -> None:
    election, columns = shown.election, shown.columns
    more_rules_picker()
    show.quiet(f"{UTILITY} {rules_key(shown.outcomes)} {agreement(columns)}".strip(), "rules")
    if spending_by_category(election, columns[0].funded):
        with st.expander("Spending by category"):
            chart = charts.category_spending(election, columns)
            show.chart(chart, "categories", "Money spent on each category")
            st.caption("A project in several categories is shared equally among them.")


def one_voter(election: Election, outcomes: Sequence[Scored], one: Scored) -> int | None:
    """Draw the box for picking a voter, and their ballot. Return their row, if one is picked."""
    voters, key, hint = election.voters, key_for("voter"), "Click a dot, or type an id"
    if len(voters) <= LISTED_UP_TO:
        name = st.selectbox("Voter", voters.ids, None, key=key, placeholder=hint)
    else:
        name = st.text_input("Voter", key=key, placeholder=hint).strip()
    if not name:
        return None
    if name not in voters.ids:
        show.warning(
            f"No voter has the id {quoted(name)}. Ids in this election look like "
            f"{quoted(voters.ids[0])}."
        )
        return None
    row = voters.ids.index(name)
    show.lead(wording.one_voter_sentence(election, row, one), "voter", 3)
    if not voters.ballot(row):
        return row
    totals = [(o.label, wording.voters_utility(election, row, o)) for o in outcomes]
    show.table(("Rule", charts.SPENT), totals)

    def funders(project: int) -> str:
        names = [outcome.name for outcome in outcomes if outcome.funded[project]]
        return "All" if len(names) == len(outcomes) else " · ".join(names) or "None"

    rows = [
        (
            election.labels[p],
            "withdrawn"
            if election.projects[p].withdrawn
            else election.money(election.profile.costs[p]),
            funders(p),
        )
        for p in voters.ballot(row)
    ]
    show.table(("Their choices", "Cost", "Funded by"), rows, tall=len(rows) > 5)
    return row
