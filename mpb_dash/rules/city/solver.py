"""The search of a whole city: its subproblems side by side, and their answers put together."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

from mpb_dash.clock import MILLISECOND, SECOND, Clock
from mpb_dash.election.profile import Mask
from mpb_dash.rules.city.subproblem_search import SubproblemSearch
from mpb_dash.rules.search.steps import Activity, take_turns
from mpb_dash.rules.search.subproblems import pool_numbers, split
from mpb_dash.rules.task import Answer, Task

# Small cities are proven within this head start, and are then never counted pool by pool.
TICKS_BEFORE_POOL_BY_POOL = 50 * MILLISECOND
# A pool that cannot be proven would keep that count going for ever, so it is not awaited longer.
TICKS_TO_AWAIT_POOL_BY_POOL = 3 * SECOND


class CitySolver:
    """Searches a city's subproblems in turns, and offers them the count pool by pool.

    Under a floor on total utility, the first of `starts` must be a set that reaches it.
    """

    def __init__(self, task: Task, clock: Clock, starts: Sequence[Mask] = ()) -> None:
        self.task, self.clock, profile = task, clock, task.profile
        self._certain, parts = split(task, pool_numbers(task))
        self._searches = [
            SubproblemSearch(part, clock, [start[part.projects] for start in starts])
            for part in parts
        ]
        undecided = profile.mask(project for part in parts for project in part.projects)
        settled = profile.per_ballot(undecided * 1) == 0
        # The utilities and weights of the ballots that no subproblem can change.
        self._settled = profile.utilities(self._certain)[settled], profile.weights[settled]
        self._awaits_pool_by_pool = True

    def steps(self, pool_by_pool: Iterator[Answer] | None) -> Iterator[Answer]:
        """Yield the answer after each step.

        `pool_by_pool` holds the steps of that count, whose sets this one must be no worse than.
        Without it, only local search runs, which finds good sets soonest and proves nothing.
        """
        yield self.answer()
        activities = [one.local_search for one in self._searches if not one.is_small]
        for activity in activities:
            next(activity.steps)
        yield self.answer()
        if pool_by_pool is not None:
            activities += [activity for one in self._searches for activity in one.exact_searches]
            activities.append(Activity(self._offer(pool_by_pool), used=TICKS_BEFORE_POOL_BY_POOL))
        for _ in take_turns(activities, self.clock):
            yield self.answer()

    def _offer(self, pool_by_pool: Iterator[Answer]) -> Iterator[float]:
        """Offer each pool-by-pool set to the searches, and yield this activity's weight.

        The weight is low while our answer waits for that count, which gives it many turns.
        """
        ticks, before, offered = 0, self.clock.ticks, None
        for answer in pool_by_pool:
            ticks += self.clock.ticks - before
            if answer.funded.tobytes() != offered and self.task.allows(answer.funded):
                offered = answer.funded.tobytes()
                for search in self._searches:
                    search.incumbent.offer(answer.funded[search.part.projects])
            self._awaits_pool_by_pool = not answer.proven and ticks < TICKS_TO_AWAIT_POOL_BY_POOL
            yield 0.3 if self._awaits_pool_by_pool else 5
            before = self.clock.ticks

    def answer(self) -> Answer:
        funded, (have, weights) = self._certain.copy(), self._settled
        for search in self._searches:
            funded[search.part.projects] = search.incumbent.funded
        known = [search.known for search in self._searches]
        most = int(have.min(initial=self.task.profile.highest_utility))
        value = min([most, *(search.incumbent.value for search in self._searches)])
        bound = min([most, *(one.bound for one in known)])
        fewest = int(weights[have == value].sum())
        fewest += sum(one.fewest for one in known if one.value == value)
        proven = all(one.proven for one in known)
        early = self._awaits_pool_by_pool or not all(one.is_stable for one in self._searches)
        fewest = max(fewest, int(bound == value))
        return Answer(funded, proven, bound, fewest, provisional=early and not proven)
