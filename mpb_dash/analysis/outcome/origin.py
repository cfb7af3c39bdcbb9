"""Where an outcome comes from: a rule, a variant of maxmin, or a set that somebody gave."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, replace
from fractions import Fraction

from mpb_dash.election import Election
from mpb_dash.language import say
from mpb_dash.rules import MAIN_RULES, RULES, Rule
from mpb_dash.rules.task import Task
from mpb_dash.text import exact_percent


@dataclass(frozen=True)
class Origin:
    """What produced an outcome. No two outcomes of one comparison have the same origin.

    Use `Origin.of_rule` for a plain rule, and the constants below for the rest. `id` is the text
    that stands for an origin in widgets and in the choices that a browser tab keeps.
    """

    id: str
    rule_id: str | None  # None for a set that no rule here chose

    @classmethod
    def of_rule(cls, rule_id: str) -> Origin:
        return cls(rule_id, rule_id)

    def __str__(self) -> str:
        return self.id

    @property
    def by_rule(self) -> bool:
        return self.rule_id is not None

    @property
    def rule(self) -> Rule:
        """The rule that counts it. Ask only if it is `by_rule`."""
        assert self.rule_id is not None
        return RULES[self.rule_id]

    @property
    def is_plain_rule(self) -> bool:
        """Whether it is a row of `RULES` as it stands, with no price and no other variation."""
        return self.id == self.rule_id

    @property
    def colour(self) -> str:
        return _COLOURS.get(self) or self.rule.colour

    def task_from(self, task: Task) -> Task:
        """Return the task that this origin counts, out of the one that a comparison shares.

        Only `PRICED` pays the task's price, and `SEPARATE` counts each pool on its own.
        """
        if self == SEPARATE:
            return replace(task.at_price(None), separately=True)
        return task if self == PRICED or task.price is None else task.at_price(None)

    def at_price(self, price: Fraction | None) -> Origin:
        """Return `PRICED` if there is a price and this rule can pay one, or else this origin."""
        return PRICED if price is not None and self.rule.for_worst_off else self

    def name(self, task: Task) -> str:
        """Return the name that heads its column, in the current language."""
        if self == PRICED:
            return say("Maxmin at {price}", price=exact_percent(task.price or Fraction(0)))
        if self == SEPARATE or (self == MAXMIN and task.is_city and task.separately):
            return say("Maxmin, pool by pool")
        if self == TOWN_COUNT and (name := _unstated_count_name(task)):
            return name
        if self.by_rule:
            return say(self.rule.name)
        return say("Official result") if self == OFFICIAL else say("Hand-picked set")

    def phrase(self, task: Task) -> str:
        """Return the name as it reads in the middle of an English sentence."""
        if not self.by_rule:
            return f"the {self.name(task).lower()}"
        if self == SEPARATE or (self == MAXMIN and task.is_city and task.separately):
            return "maxmin pool by pool"
        if self == PRICED or (self == TOWN_COUNT and _unstated_count_name(task)):
            return self.name(task).lower()
        return self.rule.phrase or self.name(task)


MAXMIN = Origin.of_rule("maxmin")
UTILITARIAN = Origin.of_rule("utilitarian")
GREEDY = Origin.of_rule("greedy")
TOWN_COUNT = Origin.of_rule("city-count")
ADD1 = Origin.of_rule("equal-shares-add1")
PRICED = Origin("priced", "maxmin")  # maxmin at the task's price
SEPARATE = Origin("maxmin-separately", "maxmin")  # maxmin in each pool of a city on its own
OFFICIAL = Origin("official", None)  # what the file says was funded
HAND_PICKED = Origin("hand-picked", None)
MAIN_ORIGINS = tuple(map(Origin.of_rule, MAIN_RULES))
_COLOURS = {OFFICIAL: "#8A8F98", HAND_PICKED: "#B5651D", PRICED: "#8E5BD0", SEPARATE: "#17A2B8"}


def usual_origins(election: Election) -> list[Origin]:
    """Return the rules that are compared unless the user asks for others.

    The town's own count is among them only if something known sets it apart from greedy.
    """
    known = any(
        own.counting.name or own.conditions.min_score or not own.counts_approvals
        for own in (pool.election for pool in election.pools)
    )
    return [*MAIN_ORIGINS, TOWN_COUNT] if known else list(MAIN_ORIGINS)


def with_priced(origins: Iterable[Origin], price: Fraction | None) -> list[Origin]:
    """Insert maxmin at the price after plain maxmin, if there is a price."""
    return list(dict.fromkeys(each for one in origins for each in (one, one.at_price(price))))


def with_separate(origins: Sequence[Origin], election: Election) -> list[Origin]:
    """Insert maxmin pool by pool after the other variants of maxmin, if this is a city."""
    ends = [end for end, origin in enumerate(origins, 1) if origin.rule.for_worst_off]
    if not (election.is_city and ends):
        return list(origins)
    return [*origins[: ends[-1]], SEPARATE, *origins[ends[-1] :]]


def _unstated_count_name(task: Task) -> str | None:
    """Name the town's count for what it does, if no file says how the town counts."""
    if any(town.stated for town in task.towns):
        return None
    if any(town.scores for town in task.towns):
        return say("Greedy by points")
    return say("Greedy with a minimum") if any(town.min_score for town in task.towns) else None
