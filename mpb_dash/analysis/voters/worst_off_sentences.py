"""Sentences about who is worst off under maxmin, and why."""

from __future__ import annotations

from mpb_dash.analysis.outcome.scored import Scored
from mpb_dash.analysis.voters.worst_off import Cause, WorstOff
from mpb_dash.election import Election
from mpb_dash.text import by_count, counted

CAUSES = {
    Cause.UNAFFORDABLE: "Nothing that they chose can be funded",
    Cause.CHEAP: "They already get all of their choices that can be funded",
    Cause.BUDGET: "They already get the most that any result could give them",
    Cause.RIVALS: "They cannot get more unless another voter gets less",
}


def worst_off_sentence(election: Election, maxmin: Scored) -> str:
    return by_count(
        "{n} voter is worst off under maxmin, with {gets} spent on their choices.",
        "{n} voters are worst off under maxmin, with {gets} spent on their choices.",
        maxmin.worst_off_voters,
        gets=election.money(maxmin.worst) if maxmin.worst else "nothing",
    )


def cause_sentences(found: WorstOff) -> list[str]:
    """Return a sentence for each cause, with its number of voters if there are several causes."""
    if len(found.voters) == 1:
        return [f"{CAUSES[cause]}." for cause in found.voters]
    return [f"{CAUSES[cause]}: {counted(n, 'voter')}." for cause, n in found.voters.items()]
