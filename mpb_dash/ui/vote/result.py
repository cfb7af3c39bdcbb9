"""A closed round: whom each rule leaves out, what moved, and what the phones are told."""

from __future__ import annotations

from collections import Counter
from contextlib import suppress
from dataclasses import replace

import numpy as np
import streamlit as st

from mpb_dash.analysis.outcome.origin import MAIN_ORIGINS
from mpb_dash.analysis.outcome.scored import Scored
from mpb_dash.election import Election
from mpb_dash.errors import ElectionError
from mpb_dash.formats.vote_store import BallotBox
from mpb_dash.ui.opening.intake import open_election
from mpb_dash.ui.shell import show
from mpb_dash.ui.shell.choices import recalled, record
from mpb_dash.ui.shell.frame import ON_EVERY_PAGE, link_to
from mpb_dash.ui.shell.session import workspace
from mpb_dash.ui.widgets.answer import answer
from mpb_dash.ui.widgets.outcomes import Comparison, solving, status
from mpb_dash.ui.widgets.terms import current_task
from mpb_dash.views.markup import render

SOURCE = "from-vote"  # the choice that says which vote and round an election came from


def _source(box: BallotBox, round: int) -> str:
    """Identify a round's ballots. The hash changes when a paper ballot is added or taken back."""
    return f"{box.id}-{round}-{box.with_ballots(round).profile.key}"


def is_open_election(box: BallotBox, round: int) -> bool:
    return recalled(SOURCE, "") == _source(box, round)


def make_open_election(box: BallotBox, round: int) -> None:
    open_election(_ballots(box, round))
    record(SOURCE, _source(box, round))


def update_open_election(box: BallotBox, round: int, election: Election) -> None:
    """Edit the open election to follow a change in the store.

    Undo steps usually share one dict of choices. This step gets its own, so that only it has the
    new `SOURCE`. Otherwise an earlier step would, after Undo, be taken to match the store.
    """
    space = workspace()
    space.edit(election)
    space.step = replace(space.step, choices={**space.step.choices, SOURCE: _source(box, round)})


def _ballots(box: BallotBox, round: int) -> Election:
    """Return a round's election from the store, or as the host has since edited it in this tab."""
    steps, source = reversed([*workspace().past, workspace().step]), _source(box, round)
    edited = (step.election for step in steps if step.choices.get(SOURCE) == source)
    return next(edited, None) or box.with_ballots(round)


def outcome(box: BallotBox, round: int) -> None:
    election = _ballots(box, round)
    with st.container():
        if election.profile.voter_count:
            _count(box, round, election)
        else:
            show.lead("Nobody voted in this round.")
    with st.container(horizontal=True, vertical_alignment="center"):
        if st.button("Vote again", type="primary"):
            box.vote_again()
            st.rerun()
        if not is_open_election(box, round):
            if st.button("Make this the open election"):
                make_open_election(box, round)
                st.rerun()
        else:
            if st.button("Undo", icon=":material/undo:", disabled=not workspace().past):
                while workspace().past and recalled(SOURCE, "").startswith(f"{box.id}-{round}-"):
                    workspace().undo()
                st.rerun()
            link_to("Outcome", "See why each project won or lost →")


def _count(box: BallotBox, round: int, election: Election) -> None:
    comparison = Comparison(election, MAIN_ORIGINS)
    answer(comparison, details=False)
    _tell_phones(box, round, comparison)
    earlier, before = _ballots(box, round - 1), {}
    if earlier.profile.voter_count:
        solves = [solving(current_task(earlier), one, f"before-{one}") for one in MAIN_ORIGINS]
        status(earlier, *solves)
        before = {one.origin: _figures(earlier, one.outcome) for one in solves if one.outcome}
    cards = [(one, _figures(election, one), before.get(one.origin)) for one in comparison.by_rule]
    st.html(render("vote_result", cards=cards, voters=election.profile.voter_count, round=round))


def _figures(election: Election, outcome: Scored) -> dict[str, object]:
    """Return what is funded, how many voters get nothing, and what those voters ticked."""
    ticks = election.profile.keeping(outcome.utilities == 0).votes
    wanted = Counter({election.labels[p]: int(ticks[p]) for p in np.flatnonzero(ticks)})
    return {
        "funded": election.names(outcome.funded),
        "left_out": outcome.with_nothing,
        "wanted": wanted.most_common(),
    }


def _tell_phones(box: BallotBox, round: int, comparison: Comparison) -> None:
    """Show this count on the phones, and take it back if any page then edits its election."""
    election, source, results = comparison.election, _source(box, round), {}
    if election.projects != box.election.projects:
        show.info("The projects have been edited since the vote, so phones show no result.")
    elif not comparison.running:
        results = {one.origin.id: np.flatnonzero(one.funded).tolist() for one in comparison.by_rule}
    box.show_results(results)

    def withdraw_if_stale() -> None:
        with suppress(ElectionError):  # the store may have been deleted
            if _source(box, box.status().round) == source and _ballots(box, round) != election:
                box.show_results({})

    st.session_state[ON_EVERY_PAGE] = withdraw_if_stale
