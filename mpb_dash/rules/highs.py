"""Running HiGHS in a program that may use it for other things too.

HiGHS has one global pool of threads, whose size is set by the first run. A later run that asks for
another size fails, so we ask for one thread, and fall back to whatever size there is.
"""

from __future__ import annotations

from collections.abc import Callable

import highspy


def run_beside_others(run: Callable[[int], bool]) -> bool:
    """Call `run` with a number of threads that HiGHS accepts. Return whether it could start."""
    if run(1):
        highspy.Highs.resetGlobalScheduler(False)  # so that the caller can still have any size
        return True
    return run(0)  # whatever size there is


def run_model(highs: highspy.Highs) -> bool:
    """Solve a model, and return whether HiGHS could start."""

    def run(threads: int) -> bool:
        highs.setOptionValue("threads", threads)
        return bool(highs.run() != highspy.HighsStatus.kError)

    return run_beside_others(run)
