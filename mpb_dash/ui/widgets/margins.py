"""Working out how near each loser came, for the pages that show or publish it."""

from __future__ import annotations

from collections.abc import Hashable

from mpb_dash.analysis.margins import Margin, margins
from mpb_dash.analysis.scores import Scored
from mpb_dash.election import Election
from mpb_dash.ui.background.work import Work, compute, is_small

SECONDS = 120


def outcome_key(outcome: Scored) -> Hashable:
    task = outcome.task
    return outcome.id, task.key, task.conditions, outcome.funded.tobytes(), outcome.answer.proven


def losers_margins(election: Election, outcome: Scored) -> Work[dict[int, Margin]]:
    return compute(
        "margins",
        "the near misses",
        outcome_key(outcome),
        margins,
        election,
        outcome,
        quick=is_small(election.profile),
        seconds=SECONDS,
        shared=False,  # the key holds the names of pots
    )
