"""The paper's three exact methods for the maxmin value. Each refuses what it could not finish."""

from __future__ import annotations

import time
from collections.abc import Callable
from dataclasses import dataclass
from importlib import import_module

import numpy as np

from mpb_dash.clock import Clock, OutOfTime
from mpb_dash.election.profile import Profile
from mpb_dash.errors import TooLarge
from mpb_dash.rules.maxmin import highest_minimum
from mpb_dash.rules.search.bit_sets import subset_sums
from mpb_dash.rules.task import Task

MOST_SECONDS = 60
ILP_ENTRIES = 150_000
DP_CELLS = 6_000_000
ENUMERATED_PROJECTS = 22
ENUMERATED_CELLS = 10**9


@dataclass(frozen=True)
class Solved:
    """The maxmin value, as one method found it."""

    value: int
    size: str


def by_search(profile: Profile, clock: Clock) -> Solved:
    value = highest_minimum(Task.of(profile), clock)
    return Solved(value, f"{profile.project_count:,} projects, {profile.ballot_count:,} ballots")


def by_ilp(profile: Profile, clock: Clock) -> Solved:
    """Solve the paper's integer programme, and confirm the result with the exact search."""
    from mpb_dash.rules.program import solve_program  # PuLP is slow to import

    if len(profile.cols) > ILP_ENTRIES:
        raise TooLarge(
            f"The integer programme would have {len(profile.cols):,} coefficients, and stops at "
            f"{ILP_ENTRIES:,}."
        )
    task = Task.of(profile)
    share = solve_program(task, range(profile.ballot_count), profile.common_divisor, True, clock)
    # HiGHS works to a tolerance, and may overspend or stop short when huge costs differ by 1.
    # So its set is rescored in integers, and the exact search confirms that none does better.
    funded = profile.mask() if share is None else share > 0.5
    start = funded if profile.spent(funded) <= profile.budget else None
    size = f"{profile.project_count + 1:,} variables, {profile.ballot_count + 1:,} constraints"
    return Solved(highest_minimum(task, clock, start), size)


def by_dp(profile: Profile, clock: Clock) -> Solved:
    """Solve by dynamic programming over the reachable utility vectors, each at its lowest cost."""
    width = profile.ballot_count
    states, spent = np.zeros((1, width), np.int64), np.zeros(1, np.int64)
    for project in np.flatnonzero(Task.of(profile).candidates).tolist():
        clock.check()
        cost = int(profile.costs[project])
        fits = spent + cost <= profile.budget
        if (len(states) + fits.sum()) * (width + 4) > DP_CELLS:
            raise TooLarge(
                f"The dynamic programme would need more than {len(states):,} states for "
                f"{width:,} distinct ballots. It suits few ballots and round costs."
            )
        gain = np.zeros(width, np.int64)
        gain[profile.approvers(project)] = cost
        states = np.concatenate([states, states[fits] + gain])
        spent = np.concatenate([spent, spent[fits] + cost])
        cheapest_first = np.argsort(spent, kind="stable")
        as_bytes = states[cheapest_first].view(f"V{8 * width}").ravel()
        kept = cheapest_first[np.unique(as_bytes, return_index=True)[1]]
        states, spent = states[kept], spent[kept]
    return Solved(int(states.min(axis=1).max()), f"{len(states):,} reachable states")


def by_enumeration(profile: Profile, clock: Clock) -> Solved:
    projects = np.flatnonzero(Task.of(profile).candidates)
    count = len(projects)
    if count > ENUMERATED_PROJECTS or profile.ballot_count << count > ENUMERATED_CELLS:
        raise TooLarge(
            f"Trying every set would score 2^{count} sets on {profile.ballot_count:,} ballots. It "
            f"stops at {ENUMERATED_PROJECTS} projects or {ENUMERATED_CELLS:,} scores."
        )
    sums = subset_sums(profile.costs[projects])
    affordable = np.flatnonzero(sums <= profile.budget)
    bits = np.zeros(profile.project_count, np.int64)
    bits[projects] = 1 << np.arange(count)
    lowest = sums[affordable]
    for pattern in np.unique(profile.per_ballot(bits)):
        clock.check()
        np.minimum(lowest, sums[affordable & pattern], out=lowest)
    return Solved(int(lowest.max()), f"{len(affordable):,} affordable sets")


@dataclass(frozen=True)
class Method:
    """One of the paper's exact ways to find the maxmin value."""

    name: str
    run: Callable[[Profile, Clock], Solved]

    def solve(self, profile: Profile, clock: Clock) -> Solved:
        if not profile.ballot_count:
            return Solved(0, "no ballots")
        try:
            return self.run(profile, clock)
        except OutOfTime:
            raise TooLarge(f"{self.name} did not prove the value in the time allowed.") from None


METHODS = {
    "ilp": Method("The integer programme", by_ilp),
    "dp": Method("The dynamic programme", by_dp),
    "enumerate": Method("Trying every set", by_enumeration),
    "auto": Method("The app's own search", by_search),
}


def timed(method: str, profile: Profile, clock: Clock) -> tuple[Solved, float]:
    import_module("mpb_dash.rules.program")  # loading PuLP is no part of any method's time
    start = time.perf_counter()
    return METHODS[method].solve(profile, clock), time.perf_counter() - start
