"""Fair shares as residents read them: true, and about no few voters."""

import io
import re
from random import Random

import pytest
from openpyxl import load_workbook
from sentences import figures, text

from mpb_dash import City, Election, fair_share
from mpb_dash.analysis.outcome.origin import HAND_PICKED
from mpb_dash.analysis.outcome.scored import Scored
from mpb_dash.report.page import results_page
from mpb_dash.report.publication import Publication
from mpb_dash.report.shares import Shares
from mpb_dash.report.spreadsheets import results_xlsx
from mpb_dash.rules.task import Answer, Task


def publication(election, funded):
    outcome = Scored(HAND_PICKED, Task.for_election(election), Answer(election.mask(funded)))
    return Publication(election, outcome, [outcome])


def section(told):
    page = results_page(told).decode()
    return text(re.search('<section id="shares">(.*?)</section>', page, re.S)[1])


def test_each_published_claim_is_true_of_a_round_group_that_is_not_everyone():
    described = withheld = 0
    for seed in range(150):
        random = Random(seed)
        costs = {name: random.randint(5, 300) for name in "ABCDE"}
        ballots = [
            random.sample("ABCDE", random.randint(1, 3)) for _ in range(random.randint(5, 90))
        ]
        budget, funded = random.randint(400, 1200), {"A", "B"}
        election = Election.build(budget, costs, ballots)
        shares, exact = Shares.of(publication(election, funded)), fair_share(election, funded)
        assert figures(shares.verdict) == ([len(exact)] if exact else [])
        for sentence in shares.claims:
            project = re.search("“(.)”", sentence)[1]
            voters, total, cost, most = [*figures(sentence), 0][:4]
            gets = [sum(costs[p] for p in funded & set(b)) for b in ballots if project in b]
            assert voters % 10 == 0 and 10 <= voters < len(gets)
            assert sum(amount <= most for amount in gets) >= voters
            assert cost == costs[project] and most + cost <= total == voters * budget // len(
                ballots
            )
            assert len(str(int(most)).rstrip("0")) <= 1 or most + cost == total
        missing = len(exact) - len(shares.claims)
        assert figures(shares.notes[-1]) == ([missing] if missing else [])
        described, withheld = described + len(shares.claims), withheld + missing
    assert described > 20 and withheld > 20


def test_a_small_group_is_counted_and_its_project_not_named():
    town = Election.build(100, {"Hall": 90, "Ramp": 5}, [["Hall"], ["Ramp"]], counts=[90, 10])
    said = section(publication(town, ["Hall"]))
    assert "1 losing project has" in said and "1 group is not described" in said
    assert "Ramp" not in said
    assert "No group of voters is short" in section(publication(town, ["Hall", "Ramp"]))


def test_a_city_names_the_pool_and_what_others_give_on_the_page_and_in_the_workbook():
    north = Election.build(100, {"Hall": 90, "<Ramp>": 20}, [["Hall"], ["<Ramp>"]], counts=[65, 35])
    wide = Election.build(50, {"Park": 50, "Pier": 50}, [["Pier"], ["Park"]], counts=[65, 35])
    city = City.of({"North": north, "Wide": wide}, joined=True)
    for funded, ending in ("Park", "Most of them do get"), ("Pier", "Some of them may get"):
        told = publication(city, ["Hall", funded])
        sentence = (
            "Counting only the pool “North”: "
            "At least 30 voters who chose “<Ramp>” are short of their shares, which add up to 30. "
            "It costs 20, and no money goes to any project that they chose. "
            f"{ending} a project in another pool."
        )
        assert sentence in section(told)
        assert (sentence,) in load_workbook(io.BytesIO(results_xlsx(told)))["Fair shares"].values


@pytest.mark.parametrize(("served", "most"), [(1, False), (20, False), (21, True)])
def test_most_of_them_means_over_half(served, most):
    north = Election.build(100, {"Hall": 90, "Ramp": 20}, [["Hall"]] * 59 + [["Ramp"]] * 41)
    # One of the 41 is left out of the published group, and may be one who is served.
    ballots = [["Pier"]] * (99 - served) + [["Park"]] * (served + 1)
    wide = Election.build(50, {"Park": 50, "Pier": 50}, ballots)
    city = City.of({"North": north, "Wide": wide}, joined=True)
    (said,) = Shares.of(publication(city, ["Hall", "Park"])).claims
    assert "At least 40 voters" in said
    assert ("Most of them do" in said, "Some of them may" in said) == (most, not most)
