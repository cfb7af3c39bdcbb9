"""An election's receipt in words, for the page and the command line alike."""

from __future__ import annotations

from collections import Counter

from mpb_dash.election import Election
from mpb_dash.election.receipt import LIMITS_ENTRY, Entry, Receipt
from mpb_dash.text import counted


def receipt(election: Election) -> Receipt:
    """Return the election's receipt. If it has none, make one from its ballots or its pools."""
    if election.receipt:
        return election.receipt
    if election.is_city:
        return tuple(_of_pool(pool.name, pool.election) for pool in election.pools)
    voters = election.voters
    empty = int((voters.profile_rows < 0).sum())
    aside = (("an empty ballot", empty, ""),) if empty else ()
    ballots = f"Ballots of {counted(election.profile.voter_count, 'voter')}"
    return (Entry("This election", ballots, len(voters), aside, has_ballots=True),)


def _of_pool(name: str, election: Election) -> Entry:
    """Sum a pool's tables of ballots into one entry, without line numbers or columns."""
    tables = [entry for entry in receipt(election) if entry.has_ballots]
    aside: Counter[str] = Counter()
    for entry in (*tables, *(one for one in election.receipt if one.name == LIMITS_ENTRY)):
        for why, rows, _ in entry.set_aside:
            aside[why] += rows
    return Entry(
        name,
        f"{counted(len(election.projects), 'project')}, and ballots of "
        f"{counted(election.profile.voter_count, 'voter')}",
        sum(entry.rows_read for entry in tables),
        tuple((why, rows, "") for why, rows in aside.items()),
        has_ballots=True,
    )


def reasons(entry: Entry) -> list[str]:
    return [
        f"{counted(rows, 'row')}: {why}" + (f" ({lines})" if lines else "")
        for why, rows, lines in entry.set_aside
    ]
