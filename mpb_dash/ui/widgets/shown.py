"""The part of a comparison that is on show: all of it, or one pool's share of a city's."""

from __future__ import annotations

from mpb_dash.analysis.outcome.pool_view import PoolView
from mpb_dash.analysis.outcome.scored import Scored, by_origin
from mpb_dash.election import Election
from mpb_dash.ui.shell import pool
from mpb_dash.ui.shell.frame import require_votes
from mpb_dash.ui.widgets.outcomes import Comparison, Outcomes, heading


def open_with_votes(election: Election) -> None:
    """Draw the heading of what is on show, and end the page there if it has no votes."""
    heading(election, pool.chosen())
    require_votes(pool.on_show())


class Shown(Outcomes):
    """A ready comparison, narrowed to the pool on show if there is one.

    Its outcomes are in that pool's positions. `whole` is the comparison of the whole election.
    """

    def __init__(self, whole: Comparison) -> None:
        self.whole, self.number = whole, pool.chosen()
        if self.number is None:
            super().__init__(whole.election, whole.task, whole.by_rule)
        else:
            parts = [self.view(outcome).alone for outcome in whole.by_rule]
            super().__init__(whole.election.pools[self.number].election, parts[0].task, parts)

    @property
    def is_city(self) -> bool:
        """Whether a whole city is on show, which is too large for a row for each project."""
        return self.task.is_city

    def view(self, outcome: Scored) -> PoolView:
        """Return the pool on show under the same rule as `outcome`. Not for a whole city."""
        whole = by_origin(self.whole.by_rule)[outcome.origin]
        return PoolView.of(self.whole.election, whole, self.number or 0)

    @property
    def repeatable(self) -> list[Scored]:
        """The outcomes that can be counted again here. A city's price is not one pool's to pay."""
        return [one for one in self.by_rule if self.number is None or not one.priced]
