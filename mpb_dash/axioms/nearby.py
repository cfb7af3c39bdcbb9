"""The smallest budget rise or discount, up to some share, that makes a winner lose.

Real amounts are too many to try one by one, so the search bisects for those where the outcome
changes. A "step" counts how far the budget has risen, or the cost has fallen.
"""

from __future__ import annotations

import math
from collections.abc import Callable, Hashable, Iterator, Sequence
from dataclasses import dataclass
from fractions import Fraction
from functools import cache
from itertools import count

import numpy as np

from mpb_dash.axioms.moves import Discount, Move, Raise
from mpb_dash.axioms.rule_outcomes import RuleOutcomes
from mpb_dash.election.profile import Mask, Profile
from mpb_dash.rules.search.levels import Levels
from mpb_dash.rules.task import Task, proven

# Bisection can miss an outcome that changes and changes back. For rules where it may, try every
# amount if they are few, and otherwise an even grid of them.
EVERY_AMOUNT_UP_TO, GRID = 200, 20


@dataclass(frozen=True)
class Nearby:
    """A lazy search of nearby amounts. It is `complete` if it skips none that could matter."""

    breaks: Iterator[Move]  # the moves that break the axiom, each smaller than the last
    complete: bool
    under: int | None = None  # the budget at which a new project would fit, if that is in range


@dataclass(frozen=True)
class _Probe:
    """What the rule does at one step of a rise or discount."""

    broken: bool
    state: Hashable  # if this is equal at two steps, nothing breaks between them
    since: int = 0  # a guess at the first step with this state


def _bisect_for_breaks(probe: Callable[[int], _Probe], stops: Sequence[int]) -> Iterator[int]:
    """Yield ever smaller steps that break the axiom, given that step 0 does not.

    Goes up through `stops`, and locates each change of state between them. It follows the probe's
    own guess where it can, and bisects on every third turn so that bad guesses cost little.
    """
    probe, low, least, turns = cache(probe), 0, math.inf, count()
    pending = list(reversed(stops))
    while pending:
        high = pending[-1]
        there = probe(high)
        if there.broken and high < least:
            least = high
            yield high
        if high == low + 1 or there.state == probe(low).state:
            if there.broken:
                return
            low = pending.pop()
        elif next(turns) % 3 == 0:
            pending.append((low + high) // 2)
        else:
            pending.append(there.since if low < there.since < high else high - 1)


def _first_steps(last: int, can_bisect: bool) -> tuple[Sequence[int], bool]:
    """Return the steps to probe first, and whether a search from them is sure to be complete."""
    if can_bisect or last <= EVERY_AMOUNT_UP_TO:
        return [last] if can_bisect and last else range(1, last + 1), True
    return [last * part // GRID for part in range(1, GRID + 1)], False


def rises(outcomes: RuleOutcomes, within: Fraction) -> Nearby:
    """Search budgets up to `within` larger, but below any at which a new project is affordable."""
    profile, task, rule = outcomes.profile, outcomes.task, outcomes.rule
    highest = math.floor(profile.budget * (1 + within))
    costs = profile.costs[profile.live].tolist()
    under = min((cost for cost in costs if profile.budget < cost <= highest), default=None)
    if under is not None:
        highest = under - 1
    # These rules depend only on which sets fit, which changes only at multiples of `cost_step`.
    step = profile.cost_step if rule.optima or rule.goes_down_a_list(task) else 1
    first = profile.budget // step

    def probe(rise: int) -> _Probe:
        now = outcomes.for_task(task.with_budget((first + rise) * step)) if rise else outcomes
        funded = now.any_outcome()
        # While the optimum stays the same, more money only adds ties.
        state = _score(outcomes, profile, funded) if outcomes.ties else funded.tobytes()
        broken = bool((outcomes.winners & ~now.winners).any())
        return _Probe(broken, state, profile.spent(funded) // step - first)

    # Utilitarian's tie-break can go back and forth, so bisection is not safe for it.
    can_bisect = outcomes.ties or rule.for_worst_off or rule.goes_down_a_list(task)
    stops, complete = _first_steps(highest // step - first, can_bisect)
    breaks = _bisect_for_breaks(probe, stops)
    budgets = (outcomes.election.amount((first + rise) * step) for rise in breaks)
    return Nearby(map(Raise, budgets), complete, under)


def discounts(outcomes: RuleOutcomes, within: Fraction) -> Nearby:
    """Search each winner's discounts, up to `within` of its cost, for one that makes it lose."""
    costs = outcomes.profile.costs.tolist()
    # Costs are natural numbers in the paper, so none falls under 1.
    deepest = {
        p: min(math.floor(costs[p] * within), costs[p] - 1)
        for p in np.flatnonzero(outcomes.winners).tolist()
        if costs[p] > 1
    }
    search = _discounts_by_scoring if outcomes.rule.optima else _discounts_by_recounting

    def breaks() -> Iterator[Move]:
        least = math.inf
        for project, last in deepest.items():
            last = int(min(last, least - 1))
            for least in search(outcomes, project, last) if last else ():
                yield Discount(project, outcomes.election.amount(costs[project] - least))

    can_bisect = bool(outcomes.rule.optima) or outcomes.rule.goes_down_a_list(outcomes.task)
    return Nearby(breaks(), all(_first_steps(last, can_bisect)[1] for last in deepest.values()))


def _cheaper(outcomes: RuleOutcomes, project: int, discount: int) -> Task:
    return outcomes.task.with_cost(project, int(outcomes.profile.costs[project]) - discount)


def _discounts_by_recounting(outcomes: RuleOutcomes, project: int, last: int) -> Iterator[int]:
    """Yield ever smaller discounts, up to `last`, at which the rule drops the project."""

    def probe(discount: int) -> _Probe:
        wins = bool(outcomes.for_task(_cheaper(outcomes, project, discount)).shown[project])
        return _Probe(not wins, wins)

    stops, _ = _first_steps(last, outcomes.rule.goes_down_a_list(outcomes.task))
    return _bisect_for_breaks(probe, stops)


def _discounts_by_scoring(outcomes: RuleOutcomes, project: int, last: int) -> Iterator[int]:
    """Yield the smallest discount, up to `last`, at which an optimising rule drops the project.

    The project wins while some set with it beats the best set without it. Such a set's score only
    falls with the discount, so bisection finds how long it wins, and only then is the rule rerun.
    """
    without, optima = outcomes.task.without(project), outcomes.rule.optima
    assert optima is not None
    if outcomes.ties:
        score_to_match = optima.highest(without, outcomes.clock)
    else:
        rival = proven(outcomes.rule.solve, without, outcomes.clock)

    def still_wins(funded: Mask, discount: int) -> bool:
        profile = _cheaper(outcomes, project, discount).profile
        if outcomes.ties:
            return _score(outcomes, profile, funded) >= score_to_match
        if outcomes.rule.for_worst_off:
            return Levels.of(profile, funded).compare(Levels.of(profile, rival)) > 0
        return profile.total(funded) > profile.total(rival)

    discount, funded = 0, outcomes.sets.find([project])
    while funded is not None:
        if still_wins(funded, last):
            return
        low, discount = discount, last
        while discount > low + 1:
            middle = (low + discount) // 2
            low, discount = (middle, discount) if still_wins(funded, middle) else (low, middle)
        funded = outcomes.for_task(_cheaper(outcomes, project, discount)).sets.find([project])
        if funded is not None and discount == last:
            return
    yield discount


def _score(outcomes: RuleOutcomes, profile: Profile, funded: Mask) -> int:
    return profile.minimum(funded) if outcomes.rule.for_worst_off else profile.total(funded)
