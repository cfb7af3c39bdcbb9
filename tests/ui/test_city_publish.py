"""Publish, for a city."""

from driving import labelled, open_page, settle, words

from mpb_dash import City, Conditions, Election

NORTH = Election.build(2, {"a": 2, "b": 2}, "aaabb", names="uvwxy")
SOUTH = Election.build(1, {"d": 1, "e": 1}, "dddee", names="uvwxy")
CITY = City.of({"North": NORTH, "South": SOUTH}, joined=True)


def preview(app):
    return app.get("iframe")[0].proto.srcdoc


def test_narrowed_to_a_pool_it_still_makes_the_citys_page():
    whole, narrowed = open_page("Publish", CITY), open_page("Publish", CITY, {"pool": "South"})
    assert preview(whole) == preview(narrowed)
    assert "With the other pools as they are" in preview(whole)
    assert ["one page for the whole city" in words(app) for app in (whole, narrowed)] == [
        False,
        True,
    ]


def test_it_presents_maxmin_pool_by_pool():
    app = open_page("Publish", CITY)
    labelled(app.selectbox, "The outcome").select("maxmin-separately")
    page = preview(settle(app))
    assert "city.zip --rule maxmin --separately" in page and "That counts this pool alone" in page


def test_with_conditions_off_the_rules_beside_the_towns_count_keep_its_minimum():
    election = Election.build(2, {"a": 1, "b": 1}, "ab", [60, 20]).with_conditions(Conditions(50))
    app = open_page("Publish", election)
    labelled(app.toggle, "Counted under").set_value(False)
    assert "not counted on equal terms" in preview(settle(app))
    labelled(app.selectbox, "The outcome").select("city-count")
    page = preview(settle(app))
    assert "needs: 50 votes" in page and "not counted on equal terms" not in page
    assert "keep to the same conditions" in words(app)
