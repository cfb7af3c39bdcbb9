"""The election's parameters, and the exact methods side by side."""

from __future__ import annotations

import streamlit as st

from mpb_dash.analysis.theory import Parameters
from mpb_dash.election import Election
from mpb_dash.rules.methods import ENUMERATED_PROJECTS, METHODS, timed
from mpb_dash.samples import sample
from mpb_dash.text import counted, percent
from mpb_dash.ui import show
from mpb_dash.ui.background.progress import progress
from mpb_dash.ui.background.work import compute, is_small
from mpb_dash.ui.sections.keeping import download
from mpb_dash.ui.workspace import key_for

SMALL_SAMPLE = "three-villages"


def subject(mine: Election) -> Election:
    """The user's election, or a small one on which every method runs."""
    empty = not mine.profile.voter_count
    small = st.toggle(
        "Use a small sample instead of my election", key=key_for("small-sample"), disabled=empty
    )
    return sample(SMALL_SAMPLE) if small or empty else mine


def _offer_sample() -> None:
    st.button(
        "Try it on a small sample",
        on_click=st.session_state.__setitem__,
        args=(key_for("small-sample"), True),
    )


def parameters(election: Election) -> None:
    found, voters = Parameters.of(election.profile), election.profile.voter_count
    show.lead(
        f"The {counted(voters, 'voter')} cast "
        f"{counted(found.distinct_ballots, 'distinct ballot')} on "
        f"{counted(found.projects, 'project')}. Those two counts decide how hard it is to solve."
    )
    enumerable = (
        "few enough to try them all"
        if found.projects <= ENUMERATED_PROJECTS
        else "too many to try them all"
    )
    applies = (
        "Ordered-Relax has two extra guarantees."
        if found.high_cardinality
        else "Ordered-Relax's two extra guarantees do not apply."
    )
    show.table(
        ("Parameter", "Value", "What it means"),
        [
            (
                "Projects, m",
                f"{found.projects:,}",
                f"There are 2^{found.projects} sets of them: {enumerable}.",
            ),
            (
                "Distinct ballots, n̂",
                f"{found.distinct_ballots:,}",
                f"{percent(found.distinct_ballots / voters)} of the voters. Each adds a "
                "constraint to the integer programme, and a dimension to the dynamic one.",
            ),
            (
                "Scalable limit, δ",
                f"{found.scalable_limit:,}",
                "The dearest project, in steps of "
                f"{election.money(election.profile.common_divisor)}. If this and n̂ are both "
                "small, solving takes polynomial time.",
            ),
            (
                "Fewest filled, l_o",
                f"{found.fewest_filled:,}",
                "Projects that ordered-fill funds with the dearest first. No order funds fewer.",
            ),
            (
                "Most filled, h_o",
                f"{found.most_filled:,}",
                "With the cheapest first. No order funds more. It sets the 2 − 1/h_o guarantee.",
            ),
            (
                "Shortest ballot, l_A",
                f"{found.shortest_ballot:,}",
                "The fewest projects that a voter approves. Short ballots are the hardest to "
                "serve.",
            ),
            (
                "Longest ballot, h_A",
                f"{found.longest_ballot:,}",
                "The most. The longer it is, the weaker the guarantee for Ordered-Relax.",
            ),
            (
                "High cardinality budget",
                "Yes" if found.high_cardinality else "No",
                f"Whether l_o is above h_A. {applies}",
            ),
        ],
    )


def exact_methods(election: Election) -> None:
    profile, answer = election.profile, st.container()
    works = {
        name: compute(
            f"method-{name}",
            method.name.lower(),
            (name, profile.key),
            timed,
            name,
            profile,
            quick=is_small(profile),
            seconds=20,
        )
        for name, method in METHODS.items()
    }
    solved = [work.value[0].value for work in works.values() if work.value]
    with answer:
        if len(set(solved)) == 1:
            who = f"{len(solved)} methods agree" if len(solved) > 1 else "One method has an answer"
            show.lead(f"{who}: the maxmin value is {election.money(solved[0])}.")
        elif solved:
            show.error(
                "The methods disagree, which is a fault in this app. Please report it, with the "
                "election."
            )
        else:
            show.lead("No method has an answer yet.")
    if active := [work for work in works.values() if work.state != "refused"]:
        progress(*active)
    rows = []
    for name, work in works.items():
        if work.value:
            result, seconds = work.value
            rows.append(
                (
                    METHODS[name].name,
                    election.money(result.value),
                    f"{seconds * 1000:,.1f} ms",
                    result.size,
                )
            )
        else:
            rows.append(
                (
                    METHODS[name].name,
                    "–",
                    "–",
                    work.error or ("Working…" if work.running else "Stopped."),
                )
            )
    show.table(("Method", "Value", "Time", "Size"), rows)
    st.caption(
        "The integer programme has a constraint for each distinct ballot, with costs divided by "
        "their greatest common divisor. Its time "
        "includes an exact check of the solver's answer. The dynamic programme keeps only the "
        "utilities that some set can reach."
    )

    def program() -> bytes:
        from mpb_dash.rules.program import program_text  # PuLP is slow to import

        return program_text(profile).encode()

    with st.container(horizontal=True):
        download("The integer programme (.lp)", election, ".lp", program)
        if any(work.state == "refused" for work in works.values()):
            _offer_sample()
