"""Playing one tactic, and trying safeguards against it.

In a city, what the other pools fund is taken to stay the same.
"""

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
from mpb_dash.analysis.outcome.scored import Scored
from mpb_dash.analysis.tactics.backers import Backers
from mpb_dash.analysis.tactics.finding import could_win, task_like
from mpb_dash.analysis.tactics.search import search_for
from mpb_dash.analysis.what_if.scenario import Difference
from mpb_dash.clock import Clock, OutOfTime
from mpb_dash.election import Election
from mpb_dash.election.profile import Ballot, Ints, Mask
from mpb_dash.errors import ElectionError
from mpb_dash.formats.town_rules import ballot_limits, may_cast
from mpb_dash.rules.task import Answer, proven

STOPS = 20
# A cache for `_hopelessness`, which takes a count for each loser and is the same for all of them.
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
    """The result of a search for one project's tactic.

    If it has an `order` of the backers, the tactic can be played with any number of them.
    """

    ending: TacticEnding
    voters: int = 0  # with whom it wins, if that was found
    backers: int = 0  # who could take part
    order: Ints | None = None
    padding: Ballot = ()
    in_every_pool: bool = False  # whether those who take part also cast nothing in other pools


def slider_stops(tried: TacticAttempt) -> list[int]:
    """Return the numbers of voters for the slider, closest together around the one found."""
    near = min(2 * tried.voters or tried.backers, tried.backers)
    numbers = [*np.linspace(0, near, STOPS + 1), *np.geomspace(near, tried.backers, STOPS)]
    return sorted({*map(round, numbers), tried.voters, max(tried.voters - 1, 0)})


def _hopelessness(pool: Scored, clock: Clock) -> Ints:
    """Score each project by how far it is from winning. Higher is further.

    Under maxmin that is the number of voters left with nothing if it is funded. Under other rules,
    fewer votes score higher.
    """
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
    """Return the allowed ways to fill a ballot for project `own` up to so many ticks.

    Two are tried, both unlikely to help a rival: the most hopeless losers, and the most expensive.
    """
    task, ticks = view.outcome.task, max(ticks, 1, ballot_limits(view.election).min_ticks)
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
    """Search for a project's tactic, with ballots of at least so many ticks.

    If `small`, it goes on to look for fewer voters. Otherwise it stops at the first tactic.
    """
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
    return replace(best, in_every_pool=view.counts_people)


def _honest(pool: Scored, clock: Clock) -> Mask:
    """Return what the pool funds with no tactic, from a proven count.

    If the city's count was not proven, the pool is counted again, and may fund another set.
    """
    return pool.funded if pool.answer.proven else proven(pool.rule.solve, pool.task, clock)


@dataclass(frozen=True, eq=False)
class PlayedTactic:
    """What a pool funds without and with a tactic, and who pays, going by the honest ballots."""

    before: Mask
    after: Mask
    difference: Difference
    own_worse: int  # how many of those who took part get less


def play_tactic(
    election: Election,
    outcome: Scored,
    project: int,
    tried: TacticAttempt,
    voters: int,
    clock: Clock,
) -> PlayedTactic:
    """Count the pool with so many voters taking part in the tactic that was tried."""
    assert tried.order is not None
    backers = Backers(election, outcome, project, tried.padding)
    move, view = backers.first(tried.order, voters), backers.view
    if not (task := backers.task_after(move)).possible:
        raise ElectionError("A required project would miss the minimum score. Try fewer voters.")
    sets = _honest(view.outcome, clock), proven(outcome.rule.solve, task, clock)
    before, after = (replace(view.outcome, answer=Answer(funded)) for funded in sets)
    worse = backers.utilities(after.funded) < backers.utilities(before.funded)
    return PlayedTactic(*sets, Difference.of(view.election, before, after), int(move[worse].sum()))


@dataclass(frozen=True)
class Safeguard:
    """One change to the rules. With no field set, it is the rules as they are."""

    price: Fraction | None = None
    min_score: int = 0
    ticks: int = 1


@dataclass(frozen=True, eq=False)
class SafeguardResult:
    """The tactics found under one safeguard."""

    safeguard: Safeguard
    attempt: TacticAttempt | None = None  # for the chosen project; None if it was not counted
    losers: int = 0
    with_tactic: int = 0
    all_tried: bool = False
    with_nothing: int = 0  # if all vote as they did


def takes_a_price(outcome: Scored) -> bool:
    """Whether a price can be tried as a safeguard. In a city it binds all pools, so it cannot."""
    return outcome.rule.for_worst_off and not outcome.task.is_city


def suggested_minimum(pool: Election) -> int:
    """Suggest a minimum score: a quarter of the highest, and above any that is already set."""
    return max(int(max(pool.counted_scores, default=0)) // 4, int(pool.conditions.min_score) + 1)


def _counted_under(
    election: Election, outcome: Scored, project: int, guard: Safeguard, clock: Clock
) -> Scored:
    """Return the outcome with a safeguard in force, counting only the project's pool again."""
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


def try_safeguards(
    election: Election, outcome: Scored, project: int, guards: list[Safeguard], clock: Clock
) -> list[SafeguardResult]:
    """Return what is found under each safeguard, reporting the rows so far after each."""
    rows: list[SafeguardResult] = []
    for done, guard in enumerate(guards):
        brief, row = clock.within(clock.left / (len(guards) - done)), SafeguardResult(guard)
        with suppress(OutOfTime, ElectionError):
            safe = _counted_under(election, outcome, project, guard, brief)
            view = PoolView.of_project(election, safe, project)
            own = attempt(election, safe, project, guard.ticks, True, brief.within(brief.left / 2))
            endings = [
                attempt(election, safe, view.pool.in_city(loser), guard.ticks, False, brief).ending
                for loser in losers(view.outcome)
            ]
            found = endings.count(TacticEnding.FOUND)
            whole = TacticEnding.OUT_OF_TIME not in endings
            row = SafeguardResult(guard, own, len(endings), found, whole, view.outcome.with_nothing)
        rows.append(row)
        clock.report(rows.copy())
    return rows
