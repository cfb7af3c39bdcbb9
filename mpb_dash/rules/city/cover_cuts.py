"""Lifted cover inequalities for a 0-1 knapsack (Gu, Nemhauser and Savelsbergh's order of lifting).

A cover is a set of projects that together exceed a cap, so not all of them can be funded. Lifting
adds the other projects to that inequality, each with the largest coefficient that keeps it valid.
Floats only choose which cuts to make: the coefficients come from exact integer arithmetic.
"""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np

from mpb_dash.election.profile import Floats, Ints

WHOLE = 1e-6  # a share this near to 0 or 1 counts as whole
LEAST_VIOLATION = 1e-3


def violated_cuts(costs: Ints, cap: int, share: Floats) -> list[tuple[Ints, int]]:
    """Return some (coefficients, cap) that every set within `cap` meets, and `share` breaks.

    Each cost must be positive, and no more than the cap.
    """
    found = {}
    for cover in _covers(costs, cap, share):
        at_one = [project for project in cover if share[project] > 1 - WHOLE]
        for fixed in [at_one, []] if 0 < len(at_one) < len(cover) else [[]]:
            coefficients, most = _lifted(costs, cap, share, cover, fixed)
            if most and (coefficients * share).sum() > most + LEAST_VIOLATION:
                found[coefficients.tobytes()] = coefficients, most
    return list(found.values())


def _covers(costs: Ints, cap: int, share: Floats) -> Iterator[list[int]]:
    """Yield minimal covers, made greedily in two orders from the projects with the most share."""
    for order in (np.lexsort((-costs, (1 - share) / costs)), np.lexsort((-costs, -share))):
        size = int(np.searchsorted(np.cumsum(costs[order]), cap, "right")) + 1
        cover = order[:size].tolist()
        excess = int(costs[cover].sum()) - cap
        for project in sorted(cover, key=lambda one: (share[one], costs[one])):
            if costs[project] < excess:
                cover.remove(project)
                excess -= int(costs[project])
        if excess > 0:
            yield cover


def _lifted(
    costs: Ints, cap: int, share: Floats, cover: list[int], fixed: list[int]
) -> tuple[Ints, int]:
    """Lift the inequality that holds for the rest of a cover when those `fixed` are funded."""
    core = [project for project in cover if project not in fixed]
    coefficients = np.zeros(len(costs), np.int64)
    coefficients[core] = 1
    most, room = len(core) - 1, cap - int(costs[fixed].sum())
    # cheapest[n] is the least that a set costs whose coefficients so far add up to n or more.
    cheapest = np.append(0, np.cumsum(np.sort(costs[core])))

    def highest_sum(money: int) -> int:
        return int(cheapest.searchsorted(money, "right")) - 1

    def add(project: int, coefficient: int) -> None:
        nonlocal cheapest
        if coefficient:
            coefficients[project] = coefficient
            including = np.append(np.zeros(coefficient, np.int64), cheapest) + costs[project]
            including[: len(cheapest)] = np.minimum(including[: len(cheapest)], cheapest)
            cheapest = np.minimum(including, cap + 1)

    others = [one for one in np.lexsort((-costs, -share)).tolist() if one not in cover]
    early = [one for one in others if share[one] > WHOLE and costs[one] <= room]
    for project in early:
        add(project, most - highest_sum(room - costs[project]))
    for project in sorted(fixed, key=lambda one: -costs[one]):  # down-lifting
        room += int(costs[project])
        coefficient = highest_sum(room) - most
        add(project, coefficient)
        most += coefficient
    for project in (one for one in others if one not in early):
        add(project, most - highest_sum(room - costs[project]))
    return coefficients, most
