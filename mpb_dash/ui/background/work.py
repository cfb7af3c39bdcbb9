"""How a page asks for work: cached by content, done at once if quick, and otherwise by a worker."""

from __future__ import annotations

import threading
import time
from collections import OrderedDict
from collections.abc import Callable, Hashable
from dataclasses import dataclass
from typing import Any, Generic, TypeVar

import streamlit as st

from mpb_dash.clock import Clock, OutOfTime
from mpb_dash.election.profile import Profile
from mpb_dash.errors import ElectionError
from mpb_dash.ui.background.worker_pool import Job, WorkerPool
from mpb_dash.ui.shell.internals import is_present, visitor

T = TypeVar("T")

SECONDS = 10
LONGEST_SECONDS = 600
QUICK_CPU_SECONDS = 0.2
SECONDS_TO_WAIT = 0.25
RESULTS_KEPT = 500


class _Results:
    """A least-recently-used cache of results, shared by all visitors. It holds no ballots."""

    def __init__(self) -> None:
        self._kept: OrderedDict[Hashable, Any] = OrderedDict()
        self._lock = threading.Lock()

    def get(self, key: Hashable) -> tuple[Any] | None:
        """Return the result in a 1-tuple, as it may itself be None. Return None if it is absent."""
        with self._lock:
            if key not in self._kept:
                return None
            self._kept.move_to_end(key)
            return (self._kept[key],)

    def put(self, key: Hashable, value: object) -> None:
        with self._lock:
            self._kept[key] = value
            if len(self._kept) > RESULTS_KEPT:
                self._kept.popitem(last=False)


_results = _Results()


@st.cache_resource(show_spinner=False)
def pool() -> WorkerPool:
    return WorkerPool(is_present)


@dataclass(eq=False)
class Work(Generic[T]):
    """One visitor's view of one piece of work. `value` may be the best so far."""

    slot: str
    label: str
    key: Hashable
    seconds: float
    value: T | None = None
    error: str | None = None
    job: Job | None = None
    state: str = "new"  # then "running", and last "done", "refused", "crashed" or "stopped"
    outlives_election: bool = False
    keeps_old_value: bool = False  # an earlier try's answer is shown until a longer try ends
    seen: T | None = None  # the job's value when the page was drawn, to tell when to redraw it

    @property
    def running(self) -> bool:
        return self.state == "running"

    def stop(self) -> None:
        if self.job:
            if self.job.value is not None and not self.keeps_old_value:
                self.value = self.job.value
            pool().release(self.job, visitor())
            self.job, self.state = None, "stopped"

    def again(self) -> None:
        """Start afresh, with more time if time is what it lacked."""
        self.keeps_old_value = self.state == "done" and self.value is not None
        if self.state in ("done", "refused"):
            self.seconds = min(6 * self.seconds, LONGEST_SECONDS)
        self.state, self.error = "new", None


def _slots() -> dict[str, Work[Any]]:
    slots: dict[str, Work[Any]] = st.session_state.setdefault("work", {})
    return slots


def is_small(profile: Profile) -> bool:
    return len(profile.cols) <= 20_000


def compute(
    slot: str,
    label: str,
    key: Hashable,
    function: Callable[..., T],
    *arguments: object,
    quick: bool,
    seconds: float = SECONDS,
    shared: bool = True,
) -> Work[T]:
    """Ask for `function(*arguments, clock)`, abandoning whatever else `slot` was doing.

    A slot is a name for one place on a page, which has one piece of work at a time.
    `key` must change with the arguments. `quick` means that it is worth trying in the page itself.
    A result that holds users' text must not be `shared`.
    """
    key = (function.__qualname__, key, None if shared else visitor())
    work = _slots().get(slot)
    if work is None or work.key != key:
        abandon(slot)
        work = _slots()[slot] = Work(slot, label, key, seconds)
    if work.job and work.job.state == "abandoned":  # the connection dropped for a while
        work.job, work.state = None, "new"
    if work.state == "new":
        if shared and (kept := _results.get((key, work.seconds))):
            work.value, work.state = kept[0], "done"
        elif not (quick and _try_here(work, function, arguments)):
            work.job = pool().submit(key, (function, arguments, work.seconds), visitor())
            work.state = "running"
            work.job.ended.wait(SECONDS_TO_WAIT)
    if job := work.job:
        ended = job.ended.is_set() and job.state != "abandoned"
        work.seen = job.value  # read once, as another thread goes on changing it
        if (ended and job.state == "done") or (work.seen is not None and not work.keeps_old_value):
            work.value = work.seen
        if ended:
            work.job, work.state, work.error = None, job.state, job.error
    if shared and work.state == "done":
        _results.put((key, work.seconds), work.value)
    return work


def if_quick(slot: str, key: Hashable, function: Callable[..., T], *arguments: object) -> Work[T]:
    """Like `compute`, but for optional extras: try once in the page, and never use a worker."""
    key = function.__qualname__, key, None
    work = _slots().get(slot)
    if work is None or work.key != key:
        work = _slots()[slot] = Work(slot, slot, key, SECONDS)
        if kept := _results.get((key, SECONDS)):
            work.value, work.state = kept[0], "done"
        elif _try_here(work, function, arguments) and work.state == "done":
            _results.put((key, SECONDS), work.value)
    return work


def _try_here(work: Work[T], function: Callable[..., T], arguments: tuple[object, ...]) -> bool:
    """Run the function briefly in the page's own thread, and return whether it finished.

    The limit is on CPU time, so that a busy server does not push small work to the workers.
    """
    limit, soonest = time.thread_time() + QUICK_CPU_SECONDS, time.monotonic() + QUICK_CPU_SECONDS
    # Wall time is checked first: it is cheaper to read, and CPU time cannot run out before it.
    clock = Clock(1.5, lambda: time.monotonic() > soonest and time.thread_time() > limit)
    try:
        value, error = function(*arguments, clock), None
    except (ElectionError, OutOfTime) as refusal:
        value, error = None, str(refusal)
    if not clock.left or error == "":  # OutOfTime has no message
        return False
    work.value, work.error, work.state = value, error, "refused" if error else "done"
    return True


def abandon(slot: str) -> None:
    if work := _slots().pop(slot, None):
        work.stop()


def abandon_all_unless_about(profile: Profile) -> None:
    """Stop this visitor's work, on any page, if the election has changed since it was started."""
    if st.session_state.get("work-is-about") != profile.key:
        st.session_state["work-is-about"] = profile.key
        for slot, work in list(_slots().items()):
            if not work.outlives_election:
                abandon(slot)
