"""Ties that decided something: another set had the same claim, and lost by a tie-break alone.

A tie that a draw has settled is not looked for, so the winners of draws stay first in every order.
"""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from mpb_dash.analysis.outcome.city_price import CityPrice
from mpb_dash.analysis.outcome.pool_view import PoolView
from mpb_dash.analysis.outcome.scored import Scored
from mpb_dash.clock import Clock, OutOfTime
from mpb_dash.election import Election
from mpb_dash.election.profile import Mask
from mpb_dash.rules.leximin.solver import leximin
from mpb_dash.rules.record import Record, Tied
from mpb_dash.rules.task import Answer, proven

# With no more candidates, a city counted together is searched whole for a tie between pools.
FEW_CANDIDATES = 30


def if_listed_first(outcome: Scored, projects: Sequence[int], clock: Clock) -> Mask:
    """Return what the rule funds if these projects win every tie. May raise OutOfTime."""
    order = list(dict.fromkeys([*projects, *range(outcome.profile.project_count)]))
    return proven(outcome.rule.solve, outcome.task.listed_as(order), clock)[np.argsort(order)]


def record_of(outcome: Scored, clock: Clock) -> Record:
    """Repeat a step-by-step count, and return its record of reasons. May raise OutOfTime."""
    record: Record = defaultdict(list)
    proven(outcome.rule.solve, replace(outcome.task, record=record), clock)
    return record


def deciding_tie(election: Election, outcome: Scored, clock: Clock) -> Mask | None:
    """Return what would be funded had a tie gone the other way, or None if no tie mattered.

    May raise OutOfTime.
    """
    task = outcome.task
    few = task.candidates.sum() <= FEW_CANDIDATES
    if outcome.counts_pools_together and few and not election.draw_winners:
        return _tie_in_one_count(replace(outcome, task=replace(task, pools=())), [], clock)
    return tie_in_pools(election, outcome, range(len(election.pools)), clock)


def drawn(election: Election) -> list[int]:
    """Return the positions of the projects that won a draw."""
    return list(map(election.position, election.draw_winners))


def contenders(election: Election, outcome: Scored, other: Mask) -> list[int]:
    """Return who may have won a draw: the projects that a tie decided, and those level with them.

    `other` shows only one other way for the tie to go, and more projects may be part of it.
    """
    decided = np.flatnonzero(other != outcome.funded).tolist()
    scores = election.counted_scores if outcome.by_town_rules else outcome.profile.votes.tolist()
    marks = {(election.pool_of(project), scores[project]) for project in decided}
    undecided = np.flatnonzero(outcome.task.undecided).tolist()
    level = [p for p in undecided if (election.pool_of(p), scores[p]) in marks]
    return [p for p in dict.fromkeys([*decided, *level]) if p not in drawn(election)]


def _tie_in_one_count(outcome: Scored, won: list[int], clock: Clock) -> Mask | None:
    """Like `deciding_tie`, for one count of one task. `won` holds the draws' winners."""
    task, rule = outcome.task, outcome.rule
    if not rule.optima:
        return tie_in_list(outcome, record_of(outcome, clock), clock, won)
    if rule.for_worst_off:
        return tie_in_list(outcome, defaultdict(list), clock, won)
    # Utilitarian does not break ties by the list, so look for another set with the same total.
    losers = np.flatnonzero(task.candidates & ~outcome.funded).tolist()
    others = (proven(rule.solve, task.requiring(project), clock) for project in losers)
    total = task.profile.total
    return next((other for other in others if total(other) == total(outcome.funded)), None)


def tie_in_pools(
    election: Election, outcome: Scored, numbers: Sequence[int], clock: Clock
) -> Mask | None:
    """Like `deciding_tie`, for the first of these pools with one. The others stay as they are."""
    price = CityPrice.of(outcome, clock)
    for number in numbers:
        view = PoolView.of(election, outcome, number)
        won = drawn(view.election)
        if view.counts_people:
            other = _as_good(view.outcome, price.floor_in(view.outcome) if price else 0, won, clock)
        else:
            other = _tie_in_one_count(view.outcome, won, clock)
        if other is not None:
            return view.whole_with(Answer(other)).funded
    return None


def _as_good(outcome: Scored, floor: int, won: list[int], clock: Clock) -> Mask | None:
    """Return another set that serves the voters exactly as well, or None."""
    if not outcome.profile.ballot_count:
        return None
    losers_first = np.argsort(outcome.funded, kind="stable").tolist()
    order = list(dict.fromkeys([*won, *losers_first]))
    task = replace(outcome.task.listed_as(order), floor=floor)
    answer = leximin(task, clock.silent(), [outcome.funded[order]])
    if not answer.proven:
        raise OutOfTime
    other = replace(outcome, answer=Answer(answer.funded[np.argsort(order)]))
    tied = (other.funded != outcome.funded).any() and not other.levels.compare(outcome.levels)
    return other.funded if tied else None


def tie_in_list(
    outcome: Scored, record: Record, clock: Clock, won: Sequence[int] = ()
) -> Mask | None:
    """Return another outcome that a different order of the list would give, or None.

    Listing all the losers first reveals any tie, except where a tie can stop the count. So each
    loser that the record shows as tied is also tried first by itself. Those that `won` a draw stay
    ahead.
    """
    losers = np.flatnonzero(outcome.task.undecided & ~outcome.funded).tolist()
    tried = [[project] for project in losers if Tied() in record[project]]
    others = (
        if_listed_first(outcome, [*won, *first], clock) for first in [*tried, losers] if first
    )
    return next((other for other in others if (other != outcome.funded).any()), None)
