"""The highest total utility under pots and exclusions: a multidimensional knapsack.

It is solved by beam search with ever wider beams, which is exact once no state is dropped. Lagrange
multipliers (`prices`) bound what each state can still reach. HiGHS only proposes them: any that are
not negative give a valid bound, and totals are integers.
"""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any

import highspy
import numpy as np
from numpy.typing import NDArray

from mpb_dash.clock import Clock, OutOfTime
from mpb_dash.election.profile import Floats, Ints
from mpb_dash.rules.greedy import by_votes
from mpb_dash.rules.highs import run_model
from mpb_dash.rules.leximin.tree import EVERY_SET_UP_TO
from mpb_dash.rules.task import Answer, Task

# Each pass keeps at most so many partial sets. A narrow one finds a total that prunes the next.
WIDTHS = (300, 10_000, 400_000)
ROUNDING = 1e-10


@dataclass(frozen=True, eq=False)
class _Knapsack:
    """The candidates as items, with the budget and each limit as a capacity."""

    projects: Ints  # in the order in which they are decided
    values: NDArray[Any]
    usage: Ints  # the money first, and then the limits that can bind
    caps: Ints
    prices: Floats

    @classmethod
    def of(cls, task: Task) -> _Knapsack:
        profile, limits = task.profile, task.limits
        free = task.candidates & (profile.costs > 0)
        projects, room = np.flatnonzero(free), limits.room(task.required)
        rows = limits.binding(free, room)
        usage = np.vstack([profile.costs, limits.usage[rows]])[:, projects]
        caps, values = np.append(task.left, room[rows]), profile.values[projects]
        prices = _prices(values.astype(float), usage, caps)
        # Pot by pot, so that each is soon closed. Within one, the plainest choices come first.
        doubt = -np.abs(values.astype(float) - _priced(usage.T, prices))
        pots = [
            usage[row] == 0
            for row in np.argsort(-prices[1:] * caps[1:], kind="stable") + 1
            if caps[row] > 1
        ]
        order = np.lexsort([doubt, *pots[::-1]])
        return cls(projects[order], values[order], usage[:, order], caps, prices)


def _priced(amounts: Ints, prices: Floats) -> Floats:
    """Return `amounts @ prices`, but not by BLAS, whose rounding differs between machines."""
    return np.asarray((amounts * prices).sum(axis=-1))


def _prices(values: Floats, usage: Ints, caps: Ints) -> Floats:
    """Return the duals of the linear relaxation, or zeros if HiGHS gives none."""
    highs, scale, size = highspy.Highs(), max(values.max(initial=0), 1), np.maximum(caps, 1)
    highs.silent()
    every = np.arange(len(values), dtype=np.int32)
    highs.addVars(len(values), np.zeros(len(values)), np.ones(len(values)))
    highs.changeColsCost(len(values), every, -values / scale)
    for row, cap in zip(usage, size, strict=True):
        highs.addRow(-np.inf, 1, len(values), every, row / cap)

    if not (run_model(highs) and highs.getSolution().dual_valid):
        return np.zeros(len(caps))
    return np.maximum(np.nan_to_num(-np.array(highs.getSolution().row_dual)), 0) * scale / size


def utilitarian_limited(task: Task, clock: Clock) -> Answer:
    profile, order, knapsack = task.profile, by_votes(task.profile), _Knapsack.of(task)
    funded, base = task.fill(order), profile.total(task.required)
    highest = profile.total(task.required | task.candidates)
    few = len(knapsack.projects) <= EVERY_SET_UP_TO
    for width in (*WIDTHS, *[1 << EVERY_SET_UP_TO] * few):
        try:
            taken, dropped = _pass(knapsack, profile.total(funded) - base, width, clock)
        except OutOfTime:
            break
        if taken is not None:
            funded = task.fill(order, task.required | profile.mask(taken))
        highest = min(highest, max(base + dropped, profile.total(funded)))
        if highest == profile.total(funded):
            break
        clock.report(Answer(funded, False, highest))
    return Answer(funded, highest == profile.total(funded), highest)


def _pass(knapsack: _Knapsack, best: int, width: int, clock: Clock) -> tuple[list[int] | None, int]:
    """Run one beam search of this width.

    Returns the best set that beats `best`, if any, and an upper bound on the states that were
    dropped.
    """
    usage, prices = knapsack.usage, knapsack.prices
    gains = np.maximum(knapsack.values.astype(float) - _priced(usage.T, prices), 0)
    later = np.cumsum(usage[:, ::-1], axis=1)[:, ::-1] - usage
    margin = ROUNDING * (float(knapsack.values.sum()) + _priced(knapsack.caps, prices))
    room, value = knapsack.caps[None], np.zeros(1, knapsack.values.dtype)
    steps, dropped = [], 0
    for index in range(len(knapsack.projects)):
        clock.check()
        clock.spend(100 + room.size // 4)
        fits = np.flatnonzero((room >= usage[:, index]).all(axis=1))
        parents = np.append(np.arange(len(room)), fits)
        takes = np.arange(len(parents)) >= len(room)
        # Room that the later projects cannot use is worth nothing, and must not tell sets apart.
        room = np.minimum(room[parents] - takes[:, None] * usage[:, index], later[:, index])
        value = value[parents] + takes.astype(value.dtype) * knapsack.values[index]
        bound = value.astype(float) + _priced(room, prices) + gains[index + 1 :].sum() + margin
        kept = np.flatnonzero(bound >= best + 1)
        if not len(kept):
            return None, dropped
        kept = kept[_undominated(room[kept], value[kept])]
        if len(kept) > width:
            kept = kept[np.argsort(-bound[kept], kind="stable")]
            kept, dropped = kept[:width], max(dropped, int(bound[kept[width]]))
        room, value = room[kept], value[kept]
        steps.append((parents[kept].astype(np.int32), takes[kept]))
    state = int(np.argmax(value))
    if value[state] <= best:
        return None, dropped
    return knapsack.projects[items_taken(steps, state)].tolist(), dropped


def items_taken(steps: list[tuple[NDArray[Any], NDArray[Any]]], state: int) -> list[int]:
    """Trace a state back to the items that it took."""
    taken = []
    for index, (parents, takes) in reversed(list(enumerate(steps))):
        if takes[state]:
            taken.append(index)
        state = parents[state]
    return taken


def _undominated(room: Ints, value: NDArray[Any]) -> Ints:
    """Of sets that differ in one capacity only, drop those with less room and no more value."""
    varying = np.flatnonzero(room.min(axis=0) < room.max(axis=0))
    rank = np.unique(value, return_inverse=True)[1]
    # While one pot is being filled, the money left moves with it, so the difference is compared.
    keys = room[:, varying]
    if len(varying) > 1 and varying[0] == 0:
        widest = int(np.argmax(np.ptp(keys[:, 1:], axis=0))) + 1
        keys[:, widest] -= keys[:, 0]
    order = np.lexsort([-rank, *(-keys.T)])
    group = np.append(0, np.cumsum(np.diff(keys[order, 1:], axis=0).any(axis=1)))
    merit = group * len(value) + rank[order]
    return order[merit > np.append(-1, np.maximum.accumulate(merit)[:-1])]
