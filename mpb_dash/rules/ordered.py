"""Ordered-fill and Ordered-Relax, to the letter of the paper."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass

import numpy as np

from mpb_dash.clock import Clock, OutOfTime
from mpb_dash.election.profile import Floats, Mask
from mpb_dash.errors import TooLarge
from mpb_dash.rules.record import DidNotFit, StoppedAt
from mpb_dash.rules.task import Answer, Task

BALLOTS_PER_ROUND = 300


@dataclass(frozen=True, eq=False)
class Fill:
    """A run of ordered-fill."""

    order: list[int]
    funded: Mask
    stopped_at: int | None  # the first project that did not fit


@dataclass(frozen=True, eq=False)
class Relaxed:
    """The optimum of the relaxed programme, and the fill that follows from it."""

    share: Floats  # x* in the paper
    value: float  # q*
    fill: Fill


def ordered_fill(task: Task, order: Iterable[int]) -> Fill:
    """Fund projects in this order, and stop at the first that does not fit in the budget.

    One that would break a condition is skipped.
    """
    undecided = task.undecided
    order = [project for project in order if undecided[project]]
    funded, left = task.required.copy(), task.left
    for turn, project in enumerate(order):
        if task.limits and not task.limits.fitting(task.limits.room(funded))[project]:
            task.note([project], DidNotFit(funded.copy()))
            continue
        left -= int(task.profile.costs[project])
        if left < 0:
            task.note([project], DidNotFit(funded))
            task.note(order[turn:], StoppedAt(project))
            return Fill(order, funded, project)
        funded[project] = True
    return Fill(order, funded, None)


def relax_and_fill(task: Task, clock: Clock) -> Relaxed:
    share, value = _relax(task, clock)
    # Rounded, so that the solver's noise does not reorder equal amounts: the first listed wins.
    money = np.round(task.profile.costs * share, 6 - len(str(task.profile.budget)) // 3)
    return Relaxed(share, value, ordered_fill(task, np.argsort(-money, kind="stable").tolist()))


def ordered_relax(task: Task, clock: Clock) -> Answer:
    try:
        return Answer(relax_and_fill(task, clock).fill.funded)
    except OutOfTime:
        return Answer(task.required, proven=False)


def _relax(task: Task, clock: Clock) -> tuple[Floats, float]:
    """Solve the linear relaxation by row generation: a ballot joins once it is violated."""
    from mpb_dash.rules.program import solve_program  # PuLP is slow to import

    profile = task.profile
    if not profile.ballot_count:
        return task.required.astype(np.float64), 0.0
    rows = np.argsort(profile.utilities(~task.ruled_out), kind="stable")[:BALLOTS_PER_ROUND]
    unit = max(1, profile.budget // 10_000)
    while True:
        share = solve_program(task, rows.tolist(), unit, False, clock)
        if share is None:
            raise TooLarge("Ordered-Relax cannot work with amounts this far apart in size.")
        utilities = np.add.reduceat((profile.costs * share)[profile.cols], profile.starts)
        value = float(utilities[rows].min())
        lowest = np.argsort(utilities, kind="stable")[:BALLOTS_PER_ROUND]
        violated = lowest[utilities[lowest] < value * (1 - 1e-9)]
        if not len(violated):
            return share, value
        rows = np.append(rows, violated)
