"""Testing an axiom on one election."""

from __future__ import annotations

from collections.abc import Sequence
from contextlib import suppress
from dataclasses import dataclass, replace
from fractions import Fraction
from itertools import islice

from mpb_dash.axioms.catalogue import AXIOMS, Axiom
from mpb_dash.axioms.findings import CheckEnding, Finding, Tried, Trivial
from mpb_dash.axioms.moves import Discount, Move, Raise
from mpb_dash.axioms.rule_outcomes import RuleOutcomes
from mpb_dash.clock import Clock, OutOfTime
from mpb_dash.election import Election
from mpb_dash.election.profile import Mask
from mpb_dash.errors import choose
from mpb_dash.rules import rule_named
from mpb_dash.rules.optima import Enumerated

# Where the paper has a proof, a large election gets this many moves as a cross-check.
SPOT_CHECKS = 5
TIES_SHOWN = 5
# The share of the time limit spent searching. The rest is kept for explaining what is found.
SHARE_FOR_SEARCH = 0.75


@dataclass(frozen=True)
class Verdict:
    """Whether an axiom holds on one election, with a witness if it does not."""

    holds: bool | None  # on this election; None when undecided
    witness: Finding | None
    tried: Tried


def check(
    election: Election,
    axiom_id: str,
    rule: str,
    ties: bool,
    clock: Clock,
    within: Fraction | None = None,
) -> Verdict:
    """Try an axiom's moves on an election until one breaks it, they run out, or time does.

    With `within`, the axioms about a larger budget or a lower cost search changes up to that share,
    in place of changes of one unit. Other axioms ignore it.
    """
    axiom = choose(AXIOMS, axiom_id, "axiom")
    outcomes, proved = axiom.outcomes(election, rule, ties, clock), axiom.proved_for(rule, ties)
    if within is not None and axiom.within:
        return _check_within(axiom, outcomes, within)
    tried = Tried(axiom.id)
    try:
        moves = axiom.moves(outcomes)
        complete, tried = moves.complete, replace(tried, complete=moves.complete)
        for move in moves.items:
            clock.check()
            if proved and tried.moves == SPOT_CHECKS and not isinstance(outcomes.sets, Enumerated):
                complete = False
                break
            finding = axiom.judge(outcomes, move)
            tried = replace(tried, moves=tried.moves + 1)
            if finding.violated:
                return Verdict(False, finding, replace(tried, ending=CheckEnding.SETTLED))
            complete &= finding.violated is not None
        if complete:
            return _holds(axiom, outcomes, tried)
    except OutOfTime:
        return Verdict(None, None, tried)
    if proved:
        return Verdict(True, None, replace(tried, ending=CheckEnding.PROVED))
    return Verdict(None, None, replace(tried, ending=CheckEnding.TOO_MANY_MOVES))


def _holds(axiom: Axiom, outcomes: RuleOutcomes, tried: Tried) -> Verdict:
    trivial = axiom.trivial(outcomes)
    return Verdict(True, None, replace(tried, ending=CheckEnding.SETTLED, trivial=trivial))


def _check_within(axiom: Axiom, outcomes: RuleOutcomes, within: Fraction) -> Verdict:
    """Search for the smallest budget rise or discount, up to `within`, that breaks the axiom."""
    assert axiom.within is not None
    clock, smallest, finished, tried = outcomes.clock, None, False, Tried(axiom.id, within=within)
    outcomes.use_clock(clock.within(clock.left * SHARE_FOR_SEARCH))
    with suppress(OutOfTime):
        nearby = axiom.within(outcomes, within)
        tried = replace(tried, complete=nearby.complete, under=nearby.under)
        for move in nearby.breaks:
            smallest = move
        finished = True
    outcomes.use_clock(clock)
    with suppress(OutOfTime):
        if smallest:
            ending = (
                CheckEnding.SMALLEST if finished and tried.complete else CheckEnding.SMALLEST_FOUND
            )
            return Verdict(False, axiom.judge(outcomes, smallest), replace(tried, ending=ending))
        if finished and tried.complete:
            return _holds(axiom, outcomes, tried)
        if finished:
            return Verdict(None, None, replace(tried, ending=CheckEnding.TOO_MANY_AMOUNTS))
    return Verdict(None, None, tried)


@dataclass(frozen=True, eq=False)
class Scene:
    """One move's finding, with the tied outcomes before and after it, for the explorer to draw.

    Each list holds up to one set more than is shown, which tells the page that there are more.
    """

    finding: Finding
    tied_before: list[Mask]
    tied_after: list[Mask]
    trivial: Trivial | None


def winners_along(
    election: Election, rule: str, ties: bool, moves: Sequence[Move], clock: Clock
) -> list[Mask]:
    """Return the winners after each budget rise or discount, for as many as time allows."""
    outcomes, found = RuleOutcomes(election, rule_named(rule), ties, clock), []
    with suppress(OutOfTime):
        for move in moves:
            if isinstance(move, Discount):
                task = outcomes.task.with_cost(move.project, election.units(move.cost))
            else:
                assert isinstance(move, Raise)
                task = outcomes.task.with_budget(election.units(move.budget))
            found.append(outcomes.for_task(task).winners)
            clock.report(found.copy())
    return found


def explore(
    election: Election, axiom_id: str, rule: str, ties: bool, move: Move, clock: Clock
) -> Scene | None:
    """Judge one move and gather what is needed to draw it. Return None if time runs out."""
    axiom = AXIOMS[axiom_id]
    outcomes = axiom.outcomes(election, rule, ties, clock)
    try:
        finding = axiom.judge(outcomes, move)
        unchanged = finding.after is election
        after = outcomes if unchanged else axiom.outcomes(finding.after, rule, ties, clock)
        before_sets, after_sets = (list(islice(t.sets, TIES_SHOWN + 1)) for t in (outcomes, after))
        trivial = None if finding.violated else axiom.trivial(outcomes)
        return Scene(finding, before_sets, after_sets, trivial)
    except OutOfTime:
        return None
