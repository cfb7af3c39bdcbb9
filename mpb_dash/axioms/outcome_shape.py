"""Axioms about one election's outcomes: exhaustiveness, narrow-top and maximal coverage."""

from __future__ import annotations

import numpy as np

from mpb_dash.axioms.moves import Pick, Swap
from mpb_dash.axioms.trial import Finding, Moves, Trial
from mpb_dash.election.profile import Mask, Profile
from mpb_dash.text import counted


def additions(trial: Trial) -> Moves:
    return Moves(
        map(Pick, trial.profile.live), "each project, added to an outcome with room for it"
    )


def _room_for(trial: Trial, project: int) -> tuple[Mask, Mask, str] | None:
    """An outcome with room for a project, the same with the project added, and that in words."""
    was = trial.outcomes.find(exclude=[project], spare=int(trial.profile.costs[project]))
    if was is None:
        return None
    left = trial.election.money(trial.profile.budget - trial.profile.spent(was))
    words = (
        f"One outcome is {trial.set_name(was)}."
        if trial.ties
        else f"The outcome is {trial.set_name(was)}."
    )
    words += (
        f" It leaves {left} unspent, enough for {trial.name(project)} at {trial.cost(project)}."
    )
    if not trial.profile.votes[project]:
        words += " Nobody approves that project."
    return was, was | trial.profile.mask([project]), words


def judge_strong(trial: Trial, move: Pick) -> Finding:
    focus, room = [trial.election.projects[move.project].id], _room_for(trial, move.project)
    if room is None:
        sentence = (
            f"No outcome leaves {trial.name(move.project)} out while it has the money for it."
        )
        return trial.finding(move, False, sentence, focus=focus)
    return trial.finding(move, True, room[2], was=room[0], now=room[1], focus=focus)


def judge_weak(trial: Trial, move: Pick) -> Finding:
    # One outcome with room settles it: a rule has either a single outcome, or a score that adding
    # a project never lowers.
    room = _room_for(trial, move.project)
    if room is None:
        return trial.silent(move, f"No outcome without {trial.name(move.project)} has room for it")
    was, now, words = room
    stays = trial.outcomes.has(now)
    words += " With it added, the set is " + ("an outcome too." if stays else "not an outcome.")
    return trial.finding(
        move, not stays, words, was=was, now=now, focus=[trial.election.projects[move.project].id]
    )


def unanimous_projects(trial: Trial) -> Moves:
    everyone = trial.profile.voter_count
    projects = [p for p in trial.profile.live if everyone and trial.profile.votes[p] == everyone]
    scope = "each project that every voter approves"
    return Moves(map(Pick, projects), scope, if_none="No project is approved by every voter.")


def judge_narrow_top(trial: Trial, move: Pick) -> Finding:
    project, profile = move.project, trial.profile
    name, focus = trial.name(project), [trial.election.projects[project].id]
    if not profile.voter_count or profile.votes[project] < profile.voter_count:
        return trial.silent(move, f"Not every voter approves {name}")
    if (was := trial.outcomes.find([project])) is not None:
        return trial.finding(
            move, False, f"Every voter approves {name}, and it wins.", was=was, focus=focus
        )
    sentence = f"Every voter approves {name}, yet it does not win. {trial.why_not(project)}"
    return trial.finding(move, True, sentence, now=trial.best_with(project), focus=focus)


def covered(profile: Profile, funded: Mask) -> Mask:
    """The ballots with at least one funded project."""
    return profile.per_ballot(funded * 1) > 0


def redundant(profile: Profile, funded: Mask) -> Mask:
    """The funded projects that could go without uncovering anyone."""
    needed = profile.cols[(profile.per_ballot(funded * 1) == 1)[profile.rows]]
    return funded & ~profile.mask(np.unique(needed).tolist())


def wanted_by_the_shut_out(trial: Trial) -> Mask:
    """The projects of voters who have no project in any outcome."""
    profile = trial.profile
    shut_out = ~covered(profile, trial.winners)
    return (
        profile.mask(np.unique(profile.cols[shut_out[profile.rows]]).tolist()) & ~profile.withdrawn
    )


def swaps(trial: Trial) -> Moves:
    costs = trial.profile.costs
    wanted = np.flatnonzero(
        wanted_by_the_shut_out(trial) & (costs <= trial.profile.budget)
    ).tolist()
    cheapest = sorted(wanted, key=costs.__getitem__)[:1]  # if that does not fit, none does
    moves = (Swap(drop, add) for add in cheapest for drop in np.flatnonzero(trial.winners).tolist())
    return Moves(
        moves,
        "each redundant project, swapped for the cheapest one that a shut-out voter approves",
        if_none="No voter with an affordable project is shut out.",
    )


def coverage_is_trivial(trial: Trial) -> str | None:
    if trial.ties and trial.rule.id == "maxmin" and not trial.profile.minimum(trial.any_outcome()):
        return (
            "It holds only trivially: the maxmin value is 0, so every affordable set ties and "
            "every affordable project wins."
        )
    if covered(trial.profile, trial.winners).all():
        return "It holds trivially: every voter has a winning project, so nobody is shut out."
    return None


def judge_swap(trial: Trial, move: Swap) -> Finding:
    profile, money = trial.profile, trial.election.money
    drop, add = trial.name(move.drop), trial.name(move.add)
    focus = [trial.election.projects[project].id for project in (move.drop, move.add)]
    was = trial.outcomes.find([move.drop])
    if was is None:
        return trial.silent(move, f"{drop} is not funded")

    def swapped(funded: Mask) -> Mask:
        return funded & ~profile.mask([move.drop]) | profile.mask([move.add])

    def fits(funded: Mask) -> bool:
        return profile.spent(swapped(funded)) <= profile.budget

    def shown(violated: bool, sentence: str, funded: Mask, applies: bool = True) -> Finding:
        now = swapped(funded) if fits(funded) else None
        return trial.finding(
            move, violated, sentence, was=funded, now=now, focus=focus, applies=applies
        )

    if not wanted_by_the_shut_out(trial)[move.add]:
        return shown(
            False,
            f"No voter who approves {add} is shut out of every outcome, "
            "so the axiom asks nothing here.",
            was,
            False,
        )
    for funded in trial.outcomes:
        trial.clock.check()
        if redundant(profile, funded)[move.drop] and fits(funded):
            rows = profile.approvers(move.add)
            gained = int(profile.weights[rows[~covered(profile, trial.winners)[rows]]].sum())
            freed = profile.budget - profile.spent(funded) + int(profile.costs[move.drop])
            return shown(
                True,
                f"In {trial.set_name(funded)}, {drop} is redundant: "
                "all its voters have another funded project. "
                f"Dropping it leaves {money(freed)}, enough for {add} at {trial.cost(move.add)}, "
                f"which would reach {counted(gained, 'voter')} with nothing in any outcome.",
                funded,
            )
    if not redundant(profile, was)[move.drop]:
        return shown(
            False,
            f"{drop} is some voter's only funded project, so the axiom asks nothing here.",
            was,
            False,
        )
    return shown(
        False, f"{drop} is redundant, but dropping it does not leave enough for {add}.", was
    )
