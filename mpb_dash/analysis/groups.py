"""Outcomes by district, age band or any kept column, and spending by category."""

from __future__ import annotations

import re
from collections import defaultdict
from dataclasses import dataclass

import numpy as np

from mpb_dash.analysis.scores import Scored
from mpb_dash.election import Election
from mpb_dash.election.profile import Floats, Ints, Mask, sum_by

SMALLEST_GROUP = 5
MOST_GROUPS = 30
POOLED = "Smaller groups, pooled"
NOT_GIVEN = "Not given"
_AGE_COLUMNS = ("age", "your age", "wiek", "alter", "âge", "edad", "leeftijd")
_AGE_BANDS = (
    (18, "Under 18"),
    (30, "18 to 29"),
    (45, "30 to 44"),
    (60, "45 to 59"),
    (75, "60 to 74"),
    (130, "75 and over"),
)


@dataclass(frozen=True, eq=False)
class Groups:
    """Counted voters, split so that no group is small enough to give a ballot away."""

    names: list[str]
    sizes: Ints
    _group: Ints
    _ballot: Ints
    _count: Ints

    def reached(self, outcome: Scored) -> Floats:
        return self._mean(outcome.utilities > 0)

    def mean_utility(self, outcome: Scored) -> Floats:
        return self._mean(outcome.utilities)

    def _mean(self, values: Ints | Mask) -> Floats:
        return (
            np.bincount(self._group, values[self._ballot] * 1.0 * self._count, len(self.names))
            / self.sizes
        )


def comparable_columns(election: Election) -> list[str]:
    """The kept columns, those that name a place first."""
    columns = [name for name, cells in election.voters.columns.items() if any(cells)]
    return sorted(columns, key=lambda name: not name.lower().startswith(("district", "neighbo")))


def group_labels(election: Election, column: str) -> tuple[list[str], Ints]:
    """A column's groups in order, and the group of each row."""
    cells = election.voters.columns[column]
    order: dict[str, tuple[float, str]] = {}
    label_of, spelling = {}, dict[str, str]()
    for cell in dict.fromkeys(cells):
        rank, label = 0.0, spelling.setdefault(cell.casefold(), cell)
        if not cell:
            rank, label = np.inf, NOT_GIVEN
        elif re.fullmatch(r"[0-9]{1,9}(\.[0-9]+)?", cell):
            rank = float(cell)
            if column.lower() in _AGE_COLUMNS:
                rank, label = next(
                    (band for band in _AGE_BANDS if rank < band[0]), (np.inf, NOT_GIVEN)
                )
        label_of[cell], order[label] = label, (rank, label.casefold())
    names = sorted(order, key=order.__getitem__)
    position = {name: index for index, name in enumerate(names)}
    index_of = {cell: position[label] for cell, label in label_of.items()}
    return names, np.fromiter(map(index_of.__getitem__, cells), np.int64, len(cells))


def groups(election: Election, column: str) -> Groups | None:
    """None if there are too few voters to show any group."""
    voters = election.voters
    names, group = group_labels(election, column)
    counted = voters.profile_rows >= 0
    group, count = group[counted], voters.counts[counted]
    if count.sum() < SMALLEST_GROUP:
        return None
    sizes = sum_by(group, count, len(names))
    shown = [
        g for g in np.argsort(-sizes, kind="stable")[:MOST_GROUPS] if sizes[g] >= SMALLEST_GROUP
    ]
    pool = POOLED
    if 0 < sizes.sum() - sizes[shown].sum() < SMALLEST_GROUP:  # too few even to be a pool
        pool = f"{names[shown.pop()]} and a few others"
    shown.sort()
    moved = np.full(len(names), len(shown))
    moved[shown] = np.arange(len(shown))
    names = [names[g] for g in shown] + [pool] * bool(sizes.sum() > sizes[shown].sum())
    return Groups(
        names,
        sum_by(moved[group], count, len(names)),
        moved[group],
        voters.profile_rows[counted],
        count,
    )


def spending_by_category(election: Election, funded: Mask) -> dict[str, float]:
    """A project with several categories is shared equally among them. Empty if none has any."""
    spending: dict[str, float] = defaultdict(float)
    for project, cost, chosen in zip(
        election.projects, election.profile.costs, funded, strict=True
    ):
        cell = project.extra.get("category") or project.extra.get("categories", "")
        categories = [name.strip() for name in cell.split(",") if name.strip()] or [NOT_GIVEN]
        for name in categories:
            spending[name] += int(cost * chosen) / len(categories)
    return {} if set(spending) <= {NOT_GIVEN} else dict(sorted(spending.items()))
