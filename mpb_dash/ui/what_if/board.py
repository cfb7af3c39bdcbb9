"""The board: counting the election as it is and as it would be, under each rule on show."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

import streamlit as st

from mpb_dash.analysis.outcome.origin import (
    HAND_PICKED,
    MAIN_ORIGINS,
    MAXMIN,
    PRICED,
    Origin,
    with_priced,
    with_separate,
)
from mpb_dash.analysis.outcome.scored import Scored
from mpb_dash.analysis.what_if.changes import Changes
from mpb_dash.analysis.what_if.trial import Lane, Trial
from mpb_dash.election import Election
from mpb_dash.rules.task import Answer
from mpb_dash.ui.background.progress import progress
from mpb_dash.ui.background.work import abandon
from mpb_dash.ui.shell import pool
from mpb_dash.ui.shell.board_edits import CHANGES, KEEP, VIEW
from mpb_dash.ui.shell.choices import recalled
from mpb_dash.ui.shell.components import mount
from mpb_dash.ui.shell.session import workspace
from mpb_dash.ui.shell.tab_copy import last_edit
from mpb_dash.ui.what_if.sharing import share_link
from mpb_dash.ui.what_if.sweep import budget_strip, make_way
from mpb_dash.ui.widgets.hand_pick import picked_so_far
from mpb_dash.ui.widgets.outcomes import Solving, offered_rules, rule_name, solving, status
from mpb_dash.ui.widgets.recounting import recounting
from mpb_dash.ui.widgets.terms import current_task
from mpb_dash.views.board import BoardView, board_html
from mpb_dash.views.markup import comparison_table

UNCOUNTED = "#8A8F98"


def board(election: Election) -> None:
    """Count the election with and without the changes, and draw the board."""
    applied = last_edit()  # read first: the board must never claim an edit that it does not show
    asked: dict[str, Any] = recalled(VIEW, {})
    real = current_task(election)
    rules = with_priced(MAIN_ORIGINS, real.price)
    others = {one.id: one for one in with_separate(offered_rules(), election) if one not in rules}
    extra = asked["rule"] if asked.get("rule") in others else ""
    now = {rule: solving(real, rule) for rule in ([*rules, others[extra]] if extra else rules)}
    trial = Trial(_changes(election, now[MAXMIN].outcome), real)
    make_way(trial)
    then = _counted_again(trial, now)
    lanes = [_lane(trial, solve, then.get(rule)) for rule, solve in now.items()]
    leading, by_hand = lanes[rules.index(PRICED) if PRICED in rules else 0], bool(asked.get("hand"))
    pick = picked_so_far(election)
    if by_hand:
        picked = Scored(HAND_PICKED, trial.task or real, Answer(pick))
        leading = Lane("Your pick", picked.colour, picked, picked)
    view = BoardView(
        pool.chosen(),
        leading,
        by_hand,
        pick,
        {one.id: rule_name(one) for one in others.values()},
        extra,
        str(asked.get("find") or ""),
        asked.get("column"),
        share_link(election, by_hand) if asked.get("share") else None,
        workspace().refused.get(KEEP, ("", ""))[1],
    )
    on_show = [leading, *lanes] if by_hand else lanes
    mount("board", "board", {"html": board_html(trial, on_show, view), "applied": applied})
    status(election, *now.values())
    if then and trial.changes.listed:
        # A longer search cannot change an optimising rule's recount, so none is offered.
        stepwise = [one for one in then.values() if not one.origin.rule.optima]
        if stepwise:
            status(trial.changed, *stepwise)
        if optimising := [one.work for one in then.values() if one.origin.rule.optima]:
            progress(*optimising)
    _figures(trial, on_show, view)
    running = any(one.work.running for one in (*now.values(), *then.values()))
    budget_strip(trial, lanes, settled=not running)


def _changes(election: Election, maxmin: Scored | None) -> Changes:
    """Read the stored changes. "The worst off" are always those of the current maxmin set."""
    pairs = recalled(CHANGES, list[list[Any]]())
    for pair in pairs:
        if pair[0].startswith("worst:") and maxmin:  # who they are follows the election
            pair[1] = sorted(election.ids(maxmin.funded))
    return Changes(election, [pair for pair in pairs if maxmin or not pair[0].startswith("worst:")])


def _counted_again(trial: Trial, now: dict[Origin, Solving]) -> dict[Origin, Solving]:
    """Start or fetch each rule's count of the changed election, and stop any not needed.

    It starts from the rule's outcome on show, and so waits until that has been counted.
    """
    then = {}
    for rule, solve in now.items():
        if trial.task and trial.changes.listed and solve.outcome and not solve.work.running:
            then[rule] = recounting(solve.outcome, trial.task, f"what-if-{rule}")
        else:
            abandon(f"what-if-{rule}")
    return then if trial.changes.listed else now


def _lane(trial: Trial, now: Solving, then: Solving | None) -> Lane:
    before = now.outcome
    colour = before.colour if before else UNCOUNTED
    return trial.lane(rule_name(now.origin), colour, before, then.outcome if then else None)


def _figures(trial: Trial, lanes: Sequence[Lane], view: BoardView) -> None:
    """Draw the fold with the full table of figures, if it is open."""
    fold = st.expander("All the figures", key="what-if-figures", on_change="rerun")
    if not fold.open:
        return
    columns = [(lane.after, trial.changed, lane.after.label) for lane in lanes if lane.after]
    if view.leading.difference and (before := view.leading.before):
        columns.insert(0, (before, trial.election, f"{before.name}, before your changes"))
    if columns and trial.task:
        outcomes, elections, headings = zip(*columns, strict=True)
        fold.html(comparison_table(outcomes, elections, headings))
