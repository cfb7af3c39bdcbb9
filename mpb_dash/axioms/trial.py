"""One rule on one election, as an axiom sees it, and what a test of it can find."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass, field
from functools import cached_property

from mpb_dash.axioms.moves import Move
from mpb_dash.clock import Clock
from mpb_dash.election import Election
from mpb_dash.election.profile import Mask
from mpb_dash.rules import Rule
from mpb_dash.rules.optima import Listed, Outcomes
from mpb_dash.rules.task import Task, proven
from mpb_dash.text import counted, listed


@dataclass(frozen=True, eq=False)
class Finding:
    """What one move showed. A finding that is `violated` is a witness against the axiom."""

    violated: bool | None  # None: too many tied outcomes to tell
    sentence: str
    move: Move
    election: Election = field(repr=False)
    after: Election = field(repr=False)
    funded_before: frozenset[str]
    funded_after: frozenset[str]
    focus: frozenset[str]  # the projects that the sentence is about
    applies: bool = True  # False if the move does not meet the axiom's conditions


@dataclass(frozen=True)
class Moves:
    items: Iterable[Move]
    scope: str
    complete: bool = True
    if_none: str = "This election offers no move of the kind that the axiom is about."


class Trial:
    def __init__(self, election: Election, rule: Rule, ties: bool, clock: Clock) -> None:
        self.election, self.profile, self.rule, self.clock = election, election.profile, rule, clock
        self.ties = ties and rule.optima is not None

    @cached_property
    def task(self) -> Task:
        """The paper's model has no conditions."""
        return Task.for_election(self.election)

    @cached_property
    def outcomes(self) -> Outcomes:
        if self.ties and self.rule.optima:
            return self.rule.optima.of(self.task, self.clock)
        return Listed(self.profile, self.clock, self.shown[None])

    @cached_property
    def shown(self) -> Mask:
        return proven(self.rule.solve, self.task, self.clock)

    @cached_property
    def winners(self) -> Mask:
        return self.outcomes.in_some()

    def after(self, move: Move) -> Trial:
        changed = move.apply(self.election)
        return (
            self if changed is self.election else Trial(changed, self.rule, self.ties, self.clock)
        )

    def use(self, clock: Clock) -> None:
        """From now on. What is already worked out is kept."""
        self.clock = clock
        if "outcomes" in vars(self):
            self.outcomes.clock = clock

    def on(self, task: Task) -> Trial:
        """For its outcomes alone. Quicker than `after`, as no election is made."""
        other = Trial(self.election, self.rule, self.ties, self.clock)
        other.task, other.profile = task, task.profile
        return other

    def trivial(self) -> str | None:
        """Why it says little that an axiom holds here, if it does."""
        profile = self.profile
        if profile.voter_count and profile.spent(~profile.withdrawn) <= profile.budget:
            return "That says little: every project fits in the budget."
        if self.ties and self.rule.id == "maxmin" and not profile.minimum(self.any_outcome()):
            return (
                "That says little: the maxmin value is 0, so every affordable set ties and "
                "every affordable project wins."
            )
        return None

    def name(self, project: int) -> str:
        return self.election.labels[project]

    def cost(self, project: int) -> str:
        return self.election.money(self.profile.costs[project])

    def set_name(self, funded: Mask) -> str:
        names = self.election.names(funded)
        return (
            "{" + (", ".join(names) if len(names) <= 6 else listed(names, 5)) + "}"
            if names
            else "the empty set"
        )

    def any_outcome(self) -> Mask:
        return next(iter(self.outcomes))

    def best_with(self, project: int) -> Mask | None:
        """The rule's outcome if the project were required; None if it is unaffordable."""
        task = self.task.requiring(project)
        return proven(self.rule.solve, task, self.clock) if task.left >= 0 else None

    def finding(
        self,
        move: Move,
        violated: bool | None,
        sentence: str,
        *,
        after: Trial | None = None,
        was: Mask | None = None,
        now: Mask | None = None,
        focus: Iterable[str] = (),
        applies: bool = True,
    ) -> Finding:
        """`was` and `now` are the sets to picture; any outcome stands in for one not given."""
        after = after or self
        was = self.any_outcome() if was is None else was
        if now is None:
            now = was if after is self else after.any_outcome()
        sets = self.election.ids(was), after.election.ids(now)
        return Finding(
            violated,
            sentence,
            move,
            self.election,
            after.election,
            *sets,
            frozenset(focus),
            applies,
        )

    def silent(self, move: Move, reason: str, after: Trial | None = None) -> Finding:
        return self.finding(
            move, False, f"{reason}, so the axiom asks nothing here.", after=after, applies=False
        )

    def why_not(self, project: int) -> str:
        """Why a project is in no outcome."""
        money, name, optima = self.election.money, self.name(project), self.rule.optima
        if self.profile.costs[project] > self.profile.budget:
            return f"It costs {self.cost(project)}, more than the whole budget."
        chosen = self.any_outcome()
        if optima is None:
            left = self.profile.budget - self.profile.spent(chosen)
            return (
                f"{self.rule.name} funds {self.set_name(chosen)} and ends with {money(left)} "
                f"left; {name} costs {self.cost(project)}."
            )
        best, forced = (
            optima.highest(self.task.requiring(*include), self.clock) for include in ((), [project])
        )
        if forced == best and self.rule.id == "maxmin" and not self.ties:
            sets = self.best_with(project), chosen
            there, here = (
                int(self.profile.weights[self.profile.utilities(funded) == best].sum())
                for funded in sets
                if funded is not None
            )
            if there > here:
                gets = f"only {money(best)}" if best else "nothing"
                return f"With {name}, {counted(there, 'voter')} would get {gets}, against {here:,}."
        if forced == best:
            return (
                f"A set with {name} ties on {optima.measure}, but the tie-break prefers "
                f"{self.set_name(chosen)}."
            )
        return (
            f"With {name}, {optima.measure} is at most {money(forced)}, while "
            f"{self.set_name(chosen)} reaches {money(best)}."
        )
