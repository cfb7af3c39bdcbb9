"""Working out why each project lost and how near it came, for the pages that show or publish it."""

from __future__ import annotations

from collections.abc import Hashable

from mpb_dash.analysis.losers.explanations import Losses, losses, shared_out
from mpb_dash.analysis.outcome.scored import Scored
from mpb_dash.election import Election
from mpb_dash.ui.background.work import Work, compute, is_small

# A city's losers share out whatever time there is, and each has a reason by the end.
SECONDS, SECONDS_IN_A_CITY = 120, 30


def outcome_key(outcome: Scored) -> Hashable:
    task = outcome.task
    return (
        outcome.origin,
        task.key,
        task.conditions,
        outcome.funded.tobytes(),
        outcome.answer.proven,
    )


def current_losses(
    election: Election, outcome: Scored, projects: list[int]
) -> tuple[Losses, list[Work[Losses]]]:
    """Return the explanations found so far, and the work that is finding the rest."""
    parts = shared_out(outcome, projects)
    rules = tuple((tuple(p.election.meta.items()), p.election.counting) for p in election.pools)
    works = [
        compute(
            f"losses-{number}",
            "the reasons",
            (outcome_key(outcome), rules, tuple(part)),
            losses,
            election,
            outcome,
            part,
            quick=is_small(election.profile) and len(parts) == 1,
            seconds=SECONDS_IN_A_CITY if outcome.task.is_city else SECONDS,
            shared=False,  # the key holds the names of pots
        )
        for number, part in enumerate(parts)
    ]
    return {p: loss for work in works for p, loss in (work.value or {}).items()}, works
