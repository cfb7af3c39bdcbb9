"""Who gains, how groups fare, and what one voter gets."""

from __future__ import annotations

import math

from mpb_dash.analysis.outcome.scored import Scored, Shift
from mpb_dash.analysis.voters.groups import SMALLEST_GROUP, LeastReached, short_and_long
from mpb_dash.election import Election
from mpb_dash.language import number
from mpb_dash.text import by_count, counted, listed, percent, quoted


def gains(one: Scored, other: Scored) -> str:
    """Say how many voters do better, worse and the same under `one` than under `other`."""
    shift = Shift.of(other.utilities, one.utilities, one.profile.weights)
    if not shift.better and not shift.worse:
        return f"Every voter does as well under {one.phrase} as under {other.phrase}."
    return by_count(
        "{n} voter does better under {one} than under {other}, {worse} worse, and {same} the same.",
        "{n} voters do better under {one} than under {other}, {worse} worse, and {same} the same.",
        shift.better,
        one=one.phrase,
        other=other.phrase,
        worse=number(shift.worse),
        same=number(shift.same),
    )


def least_reached_sentence(outcome: Scored, found: LeastReached | None) -> str:
    """Name the groups in which the smallest share of voters get something."""
    if not outcome.with_nothing:
        return f"{outcome.name} gives something to every voter in every group."
    if found is None:
        return f"No named group has {SMALLEST_GROUP} voters, so none is singled out."
    if found.share == 1:
        return (
            f"{outcome.name} reaches everyone in each named "
            f"group of {SMALLEST_GROUP} voters or more."
        )
    names, share = listed(map(quoted, found.names)), percent(found.share)
    if found.some_left_out:
        return (
            f"Of the groups of {SMALLEST_GROUP} voters or more, "
            f"{outcome.phrase} reaches {names} least: {share} of those voters get something."
        )
    return f"{outcome.name} reaches {names} least: {share} of those voters get something."


def ballot_length_sentences(election: Election, one: Scored, other: Scored) -> list[str]:
    """Say whether `one` favours voters who tick few projects more than `other` does.

    Returns a verdict and then its figures, or nothing if nearly all ballots have one length.
    """
    if (split := short_and_long(election)) is None:
        return []
    length, sides = split
    (few, more), (few_else, more_else) = (sides.mean_utility(o).tolist() for o in (one, other))
    reach, reach_else = (percent(sides.reached(o)[0]) for o in (one, other))
    if math.isclose(few * more_else, few_else * more):
        verdict = f"Here {one.phrase} favours short ballots no more than {other.phrase} does."
    elif few * more_else > few_else * more:
        verdict = f"Here {one.phrase} shifts the balance towards voters who tick few projects."
    else:
        verdict = f"Here {one.phrase} shifts the balance away from voters who tick few projects."
    ticks = "one project" if length == 1 else f"up to {length} projects"
    return [
        verdict,
        f"Of those who tick {ticks}, {reach} get something, against {reach_else} under "
        f"{other.phrase}. On average, {election.money(few)} is spent on their choices, against "
        f"{election.money(few_else)}. For those who tick more it is {election.money(more)}, "
        f"against {election.money(more_else)}.",
    ]


def voters_utility(election: Election, row: int, outcome: Scored) -> str:
    return election.money(outcome.utilities[election.voters.profile_rows[row]])


def one_voter_sentence(election: Election, row: int, outcome: Scored) -> str:
    ballot = election.voters.ballot(row)
    if not ballot:
        return "This ballot is empty, so it is set aside."
    return (
        f"Voter {quoted(election.voters.ids[row])} chose {counted(len(ballot), 'project')}, and "
        f"has {voters_utility(election, row, outcome)} spent on their choices "
        f"under {outcome.phrase}."
    )
