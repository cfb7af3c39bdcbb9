"""What it would have taken for a losing project to win: more voters, or a lower cost."""

from __future__ import annotations

import math
from bisect import bisect_left
from collections.abc import Callable
from dataclasses import dataclass, replace
from enum import Enum, auto

from mpb_dash.analysis.losers.best_sets import BestSets, KnownSet
from mpb_dash.analysis.outcome.breaches import least_score
from mpb_dash.analysis.outcome.pool_view import PoolView
from mpb_dash.analysis.outcome.scored import Scored
from mpb_dash.analysis.voters.spread import round_step
from mpb_dash.clock import Clock
from mpb_dash.election import Election
from mpb_dash.formats.town_rules import may_cast
from mpb_dash.rules.task import Task, proven

MOST_VOTERS_TRIED = 10**15
# Where more voters can hurt, a small election has every number tried up to this.
EVERY_NUMBER_UP_TO, FEW_BALLOTS = 64, 200
COSTS_TRIED_FIRST = 10
WITH, WITHOUT = 0, 1


class Unit(Enum):
    """What a margin is counted in."""

    VOTERS = auto()  # who choose this project alone
    VOTES = auto()  # as the file allows no such ballot
    POINTS = auto()  # of which one voter can give several


@dataclass(frozen=True)
class Margin:
    """How many more voters a loser needed, each giving it one vote or one point."""

    voters: int | None  # None if no number would do
    fewest: bool = True  # if not, a smaller number might do as well
    # If not, it rests on the best sets found. If it is not `fewest` either, it is only known to be
    # enough to beat the outcome on show.
    proven: bool = True
    unit: Unit = Unit.VOTERS


def unit_of(election: Election, outcome: Scored, project: int) -> Unit | None:
    """Return what a project's margin counts, or None if any margin would mislead.

    It would if it supposed a ballot that the file forbids, or mixed voters with points.
    """
    by_list = outcome.rule.goes_down_a_list(outcome.task)
    if not election.counts_approvals:
        if by_list and outcome.by_town_rules:
            return Unit.POINTS
        if election.counted_scores[project] < least_score(outcome):
            return None
    if may_cast(election, [project]):
        return Unit.VOTERS
    return Unit.VOTES if by_list else None


def margin_of(
    election: Election, outcome: Scored, project: int, clock: Clock, sets: BestSets | None = None
) -> Margin:
    """Return the fewest extra voters that would fund a project. May raise OutOfTime.

    `sets` holds what the searches for other losers found. A city whose pools are counted together
    is searched as a whole: `enough_in_pool` is the quicker, looser answer for that.
    """
    if outcome.task.is_city and not outcome.counts_pools_together:
        view = PoolView.of_project(election, outcome, project)
        return margin_of(view.election, view.outcome, view.pool.local(project), clock)
    found = _extra_voters(election, outcome, project, clock, sets or BestSets(outcome))
    return replace(found, unit=unit_of(election, outcome, project) or Unit.VOTERS)


def _extra_voters(
    election: Election, outcome: Scored, project: int, clock: Clock, sets: BestSets
) -> Margin:
    if outcome.funded[project]:
        return Margin(0, proven=outcome.answer.proven)
    rule, (task, fewest) = outcome.rule, _once_eligible(election, outcome, project)
    if not task.requiring(project).possible:
        return Margin(None)
    if rule.for_worst_off:
        return _for_maxmin(sets, task, project, fewest, clock)

    def wins(voters: int) -> bool:
        clock.check()
        return bool(proven(rule.solve, _with_backers(task, project, voters), clock)[project])

    if rule.goes_by_totals(task):  # more voters then never hurt
        return Margin(_least(wins, fewest, MOST_VOTERS_TRIED), proven=outcome.answer.proven)
    if task.profile.ballot_count <= FEW_BALLOTS:
        for voters in range(fewest, fewest + EVERY_NUMBER_UP_TO):
            if wins(voters):
                return Margin(voters)
    return Margin(_least(wins, fewest, 1000 * (fewest + task.profile.voter_count)), fewest=False)


def _once_eligible(election: Election, outcome: Scored, project: int) -> tuple[Task, int]:
    """Return the task as if a project met the minimum score, and the fewest voters to try."""
    task, one = outcome.task, election.projects[project]
    if not task.ruled_out[project] or one.withdrawn or one.id in task.conditions.ruled_out:
        return task, 1
    least = PoolView.of_project(election, outcome, project).outcome.task.conditions.min_score
    task = replace(task, ruled_out=task.ruled_out & ~task.profile.mask([project]))
    return task, math.ceil(least - election.counted_scores[project])  # each gives it a point


def enough_in_pool(
    city: Scored, view: PoolView, project: int, clock: Clock, sets: BestSets
) -> Margin | None:
    """Return a number of extra voters that is enough for a project in a city counted together.

    With them, a change in the project's own pool beats the outcome. New voters do nothing for the
    sets without the project, so if the outcome is the best of those, the project then wins. Changes
    in other pools might let fewer do.
    """
    task, fewest = _once_eligible(view.election, view.outcome, project)
    if not (task := task.requiring(project)).possible:
        return None if city.task.spans_pools else Margin(None)
    if not next(sets.known(task, 0), None):
        sets.short_search(task, 0, clock)
    cost = int(task.profile.costs[project])
    floor = _rising_floor(city, sets, task, project, clock)

    def wins(voters: int) -> bool:
        if not (holding := next(sets.known(task, floor(voters)), None)):
            return False
        return holding.with_voters(voters, cost).beats(sets.own.with_voters(voters, 0))

    voters = _least(wins, fewest, MOST_VOTERS_TRIED)
    return Margin(voters, fewest=False, proven=city.answer.proven) if voters else None


def _rising_floor(
    city: Scored, sets: BestSets, task: Task, project: int, clock: Clock
) -> Callable[[int], int]:
    """Return the floor on the present voters' total utility, as a function of the new voters.

    New voters raise the highest total, and with it what the price requires.
    """
    if not sets.price or (price := task.price) is None:
        return lambda voters: 0
    cost, highest = int(task.profile.costs[project]), sets.price.highest.bound
    nearest, elsewhere = sets.highest(task, clock).bound, sets.price.total - sets.own.total
    assert highest is not None and nearest is not None
    # No set that holds the project has a higher total than this.
    holding = highest + int(task.profile.values[project])
    if not city.task.spans_pools:
        pool_at_its_highest = task.profile.total(sets.highest(sets.outcome.task, clock).funded)
        holding = highest - pool_at_its_highest + nearest

    def floor(voters: int) -> int:
        needed = math.ceil((1 - price) * max(highest, holding + voters * cost))
        return needed - voters * cost - elsewhere

    return floor


def _with_backers(task: Task, project: int, voters: int) -> Task:
    """Return the task with more voters, who each give this project alone a vote or a point."""
    town = task.town
    if town.scores:
        scores = list(town.scores)
        scores[project] += voters
        town = replace(town, scores=tuple(scores))
    return replace(task, profile=task.profile.with_backers(project, voters), town=town)


def _for_maxmin(sets: BestSets, task: Task, project: int, fewest: int, clock: Clock) -> Margin:
    """Return maxmin's margin, by comparing the best sets with and without the project.

    New voters get the same from every set with the project, and nothing from any without. So they
    change the best set on either side only by moving a price's floor, and always in the project's
    favour. The known sets give a guess, and exact searches check it and the number before it.
    """
    cost, sides = int(task.profile.costs[project]), (task.requiring(project), task.without(project))
    highest = [] if task.price is None else [sets.highest(side, clock) for side in sides]
    totals = [task.profile.total(answer.funded) for answer in highest]
    answers = [sets.outcome.answer, *highest]

    def floors(voters: int) -> tuple[int, int]:
        """Return what the price requires of the present voters' total, with and without it."""
        if task.price is None:
            return 0, 0
        floor = math.ceil((1 - task.price) * max(totals[WITH] + voters * cost, totals[WITHOUT]))
        return max(floor - voters * cost, 0), floor

    def known(side: int, voters: int) -> KnownSet | None:
        return next(sets.known(sides[side], floors(voters)[side]), None)

    def wins(voters: int) -> bool:
        holding, without = known(WITH, voters), known(WITHOUT, voters)
        if not (holding and without):
            return bool(holding)
        return holding.with_voters(voters, cost).beats(without.with_voters(voters, 0))

    def search(side: int, voters: int) -> None:
        floor = floors(voters)[side]
        if not floor or known(side, voters):
            answers.append(sets.leximin(sides[side], floor, clock))

    def wins_after_short_search(voters: int) -> bool:
        for side in (WITH, WITHOUT):
            if known(side, voters) and wins(voters) == (side == WITHOUT):
                sets.short_search(sides[side], floors(voters)[side], clock)
        return wins(voters)

    search(WITH, 0)  # usually known already, from the project's reason
    if task.price and (guess := _least(wins, fewest, MOST_VOTERS_TRIED)):
        # Only the sets that this finds are used. A better guess needs fewer exact searches.
        bisect_left(range(fewest, guess), True, key=wins_after_short_search)
    while guess := _least(wins, fewest, MOST_VOTERS_TRIED):
        clock.check()
        # A loss needs the best set with the project, and a win the best set without it.
        if guess > fewest:
            search(WITH, guess - 1)
        if guess == fewest or not wins(guess - 1):
            search(WITHOUT, guess)
        if _least(wins, fewest, MOST_VOTERS_TRIED) == guess:
            break
    return Margin(guess, proven=all(answer.proven for answer in answers))


def _least(wins: Callable[[int], bool], low: int, most: int) -> int | None:
    """Return the least number that `wins`, by exponential search, or None if `most` does not."""
    high = low
    while not wins(high):
        if high >= most:
            return None
        low, high = high + 1, min(2 * high, most)
    return low + bisect_left(range(low, high), True, key=wins)


def winning_cost(outcome: Scored, project: int, clock: Clock) -> int | None:
    """Return the highest cost found at which a loser wins. A lower one need not win too.

    It tries evenly spaced costs from the top down, and bisects above the first that wins.
    """
    task, rule = outcome.task, outcome.rule
    cost = int(task.profile.costs[project])
    if task.ruled_out[project] or not task.profile.votes[project] or cost < 2:
        return None
    top = min(cost - 1, task.profile.budget)
    step = 1 if rule.light else round_step(max(top, 1), 100)

    def wins(steps: int) -> bool:
        clock.check()
        return bool(proven(rule.solve, task.with_cost(project, steps * step), clock)[project])

    last = top // step
    tried = {1, *(last * part // COSTS_TRIED_FIRST for part in range(1, COSTS_TRIED_FIRST + 1))}
    loses = last + 1
    for steps in sorted((steps for steps in tried if 0 < steps <= last), reverse=True):
        if wins(steps):
            while steps + 1 < loses:
                middle = (steps + loses) // 2
                steps, loses = (middle, loses) if wins(middle) else (steps, middle)
            return steps * step
        loses = steps
    return None
