"""Sharing a floor on total utility among pools, as a multiple-choice knapsack problem."""

from __future__ import annotations

import numpy as np

from mpb_dash.election.profile import Floats, Ints

MOST_STATES = 200


def best_trade(missed: list[Ints], gains: list[Floats], gap: float) -> list[int]:
    """Choose an option for each pool, to gain `gap` in total utility and miss few people.

    If no choice gains that much, it returns the one that gains most. It is a beam search over
    Pareto fronts, so the answer need not be optimal.
    """
    fronts = [_front(people, gain) for people, gain in zip(missed, gains, strict=True)]
    missed = [people[front] for people, front in zip(missed, fronts, strict=True)]
    gains = [gain[front] for gain, front in zip(gains, fronts, strict=True)]
    rate = _rate(missed, gains, gap)
    people, gain, steps = np.zeros(1, np.int64), np.zeros(1), []
    for more_people, more_gain in zip(missed, gains, strict=True):
        people, gain = (people[:, None] + more_people).ravel(), (gain[:, None] + more_gain).ravel()
        kept = _front(people, gain)
        kept = kept[
            np.sort(np.argsort(people[kept] - rate * gain[kept], kind="stable")[:MOST_STATES])
        ]
        people, gain = people[kept], gain[kept]
        steps.append(kept)
    state, chosen = min(int(np.searchsorted(gain, gap)), len(gain) - 1), []
    for kept, front in zip(steps[::-1], fronts[::-1], strict=True):
        state, option = divmod(int(kept[state]), len(front))
        chosen.append(int(front[option]))
    return chosen[::-1]


def _front(missed: Ints, gains: Floats) -> Ints:
    """Return the Pareto front of the options, from the fewest people missed upwards."""
    order = np.lexsort((-gains, missed))
    highest = np.maximum.accumulate(gains[order])
    return order[np.append(True, highest[1:] > highest[:-1])]


def _rate(missed: list[Ints], gains: list[Floats], gap: float) -> float:
    """Estimate by bisection the lowest Lagrange multiplier at which the pools close the gap."""
    people, gain = np.concatenate(missed), np.concatenate(gains)
    sizes = np.array([len(front) for front in missed])
    starts, within = np.cumsum(sizes) - sizes, np.ones(len(gain), bool)
    within[starts] = False
    slopes = np.diff(people)[within[1:]] / np.diff(gain)[within[1:]]
    if not len(slopes) or gain[starts].sum() >= gap:
        return 0.0
    low, high = float(slopes.min()) / 2, float(slopes.max()) * 2
    for _ in range(12):
        rate = (low * high) ** 0.5
        loss = people - rate * gain
        best = loss == np.repeat(np.minimum.reduceat(loss, starts), sizes)
        reached = np.maximum.reduceat(np.where(best, gain, -np.inf), starts).sum() >= gap
        low, high = (low, rate) if reached else (rate, high)
    return high
