"""Holding ballots to the election's limits: saying how many break them, or setting those aside."""

from __future__ import annotations

from collections import Counter
from dataclasses import replace

import numpy as np

from mpb_dash.election import Election
from mpb_dash.election.ballot_changes import with_pools
from mpb_dash.election.limits import BallotLimits
from mpb_dash.election.receipt import LIMITS_ENTRY, Entry, Notice
from mpb_dash.errors import ElectionError
from mpb_dash.formats.options import StatedLimits
from mpb_dash.formats.town_rules import ballot_limits, with_ballot_limits
from mpb_dash.text import counted, listed

_FLAG = "--outside-limits set-aside"


def held_to_limits(election: Election, stated: StatedLimits) -> Election:
    """Give each pool the stated limits, and note or set aside the ballots that break its limits."""
    election = with_pools(election, [_with_stated(p.election, stated) for p in election.pools])
    found = breach_counts(election)
    notices = [notice for notice in election.reading_notices if notice.flag != _FLAG]
    sentence = breach_sentence(found, election)
    if found and stated.outside_limits == "set-aside":
        pools = [_without_breaches(pool.election) for pool in election.pools]
        election = replace(with_pools(election, pools), receipt=_receipt_with(election, found))
        if not election.profile.voter_count:
            raise ElectionError("Every ballot breaks the limits. Check the limits, or count them.")
        notices.append(Notice(f"{sentence} Such ballots were set aside."))
    elif found:
        flag = "" if stated.outside_limits else _FLAG
        notices.append(Notice(f"{sentence} Such ballots were counted.", flag=flag))
    if tuple(notices) == election.reading_notices:
        return election
    return replace(election, reading_notices=tuple(notices))


def breach_counts(election: Election, by_cost: bool = True) -> Counter[str]:
    """Count the ballots that break their own pool's limits, by what is wrong with them."""
    found: Counter[str] = Counter()
    for own in (pool.election for pool in election.pools):
        limits = ballot_limits(own)
        if not by_cost:
            limits = BallotLimits(limits.min_ticks, limits.max_ticks)
        for why, rows in limits.breaches(own).items():
            found[why] += int(own.voters.counts[rows].sum())
    return found


def breach_sentence(found: Counter[str], election: Election) -> str:
    verb = "breaks" if found.total() == 1 else "break"
    kinds = (why if len(found) == 1 else f"{why} ({n:,})" for why, n in found.most_common())
    text = f"{counted(found.total(), 'ballot')} {verb} the limits, with {listed(kinds, 4)}."
    # Earlier costs are not kept, so it cannot be checked.
    if election.edited and breach_counts(election, by_cost=False) != found:
        text += " If a cost was changed after the vote, they may have been valid when cast."
    return text


def _with_stated(pool: Election, stated: StatedLimits) -> Election:
    limits = ballot_limits(pool)
    if stated.min_ticks is not None:
        limits = replace(limits, min_ticks=stated.min_ticks)
    if stated.max_ticks is not None:
        limits = replace(limits, max_ticks=stated.max_ticks)
    if stated.within_budget is not None:
        limits = replace(limits, max_cost=pool.budget * stated.within_budget)
    if limits.min_ticks > limits.max_ticks > 0 and limits != ballot_limits(pool):
        raise ElectionError(
            f"No ballot can hold at least {limits.min_ticks:,} projects and at most "
            f"{limits.max_ticks:,}. Change one of those limits."
        )
    return with_ballot_limits(pool, limits)


def _without_breaches(pool: Election) -> Election:
    if not (rows := list(ballot_limits(pool).breaches(pool).values())):
        return pool
    kept = pool.with_voters(pool.voters.keeping(~np.any(rows, axis=0)))
    return replace(kept, receipt=_receipt_with(pool, breach_counts(pool)))


def _receipt_with(election: Election, found: Counter[str]) -> tuple[Entry, ...]:
    """Return the election's receipt, if it has one, with an entry for the ballots set aside."""
    ballots = sum(int(pool.election.voters.counts.sum()) for pool in election.pools)
    aside = tuple((f"a ballot with {why}", number, "") for why, number in found.items())
    entry = Entry(LIMITS_ENTRY, "A check of every ballot", ballots, aside)
    return (*election.receipt, entry) if election.receipt else ()
