"""Axioms about changing ballots: clone independence and strategy-proofness."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace
from functools import cache
from itertools import chain, combinations, islice

import numpy as np

from mpb_dash.axioms.findings import Finding
from mpb_dash.axioms.moves import Clone, Misreport
from mpb_dash.axioms.trial import Moves, RuleOutcomes
from mpb_dash.election.profile import Ballot, Ints, Mask
from mpb_dash.rules.greedy import by_votes
from mpb_dash.rules.optima import Enumerated, SetFamily
from mpb_dash.rules.search.levels import Levels

EVERY_GROUP_UP_TO = 30
EVERY_BALLOT_UP_TO = 10
SETS_COMPARED = 32
# With fewer lies than this, trying all is quicker than choosing among them.
MANY_LIES = 500
LIARS_A_LOSER = 3


def clones(trial: RuleOutcomes) -> Moves:
    weights = trial.profile.weights.tolist()
    moves = (
        Clone(row, voters)
        for row in sorted(range(len(weights)), key=lambda row: -weights[row])
        for voters in (
            range(1, weights[row]) if weights[row] <= EVERY_GROUP_UP_TO else (1, weights[row] // 2)
        )
    )
    return Moves(moves, max(weights, default=0) <= EVERY_GROUP_UP_TO)


def _only_in(one: SetFamily, other: SetFamily) -> tuple[Mask | None, bool]:
    """A set that only `one` has, and whether all its sets were looked at."""
    if isinstance(one, Enumerated) and isinstance(other, Enumerated):
        theirs = {funded.tobytes() for funded in other}
        return next((funded for funded in one if funded.tobytes() not in theirs), None), True
    sets = list(islice(one, SETS_COMPARED + 1))
    only = next((funded for funded in sets if not other.has(funded)), None)
    return only, len(sets) <= SETS_COMPARED


def judge_clone(trial: RuleOutcomes, move: Clone) -> Finding:
    after = trial.after(move)
    lost, all_old = _only_in(trial.outcomes, after.outcomes)
    gained, all_new = _only_in(after.outcomes, trial.outcomes)
    if lost is None and gained is None:
        return trial.finding(move, False if all_old and all_new else None, after=after)
    was = trial.any_outcome() if lost is None else lost
    now = after.any_outcome() if gained is None else gained
    focus = trial.election.ids(was ^ now)
    found = trial.finding(move, True, after=after, was=was, now=now, focus=focus)
    return replace(found, outcome_lost=lost is not None, outcome_gained=gained is not None)


def misreports(trial: RuleOutcomes) -> Moves:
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
    if complete and len(hopeful) * 2 ** len(live) < MANY_LIES:
        return Moves(moves, complete)
    return Moves(_each_once(chain(_likely_lies(trial), moves)), complete)


def _each_once(moves: Iterator[Misreport]) -> Iterator[Misreport]:
    seen = set()
    for move in moves:
        if move not in seen:
            seen.add(move)
            yield move


def _likely_lies(trial: RuleOutcomes) -> Iterator[Misreport]:
    """A voter keeps one loser alone, and would gain from the set that the rule funds around it."""
    profile, shown = trial.profile, trial.shown
    now, long_shots = profile.utilities(shown), []
    for project in by_votes(profile):
        if shown[project] or not trial.task.candidates[project]:
            continue
        trial.clock.check()
        holding = trial.best_with(project)
        assert holding is not None
        then, rows = profile.utilities(holding), profile.approvers(project)
        rows = rows[(then[rows] > now[rows]) & (profile.lengths[rows] > 1)]
        if trial.rule.for_worst_off:
            rows = _tipping(trial, project, holding, rows)
        # Those who back most of what it would push out take most votes from that.
        rivals = profile.per_ballot((shown & ~holding) * 1)[rows]
        rows = rows[np.lexsort([now[rows] - then[rows], -rivals])][:LIARS_A_LOSER]
        lies = [Misreport(row, (project,)) for row in rows.tolist()]
        yield from lies[:1]
        long_shots += lies[1:]
    yield from long_shots


def _tipping(trial: RuleOutcomes, project: int, holding: Mask, rows: Ints) -> Ints:
    """Those of these ballots that put `holding` level or ahead, by keeping the project alone."""
    profile, cost = trial.profile, int(trial.profile.costs[project])
    ours, theirs = (Levels.of(profile, funded) for funded in (holding, trial.shown))
    nothing = np.zeros(1, np.int64)
    if ours.up_to(nothing)[0] > theirs.up_to(nothing)[0] + 1:  # its margin is more than one
        return rows[:0]

    @cache
    def tips(then: int, now: int) -> bool:
        after = ours.adding(then, -1).adding(cost, 1)
        difference = after.first_difference(theirs.adding(now, -1).adding(0, 1))
        return difference is None or difference[1] < 0

    then, now = (profile.utilities(funded)[rows].tolist() for funded in (holding, trial.shown))
    return rows[np.array(list(map(tips, then, now)), bool)]


def judge_misreport(trial: RuleOutcomes, move: Misreport) -> Finding:
    after, profile = trial.after(move), trial.profile
    honest = profile.mask(profile.ballot(move.ballot))
    gains = profile.spent(after.shown & honest) > profile.spent(trial.shown & honest)
    focus = trial.election.ids(trial.shown ^ after.shown)
    return trial.finding(move, gains, after=after, focus=focus)
