"""Fair shares, the one axiom here that is not from the paper."""

from __future__ import annotations

from dataclasses import replace
from itertools import chain

from mpb_dash.axioms.findings import Finding, Unmet
from mpb_dash.axioms.moves import Pick
from mpb_dash.axioms.trial import Moves, RuleOutcomes
from mpb_dash.election.conditions import Conditions
from mpb_dash.election.profile import Mask
from mpb_dash.rules.greedy import by_votes
from mpb_dash.rules.optima import Enumerated
from mpb_dash.rules.shares import Shortfall, shortfalls


def claimants(trial: RuleOutcomes) -> Moves:
    """The most popular first, as theirs can be the largest groups."""
    wanted = trial.profile.wanted
    return Moves(Pick(project) for project in by_votes(trial.profile) if wanted[project])


def judge_share(trial: RuleOutcomes, move: Pick) -> Finding:
    election, profile, project = trial.election, trial.profile, move.project
    focus, nothing = [election.projects[project].id], profile.mask()

    def short_in(funded: Mask) -> Shortfall | None:
        return next(shortfalls(profile, funded, profile.mask([project])), None)

    minimum = Conditions(election.conditions.min_score)
    if trial.rule.by_town_rules and election.under_minimum(minimum)[project]:
        return trial.silent(move, Unmet.UNDER_MINIMUM)
    if (without := trial.outcomes.find(ruled_out=[project])) is None:
        return trial.finding(move, False, focus=focus)
    # Funding more never makes a group short, so the empty set is the worst case.
    if short_in(nothing):
        likely = [without]
        if not isinstance(trial.outcomes, Enumerated) and trial.outcomes.has(nothing):
            likely.append(nothing)  # every set ties, and they are too many to list
        for funded in chain(likely, trial.outcomes):
            trial.clock.check()
            if short := short_in(funded):
                return replace(trial.finding(move, True, was=funded, focus=focus), short=short)
    return trial.finding(move, False, was=without, focus=focus)
