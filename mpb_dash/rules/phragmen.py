"""Sequential Phragmén. Floats pick out the projects that may be next, and fractions decide."""

from __future__ import annotations

from fractions import Fraction

import numpy as np

from mpb_dash.clock import Clock
from mpb_dash.election.profile import sum_by
from mpb_dash.rules.task import Answer, Task

CLOSE = 1e-9


def phragmen(task: Task, clock: Clock) -> Answer:
    """It stops as soon as any of the projects that are next in line does not fit in the budget."""
    profile, limits = task.profile, task.limits
    funded = task.fill(np.flatnonzero(profile.costs == 0).tolist())
    # When each project was bought, and the purchase at which each ballot last spent its money.
    times, last = [Fraction(0)], np.zeros(profile.ballot_count, np.int64)

    def time_of(project: int) -> Fraction:
        rows = profile.approvers(project)
        voters = sum_by(last[rows], profile.weights[rows], len(times)).tolist()
        spent = sum(time * count for time, count in zip(times, voters, strict=True) if count)
        return (spent + Fraction(int(profile.costs[project]))) / int(profile.votes[project])

    while (waiting := task.candidates & ~funded & limits.fitting(limits.room(funded))).any():
        if not clock.left:
            return Answer(task.required, proven=False)
        loads = (np.array(times, float)[last] * profile.weights)[profile.rows]
        about = profile.costs + np.bincount(profile.cols, loads, len(funded))
        about = np.where(waiting, about / np.maximum(profile.votes, 1), np.inf)
        exact = {p: time_of(p) for p in np.flatnonzero(about <= about.min() * (1 + CLOSE)).tolist()}
        soonest = min(exact.values())
        tied = [project for project, time in exact.items() if time == soonest]
        if profile.spent(funded) + profile.costs[tied].max() > profile.budget:
            break
        funded[tied[0]], last[profile.approvers(tied[0])] = True, len(times)
        times.append(soonest)
    return Answer(funded)
