"""Fair shares, the one axiom here that is not from the paper."""

from __future__ import annotations

from dataclasses import replace
from itertools import chain

from mpb_dash.axioms.findings import Finding, Unmet
from mpb_dash.axioms.moves import Pick
from mpb_dash.axioms.rule_outcomes import Moves, RuleOutcomes
from mpb_dash.election.conditions import Conditions
from mpb_dash.election.profile import Mask
from mpb_dash.rules.greedy import by_votes
from mpb_dash.rules.optima import Enumerated
from mpb_dash.rules.shares import Shortfall, shortfalls


def claimants(outcomes: RuleOutcomes) -> Moves:
    """Return a move for each wanted project, most votes first, as those have the largest groups."""
    wanted = outcomes.profile.wanted
    return Moves(Pick(project) for project in by_votes(outcomes.profile) if wanted[project])


def judge_share(outcomes: RuleOutcomes, move: Pick) -> Finding:
    """Judge fair shares (EJR+ up to any project): no group of its voters may be short."""
    election, profile, project = outcomes.election, outcomes.profile, move.project
    focus, nothing = [election.projects[project].id], profile.mask()

    def short_in(funded: Mask) -> Shortfall | None:
        return next(shortfalls(profile, funded, profile.mask([project])), None)

    minimum = Conditions(election.conditions.min_score)
    if outcomes.rule.by_town_rules and election.under_minimum(minimum)[project]:
        return outcomes.not_applicable(move, Unmet.UNDER_MINIMUM)
    if (without := outcomes.sets.find(ruled_out=[project])) is None:
        return outcomes.finding(move, False, focus=focus)
    # Funding more never makes a group short, so the empty set is the worst case.
    if short_in(nothing):
        likely = [without]
        if not isinstance(outcomes.sets, Enumerated) and outcomes.sets.has(nothing):
            likely.append(nothing)  # every set ties, and they are too many to list
        for funded in chain(likely, outcomes.sets):
            outcomes.clock.check()
            if short := short_in(funded):
                return replace(outcomes.finding(move, True, was=funded, focus=focus), short=short)
    return outcomes.finding(move, False, was=without, focus=focus)
