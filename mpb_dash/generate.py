"""Invented elections: blank, or random from a seed."""

from __future__ import annotations

from decimal import Decimal

import numpy as np

from mpb_dash.election import Election, Project
from mpb_dash.election.profile import Ballot, Floats, Ints
from mpb_dash.election.voters import Voters

DISTRICTS = ("North", "East", "South", "West", "Centre")
VOTERS_AT_ONCE = 20_000


def blank_election() -> Election:
    return Election((), Decimal(0), Voters.of([], []), {"description": "New election"})


def draw_ballots(
    appeal: Floats, district: Ints, lengths: Ints, random: np.random.Generator
) -> list[Ballot]:
    """Draw a ballot for each voter, of the size that `lengths` gives.

    Projects are weighted by their `appeal` in the voter's district, and sampled without replacement
    by the Gumbel top-k trick.
    """
    ballots = []
    for start in range(0, len(district), VOTERS_AT_ONCE):
        rows = slice(start, start + VOTERS_AT_ONCE)
        liking = np.log(appeal[district[rows]])
        favourites = np.argsort(-(liking + random.gumbel(size=liking.shape)))[:, : lengths.max()]
        pairs = zip(favourites.tolist(), lengths[rows].tolist(), strict=True)
        ballots += [tuple(sorted(projects[:length])) for projects, length in pairs]
    return ballots


def random_election(seed: int, projects: int, voters: int) -> Election:
    """Invent an election. The same arguments always give the same one.

    Voters favour projects in their own district, and the budget is about a third of the total cost.
    """
    random = np.random.default_rng(seed)
    costs = (1000 * np.ceil(random.lognormal(3, 0.8, projects))).astype(int).tolist()
    home = random.integers(len(DISTRICTS), size=projects)
    local = np.where(np.arange(len(DISTRICTS))[:, None] == home, 8.0, 1.0)
    district = random.choice(len(DISTRICTS), voters, p=random.dirichlet([4] * len(DISTRICTS)))
    ballots = draw_ballots(
        local * random.lognormal(0, 1, projects), district, random.integers(1, 6, voters), random
    )
    return Election(
        tuple(
            Project(str(n + 1), f"Project {n + 1}", Decimal(cost)) for n, cost in enumerate(costs)
        ),
        Decimal(max(sum(costs) // 3000 * 1000, *costs)),
        Voters.of(
            map(str, range(1, voters + 1)),
            ballots,
            None,
            {"district": [DISTRICTS[d] for d in district]},
        ),
        {"description": f"Random election {seed} (invented)"},
    )
