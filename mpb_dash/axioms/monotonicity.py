"""Axioms that ask a winner to keep winning: discount, limit, splitting and merging."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import combinations, pairwise

import numpy as np

from mpb_dash.axioms.findings import Finding, Unmet
from mpb_dash.axioms.moves import Discount, Merge, Move, Raise, Split
from mpb_dash.axioms.rule_outcomes import Moves, RuleOutcomes

# A cost of n units splits in 2^(n-1) ways, and n projects merge in about 2^n.
EVERY_WAY_UP_TO = 10


def _winners(outcomes: RuleOutcomes) -> list[int]:
    return list(np.flatnonzero(outcomes.winners).tolist())


def _judge_still_wins(
    outcomes: RuleOutcomes, move: Move, old: Sequence[int], new: Sequence[int]
) -> Finding:
    """Judge a move that turns projects `old` into `new`: if all the old win, a new one must."""
    after = outcomes.after(move)
    if (was := outcomes.sets.find(old)) is None:
        return outcomes.not_applicable(move, Unmet.NOT_A_WINNER, after)
    now = next((found for p in new if (found := after.sets.find([p])) is not None), None)
    loss, lost = after.why_not(new[0]) if now is None else None, now is None
    focus = [outcomes.election.projects[p].id for p in old]
    focus += [after.election.projects[p].id for p in new]
    return outcomes.finding(move, lost, after=after, was=was, now=now, focus=focus, loss=loss)


def discounts(outcomes: RuleOutcomes) -> Moves:
    election = outcomes.election
    # Costs are natural numbers in the paper, so a project that costs 1 is not discounted.
    projects = [p for p in _winners(outcomes) if outcomes.profile.costs[p] > 1]
    return Moves(Discount(p, election.projects[p].cost - election.unit) for p in projects)


def judge_discount(outcomes: RuleOutcomes, move: Discount) -> Finding:
    return _judge_still_wins(outcomes, move, [move.project], [move.project])


def raises(outcomes: RuleOutcomes) -> Moves:
    return Moves([Raise(outcomes.election.budget + outcomes.election.unit)])


def judge_raise(outcomes: RuleOutcomes, move: Raise) -> Finding:
    election, after = outcomes.election, outcomes.after(move)
    if move.budget == election.budget:
        found = outcomes.finding(move, False, after=after)
        return replace(found, projects=tuple(_winners(outcomes)))
    for project in outcomes.profile.live:
        if election.budget < election.projects[project].cost <= move.budget:
            found = outcomes.not_applicable(move, Unmet.NEWLY_AFFORDABLE, after)
            return replace(found, projects=(project,))
    lost = outcomes.winners & ~after.winners
    if not lost.any():
        return outcomes.finding(move, False, after=after)
    first = int(np.argmax(lost))
    loss, was = after.why_not(first), outcomes.sets.find([first])
    return outcomes.finding(move, True, after=after, was=was, focus=election.ids(lost), loss=loss)


def splits(outcomes: RuleOutcomes) -> Moves:
    costs, winners = outcomes.profile.costs.tolist(), _winners(outcomes)
    moves = (
        Split(p, tuple(map(outcomes.election.amount, parts)))
        for p in winners
        for parts in _ways_to_split(costs[p])
    )
    return Moves(moves, all(costs[p] <= EVERY_WAY_UP_TO for p in winners))


def _ways_to_split(cost: int) -> Iterator[list[int]]:
    """Yield lists of parts that add up to `cost`: all if it is small, and otherwise a few."""
    cuts: list[tuple[int, ...]] = [
        (cost // 2,),
        (1,),
        (cost - 1,),
        (cost // 4,),
        (cost // 3, 2 * cost // 3),
    ]
    if cost <= EVERY_WAY_UP_TO:
        cuts = [cut for count in range(1, cost) for cut in combinations(range(1, cost), count)]
    return ([end - start for start, end in pairwise((0, *cut, cost))] for cut in cuts)


def judge_split(outcomes: RuleOutcomes, move: Split) -> Finding:
    parts = range(move.project, move.project + len(move.costs))
    return _judge_still_wins(outcomes, move, [move.project], parts)


def with_the_same_voters(outcomes: RuleOutcomes, projects: list[int]) -> list[list[int]]:
    """Return the groups of two or more of these projects that exactly the same voters approve."""
    classes = defaultdict(list)
    for project in projects:
        classes[outcomes.profile.approvers(project).tobytes()].append(project)
    return [members for members in classes.values() if len(members) > 1]


def merges(outcomes: RuleOutcomes) -> Moves:
    classes = with_the_same_voters(outcomes, _winners(outcomes))
    complete = all(len(members) <= EVERY_WAY_UP_TO for members in classes)
    moves = (
        Merge(projects)
        for members in classes
        for size in (
            range(2, len(members) + 1) if len(members) <= EVERY_WAY_UP_TO else (len(members), 2)
        )
        for projects in combinations(members, size)
    )
    return Moves(moves, complete)


def judge_merge(outcomes: RuleOutcomes, move: Merge) -> Finding:
    projects = list(move.projects)
    if len(projects) < 2:
        return outcomes.not_applicable(move, Unmet.TOO_FEW)
    if with_the_same_voters(outcomes, projects) != [projects]:
        return outcomes.not_applicable(move, Unmet.DIFFERENT_VOTERS)
    if outcomes.sets.find(projects) is None:  # pictured unmerged, as there is nothing to compare
        return outcomes.not_applicable(move, Unmet.NOT_A_WINNER)
    return _judge_still_wins(outcomes, move, projects, projects[:1])
