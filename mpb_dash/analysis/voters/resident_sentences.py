"""What a results page tells residents. All of it is translated."""

from __future__ import annotations

from dataclasses import replace
from decimal import Decimal
from fractions import Fraction

from mpb_dash.analysis.outcome.condition_sentences import in_full, score_text
from mpb_dash.analysis.outcome.origin import OFFICIAL
from mpb_dash.analysis.outcome.scored import Scored
from mpb_dash.analysis.voters.turnout import Reach
from mpb_dash.election import Election
from mpb_dash.election.conditions import Conditions
from mpb_dash.formats.town_rules import unapplied_rules, unread_fields
from mpb_dash.language import number, say, say_n
from mpb_dash.text import listed, percent, quoted


def funded_sentence(election: Election, outcome: Scored, adopted: bool) -> str:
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
    if reach is None:
        return say("not shown")
    if reach.beyond > 0:
        return say("about {share} or more", share=percent(reach.share))
    if reach.beyond < 0:
        return say("about {share} or less", share=percent(reach.share))
    return say("about {share}", share=percent(reach.share))


def counting_notes(election: Election, outcome: Scored) -> list[str]:
    """What residents should know of how the ballots were taken."""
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
    return [*notes, *_unapplied_conditions(election, outcome), *free_project_notes(election)]


def _unapplied_conditions(election: Election, outcome: Scored) -> list[str]:
    conditions = election.conditions
    if not conditions or outcome.task.conditions:
        return []
    if not (conditions.min_score and outcome.by_town_rules):
        return [say("The election has conditions, and they are not applied to this result.")]
    notes = in_full(election, Conditions(conditions.min_score))
    if replace(conditions, min_score=Decimal(0)):
        notes.append(say("The election's other conditions are not applied to this result."))
    return notes


def free_project_notes(election: Election) -> list[str]:
    if not (election.profile.wanted & (election.profile.costs == 0)).any():
        return []
    return [
        say(
            "A project that costs nothing still counts as one that its voters get. But the rules "
            "and their comparison go by money, so they may list such voters as having nothing."
        )
    ]


def marked_apart_notes(election: Election) -> list[str]:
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
    """What changes the meaning of one pool's result, and so belongs right under it."""
    notes = marked_apart_notes(election)
    if outcome.by_town_rules and (unapplied_rules(election) or unread_fields(election)):
        notes.append(say("The town's rules have parts that this count could not apply."))
    return notes


def unofficial_notes(election: Election, outcome: Scored) -> list[str]:
    official = election.official
    if outcome.origin != OFFICIAL and official is not None and (official != outcome.funded).any():
        return [say("This is not the official result, which funds other projects.")]
    return []


def people_sentence(city: Election) -> str:
    """Who the voters of a city's headline are."""
    if sum(pool.election.profile.voter_count for pool in city.pools) > city.profile.voter_count:
        return say("Each person counts once, however many pools they voted in.")
    return say("Ballots in different pools are taken to be different people's.")


def score_line(election: Election, project: int) -> str:
    """The score that the town counts comes first."""
    votes = say_n("{n} vote", "{n} votes", int(election.profile.votes[project]))
    if election.counts_approvals:
        return votes
    return f"{score_text(election, election.scores[project])} · {votes}"
