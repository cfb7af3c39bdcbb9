"""Ties that were settled by drawing lots.

Ties go to the project listed first, so the winners of draws move to the top of their pool's list.
Every count, reason and margin then follows the draw, and so does any program that reads the file.
A metadata field records the winners, and the list as it was.
"""

from __future__ import annotations

import json
from collections.abc import Iterable
from contextlib import suppress
from dataclasses import replace
from typing import TYPE_CHECKING

import numpy as np

from mpb_dash.election import given

if TYPE_CHECKING:
    from mpb_dash.election.election import Election

FIELD = "mpb_draws"


def draw_winners(election: Election) -> tuple[str, ...]:
    """The ids of the projects that won a draw, pool by pool, in the order in which they won."""
    return tuple(
        pool.city_ids[winner] for pool in election.pools for winner in _record(pool.election)[0]
    )


def with_draws(election: Election, winners: Iterable[str | int]) -> Election:
    """Return a copy in which these projects win every tie, and each of them beats the next.

    They replace any earlier winners, so `with_draws([])` takes all draws back. Positions change.
    """
    won = list(dict.fromkeys(winner_ids(election, winners)))
    if won == list(election.draw_winners):
        return election
    ids = [project.id for project in election.projects]
    before = {one: place for place, one in enumerate(_record(election)[1])}
    undrawn = sorted(ids, key=lambda one: before.get(one, len(before)))
    order = [election.position(one) for one in dict.fromkeys([*won, *undrawn])]
    meta = {name: value for name, value in election.meta.items() if name != FIELD}
    if won:
        meta[FIELD] = json.dumps({"winners": won, "list": undrawn}, ensure_ascii=False)
    projects = tuple(election.projects[place] for place in order)
    voters = election.voters.moving([[place] for place in np.argsort(order).tolist()])
    return replace(election, projects=projects, voters=voters, meta=meta)._with_conditions_fitted()


def winner_ids(election: Election, winners: Iterable[str | int]) -> list[str]:
    """Check the argument of `with_draws`, and return it as ids."""
    chosen = [winners] if isinstance(winners, str) else given.as_list(winners, "The winners")
    return [election.projects[election.position(winner)].id for winner in chosen]


def _record(election: Election) -> tuple[list[str], list[str]]:
    """Return a single election's winners and earlier list, if those winners do head its list."""
    with suppress(ValueError, LookupError, TypeError, RecursionError):
        record, ids = json.loads(election.meta[FIELD]), [p.id for p in election.projects]
        winners = [winner for winner in record["winners"] if winner in ids]
        if winners == ids[: len(winners)]:
            return winners, list(map(str, record["list"]))
    return [], []
