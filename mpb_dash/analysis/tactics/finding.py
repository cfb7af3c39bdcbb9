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
from mpb_dash.formats.town_rules import may_cast
from mpb_dash.rules.task import Task

# The share of the time limit spent searching. The rest is kept for recounting the changed election,
# which takes longer in a city.
SHARE_FOR_SEARCH, SHARE_IN_A_CITY = 0.8, 0.4


@dataclass(frozen=True)
class Tactic:
    """A number of a project's `voters` who get it funded by ticking nothing else.

    `election` has their ballots changed. The search is a heuristic, so fewer voters might do.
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
    """The result of looking for a tactic for each of an outcome's losers. More may exist."""

    losers: int
    forbidden: int = 0  # the file allows no ballot of that project alone, so it was not tried
    tried: int = 0  # losers whose search ended, and the forbidden ones
    with_tactic: int = 0
    smallest: Smallest | None = None
    finished: bool = False  # no search, for a tactic or for a smaller one, was cut short

    @property
    def all_tried(self) -> bool:
        return self.tried == self.losers


def is_forbidden(election: Election, outcome: Scored, project: int) -> bool:
    """Whether the limits in its pool's file rule out a ballot of this project alone."""
    view = PoolView.of_project(election, outcome, project)
    return not may_cast(view.election, [view.pool.local(project)])


def could_win(backers: Backers) -> bool:
    """Whether anybody has something to untick, and the project could be funded at all."""
    return backers.count > 0 and backers.task.requiring(backers.project).possible


def task_like(before: Election, old: Task, after: Election, conditions: Conditions) -> Task:
    """Return a task with the settings of `old`, for an election with other ballots or conditions.

    Raises ElectionError if a required project now misses the minimum score.
    """
    never = before.ids(old.ruled_out & ~before.under_minimum(old.conditions))
    task = Task.for_election(after, before.ids(old.required), never, conditions)
    return replace(task.at_price(old.price), separately=old.separately)


def count_after(backers: Backers, move: Ints, clock: Clock) -> tuple[Election, Scored]:
    """Return the whole election after a move, and its outcome from a fresh count."""
    outcome, after = backers.outcome, backers.election_after(move)
    task = task_like(backers.whole, outcome.task, after, outcome.task.conditions)
    return after, Scored(outcome.origin, task, outcome.rule.solve(task, clock.silent()))


def replayed(backers: Backers, plan: TacticPlan, clock: Clock) -> Tactic | None:
    """Check a plan by counting the whole election again, and return its tactic if it works.

    Raises OutOfTime if that count is not proven.
    """
    try:
        after, outcome = count_after(backers, backers.first(plan.order, plan.voters), clock)
    except ElectionError:
        return None
    if not outcome.answer.proven:
        raise OutOfTime
    won = outcome.funded[backers.view.pool.in_city(backers.project)]
    return Tactic(plan.voters, after) if won else None


def best_plan(backers: Backers, clock: Clock) -> tuple[TacticPlan, Tactic] | None:
    """Return the smallest plan found that a full recount confirms, with its tactic, or None.

    Raises OutOfTime if time ran out before any was found.
    """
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
    """Replay a plan, adding voters until it works. Return None if even all of them fail.

    The search takes a city's other pools as fixed. They may change in a full count, and the tactic
    can then need more voters.
    """
    extra = 1
    while not (tactic := replayed(backers, plan, clock)):
        if plan.voters == backers.count:
            return None
        plan, extra = TacticPlan(plan.order, min(plan.voters + extra, backers.count)), 4 * extra
    return plan, tactic


def tactic_for(election: Election, outcome: Scored, project: int, clock: Clock) -> Tactic | None:
    """Return a tactic for one project, or None if none was found or the file forbids it.

    May raise OutOfTime.
    """
    if outcome.funded[project]:
        if not outcome.answer.proven:
            raise OutOfTime
        return Tactic(0, election)
    if is_forbidden(election, outcome, project):
        return None
    found = best_plan(Backers(election, outcome, project), clock)
    return found and found[1]


def survey(election: Election, outcome: Scored, clock: Clock, pool: int | None = None) -> Survey:
    """Look for a tactic for every loser of a rule's outcome, and then for the smallest.

    It reports progress to the clock, and returns what it has when time runs out. With `pool`, only
    that pool's losers are tried. None is tried if the outcome is not proven, as its losers may not
    be losers.
    """
    lost = [p for p in losers(outcome) if pool in (None, election.pool_of(p))]
    allowed = [project for project in lost if not is_forbidden(election, outcome, project)]
    barred = len(lost) - len(allowed)
    found = Survey(len(lost), barred, barred)
    if not outcome.answer.proven:
        return found
    price, searches, cut_short = CityPrice.of(outcome, clock), list[TacticSearch](), False

    def time_for_one(waiting: int) -> Clock:
        """Allow one of the waiting searches three times its even share, as most end early."""
        return clock.within(clock.left * min(SHARE_FOR_SEARCH, 3 / waiting))

    def with_smaller(search: TacticSearch) -> Survey:
        """Return the survey so far, with this search's tactic if it is the new smallest."""
        backers, plan, least = search.backers, search.best, found.smallest
        if plan and (not least or plan.voters < least.voters):
            confirmed = _confirmed(backers, plan, clock)
            if confirmed and (not least or confirmed[0].voters < least.voters):
                project = backers.view.pool.in_city(backers.project)
                return replace(found, smallest=Smallest(project, confirmed[0].voters))
        return found

    def shrink(search: TacticSearch, brief: Clock) -> bool:
        """Look for a tactic smaller than the smallest so far. Return whether that ended in time."""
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
                    search.find(time_for_one(len(allowed) - done))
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
            cut_short |= not shrink(search, time_for_one(len(searches) - done))
            found = with_smaller(search)
            clock.report(found)
        found = replace(found, finished=found.all_tried and not cut_short)
    return found
