"""Axioms about changing ballots: clone independence and strategy-proofness."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace
from functools import cache
from itertools import chain, combinations, islice

import numpy as np

from mpb_dash.axioms.findings import Finding
from mpb_dash.axioms.moves import Clone, Misreport
from mpb_dash.axioms.rule_outcomes import Moves, RuleOutcomes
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


def clones(outcomes: RuleOutcomes) -> Moves:
    """Return moves that shrink a group of voters who cast the same ballot.

    A small group is tried at every size, and a large one at only two.
    """
    weights = outcomes.profile.weights.tolist()
    moves = (
        Clone(row, voters)
        for row in sorted(range(len(weights)), key=lambda row: -weights[row])
        for voters in (
            range(1, weights[row]) if weights[row] <= EVERY_GROUP_UP_TO else (1, weights[row] // 2)
        )
    )
    return Moves(moves, max(weights, default=0) <= EVERY_GROUP_UP_TO)


def _only_in(one: SetFamily, other: SetFamily) -> tuple[Mask | None, bool]:
    """Return a set that `one` has and `other` lacks, if any, and whether all were compared."""
    if isinstance(one, Enumerated) and isinstance(other, Enumerated):
        theirs = {funded.tobytes() for funded in other}
        return next((funded for funded in one if funded.tobytes() not in theirs), None), True
    sets = list(islice(one, SETS_COMPARED + 1))
    only = next((funded for funded in sets if not other.has(funded)), None)
    return only, len(sets) <= SETS_COMPARED


def judge_clone(outcomes: RuleOutcomes, move: Clone) -> Finding:
    after = outcomes.after(move)
    lost, all_old = _only_in(outcomes.sets, after.sets)
    gained, all_new = _only_in(after.sets, outcomes.sets)
    if lost is None and gained is None:
        return outcomes.finding(move, False if all_old and all_new else None, after=after)
    was = outcomes.any_outcome() if lost is None else lost
    now = after.any_outcome() if gained is None else gained
    focus = outcomes.election.ids(was ^ now)
    found = outcomes.finding(move, True, after=after, was=was, now=now, focus=focus)
    return replace(found, outcome_lost=lost is not None, outcome_gained=gained is not None)


def misreports(outcomes: RuleOutcomes) -> Moves:
    """Return false ballots to try: all of them if projects are few, and otherwise likely ones."""
    profile, live = outcomes.profile, outcomes.profile.live
    complete = len(live) <= EVERY_BALLOT_UP_TO
    # A voter who has all they approve, or the whole budget, has nothing to gain.
    most = np.minimum(profile.utilities(~profile.withdrawn), profile.budget)
    could_gain = np.flatnonzero(profile.utilities(outcomes.shown) < most).tolist()

    def lies(honest: Ballot) -> Iterator[Ballot]:
        if complete:
            yield from (lie for size in range(len(live) + 1) for lie in combinations(live, size))
            return
        yield tuple(p for p in honest if not outcomes.shown[p])
        yield from ((p,) for p in honest)
        yield from (tuple(sorted(set(honest) ^ {p})) for p in live)

    moves = (
        Misreport(row, lie)
        for row in could_gain
        for lie in lies(profile.ballot(row))
        if lie != profile.ballot(row)
    )
    if complete and len(could_gain) * 2 ** len(live) < MANY_LIES:
        return Moves(moves, complete)
    return Moves(_each_once(chain(_likely_lies(outcomes), moves)), complete)


def _each_once(moves: Iterator[Misreport]) -> Iterator[Misreport]:
    seen = set()
    for move in moves:
        if move not in seen:
            seen.add(move)
            yield move


def _likely_lies(outcomes: RuleOutcomes) -> Iterator[Misreport]:
    """Yield the misreports most likely to pay off, so that they are tried first.

    In each, a voter ticks only one losing project, and would gain from the set that the rule picks
    when that project is required.
    """
    profile, shown = outcomes.profile, outcomes.shown
    now, second_tries = profile.utilities(shown), []
    for project in by_votes(profile):
        if shown[project] or not outcomes.task.candidates[project]:
            continue
        outcomes.clock.check()
        with_project = outcomes.best_with(project)
        assert with_project is not None
        then, rows = profile.utilities(with_project), profile.approvers(project)
        rows = rows[(then[rows] > now[rows]) & (profile.lengths[rows] > 1)]
        if outcomes.rule.for_worst_off:
            rows = _pivotal_ballots(outcomes, project, with_project, rows)
        # Prefer voters who back many of the displaced winners, as their lie weakens those most.
        rivals = profile.per_ballot((shown & ~with_project) * 1)[rows]
        rows = rows[np.lexsort([now[rows] - then[rows], -rivals])][:LIARS_A_LOSER]
        lies = [Misreport(row, (project,)) for row in rows.tolist()]
        yield from lies[:1]
        second_tries += lies[1:]
    yield from second_tries


def _pivotal_ballots(outcomes: RuleOutcomes, project: int, with_project: Mask, rows: Ints) -> Ints:
    """Return those `rows` where one voter, by ticking only `project`, could tip maxmin's choice.

    That is, `with_project` would then be at least as good as today's outcome in the leximin order.
    """
    profile, cost = outcomes.profile, int(outcomes.profile.costs[project])
    ours, theirs = (Levels.of(profile, funded) for funded in (with_project, outcomes.shown))
    nothing = np.zeros(1, np.int64)
    if ours.up_to(nothing)[0] > theirs.up_to(nothing)[0] + 1:  # too far behind for one voter
        return rows[:0]

    @cache
    def tips(then: int, now: int) -> bool:
        after = ours.adding(then, -1).adding(cost, 1)
        difference = after.first_difference(theirs.adding(now, -1).adding(0, 1))
        return difference is None or difference[1] < 0

    then, now = (
        profile.utilities(funded)[rows].tolist() for funded in (with_project, outcomes.shown)
    )
    return rows[np.array(list(map(tips, then, now)), bool)]


def judge_misreport(outcomes: RuleOutcomes, move: Misreport) -> Finding:
    after, profile = outcomes.after(move), outcomes.profile
    honest = profile.mask(profile.ballot(move.ballot))
    gains = profile.spent(after.shown & honest) > profile.spent(outcomes.shown & honest)
    focus = outcomes.election.ids(outcomes.shown ^ after.shown)
    return outcomes.finding(move, gains, after=after, focus=focus)
