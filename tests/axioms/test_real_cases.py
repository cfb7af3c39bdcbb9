"""Checking a whole election, shrinking what is found, and putting a move in an address."""

from decimal import Decimal
from itertools import product

import pytest
from sentences import figures

import mpb_dash
from mpb_dash.axioms.catalogue import AXIOMS
from mpb_dash.axioms.check import explore, winners_along
from mpb_dash.axioms.moves import Discount, Raise
from mpb_dash.axioms.sentences import finding_sentence, tried_sentence
from mpb_dash.axioms.shrink import shrink
from mpb_dash.axioms.survey import survey
from mpb_dash.axioms.survey_sentences import paradox, survey_sentence
from mpb_dash.clock import Clock
from mpb_dash.formats.writers.link import ballots_only
from mpb_dash.samples import sample

RULES = {"maxmin": "maxmin", "city-count": "the city's count"}


@pytest.mark.parametrize("name", ["marrowfield", "narrow-top", "limit", "two-counties"])
def test_every_case_of_a_survey_opens_as_a_failure(name):
    election = sample(name)
    results = survey(election, list(RULES), Clock())
    assert [(result.axiom, result.rule) for result in results] == list(product(AXIOMS, RULES))
    failures = [result for result in results if result.move]
    assert failures
    counts = [sum(r.rule == rule for r in failures) for rule in RULES]
    assert figures(survey_sentence(results, RULES, True)) == counts[: 1 + bool(counts[1])]
    for result in failures:
        scene = explore(election, result.axiom, result.rule, False, result.move, Clock())
        assert scene.finding.violated
        assert "asks nothing" not in finding_sentence(result.axiom, scene.finding)
        said = paradox(election, result)
        assert said != tried_sentence(election, result.tried)
        if isinstance(result.move, Raise):
            rise = result.move.budget - election.budget
            stated = 100 * rise / election.budget if "%" in said else rise
            assert figures(said)[0] == pytest.approx(float(stated), abs=0.05)
            after = mpb_dash.solve(election.with_budget(result.move.budget), result.rule).funded
            assert result.focus == mpb_dash.solve(election, result.rule).funded - after


@pytest.mark.parametrize("rule", ["maxmin", "city-count"])
def test_a_towns_paradox_shrinks_to_one_that_replays(rule):
    town = sample("marrowfield")
    small = shrink(town, "limit-monotonicity", rule, False, Clock())
    before, after = (mpb_dash.solve(e, rule).funded for e in (small.election, small.after))
    assert before - after == small.focus != set()
    assert small.after.budget > small.election.budget
    assert len(small.election.projects) <= 5 and small.election.profile.ballot_count <= 5
    assert set(small.election.labels) < set(town.labels)
    assert shrink(town, "strong-exhaustiveness", rule, False, Clock()) is None


def test_the_strip_is_the_rule_at_each_stop():
    town = sample("marrowfield")
    moves = [Raise(town.budget + n * 30_000) for n in range(4)] + [Discount(2, Decimal(1000))]
    assert [town.ids(won) for won in winners_along(town, "maxmin", False, moves, Clock())] == [
        mpb_dash.solve(move.apply(town), "maxmin").funded for move in moves
    ]


@pytest.mark.parametrize("axiom", AXIOMS.values(), ids=AXIOMS)
def test_a_move_survives_an_address(axiom):
    assert axiom.opening.like(axiom.opening.as_text()) == axiom.opening
    for damaged in ("", "1_2_3", "x", "1e9"):
        if damaged or axiom.id != "merging-monotonicity":
            with pytest.raises(ValueError):
                axiom.opening.like(damaged)


def test_grouping_voters_for_a_link_keeps_the_count():
    town = sample("alderbrook")
    assert ballots_only(town).profile.key == town.profile.key
    assert len(ballots_only(town).voters) == len(town.voters.ballots)
