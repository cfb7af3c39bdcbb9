"""Maxmin's second opinion: a plain integer programme, which shares no code with our search.

The programme gives every voter at least our lowest utility, and leaves as few as it can with no
more. If that is as many as we leave, both figures are confirmed: a higher lowest utility would
leave nobody. The later leximin levels are not checked.
"""

from __future__ import annotations

import math
from contextlib import suppress
from dataclasses import dataclass, replace
from enum import Enum, auto

import highspy
import numpy as np
import pulp

from mpb_dash.clock import Clock, OutOfTime
from mpb_dash.election.profile import Ints, Mask
from mpb_dash.rules.program import run_program
from mpb_dash.rules.task import Answer, Task, proven
from mpb_dash.rules.utilitarian import utilitarian

# Rows are loosened by this share, so rounding can let a wrong set in but keep no right one out.
SLACK = 1e-5
# HiGHS cannot be stopped while it loads a programme and solves its first relaxation. So a programme
# is not begun unless there is a second for every so many approvals on the distinct ballots.
APPROVALS_A_SECOND = 10_000


class Conclusion(Enum):
    """What the programme made of our answer, from the gravest down."""

    NOT_ALLOWED = auto()  # our set breaks a budget, a condition or the price
    BETTER = auto()  # it found a better set, which is a fault only if ours is called proven
    OUT_OF_TIME = auto()
    WITHIN_BOUNDS = auto()  # ours is not proven, and it could neither beat nor prove it in time
    AGREES = auto()


@dataclass(frozen=True, eq=False)
class MaxminCheck:
    """A finding, with its evidence."""

    finding: Conclusion
    # No set leaves fewer voters at or below our lowest utility. Above 0, it confirms that utility.
    fewest: int = 0
    better: Mask | None = None
    pool: int | None = None  # pool by pool: the pool concerned, to which `better` is confined


def check_maxmin(task: Task, answer: Answer, clock: Clock) -> MaxminCheck:
    """Check an answer's lowest utility and the number of voters at it, until the clock ends.

    A price's floor comes from the utilitarian rule, whose own second opinion is pabutools'.
    """
    if not task.allows(answer.funded):
        return MaxminCheck(Conclusion.NOT_ALLOWED)
    if task.is_city and task.separately:
        return _check_each_pool(task, answer, clock)
    if not task.profile.ballot_count:
        return MaxminCheck(Conclusion.AGREES)
    with suppress(OutOfTime):
        floor = 0
        if task.price is not None:
            highest = task.profile.total(proven(utilitarian, task, clock))
            floor = math.ceil((1 - task.price) * highest)
        if task.profile.total(answer.funded) < floor:
            return MaxminCheck(Conclusion.NOT_ALLOWED)
        if len(task.profile.cols) <= APPROVALS_A_SECOND * clock.left:
            return _Programme(task, answer, floor, clock).check()
    return MaxminCheck(Conclusion.OUT_OF_TIME)


def _check_each_pool(task: Task, answer: Answer, clock: Clock) -> MaxminCheck:
    """Return the gravest of the pools' findings. Small pools go first, and leave time to others."""
    numbers = sorted(range(len(task.pools)), key=lambda n: task.pools[n].profile.ballot_count)
    checks = []
    for done, number in enumerate(numbers):
        span = task.pools[number].span
        earlier = np.append(answer.funded[: span.start], task.required[span.start :])
        own, turn = task.in_pool(number, earlier), clock.within(clock.left / (len(numbers) - done))
        check = check_maxmin(own, Answer(answer.funded[span], answer.proven), turn)
        checks.append(replace(check, pool=number))
    return min(checks, key=lambda check: (check.finding.value, check.pool))


class _Programme:
    """`x[p]` says that a project is funded, and `stays[b]` that a ballot may stay at the lowest."""

    def __init__(self, task: Task, answer: Answer, floor: int, clock: Clock) -> None:
        self.task, self.answer, self.floor, self.clock = task, answer, floor, clock
        profile = task.profile
        self.lowest = profile.minimum(answer.funded)
        self.ours = self._at_lowest(answer.funded)
        self.problem = problem = pulp.LpProblem("fewest_worst_off", pulp.LpMinimize)
        self.open = task.required | task.candidates
        self.x = [
            problem.add_variable(f"x{p}", int(task.required[p]), int(self.open[p]), "Integer")
            for p in range(profile.project_count)
        ]
        self.stays = [
            problem.add_variable(f"y{row}", 0, 1, "Integer") for row in range(profile.ballot_count)
        ]
        problem += pulp.LpAffineExpression(zip(self.stays, profile.weights.tolist(), strict=True))
        self.limits = task.limits.with_budget(profile.costs, profile.budget)
        for usage, cap in zip(self.limits.usage, self.limits.caps.tolist(), strict=True):
            problem += self._share(np.flatnonzero(usage), usage, max(cap, 1)) <= bool(cap) + SLACK
        if floor:
            problem += self._share(np.flatnonzero(self.open), profile.values, floor) >= 1 - SLACK
        for ballot, stays in zip(map(np.array, profile.ballots), self.stays, strict=True):
            clock.check()
            if self.lowest:
                problem += self._share(ballot, profile.costs, self.lowest) >= 1 - SLACK
            problem += self._share(ballot, profile.costs, self.lowest + 1) + stays >= 1 - SLACK

    def _share(self, projects: Ints, amounts: Ints, whole: int) -> pulp.LpAffineExpression:
        """Return these projects' funded amounts as a share of `whole`, each counting at most 1."""
        shares = ((p, min(int(amounts[p]) / whole, 1)) for p in projects.tolist() if self.open[p])
        return pulp.LpAffineExpression((self.x[p], share) for p, share in shares)

    def _at_lowest(self, funded: Mask) -> int:
        profile = self.task.profile
        return int(profile.weights[profile.utilities(funded) <= self.lowest].sum())

    def _beats_ours(self, funded: Mask) -> bool:
        profile = self.task.profile
        allowed = self.task.allows(funded) and profile.total(funded) >= self.floor
        as_high = profile.minimum(funded) >= self.lowest
        return allowed and as_high and self._at_lowest(funded) < self.ours

    def check(self) -> MaxminCheck:
        """Solve, rescore in integers, and solve again without any set that rounding flattered."""
        fewest = 0
        while self.clock.left:
            # Presolving cannot be stopped either, and takes many seconds for a city.
            status = run_program(self.problem, self.clock, presolve="off")
            info = self.problem.solverModel.getInfo()
            funded = np.array([(x.value() or 0) > 0.5 for x in self.x]) | self.task.required
            if self._beats_ours(funded):
                return MaxminCheck(Conclusion.BETTER, fewest, funded)
            if math.isfinite(info.mip_dual_bound):
                fewest = min(max(fewest, math.ceil(info.mip_dual_bound - 0.5)), self.ours)
            if fewest == self.ours:
                return MaxminCheck(Conclusion.AGREES, fewest)
            if status != highspy.HighsModelStatus.kOptimal:
                break
            self._cut_off(funded)
        bounded = fewest and not self.answer.proven
        return MaxminCheck(Conclusion.WITHIN_BOUNDS if bounded else Conclusion.OUT_OF_TIME, fewest)

    def _cut_off(self, funded: Mask) -> None:
        """Add cover inequalities, which need no tolerance, for what this set truly breaks."""
        profile, x = self.task.profile, self.x
        for usage in self.limits.usage[self.limits.room(funded) < 0]:
            self.problem += pulp.lpSum(1 - x[p] for p in np.flatnonzero(usage * funded)) >= 1
        if profile.total(funded) < self.floor:
            self.problem += pulp.lpSum(x[p] for p in np.flatnonzero(~funded)) >= 1
        utilities = profile.utilities(funded)
        for row in np.flatnonzero(utilities <= self.lowest).tolist():
            more = pulp.lpSum(x[p] for p in profile.ballot(row) if not funded[p])
            self.problem += more + (self.stays[row] if utilities[row] == self.lowest else 0) >= 1
