"""The sets that tie under the paper's rule, which looks at the lowest utility alone."""

from __future__ import annotations

from contextlib import suppress
from dataclasses import dataclass, replace
from itertools import islice

from mpb_dash.clock import Clock, OutOfTime
from mpb_dash.election.profile import Mask
from mpb_dash.rules.optima import MaxminOptima
from mpb_dash.rules.task import Task


@dataclass(frozen=True, eq=False)
class Ties:
    """Sets that reach the maxmin value, and the projects in some or all of them."""

    sets: list[Mask]  # one page of them
    more: bool
    in_some: Mask | None = None  # None if time ran out first
    in_all: Mask | None = None


def ties(task: Task, start: int, count: int, clock: Clock) -> Ties | None:
    """Return `count` of the sets that reach the maxmin value, or None if time runs out first."""
    found = None
    with suppress(OutOfTime):
        optima = MaxminOptima.of(task, clock)
        sets = list(islice(optima, start, start + count + 1))
        found = Ties(sets[:count], len(sets) > count)
        clock.report(found)
        found = replace(found, in_some=optima.in_some(), in_all=optima.in_all())
    return found
