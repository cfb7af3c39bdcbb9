"""Bounds from the linear relaxation, safe whatever the solver's tolerances.

HiGHS only proposes duals for ballots, money and limits.
Any non-negative duals give a valid bound, so the bound is recomputed here from the duals
alone, with a margin for rounding.
"""

from __future__ import annotations

from dataclasses import dataclass

import highspy
import numpy as np

from mpb_dash.clock import Clock
from mpb_dash.election.profile import Floats, Ints, Mask
from mpb_dash.rules.highs import run_model
from mpb_dash.rules.leximin.node import Node

# The penalty of a ballot that must be served. It keeps the LP bounded, and any value is valid.
BIG_M = 1e6
NEAR = 0.05  # a ballot is near the margin if its demand is met to within this share
FEWEST_COLUMNS, COLUMNS_A_ROUND = 400, 1500
# The most rounds of column generation. Ending early only weakens a bound.
ROUNDS = 20
ROUNDING = 1e-9


@dataclass(frozen=True, eq=False)
class Demand:
    """A soft covering constraint for each ballot: gain `short` more utility, or pay `penalty`.

    Both are 0 for a ballot that is asked for nothing.
    """

    short: Ints
    penalty: Floats


@dataclass(frozen=True, eq=False)
class Bound:
    """A Lagrangian bound on a node, with the relaxed solution behind it."""

    penalty: float  # every set in the node pays at least this
    share: Floats  # how much of each project the relaxation funds
    reduced_cost: Floats  # added to the penalty by funding a project (> 0) or leaving it out (< 0)

    def fixings(self, allowed: float) -> tuple[Mask, Mask]:
        """Return the projects that every set paying at most `allowed` funds, and leaves out.

        This is reduced-cost fixing.
        """
        room = allowed - self.penalty
        return -self.reduced_cost > room, self.reduced_cost > room


@dataclass(frozen=True, eq=False)
class _Ballots:
    """Free project `cols[k]` meets the share `gains[k]` of what ballot `rows[k]` lacks."""

    rows: Ints
    cols: Ints
    gains: Floats
    penalties: Floats

    @classmethod
    def of(cls, node: Node, demands: list[Demand]) -> _Ballots:
        needs, position = node.needs, np.cumsum(node.free) - 1
        parts, offset = [], 0
        for demand in demands:
            active = demand.short > 0
            entries = np.flatnonzero(active[needs.rows])
            rows, cols = needs.rows[entries], needs.cols[entries]
            gains = np.minimum(node.profile.costs[cols] / demand.short[rows], 1.0)
            renumbered = (np.cumsum(active) - 1 + offset)[rows]
            parts.append((renumbered, position[cols], gains, demand.penalty[active]))
            offset += int(active.sum())
        return cls(*(np.concatenate(part) for part in zip(*parts, strict=True)))

    def met(self, share: Floats) -> Floats:
        gained = self.gains * share[self.cols]
        return np.bincount(self.rows, gained, len(self.penalties)).astype(float)

    def worth(self, duals: Floats, projects: int) -> Floats:
        return np.bincount(self.cols, self.gains * duals[self.rows], projects).astype(float)


@dataclass(frozen=True, eq=False)
class _Rows:
    """Every set of the free projects has `usage @ x <= caps`. The first row is the money."""

    usage: Floats
    caps: Floats

    @classmethod
    def of(cls, node: Node, free: Ints) -> _Rows:
        rows = [node.profile.costs[free] / max(node.spendable, 1)]
        rows += [node.task.limits.usage[row, free] / node.room[row] for row in node.binding]
        caps = [1.0] * len(rows)
        if node.floor_gap:  # the floor is a row with both sides negated
            rows.append(-node.profile.values[free].astype(float) / node.floor_gap)
            caps.append(-1.0)
        return cls(np.array(rows), np.array(caps))


class Relaxation:
    """The linear relaxation of a node, solved through its dual by column generation.

    The dual has a row for each project and a bounded column for each ballot, and is far quicker to
    solve. Most ballots are plainly served or plainly not, so their dual is 0 or their penalty. Only
    those near the margin in the last solution start as columns, and others join when they are
    violated.
    """

    def __init__(self, clock: Clock) -> None:
        self._clock = clock
        self.last_share: Floats | None = None
        self._highs = highspy.Highs()
        for option, value in (
            ("output_flag", False),
            ("presolve", "off"),
            ("simplex_scale_strategy", 0),
            ("simplex_strategy", 1),
        ):
            self._highs.setOptionValue(option, value)

    def bound(self, node: Node, demands: list[Demand]) -> Bound:
        """Return a lower bound on the penalty that any set of the node pays for these demands."""
        free = np.flatnonzero(node.free)
        rows, ballots = _Rows.of(node, free), _Ballots.of(node, demands)
        if self.last_share is None:
            guess = 1 / np.maximum(rows.usage[0] * len(free), 1)
        else:
            guess = self.last_share[free]
        duals, row_duals, share = self._duals(rows, ballots, guess)
        worth = ballots.worth(duals, len(free))
        # Not `@`: BLAS rounds differently from one processor, or number of threads, to another.
        reduced_cost = (row_duals[:, None] * rows.usage).sum(axis=0) - worth
        charged = (row_duals * (1 + np.abs(rows.usage).sum(axis=1))).sum()
        margin = ROUNDING * (1 + duals.sum() + worth.sum() + charged)
        penalty = duals.sum() - (row_duals * rows.caps).sum()
        penalty += np.minimum(reduced_cost, 0).sum() - margin
        shares, reduced_costs = np.zeros((2, node.profile.project_count))
        shares[free], reduced_costs[free] = share, reduced_cost
        self.last_share = shares
        return Bound(float(penalty), shares, reduced_costs)

    def _duals(
        self, rows: _Rows, ballots: _Ballots, share: Floats
    ) -> tuple[Floats, Floats, Floats]:
        """Return the duals of the ballots and of the rows, and each project's funded share."""
        (count, projects), penalties, met = rows.usage.shape, ballots.penalties, ballots.met(share)
        unserved = (met < 1) & (penalties < BIG_M)
        assumed = penalties * unserved
        self._start(rows, ballots.worth(assumed, projects))
        doubt = np.where((met < 1) & ~unserved, 0, np.abs(met - 1))
        at_first = np.clip((doubt < NEAR).sum(), FEWEST_COLUMNS, COLUMNS_A_ROUND)
        joining = np.argsort(doubt, kind="stable")[:at_first]
        joined, duals, row_duals = np.zeros(0, np.int64), assumed, np.zeros(count)
        for _ in range(ROUNDS):
            joining = np.sort(joining)
            self._add(ballots, joining, assumed)
            joined = np.append(joined, joining)
            # HiGHS counts its time limit over all runs of one instance.
            self._highs.setOptionValue("time_limit", self._highs.getRunTime() + self._clock.left)
            started = run_model(self._highs)
            self._clock.check()
            iterations = max(self._highs.getInfo().simplex_iteration_count, 0)
            self._clock.spend(500 + len(ballots.cols) // 60 + iterations * (10 + len(joined) // 60))
            solution = self._highs.getSolution()
            if not (started and solution.value_valid and solution.dual_valid):
                break
            values = np.nan_to_num(np.array(solution.col_value), posinf=0, neginf=0)
            duals, row_duals = assumed.copy(), np.maximum(values[:count], 0)
            duals[joined] += values[count + projects :]
            share = np.clip(np.nan_to_num(-np.array(solution.row_dual)), 0, 1)
            if len(joined) == len(penalties):
                break
            error = (
                (ballots.met(share) - 1) * np.where(unserved, 1, -1) * np.minimum(penalties, 1e3)
            )
            error[joined] = 0
            joining = np.flatnonzero(error > 1e-6)
            if not len(joining):
                break
            joining = joining[np.argsort(-error[joining], kind="stable")[:COLUMNS_A_ROUND]]
        return np.clip(duals, 0, penalties), row_duals, share

    def _start(self, rows: _Rows, worth: Floats) -> None:
        """Load the model without ballots: a dual for each row, and a surplus for each project."""
        count, projects = rows.usage.shape
        every = np.arange(projects, dtype=np.int32)
        self._highs.passModel(
            count + projects,
            projects,
            (count + 1) * projects,
            int(highspy.MatrixFormat.kColwise),
            int(highspy.ObjSense.kMinimize),
            0.0,
            np.append(rows.caps, np.ones(projects)),
            # Money is never quite free, so that cheap ways to serve everyone are preferred.
            np.append(0.5, np.zeros(count + projects - 1)),
            np.append(np.where(rows.caps < 0, BIG_M**2, np.inf), np.full(projects, np.inf)),
            np.full(projects, -np.inf),
            -worth,
            np.append(np.arange(count) * projects, every + count * projects).astype(np.int32),
            np.tile(every, count + 1),
            np.append(-rows.usage.ravel(), np.full(projects, -1.0)),
            np.zeros(count + projects, np.int32),
        )

    def _add(self, ballots: _Ballots, joining: Ints, assumed: Floats) -> None:
        """Add a column for each joining ballot.

        Each ballot starts with an `assumed` dual: 0 if it looks served, and its penalty if not. Its
        column is the correction to that.
        """
        chosen = np.zeros(len(assumed), bool)
        chosen[joining] = True
        entries = np.flatnonzero(chosen[ballots.rows])
        self._highs.addCols(
            len(joining),
            np.full(len(joining), -1.0),
            -assumed[joining],
            (ballots.penalties - assumed)[joining],
            len(entries),
            np.searchsorted(ballots.rows[entries], joining).astype(np.int32),
            ballots.cols[entries].astype(np.int32),
            ballots.gains[entries],
        )
