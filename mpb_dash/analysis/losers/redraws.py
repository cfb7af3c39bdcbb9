"""How firm a result is, by the bootstrap: the voters are resampled, and counted again."""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from enum import Enum
from itertools import islice

import numpy as np

from mpb_dash.analysis.outcome.origin import Origin
from mpb_dash.analysis.outcome.pool_view import PoolView
from mpb_dash.analysis.outcome.scored import Scored, solved
from mpb_dash.clock import Clock
from mpb_dash.election import Election
from mpb_dash.election.profile import Ints, sum_by
from mpb_dash.rules.task import Task, under

DRAWS, SEED = 100, 0
SURE_PERCENT = 95
SECONDS_A_SOLVE = 3


class Standing(Enum):
    """How often a project is funded in the redraws, in a word."""

    SAFE = "safe"
    CLOSE = "close"
    OUT_OF_REACH = "out of reach"


@dataclass(frozen=True)
class Doubts:
    """An outcome's projects, by whether the redraws bear it out."""

    in_doubt: list[int]
    safe: list[int]
    out_of_reach: list[int]


@dataclass(frozen=True, eq=False)
class Redraws:
    """How often each rule funds each project, over the draws made so far."""

    draws: int
    funded: dict[Origin, Ints]  # by rule: in how many draws each project is funded
    unproven: int = 0  # draws in which some rule was cut short

    def standing(self, origin: Origin, project: int) -> Standing:
        times = 100 * int(self.funded[origin][project])
        if times >= SURE_PERCENT * self.draws:
            return Standing.SAFE
        rare = times <= (100 - SURE_PERCENT) * self.draws
        return Standing.OUT_OF_REACH if rare else Standing.CLOSE

    def doubts(self, outcome: Scored) -> Doubts:
        """Sort an outcome's projects by how firm they are. Each list has the firmest first."""
        found, times = Doubts([], [], []), self.funded[outcome.origin]
        for project in sorted(outcome.profile.live, key=lambda p: -times[p]):
            standing, funded = self.standing(outcome.origin, project), outcome.funded[project]
            if funded and standing is Standing.SAFE:
                found.safe.append(project)
            elif not funded and standing is Standing.OUT_OF_REACH:
                found.out_of_reach.append(project)
            else:
                found.in_doubt.append(project)
        return found


def drawn_counts(election: Election) -> Iterator[Ints]:
    """Yield resamples of the voters, each as a count for every row.

    Rows that are alike are drawn as one, so that the result does not depend on how a file groups
    them.
    """
    return _resamples(election, *election.voters.alike())


def drawn_people(city: Election, number: int) -> Iterator[Ints]:
    """Like `drawn_counts`, for a pool. Equal rows stay apart, as they differ in other pools."""
    election = city.pools[number].election
    return _resamples(election, np.arange(len(election.voters)), election.voters.counts)


def _resamples(election: Election, rows: Ints, sizes: Ints) -> Iterator[Ints]:
    """Draw voters from these rows, which hold `sizes` voters each. Empty ballots are left out."""
    counted, random = election.voters.profile_rows[rows] >= 0, np.random.default_rng(SEED)
    rows, sizes = rows[counted], sizes[counted]
    while True:
        counts = np.zeros(len(election.voters), np.int64)
        counts[rows] = random.multinomial(sizes.sum(), sizes / sizes.sum())
        yield counts


def _recounted(election: Election, task: Task, ballots: Ints, counts: Ints) -> Task:
    """Return the task for a resample. `ballots` gives each row's ballot in the task's profile."""
    voters, profile, town = election.voters, task.profile, task.town
    rows = np.flatnonzero(counts)
    weights = sum_by(ballots[rows], counts[rows], profile.ballot_count)
    profile = replace(profile, weights=weights).keeping(weights > 0)
    if town.scores and voters.marks:
        town = replace(town, scores=tuple(voters.marks.scores(counts, profile.project_count)))
    scores = town.scores or profile.votes.tolist()
    weak = under(task.conditions.min_score, scores) & ~task.required
    ruled_out = profile.withdrawn | election.mask(task.conditions.ruled_out) | weak
    return replace(task, profile=profile, town=town, ruled_out=ruled_out)


def redraws(election: Election, task: Task, origins: Sequence[Origin], clock: Clock) -> Redraws:
    """Count as many resamples as time allows. One that is cut short is left out."""
    ballots = election.voters.profile_rows

    def tasks(counts: Ints) -> dict[Origin, Task]:
        return dict.fromkeys(origins, _recounted(election, task, ballots, counts))

    return _redraws(len(election.projects), origins, map(tasks, drawn_counts(election)), clock)


def pool_redraws(city: Election, outcomes: Sequence[Scored], number: int, clock: Clock) -> Redraws:
    """Like `redraws`, for one pool. Each voter keeps what the other pools now give them."""
    election = city.pools[number].election
    views = [PoolView.of(city, outcome, number) for outcome in outcomes]

    def tasks(counts: Ints) -> dict[Origin, Task]:
        return {
            view.whole.origin: _recounted(election, view.outcome.task, view.ballot_of_row, counts)
            for view in views
        }

    draws, origins = map(tasks, drawn_people(city, number)), [one.origin for one in outcomes]
    return _redraws(len(election.projects), origins, draws, clock)


def _redraws(
    projects: int, origins: Sequence[Origin], draws: Iterator[dict[Origin, Task]], clock: Clock
) -> Redraws:
    found = Redraws(0, {origin: np.zeros(projects, np.int64) for origin in origins})
    for tasks in islice(draws, DRAWS):
        # A step-by-step rule has nothing to show until it ends, so it is not cut short.
        outcomes = [
            solved(origin, drawn, clock.within(SECONDS_A_SOLVE if origin.rule.optima else math.inf))
            for origin, drawn in tasks.items()
        ]
        if not clock.left:
            break
        found = Redraws(
            found.draws + 1,
            {one.origin: found.funded[one.origin] + one.funded for one in outcomes},
            found.unproven + any(not one.answer.proven for one in outcomes),
        )
        clock.report(found)
    return found
