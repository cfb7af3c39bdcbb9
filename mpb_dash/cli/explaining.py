"""The reasons for a results page: on two cores where that pays, with progress on a terminal."""

from __future__ import annotations

import multiprocessing
import sys
from concurrent.futures import ProcessPoolExecutor

from mpb_dash.analysis.losers.explanations import Losses, losses, shared_out
from mpb_dash.analysis.outcome.scored import Scored
from mpb_dash.clock import Clock
from mpb_dash.election import Election


def show_progress(words: str = "") -> None:
    """Rewrite one line of progress on a terminal. With no words, clear it."""
    if sys.stderr.isatty():
        print(f"\r{words:<60}\r", end="", file=sys.stderr, flush=True)


def _part(election: Election, outcome: Scored, projects: list[int], seconds: float) -> Losses:
    return losses(election, outcome, projects, Clock(seconds))


def all_losses(election: Election, outcome: Scored, projects: list[int], seconds: float) -> Losses:
    """Explain these losers, with half of them in a second process if there are many."""
    own, *others = shared_out(outcome, projects) if seconds else [projects]

    def report(found: Losses) -> None:
        steps = sum(1 + loss.whole for loss in found.values())
        show_progress(f"Working out why each project lost: {50 * steps // len(own)}%")

    # Not a fork, which would copy HiGHS's threads half-way. It starts only if given a part.
    with ProcessPoolExecutor(1, multiprocessing.get_context("spawn")) as helper:
        parts = [helper.submit(_part, election, outcome, part, seconds) for part in others]
        found = dict(losses(election, outcome, own, Clock(seconds, report=report)))
        for part in parts:
            found |= part.result()
    return found
