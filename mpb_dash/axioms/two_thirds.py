"""The proof that no exhaustive, strategy-proof rule beats 2/3 of maxmin, run on a real rule."""

from __future__ import annotations

from dataclasses import dataclass

from mpb_dash.clock import Clock
from mpb_dash.election import Election
from mpb_dash.election.profile import Mask
from mpb_dash.rules import RULES
from mpb_dash.rules.maxmin import highest_minimum
from mpb_dash.rules.task import Task, proven


@dataclass(frozen=True, eq=False)
class ProofElections:
    """The proof's two elections, and what a rule did on each."""

    first: Election
    first_outcome: Mask
    second: Election
    second_outcome: Mask
    changer: int  # the voter who did better in the first election
    honest: int  # what that voter gets in the second election
    lying: int  # and by handing in their first ballot again
    optimum: int  # the maxmin value of the second election

    @property
    def achieved(self) -> int:
        """The lowest utility that the rule gives in the second election."""
        return self.second.profile.minimum(self.second_outcome)

    @property
    def exhaustive(self) -> bool:
        return bool(self.first_outcome.sum() == self.first.budget)

    @property
    def gamed(self) -> bool:
        return self.lying > self.honest


def proof_elections(rule: str, budget: int, clock: Clock) -> ProofElections:
    """Run a rule on the proof's two elections. May raise OutOfTime.

    In the first, two voters approve separate halves of the projects, which each cost 1. In the
    second, the voter who did better approves exactly the first outcome.
    """
    names = [f"p{number + 1}" for number in range(2 * budget)]

    def run(ballots: list[list[str]]) -> tuple[Election, Mask]:
        election = Election.build(budget, dict.fromkeys(names, 1), ballots)
        return election, proven(RULES[rule].solve, Task.of(election.profile), clock)

    ballots = [names[:budget], names[budget:]]
    first, chosen = run(ballots)
    changer = int(chosen[budget:].sum() >= chosen[:budget].sum())
    ballots[changer] = first.names(chosen)
    second, outcome = run(ballots)
    optimum = highest_minimum(Task.of(second.profile), clock)
    honest, lying = int((outcome & chosen).sum()), int(chosen.sum())
    return ProofElections(first, chosen, second, outcome, changer, honest, lying, optimum)
