"""Why a step-by-step rule passed over each project, noted at the moment when it did."""

from __future__ import annotations

from collections import defaultdict
from dataclasses import dataclass

from mpb_dash.election.profile import Mask


@dataclass(frozen=True, eq=False)
class DidNotFit:
    """The project did not fit, in the budget or a condition, beside what was `funded` by then."""

    funded: Mask


@dataclass(frozen=True)
class StoppedAt:
    """The count ended at this project, which did not fit. It may be the loser itself."""

    project: int


@dataclass(frozen=True)
class SharesFellShort:
    """The project's voters had only `left` of their shares, once `after` was funded or at first."""

    left: int
    after: int | None


@dataclass(frozen=True)
class SharesSetAside:
    """Equal Shares funded the project, but the comparison step chose the count by score."""


@dataclass(frozen=True)
class Tied:
    """The project was level with another at some point, whether or not that mattered."""


Step = Tied | DidNotFit | StoppedAt | SharesFellShort | SharesSetAside
# A completed rule passes over a project once in each of its stages.
Record = defaultdict[int, list[Step]]
