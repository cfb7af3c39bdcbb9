"""The two greedy rules. Ties go to the project listed first."""

from __future__ import annotations

import math
from fractions import Fraction

import numpy as np

from mpb_dash.clock import Clock
from mpb_dash.election.profile import Profile
from mpb_dash.rules.task import Answer, Task


def by_votes(profile: Profile) -> list[int]:
    return list(np.argsort(-profile.votes, kind="stable").tolist())


def by_votes_per_cost(profile: Profile) -> list[int]:
    pairs = zip(profile.votes.tolist(), profile.costs.tolist(), strict=True)
    ratios = [Fraction(votes, cost) if cost else math.inf for votes, cost in pairs]
    return sorted(range(profile.project_count), key=lambda project: -ratios[project])


def greedy(task: Task, clock: Clock) -> Answer:
    return Answer(task.fill(by_votes(task.profile)))


def greedy_per_cost(task: Task, clock: Clock) -> Answer:
    return Answer(task.fill(by_votes_per_cost(task.profile)))
