"""A count that is provisional or beaten is carried on, or else is never called a result."""

from dataclasses import replace

import pytest
from brute_cities import cities
from driving import open_page, settle, words
from scoring import given

import mpb_dash
from mpb_dash import City, Election
from mpb_dash.analysis.comparison.headline import story
from mpb_dash.analysis.comparison.headline_sentences import headline
from mpb_dash.analysis.losers.reasons import Explainer
from mpb_dash.analysis.outcome.origin import MAXMIN, SEPARATE
from mpb_dash.analysis.outcome.pool_view import PoolView
from mpb_dash.analysis.outcome.scored import Scored, solved
from mpb_dash.analysis.outcome.unfinished import better_outcomes, carry_on, marked_if_beaten
from mpb_dash.cli import main, report
from mpb_dash.clock import Clock
from mpb_dash.rules.maxmin import maxmin_search
from mpb_dash.rules.task import Task
from mpb_dash.ui.background.work import Work
from mpb_dash.ui.widgets.outcomes import Solving, _worth_showing

NORTH = Election.build(2, {"a": 2, "b": 2, "c": 1}, "aaabbc", names="uvwxyz")
SOUTH = Election.build(1, {"d": 1, "e": 1}, "dddeee", names="uvwxyz")
CITY = City.of({"North": NORTH, "South": SOUTH}, True)
POOR = given(CITY, "maxmin", "ad", False)  # "ae" reaches everyone


def test_a_beaten_count_gets_no_headline_figure():
    beaten, rival = marked_if_beaten([POOR, given(CITY, "greedy", "ae")])
    assert beaten.heading == "Maxmin (unfinished)"
    assert headline(CITY, story([beaten, rival]), running=True).startswith(
        "The maxmin count is still running, so it is too early to give its result. Greedy"
    )
    for no_better in ("ad", "abde"):  # the second is over budget
        assert not better_outcomes(POOR, [given(CITY, "greedy", no_better)])


@pytest.mark.parametrize(("state", "shown"), [("running", []), ("stopped", [MAXMIN])])
def test_a_running_count_is_not_shown_while_another_rule_beats_it(state, shown):
    solve = Solving(MAXMIN, POOR.task, Work("slot", "label", "key", 1, POOR.answer, state=state))
    assert [one.origin for one in _worth_showing([solve], [given(CITY, "greedy", "ae")])] == shown


def test_pool_by_pool_is_not_shown_before_its_pools_have_had_a_turn():
    task = SEPARATE.task_from(Task.for_election(CITY))
    search = maxmin_search(task)
    for shown in ([], [SEPARATE]):
        solve = Solving(SEPARATE, task, Work("s", "l", "k", 1, search.answer, state="running"))
        assert [one.origin for one in _worth_showing([solve], [])] == shown
        search.run_briefly(Clock(), 0)


def test_outcome_makes_no_claim_about_a_provisional_set():
    # The planted answer reaches the shared cache, so no other test may use this city.
    city = City.of({"North": NORTH, "South": SOUTH}, False)
    pages = {
        "Compared with": open_page("Outcome", city),
        "of this pool's": open_page("Outcome", city, pool="North"),
    }
    for claim, app in pages.items():
        assert claim in words(app) and "The catch" in words(app)
        count = app.session_state["work"]["outcome-maxmin"]
        count.value = replace(count.value, proven=False, provisional=True)
        said = words(settle(app))
        assert "too early" in said and claim not in said and "The catch" not in said


def test_a_count_is_carried_on_until_pool_by_pool_does_not_beat_it():
    beaten = 0
    for _, _, city in cities(40):
        search = maxmin_search(task := Task.for_election(city))
        first, apart = Scored(MAXMIN, task, search.answer), solved(SEPARATE, task, Clock())
        if better := better_outcomes(first, [apart]):
            beaten += 1
            assert carry_on(search, better, Clock(0)).provisional
        last = replace(first, answer=carry_on(search, better, Clock()))
        assert not last.answer.provisional and last.levels.compare(apart.levels) >= 0
    assert beaten


def test_a_single_election_keeps_the_better_set_that_a_reason_found():
    poor = given(SOUTH, "maxmin", "", False)
    (ground,) = Explainer(PoolView.of(SOUTH, poor, 0)).reason(0, Clock())
    assert ground.missed and SOUTH.names(ground.best.funded) == ["d"]


def test_report_carries_on_past_a_set_that_its_reasons_found(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    monkeypatch.setattr(report, "_paused", lambda search, seconds: POOR.answer)
    mpb_dash.write_election(CITY, "city.zip")
    assert main(["report", "city.zip", "--output", "page.html"]) == 0
    page = (tmp_path / "page.html").read_text("utf-8")
    assert "6 voters out of 6" in page and "unfinished" not in page and "cut short" not in page
    assert main(["verify", "city.zip", "--page", "page.html"]) == 0


@pytest.mark.parametrize("provisional", [False, True])
def test_publish_carries_on_and_verifies_its_own_page(provisional):
    app = open_page("Publish", CITY)
    count = app.session_state["work"]["outcome-maxmin"]
    count.value = replace(POOR.answer, provisional=provisional)
    page = settle(app).session_state["built-page"].page
    assert CITY.names(count.value.funded) == ["a", "e"]
    assert b"6 voters out of 6" in page and b"unfinished" not in page
    for content, verdict in [
        (page, "result is right"),
        (page.replace(b"6 voters out", b"5 voters out"), "does not match"),
        (b"Hello", "not a whole results page"),
    ]:
        app.file_uploader(key="page-to-verify").set_value(("results.html", content, "text/html"))
        assert verdict in words(settle(app))
