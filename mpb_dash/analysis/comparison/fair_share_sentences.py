"""Sentences about groups that are short of their share. All of it is translated."""

from __future__ import annotations

from collections.abc import Sequence

from mpb_dash.analysis.comparison.fair_shares import ShareClaim
from mpb_dash.analysis.voters.groups import pools_share_voters
from mpb_dash.election import Election
from mpb_dash.language import number, say, say_n
from mpb_dash.text import quoted


def meaning() -> str:
    return say(
        "Each voter's share is the budget divided by the number of voters. A group is short of its "
        "share if its shares would pay for a losing project that they all voted for, on top of "
        "what any one of them gets."
    )


def claims_cell(found: Sequence[ShareClaim]) -> str:
    """Return the number of groups and the size of the largest, for a cell of a table.

    There is one group for each project, so groups may overlap.
    """
    if not found:
        return say("No group")
    largest = say_n("{n} voter", "{n} voters", max(claim.voters for claim in found))
    if len(found) == 1:
        return say("1 group, of {voters}", voters=largest)
    return say_n(
        "{n} group, of up to {voters}", "{n} groups, of up to {voters}", len(found), voters=largest
    )


def claim_sentence(election: Election, claim: ShareClaim) -> str:
    """Describe a group with exact figures, for the organiser. Residents get `public_sentence`."""
    parts = [
        *_pool_prefix(election, claim),
        say_n(
            "{n} voter who chose {name} is short of their share, which is {shares}.",
            "{n} voters who chose {name} are short of their shares, which add up to {shares}.",
            claim.voters,
            name=quoted(election.projects[claim.project].name),
            shares=election.money(claim.shares),
        ),
        *_cost_and_benefit(election, claim),
    ]
    if claim.elsewhere:
        parts.append(
            say_n(
                "{n} of them does get a project in another pool.",
                "{n} of them do get a project in another pool.",
                claim.elsewhere,
            )
        )
    return " ".join(parts)


def verdict_sentence(election: Election, count: int) -> str:
    """Say how many losing projects have a group that is short of its share."""
    if count:
        return say_n(
            "{n} losing project has a group of voters who are short of their share.",
            "{n} losing projects have a group of voters who are short of their share.",
            count,
        )
    if election.is_city:
        return say("In no pool is a group of voters short of its share.")
    return say("No group of voters is short of its share.")


def public_sentence(election: Election, claim: ShareClaim) -> str:
    """Describe a group for residents. The claim must come from `publishable`."""
    parts = [
        *_pool_prefix(election, claim),
        say(
            "At least {count} voters who chose {name} are short of their shares, which add up to "
            "{shares}.",
            count=number(claim.voters),
            name=quoted(election.projects[claim.project].name),
            shares=election.money(claim.shares),
        ),
        *_cost_and_benefit(election, claim),
    ]
    if 2 * claim.elsewhere > claim.voters:
        parts.append(say("Most of them do get a project in another pool."))
    elif pools_share_voters(election):
        parts.append(say("Some of them may get a project in another pool."))
    return " ".join(parts)


def secrecy_sentence(withheld: int) -> str:
    """Say that figures are rounded, and how many groups were too small to describe."""
    if not withheld:
        return say("To keep ballots secret, these figures are rounded.")
    return say_n(
        "To keep ballots secret, figures are rounded, and {n} group is not described.",
        "To keep ballots secret, figures are rounded, and {n} groups are not described.",
        withheld,
    )


def _cost_and_benefit(election: Election, claim: ShareClaim) -> list[str]:
    """Say what the project costs, and the most that any voter in the group gets."""
    cost = election.money(int(election.profile.costs[claim.project]))
    if claim.most:
        gets = say(
            "It costs {cost}, and at most {most} goes to projects that any one of them chose.",
            cost=cost,
            most=election.money(claim.most),
        )
    else:
        gets = say("It costs {cost}, and no money goes to any project that they chose.", cost=cost)
    parts = [gets]
    if claim.blocked:
        parts.append(say("Under the conditions, it could only be funded in place of a winner."))
    return parts


def _pool_prefix(election: Election, claim: ShareClaim) -> list[str]:
    """In a city, name the claim's pool. Without that, "no money" would seem to mean in any pool."""
    if not election.is_city:
        return []
    return [say("Counting only the pool {pool}:", pool=quoted(election.pools[claim.pool].label))]
