"""Small cities, each with the one election of people that it should be."""

from dataclasses import dataclass, replace
from random import Random

from brute import Case, random_case, with_conditions

from mpb_dash import City, Election, Pot


@dataclass
class CityCase:
    pools: list  # a Case for each, with ids of its own
    voters: list  # for each pool, who cast each ballot
    across: Case  # only its pots and rivals, which span pools

    def city(self):
        pools = {
            f"Pool {n}": Election.build(
                case.budget, case.costs, case.ballots, names=voters
            ).with_conditions(case.conditions())
            for n, (case, voters) in enumerate(zip(self.pools, self.voters, strict=True))
        }
        city = City.of(pools, joined=True)
        own, across = city.conditions, self.across
        pots = [Pot(f"Across {n}", ids, cap) for n, (ids, cap) in enumerate(across.pots)]
        return city.with_conditions(
            replace(own, pots=(*own.pots, *pots), exclusive=(*own.exclusive, *across.exclusive))
        )

    def people(self):
        """All that each person approves, with each pool's budget as a pot."""
        ballots, pots, exclusive = {}, list(self.across.pots), list(self.across.exclusive)
        for case, voters in zip(self.pools, self.voters, strict=True):
            for voter, ballot in zip(voters, case.ballots, strict=True):
                ballots[voter] = ballots.get(voter, frozenset()) | ballot
            weak = frozenset(p for p in case.costs if case.votes(p) < case.min_score)
            pots += [(frozenset(case.costs), case.budget), *case.pots]
            exclusive += case.exclusive
            pots += [(weak, 0)]
        costs = {p: cost for case in self.pools for p, cost in case.costs.items()}
        budget = sum(case.budget for case in self.pools)
        return Case(budget, costs, list(ballots.values()), 0, pots, exclusive)


def random_city(seed, shared=True, conditions=False, across=False):
    random, pools, voters = Random(seed), [], []
    for number in range(random.randint(2, 3)):
        case = random_case(100 * seed + number, random.choice(("small", "equal")), (1, 4), (1, 5))
        name = {p: f"{'abc'[number]}{p[1:]}" for p in case.costs}
        ballots = [frozenset(map(name.get, ballot)) for ballot in case.ballots]
        case = Case(case.budget, {name[p]: cost for p, cost in case.costs.items()}, ballots)
        pools.append(with_conditions(case, seed + number) if conditions else case)
        everyone = random.sample(range(max(len(ballots), 12)), len(ballots))
        voters.append([f"{'' if shared else 'abc'[number]}{n}" for n in everyone])
    costs = {p: cost for case in pools for p, cost in case.costs.items()}
    spanning = Case(0, costs, [])
    if across:
        some = frozenset(random.sample(list(costs), len(costs) // 2 + 1))
        rivals = frozenset(random.choice(list(case.costs)) for case in pools)
        spanning = replace(spanning, pots=[(some, spanning.cost(some) // 2)], exclusive=[rivals])
    return CityCase(pools, voters, spanning)


def cities(count):
    for seed in range(count):
        case = random_city(seed, seed % 4 > 0, seed % 3 == 0, seed % 5 == 0)
        yield seed, case, case.city()


# Together, maxmin funds 1 and 7, and leaves one person out. Pool by pool it funds 2 and 7.
NORTH = Election.build(4, {"1": 3, "2": 4}, list("11222"), names=["al", "ann", "bo", "cy", "ed"])
WIDE = Election.build(2, {"6": 2, "7": 2}, list("7776"), names=["bo", "cy", "ed", "di"])
CITY = City.of({"North": NORTH, "Wide": WIDE}, joined=True)


def city_with_citywide_pool(seed, conditions=False, across=False):
    """A citywide list and two or three districts, with a few people who vote in two of those."""
    random, pools, voters = Random(seed), [], []
    homes = [random.randint(1, 2 + seed % 2) for _ in range(40)]
    for number, letter in enumerate("abcd"[: 3 + seed % 2]):
        costs = {f"{letter}{n}": random.randint(1, 4) for n in range(3 if number else 4 - seed % 2)}
        if seed % 5 == 0:
            costs[f"{letter}0"] = 0
        turnout, stray = 0.5 if number else 0.95, 0.3 if seed % 4 > 1 else 0
        people = [
            str(person)
            for person, home in enumerate(homes)
            if random.random() < (turnout if number in (0, home) else stray) or person == number
        ]
        ballots = [frozenset(random.sample(list(costs), random.choice((1, 1, 2)))) for _ in people]
        case = Case(max(sum(costs.values()) // 2, 1), costs, ballots)
        if conditions:  # `people` stands for a minimum score by a pot, which bars nothing free
            case = with_conditions(case, seed + number)
        pools.append(replace(case, min_score=0) if 0 in case.costs.values() else case)
        voters.append(people)
    spanning = Case(0, {}, [])
    if across:
        spanning = replace(
            spanning, pots=[(frozenset(("a1", "b1", "b2")), 3)], exclusive=[frozenset(("b0", "c1"))]
        )
    return CityCase(pools, voters, spanning)
