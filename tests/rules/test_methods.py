"""The paper's exact methods, guarantees and reductions."""

from fractions import Fraction
from itertools import islice, permutations
from random import Random

import highspy
import numpy as np
import pytest
from brute import COST_STYLES, Case, random_case, subsets

import mpb_dash
from mpb_dash.analysis.theory.parameters import Guarantees, Parameters
from mpb_dash.analysis.theory.reductions import from_set_cover, from_subset_sum
from mpb_dash.clock import Clock
from mpb_dash.election import Election
from mpb_dash.errors import TooLarge
from mpb_dash.generate import random_election
from mpb_dash.rules import ordered
from mpb_dash.rules.optima import MaxminOptima, UtilitarianOptima
from mpb_dash.rules.ordered import ordered_fill, relax_and_fill
from mpb_dash.rules.program import program_text
from mpb_dash.rules.task import Task


@pytest.mark.parametrize("style", COST_STYLES)
@pytest.mark.parametrize("method", ["auto", "ilp", "dp", "enumerate"])
def test_exact_methods_match_brute_force(method, style):
    for seed in range(40):
        case = random_case(seed, style)
        assert mpb_dash.maxmin_value(case.election(), method) == case.value(), seed


def test_all_optima_are_listed_once():
    for seed in range(100):
        case = random_case(seed)
        listed = list(mpb_dash.maxmin_outcomes(case.election()))
        assert sorted(map(sorted, listed)) == sorted(map(sorted, case.optima(min))), seed


@pytest.mark.parametrize(("family", "score"), [(MaxminOptima, min), (UtilitarianOptima, sum)])
def test_solver_queries_see_the_same_optima(family, score, either_path):
    for seed in range(60):
        case = random_case(seed, projects=(1, 6))
        election, expected = case.election(), case.optima(score)
        optima = family(Task.of(election.profile), Clock())
        assert sorted(sorted(election.ids(s)) for s in optima) == sorted(map(sorted, expected)), (
            seed
        )
        assert election.ids(optima.in_some()) == frozenset.union(*expected)
        assert election.ids(optima.in_all()) == frozenset.intersection(*expected)


def test_listing_is_lazy():
    costs = {f"p{n}": 1 for n in range(60)}
    first = list(islice(mpb_dash.maxmin_outcomes(Election.build(30, costs, [costs])), 20))
    assert len(set(first)) == 20
    assert {len(s) for s in first} == {30}


@pytest.mark.parametrize("method", ["ilp", "dp", "enumerate"])
def test_methods_refuse_what_they_could_not_finish(method):
    with pytest.raises(TooLarge, match=r"stops at|would need"):
        mpb_dash.maxmin_value(random_election(0, 150, 70_000), method)


def _solved_from_text(profile, folder, whole=True):
    (folder / "model.lp").write_text(program_text(profile), encoding="utf-8")
    highs = highspy.Highs()
    highs.silent()
    highs.setOptionValue("threads", 1)
    highs.setOptionValue("mip_rel_gap", 0)
    highs.setOptionValue("solve_relaxation", not whole)
    highs.readModel(str(folder / "model.lp"))
    highs.run()
    return highs.getObjectiveValue() * profile.common_divisor


def test_the_lp_file_states_the_same_problem(tmp_path):
    for seed in range(30):
        case = random_case(seed, ("small", "equal")[seed % 2])
        assert _solved_from_text(case.election().profile, tmp_path) == pytest.approx(
            case.value(), abs=1e-4
        )


def test_adding_ballots_as_needed_solves_the_whole_relaxation(tmp_path, monkeypatch):
    monkeypatch.setattr(ordered, "BALLOTS_PER_ROUND", 1)
    for seed in range(20):
        profile = random_case(seed, "varied").election().profile
        relaxed = relax_and_fill(Task.of(profile), Clock())
        assert relaxed.value == pytest.approx(
            _solved_from_text(profile, tmp_path, whole=False), abs=1e-3
        )
        assert (np.diff((profile.costs * relaxed.share)[relaxed.fill.order]) < 1e-3).all()


def test_parameters_match_every_order():
    for seed in range(40):
        case = random_case(seed, projects=(1, 5))
        profile = case.election().profile
        sizes = {
            ordered_fill(Task.of(profile), order).funded.sum()
            for order in permutations(range(len(case.costs)))
        }
        found = Parameters.of(profile)
        assert (found.fewest_filled, found.most_filled) == (min(sizes), max(sizes))
        assert (found.shortest_ballot, found.longest_ballot) == (
            min(map(len, case.ballots)),
            max(map(len, case.ballots)),
        )
    assert (
        Parameters.of(Election.build(10_000, {"a": 900, "b": 200}, [["a"]]).profile).scalable_limit
        == 9
    )


def test_ordered_relax_keeps_the_papers_guarantees():
    telling = with_property = silent = 0
    for seed in range(400):
        case = random_case(seed, ("small", "varied", "equal")[seed % 3])
        if seed % 2:  # short ballots and a large budget, for the high cardinality property
            case = Case(
                sum(case.costs.values()) * 4 // 5,
                case.costs,
                [frozenset(sorted(b)[-2:]) for b in case.ballots],
            )
        election, optimum = case.election(), case.value()
        funded = mpb_dash.solve(election, "ordered-relax").funded
        reached, found = (
            case.utilities(funded)[0],
            Guarantees.of(election.profile, election.mask(funded), optimum),
        )
        worst = [ballot for ballot in case.ballots if case.cost(ballot & funded) == reached]
        bounds = [
            optimum - Fraction(len(b - funded), len(funded - b)) * (case.budget - optimum)
            for b in worst
            if funded - b
        ]
        assert found.lemma == max(bounds, default=None)
        assert found.lemma is None or reached >= found.lemma
        telling += bool(found.lemma and found.lemma > 0)
        silent += found.lemma is None
        if found.high_cardinality is not None:
            with_property += 1
            assert reached >= found.high_cardinality
            assert case.budget - reached <= found.disutility_factor * (case.budget - optimum)
    assert min(telling, with_property, silent) > 10


def test_set_cover_reduction():
    for seed in range(80):
        random = Random(seed)
        sets = {name: random.sample("123456", random.randint(1, 3)) for name in "ABCDEF"}
        most, everything = random.randint(0, 4), set().union(*sets.values())
        covers = [
            s
            for s in subsets(sets)
            if len(s) <= most and set().union(*(sets[n] for n in s)) == everything
        ]
        reduction = from_set_cover(sets, most)
        answer = reduction.read_back(reduction.solve(Clock()))
        assert frozenset(answer) in covers if covers else answer is None


def test_subset_sum_reduction():
    for seed in range(80):
        random = Random(seed)
        numbers, target = [random.randint(1, 30) for _ in range(5)], random.randint(1, 70)
        possible = any(sum(numbers[i] for i in s) == target for s in subsets(range(5)))
        reduction = from_subset_sum(numbers, target)
        answer = reduction.read_back(reduction.solve(Clock()))
        assert sum(map(int, answer)) == target if possible else answer is None
