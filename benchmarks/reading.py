"""Reading a large form export, and a hostile cell: python benchmarks/reading.py"""

import csv
import io
import resource
import time
from random import Random

from mpb_dash.formats.files.upload import MOST_CELL_CHARACTERS, Upload
from mpb_dash.formats.options import Options
from mpb_dash.formats.reading import read

random = Random(0)
NAMES = [
    f"Trees{random.choice([' ', ', benches and ', '; '])}lights for street {n}" for n in range(60)
]


def sheet(name, rows):
    text = io.StringIO()
    csv.writer(text).writerows(rows)
    return Upload(name, text.getvalue().encode())


def measure(what, cells):
    projects = sheet("projects.csv", [["name", "cost"], *([name, 1000] for name in NAMES)])
    rows = ([f"2030-05-01 {n}", random.choice("NS"), cell] for n, cell in enumerate(cells))
    form = sheet("form.csv", [["Timestamp", "District", "Which do you want?"], *rows])
    start = time.perf_counter()
    found = read([projects, form], Options("9000"))
    result = found.error or f"{found.election.profile.voter_count:,} voters"
    peak = resource.getrusage(resource.RUSAGE_SELF).ru_maxrss // 1024
    print(f"{what}: {time.perf_counter() - start:.2f} s, peak {peak} MB so far. {result}")


if __name__ == "__main__":
    name = f"{NAMES[0]}, "
    measure("A cell at the limit", [name * (MOST_CELL_CHARACTERS // len(name) - 2)])
    measure("A name a million times", [name * 1_000_000])
    measure(
        "A form export",
        (", ".join(random.sample(NAMES, random.randint(1, 8))) for _ in range(200_000)),
    )
