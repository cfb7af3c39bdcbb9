"""What every rule is given, and what it gives back."""

from __future__ import annotations

from collections.abc import Callable, Iterable
from dataclasses import dataclass, replace

from mpb_dash.clock import Clock, OutOfTime
from mpb_dash.election import Election
from mpb_dash.election.profile import Mask, Profile
from mpb_dash.errors import ElectionError
from mpb_dash.text import quoted


@dataclass(frozen=True, eq=False)
class Task:
    profile: Profile
    required: Mask
    barred: Mask

    @classmethod
    def of(cls, profile: Profile, include: Iterable[int] = (), exclude: Iterable[int] = ()) -> Task:
        return cls(profile, profile.mask(include), profile.mask(exclude) | profile.withdrawn)

    @classmethod
    def for_election(
        cls, election: Election, include: Iterable[str] = (), exclude: Iterable[str] = ()
    ) -> Task:
        """With projects given by id. An impossible request is explained."""
        wanted, unwanted = (
            [election.position(str(name)) for name in ([ids] if isinstance(ids, str) else ids)]
            for ids in (include, exclude)
        )
        task = cls.of(election.profile, wanted, unwanted)
        for clash, reason in (
            (election.profile.withdrawn, "it was withdrawn"),
            (task.barred, "it is also ruled out"),
        ):
            if names := election.names(task.required & clash):
                raise ElectionError(
                    f"{quoted(names[0])} cannot be required: {reason}. Remove it from the "
                    "required projects."
                )
        if task.left < 0:
            raise ElectionError(
                f"The required projects cost {election.money(task.profile.spent(task.required))}, "
                f"which is {election.money(-task.left)} over the budget. "
                "Require fewer, or raise the budget."
            )
        return task

    def requiring(self, *projects: int) -> Task:
        return replace(self, required=self.required | self.profile.mask(projects))

    def without(self, *projects: int) -> Task:
        return replace(self, barred=self.barred | self.profile.mask(projects))

    @property
    def possible(self) -> bool:
        """Whether the required projects can be funded at all."""
        return self.left >= 0 and not (self.required & self.barred).any()

    @property
    def left(self) -> int:
        """The budget after the required projects. Negative when they cannot be paid for."""
        return self.profile.budget - self.profile.spent(self.required)

    @property
    def undecided(self) -> Mask:
        return ~self.required & ~self.barred

    @property
    def candidates(self) -> Mask:
        """The undecided projects that fit and that somebody approves."""
        return self.undecided & (self.profile.votes > 0) & (self.profile.costs <= self.left)

    @property
    def certain(self) -> Mask:
        """The required projects, and the candidates that cost nothing."""
        return self.required | (self.candidates & (self.profile.costs == 0))

    def fill(self, order: Iterable[int], start: Mask | None = None) -> Mask:
        """Fund candidates in this order, skipping those that no longer fit."""
        funded = (self.required if start is None else start).copy()
        left = self.profile.budget - self.profile.spent(funded)
        costs, unfunded = self.profile.costs.tolist(), (self.candidates & ~funded).tolist()
        for project in order:
            if unfunded[project] and costs[project] <= left:
                funded[project], unfunded[project] = True, False
                left -= costs[project]
        return funded


@dataclass(frozen=True, eq=False)
class Answer:
    funded: Mask
    proven: bool = True
    # No affordable set scores more: lowest utility for maxmin, total utility for utilitarian.
    bound: int | None = None
    # Maxmin only: no set that keeps this answer's lowest utility leaves fewer voters at it.
    fewest_worst_off: int | None = None


def proven(rule: Callable[[Task, Clock], Answer], task: Task, clock: Clock) -> Mask:
    """A rule's outcome, for work that cannot rest on a best-so-far. Raises OutOfTime instead."""
    answer = rule(task, clock.within(clock.left))
    if not answer.proven:
        raise OutOfTime
    return answer.funded
