"""An optimising rule's best sets with and without each loser. Searches start from earlier ones."""

from __future__ import annotations

from bisect import bisect_left
from collections.abc import Hashable, Iterator
from dataclasses import dataclass, replace
from itertools import islice

import numpy as np

from mpb_dash.analysis.outcome.city_price import CityPrice
from mpb_dash.analysis.outcome.scored import Scored
from mpb_dash.clock import Clock
from mpb_dash.election.profile import Mask
from mpb_dash.rules.leximin.incumbent import Incumbent
from mpb_dash.rules.leximin.search import LeximinTree
from mpb_dash.rules.leximin.solver import leximin
from mpb_dash.rules.maxmin import price_floor
from mpb_dash.rules.search.levels import Levels, listed_earlier
from mpb_dash.rules.task import Answer, Task
from mpb_dash.rules.utilitarian import utilitarian

# A search starts from so many of the best sets known. More would cost more than they save.
STARTS = 3
NODES_IN_A_SHORT_SEARCH = 3


@dataclass(frozen=True, eq=False)
class KnownSet:
    """A set that some search has found, with its figures."""

    funded: Mask
    bits: int  # the same, for quick tests
    levels: Levels
    total: int

    def beats(self, other: KnownSet) -> bool:
        verdict = self.levels.compare(other.levels)
        return verdict > 0 or (verdict == 0 and listed_earlier(self.funded, other.funded))

    def with_voters(self, voters: int, utility: int) -> KnownSet:
        """Return the set as it would rank with more voters, who each get this utility from it."""
        return replace(self, levels=self.levels.adding(utility, voters))


class BestSets:
    """Solves variants of one outcome's task: the same voters, with a project in or out."""

    def __init__(self, outcome: Scored, price: CityPrice | None = None) -> None:
        """Give `price` when `outcome` is one pool of a city whose pools pay a price together."""
        self.outcome, self.price = outcome, price
        self._known: list[KnownSet] = []  # the leximin-best first
        self._highest: dict[Hashable, Answer] = {}
        self._proven: list[tuple[Task, int, KnownSet]] = []  # each the best above that floor
        self.own = self.learn(outcome.funded)

    def highest(self, task: Task, clock: Clock) -> Answer:
        """Return the set with the highest total utility."""
        if task.key not in self._highest:
            self._highest[task.key] = answer = utilitarian(task, clock.within(clock.left / 2))
            self.learn(answer.funded)
        return self._highest[task.key]

    def floor(self, clock: Clock) -> int:
        """Return the total utility that the outcome had to keep."""
        task = self.outcome.task
        if self.price:
            return self.price.floor_in(self.outcome)
        return 0 if task.price is None else price_floor(task, self.highest(task, clock))

    def known(self, task: Task, floor: int) -> Iterator[KnownSet]:
        """Yield the sets found so far that solve `task` and reach `floor`, the best first."""
        must, may = _bits(task.required), _bits(task.required | task.candidates)
        for one in self._known:
            if one.total >= floor and one.bits & must == must and one.bits | may == may:
                yield one

    def leximin(self, task: Task, floor: int, clock: Clock) -> Answer:
        """Return the leximin set. If there is a floor, some known set must already reach it."""
        if found := self._settled(task, floor, clock):
            return found
        answer = leximin(replace(task, floor=floor), clock.silent(), self._starts(task, floor))
        learnt = self.learn(answer.funded)
        if answer.proven:
            self._proven.append((task, floor, learnt))
        return answer

    def short_search(self, task: Task, floor: int, clock: Clock) -> None:
        """Run a short search, to add a good set to those known. It proves nothing."""
        if not self._settled(task, floor, clock):
            starts = self._starts(task, floor)
            tree = LeximinTree(Incumbent(replace(task, floor=floor), clock, starts))
            for _ in range(NODES_IN_A_SHORT_SEARCH):
                if not tree.finished:
                    tree.step()
            self.learn(tree.incumbent.funded)

    def _settled(self, task: Task, floor: int, clock: Clock) -> Answer | None:
        """Return an earlier proven answer that also solves `task`, or None.

        A set that was best under looser constraints is still best under tighter ones, provided that
        it meets them.
        """
        best = next(self.known(task, floor), None)
        for wider, lower, found in [
            (self.outcome.task, self.floor(clock), self.own),
            *self._proven,
        ]:
            if (
                found is best
                and lower <= floor
                and (wider.required <= task.required).all()
                and (wider.ruled_out <= task.ruled_out).all()
            ):
                return self.outcome.answer if found is self.own else Answer(found.funded)
        return None

    def _starts(self, task: Task, floor: int) -> list[Mask]:
        return [one.funded for one in islice(self.known(task, floor), STARTS)]

    def learn(self, funded: Mask) -> KnownSet:
        """Return a set with its figures, and add it to those known if it is new."""
        bits, profile = _bits(funded), self.outcome.profile
        if old := next((one for one in self._known if one.bits == bits), None):
            return old
        new = KnownSet(funded, bits, Levels.of(profile, funded), profile.total(funded))
        self._known.insert(bisect_left(self._known, True, key=new.beats), new)
        return new


def _bits(projects: Mask) -> int:
    return int.from_bytes(np.packbits(projects).tobytes())
