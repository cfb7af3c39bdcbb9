from dataclasses import replace
from decimal import Decimal
from fractions import Fraction
from itertools import count
from random import Random

import pytest
from brute import COST_STYLES, random_case, random_demands, with_conditions

import mpb_dash
from mpb_dash.clock import Clock
from mpb_dash.election import Election
from mpb_dash.rules import RULES
from mpb_dash.rules import maxmin as maxmin_rule
from mpb_dash.rules.leximin import solver
from mpb_dash.rules.task import Task
from mpb_dash.rules.utilitarian import utilitarian


def prices(case, include, exclude, random):
    """One at random, one that puts the best set exactly on the limit, and one a hair too low."""
    highest = max(sum(case.utilities(s)) for s in case.feasible(include, exclude))
    price = Fraction(random.choice((0, 2, 10, 25, 100)), 100)
    exact = 1 - Fraction(sum(case.utilities(case.leximin(include, exclude, price))), highest or 1)
    return {price, exact, max(exact - Fraction(1, 10**25), Fraction(0))}


@pytest.mark.parametrize("style", COST_STYLES)
def test_maxmin_at_a_price(style, either_path):
    for seed in range(50):
        case = random_case(seed, style, projects=(3, 8))
        case = with_conditions(case, seed) if seed % 2 else case
        include, exclude = random_demands(case, seed) if seed % 5 == 0 else ((), ())
        for price in prices(case, include, exclude, Random(seed)):
            outcome = mpb_dash.solve(
                case.election(), "maxmin", None, include, exclude, case.conditions(), price
            )
            assert (outcome.funded, outcome.proven) == (
                case.leximin(include, exclude, price),
                True,
            ), seed


def test_the_heuristics_keep_to_the_price():
    for seed in range(3):
        case = random_case(seed, "varied", projects=(16, 16), voters=(10, 14))
        case = with_conditions(case, seed) if seed else case
        task = Task.for_election(case.election(), conditions=case.conditions()).at_price(
            Fraction(3, 100)
        )
        reports = []
        answer = RULES["maxmin"].solve(task, Clock(report=reports.append))
        highest = RULES["utilitarian"].solve(task, Clock()).bound
        assert answer.proven
        for found in (answer, *reports):
            assert task.allows(found.funded)
            assert 100 * task.profile.total(found.funded) >= 97 * highest


def test_an_answer_cut_short_is_not_called_proven_and_its_bound_is_true(either_path):
    cut = 0
    for seed in range(25):
        case, price = random_case(seed, projects=(7, 9)), Fraction(1, 10)
        best = case.utilities(case.leximin(price=price))
        for looks in (0, 3, 8, 20):
            ticks = count()
            clock = Clock(60, lambda ticks=ticks, looks=looks: next(ticks) >= looks)
            answer = RULES["maxmin"].solve(Task.of(case.election().profile).at_price(price), clock)
            mine = case.utilities(case.election().ids(answer.funded))
            assert answer.bound >= best[0]
            assert mine == best or not answer.proven
            cut += not answer.proven
    assert cut


@pytest.mark.parametrize("price", [0.3, "30%", "0.3", Decimal("0.30")])
def test_a_float_is_the_decimal_that_it_prints_as(price):
    """The float 0.3 is a little under 3/10, which would put {b, c} just out of reach."""
    election = Election.build(10, {"a": 10, "b": 2, "c": 5}, ["a", "ac", "b", "bc"])
    assert mpb_dash.solve(election, "maxmin", price=price).funded == {"b", "c"}
    assert mpb_dash.solve(election, "maxmin", price=0.29).funded == {"a"}


def test_totals_beyond_64_bits():
    big = 10**14
    election = Election.build(
        2 * big, {"a": 2 * big, "b": big, "c": big}, ["a", "b", "c"], [400_000, 300_000, 300_000]
    )
    assert mpb_dash.solve(election, "maxmin", price=0.25).funded == {"b", "c"}
    assert mpb_dash.solve(election, "maxmin", price=0.2499999).funded == {"a"}


@pytest.mark.parametrize(
    ("rule", "price"),
    [
        ("maxmin", 5),
        ("maxmin", -0.1),
        ("maxmin", "dear"),
        ("maxmin", float("nan")),
        ("greedy", 0.1),
    ],
)
def test_a_bad_price_is_explained(rule, price):
    with pytest.raises(mpb_dash.ElectionError, match="price"):
        mpb_dash.solve(Election.build(1, {"a": 1}, "a"), rule, price=price)


def test_the_bound_holds_when_the_highest_total_is_not_proven(monkeypatch):
    """The floor is then too high, so a bound that rests on it would be too low."""
    monkeypatch.setattr(solver, "LEAF_SIZE", 0)
    price, raised = Fraction(1, 5), 0
    for seed in range(150):
        case = random_case(seed, "small", (5, 8), (3, 6))
        task = Task.for_election(case.election()).at_price(price)
        highest = utilitarian(task, Clock())
        cut_short = replace(highest, proven=False, bound=2 * highest.bound)
        answer = maxmin_rule.search_from(task, cut_short, []).run(Clock())
        best = case.utilities(case.leximin(price=price))[0]
        assert not answer.proven and answer.bound >= best, seed
        raised += best > task.profile.minimum(answer.funded)
    assert raised > 3
