"""Axioms about one election's outcomes: exhaustiveness, narrow-top and maximal coverage."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from mpb_dash.axioms.findings import Finding, Trivial, Unmet
from mpb_dash.axioms.moves import Pick, Swap
from mpb_dash.axioms.trial import Moves, RuleOutcomes
from mpb_dash.election.profile import Mask, Profile


def additions(trial: RuleOutcomes) -> Moves:
    return Moves(map(Pick, trial.profile.live))


def _with_room_for(trial: RuleOutcomes, project: int) -> Mask | None:
    return trial.outcomes.find(ruled_out=[project], spare=int(trial.profile.costs[project]))


def judge_strong(trial: RuleOutcomes, move: Pick) -> Finding:
    focus = [trial.election.projects[move.project].id]
    if (was := _with_room_for(trial, move.project)) is None:
        return trial.finding(move, False, focus=focus)
    now = was | trial.profile.mask([move.project])
    return trial.finding(move, True, was=was, now=now, focus=focus)


def judge_weak(trial: RuleOutcomes, move: Pick) -> Finding:
    # One outcome with room settles it: a rule has either a single outcome, or a score that adding
    # a project never lowers.
    if (was := _with_room_for(trial, move.project)) is None:
        return trial.silent(move, Unmet.NO_ROOM)
    now = was | trial.profile.mask([move.project])
    focus = [trial.election.projects[move.project].id]
    return trial.finding(move, not trial.outcomes.has(now), was=was, now=now, focus=focus)


def unanimous_projects(trial: RuleOutcomes) -> Moves:
    everyone, votes = trial.profile.voter_count, trial.profile.votes
    return Moves(Pick(p) for p in trial.profile.live if everyone and votes[p] == everyone)


def judge_narrow_top(trial: RuleOutcomes, move: Pick) -> Finding:
    project, profile = move.project, trial.profile
    focus = [trial.election.projects[project].id]
    if not profile.voter_count or profile.votes[project] < profile.voter_count:
        return trial.silent(move, Unmet.NOT_UNANIMOUS)
    if (was := trial.outcomes.find([project])) is not None:
        return trial.finding(move, False, was=was, focus=focus)
    loss = trial.why_not(project)
    return trial.finding(move, True, now=trial.best_with(project), focus=focus, loss=loss)


def covered(profile: Profile, funded: Mask) -> Mask:
    """The ballots with at least one funded project."""
    return profile.per_ballot(funded * 1) > 0


def redundant(profile: Profile, funded: Mask) -> Mask:
    """The funded projects that could go without uncovering anyone."""
    needed = profile.cols[(profile.per_ballot(funded * 1) == 1)[profile.rows]]
    return funded & ~profile.mask(np.unique(needed).tolist())


def wanted_by_the_shut_out(trial: RuleOutcomes) -> Mask:
    """The projects of voters who have no project in any outcome."""
    profile = trial.profile
    shut_out = ~covered(profile, trial.winners)
    return (
        profile.mask(np.unique(profile.cols[shut_out[profile.rows]]).tolist()) & ~profile.withdrawn
    )


def swaps(trial: RuleOutcomes) -> Moves:
    costs = trial.profile.costs
    wanted = np.flatnonzero(
        wanted_by_the_shut_out(trial) & (costs <= trial.profile.budget)
    ).tolist()
    cheapest = sorted(wanted, key=costs.__getitem__)[:1]  # if that does not fit, none does
    moves = (Swap(drop, add) for add in cheapest for drop in np.flatnonzero(trial.winners).tolist())
    return Moves(moves)


def coverage_is_trivial(trial: RuleOutcomes) -> Trivial | None:
    if trial.all_tie:
        return Trivial.ALL_TIE_SO_COVERED
    return Trivial.ALL_COVERED if covered(trial.profile, trial.winners).all() else None


def judge_swap(trial: RuleOutcomes, move: Swap) -> Finding:
    profile = trial.profile
    focus = [trial.election.projects[project].id for project in (move.drop, move.add)]
    was = trial.outcomes.find([move.drop])
    if was is None:
        return trial.silent(move, Unmet.NOT_A_WINNER)

    def swapped(funded: Mask) -> Mask:
        return funded & ~profile.mask([move.drop]) | profile.mask([move.add])

    def fits(funded: Mask) -> bool:
        return profile.spent(swapped(funded)) <= profile.budget

    def shown(violated: bool, funded: Mask, unmet: Unmet | None = None) -> Finding:
        now = swapped(funded) if fits(funded) else None
        return trial.finding(move, violated, was=funded, now=now, focus=focus, unmet=unmet)

    if not wanted_by_the_shut_out(trial)[move.add]:
        return shown(False, was, Unmet.NOBODY_SHUT_OUT)
    for funded in trial.outcomes:
        trial.clock.check()
        if redundant(profile, funded)[move.drop] and fits(funded):
            rows = profile.approvers(move.add)
            reached = int(profile.weights[rows[~covered(profile, trial.winners)[rows]]].sum())
            return replace(shown(True, funded), reached=reached)
    return shown(False, was, None if redundant(profile, was)[move.drop] else Unmet.NOT_REDUNDANT)
