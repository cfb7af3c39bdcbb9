"""Recount outcomes with pabutools, an independent library, and compare its sets with ours.

A cause is given for a difference only after a test has confirmed it. Maxmin, which pabutools lacks,
is checked by an integer programme.
"""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from enum import Enum, auto

from mpb_dash.analysis.outcome.origin import Origin
from mpb_dash.analysis.outcome.scored import Scored
from mpb_dash.clock import Clock
from mpb_dash.election.profile import Mask
from mpb_dash.rules.maxmin_check import MaxminCheck, check_maxmin
from mpb_dash.rules.recounts import Obstacle, Peer, Recount


class Agreement(Enum):
    """Whether pabutools' set is the same as ours and, if not, why."""

    SAME = auto()
    TIE = auto()
    ADD1 = auto()  # the same, once it starts and stops Add1 as we do
    UNTESTED = auto()  # it differs, and the count that would test why has not ended
    UNEXPLAINED = auto()
    FAILED = auto()


@dataclass(frozen=True, eq=False)
class Opinion:
    """What pabutools funds under one rule, and the verdict on that."""

    verdict: Agreement
    funded: Mask | None = None


def recount_of(outcome: Scored) -> Recount | Obstacle:
    """Return how pabutools can recount an outcome, or the reason why it cannot."""
    task = outcome.task
    if outcome.rule.recount is None:
        return Obstacle.NO_COUNT
    if task.limits or task.required.any() or (task.ruled_out & task.profile.wanted).any():
        return Obstacle.CONDITIONS
    return outcome.rule.recount(task) if outcome.answer.proven else Obstacle.UNPROVEN


def second_opinion(outcomes: Sequence[Scored], clock: Clock) -> dict[Origin, Opinion]:
    """Recount each outcome that pabutools can, and report each verdict as it is reached.

    The outcomes must all be of one election.
    """
    asked = [(one, how) for one in outcomes if isinstance(how := recount_of(one), Recount)]
    asked.sort(key=lambda pair: pair[1].add1_our_way is not None)  # Add1 can take minutes
    found: dict[Origin, Opinion] = {}
    if asked:
        peer = Peer(outcomes[0].task)
        for outcome, recount in asked:
            clock.check()
            for opinion in _opinions(peer, outcome, recount):
                found = {**found, outcome.origin: opinion}
                clock.report(found)
    return found


def maxmin_checks(outcomes: Sequence[Scored], clock: Clock) -> dict[Origin, MaxminCheck]:
    """Check each of these maxmin outcomes in its share of the time, and report as each ends."""
    found: dict[Origin, MaxminCheck] = {}
    for outcome in outcomes:
        turn = clock.within(clock.left / (len(outcomes) - len(found)))
        found = {**found, outcome.origin: check_maxmin(outcome.task, outcome.answer, turn)}
        clock.report(found)
    return found


def _opinions(peer: Peer, outcome: Scored, recount: Recount) -> Iterator[Opinion]:
    """Yield the verdict on one outcome, after a provisional one if a slow test is needed."""
    try:
        theirs = peer.funded(recount.count)
    except RecursionError:  # it goes one call deeper for each project
        yield Opinion(Agreement.FAILED)
        return
    verdict = Agreement.UNEXPLAINED
    if (theirs == outcome.funded).all():
        verdict = Agreement.SAME
    elif recount.by_total and _tied(outcome, theirs):
        verdict = Agreement.TIE
    elif recount.add1_our_way:
        yield Opinion(Agreement.UNTESTED, theirs)
        if (peer.funded(recount.add1_our_way) == outcome.funded).all():
            verdict = Agreement.ADD1
    yield Opinion(verdict, theirs)


def _tied(outcome: Scored, theirs: Mask) -> bool:
    """Whether both sets are allowed and have the same total utility."""
    total = outcome.profile.total
    return (
        outcome.allowed and outcome.task.allows(theirs) and total(theirs) == total(outcome.funded)
    )
