"""Testing an axiom on one election."""

from __future__ import annotations

from dataclasses import dataclass
from itertools import islice

from mpb_dash.axioms.catalogue import AXIOMS
from mpb_dash.axioms.moves import Move
from mpb_dash.axioms.trial import Finding
from mpb_dash.clock import Clock, OutOfTime
from mpb_dash.election import Election
from mpb_dash.election.profile import Mask
from mpb_dash.errors import choose
from mpb_dash.rules.optima import Listed
from mpb_dash.text import counted

# Where the paper has a proof, a large election gets this many moves as a cross-check.
SPOT_CHECKS = 5
TIES_SHOWN = 5


@dataclass(frozen=True)
class Verdict:
    holds: bool | None  # on this election; None when undecided
    witness: Finding | None
    tried: str


def check(election: Election, axiom_id: str, rule: str, ties: bool, clock: Clock) -> Verdict:
    axiom = choose(AXIOMS, axiom_id, "axiom")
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
        tried = (
            f"Tried {counted(count, 'move')}{scope}."
            if count
            else "This election offers no move of the kind that the axiom is about."
        )
        if complete:
            return Verdict(True, None, " ".join(filter(None, [tried, axiom.trivial(trial)])))
    except OutOfTime:
        return Verdict(None, None, f"Time ran out after {counted(count, 'move')}{scope}.")
    if proved:
        return Verdict(True, None, f"{tried} The paper's proof covers the rest.")
    return Verdict(
        None, None, f"{tried} None broke the axiom, but there are too many others to try."
    )


@dataclass(frozen=True, eq=False)
class Scene:
    """One move, with what it takes to picture it. Each list holds one set more than is shown."""

    finding: Finding
    tied_before: list[Mask]
    tied_after: list[Mask]
    trivial: str | None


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
        return Scene(finding, before_sets, after_sets, axiom.trivial(trial))
    except OutOfTime:
        return None
