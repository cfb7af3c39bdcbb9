from driving import election_of, labelled, open_page, settle, words

from mpb_dash import Election
from mpb_dash.election.city import City


def test_limits_are_stated_and_the_ballots_that_break_them_set_aside():
    town = Election.build(10, {"a": 6, "b": 5, "c": 1}, ["a", "ab", "abc", "bc"])
    app = open_page("Election", town, election_tab="Conditions")
    labelled(app.number_input, "Most projects").set_value(2)
    assert "1 ballot breaks the limits, with more than 2 projects" in words(settle(app))
    labelled(app.checkbox, "A ballot").check()
    assert "2 ballots break the limits" in words(settle(app))
    labelled(app.button, "Set them aside").click()
    election = election_of(settle(app))
    assert election.voters.ballots == ((0,), (1, 2))
    assert (election.meta["max_length"], election.meta["max_sum_cost"]) == ("2", "10")


def test_the_citys_notice_follows_the_limits_of_a_pool():
    town = Election.build(10, {"a": 6, "b": 5}, ["a", "ab"])
    city = City.of({"North": town, "South": town}, False)
    app = open_page("Election", city, election_tab="Conditions")
    labelled(app.selectbox, "The whole city").set_value(0)
    labelled(settle(app).number_input, "Most projects").set_value(1)
    assert "1 ballot breaks" in election_of(settle(app)).reading_notices[0].text
    labelled(app.button, "Set them aside").click()
    assert not election_of(settle(app)).reading_notices
