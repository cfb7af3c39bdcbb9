"""Why a project lost: from a step-by-step rule's record, or the best set that holds it."""

from __future__ import annotations

from dataclasses import dataclass, replace
from enum import Enum, auto
from weakref import WeakKeyDictionary

from mpb_dash.analysis.losers.best_sets import BestSets
from mpb_dash.analysis.losers.ties import drawn, if_listed_first, record_of, tie_in_list
from mpb_dash.analysis.outcome.breaches import Breach, ConditionKind, breaches, least_score
from mpb_dash.analysis.outcome.city_price import CityPrice
from mpb_dash.analysis.outcome.pool_view import PoolView
from mpb_dash.analysis.outcome.scored import Scored
from mpb_dash.clock import Clock
from mpb_dash.election import Election
from mpb_dash.election.marks import Points
from mpb_dash.election.profile import Ints, Mask, sum_by
from mpb_dash.rules.record import (
    DidNotFit,
    Record,
    SharesFellShort,
    SharesSetAside,
    StoppedAt,
    Tied,
)
from mpb_dash.rules.task import Answer


class PlainGround(Enum):
    """The reasons that need no figures of their own."""

    RULED_OUT = auto()
    OVER_BUDGET = auto()
    NO_VOTES = auto()
    NOT_CHOSEN = auto()  # all that is known of an official or hand-picked set
    UNSETTLED = auto()  # time ran out


@dataclass(frozen=True)
class UnderMinimum:
    """The project's score is under the minimum."""

    least: Points


class CrowdedOutBy(Enum):
    """Which projects left no room for a loser."""

    REQUIRED = auto()
    EARLIER = auto()  # those funded when the rule passed it over
    CHOSEN = auto()  # an official or hand-picked set


@dataclass(frozen=True, eq=False)
class NoRoom:
    """The project does not fit beside some others: it would cause `breach`, or exceed `left`."""

    beside: CrowdedOutBy
    left: int
    breach: Breach | None


@dataclass(frozen=True, eq=False)
class Outdone:
    """The best set that holds the project is no better than the outcome."""

    best: Answer
    # No set that holds it keeps the total utility that the price requires. `best` comes nearest.
    over_price: bool = False
    # If the outcome is not proven, `best` can be one that the search should have preferred.
    missed: bool = False


@dataclass(frozen=True)
class RivalElsewhere:
    """A project that excludes this one is funded in another pool."""

    rivals: frozenset[str]  # by their ids in the city


@dataclass(frozen=True, eq=False)
class LostTie:
    """Had the project been listed first, the rule would have funded this set."""

    funded: Mask
    by_draw: bool = False  # only if it had been listed before the winner of a draw


Ground = (
    PlainGround
    | UnderMinimum
    | NoRoom
    | RivalElsewhere
    | Outdone
    | LostTie
    | StoppedAt
    | SharesFellShort
    | SharesSetAside
)
# Its positions and sets are those of the project's own pool.
Reason = tuple[Ground, ...]


def was_missed(reason: Reason) -> bool:
    """Whether the search should have funded the project. It then needs no margin."""
    return any(isinstance(ground, Outdone) and ground.missed for ground in reason)


def rival_elsewhere(
    election: Election, outcome: Scored, view: PoolView, project: int
) -> Reason | None:
    """Return the reason if a rival in another pool excludes the project, or else None.

    Its own pool's task shows only that it is ruled out.
    """
    own, conditions = election.projects[project].id, outcome.task.conditions
    at_home = view.election.projects[view.pool.local(project)].id
    if own in conditions.ruled_out or at_home not in view.outcome.task.conditions.ruled_out:
        return None
    rivals = frozenset[str]().union(*(ids for ids in conditions.exclusive if own in ids))
    return (RivalElsewhere(rivals & election.ids(outcome.funded)),)


def evident_reason(election: Election, outcome: Scored, project: int) -> Reason | None:
    """Return a reason that would keep the project out under any rule, or else None."""
    task, profile = outcome.task, outcome.profile
    if election.projects[project].id in task.conditions.ruled_out:
        return (PlainGround.RULED_OUT,)
    if profile.costs[project] > profile.budget:
        return (PlainGround.OVER_BUDGET,)
    if (least := least_score(outcome)) and election.counted_scores[project] < least:
        return (UnderMinimum(least),)
    if not outcome.by_rule:
        no_room = _no_room(election, outcome, project, outcome.funded, CrowdedOutBy.CHOSEN)
        return (PlainGround.NOT_CHOSEN, no_room) if no_room else (PlainGround.NOT_CHOSEN,)
    no_room = _no_room(election, outcome, project, task.required, CrowdedOutBy.REQUIRED)
    return (no_room,) if no_room else None


def _no_room(
    election: Election, outcome: Scored, project: int, funded: Mask, beside: CrowdedOutBy
) -> NoRoom | None:
    """Return why a project does not fit beside `funded`, or None if it does."""
    then = replace(outcome, answer=Answer(funded))
    limits = (
        b
        for b in breaches(election, then, project)
        if b.kind in (ConditionKind.POT, ConditionKind.RIVALS)
    )
    breach = next(limits, None)
    if breach or outcome.profile.costs[project] > then.unspent:
        return NoRoom(beside, then.unspent, breach)
    return None


class Explainer:
    """Gives the reasons for one pool's losers, doing once what they have in common."""

    def __init__(self, view: PoolView, price: CityPrice | None = None) -> None:
        self.view, self.election, self.outcome = view, view.election, view.outcome
        self.sets = BestSets(view.outcome, price)
        self._record: Record | None = None
        self._has_tie = False

    def reason(self, project: int, clock: Clock) -> Reason:
        """Return why a project, by its position in the pool, lost. May raise OutOfTime."""
        if found := evident_reason(self.election, self.outcome, project):
            return found
        voted_for = self.outcome.profile.votes[project]
        if self.outcome.rule.optima:
            return (self._outdone(project, clock) if voted_for else PlainGround.NO_VOTES,)
        found = self._recorded(project, clock)
        return found or (PlainGround.NOT_CHOSEN if voted_for else PlainGround.NO_VOTES,)

    def _outdone(self, project: int, clock: Clock) -> Ground:
        """Explain an optimising rule's loser by the best set that holds it."""
        outcome, sets = self.outcome, self.sets
        task, total = outcome.task.requiring(project), outcome.profile.total
        if not outcome.rule.for_worst_off:
            best = sets.highest(task, clock)
            better = total(best.funded) > total(outcome.funded)
            return PlainGround.UNSETTLED if better else Outdone(best)
        if floor := sets.floor(clock):
            nearest = sets.highest(task, clock)
            if total(nearest.funded) < floor:
                behind_the_floor = sets.price.highest if sets.price else outcome.answer
                sure = nearest.proven and behind_the_floor.proven
                return Outdone(nearest, over_price=True) if sure else PlainGround.UNSETTLED
        best = sets.leximin(task, floor, clock)
        return Outdone(best, missed=sets.learn(best.funded).beats(sets.own))

    def _recorded(self, project: int, clock: Clock) -> Reason:
        """Explain a step-by-step rule's loser by what the rule noted when it passed it over."""
        election, outcome = self.election, self.outcome
        if self._record is None:
            record = record_of(outcome, clock)
            self._has_tie, self._record = tie_in_list(outcome, record, clock) is not None, record
        grounds: list[Ground] = []
        if self._has_tie and (other := if_listed_first(outcome, [project], clock))[project]:
            won = drawn(election)
            behind = if_listed_first(outcome, [*won, project], clock) if won else other
            grounds.append(LostTie(behind) if behind[project] else LostTie(other, by_draw=True))
        for step in self._record[project]:
            if isinstance(step, Tied):
                continue
            if not isinstance(step, DidNotFit):
                grounds.append(step)
            elif no_room := _no_room(election, outcome, project, step.funded, CrowdedOutBy.EARLIER):
                grounds.append(no_room)
                if no_room.breach:  # which a later stage could only repeat
                    break
        return tuple(grounds)


# A city's page asks this of a thousand losers, so it is worked out for all projects at once.
_served = WeakKeyDictionary[Scored, Ints]()


def served_otherwise(outcome: Scored, project: int) -> int:
    """Count a project's voters who get some other project that they approve."""
    if outcome not in _served:
        profile = outcome.profile
        others = outcome.projects_held[profile.rows] > outcome.funded[profile.cols]
        voters = profile.weights[profile.rows] * others
        _served[outcome] = sum_by(profile.cols, voters, profile.project_count)
    return int(_served[outcome][project])
