"""The answer in plain words. The sentences are plain text, and may hold users' text."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from mpb_dash.analysis.scores import Scored
from mpb_dash.election import Election
from mpb_dash.rules.task import Task
from mpb_dash.text import counted, percent

UTILITY = "A voter's utility is the money spent on projects they approve."


@dataclass(frozen=True)
class Story:
    headline: str
    details: list[str]


def size_line(election: Election) -> str:
    profile = election.profile
    projects = counted(int((~profile.withdrawn).sum()), "project")
    return (
        f"{counted(profile.voter_count, 'voter')} · {projects} · budget "
        f"{election.money(profile.budget)}"
    )


def story(election: Election, outcomes: Sequence[Scored]) -> Story:
    """`outcomes` must hold maxmin and greedy."""
    profile = election.profile
    by_id = {outcome.id: outcome for outcome in outcomes}
    maxmin, greedy = by_id["maxmin"], by_id["greedy"]
    wanted = profile.wanted
    if not profile.voter_count:
        return Story("Nobody approves a project yet, so there is nothing to decide.", [])
    if not Task.of(profile).candidates.any():
        return Story(
            "No project that anyone approves fits in the budget, so nothing is funded.", []
        )
    if profile.spent(wanted) <= profile.budget:
        everything = (
            "Every project"
            if (wanted | profile.withdrawn).all()
            else "Every project that anyone approves"
        )
        return Story(
            f"{everything} fits in the budget, so there is no choice to make.",
            [f"The worst-off voter gets {election.money(maxmin.worst)} of projects they approve."],
        )
    subject = "Maxmin" if maxmin.answer.proven else "The best maxmin set found"
    if maxmin.worst:
        result = (
            f"gives every voter at least {election.money(maxmin.worst)} of projects they approve"
        )
    else:
        result = (
            f"leaves {maxmin.with_nothing:,} of {counted(profile.voter_count, 'voter')} with "
            "nothing"
        )
    why = [] if maxmin.worst else [_why_zero(election, maxmin)]
    if np.array_equal(maxmin.funded, greedy.funded):
        third = by_id.get("utilitarian")
        who = (
            "Maxmin, utilitarian and greedy"
            if third and np.array_equal(third.funded, greedy.funded)
            else "Maxmin and greedy"
        )
        so_far = "" if maxmin.answer.proven else " so far"
        return Story(f"{who} agree{so_far}: the same set, which {result}.", why)
    return Story(
        f"{subject} {result}. {_greedy_beside(election, maxmin, greedy)}",
        [_price(election, maxmin, greedy), *why],
    )


def _greedy_beside(election: Election, maxmin: Scored, greedy: Scored) -> str:
    if not maxmin.worst:
        same = greedy.with_nothing == maxmin.with_nothing
        return (
            f"Greedy, the usual count, leaves {'as many' if same else f'{greedy.with_nothing:,}'}."
        )
    if not greedy.worst:
        return (
            f"Greedy, the usual count, leaves {counted(greedy.with_nothing, 'voter')} with nothing."
        )
    if greedy.worst == maxmin.worst:
        return "So does greedy, the usual count, with other projects."
    return f"Under greedy, the usual count, the worst off get {election.money(greedy.worst)}."


def _price(election: Election, maxmin: Scored, greedy: Scored) -> str:
    mine, theirs = election.money(maxmin.mean), election.money(greedy.mean)
    if maxmin.mean < greedy.mean:
        return (
            f"The price: the average voter gets {percent(1 - maxmin.mean / greedy.mean)} less "
            "than under "
            f"greedy ({mine} against {theirs} of projects they approve)."
        )
    return (
        f"It costs the average voter nothing: {mine} of projects they approve, against {theirs} "
        "under greedy."
    )


def _why_zero(election: Election, maxmin: Scored) -> str:
    profile = election.profile
    then = "So maxmin reaches as many as it can, then lifts the next worst off."
    stranded = int(profile.weights[profile.utilities(Task.of(profile).candidates) == 0].sum())
    if stranded:
        free = " or cost nothing" if (profile.costs == 0).any() else ""
        gone = ", were withdrawn" if profile.withdrawn.any() else ""
        who = counted(stranded, "voter approves", "voters approve")
        reasons = f"cost more than the budget{gone if free else gone.replace(',', ' or')}{free}"
        return f"No affordable set reaches everyone: {who} only projects that {reasons}. {then}"
    if maxmin.answer.bound == 0:
        return f"No affordable set reaches everyone. {then}"
    return f"No set that reaches everyone has been found, though one may exist. {then}"


def proof(election: Election, outcome: Scored) -> str:
    """What is and is not proven about an outcome."""
    answer, name = outcome.answer, outcome.name
    if not outcome.usable:
        return f"{name} did not finish in time, so it has no outcome."
    if answer.bound is None:
        return f"{name} was computed in full."
    if answer.proven:
        return f"{name} is proven best" + (
            ", tie-break included." if outcome.id == "maxmin" else "."
        )
    if answer.fewest_worst_off is None:
        most = election.money(answer.bound / election.profile.voter_count)
        return f"{name} is the best found, not proven. No set has a mean utility above {most}."
    if answer.bound > outcome.worst:
        return (
            f"{name} is the best found, not proven. The worst-off utility that can be reached lies "
            f"between {election.money(outcome.worst)} and {election.money(answer.bound)}."
        )
    start = (
        f"{name}'s worst-off utility of {election.money(outcome.worst)} is proven, but its "
        "tie-break is not."
    )
    if answer.fewest_worst_off == outcome.worst_off_voters:
        return (
            f"{start} No set leaves fewer voters there; another may do more for the next worst off."
        )
    return (
        f"{start} This set leaves {counted(outcome.worst_off_voters, 'voter')} there, and none can "
        f"leave fewer than {answer.fewest_worst_off:,}."
    )
