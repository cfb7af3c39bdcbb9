"""Carrying a count on before it is published, while it is provisional or beaten."""

from __future__ import annotations

from collections.abc import Sequence

import streamlit as st

from mpb_dash.analysis.outcome.unfinished import MOST_EXTENSIONS, BetterSet, carry_on
from mpb_dash.clock import Clock
from mpb_dash.report.publication import Publication
from mpb_dash.rules.maxmin import maxmin_search
from mpb_dash.rules.task import Answer, Task
from mpb_dash.ui.background import searches
from mpb_dash.ui.background.work import compute
from mpb_dash.ui.widgets.outcomes import Comparison

SECONDS_TO_CARRY_ON = 60  # a worker that has not paused this search must first repeat its steps


def _carried_on(task: Task, effort: int, better: Sequence[BetterSet], clock: Clock) -> Answer:
    search = (searches.paused or {}).pop(task.key, None) or maxmin_search(task)
    search.run(clock, until=lambda answer: answer.effort >= effort)
    return carry_on(search, better, clock)


def finish_count(publication: Publication, comparison: Comparison) -> bool:
    """Carry the presented count on if it needs that, and return whether that is under way.

    The new answer takes the place of the count's own, so every page shows what is published.
    """
    solve = next(
        (one for one in comparison.solves if one.origin == publication.presented.origin), None
    )
    answer, better = publication.presented.answer, publication.better_sets
    if not (solve and solve.work.state == "done" and (answer.provisional or better)):
        return False
    # The efforts from which this count has been carried on, or None once that was in vain.
    tries = st.session_state.setdefault("carried-on", {})
    efforts = tries.setdefault(count := (solve.work.key, solve.work.seconds), set())
    if efforts is None or len(efforts | {answer.effort}) > MOST_EXTENSIONS:
        return False
    efforts.add(answer.effort)
    work = compute(
        "carry-on",
        "a longer count",
        (count, answer.effort),
        _carried_on,
        solve.task,
        answer.effort,
        better,
        quick=False,
        seconds=SECONDS_TO_CARRY_ON,
        shared=False,
    )
    if work not in comparison.also:
        comparison.also.append(work)
    if work.state == "done" and work.value:
        if work.value.provisional:
            tries[count] = None
        if work.value.effort > answer.effort:
            solve.work.value = work.value
            st.rerun()
    return work.running
