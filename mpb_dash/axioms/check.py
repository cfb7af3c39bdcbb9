"""Testing an axiom on one election."""

from __future__ import annotations

from collections.abc import Sequence
from contextlib import suppress
from dataclasses import dataclass
from fractions import Fraction
from itertools import islice

from mpb_dash.axioms.catalogue import AXIOMS, Axiom
from mpb_dash.axioms.moves import Discount, Move, Raise
from mpb_dash.axioms.trial import Finding, Trial
from mpb_dash.clock import Clock, OutOfTime
from mpb_dash.election import Election
from mpb_dash.election.profile import Mask
from mpb_dash.errors import choose
from mpb_dash.rules import rule_named
from mpb_dash.rules.optima import Listed
from mpb_dash.text import counted

# Where the paper has a proof, a large election gets this many moves as a cross-check.
SPOT_CHECKS = 5
TIES_SHOWN = 5
SHARE_FOR_SEARCH = 0.75  # of the time. The rest is for explaining what it finds.


@dataclass(frozen=True)
class Verdict:
    holds: bool | None  # on this election; None when undecided
    witness: Finding | None
    tried: str


def check(
    election: Election,
    axiom_id: str,
    rule: str,
    ties: bool,
    clock: Clock,
    within: Fraction | None = None,
) -> Verdict:
    """`within` matters only to the axioms about a larger budget or a lower cost."""
    axiom = choose(AXIOMS, axiom_id, "axiom")
    if within is not None and axiom.within:
        return _check_within(axiom, axiom.trial(election, rule, ties, clock), within)
    trial, proved = axiom.trial(election, rule, ties, clock), axiom.proved_for(rule, ties)
    count, scope = 0, ""
    try:
        moves = axiom.moves(trial)
        complete, scope = moves.complete, f": {moves.scope}"
        for move in moves.items:
            clock.check()
            if proved and count == SPOT_CHECKS and not isinstance(trial.outcomes, Listed):
                complete = False
                break
            finding = axiom.judge(trial, move)
            count += 1
            if finding.violated:
                return Verdict(False, finding, f"Tried {counted(count, 'move')}{scope}.")
            complete &= finding.violated is not None
        tried = f"Tried {counted(count, 'move')}{scope}." if count else moves.if_none
        if complete:
            return Verdict(True, None, " ".join(filter(None, [tried, axiom.trivial(trial)])))
    except OutOfTime:
        return Verdict(None, None, f"Time ran out after {counted(count, 'move')}{scope}.")
    if proved:
        return Verdict(True, None, f"{tried} The paper's proof covers the rest.")
    return Verdict(
        None, None, f"{tried} None broke the axiom, but there are too many others to try."
    )


def _check_within(axiom: Axiom, trial: Trial, within: Fraction) -> Verdict:
    assert axiom.within is not None
    clock, smallest, scope, finished = trial.clock, None, "nearby amounts", False
    trial.use(clock.within(clock.left * SHARE_FOR_SEARCH))
    with suppress(OutOfTime):
        nearby = axiom.within(trial, within)
        scope = nearby.scope if nearby.complete else f"a spread of amounts: {nearby.scope}"
        for move in nearby.breaks:
            smallest = move
        finished = True
    trial.use(clock)
    with suppress(OutOfTime):
        if smallest:
            least = "This is the smallest" + " found" * (not (finished and nearby.complete))
            return Verdict(False, axiom.judge(trial, smallest), f"Tried {scope}. {least}.")
        if finished and nearby.complete:
            return Verdict(True, None, f"Tried {scope}. {axiom.trivial(trial) or ''}".strip())
        if finished:
            return Verdict(None, None, f"Tried {scope}. None broke the axiom.")
    return Verdict(None, None, f"Time ran out while trying {scope}.")


@dataclass(frozen=True, eq=False)
class Scene:
    """One move, with what it takes to picture it. Each list holds one set more than is shown."""

    finding: Finding
    tied_before: list[Mask]
    tied_after: list[Mask]
    trivial: str | None


def winners_along(
    election: Election, rule: str, ties: bool, moves: Sequence[Move], clock: Clock
) -> list[Mask]:
    """Who wins after each rise or discount, for as many as time allows."""
    trial, found = Trial(election, rule_named(rule), ties, clock), []
    with suppress(OutOfTime):
        for move in moves:
            if isinstance(move, Discount):
                task = trial.task.with_cost(move.project, election.units(move.cost))
            else:
                assert isinstance(move, Raise)
                task = trial.task.with_budget(election.units(move.budget))
            found.append(trial.on(task).winners)
            clock.report(found.copy())
    return found


def explore(
    election: Election, axiom_id: str, rule: str, ties: bool, move: Move, clock: Clock
) -> Scene | None:
    """None if time runs out."""
    axiom = AXIOMS[axiom_id]
    trial = axiom.trial(election, rule, ties, clock)
    try:
        finding = axiom.judge(trial, move)
        after = (
            trial if finding.after is election else axiom.trial(finding.after, rule, ties, clock)
        )
        before_sets, after_sets = (list(islice(t.outcomes, TIES_SHOWN + 1)) for t in (trial, after))
        trivial = None if finding.violated else axiom.trivial(trial)
        return Scene(finding, before_sets, after_sets, trivial)
    except OutOfTime:
        return None
