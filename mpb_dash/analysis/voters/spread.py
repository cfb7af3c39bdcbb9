"""How utility is spread over voters, cut down to what a chart can hold."""

from __future__ import annotations

from collections.abc import Sequence
from itertools import pairwise

import numpy as np

from mpb_dash.analysis.outcome.scored import Scored
from mpb_dash.election import Election
from mpb_dash.election.profile import Floats, Ints, Mask, sum_by
from mpb_dash.text import listed

EXACT_STEPS = 200
BANDS = 8


def sorted_curve(outcome: Scored) -> tuple[Floats, Ints]:
    """Return the points of a step chart of utility against percent of voters, worst off first.

    A long curve is thinned, but its lowest steps are all kept, so the worst off are never hidden.
    """
    values, ends = outcome.levels.values, outcome.levels.counts / outcome.profile.voter_count
    starts = np.append(0, ends[:-1])
    thinned = np.searchsorted(starts, np.linspace(0, 1, 2 * EXACT_STEPS), "right") - 1
    kept = np.union1d(np.arange(min(len(values), EXACT_STEPS)), thinned)
    return 100 * np.append(starts[kept], 1), np.append(values[kept], values[-1])


def round_step(highest: int, most: int) -> int:
    """Return the smallest of 1, 2, 5, 10, 20 … that reaches `highest` in `most` steps."""
    scale = 10 ** (len(str(highest // most)) - 1)
    return next(step * scale for step in (1, 2, 5, 10) if step * scale * most >= highest)


def bands(election: Election, outcomes: Sequence[Scored]) -> tuple[list[str], list[Ints]]:
    """Return the labels of some bands of utility, and each ballot's band under each outcome.

    The first band is for voters with nothing. If there are few amounts, each has its own band.
    Otherwise the scale suits nine voters in ten, and the last band takes any who are above it.
    """
    ends = np.unique(np.concatenate([[0], *(outcome.levels.values for outcome in outcomes)]))
    if len(ends) <= BANDS + 1:
        labels = [election.money(end) for end in ends[1:]]
    else:
        highest, voters = ends[-1], election.profile.voter_count
        usual = max(
            o.levels.values[np.searchsorted(o.levels.counts, 0.9 * voters)] for o in outcomes
        )
        top = int(usual or highest)
        width = round_step(top, BANDS)
        ends = np.arange(0, top + width, width)
        amounts = [election.money(end) for end in ends[1:]]
        labels = [f"Up to {amounts[0]}", *(f"Over {a}, up to {b}" for a, b in pairwise(amounts))]
        if highest > ends[-1]:
            labels.append(f"Over {amounts[-1]}")
    return ["Nothing", *labels], [np.searchsorted(ends, o.utilities) for o in outcomes]


def band_sizes(election: Election, band_of: Ints, count: int) -> list[int]:
    """Return the number of voters in each of `count` bands."""
    return list(sum_by(band_of, election.profile.weights, count).tolist())


def worst_off_percent(outcomes: Sequence[Scored]) -> int:
    """Return the percent of voters, from the worst off up, in which to compare the outcomes.

    It is twice the largest share of voters at any outcome's minimum, so every curve starts to rise.
    """
    most, voters = max(o.worst_off_voters for o in outcomes), outcomes[0].profile.voter_count
    return min(100, 10 * -(-20 * most // voters))


def ballot_labels(election: Election, rows: Sequence[int]) -> list[str]:
    """Return a label for each of these ballots of the profile, which names who cast it."""
    voters, labels = election.voters, []
    for row in rows:
        members = np.flatnonzero(voters.profile_rows == row)
        names = [voters.ids[member] for member in members[:3]]
        names = [f"Voter {name}" if name.isdigit() else name for name in names]
        name = listed(names) if len(members) < 3 else f"{names[0]} and others"
        weight = int(election.profile.weights[row])
        labels.append(name if weight == len(members) < 3 else f"{name} ({weight:,} voters)")
    return labels


def ballots_as_listed(election: Election) -> list[int]:
    """Return the profile's ballots in the order in which their voters first appear."""
    return [row for row in dict.fromkeys(election.voters.profile_rows.tolist()) if row >= 0]


def spending_order(outcomes: Sequence[Scored]) -> tuple[list[int], Mask]:
    """Sort projects by how many outcomes fund them, and then by cost.

    Also returns the projects that all the outcomes fund.
    """
    times = np.sum([outcome.funded for outcome in outcomes], axis=0)
    return np.lexsort((-outcomes[0].profile.costs, -times)).tolist(), times == len(outcomes)


def funded_first(outcome: Scored) -> list[int]:
    """Return the projects that are not withdrawn, with the funded ones first, and then by votes."""
    profile = outcome.profile
    return sorted(profile.live, key=lambda p: (not outcome.funded[p], -profile.votes[p]))
