"""What a results page tells residents. All of it is translated."""

from __future__ import annotations

from collections.abc import Sequence
from fractions import Fraction

from mpb_dash.analysis.outcome.condition_sentences import score_text
from mpb_dash.analysis.outcome.like_with_like import beyond_minimums, town_minimums
from mpb_dash.analysis.outcome.origin import OFFICIAL
from mpb_dash.analysis.outcome.scored import Scored
from mpb_dash.analysis.voters.groups import pools_share_voters
from mpb_dash.analysis.voters.turnout import Reach
from mpb_dash.election import Election
from mpb_dash.formats.town_rules import unapplied_rules, unread_fields
from mpb_dash.language import number, say, say_n
from mpb_dash.text import listed, percent, quoted


def funded_sentence(election: Election, outcome: Scored, adopted: bool) -> str:
    """Say how many projects are funded and for how much, with "would be" unless it is `adopted`."""
    count = outcome.project_count
    money = {
        "cost": election.money(outcome.spent),
        "budget": election.money(outcome.profile.budget),
    }
    if adopted:
        return say_n(
            "{n} project is funded, for {cost} of a budget of {budget}.",
            "{n} projects are funded, for {cost} of a budget of {budget}.",
            count,
            **money,
        )
    return say_n(
        "{n} project would be funded, for {cost} of a budget of {budget}.",
        "{n} projects would be funded, for {cost} of a budget of {budget}.",
        count,
        **money,
    )


def reach_sentence(outcome: Scored) -> str:
    everyone = outcome.profile.voter_count
    reached = outcome.reached
    return say_n(
        "{n} voter out of {everyone} ({share}) gets at least one project that they voted for.",
        "{n} voters out of {everyone} ({share}) get at least one project that they voted for.",
        reached,
        everyone=number(everyone),
        share=percent(Fraction(reached, max(everyone, 1))),
    )


def reach_cell(reach: Reach | None) -> str:
    """Return a group's range in words, such as "between 85% and 95%"."""
    if reach is None:
        return say("not shown")
    if reach.high == 1:
        return say("{share} or more", share=percent(reach.low))
    if reach.low == 0:
        return say("{share} or less", share=percent(reach.high))
    return say("between {low} and {high}", low=percent(reach.low), high=percent(reach.high))


def counting_notes(election: Election, outcome: Scored) -> list[str]:
    """Return notes for residents on what counted as a vote, and on what was set aside."""
    notes = []
    if top := election.meta.get("kept_top"):
        notes.append(say("Only each voter's first choices count as votes, up to {top}.", top=top))
    elif election.voters.marks:
        notes.append(say("Every project that a voter ranked or gave points to counts as a vote."))
    if empty := election.voters.empty_count:
        notes.append(
            say_n("{n} empty ballot is set aside.", "{n} empty ballots are set aside.", empty)
        )
    if names := election.names(election.profile.withdrawn):
        notes.append(say("Withdrawn: {names}.", names=listed(map(quoted, names), 50)))
    if election.draw_winners:
        notes.append(draw_sentence(election, election.draw_winners))
        if outcome.by_rule and not outcome.rule.follows_draws:
            notes.append(say("This rule does not settle its ties by the draw."))
    return [*notes, *unapplied_conditions(election, outcome), *free_project_notes(election)]


def draw_sentence(election: Election, winners: Sequence[str]) -> str:
    """Name the winners of draws, in the order in which they won."""
    names = (quoted(election.labels[election.position(winner)]) for winner in winners)
    return say("A draw was held to settle a tie, and won by {names}.", names=listed(names, 50))


def unapplied_conditions(election: Election, outcome: Scored) -> list[str]:
    """Return a note if the outcome was counted without some of the election's conditions."""
    own, applied = election.conditions, outcome.task.conditions
    skipped = beyond_minimums(own) and not beyond_minimums(applied) if applied else bool(own)
    return [not_applied_sentence(outcome)] if skipped else []


def not_applied_sentence(outcome: Scored) -> str:
    if outcome.task.conditions:
        return say("The election's other conditions are not applied to this result.")
    return say("The election has conditions, and they are not applied to this result.")


def unlike_notes(election: Election, outcomes: Sequence[Scored]) -> list[str]:
    """Return a warning if some rules fund projects that the town's minimum score bars to others."""
    barred = election.under_minimum(town_minimums(election))
    keeping = [one for one in outcomes if not (one.funded & barred).any()]
    names = [quoted(one.name) for one in keeping if one.origin == OFFICIAL or one.by_town_rules]
    if not names or not any(one.by_rule and one not in keeping for one in outcomes):
        return []
    return [
        say(
            "These are not counted on equal terms. A minimum score applies to {names}, "
            "but other rules here fund projects that do not reach it.",
            names=listed(names),
        )
    ]


def free_project_notes(election: Election) -> list[str]:
    """If a project costs nothing, explain why its voters may be listed as having nothing."""
    if not (election.profile.wanted & (election.profile.costs == 0)).any():
        return []
    return [
        say(
            "A project that costs nothing still counts as one that its voters get. But the rules "
            "and their comparison go by money, so they may list such voters as having nothing."
        )
    ]


def marked_apart_notes(election: Election) -> list[str]:
    """Name the projects that the file marks as funded outside the count, if there are any."""
    if not (names := election.names(election.marked_apart)):
        return []
    return [
        say(
            "The official result marks these as funded outside the count, and no figure here "
            "includes that: {names}.",
            names=listed(map(quoted, names), 50),
        )
    ]


def count_notes(election: Election, outcome: Scored) -> list[str]:
    """Return the notes that change the meaning of one pool's result, to show right under it."""
    notes = marked_apart_notes(election)
    if outcome.by_town_rules and (unapplied_rules(election) or unread_fields(election)):
        notes.append(say("The town's rules have parts that this count could not apply."))
    return notes


def unofficial_notes(election: Election, outcome: Scored) -> list[str]:
    """Return a warning if the file has an official result, and this outcome differs from it."""
    official = election.official
    if outcome.origin != OFFICIAL and official is not None and (official != outcome.funded).any():
        return [say("This is not the official result, which funds other projects.")]
    return []


def people_sentence(city: Election) -> str:
    """Say whether a city's ballots in different pools were matched to the same people."""
    if pools_share_voters(city):
        return say("Each person counts once, however many pools they voted in.")
    return say("Ballots in different pools are taken to be different people's.")


def score_line(election: Election, project: int) -> str:
    """Return a project's votes, after its points if the town counts points."""
    votes = say_n("{n} vote", "{n} votes", int(election.profile.votes[project]))
    if election.counts_approvals:
        return votes
    return f"{score_text(election, election.scores[project])} · {votes}"
