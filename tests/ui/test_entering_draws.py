from driving import election_of, labelled, open_page, press, settle, words

from mpb_dash import City, Election

TIED = Election.build(2, {"a": 2, "b": 2, "c": 2}, list("aabbcc"))
ASK = "If you held a draw, which project won it?"


def test_a_draw_is_entered_beside_the_warning_and_taken_back():
    app = open_page("Outcome", TIED)
    assert labelled(app.selectbox, ASK).options == ["a", "b", "c"]
    labelled(app.selectbox, ASK).select("c")
    assert "won by “c”" in words(settle(app)) and "a tie decided" not in words(app)
    assert election_of(app) == TIED.with_draws(["c"])
    assert "a tie decided" in words(press(app, "Take back the draw"))
    assert election_of(app) == TIED


def test_a_draw_in_a_city_goes_to_the_pool_on_show():
    city = City.of({"North": TIED, "South": TIED}, joined=False)
    app = open_page("Outcome", city, pool="South")
    assert "a tie decided" in words(app)
    labelled(app.selectbox, ASK).select("2:b")
    assert election_of(settle(app)).draw_winners == ("2:b",)
