"""The Voters page: who gains, who gets what, groups, and one voter."""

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

BARS_UP_TO = 20
LISTED_UP_TO = 200


def gains(shown: Shown) -> None:
    answer, outcomes = st.container(), shown.outcomes
    with st.container(horizontal=True, vertical_alignment="bottom"):
        with st.container(width=170):
            one = pick_outcome("Compare", outcomes, "gains-of")
        with st.container(width=170):
            other = pick_outcome("with", outcomes, "gains-over", story(outcomes).rival.origin)
        more_rules_picker()
    with answer:
        show.lead(wording.gains(one, other))
        if shown.number is not None:
            said = ["This page counts only what they get in this pool."]
            if whole := shown.whole.get(one.origin):
                said.append(elsewhere_sentence(shown.whole.election, shown.number, whole))
            show.text(" ".join(said))
        show.quiet(f"{rules_key(outcomes)} {agreement(shown.columns)}".strip(), "rules")
        show.caveat(one, other)


def who_gets_what(election: Election, outcomes: Sequence[Scored]) -> None:
    if election.profile.ballot_count <= BARS_UP_TO:
        show.chart(
            charts.each_voter(election, outcomes), "each-voter", "Spent on each voter's choices"
        )
    else:
        bands, curves = st.columns(2, gap="large")
        with bands:
            show.subsection("How much is spent on voters' choices")
            show.chart(charts.distribution(election, outcomes), "bands", "Voters in each band")
        with curves:
            show.subsection("All voters, from the worst off to the best off")
            show.chart(charts.utility_curves(election, outcomes), "curves", "Voters in order")
    st.caption(UTILITY)


def by_group(election: Election, outcomes: Sequence[Scored]) -> None:
    columns = [*comparable_columns(election), BALLOT_LENGTH]
    _one_column(election, outcomes, st.selectbox("Group voters by", columns, width=300))
    every = [one for outcome in outcomes for one in (outcome, *outcome.alike)]
    if said := wording.ballot_length_sentences(election, outcomes[0], story(every).rival):
        show.lead(said[0], "lengths", 3)
        show.text(said[1])
    if spending_by_category(election, outcomes[0].funded):
        show.subsection("Spending by category")
        show.chart(
            charts.category_spending(election, outcomes),
            "categories",
            "Money spent on each category",
        )
        st.caption("A project in several categories is shared equally among them.")


def _one_column(election: Election, outcomes: Sequence[Scored], column: str) -> None:
    least = least_reached(election, column, outcomes[0])
    found = groups(election, column, least.names[:4] if least else ())
    if found is None:
        show.info(f"Groups are shown from {SMALLEST_GROUP} voters up, and this election has fewer.")
        return
    show.lead(wording.least_reached_sentence(outcomes[0], least), "groups", 3)
    reached, means = st.columns(2, gap="large")
    with reached:
        show.subsection("Who gets something")
        show.chart(
            charts.group_coverage(found, outcomes),
            "coverage",
            "Share of each group that gets something",
        )
    with means:
        show.subsection("Spent on their choices, on average")
        show.chart(
            charts.group_means(election, found, outcomes), "means", "Spent on each group's choices"
        )
    st.caption(
        f"Group sizes are in brackets. Up to {MOST_GROUPS} groups are drawn. "
        f"The rest are pooled, as are groups under {SMALLEST_GROUP} voters."
    )


def one_voter(election: Election, outcomes: Sequence[Scored]) -> None:
    voters = election.voters
    if len(voters) <= LISTED_UP_TO:
        name = st.selectbox("Voter", voters.ids, key=key_for("voter"), width=300)
    else:
        name = st.text_input("Voter id", voters.ids[0], key=key_for("voter"), width=300).strip()
    if name not in voters.ids:
        show.warning(
            f"No voter has the id {quoted(name)}. Ids in this election look like "
            f"{quoted(voters.ids[0])}."
        )
        return
    row = voters.ids.index(name)
    show.lead(wording.one_voter_sentence(election, row, outcomes[0]), "voter", 3)
    if not voters.ballot(row):
        return
    totals = [wording.voters_utility(election, row, outcome) for outcome in outcomes]
    rows = [
        (
            election.labels[p],
            "withdrawn"
            if election.projects[p].withdrawn
            else election.money(election.profile.costs[p]),
            *("✓ Funded" if outcome.funded[p] else "–" for outcome in outcomes),
        )
        for p in voters.ballot(row)
    ]
    show.table(
        ("Their choices", "Cost", *(outcome.heading for outcome in outcomes)),
        [*rows, ("Spent on them", "", *totals)],
    )
