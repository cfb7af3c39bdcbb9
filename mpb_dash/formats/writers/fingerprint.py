"""A short hash of all that a count depends on, whatever the file's format or order of voters."""

from __future__ import annotations

import hashlib
import json
from decimal import Decimal

from mpb_dash.election.election import Election
from mpb_dash.election.money import plain


def fingerprint(election: Election) -> str:
    facts = _facts(election)
    if election.is_city:
        # A city's own ballots are people's, and so say who is the same person in two pools.
        facts.append([_facts(pool.election) for pool in election.pools])
    digest = hashlib.sha256(json.dumps(facts).encode()).hexdigest()
    return " ".join(digest[at : at + 4] for at in range(0, 24, 4))


def _facts(election: Election) -> list[object]:
    profile, conditions = election.profile, election.conditions
    return [
        plain(election.budget),
        [[p.id, None if p.withdrawn else plain(p.cost)] for p in election.projects],
        list(zip(profile.ballots, profile.weights.tolist(), strict=True)),
        [plain(Decimal(score)) for score in (conditions.min_score, *election.counted_scores)],
        sorted([sorted(pot.projects), plain(pot.cap)] for pot in conditions.pots),
        sorted(map(sorted, conditions.exclusive)),
        [sorted(conditions.required), sorted(conditions.ruled_out)],
        election.counting.name.lower().replace("unknown", "") or "greedy",
        *election.draw_winners,
    ]
