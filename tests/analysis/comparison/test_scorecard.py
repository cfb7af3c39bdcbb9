"""The scorecard's figures, marks and sentences, against the definitions."""

from dataclasses import replace
from fractions import Fraction

import pytest
from brute_cities import CITY
from claims import cases, mean, near
from scoring import given, solved_by
from sentences import figures, text

from mpb_dash import City, Conditions, Election
from mpb_dash.analysis.comparison import scorecard as analysis
from mpb_dash.analysis.comparison import scorecard_sentences as wording
from mpb_dash.analysis.comparison.fair_shares import claims, voters_short
from mpb_dash.analysis.comparison.scorecard import Criterion, Firmness, Mark
from mpb_dash.analysis.losers.redraws import redraws
from mpb_dash.analysis.outcome.origin import GREEDY, MAXMIN, OFFICIAL, TOWN_COUNT, UTILITARIAN
from mpb_dash.analysis.outcome.scored import Scored, distinct, distinct_methods
from mpb_dash.analysis.tactics.finding import Smallest, Survey
from mpb_dash.clock import Clock
from mpb_dash.election.counting import Counting, CountMethod
from mpb_dash.report.scorecard import scorecard_page
from mpb_dash.rules.task import Task

RULES = "maxmin", "utilitarian", "greedy", "city-count"
# Maxmin funds b and c. The others fund a.
TOWN = Election.build(4, {"a": 4, "b": 2, "c": 2}, ["ab"] * 5 + ["a", "c", "c"])


def outcomes_of(election, conditions=None):
    task = Task.for_election(election, conditions=conditions)
    return [solved_by(rule, task, Clock()) for rule in RULES]


def card_of(election, found=(), pool=None):
    columns = distinct_methods(outcomes_of(election))
    quick = {Criterion.SHARES: analysis.shares(election, columns, Clock())}
    return analysis.scorecard(election, columns, quick | dict(found), pool)


def groups_short(case, funded):
    """The voters of the largest group for each losing project that has one."""
    share = Fraction(case.budget, len(case.ballots))
    for project in case.costs.keys() - funded:
        voters = [v for v, ballot in enumerate(case.ballots) if project in ballot]
        needs = [case.cost(case.ballots[v] & funded) + case.costs[project] for v in voters]
        sizes = [k for k in range(1, len(needs) + 1) if sum(n <= k * share for n in needs) >= k]
        if sizes:
            yield {v for v, n in zip(voters, needs, strict=True) if n <= max(sizes) * share}


def test_the_quick_rows_their_marks_and_the_catch():
    for case, election, _ in cases(60):
        card, scores = (
            card_of(election),
            {Criterion.REACH: [], Criterion.AVERAGE: [], Criterion.SHARES: []},
        )
        sets = [election.ids(column.outcome.funded) for column in card.columns]
        most = max(mean(case.utilities(funded)) for funded in sets)
        for column, funded in zip(card.columns, sets, strict=True):
            gets, groups = case.utilities(funded), list(groups_short(case, funded))
            cells = [wording.cell(card, row, column) for row in scores]
            reach, average, short = (
                [*map(float, figures(f"{c.figure} {c.detail}"))] for c in cells
            )
            nothing, less = gets.count(0), [100 - 100 * mean(gets) / (most or 1)]
            assert reach == (
                near(100 - 100 * nothing / len(gets), nothing) if nothing else [gets[0]]
            )
            assert average == near(mean(gets), *(less if mean(gets) < most else []))
            people, largest = len(set().union(*groups)), max(map(len, groups), default=0)
            assert short == [people, len(groups), largest][: (0, 2, 3)[min(len(groups), 2)]]
            scores[Criterion.REACH].append((-nothing, gets[0]))
            scores[Criterion.AVERAGE].append(mean(gets))
            scores[Criterion.SHARES].append(-people)
        catch = wording.catch(card, card.columns[0].outcome)
        topics = "for the worst off", "for the average voter", "on fair shares"
        for (row, values), topic in zip(scores.items(), topics, strict=True):
            ends = {max(values): Mark.BEST, min(values): Mark.WEAKEST}
            assert card.marks(row) == [ends.get(v) if len(ends) > 1 else None for v in values]
            assert (topic in catch) == (values[0] < max(values))
        assert "not yet tested" in catch


def test_only_the_same_way_of_counting_shares_a_column():
    def columns(election, conditions=None):
        outcomes = outcomes_of(election, conditions)
        outcomes.append(Scored(OFFICIAL, outcomes[0].task, outcomes[-1].answer))
        return [[origin.id for origin in one.origins] for one in distinct_methods(outcomes)]

    joined = [["maxmin"], ["utilitarian"], ["greedy", "city-count", "official"]]
    apart = [["maxmin"], ["utilitarian"], ["greedy"], ["city-count", "official"]]
    with_minimum = TOWN.with_conditions(Conditions(min_score=2))
    assert columns(TOWN) == columns(with_minimum, with_minimum.conditions) == joined
    assert columns(with_minimum) == apart
    assert columns(replace(TOWN, counting=Counting(CountMethod.NO_SKIP))) == apart
    assert [wording.likeness(column) for column in card_of(TOWN).columns] == [
        "",
        "",
        "Also the city's count. Same projects as utilitarian.",
    ]


@pytest.mark.parametrize("method", [CountMethod.GREEDY, CountMethod.ADD1, CountMethod.NO_SKIP])
def test_the_key_and_the_scorecard_put_the_towns_count_under_the_same_rule(method):
    shared = 0
    for _, election, _ in cases(30):
        outcomes = outcomes_of(replace(election, counting=Counting(method)))
        task = outcomes[0].task
        outcomes.append(solved_by("equal-shares-add1", task, Clock()))
        outcomes.append(Scored(OFFICIAL, task, outcomes[3].answer))
        in_key = {origin: one.origin for one in distinct(outcomes) for origin in one.origins}
        for column in analysis.scorecard(election, distinct_methods(outcomes), {}).columns:
            own = column.outcome
            assert len({in_key[origin] for origin in own.origins}) == 1
            if in_key[own.origin] != own.origin:
                assert in_key[own.origin] == column.twin.origin
            shared += TOWN_COUNT in own.origins[1:]
    assert bool(shared) == (method is not CountMethod.NO_SKIP)


@pytest.mark.parametrize(
    ("row", "election"),
    [
        (
            Criterion.REACH,
            Election.build(1, dict.fromkeys("abc", 1), "a" * 2001 + "b" * 2000 + "c"),
        ),
        (Criterion.AVERAGE, Election.build(9001, {"a": 9001, "b": 9000, "c": 1}, "abc" + "c" * 6)),
        (Criterion.REACH, Election.build(3, {"a": 3, "b": 2, "c": 1}, ["abc"])),
    ],
)
def test_cells_with_the_same_figure_have_the_same_mark(row, election):
    outcomes = [given(election, rule, ids) for rule, ids in zip(RULES, "abc", strict=False)]
    card = analysis.scorecard(election, outcomes, {})
    first, second, _ = (wording.cell(card, row, column).figure for column in card.columns)
    tied = election.profile.voter_count > 1
    assert (first == second) == tied
    assert card.marks(row) == [Mark.BEST, Mark.BEST if tied else None, Mark.WEAKEST]
    assert card.beaten(row, card.columns[1]) != tied
    assert "less than the best" not in wording.cell(card, row, card.columns[1]).detail


@pytest.mark.parametrize(
    ("found", "in_cell", "in_catch", "mark"),
    [
        (
            Survey(2, 0, 2, 1, Smallest(0, 3), True),
            "3 voters a way found for 1 of 2",
            "3 voters",
            1,
        ),
        (Survey(2, 0, 1, 1, Smallest(0, 9)), "then time ran out", "9 voters", 0),
        (Survey(2, 0, 2, finished=True), "None found but a way may exist", "one may exist", 0),
        (Survey(2, 0, 1), "Time ran out before any was found", "not yet fully tested", 0),
        (Survey(2, 2, 2, finished=True), "Not tried", "Other tactics were not tried", 0),
    ],
)
def test_a_tactic_is_only_ever_found(found, in_cell, in_catch, mark):
    greedy = Survey(2, 0, 2, 1, Smallest(1, 5), True)
    card = card_of(TOWN, {Criterion.TACTICS: {MAXMIN: found, UTILITARIAN: greedy, GREEDY: greedy}})
    cell = wording.cell(card, Criterion.TACTICS, card.columns[0])
    assert in_cell in f"{cell.figure} {cell.detail}"
    assert in_catch in wording.catch(card, card.columns[0].outcome)
    assert card.marks(Criterion.TACTICS)[0] is (Mark.WEAKEST if mark else None)
    assert Mark.BEST not in card.marks(Criterion.TACTICS)
    assert any(card.marks(Criterion.TACTICS)) == found.finished


def test_firmness_is_that_of_the_redraws_and_a_few_draws_tell_nothing():
    outcomes = outcomes_of(TOWN)
    drawn = redraws(TOWN, outcomes[0].task, [one.origin for one in outcomes], Clock())
    found = analysis.firmness(TOWN, outcomes, None, Clock())
    for one in outcomes:
        safe = (drawn.funded[one.origin][one.funded] >= 95).sum()
        assert found[one.origin] == Firmness(safe, one.project_count, 100, 0)
    card = card_of(TOWN, {Criterion.FIRMNESS: found | {MAXMIN: Firmness(2, 2, 3, 0)}})
    assert wording.cell(card, Criterion.FIRMNESS, card.columns[0]).figure == ""
    assert not any(card.marks(Criterion.FIRMNESS)) and card.cut_short(Criterion.FIRMNESS)


def test_firmness_is_ranked_by_the_share_of_winners_that_are_safe():
    safe = {MAXMIN: (5, 10), UTILITARIAN: (2, 2), GREEDY: (3, 4)}
    card = card_of(TOWN, {Criterion.FIRMNESS: {o: Firmness(*n, 100, 0) for o, n in safe.items()}})
    assert card.marks(Criterion.FIRMNESS) == [Mark.WEAKEST, Mark.BEST, None]


def test_two_small_groups_rank_above_one_large_one():
    costs = {"a": 280, "b": 55, "c": 36}
    election = Election.build(371, costs, "abc", [280, 55, 36])
    sets = [given(election, "hand-picked", "a"), given(election, "official", "bc")]
    found = {Criterion.SHARES: analysis.shares(election, sets, Clock())}
    card = analysis.scorecard(election, sets, found)
    assert card.marks(Criterion.SHARES) == [Mark.BEST, Mark.WEAKEST]
    assert [wording.cell(card, Criterion.SHARES, one) for one in card.columns] == [
        wording.ScorecardCell("91 voters", "in 2 groups, the largest of 55"),
        wording.ScorecardCell("280 voters", "in 1 group"),
    ]


def test_somebody_who_is_short_in_two_pools_counts_once():
    pool = Election.build(3, {"a": 1, "b": 1}, "aab", names="xyz")
    for joined, people in (True, 3), (False, 6):
        city = City.of({"North": pool, "South": pool}, joined)
        assert voters_short(city, claims(city, given(city, "hand-picked", []))) == people


def test_in_a_city_a_tactic_is_said_to_reach_into_other_pools():
    found = {Criterion.TACTICS: {MAXMIN: Survey(2, 0, 2, 1, Smallest(0, 3), True)}}
    for card, in_city in (card_of(CITY, found, 0), True), (card_of(TOWN, found), False):
        assert ("skip their other pools" in scorecard_page(card, []).decode()) == in_city
        assert ("in any pool" in wording.catch(card, card.columns[0].outcome)) == in_city


def test_a_citys_slow_rows_are_of_one_pool():
    outcomes = outcomes_of(CITY)
    for number, pool in enumerate(CITY.pools):
        gamed = analysis.gaming(CITY, outcomes, number, Clock())
        firm = analysis.firmness(CITY, outcomes[2:], number, Clock())
        assert {found.losers for found in gamed.values()} == {len(pool.projects) - 1}
        assert {found.winners for found in firm.values()} == {1}


def test_the_printed_page_says_what_is_missing_and_keeps_text_as_text():
    election = TOWN.with_title("<script>x</script>")
    page = scorecard_page(card_of(election), ["Phragmén"]).decode()
    assert "<script" not in page and "://" not in page
    for said in ("Tactics were not tested", "Firmness was not", "Not counted: Phragmén"):
        assert said in text(page)
    assert wording.OTHER_RULE in text(page)
    tested = card_of(
        TOWN, {Criterion.TACTICS: analysis.gaming(TOWN, outcomes_of(TOWN), None, Clock())}
    )
    page = text(scorecard_page(tested, []).decode())
    assert "Tactics were not tested" not in page and "does not mean that a rule cannot" in page
