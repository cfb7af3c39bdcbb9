"""A city's counts, against trying every set and against each pool by itself."""

import pickle
from fractions import Fraction

import pytest
from brute_cities import cities
from scoring import solved_by, task_of

import mpb_dash
from mpb_dash.analysis.comparison.pools import left_out
from mpb_dash.analysis.outcome.origin import SEPARATE
from mpb_dash.analysis.outcome.pool_view import PoolView
from mpb_dash.clock import Clock
from mpb_dash.rules import RULES


@pytest.mark.parametrize("price", [None, Fraction(0), Fraction(1, 10)])
def test_maxmin_looks_at_people_across_pools(price, either_path):
    for seed, case, city in cities(40):
        outcome = mpb_dash.solve(city, "maxmin", None, conditions=city.conditions, price=price)
        best = case.people().leximin(price=1 if price is None else price)
        assert (outcome.funded, outcome.proven) == (best, True), seed


def test_utilitarian_has_the_highest_total_of_the_city():
    for seed, case, city in cities(60):
        people = case.people()
        outcome = mpb_dash.solve(city, "utilitarian", None, conditions=city.conditions)
        assert outcome.funded in people.optima(sum), seed
        assert outcome.bound == sum(people.utilities(outcome.funded))


@pytest.mark.parametrize("rule", RULES)
def test_each_pool_is_counted_as_it_would_be_alone(rule):
    for seed, case, city in cities(30):
        funded = mpb_dash.solve(city, rule, conditions=city.conditions, separately=True).funded
        assert case.people().allows(funded), seed
        if not case.across.pots:
            own = (pool.election for pool in city.pools)
            alone = (mpb_dash.solve(one, rule, conditions=one.conditions).funded for one in own)
            assert funded == frozenset().union(*alone), seed


@pytest.mark.parametrize("rule", ["maxmin", SEPARATE, "greedy", "equal-shares"])
def test_an_outcome_seen_from_one_pool_is_what_its_rule_gives_there(rule, either_path):
    for seed, case, city in cities(30):
        outcome, people = solved_by(rule, task_of(city), Clock()), case.people()
        won = city.ids(outcome.funded)
        for number, (pool, voters) in enumerate(zip(case.pools, case.voters, strict=True)):
            own = PoolView.of(city, outcome, number).outcome
            assert (own.rule.solve(own.task, Clock()).funded == own.funded).all(), seed
            here = [v for v, ballot in zip(voters, pool.ballots, strict=True) if not ballot & won]
            whole = dict(zip(city.voters.ids, people.ballots, strict=True))
            found = left_out(city, outcome, number)
            assert (found.here, found.anywhere) == (
                len(here),
                sum(not whole[v] & won for v in here),
            )


def test_a_rule_can_be_sent_to_a_worker():
    assert all(pickle.loads(pickle.dumps(rule.solve)) == rule.solve for rule in RULES.values())
