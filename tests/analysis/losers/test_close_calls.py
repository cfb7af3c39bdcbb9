"""Margins, winning costs, redraws and ballot lengths, against recounting by hand."""

from collections import Counter
from dataclasses import replace
from fractions import Fraction
from itertools import islice

import brute_rules
import pytest
from brute import random_case, with_conditions
from files import read
from scoring import given, scored, task_of
from sentences import figures

import mpb_dash
from mpb_dash.analysis.losers import close_call_sentences as wording
from mpb_dash.analysis.losers import redraws as redrawing
from mpb_dash.analysis.losers.explanations import (
    Loss,
    LossWithCost,
    appeal,
    losers,
    losses,
    nearest_first,
)
from mpb_dash.analysis.losers.margins import Margin, margin_of, winning_cost
from mpb_dash.analysis.outcome.origin import GREEDY, MAXMIN, PRICED, TOWN_COUNT
from mpb_dash.analysis.outcome.scored import solved
from mpb_dash.analysis.voters.gain_sentences import ballot_length_sentences
from mpb_dash.analysis.voters.groups import BALLOT_LENGTH, groups
from mpb_dash.clock import Clock
from mpb_dash.election import Election
from mpb_dash.generate import random_election
from mpb_dash.rules import RULES

POINTS = (
    "META\nkey;value\nbudget;5\nvote_type;cumulative\nmin_project_score_threshold;4\n"
    "PROJECTS\nproject_id;cost\na;3\nb;3\nc;2\n"
    "VOTES\nvoter_id;vote;points\n1;a,b;5,1\n2;a,b;4,3\n3;b,c;1,2\n4;c;1\n"
)


def cases(count):
    for seed in range(count):
        case = random_case(seed, ("small", "some free")[seed % 4 == 0], (2, 6), (1, 9))
        case = with_conditions(case, seed) if seed % 2 else case
        yield case, case.election().with_conditions(case.conditions())


def funded(case, rule):
    if rule == "maxmin":
        return case.leximin()
    election = case.election().with_conditions(case.conditions())
    return mpb_dash.solve(election, rule, conditions=case.conditions()).funded


@pytest.mark.parametrize("rule", RULES)
def test_margins(rule):
    seen = Counter()
    for case, election in cases(50 if rule in ("maxmin", "utilitarian", "greedy") else 8):
        for p in case.costs:
            margin = mpb_dash.margin(election, p, rule, None, case.conditions())
            more = (replace(case, ballots=case.ballots + [frozenset([p])] * n) for n in range(60))
            tries = islice(more, 12 if margin is None else margin + 1)
            assert margin == next((n for n, c in enumerate(tries) if p in funded(c, rule)), None)
            seen[margin and min(margin, 2)] += 1
    assert len(seen) >= 3


@pytest.mark.parametrize("price", [Fraction(0), Fraction(1, 20), Fraction(1, 4)])
def test_margins_at_a_price_are_the_fewest(price):
    seen = set()
    for case, election in cases(70):
        outcome = solved(PRICED, task_of(election).at_price(price), Clock())
        for place, loss in losses(election, outcome, losers(outcome), Clock()).items():
            p, margin = election.projects[place].id, loss.margin
            tries = range(12 if margin.voters is None else margin.voters + 3)
            more = (replace(case, ballots=case.ballots + [frozenset([p])] * n) for n in tries)
            wins = [n for n, one in enumerate(more) if p in one.leximin(price=price)]
            assert wins == ([] if margin.voters is None else list(tries)[-3:])
            assert margin.fewest and margin.proven
            seen.add(margin.voters)
    assert len(seen) > 5


def test_a_margin_under_points_and_a_threshold():
    election = read(POINTS)
    assert [mpb_dash.margin(election, p, "city-count") for p in "abc"] == [0, 5, 1]
    assert mpb_dash.margin(election, "c", "maxmin", conditions=election.conditions) == 1


def test_no_voters_would_fund_a_project_that_is_struck_out():
    election = read(POINTS)
    ruled_out = mpb_dash.Conditions(ruled_out=["c"])
    assert mpb_dash.margin(election, "c", "maxmin", conditions=ruled_out) is None
    assert mpb_dash.margin(election.withdrawing([2]), "c", "maxmin") is None


@pytest.mark.parametrize(
    ("rule", "fewest"),
    [("maxmin", True), ("utilitarian", True), ("greedy", True), ("phragmen", False)],
)
def test_a_large_margin_is_called_the_least_only_where_more_voters_never_hurt(rule, fewest):
    election = Election.build(1, {"a": 1, "b": 1}, "ab", [500, 100])
    outcome = scored(election, rule)
    found = margin_of(election, outcome, 1, Clock())
    assert (found.voters, found.fewest, found.proven) == (401, fewest, True)
    assert wording.margin_cell(Loss((), found)) == (
        "401 voters short" if fewest else "at most 401 voters short"
    )


def test_a_margin_against_an_unproven_outcome_is_rough():
    election = Election.build(1, {"a": 1, "b": 1}, "ab", [5, 1])
    found = margin_of(election, given(election, "maxmin", "a", False, 1), 1, Clock())
    assert wording.margin_cell(Loss((), found)) == "about 5 voters short"
    assert wording.margin_sentence(found).startswith("About 5 more")


def test_the_winning_cost_is_found_between_the_costs_tried_first():
    for left in range(1, 100, 7):
        election = Election.build(200 + left, {"a": 200, "b": 100}, "aab")
        assert winning_cost(scored(election, "greedy"), 1, Clock()) == left


def test_unfinished_searches_claim_no_more_than_they_found():
    election = Election.build(1, {"a": 1, "b": 1, "c": 1}, "aaabbc")
    outcome = scored(election, "greedy")
    found = losses(election, outcome, losers(outcome), Clock())
    assert "so far" not in wording.nearest_sentence(election, outcome, found)
    assert "so far" in wording.nearest_sentence(election, outcome, {1: found[1]})
    for settled in (False, True):
        said = wording.cost_sentence(election, LossWithCost(Loss((), Margin(2)), None, settled))
        assert ("No lower cost" in (said or "")) == settled


def test_draws_that_rest_on_a_best_found_set_are_counted(monkeypatch):
    monkeypatch.setattr(redrawing, "DRAWS", 3)
    monkeypatch.setattr(redrawing, "SECONDS_A_SOLVE", 0)
    election = random_election(1, 30, 100)
    assert redrawing.redraws(election, task_of(election), [MAXMIN], Clock()).unproven == 3


def test_a_margin_is_never_guessed():
    with pytest.raises(mpb_dash.ElectionError, match="larger time limit"):
        mpb_dash.margin(random_election(1, 60, 500), "3", "maxmin", 0)
    with pytest.raises(mpb_dash.ElectionError, match="no project with the id"):
        mpb_dash.margin(read(POINTS), "z", "maxmin")


@pytest.mark.parametrize("rule", ["maxmin", "utilitarian", "greedy"])
def test_what_is_said_of_the_losers(rule):
    for case, election in cases(40):
        outcome = scored(election, rule)
        found, names = losses(election, outcome, losers(outcome), Clock()), list(case.costs)
        order = [found[p].margin.voters for p in nearest_first(outcome, found)]
        near = sorted(filter(None, order))
        assert order == near + [None] * order.count(None)
        assert figures(wording.nearest_sentence(election, outcome, found)) == near[:1]
        for p, loss in found.items():
            wins = [
                cost
                for cost in range(1, case.costs[names[p]])
                if names[p] in funded(replace(case, costs=case.costs | {names[p]: cost}), rule)
            ]
            alone = appeal(election, outcome, p, Clock())
            assert alone.loss.margin == loss.margin
            assert figures(wording.margin_sentence(loss.margin)) == [
                *filter(None, [loss.margin.voters])
            ]
            assert figures(wording.cost_sentence(election, alone) or "") == wins[-1:]


def test_redraws_are_the_rules_on_the_drawn_voters(monkeypatch):
    monkeypatch.setattr(redrawing, "DRAWS", 20)
    rules = [MAXMIN, TOWN_COUNT]
    for election in [read(POINTS), *(election for _, election in cases(12))]:
        found, times = redrawing.redraws(election, task_of(election), rules, Clock()), Counter()
        for counts in islice(redrawing.drawn_counts(election), 20):
            assert counts.sum() == election.profile.voter_count
            drawn = election.with_voters(
                replace(election.voters, counts=counts).keeping(counts > 0)
            )
            for rule in rules:
                ids = mpb_dash.solve(drawn, rule.id, conditions=election.conditions).funded
                times.update((rule, p) for p in ids)
        for rule in rules:
            assert found.funded[rule].tolist() == [times[rule, p.id] for p in election.projects]
        outcome = scored(election)
        won = election.ids(outcome.funded)
        shaky = {p for p in won if times[MAXMIN, p] < 19}
        hopeful = {p.id for p in election.projects if times[MAXMIN, p.id] > 1} - won
        said, doubts = wording.firmness_sentence(outcome, found), found.doubts(outcome)
        counts = [len(shaky | hopeful), len(shaky), len(hopeful)]
        assert figures(said) == (counts if counts[0] else [])
        assert {election.projects[p].id for p in doubts.in_doubt} == shaky | hopeful
        assert {election.projects[p].id for p in doubts.safe} == won - shaky
    assert figures(wording.WHAT_REDRAWS_MEAN) == [100, 95, 5]


def test_each_voter_is_as_likely_to_be_drawn_whatever_their_order():
    election = Election.build(1, {"a": 1, "b": 1}, "aaab")
    turned = Election.build(1, {"a": 1, "b": 1}, "baaa")
    one, other = (
        redrawing.redraws(e, task_of(e), [GREEDY], Clock()).funded[GREEDY].tolist()
        for e in (election, turned)
    )
    assert one == other
    assert 0 < one[1] < 13  # b wins when it is drawn 3 or 4 times of 4, which is 5% of the time


def test_ballot_lengths():
    verdicts = Counter()
    for seed in range(60):
        case = random_case(seed, "varied", (4, 7), (15, 30))
        election, ballots = case.election(), [b for b in case.ballots if b]
        by_length = groups(election, BALLOT_LENGTH)
        if "1 tick" in by_length.names:
            assert by_length.sizes[0] == sum(len(ballot) == 1 for ballot in ballots)
        said = ballot_length_sentences(election, scored(election), scored(election, "greedy"))
        if not said:
            continue
        stated = figures(said[1])
        length = 1 if "one project" in said[1] else stated.pop(0)
        few, more = ([b for b in ballots if (len(b) > length) == side] for side in (False, True))
        sets = case.leximin(), brute_rules.greedily(case)
        reach = [Fraction(100 * sum(bool(b & s) for b in few), len(few)) for s in sets]
        means = [
            Fraction(sum(case.cost(b & s) for b in side), len(side))
            for side in (few, more)
            for s in sets
        ]
        assert stated == pytest.approx([*reach, *means], abs=0.5)
        verdict = "more" if reach[0] > reach[1] else "fewer" if reach[0] < reach[1] else "as many"
        much = "more" if means[0] > means[1] else "less" if means[0] < means[1] else "the same"
        assert f"reaches {verdict} of" in said[0] and f"gives them {much} on" in said[0]
        verdicts[much] += 1
    assert len(verdicts) == 3
