"""How long work may run, whether it was stopped, and where it reports progress."""

from __future__ import annotations

import math
import time
from collections.abc import Callable
from typing import Any

# A tick is a unit of estimated work: roughly a microsecond on a current desktop processor.
MILLISECOND, SECOND = 1_000, 1_000_000


class OutOfTime(Exception):
    """The time limit passed, or the user pressed Stop."""


class Clock:
    """A deadline that Stop can bring forward, and a place to report progress.

    It also counts deterministic `ticks`, as CPLEX does. Searches estimate their work from the sizes
    of their arrays, so a limit in ticks falls at the same point on every machine and at any load.
    """

    def __init__(
        self,
        seconds: float | None = None,
        stopped: Callable[[], bool] = lambda: False,
        report: Callable[[Any], None] = lambda progress: None,
    ) -> None:
        self._deadline = math.inf if seconds is None else time.monotonic() + seconds
        self._stopped = stopped
        self.report = report
        self.ticks, self._most_ticks = 0, math.inf
        self.parent: Clock | None = None  # it ends no later than its parent, which counts its ticks

    @property
    def left(self) -> float:
        """The seconds that are left. It is 0 once the work is stopped or has used up its ticks."""
        if self._stopped() or self.ticks >= self._most_ticks:
            return 0.0
        own = max(0.0, self._deadline - time.monotonic())
        return min(own, self.parent.left) if self.parent else own

    def spend(self, ticks: int) -> None:
        """Count some work as done."""
        self.ticks += ticks
        if self.parent:
            self.parent.spend(ticks)

    def check(self) -> None:
        if not self.left:
            raise OutOfTime

    def within(self, seconds: float) -> Clock:
        """Return a clock for part of the work. It ends no later than this one, and is silent."""
        part = Clock(seconds)
        part.parent = self
        return part

    def silent(self) -> Clock:
        """Return a clock with the same deadline, for work whose progress must not be reported."""
        return self.within(math.inf)

    def within_ticks(self, ticks: float) -> Clock:
        """Like `within`, but limited by work, so that where it ends does not depend on timing."""
        part = self.silent()
        part._most_ticks = ticks
        return part
