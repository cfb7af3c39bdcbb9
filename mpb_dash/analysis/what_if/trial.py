"""An election with some changes tried on it, and what each rule then does."""

from __future__ import annotations

from dataclasses import dataclass

from mpb_dash.analysis.outcome.scored import Scored
from mpb_dash.analysis.what_if.changes import Changes
from mpb_dash.analysis.what_if.scenario import Difference
from mpb_dash.election import Election
from mpb_dash.errors import ElectionError
from mpb_dash.rules.task import Task


@dataclass(frozen=True, eq=False)
class Lane:
    """One column of the board: a rule, or the pick by hand, before and after the changes.

    An outcome is None until it has been counted.
    """

    name: str
    colour: str
    before: Scored | None
    after: Scored | None
    difference: Difference | None = None

    @property
    def shown(self) -> Scored | None:
        return self.after or self.before


class Trial:
    """An election, its `changed` copy, and the `task` by which to count that.

    If the changes are impossible, `problem` says why, and `task` is None.
    """

    def __init__(self, changes: Changes, real: Task) -> None:
        self.changes, self.problem = changes, changes.problem
        self.election: Election = changes.election
        self.changed = self.election
        self.task: Task | None = None if changes.listed else real
        if not changes.listed:
            return
        try:
            self.changed = changes.scenario.applied(self.election)
            task = changes.scenario.task(self.changed, real.conditions).at_price(real.price)
            self.task = None if self.problem else task
        except ElectionError as error:
            self.problem = self.problem or str(error)

    def lane(self, name: str, colour: str, before: Scored | None, after: Scored | None) -> Lane:
        """Return a rule's column, with the difference once both outcomes are counted."""
        if not (before and after and self.changes.listed):
            return Lane(name, colour, before, after)
        found = Difference.of(self.election, before, after, self.changes.scenario.set_aside)
        return Lane(name, colour, before, after, found)
