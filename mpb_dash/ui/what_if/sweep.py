"""The chart under the board's budget, of the voters with nothing at other budgets."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace

import streamlit as st

from mpb_dash.analysis.what_if.budgets import SweepLine, least_covering_budget, pool_lines, sweep_of
from mpb_dash.analysis.what_if.trial import Lane, Trial
from mpb_dash.ui.background.progress import progress
from mpb_dash.ui.background.work import abandon, compute, is_small
from mpb_dash.ui.shell import pool
from mpb_dash.ui.shell.components import mount
from mpb_dash.views.budgets import strip_html

SWEEP_SECONDS = 40  # kept short, as the sweep starts unasked and takes up a worker


def make_way(trial: Trial) -> None:
    """Stop the chart's jobs if the task has changed, so that the board's counts get workers.

    What they have finished stays in the cache.
    """
    key = trial.task and trial.task.key
    if st.session_state.get("strip-is-for") != key:
        st.session_state["strip-is-for"] = key
        abandon("cover")
        abandon("sweep")


def budget_strip(trial: Trial, lanes: Sequence[Lane], settled: bool) -> None:
    """Draw the chart, once the board's own counts have `settled`.

    It is sent after the board, so that the board never waits. `board.js` moves it into place.
    """
    number, outcomes = pool.chosen(), [lane.after for lane in lanes if lane.after]
    whole_city = number is None and trial.election.is_city
    if whole_city or not (settled and outcomes and trial.task):
        mount("board", "budget-strip", {"strip": ""})
        return
    if trial.election.is_city:  # a price binds the whole city, so one pool cannot be swept at it
        outcomes = [one for one in outcomes if not one.priced]
    lines = pool_lines(trial.changed, outcomes, number or 0)
    # Sweep around the real budget, so that dragging the budget does not restart the sweep.
    real = trial.changed.units(trial.election.pools[number or 0].budget)
    lines = [
        SweepLine(line.origin, line.task.with_budget(real), replace(line.voters, budget=real))
        for line in lines
    ]
    task = lines[0].task
    quick = is_small(task.profile)
    cover = compute("cover", "the least budget", task.key, least_covering_budget, task, quick=quick)
    swept = compute(
        "sweep",
        "other budgets",
        tuple((line.origin, line.task.key, line.voters.key) for line in lines),
        sweep_of,
        lines,
        quick=quick,
        seconds=SWEEP_SECONDS,
    )
    html = strip_html(trial, number, swept.value or [], cover.value, cover.state == "done")
    mount("board", "budget-strip", {"strip": html})
    progress(cover, swept)
