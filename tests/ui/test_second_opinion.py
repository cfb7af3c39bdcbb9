import time

import psutil
import pytest
from brute_cities import CITY
from driving import labelled, open_page, press, settle, words
from scoring import solved_by

from mpb_dash import Conditions, Election
from mpb_dash.analysis.comparison.second_opinion import second_opinion
from mpb_dash.analysis.outcome.origin import GREEDY
from mpb_dash.clock import Clock
from mpb_dash.rules.task import Task
from mpb_dash.ui.background import worker_pool as pools

TOWN = Election.build(4, {"a": 2, "b": 2, "c": 3}, ["ab", "ab", "ab", "c"])
ASK = "Get a second opinion"


def test_it_is_given_on_request_and_only_for_the_rules_that_were_on_show():
    app = open_page("Outcome", TOWN)
    assert "pabutools" not in words(app)
    assert "agrees on utilitarian, greedy and Equal Shares (Add1):" in words(press(app, ASK))
    assert "a separate solver agrees: at best, the worst off are 1 voter with nothing." in words(
        app
    )
    app.session_state["more-rules"] = ["phragmen"]
    assert "pabutools" not in words(settle(app))
    assert labelled(app.button, ASK)


def test_it_cannot_be_asked_under_conditions():
    app = open_page("Outcome", TOWN.with_conditions(Conditions(exclusive=[["a", "b"]])))
    assert "does not follow this election's conditions" in words(press(app, ASK))
    assert "pabutools, agrees" not in words(app) and "solver agrees" in words(app)


def test_a_whole_city_gets_one_for_maxmin():
    said = words(press(open_page("Outcome", CITY), ASK))
    assert "For maxmin, a separate solver agrees: at best, the worst off are 1 voter" in said
    assert "For maxmin pool by pool, a separate solver agrees in every pool." in said


@pytest.mark.parametrize("ending", ["Stop", "the time limit"])
def test_an_endless_pabutools_call_is_ended_by(ending, monkeypatch):
    # Its Add1 takes a step for each unit of money, and here needs a hundred billion.
    town = Election.build(10**12, {"a": 9 * 10**11, "b": 1}, ["a", "b"])
    task = Task.for_election(town)
    outcomes = [solved_by(rule, task, Clock()) for rule in ("equal-shares-add1", "greedy")]
    monkeypatch.setattr(pools, "SECONDS_OF_OVERRUN", 0)
    pool = pools.WorkerPool(lambda visitor: True, size=1)
    worker = pool._idle[0].child.pid
    assert pool.submit("warm", (second_opinion, (outcomes[1:],), 60), "me").ended.wait(60)
    job = pool.submit("slow", (second_opinion, (outcomes,), 60 if ending == "Stop" else 2), "me")
    while not (job.value or job.ended.is_set()):
        time.sleep(0.01)
    if ending == "Stop":
        assert not job.ended.wait(0.2)
        pool.release(job, "me")
    assert job.ended.wait(30)
    assert job.state == ("abandoned" if ending == "Stop" else "refused")
    assert not psutil.pid_exists(worker)
    assert list(job.value) == [GREEDY]
