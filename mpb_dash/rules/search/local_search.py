"""Iterated local search for sets that leave few people with nothing. It proves nothing."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np

from mpb_dash.clock import Clock
from mpb_dash.election.profile import Floats, Ints, Mask
from mpb_dash.rules.search.bit_sets import subset_sums
from mpb_dash.rules.search.coverage import Coverage
from mpb_dash.rules.search.subproblems import Subproblem
from mpb_dash.rules.search.trade import best_trade

# The numbers in this file were tuned on real cities. They affect speed, and never a proof.

# How many projects of a pool are re-decided at once, by trying all their subsets.
WINDOW = 11
MOST_SWEEPS = 12
# The next iteration starts from a set at most this share worse than the best.
DRIFT = 0.005
NOTABLE = 0.003  # a change in a project's stake, as a share of those with nothing
# At first, 1% of total utility is taken to be worth this many percent of those with nothing.
FIRST_RATE = 5
RATE_STEP = 1.25  # the factor by which each iteration raises or lowers that rate
LEAST_WORTH = 0.3  # in people, so that a project which reaches nobody new can still be drawn
FLIP_PENALTY = 3  # the power by which earlier flips make a project less likely to flip again
PERTURBATIONS_AFTER_RUIN = 6  # of each citywide pool


class LocalSearch:
    """Large neighbourhood search within each pool, with perturbations of the citywide pools.

    A move chooses again, exactly, among a few projects of one pool. Such moves soon reach a local
    optimum, as the districts come to suit the citywide projects and those the districts. So each
    iteration perturbs the citywide pools, and descends again.

    A floor on total utility is relaxed with a Lagrange multiplier, `_rate`, in people for each unit
    of utility. `_trade` then repairs the set so that it meets the floor.
    """

    def __init__(self, part: Subproblem, clock: Clock) -> None:
        profile = part.task.profile
        self._part, self._clock, self._coverage = part, clock, Coverage(part.task, clock)
        self._random = np.random.default_rng(0)
        self._costs = np.maximum(profile.costs, 1).astype(float)
        self._values, self._floor = profile.values.astype(float), float(part.task.floor)
        self._rate, self._flips = 0.0, np.zeros(profile.project_count)
        self._citywide = [part.pools[number] for number in part.citywide]
        self._districts = [pool for n, pool in enumerate(part.pools) if n not in part.citywide]

    def proposals(self, start: Mask) -> Iterator[Mask | None]:
        """Yield a first good set. Then, for each iteration, yield a set no worse, or None."""
        if self._floor:
            self._spend_slack(start)
        else:
            self._fill(np.arange(len(start)))
            self._sweep(self._part.pools * 2)
        current, fewest = self._coverage.copy(), self._standing
        yield current.funded
        ruin = False
        while True:
            ruin = not ruin and bool(self._districts)
            to_beat, stakes = self._loss, self._coverage.stake.copy()
            citywide = self._ruin_districts() if ruin else self._perturb_citywide()
            self._descend(citywide, to_beat, stakes)
            if self._floor:
                self._adjust_rate(RATE_STEP)
                self._trade()
            if self._standing <= fewest:
                current, fewest = self._coverage.copy(), self._standing
                yield current.funded
            else:
                if self._standing <= (fewest[0], fewest[1] * (1 + DRIFT)):
                    current = self._coverage.copy()
                self._coverage = current.copy()
                yield None

    @property
    def _gap(self) -> float:
        """How far the total utility is under the floor."""
        if not self._floor:
            return 0.0
        return self._floor - float(self._values[self._coverage.funded].sum())

    @property
    def _standing(self) -> tuple[float, int]:
        """What sets are ranked by: the shortfall from the floor, then the people with nothing."""
        fits = (self._coverage.room >= 0).all()
        return max(self._gap, 0) if fits else np.inf, self._coverage.missed

    @property
    def _loss(self) -> float:
        """The Lagrangian objective that moves minimise."""
        return self._coverage.missed + self._rate * self._gap

    def _worth(self, projects: Ints) -> Floats:
        return self._coverage.stake[projects] + self._rate * self._values[projects] + LEAST_WORTH

    def _merit(self, projects: Ints) -> Floats:
        return self._worth(projects) / self._costs[projects]

    def _fill(self, projects: Ints) -> None:
        """Keep funding whatever reaches the most new people for its cost."""
        while len(projects := self._coverage.fitting(projects)):
            self._clock.check()
            self._coverage.flip(int(projects[np.argmax(self._merit(projects))]))

    def _window(self, projects: Ints) -> Ints:
        """Pick a neighbourhood: the weakest winners and strongest losers, with some noise."""
        if len(projects) <= WINDOW:
            return projects
        random = self._random
        noise = random.lognormal(0, random.uniform(0.1, 0.8), len(projects))
        order = projects[np.argsort(self._merit(projects) * noise, kind="stable")]
        funded = self._coverage.funded[order]
        count = int(random.integers(WINDOW // 3, 2 * WINDOW // 3 + 1))
        weakest = order[funded][: max(count, WINDOW - int((~funded).sum()))]
        return np.append(weakest, order[~funded][::-1][: WINDOW - len(weakest)])

    def _redecide(self, projects: Ints) -> None:
        """Move to the best set in a neighbourhood of these projects."""
        self._clock.check()
        if len(projects):
            options = self._coverage.options(self._window(projects))
            loss = options.missed + self._random.random(len(options.missed)) / 100
            if self._rate:
                loss -= self._rate * subset_sums(self._values[options.projects])[options.subsets]
            self._coverage.take(options, int(np.argmin(loss)))

    def _sweep(self, pools: list[Ints]) -> None:
        for pool in pools:
            for _ in range(1 + len(pool) // 20):
                self._redecide(pool)

    def _flip_and_repair(self, pool: Ints, project: int, noise: float) -> Ints:
        """Flip one project, repair the pool around it, and return the pool's other projects."""
        coverage = self._coverage
        coverage.flip(project)
        luck = self._random.lognormal(0, noise, len(self._costs))
        while len(broken := np.flatnonzero(coverage.room < 0)):
            users = np.flatnonzero(coverage.funded & (coverage.usage[broken[-1]] > 0))
            users = users[users != project]
            coverage.flip(int(users[np.argmin(self._merit(users) * luck[users])]))
        others = np.asarray(pool[pool != project])
        self._fill(others)
        return others

    def _perturb_pool(self, pool: Ints, odds: Floats) -> None:
        """Perturb one pool at random, re-optimise it, and keep the result unless it is worse.

        This lets the search swap one expensive project for many cheap ones, which a small
        neighbourhood cannot.
        """
        if len(pool) <= WINDOW:
            self._redecide(pool)
            return
        before, loss = self._coverage.copy(), self._loss
        project = int(self._random.choice(pool, p=odds / odds.sum()))
        self._redecide(self._flip_and_repair(pool, project, 0.2))
        self._redecide(pool)
        if self._loss > loss:
            self._coverage = before

    def _perturb_citywide(self) -> list[Ints]:
        """Flip an important citywide project, favouring those that were seldom flipped.

        Returns the citywide pools without that project, so that the first descent cannot undo the
        flip.
        """
        projects = np.concatenate(self._citywide)
        penalty = (1 + self._flips[projects]) ** FLIP_PENALTY
        weight = self._worth(projects) * self._costs[projects] / penalty
        project = int(projects[np.argmax(weight * self._random.lognormal(0, 0.5, len(weight)))])
        self._flips[project] += 1
        at, citywide = self._part.citywide.index(self._part.pool[project]), list(self._citywide)
        citywide[at] = self._flip_and_repair(citywide[at], project, self._random.uniform(0.1, 0.6))
        self._sweep(citywide)
        return citywide

    def _ruin_districts(self) -> list[Ints]:
        """Ruin and recreate: drop most district projects, and choose the citywide ones again."""
        kept = self._random.random(len(self._costs)) > self._random.uniform(0.5, 1)
        kept[np.concatenate(self._citywide)] = True
        self._coverage.move_to(self._coverage.funded & kept)
        self._sweep(self._citywide)
        for pool in self._citywide * PERTURBATIONS_AFTER_RUIN:
            self._perturb_pool(pool, np.sqrt(self._worth(pool)) * self._costs[pool])
        for pool in self._districts:
            self._fill(pool)
        return self._citywide

    def _respond(self, stakes: Ints) -> None:
        """Perturb each district at the project whose stake the citywide change moved most."""
        case = (self._coverage.stake - stakes) * np.where(self._coverage.funded, -1.0, 1.0)
        for pool in self._districts:
            if len(pool) > WINDOW and case[pool].max() > NOTABLE * self._coverage.missed:
                self._perturb_pool(pool, np.maximum(case[pool], 0) ** 2)

    def _descend(self, citywide: list[Ints], to_beat: float, stakes: Ints) -> None:
        """Re-optimise every pool in sweeps, until they gain too little to get under `to_beat`."""
        for sweep in range(MOST_SWEEPS):
            before = self._loss
            if not sweep:
                self._respond(stakes)
            self._sweep(self._districts + (self._citywide if sweep else citywide))
            if sweep:
                for pool in self._part.pools:
                    self._perturb_pool(pool, np.sqrt(self._worth(pool)))
            loss = self._loss
            too_slow = loss - to_beat > 2 * (before - loss)
            if (sweep and loss >= before) or (
                too_slow and (sweep or loss - to_beat > self._coverage.missed / 10)
            ):
                return

    def _adjust_rate(self, factor: float) -> None:
        self._rate *= factor if self._gap > 0 else 1 / factor

    def _spend_slack(self, start: Mask) -> None:
        """From a set that meets the floor, find the multiplier at which it is only just met."""
        self._coverage.move_to(start)
        self._rate = FIRST_RATE * (self._coverage.missed + 1) / self._floor
        first, standing = self._coverage.copy(), self._standing
        for factor in (4, 2, 1.5, 1.2):
            self._sweep(self._part.pools)
            self._adjust_rate(factor)
        self._trade()
        if self._standing > standing:
            self._coverage = first
            self._trade()

    def _trade(self) -> None:
        """Meet the floor while missing few people, by choosing again in many pools at once."""
        coverage, pools, failures = self._coverage, self._part.pools, 0
        while failures < 3:
            self._clock.check()
            before, standing = coverage.funded.copy(), self._standing
            # Each pool's options suppose that the others stay, which is truer of districts alone.
            some = [self._districts or pools, pools, pools[int(self._random.integers(3)) :: 3]]
            offers = [coverage.options(self._window(pool)) for pool in some[failures] or pools[:1]]
            gains = [
                subset_sums(self._values[one.projects])[one.subsets]
                - self._values[one.projects][before[one.projects]].sum()
                for one in offers
            ]
            self._clock.spend(200 * len(offers))
            chosen = best_trade([one.missed for one in offers], gains, self._gap)
            for one, option in zip(offers, chosen, strict=True):
                coverage.take(one, option)
            if self._standing < standing:
                failures = 0
            else:
                coverage.move_to(before)
                failures += 1
