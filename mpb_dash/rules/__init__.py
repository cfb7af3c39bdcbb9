"""Every rule. A row here puts a rule on every page and on the command line."""

from __future__ import annotations

from collections.abc import Callable, Iterable
from dataclasses import dataclass
from fractions import Fraction

from mpb_dash.clock import Clock
from mpb_dash.election.given import Number
from mpb_dash.errors import ElectionError, choose
from mpb_dash.rules import (
    equal_shares,
    greedy,
    maxmin,
    ordered,
    phragmen,
    recounts,
    town_count,
    utilitarian,
)
from mpb_dash.rules.by_pool import by_pool
from mpb_dash.rules.optima import MaxminOptima, Optima, UtilitarianOptima
from mpb_dash.rules.price import exact_price
from mpb_dash.rules.recounts import Obstacle, Peer, Recount
from mpb_dash.rules.search.steps import Search
from mpb_dash.rules.task import Answer, Task


@dataclass(frozen=True)
class Rule:
    """A way to count, with all that the pages need to know of it."""

    id: str
    name: str
    summary: str
    colour: str  # after Okabe and Ito's colour-blind-safe palette
    count: Callable[[Task, Clock], Answer]
    # An optimising rule can list its ties, and has a best-so-far when it is cut short.
    optima: type[Optima] | None = None
    # Takes milliseconds even for a city, so a page need not wait for a worker.
    light: bool = False
    phrase: str = ""  # in the middle of a sentence, where that is not its name
    in_brief: str = ""  # follows its name, where a newcomer first meets it
    # It optimises the lowest utility, and so can be given a price.
    for_worst_off: bool = False
    # Whether it takes the projects in one order of merit, in which more votes never hurt.
    goes_down_a_list: Callable[[Task], bool] = lambda task: False
    # It follows the town's method, scores and threshold, which the paper's model does not have.
    by_town_rules: bool = False
    # How pabutools counts it, for a second opinion.
    recount: Callable[[Task], Recount | Obstacle] | None = None
    # The same count as numbered steps, if its outcome can depend on how long it ran.
    search: Callable[[Task], Search] | None = None

    @property
    def follows_draws(self) -> bool:
        """Whether its ties go by the list of projects, as all but those of the highest total do."""
        return self.for_worst_off or not self.optima

    def goes_by_totals(self, task: Task) -> bool:
        """Whether only each project's total of votes or points matters, and not who gave them."""
        return self.goes_down_a_list(task) or bool(self.optima and not self.for_worst_off)

    def solve(self, task: Task, clock: Clock, effort: int | None = None) -> Answer:
        """Count a task. A step-by-step rule counts each pool of a city on its own.

        A rule that is a `search` stops after `effort` steps, if that is given.
        """
        if self.search and effort is not None:
            return self.search(task).run(clock, lambda answer: answer.effort >= effort)
        if task.is_city and not self.optima:
            return by_pool(self.count, task, clock)
        return self.count(task, clock)

    def __reduce__(self) -> tuple[Callable[[str], Rule], tuple[str]]:
        """Pickle a rule as its id, as its lambdas cannot be sent to a worker process."""
        return rule_named, (self.id,)


RULES = {
    rule.id: rule
    for rule in (
        Rule(
            "maxmin",
            "Maxmin",
            "Does most for the worst-off voter, then for the next worst off.",
            "#1F83C6",
            maxmin.maxmin,
            MaxminOptima,
            phrase="maxmin",
            in_brief="puts the worst-off voter first",
            for_worst_off=True,
            search=maxmin.maxmin_search,
        ),
        Rule(
            "utilitarian",
            "Utilitarian",
            "Does most for the average voter.",
            "#E69F00",
            utilitarian.utilitarian,
            UtilitarianOptima,
            light=True,
            phrase="utilitarian",
            in_brief="does most for the average voter",
            recount=lambda task: Recount(Peer.utilitarian, by_total=True),
        ),
        Rule(
            "greedy",
            "Greedy",
            "Most votes first, skipping what does not fit.",
            "#009E73",
            greedy.greedy,
            light=True,
            phrase="greedy",
            in_brief="takes the most votes first",
            goes_down_a_list=lambda task: True,
            recount=lambda task: Recount(Peer.greedy),
        ),
        Rule(
            "city-count",
            "City's count",
            "The count that the town's own rules describe.",
            "#5E6B7D",
            town_count.city_count,
            light=True,
            phrase="the city's count",
            goes_down_a_list=lambda task: task.town.method.by_score,
            by_town_rules=True,
            recount=recounts.city_count,
        ),
        Rule(
            "greedy-per-cost",
            "Greedy per cost",
            "Most votes for the money first, skipping what does not fit.",
            "#CC79A7",
            greedy.greedy_per_cost,
            light=True,
            phrase="greedy per cost",
            goes_down_a_list=lambda task: True,
            recount=lambda task: Recount(Peer.greedy_per_cost),
        ),
        Rule(
            "ordered-relax",
            "Ordered-Relax",
            "The paper's quick approximation of maxmin.",
            "#56B4E9",
            ordered.ordered_relax,
        ),
        Rule(
            "equal-shares",
            "Equal Shares",
            "Each voter has an equal share to spend. What is left goes by most votes.",
            "#D55E00",
            equal_shares.equal_shares,
            recount=lambda task: Recount(Peer.shares_then_greedy),
        ),
        Rule(
            "equal-shares-add1",
            "Equal Shares (Add1)",
            "As cities use it: all shares rise until one more step would overspend.",
            "#A6611A",
            equal_shares.equal_shares_add1,
            in_brief="splits the budget among the voters",
            recount=lambda task: Recount(Peer.add1, add1_our_way=Peer.add1_our_way),
        ),
        Rule(
            "phragmen",
            "Phragmén",
            "Voters earn money at one rate, and buy a project once they can pay for it.",
            "#B3A500",
            phragmen.phragmen,
            recount=lambda task: Recount(Peer.phragmen),
        ),
    )
}
MAIN_RULES = ("maxmin", "utilitarian", "greedy")


def rule_named(rule: str) -> Rule:
    return choose(RULES, rule, "rule")


def price_for(rules: Iterable[str], price: Number | None) -> Fraction | None:
    """Return the price as an exact share. Raises if none of these rules would pay it."""
    if price is None:
        return None
    if not any(rule in RULES and RULES[rule].for_worst_off for rule in rules):
        raise ElectionError(
            "A price is for maxmin. Use that rule (--rule maxmin), or leave it out."
        )
    return exact_price(price)
