"""Counting again for a page, after a change that is only being tried."""

from __future__ import annotations

from mpb_dash.analysis.outcome.scored import Scored
from mpb_dash.analysis.what_if.recount import recount
from mpb_dash.rules.task import Task
from mpb_dash.ui.background.work import compute, is_small
from mpb_dash.ui.widgets.outcomes import STEPWISE_SECONDS, Solving, solving


def recounting(before: Scored, task: Task, slot: str) -> Solving:
    """Start or pick up the count of a changed task, from an outcome whose own count has ended."""
    origin, rule, shown = before.origin, before.rule, before.answer
    if not rule.optima:
        return solving(task, origin, slot)
    old, new = before.task, origin.task_from(task)
    key = origin, old.key, shown.funded.tobytes(), shown.proven, new.key
    arguments, quick = (rule, old, shown, new), rule.light or is_small(new.profile)
    work = compute(
        slot, before.name, key, recount, *arguments, quick=quick, seconds=STEPWISE_SECONDS
    )
    return Solving(origin, new, work)
