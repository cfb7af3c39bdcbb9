"""What a results page says of each pool. A single election has one pool."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass
from functools import cached_property

from mpb_dash.analysis.comparison.headline_sentences import cautions
from mpb_dash.analysis.outcome.breaches import ConditionKind, breaches
from mpb_dash.analysis.outcome.condition_sentences import breach_sentence, in_full, method_sentence
from mpb_dash.analysis.outcome.like_with_like import beyond_minimums
from mpb_dash.analysis.outcome.origin import OFFICIAL
from mpb_dash.analysis.outcome.pool_view import PoolView
from mpb_dash.analysis.outcome.scored import Scored
from mpb_dash.analysis.voters import resident_sentences as residents
from mpb_dash.analysis.voters.groups import place_column
from mpb_dash.election import Election
from mpb_dash.election.city import City
from mpb_dash.election.conditions import Conditions
from mpb_dash.language import say
from mpb_dash.report.publication import Publication
from mpb_dash.text import listed, quoted


@dataclass(frozen=True, eq=False)
class Section:
    """One pool's part of the page. Positions are those of the pool's own election."""

    name: str
    election: Election
    outcome: Scored
    explainer: Scored
    apart: list[int]  # funded outside the count
    losers: dict[int, str]  # the nearest miss first

    @cached_property
    def winners(self) -> list[int]:
        """The funded projects, the most expensive first."""
        profile, funded = self.election.profile, self.outcome.funded
        return sorted((p for p in profile.live if funded[p]), key=lambda p: -profile.costs[p])

    @cached_property
    def where(self) -> list[str]:
        """Each project's district, or "" where that would only repeat the pool's name."""
        column = place_column(self.election.project_columns)
        places = [project.extra.get(column or "", "") for project in self.election.projects]
        return ["" if place == self.name else place for place in places]

    @property
    def cautions(self) -> list[str]:
        """Warnings about this pool of a city. Those about the whole city are in `city_cautions`."""
        election, outcome = self.election, self.outcome
        found = [] if outcome.by_rule else cautions(election, outcome, commenting=False)
        if outcome.origin == OFFICIAL and election.official is None:
            found.append(say("The file marks no project as funded in this pool."))
        return [*found, *residents.count_notes(election, outcome)]

    @property
    def notes(self) -> list[str]:
        """Sentences on how this pool of a city is counted: its method, conditions and comment."""
        election, explainer = self.election, self.explainer
        notes = [method_sentence(election)] if explainer.by_town_rules else []
        if applied := explainer.task.conditions:
            own = election.conditions
            notes += in_full(
                election, own if beyond_minimums(applied) else Conditions(own.min_score)
            )
        notes += residents.counting_notes(election, explainer)
        if comment := election.meta.get("comment"):
            notes.append(say("The file comments: {comment}", comment=comment))
        return notes


def sections(publication: Publication, lines: Mapping[int, str]) -> list[Section]:
    """Return a section for each pool. `lines` has each loser's text, by position in the city."""
    election, presented, apart = publication.election, publication.presented, publication.apart
    found = []
    for number, pool in enumerate(election.pools):
        outcome = explainer = PoolView.of(election, presented, number).alone
        if publication.explainer is not presented and publication.explained[pool.span].all():
            explainer = PoolView.of(election, publication.explainer, number).alone
        losers = {pool.local(p): line for p, line in lines.items() if pool.holds(p)}
        own_apart = [pool.local(p) for p in apart if pool.holds(p)]
        name = pool.label if election.is_city else ""
        found.append(Section(name, pool.election, outcome, explainer, own_apart, losers))
    return found


def city_cautions(publication: Publication, pools: list[Section]) -> list[str]:
    """Return the warnings for the top of a city's page.

    A problem within one pool is described in that pool's section, so here the pool is only named.
    """
    city, outcome = publication.election, publication.presented
    found = [
        breach_sentence(city, outcome, breach)
        for breach in breaches(city, outcome)
        if sum(breach.projects[pool.span].any() for pool in city.pools) > 1
        and breach.kind in (ConditionKind.POT, ConditionKind.RIVALS)
    ]
    if broken := [quoted(one.name) for one in pools if not one.outcome.allowed]:
        found.append(
            say(
                "This set goes over a budget, or breaks a condition, in: {names}.",
                names=listed(broken, 5),
            )
        )
    if publication.apart:
        found.append(
            say(
                "The official result marks some projects as funded outside the count. "
                "Their pools name them, and no figure here includes them."
            )
        )
    if outcome.origin == OFFICIAL and city.edited:
        found.append(say("The official result dates from before the election was edited."))
    return [*found, *residents.unofficial_notes(city, outcome)]


def city_conditions(publication: Publication) -> list[str]:
    """Return sentences about the conditions that belong to the whole city and not to one pool."""
    city = publication.election
    if not (isinstance(city, City) and city.citywide):
        return []
    if not publication.skips_conditions:
        return in_full(city, city.citywide)
    return [residents.not_applied_sentence(publication.presented)]
