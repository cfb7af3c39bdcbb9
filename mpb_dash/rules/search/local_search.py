"""A local search for sets that leave few people with nothing. It proposes, and proves nothing."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np

from mpb_dash.clock import Clock
from mpb_dash.election.profile import Floats, Ints, Mask
from mpb_dash.rules.search.bit_sets import subset_sums
from mpb_dash.rules.search.coverage import Coverage
from mpb_dash.rules.search.subproblems import Subproblem
from mpb_dash.rules.search.trade import best_trade

# How many projects of a pool are re-decided at once, by trying all their subsets.
WINDOW = 11
MOST_SWEEPS = 12
# The next leap starts from a set that is worse than the best by no more than this share.
DRIFT = 0.005
NOTABLE = 0.003  # a change in a project's stake, as a share of those with nothing
# At first, 1% of total utility is taken to be worth this many percent of those with nothing.
FIRST_RATE = 5


class LocalSearch:
    """Re-decides one pool at a time, over the people whom the others do not reach.

    That soon sticks, as the districts come to suit the citywide projects and those the districts.
    So it leaps: it upsets the hub, the pools that most people vote in, and lets all settle again.
    Under a floor, total utility is worth `_rate` people a unit, and trades then meet the floor.
    """

    def __init__(self, part: Subproblem, clock: Clock) -> None:
        profile = part.task.profile
        self._part, self._clock, self._reach = part, clock, Coverage(part.task)
        self._random = np.random.default_rng(0)
        self._costs = np.maximum(profile.costs, 1).astype(float)
        self._values, self._floor = profile.values.astype(float), float(part.task.floor)
        self._rate, self._upsets = 0.0, np.zeros(profile.project_count)
        self._hub = [part.pools[number] for number in part.hub]
        self._districts = [pool for n, pool in enumerate(part.pools) if n not in part.hub]

    def proposals(self, start: Mask) -> Iterator[Mask | None]:
        """A first good set, and then for each leap a set no worse than the last, or None."""
        if self._floor:
            self._spend_slack(start)
        else:
            self._fill(np.arange(len(start)))
            self._sweep(self._part.pools * 2)
        home, fewest = self._reach.copy(), self._standing
        yield home.funded
        forget = False
        while True:
            forget = not forget and bool(self._districts)
            to_beat, stakes = self._loss, self._reach.stake.copy()
            self._settle(self._forget() if forget else self._upset(), to_beat, stakes)
            if self._floor:
                self._adjust_rate(1.25)
                self._trade()
            if self._standing <= fewest:
                home, fewest = self._reach.copy(), self._standing
                yield home.funded
            else:
                if self._standing <= (fewest[0], fewest[1] * (1 + DRIFT)):
                    home = self._reach.copy()
                self._reach = home.copy()
                yield None

    @property
    def _gap(self) -> float:
        """How far the total is under the floor."""
        return self._floor - float(self._values @ self._reach.funded) if self._floor else 0.0

    @property
    def _standing(self) -> tuple[float, int]:
        return max(self._gap, 0) if (self._reach.room >= 0).all() else np.inf, self._reach.missed

    @property
    def _loss(self) -> float:
        return self._reach.missed + self._rate * self._gap

    def _worth(self, projects: Ints) -> Floats:
        return self._reach.stake[projects] + self._rate * self._values[projects] + 0.3

    def _merit(self, projects: Ints) -> Floats:
        return self._worth(projects) / self._costs[projects]

    def _fill(self, projects: Ints) -> None:
        """Keep funding whatever reaches the most new people for its cost."""
        while len(projects := self._reach.fitting(projects)):
            self._clock.check()
            self._reach.flip(int(projects[np.argmax(self._merit(projects))]))

    def _window(self, projects: Ints) -> Ints:
        """The weakest that are funded and the strongest that are not, give or take."""
        if len(projects) <= WINDOW:
            return projects
        random = self._random
        noise = random.lognormal(0, random.uniform(0.1, 0.8), len(projects))
        order = projects[np.argsort(self._merit(projects) * noise)]
        funded = self._reach.funded[order]
        count = int(random.integers(WINDOW // 3, 2 * WINDOW // 3 + 1))
        weakest = order[funded][: max(count, WINDOW - int((~funded).sum()))]
        return np.append(weakest, order[~funded][::-1][: WINDOW - len(weakest)])

    def _redecide(self, projects: Ints) -> None:
        self._clock.check()
        if len(projects):
            options = self._reach.options(self._window(projects))
            loss = options.missed + self._random.random(len(options.missed)) / 100
            if self._rate:
                loss -= self._rate * subset_sums(self._values[options.projects])[options.subsets]
            self._reach.take(options, int(np.argmin(loss)))

    def _sweep(self, pools: list[Ints]) -> None:
        for pool in pools:
            for _ in range(1 + len(pool) // 20):
                self._redecide(pool)

    def _kick(self, pool: Ints, project: int, noise: float) -> Ints:
        """Put one project in or out, and mend the pool around it. Returns the others."""
        reach = self._reach
        reach.flip(project)
        luck = self._random.lognormal(0, noise, len(self._costs))
        while len(broken := np.flatnonzero(reach.room < 0)):
            users = np.flatnonzero(reach.funded & (reach.usage[broken[-1]] > 0))
            users = users[users != project]
            reach.flip(int(users[np.argmin(self._merit(users) * luck[users])]))
        others = np.asarray(pool[pool != project])
        self._fill(others)
        return others

    def _nudge(self, pool: Ints, odds: Floats) -> None:
        """A window cannot swap one dear project for many cheap ones, and a kick can."""
        if len(pool) <= WINDOW:
            self._redecide(pool)
            return
        before, loss = self._reach.copy(), self._loss
        self._redecide(self._kick(pool, int(self._random.choice(pool, p=odds / odds.sum())), 0.2))
        self._redecide(pool)
        if self._loss > loss:
            self._reach = before

    def _upset(self) -> list[Ints]:
        """Kick the hub at a weighty project that has had few turns. Returns the hub without it."""
        projects = np.concatenate(self._hub)
        weight = self._worth(projects) * self._costs[projects] / (1 + self._upsets[projects]) ** 3
        project = int(projects[np.argmax(weight * self._random.lognormal(0, 0.5, len(weight)))])
        self._upsets[project] += 1
        at, hub = self._part.hub.index(self._part.pool[project]), list(self._hub)
        hub[at] = self._kick(hub[at], project, self._random.uniform(0.1, 0.6))
        self._sweep(hub)
        return hub

    def _forget(self) -> list[Ints]:
        """Choose the hub again as if the districts funded only some of their projects."""
        kept = self._random.random(len(self._costs)) > self._random.uniform(0.5, 1)
        kept[np.concatenate(self._hub)] = True
        self._reach.move_to(self._reach.funded & kept)
        self._sweep(self._hub)
        for pool in self._hub * 6:
            self._nudge(pool, np.sqrt(self._worth(pool)) * self._costs[pool])
        for pool in self._districts:
            self._fill(pool)
        return self._hub

    def _respond(self, stakes: Ints) -> None:
        """Kick each district where the hub's change has most strengthened the case for one."""
        case = (self._reach.stake - stakes) * np.where(self._reach.funded, -1.0, 1.0)
        for pool in self._districts:
            if len(pool) > WINDOW and case[pool].max() > NOTABLE * self._reach.missed:
                self._nudge(pool, np.maximum(case[pool], 0) ** 2)

    def _settle(self, hub: list[Ints], to_beat: float, stakes: Ints) -> None:
        """Sweep for as long as the pace of gains could still beat the best."""
        for sweep in range(MOST_SWEEPS):
            before = self._loss
            if not sweep:
                self._respond(stakes)
            self._sweep(self._districts + (self._hub if sweep else hub))
            if sweep:
                for pool in self._part.pools:
                    self._nudge(pool, np.sqrt(self._worth(pool)))
            loss = self._loss
            too_slow = loss - to_beat > 2 * (before - loss)
            if (sweep and loss >= before) or (
                too_slow and (sweep or loss - to_beat > self._reach.missed / 10)
            ):
                return

    def _adjust_rate(self, factor: float) -> None:
        self._rate *= factor if self._gap > 0 else 1 / factor

    def _spend_slack(self, start: Mask) -> None:
        """From a set that meets the floor, home in on the rate at which pools just keep to it."""
        self._reach.move_to(start)
        self._rate = FIRST_RATE * (self._reach.missed + 1) / self._floor
        first, standing = self._reach.copy(), self._standing
        for factor in (4, 2, 1.5, 1.2):
            self._sweep(self._part.pools)
            self._adjust_rate(factor)
        self._trade()
        if self._standing > standing:
            self._reach = first
            self._trade()

    def _trade(self) -> None:
        """Re-decide many pools at once, so that total utility is given up where it buys most."""
        reach, pools, failures = self._reach, self._part.pools, 0
        while failures < 3:
            self._clock.check()
            before, standing = reach.funded.copy(), self._standing
            # Each pool's options suppose that the others stay, which is truer of districts alone.
            some = [self._districts or pools, pools, pools[int(self._random.integers(3)) :: 3]]
            offers = [reach.options(self._window(pool)) for pool in some[failures] or pools[:1]]
            gains = [
                subset_sums(self._values[one.projects])[one.subsets]
                - self._values[one.projects] @ before[one.projects]
                for one in offers
            ]
            chosen = best_trade([one.missed for one in offers], gains, self._gap)
            for one, option in zip(offers, chosen, strict=True):
                reach.take(one, option)
            if self._standing < standing:
                failures = 0
            else:
                reach.move_to(before)
                failures += 1
