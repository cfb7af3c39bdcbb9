"""The election's parameters, and the exact methods side by side."""

from __future__ import annotations

from functools import partial

import streamlit as st

from mpb_dash.analysis.theory.algorithm_sentences import parameter_rows, parameters_sentence
from mpb_dash.analysis.theory.parameters import Parameters
from mpb_dash.election import Election
from mpb_dash.rules.methods import METHODS, timed
from mpb_dash.samples import sample
from mpb_dash.ui.background.progress import progress
from mpb_dash.ui.background.work import compute, is_small
from mpb_dash.ui.shell import show
from mpb_dash.ui.shell.session import key_for
from mpb_dash.ui.widgets.download import download

SMALL_SAMPLE = "three-villages"


def subject(mine: Election) -> Election:
    """Return the election to work on: the user's, or a small sample that every method can solve."""
    empty = not mine.profile.voter_count
    small = st.toggle(
        "Use a small sample instead of my election", key=key_for("small-sample"), disabled=empty
    )
    return sample(SMALL_SAMPLE) if small or empty else mine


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
                "The methods disagree, which is a fault in this app. "
                "Please report it, with the election."
            )
        else:
            show.lead("No method has an answer yet.")
    if active := [work for work in works.values() if work.state != "refused"]:
        progress(*active)
    rows = []
    for name, work in works.items():
        if work.value:
            result, seconds = work.value
            cells = election.money(result.value), f"{seconds * 1000:,.1f} ms", result.size
        else:
            cells = "–", "–", work.error or ("Working…" if work.running else "Stopped.")
        rows.append((METHODS[name].name, *cells))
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
            switch_on = partial(st.session_state.update, {key_for("small-sample"): True})
            st.button("Try it on a small sample", on_click=switch_on)


def parameters(election: Election) -> None:
    found = Parameters.of(election.profile)
    show.lead(parameters_sentence(election, found))
    show.table(("Parameter", "Value", "What it means"), parameter_rows(election, found))
