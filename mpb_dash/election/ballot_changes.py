"""Changing ballots pool by pool, in the same way for a city and for a single election."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from itertools import count

import numpy as np

from mpb_dash.election.city import City
from mpb_dash.election.election import Election
from mpb_dash.election.profile import Ints
from mpb_dash.election.voters import Voters


def with_pools(election: Election, pools: Sequence[Election]) -> Election:
    """Return the election with all its pools replaced, putting a city together only once."""
    if all(new is old.election for new, old in zip(pools, election.pools, strict=True)):
        return election
    return election._with_each(pools) if isinstance(election, City) else pools[0]


def with_pool_voters(election: Election, voters: Iterable[Voters]) -> Election:
    """Return the election with these voters in each of its pools."""
    pairs = zip((pool.election for pool in election.pools), voters, strict=True)
    return with_pools(
        election, [own if new is own.voters else own.with_voters(new) for own, new in pairs]
    )


def unused_names(election: Election, stems: Sequence[str]) -> list[str]:
    """Return a name such as "North (2)" for each stem, which no voter in any pool has."""
    taken = (
        {name for pool in election.pools for name in pool.election.voters.ids} if stems else set()
    )
    names = []
    for stem in stems:
        names.append(next(name for n in count(2) if (name := f"{stem} ({n})") not in taken))
        taken.add(names[-1])
    return names


def singled_out(election: Election, number: int, taken: Ints) -> list[tuple[Voters, Ints]]:
    """Give some people rows of their own, and return each pool's voters with those people's rows.

    `taken` says how many are chosen from each row of pool `number`. A group of which only some are
    chosen is split in every pool, because a city joins groups by their name and size.
    """
    own, chosen = election.pools[number], np.zeros(len(election.voters), np.int64)
    chosen[own.people] = taken
    parted = np.flatnonzero((taken > 0) & (taken < own.election.voters.counts))
    names = unused_names(election, [own.election.voters.ids[row] for row in parted])
    name_of, found = dict(zip(own.people[parted].tolist(), names, strict=True)), []
    for pool in election.pools:
        voters, leaving = pool.election.voters, chosen[pool.people]
        rows = np.flatnonzero((leaving > 0) & (leaving < voters.counts))
        split = voters.splitting(rows, leaving[rows], [name_of[one] for one in pool.people[rows]])
        theirs = np.append(leaving == voters.counts, np.ones(len(rows), bool))
        found.append((split, np.flatnonzero(theirs)))
    return found
