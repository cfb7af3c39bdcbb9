"""Search for longer carries on from where the last try paused, in the worker that paused it."""

from pathlib import Path

import jobs
from brute_cities import city_with_citywide_pool
from scoring import task_of

from mpb_dash.clock import Clock
from mpb_dash.rules import RULES
from mpb_dash.rules.search.steps import Search
from mpb_dash.ui.background import searches
from mpb_dash.ui.background.worker_pool import WorkerPool


def test_a_second_try_goes_on_from_the_first_and_ends_as_one_count_would(monkeypatch):
    task, rule = task_of(city_with_citywide_pool(1).people().election()), RULES["maxmin"]
    whole, started, start = rule.solve(task, Clock()), [], Search.__init__
    monkeypatch.setattr(Search, "__init__", lambda *given: started.append(start(*given)))
    monkeypatch.setattr(searches, "paused", {})
    with monkeypatch.context() as patch:
        patch.setattr(searches, "SHARE_BEFORE_PAUSING", 0)
        assert not searches.count(rule, task, Clock(60)).proven
    second = searches.count(rule, task, Clock(60))
    assert second.says_the_same_as(whole) and second.effort == whole.effort
    assert len(started) == 1 and not searches.paused


def test_the_worker_that_paused_a_search_is_kept_for_it(monkeypatch):
    monkeypatch.setenv("PYTHONPATH", str(Path(jobs.__file__).parent))
    pool = WorkerPool(lambda visitor: True, size=2)

    def run(key, function, seconds):
        job = pool.submit(key, (function, (), seconds), "me")
        assert job.ended.wait(60)
        return job.value

    paused_in = run("search", jobs.unproven_with_own_pid, 5).effort
    assert run("other", jobs.own_pid, 5) != paused_in
    assert run("search", jobs.own_pid, 30) == paused_in
