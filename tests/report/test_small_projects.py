"""The losers' lines must not show what else the few voters of a small project chose."""

import pytest
from sentences import part

from mpb_dash import Conditions, Election, margin


def town(both, voters=7, costs=(10, 10, 10), others=20):
    """Of the voters of "s", `both` also chose "w". At equal costs, "s" or "b" would displace it."""
    ballots = {"w": 60 - both, "ws": both, "s": voters - both, "b": others}
    counts = {ballot: count for ballot, count in ballots.items() if count}
    costs = dict(zip("wsb", costs, strict=True))
    return Election.build(10, costs, list(counts), list(counts.values()))


@pytest.mark.parametrize("flags", [[], ["--rule", "utilitarian"], ["--price", "1%"]])
def test_the_lines_are_the_same_however_a_small_projects_voters_voted(report, flags):
    (lines,) = {part(report(town(both), *flags), "losers") for both in (0, 3, 7)}
    assert lines.count("how a few people voted") == 1
    assert "40 more voters with nothing" in lines  # the large loser keeps its figures


def test_from_ten_voters_the_figures_are_given(report):
    lines = part(report(town(3, voters=10)), "losers")
    assert "50 more voters with nothing" in lines and "how a few people voted" not in lines


def test_a_large_loser_has_no_figures_if_it_would_drop_a_small_winner(report):
    election = Election.build(10, {"w": 9, "s": 1, "b": 10}, "wsb", [60, 7, 20])
    lines = part(report(election), "losers")
    assert "do less for the voters who get least" in lines and "more voter" not in lines


def test_equal_shares_does_not_say_what_a_few_voters_spent_their_shares_on(report):
    election = Election.build(67, {"w": 62, "s": 7}, ["w", "ws"], [60, 7])
    lines = part(report(election, "--rule", "equal-shares"), "losers")
    assert "too little left of their shares" in lines and "they had" not in lines


@pytest.mark.parametrize(
    ("rule", "loser", "shape", "minimum"),
    [
        ("phragmen", "s", {"costs": (7, 3, 3)}, 0),
        ("equal-shares", "s", {"costs": (8, 3, 2)}, 0),  # its voters never had enough for it
        ("maxmin", "s", {"costs": (5, 5, 5)}, 8),
        ("maxmin", "b", {"costs": (6, 4, 4), "others": 0}, 0),  # it would displace "s"
    ],
)
def test_a_margin_is_withheld_if_it_shows_how_a_few_voted(report, rule, loser, shape, minimum):
    conditions = Conditions(min_score=minimum)
    elections = [town(both, **shape).with_conditions(conditions) for both in (0, 6)]
    assert len({margin(one, loser, rule, conditions=conditions) for one in elections}) == 2
    pages = [report(one, "--rule", rule, "--conditions") for one in elections]
    (line,) = {part(page, "losers").split(f"<b>{loser}</b>")[1].split("<li>")[0] for page in pages}
    assert "how a few people voted" in line


@pytest.mark.parametrize("rule", ["greedy", "utilitarian"])
def test_a_margin_that_follows_from_the_totals_is_given(report, rule):
    election = town(3).with_conditions(Conditions(min_score=8))
    lines = part(report(election, "--rule", rule, "--conditions"), "losers")
    assert "minimum is 8. 54 more voters" in lines and "how a few people voted" not in lines
