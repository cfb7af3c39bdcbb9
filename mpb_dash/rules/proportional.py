"""Equal Shares and Phragmén, computed by pabutools."""

from __future__ import annotations

import ctypes
import sys
import threading
from collections.abc import Callable
from concurrent.futures import Future, wait
from typing import Any

import numpy as np

from mpb_dash.clock import Clock, OutOfTime
from mpb_dash.profile import Mask, Profile
from mpb_dash.rules.greedy import by_votes
from mpb_dash.rules.task import Answer, Task


def equal_shares(task: Task, clock: Clock) -> Answer:
    """With cost utility. What the shares leave unspent is filled greedily."""
    from pabutools.election import Cost_Sat
    from pabutools.rules import method_of_equal_shares

    try:
        funded = _run(task, clock, lambda *election: method_of_equal_shares(*election, Cost_Sat))
    except OutOfTime:
        return Answer(task.required, proven=False)
    return Answer(task.fill(by_votes(task.profile), funded))


def phragmen(task: Task, clock: Clock) -> Answer:
    from pabutools.rules import sequential_phragmen

    # pabutools recurses once for each project that it funds.
    sys.setrecursionlimit(max(sys.getrecursionlimit(), task.profile.project_count + 500))
    try:
        return Answer(_run(task, clock, sequential_phragmen))
    except OutOfTime:
        return Answer(task.required, proven=False)


def _run(task: Task, clock: Clock, rule: Callable[..., Any]) -> Mask:
    """Required and free projects come off the top, and the rule shares out the rest."""
    profile = task.profile
    free_of_charge = task.candidates & (profile.costs == 0)
    projects = np.flatnonzero(task.candidates & ~free_of_charge).tolist()
    funded = task.required | free_of_charge
    if not projects:
        return funded
    chosen = _abandonable(lambda: rule(*_translate(profile, projects, task.left)), clock)
    return funded | profile.mask(int(project.name) for project in chosen)


def _translate(profile: Profile, projects: list[int], budget: int) -> tuple[Any, Any]:
    from pabutools.election import ApprovalMultiProfile, FrozenApprovalBallot, Instance, Project

    # pabutools breaks ties by name as text, so padded positions make the first listed win.
    theirs = {p: Project(f"{p:06}", int(profile.costs[p])) for p in projects}
    ballots = ApprovalMultiProfile()
    for ballot, voters in zip(profile.ballots, profile.weights.tolist(), strict=True):
        ballots[FrozenApprovalBallot([theirs[p] for p in ballot if p in theirs])] += voters
    return Instance(theirs.values(), budget_limit=budget), ballots


def _abandonable(work: Callable[[], Any], clock: Clock) -> Any:
    """pabutools has no way to stop, so it runs in a thread that is ended when time is up."""
    result: Future[Any] = Future()

    def run() -> None:
        try:
            result.set_result(work())
        except BaseException as error:
            result.set_exception(error)

    thread = threading.Thread(target=run, daemon=True)
    thread.start()
    while not wait([result], timeout=0.05).done:
        if not clock.left:
            ctypes.pythonapi.PyThreadState_SetAsyncExc(
                ctypes.c_ulong(thread.ident or 0), ctypes.py_object(SystemExit)
            )
            raise OutOfTime
    return result.result()
