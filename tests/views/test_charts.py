from dataclasses import replace

import numpy as np
import pytest
from scoring import scored

from mpb_dash.analysis.voters import gain_sentences
from mpb_dash.analysis.voters.dots import MOST_DOTS, deciding_projects, drawn_voters
from mpb_dash.analysis.voters.spread import bands, worst_off_percent
from mpb_dash.election import Election
from mpb_dash.generate import random_election
from mpb_dash.rules import RULES
from mpb_dash.views import voters as charts


def test_dots_lie_in_their_voters_bands_and_escape_names():
    election = Election.build(5, {"a": 2, "b": 3}, ["b", "a"], names=["<b>One</b>", "Two"])
    outcomes = [scored(election)]
    labels, band_of = bands(election, outcomes)
    rows = drawn_voters(election, band_of)
    dots = charts.dots(election, outcomes, labels, band_of, rows, None).data[0]
    assert [labels[int(y)] for y in dots.y] == ["2", "3"]
    assert dots.hovertext == ("Two: 2", "&lt;b&gt;One&lt;/b&gt;: 3")
    assert dots.marker.color == RULES["maxmin"].colour


@pytest.mark.parametrize("seed", range(5))
def test_a_sample_of_dots_keeps_the_share_with_nothing(seed):
    election = random_election(seed, 12, 3000)
    outcomes = [scored(election, rule) for rule in ("greedy", "greedy-per-cost")]
    rows = drawn_voters(election, bands(election, outcomes)[1])
    assert len(set(rows.tolist())) == MOST_DOTS
    for outcome in outcomes:
        drawn = (outcome.utilities[election.voters.profile_rows[rows]] == 0).sum()
        assert abs(drawn - outcome.with_nothing / 10) <= 2
        assert worst_off_percent(outcomes) >= min(100, 2 * outcome.with_nothing / 30)


def test_what_made_the_difference_for_a_group():
    election = Election.build(4, {"a": 4, "b": 2, "c": 2}, ["a", "ab", "c"], [5, 2, 1])
    greedy = scored(election, "greedy")
    other = replace(greedy, answer=replace(greedy.answer, funded=election.profile.mask([1, 2])))
    group = np.array([1, 2, 0])
    assert deciding_projects(greedy, other, group) == {0: 3, 1: 2}
    said = gain_sentences.group_sentence(election, greedy, other, np.array([2, 2, 0]))
    assert "these 4 voters have 4 spent" in said and "and 1 under" in said
