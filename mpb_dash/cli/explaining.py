"""The reasons for a results page: on two cores where that pays, with progress on a terminal."""

from __future__ import annotations

import multiprocessing
import pickle
import signal
import sys
from collections.abc import Callable
from concurrent.futures import Future, ProcessPoolExecutor
from functools import partial
from typing import Any

from mpb_dash.analysis.losers.explanations import Losses, losses, shared_out
from mpb_dash.analysis.outcome.scored import Scored
from mpb_dash.clock import Clock
from mpb_dash.election import Election


def show_progress(words: str = "") -> None:
    """Rewrite one line of progress on a terminal. With no words, clear it."""
    if sys.stderr.isatty():
        print(f"\r{words:<60}\r", end="", file=sys.stderr, flush=True)


class SecondProcess(ProcessPoolExecutor):
    """A process that starts only if it is given work, and ends in silence on Ctrl-C."""

    def __init__(self) -> None:
        spawn = multiprocessing.get_context("spawn")  # a fork would copy HiGHS's threads half-way
        super().__init__(1, spawn, signal.signal, (signal.SIGINT, signal.SIG_DFL))

    def start(self, seconds: float, work: Callable[..., Any], *arguments: object) -> Future[Any]:
        """Start `work` with these arguments, and then a clock of so many seconds."""
        # Pickled here, as the executor's thread would race with our own use of the arguments.
        return self.submit(_with_clock, pickle.dumps(partial(work, *arguments)), seconds)


def _with_clock(work: bytes, seconds: float) -> Any:
    return pickle.loads(work)(Clock(seconds))


def all_losses(election: Election, outcome: Scored, projects: list[int], seconds: float) -> Losses:
    """Explain these losers, with half of them in a second process if there are many."""
    own, *others = shared_out(outcome, projects) if seconds else [projects]

    def report(found: Losses) -> None:
        steps = sum(1 + loss.whole for loss in found.values())
        show_progress(f"Working out why each project lost: {50 * steps // len(own)}%")

    with SecondProcess() as second:
        parts = [second.start(seconds, losses, election, outcome, part) for part in others]
        found = dict(losses(election, outcome, own, Clock(seconds, report=report)))
        for part in parts:
            found |= part.result()
    return found
