"""The definitions, by trying everything. Shares no code with the product's rules or axioms."""

from dataclasses import dataclass, replace
from decimal import Decimal
from itertools import combinations
from random import Random

from mpb_dash import Conditions, Pot
from mpb_dash.election import Election

COST_STYLES = {
    "small": lambda random: random.randint(1, 6),
    "equal": lambda random: 3,
    "some free": lambda random: random.choice((0, 0, 1, 2, 5)),
    "near a billion": lambda random: 10**9 + random.randint(-2, 2),
    "mixed sizes": lambda random: random.choice((1, 10**4, 10**9)) + random.randint(0, 1),
    "varied": lambda random: random.randint(100, 5000),
}


def subsets(items):
    items = list(items)
    return [frozenset(s) for size in range(len(items) + 1) for s in combinations(items, size)]


@dataclass
class Case:
    budget: int
    costs: dict
    ballots: list  # a frozenset for each voter
    min_score: int = 0
    pots: tuple = ()  # (projects, cap)
    exclusive: tuple = ()

    def conditions(self):
        pots = [Pot(f"Pot {n}", projects, cap) for n, (projects, cap) in enumerate(self.pots)]
        return Conditions(self.min_score, pots, self.exclusive)

    def election(self):
        return Election.build(Decimal(self.budget), self.costs, self.ballots)

    def cost(self, projects):
        return sum(self.costs[p] for p in projects)

    def utilities(self, funded):
        return sorted(self.cost(ballot & funded) for ballot in self.ballots if ballot)

    def obeys(self, funded):
        return (
            all(self.cost(funded & projects) <= cap for projects, cap in self.pots)
            and all(len(funded & rivals) <= 1 for rivals in self.exclusive)
            and not (self.min_score and any(self.votes(p) < self.min_score for p in funded))
        )

    def votes(self, project):
        return sum(project in ballot for ballot in self.ballots)

    def allows(self, funded):
        return self.cost(funded) <= self.budget and self.obeys(funded)

    def feasible(self, include=(), exclude=()):
        allowed = subsets(p for p in self.costs if p not in exclude)
        return [s for s in allowed if self.allows(s) and s >= set(include)]

    def optima(self, score):
        scored = [(score(self.utilities(s)), s) for s in self.feasible()]
        best = max(value for value, _ in scored)
        return {s for value, s in scored if value == best}

    def value(self):
        return max(self.utilities(s)[0] for s in self.feasible())

    def leximin(self, include=(), exclude=(), price=1):
        """With the documented last tie-break: the project listed first."""
        allowed = set(include).union(*self.ballots)
        sets = [s for s in self.feasible(include, exclude) if s <= allowed]
        totals = [sum(self.utilities(s)) for s in sets]
        floor = (1 - price) * max(totals)
        sets = [s for s, total in zip(sets, totals, strict=True) if total >= floor]
        return max(sets, key=lambda s: (self.utilities(s), [p in s for p in self.costs]))


def random_case(seed, style=None, projects=(1, 8), voters=(1, 7)):
    random = Random(seed)
    draw = COST_STYLES[style or random.choice(list(COST_STYLES))]
    costs = {f"p{n}": draw(random) for n in range(random.randint(*projects))}
    density, ballots = random.choice((0.2, 0.4, 0.7)), []
    for _ in range(random.randint(*voters)):
        ballot = [p for p in costs if random.random() < density] or [random.choice(list(costs))]
        ballots += [frozenset(ballot)] * random.choice((1, 1, 2, 4))
    # A budget that some set uses up, give or take 1, is where tolerances would go wrong.
    budget = sum(cost for cost in costs.values() if random.random() < 0.5) + random.randint(-1, 1)
    return Case(max(budget, 0), costs, ballots)


def with_conditions(case, seed):
    """Pots that overlap and sit on a set's cost, give or take 1. Some projects become twins."""
    random, names = Random(-seed), list(case.costs)

    def some(share):
        return frozenset(p for p in names if random.random() < share)

    if len(names) > 2 and seed % 3 == 0:
        first, twin = random.sample(names, 2)
        ballots = [b | {twin} if first in b else b - {twin} or b for b in case.ballots]
        case = replace(case, costs={**case.costs, twin: case.costs[first]}, ballots=ballots)
    pots = [some(0.5) for _ in range(random.randint(0, 3))]
    return replace(
        case,
        budget=case.budget * random.choice((1, 1, 2)),
        min_score=random.choice((0, 0, 0, 2, 3)),
        pots=[(pot, max(0, case.cost(pot & some(0.6)) + random.randint(-1, 1))) for pot in pots],
        exclusive=[some(0.35) for _ in range(random.randint(0, 2))],
    )


def random_demands(case, seed):
    """Some affordable projects to require, and others to rule out."""
    random = Random(seed)
    names = random.sample(list(case.costs), len(case.costs))
    include = names[: random.randint(0, 2)]
    return (include if case.allows(frozenset(include)) else []), names[2 : random.randint(2, 4)]
