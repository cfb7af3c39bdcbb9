"""Who is worst off under maxmin, and why they cannot get more."""

from __future__ import annotations

from collections import Counter
from contextlib import suppress
from dataclasses import dataclass, replace
from enum import Enum, auto

import numpy as np

from mpb_dash.analysis.outcome.scored import Scored
from mpb_dash.clock import Clock, OutOfTime
from mpb_dash.election.profile import Ints
from mpb_dash.rules.leximin.feasibility import feasible_set

# For telling whether a ballot already has the most that the budget could give it.
SECONDS_FOR_CAUSES = 0.1


class Cause(Enum):
    """Why a worst-off ballot gets no more."""

    UNAFFORDABLE = auto()  # nothing that they approve can be funded
    CHEAP = auto()  # they get all that they approve and that can be funded
    BUDGET = auto()  # no set would give them more, even if nobody else had voted
    RIVALS = auto()  # more for them would be less for another voter


@dataclass(frozen=True, eq=False)
class WorstOff:
    """The ballots at the lowest utility, with a cause for each."""

    ballots: Ints  # the largest first
    causes: list[Cause]
    voters: dict[Cause, int]


def worst_off(outcome: Scored) -> WorstOff:
    """Find the ballots with the lowest utility, and why each gets no more.

    The outcome must be a leximin one: the causes assume that no voter could gain at no cost to
    others.
    """
    profile, task = outcome.profile, outcome.task
    possible = task.candidates | task.required
    rows = np.flatnonzero(outcome.utilities == outcome.worst)
    rows = rows[np.argsort(-profile.weights[rows], kind="stable")]
    counts, most = profile.per_ballot(possible * 1), profile.utilities(possible)
    clock = Clock(SECONDS_FOR_CAUSES)

    def cause(row: int) -> Cause:
        if not counts[row]:
            return Cause.UNAFFORDABLE
        if most[row] == outcome.worst:
            return Cause.CHEAP
        with suppress(OutOfTime):
            if outcome.worst and clock.left:
                alone = replace(task, profile=profile.keeping(np.arange(len(most)) == row))
                if feasible_set(alone, outcome.worst + 1, clock) is None:
                    return Cause.BUDGET
        return Cause.RIVALS

    causes = list(map(cause, rows.tolist()))
    voters = Counter[Cause]()
    for found, count in zip(causes, profile.weights[rows].tolist(), strict=True):
        voters[found] += count
    return WorstOff(rows, causes, dict(voters.most_common()))
