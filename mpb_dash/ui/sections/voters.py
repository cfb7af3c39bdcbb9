"""The Voters page: who gains, who gets what, groups, and one voter."""

from __future__ import annotations

from collections.abc import Sequence

import streamlit as st

from mpb_dash.analysis.groups import (
    SMALLEST_GROUP,
    comparable_columns,
    groups,
    spending_by_category,
)
from mpb_dash.analysis.scores import Scored, Shift
from mpb_dash.analysis.story import UTILITY
from mpb_dash.charts import voters as charts
from mpb_dash.election import Election
from mpb_dash.text import counted, percent, quoted
from mpb_dash.ui import show
from mpb_dash.ui.outcomes import more_rules_picker, pick_outcome
from mpb_dash.ui.workspace import key_for

BARS_UP_TO = 20
LISTED_UP_TO = 200


def gains(election: Election, outcomes: Sequence[Scored]) -> None:
    answer = st.container()
    with st.container(horizontal=True, vertical_alignment="bottom"):
        with st.container(width=170):
            one = pick_outcome("Compare", outcomes, "gains-of")
        with st.container(width=170):
            other = pick_outcome("with", outcomes, "gains-over", "greedy")
        more_rules_picker()
    shift = Shift.of(other.utilities, one.utilities, election.profile.weights)
    with answer:
        if shift.better or shift.worse:
            show.lead(
                f"{counted(shift.better, 'voter gets', 'voters get')} more under {one.name} than "
                f"under {other.name}, "
                f"{shift.worse:,} less, and {shift.same:,} the same."
            )
        else:
            show.lead(f"Every voter gets the same under {one.name} as under {other.name}.")
        show.caveat(one, other)


def who_gets_what(election: Election, outcomes: Sequence[Scored]) -> None:
    st.caption(f"{UTILITY} Voters with the same ballot get the same.")
    if election.profile.ballot_count <= BARS_UP_TO:
        show.chart(
            charts.each_voter(election, outcomes),
            "each-voter",
            "Each voter's utility under each rule",
        )
        return
    # Wide enough to show where each rule first gives something.
    reach = (
        1.15 * max(outcome.worst_off_voters for outcome in outcomes) / election.profile.voter_count
    )
    share = next(
        (share for share in (0.02, 0.05, 0.1, 0.2, 0.3, 0.4, 0.5, 0.6, 0.8) if share >= reach), 1.0
    )
    everyone, worst = st.columns(2, gap="large")
    with everyone:
        st.markdown("**All voters, from the worst off to the best off**")
        show.chart(
            charts.utility_curves(election, outcomes), "curves", "Sorted utility under each rule"
        )
    with worst:
        st.markdown(f"**A closer look at the worst-off {percent(share)}**")
        show.chart(
            charts.utility_curves(election, outcomes, share), "zoom", "Utility of the worst off"
        )
    st.markdown("**How many voters get how much**")
    show.chart(
        charts.distribution(election, outcomes), "distribution", "Voters in each band of utility"
    )


def by_group(election: Election, outcomes: Sequence[Scored]) -> None:
    if not (columns := comparable_columns(election)):
        show.info(
            "This election has no district, age or similar column. Add one to the votes to "
            "compare groups."
        )
    elif (found := groups(election, st.selectbox("Group voters by", columns, width=300))) is None:
        show.info(
            f"Groups are shown from {SMALLEST_GROUP} voters up, so that no ballot is given away."
        )
    else:
        one = outcomes[0]
        least = int(found.reached(one).argmin())
        if found.reached(one)[least] < 1:
            show.lead(
                f"{one.name} reaches {quoted(found.names[least])} least: "
                f"{percent(found.reached(one)[least])} of those voters get something.",
                "groups",
            )
        else:
            show.lead(f"{one.name} gives something to every voter in every group.", "groups")
        reached, means = st.columns(2, gap="large")
        with reached:
            st.markdown("**Who gets something**")
            show.chart(
                charts.group_coverage(found, outcomes),
                "coverage",
                "Share of each group that gets something",
            )
        with means:
            st.markdown("**How much, on average**")
            show.chart(
                charts.group_means(election, found, outcomes), "means", "Mean utility of each group"
            )
        st.caption(f"Group sizes are in brackets. Groups under {SMALLEST_GROUP} voters are pooled.")
    if spending_by_category(election, outcomes[0].funded):
        st.markdown("**Spending by category**")
        show.chart(
            charts.category_spending(election, outcomes),
            "categories",
            "Money spent on each category",
        )
        st.caption("A project in several categories is shared equally among them.")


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
    if not voters.ballot(row):
        show.lead("This ballot is empty, so it is set aside.", "voter")
        return
    totals = [election.money(outcome.utilities[voters.profile_rows[row]]) for outcome in outcomes]
    show.lead(
        f"Voter {quoted(name)} approves {counted(len(voters.ballot(row)), 'project')}, and gets "
        f"{totals[0]} under {outcomes[0].name}.",
        "voter",
    )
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
        ("Approves", "Cost", *(outcome.name for outcome in outcomes)),
        [*rows, ("Utility", "", *totals)],
    )
