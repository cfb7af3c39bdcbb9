"""What is known of each rule and axiom. `scripts/make_axiom_table.py` writes the stored part."""

from __future__ import annotations

import json
from dataclasses import dataclass
from functools import cache
from pathlib import Path

from mpb_dash.axioms.catalogue import AXIOMS
from mpb_dash.axioms.proofs import our_proof
from mpb_dash.axioms.search import Sketch
from mpb_dash.rules import RULES

STORE = Path(__file__).with_name("table.json")


@dataclass(frozen=True)
class Variant:
    """A rule, as all its tied outcomes or as the one shown."""

    rule: str
    ties: bool

    @property
    def id(self) -> str:
        return f"{self.rule}/{'tied' if self.ties else 'shown'}"

    @property
    def name(self) -> str:
        name = RULES[self.rule].name
        if RULES[self.rule].optima is None:
            return name
        return f"{name}, all ties" if self.ties else f"{name}, as shown"


VARIANTS = [
    Variant(rule.id, ties)
    for rule in RULES.values()
    if not rule.by_town_rules
    for ties in ((True, False) if rule.optima else (False,))
]


@dataclass(frozen=True)
class AxiomCell:
    """What is known of one axiom under one variant of a rule."""

    proved: bool = False
    ours: str | None = None  # the proof, where it is not the paper's
    fails_on_example: bool = False
    counterexample: Sketch | None = None
    searched: int = 0

    @property
    def fails(self) -> bool:
        return self.fails_on_example or self.counterexample is not None


@cache
def _stored() -> dict[str, dict]:
    return dict(json.loads(STORE.read_text(encoding="utf-8")))


def cell(axiom: str, variant: Variant) -> AxiomCell:
    """Return what is proved or stored for this axiom and variant. A new rule has 0 `searched`."""
    if AXIOMS[axiom].proved_for(variant.rule, variant.ties):
        return AxiomCell(proved=True)
    if proof := our_proof(axiom, variant.id):
        return AxiomCell(proved=True, ours=proof)
    entry = _stored().get(f"{axiom} {variant.id}", {})
    if "costs" in entry:
        ballots = tuple(map(tuple, entry["ballots"]))
        return AxiomCell(counterexample=Sketch(entry["budget"], tuple(entry["costs"]), ballots))
    return AxiomCell(
        fails_on_example=entry.get("example", False), searched=entry.get("searched", 0)
    )
