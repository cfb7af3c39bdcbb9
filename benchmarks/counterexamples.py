"""How long the search takes to find each of maxmin's failures.

python benchmarks/counterexamples.py
"""

import time
from statistics import median

from mpb_dash.axioms.catalogue import AXIOMS
from mpb_dash.axioms.search import ELECTIONS, hunt
from mpb_dash.clock import Clock

SEEDS = range(1, 31)

for axiom in AXIOMS.values():
    if axiom.maxmin_satisfies is False:
        seconds, found = [], 0
        for seed in SEEDS:
            start = time.perf_counter()
            found += hunt(axiom.id, "maxmin", True, seed, ELECTIONS, Clock()).witness is not None
            seconds.append(time.perf_counter() - start)
        print(
            f"{axiom.id}: found for {found} of {len(SEEDS)} seeds, median {median(seconds):.2f} "
            f"s, slowest {max(seconds):.2f} s"
        )
