"""Axioms about changing ballots: clone independence and strategy-proofness."""

from __future__ import annotations

from collections.abc import Iterator
from itertools import combinations, islice

import numpy as np

from mpb_dash.axioms.moves import Clone, Misreport
from mpb_dash.axioms.trial import Finding, Moves, Trial
from mpb_dash.election.profile import Ballot, Mask
from mpb_dash.rules.optima import Listed, Outcomes
from mpb_dash.text import counted

EVERY_GROUP_UP_TO = 30
EVERY_BALLOT_UP_TO = 10
SETS_COMPARED = 32


def clones(trial: Trial) -> Moves:
    weights = trial.profile.weights.tolist()
    moves = (
        Clone(row, voters)
        for row in sorted(range(len(weights)), key=lambda row: -weights[row])
        for voters in (
            range(1, weights[row]) if weights[row] <= EVERY_GROUP_UP_TO else (1, weights[row] // 2)
        )
    )
    if max(weights, default=0) <= EVERY_GROUP_UP_TO:
        scope = "every group of voters with one ballot, replaced by a single voter"
        return Moves(moves, scope, if_none="No two voters cast the same ballot.")
    return Moves(
        moves, "groups of voters with one ballot, cut to one voter or to half", complete=False
    )


def _only_in(one: Outcomes, other: Outcomes) -> tuple[Mask | None, bool]:
    """A set that only `one` has, and whether all its sets were looked at."""
    if isinstance(one, Listed) and isinstance(other, Listed):
        theirs = {funded.tobytes() for funded in other}
        return next((funded for funded in one if funded.tobytes() not in theirs), None), True
    sets = list(islice(one, SETS_COMPARED + 1))
    return next((funded for funded in sets if not other.has(funded)), None), len(
        sets
    ) <= SETS_COMPARED


def judge_clone(trial: Trial, move: Clone) -> Finding:
    after, profile = trial.after(move), trial.profile
    ballot = trial.set_name(profile.mask(profile.ballot(move.ballot)))
    change = (
        f"With {counted(move.voters, 'voter')} approving {ballot} in place of "
        f"{profile.weights[move.ballot]:,}"
    )
    (lost, all_old), (gained, all_new) = (
        _only_in(trial.outcomes, after.outcomes),
        _only_in(after.outcomes, trial.outcomes),
    )
    if lost is None and gained is None:
        if all_old and all_new:
            return trial.finding(move, False, f"{change}, nothing changes.", after=after)
        return trial.finding(
            move,
            None,
            f"{change}, the first {SETS_COMPARED} tied outcomes are the same.",
            after=after,
        )
    was = trial.any_outcome() if lost is None else lost
    now = after.any_outcome() if gained is None else gained
    if lost is not None and gained is not None:
        what = f"{trial.set_name(was)} gives way to {trial.set_name(now)}"
    else:
        what = (
            f"{trial.set_name(now)} becomes an outcome too"
            if lost is None
            else f"{trial.set_name(was)} is no longer an outcome"
        )
    sentence = f"{change}, {what}. The ballots are the same, so it is their number that decides."
    return trial.finding(
        move, True, sentence, after=after, was=was, now=now, focus=trial.election.ids(was ^ now)
    )


def misreports(trial: Trial) -> Moves:
    profile, live = trial.profile, trial.profile.live
    complete = len(live) <= EVERY_BALLOT_UP_TO
    # A voter who has all they approve, or the whole budget, has nothing to gain.
    most = np.minimum(profile.utilities(~profile.withdrawn), profile.budget)
    hopeful = np.flatnonzero(profile.utilities(trial.shown) < most).tolist()

    def lies(honest: Ballot) -> Iterator[Ballot]:
        if complete:
            yield from (lie for size in range(len(live) + 1) for lie in combinations(live, size))
            return
        yield tuple(p for p in honest if not trial.shown[p])
        yield from ((p,) for p in honest)
        yield from (tuple(sorted(set(honest) ^ {p})) for p in live)

    moves = (
        Misreport(row, lie)
        for row in hopeful
        for lie in lies(profile.ballot(row))
        if lie != profile.ballot(row)
    )
    if complete:
        return Moves(moves, "every other ballot, for each voter who could gain")
    return Moves(
        moves,
        "ballots with one project added or removed, cut to one, or without the winners",
        complete=False,
    )


def judge_misreport(trial: Trial, move: Misreport) -> Finding:
    after, profile, money = trial.after(move), trial.profile, trial.election.money
    honest = profile.mask(profile.ballot(move.ballot))
    before, now = profile.spent(trial.shown & honest), profile.spent(after.shown & honest)
    sentence = f"A voter who approves {trial.set_name(honest)} gets {money(before)} by saying so. "
    if move.reported == profile.ballot(move.ballot):
        sentence += "Now let them hand in another ballot."
    else:
        sentence += (
            f"By reporting {trial.set_name(profile.mask(move.reported))} they get {money(now)}"
        )
        sentence += (
            f", as the outcome becomes {trial.set_name(after.shown)}."
            if now > before
            else ", which is no gain."
        )
    return trial.finding(
        move,
        now > before,
        sentence,
        after=after,
        focus=trial.election.ids(trial.shown ^ after.shown),
    )
