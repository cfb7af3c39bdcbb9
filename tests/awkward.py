"""Awkward elections, all invented, on which features meet. Each is small enough to recount."""

from fractions import Fraction

from files import read

from mpb_dash import City, Conditions, Election, Pot
from mpb_dash.generate import random_election

COSTS = {"a": 6, "b": 5, "c": 4.5, "d": 3}
TOWN = Election.build(10, COSTS, ["a", "ab", "ac", "b", "cd", "d"], [5, 3, 2, 1, 1, 2])
WIDE = Election.build(5, {"a": 5, "y": 4}, ["a", "y", "ay"], [5, 3, 4])


def marked(kind, *votes):
    rows = "".join(f"v{number};{vote}\n" for number, vote in enumerate(votes))
    return read(
        f"META\nkey;value\nbudget;10\nvote_type;{kind}\n"
        "PROJECTS\nproject_id;cost;selected\na;6;1\nb;5;0\nc;4;1\nd;3;0\n"
        f"VOTES\nvoter_id;vote{';points' if kind == 'cumulative' else ''}\n{rows}"
    )


POINTS = marked("cumulative", "a,b;9,1", "a,b;8,2", "c,b;7,3", "d;10")
THRESHOLD = TOWN.with_conditions(Conditions(min_score=4))
AWKWARD = {
    "a city": City.of({"North": TOWN, "Citywide": WIDE}, joined=True),
    "a city of points and a threshold": City.of({"East": POINTS, "West": THRESHOLD}, joined=False),
    "points": POINTS,
    "ranks": marked("ordinal", "a,b", "a,c,b", "c", "d,b"),
    "a threshold": THRESHOLD,
    "pots": TOWN.with_conditions(Conditions(pots=[Pot("Parks", ["a", "d"], 6)])),
    "a free project": TOWN.with_cost("d", 0),
    "some empty ballots": Election.build(10, COSTS, ["", "a", "bc", ""], [2, 2, 1, 1]),
    "only empty ballots": Election.build(10, COSTS, ["", ""]),
    "a tie": Election.build(5, {"a": 5, "b": 5}, ["a", "b"]),
}


def utilities(election, funded):
    """What each voter gets from these ids, from the definition. Empty ballots are set aside."""
    voters, costs = (
        election.voters,
        [Fraction(p.cost) * (p.id in funded) for p in election.projects],
    )
    return sorted(
        sum(costs[project] for project in voters.ballot(row))
        for row in range(len(voters))
        for _ in range(voters.counts[row])
        if voters.ballot(row)
    )


def spent(election, funded):
    return sum(project.cost for project in election.projects if project.id in funded)


# Too large to settle without a search, so a time limit of 0 leaves its count unproven.
UNPROVEN = random_election(3, 40, 150)
