"""Searching for few voters who can get their losing project funded.

Each heuristic sorts the project's voters, and looks for the shortest prefix of that order with
which the project wins.
"""

from __future__ import annotations

from bisect import bisect_left
from collections.abc import Iterator
from dataclasses import dataclass, replace

import numpy as np

from mpb_dash.analysis.outcome.city_price import CityPrice
from mpb_dash.analysis.tactics.backers import Backers
from mpb_dash.clock import Clock, OutOfTime
from mpb_dash.election.profile import Floats, Ints, Mask
from mpb_dash.rules.leximin.solver import leximin
from mpb_dash.rules.maxmin import price_floor
from mpb_dash.rules.task import Task, proven
from mpb_dash.rules.utilitarian import utilitarian

# Adding voters can turn a win into a loss, so a quick rule is tried at several lengths of an order.
LENGTHS_TRIED = 6
# How many winners get an order that puts their voters first.
WINNERS_TARGETED, WINNERS_IF_SLOW = 24, 4
# For maxmin: forecasts in a row that may fail, and the lengths of an order that each looks at.
WRONG_FORECASTS, LENGTHS_FORECAST = 12, 400
STEPS_OF_A_COVER = 24  # about how many batches of voters the greedy cover takes
RIVALS_WEIGHED = 3  # how many of the most promising sets or orders are followed up


@dataclass(frozen=True, eq=False)
class TacticPlan:
    """An order of the kinds of backer, in which the first so many `voters` win a proven count."""

    order: Ints
    voters: int


class TacticSearch:
    """A search that works for any rule, by bisecting along each of several orders.

    `best` holds the smallest plan so far, and is still valid after OutOfTime.
    """

    def __init__(self, backers: Backers) -> None:
        self.backers, self.rule, self.task = backers, backers.outcome.rule, backers.task
        self.best: TacticPlan | None = None
        self._quick = self.rule.goes_down_a_list(self.task)
        self._funded = backers.view.outcome.funded
        self._counted: dict[bytes, bool] = {}

    def find(self, clock: Clock) -> None:
        """Search until there is a tactic of any size. May raise OutOfTime."""
        if not self._wins(next(self.orders()), self.backers.count, clock):
            self.shrink(self.backers.count, clock)

    def shrink(self, most: int, clock: Clock) -> None:
        """Look for a smaller tactic, of at most `most` voters. May raise OutOfTime."""
        for order in self.orders():
            self._bisect(order, most, LENGTHS_TRIED if self._quick else 1, clock)

    def orders(self) -> Iterator[Ints]:
        """Yield orders to try: best off first, longest ballot first, a winner's voters first."""
        backers, profile, funded = self.backers, self.task.profile, self._funded
        gets = backers.utilities(funded)
        yield _highest_first(gets)
        yield _highest_first(backers.per_kind(np.ones_like(profile.costs)), gets)
        winners = np.flatnonzero(funded & ~self.task.required)
        targets = WINNERS_TARGETED if self._quick or self.rule.optima else WINNERS_IF_SLOW
        winners = winners[np.argsort(profile.votes[winners], kind="stable")][:targets]
        for winner in winners.tolist():
            if (theirs := backers.per_kind(profile.mask([winner]) * 1)).any():
                yield _highest_first(theirs, gets)
        if self._quick:  # the winners that are least far ahead matter most
            for size in range(2, len(winners) + 1):
                yield _highest_first(backers.per_kind(profile.mask(winners[:size]) * 1), gets)

    def _size_limit(self, most: int) -> int:
        """Return the most voters worth trying: up to `most`, and fewer than the best so far."""
        return min(most, self.best.voters - 1 if self.best else self.backers.count)

    def _bisect(self, order: Ints, most: int, lengths: int, clock: Clock) -> None:
        """Try an order at so many evenly spaced lengths, and bisect below any that wins."""
        most = self._size_limit(most)
        for high in (most * part // lengths for part in range(lengths, 0, -1)):
            if 0 < high <= self._size_limit(most) and self._wins(order, high, clock):
                bisect_left(range(1, high), True, key=lambda k: self._wins(order, k, clock))

    def _wins(self, order: Ints, voters: int, clock: Clock) -> bool:
        """Return whether the project wins with these voters, and update `best` if so."""
        clock.check()
        move = self.backers.first(order, voters)
        moved = np.flatnonzero(move)
        if (key := moved.tobytes() + move[moved].tobytes()) not in self._counted:
            task, project = self.backers.task_after(move), self.backers.project
            possible = task.possible and not task.ruled_out[project]
            self._counted[key] = possible and bool(self._count(task, clock)[project])
        if self._counted[key] and voters <= self._size_limit(voters):
            self.best = TacticPlan(order, voters)
        return self._counted[key]

    def _count(self, task: Task, clock: Clock) -> Mask:
        return proven(self.rule.solve, task, clock)


class MaxminSearch(TacticSearch):
    """A search for maxmin, where a count is too slow to bisect with.

    It works like constraint generation. The funded sets seen so far are scored under a move, by
    their voters with nothing, to forecast whether the project wins. A real count checks the
    forecast, and if it was wrong, adds the set that won to those seen.
    """

    def __init__(self, backers: Backers, price: CityPrice | None = None) -> None:
        super().__init__(backers)
        self._city_price = price
        self._sets: list[Mask] = []
        # For each set: its voters with nothing, and what one voter of each kind adds to them.
        self._nothing: list[int] = []
        self._more_nothing: list[Floats] = []
        self._totals: list[float] = []
        self._more_total: list[Floats] = []
        self._prepared = False
        self._remember(self._funded)

    def find(self, clock: Clock) -> None:
        everyone = self._wins(next(self.orders()), self.backers.count, clock)
        # If all its voters together fail, fewer can win only with a price, a minimum or padding.
        task = self.task
        can_hurt = task.price is not None or task.conditions.min_score or self.backers.padding
        if can_hurt and not everyone:
            self.shrink(self.backers.count, clock)

    def shrink(self, most: int, clock: Clock) -> None:
        if self._size_limit(most) < 1:
            return
        self._prepare(clock)
        simple = list(self.orders())
        while True:
            self._follow_forecasts(simple, most, clock)
            best = self.best
            # Forecasts ignore tie-breaks, thresholds and unseen sets, so count the near misses too.
            for order in self._near_misses(simple, most):
                self._wins(order, self._size_limit(most), clock)
                if self.best is not best:
                    self._follow_forecasts([order, *simple], most, clock)
                    if self._size_limit(most) and self._wins(order, self._size_limit(most), clock):
                        self._bisect(order, most, 1, clock)
                    break
            if self.best is best or not self._size_limit(most):
                return

    def _prepare(self, clock: Clock) -> None:
        """Find the best set that funds the project, so that forecasts have one to compare."""
        if not self._prepared:
            self._count(self.task.requiring(self.backers.project), clock, forced=True)
            self._prepared = True

    def _follow_forecasts(self, simple: list[Ints], most: int, clock: Clock) -> None:
        """Count the smallest move that is forecast to win, until none is or too many fail."""
        wrong = 0
        while wrong < WRONG_FORECASTS and self._size_limit(most):
            lengths = np.unique(
                np.linspace(1, self._size_limit(most), LENGTHS_FORECAST).astype(np.int64)
            )
            hopes = []
            for order in [*self._targeted_orders(self._size_limit(most)), *simple]:
                if (ahead := self._lead(order, lengths) > 0).any():
                    hopes.append(TacticPlan(order, int(lengths[ahead.argmax()])))
            if not hopes:
                return
            hope, known = min(hopes, key=lambda plan: plan.voters), len(self._sets)
            if not self._wins(hope.order, hope.voters, clock):
                if len(self._sets) == known:
                    return
                wrong += 1

    def _near_misses(self, simple: list[Ints], most: int) -> list[Ints]:
        """Return the orders that come closest to winning with one voter fewer than the best."""
        if not (voters := self._size_limit(most)):
            return []
        orders = [*self._targeted_orders(voters), *simple]
        leads = [float(self._lead(order, np.array([voters]))[0]) for order in orders]
        if self.task.conditions.min_score:
            return orders
        nearest = sorted(range(len(orders)), key=lambda n: -leads[n])[:RIVALS_WEIGHED]
        return [orders[n] for n in nearest if leads[n] >= 0 or self.task.price is not None]

    def _sets_with_project(self) -> Mask:
        """Return which of the sets seen fund the project."""
        return np.array([funded[self.backers.project] for funded in self._sets])

    def _lead(self, order: Ints, lengths: Ints) -> Floats:
        """Forecast the project's lead at each length of an order. It wins if that is positive.

        The lead is the fewest voters with nothing in a set without the project, less the fewest in
        a set with it. Sets that give up more than the price allows are left out.
        """
        sizes = self.backers.sizes[order]
        ends = np.cumsum(sizes)
        last = np.searchsorted(ends, lengths)
        used = order[: last[-1] + 1]

        def after(start: Floats, changes: list[Floats]) -> Floats:
            each = np.array([change[used] for change in changes])
            whole = np.cumsum(each * sizes[: len(used)], axis=1)
            return np.asarray(
                start[:, None] + whole[:, last] - each[:, last] * (ends[last] - lengths)
            )

        nothing = after(np.array(self._nothing), self._more_nothing)
        if self.task.price is not None:
            totals = after(np.array(self._totals), self._more_total)
            nothing[totals < self._floor(totals.max(axis=0))] = self.task.profile.voter_count + 1
        holding = self._sets_with_project()
        return np.asarray(nothing[~holding].min(axis=0) - nothing[holding].min(axis=0))

    def _floor(self, highest: Floats) -> Floats:
        """Return the least total utility that the price allows, given the highest possible.

        In a city, the other pools' totals and their highest totals are taken as fixed.
        """
        keep, city = 1 - float(self.task.price or 0), self._city_price
        if city is None:
            return keep * highest
        floor = city.floor_in(self.backers.view.outcome)
        return np.minimum(floor + keep * (highest - max(self._totals)), highest)

    def _targeted_orders(self, most: int) -> Iterator[Ints]:
        """Yield orders that put first the voters who most harm the sets ahead of the project's."""
        holding, nothing = self._sets_with_project(), np.array(self._nothing)
        more, totals = np.array(self._more_nothing), np.array(self._more_total)
        ours = sorted(np.flatnonzero(holding).tolist(), key=lambda n: nothing[n])
        for own in ours[: 1 if self.task.price is None else RIVALS_WEIGHED]:
            rivals = np.flatnonzero(~holding & (nothing <= nothing[own]))
            if self.task.price is not None:
                highest = totals[np.argmax(self._totals)]
                yield _highest_first(totals[own] - highest, more[~holding].sum(axis=0))
            if len(rivals):
                gains = more[rivals] - more[own]
                drops = totals[own] - totals[rivals].mean(axis=0)
                # Without a price, ties go to voters who gain by the change: they would take part.
                first = -drops if self.task.price is None else drops
                yield self._greedy_cover(gains, nothing[own] - nothing[rivals] + 1.0, first, most)
                if self.task.price is not None:
                    yield _highest_first(drops, gains.sum(axis=0))
                    yield _highest_first(highest - totals[rivals].mean(axis=0), drops)

    def _greedy_cover(self, gains: Floats, needs: Floats, on_a_tie: Floats, most: int) -> Ints:
        """Order the kinds by a greedy set multicover, so that every rival set is overtaken.

        Rival `s` must fall behind by `needs[s]` voters, and one voter of kind `k` adds `gains[s,
        k]` to that. Each step takes a few voters, weighting the rivals that are furthest ahead.
        """
        sizes, left, chosen = self.backers.sizes, _highest_first(on_a_tie), []
        step = max(1, min(most, int(needs.max())) // STEPS_OF_A_COVER)
        for _ in range(2 * STEPS_OF_A_COVER):
            if not len(left) or needs.max() <= 0:
                break
            urgency = np.exp((needs - needs.max()) / (2 * step))
            worth = np.einsum("s,sk->k", urgency, gains[:, left])
            ranked = np.argsort(-worth, kind="stable")
            taken = ranked[: np.searchsorted(np.cumsum(sizes[left[ranked]]), step) + 1]
            needs = needs - (gains[:, left[taken]] * sizes[left[taken]]).sum(axis=1)
            chosen.append(left[taken])
            left = np.delete(left, taken)
        return np.concatenate([*chosen, left[np.argsort(-gains[:, left].sum(0), kind="stable")]])

    def _count(self, task: Task, clock: Clock, forced: bool = False) -> Mask:
        """Return the maxmin set, starting from the sets seen, and remember the sets found.

        `forced` says that the task requires the project. Its price is then measured against the
        honest task's highest total.
        """
        floor = 0
        if task.price is not None:
            highest = utilitarian(task, clock.silent())
            if not highest.proven:
                raise OutOfTime
            self._remember(highest.funded)
            floor, total = price_floor(task, highest), task.profile.total(highest.funded)
            if forced or self._city_price:
                self._remember(utilitarian(self.task, clock.silent()).funded)
                reference = max(self._totals) if forced else total
                floor = min(int(self._floor(np.array([float(reference)]))[0]), total)
        starts = [
            funded
            for funded in self._sets
            if task.allows(funded)
            and not (funded & ~task.required & ~task.candidates).any()
            and task.profile.total(funded) >= floor
        ]
        answer = leximin(replace(task, floor=floor), clock.silent(), starts[-3:])
        if not answer.proven:
            raise OutOfTime
        self._remember(answer.funded)
        return answer.funded

    def _remember(self, funded: Mask) -> None:
        """Keep a set for forecasts, with what one moving voter of each kind changes in it."""
        if any(np.array_equal(funded, known) for known in self._sets):
            return
        backers, profile = self.backers, self.task.profile
        utilities = profile.utilities(funded)
        before = utilities[backers.ballots]
        after = profile.spent(funded & profile.mask(backers.ballot))
        change = after - backers.per_kind(profile.costs * funded)
        self._sets.append(funded)
        self._nothing.append(int(profile.weights[utilities == 0].sum()))
        self._more_nothing.append(float(after == 0) - (before == 0))
        self._totals.append(float(profile.total(funded)))
        self._more_total.append(change.astype(float))


def search_for(backers: Backers, price: CityPrice | None = None) -> TacticSearch:
    if backers.outcome.rule.for_worst_off:
        return MaxminSearch(backers, price)
    return TacticSearch(backers)


def _highest_first(*keys: Ints | Floats) -> Ints:
    """Return the indexes in descending order of the first key, with ties going by the next."""
    return np.lexsort([-key for key in reversed(keys)])
