"""How near the losers came, and how firm the result is."""

from __future__ import annotations

from collections.abc import Callable, Hashable

import streamlit as st

from mpb_dash.analysis.comparison.pool_sentences import REST_FIXED
from mpb_dash.analysis.losers import close_call_sentences as wording
from mpb_dash.analysis.losers.explanations import appeal, losers, loss_of, nearest_first
from mpb_dash.analysis.losers.reason_sentences import loser_line, reason_sentences
from mpb_dash.analysis.losers.redraws import DRAWS, Redraws, pool_redraws, redraws
from mpb_dash.analysis.losers.ties import contenders, deciding_tie, drawn, tie_in_pools
from mpb_dash.analysis.outcome.scored import Scored, usual_count
from mpb_dash.analysis.voters.resident_sentences import draw_sentence
from mpb_dash.election import Election
from mpb_dash.election.profile import Mask
from mpb_dash.text import counted
from mpb_dash.ui.background.progress import progress
from mpb_dash.ui.background.work import Work, compute, is_small
from mpb_dash.ui.shell import show
from mpb_dash.ui.shell.session import key_for, workspace
from mpb_dash.ui.widgets.losses import current_losses, outcome_key
from mpb_dash.ui.widgets.outcomes import Comparison, pick_outcome
from mpb_dash.ui.widgets.shown import Shown
from mpb_dash.views.markup import render

SECONDS_FOR_ONE, SECONDS_FOR_REDRAWS = 30, 300


def why_it_lost(election: Election, outcome: Scored, project: int) -> None:
    work = compute(
        "appeal",
        "the reason",
        (outcome_key(outcome), key_for("appeal"), project),
        appeal,
        election,
        outcome,
        project,
        quick=is_small(election.profile),
        seconds=SECONDS_FOR_ONE,
        shared=False,
    )
    if found := work.value:
        show.text(loser_line(election, outcome, project, found.loss))
        if sentence := wording.cost_sentence(election, found):
            show.text(sentence)
    progress(work)


def near_misses(shown: Shown) -> None:
    election, answer = shown.election, st.container()
    with st.container(width=220):
        outcome = pick_outcome("Under", shown.by_rule, "near-rule")
    view = shown.view(outcome)
    city, whole, pool = view.city, view.whole, view.pool
    in_city, works = current_losses(city, whole, [pool.in_city(p) for p in losers(outcome)])
    found = {pool.local(project): loss for project, loss in in_city.items()}
    with answer:
        show.lead(wording.nearest_sentence(election, outcome, found), "near", 3)
    progress(*works)
    rows = []
    for project in nearest_first(outcome, found):
        loss = loss_of(city, whole, pool.in_city(project), in_city)
        why = " ".join(reason_sentences(city, whole, pool.in_city(project), loss.reason))
        waiting = project not in found and any(work.running for work in works)
        rows.append((election.labels[project], wording.margin_cell(loss), "…" if waiting else why))
    if rows:
        st.html(render("near_misses", rows=rows))
        st.caption(wording.WHAT_A_MARGIN_IS)


def deciding_ties(comparison: Comparison, pool: int | None) -> list[Work[Mask | None]]:
    """Tell of any tie that decided a winner, and let the organiser enter a draw or take it back.

    In a city it looks in one `pool`. Returns the work, for the page's progress bar.
    """
    election, told, works = comparison.election, set[bytes](), []
    _draws_so_far(election, pool or 0)
    outcomes = (comparison.presented, usual_count(comparison.outcomes))
    for number, outcome in enumerate(o for o in outcomes if o and o.answer.proven):
        function: Callable[..., Mask | None] = deciding_tie if pool is None else tie_in_pools
        arguments = (election, outcome) if pool is None else (election, outcome, [pool])
        work = compute(
            f"tie-{number}",
            "ties",
            (outcome_key(outcome), pool, tuple(drawn(election))),
            function,
            *arguments,
            quick=outcome.rule.light or is_small(election.profile),
            seconds=SECONDS_FOR_ONE,
            shared=not outcome.task.conditions,  # or else the key holds the names of pots
        )
        works.append(work)
        if work.value is not None and (tie := (work.value ^ outcome.funded).tobytes()) not in told:
            told.add(tie)
            show.info(wording.tie_sentence(election, outcome, work.value))
            if outcome.rule.follows_draws:
                _ask_for_draw(election, contenders(election, outcome, work.value), number)
    return works


def _ask_for_draw(election: Election, projects: list[int], number: int) -> None:
    labels = {election.projects[project].id: election.labels[project] for project in projects}
    key = key_for(f"draw-{number}")
    st.selectbox(
        "If you held a draw, which project won it?",
        labels,
        index=None,
        format_func=labels.__getitem__,
        key=key,
        placeholder="Choose the winner",
        help="The winner moves to the top of the list of projects, and so wins its ties.",
        on_change=lambda: _set_draws([*election.draw_winners, st.session_state[key]]),
        width=420,
    )


def _draws_so_far(election: Election, pool: int) -> None:
    if here := [one for one in election.draw_winners if election.pool_of(one) == pool]:
        with st.container(horizontal=True, vertical_alignment="center"):
            show.text(draw_sentence(election, here))
            st.button(
                "Take back the draw" if len(here) == 1 else "Take back the last draw",
                icon=":material/undo:",
                on_click=_set_draws,
                args=([one for one in election.draw_winners if one != here[-1]],),
            )


def _set_draws(winners: list[str | None]) -> None:
    space = workspace()
    space.edit(space.election.with_draws(filter(None, winners)))


def how_firm(shown: Shown) -> None:
    election, answer = shown.election, st.container()
    with st.container(width=220):
        chosen = pick_outcome("Under", shown.repeatable, "firm-rule")
    function: Callable[..., Redraws] = redraws
    key: Hashable = shown.task.key, shown.task.conditions, chosen.origin
    arguments: tuple[object, ...] = election, shown.task, [chosen.origin]
    if shown.number is not None:
        whole = shown.view(chosen).whole
        key = shown.number, outcome_key(whole)
        function, arguments = pool_redraws, (shown.whole.election, [whole], shown.number)
    work = compute(
        "redraws",
        "the redraws",
        key,
        function,
        *arguments,
        quick=False,
        seconds=SECONDS_FOR_REDRAWS,
        shared=False,
    )
    found = work.value
    if found and found.draws:
        with answer:
            show.lead(wording.firmness_sentence(chosen, found), "firm", 3)
    progress(work)
    if not (found and found.draws):
        return
    if found.draws < DRAWS and not work.running:
        show.warning(f"Only {found.draws} of the {DRAWS} draws were made, so this is rough.")
    st.html(render("redraws", election=election, outcome=chosen, found=found))
    rough = f" In {counted(found.unproven, 'draw')}, the best set found was used."
    st.caption(wording.WHAT_REDRAWS_MEAN + (rough if found.unproven else ""))
    if shown.number is not None:
        st.caption(REST_FIXED)
