"""Which conditions the rules must keep to, so that comparing them with a result is fair."""

from __future__ import annotations

from contextlib import suppress
from dataclasses import replace

from mpb_dash.analysis.outcome.origin import OFFICIAL, TOWN_COUNT, Origin
from mpb_dash.election import Election
from mpb_dash.election.conditions import Conditions
from mpb_dash.errors import ElectionError
from mpb_dash.rules.task import Task


def town_minimums(election: Election) -> Conditions:
    """Return the minimum scores that the town's count keeps to even with conditions off."""
    own = election.conditions
    return Conditions(0 if election.is_city else own.min_score, pool_minimums=own.pool_minimums)


def beyond_minimums(conditions: Conditions) -> bool:
    """Whether there is any condition other than a minimum score."""
    return replace(conditions, pool_minimums=()) != Conditions(conditions.min_score)


def task_beside(election: Election, presented: Origin, asked: Task) -> Task:
    """Return the task for all the rules on a page that presents this result.

    That is the task `asked` for, unless its conditions are off but the result followed some anyway.
    The town's count always follows the minimum scores. The official result is taken to have
    followed all the conditions if it meets them, and otherwise the minimum scores.
    """
    if asked.conditions or presented not in (OFFICIAL, TOWN_COUNT):
        return asked
    if presented == OFFICIAL and election.official is not None:
        with suppress(ElectionError):  # the required projects cannot all be funded
            bound = Task.for_election(election, conditions=election.conditions)
            if bound.allows(election.official):
                return bound.at_price(asked.price)
    return Task.for_election(election, conditions=town_minimums(election)).at_price(asked.price)
