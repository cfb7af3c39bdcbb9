"""What is said about conditions and the city's count, recomputed from the definitions."""

from dataclasses import replace
from random import Random

from brute import random_case, subsets, with_conditions
from scoring import given, scored, sweep, task_of
from sentences import figures

from mpb_dash import Conditions, Pot
from mpb_dash.analysis.comparison.headline import story
from mpb_dash.analysis.comparison.headline_sentences import cautions, details, headline
from mpb_dash.analysis.comparison.notice_sentences import notices
from mpb_dash.analysis.outcome import condition_sentences as wording
from mpb_dash.analysis.outcome.breaches import ConditionKind, breaches
from mpb_dash.analysis.outcome.origin import OFFICIAL, TOWN_COUNT
from mpb_dash.analysis.outcome.scored import distinct
from mpb_dash.analysis.what_if.budgets import least_covering_budget
from mpb_dash.clock import Clock
from mpb_dash.election import Election


def cases(count=120):
    for seed in range(count):
        case = with_conditions(random_case(seed, "small", projects=(2, 6)), seed)
        yield case, case.election().with_conditions(case.conditions()), Random(seed)


def test_a_set_names_each_condition_that_it_breaks():
    for case, election, random in cases():
        funded = frozenset(p for p in case.costs if random.random() < 0.6)
        outcome = given(election, OFFICIAL, funded)
        expected = [(ConditionKind.SCORE, {p for p in funded if case.votes(p) < case.min_score}, 0)]
        expected += [
            (ConditionKind.POT, funded & pot, case.cost(funded & pot) - cap)
            for pot, cap in case.pots
            if case.cost(funded & pot) > cap
        ]
        expected += [
            (ConditionKind.RIVALS, funded & own, 0)
            for own in case.exclusive
            if len(funded & own) > 1
        ]
        found = breaches(election, outcome)
        assert [(b.kind, election.ids(b.projects), b.excess) for b in found] == [
            e for e in expected if e[1]
        ]
        assert outcome.allowed == case.allows(funded) == (outcome.heading == "Official result")
        for breach in found:
            sentence = wording.breach_sentence(election, outcome, breach)
            assert sentence in cautions(election, outcome)
            assert figures(sentence)[:1] == [breach.excess] * (breach.kind is ConditionKind.POT)


def test_what_the_conditions_cost():
    for case, election, _ in cases():
        loose = replace(case, min_score=0, pots=(), exclusive=())
        bound, free = case.utilities(case.leximin()), case.utilities(loose.leximin())
        sentence = wording.cost_sentence(election, scored(election), scored(loose.election()))
        more = bound.count(0) - free.count(0)
        assert figures(sentence) == ([more] if more else [free[0]] * (free[0] > bound[0]))


def test_the_budget_is_not_blamed_where_the_conditions_leave_somebody_out():
    blamed_on_conditions = 0
    for case, election, _ in cases(300):
        loose = replace(case, min_score=0, pots=(), exclusive=())
        told = " ".join(details(election, story([scored(election), scored(election, TOWN_COUNT)])))
        if loose.utilities(loose.leximin())[0]:
            assert "The budget cannot reach everyone" not in told
            blamed_on_conditions += "and the conditions reaches everyone" in told
    assert blamed_on_conditions


def test_other_budgets_keep_the_conditions():
    for case, election, _ in cases(40):
        covering = [
            case.cost(s) for s in subsets(case.costs) if case.obeys(s) and case.utilities(s)[0]
        ]
        cover = least_covering_budget(task_of(election), Clock())
        assert (cover and cover.high) == min(covering, default=None)
        for point in sweep(task_of(election), ["maxmin"], Clock()):
            assert election.ids(point.funded) == replace(case, budget=point.budget).leximin()


def test_the_headline_takes_the_official_result_and_else_the_citys_count():
    election = Election.build(4, {"a": 2, "b": 2, "c": 3}, ["ac", "bc", "c", "a", "b", "b", "c"])
    maxmin, city, official = (
        scored(election),
        scored(election, TOWN_COUNT),
        given(election, OFFICIAL, "a"),
    )
    assert headline(election, story([maxmin, city])).endswith("The city's count leaves 3.")
    assert headline(election, story([maxmin, city, official])).endswith(
        "The official result leaves 5."
    )
    for ids, words in (
        ("a", "funds “c”, and leaves out “a”"),
        ("c", "repeats"),
        ("", "also funds “c”"),
        ("bc", "it leaves out “b”"),
    ):
        assert words in wording.repeat_sentence(election, city, given(election, OFFICIAL, ids))
    columns = distinct([maxmin, scored(election, "greedy"), city, official])
    assert [column.heading for column in columns] == [
        "Maxmin",
        "Greedy",
        "Official result",
    ]


def test_conditions_in_words():
    conditions = Conditions(2, [Pot("North", "a", 1.5)], [["a", "b"]], ["b"], ["c"])
    election = Election.build(9, {"a": 2, "b": 2, "c": 3}, ["ab", "abc"]).with_conditions(
        conditions
    )
    assert wording.summary(election, conditions) == (
        "at least 2 votes, 1 pot, 1 set of rival projects, "
        "1 required project and 1 project ruled out"
    )
    assert wording.in_full(election, conditions) == [
        "The least that a project needs: 2 votes.",
        "The pot “North” may spend at most 1.50.",
        "At most one of these is funded: “a” and “b”.",
        "Required: “b”.",
        "Ruled out: “c”.",
    ]
    kinds = [breach.kind for breach in breaches(election, given(election, OFFICIAL, "c"))]
    assert kinds == [ConditionKind.SCORE, ConditionKind.RULED_OUT, ConditionKind.REQUIRED]
    odd = election.with_meta("budget_per_category", "1,2").with_meta("rule", "greedy-custom")
    assert ["budget_per_category" in notices(odd)[0], "local exceptions" in notices(odd)[1]] == [
        True
    ] * 2
