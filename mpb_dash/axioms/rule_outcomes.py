"""A rule's outcomes on one election, and the questions that axioms ask about them."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass
from functools import cached_property

from mpb_dash.axioms.findings import Exclusion, Finding, Trivial, Unmet
from mpb_dash.axioms.moves import Move
from mpb_dash.clock import Clock
from mpb_dash.election import Election
from mpb_dash.election.profile import Mask
from mpb_dash.rules import Rule
from mpb_dash.rules.optima import Enumerated, SetFamily
from mpb_dash.rules.task import Task, proven


@dataclass(frozen=True)
class Moves:
    """The moves to try, and whether they are all that the axiom allows."""

    items: Iterable[Move]
    complete: bool = True


class RuleOutcomes:
    """A rule's outcomes on one election, worked out when first needed.

    With `ties`, every optimal set is an outcome, as in the paper. Without, only the tie-broken set
    that the app has `shown` is. `sets` holds the outcomes, and `winners` the projects in any.
    """

    def __init__(self, election: Election, rule: Rule, ties: bool, clock: Clock) -> None:
        self.election, self.profile, self.rule, self.clock = election, election.profile, rule, clock
        self.ties = ties and rule.optima is not None

    @cached_property
    def task(self) -> Task:
        """The election as a task without its conditions, as the paper's model has none."""
        return Task.for_election(self.election)

    @cached_property
    def sets(self) -> SetFamily:
        if self.ties and self.rule.optima:
            return self.rule.optima.of(self.task, self.clock)
        return Enumerated(self.profile, self.clock, self.shown[None])

    @cached_property
    def shown(self) -> Mask:
        return proven(self.rule.solve, self.task, self.clock)

    @cached_property
    def winners(self) -> Mask:
        return self.sets.in_some()

    def after(self, move: Move) -> RuleOutcomes:
        changed = move.apply(self.election)
        if changed is self.election:
            return self
        return RuleOutcomes(changed, self.rule, self.ties, self.clock)

    def use_clock(self, clock: Clock) -> None:
        """Time further work by another clock. What is already worked out is kept."""
        self.clock = clock
        if "sets" in vars(self):
            self.sets.clock = clock

    def for_task(self, task: Task) -> RuleOutcomes:
        """Return the outcomes of a changed task. Quicker than `after`, but `election` is stale."""
        other = RuleOutcomes(self.election, self.rule, self.ties, self.clock)
        other.task, other.profile = task, task.profile
        return other

    @property
    def all_tie(self) -> bool:
        """Whether every affordable set is an outcome, as the maxmin value is 0."""
        return (
            self.ties and self.rule.for_worst_off and not self.profile.minimum(self.any_outcome())
        )

    def trivial(self) -> Trivial | None:
        profile = self.profile
        if profile.voter_count and profile.spent(~profile.withdrawn) <= profile.budget:
            return Trivial.ALL_FIT
        return Trivial.ALL_TIE if self.all_tie else None

    def any_outcome(self) -> Mask:
        return next(iter(self.sets))

    def best_with(self, project: int) -> Mask | None:
        """Return the rule's outcome if the project were required, or None if it is unaffordable."""
        task = self.task.requiring(project)
        return proven(self.rule.solve, task, self.clock) if task.left >= 0 else None

    def finding(
        self,
        move: Move,
        violated: bool | None,
        *,
        after: RuleOutcomes | None = None,
        was: Mask | None = None,
        now: Mask | None = None,
        focus: Iterable[str] = (),
        unmet: Unmet | None = None,
        loss: Exclusion | None = None,
    ) -> Finding:
        """Build a move's finding. The sets `was` and `now` are pictured, or else any outcomes."""
        after = after or self
        was = self.any_outcome() if was is None else was
        if now is None:
            now = was if after is self else after.any_outcome()
        elections = self.election, after.election
        sets = self.election.ids(was), after.election.ids(now)
        return Finding(violated, move, *elections, *sets, frozenset(focus), self.ties, unmet, loss)

    def not_applicable(
        self, move: Move, unmet: Unmet, after: RuleOutcomes | None = None
    ) -> Finding:
        """Build the finding for a move that does not meet the axiom's premise."""
        return self.finding(move, False, after=after, unmet=unmet)

    def why_not(self, project: int) -> Exclusion:
        """Explain why a project loses, by comparing the best score with it and the best of all."""
        profile, optima, chosen = self.profile, self.rule.optima, self.any_outcome()
        if optima is None or profile.costs[project] > profile.budget:
            return Exclusion(project, self.rule.id, chosen)
        best, forced = (
            optima.highest(self.task.requiring(*required), self.clock)
            for required in ((), [project])
        )
        worst_off = None
        if forced == best and self.rule.for_worst_off and not self.ties:
            there, here = (
                int(profile.weights[profile.utilities(funded) == best].sum())
                for funded in (self.best_with(project), chosen)
                if funded is not None
            )
            worst_off = (there, here) if there > here else None
        return Exclusion(project, self.rule.id, chosen, (forced, best), worst_off)
