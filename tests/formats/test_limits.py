import random
from decimal import Decimal

import pytest

from mpb_dash import Election, ElectionError, read_election, write_election
from mpb_dash.election.city import City
from mpb_dash.election.limits import BallotLimits
from mpb_dash.formats.limits import breach_counts, held_to_limits
from mpb_dash.formats.options import StatedLimits
from mpb_dash.formats.sentences.receipt import receipt
from mpb_dash.formats.town_rules import ballot_limits

ONLINE = """META
key;value
budget;10
vote_type;approval
max_length;2
PROJECTS
project_id;name;cost
1;Pond;6
2;Ramp;5
3;Mural;1
VOTES
voter_id;vote
1;1
2;1,2
"""


@pytest.fixture
def files(tmp_path):
    (tmp_path / "online.pb").write_text(ONLINE, encoding="utf-8")
    (tmp_path / "paper.csv").write_text(
        "ballot,choices\nP1,Pond;Ramp;Mural\nP2,Ramp;Mural\n", encoding="utf-8"
    )
    return tmp_path / "online.pb", tmp_path / "paper.csv"


def guesses(election):
    return [str(notice) for notice in election.reading_notices if "limits" in notice.flag]


@pytest.mark.parametrize("suffix", ["pb", "csv", "xlsx"])
def test_a_breach_is_counted_and_told_and_the_limit_is_saved(files, tmp_path, suffix):
    election = read_election(*files)
    assert election.profile.voter_count == 4
    assert guesses(election) == [
        "1 ballot breaks the limits, with more than 2 projects. Such ballots were counted. "
        "To say otherwise: --outside-limits set-aside"
    ]
    write_election(election, tmp_path / f"saved.{suffix}")
    assert guesses(read_election(tmp_path / f"saved.{suffix}")) == guesses(election)
    assert not guesses(read_election(*files, outside_limits="count"))
    assert not guesses(read_election(*files, max_ticks=3))


def test_the_receipt_shows_the_ballots_set_aside(files):
    election = read_election(*files, min_ticks=2, within_budget=True, outside_limits="set-aside")
    assert election.voters.ballots == ((1, 2),)
    assert ballot_limits(election) == BallotLimits(2, 2, max_cost=Decimal(10))
    assert {why: rows for why, rows, _ in receipt(election)[-1].set_aside} == {
        "a ballot with fewer than 2 projects": 1,
        "a ballot with more than 2 projects": 1,
        "a ballot with a total cost over 10": 1,
    }
    city = City.of({"North": read_election(*files), "South": read_election(files[0])}, False)
    city = held_to_limits(city, StatedLimits(outside_limits="set-aside"))
    assert [entry.rows_counted for entry in receipt(city)] == [3, 2]


@pytest.mark.parametrize(
    ("arguments", "words"),
    [
        ({"min_ticks": 3}, "at least 3 projects and at most 2"),
        ({"max_ticks": 0}, "1 or more"),
        ({"outside_limits": "drop"}, "set-aside"),
        ({"min_ticks": 4, "max_ticks": 4, "outside_limits": "set-aside"}, "Every ballot"),
    ],
)
def test_limits_that_make_no_sense_are_refused(files, arguments, words):
    with pytest.raises(ElectionError, match=words):
        read_election(*files, **arguments)


@pytest.mark.parametrize("seed", range(20))
def test_breaches_against_brute_force(seed):
    draw = random.Random(seed)
    costs = {name: draw.randint(1, 6) for name in "abcde"}
    ballots = [draw.sample("abcde", draw.randint(0, 5)) for _ in range(12)]
    counts = [draw.randint(1, 4) for _ in ballots]
    stated = StatedLimits(draw.randint(0, 2), draw.randint(2, 4), True)
    election = held_to_limits(Election.build(9, costs, ballots, counts), stated)
    assert breach_counts(election).total() == sum(
        count
        for ballot, count in zip(ballots, counts, strict=True)
        if ballot
        and not (
            stated.min_ticks <= len(ballot) <= stated.max_ticks and sum(map(costs.get, ballot)) <= 9
        )
    )


def test_a_breach_after_a_change_of_cost_is_not_blamed_on_the_voter():
    town = Election.build(10, {"a": 6, "b": 4}, ["a", "ab"])
    town = held_to_limits(town, StatedLimits(within_budget=True)).with_cost(0, 7)
    assert "valid when cast" in guesses(held_to_limits(town, StatedLimits()))[0]
