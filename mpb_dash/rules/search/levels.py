"""The leximin objective: a set's sorted utilities, and how two sets compare."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from mpb_dash.election.profile import Ints, Mask, Profile


@dataclass(frozen=True, eq=False)
class Levels:
    """A set's utility levels from the lowest up, and the voters at or below each."""

    values: Ints
    counts: Ints

    @classmethod
    def of(cls, profile: Profile, funded: Mask) -> Levels:
        if not profile.ballot_count:
            return cls(np.zeros(1, np.int64), np.zeros(1, np.int64))
        utilities = profile.utilities(funded)
        order = np.argsort(utilities)
        values, counts = utilities[order], np.cumsum(profile.weights[order])
        lasts = np.append(values[1:] != values[:-1], True)
        return cls(values[lasts], counts[lasts])

    @property
    def with_nothing(self) -> int:
        return 0 if self.values[0] else int(self.counts[0])

    def adding(self, value: int, voters: int) -> Levels:
        """Return the levels with more voters at this utility."""
        values = np.concatenate(
            [self.values[self.values < value], [value], self.values[self.values > value]]
        )
        return Levels(values, self.up_to(values) + voters * (values >= value))

    def up_to(self, values: Ints) -> Ints:
        """Count the voters at or below each of these utilities."""
        return np.append(0, self.counts)[np.searchsorted(self.values, values, "right")]

    def first_difference(self, other: Levels) -> tuple[int, int] | None:
        """Return the lowest utility at which the two differ, and how many more voters this has."""
        values = np.sort(np.append(self.values, other.values))
        more = self.up_to(values) - other.up_to(values)
        return next(((int(values[at]), int(more[at])) for at in np.flatnonzero(more)), None)

    def compare(self, other: Levels) -> int:
        """Return 1 if this is leximin-better than `other`, -1 if worse, and 0 if they tie."""
        size = min(len(self.values), len(other.values))
        higher = self.values[:size] - other.values[:size]
        fewer = other.counts[:size] - self.counts[:size]
        differences = np.flatnonzero(higher | fewer)
        if not len(differences):
            return 0
        return int(np.sign(higher[differences[0]] or fewer[differences[0]]))

    def caps(self, level: int, step: int) -> tuple[Ints, Ints]:
        """Return the (thresholds, caps) that a set must meet to be no worse up to `level`.

        Such a set leaves at most `caps[i]` voters with less than `thresholds[i]`. Utilities are
        multiples of `step`.
        """
        values = self.values[: level + 1]
        return np.append(values, values[-1] + step), np.append(0, self.counts[: level + 1])


def listed_earlier(funded: Mask, other: Mask) -> bool:
    """Whether `funded` holds the first project on which the two differ: the last tie-break."""
    return funded.tobytes() > other.tobytes()
