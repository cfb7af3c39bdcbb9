"""Every page on every awkward election. Functions and commands are in ../test_seams.py."""

import re

import pytest
from awkward import AWKWARD, UNPROVEN, utilities
from driving import board, open_page, project_ticks, words

from mpb_dash import City, Election, solve
from mpb_dash.ui.shell.frame import PAGES
from mpb_dash.ui.widgets import outcomes

WITH_VOTES = [name for name, election in AWKWARD.items() if election.profile.voter_count]


def maxmin(election):
    """The ids that maxmin funds, and how many voters that leaves with nothing."""
    funded = solve(election, "maxmin", conditions=election.conditions).funded
    return funded, utilities(election, funded).count(0)


def table_row(app, heading):
    """The numbers in the first table row with this heading, without what follows in brackets."""
    (row, *_) = re.findall(rf"(?s)>{heading}</th>(.*?)</tr>", words(app)) or [""]
    return [int(number) for number in re.findall(r"<td[^>]*><div[^>]*>(\d+)", row)]


def sizes(app):
    return set(re.findall(r"(\d+)\s(?:voters?|people|person) · ", words(app)))


@pytest.mark.parametrize("name", AWKWARD)
@pytest.mark.parametrize("page", [page for page in PAGES if page not in ("Outcome", "What if")])
def test_the_page_opens_and_counts_the_voters_right(page, name):
    app = open_page(page, AWKWARD[name])
    assert not app.error and "<h1" in words(app)
    # Some pages show a city one pool at a time, and a sample in place of an empty election.
    if name in WITH_VOTES and not AWKWARD[name].is_city:
        assert sizes(app) <= {str(len(utilities(AWKWARD[name], ())))}


@pytest.mark.parametrize("name", WITH_VOTES)
def test_the_headline_the_scorecard_and_the_tables_agree(name):
    election = AWKWARD[name]
    app, (funded, nothing) = open_page("Outcome", election), maxmin(election)
    assert sizes(app) == {str(len(utilities(election, ())))}
    assert table_row(app, "Projects funded")[0] == len(funded)
    left_out = table_row(app, "Voters with nothing") or [0]  # a row of zeros is not shown
    assert left_out[0] == nothing
    lead = re.search(r'mpb-lead">(.*?)</h2>', words(app))[1]
    assert set(map(int, re.findall(r"leaves (\d+)", lead))) <= set(left_out)
    if nothing:
        assert int(re.search(r"(\d+) gets? nothing</small>", words(app))[1]) == nothing
    if not election.is_city:
        assert sum(row[0] for row in project_ticks(app)) == len(funded)


@pytest.mark.parametrize("name", WITH_VOTES)
def test_what_if_starts_from_the_outcome(name):
    app, (_, nothing) = open_page("What if", AWKWARD[name]), maxmin(AWKWARD[name])
    assert not app.error
    if not AWKWARD[name].is_city:
        text = re.sub("<[^>]+>", " ", words(app) + board(app))
        in_lead = re.search(r"Maxmin funds [^.]*? leaves (\d+)|$", text)[1]
        assert int(in_lead or 0) == nothing
        assert int(re.search(r"Maxmin\s+(\d+)\s+with nothing", text)[1]) == nothing


@pytest.mark.parametrize("page", ["Outcome", "What if"])
def test_empty_ballots_give_no_result(page):
    app = open_page(page, AWKWARD["only empty ballots"])
    assert not app.error and "with nothing" not in words(app) + board(app)


@pytest.mark.parametrize("name", [name for name in WITH_VOTES if not AWKWARD[name].is_city])
def test_a_pool_that_shares_no_voter_is_shown_as_if_alone(name):
    election, other = AWKWARD[name], Election.build(1, {"z": 1}, ["z"], names=["A stranger"])
    city = City.of({"Other": other, "Own": election}, joined=True)
    app, (funded, _) = open_page("Outcome", city, {"pool": "Own"}), maxmin(election)
    assert not app.error
    assert sum(row[0] for row in project_ticks(app)) == len(funded)


@pytest.mark.parametrize("page", PAGES)
def test_an_unproven_count_is_never_called_proven(page, monkeypatch):
    monkeypatch.setattr(outcomes, "SECONDS", 1e-9)
    monkeypatch.setattr(outcomes, "is_small", lambda _: False)  # or the page itself would prove it
    app = open_page(page, UNPROVEN)
    assert not app.error and "Maxmin is proven best" not in words(app)
    assert page != "Outcome" or "Maxmin: the count is unfinished" in words(app)
