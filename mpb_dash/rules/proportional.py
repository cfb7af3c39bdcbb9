"""Equal Shares and Phragmén, computed by pabutools."""

from __future__ import annotations

import sys
from collections.abc import Callable
from itertools import count
from typing import Any

import numpy as np

from mpb_dash.clock import Clock, OutOfTime
from mpb_dash.election.profile import Mask
from mpb_dash.rules.greedy import by_votes
from mpb_dash.rules.task import Answer, Task

CALLS_BETWEEN_CHECKS = 256


def equal_shares(task: Task, clock: Clock) -> Answer:
    """With cost utility. What the shares leave unspent is filled greedily."""
    from pabutools.election import Cost_Sat
    from pabutools.rules import method_of_equal_shares

    class Utility(Cost_Sat):
        def sat_project(self, project: Any) -> int:
            """As Cost_Sat, but it always asks the ballot, where the clock is watched."""
            return int(project.cost) if project in self.ballot else 0

    funded = _run(task, clock, lambda *election: method_of_equal_shares(*election, Utility))
    if funded is None:
        return Answer(task.required, proven=False)
    return Answer(task.fill(by_votes(task.profile), funded))


def phragmen(task: Task, clock: Clock) -> Answer:
    from pabutools.rules import sequential_phragmen

    funded = _run(task, clock, sequential_phragmen)
    return Answer(task.required, proven=False) if funded is None else Answer(funded)


def _run(task: Task, clock: Clock, rule: Callable[..., Any]) -> Mask | None:
    """Required and free projects come off the top, and the rule shares out the rest."""
    profile = task.profile
    projects = np.flatnonzero(task.candidates & ~task.certain).tolist()
    # pabutools recurses once for each project that it funds.
    sys.setrecursionlimit(max(sys.getrecursionlimit(), len(projects) + 500))
    try:
        chosen = rule(*_translate(task, projects, clock)) if projects else ()
    except OutOfTime:
        return None
    return task.certain | profile.mask(int(project.name) for project in chosen)


def _translate(task: Task, projects: list[int], clock: Clock) -> tuple[Any, Any]:
    from pabutools.election import ApprovalMultiProfile, FrozenApprovalBallot, Instance, Project

    calls = count()

    def watch() -> None:
        if not next(calls) % CALLS_BETWEEN_CHECKS:
            clock.check()

    class Ballot(FrozenApprovalBallot):
        """pabutools has no way to stop. But it never goes long without looking at a ballot."""

        names: frozenset[str]

        def __contains__(self, project: Any) -> bool:
            watch()
            return project.name in self.names

        def __hash__(self) -> int:
            watch()
            return hash(self.names)

    # pabutools breaks ties by name as text, so padded positions make the first listed win.
    profile, ballots = task.profile, ApprovalMultiProfile()
    theirs = {p: Project(f"{p:06}", int(profile.costs[p])) for p in projects}
    for approved, voters in zip(profile.ballots, profile.weights.tolist(), strict=True):
        ballot = Ballot([theirs[p] for p in approved if p in theirs])
        ballot.names = frozenset(project.name for project in ballot)
        ballots[ballot] += voters
    return Instance(theirs.values(), budget_limit=task.left), ballots
