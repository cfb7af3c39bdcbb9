"""The count that the election's own file describes."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from mpb_dash.clock import Clock
from mpb_dash.election.counting import CountMethod
from mpb_dash.election.marks import Points
from mpb_dash.election.profile import Mask
from mpb_dash.rules.equal_shares import equal_shares_add1, shares_alone
from mpb_dash.rules.ordered import ordered_fill
from mpb_dash.rules.record import SharesSetAside, Tied
from mpb_dash.rules.task import Answer, Task


def city_count(task: Task, clock: Clock) -> Answer:
    """Count by the method, scores and minimum score that the election's file gives."""
    profile, method = task.profile, task.town.method
    scores: Sequence[Points] = task.town.scores or profile.votes.tolist()
    weak = [p for p, score in enumerate(scores) if score <= 0 or score < task.town.min_score]
    task = task.without(*(project for project in weak if not task.required[project]))
    order = sorted(range(len(scores)), key=lambda project: -scores[project])
    if method is CountMethod.NO_SKIP:
        fill = ordered_fill(task, order)
        if (last := fill.stopped_at) is not None:
            task.note((p for p in fill.order if scores[p] == scores[last]), Tied())
        return Answer(fill.funded)
    if method is CountMethod.GREEDY:
        return Answer(task.fill(order, among=task.undecided))
    by_shares = equal_shares_add1 if method.add1 else shares_alone
    if method.compared:
        unrecorded = replace(task, record=None)  # only the count that stands may note its reasons
        answer = by_shares(unrecorded, clock)
        by_score = unrecorded.fill(order, among=task.undecided)
        if answer.proven and _preferred(task, by_score, answer.funded):
            task.note(np.flatnonzero(answer.funded & ~by_score), SharesSetAside())
            return Answer(task.fill(order, among=task.undecided))
        if task.record is None:
            return answer
    return by_shares(task, clock)


def _preferred(task: Task, one: Mask, other: Mask) -> bool:
    """Whether more voters have more funded projects in `one` than have fewer."""
    profile = task.profile
    return bool(np.sign(profile.per_ballot(one * 1 - other)) @ profile.weights > 0)
