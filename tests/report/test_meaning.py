"""True figures that would mislead the person whom they are about."""

import csv
import re
from dataclasses import replace

import pytest
from files import read
from scoring import given, main_rules, scored, with_column
from sentences import part, text

from mpb_dash import Conditions, Election
from mpb_dash.cli import main
from mpb_dash.generate import random_election
from mpb_dash.report.page import results_page
from mpb_dash.report.publication import Publication


def town(facts, projects, ballots):
    """An invented one. `ballots` gives the voters for each row of votes."""
    rows = [row for row, voters in ballots.items() for _ in range(voters)]
    header = "voter_id;vote;points" if ";" in rows[0] else "voter_id;vote"
    votes = "\n".join(f"{number};{row}" for number, row in enumerate(rows, 1))
    return read(f"META\nkey;value\n{facts}\nPROJECTS\n{projects}\nVOTES\n{header}\n{votes}\n")


RIVALS = "project_id;cost;name\nh;10;Hall\nf;10;Fair\ng;10;Gate"
POINTS = town("budget;10\nvote_type;cumulative", RIVALS, {"h;10": 12, "f;10": 10})
RESERVES = town(
    "budget;10\ncomment;Those marked 2 were paid from reserves.",
    "project_id;cost;name;selected\nh;4;Hall;1\nf;7;Fair;2\ng;9;Gate;0",
    {"h": 30, "f": 20, "g": 10},
)


def test_where_points_are_counted_the_list_and_the_margin_are_in_points(report):
    losers = text(part(report(POINTS, "--rule", "city-count"), "losers"))
    assert "100 points · 10 votes" in losers and "21 more points would have" in losers
    assert "more voters" not in losers
    assert "3 more voters, choosing only" in part(report(POINTS), "losers")  # maxmin counts people


def test_the_spreadsheet_keeps_votes_and_points_apart_and_gives_the_pages_reason(report):
    page = report(POINTS, "--rule", "city-count")
    main(["report", "election.pb", "--rule", "city-count", "--output", "result.csv"])
    with open("result.csv", encoding="utf-8-sig") as file:
        hall, fair, _ = csv.DictReader(file)
    assert (fair["Votes"], fair["Points"], hall["Why not funded: City's count"]) == (
        "10",
        "100",
        "",
    )
    assert "turn came" in fair["Why not funded: City's count"] in part(page, "losers")


@pytest.mark.parametrize("limit", ["min_length;2", "min_sum_cost;15"])
def test_no_ballot_is_suggested_that_the_file_forbids(report, limit):
    election = town(f"budget;10\n{limit}", RIVALS, {"h,g": 12, "h,f": 10})
    assert "choosing only" not in report(election)
    losers = part(report(election, "--rule", "greedy"), "losers")
    assert "choosing only" not in losers and "11 more votes would have" in losers


def test_maxmin_gives_no_margin_in_voters_for_a_lack_of_points(report):
    election = POINTS.with_conditions(Conditions(110))
    losers = part(report(election, "--conditions"), "losers")
    assert "It has 100 points, and the minimum is 110." in losers and "more voter" not in losers


@pytest.mark.parametrize("rule", ["official", "city-count"])
def test_a_project_funded_from_reserves_is_no_loser(report, rule):
    page = report(RESERVES, "--rule", rule, "--adopted")
    assert "Fair" in part(page, "apart") and "Fair" not in part(page, "losers")
    assert "paid from reserves" in page and "no figure here includes that: “Fair”" in page


def test_under_another_result_it_is_still_no_plain_loser(report):
    page = report(RESERVES, "--fund", "g")
    assert re.search("Fair.*funded outside the count", text(part(page, "losers")), re.DOTALL)
    assert "paid from reserves" in page and "This is not the official result" in page


def test_only_a_count_with_the_very_same_set_explains_the_official_result():
    election = Election.build(2, dict.fromkeys("abc", 1), "aaabbc")
    city = scored(election, "city-count")
    for funded, explained in (("ab", True), ("a", False), ("abc", False)):
        official = given(election, "official", funded)
        assert Publication(election, official, [city, official]).explainer.by_rule == explained


def test_the_deal_compares_with_the_result_on_the_page(report):
    costs = {"a": 10, "b": 5, "c": 4, "d": 1}
    election = Election.build(10, costs, "abcd", [30, 20, 19, 3])
    assert "Compared with “Utilitarian”, 12 more voters" in report(election)
    assert "Compared with “Hand-picked set”, 3 more voters" in report(
        election, "--fund=b", "--fund=c"
    )


def test_a_threshold_that_was_applied_is_not_said_to_be_left_out(report):
    election = Election.build(9, {"a": 1, "b": 1}, "ab", [60, 20]).with_conditions(Conditions(50))
    page = report(election, "--rule", "city-count")
    assert "the minimum is 50" in page and "not applied" not in page
    assert "The least that a project needs: 50 votes." in page
    both = election.with_conditions(Conditions(50, ruled_out=["a"]))
    assert "other conditions are not applied" in report(both, "--rule", "city-count")


def test_a_project_that_costs_nothing_is_one_that_its_voters_get(report):
    election = Election.build(1, {"a": 1, "b": 0, "c": 1}, "abc", [20, 150, 150])
    page = report(with_column(election, "district", "NSS"))
    assert (
        "300 voters out of 320" in page and "99% or more" in page and "costs nothing still" in page
    )


def test_no_skip_losers_are_told_that_the_count_stopped(report):
    election = Election.build(10, {"a": 6, "b": 5, "c": 1}, "aaabbc").with_meta(
        "rule", "greedy-no-skip"
    )
    line = text(part(report(election, "--rule", "city-count"), "losers").split("<b>c</b>")[1])
    assert line.split("vote")[1].strip().startswith("The count stopped at “b”")


def test_a_result_is_promised_to_repeat_if_it_is_proven_or_has_an_effort():
    election = random_election(1, 12, 100)
    maxmin, utilitarian, greedy = main_rules(election)
    for counted, proven, repeats in [
        (maxmin, False, True),
        (utilitarian, True, True),
        (utilitarian, False, False),
    ]:
        outcome = replace(counted, answer=replace(counted.answer, proven=proven))
        page = results_page(Publication(election, outcome, [outcome, greedy])).decode()
        assert ("gives the same result" in page) == repeats != ("another run may fund" in page)
        assert "from the fingerprint" not in page


def test_a_small_election_is_warned_of_its_fingerprint(report, capsys):
    assert "worked out from the fingerprint" in report(random_election(1, 6, 8))
    assert "fingerprint" in capsys.readouterr().err
