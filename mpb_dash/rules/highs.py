"""Running HiGHS beside a caller that uses it too.

Its pool of threads keeps the size that its first run asked for. Asking for another fails.
"""

from __future__ import annotations

from collections.abc import Callable

import highspy


def run_beside_others(run: Callable[[int], bool]) -> bool:
    """`run` takes a number of threads, and says whether HiGHS could start. So does this."""
    if run(1):
        highspy.Highs.resetGlobalScheduler(False)  # so that the caller can still have any size
        return True
    return run(0)  # whatever size there is


def run_model(highs: highspy.Highs) -> bool:
    """Says whether it could start."""

    def run(threads: int) -> bool:
        highs.setOptionValue("threads", threads)
        return bool(highs.run() != highspy.HighsStatus.kError)

    return run_beside_others(run)
