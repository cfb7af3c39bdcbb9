"""What the results page says of losers, groups and the count."""

from fractions import Fraction

import pytest
from claims import any_set, cases
from files import PB, read
from scoring import given, reason, scored, solved_by
from sentences import figures

from mpb_dash import Conditions
from mpb_dash.analysis.voters.resident_sentences import counting_notes, reach_cell
from mpb_dash.analysis.voters.turnout import Reach
from mpb_dash.clock import Clock
from mpb_dash.rules.task import Task


def test_what_a_loser_lacks_in_a_set_that_no_rule_chose():
    lacks = set()
    for case, election, random in cases():
        won = any_set(case, random)
        outcome, left = given(election, "hand-picked", won), max(case.budget - case.cost(won), 0)
        for index, (p, cost) in enumerate(case.costs.items()):
            if p not in won and case.votes(p) and cost <= case.budget:
                lacks.add(cost - left)
                line = reason(election, outcome, index)
                assert figures(line) == ([cost, left] if cost > left else [])
    assert {-1, 0, 1} <= lacks


@pytest.mark.parametrize(
    ("low", "high", "words"),
    [(8, 9, "between 80% and 90%"), (9, 10, "90% or more"), (0, 1, "10% or less")],
)
def test_reach_says_how_blurred_it_is(low, high, words):
    assert reach_cell(Reach(Fraction(low, 10), Fraction(high, 10))) == words


def test_residents_are_told_only_of_conditions_that_were_left_out():
    def told(election, outcome):
        return "not applied" in " ".join(counting_notes(election, outcome))

    free, bound = read(PB), read(PB).with_conditions(Conditions(2))
    assert told(bound, solved_by("maxmin", Task.for_election(bound), Clock()))
    assert not told(bound, scored(bound))
    assert not told(free, scored(free))


def test_only_the_citys_count_keeps_the_threshold_when_conditions_are_off():
    election = read(PB).with_conditions(Conditions(50))
    lines = {
        rule: reason(election, solved_by(rule, Task.for_election(election), Clock()), 0)
        for rule in ("city-count", "greedy")
    }
    assert "the minimum is 50" in lines["city-count"]
    assert "minimum" not in lines["greedy"]
