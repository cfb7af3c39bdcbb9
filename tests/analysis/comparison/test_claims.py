"""Every figure in a sentence, recomputed voter by voter."""

from collections import Counter
from decimal import Decimal
from statistics import median

import brute_rules
import pytest
from claims import any_set, cases, mean, near
from scoring import given, main_rules, scored
from sentences import figures

from mpb_dash.analysis.comparison import headline_sentences as answer
from mpb_dash.analysis.comparison.figures import comparison
from mpb_dash.analysis.comparison.headline import story
from mpb_dash.analysis.outcome.origin import HAND_PICKED, OFFICIAL
from mpb_dash.analysis.outcome.scored import disputed
from mpb_dash.election import Election
from mpb_dash.election.money import format_money
from mpb_dash.text import percent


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
                kind = " agree. Their result "
            elif theirs[0]:
                kind = "So does greedy" if theirs[0] == mine[0] else "Under greedy, the least is"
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
            assert ("as much as under utilitarian" in details[0]) == (mean(mine) == most)
            if not mine[0]:
                lost = [
                    b for b in case.ballots if not any(0 < case.costs[p] <= case.budget for p in b)
                ]
                rest.append([len(lost)] * bool(lost))
                dear = all(case.costs[p] > case.budget for ballot in lost for p in ballot)
                assert details[-1].startswith("The budget cannot" if dear else "No result reaches")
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

    assert "The budget cannot reach everyone" in words("ab", 0)
    assert "The budget cannot" not in words("ab", 2)
    assert "one may exist" in words("ab", 2)
    assert words("ab", 2).startswith("The best maxmin set found leaves 1 of 3")
    assert "agree so far" in words("c", 2)


@pytest.mark.parametrize(
    ("rule", "state", "words", "numbers"),
    [
        ("maxmin", (True, 2, 2), "proven best, tie-break included", []),
        ("maxmin", (False, 3, 0), "best found, not proven", [2, 3]),
        ("maxmin", (False, 2, 2), "or leaves fewer voters", [2]),
        ("maxmin", (False, 2, 1), "might be lowered", [2, 2, 1]),
        ("utilitarian", (True, 8), "proven best.", []),
        ("utilitarian", (False, 10), "No result spends more than", [4]),
        ("utilitarian", (False, 9), "No result spends more than", [3]),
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


def test_amounts_as_people_read_them():
    election = Election.build(201, {"a": Decimal("100.25"), "b": Decimal("100.50")}, "ab")
    outcome = scored(election)
    assert (election.money(outcome.worst), election.money(outcome.mean)) == ("100.25", "100.38")
    assert [format_money(Decimal("25500.5"), code) for code in ("", "EUR", "PLN", "kr")] == [
        "25,500.50",
        "€25,500.50",
        "25,500.50\xa0PLN",
        "25,500.50\xa0kr",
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
