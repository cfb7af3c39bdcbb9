"""A city's outcome, pool by pool. Only the app and the command line show these, in English."""

from __future__ import annotations

from collections.abc import Sequence

from mpb_dash.analysis.comparison.headline_sentences import subject_of
from mpb_dash.analysis.comparison.pools import PoolRow, by_gain, left_out
from mpb_dash.analysis.outcome.scored import Scored
from mpb_dash.election import Election
from mpb_dash.language import number
from mpb_dash.text import by_count, counted, listed, quoted

WHAT_A_ROW_IS = (
    "A row counts that pool's voters who get nothing in any pool. "
    "Somebody who votes in two pools is in both rows."
)
A_SHARE_OF_THE_CITY = (
    "This is the pool's part of a result for the whole city. "
    "“Maxmin, pool by pool” is what maxmin would fund here on its own."
)
TOO_EARLY = "The maxmin count is unfinished, so it is too early to give its result in this pool."
REST_FIXED = (
    "The other pools stay as they are, and what this pool's voters get there counts for maxmin."
)


def gains_sentence(rows: Sequence[PoolRow], one: Scored, other: Scored) -> str:
    """Say in how many pools `one` reaches more voters than `other`, and in how many fewer."""
    more, fewer = (sum(sign * row.gain(one, other) > 0 for row in rows) for sign in (1, -1))
    start = f"Compared with {other.phrase}, {one.phrase} reaches"
    if not more and not fewer:
        return f"{start} as many voters in every pool."
    if len(rows) in (more, fewer):
        return f"{start} {'more' if more else 'fewer'} voters in every pool."
    if not more:
        return f"{start} fewer voters in {fewer} of the {len(rows)} pools, and more in none."
    return (
        f"{start} more voters in {more} of the {len(rows)} pools, and fewer in {fewer or 'none'}."
    )


def losing_pools(city: Election, rows: Sequence[PoolRow], one: Scored, other: Scored) -> str | None:
    """Name the pools in which `one` reaches fewer voters than `other`, if there are any.

    They come last in the table, where a large city's reader would not see them.
    """
    losing = [row for row in by_gain(rows, other, one) if row.gain(one, other) < 0]
    names = (
        f"{quoted(city.pools[r.number].label)} ({number(r.gain(other, one))} fewer)" for r in losing
    )
    return f"It reaches fewer in {listed(names)}." if losing else None


def pool_headline(city: Election, at: int, one: Scored, other: Scored) -> str:
    """Compare how many voters of the pool numbered `at` get nothing anywhere under two outcomes."""
    voters = counted(city.pools[at].election.profile.voter_count, "voter")
    mine, theirs = (left_out(city, outcome, at).anywhere for outcome in (one, other))
    return (
        f"{subject_of(one)} leaves {number(mine)} of this pool's {voters} with nothing anywhere. "
        f"{subject_of(other)} leaves {'as many' if mine == theirs else number(theirs)}."
    )


def elsewhere_sentence(city: Election, at: int, *outcomes: Scored) -> str:
    """Say how many voters get nothing in this pool, and how many of them gain elsewhere."""
    found, *rest = (left_out(city, outcome, at) for outcome in outcomes)
    if any((one.here, one.anywhere) != (found.here, found.anywhere) for one in rest):
        return " ".join(elsewhere_sentence(city, at, outcome) for outcome in outcomes)
    start = f"Under {' and '.join(outcome.phrase for outcome in outcomes)},"
    if not found.here:
        return f"{start} every voter gets something in this pool itself."
    here = by_count("{n} voter gets", "{n} voters get", found.here)
    others = by_count("{n} of them gets", "{n} of them get", found.here - found.anywhere)
    if found.here == found.anywhere:
        return f"{start} {here} nothing in this pool, and nothing in any other."
    return f"{start} {here} nothing in this pool, but {others} something in another."


def partial_result(city: Election) -> str | None:
    """Explain why a city has no official result when only some of its pools have one."""
    known = sum(pool.election.official is not None for pool in city.pools)
    lacking = [pool.label for pool in city.pools if not pool.has_result]
    if not (known and lacking):
        return None
    which = quoted(lacking[0]) if len(lacking) == 1 else counted(len(lacking), "pool")
    return f"No official result is given for {which}, so none is shown for the whole city."
