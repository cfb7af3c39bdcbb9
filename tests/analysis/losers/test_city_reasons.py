"""A city's reasons, margins and ties, against trying everything."""

import re
from dataclasses import replace
from fractions import Fraction

import pytest
from brute_cities import cities
from scoring import solved_by, task_of

import mpb_dash
from mpb_dash import City, Election, ElectionError
from mpb_dash.analysis.losers import ties
from mpb_dash.analysis.losers.explanations import appeal, losers, loss_of, losses
from mpb_dash.analysis.losers.reason_sentences import loser_line, reason_sentences
from mpb_dash.analysis.losers.reasons import Outdone, RivalElsewhere, served_otherwise
from mpb_dash.analysis.outcome.origin import HAND_PICKED, MAXMIN, PRICED, SEPARATE
from mpb_dash.analysis.outcome.scored import Scored
from mpb_dash.clock import Clock
from mpb_dash.rules.task import Answer

PRICE = Fraction(1, 10)


def explained(city, outcome):
    found = losses(city, outcome, losers(outcome), Clock())
    assert sorted(found) == sorted(losers(outcome))
    return [(p, city.projects[p].id, loss) for p, loss in found.items()]


def backed(case, project, voters):
    pools, names = list(case.pools), list(case.voters)
    at = next(n for n, pool in enumerate(pools) if project in pool.costs)
    pools[at] = replace(pools[at], ballots=[*pools[at].ballots, *[frozenset([project])] * voters])
    names[at] = [*names[at], *(f"new {n}" for n in range(voters))]
    return replace(case, pools=pools, voters=names)


def together(city, price):
    return solved_by(PRICED if price else "maxmin", task_of(city).at_price(price), Clock())


@pytest.mark.parametrize("price", [None, PRICE])
def test_maxmin_together_gives_the_best_set_with_the_other_pools_as_they_are(price):
    checked = margins = 0
    for _, case, city in cities(40):
        outcome, people = together(city, price), case.people()
        won, voted = city.ids(outcome.funded), frozenset().union(*people.ballots)
        sets = [s for s in people.feasible() if s <= voted]
        floor = (1 - (price or 1)) * max(sum(people.utilities(s)) for s in sets)
        for position, project, loss in explained(city, outcome):
            pool, ground = city.pools[city.pool_of(position)], loss.reason[0]
            own, line = set(pool.projects), loser_line(city, outcome, position, loss)
            holding = [s for s in sets if project in s and s - own == won - own]
            kept = [s for s in holding if sum(people.utilities(s)) >= floor]
            assert isinstance(ground, Outdone) == bool(holding)
            served = sum(project in ballot and bool(ballot & won) for ballot in people.ballots)
            assert served_otherwise(outcome, position) == served
            if holding:
                best = pool.election.ids(ground.best.funded) | (won - own)
                assert ground.over_price == (not kept) and not ground.missed
                assert "With the other pools as they are" in line
                if kept:
                    assert people.utilities(best) == max(map(people.utilities, kept))
                if more := re.search(r"leave (\d+) more voters? with nothing", line):
                    before, after = (people.utilities(s).count(0) for s in (won, best))
                    assert int(more[1]) == after - before
                    checked += 1
            if loss.margin and loss.margin.voters:
                then = backed(case, project, loss.margin.voters).people()
                assert project in then.leximin(price=price or 1)
                margins += 1
    assert checked > 5 and margins > 20


@pytest.mark.parametrize("rule", [SEPARATE, "utilitarian", "greedy", "city-count", "equal-shares"])
def test_a_pool_that_is_counted_alone_has_its_own_reasons(rule):
    checked = 0
    for seed, _, city in cities(14):
        if seed % 5 == 0:  # conditions span its pools
            continue
        outcome = solved_by(rule, task_of(city), Clock())
        for position, _, loss in explained(city, outcome):
            pool = city.pools[city.pool_of(position)]
            alone = solved_by(
                "maxmin" if rule == SEPARATE else rule, task_of(pool.election), Clock()
            )
            at = position - pool.start
            own = losses(pool.election, alone, [at], Clock())[at]
            assert loss.margin == own.margin
            ours = " ".join(reason_sentences(city, outcome, position, loss.reason))
            theirs = " ".join(reason_sentences(pool.election, alone, at, own.reason))
            assert ("this pool alone" in ours) == isinstance(own.reason[0], Outdone)
            ours = ours.replace(" That counts this pool alone.", "").replace("its pool's", "the")
            assert ours == theirs or "who get least" in theirs
            checked += 1
    assert checked > 10


@pytest.mark.parametrize("rule", ["maxmin", "utilitarian", "greedy"])
def test_the_margin_of_a_city_is_the_fewest(rule):
    def wins(case, project):
        if rule == "maxmin":
            return project in case.people().leximin()
        city = case.city()
        return project in mpb_dash.solve(city, rule, conditions=city.conditions).funded

    checked = 0
    for _, case, city in cities(21):
        for project in city.ids(~solved_by(rule, task_of(city), Clock()).funded):
            fewest = mpb_dash.margin(city, project, rule, conditions=city.conditions)
            assert wins(backed(case, project, fewest or 60), project) == bool(fewest)
            assert not fewest or not wins(backed(case, project, fewest - 1), project)
            checked += bool(fewest)
    assert checked > 15


def test_a_margin_that_may_not_be_the_fewest_is_refused():
    pool = Election.build(1, {"a": 1, "b": 1}, ["a", "b"], [500, 1])
    with pytest.raises(ElectionError, match="fewest is not known"):
        mpb_dash.margin(City.of({"N": pool, "S": pool}, joined=False), "1:b", "equal-shares")


def test_a_lower_cost_that_is_offered_wins_in_the_whole_city():
    checked = 0
    for _, _, city in cities(16):
        outcome = together(city, None)
        for project in losers(outcome):
            if cost := appeal(city, outcome, project, Clock()).cost:
                assert together(city.with_cost(project, cost), None).funded[project]
                checked += 1
    assert checked > 5


def test_a_city_that_is_not_proven_claims_only_what_is_known():
    north = Election.build(1, dict.fromkeys("abc", 1), "abc", [5, 9, 2])
    city = City.of({"N": north, "S": Election.build(1, {"d": 1}, "d")}, joined=False)
    outcome = Scored(MAXMIN, task_of(city), Answer(city.mask(["a", "d"]), False))
    lines = {id: loser_line(city, outcome, p, loss) for p, id, loss in explained(city, outcome)}
    assert "cut short before it found that" in lines["b"] and "choosing" not in lines["b"]
    assert "3 more voters with nothing" in lines["c"]
    assert "With 4 more voters, choosing only this project, funding it would beat" in lines["c"]
    assert appeal(city, outcome, 2, Clock()).cost is None


def test_a_rival_in_another_pool_is_named_and_the_budget_is_the_pools():
    pools = {"N": Election.build(9, {"a": 1}, "a"), "S": Election.build(2, {"b": 1, "c": 3}, "bc")}
    city = City.of(pools, joined=False).with_conditions(mpb_dash.Conditions(exclusive=[["a", "b"]]))
    outcome = solved_by("greedy", task_of(city), Clock())
    loss = losses(city, outcome, [1], Clock())[1]
    assert loss.reason == (RivalElsewhere(frozenset("a")),)
    assert loser_line(city, outcome, 1, loss) == "It cannot be funded beside “a”."
    picked = Scored(HAND_PICKED, outcome.task, outcome.answer)
    assert "its pool's whole budget" in loser_line(city, picked, 2, loss_of(city, picked, 2, {}))


@pytest.mark.parametrize("price", [None, PRICE])
@pytest.mark.parametrize("whole", [True, False])
def test_a_tie_is_found_where_another_set_is_as_good(monkeypatch, whole, price):
    if not whole:
        monkeypatch.setattr(ties, "FEW_CANDIDATES", -1)
    found = 0
    for _, case, city in cities(40):
        outcome, people = together(city, price), case.people()
        won, voted = city.ids(outcome.funded), frozenset().union(*people.ballots)
        tied = {s for s in people.feasible() if people.utilities(s) == people.utilities(won)}
        tied = {s for s in tied if s <= voted and s != won}
        if not whole:
            tied = {s for s in tied if any(s ^ won <= set(pool.projects) for pool in city.pools)}
        other = ties.deciding_tie(city, outcome, Clock())
        assert city.ids(other) in tied if other is not None else not tied
        found += bool(tied)
    assert found > 2


def test_a_tie_in_one_pool_of_a_step_by_step_count_is_found():
    pools = {"N": Election.build(1, {"a": 1}, "a"), "S": Election.build(1, {"b": 1, "c": 1}, "bc")}
    city = City.of(pools, joined=False)
    other = ties.deciding_tie(city, solved_by("greedy", task_of(city), Clock()), Clock())
    assert city.ids(other) == {"a", "c"}
