"""Every figure in a sentence, recomputed voter by voter."""

import re
from collections import Counter
from decimal import Decimal
from fractions import Fraction
from random import Random
from statistics import median

import brute_rules
import pytest
from brute import random_case
from scoring import given, main_rules, scored, with_column
from sentences import figures

from mpb_dash import ElectionError
from mpb_dash.analysis.budgets import Cover, ever_funded, sweep, sweep_budgets
from mpb_dash.analysis.comparison import comparison
from mpb_dash.analysis.groups import (
    MOST_GROUPS,
    group_labels,
    groups,
    least_reached,
    spending_by_category,
)
from mpb_dash.analysis.scenario import Difference, Scenario
from mpb_dash.analysis.scores import HAND_PICKED, OFFICIAL, disputed
from mpb_dash.analysis.spread import ballot_labels, bands, round_step, worst_off_share
from mpb_dash.analysis.story import story
from mpb_dash.analysis.why import Cause, ties, worst_off
from mpb_dash.analysis.wording import story as answer
from mpb_dash.analysis.wording import voters, what_if, why
from mpb_dash.clock import Clock
from mpb_dash.election import Election, Project
from mpb_dash.election.money import format_money
from mpb_dash.rules.task import Task
from mpb_dash.text import percent


def cases(count=150):
    for seed in range(count):
        case = random_case(seed, ("small", "some free", "varied")[seed % 3], projects=(1, 6))
        yield case, case.election(), Random(seed)


def near(*values):
    return pytest.approx([float(value) for value in values], abs=0.5)


def mean(numbers):
    return Fraction(sum(numbers), len(numbers))


def any_set(case, random):
    return frozenset(p for p in case.costs if random.random() < 0.5)


def test_the_answer():
    kinds = Counter()
    for case, election, _ in cases(400):
        best, usual = case.leximin(), brute_rules.greedily(case)
        mine, theirs, wanted = (
            case.utilities(best),
            case.utilities(usual),
            set().union(*case.ballots),
        )
        told = story(main_rules(election))
        headline, details = answer.headline(election, told), answer.details(election, told)
        if all(case.costs[p] > case.budget for p in wanted):
            kind, stated, rest = "No project that anyone approves fits", [], []
        elif case.cost(wanted) <= case.budget:
            kind = (
                "Every project fits" if wanted == set(case.costs) else "that anyone approves fits"
            )
            stated, rest = [], [[mine[0]]]
        else:
            stated, rest = [mine[0]] if mine[0] else [mine.count(0), len(mine)], []
            if best == usual:
                kind = " agree. Their set "
            elif theirs[0]:
                kind = (
                    "So does greedy" if theirs[0] == mine[0] else "Under greedy, the worst off get"
                )
                stated += [theirs[0]] * (theirs[0] != mine[0])
            elif theirs.count(0) == mine.count(0):
                kind = "Greedy leaves as many"
            else:
                kind, stated = "Greedy leaves", [*stated, theirs.count(0)]
            most = max(mean(case.utilities(s)) for s in case.feasible())
            price, other = (100 - 100 * mean(one) / (most or 1) for one in (mine, theirs))
            if mean(mine) < most:
                rest.append([mean(mine), price, most, *[other] * (other not in (0, price))])
            else:
                rest.append([most])
            assert ("costs the average voter nothing" in details[0]) == (mean(mine) == most)
            if not mine[0]:
                lost = [
                    b for b in case.ballots if not any(0 < case.costs[p] <= case.budget for p in b)
                ]
                rest.append([len(lost)] * bool(lost))
                dear = all(case.costs[p] > case.budget for ballot in lost for p in ballot)
                assert details[-1].startswith("No affordable set" if dear else "No set reaches")
                assert ("more than the budget" in details[-1]) == bool(lost and dear)
            assert ("at least" in headline) == bool(mine[0])
            assert ("utilitarian" in headline) == (
                best == usual == election.ids(scored(election, "utilitarian").funded)
            )
        kinds[kind] += 1
        assert kind in headline
        assert figures(headline) == stated
        assert [list(map(float, figures(line))) for line in details] == [near(*row) for row in rest]
    assert len(kinds) == 8


def test_nothing_is_claimed_that_is_not_proven():
    election = Election.build(4, {"a": 2, "b": 2, "c": 3}, ["ac", "b", "c"])

    def words(ids, bound):
        told = story([given(election, "maxmin", ids, False, bound, 0), scored(election, "greedy")])
        return " ".join([answer.headline(election, told), *answer.details(election, told)])

    assert "No affordable set reaches everyone" in words("ab", 0)
    assert "No affordable set" not in words("ab", 2)
    assert "one may exist" in words("ab", 2)
    assert words("ab", 2).startswith("The best maxmin set found leaves 1 of 3")
    assert "agree so far" in words("c", 2)


@pytest.mark.parametrize(
    ("rule", "state", "words", "numbers"),
    [
        ("maxmin", (True, 2, 2), "proven best, tie-break included", []),
        ("maxmin", (False, 3, 0), "best found, not proven", [2, 3]),
        ("maxmin", (False, 2, 2), "no set leaves fewer voters", [2]),
        ("maxmin", (False, 2, 1), "the tie-break is not", [2, 2, 1]),
        ("utilitarian", (True, 8), "proven best.", []),
        ("utilitarian", (False, 10), "No set has a mean utility above", [4]),
        ("utilitarian", (False, 9), "No set has a mean utility above", [3]),
        ("greedy", (True,), "computed in full", []),
        ("phragmen", (False,), "has no outcome", []),
    ],
)
def test_what_is_said_of_proof(rule, state, words, numbers):
    election = Election.build(4, {"a": 2, "b": 2}, ["a", "b", "ab"])
    outcome = given(election, rule, "ab", *state)
    assert words in answer.proof(election, outcome)
    assert figures(answer.proof(election, outcome)) == numbers
    assert ("best found" in outcome.heading) != state[0]


def test_the_table_of_figures_and_its_bold():
    for case, election, random in cases():
        sets = [case.leximin(), brute_rules.greedily(case), any_set(case, random)]
        outcomes = [
            given(election, k, s) for k, s in zip(("maxmin", "greedy", OFFICIAL), sets, strict=True)
        ]
        fair = [case.cost(funded) <= case.budget for funded in sets]
        each = list(map(case.utilities, sets))
        gaps = [sum(abs(a - b) for a in u for b in u) for u in each]
        expected = {
            "Voters with nothing": (min, [u.count(0) for u in each]),
            "Worst-off utility": (max, [u[0] for u in each]),
            "Mean utility": (max, list(map(mean, each))),
            "Median utility": (max, list(map(median, each))),
            "Inequality (Gini)": (
                min,
                [g and g / (2 * len(u) * sum(u)) for g, u in zip(gaps, each, strict=True)],
            ),
            "Money spent": (None, list(map(case.cost, sets))),
            "Projects funded": (None, list(map(len, sets))),
        }
        for measure, cells in comparison(outcomes, [election] * 3):
            best, values = expected.pop(measure.name)
            assert [cell.value for cell in cells] == pytest.approx(list(map(float, values)))
            assert [float(figures(cell.text)[0]) for cell in cells] == near(*values)
            texts = {v: cell.text for v, cell, ok in zip(values, cells, fair, strict=True) if ok}
            bold = texts[best(texts)] if best and len(set(texts.values())) > 1 else None
            assert [c.best for c in cells] == [
                ok and c.text == bold for c, ok in zip(cells, fair, strict=True)
            ]
        assert not expected
        assert ("over budget" in outcomes[2].heading) != fair[2]
        over = [[case.cost(sets[2]) - case.budget]] * (not fair[2])
        assert list(map(figures, answer.cautions(election, outcomes[2]))) == over
        assert election.ids(disputed(outcomes)) == frozenset.union(*sets) - frozenset.intersection(
            *sets
        )
        assert figures(answer.size_line(election)) == [
            len(case.ballots),
            len(case.costs),
            case.budget,
        ]


def test_groups():
    for case, election, random in cases():
        labels = [random.choice(["North", "north", "South", "East", ""]) for _ in case.ballots]
        counts = [random.choice((1, 3)) for _ in case.ballots]
        election = with_column(
            Election.build(case.budget, case.costs, case.ballots, counts), "area", labels
        )
        funded = any_set(case, random)
        outcome, members = given(election, "maxmin", funded), {}
        for label, count, ballot in zip(labels, counts, case.ballots, strict=True):
            members.setdefault(label.lower() or "not given", []).extend(
                [case.cost(ballot & funded)] * count
            )
        shares = {name: 1 - Fraction(own.count(0), len(own)) for name, own in members.items()}
        named = {
            n: share for n, share in shares.items() if n != "not given" and len(members[n]) >= 5
        }
        found = least_reached(election, "area", outcome)
        sentence = voters.least_reached_sentence(outcome, found).lower()
        assert ("every voter in every group" in sentence) == (min(shares.values()) == 1)
        lowest = {name for name, share in named.items() if share == min(named.values()) < 1}
        assert set(re.findall("“(.*?)”", sentence)) == lowest
        if lowest:
            assert [float(figures(sentence)[-1])] == near(100 * min(named.values()))
            assert ("of the groups of 5" in sentence) == (
                len(named) < len(set(shares) - {"not given"})
            )
        elif min(shares.values()) < 1:
            assert ("reaches everyone in each named" if named else "no named group") in sentence
        drawn = groups(election, "area")
        assert (drawn is None) == (sum(counts) < 5)
        for row, name in enumerate(map(str.lower, drawn.names) if drawn else ()):
            rest = set(members) - set(map(str.lower, drawn.names))
            own = members.get(name) or [utility for other in rest for utility in members[other]]
            assert name in members or figures(name) == [len(rest)]
            assert drawn.sizes[row] == len(own) >= 5
            assert drawn.mean_utility(outcome)[row] == pytest.approx(float(mean(own)))
            assert drawn.reached(outcome)[row] == pytest.approx(1 - own.count(0) / len(own))


def test_the_least_reached_group_is_found_among_those_that_are_not_drawn():
    size = MOST_GROUPS + 10
    election = Election.build(1, {"a": 1, "b": 1}, ["a"] * size + ["b", "b"], [9] * size + [5, 50])
    election = with_column(election, "district", [*(f"D{n}" for n in range(size)), "Tiny", ""])
    found = least_reached(election, "district", scored(election))
    assert (found.names, found.share) == (["Tiny"], 0)
    drawn = groups(election, "district", found.names).names
    assert ("Tiny" in drawn, len(drawn), drawn[-1]) == (
        True,
        MOST_GROUPS + 1,
        "12 other groups, pooled",
    )


def test_ages_fall_into_bands_and_numbers_sort_as_numbers():
    cells = ["17", "18", "29", "30", "74", "75", "200", "", "9.5"]
    election = Election.build(1, {"a": 1}, "a" * len(cells))
    names, group = group_labels(with_column(election, "Age", cells), "Age")
    assert [names[g] for g in group] == [
        *("Under 18", "18 to 29", "18 to 29", "30 to 44", "60 to 74", "75 and over"),
        *("Not given", "Not given", "Under 18"),
    ]
    names, _ = group_labels(with_column(election, "ward", cells), "ward")
    assert names == ["9.5", "17", "18", "29", "30", "74", "75", "200", "Not given"]


def test_a_project_is_shared_among_its_categories():
    projects = [
        Project(c, c, Decimal(6), {"category": c}) for c in ("art, green", "green", "", "x")
    ]
    election = Election(tuple(projects), Decimal(20), Election.build(1, {"a": 1}, "a").voters)
    spent = spending_by_category(election, election.profile.mask([0, 1, 2]))
    assert spent == {"Not given": 6, "art": 3, "green": 9, "x": 0}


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


def test_why_a_project_is_in_or_out():
    for case, election, _ in cases():
        best = case.leximin()
        for place, (name, cost) in enumerate(case.costs.items()):
            own = [ballot for ballot in case.ballots if name in ballot]
            alone = sum(cost > 0 and case.cost(ballot & best) == cost for ballot in own)
            sentence = why.project_verdict(election, scored(election), place)
            assert sentence.startswith("Funded" if name in best else "Not funded")
            assert figures(sentence) == [
                alone if name in best else cost if cost > case.budget else len(own)
            ]


def test_ties():
    for case, election, _ in cases():
        optima, value = case.optima(min), case.value()
        for start in (0, 2)[: 1 + (len(optima) > 2)]:
            found = ties(Task.of(election.profile), start, 2, Clock())
            sentence, more = why.ties_sentence(election, found, start), len(optima) > start + 2
            count = [min(len(optima), start + 2)] * (len(optima) > 1)
            assert figures(sentence) == ([*count, value] if value else [])
            assert ("More than" in sentence) == bool(more and value)
        every, some = frozenset.intersection(*optima), frozenset.union(*optima)
        counts = [len(every), len(some - every), len(case.costs) - len(some)]
        assert figures(why.tie_kinds_sentence(why.tie_kinds(election, found))) == counts


def test_two_sets_compared():
    for case, election, random in cases():
        old, new = any_set(case, random), any_set(case, random)
        before, after = given(election, "greedy", old), given(election, HAND_PICKED, new)
        pairs = [(case.cost(ballot & old), case.cost(ballot & new)) for ballot in case.ballots]
        better, worse = sum(a < b for a, b in pairs), sum(a > b for a, b in pairs)
        crossing = [sum(a == 0 < b for a, b in pairs), sum(b == 0 < a for a, b in pairs)]
        moved = [better, worse] * bool(better or worse)
        difference = Difference.of(election, before, after)
        assert figures(voters.gains(after, before)) == moved + [len(pairs) - better - worse] * bool(
            moved
        )
        assert "the hand-picked set than under greedy" in voters.gains(after, before) or not moved
        assert figures(what_if.voters_sentences(difference)) == moved + crossing * any(crossing)
        assert figures(what_if.projects_sentence(before, difference)) == [
            len(new - old),
            len(old - new),
        ] * (old != new)
        lows = [case.utilities(old)[0], case.utilities(new)[0]]
        assert figures(what_if.minimum_sentence(election, before, after) or "") == lows * (
            lows[0] != lows[1]
        )
        left, sentence = case.budget - case.cost(new), what_if.pick_sentence(election, after)
        reach = lows[1] or case.utilities(new).count(0)
        assert figures(sentence) == ([] if not new else [-left] if left < 0 else [reach, left])
        assert ("at least" in sentence) == bool(new and left >= 0 and lows[1])
        row = random.randrange(len(pairs))
        told = voters.one_voter_sentence(election, row, after)
        assert figures(told) == [row + 1, len(case.ballots[row]), pairs[row][1]]


def test_the_spread_of_utility():
    for case, election, random in cases():
        funded = any_set(case, random)
        outcome, each = given(election, "greedy", funded), case.utilities(funded)
        labels, (counts,) = bands(election, [outcome])
        ends = [0, *(figures(label)[-1] for label in labels[1:])]
        assert counts == [
            sum(low < u <= high for u in each) for low, high in zip([-1, *ends], ends, strict=False)
        ]
        assert (sum(counts), len(labels) <= 9) == (len(each), True)
        assert each.count(each[0]) / len(each) <= worst_off_share([outcome]) <= 1


def test_who_cast_a_ballot():
    election = Election.build(
        1, {"a": 1, "b": 1, "c": 1}, "abbccc", [9, 1, 1, 1, 1, 1], names=["Club", *"23456"]
    )
    assert ballot_labels(election, [0, 1, 2]) == [
        "Club (9 voters)",
        "Voter 2 and Voter 3",
        "Voter 4 and others (3 voters)",
    ]


def test_other_budgets():
    election = Election.build(8, {"a": 2, "b": 4, "c": 20}, ["a", "a", "b", "c"])
    assert sweep_budgets(election.profile) == [2, 4, 6, 8, 10, 12, 14, 16, 20, 24]
    points = sweep(Task.of(election.profile), ["greedy"], Clock())
    assert {(p.budget, p.with_nothing, p.worst, p.mean) for p in points} >= {
        (2, 2, 0, 1),
        (6, 1, 0, 2),
    }
    assert ever_funded(points) == [1, 0]
    for cover, ending, numbers in (
        (Cover(11, 11), "more than now.", [11, 3]),
        (Cover(6, 6), "less than now.", [6, 2]),
        (Cover(8, 8), "exactly the budget.", [8]),
        (Cover(5, 9), "not proven.", [9, 5]),
        (None, "cost nothing.", []),
    ):
        sentence = what_if.cover_sentence(election, cover)
        assert (sentence.endswith(ending), figures(sentence)) == (True, numbers)


def test_amounts_as_people_read_them():
    election = Election.build(201, {"a": Decimal("100.25"), "b": Decimal("100.50")}, "ab")
    outcome = scored(election)
    assert (election.money(outcome.worst), election.money(outcome.mean)) == ("100.25", "100.38")
    assert [format_money(Decimal("25500.5"), code) for code in ("", "EUR", "PLN", "kr")] == [
        "25,500.50",
        "€25,500.50",
        "25,500.50 PLN",
        "25,500.50 kr",
    ]
    assert list(map(percent, (0, 0.0001, 0.125, 0.9999, 1))) == [
        "0%",
        "under 0.1%",
        "12.5%",
        "over 99.9%",
        "100%",
    ]


def test_what_is_said_beside_an_official_result():
    election = Election.build(3, {"a": 2, "b": 2}, "ab").with_meta("comment", "Half are missing")
    for shown, expected in (
        (election, []),
        (election.with_budget(Decimal(4)), ["before the election was edited"]),
    ):
        found = answer.cautions(shown, given(shown, OFFICIAL, "a"))
        assert [
            words in line
            for words, line in zip([*expected, "Half are missing"], found, strict=True)
        ] == [True] * len(found)
        assert answer.cautions(shown, given(shown, HAND_PICKED, "a")) == []


def test_figures_of_elections_in_different_units_are_compared_as_money():
    whole = Election.build(3, {"a": 3}, "a")
    cents = whole.with_cost(0, Decimal("2.5"))
    rows = {
        m.name: cells for m, cells in comparison([scored(whole), scored(cents)], [whole, cents])
    }
    assert [(cell.value, cell.text, cell.best) for cell in rows["Mean utility"]] == [
        (3, "3", True),
        (2.5, "2.50", False),
    ]
    assert [cell.value for cell in rows["Projects funded"]] == [1, 1]
    assert [cell.text for cell in rows["Inequality (Gini)"]] == ["0.000"] * 2


def test_a_scenario_changes_just_what_it_says():
    election = Election.build(5, {"a": 2, "b": 3}, "ab", [4, 3])
    scenario = Scenario(costs={1: Decimal(1)}, new_ballot=(0,), new_voters=2, exclude=(1,))
    changed = scenario.applied(election)
    assert (changed.profile.costs.tolist(), changed.profile.votes.tolist()) == ([2, 1], [6, 3])
    assert figures(what_if.turnout_sentence(election, changed)) == [9, 7]
    assert scenario.kept(election).conditions.ruled_out == {"b"}
    assert [bool(s) for s in (Scenario(), Scenario(include=(0,)), scenario)] == [False, True, True]
    with pytest.raises(ElectionError, match="every voter aside"):
        Scenario(set_aside=election.voters.counts > 0).applied(election)


def test_the_commonest_worst_off_ballots_come_first():
    election = Election.build(1, dict.fromkeys("abcd", 1), "abcd", [2, 9, 1, 5])
    assert election.profile.weights[worst_off(scored(election)).ballots].tolist() == [5, 2, 1]


def test_round_steps():
    assert [round_step(highest, 5) for highest in (1, 5, 6, 10, 11, 25, 26, 499, 501)] == [
        1,
        1,
        2,
        2,
        5,
        5,
        10,
        100,
        200,
    ]
