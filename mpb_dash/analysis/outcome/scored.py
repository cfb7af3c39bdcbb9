"""The figures by which outcomes are compared."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, replace
from fractions import Fraction
from functools import cached_property

import numpy as np

from mpb_dash.clock import Clock
from mpb_dash.election import Election
from mpb_dash.election.profile import Ints, Mask, Profile
from mpb_dash.language import say
from mpb_dash.rules import MAIN_RULES, RULES, Rule
from mpb_dash.rules.search.levels import Levels
from mpb_dash.rules.task import Answer, Task
from mpb_dash.text import exact_percent

OFFICIAL = "official"
CITY = "city-count"
HAND_PICKED = "hand-picked"
PRICED = "priced"  # maxmin at the task's price
SEPARATE = "maxmin-separately"  # maxmin in each pool of a city on its own
_COLOURS = {OFFICIAL: "#8A8F98", HAND_PICKED: "#B5651D", PRICED: "#8E5BD0", SEPARATE: "#17A2B8"}


def rule_of(outcome_id: str) -> Rule:
    return RULES["maxmin" if outcome_id in (PRICED, SEPARATE) else outcome_id]


def usual_rules(election: Election) -> list[str]:
    """The town's count is among them only if something is known that sets it apart from greedy."""
    known = any(
        own.counting.name or own.conditions.min_score or not own.counts_approvals
        for own in (pool.election for pool in election.pools)
    )
    return [*MAIN_RULES, CITY] if known else list(MAIN_RULES)


def usual_count(outcomes: Iterable[Scored]) -> Scored | None:
    """The town's count, or else greedy, by which most towns count."""
    by_id = {outcome.id: outcome for outcome in outcomes}
    return by_id.get(CITY) or by_id.get("greedy")


def paying(rule: str, price: Fraction | None) -> str:
    """The id of this rule's outcome at the price, if there is one for it to pay."""
    return PRICED if price is not None and RULES[rule].for_worst_off else rule


def with_priced(rules: Iterable[str], price: Fraction | None) -> list[str]:
    """Maxmin at the price, if there is one, follows maxmin."""
    return list(dict.fromkeys(one for rule in rules for one in (rule, paying(rule, price))))


def with_separate(rules: Sequence[str], election: Election) -> list[str]:
    """In a city, maxmin pool by pool follows the outcomes of maxmin together."""
    ours = [n for n, rule in enumerate(rules, 1) if rule_of(rule).for_worst_off]
    if len(election.pools) < 2 or not ours:
        return list(rules)
    return [*rules[: ours[-1]], SEPARATE, *rules[ours[-1] :]]


def task_for(outcome_id: str, task: Task) -> Task:
    """Only one of the outcomes pays the price."""
    if outcome_id == SEPARATE:
        return replace(task.at_price(None), separately=True)
    return task if outcome_id == PRICED or task.price is None else task.at_price(None)


def name_of(outcome_id: str, task: Task) -> str:
    if outcome_id == PRICED:
        return say("Maxmin at {price}", price=exact_percent(task.price or Fraction(0)))
    if outcome_id == SEPARATE or (outcome_id == "maxmin" and task.pools and task.separately):
        return say("Maxmin, pool by pool")
    if outcome_id == CITY and (name := _unstated_count(task)):
        return name
    if outcome_id in RULES:
        return say(RULES[outcome_id].name)
    return say("Official result") if outcome_id == OFFICIAL else say("Hand-picked set")


def phrase_of(rule: str, task: Task) -> str:
    """A rule's name in the middle of a sentence."""
    if rule == CITY and (name := _unstated_count(task)):
        return name.lower()
    return RULES[rule].phrase or name_of(rule, task)


def _unstated_count(task: Task) -> str | None:
    """Where nobody said how the town counts, the count is named for what it does."""
    towns = [pool.town for pool in task.pools] or [task.town]
    if any(town.stated for town in towns):
        return None
    if any(town.scores for town in towns):
        return say("Greedy by points")
    return say("Greedy with a minimum") if any(town.min_score for town in towns) else None


def solved(outcome_id: str, task: Task, clock: Clock) -> Scored:
    task = task_for(outcome_id, task)
    return Scored(outcome_id, task, rule_of(outcome_id).solve(task, clock))


@dataclass(frozen=True, eq=False)
class Scored:
    """One outcome of an election, with its figures in the profile's units."""

    id: str
    task: Task
    answer: Answer
    alike: tuple[Scored, ...] = ()  # others with the same set, which share its column

    @property
    def profile(self) -> Profile:
        return self.task.profile

    @property
    def rule(self) -> Rule:
        """Only for an outcome that is `by_rule`."""
        return rule_of(self.id)

    @property
    def ids(self) -> list[str]:
        """Of all the outcomes that share its column."""
        return [one.id for one in (self, *self.alike)]

    @property
    def priced(self) -> bool:
        return self.id == PRICED

    @property
    def separately(self) -> bool:
        """Whether it is maxmin in each pool of a city on its own."""
        alone = self.id == SEPARATE or bool(self.task.pools and self.task.separately)
        return alone and self.by_rule and self.rule.for_worst_off

    @property
    def by_town_rules(self) -> bool:
        return self.by_rule and self.rule.by_town_rules

    @property
    def name(self) -> str:
        return name_of(self.id, self.task)

    @property
    def phrase(self) -> str:
        """The name in the middle of a sentence."""
        if not self.by_rule:
            return f"the {self.name.lower()}"
        if self.separately and not self.priced:
            return "maxmin pool by pool"
        return phrase_of(self.id, self.task) if self.id in RULES else self.name.lower()

    @property
    def colour(self) -> str:
        return _COLOURS.get(self.id) or RULES[self.id].colour

    @property
    def heading(self) -> str:
        """It stands for those `alike` too, which `wording.story.agreement` names."""
        name = self.name if self.answer.proven else say("{name} (best found)", name=self.name)
        if self.overspent:
            return say("{name} (over budget)", name=name)
        return name if self.allowed else say("{name} (breaks a condition)", name=name)

    @property
    def overspent(self) -> int:
        """Only an official or hand-picked set can be. One pool's savings pay for no other."""
        if pools := len(self.task.pools):
            return -int(self.task.limits.room(self.funded)[-pools:].clip(max=0).sum())
        return max(0, self.spent - self.profile.budget)

    @property
    def unspent(self) -> int:
        return max(0, self.profile.budget - self.spent)

    @property
    def allowed(self) -> bool:
        return self.task.allows(self.funded)

    @property
    def funded(self) -> Mask:
        return self.answer.funded

    @property
    def by_rule(self) -> bool:
        return self.id not in (OFFICIAL, HAND_PICKED)

    def price_against(self, baseline: Scored) -> Fraction:
        """The share of the baseline's mean utility that this gives up. Negative if it has more."""
        return 1 - self.mean / baseline.mean if baseline.mean else Fraction(0)

    @property
    def usable(self) -> bool:
        """A step-by-step rule that was cut short has no outcome to show."""
        return self.answer.proven or self.rule.optima is not None

    @cached_property
    def utilities(self) -> Ints:
        return self.profile.utilities(self.funded)

    @cached_property
    def projects_held(self) -> Ints:
        """How many funded projects each ballot approves."""
        return self.profile.per_ballot(self.funded * 1)

    @property
    def reached(self) -> int:
        """The voters who get a project. Unlike `with_nothing`, it counts one that is free."""
        return int(self.profile.weights[self.projects_held > 0].sum())

    @cached_property
    def levels(self) -> Levels:
        if not self.profile.ballot_count:
            return Levels(np.zeros(1, np.int64), np.zeros(1, np.int64))
        return Levels.of(self.profile, self.funded)

    @property
    def worst(self) -> int:
        return int(self.levels.values[0])

    @property
    def worst_off_voters(self) -> int:
        return int(self.levels.counts[0])

    @property
    def with_nothing(self) -> int:
        return 0 if self.worst else self.worst_off_voters

    @cached_property
    def mean(self) -> Fraction:
        return Fraction(self.profile.total(self.funded), max(self.profile.voter_count, 1))

    @property
    def median(self) -> Fraction:
        voters = self.profile.voter_count
        middle = np.searchsorted(
            self.levels.counts, [(voters + 1) // 2, (voters + 2) // 2 if voters else 0]
        )
        return Fraction(int(self.levels.values[middle].sum()), 2)

    @property
    def gini(self) -> float:
        if not self.mean:
            return 0.0
        below = self.levels.counts[:-1] / self.profile.voter_count
        return float((below * (1 - below) * np.diff(self.levels.values)).sum()) / float(self.mean)

    @property
    def spent(self) -> int:
        return self.profile.spent(self.funded)

    @property
    def project_count(self) -> int:
        return int(self.funded.sum())


def official(election: Election, task: Task) -> list[Scored]:
    funded = election.official
    return [] if funded is None else [Scored(OFFICIAL, task, Answer(funded))]


def distinct(outcomes: Sequence[Scored]) -> list[Scored]:
    """One for each different set, in order, with the others as its `alike`."""
    by_set: dict[bytes, list[Scored]] = {}
    for outcome in outcomes:
        by_set.setdefault(outcome.funded.tobytes(), []).append(outcome)
    for group in list(by_set.values())[1:]:  # a plain rule's name says more than "pool by pool"
        group.sort(key=lambda outcome: outcome.id == SEPARATE)
    return [replace(first, alike=tuple(others)) for first, *others in by_set.values()]


def disputed(outcomes: Sequence[Scored]) -> Mask:
    """The projects that some of these fund and others do not."""
    funded = np.array([outcome.funded for outcome in outcomes])
    return np.asarray(funded.any(axis=0) & ~funded.all(axis=0))


@dataclass(frozen=True)
class Shift:
    """How many voters a change leaves better off, the same and worse off."""

    better: int
    same: int
    worse: int

    @classmethod
    def of(cls, before: Ints, after: Ints, weights: Ints) -> Shift:
        return cls(
            *(
                int(weights[which].sum())
                for which in (after > before, after == before, after < before)
            )
        )
