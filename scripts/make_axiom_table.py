"""Search each rule and axiom for a counterexample, and store what is found.

python scripts/make_axiom_table.py [AXIOM]...   # the other rows stay as they are
"""

import json
import sys
from concurrent.futures import ProcessPoolExecutor
from dataclasses import asdict

from mpb_dash.axioms.catalogue import AXIOMS
from mpb_dash.axioms.check import check
from mpb_dash.axioms.search import TABLE_ELECTIONS, hunt
from mpb_dash.axioms.table import STORE, VARIANTS, cell
from mpb_dash.clock import Clock
from mpb_dash.errors import choose
from mpb_dash.samples import sample


def entry(axiom, variant):
    """Return what to store for one cell: a counterexample, or how many elections were searched."""

    def fails(election):
        return check(election, axiom, variant.rule, variant.ties, Clock()).witness

    # The paper's own example is the best witness, and next the one that is already known.
    if fails(sample(AXIOMS[axiom].example)):
        return {"example": True}
    if (known := cell(axiom, variant).counterexample) and fails(known.election()):
        return asdict(known)
    found = hunt(axiom, variant.rule, variant.ties, 0, TABLE_ELECTIONS, Clock())
    return asdict(found.sketch) if found.sketch else {"searched": found.tried}


if __name__ == "__main__":
    cells = {f"{a} {v.id}": (a, v) for a in AXIOMS for v in VARIANTS if not cell(a, v).proved}
    stored = json.loads(STORE.read_text(encoding="utf-8"))
    rows = [choose(AXIOMS, axiom, "axiom").id for axiom in sys.argv[1:]] or AXIOMS
    with ProcessPoolExecutor() as pool:
        jobs = {key: pool.submit(entry, *at) for key, at in cells.items() if at[0] in rows}
        for key, job in jobs.items():
            stored[key] = job.result()
            print(key, stored[key], flush=True)
    lines = [f'"{key}": {json.dumps(stored[key])}' for key in cells if key in stored]
    STORE.write_text("{\n" + ",\n".join(lines) + "\n}\n", encoding="utf-8")
