import statistics
from dataclasses import replace
from decimal import Decimal

import numpy as np
import pytest
from brute import random_case, subsets
from scoring import scored, sweep, with_column

from mpb_dash.analysis.outcome.scored import Shift
from mpb_dash.analysis.theory.tied_optima import ties
from mpb_dash.analysis.voters.groups import groups, spending_by_category
from mpb_dash.analysis.voters.spread import band_sizes, bands, sorted_curve
from mpb_dash.analysis.what_if.budgets import least_covering_budget
from mpb_dash.analysis.what_if.scenario import Difference, Scenario
from mpb_dash.clock import Clock
from mpb_dash.election import Election
from mpb_dash.generate import random_election
from mpb_dash.rules.task import Task
from mpb_dash.samples import sample


def test_figures_match_their_definitions():
    for seed in range(80):
        case = random_case(seed)
        election = case.election()
        outcome = scored(election, "greedy")
        each = case.utilities(election.ids(outcome.funded))
        gaps = sum(abs(a - b) for a in each for b in each)
        assert (outcome.worst, outcome.with_nothing) == (each[0], each.count(0))
        assert (outcome.mean, outcome.median) == pytest.approx(
            (statistics.mean(each), statistics.median(each))
        )
        assert outcome.gini == pytest.approx(gaps / (2 * len(each) * sum(each)) if gaps else 0)
        labels, (band_of,) = bands(election, [outcome])
        counts = band_sizes(election, band_of, len(labels))
        assert (counts[0], sum(counts)) == (each.count(0), len(each))


def test_least_covering_budget(either_path):
    for seed in range(120):
        case = random_case(seed)
        expected = min(
            (case.cost(s) for s in subsets(case.costs) if case.utilities(s)[0]), default=None
        )
        cover = least_covering_budget(Task.of(case.election().profile), Clock())
        assert (cover and (cover.low, cover.high)) == (expected and (expected, expected)), seed


def test_all_some_and_none():
    for seed in range(60):
        case = random_case(seed)
        election, optima = case.election(), case.optima(min)
        found = ties(Task.of(election.profile), 0, 3, Clock())
        assert election.ids(found.in_all) == frozenset.intersection(*optima)
        assert election.ids(found.in_some) == frozenset.union(*optima)
        assert (len(found.sets), found.more) == (min(3, len(optima)), len(optima) > 3)


def test_thirty_equal_projects_do_not_hang_the_ties():
    costs = {f"p{n}": 7 for n in range(30)}
    found = ties(Task.of(Election.build(105, costs, [costs]).profile), 5, 5, Clock())
    assert found.more
    assert found.in_some.all()
    assert not found.in_all.any()


def test_each_point_of_a_sweep_is_that_budgets_outcome():
    case, reports = random_case(3, "varied", projects=(7, 7)), []
    points = sweep(Task.of(case.election().profile), ["maxmin"], Clock(report=reports.append))
    assert [len(report) for report in reports] == list(range(1, len(points) + 1))
    assert case.budget in {point.budget for point in points}
    for point in points:
        assert case.election().ids(point.funded) == replace(case, budget=point.budget).leximin()


def test_a_scenario_compares_the_same_voters_across_units():
    election = Election.build(5, {"a": 2, "b": 3, "c": 4}, ["a", "b", "c"], [4, 3, 2])
    scenario = Scenario(
        pool_budgets={0: Decimal("6.5")},
        set_aside=np.array([False, True, False]),
        groups=(((2,), 5),),
    )
    changed = scenario.applied(election)
    found = Difference.of(
        election,
        scored(election),
        scored(changed),
        scenario.set_aside,
    )
    assert (election.names(found.added), election.names(found.dropped)) == (["c"], ["b"])
    assert (found.shift, found.newly_reached) == (Shift(better=2, same=4, worse=0), 2)


def test_no_group_under_five_is_shown():
    election = Election.build(1, {"a": 1, "b": 1}, ["a", "b", "a", "b"], [20, 6, 2, 1])
    found = groups(
        with_column(election, "district", ["North", "South", "East", "West"]), "district"
    )
    assert (found.names, found.sizes.tolist()) == (["North", "3 other groups, pooled"], [20, 9])
    assert found.reached(scored(election)).tolist() == pytest.approx([1, 2 / 9])
    smaller = election.with_voters(election.voters.with_count(1, 4))
    assert groups(with_column(smaller, "district", "NSEW"), "district").names == [
        "N",
        "3 other groups, pooled",
    ]
    ages = groups(
        with_column(
            election.with_voters(election.voters.with_count(3, 3)), "age", ["17", "30", "44", "44"]
        ),
        "age",
    )
    assert (ages.names, ages.sizes.tolist()) == (["Under 18", "30 to 44"], [20, 11])


def test_categories_add_up_to_what_is_spent():
    election = sample("alderbrook")
    outcome = scored(election)
    assert sum(spending_by_category(election, outcome.funded).values()) == outcome.spent


def test_curves_stay_light_and_keep_the_worst_off():
    election = random_election(2, 120, 30_000)
    outcome = scored(election, "greedy-per-cost")
    everyone = np.sort(np.repeat(outcome.utilities, election.profile.weights))
    percents, utilities = sorted_curve(outcome)
    assert len(percents) <= 602
    assert utilities[:100].tolist() == np.unique(everyone)[:100].tolist()
    assert (
        everyone[np.round(percents[:-1] / 100 * len(everyone)).astype(int)] == utilities[:-1]
    ).all()
