from dataclasses import replace
from fractions import Fraction
from random import Random

import pytest
from brute import random_case, with_conditions
from brute_cities import cities
from scoring import reason, scored, solved_by, task_of

import mpb_dash
from mpb_dash import City, Election, ElectionError
from mpb_dash.analysis.losers.close_call_sentences import tie_sentence
from mpb_dash.analysis.losers.margins import margin_of
from mpb_dash.analysis.losers.ties import contenders, deciding_tie, tie_in_pools
from mpb_dash.analysis.voters.resident_sentences import counting_notes
from mpb_dash.cli import main
from mpb_dash.clock import Clock
from mpb_dash.formats.writers.fingerprint import fingerprint
from mpb_dash.formats.writers.link import pack, unpack
from mpb_dash.formats.writers.saving import writer_for

TIED = Election.build(2, {"a": 2, "b": 2, "c": 2, "d": 2}, [*"aabbcc", "d"])
CITY = City.of({"North": TIED, "South": TIED}, joined=False)
FOLLOWING = ["maxmin", "greedy", "city-count", "greedy-per-cost", "equal-shares", "phragmen"]


def funded(election, rule):
    return election.ids(scored(election, rule).funded)


@pytest.mark.parametrize("rule", FOLLOWING)
def test_the_count_the_reasons_the_margins_and_the_warning_follow_the_draw(rule):
    before = scored(TIED, rule)
    assert TIED.ids(contenders(TIED, before, deciding_tie(TIED, before, Clock()))) == set("abc")
    drawn = TIED.with_draws(["c"])
    after, loser = scored(drawn, rule), drawn.position("a")
    assert funded(drawn, rule) == {"c"} and deciding_tie(drawn, after, Clock()) is None
    assert "lost the draw" in reason(drawn, after, loser)
    assert "the list" not in reason(drawn, after, loser)
    assert "draw" not in reason(drawn, after, drawn.position("d"))
    assert margin_of(drawn, after, loser, Clock()).voters == 1
    assert "A draw was held to settle a tie, and won by “c”." in counting_notes(drawn, after)
    assert funded(TIED.with_draws(["d"]), rule) == {"a"}  # it was in no tie


@pytest.mark.parametrize("rule", ["maxmin", "greedy"])
def test_a_tie_that_the_draw_left_open_is_still_reported(rule):
    drawn = TIED.with_budget(4).with_draws(["c"])
    outcome = scored(drawn, rule)
    assert drawn.ids(deciding_tie(drawn, outcome, Clock())) == {"c", "b"}
    assert "the order of the list" in reason(drawn, outcome, drawn.position("b"))
    assert funded(drawn.with_draws(["c", "b"]), rule) == {"c", "b"}


def test_utilitarian_says_that_it_follows_no_draw():
    drawn = TIED.with_draws(["c"])
    outcome = scored(drawn, "utilitarian")
    assert "cannot follow" in tie_sentence(drawn, outcome, deciding_tie(drawn, outcome, Clock()))
    assert "This rule does not settle its ties by the draw." in counting_notes(drawn, outcome)


def listed_first(case, winners):
    return replace(case, costs={p: case.costs[p] for p in [*winners, *case.costs]})


@pytest.mark.parametrize("seed", range(60))
def test_maxmin_with_draws_against_brute_force(seed):
    case = with_conditions(random_case(seed, "equal", (3, 7)), seed)
    winners, price = Random(seed).sample(list(case.costs), 2), Fraction(1, 1 + seed % 2 * 9)
    plain = case.election().with_conditions(case.conditions())
    drawn = plain.with_draws(winners)
    won = drawn.ids(solved_by("priced", task_of(drawn).at_price(price), Clock()).funded)
    assert won == listed_first(case, winners).leximin(price=price)
    assert case.utilities(won) == case.utilities(case.leximin(price=price))
    assert drawn.with_draws([]) == plain


def test_every_tie_reported_in_a_city_can_be_settled_by_draws():
    settled = 0
    for seed, _, city in cities(40):
        origin, price = [("maxmin", None), ("priced", Fraction(1, 10)), ("greedy", None)][seed % 3]
        first = outcome = solved_by(origin, task_of(city).at_price(price), Clock())
        while (other := tie_in_pools(city, outcome, range(len(city.pools)), Clock())) is not None:
            winner = min(city.ids(other & ~outcome.funded))
            assert winner not in city.draw_winners
            city = city.with_draws([*city.draw_winners, winner])
            outcome = solved_by(origin, task_of(city).at_price(price), Clock())
            assert winner in city.ids(outcome.funded)
            assert origin == "greedy" or not outcome.levels.compare(first.levels)
            settled += 1
    assert settled > 10


@pytest.mark.parametrize("ending", [".pb", ".csv", ".xlsx", ".zip"])
def test_a_draw_is_saved_and_can_then_be_taken_back(ending, tmp_path):
    plain, winners = (CITY, ("2:c", "2:b")) if ending == ".zip" else (TIED, ("c", "b"))
    drawn, path = plain.with_draws(winners), tmp_path / f"drawn{ending}"
    path.write_bytes(writer_for(path)(drawn))
    for again in mpb_dash.read_election(path), unpack(pack(drawn), 10**6):
        assert again.draw_winners == winners and fingerprint(again) == fingerprint(drawn)
        assert winners[0] in mpb_dash.solve(again, "greedy").funded
        assert fingerprint(again.with_draws([])) == fingerprint(plain)


def test_a_draw_that_changes_no_order_still_changes_the_fingerprint():
    assert fingerprint(TIED.with_draws(["a"])) != fingerprint(TIED)


def test_a_draw_outlives_other_edits():
    edited = TIED.with_draws(["c", "b"]).replacing({"a": [], "c": []}).adding_project("e", 1)
    assert edited.draw_winners == ("b",)
    assert [p.name for p in edited.with_draws([]).projects] == list("bde")


@pytest.mark.parametrize("text", ["c", "[]", '{"winners": 3}', '{"winners": ["c"], "list": []}'])
def test_a_record_that_does_not_match_the_list_is_no_draw(text):
    assert TIED.with_meta("mpb_draws", text).draw_winners == ()


def test_an_unknown_winner_is_refused():
    with pytest.raises(ElectionError, match="no project with the id “z”"):
        TIED.with_draws(["z"])


@pytest.mark.parametrize(("plain", "winner", "ending"), [(TIED, "c", "pb"), (CITY, "2:c", "zip")])
def test_the_results_page_tells_of_the_draw(plain, winner, ending, tmp_path):
    path, page = tmp_path / f"drawn.{ending}", tmp_path / "results.html"
    mpb_dash.write_election(plain.with_draws([winner]), path)
    assert not main(["report", str(path), "--rule", "maxmin", "--output", str(page)])
    said = page.read_text("utf-8")
    assert said.count("A draw was held to settle a tie, and won by “c”.") == 1
    assert "it lost the draw" in said
