"""The paper's integer programme and its relaxation, written in PuLP and solved by HiGHS."""

from __future__ import annotations

import math
from collections.abc import Iterable
from typing import Any

import highspy
import numpy as np
import pulp

from mpb_dash.clock import Clock, OutOfTime
from mpb_dash.election.profile import Floats, Profile
from mpb_dash.rules.highs import run_beside_others
from mpb_dash.rules.task import Task


def solve_program(
    task: Task, rows: Iterable[int], unit: int, whole: bool, clock: Clock
) -> Floats | None:
    """Return the x that maximises q over these ballots, with money counted in `unit`s.

    With `whole`, x is binary. Returns None if HiGHS reaches no optimum. The values are floats, so
    rescore in integers any set that is made from them.
    """
    profile = task.profile
    cost = (profile.costs * ~task.ruled_out / unit).tolist()
    problem = pulp.LpProblem("maxmin", pulp.LpMaximize)
    q = problem.add_variable("q", 0, None)
    x = [
        problem.add_variable(
            f"x{p:04}",
            int(task.required[p]),
            int(not task.ruled_out[p]),
            "Integer" if whole else "Continuous",
        )
        for p in range(profile.project_count)
    ]
    problem += q
    problem += pulp.LpAffineExpression(zip(x, cost, strict=True)) <= profile.budget / unit
    for usage, cap in zip(task.limits.usage, task.limits.caps.tolist(), strict=True):
        scale = max(cap, 1)
        problem += (
            pulp.LpAffineExpression(zip(x, (usage / scale).tolist(), strict=True)) <= cap / scale
        )
    for row in rows:
        clock.check()
        problem += pulp.LpAffineExpression((x[p], cost[p]) for p in profile.ballot(row)) >= q
    status = run_program(problem, clock)
    if status in (highspy.HighsModelStatus.kTimeLimit, highspy.HighsModelStatus.kInterrupt):
        raise OutOfTime
    if status != highspy.HighsModelStatus.kOptimal:
        return None
    return np.clip([variable.value() or 0.0 for variable in x], 0.0, 1.0)


def run_program(problem: pulp.LpProblem, clock: Clock, **options: Any) -> highspy.HighsModelStatus:
    """Solve until the clock ends. Return HiGHS's status, as PuLP says "Optimal" even then."""

    def interrupt(kind: int, message: str, progress: Any, orders: Any, data: None) -> None:
        orders.user_interrupt = not clock.left

    def run(threads: int) -> bool:
        solver = pulp.HiGHS(
            msg=False,
            threads=threads,
            gapRel=0,
            gapAbs=0,
            timeLimit=None if math.isinf(clock.left) else clock.left,
            callbackTuple=(interrupt, None),
            callbacksToActivate=[highspy.cb.HighsCallbackType.kCallbackMipInterrupt],
            **options,
        )
        problem.solve(solver)
        return bool(problem.solverModel.getModelStatus() != highspy.HighsModelStatus.kNotset)

    run_beside_others(run)
    status: highspy.HighsModelStatus = problem.solverModel.getModelStatus()
    return status


def program_text(profile: Profile) -> str:
    """Write the integer programme in LP format.

    PuLP's own writer needs a file, and keeps only 12 digits.
    """
    unit = profile.common_divisor
    live = profile.live
    terms = {p: f" + {int(profile.costs[p]) // unit} x{p + 1}" for p in live}

    def total(projects: Iterable[int]) -> str:
        found = [terms[p] for p in projects if p in terms]
        return "\n  ".join("".join(found[i : i + 8]) for i in range(0, len(found), 8))

    lines = ["\\ Maxmin participatory budgeting. xN is 1 if the Nth project listed is funded."]
    lines += ["Maximize", " worst_off: q", "Subject To"]
    lines.append(f" budget:{total(live) or ' 0 q'} <= {profile.budget // unit}")
    lines += [
        f" ballot{i + 1}:{total(ballot)} - q >= 0" for i, ballot in enumerate(profile.ballots)
    ]
    lines += ["Binaries", *(f" x{p + 1}" for p in live), "End", ""]
    return "\n".join(lines)
