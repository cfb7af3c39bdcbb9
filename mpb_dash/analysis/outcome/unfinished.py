"""Telling when a maxmin count stopped too early to be called a result, and carrying it on."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import cache

import numpy as np

from mpb_dash.analysis.outcome.scored import Scored
from mpb_dash.clock import Clock
from mpb_dash.election.profile import Mask, Profile
from mpb_dash.rules.search.levels import Levels, listed_earlier
from mpb_dash.rules.search.steps import Search
from mpb_dash.rules.task import Answer

# Before a result is published, its count is carried on at most this many times.
MOST_EXTENSIONS = 3


@dataclass(frozen=True, eq=False)
class BetterSet:
    """A set that a count has yet to match, for the voters of one pool or of the whole election."""

    profile: Profile
    span: slice  # where the profile's projects lie in the whole election
    funded: Mask

    def beats(self, funded: Mask) -> bool:
        own = funded[self.span]
        verdict = Levels.of(self.profile, self.funded).compare(Levels.of(self.profile, own))
        return verdict > 0 or (verdict == 0 and listed_earlier(self.funded, own))


def better_outcomes(outcome: Scored, others: Sequence[Scored]) -> list[BetterSet]:
    """Return the sets among `others` that this maxmin count could have chosen, and should prefer.

    At a price, a set is sure to be within it only if it does as much for the average voter.
    """
    if outcome.answer.proven or not outcome.rule.for_worst_off or outcome.separately:
        return []
    task = outcome.task
    return [
        BetterSet(task.profile, slice(None), other.funded & (task.candidates | task.required))
        for other in others
        if other.levels.compare(outcome.levels) > 0
        and task.allows(other.funded)
        and (task.price is None or other.mean >= outcome.mean)
    ]


def marked_if_beaten(outcomes: Sequence[Scored]) -> list[Scored]:
    """Return the outcomes, with any maxmin count that another of them beats made provisional."""
    return [
        replace(one, answer=replace(one.answer, provisional=True))
        if better_outcomes(one, outcomes)
        else one
        for one in outcomes
    ]


def carry_on(search: Search, better: Sequence[BetterSet], clock: Clock) -> Answer:
    """Take steps until the answer is neither provisional nor beaten, or time is nearly up.

    The last tenth of the time is for ending a step, as an interrupted search cannot go on. An
    answer that is still beaten comes back as provisional.
    """

    @cache
    def is_beaten(funded: bytes) -> bool:
        return any(one.beats(np.frombuffer(funded, bool)) for one in better)

    def is_early(answer: Answer) -> bool:
        return not answer.proven and (answer.provisional or is_beaten(answer.funded.tobytes()))

    steps = Clock(0.9 * clock.left)
    answer = search.run(clock, until=lambda found: not (steps.left and is_early(found)))
    return replace(answer, provisional=is_early(answer))
