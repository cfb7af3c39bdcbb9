"""Sentences about what a change would do, a set picked by hand, and other budgets."""

from __future__ import annotations

import numpy as np

from mpb_dash.analysis.outcome.scored import Scored
from mpb_dash.analysis.what_if.budgets import Cover
from mpb_dash.analysis.what_if.changes import REQUIRED, Change
from mpb_dash.analysis.what_if.scenario import Difference
from mpb_dash.election import Election
from mpb_dash.election.money import format_money
from mpb_dash.language import number
from mpb_dash.text import counted, listed, quoted


def opening_sentence(outcome: Scored) -> str:
    funds = f"{outcome.name} funds {counted(outcome.project_count, 'project')}"
    if not outcome.with_nothing:
        return f"{funds}, with something for every voter. What would you change?"
    left = counted(outcome.with_nothing, "voter")
    return f"{funds} and leaves {left} with nothing. What would you change?"


def projects_sentence(outcome: Scored, difference: Difference) -> str:
    added, dropped = int(difference.added.sum()), int(difference.dropped.sum())
    if added and dropped:
        others = counted(dropped, "other")
        return f"{outcome.name} would add {counted(added, 'project')} and drop {others}."
    if added or dropped:
        verb = "add" if added else "drop"
        return f"{outcome.name} would {verb} {counted(added or dropped, 'project')}."
    return f"{outcome.name} would fund the same projects."


def gains_sentence(difference: Difference) -> str:
    """Say how many voters gain and lose, briefly enough for the board's headline."""
    better, worse = difference.shift.better, difference.shift.worse
    if better:
        losers = number(worse) if worse else "none"
        said = f"{counted(better, 'voter')} would gain, and {losers} would lose."
    elif worse:
        said = f"{counted(worse, 'voter')} would lose, and none would gain."
    else:
        said = "nobody would gain or lose."
    return f"On unchanged ballots, {said}" if difference.ballots_changed else said.capitalize()


def unproven_sentence(before: Scored, after: Scored) -> str:
    """Say what a recount leaves unproven. Empty if both outcomes are proven."""
    if before.answer.proven and after.answer.proven:
        return ""
    near = " near the current result" if after.rule.for_worst_off else ""
    return f"This is the best found{near}. It is not proven to be the best of all."


def nothing_sentence(difference: Difference) -> str:
    """Account for the change in the voters with nothing. Empty if there is nothing to tell."""
    reached, lost = difference.newly_reached, difference.newly_nothing
    parts, (before, after) = [], difference.others_with_nothing
    if reached:
        parts.append(f"{number(reached)} who had nothing would get something.")
    if lost:
        parts.append(f"{number(lost)} would lose all they had.")
    if before != after:
        parts.append(
            "Among the voters whom you added, changed or set aside, those with nothing would go "
            f"from {number(before)} to {number(after)}."
        )
    return " ".join(parts)


def free_sentence(election: Election, changed: Election) -> str:
    """Explain why a project's voters lose when it is made free. Empty if no cost crosses 0."""
    if np.array_equal(election.profile.costs > 0, changed.profile.costs > 0):
        return ""
    return "A project that costs nothing counts as nothing for its voters, even if it is funded."


def turnout_sentence(election: Election, changed: Election) -> str:
    """Say who is left out of the gains and losses, and how the number of voters changes."""
    now, then = election.profile.voter_count, changed.profile.voter_count
    counted_here = "Gains and losses leave out the voters whom you added, changed or set aside."
    if now == then:
        return counted_here
    return f"{counted_here} There would be {number(then)} voters in all, against {number(now)} now."


def change_sentence(election: Election, change: Change) -> str:
    """Describe one entry of the list of changes, or give its problem."""
    name, size = quoted(change.subject), abs(change.voters)
    money = [format_money(amount, election.currency) for amount in change.amounts]
    if change.problem:
        return change.problem
    match change.kind:
        case "status":
            return f"Require {name}." if change.value == REQUIRED else f"Rule out {name}."
        case "cost":
            return f"{name} costs {money[0]}, not {money[1]}."
        case "budget":
            whose = f"The budget of {name}" if change.subject else "The budget"
            return f"{whose} is {money[0]}, not {money[1]}."
        case "move":
            return f"Move {money[0]} from {name} to {quoted(change.names[0])}."
        case "voters" if change.value < 0:
            return (
                f"Take {name} off {counted(size, 'ballot')}, spread evenly over its voters. "
                "Their other votes stay, if they still make a valid ballot."
            )
        case "voters" | "group":
            chosen = listed(map(quoted, change.names))
            doubt = " The file's limits may not allow such a ballot." if change.doubtful else ""
            return f"Add {counted(size, 'new voter')}, voting only for {chosen}.{doubt}"
    where = f" in {name}" if change.subject else ""
    who = "the worst off under maxmin" if change.kind == "worst" else ": ".join(change.names)
    return f"Set aside {counted(size, 'voter')}{where} ({who})."


def minimum_sentence(election: Election, before: Scored, after: Scored) -> str | None:
    if before.worst == after.worst:
        return None
    return (
        "The least spent on any voter's choices would go from "
        f"{election.money(before.worst)} to {election.money(after.worst)}."
    )


def pick_sentence(election: Election, picked: Scored) -> str:
    if not picked.project_count:
        return "Click the projects that you would fund, and see how your pick compares."
    if picked.overspent:
        over = election.money(picked.overspent)
        return f"Your pick is {over} over the budget, so it cannot be funded as it is."
    if not picked.allowed:
        return "Your pick breaks a condition, so it cannot be funded as it is."
    unspent = election.money(picked.unspent)
    if picked.worst:
        return f"Your pick has something for every voter, with {unspent} unspent."
    left_out = counted(picked.with_nothing, "voter")
    return f"Your pick leaves {left_out} with nothing, with {unspent} unspent."


def cover_sentence(election: Election, cover: Cover | None, conditions: bool = False) -> str:
    """Say what the least budget is that gives every voter something."""
    if cover is None and conditions:
        return "No budget would reach every voter within the conditions."
    if cover is None:
        return (
            "No budget would reach every voter: "
            "some approve only projects that are withdrawn or cost nothing."
        )
    high, gap = election.money(cover.high), cover.high - election.profile.budget
    if cover.low < cover.high:
        return (
            f"{high} would reach every voter. Less may do, "
            f"but not under {election.money(cover.low)}: the exact figure is not proven."
        )
    least = f"The least budget that reaches every voter is {high}."
    if gap > 0:
        return f"{least} That is {election.money(gap)} more than now."
    if gap < 0:
        return f"{least} That is {election.money(-gap)} less than now."
    return f"{least} That is exactly the budget."
