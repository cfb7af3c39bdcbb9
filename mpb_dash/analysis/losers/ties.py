"""Ties that decided something: another set had the same claim, and lost by a tie-break alone."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from mpb_dash.analysis.outcome.home_pool import CityPrice, counts_pools_together
from mpb_dash.analysis.outcome.scored import Scored
from mpb_dash.clock import Clock, OutOfTime
from mpb_dash.election.profile import Mask
from mpb_dash.rules.leximin.solver import Solver
from mpb_dash.rules.record import Record, Tied
from mpb_dash.rules.task import Answer, proven

# With no more candidates, a city counted together is searched whole for a tie between pools.
FEW_CANDIDATES = 30


def if_listed_first(outcome: Scored, projects: Sequence[int], clock: Clock) -> Mask:
    """What the rule funds if these projects win every tie. May raise OutOfTime."""
    order = list(dict.fromkeys([*projects, *range(outcome.profile.project_count)]))
    return proven(outcome.rule.solve, outcome.task.listed_as(order), clock)[np.argsort(order)]


def record_of(outcome: Scored, clock: Clock) -> Record:
    """A step-by-step count again, this time with its reasons. May raise OutOfTime."""
    record: Record = defaultdict(list)
    proven(outcome.rule.solve, replace(outcome.task, record=record), clock)
    return record


def deciding_tie(outcome: Scored, clock: Clock) -> Mask | None:
    """What would be funded had a tie gone the other way, if any mattered. May raise OutOfTime."""
    task, rule = outcome.task, outcome.rule
    if counts_pools_together(outcome) and task.candidates.sum() <= FEW_CANDIDATES:
        return deciding_tie(replace(outcome, task=replace(task, pools=())), clock)
    if task.pools:
        return tie_in_pools(outcome, range(len(task.pools)), clock)
    if not rule.optima:
        return tie_in_list(outcome, record_of(outcome, clock), clock)
    if rule.for_worst_off:
        return tie_in_list(outcome, defaultdict(list), clock)
    # The ties of the highest total do not go by the list.
    losers = np.flatnonzero(task.candidates & ~outcome.funded).tolist()
    others = (proven(rule.solve, task.requiring(project), clock) for project in losers)
    total = task.profile.total
    return next((other for other in others if total(other) == total(outcome.funded)), None)


def tie_in_pools(outcome: Scored, numbers: Sequence[int], clock: Clock) -> Mask | None:
    """The first that is found, with the other pools as they are."""
    task, together = outcome.task, counts_pools_together(outcome)
    price = CityPrice.of(outcome, clock)
    for number in numbers:
        pool, others = task.pools[number], outcome.funded.copy()
        if not together:  # later pools had not been counted
            others[pool.span.stop :] = task.required[pool.span.stop :]
        own = Scored(outcome.id, task.in_pool(number, others), Answer(outcome.funded[pool.span]))
        if together and outcome.rule.for_worst_off:
            seen = task.profile.seen_from(pool.span, outcome.funded, own.profile.budget)
            own = replace(own, task=replace(own.task, profile=seen))
            other = _as_good(own, price.floor_in(own) if price else 0, clock)
        else:
            other = deciding_tie(own, clock)
        if other is not None:
            funded = outcome.funded.copy()
            funded[pool.span] = other
            return funded
    return None


def _as_good(outcome: Scored, floor: int, clock: Clock) -> Mask | None:
    """Another set that serves the voters exactly as well."""
    if not outcome.profile.ballot_count:
        return None
    order = np.argsort(outcome.funded, kind="stable").tolist()  # the losers first
    task = replace(outcome.task.listed_as(order), floor=floor)
    answer = Solver(task, clock.within(clock.left), [outcome.funded[order]]).finish()
    if not answer.proven:
        raise OutOfTime
    other = replace(outcome, answer=Answer(answer.funded[np.argsort(order)]))
    tied = (other.funded != outcome.funded).any() and not other.levels.compare(outcome.levels)
    return other.funded if tied else None


def tie_in_list(outcome: Scored, record: Record, clock: Clock) -> Mask | None:
    """Listing all the losers first shows any tie, but for those at which a count may stop."""
    losers = np.flatnonzero(outcome.task.undecided & ~outcome.funded).tolist()
    tried = [[project] for project in losers if Tied() in record[project]]
    others = (if_listed_first(outcome, first, clock) for first in [*tried, losers] if first)
    return next((other for other in others if (other != outcome.funded).any()), None)
