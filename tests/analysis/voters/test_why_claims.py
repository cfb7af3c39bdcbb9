"""Reasons and what-ifs, recomputed voter by voter."""

from collections import Counter
from decimal import Decimal

import pytest
from claims import any_set, cases
from scoring import given, scored, sweep
from sentences import figures

from mpb_dash import ElectionError
from mpb_dash.analysis.losers import reason_sentences as reasons
from mpb_dash.analysis.outcome.origin import HAND_PICKED
from mpb_dash.analysis.theory import tied_optima_sentences as tied_optima
from mpb_dash.analysis.theory.tied_optima import ties
from mpb_dash.analysis.voters import gain_sentences as voters
from mpb_dash.analysis.voters import worst_off_sentences as why
from mpb_dash.analysis.voters.worst_off import Cause, worst_off
from mpb_dash.analysis.what_if import sentences as what_if
from mpb_dash.analysis.what_if.budgets import Cover, sweep_budgets
from mpb_dash.analysis.what_if.scenario import Difference, Scenario
from mpb_dash.clock import Clock
from mpb_dash.election import Election
from mpb_dash.rules.task import Task


def test_why_voters_are_worst_off():
    seen = set()
    for case, election, _ in cases(300):
        best, outcome = case.leximin(), scored(election)
        least, expected = case.utilities(best)[0], Counter()
        for ballot in (ballot for ballot in case.ballots if case.cost(ballot & best) == least):
            possible = [p for p in ballot if case.costs[p] <= case.budget]
            better = [s for s in case.feasible() if case.cost(s & ballot) > least]
            if not possible or case.cost(possible) == least:
                expected[Cause.CHEAP if possible else Cause.UNAFFORDABLE] += 1
            else:
                expected[Cause.RIVALS if better else Cause.BUDGET] += 1
                assert all(
                    any(case.cost(b & s) < case.cost(b & best) for b in case.ballots)
                    for s in better
                )
        found = worst_off(outcome)
        assert found.voters == expected
        assert figures(why.worst_off_sentence(election, outcome)) == [
            expected.total(),
            *[least] * bool(least),
        ]
        for sentence, (cause, count) in zip(
            why.cause_sentences(found), found.voters.items(), strict=True
        ):
            assert sentence.startswith(why.CAUSES[cause])
            assert figures(sentence) == [count] * (len(expected) > 1)
        seen |= set(expected)
    assert seen == set(Cause)


def test_who_depends_on_a_funded_project():
    for case, election, _ in cases():
        best = case.leximin()
        for name in best:
            sentence = reasons.winner_sentence(scored(election), election.position(name))
            assert figures(sentence) == [sum(ballot & best == {name} for ballot in case.ballots)]


def test_ties():
    for case, election, _ in cases():
        optima, value = case.optima(min), case.value()
        for start in (0, 2)[: 1 + (len(optima) > 2)]:
            found = ties(Task.of(election.profile), start, 2, Clock())
            sentence, more = (
                tied_optima.ties_sentence(election, found, start),
                len(optima) > start + 2,
            )
            count = [min(len(optima), start + 2)] * (len(optima) > 1)
            assert figures(sentence) == ([*count, value] if value else [])
            assert ("More than" in sentence) == bool(more and value)
        every, some = frozenset.intersection(*optima), frozenset.union(*optima)
        counts = [len(every), len(some - every), len(case.costs) - len(some)]
        assert (
            figures(tied_optima.tie_kinds_sentence(tied_optima.tie_kinds(election, found)))
            == counts
        )


def test_two_sets_compared():
    for case, election, random in cases():
        old, new = any_set(case, random), any_set(case, random)
        before, after = given(election, "greedy", old), given(election, HAND_PICKED, new)
        pairs = [(case.cost(ballot & old), case.cost(ballot & new)) for ballot in case.ballots]
        better, worse = sum(a < b for a, b in pairs), sum(a > b for a, b in pairs)
        crossing = [sum(a == 0 < b for a, b in pairs), sum(b == 0 < a for a, b in pairs)]
        moved = [better, worse] * bool(better or worse)
        difference = Difference.of(election, before, after)
        assert figures(voters.gains(after, before)) == [n for n in moved if n]
        assert figures(voters.crossing_sentence(after, before)) == [n for n in crossing if n]
        assert "the hand-picked set than under greedy" in voters.gains(after, before) or not moved
        said = f"{what_if.gains_sentence(difference)} {what_if.nothing_sentence(difference)}"
        assert figures(said) == [n for n in moved + crossing if n]
        lows = [case.utilities(old)[0], case.utilities(new)[0]]
        assert figures(what_if.minimum_sentence(election, before, after) or "") == lows * (
            lows[0] != lows[1]
        )
        left, sentence = case.budget - case.cost(new), what_if.pick_sentence(election, after)
        nothing = [] if lows[1] else [case.utilities(new).count(0)]
        assert figures(sentence) == ([] if not new else [-left] if left < 0 else [*nothing, left])
        assert ("every voter" in sentence) == bool(new and left >= 0 and lows[1])
        row = random.randrange(len(pairs))
        told = voters.one_voter_sentence(election, row, after)
        assert figures(told) == [row + 1, len(case.ballots[row]), pairs[row][1]]


def test_other_budgets():
    election = Election.build(8, {"a": 2, "b": 4, "c": 20}, ["a", "a", "b", "c"])
    assert sweep_budgets(election.profile) == [2, 4, 6, 8, 10, 12, 14, 16]
    points = sweep(Task.of(election.profile), ["greedy"], Clock())
    assert {(p.budget, p.with_nothing) for p in points} >= {(2, 2), (6, 1)}
    for cover, ending, numbers in (
        (Cover(11, 11), "more than now.", [11, 3]),
        (Cover(6, 6), "less than now.", [6, 2]),
        (Cover(8, 8), "exactly the budget.", [8]),
        (Cover(5, 9), "not proven.", [9, 5]),
        (None, "cost nothing.", []),
    ):
        sentence = what_if.cover_sentence(election, cover)
        assert (sentence.endswith(ending), figures(sentence)) == (True, numbers)


def test_a_scenario_changes_just_what_it_says():
    election = Election.build(5, {"a": 2, "b": 3}, "ab", [4, 3])
    scenario = Scenario(costs={1: Decimal(1)}, groups=(((0,), 2),), ruled_out=(1,))
    changed = scenario.applied(election)
    assert (changed.profile.costs.tolist(), changed.profile.votes.tolist()) == ([2, 1], [6, 3])
    assert figures(what_if.turnout_sentence(election, changed)) == [9, 7]
    assert scenario.kept(election).conditions.ruled_out == {"b"}
    with pytest.raises(ElectionError, match="no voters at all"):
        Scenario(set_aside=election.voters.counts > 0).applied(election)


def test_the_commonest_worst_off_ballots_come_first():
    election = Election.build(1, dict.fromkeys("abcd", 1), "abcd", [2, 9, 1, 5])
    assert election.profile.weights[worst_off(scored(election)).ballots].tolist() == [5, 2, 1]
