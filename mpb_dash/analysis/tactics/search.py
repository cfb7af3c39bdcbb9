"""Which of a loser's voters to enlist: the shortest start of some order of them that wins."""

from __future__ import annotations

from bisect import bisect_left
from collections.abc import Iterator
from dataclasses import dataclass, replace

import numpy as np

from mpb_dash.analysis.outcome.city_price import CityPrice
from mpb_dash.analysis.tactics.backers import Backers
from mpb_dash.clock import Clock, OutOfTime
from mpb_dash.election.profile import Floats, Ints, Mask
from mpb_dash.rules.leximin.solver import Solver
from mpb_dash.rules.maxmin import price_floor
from mpb_dash.rules.task import Task, proven
from mpb_dash.rules.utilitarian import utilitarian

# More voters can hurt, so where counts are quick, an order is tried at several lengths.
LENGTHS_TRIED = 6
WINNERS_TARGETED, WINNERS_IF_SLOW = 24, 4
# For maxmin: forecasts in a row that may fail, and the lengths of an order that each looks at.
WRONG_FORECASTS, LENGTHS_FORECAST = 12, 400
STEPS_OF_A_COVER = 24
RIVALS_WEIGHED = 3


@dataclass(frozen=True, eq=False)
class TacticPlan:
    """An order of the kinds of backer, and a number of them with which a proven count was won."""

    order: Ints
    voters: int


class TacticSearch:
    """For any rule. `best` is kept when time runs out, and only ever gets smaller."""

    def __init__(self, backers: Backers) -> None:
        self.backers, self.rule, self.task = backers, backers.outcome.rule, backers.task
        self.best: TacticPlan | None = None
        self._quick = self.rule.goes_down_a_list(self.task)
        self._funded = backers.view.outcome.funded
        self._counted: dict[bytes, bool] = {}

    def find(self, clock: Clock) -> None:
        """Until there is any tactic. May raise OutOfTime, as `shrink` may."""
        if not self._wins(next(self.orders()), self.backers.count, clock):
            self.shrink(self.backers.count, clock)

    def shrink(self, most: int, clock: Clock) -> None:
        """Look for small ones, of at most so many voters."""
        for order in self.orders():
            self._along(order, most, LENGTHS_TRIED if self._quick else 1, clock)

    def orders(self) -> Iterator[Ints]:
        """Best off first, longest ballot first, and then each winner's voters first."""
        backers, profile, funded = self.backers, self.task.profile, self._funded
        gets = backers.per_kind(profile.costs * funded)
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

    def _most(self, most: int) -> int:
        return min(most, self.best.voters - 1 if self.best else self.backers.count)

    def _along(self, order: Ints, most: int, lengths: int, clock: Clock) -> None:
        most = self._most(most)
        for high in (most * part // lengths for part in range(lengths, 0, -1)):
            if 0 < high <= self._most(most) and self._wins(order, high, clock):
                bisect_left(range(1, high), True, key=lambda k: self._wins(order, k, clock))

    def _wins(self, order: Ints, voters: int, clock: Clock) -> bool:
        clock.check()
        move = self.backers.first(order, voters)
        moved = np.flatnonzero(move)
        if (key := moved.tobytes() + move[moved].tobytes()) not in self._counted:
            task, project = self.backers.task_after(move), self.backers.project
            possible = task.possible and not task.ruled_out[project]
            self._counted[key] = possible and bool(self._count(task, clock)[project])
        if self._counted[key] and voters <= self._most(voters):
            self.best = TacticPlan(order, voters)
        return self._counted[key]

    def _count(self, task: Task, clock: Clock) -> Mask:
        return proven(self.rule.solve, task, clock)


class MaxminSearch(TacticSearch):
    """Counts are dear, so the sets met so far forecast who wins, and a count checks the forecast.

    A forecast goes by voters with nothing, among the sets that keep the price. A count that proves
    it wrong brings a new set, which the next forecast knows.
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
        self._learn(self._funded)

    def find(self, clock: Clock) -> None:
        everyone = self._wins(next(self.orders()), self.backers.count, clock)
        # But for these, one more voter who unticks never leaves a rival set better.
        task = self.task
        can_hurt = task.price is not None or task.conditions.min_score or self.backers.padding
        if can_hurt and not everyone:
            self.shrink(self.backers.count, clock)

    def shrink(self, most: int, clock: Clock) -> None:
        if self._most(most) < 1:
            return
        self._prepare(clock)
        simple = list(self.orders())
        while True:
            self._follow_forecasts(simple, most, clock)
            best = self.best
            # A forecast sees no tie-break, no threshold, and no set that has not been met.
            for order in self._doubtful(simple, most):
                self._wins(order, self._most(most), clock)
                if self.best is not best:
                    self._follow_forecasts([order, *simple], most, clock)
                    if self._most(most) and self._wins(order, self._most(most), clock):
                        self._along(order, most, 1, clock)
                    break
            if self.best is best or not self._most(most):
                return

    def _prepare(self, clock: Clock) -> None:
        if not self._prepared:
            self._count(self.task.requiring(self.backers.project), clock, forced=True)
            self._prepared = True

    def _follow_forecasts(self, simple: list[Ints], most: int, clock: Clock) -> None:
        wrong = 0
        while wrong < WRONG_FORECASTS and self._most(most):
            lengths = np.unique(np.linspace(1, self._most(most), LENGTHS_FORECAST).astype(np.int64))
            hopes = []
            for order in [*self._aimed(self._most(most)), *simple]:
                if (ahead := self._lead(order, lengths) > 0).any():
                    hopes.append(TacticPlan(order, int(lengths[ahead.argmax()])))
            if not hopes:
                return
            hope, known = min(hopes, key=lambda plan: plan.voters), len(self._sets)
            if not self._wins(hope.order, hope.voters, clock):
                if len(self._sets) == known:
                    return
                wrong += 1

    def _doubtful(self, simple: list[Ints], most: int) -> list[Ints]:
        """The orders that come nearest with one voter fewer than the best so far."""
        if not (voters := self._most(most)):
            return []
        orders = [*self._aimed(voters), *simple]
        leads = [float(self._lead(order, np.array([voters]))[0]) for order in orders]
        if self.task.conditions.min_score:
            return orders
        nearest = sorted(range(len(orders)), key=lambda n: -leads[n])[:RIVALS_WEIGHED]
        return [orders[n] for n in nearest if leads[n] >= 0 or self.task.price is not None]

    def _holding(self) -> Mask:
        return np.array([funded[self.backers.project] for funded in self._sets])

    def _lead(self, order: Ints, lengths: Ints) -> Floats:
        """At each length: how many fewer have nothing in the best set with it than without."""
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
        holding = self._holding()
        return np.asarray(nothing[~holding].min(axis=0) - nothing[holding].min(axis=0))

    def _floor(self, highest: Floats) -> Floats:
        """In a city, the other pools are taken to keep their totals, and their highest."""
        keep, city = 1 - float(self.task.price or 0), self._city_price
        if city is None:
            return keep * highest
        floor = city.floor_in(self.backers.view.outcome)
        return np.minimum(floor + keep * (highest - max(self._totals)), highest)

    def _aimed(self, most: int) -> Iterator[Ints]:
        """Orders aimed at the sets that stand between the project and a win."""
        holding, nothing = self._holding(), np.array(self._nothing)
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
                # With no price to move, those who gain by the change are the likeliest to join.
                first = -drops if self.task.price is None else drops
                yield self._cover(gains, nothing[own] - nothing[rivals] + 1.0, first, most)
                if self.task.price is not None:
                    yield _highest_first(drops, gains.sum(axis=0))
                    yield _highest_first(highest - totals[rivals].mean(axis=0), drops)

    def _cover(self, gains: Floats, needs: Floats, on_a_tie: Floats, most: int) -> Ints:
        """A few at a time, those who set back most the rivals that are still furthest ahead."""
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
        """A `forced` count is only for the sets that it finds."""
        floor = 0
        if task.price is not None:
            highest = utilitarian(task, clock.within(clock.left))
            if not highest.proven:
                raise OutOfTime
            self._learn(highest.funded)
            floor, total = price_floor(task, highest), task.profile.total(highest.funded)
            if forced or self._city_price:
                self._learn(utilitarian(self.task, clock.within(clock.left)).funded)
                reference = max(self._totals) if forced else total
                floor = min(int(self._floor(np.array([float(reference)]))[0]), total)
        starts = [
            funded
            for funded in self._sets
            if task.allows(funded)
            and not (funded & ~task.required & ~task.candidates).any()
            and task.profile.total(funded) >= floor
        ]
        answer = Solver(replace(task, floor=floor), clock.within(clock.left), starts[-3:]).finish()
        if not answer.proven:
            raise OutOfTime
        self._learn(answer.funded)
        return answer.funded

    def _learn(self, funded: Mask) -> None:
        if any(np.array_equal(funded, known) for known in self._sets):
            return
        backers, profile = self.backers, self.task.profile
        utilities = profile.utilities(funded)
        before = utilities[backers.ballots]
        change = profile.spent(funded & profile.mask(backers.ballot)) - backers.per_kind(
            profile.costs * funded
        )
        self._sets.append(funded)
        self._nothing.append(int(profile.weights[utilities == 0].sum()))
        self._more_nothing.append((before + change == 0) * 1.0 - (before == 0))
        self._totals.append(float(profile.total(funded)))
        self._more_total.append(change.astype(float))


def search_for(backers: Backers, price: CityPrice | None = None) -> TacticSearch:
    return (
        MaxminSearch(backers, price)
        if backers.outcome.rule.for_worst_off
        else TacticSearch(backers)
    )


def _highest_first(*keys: Ints | Floats) -> Ints:
    """By the first key, and then by the next."""
    return np.lexsort([-key for key in reversed(keys)])
