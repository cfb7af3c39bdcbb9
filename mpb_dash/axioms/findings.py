"""What testing an axiom can find, as data. `sentences.py` puts it into words."""

from __future__ import annotations

from dataclasses import dataclass, field
from enum import Enum, auto
from fractions import Fraction

from mpb_dash.axioms.moves import Move
from mpb_dash.election import Election
from mpb_dash.election.profile import Mask
from mpb_dash.rules.shares import Shortfall


class Unmet(Enum):
    """Why a move does not meet an axiom's premise."""

    NOT_A_WINNER = auto()
    NEWLY_AFFORDABLE = auto()
    TOO_FEW = auto()
    DIFFERENT_VOTERS = auto()
    NO_ROOM = auto()
    NOT_UNANIMOUS = auto()
    NOBODY_SHUT_OUT = auto()
    NOT_REDUNDANT = auto()
    UNDER_MINIMUM = auto()


class Trivial(Enum):
    """Why an axiom holds trivially on an election, so that its holding says little."""

    ALL_FIT = auto()
    ALL_TIE = auto()
    ALL_TIE_SO_COVERED = auto()
    ALL_COVERED = auto()


class CheckEnding(Enum):
    """How a check of an axiom ended."""

    SETTLED = auto()
    SMALLEST = auto()
    SMALLEST_FOUND = auto()
    PROVED = auto()
    TOO_MANY_MOVES = auto()
    TOO_MANY_AMOUNTS = auto()
    OUT_OF_TIME = auto()


@dataclass(frozen=True, eq=False)
class Exclusion:
    """Why a project is in no outcome.

    Each pair has a figure for the best set that includes the project, then the one for `outcome`.
    """

    project: int
    rule: str
    outcome: Mask
    scores: tuple[int, int] | None = None  # if the rule optimises, and the project is affordable
    worst_off: tuple[int, int] | None = None  # voters at the minimum, if that broke a tie


@dataclass(frozen=True, eq=False)
class Finding:
    """What one move showed. A finding that is `violated` is a witness against the axiom."""

    violated: bool | None  # None: too many tied outcomes to tell
    move: Move
    election: Election = field(repr=False)
    after: Election = field(repr=False)
    funded_before: frozenset[str]
    funded_after: frozenset[str]
    focus: frozenset[str]  # the projects that it is about
    ties: bool
    unmet: Unmet | None = None
    loss: Exclusion | None = None
    # For a budget rise, the project that it makes affordable. If the rise is 0, the winners.
    projects: tuple[int, ...] = ()
    reached: int = 0  # voters with nothing whom a swap would reach
    outcome_lost: bool = False  # after cloning, `funded_before` is no longer an outcome
    outcome_gained: bool = False  # before cloning, `funded_after` was not an outcome
    short: Shortfall | None = field(default=None, repr=False)  # the group short of its share

    @property
    def applies(self) -> bool:
        return self.unmet is None


@dataclass(frozen=True)
class Tried:
    """How far a check of an axiom went."""

    axiom: str
    ending: CheckEnding = CheckEnding.OUT_OF_TIME
    complete: bool | None = None  # whether it set out to try every move; None if it never set out
    moves: int = 0
    within: Fraction | None = None  # if it searched amounts up to this share
    under: int | None = None  # the budget at which a new project would fit, if that stopped it
    trivial: Trivial | None = None
