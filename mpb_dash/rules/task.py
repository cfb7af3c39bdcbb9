"""What every rule is given, and what it gives back."""

from __future__ import annotations

import hashlib
from collections.abc import Callable, Hashable, Iterable, Sequence
from dataclasses import dataclass, field, replace
from decimal import Decimal
from fractions import Fraction
from functools import cached_property
from operator import attrgetter

import numpy as np

from mpb_dash.clock import Clock, OutOfTime
from mpb_dash.election import Election
from mpb_dash.election.conditions import Conditions
from mpb_dash.election.counting import CountMethod
from mpb_dash.election.marks import Points
from mpb_dash.election.profile import Mask, Profile
from mpb_dash.errors import ElectionError
from mpb_dash.rules.limits import Limits
from mpb_dash.rules.record import DidNotFit, Record, Step
from mpb_dash.text import listed, quoted


def under(least: Points, scores: Iterable[Points]) -> Mask:
    """Return the projects whose score is below `least`. A minimum of 0 excludes none."""
    return np.array([bool(least) and score < least for score in scores], bool)


@dataclass(frozen=True)
class TownCount:
    """How the town itself counts, in the terms that rules work in."""

    method: CountMethod = CountMethod.GREEDY
    scores: tuple[Points, ...] | None = None  # None for approvals
    min_score: Points = 0
    whole_unit: int = 1  # one unit of currency, in the profile's units
    stated: bool = field(default=False, compare=False)  # it changes the count's name, and no more

    @classmethod
    def of(cls, election: Election) -> TownCount:
        return cls(
            election.counting.method,
            None if election.counts_approvals else tuple(election.scores),
            election.conditions.min_score,
            election.units(Decimal(1)),
            bool(election.counting.name),
        )


@dataclass(frozen=True, eq=False)
class PoolCount:
    """One pool of a city as a rule sees it: its positions, ballots and way of counting."""

    span: slice
    profile: Profile
    town: TownCount


@dataclass(frozen=True, eq=False)
class Task:
    """An election as a rule gets it: the profile, and what it must and must not fund."""

    profile: Profile
    required: Mask
    ruled_out: Mask  # by the conditions, for too low a score, or as withdrawn
    limits: Limits
    town: TownCount = TownCount()
    conditions: Conditions = field(default_factory=Conditions)  # what the above were made from
    # Maxmin only: the share of the highest total utility that it may give up.
    price: Fraction | None = None
    floor: int = 0  # the total utility that this leaves, once it has been worked out
    record: Record | None = None  # if given, a step-by-step rule notes its reasons here
    pools: tuple[PoolCount, ...] = ()  # only in a city. Their budgets are the last limits.
    separately: bool = False  # maxmin only: count each pool on its own, as other rules do

    @classmethod
    def of(cls, profile: Profile) -> Task:
        """Return a task in the paper's model: one budget, and no conditions."""
        limits = Limits.none(profile.project_count)
        return cls(profile, profile.mask(), profile.withdrawn.copy(), limits)

    @classmethod
    def for_election(
        cls,
        election: Election,
        required: Iterable[str] = (),
        ruled_out: Iterable[str] = (),
        conditions: Conditions | None = None,
    ) -> Task:
        """Return the task for an election, with projects given by id.

        Raises ElectionError, with the cause, if the required projects cannot all be funded.
        """
        profile = election.profile
        conditions = election.checked(Conditions() if conditions is None else conditions)
        asked = Conditions(required=required, ruled_out=ruled_out)
        always = election.mask(asked.required | conditions.required)
        never = election.mask(asked.ruled_out | conditions.ruled_out)
        weak = election.under_minimum(conditions)
        for clash, reason in (
            (profile.withdrawn, "it was withdrawn"),
            (never, "it is also ruled out"),
            (weak, "it is under the minimum score"),
        ):
            if names := election.names(always & clash):
                raise ElectionError(
                    f"{quoted(names[0])} cannot be required: {reason}. "
                    "Remove it from the required projects."
                )
        never, limits = profile.withdrawn | never | weak, Limits.of(election, conditions)
        task = cls(profile, always, never, limits, TownCount.of(election), conditions)
        if election.is_city:
            pools = (
                PoolCount(pool.span, pool.election.profile, TownCount.of(pool.election))
                for pool in election.pools
            )
            task = replace(task, pools=tuple(pools))
        if not task.possible:
            raise ElectionError(_too_much_required(election, task))
        return task

    @cached_property
    def key(self) -> Hashable:
        """A cache key. Tasks with equal keys get the same answer from every rule."""
        arrays = (self.required, self.ruled_out, self.limits.usage, self.limits.caps)
        return (
            self.profile.key,
            hashlib.sha256(b"".join(a.tobytes() for a in arrays)).digest(),
            self.price,
            self.town,
            tuple(pool.town for pool in self.pools),
            self.separately,
        )

    @property
    def is_city(self) -> bool:
        """Whether it has several pools."""
        return bool(self.pools)

    @property
    def towns(self) -> list[TownCount]:
        """How the town counts, for each pool."""
        return [pool.town for pool in self.pools] or [self.town]

    @cached_property
    def spans_pools(self) -> bool:
        """Whether some pot or set of exclusive projects covers more than one pool."""
        usage = self.limits.usage[: len(self.limits.caps) - len(self.pools)]
        touched = sum(usage[:, pool.span].any(axis=1) * 1 for pool in self.pools)
        return bool(np.any(touched > 1))

    def in_pool(self, number: int, funded: Mask) -> Task:
        """Return one pool's task, with the room that `funded` elsewhere leaves in the limits."""
        pool, elsewhere = self.pools[number], funded.copy()
        elsewhere[pool.span] = False
        conditions = len(self.limits.caps) - len(self.pools)
        usage = self.limits.usage[:conditions]
        rows = usage[:, pool.span].any(axis=1)
        room = self.limits.caps[:conditions] - usage @ elsewhere
        budget = int(self.limits.caps[conditions + number])
        return Task(
            replace(pool.profile, costs=self.profile.costs[pool.span], budget=budget),
            self.required[pool.span],
            self.ruled_out[pool.span],
            Limits(usage[rows, pool.span], room[rows]),
            pool.town,
            price=self.price,
        )

    def requiring(self, *projects: int) -> Task:
        return replace(self, required=self.required | self.profile.mask(projects))

    def without(self, *projects: int) -> Task:
        return replace(self, ruled_out=self.ruled_out | self.profile.mask(projects))

    def at_price(self, price: Fraction | None) -> Task:
        return replace(self, price=price, floor=0)

    def with_budget(self, budget: int) -> Task:
        return replace(self, profile=replace(self.profile, budget=budget))

    def with_cost(self, project: int, cost: int) -> Task:
        """Return the task with a lower cost for one project, which stays in its pots."""
        costs, usage = self.profile.costs.copy(), self.limits.usage.copy()
        costs[project] = cost
        pots = usage[: len(self.conditions.pots), project]
        pots[pots > 0] = cost
        pools = usage[len(usage) - len(self.pools) :, project]
        pools[pools > 0] = cost
        limits = Limits(usage, self.limits.caps)
        return replace(self, profile=replace(self.profile, costs=costs), limits=limits)

    @property
    def possible(self) -> bool:
        """Whether the required projects can be funded at all."""
        return self.allows(self.required)

    def allows(self, funded: Mask) -> bool:
        """Whether a set keeps to the budget and to every condition."""
        within = (
            self.profile.spent(funded) <= self.profile.budget
            and (self.limits.room(funded) >= 0).all()
        )
        return bool(
            within and (funded >= self.required).all() and not (funded & self.ruled_out).any()
        )

    @cached_property
    def left(self) -> int:
        """The budget after the required projects. Negative when they cannot be paid for."""
        return self.profile.budget - self.profile.spent(self.required)

    @property
    def undecided(self) -> Mask:
        return ~self.required & ~self.ruled_out

    @cached_property
    def candidates(self) -> Mask:
        """The undecided projects that fit and that somebody approves."""
        fits = (self.profile.costs <= self.left) & self.limits.fitting(
            self.limits.room(self.required)
        )
        return self.undecided & (self.profile.votes > 0) & fits

    @property
    def certain(self) -> Mask:
        """The required projects, and the candidates that cost nothing and exclude no other."""
        harmless = (self.profile.costs == 0) & ~self.limits.usage.any(axis=0)
        return self.required | (self.candidates & harmless)

    def fill(
        self, order: Iterable[int], start: Mask | None = None, among: Mask | None = None
    ) -> Mask:
        """Fund projects in this order, skipping any that no longer fits, and return the set.

        It adds to `start`, or else to the required projects. It considers only the candidates, or
        those in `among`.
        """
        funded = (self.required if start is None else start).copy()
        left = self.profile.budget - self.profile.spent(funded)
        usage, room, limited = self.limits.usage, self.limits.room(funded), bool(self.limits)
        costs = self.profile.costs.tolist()
        unfunded = ((self.candidates if among is None else among) & ~funded).tolist()
        for project in order:
            if not unfunded[project]:
                continue
            if costs[project] > left or (limited and (usage[:, project] > room).any()):
                if self.record is not None:
                    self.note([project], DidNotFit(funded.copy()))
                continue
            funded[project], unfunded[project] = True, False
            left -= costs[project]
            if limited:
                room = room - usage[:, project]
        return funded

    def free_ones(self) -> Mask:
        """Return the required projects, and those that cost nothing if conditions allow them."""
        return replace(self, record=None).fill(np.flatnonzero(self.profile.costs == 0).tolist())

    def note(self, projects: Iterable[int], step: Step) -> None:
        """Record why these projects were passed over, if the task keeps a record."""
        if self.record is not None:
            for project in projects:
                self.record[int(project)].append(step)

    def listed_as(self, order: Sequence[int]) -> Task:
        """Return the task with its projects reordered, which can only change how ties fall."""
        at, profile, town = list(order), self.profile, self.town
        if town.scores:
            town = replace(town, scores=tuple(town.scores[project] for project in at))
        cols = np.argsort(at)[profile.cols]
        return replace(
            self,
            profile=replace(
                profile, costs=profile.costs[at], cols=cols, withdrawn=profile.withdrawn[at]
            ),
            required=self.required[at],
            ruled_out=self.ruled_out[at],
            limits=Limits(self.limits.usage[:, at], self.limits.caps),
            town=town,
        )


def _too_much_required(election: Election, task: Task) -> str:
    """Say which budget, pot or exclusion the required projects break."""
    pots, room = task.conditions.pots, task.limits.room(task.required)
    if task.left < 0 and not task.is_city:
        return (
            f"The required projects cost {election.money(task.profile.spent(task.required))}, "
            f"which is {election.money(-task.left)} over the budget. "
            "Require fewer, or raise the budget."
        )
    row = int(np.argmax(room < 0))
    if (pool := row - len(pots) - len(task.conditions.exclusive)) >= 0:
        return (
            f"The required projects are {election.money(-room[row])} over the budget of "
            f"{quoted(election.pools[pool].name)}. Require fewer, or raise that budget."
        )
    if row < len(pots):
        return (
            f"The required projects are {election.money(-room[row])} "
            f"over the cap for {quoted(pots[row].name)}. Require fewer, or raise the cap."
        )
    names = election.names(task.required & (task.limits.usage[row] > 0))
    return f"{listed(map(quoted, names))} exclude each other. Require only one of them."


@dataclass(frozen=True, eq=False)
class Answer:
    """A rule's set, and how much is proven of it."""

    funded: Mask
    proven: bool = True
    # No affordable set scores more: lowest utility for maxmin, total utility for utilitarian.
    bound: int | None = None
    # Maxmin only: no set that keeps this answer's lowest utility leaves fewer voters at it.
    fewest_worst_off: int | None = None
    effort: int = 0  # maxmin only: the steps of its search that were completed
    # Maxmin in a city only: it is too early to know that neither counting pool by pool nor a change
    # within one pool does better.
    provisional: bool = False

    def says_the_same_as(self, other: Answer) -> bool:
        """Whether the two differ in nothing but effort."""
        claims = attrgetter("proven", "bound", "fewest_worst_off", "provisional")
        return claims(self) == claims(other) and np.array_equal(self.funded, other.funded)


def proven(rule: Callable[[Task, Clock], Answer], task: Task, clock: Clock) -> Mask:
    """Return a rule's set, or raise OutOfTime if it could not be proven in time."""
    answer = rule(task, clock.silent())
    if not answer.proven:
        raise OutOfTime
    return answer.funded
