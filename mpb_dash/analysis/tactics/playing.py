"""Playing one tactic, and trying safeguards against it. A city's other pools stay as they are."""

from __future__ import annotations

from contextlib import suppress
from dataclasses import dataclass, replace
from decimal import Decimal
from enum import Enum, auto
from fractions import Fraction
from weakref import WeakKeyDictionary

import numpy as np

from mpb_dash.analysis.losers.explanations import losers
from mpb_dash.analysis.outcome.origin import PRICED
from mpb_dash.analysis.outcome.pool_view import PoolView
from mpb_dash.analysis.outcome.scored import Scored, Shift
from mpb_dash.analysis.tactics.backers import Backers
from mpb_dash.analysis.tactics.finding import could_win, task_like
from mpb_dash.analysis.tactics.search import search_for
from mpb_dash.clock import Clock, OutOfTime
from mpb_dash.election import Election
from mpb_dash.election.profile import Ballot, Ints, Mask
from mpb_dash.errors import ElectionError
from mpb_dash.formats.town_rules import least_ticks, may_cast
from mpb_dash.rules.task import Answer, proven

STOPS = 20
# Every loser of a pool pads with the same few, and finding those takes a count for each.
_hopeless = WeakKeyDictionary[Scored, Ints]()


class TacticEnding(Enum):
    """How the search for one project's tactic ended."""

    FOUND = auto()
    NOT_FOUND = auto()
    WINS_ANYWAY = auto()
    BARRED = auto()  # by a condition, or by its cost
    FORBIDDEN = auto()  # the file's limits allow none of the ballots that were to be tried
    NOTHING_TO_UNTICK = auto()
    OUT_OF_TIME = auto()


@dataclass(frozen=True, eq=False)
class TacticAttempt:
    """A search for one project's tactic. With an `order`, any number of voters can be played."""

    ending: TacticEnding
    voters: int = 0  # with whom it wins, if that was found
    backers: int = 0  # who could take part
    order: Ints | None = None
    padding: Ballot = ()


def stops(tried: TacticAttempt) -> list[int]:
    """The numbers of voters to offer, closest together around the one that was found."""
    near = min(2 * tried.voters or tried.backers, tried.backers)
    numbers = [*np.linspace(0, near, STOPS + 1), *np.geomspace(near, tried.backers, STOPS)]
    return sorted({*map(round, numbers), tried.voters, max(tried.voters - 1, 0)})


def _hopelessness(pool: Scored, clock: Clock) -> Ints:
    """Under maxmin, how many get nothing if a loser is funded. Otherwise, how few approve it."""
    task, profile = pool.task.at_price(None), pool.profile
    if not pool.rule.for_worst_off:
        return -profile.votes
    if pool not in _hopeless:
        found = np.zeros(profile.project_count, np.int64)
        for loser in np.flatnonzero(task.candidates & ~pool.funded).tolist():
            holding = proven(pool.rule.solve, task.requiring(loser), clock)
            found[loser] = profile.weights[profile.utilities(holding) == 0].sum()
        _hopeless[pool] = found
    return _hopeless[pool]


def paddings(view: PoolView, own: int, ticks: int, clock: Clock) -> list[Ballot]:
    """Allowed ways to fill a ballot: with the most hopeless losers, or with the dearest."""
    task, ticks = view.outcome.task, max(ticks, least_ticks(view.election))
    if ticks == 1:
        return [()] if may_cast(view.election, [own]) else []
    found, profile = [], task.profile
    for key in (-_hopelessness(view.outcome, clock), -profile.costs):
        order = np.lexsort([key, task.candidates, view.outcome.funded]).tolist()
        others = [p for p in order if p != own and not profile.withdrawn[p]][: ticks - 1]
        if len(others) == ticks - 1 and may_cast(view.election, [own, *others]):
            found.append(tuple(sorted(others)))
    return list(dict.fromkeys(found))


def attempt(
    election: Election, outcome: Scored, project: int, ticks: int, small: bool, clock: Clock
) -> TacticAttempt:
    """With ballots of at least so many ticks. Unless it is to be `small`, any tactic will do."""
    view = PoolView.of_project(election, outcome, project)
    own, best = view.pool.local(project), TacticAttempt(TacticEnding.FORBIDDEN)
    if not view.outcome.task.requiring(own).possible:
        return TacticAttempt(TacticEnding.BARRED)
    try:
        if _honest(view.outcome, clock)[own]:
            return TacticAttempt(TacticEnding.WINS_ANYWAY)
        ways = paddings(view, own, ticks, clock)
    except OutOfTime:
        return TacticAttempt(TacticEnding.OUT_OF_TIME)
    for padding in ways:
        backers = Backers(election, outcome, project, padding)
        if not could_win(backers):
            return TacticAttempt(TacticEnding.NOTHING_TO_UNTICK)
        search, ending = search_for(backers), TacticEnding.OUT_OF_TIME
        with suppress(OutOfTime):
            search.find(clock)
            ending = TacticEnding.NOT_FOUND
            if small and search.best:
                search.shrink(backers.count, clock)
        if (plan := search.best) and (not best.voters or plan.voters < best.voters):
            best = TacticAttempt(
                TacticEnding.FOUND, plan.voters, backers.count, plan.order, padding
            )
        elif not best.voters:
            best = TacticAttempt(ending, 0, backers.count, next(search.orders()), padding)
        if best.voters and not small:
            break
    return best


def _honest(pool: Scored, clock: Clock) -> Mask:
    """A pool can be proven where its city is not, and may then fund another set."""
    return pool.funded if pool.answer.proven else proven(pool.rule.solve, pool.task, clock)


@dataclass(frozen=True, eq=False)
class Turn:
    """The pool's count without and with a tactic. Who pays goes by the ballots as really cast."""

    before: Mask
    after: Mask
    shift: Shift
    lose_all: int  # voters who had something, and now have nothing
    own_worse: int  # of those who took part


def turn(
    election: Election,
    outcome: Scored,
    project: int,
    tried: TacticAttempt,
    voters: int,
    clock: Clock,
) -> Turn:
    assert tried.order is not None
    backers = Backers(election, outcome, project, tried.padding)
    move, profile = backers.first(tried.order, voters), backers.task.profile
    if not (task := backers.task_after(move)).possible:
        raise ElectionError("A required project would miss the minimum score. Try fewer voters.")
    sets = _honest(backers.view.outcome, clock), proven(outcome.rule.solve, task, clock)
    before, after = map(profile.utilities, sets)
    return Turn(
        *sets,
        Shift.of(before, after, profile.weights),
        int(profile.weights[(before > 0) & (after == 0)].sum()),
        int(move[(after < before)[backers.ballots]].sum()),
    )


@dataclass(frozen=True)
class Safeguard:
    """One change to the rules. With no field set, it is the rules as they are."""

    price: Fraction | None = None
    min_score: int = 0
    ticks: int = 1


@dataclass(frozen=True, eq=False)
class Guarded:
    """What was found under a safeguard."""

    safeguard: Safeguard
    attempt: TacticAttempt | None = (
        None  # for the chosen project; None if there was no count to game
    )
    losers: int = 0
    with_tactic: int = 0
    all_tried: bool = False
    with_nothing: int = 0  # if all vote as they did


def takes_a_price(outcome: Scored) -> bool:
    """A city's price is not one pool's to pay."""
    return outcome.rule.for_worst_off and not outcome.task.pools


def suggested_minimum(pool: Election) -> int:
    """A quarter of the highest score."""
    return max(int(max(pool.counted_scores, default=0)) // 4, int(pool.conditions.min_score) + 1)


def _under(
    election: Election, outcome: Scored, project: int, guard: Safeguard, clock: Clock
) -> Scored:
    task, number = outcome.task, election.pool_of(project)
    if guard.price is not None:
        outcome = replace(outcome, origin=PRICED, task=task.at_price(guard.price))
    elif guard.min_score:
        old, least = task.conditions, Decimal(guard.min_score)
        if task.is_city:
            own, name = dict(old.pool_minimums), election.pools[number].name
            own[name] = max(least, own.get(name, least))
            conditions = replace(old, pool_minimums=tuple(own.items()))
        else:
            conditions = replace(old, min_score=max(least, old.min_score))
        outcome = replace(outcome, task=task_like(election, task, election, conditions))
    elif outcome.answer.proven:
        return outcome
    view = PoolView.of(election, outcome, number)
    part = Answer(proven(outcome.rule.solve, view.outcome.task, clock))
    # In a city it is proven with the other pools fixed, which is all that is claimed here.
    return replace(outcome, answer=Answer(view.whole_with(part).funded))


def guarded(
    election: Election, outcome: Scored, project: int, guards: list[Safeguard], clock: Clock
) -> list[Guarded]:
    """A row for each, reported as it comes."""
    rows: list[Guarded] = []
    for done, guard in enumerate(guards):
        brief, row = clock.within(clock.left / (len(guards) - done)), Guarded(guard)
        with suppress(OutOfTime, ElectionError):
            safe = _under(election, outcome, project, guard, brief)
            view = PoolView.of_project(election, safe, project)
            own = attempt(election, safe, project, guard.ticks, True, brief.within(brief.left / 2))
            endings = [
                attempt(election, safe, view.pool.in_city(loser), guard.ticks, False, brief).ending
                for loser in losers(view.outcome)
            ]
            found, whole = (
                endings.count(TacticEnding.FOUND),
                TacticEnding.OUT_OF_TIME not in endings,
            )
            row = Guarded(guard, own, len(endings), found, whole, view.outcome.with_nothing)
        rows.append(row)
        clock.report(rows.copy())
    return rows
