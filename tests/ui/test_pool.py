import time
from pathlib import Path

import jobs
import psutil
import pytest

from mpb_dash.ui.background.worker_pool import WorkerPool


@pytest.fixture
def present():
    return {"first", "second", "third"}


@pytest.fixture
def pool(present, monkeypatch):
    monkeypatch.setenv("PYTHONPATH", str(Path(jobs.__file__).parent))
    return WorkerPool(present.__contains__, size=1)


def running(pool, function, visitor="first"):
    job = pool.submit(function, (function, (), 600), visitor)
    for _ in range(3000):
        if job.value or job.ended.is_set():
            return job
        time.sleep(0.01)
    raise AssertionError("the job never started")


def state(job):
    assert job.ended.wait(30)
    return job.state


def test_a_shared_job_runs_until_its_last_visitor_leaves(pool, present):
    job = running(pool, jobs.until_stopped)
    assert running(pool, jobs.until_stopped, "second") is job
    pool.release(job, "first")
    assert not job.ended.wait(0.3)
    present.remove("second")  # as when a tab is closed
    assert state(job) == "abandoned"


def test_work_that_ignores_stop_is_killed(pool):
    job = running(pool, jobs.deaf)
    pool.release(job, "first")
    assert state(job) == "abandoned"
    assert not psutil.pid_exists(job.value)


def test_a_crash_is_reported_and_the_next_job_runs(pool):
    job = running(pool, jobs.die)
    assert state(job) == "crashed"
    assert "unexpectedly" in job.error
    assert state(running(pool, jobs.own_pid)) == "done"


def test_workers_are_bounded_and_reused(pool):
    first = running(pool, jobs.until_stopped)
    spare = running(pool, jobs.deaf, "second")
    third = pool.submit("other", (jobs.own_pid, (), 5), "third")
    assert not third.ended.wait(0.3)
    pool.release(first, "first")
    assert state(third) == "done"
    pool.release(spare, "second")
    assert state(spare) == "abandoned"


def test_a_visitor_with_nothing_running_does_not_wait_for_one_who_fills_the_pool(pool):
    long = running(pool, jobs.until_stopped)
    queued = pool.submit("queued", (jobs.own_pid, (), 5), "first")
    for _ in range(2):  # the spare worker stays spare after it has been used
        assert state(running(pool, jobs.own_pid, "second")) == "done"
    assert (long.state, queued.state) == ("running", "waiting")
    pool.release(long, "first")
    assert state(queued) == "done"


def test_a_lone_visitor_can_fill_the_pool(pool, present):
    pool = WorkerPool(present.__contains__, size=2)
    both = [running(pool, function) for function in (jobs.until_stopped, jobs.deaf)]
    assert [job.state for job in both] == ["running", "running"]
    present.clear()
    assert [state(job) for job in both] == ["abandoned", "abandoned"]


def test_a_library_that_loads_in_a_worker_finds_nobody_reading_standard_input(pool):
    assert running(pool, jobs.input_is_a_pipe).value == "no"
