"""An election's receipt in words, for the page and the command line alike."""

from __future__ import annotations

from collections import Counter

from mpb_dash.election import Election
from mpb_dash.election.receipt import Entry, Receipt
from mpb_dash.text import counted


def receipt(election: Election) -> Receipt:
    """One that came from no file, or from an early link, accounts for its rows as they are."""
    if election.receipt:
        return election.receipt
    if election.is_city:
        return tuple(_of_pool(pool.name, pool.election) for pool in election.pools)
    voters = election.voters
    empty = int((voters.profile_rows < 0).sum())
    aside = (("an empty ballot", empty, ""),) if empty else ()
    ballots = f"Ballots of {counted(election.profile.voter_count, 'voter')}"
    return (Entry("This election", ballots, len(voters), aside),)


def _of_pool(name: str, election: Election) -> Entry:
    """Its tables of ballots as one. The pool's own receipt has the lines and columns."""
    tables = [entry for entry in receipt(election) if "allots of" in entry.taken_for]
    aside: Counter[str] = Counter()
    for entry in tables:
        for why, rows, _ in entry.set_aside:
            aside[why] += rows
    return Entry(
        name,
        f"{counted(len(election.projects), 'project')}, and ballots of "
        f"{counted(election.profile.voter_count, 'voter')}",
        sum(entry.rows_read for entry in tables),
        tuple((why, rows, "") for why, rows in aside.items()),
    )


def reasons(entry: Entry) -> list[str]:
    return [
        f"{counted(rows, 'row')}: {why}" + (f" ({lines})" if lines else "")
        for why, rows, lines in entry.set_aside
    ]
