"""Our rules as pabutools counts them, for a second opinion.

Its calls cannot be interrupted, so run them only in a worker that can be killed.
"""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass
from enum import Enum, auto
from functools import cached_property, partial
from typing import Any

import numpy as np

from mpb_dash.election.counting import CountMethod
from mpb_dash.election.profile import Mask, Profile
from mpb_dash.rules.task import Task, under


class Obstacle(Enum):
    """Why pabutools is not asked about an outcome."""

    NO_COUNT = auto()
    CONDITIONS = auto()
    POINTS = auto()
    THRESHOLD = auto()
    NO_SKIP = auto()
    UNPROVEN = auto()


class Peer:
    """An election as pabutools is given it, and the counts that it can make.

    It gets only the projects that need deciding: it knows nothing of withdrawal, would fund what
    nobody approves, and may pass over what is free.
    """

    def __init__(self, task: Task) -> None:
        from pabutools import election, rules  # slow to import

        self._election, self._rules = election, rules
        self._profile = profile = task.profile
        self._unit = task.town.whole_unit
        # The city's count may be a rule that is on show too, and Add1 is slow.
        self._shares: dict[tuple[int | None, int | None], Any] = {}
        # It breaks ties by name, so these names give it our order.
        projects = {
            place: election.Project(f"{place:06}", int(profile.costs[place]))
            for place in np.flatnonzero(self.given(profile)).tolist()
        }
        self._instance = election.Instance(projects.values(), profile.budget)
        self._ballots = election.ApprovalMultiProfile(instance=self._instance)
        for ballot, voters in zip(profile.ballots, profile.weights.tolist(), strict=True):
            approved = [projects[place] for place in ballot if place in projects]
            self._ballots[election.FrozenApprovalBallot(approved)] += voters

    @staticmethod
    def given(profile: Profile) -> Mask:
        return profile.wanted & (profile.costs > 0)

    def funded(self, count: Count) -> Mask:
        free = self._profile.wanted & (self._profile.costs == 0)
        chosen = count(self) if self._instance else ()  # it fails with nothing to choose from
        return free | self._profile.mask(int(project.name) for project in chosen)

    @cached_property
    def _utilities(self) -> Any:
        return self._ballots.as_sat_profile(self._election.Cost_Sat)

    def utilitarian(self) -> Any:
        return self._rules.max_additive_utilitarian_welfare(
            self._instance, self._ballots, sat_profile=self._utilities
        )

    def greedy(self, start: Any = ()) -> Any:
        return self._rules.greedy_utilitarian_welfare(
            self._instance,
            self._ballots,
            sat_profile=self._utilities,
            is_sat_additive=True,
            initial_budget_allocation=start,
        )

    def greedy_per_cost(self) -> Any:
        return self._rules.greedy_utilitarian_welfare(
            self._instance, self._ballots, self._election.Cardinality_Sat
        )

    def phragmen(self) -> Any:
        return self._rules.sequential_phragmen(self._instance, self._ballots)

    def shares(self, budget: int | None = None, rise: int | None = None) -> Any:
        if (budget, rise) not in self._shares:
            self._shares[budget, rise] = self._rules.method_of_equal_shares(
                self._election.Instance(self._instance, budget),
                self._ballots,
                sat_profile=self._utilities,
                voter_budget_increment=rise,
            )
        return self._shares[budget, rise]

    def shares_then_greedy(self) -> Any:
        return self.greedy(self.shares())

    def add1(self) -> Any:
        """Run pabutools' Add1, which starts from the exact share and stops once nothing fits."""
        return self.shares(rise=self._unit)

    def add1_our_way(self) -> Any:
        """Repeat pabutools' Equal Shares with rising shares, starting and stopping as we do."""
        step = self._profile.voter_count * self._unit
        budget, funded = self._profile.budget // step * step, list[Any]()
        while len(funded) < len(self._instance):
            if not self._instance.is_feasible(more := self.shares(budget)):
                break
            budget, funded = budget + step, more
        return funded

    def or_greedy(self, count: Count) -> Any:
        """Return the set of `count`, or greedy's if more voters have more projects in that."""
        sets = [lambda *_, **__: count(self), lambda *_, **__: self.greedy()]
        return self._rules.popularity_comparison(
            self._instance, self._ballots, self._election.Cardinality_Sat, sets
        )[0]


Count = Callable[[Peer], Any]


@dataclass(frozen=True)
class Recount:
    """How pabutools counts one rule, and how to test why it might differ."""

    count: Count
    by_total: bool = False  # any affordable set with the same total utility ties
    add1_our_way: Count | None = None


def city_count(task: Task) -> Recount | Obstacle:
    town, profile = task.town, task.profile
    if town.scores is not None:
        return Obstacle.POINTS
    if (under(town.min_score, profile.votes.tolist()) & profile.wanted).any():
        return Obstacle.THRESHOLD
    if town.method is CountMethod.NO_SKIP:
        return Obstacle.NO_SKIP
    if town.method is CountMethod.GREEDY:
        return Recount(Peer.greedy)

    def finished(count: Count) -> Count:
        return partial(Peer.or_greedy, count=count) if town.method.compared else count

    if town.method.add1:
        return Recount(finished(Peer.add1), add1_our_way=finished(Peer.add1_our_way))
    return Recount(finished(Peer.shares))
