"""Write sample_instances/: the paper's examples, three invented towns, and a city."""

from dataclasses import replace
from decimal import Decimal

import numpy as np

from mpb_dash import solve
from mpb_dash.election import Election, Project
from mpb_dash.election.city import City
from mpb_dash.election.pots import capping_each
from mpb_dash.election.voters import Voters
from mpb_dash.formats.writers.saving import writer_for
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
CITYWIDE = [
    ("Riverside cycle route", "streets", 190),
    ("Skate park", "sport", 150),
    ("Open-air swimming pool", "sport", 240),
    ("A thousand trees", "environment", 160),
    ("Adventure playground", "children", 180),
    ("Mobile library", "culture", 110),
    ("Bandstand", "culture", 90),
]
# How much the young, the middle-aged and the old like each category.
LIKING = {
    "sport": (12, 1, 0.2),
    "children": (1, 12, 0.5),
    "streets": (2, 2, 1),
    "environment": (0.5, 1, 6),
    "culture": (0.5, 0.3, 8),
}
# In the open sea, so that the city cannot be taken for a real one.
CENTRE = np.array([54.9, 3.1])
# Share of the people, budget in thousands, and degrees north and east of the centre.
DISTRICTS = {
    "Abbeyfield": (30, 130, (0.014, -0.004)),
    "Dockside": (25, 110, (0.002, 0.028)),
    "Fernhill": (20, 100, (-0.013, 0.012)),
    "Kilnwood": (15, 90, (-0.010, -0.020)),
    "Larkrise": (10, 70, (0.005, -0.030)),
}


def numbered(title, budget, costs, ballots, comment=CREDIT):
    prices = {f"p{n}": cost for n, cost in enumerate(costs, 1)}
    names = [[f"p{n}" for n in ballot] for ballot in ballots]
    return Election.build(budget, prices, names, title=title).with_meta("comment", comment)


def places(title, budget, scale, populations):
    """Build an election in which each place approves all its own projects, and no others."""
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
    """Invent a town with `each` projects a district, `loyalty` times as appealing at home."""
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


def pool(title, budget, ideas, spots, ballots, people, columns):
    """Build one pool of the city. Its official result is what counting by votes gives."""
    projects = tuple(
        Project(
            project_id,
            name,
            Decimal(cost),
            {"category": category, "latitude": f"{north:.4f}", "longitude": f"{east:.4f}"},
        )
        for (project_id, name, category, cost), (north, east) in zip(ideas, spots, strict=True)
    )
    own = {name: [cells[person] for person in people] for name, cells in columns.items()}
    voters = Voters.of((f"W{person + 1:04}" for person in people), ballots, None, own)
    meta = {
        "description": title,
        "currency": "EUR",
        "comment": "The city, its projects, places, voters and result are invented.",
    }
    election = Election(projects, Decimal(budget), voters, meta).with_meta("rule", "greedy")
    funded = solve(election, "city-count").funded
    marked = (replace(p, extra={**p.extra, "selected": str(int(p.id in funded))}) for p in projects)
    return replace(election, projects=tuple(marked))


def city(name, seed, size):
    """Invent a city whose people vote for what suits their age, at home and citywide."""
    random = np.random.default_rng(seed)
    shares = np.array([share for share, _, _ in DISTRICTS.values()])
    home = random.choice(len(shares), size, p=shares / shares.sum())
    age = random.triangular(16, 38, 88, size).round().astype(int)
    columns = {
        "district": [list(DISTRICTS)[number] for number in home],
        "age": list(map(str, age)),
        "sex": random.choice(["F", "M"], size).tolist(),
    }
    generation = np.digitize(age, (32, 55))

    def ballots(ideas, people, most):
        liking = np.array([LIKING[category] for _, _, category, _ in ideas]).T
        appeal = liking * random.lognormal(0, 0.3, len(ideas)) * [cost**0.5 for *_, cost in ideas]
        lengths = random.integers(1, most, len(people), endpoint=True)
        return draw_ballots(appeal, generation[people], lengths, random)

    ideas = [(f"C{n}", what, kind, 1000 * cost) for n, (what, kind, cost) in enumerate(CITYWIDE, 1)]
    people = np.flatnonzero(random.random(size) < 0.9)
    spots = CENTRE + random.normal(0, (0.006, 0.009), (len(ideas), 2))
    title, cast = f"{name}: citywide (invented)", ballots(ideas, people, 2)
    pools = {"Citywide": pool(title, 400_000, ideas, spots, cast, people, columns)}
    for number, (district, (_, budget, offset)) in enumerate(DISTRICTS.items()):
        ideas = []
        for n, idea in enumerate(random.choice(len(IDEAS), 5, replace=False), 1):
            what, kind, typical = IDEAS[idea]
            cost = 500 * round(min(2 * (20 + typical / 2), 1.6 * budget) * random.uniform(0.8, 1.2))
            ideas.append((f"{district[0]}{n}", f"{district} {what}", kind, cost))
        people = np.flatnonzero(home == number)
        spots = CENTRE + offset + random.normal(0, (0.003, 0.005), (len(ideas), 2))
        title, cast = f"{name}: {district} (invented)", ballots(ideas, people, 2)
        pools[district] = pool(title, 1000 * budget, ideas, spots, cast, people, columns)
    return City.of(pools, True, {"description": f"{name} (an invented city)"})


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
    "wrenmouth.zip": city("Wrenmouth", 26, 2400),
    # A .pb file has a row for each voter, so elections of large groups are kept as CSV.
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
        (FOLDER / name).write_bytes(writer_for(FOLDER / name)(election))
