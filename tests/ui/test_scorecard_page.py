"""The scorecard on the Outcome page."""

from brute_cities import CITY
from driving import open_page, press, words

from mpb_dash import Election
from mpb_dash.ui.background import work

TOWN = Election.build(4, {"a": 4, "b": 2, "c": 2}, ["ab"] * 5 + ["a", "c", "c"])
ASK = "Test tactics and firmness"


def test_slow_rows_wait_to_be_asked_and_the_catch_follows_them():
    app = open_page("Outcome", TOWN)
    assert words(app).count("Not tested") == 2 and "not yet tested here" in words(app)
    assert "Equal Shares (Add1)" in words(app) and "takes longer" not in words(app)
    said = words(press(app, ASK))
    assert "Not tested" not in said and "One way found takes 1 voter." in said


def test_equal_shares_is_a_click_away_where_it_is_slow(monkeypatch):
    monkeypatch.setattr(work, "_try_here", lambda *_: False)
    election = TOWN.with_budget(5)
    assert "takes longer" in words(open_page("Outcome", election))
    said = words(open_page("Outcome", election, more_rules=["equal-shares-add1"]))
    assert "takes longer" not in said and 'data-rule="Equal Shares (Add1)"' in said


def test_a_city_is_tested_a_pool_at_a_time():
    app = open_page("Outcome", CITY)
    assert "Choose a pool to test" in words(app) and ASK not in [b.label for b in app.button]
    said = words(press(open_page("Outcome", CITY, {"pool": "Wide"}), ASK))
    assert (
        "For losers in “Wide” only" in said
        and "In “Wide” only" in said
        and "Not tested" not in said
    )
    assert said.count("In the whole city") == 3
