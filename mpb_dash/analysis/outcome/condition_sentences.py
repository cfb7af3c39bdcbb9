"""The town's conditions and its own count, in words."""

from __future__ import annotations

from collections import defaultdict

import numpy as np

from mpb_dash.analysis.outcome.breaches import Breach, ConditionKind
from mpb_dash.analysis.outcome.scored import Scored
from mpb_dash.election import Election
from mpb_dash.election.conditions import Conditions
from mpb_dash.election.counting import CountMethod
from mpb_dash.election.marks import Points, score_cell
from mpb_dash.election.money import format_money
from mpb_dash.election.pools import pot_label
from mpb_dash.election.profile import Mask
from mpb_dash.formats.town_rules import METHOD_NAMES
from mpb_dash.language import say, say_n
from mpb_dash.text import counted, listed, quoted


def score_text(election: Election, score: Points) -> str:
    """Return a score with its unit, such as "50 votes" or "12 points"."""
    if score != int(score):
        return say("{score} points", score=score_cell(score))
    if election.counts_approvals:
        return say_n("{n} vote", "{n} votes", int(score))
    return say_n("{n} point", "{n} points", int(score))


def names_of(election: Election, projects: Mask, most: int = 3) -> str:
    """List up to `most` of these projects by name, the most expensive first."""
    order = sorted(np.flatnonzero(projects).tolist(), key=lambda p: -election.profile.costs[p])
    return listed((quoted(election.labels[project]) for project in order), most)


def summary(election: Election, conditions: Conditions) -> str:
    """Return the conditions as a short phrase, for the line at the top of a page."""
    parts = (
        [f"at least {score_text(election, conditions.min_score)}"] if conditions.min_score else []
    )
    if conditions.pool_minimums:
        parts.append(f"a minimum score in {counted(len(conditions.pool_minimums), 'pool')}")
    parts += [
        counted(len(items), *nouns)
        for items, nouns in (
            (conditions.pots, ("pot",)),
            (conditions.exclusive, ("set of rival projects", "sets of rival projects")),
            (conditions.required, ("required project",)),
            (conditions.ruled_out, ("project ruled out", "projects ruled out")),
        )
        if items
    ]
    return listed(parts, 5)


def in_full(election: Election, conditions: Conditions) -> list[str]:
    """Return a sentence for each condition."""

    def names(ids: frozenset[str]) -> str:
        return listed(map(quoted, election.names(election.mask(ids))), 50)

    lines = []
    if conditions.min_score:
        least = score_text(election, conditions.min_score)
        lines.append(say("The least that a project needs: {score}.", score=least))
    pools = defaultdict[str, list[str]](list)
    for name, minimum in conditions.pool_minimums:
        pool = election.pools[election.pool_position(name)]
        pools[score_text(pool.election, minimum)].append(quoted(pool.label))
    for least, named in pools.items():
        if len(named) == len(election.pools):
            lines.append(say("The least that a project needs: {score}.", score=least))
        else:
            where = listed(named, 50)
            lines.append(
                say("The least that a project needs in {pools}: {score}.", pools=where, score=least)
            )
    for pot in conditions.pots:
        name, cap = pot_label(election, pot.name), format_money(pot.cap, election.currency)
        lines.append(say("The pot {pot} may spend at most {cap}.", pot=quoted(name), cap=cap))
    for rivals in conditions.exclusive:
        lines.append(say("At most one of these is funded: {names}.", names=names(rivals)))
    if conditions.required:
        lines.append(say("Required: {names}.", names=names(conditions.required)))
    if conditions.ruled_out:
        lines.append(say("Ruled out: {names}.", names=names(conditions.ruled_out)))
    return lines


def breach_sentence(election: Election, outcome: Scored, breach: Breach) -> str:
    """Say how an official or hand-picked set breaks one condition."""
    name, names = outcome.name, names_of(election, breach.projects, 4)
    if breach.kind in (ConditionKind.POT, ConditionKind.POOL):
        return say(
            "{name}: this set is {amount} over the cap for {pot}.",
            name=name,
            amount=election.money(breach.excess),
            pot=quoted(pot_label(election, breach.pot)),
        )
    if breach.kind is ConditionKind.RIVALS:
        return say(
            "{name}: this set has projects that exclude each other: {names}.",
            name=name,
            names=names,
        )
    if breach.kind is ConditionKind.REQUIRED:
        return say("{name}: this set lacks what is required: {names}.", name=name, names=names)
    if breach.kind is ConditionKind.RULED_OUT:
        return say("{name}: this set has what is ruled out: {names}.", name=name, names=names)
    return say(
        "{name}: this set has what is under the minimum score: {names}.", name=name, names=names
    )


def cost_sentence(election: Election, bound: Scored, free: Scored) -> str:
    """Say what the conditions cost, given maxmin with them (`bound`) and without (`free`)."""
    more = bound.with_nothing - free.with_nothing
    subject = "maxmin" if bound.figure_proven and free.figure_proven else "the best set found"
    start = f"Without the conditions, {subject} would reach"
    if more > 0:
        return f"{start} {counted(more, 'more voter')}."
    if free.worst > bound.worst:
        least = election.money(free.worst)
        return f"{start} no more voters, but would spend at least {least} on every voter's choices."
    return f"{start} no more voters."


def counting_choices(current: str) -> dict[str, str]:
    """Return the label of each way of counting, by the name that a file gives it.

    The `current` name is included even if it is not one that we know.
    """
    known = {"": "Not said"} | {METHOD_NAMES[method]: method.value for method in CountMethod}
    return known if current in known else known | {current: current}


def method_sentence(election: Election) -> str:
    """Say how the town counts."""
    if election.is_city:
        own = {method_sentence(pool.election) for pool in election.pools}
        return own.pop() if len(own) == 1 else say("Each pool is counted by its own rules.")
    method, marks = election.counting.method, election.voters.marks
    how = say(method.value)
    if not method.by_score:
        return f"{how}."
    if election.counts_approvals or not marks:
        return say("{how}, by votes.", how=how)
    if marks.kind == "ranked":
        return say("{how}, by ranks.", how=how)
    return say("{how}, by points.", how=how)


def repeat_sentence(election: Election, count: Scored, official: Scored) -> str:
    """Say whether our run of the town's count gives the official result, and how it differs."""
    extra, missing = count.funded & ~official.funded, official.funded & ~count.funded
    subject = count.phrase[0].upper() + count.phrase[1:]
    differs = f"{subject} differs from the official result: it"
    if extra.any() and missing.any():
        return (
            f"{differs} funds {names_of(election, extra)}, "
            f"and leaves out {names_of(election, missing)}."
        )
    if extra.any():
        return f"{differs} also funds {names_of(election, extra)}."
    if missing.any():
        return f"{differs} leaves out {names_of(election, missing)}."
    return f"{subject}, worked out from the ballots, repeats the official result."
