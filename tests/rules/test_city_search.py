"""Each path of the search for cities, and all that it claims, against trying every set."""

import threading
from dataclasses import replace
from fractions import Fraction
from functools import cache
from itertools import count, islice, pairwise, product
from random import Random

import numpy as np
import pytest
from brute import Case
from brute_cities import cities, hub_city
from scoring import task_of

import mpb_dash
from mpb_dash.analysis.comparison import price_curve as dial
from mpb_dash.clock import Clock
from mpb_dash.rules.by_pool import by_pool
from mpb_dash.rules.city import citywide_cases as hub
from mpb_dash.rules.city import solver, turns
from mpb_dash.rules.city import subproblem_search as part_search
from mpb_dash.rules.leximin import solver as single
from mpb_dash.rules.maxmin import maxmin, price_floor
from mpb_dash.rules.search import local_search as walk
from mpb_dash.rules.search import trade
from mpb_dash.rules.search.coverage import Coverage
from mpb_dash.rules.search.levels import Levels
from mpb_dash.rules.search.subproblems import pool_numbers, split
from mpb_dash.rules.task import Answer
from mpb_dash.rules.utilitarian import utilitarian

PRICES = [None, Fraction(1, 10)]


@cache
def examples():
    """Each with its task, and the one election of people that it should be."""
    found = [case for _, case, _ in cities(16)]
    found += [hub_city(seed, seed % 3 == 0, seed % 7 == 0) for seed in range(24)]
    return [(city := case.city(), task_of(city), case.people()) for case in found]


@cache
def best(number, price):
    return examples()[number][2].leximin(price=1 if price is None else price)


def missed(task, funded):
    return int(task.profile.weights[task.profile.utilities(funded) == 0].sum())


@pytest.fixture(params=["tables", "tables alone", "small tables", "tree", "two threads"])
def city_path(request, monkeypatch):
    """Small cities would go straight to the leximin search, so they are made to look large."""
    monkeypatch.setattr(part_search, "SMALL", 0)
    monkeypatch.setattr(part_search, "LEAPS_BEFORE_POLISH", 1)
    monkeypatch.setattr(walk, "WINDOW", 3)
    monkeypatch.setattr(solver, "SECONDS_BETWEEN_REPORTS", 0)
    monkeypatch.setattr(turns, "SECONDS_A_TURN", 1e-9)
    monkeypatch.setattr(turns, "SECONDS_ALONE", 0 if request.param == "two threads" else 60)
    if request.param in ("tables alone", "small tables"):  # only the proof can find the best set
        monkeypatch.setattr(part_search.SubproblemSearch, "walk", lambda _: iter(()))
    if request.param == "small tables":  # districts stay apart, and go a few cells at a time
        monkeypatch.setattr(hub, "WEAK_TIE", 1)
        monkeypatch.setattr(hub, "CELLS_AT_ONCE", 3)
        monkeypatch.setattr(hub, "PRODUCTS_A_TILE", 20)
    if request.param == "tree":
        monkeypatch.setattr(hub, "MOST_SETS", 0)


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
        reports, threads = [], set()

        def report(answer, reports=reports, threads=threads):
            reports.append(answer)
            threads.add(threading.get_ident())

        answer = maxmin(task.at_price(price), Clock(report=report))
        assert answer.proven and threads == {threading.get_ident()}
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
def test_people_in_two_districts_loosen_the_hubs_bounds_but_never_change_the_answer(city_path):
    exact = loose = 0
    for seed in range(3, 240, 4):
        task = task_of(hub_city(seed).city())
        by_tree = single.Solver(task, Clock()).finish().funded
        assert (maxmin(task, Clock()).funded == by_tree).all(), seed
        for part in split(task, pool_numbers(task))[1]:
            found, fewest = (
                hub.CitywideCases.of(part, Clock()),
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
        assert sorted(hub.full_sets(usage, caps).tolist()) == sorted(full), seed


def test_reach_keeps_count_as_projects_go_in_and_out():
    for number, (_, task, _) in enumerate(examples()):
        reach, random, size = Coverage(task), Random(number), task.profile.project_count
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
def test_the_walk_keeps_to_the_limits_and_nearly_always_finds_the_fewest(price, monkeypatch):
    monkeypatch.setattr(walk, "WINDOW", 3)
    short = 0
    for number, (city, task, _) in enumerate(examples()):
        highest = utilitarian(task, Clock())
        floor = 0 if price is None else price_floor(task.at_price(price), highest)
        funded, parts = split(replace(task, floor=floor), pool_numbers(task))
        for part in parts:
            proposals = walk.LocalSearch(part, Clock()).proposals(highest.funded[part.projects])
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


def test_with_no_search_of_its_own_it_still_matches_counting_pool_by_pool(monkeypatch):
    monkeypatch.setattr(part_search.SubproblemSearch, "prove", lambda _: iter(()))
    monkeypatch.setattr(solver, "HEAD_START", 0)
    monkeypatch.setattr(turns, "SECONDS_ALONE", 60)
    ended, gains = [], 0
    monkeypatch.setattr(turns.time, "sleep", ended.append)  # it has nothing left to do
    for _, task, _ in examples():
        ended.clear()
        apart = Levels.of(task.profile, maxmin(replace(task, separately=True), Clock()).funded)
        together = maxmin(task, Clock(stopped=lambda: bool(ended)))
        assert Levels.of(task.profile, together.funded).compare(apart) >= 0
        gains += Levels.of(task.profile, maxmin(task, Clock(0)).funded).compare(apart) < 0
    assert gains


def test_a_failure_in_the_second_thread_is_not_lost(monkeypatch):
    monkeypatch.setattr(turns, "SECONDS_ALONE", 0)

    def fails_elsewhere(home=threading.get_ident()):  # noqa: B008
        while threading.get_ident() == home:
            yield 1
        raise ZeroDivisionError

    shared = turns.Turns(Clock(20))
    shared.jobs += [turns.Activity(fails_elsewhere(), lambda: True, heavy=True) for _ in range(2)]
    with pytest.raises(ZeroDivisionError):
        shared.run(lambda: False, lambda: None)


def test_a_pool_keeps_the_better_of_its_turns_and_progress_is_reported():
    for _, task, _ in examples()[16:22]:
        if task.spans_pools:
            continue
        calls, reports = count(), []

        def worse_later(own, clock, calls=calls, pools=len(task.pools)):  # noqa: B008
            funded = maxmin(own, Clock()).funded if next(calls) < pools else own.required
            return Answer(funded, False, 0, 0)

        answer = by_pool(worse_later, task, Clock(report=reports.append), anytime=True)
        wanted = maxmin(replace(task, separately=True), Clock()).funded
        assert reports and all((one.funded == wanted).all() for one in (answer, *reports))


@pytest.mark.parametrize("large", [False, True])
def test_the_curve_of_a_city_is_true_and_never_turns_back(large, monkeypatch):
    monkeypatch.setattr(part_search, "SMALL", 0)
    monkeypatch.setattr(dial, "LARGE_CITY", 0 if large else 100)
    monkeypatch.setattr(dial, "SECONDS_FOR_A_GLANCE", 0)
    monkeypatch.setattr(dial, "SECONDS_FOR_A_LARGE_CITY", 0.01)
    monkeypatch.setattr(dial, "SECONDS_FOR_A_CITY", 60)
    stops = [Fraction(0), Fraction(1, 10), Fraction(1, 2)]
    for number in range(16, 40, 5):
        task = examples()[number][1]
        found = dial.curve(task, stops, {}, Clock())
        for stop, answer in found.items():
            check_claims(number, stop, answer)
            assert answer.proven or large
        levels = [Levels.of(task.profile, answer.funded) for answer in found.values()]
        assert all(dearer.compare(cheaper) >= 0 for cheaper, dearer in pairwise(levels))


def test_the_walk_leaves_a_single_elections_answer_as_it_is(either_path, monkeypatch):
    monkeypatch.setattr(single, "STEPS_BEFORE_WALKING", 0)
    for number, (_, _, people) in enumerate(examples()):
        election = people.election()
        outcome = mpb_dash.solve(election, "maxmin", None, conditions=people.conditions())
        assert outcome.funded == best(number, None)
