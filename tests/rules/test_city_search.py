"""Each path of the search for cities, and all that it claims, against trying every set."""

from dataclasses import replace
from fractions import Fraction
from functools import cache
from itertools import count, islice, pairwise, product
from random import Random

import numpy as np
import pytest
from brute import Case
from brute_cities import cities, city_with_citywide_pool
from scoring import task_of

import mpb_dash
from mpb_dash.analysis.comparison import price_curve as dial
from mpb_dash.clock import Clock
from mpb_dash.rules import RULES
from mpb_dash.rules.city import citywide_cases, solver, subproblem_search
from mpb_dash.rules.city.branch_and_cut import lower_bounds
from mpb_dash.rules.city.cover_cuts import violated_cuts
from mpb_dash.rules.leximin import solver as single
from mpb_dash.rules.leximin.incumbent import Incumbent
from mpb_dash.rules.maxmin import maxmin, maxmin_search, price_floor
from mpb_dash.rules.search import local_search, trade
from mpb_dash.rules.search.coverage import Coverage
from mpb_dash.rules.search.levels import Levels
from mpb_dash.rules.search.subproblems import pool_numbers, split
from mpb_dash.rules.utilitarian import utilitarian

PRICES = [None, Fraction(1, 10)]


@cache
def examples():
    """Each with its task, and the one election of people that it should be."""
    found = [case for _, case, _ in cities(16)]
    found += [city_with_citywide_pool(seed, seed % 3 == 0, seed % 7 == 0) for seed in range(24)]
    return [(city := case.city(), task_of(city), case.people()) for case in found]


@cache
def best(number, price):
    return examples()[number][2].leximin(price=1 if price is None else price)


def missed(task, funded):
    return int(task.profile.weights[task.profile.utilities(funded) == 0].sum())


@pytest.fixture(params=["tables", "tables alone", "small tables", "tree"])
def city_path(request, monkeypatch):
    """Small cities would go straight to the leximin search, so they are made to look large."""
    monkeypatch.setattr(subproblem_search, "SMALL", 0)
    monkeypatch.setattr(subproblem_search, "HEAD_START", 0)
    monkeypatch.setattr(solver, "TICKS_BEFORE_POOL_BY_POOL", 0)
    monkeypatch.setattr(local_search, "WINDOW", 3)
    if request.param in ("tables alone", "small tables"):  # only the proof can find the best set
        for name in ("_search_locally", "_polish"):
            monkeypatch.setattr(subproblem_search.SubproblemSearch, name, lambda _: iter([1]))
        monkeypatch.setattr(solver.CitySolver, "_offer", lambda *_: iter(()))
    if request.param == "small tables":  # districts stay apart, and go a few cells at a time
        monkeypatch.setattr(citywide_cases, "WEAK_TIE", 1)
        monkeypatch.setattr(citywide_cases, "CELLS_AT_ONCE", 3)
        monkeypatch.setattr(citywide_cases, "PRODUCTS_A_TILE", 20)
    if request.param == "tree":
        monkeypatch.setattr(citywide_cases, "MOST_SETS", 0)


def check_claims(number, price, answer):
    city, task, people = examples()[number]
    funded, top = city.ids(answer.funded), people.utilities(best(number, price))
    mine = people.utilities(funded)
    assert people.allows(funded), number
    if price is not None:
        assert sum(mine) >= (1 - price) * utilitarian(task, Clock()).bound, number
    assert answer.bound >= top[0], number
    assert answer.fewest_worst_off <= top.count(mine[0]), number
    if answer.proven:
        assert funded == best(number, price), number
        assert (answer.bound, answer.fewest_worst_off) == (top[0], top.count(top[0])), number


def test_every_path_proves_the_best_set_and_reports_only_what_is_true(city_path):
    every = [(number, None) for number in range(len(examples()))]
    for number, price in every + [(number, PRICES[1]) for number, _ in every[::4]]:
        task = examples()[number][1]
        reports = []
        answer = maxmin(task.at_price(price), Clock(report=reports.append))
        assert answer.proven
        for one in (answer, *reports):
            check_claims(number, price, one)


def test_an_answer_stopped_anywhere_is_allowed_and_its_bounds_are_true(city_path):
    cut = 0
    for (number, (_, task, _)), looks in product(list(enumerate(examples()))[::3], (0, 9, 30, 90)):
        ticks = count()
        answer = maxmin(task, Clock(60, lambda ticks=ticks, looks=looks: next(ticks) >= looks))
        check_claims(number, None, answer)
        cut += not answer.proven
    assert cut


def test_a_lower_budget_for_the_whole_city_ties_its_pools_together(city_path):
    for city, task, people in examples()[10:24]:
        less = Case(
            people.budget // 2, people.costs, people.ballots, 0, people.pots, people.exclusive
        )
        answer = maxmin(task.with_budget(city.units(less.budget)), Clock())
        assert city.ids(answer.funded) == less.leximin()


@pytest.mark.parametrize("city_path", ["small tables"], indirect=True)
def test_people_in_two_districts_loosen_the_cases_bounds_but_never_change_the_answer(city_path):
    exact = loose = 0
    for seed in range(3, 240, 4):
        task = task_of(city_with_citywide_pool(seed).city())
        by_tree = single.leximin(task, Clock()).funded
        assert (maxmin(task, Clock()).funded == by_tree).all(), seed
        for part in split(task, pool_numbers(task))[1]:
            found, fewest = (
                citywide_cases.CitywideCases.of(part, Clock()),
                missed(part.task, by_tree[part.projects]),
            )
            list(found.tabulate(lambda: 10**9))
            assert found.bounds.min() <= fewest, seed
            exact += 0 < found.bounds.min() == fewest
            loose += found.bounds.min() < fewest
    assert exact and loose


def test_the_full_sets_are_those_with_no_room_for_more():
    for seed in range(60):
        random = np.random.default_rng(seed)
        usage = random.integers(0, 6, (random.integers(1, 4), 6))
        caps = random.integers(0, 18, len(usage))
        fit = {s for s in range(64) if (usage @ ((s >> np.arange(6)) & 1) <= caps).all()}
        full = [s for s in fit if not any(s | 1 << p in fit for p in range(6) if not s >> p & 1)]
        assert sorted(citywide_cases.full_sets(usage, caps).tolist()) == sorted(full), seed


def test_coverage_keeps_count_as_projects_go_in_and_out():
    for number, (_, task, _) in enumerate(examples()):
        reach, random, size = Coverage(task, Clock()), Random(number), task.profile.project_count
        for _ in range(12):
            reach.flip(project := random.randrange(size))
            other = (project + 1) % size
            flipped = reach.funded ^ task.profile.mask([other])
            assert reach.missed == missed(task, reach.funded)
            assert reach.stake[other] == abs(missed(task, flipped) - reach.missed)
        reach.move_to(task.fill(random.sample(range(size), size)))
        options = reach.options(np.array(random.sample(range(size), min(size, 4))))
        for option, more in enumerate(options.missed):
            moved = reach.copy()
            moved.take(options, option)
            assert missed(task, moved.funded) == reach.missed + more and moved.room.min() >= 0


@pytest.mark.parametrize("price", PRICES)
def test_local_search_keeps_to_the_limits_and_nearly_always_finds_the_fewest(price, monkeypatch):
    monkeypatch.setattr(local_search, "WINDOW", 3)
    short = 0
    for number, (city, task, _) in enumerate(examples()):
        highest = utilitarian(task, Clock())
        floor = 0 if price is None else price_floor(task.at_price(price), highest)
        funded, parts = split(replace(task, floor=floor), pool_numbers(task))
        for part in parts:
            proposals = local_search.LocalSearch(part, Clock()).proposals(
                highest.funded[part.projects]
            )
            for found in (one for one in islice(proposals, 5) if one is not None):
                assert part.task.allows(found), number
                funded[part.projects] = found
        assert task.profile.total(funded) >= floor, number
        short += missed(task, funded) > missed(task, city.mask(best(number, price)))
    assert short <= 3


def test_a_trade_closes_the_gap_with_the_fewest_missed():
    for seed in range(60):
        random = np.random.default_rng(seed)
        people, gains = random.integers(-5, 6, (3, 4)), random.integers(-9, 10, (3, 4)) * 1.0
        gap = float(random.integers(-5, 22))

        def score(chosen, people=people, gains=gains, gap=gap):
            return max(gap - gains[range(3), chosen].sum(), 0), people[range(3), chosen].sum()

        every = map(list, product(range(4), repeat=3))
        assert score(trade.best_trade(list(people), list(gains), gap)) == min(map(score, every))


def test_an_answer_that_is_not_provisional_beats_pool_by_pool_and_any_change_in_one_pool(
    monkeypatch,
):
    """With no proof and no local search, so that only those two promises do the work."""
    for name in ("_prove", "_search_locally"):
        monkeypatch.setattr(subproblem_search.SubproblemSearch, name, lambda _: iter([1]))
    gains = 0
    for city, task, _ in examples():
        search = maxmin_search(task)
        first, answer = search.answer, search.run(Clock(), lambda found: not found.provisional)
        assert not answer.provisional
        rivals = [maxmin(replace(task, separately=True), Clock()).funded]
        for pool in city.pools:
            for own in product([False, True], repeat=len(pool.projects)):
                rivals.append(answer.funded.copy())
                rivals[-1][pool.span] = own
        levels = Levels.of(task.profile, answer.funded)
        for rival in filter(task.allows, rivals):
            assert levels.compare(Levels.of(task.profile, rival)) >= 0
        gains += levels.compare(Levels.of(task.profile, first.funded)) > 0
    assert gains > 5


def variants():
    for _, task, people in examples()[::3]:
        single_budget = task_of(people.election().with_conditions(people.conditions()))
        for one in (task, replace(task, separately=True), single_budget):
            yield from (one.at_price(price) for price in PRICES)


@pytest.mark.parametrize("city_path", ["tables", "tree"], indirect=True)
def test_a_count_cut_off_anywhere_is_repeated_by_its_effort(city_path, either_path):
    efforts = set()
    for task, looks in product(variants(), (0, 20, 150)):
        asked = count()
        cut = maxmin(task, Clock(60, lambda asked=asked, looks=looks: next(asked) >= looks))
        again = RULES["maxmin"].solve(task, Clock(), cut.effort)
        assert again.says_the_same_as(cut) and again.effort == cut.effort
        efforts |= {cut.effort} if not cut.proven else set()
    assert len(efforts) > 2


@pytest.mark.parametrize("city_path", ["tree"], indirect=True)
def test_more_effort_is_never_worse_and_a_paused_search_carries_on(city_path):
    for task in variants():
        search = maxmin_search(task)
        answers = [search.answer]
        while not answers[-1].proven:
            answers.append(search.run(Clock(), lambda found, last=answers[-1]: found is not last))
        whole = maxmin(task, Clock())
        assert whole.says_the_same_as(answers[-1]) and whole.effort == len(answers) - 1
        if not task.separately:
            levels = [Levels.of(task.profile, answer.funded) for answer in answers]
            assert all(later.compare(earlier) >= 0 for earlier, later in pairwise(levels))


def test_a_cut_holds_for_every_set_within_the_cap_and_breaks_the_fractional_one():
    made, sets = 0, np.array(list(product([0, 1], repeat=7)))
    for seed in range(400):
        random = np.random.default_rng(seed)
        costs = random.integers(1, 30, 7) + 10**9 * (seed % 2)
        cap = int(random.integers(costs.max(), costs.sum()))
        share = np.clip((cap - (np.cumsum(costs) - costs)) / costs, 0, 1)
        share = share if seed % 3 else (share + share[::-1]) / 2
        for coefficients, most in violated_cuts(costs, cap, share):
            assert (sets[sets @ costs <= cap] @ coefficients).max() <= most < coefficients @ share
            assert coefficients.min() >= 0
            made += 1
    assert made > 200


@pytest.mark.parametrize("price", PRICES)
def test_branch_and_cut_rises_to_the_fewest_with_nothing_and_never_past_it(price):
    raised = 0
    for number, (city, task, _) in enumerate(examples()):
        highest, fewest = utilitarian(task, Clock()), missed(task, city.mask(best(number, price)))
        floor = 0 if price is None else price_floor(task.at_price(price), highest)
        incumbent = Incumbent(replace(task, floor=floor), Clock(), [highest.funded])
        bounds = list(lower_bounds(incumbent))
        assert bounds == sorted(bounds) and bounds[-1] == fewest, number
        raised += bounds[0] < fewest
    assert raised > 3


@pytest.mark.parametrize("large", [False, True])
def test_the_curve_of_a_city_is_true_and_never_turns_back(large, monkeypatch):
    monkeypatch.setattr(subproblem_search, "SMALL", 0)
    monkeypatch.setattr(dial, "LARGE_CITY", 0 if large else 100)
    monkeypatch.setattr(dial, "TICKS_FOR_A_FIRST_TRY", 0)
    monkeypatch.setattr(dial, "TICKS_FOR_A_LARGE_CITY", 10_000)
    monkeypatch.setattr(dial, "TICKS_FOR_A_CITY", 10**9)
    stops = [Fraction(0), Fraction(1, 10), Fraction(1, 2)]
    for number in range(16, 40, 5):
        task = examples()[number][1]
        found = dial.curve(task, stops, {}, Clock())
        for stop, answer in found.items():
            check_claims(number, stop, answer)
            assert answer.proven or large
        levels = [Levels.of(task.profile, answer.funded) for answer in found.values()]
        assert all(dearer.compare(cheaper) >= 0 for cheaper, dearer in pairwise(levels))


def test_local_search_leaves_a_single_elections_answer_as_it_is(either_path, monkeypatch):
    monkeypatch.setattr(single, "NODES_BEFORE_LOCAL_SEARCH", 0)
    for number, (_, _, people) in enumerate(examples()):
        election = people.election()
        outcome = mpb_dash.solve(election, "maxmin", None, conditions=people.conditions())
        assert outcome.funded == best(number, None)
