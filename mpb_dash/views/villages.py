"""The idea in one picture: the paper's three villages, counted two ways."""

from __future__ import annotations

from functools import cache

import numpy as np

from mpb_dash.analysis.outcome.origin import GREEDY, MAXMIN
from mpb_dash.analysis.outcome.scored import solved
from mpb_dash.clock import Clock
from mpb_dash.rules.task import Task
from mpb_dash.samples import sample
from mpb_dash.views.markup import render

PICTURED = {GREEDY: "most votes first", MAXMIN: "worst off first"}
_SIZES = "large", "middle", "small"


@cache
def three_villages() -> str:
    task, counts = Task.for_election(sample("three-villages")), []
    weights = task.profile.weights
    rows = np.argsort(-weights)
    houses = (weights[rows] // weights.min()).tolist()
    for rule, how in PICTURED.items():
        outcome = solved(rule, task, Clock())
        projects = outcome.projects_held[rows].tolist()
        counts.append((outcome, how, list(zip(_SIZES, houses, projects, strict=True))))
    return render("villages", counts=counts)
