"""Sequential Phragmén. Floats pick out the projects that may be next, and fractions decide."""

from __future__ import annotations

from fractions import Fraction

import numpy as np

from mpb_dash.clock import Clock
from mpb_dash.election.profile import sum_by
from mpb_dash.rules.record import DidNotFit, StoppedAt
from mpb_dash.rules.task import Answer, Task

CLOSE = 1e-9


def phragmen(task: Task, clock: Clock) -> Answer:
    """Fund projects as their voters' loads allow, and stop when one that is next does not fit.

    A project that could not be funded even alone takes no part, and so does not stop the count.
    """
    profile, limits = task.profile, task.limits
    funded = task.free_ones()
    # When each project was bought, and the purchase at which each ballot last spent its money.
    times, last = [Fraction(0)], np.zeros(profile.ballot_count, np.int64)

    def time_of(project: int) -> Fraction:
        rows = profile.approvers(project)
        voters = sum_by(last[rows], profile.weights[rows], len(times)).tolist()
        spent = sum(time * count for time, count in zip(times, voters, strict=True) if count)
        return (spent + Fraction(int(profile.costs[project]))) / int(profile.votes[project])

    waiting = task.candidates & ~funded
    while True:
        blocked = waiting & ~limits.fitting(limits.room(funded))
        task.note(np.flatnonzero(blocked), DidNotFit(funded.copy()))
        if not (waiting := waiting & ~blocked).any():
            return Answer(funded)
        if not clock.left:
            return Answer(task.required, proven=False)
        loads = (np.array(times, float)[last] * profile.weights)[profile.rows]
        about = profile.costs + np.bincount(profile.cols, loads, len(funded))
        about = np.where(waiting, about / np.maximum(profile.votes, 1), np.inf)
        exact = {p: time_of(p) for p in np.flatnonzero(about <= about.min() * (1 + CLOSE)).tolist()}
        soonest = min(exact.values())
        tied = [project for project, time in exact.items() if time == soonest]
        left = profile.budget - profile.spent(funded)
        if too_dear := [project for project in tied if profile.costs[project] > left]:
            task.note(too_dear, DidNotFit(funded))
            task.note(np.flatnonzero(waiting & ~profile.mask(too_dear[1:])), StoppedAt(too_dear[0]))
            return Answer(funded)
        funded[tied[0]], last[profile.approvers(tied[0])] = True, len(times)
        waiting[tied[0]] = False
        times.append(soonest)
