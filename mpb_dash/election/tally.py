"""The plain count of an election's ballots, before any rule is run."""

from __future__ import annotations

from dataclasses import dataclass

from mpb_dash.election import Election
from mpb_dash.election.marks import Points


@dataclass(frozen=True)
class ProjectTally:
    """What the ballots gave one project."""

    project: int
    votes: int
    points: Points | None  # None where ballots only approve


def tally(election: Election) -> list[ProjectTally]:
    """Return each project's votes and points, the highest first.

    Points decide the order if there are any, so that a ranking read upside down is easy to spot.
    """
    votes, scores = election.profile.votes.tolist(), election.scores
    order = sorted(range(len(votes)), key=lambda project: (-scores[project], -votes[project]))
    return [ProjectTally(p, votes[p], scores[p] if election.voters.marks else None) for p in order]
