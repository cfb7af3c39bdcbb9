"""The main finding: what maxmin does here, beside the count that it would replace."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from enum import Enum, auto

from mpb_dash.analysis.outcome.origin import (
    GREEDY,
    MAXMIN,
    OFFICIAL,
    PRICED,
    SEPARATE,
    TOWN_COUNT,
    UTILITARIAN,
)
from mpb_dash.analysis.outcome.scored import Scored, by_origin
from mpb_dash.election.profile import Mask
from mpb_dash.rules.task import Task

# Maxmin is compared with the first of these that there is.
RIVALS = (OFFICIAL, TOWN_COUNT, GREEDY)


class Situation(Enum):
    """Whether there is a choice to make, and whether the rules agree on it."""

    NO_VOTES = auto()
    NOTHING_FITS = auto()
    ALL_FIT = auto()
    ALL_WANTED_FIT = auto()  # and some project has no voter
    AGREE = auto()
    DIFFER = auto()


class Zero(Enum):
    """Why maxmin leaves somebody with nothing."""

    TOO_DEAR = auto()  # some voters approve only projects over the budget
    STRANDED = auto()  # or only those, and others that cannot give them anything
    PROVEN = auto()
    NOT_FOUND = auto()


@dataclass(frozen=True, eq=False)
class Story:
    """The facts behind the headline."""

    situation: Situation
    maxmin: Scored
    rival: Scored
    agreeing: list[Scored]  # all the outcomes with maxmin's set
    baseline: Scored | None  # the utilitarian outcome, from which every price is measured
    zero: Zero | None
    stranded: int
    separate: Scored | None = None  # in a city: maxmin pool by pool


def can_tell(outcomes: Sequence[Scored]) -> bool:
    """Whether there is enough for a headline: maxmin, and an outcome to compare it with."""
    found = by_origin(outcomes)
    return MAXMIN in found and any(rival in found for rival in RIVALS)


def story(outcomes: Sequence[Scored]) -> Story:
    """Gather the facts for the headline. `outcomes` must pass `can_tell`."""
    found = by_origin(outcomes)
    maxmin, rival = found[MAXMIN], next(found[rival] for rival in RIVALS if rival in found)
    profile, task = maxmin.profile, maxmin.task
    agreeing = [o for o in outcomes if o.same_set_as(maxmin) and o.origin not in (PRICED, SEPARATE)]
    without = profile.utilities(task.candidates | task.required) == 0
    stranded = int(profile.weights[without].sum())
    if maxmin.worst:
        zero = None
    elif stranded:
        others = _affordable(task) | profile.withdrawn
        zero = Zero.STRANDED if profile.per_ballot(others * 1)[without].any() else Zero.TOO_DEAR
    else:
        zero = Zero.PROVEN if maxmin.answer.bound == 0 else Zero.NOT_FOUND
    situation = _situation(maxmin, rival in agreeing)
    baseline, separate = found.get(UTILITARIAN), found.get(SEPARATE)
    return Story(situation, maxmin, rival, agreeing, baseline, zero, stranded, separate)


def _affordable(task: Task) -> Mask:
    """Return the projects that fit the budget on their own, or in a city their pool's."""
    fits = task.profile.costs <= task.profile.budget
    for pool in task.pools:
        fits[pool.span] = task.profile.costs[pool.span] <= pool.profile.budget
    return fits


def _situation(maxmin: Scored, agree: bool) -> Situation:
    """Classify the election. `agree` says whether maxmin and its rival fund the same set."""
    profile = maxmin.profile
    if not profile.voter_count:
        return Situation.NO_VOTES
    if not maxmin.project_count and not (profile.wanted & _affordable(maxmin.task)).any():
        return Situation.NOTHING_FITS
    if agree and (maxmin.funded >= profile.wanted).all():
        every = (maxmin.funded | profile.withdrawn).all()
        return Situation.ALL_FIT if every else Situation.ALL_WANTED_FIT
    return Situation.AGREE if agree else Situation.DIFFER
