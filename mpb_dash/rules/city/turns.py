"""Sharing the time, and two cores, among pieces of work that each go a short step at a time."""

from __future__ import annotations

import threading
import time
from collections.abc import Callable, Iterator
from concurrent.futures import ThreadPoolExecutor, wait
from contextlib import suppress
from dataclasses import dataclass

from mpb_dash.clock import Clock, OutOfTime

# Work that ends sooner than this is not worth a thread.
SECONDS_ALONE = 0.1
SECONDS_A_TURN = 0.02
# Heavy jobs have the second thread to themselves, and so wait longer for the first.
HEAVY_WAIT = 4


@dataclass(eq=False)
class Activity:
    """Each step yields how much its time should count: the higher, the rarer its turns."""

    steps: Iterator[float]
    wanted: Callable[[], bool]
    # Only work that is mostly in HiGHS or on large arrays gains from a thread of its own.
    heavy: bool
    used: float = 0.0
    running: bool = False


class Turns:
    """Gives each turn to the job that has had the least time. Its jobs must go by its `clock`."""

    def __init__(self, clock: Clock) -> None:
        self.jobs: list[Activity] = []
        self._ended, self._lock = threading.Event(), threading.Lock()
        self.clock = Clock(clock.left, lambda: self._ended.is_set() or not clock.left)

    def take(self, suits: Callable[[Activity], bool] = lambda job: True) -> bool:
        """Run one turn of a job that suits, if any is waiting."""
        with self._lock:
            waiting = [job for job in self.jobs if not job.running and suits(job) and job.wanted()]
            if not waiting:
                return False
            job = min(waiting, key=lambda job: job.used * (HEAVY_WAIT if job.heavy else 1))
            job.running = True
        self.clock.check()
        start = now = time.monotonic()
        while now - start < SECONDS_A_TURN and job.wanted():
            if (weight := next(job.steps, None)) is None:
                return True  # it stays marked as running, and gets no more turns
            last, now = now, time.monotonic()
            job.used += weight * (now - last)
        job.running = False
        return True

    def run(self, finished: Callable[[], bool], after_turn: Callable[[], None]) -> None:
        """Until the work is finished or the time is up. `after_turn` runs in this thread alone."""
        alone, helping = self.clock.within(SECONDS_ALONE), None
        helper = ThreadPoolExecutor(1, "maxmin")
        try:
            with suppress(OutOfTime):
                while not finished():
                    if helping is None and not alone.left:
                        helping = helper.submit(self._help)
                    if helping and helping.done():
                        helping.result()
                    self.clock.check()
                    if not self.take():
                        time.sleep(0.002)
                    after_turn()
        finally:
            self._ended.set()
            helper.shutdown(wait=False)
        # It stops at its next look at the clock. Only an LP that is under way can delay that.
        if helping and wait([helping], 0.05).done:
            helping.result()

    def _help(self) -> None:
        with suppress(OutOfTime):
            while self.clock.left:
                if not self.take(lambda job: job.heavy):
                    self._ended.wait(0.005)
