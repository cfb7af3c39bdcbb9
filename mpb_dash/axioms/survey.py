"""Every axiom on one real election, for maxmin and the count that it would replace."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from fractions import Fraction
from itertools import product

from mpb_dash.axioms.catalogue import AXIOMS
from mpb_dash.axioms.check import Verdict, check
from mpb_dash.axioms.findings import Tried
from mpb_dash.axioms.moves import Move
from mpb_dash.clock import Clock
from mpb_dash.election import Election

WITHIN = Fraction(1, 10)
# A town may really change a budget or a cost, so the axioms about money get most of the time.
SECONDS_FOR_MONEY, SECONDS_FOR_OTHERS = 20, 3


@dataclass(frozen=True)
class Result:
    """A `Verdict` without its witness's elections, which are slow to send from a worker."""

    axiom: str
    rule: str
    holds: bool | None
    tried: Tried
    move: Move | None = None
    focus: frozenset[str] = frozenset()


def check_mine(election: Election, axiom: str, rule: str, ties: bool, clock: Clock) -> Verdict:
    """Check an axiom on a real election, with changes of money up to `WITHIN`.

    Where that share of an amount is under one unit, a change of one unit is tried too.
    """
    smallest = max(1, min([election.profile.budget, *election.profile.costs.tolist()]))
    verdict = check(election, axiom, rule, ties, clock, WITHIN)
    if verdict.holds and AXIOMS[axiom].within and smallest * WITHIN < 1:
        by_one = check(election, axiom, rule, ties, clock)
        return by_one if by_one.witness else verdict
    return verdict


def survey(election: Election, rules: Sequence[str], clock: Clock) -> list[Result]:
    """Check every axiom for each rule's tie-broken outcome, which is what a town would adopt."""
    results: list[Result] = []
    for axiom, rule in product(AXIOMS, rules):
        seconds = SECONDS_FOR_MONEY if AXIOMS[axiom].within else SECONDS_FOR_OTHERS
        verdict = check_mine(election, axiom, rule, False, clock.within(seconds))
        if not clock.left:
            break
        witness = verdict.witness
        case = (witness.move, witness.focus) if witness else (None, frozenset[str]())
        results.append(Result(axiom, rule, verdict.holds, verdict.tried, *case))
        clock.report(results.copy())
    return results
