"""The losers' lines must not show what else the few voters of a small project chose."""

import pytest
from sentences import part

from mpb_dash import Election


def town(both, voters=7):
    """Losers "s" and "b" would each displace "w", which `both` of the voters of "s" chose."""
    ballots = {"w": 60 - both, "ws": both, "s": voters - both, "b": 20}
    counts = {ballot: count for ballot, count in ballots.items() if count}
    return Election.build(10, dict.fromkeys("wsb", 10), list(counts), list(counts.values()))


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
