"""A city's outcome, seen from one of its pools."""

from __future__ import annotations

from dataclasses import replace
from decimal import Decimal

import numpy as np

from mpb_dash.analysis.outcome.scored import Scored
from mpb_dash.election import Election
from mpb_dash.election.conditions import Conditions, Pot
from mpb_dash.election.profile import Ints, Mask
from mpb_dash.rules.task import Answer, Task


def pool_conditions(city: Election, task: Task, number: int, funded: Mask) -> Conditions:
    """The task's conditions in one pool's own terms, given what is `funded` in the others."""
    pool, conditions = city.pools[number], task.conditions
    elsewhere = funded.copy()
    elsewhere[pool.span] = False
    taken = city.ids(elsewhere)
    pairs = zip(pool.conditions.pots, pool.election.conditions.pots, strict=True)
    own_names = {theirs.name: own.name for theirs, own in pairs}
    pots = [
        Pot(
            own_names.get(pot.name, pot.name),
            pool.own_ids(pot.projects),
            max(
                pot.cap - city.amount(city.profile.spent(city.mask(pot.projects & taken))),
                Decimal(0),
            ),
        )
        for pot in conditions.pots
    ]
    beaten = (project for rivals in conditions.exclusive if rivals & taken for project in rivals)
    return Conditions(
        max(conditions.min_score, dict(conditions.pool_minimums).get(pool.name, 0)),
        [pot for pot in pots if pot.projects],
        [own for own in map(pool.own_ids, conditions.exclusive) if len(own) > 1],
        pool.own_ids(city.ids(task.required)),
        pool.own_ids([*conditions.ruled_out, *beaten]),
    )


def in_pool(city: Election, outcome: Scored, number: int) -> Scored:
    """As an outcome of `city.pools[number].election`, whose figures count that pool alone.

    For a rule that counts each pool on its own, it is what the rule gives there. For maxmin
    together it is not, as the other pools bore on it: `with_the_rest_fixed` has those.
    """
    pool, task, before = city.pools[number], outcome.task, outcome.funded.copy()
    if not outcome.by_rule:
        before = task.required
    elif not (outcome.rule.optima and not task.separately):  # later pools had not been counted
        before[pool.span.stop :] = task.required[pool.span.stop :]
    own = Task.for_election(pool.election, conditions=pool_conditions(city, task, number, before))
    answer = Answer(outcome.funded[pool.span], outcome.answer.proven)
    return Scored(outcome.id, own.at_price(task.price), answer)


def with_the_rest_fixed(city: Election, outcome: Scored, number: int) -> Scored:
    """As `in_pool`, but its voters start with what they get in the other pools."""
    own, profile = in_pool(city, outcome, number), city.profile
    seen = profile.seen_from(city.pools[number].span, outcome.funded, own.profile.budget)
    return replace(own, task=replace(own.task, profile=seen))


def as_counted(city: Election, outcome: Scored, number: int) -> Scored:
    """The pool's part of an outcome, with a task on which its rule can be run again."""
    together = outcome.by_rule and outcome.rule.for_worst_off and not outcome.separately
    return (with_the_rest_fixed if together else in_pool)(city, outcome, number)


def put_back(city: Election, outcome: Scored, number: int, part: Scored) -> Scored:
    """The city's outcome, with another set in one pool."""
    funded = outcome.funded.copy()
    funded[city.pools[number].span] = part.funded
    return replace(outcome, answer=Answer(funded, outcome.answer.proven and part.answer.proven))


def among_its_voters(city: Election, outcome: Scored, number: int) -> Scored:
    """The city's outcome for one pool's voters alone, with all that they get in any pool."""
    kept = np.zeros(city.profile.ballot_count, bool)
    kept[city.voters.profile_rows[its_people(city, number)]] = True
    return replace(outcome, task=replace(outcome.task, profile=city.profile.keeping(kept)))


def its_people(city: Election, number: int) -> Ints:
    """The city's rows of those who approve something in this pool."""
    pool = city.pools[number]
    return pool.people[pool.election.voters.profile_rows >= 0]


def without_conditions(city: Election, maxmin: Scored, number: int) -> Task:
    """One pool free of all conditions, with the others as they are."""
    seen = with_the_rest_fixed(city, maxmin, number).profile
    return replace(Task.for_election(city.pools[number].election), profile=seen)
