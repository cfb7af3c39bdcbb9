"""The smallest budget rise or discount, up to some share, that makes a winner lose.

Real amounts are too many to try one by one, so the search goes to those where something changes.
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
from mpb_dash.axioms.trial import RuleOutcomes
from mpb_dash.election.profile import Mask, Profile
from mpb_dash.rules.search.levels import Levels
from mpb_dash.rules.task import Task, proven

# For a rule whose outcome can change and change back: every amount if they are few, else a grid.
EVERY_AMOUNT_UP_TO, GRID = 200, 20


@dataclass(frozen=True)
class Nearby:
    """A search of nearby amounts, and whether it leaves none untried that could matter."""

    breaks: Iterator[Move]  # each smaller than the last
    complete: bool
    under: int | None = None  # the budget at which a new project would fit, if that is in range


@dataclass(frozen=True)
class _Look:
    """What the rule does at one step of a rise or discount."""

    broken: bool
    state: Hashable  # where it is equal at two steps, nothing breaks between them
    since: int = 0  # a guess at the first step with this state


def _ever_smaller(look: Callable[[int], _Look], stops: Sequence[int]) -> Iterator[int]:
    """Steps that break the axiom. Step 0 does not, and each change of state is pinned down."""
    look, low, least, turns = cache(look), 0, math.inf, count()
    pending = list(reversed(stops))
    while pending:
        high = pending[-1]
        there = look(high)
        if there.broken and high < least:
            least = high
            yield high
        if high == low + 1 or there.state == look(low).state:
            if there.broken:
                return
            low = pending.pop()
        elif next(turns) % 3 == 0:
            pending.append((low + high) // 2)
        else:
            pending.append(there.since if low < there.since < high else high - 1)


def _stops(last: int, steady: bool) -> tuple[Sequence[int], bool]:
    """The steps to look at first, and whether that leaves no doubt."""
    if steady or last <= EVERY_AMOUNT_UP_TO:
        return [last] if steady and last else range(1, last + 1), True
    return [last * part // GRID for part in range(1, GRID + 1)], False


def rises(trial: RuleOutcomes, within: Fraction) -> Nearby:
    profile, task = trial.profile, trial.task
    highest = math.floor(profile.budget * (1 + within))
    costs = profile.costs[profile.live].tolist()
    under = min((cost for cost in costs if profile.budget < cost <= highest), default=None)
    if under is not None:
        highest = under - 1
    # These rules see the budget only through which sets fit in it.
    step = profile.cost_step if trial.rule.optima or trial.rule.goes_down_a_list(trial.task) else 1
    first = profile.budget // step

    def look(rise: int) -> _Look:
        now = trial.on(task.with_budget((first + rise) * step)) if rise else trial
        funded = now.any_outcome()
        # While the optimum stays the same, more money only adds ties.
        state = _score(trial, profile, funded) if trial.ties else funded.tobytes()
        broken = bool((trial.winners & ~now.winners).any())
        return _Look(broken, state, profile.spent(funded) // step - first)

    # Utilitarian's tie-break can go back and forth, so it is not among these.
    steady = trial.ties or trial.rule.for_worst_off or trial.rule.goes_down_a_list(trial.task)
    stops, complete = _stops(highest // step - first, steady)
    budgets = (trial.election.amount((first + n) * step) for n in _ever_smaller(look, stops))
    return Nearby(map(Raise, budgets), complete, under)


def discounts(trial: RuleOutcomes, within: Fraction) -> Nearby:
    costs = trial.profile.costs.tolist()
    # Costs are natural numbers in the paper, so none falls under 1.
    deepest = {
        p: min(math.floor(costs[p] * within), costs[p] - 1)
        for p in np.flatnonzero(trial.winners).tolist()
        if costs[p] > 1
    }
    search = _against_the_best_without if trial.rule.optima else _by_trying

    def breaks() -> Iterator[Move]:
        least = math.inf
        for project, last in deepest.items():
            last = int(min(last, least - 1))
            for least in search(trial, project, last) if last else ():
                yield Discount(project, trial.election.amount(costs[project] - least))

    sure = bool(trial.rule.optima) or trial.rule.goes_down_a_list(trial.task)
    return Nearby(breaks(), all(_stops(last, sure)[1] for last in deepest.values()))


def _cheaper(trial: RuleOutcomes, project: int, discount: int) -> Task:
    return trial.task.with_cost(project, int(trial.profile.costs[project]) - discount)


def _by_trying(trial: RuleOutcomes, project: int, last: int) -> Iterator[int]:
    def look(discount: int) -> _Look:
        wins = bool(trial.on(_cheaper(trial, project, discount)).shown[project])
        return _Look(not wins, wins)

    return _ever_smaller(look, _stops(last, trial.rule.goes_down_a_list(trial.task))[0])


def _against_the_best_without(trial: RuleOutcomes, project: int, last: int) -> Iterator[int]:
    """A set that beats the best one without the project keeps it winning.

    Such a set scores less with each discount, so sums alone tell how far it lasts.
    """
    without, optima = trial.task.without(project), trial.rule.optima
    assert optima is not None
    if trial.ties:
        bar = optima.highest(without, trial.clock)
    else:
        rival = proven(trial.rule.solve, without, trial.clock)

    def lasts(funded: Mask, discount: int) -> bool:
        profile = _cheaper(trial, project, discount).profile
        if trial.ties:
            return _score(trial, profile, funded) >= bar
        if trial.rule.for_worst_off:
            return Levels.of(profile, funded).compare(Levels.of(profile, rival)) > 0
        return profile.total(funded) > profile.total(rival)

    discount, funded = 0, trial.outcomes.find([project])
    while funded is not None:
        if lasts(funded, last):
            return
        low, discount = discount, last
        while discount > low + 1:
            middle = (low + discount) // 2
            low, discount = (middle, discount) if lasts(funded, middle) else (low, middle)
        funded = trial.on(_cheaper(trial, project, discount)).outcomes.find([project])
        if funded is not None and discount == last:
            return
    yield discount


def _score(trial: RuleOutcomes, profile: Profile, funded: Mask) -> int:
    return profile.minimum(funded) if trial.rule.for_worst_off else profile.total(funded)
