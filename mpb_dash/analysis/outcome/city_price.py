"""What a price on a whole city asks of one of its pools."""

from __future__ import annotations

from dataclasses import dataclass

from mpb_dash.analysis.outcome.scored import Scored
from mpb_dash.clock import Clock
from mpb_dash.rules.maxmin import price_floor
from mpb_dash.rules.task import Answer
from mpb_dash.rules.utilitarian import utilitarian


@dataclass(frozen=True, eq=False)
class CityPrice:
    """The total utility that a price makes the whole city keep, and how much there is to spare."""

    highest: Answer  # the city's utilitarian set
    total: int  # the outcome's total utility
    spare: int  # how much of that it could still give up

    @classmethod
    def of(cls, outcome: Scored, clock: Clock) -> CityPrice | None:
        """Return None unless the outcome pays one price over several pools."""
        if outcome.task.price is None or not outcome.counts_pools_together:
            return None
        highest = utilitarian(outcome.task, clock.within(clock.left / 4))
        total = outcome.profile.total(outcome.funded)
        return cls(highest, total, max(total - price_floor(outcome.task, highest), 0))

    def floor_in(self, part: Scored) -> int:
        """Return the least total utility that one pool must keep, with the others as they are."""
        return max(part.profile.total(part.funded) - self.spare, 0)
