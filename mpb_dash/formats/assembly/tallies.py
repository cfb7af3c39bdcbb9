"""Checking the ballots against what the file says of them."""

from __future__ import annotations

import re
from collections.abc import Sequence

from mpb_dash.election import Election
from mpb_dash.election.marks import Points
from mpb_dash.election.receipt import Notices
from mpb_dash.formats.cells.vocabulary import tick_value
from mpb_dash.formats.options import Options
from mpb_dash.formats.plan import Role, Use
from mpb_dash.formats.table import Table
from mpb_dash.text import counted, quoted


def check_tallies(
    election: Election, listing: Table, options: Options, notices: Notices
) -> bool | None:
    """Return whether the stated vote totals match the ballots, or None if there are none.

    The totals may count votes, scores, or votes plus offline ones. A mismatch adds a notice, as do
    offline totals and ballots that all approve everything.
    """
    profile, marks = election.profile, election.voters.marks
    if (
        min(profile.voter_count, profile.project_count) > 1
        and profile.lengths.min() == profile.project_count
    ):
        cure = "Keep only each voter's top choices" if marks else "Check how the file was read"
        notices.add(f"Every voter approves every project, so all rules serve them alike. {cure}.")
    if listing.part.use is not Use.PROJECTS:
        return None
    offline = [_numbers(listing, column) for column in listing.having(Role.OFFLINE)]
    if total := sum(number or 0 for numbers in offline for number in numbers):
        notices.add(
            f"{listing.name} gives {total:,} offline votes only as totals. They are not counted, "
            "as maxmin needs each voter's own ballot. Add those ballots as a file if you have "
            "them.",
            kind="offline totals",
            table=listing.name,
        )
    column = listing.first(Role.TOTAL)
    if column is None or options.top or not listing.sample(column):
        return None
    stated, votes = _numbers(listing, column), election.listings
    readings: list[Sequence[Points]] = [votes, election.scores]
    readings += [[v + (n or 0) for v, n in zip(votes, own, strict=True)] for own in offline]
    wrong = min(
        (
            [p for p, number in enumerate(stated) if number not in (None, found[p])]
            for found in readings
        ),
        key=len,
    )
    if wrong:
        notices.add(
            f"{listing.name}: the totals under {quoted(listing.title(column))} "
            f"differ from the ballots for {counted(len(wrong), 'project')}. "
            f"{quoted(election.labels[wrong[0]])} has {stated[wrong[0]]:,} there, "
            f"and {votes[wrong[0]]:,} on the ballots. Check that no ballots are missing.",
            kind="totals differ",
            table=listing.name,
        )
    return not wrong


def _numbers(table: Table, column: int) -> list[Points | None]:
    cells = (re.sub(r"[ ,.\xa0](?=\d{3}\b)", "", cell) for cell in table.column(column))
    return [tick_value(cell) if cell else None for cell in cells]
