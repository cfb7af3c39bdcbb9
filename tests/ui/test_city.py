"""A city on the pages, whole and narrowed to a pool."""

import re
from dataclasses import replace

import pytest
from brute_cities import CITY, NORTH, WIDE
from driving import labelled, open_page, own_html, project_ticks, settle, words

from mpb_dash import City, Conditions, Election
from mpb_dash.ui.axioms.state import MINE


def test_one_control_narrows_a_city_and_the_address_keeps_it():
    assert not [box for box in open_page("Axioms", NORTH).selectbox if box.key == "pool-control"]
    app = open_page("Axioms", CITY, {"pool": "Wide"})
    assert app.selectbox("pool-control").value == 1
    assert settle(app.selectbox("pool-control").set_value(0).run()).query_params["pool"] in (
        "North",
        ["North"],
    )
    assert "pool" not in app.selectbox("pool-control").set_value(-1).run().query_params


def with_result(election, *funded):
    marked = (replace(p, extra={"selected": str(int(p.id in funded))}) for p in election.projects)
    return replace(election, projects=tuple(marked))


AWKWARD = City.of(
    {
        "North": with_result(NORTH, "2").with_conditions(Conditions(min_score=3)),
        "<b>Wide</b>": WIDE,
        "Silent": Election.build(1, {"1": 1}, []),
    },
    joined=True,
)
TABS = {
    "Outcome": ("why_tab", ["Projects", "Near misses", "How firm"]),
    "Voters": ("no_tab", [""]),
    "What if": ("no_tab", [""]),
    "Axioms": ("lab_tab", ["Explore an axiom", "Paradoxes in my election"]),
    "Algorithms": (
        "algorithms_tab",
        ["Exact methods", "Ordered-Relax", "Ordered-fill"],
    ),
}


@pytest.mark.parametrize(
    "query", [{}, {"pool": "North"}, {"pool": "<b>Wide</b>", "price": "10"}, {"pool": "Silent"}]
)
@pytest.mark.parametrize("page", TABS)
def test_every_tab_opens_whole_and_narrowed(page, query):
    key, tabs = TABS[page]
    for tab in tabs:
        app = open_page(page, AWKWARD, query, **{key: tab})
        assert not app.error and "<b>" not in own_html(app, "mpb-pools").replace("<div><b>", "")
        uses_one_pool = page == "Algorithms" or tab == "Paradoxes in my election"
        assert ("one pool at a time" in words(app)) == uses_one_pool


def test_the_city_counts_people_and_has_a_row_for_each_pool():
    app = open_page("Outcome", CITY)
    said = words(app)
    assert "Maxmin leaves 1 of 6 voters with nothing. Greedy leaves 3." in said
    assert "If each pool must be counted on its own, maxmin leaves 3 with nothing." in said
    rows = own_html(app, "mpb-pools").split("<tbody>")[1].split("<tr>")[1:]
    assert [re.findall(r'mpb-number">(\d+)', row) for row in rows] == [["0", "2"], ["1", "1"]]
    assert not own_html(app, "mpb-projects")


@pytest.mark.parametrize("page", ["Outcome", "Voters", "What if"])
def test_every_page_counts_a_city_in_voters(page):
    said = words(open_page(page, CITY))
    assert "6 voters" in said
    assert not re.search(r"(?i)(\d|more|fewer|many) (people|person)|people with", said)


def test_a_pool_shows_its_share_of_the_citys_count_and_who_is_served_elsewhere():
    app = open_page("Outcome", CITY, {"pool": "North"})
    assert "leaves 0 of this pool's 5 voters with nothing anywhere" in words(app)
    assert "3 voters get nothing in this pool, but 3 of them get something in another" in words(app)
    assert project_ticks(app) == [[True, False, False, False], [False, True, True, False]]


def test_a_result_that_only_some_pools_have_is_not_the_citys():
    said = words(open_page("Outcome", AWKWARD))
    assert "No official result is given for 2 pools" in said and "Official result" not in said
    assert "Official result" in words(open_page("Outcome", AWKWARD, {"pool": "North"}))
    nothing_won = City.of({"A": with_result(NORTH, "2"), "B": with_result(WIDE)}, joined=True)
    assert nothing_won.ids(nothing_won.official) == {"2"}


def test_the_cost_of_a_pools_conditions_is_worked_out_when_asked():
    strict = CITY.with_conditions(Conditions(pool_minimums={"North": 3}, required=["7"]))
    app = open_page("Outcome", strict, {"pool": "North"})
    assert "Without the conditions" not in words(app)
    labelled(app.toggle, "Show what").set_value(True)
    assert "Without the conditions, maxmin would reach 2 more voters." in words(settle(app))


def test_why_a_project_is_in_or_out_of_a_later_pool():
    app = open_page("Outcome", CITY, {"pool": "Wide"})
    labelled(app.selectbox, "Why is").set_value(1)
    said = words(settle(app))
    assert "Funded. 3 voters get nothing else." in said and "3 would lose all they had" in said
    labelled(app.selectbox, "Why is").set_value(0)
    assert "Not funded." in words(settle(app))


def test_the_axiom_lab_follows_the_pool():
    app = open_page("Axioms", CITY)
    app.button_group("lab-source").set_value(MINE)
    assert settle(app).session_state["workspace-lab"].election == NORTH
    app.selectbox("pool-control").set_value(1)
    assert settle(app).session_state["workspace-lab"].election == WIDE


def test_a_citys_catch_is_one_sentence():
    catch = re.search(r"The catch: (.*?) <a", words(open_page("Outcome", CITY)))[1]
    assert catch.count(".") == 1
