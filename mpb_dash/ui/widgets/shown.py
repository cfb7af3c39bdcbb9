"""The part of a comparison that is on show: all of it, or one pool's share of a city's."""

from __future__ import annotations

from mpb_dash.analysis.outcome.pool_view import as_counted, in_pool
from mpb_dash.analysis.outcome.scored import Scored
from mpb_dash.election import Election
from mpb_dash.ui.shell import pool
from mpb_dash.ui.shell.frame import require_votes
from mpb_dash.ui.widgets.outcomes import Comparison, Outcomes, heading


def open_with_votes(election: Election) -> None:
    """The heading of what is on show. The page ends here if that has no votes."""
    heading(election, number := pool.chosen())
    require_votes(election if number is None else election.pools[number].election)


class Shown(Outcomes):
    """A comparison that is ready, in the positions and figures of the pool on show, if any."""

    def __init__(self, whole: Comparison) -> None:
        self.whole, self.number, self.start = whole, pool.chosen(), 0
        if self.number is None:
            super().__init__(whole.election, whole.task, whole.by_rule)
            return
        city = whole.election
        parts = [in_pool(city, outcome, self.number) for outcome in whole.by_rule]
        super().__init__(city.pools[self.number].election, parts[0].task, parts)
        self.start = city.pools[self.number].start

    @property
    def is_city(self) -> bool:
        """Too large for a row for each project, or for costly extras."""
        return bool(self.task.pools)

    def in_whole(self, outcome: Scored) -> Scored:
        """The outcome of which this one, by a rule, is a part."""
        return next(one for one in self.whole.by_rule if one.id == outcome.id)

    def as_counted(self, outcome: Scored) -> Scored:
        """With a task on which its rule can be run again."""
        if self.number is None:
            return outcome
        return as_counted(self.whole.election, self.in_whole(outcome), self.number)

    @property
    def repeatable(self) -> list[Scored]:
        """The outcomes that can be counted again here. A city's price is not one pool's to pay."""
        return [one for one in self.by_rule if self.number is None or not one.priced]
