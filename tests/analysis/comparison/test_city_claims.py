"""What is said of a city and its pools, against the ballots and against trying every set."""

import json
import re
from collections import Counter
from dataclasses import replace
from decimal import Decimal
from itertools import combinations, islice

import numpy as np
import pytest
from brute_cities import CITY, cities, random_city
from scoring import given, solved_by, task_of

import mpb_dash
from mpb_dash import ElectionError
from mpb_dash.analysis.comparison import pool_sentences as wording
from mpb_dash.analysis.comparison.headline import story
from mpb_dash.analysis.comparison.headline_sentences import cautions, details, proof
from mpb_dash.analysis.comparison.pools import pool_rows
from mpb_dash.analysis.losers import redraws
from mpb_dash.analysis.outcome.condition_sentences import in_full, summary
from mpb_dash.analysis.outcome.origin import GREEDY, HAND_PICKED, MAXMIN, SEPARATE
from mpb_dash.analysis.outcome.pool_view import PoolView
from mpb_dash.analysis.theory.tied_optima import ties
from mpb_dash.analysis.what_if.budgets import least_covering_budget, pool_lines, sweep_of
from mpb_dash.analysis.what_if.scenario import Scenario, moving_money
from mpb_dash.cli import main
from mpb_dash.clock import Clock


def counts(city, *rules):
    return [solved_by(rule, task_of(city), Clock()) for rule in rules]


def figures(sentence):
    return [int(found) for found in re.findall(r"\d+", sentence)]


def gets(case, funded):
    """Each person's utility, from the ballots as cast."""
    total = Counter()
    for pool, voters in zip(case.pools, case.voters, strict=True):
        for voter, ballot in zip(voters, pool.ballots, strict=True):
            total[voter] += pool.cost(ballot & funded)
    return total


def sets_of(pool):
    ids = list(pool.costs)
    return [frozenset(some) for size in range(len(ids) + 1) for some in combinations(ids, size)]


def test_a_pools_row_and_sentences_count_its_voters_with_nothing_anywhere():
    for seed, case, city in cities(40):
        outcomes, gains = counts(city, "maxmin", "greedy"), []
        rows, won = pool_rows(city, outcomes), [city.ids(one.funded) for one in outcomes]
        for number, (pool, voters) in enumerate(zip(case.pools, case.voters, strict=True)):
            mine, theirs = (sum(not gets(case, one)[v] for v in voters) for one in won)
            assert rows[number].with_nothing == {MAXMIN: mine, GREEDY: theirs}, seed
            assert PoolView.of(city, outcomes[0], number).among_its_voters.with_nothing == mine
            said = figures(wording.pool_headline(city, number, *outcomes))
            assert said == [mine, len(voters), *([] if mine == theirs else [theirs])]
            here = sum(not ballot & won[0] for ballot in pool.ballots)
            said = figures(wording.elsewhere_sentence(city, number, outcomes[0]))
            assert said == [figure for figure in (here, here - mine) if figure]
            there = sum(not ballot & won[1] for ballot in pool.ballots)
            pairs = dict.fromkeys([(here, here - mine), (there, there - theirs)])
            said = figures(wording.elsewhere_sentence(city, number, *outcomes))
            assert said == [figure for pair in pairs for figure in pair if figure]
            gains.append(theirs - mine)
        more, fewer = sum(g > 0 for g in gains), sum(g < 0 for g in gains)
        named = re.findall(r"Pool (\d)” \((\d+)", wording.losing_pools(city, rows, *outcomes) or "")
        assert sorted(named) == [(str(n), str(-g)) for n, g in enumerate(gains) if g < 0]
        sentence = wording.gains_sentence(rows, *outcomes)
        if "every pool" in sentence:
            word = "more" if more else "fewer" if fewer else "as many"
            assert more + fewer in (0, len(gains)) and f"reaches {word} voters" in sentence
        else:
            assert figures(sentence) == [
                more or fewer,
                len(gains),
                *([fewer] if more and fewer else []),
            ]


def test_the_bound_and_the_count_pool_by_pool_are_true():
    for seed, case, city in cities(40):
        outcomes = counts(city, "maxmin", SEPARATE, "greedy")
        said = " ".join(details(city, story(outcomes)))
        people = case.people()
        if found := re.search(r"fewer than (\d+)", said):
            assert int(found[1]) == people.utilities(people.leximin()).count(0), seed
        if found := re.search(r"on its own, maxmin leaves (\d+)", said):
            assert int(found[1]) == people.utilities(city.ids(outcomes[1].funded)).count(0), seed


def test_ties_and_other_budgets_keep_what_the_other_pools_give():
    for seed in range(25):
        case = random_city(seed)
        city, pool, voters = case.city(), case.pools[1], case.voters[1]
        outcomes = counts(city, "maxmin", "greedy")
        rest = {one.origin: city.ids(one.funded) - set(pool.costs) for one in outcomes}
        own = city.pools[1].election

        def levels(funded, rule=MAXMIN, case=case, rest=rest, voters=voters):
            total = gets(case, funded | rest[rule])
            return sorted(total[voter] for voter in voters)

        def within(budget, pool=pool):
            return [one for one in sets_of(pool) if pool.cost(one) <= budget]

        for point in sweep_of(pool_lines(city, outcomes, 1), Clock()):
            found = levels(own.ids(point.funded), point.origin)
            assert point.with_nothing == found.count(0), seed
            assert point.origin.id == "greedy" or found == max(map(levels, within(point.budget)))
        task, best = (
            PoolView.of(city, outcomes[0], 1).outcome.task,
            max(map(levels, within(pool.budget))),
        )
        tied = {one for one in within(pool.budget) if levels(one)[0] == best[0]}
        assert set(map(own.ids, ties(task, 0, 99, Clock()).sets)) == tied, seed
        least = min(pool.cost(one) for one in sets_of(pool) if levels(one)[0])
        assert least_covering_budget(task, Clock()).high == least, seed


def test_a_pools_redrawn_voters_keep_what_they_get_elsewhere(monkeypatch):
    monkeypatch.setattr(redraws, "DRAWS", 1)
    for seed in range(30):
        case = random_city(seed)
        city, pool, voters = case.city(), case.pools[1], case.voters[1]
        (maxmin,) = counts(city, "maxmin")
        rest = city.ids(maxmin.funded) - set(pool.costs)
        (drawn,) = islice(redraws.drawn_people(city, 1), 1)
        funded = redraws.pool_redraws(city, [maxmin], 1, Clock()).funded[MAXMIN] > 0
        levels = {
            one: sorted(gets(case, one | rest)[voter] for voter in np.repeat(voters, drawn))
            for one in sets_of(pool)
            if pool.cost(one) <= pool.budget
        }
        assert drawn.sum() == len(voters)
        assert levels[city.pools[1].election.ids(funded)] == max(levels.values()), seed


@pytest.mark.parametrize(
    ("rule", "answer", "said"),
    [
        (
            "maxmin",
            (False, 0, 1),
            "It leaves 3 voters with nothing. No count can leave fewer than 1.",
        ),
        ("maxmin", (False, 0, 3), "the number of voters with nothing is proven least"),
        ("maxmin", (False, 3, 0), "not known how few voters could be left with nothing"),
        (SEPARATE, (False,), "In some pools it is not proven."),
        (SEPARATE, (True,), "is proven best in each pool."),
    ],
)
def test_proof_is_told_in_people(rule, answer, said):
    assert said in proof(CITY, given(CITY, rule, "27", *answer))


def test_one_pools_savings_do_not_pay_for_another():
    assert cautions(CITY, given(CITY, HAND_PICKED, "67")) == [
        "Hand-picked set: this set is 2 over the budget in “Wide”."
    ]


def test_each_pools_minimum_is_told():
    conditions = replace(CITY.conditions, pool_minimums={"Wide": 2})
    assert summary(CITY, conditions) == "a minimum score in 1 pool"
    assert in_full(CITY, conditions) == ["The least that a project needs in “Wide”: 2 votes."]


def test_somebody_set_aside_leaves_every_pool_and_moved_money_adds_up():
    budgets = moving_money(CITY, {}, 0, 1, Decimal("0.5"))
    aside = np.array([name == "bo" for name in CITY.voters.ids])
    changed = Scenario(set_aside=aside, pool_budgets=budgets).applied(CITY)
    assert [list(pool.election.voters.ids) for pool in changed.pools] == [
        ["al", "ann", "cy", "ed"],
        ["cy", "ed", "di"],
    ]
    assert [pool.budget for pool in changed.pools] == [Decimal("3.5"), Decimal("2.5")]


@pytest.mark.parametrize(
    "ask",
    [
        lambda: mpb_dash.check_axiom(CITY, "discount-monotonicity", "maxmin"),
        lambda: mpb_dash.maxmin_value(CITY),
        lambda: next(mpb_dash.maxmin_outcomes(CITY)),
    ],
)
def test_the_papers_model_takes_one_pool(ask):
    with pytest.raises(ElectionError, match=re.escape("city.pools[0].election")):
        ask()


def test_solve_takes_a_city(tmp_path, capsys):
    mpb_dash.write_election(CITY, path := tmp_path / "city.zip")

    def solve(*flags):
        assert main(["solve", str(path), *flags]) == 0
        return capsys.readouterr().out

    text = solve()
    assert "Maxmin leaves 1 of 6 voters with nothing." in text and "Maxmin, pool by pool" in text
    assert re.search(r"^North +4 +5 +0 +2 +2$", text, re.M)
    assert "Maxmin pool by pool" in solve("--separately")
    together, apart = (json.loads(solve("--json", *flag)) for flag in ([], ["--separately"]))
    assert [one["outcomes"]["maxmin"]["funded"] for one in (together, apart)] == [
        ["1", "7"],
        ["2", "7"],
    ]
    north = together["pools"][0]
    assert (north["name"], north["budget"], north["voters"]) == ("North", 4, 5)
    assert north["outcomes"]["maxmin"] == {
        "spent": 3,
        "voters_with_nothing": 3,
        "voters_with_nothing_anywhere": 0,
    }
