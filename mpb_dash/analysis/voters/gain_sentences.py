"""Who gains, how groups fare, and what one voter gets."""

from __future__ import annotations

from mpb_dash.analysis.outcome.scored import Scored, Shift
from mpb_dash.analysis.voters.dots import crossing
from mpb_dash.analysis.voters.groups import SMALLEST_GROUP, LeastReached, short_and_long
from mpb_dash.election import Election
from mpb_dash.election.profile import Ints
from mpb_dash.language import number
from mpb_dash.text import by_count, counted, listed, percent, quoted


def gains(one: Scored, other: Scored) -> str:
    """Say how many voters do better, worse and the same under `one` than under `other`."""
    shift = Shift.of(other.utilities, one.utilities, one.profile.weights)
    if not shift.better and not shift.worse:
        return f"Every voter does as well under {one.phrase} as under {other.phrase}."
    than = f"better under {one.phrase} than under {other.phrase}"
    if not shift.better:
        return f"No voter does {than}, and {_do(shift.worse)} worse."
    better = by_count("{n} voter does", "{n} voters do", shift.better)
    return f"{better} {than}, and {_do(shift.worse) if shift.worse else 'nobody does'} worse."


def _do(voters: int) -> str:
    return by_count("{n} does", "{n} do", voters)


def crossing_sentence(one: Scored, other: Scored) -> str:
    """Say how many voters move from nothing to something, and back, if `one` replaces `other`."""
    lifted, dropped = (int(one.profile.weights[which].sum()) for which in crossing(one, other))
    if not lifted and not dropped:
        return "Nobody moves from nothing to something, or back."
    up = counted(lifted, "voter") if lifted else "nobody"
    return (
        f"Changing from {other.phrase} to {one.phrase} takes {up} from nothing to something, "
        f"and {number(dropped) if dropped else 'nobody'} from something to nothing."
    )


def dots_key(dots: int, voters: int) -> str:
    sample = (
        f"The dots are {dots} of the {number(voters)} voters, picked evenly, so a short row's "
        "dots and colours are only a rough guide. Every figure counts all the voters."
    )
    what = "Each dot is one voter." if dots == voters else sample
    ballot = "Click or tap a dot, or use the arrow keys, to see a ballot."
    return f"{what} {ballot} With a mouse, drag down rows to pick a group."


def range_name(election: Election, outcome: Scored, low: int, high: int) -> str:
    """Name the voters whose utility is from `low` to `high`."""
    ends = (election.money(end) if end else "nothing" for end in (low, high))
    return f"Get {' to '.join(dict.fromkeys(ends))} under {outcome.phrase}"


def group_sentence(election: Election, one: Scored, other: Scored, weights: Ints) -> str:
    """Say what a group gets under two outcomes. `weights` is how many of it cast each ballot."""
    size = int(weights.sum())
    means = (float(o.utilities @ (weights / size)) for o in (one, other))
    here, there = (election.money(mean) if mean else "nothing" for mean in means)
    who = by_count("This {n} voter has", "On average, these {n} voters have", size)
    return (
        f"{who} {here} spent on their choices under {one.phrase}, and {there} under {other.phrase}."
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
    """Say how voters who tick few projects fare under `one`, against `other`.

    Returns a verdict and then its figures, or nothing if nearly all ballots have one length.
    """
    if (split := short_and_long(election)) is None:
        return []
    length, sides = split
    (few, more), (few_else, more_else) = (sides.mean_utility(o).tolist() for o in (one, other))
    reach, reach_else = (percent(sides.reached(o)[0]) for o in (one, other))
    served, served_else = (sides.served(o)[0] for o in (one, other))
    many = "more" if served > served_else else "fewer" if served < served_else else "as many"
    much = "more" if few > few_else else "less" if few < few_else else "the same"
    verdict = (
        f"Against {other.phrase}, {one.phrase} reaches {many} of the voters who tick few "
        f"projects, and gives them {much} on average."
    )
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
    name, count = quoted(election.voters.ids[row]), election.voters.counts[row]
    single = name if election.voters.ids[row].lower().startswith("voter") else f"Voter {name}"
    who = single if count == 1 else f"Each of the {count:,} voters of {name}"
    return (
        f"{who} chose {counted(len(ballot), 'project')}, and "
        f"has {voters_utility(election, row, outcome)} spent on their choices "
        f"under {outcome.phrase}."
    )
