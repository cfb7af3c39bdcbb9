"""Axioms about one election's outcomes: exhaustiveness, narrow-top and maximal coverage."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from mpb_dash.axioms.findings import Finding, Trivial, Unmet
from mpb_dash.axioms.moves import Pick, Swap
from mpb_dash.axioms.rule_outcomes import Moves, RuleOutcomes
from mpb_dash.election.profile import Mask, Profile


def additions(outcomes: RuleOutcomes) -> Moves:
    return Moves(map(Pick, outcomes.profile.live))


def _with_room_for(outcomes: RuleOutcomes, project: int) -> Mask | None:
    return outcomes.sets.find(ruled_out=[project], spare=int(outcomes.profile.costs[project]))


def judge_strong(outcomes: RuleOutcomes, move: Pick) -> Finding:
    """Judge strong exhaustiveness: no outcome may leave the project out and have money for it."""
    focus = [outcomes.election.projects[move.project].id]
    if (was := _with_room_for(outcomes, move.project)) is None:
        return outcomes.finding(move, False, focus=focus)
    now = was | outcomes.profile.mask([move.project])
    return outcomes.finding(move, True, was=was, now=now, focus=focus)


def judge_weak(outcomes: RuleOutcomes, move: Pick) -> Finding:
    """Judge weak exhaustiveness: an outcome with room for the project stays one with it added."""
    # One outcome with room settles it: a rule has either a single outcome, or a score that adding
    # a project never lowers.
    if (was := _with_room_for(outcomes, move.project)) is None:
        return outcomes.not_applicable(move, Unmet.NO_ROOM)
    now = was | outcomes.profile.mask([move.project])
    focus = [outcomes.election.projects[move.project].id]
    return outcomes.finding(move, not outcomes.sets.has(now), was=was, now=now, focus=focus)


def unanimous_projects(outcomes: RuleOutcomes) -> Moves:
    everyone, votes = outcomes.profile.voter_count, outcomes.profile.votes
    return Moves(Pick(p) for p in outcomes.profile.live if everyone and votes[p] == everyone)


def judge_narrow_top(outcomes: RuleOutcomes, move: Pick) -> Finding:
    """Judge narrow-top: a project that every voter approves must win."""
    project, profile = move.project, outcomes.profile
    focus = [outcomes.election.projects[project].id]
    if not profile.voter_count or profile.votes[project] < profile.voter_count:
        return outcomes.not_applicable(move, Unmet.NOT_UNANIMOUS)
    if (was := outcomes.sets.find([project])) is not None:
        return outcomes.finding(move, False, was=was, focus=focus)
    loss = outcomes.why_not(project)
    return outcomes.finding(move, True, now=outcomes.best_with(project), focus=focus, loss=loss)


def covered(profile: Profile, funded: Mask) -> Mask:
    """Return which ballots have at least one funded project."""
    return profile.per_ballot(funded * 1) > 0


def redundant(profile: Profile, funded: Mask) -> Mask:
    """Return the funded projects that are no voter's only funded project."""
    needed = profile.cols[(profile.per_ballot(funded * 1) == 1)[profile.rows]]
    return funded & ~profile.mask(np.unique(needed).tolist())


def wanted_by_the_shut_out(outcomes: RuleOutcomes) -> Mask:
    """Return the projects approved by voters who get nothing in any outcome."""
    profile = outcomes.profile
    shut_out = ~covered(profile, outcomes.winners)
    return (
        profile.mask(np.unique(profile.cols[shut_out[profile.rows]]).tolist()) & ~profile.withdrawn
    )


def swaps(outcomes: RuleOutcomes) -> Moves:
    """Return moves that swap each winner for the cheapest project that a shut-out voter wants."""
    costs = outcomes.profile.costs
    wanted = np.flatnonzero(
        wanted_by_the_shut_out(outcomes) & (costs <= outcomes.profile.budget)
    ).tolist()
    cheapest = sorted(wanted, key=costs.__getitem__)[:1]  # if that does not fit, none does
    winners = np.flatnonzero(outcomes.winners).tolist()
    return Moves(Swap(drop, add) for add in cheapest for drop in winners)


def coverage_is_trivial(outcomes: RuleOutcomes) -> Trivial | None:
    if outcomes.all_tie:
        return Trivial.ALL_TIE_SO_COVERED
    return Trivial.ALL_COVERED if covered(outcomes.profile, outcomes.winners).all() else None


def judge_swap(outcomes: RuleOutcomes, move: Swap) -> Finding:
    """Judge maximal coverage: dropping a redundant project must not pay for a shut-out voter's."""
    profile = outcomes.profile
    focus = [outcomes.election.projects[project].id for project in (move.drop, move.add)]
    was = outcomes.sets.find([move.drop])
    if was is None:
        return outcomes.not_applicable(move, Unmet.NOT_A_WINNER)

    def swapped(funded: Mask) -> Mask:
        return funded & ~profile.mask([move.drop]) | profile.mask([move.add])

    def fits(funded: Mask) -> bool:
        return profile.spent(swapped(funded)) <= profile.budget

    def shown(violated: bool, funded: Mask, unmet: Unmet | None = None) -> Finding:
        now = swapped(funded) if fits(funded) else None
        return outcomes.finding(move, violated, was=funded, now=now, focus=focus, unmet=unmet)

    if not wanted_by_the_shut_out(outcomes)[move.add]:
        return shown(False, was, Unmet.NOBODY_SHUT_OUT)
    for funded in outcomes.sets:
        outcomes.clock.check()
        if redundant(profile, funded)[move.drop] and fits(funded):
            rows = profile.approvers(move.add)
            reached = int(profile.weights[rows[~covered(profile, outcomes.winners)[rows]]].sum())
            return replace(shown(True, funded), reached=reached)
    return shown(False, was, None if redundant(profile, was)[move.drop] else Unmet.NOT_REDUNDANT)
