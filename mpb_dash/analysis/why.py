"""Why an outcome is what it is: who holds the minimum down, and how ties fall."""

from __future__ import annotations

from contextlib import suppress
from dataclasses import dataclass, replace
from enum import Enum
from itertools import islice

import numpy as np

from mpb_dash.analysis.scores import Scored
from mpb_dash.clock import Clock, OutOfTime
from mpb_dash.election.profile import Ints, Mask, Profile
from mpb_dash.rules.optima import MaxminOptima
from mpb_dash.rules.task import Task


class Cause(Enum):
    UNAFFORDABLE = "Nothing they approve can be funded"
    CHEAP = "They already get all they approve that is affordable"
    CROWDED = "Not all voters can be served at once"


@dataclass(frozen=True, eq=False)
class WorstOff:
    ballots: Ints  # the largest first
    causes: list[Cause]
    voters: dict[Cause, int]


def worst_off(outcome: Scored) -> WorstOff:
    profile, candidates = outcome.profile, Task.of(outcome.profile).candidates
    rows = np.flatnonzero(outcome.utilities == outcome.worst)
    rows = rows[np.argsort(-profile.weights[rows], kind="stable")]
    none_fits = profile.per_ballot(candidates * 1)[rows] == 0
    has_all = profile.utilities(candidates)[rows] == outcome.worst
    kinds = np.where(none_fits, 0, np.where(has_all, 1, 2))
    causes = list(Cause)
    voters = {
        cause: int(profile.weights[rows[kinds == kind]].sum()) for kind, cause in enumerate(causes)
    }
    return WorstOff(rows, [causes[kind] for kind in kinds], {c: n for c, n in voters.items() if n})


def sole_dependants(outcome: Scored, project: int) -> int:
    """Voters who get nothing but this funded project."""
    profile = outcome.profile
    rows = profile.approvers(project)
    cost = profile.costs[project]
    return int(profile.weights[rows[outcome.utilities[rows] == cost]].sum()) if cost else 0


@dataclass(frozen=True, eq=False)
class Ties:
    sets: list[Mask]  # one page of them
    more: bool
    in_some: Mask | None = None  # None if time ran out first
    in_all: Mask | None = None


def ties(profile: Profile, start: int, count: int, clock: Clock) -> Ties | None:
    """A page of the sets that reach the maxmin value. None if time ran out before it was full."""
    found = None
    with suppress(OutOfTime):
        optima = MaxminOptima.of(profile, clock)
        sets = list(islice(optima, start, start + count + 1))
        found = Ties(sets[:count], len(sets) > count)
        clock.report(found)
        found = replace(found, in_some=optima.in_some(), in_all=optima.in_all())
    return found
