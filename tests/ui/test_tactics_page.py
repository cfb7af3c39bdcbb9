from brute_cities import CITY
from driving import labelled, open_page, settle, words

from mpb_dash import Election
from mpb_dash.samples import sample

TOWN = Election.build(5, {"<b>*a*": 5, "b": 5}, [["<b>*a*", "b"], ["b"]], counts=[5, 1])


def test_nothing_runs_until_it_is_asked_for():
    app = open_page("Outcome", TOWN)
    assert not [slot for slot in app.session_state["work"] if slot.startswith("tactic-")]
    labelled(app.toggle, "Try to game").set_value(True)
    assert "“<b>*a*” wins if 1 of its 5 voters" in words(settle(app))
    assert "cast under another rule" in words(app) and "it is funded" in words(app)
    labelled(app.select_slider, "Its voters").set_value(0)
    assert "as it was cast, it loses" in words(settle(app))
    labelled(app.toggle, "What blunts").set_value(True)
    assert "Giving up at most 5% does not blunt it" in words(settle(app))


def test_a_forbidden_ballot_is_said_to_be():
    app = open_page("Outcome", TOWN.with_meta("min_sum_cost", "6"), tactic_on=True)
    assert "limits on a ballot forbid" in words(app)
    assert not [one for one in app.select_slider if one.label.startswith("Its voters")]


def test_a_city_is_played_one_pool_at_a_time():
    assert "Choose a pool" in words(open_page("Outcome", CITY, tactic_on=True))
    city = sample("wrenmouth")
    query = {"pool": city.pools[1].name}
    app = open_page("Outcome", city, query, tactic_on=True, tactic_guarded=True)
    own = set(city.pools[1].election.labels)
    assert set(labelled(app.selectbox, "Losing project").options) < own
    assert "cast nothing in other pools" in words(app) and "A minimum of 3 ticks" in words(app)
