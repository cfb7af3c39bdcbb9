from dataclasses import replace
from fractions import Fraction
from random import Random

import pytest
from brute import random_case, with_conditions
from brute_cities import CITY, cities
from scoring import given, scored, task_of

from mpb_dash import Election
from mpb_dash.analysis.comparison.second_opinion_sentences import check_sentence
from mpb_dash.clock import Clock
from mpb_dash.rules import RULES, maxmin_check
from mpb_dash.rules.maxmin_check import Conclusion, check_maxmin
from mpb_dash.rules.task import Answer

TOWN = Election.build(4, {"a": 2, "b": 2, "c": 2}, ["a", "a", "a", "b", "b", "c"])


def check_against_brute_force(case, election, seed):
    """Plant the best set, the worst and a random one, and expect the right finding on each."""

    def merit(funded):
        utilities = case.utilities(funded)
        return utilities[0], -utilities.count(utilities[0])

    price = (None, Fraction(1, 10))[seed % 2]
    task, sets = task_of(election).at_price(price), case.feasible()
    floor = (1 - (price or 1)) * max(sum(case.utilities(s)) for s in sets)
    allowed = sorted((s for s in sets if sum(case.utilities(s)) >= floor), key=merit)
    for planted in (allowed[-1], allowed[0], Random(seed).choice(sets)):
        check = check_maxmin(task, Answer(election.mask(planted)), Clock(20))
        if planted not in allowed:
            assert check.finding is Conclusion.NOT_ALLOWED
        elif merit(planted) == merit(allowed[-1]):
            assert (check.finding, check.fewest) == (Conclusion.AGREES, -merit(planted)[1])
        else:
            better = election.ids(check.better)
            assert check.finding is Conclusion.BETTER
            assert better in allowed and merit(better) > merit(planted)


@pytest.mark.parametrize("seed", range(90))
def test_it_catches_just_the_wrong_answers(seed):
    case = with_conditions(random_case(seed), seed) if seed % 3 == 0 else random_case(seed)
    check_against_brute_force(case, case.election().with_conditions(case.conditions()), seed)


def test_it_checks_a_city_together_and_pool_by_pool():
    for seed, case, city in cities(16):
        if not any(pool.min_score for pool in case.pools):
            check_against_brute_force(case.people(), city, seed)
        task = replace(task_of(city), separately=True)
        answer = RULES["maxmin"].solve(task, Clock())
        assert check_maxmin(task, answer, Clock()).finding is Conclusion.AGREES


def test_a_wrong_answer_is_put_in_words():
    wrong = given(TOWN, "maxmin", "ac")
    assert check_sentence(TOWN, wrong, check_maxmin(wrong.task, wrong.answer, Clock())) == (
        "For maxmin, a separate solver found a better set. Its worst off are 1 voter with "
        "nothing, and ours are 2 voters with nothing. Do not rely on ours."
    )
    together = given(CITY, "maxmin-separately", "17")
    check = check_maxmin(replace(together.task, separately=True), together.answer, Clock())
    assert "in “North”, a separate solver found a better" in check_sentence(CITY, together, check)


def test_a_programme_that_is_too_large_for_its_time_is_not_begun(monkeypatch):
    monkeypatch.setattr(maxmin_check, "APPROVALS_A_SECOND", 0.01)  # 300 s for this town
    ours = scored(TOWN)
    assert check_maxmin(ours.task, ours.answer, Clock(200)).finding is Conclusion.OUT_OF_TIME
    assert check_maxmin(ours.task, ours.answer, Clock(400)).finding is Conclusion.AGREES


def test_a_stopped_check_confirms_nothing():
    ours = scored(TOWN)
    check = check_maxmin(ours.task, ours.answer, Clock(stopped=lambda: True))
    assert (check.finding, check.fewest) == (Conclusion.OUT_OF_TIME, 0)


@pytest.mark.parametrize(
    ("proven", "finding"), [(True, Conclusion.OUT_OF_TIME), (False, Conclusion.WITHIN_BOUNDS)]
)
def test_a_check_that_is_stopped_within_highs_keeps_its_bound(proven, finding, monkeypatch):
    random, names = Random(1), [f"p{n}" for n in range(40)]
    costs = {name: random.randint(50, 99) for name in names}
    town = Election.build(500, costs, [random.sample(names, 4) for _ in range(300)])
    run_program, task = maxmin_check.run_program, task_of(town)

    def briefly(problem, clock, **options):
        looks = iter(range(6))
        return run_program(problem, Clock(stopped=lambda: next(looks, None) is None), **options)

    monkeypatch.setattr(maxmin_check, "run_program", briefly)
    funded = RULES["maxmin"].solve(task, Clock(), effort=20).funded
    check = check_maxmin(task, Answer(funded, proven), Clock())
    assert check.finding is finding
    assert 0 < check.fewest < task.profile.weights[task.profile.utilities(funded) == 0].sum()
