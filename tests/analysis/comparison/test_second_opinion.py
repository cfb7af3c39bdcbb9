from collections import Counter
from dataclasses import replace
from fractions import Fraction

import pytest
from brute import random_case
from scoring import solved_by

from mpb_dash import Conditions, Election
from mpb_dash.analysis.comparison.second_opinion import Agreement, second_opinion
from mpb_dash.analysis.comparison.second_opinion_sentences import opinion_lines, scope
from mpb_dash.analysis.outcome.origin import GREEDY, PRICED
from mpb_dash.clock import Clock
from mpb_dash.election.marks import RANKED, Marks
from mpb_dash.formats.town_rules import METHOD_NAMES
from mpb_dash.rules import RULES
from mpb_dash.rules.task import Answer, Task

RECOUNTED = [rule.id for rule in RULES.values() if rule.recount]
TOWN = Election.build(4, {"a": 2, "b": 2, "c": 3}, ["ab", "ab", "ab", "c"])


def counted(election, rules):
    task = Task.for_election(election, conditions=election.conditions).at_price(Fraction(1, 20))
    return [solved_by(rule, task, Clock()) for rule in rules]


def small(seed):
    """Add1 takes a step for each unit of money, so costs are small."""
    case = random_case(seed, ("small", "equal", "some free")[seed % 3])
    methods = list(METHOD_NAMES.values())
    election = case.election().with_meta("rule", methods[seed // 3 % len(methods)])
    if seed % 5 == 0:
        election = election.with_budget(case.budget + 0.5)
    return case, election.withdrawing([0] if seed % 7 == 0 else [])


def test_it_agrees_or_the_cause_is_true():
    seen = Counter()
    for seed in range(250):
        case, election = small(seed)
        outcomes = counted(election, RECOUNTED)
        found = second_opinion(outcomes, Clock())
        lines = " ".join(opinion_lines(election, outcomes, found))
        for outcome in (one for one in outcomes if one.origin in found):
            verdict = found[outcome.origin].verdict
            ours, theirs = election.ids(outcome.funded), election.ids(found[outcome.origin].funded)
            seen[verdict] += 1
            assert (verdict is Agreement.SAME) == (ours == theirs)
            assert (f"Under {outcome.phrase}, pabutools" in lines) == (ours != theirs)
            if verdict is Agreement.TIE:
                assert sum(case.utilities(ours)) == sum(case.utilities(theirs))
                assert case.cost(theirs) <= election.budget
    assert set(seen) == {Agreement.SAME, Agreement.TIE, Agreement.ADD1}


@pytest.mark.parametrize("rule", RECOUNTED)
def test_a_planted_wrong_outcome_differs_for_no_known_reason(rule):
    planted = 0
    for seed in range(40):
        election = small(seed)[1]
        (right,) = counted(election, [rule])
        paid = election.ids(right.funded & (election.profile.costs > 0))
        if not paid or not (honest := second_opinion([right], Clock())):
            continue
        wrong = replace(right, answer=Answer(right.funded & ~election.mask(min(paid))))
        if (wrong.funded == honest[right.origin].funded).all():  # by chance, its own Add1's set
            continue
        (line,) = opinion_lines(election, [wrong], second_opinion([wrong], Clock()))
        assert "We do not know why" in line, seed
        planted += 1
    assert planted > 10


def test_a_difference_names_its_projects_and_the_wait_is_said():
    greedy, phragmen = counted(TOWN, ["greedy", "phragmen"])
    wrong = replace(greedy, answer=Answer(TOWN.mask("c")))
    difference, wait = opinion_lines(TOWN, [wrong, phragmen], second_opinion([wrong], Clock()))
    assert difference.startswith("Under greedy, pabutools funds “a” and “b” instead of “c”.")
    assert wait == "There is no answer from pabutools yet for Phragmén."


def ranked(election):
    voters = election.voters
    marks = Marks.of(RANKED, [(ballot, ()) for ballot in voters.ballots], voters.ballot_of)
    return election.with_voters(replace(voters, marks=marks))


@pytest.mark.parametrize(
    ("election", "rule", "reason"),
    [
        (TOWN, "maxmin", "no count for maxmin."),
        (TOWN, PRICED, "no count for maxmin at 5%."),
        (TOWN.with_conditions(Conditions(required=["c"])), "greedy", "conditions"),
        (TOWN.with_conditions(Conditions(exclusive=[["a", "b"]])), "greedy", "conditions"),
        (TOWN.with_conditions(Conditions(min_score=2)), "greedy", "conditions"),
        (TOWN.with_meta("rule", "greedy-no-skip"), "city-count", "stops at the first"),
        (ranked(TOWN), "city-count", "ranks or points"),
    ],
)
def test_it_says_when_it_cannot_be_asked(election, rule, reason):
    outcomes = counted(election, [rule])
    assert second_opinion(outcomes, Clock()) == {}
    assert "cannot check any" in opinion_lines(election, outcomes, {})[0]
    assert reason in scope(election.profile, outcomes)


def test_the_towns_threshold_holds_even_with_conditions_off():
    task = Task.for_election(TOWN.with_conditions(Conditions(min_score=2)))
    outcomes = [solved_by(rule, task, Clock()) for rule in ("greedy", "city-count")]
    assert list(second_opinion(outcomes, Clock())) == [GREEDY]
    assert "greedy with a minimum, which sets a minimum" in scope(TOWN.profile, outcomes)
