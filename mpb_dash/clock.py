"""How long work may run, whether it was stopped, and where it reports progress."""

from __future__ import annotations

import math
import time
from collections.abc import Callable
from typing import Any


class OutOfTime(Exception):
    """The time limit passed, or the user pressed Stop."""


class Clock:
    """A deadline that Stop can bring forward, and a place to report progress."""

    def __init__(
        self,
        seconds: float | None = None,
        stopped: Callable[[], bool] = lambda: False,
        report: Callable[[Any], None] = lambda progress: None,
    ) -> None:
        self._deadline = math.inf if seconds is None else time.monotonic() + seconds
        self._stopped = stopped
        self.report = report

    @property
    def left(self) -> float:
        return 0.0 if self._stopped() else max(0.0, self._deadline - time.monotonic())

    def check(self) -> None:
        if not self.left:
            raise OutOfTime

    def within(self, seconds: float) -> Clock:
        """Return a clock for part of the work. It ends no later than this one, and is silent."""
        return Clock(min(seconds, self.left), self._stopped)
