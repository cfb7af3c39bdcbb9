"""Tactics: some of a losing project's own voters untick everything else, so that it is funded."""

from __future__ import annotations

from contextlib import suppress
from dataclasses import dataclass, replace

from mpb_dash.analysis.losers.explanations import losers
from mpb_dash.analysis.outcome.city_price import CityPrice
from mpb_dash.analysis.outcome.pool_view import PoolView
from mpb_dash.analysis.outcome.scored import Scored
from mpb_dash.analysis.tactics.backers import Backers
from mpb_dash.analysis.tactics.search import TacticPlan, TacticSearch, search_for
from mpb_dash.clock import Clock, OutOfTime
from mpb_dash.election import Election
from mpb_dash.election.conditions import Conditions
from mpb_dash.election.profile import Ints
from mpb_dash.errors import ElectionError
from mpb_dash.formats.town_rules import may_stand_alone
from mpb_dash.rules.task import Task

# Of the time. The rest is for the replay, which in a city counts every pool.
SHARE_FOR_SEARCH, SHARE_IN_A_CITY = 0.8, 0.4


@dataclass(frozen=True)
class Tactic:
    """So many `voters` of a project tick nothing else, and in this `election` it is then funded.

    It is one that was found. Fewer voters might do.
    """

    voters: int
    election: Election


@dataclass(frozen=True)
class Smallest:
    """The loser that needed the fewest of its voters, of those for which a tactic was found."""

    project: int
    voters: int


@dataclass(frozen=True)
class Survey:
    """Tactics over all of an outcome's losers. Every figure is of what was found."""

    losers: int
    forbidden: int = 0  # the file allows no ballot of that project alone, so it was not tried
    tried: int = 0  # those settled one way or the other, the forbidden among them
    with_tactic: int = 0
    smallest: Smallest | None = None
    finished: bool = False  # no search, for a tactic or for a smaller one, was cut short

    @property
    def all_tried(self) -> bool:
        return self.tried == self.losers


def is_forbidden(election: Election, outcome: Scored, project: int) -> bool:
    """Whether the limits in its pool's file rule out a ballot of this project alone."""
    view = PoolView.of_project(election, outcome, project)
    return not may_stand_alone(view.election, view.pool.local(project))


def could_win(backers: Backers) -> bool:
    """Whether anybody has something to untick, and the project could be funded at all."""
    return backers.count > 0 and backers.task.requiring(backers.project).possible


def task_like(before: Election, old: Task, after: Election, conditions: Conditions) -> Task:
    """For new ballots or a new minimum score. Raises if a required project now misses that."""
    never = before.ids(old.ruled_out & ~before.under_minimum(old.conditions))
    task = Task.for_election(after, before.ids(old.required), never, conditions)
    return replace(task.at_price(old.price), separately=old.separately)


def recount(backers: Backers, move: Ints, clock: Clock) -> tuple[Election, Scored]:
    """The whole election after a move, counted afresh."""
    outcome, after = backers.outcome, backers.election_after(move)
    task = task_like(backers.whole, outcome.task, after, outcome.task.conditions)
    return after, Scored(outcome.origin, task, outcome.rule.solve(task, clock.within(clock.left)))


def replayed(backers: Backers, plan: TacticPlan, clock: Clock) -> Tactic | None:
    """None if it does not work after all. Raises OutOfTime if the count is not proven."""
    try:
        after, outcome = recount(backers, backers.first(plan.order, plan.voters), clock)
    except ElectionError:
        return None
    if not outcome.answer.proven:
        raise OutOfTime
    won = outcome.funded[backers.view.pool.in_city(backers.project)]
    return Tactic(plan.voters, after) if won else None


def best_plan(backers: Backers, clock: Clock) -> tuple[TacticPlan, Tactic] | None:
    """The smallest found that replays. Raises OutOfTime if time ran out before there was any."""
    if not could_win(backers):
        return None
    share = SHARE_IN_A_CITY if backers.view.rest_fixed else SHARE_FOR_SEARCH
    brief = clock.within(clock.left * share)
    search = search_for(backers, CityPrice.of(backers.outcome, brief))
    try:
        search.find(brief)
        if search.best:
            search.shrink(backers.count, brief)
    except OutOfTime:
        if not search.best:
            raise
    return _confirmed(backers, search.best, clock) if search.best else None


def _confirmed(
    backers: Backers, plan: TacticPlan, clock: Clock
) -> tuple[TacticPlan, Tactic] | None:
    """A city's other pools may answer the tactic, and it then takes more voters."""
    extra = 1
    while not (tactic := replayed(backers, plan, clock)):
        if plan.voters == backers.count:
            return None
        plan, extra = TacticPlan(plan.order, min(plan.voters + extra, backers.count)), 4 * extra
    return plan, tactic


def tactic_for(election: Election, outcome: Scored, project: int, clock: Clock) -> Tactic | None:
    """None if none was found, or the file forbids such a ballot. May raise OutOfTime."""
    if outcome.funded[project]:
        if not outcome.answer.proven:
            raise OutOfTime
        return Tactic(0, election)
    if is_forbidden(election, outcome, project):
        return None
    found = best_plan(Backers(election, outcome, project), clock)
    return found and found[1]


def survey(election: Election, outcome: Scored, clock: Clock, pool: int | None = None) -> Survey:
    """For an outcome that is `by_rule`. It reports as it goes, and never raises OutOfTime.

    Nothing is tried against an outcome that is not proven, as its losers may not be losers.
    With `pool`, only that pool's losers are tried.
    """
    lost = [p for p in losers(outcome) if pool in (None, election.pool_of(p))]
    allowed = [project for project in lost if not is_forbidden(election, outcome, project)]
    barred = len(lost) - len(allowed)
    found = Survey(len(lost), barred, barred)
    if not outcome.answer.proven:
        return found
    price, searches, cut_short = CityPrice.of(outcome, clock), list[TacticSearch](), False

    def turn(waiting: int) -> Clock:
        return clock.within(clock.left * min(SHARE_FOR_SEARCH, 3 / waiting))

    def with_smaller(search: TacticSearch) -> Survey:
        backers, plan, least = search.backers, search.best, found.smallest
        if plan and (not least or plan.voters < least.voters):
            confirmed = _confirmed(backers, plan, clock)
            if confirmed and (not least or confirmed[0].voters < least.voters):
                project = backers.view.pool.in_city(backers.project)
                return replace(found, smallest=Smallest(project, confirmed[0].voters))
        return found

    def shrink(search: TacticSearch, brief: Clock) -> bool:
        """Only below the smallest so far, which most losers fail at once."""
        with suppress(OutOfTime):
            search.shrink(
                found.smallest.voters - 1 if found.smallest else search.backers.count, brief
            )
            return True
        return False

    with suppress(OutOfTime):
        for done, project in enumerate(allowed):
            clock.check()
            backers = Backers(election, outcome, project)
            search = search_for(backers, price)
            try:
                if could_win(backers):
                    search.find(turn(len(allowed) - done))
                works = search.best is not None
                if search.best and outcome.counts_pools_together:
                    works = _confirmed(backers, search.best, clock) is not None
            except OutOfTime:
                continue
            found = replace(found, tried=found.tried + 1, with_tactic=found.with_tactic + works)
            if works:
                searches.append(search)
                if not found.smallest:  # so that there is a figure early, whatever time is left
                    shrink(search, clock.within(clock.left / 4))
                    found = with_smaller(search)
            clock.report(found)
        for done, search in enumerate(searches):
            cut_short |= not shrink(search, turn(len(searches) - done))
            found = with_smaller(search)
            clock.report(found)
        found = replace(found, finished=found.all_tried and not cut_short)
    return found
