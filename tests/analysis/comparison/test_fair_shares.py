import random
from fractions import Fraction
from itertools import combinations

import pytest

from mpb_dash import City, Conditions, Election, ElectionError, Pot, fair_share, solve


def invented(seed, scale=1):
    rng = random.Random(seed)
    costs = {name: rng.randint(0, 6) * scale + rng.randint(0, 1) for name in "ABCDE"}
    ballots = [rng.sample(list(costs), rng.randint(1, 3)) for _ in range(rng.randint(1, 7))]
    funded = set(rng.sample(list(costs), rng.randint(0, 2)))
    return rng.randint(3, 20) * scale, costs, ballots, funded


def by_every_group(budget, costs, ballots, funded):
    found = {}
    for size in range(1, len(ballots) + 1):
        for group in combinations(ballots, size):
            most = max(sum(costs[p] for p in funded.intersection(ballot)) for ballot in group)
            for project in set(costs).intersection(*group) - funded:
                if most + costs[project] <= Fraction(size * budget, len(ballots)):
                    found[project] = (size, most, size * budget // len(ballots))
    return found


def figures(claims):
    return {claim.project: (claim.voters, claim.most, claim.shares) for claim in claims}


@pytest.mark.parametrize(("scale", "copies"), [(1, 1), (10**12, 1), (10**13, 10**5)])
def test_claims_match_a_search_over_all_groups(scale, copies):
    total = 0
    for seed in range(150):
        budget, costs, ballots, funded = invented(seed, scale)
        election = Election.build(budget, costs, ballots, counts=[copies] * len(ballots))
        expected = by_every_group(budget, costs, ballots, funded)
        expected = {p: (size * copies, *rest) for p, (size, *rest) in expected.items()}
        assert figures(fair_share(election, funded)) == expected, seed
        total += len(expected)
    assert total > 50


def test_a_city_has_the_claims_of_its_pools():
    for seed in range(40):
        north, south = invented(seed), invented(seed + 100)
        pools = {"North": Election.build(*north[:3]), "South": Election.build(*south[:3])}
        funded = [f"{n}:{p}" for n, pool in enumerate((north, south), 1) for p in pool[3]]
        assert figures(fair_share(City.of(pools, joined=True), funded)) == {
            f"{n}:{project}": claim
            for n, pool in enumerate((north, south), 1)
            for project, claim in by_every_group(*pool).items()
        }


TOWN = Election.build(100, {"Pond": 30, "Ramp": 20}, [["Pond"], ["Ramp"], ["Ramp"]])


@pytest.mark.parametrize(
    "conditions",
    [
        Conditions(ruled_out=["Pond"]),
        Conditions(min_score=2),
        Conditions(pots=[Pot("Water", ["Pond"], 29)]),
        Conditions(exclusive=[["Pond", "Ramp"]], required=["Ramp"]),
    ],
)
def test_a_project_that_could_never_win_has_no_claim(conditions):
    assert fair_share(TOWN, ["Ramp"])
    assert not fair_share(TOWN, ["Ramp"], conditions)


def test_a_rival_that_the_rule_chose_leaves_the_claim_and_is_mentioned():
    (claim,) = fair_share(TOWN, ["Ramp"], Conditions(exclusive=[["Pond", "Ramp"]]))
    assert "in place of a winner" in claim.sentence
    assert "in place of" not in fair_share(TOWN, ["Ramp"])[0].sentence


def test_a_withdrawn_project_has_no_claim():
    assert not fair_share(TOWN.withdrawing("Pond"), ["Ramp"])


def test_a_city_says_who_is_served_in_another_pool():
    wide = Election.build(50, {"Hall": 50, "Park": 50}, [["Hall"], ["Hall"], ["Park"]])
    (claim,) = fair_share(City.of({"North": TOWN, "Wide": wide}, joined=True), ["Pond", "Hall"])
    assert claim.sentence == (
        "Counting only the pool “North”: "
        "2 voters who chose “Ramp” are short of their shares, which add up to 66. It costs 20, "
        "and no money goes to any project that they chose. "
        "1 of them does get a project in another pool."
    )


def test_equal_shares_leaves_no_group_short():
    for seed in range(60):
        election = Election.build(*invented(seed)[:3])
        assert not fair_share(election, solve(election, "equal-shares").funded)


def test_an_unknown_project_is_named():
    with pytest.raises(ElectionError, match="Pool"):
        fair_share(TOWN, ["Pool"])
