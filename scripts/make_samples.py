"""Write sample_instances/: the paper's examples, and three invented towns."""

from decimal import Decimal

import numpy as np

from mpb_dash.election import Election, Project
from mpb_dash.election.pots import capping_each
from mpb_dash.election.voters import Voters
from mpb_dash.formats.writers.pabulib import write_election_csv, write_pb
from mpb_dash.generate import draw_ballots
from mpb_dash.samples import APP_FOLDER

FOLDER = APP_FOLDER / "sample_instances"
CREDIT = "From Sreedurga, Bhardwaj and Narahari, Maxmin Participatory Budgeting, IJCAI 2022."

# Name, category, and a typical cost in thousands.
IDEAS = [
    ("playground", "children", 90),
    ("street trees", "environment", 35),
    ("sports pitch", "sport", 170),
    ("safer crossing", "streets", 45),
    ("community garden", "environment", 20),
    ("library corner", "culture", 30),
    ("cycle lane", "streets", 140),
    ("youth club", "children", 75),
    ("benches", "streets", 12),
    ("outdoor gym", "sport", 40),
    ("summer concerts", "culture", 25),
]


def numbered(title, budget, costs, ballots, comment=CREDIT):
    prices = {f"p{n}": cost for n, cost in enumerate(costs, 1)}
    names = [[f"p{n}" for n in ballot] for ballot in ballots]
    return Election.build(budget, prices, names, title=title).with_meta("comment", comment)


def places(title, budget, scale, populations):
    """Each place approves all its own projects, and no others."""
    costs = {
        f"{place[-1]}{n}": cost * scale
        for place, (_, prices) in populations.items()
        for n, cost in enumerate(prices, 1)
    }
    ballots = [[name for name in costs if name[0] == place[-1]] for place in populations]
    counts = [count for count, _ in populations.values()]
    election = Election.build(budget * scale, costs, ballots, counts, title, list(populations))
    return election.with_meta("currency", "USD").with_meta("comment", CREDIT)


def town(name, seed, currency, budget, districts, each, voters, lengths, loyalty):
    random = np.random.default_rng(seed)
    projects, home = [], []
    for number, district in enumerate(districts):
        for idea in random.choice(len(IDEAS), each, replace=False):
            what, category, typical = IDEAS[idea]
            cost = Decimal(500 * round(2 * typical * random.uniform(0.7, 1.4)))
            extra = {"category": category, "district": district}
            projects.append(Project(str(len(projects) + 1), f"{district} {what}", cost, extra))
            home.append(number)
    sizes = np.array(list(districts.values()))
    district = random.choice(len(sizes), voters, p=sizes / sizes.sum())
    popularity = np.array([float(p.cost) ** 0.5 for p in projects]) * random.lognormal(
        0, 0.4, len(projects)
    )
    appeal = np.where(np.arange(len(sizes))[:, None] == home, loyalty, 1.0) * popularity
    ballots = draw_ballots(
        appeal, district, random.integers(*lengths, voters, endpoint=True), random
    )
    columns = {
        "district": [list(districts)[number] for number in district],
        "age": [str(round(age)) for age in random.triangular(16, 38, 88, voters)],
        "sex": random.choice(["F", "M"], voters).tolist(),
    }
    meta = {
        "description": f"{name} (an invented town)",
        "currency": currency,
        "comment": "The town, its projects and its voters are invented.",
    }
    rows = Voters.of(map(str, range(1, voters + 1)), ballots, None, columns)
    return Election(tuple(projects), Decimal(budget), rows, meta)


def with_district_pots(election, cap):
    return election.with_conditions(capping_each(election, "district", Decimal(cap)))


SAMPLES = {
    "alderbrook.pb": town(
        "Alderbrook",
        4,
        "EUR",
        450_000,
        {"Old Town": 42, "Riverside": 28, "Hillcrest": 18, "Millgate": 12},
        4,
        1200,
        (2, 4),
        25,
    ),
    "marrowfield.pb": town(
        "Marrowfield",
        2,
        "GBP",
        420_000,
        {"Church End": 55, "The Warren": 30, "Fen Side": 15},
        4,
        340,
        (3, 5),
        40,
    ),
    "port-selwyn.pb": town(
        "Port Selwyn",
        3,
        "USD",
        900_000,
        {
            "Harbour": 30,
            "Upper Ferry": 24,
            "Saltmarsh": 17,
            "Beacon Hill": 13,
            "Ropewalk": 10,
            "Gull Point": 6,
        },
        5,
        4800,
        (1, 5),
        30,
    ),
    "three-villages.csv": places(
        "Three villages (from the paper)",
        50,
        10**6,
        {
            "Village X": (10_000, [10, 20, 20, 60]),
            "Village Y": (6_000, [14, 14, 16]),
            "Village Z": (2_000, [6]),
        },
    ),
    "two-counties.csv": places(
        "Two counties (from the paper)",
        225,
        10**7,
        {"County X": (10_000, [50, 100, 100]), "County Y": (6_000, [70, 70, 80])},
    ),
    "ordered-fill.pb": numbered(
        "Example 1 (from the paper)",
        4,
        [2, 3, 2],
        [[1, 2, 3]],
        f"{CREDIT} The example has no voters, so one is added.",
    ),
    "discount.pb": numbered(
        "A discount that backfires (from the paper)", 12, [4] * 4, [[1, 2], [3], [4]]
    ),
    "limit.pb": numbered(
        "A larger budget that backfires (from the paper)",
        12,
        [3, 1, 3, 3, 3, 6],
        [[1, 2], [3, 4], [5], [6]],
    ),
    "narrow-top.pb": numbered(
        "Everyone's favourite loses (from the paper)", 6, [1, 3, 3], [[1, 2], [1, 3]]
    ),
    "two-voters.pb": numbered(
        "The two voters of the 2/3 bound (from the paper)",
        4,
        [1] * 8,
        [[1, 2, 3, 4], [1, 2, 5, 6]],
        f"{CREDIT} This is the proof's second election, for a budget of 4.",
    ),
}

SAMPLES["port-selwyn.pb"] = with_district_pots(SAMPLES["port-selwyn.pb"], 180_000)

if __name__ == "__main__":
    for name, election in SAMPLES.items():
        # A .pb file has a row for each voter, so elections of large groups are kept as CSV.
        write = write_pb if name.endswith(".pb") else write_election_csv
        (FOLDER / name).write_bytes(write(election))
