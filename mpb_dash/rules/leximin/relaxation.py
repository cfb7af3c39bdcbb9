"""Bounds from the linear relaxation, safe whatever the solver's tolerances.

HiGHS only proposes prices for ballots and money. Any non-negative prices give a valid bound, so the
bound is recomputed here from the prices alone, with a margin for rounding.
"""

from __future__ import annotations

from dataclasses import dataclass

import highspy
import numpy as np

from mpb_dash.clock import Clock
from mpb_dash.profile import Floats, Ints, Mask
from mpb_dash.rules.leximin.region import Region

# The price cap for a ballot that must be served. It keeps the LP bounded, and any value is valid.
MUST = 1e6
# Leaving ballots out only weakens a bound. This keeps one LP well under a second.
MOST_ENTRIES = 120_000
ROUNDING = 1e-9


@dataclass(frozen=True, eq=False)
class Demand:
    """Ballots that pay `penalty` if they gain less than `short`. Both are 0 for the others."""

    short: Ints
    penalty: Floats


@dataclass(frozen=True, eq=False)
class Bound:
    penalty: float  # every set in the region pays at least this
    share: Floats  # how much of each project the relaxation funds
    regret: Floats  # added to the penalty by funding a project (> 0) or leaving it out (< 0)

    def forced(self, allowed: float) -> tuple[Mask, Mask]:
        """The projects that every set paying at most `allowed` funds, and those it leaves out."""
        room = allowed - self.penalty
        return -self.regret > room, self.regret > room


class Relaxation:
    """Solves the dual, which has a row a project and a bounded column a ballot: far the quicker."""

    def __init__(self, clock: Clock) -> None:
        self._clock = clock
        self._highs = highspy.Highs()
        for option, value in (
            ("output_flag", False),
            ("threads", 1),
            ("presolve", "off"),
            ("simplex_scale_strategy", 0),
        ):
            self._highs.setOptionValue(option, value)

    def bound(self, region: Region, demands: list[Demand]) -> Bound:
        free = np.flatnonzero(region.free)
        costs = region.profile.costs[free] / region.spendable
        rows, cols, gains, penalties = _columns(region, demands)
        prices, money, share = self._prices(costs, rows, cols, gains, penalties)
        worth = np.bincount(cols, gains * prices[rows], len(free))
        regret = money * costs - worth
        margin = ROUNDING * (1 + prices.sum() + worth.sum() + money * (1 + costs.sum()))
        penalty = prices.sum() - money + np.minimum(regret, 0).sum() - margin
        shares, regrets = np.zeros((2, region.profile.project_count))
        shares[free], regrets[free] = share, regret
        return Bound(float(penalty), shares, regrets)

    def _prices(
        self, costs: Floats, rows: Ints, cols: Ints, gains: Floats, penalties: Floats
    ) -> tuple[Floats, float, Floats]:
        projects, ballots = len(costs), len(penalties)
        every = np.arange(projects)
        # Columns: a price for each ballot, one for money, and a surplus for each project.
        lengths = np.concatenate([np.bincount(rows, minlength=ballots), [projects], every * 0 + 1])
        lower = np.zeros(len(lengths))
        # Money is never quite free, so that the relaxation prefers cheap ways to serve everyone.
        lower[ballots] = 0.5
        highs = self._highs
        highs.passModel(
            len(lengths),
            projects,
            int(lengths.sum()),
            int(highspy.MatrixFormat.kColwise),
            int(highspy.ObjSense.kMinimize),
            0.0,
            np.concatenate([np.full(ballots, -1.0), np.ones(projects + 1)]),
            lower,
            np.concatenate([penalties, np.full(projects + 1, np.inf)]),
            np.full(projects, -np.inf),
            np.zeros(projects),
            (np.cumsum(lengths) - lengths).astype(np.int32),
            np.concatenate([cols, every, every]).astype(np.int32),
            np.concatenate([gains, -costs, np.full(projects, -1.0)]),
            np.zeros(len(lengths), np.int32),
        )
        # HiGHS counts its time limit over all runs of one instance.
        highs.setOptionValue("time_limit", highs.getRunTime() + self._clock.left)
        highs.run()
        self._clock.check()
        solution = highs.getSolution()
        if not (solution.value_valid and solution.dual_valid):
            return np.zeros(ballots), 0.0, np.full(projects, 0.5)
        values = np.nan_to_num(np.array(solution.col_value), posinf=0)
        share = np.clip(-np.array(solution.row_dual), 0, 1)
        return np.clip(values[:ballots], 0, penalties), max(0.0, float(values[ballots])), share


def _columns(region: Region, demands: list[Demand]) -> tuple[Ints, Ints, Floats, Floats]:
    """For each ballot with a demand, the share of it that each of its free projects meets."""
    needs, position = region.needs, np.cumsum(region.free) - 1
    parts, offset = [], 0
    for demand in demands:
        active = demand.short > 0
        if len(needs.rows) > MOST_ENTRIES:
            lengths = np.bincount(needs.rows, minlength=len(active)) * active
            order = np.argsort(lengths**2 / needs.weights, kind="stable")
            active[order[np.cumsum(lengths[order]) > MOST_ENTRIES]] = False
        entries = np.flatnonzero(active[needs.rows])
        rows, cols = needs.rows[entries], needs.cols[entries]
        gains = np.minimum(region.profile.costs[cols] / demand.short[rows], 1.0)
        renumbered = (np.cumsum(active) - 1 + offset)[rows]
        parts.append((renumbered, position[cols], gains, demand.penalty[active]))
        offset += int(active.sum())
    rows, cols, gains, penalties = (np.concatenate(part) for part in zip(*parts, strict=True))
    return rows, cols, gains, penalties
