"""The paper's parameters of an election, and its guarantees for Ordered-Relax."""

from __future__ import annotations

from dataclasses import dataclass
from fractions import Fraction

import numpy as np

from mpb_dash.election.profile import Mask, Profile
from mpb_dash.rules.ordered import ordered_fill
from mpb_dash.rules.task import Task


@dataclass(frozen=True)
class Parameters:
    """The sizes on which the paper's running times and guarantees depend."""

    projects: int
    distinct_ballots: int
    scalable_limit: int
    fewest_filled: int  # l_o
    most_filled: int  # h_o
    shortest_ballot: int  # l_A
    longest_ballot: int  # h_A

    @classmethod
    def of(cls, profile: Profile) -> Parameters:
        """Measure a profile that has at least one ballot. Withdrawn projects do not count."""
        task, live = Task.of(profile), ~profile.withdrawn
        cheapest_first = np.argsort(profile.costs, kind="stable").tolist()
        lengths = profile.per_ballot(live * 1)
        return cls(
            int(live.sum()),
            profile.ballot_count,
            int(profile.costs[live].max(initial=0)) // profile.common_divisor,
            int(ordered_fill(task, reversed(cheapest_first)).funded.sum()),
            int(ordered_fill(task, cheapest_first).funded.sum()),
            int(lengths.min()),
            int(lengths.max()),
        )

    @property
    def high_cardinality(self) -> bool:
        return self.fewest_filled > self.longest_ballot


@dataclass(frozen=True)
class Guarantees:
    """What the paper promises of Ordered-Relax's set. None marks a bound that does not apply."""

    missed: int  # |A_j \ S| for the worst-off voter j
    unwanted: int  # |S \ A_j|
    lemma: Fraction | None
    high_cardinality: int | None
    disutility_factor: Fraction | None

    @classmethod
    def of(cls, profile: Profile, funded: Mask, optimum: int) -> Guarantees:
        utilities = profile.utilities(funded)
        worst = utilities == utilities.min()
        missed = profile.per_ballot((~funded & ~profile.withdrawn) * 1)[worst]
        unwanted = funded.sum() - profile.per_ballot(funded * 1)[worst]
        # The lemma holds for each worst-off voter, so take the one for whom it says most.
        voter = int(np.argmin(np.where(unwanted > 0, missed / np.maximum(unwanted, 1), np.inf)))
        top, bottom, gap = int(missed[voter]), int(unwanted[voter]), profile.budget - optimum
        parameters = Parameters.of(profile)
        applies = parameters.high_cardinality
        return cls(
            top,
            bottom,
            optimum - Fraction(top, bottom) * gap if bottom else None,
            optimum - parameters.longest_ballot * gap if applies else None,
            2 - Fraction(1, parameters.most_filled) if applies else None,
        )
