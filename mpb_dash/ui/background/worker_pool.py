"""A bounded set of worker processes, shared by all visitors. A job runs while someone wants it."""

from __future__ import annotations

import os
import pickle
import queue
import threading
import time
from collections.abc import Callable, Hashable
from contextlib import suppress
from dataclasses import dataclass, field
from typing import Any

from mpb_dash.child_process import start_module
from mpb_dash.rules.task import Answer
from mpb_dash.ui.background.worker import CRASHED, OUT_OF_TIME, send

# Three at least, so that a city being solved leaves room for the rest of its page.
WORKERS = max(3, min(os.cpu_count() or 1, 6))
SECONDS_TO_STOP = 0.3  # then the worker is killed
SECONDS_OF_OVERRUN = 5

Call = tuple[Callable[..., Any], tuple[Any, ...], float]


@dataclass(eq=False)
class Job:
    """One call for a worker, its state, and the tabs that wait for it."""

    key: tuple[Hashable, float]  # what is asked for, and the seconds allowed
    call: Call | None
    watchers: list[str] = field(default_factory=list)
    value: Any = None  # the latest progress, and then the result
    error: str | None = None
    state: str = "waiting"  # then "running", and last "done", "refused", "crashed" or "abandoned"
    started: float | None = None
    ended: threading.Event = field(default_factory=threading.Event)


class _Process:
    """The server's handle on one worker process."""

    def __init__(self) -> None:
        self.child = start_module("mpb_dash.ui.background.worker", OPENBLAS_NUM_THREADS="1")
        self.paused: Hashable = None  # the key of the job whose search it could carry on
        self.messages: queue.Queue[tuple[str, Any]] = queue.Queue()
        threading.Thread(target=self._read, daemon=True).start()

    def _read(self) -> None:
        assert self.child.stdout
        with self.child.stdout, suppress(EOFError, pickle.UnpicklingError):
            while True:
                self.messages.put(pickle.load(self.child.stdout))
        self.child.wait()
        self.messages.put(("crashed", CRASHED))

    def tell(self, call: Call | None) -> None:
        """Send the worker a call, or None to stop it. If it has died, `_read` reports that."""
        assert self.child.stdin
        with suppress(OSError):
            send(self.child.stdin, call)

    def kill(self) -> None:
        assert self.child.stdin
        self.child.kill()
        self.child.wait()
        with suppress(OSError):
            self.child.stdin.close()


class WorkerPool:
    """The worker processes, and the jobs that all tabs share.

    One visitor can fill `size` workers. A spare one is kept for visitors who have nothing running,
    so that they need not wait for somebody else's long jobs.
    """

    def __init__(self, is_present: Callable[[str], bool], size: int = WORKERS) -> None:
        self._is_present = is_present
        self._jobs: dict[Hashable, Job] = {}
        self._changed = threading.Condition()
        # The one that worked last is at the end. It is used first, so that few need to start.
        self._idle, self._size = [_Process()], size
        for _ in range(size + 1):
            threading.Thread(target=self._serve, daemon=True).start()

    def submit(self, key: Hashable, call: Call, watcher: str) -> Job:
        """Queue a call and return its job. Visitors who ask for the same share one job."""
        with self._changed:
            job = self._jobs.setdefault((key, call[2]), Job((key, call[2]), call))
            job.watchers.append(watcher)
            self._changed.notify()
            return job

    def release(self, job: Job, watcher: str) -> None:
        with self._changed:
            if watcher in job.watchers:
                job.watchers.remove(watcher)
            if job.state == "waiting" and not self._wanted(job):
                self._end(job, "abandoned")
            self._changed.notify_all()  # this visitor may now have nothing running

    def _wanted(self, job: Job) -> bool:
        """Return whether an open tab waits for the job. If not, drop it so nobody can join it."""
        with self._changed:
            wanted = any(map(self._is_present, job.watchers))
            if not wanted and self._jobs.get(job.key) is job:
                del self._jobs[job.key]
            return wanted

    def _end(self, job: Job, state: str) -> None:
        with self._changed:
            if self._jobs.get(job.key) is job:
                del self._jobs[job.key]
            job.state, job.call = state, None
            job.ended.set()
            self._changed.notify_all()

    def _first_in_line(self) -> Job | None:
        """Return the oldest waiting job of the visitor who has the fewest running.

        Return None if no job waits, or if only the spare worker is free and the job may not use it.
        """
        running = [job for job in self._jobs.values() if job.state == "running"]
        busy = [watcher for job in running for watcher in job.watchers]

        def already_running(job: Job) -> int:
            return min(map(busy.count, job.watchers), default=0)

        waiting = [job for job in self._jobs.values() if job.state == "waiting"]
        if len(running) >= self._size:
            waiting = [job for job in waiting if not already_running(job)]
        return min(waiting, key=already_running, default=None)

    def _next(self) -> Job:
        """Wait until a job may start, and claim it."""
        with self._changed:
            while not (job := self._first_in_line()):
                self._changed.wait()
            job.state, job.started = "running", time.monotonic()
            return job

    def _serve(self) -> None:
        while True:
            job = self._next()
            try:
                state = self._run(job, self._process_for(job)) if self._wanted(job) else "abandoned"
            except OSError:  # the machine would not start another process
                state, job.error = "crashed", CRASHED
            self._end(job, state)
            del job

    def _process_for(self, job: Job) -> _Process:
        """Return an idle worker, or start one.

        The worker that paused this job's search is taken first, and one that paused another last.
        """
        with self._changed:
            for dead in [one for one in self._idle if one.child.poll() is not None]:
                self._idle.remove(dead)
                dead.kill()
            running = sum(other.state == "running" for other in self._jobs.values())
            suitable = [one for one in self._idle if one.paused == job.key[0]]
            suitable = suitable or [one for one in self._idle if one.paused is None]
            if not suitable and len(self._idle) + running > self._size:
                suitable = self._idle
            if suitable:
                self._idle.remove(process := suitable[-1])
                return process
        return _Process()

    def _run(self, job: Job, process: _Process) -> str:
        """Run a job and return its final state. Kill a worker that overruns or does not stop."""
        assert job.call
        process.tell(job.call)
        kill_at, stopping = time.monotonic() + job.call[2] + SECONDS_OF_OVERRUN, False
        while time.monotonic() < kill_at:
            if not stopping and not self._wanted(job):
                process.tell(None)
                kill_at, stopping = time.monotonic() + SECONDS_TO_STOP, True
            try:
                state, value = process.messages.get(timeout=0.05)
            except queue.Empty:
                continue
            if state in ("progress", "done"):
                job.value = value
            else:
                job.error = value
            if state != "progress":
                if isinstance(value, Answer) and value.effort and not value.proven:
                    process.paused = job.key[0]
                with self._changed:
                    self._idle.append(process)
                return "abandoned" if stopping else state
        process.kill()
        job.error = OUT_OF_TIME
        return "abandoned" if stopping else "refused"
