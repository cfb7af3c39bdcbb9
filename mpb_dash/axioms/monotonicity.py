"""Axioms that ask a winner to keep winning: discount, limit, splitting and merging."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterator
from itertools import combinations, pairwise

import numpy as np

from mpb_dash.axioms.moves import Discount, Merge, Raise, Split
from mpb_dash.axioms.trial import Finding, Moves, Trial
from mpb_dash.text import listed

# A cost of n units splits in 2^(n-1) ways, and n projects merge in about 2^n.
EVERY_WAY_UP_TO = 10


def _winners(trial: Trial) -> list[int]:
    return list(np.flatnonzero(trial.winners).tolist())


def discounts(trial: Trial) -> Moves:
    election = trial.election
    # Costs are natural numbers in the paper, so a project that costs 1 is not discounted.
    projects = [p for p in _winners(trial) if trial.profile.costs[p] > 1]
    moves = (Discount(p, election.projects[p].cost - election.unit) for p in projects)
    return Moves(moves, f"each winning project made {election.money(1)} cheaper")


def judge_discount(trial: Trial, move: Discount) -> Finding:
    project, after = move.project, trial.after(move)
    name, was = trial.name(project), trial.outcomes.find([project])
    if was is None:
        return trial.silent(move, f"{name} does not win at its full cost", after)
    now = after.outcomes.find([project])
    if move.cost == trial.election.projects[project].cost:
        sentence = f"At its full cost of {trial.cost(project)}, {name} wins. Now make it cheaper."
    elif now is None:
        sentence = (
            f"{name} wins at {trial.cost(project)}, but stops winning at {after.cost(project)}. "
            f"{after.why_not(project)}"
        )
    else:
        sentence = f"{name} wins at {trial.cost(project)}, and still wins at {after.cost(project)}."
    focus = [trial.election.projects[project].id]
    return trial.finding(move, now is None, sentence, after=after, was=was, now=now, focus=focus)


def raises(trial: Trial) -> Moves:
    election = trial.election
    return Moves(
        [Raise(election.budget + election.unit)], f"the budget raised by {election.money(1)}"
    )


def judge_raise(trial: Trial, move: Raise) -> Finding:
    election, after = trial.election, trial.after(move)
    old, new = (t.election.money(t.profile.budget) for t in (trial, after))
    if move.budget == election.budget:
        winners = listed(election.names(trial.winners), 7) or "none"
        return trial.finding(
            move,
            False,
            f"With a budget of {old}, the winners are {winners}. Now raise it.",
            after=after,
        )
    for project in trial.profile.live:
        if election.budget < election.projects[project].cost <= move.budget:
            return trial.silent(
                move, f"{trial.name(project)} has only now become affordable", after
            )
    lost = trial.winners & ~after.winners
    if not lost.any():
        return trial.finding(
            move, False, f"Every project that wins at {old} still wins at {new}.", after=after
        )
    first = int(np.argmax(lost))
    verbs = ("wins", "stops") if lost.sum() == 1 else ("win", "stop")
    sentence = (
        f"{listed(election.names(lost))} {verbs[0]} with a budget of {old}, but {verbs[1]} "
        f"winning with {new}. {after.why_not(first)}"
    )
    return trial.finding(
        move,
        True,
        sentence,
        after=after,
        was=trial.outcomes.find([first]),
        focus=election.ids(lost),
    )


def splits(trial: Trial) -> Moves:
    costs, winners = trial.profile.costs.tolist(), _winners(trial)
    moves = (
        Split(p, tuple(map(trial.election.amount, parts)))
        for p in winners
        for parts in _ways_to_split(costs[p])
    )
    if all(costs[p] <= EVERY_WAY_UP_TO for p in winners):
        return Moves(moves, "every way to split each winning project")
    return Moves(
        moves,
        "winning projects split in half, in three, and into a small and a large part",
        complete=False,
    )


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


def judge_split(trial: Trial, move: Split) -> Finding:
    after, name, was = (
        trial.after(move),
        trial.name(move.project),
        trial.outcomes.find([move.project]),
    )
    if was is None:
        return trial.silent(move, f"{name} does not win", after)
    parts = range(move.project, move.project + len(move.costs))
    now = next(
        (found for part in parts if (found := after.outcomes.find([part])) is not None), None
    )
    sentence = f"{name} wins whole. Split into parts of {listed(map(after.cost, parts), 6)}, "
    sentence += (
        f"no part wins. {after.why_not(parts[0])}"
        if now is None
        else "at least one part still wins."
    )
    focus = [
        trial.election.projects[move.project].id,
        *(after.election.projects[part].id for part in parts),
    ]
    return trial.finding(move, now is None, sentence, after=after, was=was, now=now, focus=focus)


def with_the_same_voters(trial: Trial, projects: list[int]) -> list[list[int]]:
    classes = defaultdict(list)
    for project in projects:
        classes[trial.profile.approvers(project).tobytes()].append(project)
    return [members for members in classes.values() if len(members) > 1]


def merges(trial: Trial) -> Moves:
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
    what = "every set" if complete else "pairs and whole classes"
    scope = f"{what} of winning projects with the same voters, merged"
    return Moves(moves, scope, complete, "No two winning projects have exactly the same voters.")


def judge_merge(trial: Trial, move: Merge) -> Finding:
    projects = list(move.projects)
    if len(projects) < 2:
        return trial.silent(move, "Fewer than two projects are chosen")
    names = listed(map(trial.name, projects))
    if with_the_same_voters(trial, projects) != [projects]:
        return trial.silent(move, f"{names} do not have exactly the same voters")
    was = trial.outcomes.find(projects)
    if was is None:
        return trial.silent(move, f"{names} are not funded together")
    after, merged = trial.after(move), projects[0]
    now = after.outcomes.find([merged])
    sentence = f"{names} win together. Merged into one project of {after.cost(merged)}, they "
    sentence += f"lose. {after.why_not(merged)}" if now is None else "still win."
    focus = [trial.election.projects[project].id for project in projects]
    return trial.finding(move, now is None, sentence, after=after, was=was, now=now, focus=focus)
