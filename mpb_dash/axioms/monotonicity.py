"""Axioms that ask a winner to keep winning: discount, limit, splitting and merging."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterator
from dataclasses import replace
from itertools import combinations, pairwise

import numpy as np

from mpb_dash.axioms.findings import Finding, Unmet
from mpb_dash.axioms.moves import Discount, Merge, Raise, Split
from mpb_dash.axioms.trial import Moves, RuleOutcomes

# A cost of n units splits in 2^(n-1) ways, and n projects merge in about 2^n.
EVERY_WAY_UP_TO = 10


def _winners(trial: RuleOutcomes) -> list[int]:
    return list(np.flatnonzero(trial.winners).tolist())


def discounts(trial: RuleOutcomes) -> Moves:
    election = trial.election
    # Costs are natural numbers in the paper, so a project that costs 1 is not discounted.
    projects = [p for p in _winners(trial) if trial.profile.costs[p] > 1]
    return Moves(Discount(p, election.projects[p].cost - election.unit) for p in projects)


def judge_discount(trial: RuleOutcomes, move: Discount) -> Finding:
    project, after = move.project, trial.after(move)
    if (was := trial.outcomes.find([project])) is None:
        return trial.silent(move, Unmet.NOT_A_WINNER, after)
    now = after.outcomes.find([project])
    loss = after.why_not(project) if now is None else None
    focus = [trial.election.projects[project].id]
    return trial.finding(move, now is None, after=after, was=was, now=now, focus=focus, loss=loss)


def raises(trial: RuleOutcomes) -> Moves:
    return Moves([Raise(trial.election.budget + trial.election.unit)])


def judge_raise(trial: RuleOutcomes, move: Raise) -> Finding:
    election, after = trial.election, trial.after(move)
    if move.budget == election.budget:
        return replace(trial.finding(move, False, after=after), projects=tuple(_winners(trial)))
    for project in trial.profile.live:
        if election.budget < election.projects[project].cost <= move.budget:
            return replace(trial.silent(move, Unmet.NEWLY_AFFORDABLE, after), projects=(project,))
    lost = trial.winners & ~after.winners
    if not lost.any():
        return trial.finding(move, False, after=after)
    first = int(np.argmax(lost))
    loss, was = after.why_not(first), trial.outcomes.find([first])
    return trial.finding(move, True, after=after, was=was, focus=election.ids(lost), loss=loss)


def splits(trial: RuleOutcomes) -> Moves:
    costs, winners = trial.profile.costs.tolist(), _winners(trial)
    moves = (
        Split(p, tuple(map(trial.election.amount, parts)))
        for p in winners
        for parts in _ways_to_split(costs[p])
    )
    return Moves(moves, all(costs[p] <= EVERY_WAY_UP_TO for p in winners))


def _ways_to_split(cost: int) -> Iterator[list[int]]:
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


def judge_split(trial: RuleOutcomes, move: Split) -> Finding:
    after = trial.after(move)
    if (was := trial.outcomes.find([move.project])) is None:
        return trial.silent(move, Unmet.NOT_A_WINNER, after)
    parts = range(move.project, move.project + len(move.costs))
    now = next(
        (found for part in parts if (found := after.outcomes.find([part])) is not None), None
    )
    loss = after.why_not(parts[0]) if now is None else None
    focus = [
        trial.election.projects[move.project].id,
        *(after.election.projects[part].id for part in parts),
    ]
    return trial.finding(move, now is None, after=after, was=was, now=now, focus=focus, loss=loss)


def with_the_same_voters(trial: RuleOutcomes, projects: list[int]) -> list[list[int]]:
    classes = defaultdict(list)
    for project in projects:
        classes[trial.profile.approvers(project).tobytes()].append(project)
    return [members for members in classes.values() if len(members) > 1]


def merges(trial: RuleOutcomes) -> Moves:
    classes = with_the_same_voters(trial, _winners(trial))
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


def judge_merge(trial: RuleOutcomes, move: Merge) -> Finding:
    projects = list(move.projects)
    if len(projects) < 2:
        return trial.silent(move, Unmet.TOO_FEW)
    if with_the_same_voters(trial, projects) != [projects]:
        return trial.silent(move, Unmet.DIFFERENT_VOTERS)
    was = trial.outcomes.find(projects)
    if was is None:
        return trial.silent(move, Unmet.NOT_A_WINNER)
    after, merged = trial.after(move), projects[0]
    now = after.outcomes.find([merged])
    loss = after.why_not(merged) if now is None else None
    focus = [trial.election.projects[project].id for project in projects]
    return trial.finding(move, now is None, after=after, was=was, now=now, focus=focus, loss=loss)
