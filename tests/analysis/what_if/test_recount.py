"""Counting again from the outcome on show, against brute force."""

from dataclasses import replace
from fractions import Fraction
from random import Random

import numpy as np
import pytest
from brute import random_case, subsets, with_conditions
from brute_cities import city_with_citywide_pool

from mpb_dash.analysis.what_if.changes import Changes
from mpb_dash.analysis.what_if.recount import recount
from mpb_dash.analysis.what_if.trial import Trial
from mpb_dash.clock import Clock, OutOfTime
from mpb_dash.rules import RULES
from mpb_dash.rules.task import Answer, Task

MAXMIN, SEEDS = RULES["maxmin"], range(24)


def example(seed):
    """A city or a single election, with or without conditions and a price."""
    if seed % 2:
        election = city_with_citywide_pool(seed // 2 * 2, seed % 3 == 0, seed % 5 == 0).city()
    else:
        case = with_conditions(random_case(seed, "small", (6, 8), (6, 9)), seed)
        election = case.election().with_conditions(case.conditions())
    price = Fraction(1, 10) if seed % 4 > 1 else None
    return election, Task.for_election(election, conditions=election.conditions).at_price(price)


def changed_tasks(election, task, seed):
    """A task for each kind of change that is possible here."""
    random, pools = Random(seed), election.pools
    name = pools[0].name if election.is_city else ""
    ids = [random.choice(election.projects).id for _ in range(5)]
    for pair in [
        (f"status:{ids[0]}", "required"),
        (f"status:{ids[1]}", "ruled-out"),
        (f"cost:{ids[2]}", random.choice(("0", "1", "2.5", "6"))),
        (f"voters:{ids[3]}", 7),
        (f"voters:{ids[4]}", -3),
        (f"budget:{name}", str(max(1, pools[0].budget + random.choice((-2, 3))))),
        ("move:1", [name, pools[-1].name, "1"]),
        ("aside:1", ["", "", election.voters.ids[0]]),
    ]:
        if new := Trial(Changes(election, [pair]), task).task:
            yield new


def allowed_sets(task):
    sets = map(task.profile.mask, subsets(np.flatnonzero(task.candidates).tolist()))
    sets = [one | task.required for one in sets if task.allows(one | task.required)]
    share = 0 if task.price is None else 1 - task.price
    floor = share * max(map(task.profile.total, sets))
    return [one for one in sets if task.profile.total(one) >= floor]


def score(task, funded):
    utilities = np.repeat(task.profile.utilities(funded), task.profile.weights)
    return sorted(utilities.tolist()), funded.tolist()


def best(task):
    return max(allowed_sets(task), key=lambda funded: score(task, funded))


@pytest.mark.parametrize("seed", SEEDS)
def test_a_recount_is_exact_if_proven_and_otherwise_allowed_and_repeatable(seed):
    election, old = example(seed)
    shown = best(old)
    for new in changed_tasks(election, old, seed):
        sets = allowed_sets(new)
        truth = max(sets, key=lambda funded: score(new, funded))
        exact = recount(MAXMIN, old, Answer(shown), new, Clock())
        assert exact.proven and exact.funded.tolist() == truth.tolist()
        near, again = (recount(MAXMIN, old, Answer(shown, False), new, Clock()) for _ in "12")
        assert not near.proven and near.says_the_same_as(again)
        assert any(np.array_equal(near.funded, one) for one in sets)
        if not election.is_city and not (shown & ~new.candidates).any() and old.price is None:
            assert score(new, near.funded) == score(new, truth)


@pytest.mark.parametrize("seed", [seed for seed in SEEDS if seed % 4 < 2])
def test_a_poor_outcome_is_not_improved_in_the_name_of_a_change(seed):
    election, old = example(seed)
    count = old.profile.project_count
    shown = Answer(old.fill(Random(seed).sample(range(count), count)), False)
    for project in range(count):
        new = old.requiring(project) if shown.funded[project] else old.without(project)
        assert recount(MAXMIN, old, shown, new, Clock()).says_the_same_as(shown)
    for new in changed_tasks(election, old, seed):
        found = recount(MAXMIN, old, shown, new, Clock()).funded
        assert new.allows(found)
        if not new.allows(shown.funded) or (shown.funded & ~new.candidates).any():
            continue  # the change itself forces some swaps
        for pool in election.pools:
            moved = [
                p
                for p in np.flatnonzero(found != shown.funded)
                if election.pools[election.pool_of(p)] is pool
            ]
            for swap in subsets(moved):
                other = shown.funded ^ old.profile.mask(swap)
                assert not old.allows(other) or score(old, other) <= score(old, shown.funded)


@pytest.mark.parametrize("seed", [1, 5, 9, 25])
def test_pool_by_pool(seed):
    election, task = example(seed)
    old = replace(task, separately=True)
    shown = MAXMIN.solve(old, Clock())
    for new in changed_tasks(election, task, seed):
        funded = new.required.copy()
        for number, pool in enumerate(new.pools):
            funded[pool.span] = best(new.in_pool(number, funded))
        found = recount(MAXMIN, old, shown, replace(new, separately=True), Clock())
        assert found.proven and found.funded.tolist() == funded.tolist()


def test_a_recount_that_is_stopped_has_no_answer():
    _, old = example(1)
    shown = Answer(best(old), False)
    with pytest.raises(OutOfTime):
        recount(MAXMIN, old, shown, old.without(int(shown.funded.argmax())), Clock(0))
