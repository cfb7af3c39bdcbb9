"""Search each rule and axiom for a counterexample, and store what is found."""

import json
from dataclasses import asdict

from mpb_dash.axioms.catalogue import AXIOMS
from mpb_dash.axioms.check import check
from mpb_dash.axioms.search import ELECTIONS, hunt
from mpb_dash.axioms.table import READINGS, STORE
from mpb_dash.clock import Clock
from mpb_dash.samples import sample


def entry(axiom, reading):
    # The paper's own example is the best witness.
    example = sample(axiom.example)
    if check(example, axiom.id, reading.rule, reading.ties, Clock()).witness:
        return {"example": True}
    found = hunt(axiom.id, reading.rule, reading.ties, 0, ELECTIONS, Clock())
    return asdict(found.sketch) if found.sketch else {"searched": found.tried}


if __name__ == "__main__":
    lines = []
    for axiom in AXIOMS.values():
        for reading in READINGS:
            if not axiom.proved_for(reading.rule, reading.ties):
                lines.append(f'"{axiom.id} {reading.id}": {json.dumps(entry(axiom, reading))}')
                print(lines[-1], flush=True)
    STORE.write_text("{\n" + ",\n".join(lines) + "\n}\n", encoding="utf-8")
