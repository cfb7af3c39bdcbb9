"""A seeded search for a counterexample, shrunk until nothing more can go."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, replace
from random import Random

from mpb_dash.axioms.check import check
from mpb_dash.axioms.findings import Finding
from mpb_dash.clock import Clock
from mpb_dash.election import Election

ELECTIONS = 2_000
# The table is made once, so it can look further than a visitor would wait for.
TABLE_ELECTIONS = 8_000


@dataclass(frozen=True)
class Sketch:
    """A small election as plain numbers."""

    budget: int
    costs: tuple[int, ...]
    ballots: tuple[tuple[int, ...], ...]

    def election(self) -> Election:
        costs = {f"p{project + 1}": cost for project, cost in enumerate(self.costs)}
        ballots = ([f"p{project + 1}" for project in ballot] for ballot in self.ballots)
        return Election.build(self.budget, costs, ballots, title="An invented counterexample")

    @property
    def is_instructive(self) -> bool:
        """Whether all projects are affordable and approved, and no ballot is empty.

        Other elections break some axioms in ways that teach nothing.
        """
        approved = {project for ballot in self.ballots for project in ballot}
        affordable = all(1 <= cost <= self.budget for cost in self.costs)
        return (
            bool(self.ballots)
            and all(self.ballots)
            and affordable
            and len(approved) == len(self.costs)
        )

    def smaller(self) -> Iterator[Sketch]:
        """Yield copies with one project, voter, approval or unit of money less, for shrinking."""
        costs, ballots = self.costs, self.ballots
        for gone, cost in enumerate(costs):
            rest = (tuple(p - (p > gone) for p in ballot if p != gone) for ballot in ballots)
            fewer = Sketch(self.budget, costs[:gone] + costs[gone + 1 :], tuple(filter(None, rest)))
            yield from (fewer, replace(fewer, budget=self.budget - cost))
        for voter in range(len(ballots)):
            yield replace(self, ballots=ballots[:voter] + ballots[voter + 1 :])
        for voter, ballot in enumerate(ballots):
            for gone in ballot:
                shorter = tuple(project for project in ballot if project != gone)
                yield replace(self, ballots=(*ballots[:voter], shorter, *ballots[voter + 1 :]))
        yield replace(self, budget=self.budget - 1)
        for project, cost in enumerate(costs):
            cheaper = replace(self, costs=(*costs[:project], cost - 1, *costs[project + 1 :]))
            yield from (cheaper, replace(cheaper, budget=self.budget - 1))


@dataclass(frozen=True)
class Hunt:
    """How many random elections were tried, and the counterexample if there was one."""

    tried: int
    witness: Finding | None = None
    sketch: Sketch | None = None


def random_sketch(random: Random) -> Sketch:
    if random.random() < 0.3:
        # One ballot and a tight budget: many sets tie, so a rule's tie-break comes into play.
        costs = tuple(random.choice((1, 2, 3, 4, 5, 5, 6, 6)) for _ in range(random.randint(4, 6)))
        return Sketch(max(costs) + random.randint(1, 3), costs, (tuple(range(len(costs))),))
    while True:
        dearest, density = random.choice((2, 4, 6, 7)), random.choice((0.3, 0.5, 0.7))
        costs = tuple(random.randint(1, dearest) for _ in range(random.randint(3, 6)))
        kinds = [
            tuple(p for p in range(len(costs)) if random.random() < density)
            for _ in range(random.randint(1, 4))
        ]
        ballots = tuple(ballot for ballot in kinds for _ in range(random.choice((1, 1, 1, 2, 3))))
        sketch = Sketch(random.randint(max(costs), sum(costs) - 1), costs, ballots)
        if sketch.is_instructive:
            return sketch


def hunt(axiom: str, rule: str, ties: bool, seed: int, most: int, clock: Clock) -> Hunt:
    """Check up to `most` random elections, and shrink the first counterexample found.

    The result's `tried` counts only the elections that were checked to the end.
    """

    def witness_in(sketch: Sketch) -> Finding | None:
        if not sketch.is_instructive:
            return None
        return check(sketch.election(), axiom, rule, ties, clock).witness

    random = Random(seed)
    for tried in range(most):
        clock.report(Hunt(tried))
        sketch = random_sketch(random)
        if witness := witness_in(sketch):
            while found := next(((s, w) for s in sketch.smaller() if (w := witness_in(s))), None):
                sketch, witness = found
            return Hunt(tried + 1, witness, sketch)
        if not clock.left:
            return Hunt(tried)
    return Hunt(most)
