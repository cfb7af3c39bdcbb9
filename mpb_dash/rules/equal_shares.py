"""The Method of Equal Shares with cost utility, over distinct ballots.

It runs in floats. Whenever a choice is too close for them, it is made again in fractions.
"""

from __future__ import annotations

import heapq
import math
from dataclasses import dataclass
from fractions import Fraction
from typing import NamedTuple

import numpy as np

from mpb_dash.clock import Clock, OutOfTime
from mpb_dash.election.profile import Floats, Ints, Mask, sum_by
from mpb_dash.rules.greedy import by_votes
from mpb_dash.rules.record import DidNotFit, SharesFellShort, Tied
from mpb_dash.rules.task import Answer, Task

CLOSE = 1e-7
CRUMB = 1e-200  # left in a purse that may be empty, so that 0 means empty for certain


class Sale(NamedTuple):
    """One project bought, and how closely it was contested.

    A project's voters split its cost equally, except that those with too little give all they have.
    Its `rate` is what each of the others pays, divided by the cost. The lowest rate wins.
    """

    project: int
    rate: float
    next_rate: float  # no other project's was lower
    exact_rate: Fraction | None  # if a tie needed it


@dataclass(frozen=True, eq=False)
class Purchases:
    """What voters buy when each starts with one given share."""

    funded: Mask
    # Every step taken, with who could not pay in full. Given those, all amounts are linear in the
    # share. So if two shares have one trace, every share between them has it too.
    trace: list[object]
    complete: bool  # nothing more could be funded with any share
    sales: list[Sale]

    def lasts_until(self, later: Purchases) -> bool:
        """Whether every share from this one up to that of `later` is sure to buy the same.

        While the same projects are bought in the same order, a higher share leaves every voter at
        least as much money, and so no rate is higher. A winner therefore wins throughout if its
        rate here is under every other's there, or if it wins there at the very same rate.
        """
        if len(self.sales) != len(later.sales):
            return False
        return self.trace == later.trace or all(
            here.project == there.project
            and (
                here.rate * (1 + CLOSE) < there.next_rate
                or (here.exact_rate is not None and here.exact_rate == there.exact_rate)
            )
            for here, there in zip(self.sales, later.sales, strict=True)
        )


class Market:
    """The projects on offer and their voters, prepared once for any share."""

    def __init__(self, task: Task, among: Mask, clock: Clock) -> None:
        profile = task.profile
        self.task, self.clock = task, clock
        self.costs, self.votes = profile.costs.tolist(), profile.votes.tolist()
        self.start = task.free_ones()
        self.projects = np.flatnonzero(among & (profile.costs > 0)).tolist()
        rows = profile.rows[np.argsort(profile.cols, kind="stable")]
        self.ballots = np.split(
            rows, np.cumsum(np.bincount(profile.cols, minlength=len(among)))[:-1]
        )
        self.weights = [profile.weights[own].astype(float) for own in self.ballots]

    def run(self, share: Fraction) -> Purchases:
        return _Round(self, share).finish()

    def settle(self, share: Fraction) -> Mask:
        """Return what the final share buys, and record the reasons if the task keeps a record."""
        if self.task.record is None:
            return self.run(share).funded
        return _RecordedRound(self, share).finish().funded


class _Round:
    """One count in progress: the purses, and what they have bought so far."""

    def __init__(self, market: Market, share: Fraction) -> None:
        self.market, self.limits = market, market.task.limits
        self.limited = bool(self.limits)
        self.purses = np.full(market.task.profile.ballot_count, float(share))
        self.exact = _ExactPurses(market, share)
        self.funded = market.start.copy()
        self.room = self.limits.room(self.funded)
        self.trace: list[object] = []
        self.sales: list[Sale] = []
        # The share of its cost that a project's richer voters each pay. It can only go up.
        self.rates = [(1 / market.votes[p], p) for p in market.projects]
        heapq.heapify(self.rates)

    def finish(self) -> Purchases:
        market = self.market
        while offers := self._closest_offers():
            market.clock.check()
            winner, exact = next(iter(offers)), None
            if len(offers) > 1:
                exact, winner = min((self._exact_rate(p), p) for p in offers)
                market.task.note(offers, Tied())
            for project, rate in offers.items():
                if project != winner:
                    heapq.heappush(self.rates, (rate, project))
            next_rate = self.rates[0][0] if self.rates else math.inf
            self.sales.append(Sale(winner, offers[winner], next_rate, exact))
            rows, payment = market.ballots[winner], offers[winner] * market.costs[winner]
            left = self.purses[rows] - payment
            self.purses[rows] = np.maximum(left, CRUMB * (left > -payment * CLOSE))
            self.funded[winner] = True
            if self.limited:
                self.room = self.room - self.limits.usage[:, winner]
            self.exact.bought.append(winner)
            self.trace.append(winner)
            self._bought(winner)
        open_projects = self.limits.fitting(self.room) & ~self.funded
        complete = not open_projects[market.projects].any()
        return Purchases(self.funded, self.trace, complete, self.sales)

    def _bought(self, project: int) -> None:
        """A hook that runs after each purchase, for `_RecordedRound`."""

    def _closest_offers(self) -> dict[int, float]:
        """Pop the project with the lowest rate, and any whose rate floats cannot tell from it."""
        offers: dict[int, float] = {}
        lowest = math.inf
        while self.rates and self.rates[0][0] <= lowest * (1 + CLOSE):
            earlier, project = heapq.heappop(self.rates)
            if self.limited and (self.limits.usage[:, project] > self.room).any():
                continue
            if rate := self._offer(project, earlier):
                offers[project], lowest = rate, min(lowest, rate)
        for project in [p for p, rate in offers.items() if rate > lowest * (1 + CLOSE)]:
            heapq.heappush(self.rates, (offers.pop(project), project))
        return offers

    def _offer(self, project: int, earlier: float) -> float | None:
        """Return a project's rate now, or None if its voters cannot pay for it.

        Rates only rise, so the `earlier` one is where the search starts.
        """
        market = self.market
        cost, weights = market.costs[project], market.weights[project]
        purses: Floats = self.purses[market.ballots[project]]
        total = float(purses.dot(weights))
        if total < cost * (1 + CLOSE):
            exact = self.exact.rate(project) if total > cost * (1 - CLOSE) else None
            self.trace.append((project, exact))
            return float(exact) if exact else None
        # Those who cannot pay give all they have, which raises the others' payment, and so on.
        votes, count = market.votes[project], 0
        payment = cost / votes
        poor = purses < max(payment, earlier * cost * (1 - CLOSE))
        while (now := int(np.count_nonzero(poor))) > count:
            paying = weights * poor
            given, givers = float(paying.dot(purses)), float(weights.dot(poor))
            count, payment = now, (cost - given) / (votes - givers)
            poor = purses < payment
        self.trace.append((project, poor.tobytes()))
        return payment / cost

    def _exact_rate(self, project: int) -> Fraction:
        market = self.market
        purses = self.purses[market.ballots[project]]
        payers = int(market.weights[project][purses > 0].sum())
        # The usual tie: all who have any money left can pay an equal part with ease.
        if purses[purses > 0].min() * payers > market.costs[project] * (1 + CLOSE):
            return Fraction(1, payers)
        rate = self.exact.rate(project)
        assert rate is not None
        return rate


class _RecordedRound(_Round):
    """A round that notes the first moment at which each project can no longer be bought."""

    def __init__(self, market: Market, share: Fraction) -> None:
        super().__init__(market, share)
        self._open = np.flatnonzero(market.task.candidates).tolist()
        self._bought(None)

    def _bought(self, project: int | None) -> None:
        market, fitting = self.market, self.limits.fitting(self.room)
        waiting, self._open = [p for p in self._open if not self.funded[p]], []
        for other in waiting:
            cost = market.costs[other]
            left = float(self.purses[market.ballots[other]].dot(market.weights[other]))
            if not fitting[other]:
                market.task.note([other], DidNotFit(self.funded.copy()))
            elif left < cost * (1 - CLOSE) or (
                left < cost * (1 + CLOSE) and not self.exact.rate(other)
            ):
                market.task.note([other], SharesFellShort(min(round(left), cost - 1), project))
            else:
                self._open.append(other)


class _ExactPurses:
    """The voters' money in exact fractions, for choices that are too close for floats.

    Purchases are replayed only when a rate is asked for. Ballots that have paid alike share one
    purse.
    """

    def __init__(self, market: Market, share: Fraction) -> None:
        self.market, self.bought = market, list[int]()
        self._amounts, self._purse_of = [share], np.zeros(0, np.int64)

    def rate(self, project: int) -> Fraction | None:
        if not len(self._purse_of):
            self._purse_of = np.zeros(self.market.task.profile.ballot_count, np.int64)
        while self.bought:
            self.market.clock.check()
            self._pay(self.bought.pop(0))
        return self._rate(project)

    def _purses(self, project: int) -> tuple[Ints, Ints]:
        return np.unique(self._purse_of[self.market.ballots[project]], return_inverse=True)

    def _rate(self, project: int) -> Fraction | None:
        market, (purses, of_ballot) = self.market, self._purses(project)
        voters = sum_by(of_ballot, market.weights[project].astype(np.int64), len(purses)).tolist()
        left, paying = Fraction(market.costs[project]), market.votes[project]
        for amount, count in sorted(
            zip(map(self._amounts.__getitem__, purses), voters, strict=True)
        ):
            if amount * paying >= left:
                return left / paying / market.costs[project]
            left, paying = left - amount * count, paying - count
        return None

    def _pay(self, project: int) -> None:
        payment = (self._rate(project) or 0) * self.market.costs[project]
        purses, of_ballot = self._purses(project)
        self._purse_of[self.market.ballots[project]] = len(self._amounts) + of_ballot
        self._amounts += [max(self._amounts[purse] - payment, Fraction(0)) for purse in purses]


def shares_alone(task: Task, clock: Clock) -> Answer:
    """Run Equal Shares with no completion, on what the required projects leave of the budget."""
    share = Fraction(task.left, max(task.profile.voter_count, 1))
    try:
        return Answer(Market(task, task.candidates, clock).settle(share))
    except OutOfTime:
        return Answer(task.required, proven=False)


def equal_shares(task: Task, clock: Clock) -> Answer:
    """Run Equal Shares, and spend what it leaves by most votes first."""
    answer = shares_alone(task, clock)
    return Answer(task.fill(by_votes(task.profile), answer.funded)) if answer.proven else answer


def equal_shares_add1(task: Task, clock: Clock) -> Answer:
    """Raise all shares by one unit of currency until the next rise overspends or all is funded.

    Ranges of shares that must buy the same are skipped, by exponential search and bisection.
    """
    profile, unit = task.profile, task.town.whole_unit
    # A project over the whole budget stays in, as raised shares can buy it, and so overspend.
    market = Market(task, task.undecided & profile.wanted, clock)
    share, leap = task.left // (max(profile.voter_count, 1) * unit), 1
    ahead: list[tuple[int, Purchases]] = []  # higher shares already counted, the nearest last

    def count(at: int) -> tuple[int, Purchases]:
        clock.check()
        return at, market.run(Fraction(at * unit))

    try:
        now = count(share)[1]
        while not now.complete:
            if not ahead:
                ahead, leap = [count(share + leap)], 2 * leap
            at, later = ahead[-1]
            if at > share + 1 and not now.lasts_until(later):
                ahead.append(count((share + at) // 2))
            elif profile.spent(later.funded) > profile.budget:
                break
            else:
                share, now = ahead.pop()
        if task.record is not None:
            market.settle(Fraction(share * unit))
    except OutOfTime:
        return Answer(task.required, proven=False)
    return Answer(now.funded)
