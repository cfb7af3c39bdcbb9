"""The limits on one ballot: how many projects it may hold, and what they may cost together."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from decimal import Decimal

import numpy as np

from mpb_dash.election.election import Election
from mpb_dash.election.money import format_money
from mpb_dash.election.profile import Mask
from mpb_dash.text import counted


@dataclass(frozen=True)
class BallotLimits:
    """What a valid ballot must keep to. A limit of 0 is no limit."""

    min_ticks: int = 0
    max_ticks: int = 0
    min_cost: Decimal = Decimal(0)
    max_cost: Decimal = Decimal(0)

    def breach(self, election: Election, ballot: Sequence[int]) -> str:
        """Say what is wrong with a ballot of these positions, such as "more than 3 projects".

        Return "" if it keeps to the limits. A withdrawn project has no known cost, so it is given
        the benefit of the doubt.
        """
        if len(ballot) < self.min_ticks:
            return f"fewer than {counted(self.min_ticks, 'project')}"
        if len(ballot) > self.max_ticks > 0:
            return f"more than {counted(self.max_ticks, 'project')}"
        if not (self.min_cost or self.max_cost):
            return ""
        costs = [one.cost for p in ballot if not (one := election.projects[p]).withdrawn]
        if sum(costs) > self.max_cost > 0:
            return f"a total cost over {format_money(self.max_cost, election.currency)}"
        if sum(costs) < self.min_cost and len(costs) == len(ballot):
            return f"a total cost under {format_money(self.min_cost, election.currency)}"
        return ""

    def breaches(self, election: Election) -> dict[str, Mask]:
        """Return the rows of voters that break the limits, by breach. Empty ballots break none."""
        voters = election.voters
        if self == BallotLimits():
            return {}
        # Ranks and points are checked as they were cast, even if only the top few are counted.
        ballots = [cast[0] for cast in voters.marks.pool] if voters.marks else voters.ballots
        of_row = voters.marks.of_row if voters.marks else voters.ballot_of
        found = np.array([self.breach(election, one) if one else "" for one in ballots], object)
        return {why: (found == why)[of_row] for why in sorted(set(found) - {""})}
