"""How the town itself counts."""

from __future__ import annotations

from dataclasses import dataclass
from enum import Enum


class CountMethod(Enum):
    """The counts that towns use, each with its description."""

    GREEDY = "Highest first, skipping what does not fit"
    NO_SKIP = "Highest first, stopping at the first that does not fit"
    SHARES = "Equal Shares"
    ADD1 = "Equal Shares, with Add1"
    SHARES_COMPARED = "Equal Shares, then compared with greedy"
    ADD1_COMPARED = "Equal Shares with Add1, then compared with greedy"

    @property
    def by_score(self) -> bool:
        return self in (CountMethod.GREEDY, CountMethod.NO_SKIP)

    @property
    def add1(self) -> bool:
        """Whether the voters' shares are raised step by step until the budget would be passed."""
        return self in (CountMethod.ADD1, CountMethod.ADD1_COMPARED)

    @property
    def compared(self) -> bool:
        """Whether greedy's set is taken instead when more voters prefer it."""
        return self in (CountMethod.SHARES_COMPARED, CountMethod.ADD1_COMPARED)


@dataclass(frozen=True)
class Counting:
    """The method and settings with which we repeat the town's own count."""

    method: CountMethod = CountMethod.GREEDY
    # The file's name for the rule, or empty. It may imply local rules that `method` leaves out.
    name: str = ""
    by_votes: bool = False  # count approvals, even where ballots give ranks or points
