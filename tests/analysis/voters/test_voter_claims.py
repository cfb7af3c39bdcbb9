"""What is said of groups and of the spread of utility, recomputed voter by voter."""

import re
from decimal import Decimal
from fractions import Fraction

import pytest
from claims import any_set, cases, mean, near
from scoring import given, scored, with_column
from sentences import figures

from mpb_dash.analysis.voters import gain_sentences as voters
from mpb_dash.analysis.voters.groups import (
    MOST_GROUPS,
    group_labels,
    groups,
    least_reached,
    spending_by_category,
)
from mpb_dash.analysis.voters.spread import ballot_labels, band_sizes, bands, round_step
from mpb_dash.election import Election, Project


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


def test_the_spread_of_utility():
    for case, election, random in cases():
        funded = any_set(case, random)
        outcome, each = given(election, "greedy", funded), case.utilities(funded)
        labels, (band_of,) = bands(election, [outcome])
        counts = band_sizes(election, band_of, len(labels))
        ends = [0, *(figures(label)[-1] for label in labels[1:])]
        if labels[-1].startswith("Over") and "up to" not in labels[-1]:
            ends[-1] = max(each)
        assert counts == [
            sum(low < u <= high for u in each) for low, high in zip([-1, *ends], ends, strict=False)
        ]
        assert (sum(counts), len(labels) <= 10) == (len(each), True)


def test_who_cast_a_ballot():
    election = Election.build(
        1, {"a": 1, "b": 1, "c": 1}, "abbccc", [9, 1, 1, 1, 1, 1], names=["Club", *"23456"]
    )
    assert ballot_labels(election, [0, 1, 2]) == [
        "Club (9 voters)",
        "Voter 2 and Voter 3",
        "Voter 4 and others (3 voters)",
    ]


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
