"""What is to be published: the result, how it is explained, and how to repeat it."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property

import numpy as np

from mpb_dash.analysis.comparison.price_curve import Dial
from mpb_dash.analysis.losers.explanations import Losses, losers, loss_of, nearest_first
from mpb_dash.analysis.losers.reason_sentences import exposes_few_voters, loser_line
from mpb_dash.analysis.losers.reasons import Outdone
from mpb_dash.analysis.outcome.origin import HAND_PICKED, OFFICIAL, SEPARATE, usual_origins
from mpb_dash.analysis.outcome.scored import Scored
from mpb_dash.analysis.outcome.unfinished import BetterSet, better_outcomes, marked_if_beaten
from mpb_dash.analysis.voters.turnout import SMALLEST_CELL, fingerprint_gives_ballots_away
from mpb_dash.election import Election
from mpb_dash.election.money import plain
from mpb_dash.election.profile import Mask
from mpb_dash.language import ENGLISH
from mpb_dash.rules.price import as_percent
from mpb_dash.rules.task import Answer
from mpb_dash.text import counted, listed, quoted, shell_quoted


def privacy_warning(election: Election) -> str | None:
    """Return a warning for the organiser if the election is small enough to expose ballots."""
    warnings, few = [], 2 * SMALLEST_CELL
    if election.profile.voter_count < few:
        warnings.append("With so few voters, even the vote totals can show how someone voted.")
    elif tiny := [p.name for p in election.pools if 0 < p.election.profile.voter_count < few]:
        warnings.append(
            f"With under {few} voters in {listed(map(quoted, tiny), 5)}, "
            "even the vote totals there can show how someone voted."
        )
    if fingerprint_gives_ballots_away(election.profile):
        warnings.append(
            "In an election this small, the ballots can be worked out from the page's "
            "fingerprint, though not who cast them."
        )
    return " ".join(warnings) or None


@dataclass(frozen=True, eq=False)
class Publication:
    """All that a results page is made from."""

    election: Election
    presented: Scored
    outcomes: Sequence[Scored]  # all that are compared, including the presented one
    dial: Dial | None = None
    losses: Losses = field(default_factory=dict)  # why each project in `to_explain` lost
    title: str = ""
    words: str = ""
    adopted: bool = False
    language: str = ENGLISH

    @property
    def skips_conditions(self) -> bool:
        """Whether some of the election's conditions are not applied."""
        return self.presented.task.conditions != self.election.conditions

    @property
    def compared(self) -> list[Scored]:
        """The outcomes that the page compares, with the presented one first.

        The town's count is left out if nothing known sets it apart from greedy.
        """
        usual = usual_origins(self.election)
        others = (one for one in self.outcomes if one.origin != self.presented.origin)
        return [
            self.presented,
            *(one for one in others if one.origin in usual or not one.by_town_rules),
        ]

    def _agrees_with(self, funded: Mask) -> Mask:
        """Return the projects of every pool in which the presented set equals `funded`."""
        same = funded == self.presented.funded
        for pool in self.election.pools:
            same[pool.span] = same[pool.span].all()
        return np.asarray(same)

    @cached_property
    def explained(self) -> Mask:
        """The projects for which a rule can say why they lost.

        No rule here chose the official result, so it has reasons only in the pools where the town's
        count gives the same set.
        """
        presented = self.presented
        if presented.origin != OFFICIAL or not self._town_count:
            return np.full(len(presented.funded), presented.by_rule)
        same = self._agrees_with(self._town_count.funded)
        return same & same.all() if presented.task.spans_pools else same

    @property
    def _town_count(self) -> Scored | None:
        return next((outcome for outcome in self.outcomes if outcome.by_town_rules), None)

    @cached_property
    def explainer(self) -> Scored:
        """The outcome whose rule gives the reasons.

        It is the presented one, except that the town's count stands in for the official result.
        """
        if self.presented.origin == OFFICIAL and self._town_count and self.explained.any():
            return replace(self._town_count, answer=self.presented.answer)
        return self.presented

    @property
    def to_explain(self) -> list[int]:
        """The losers whose reasons must be worked out before publishing."""
        return [project for project in losers(self.presented) if self.explained[project]]

    @property
    def apart(self) -> list[int]:
        """The projects that the file marks as funded outside the count, such as from reserves.

        They are listed only in pools where the presented set is the official one. Elsewhere they
        are losers.
        """
        if (official := self.election.official) is None:
            return []
        marked = self.election.marked_apart & ~self.presented.funded
        return list(np.flatnonzero(marked & self._agrees_with(official)).tolist())

    def loser_lines(self) -> dict[int, str]:
        """Return the published text for each loser, by position, with the nearest miss first."""
        election, apart = self.election, self.apart
        # The order would give a withheld margin away, so such a project is listed as having none.
        with_margins = {
            project: loss
            for project, loss in self.losses.items()
            if not exposes_few_voters(election, self.explainer, project, loss)
        }

        def line(project: int) -> str:
            outcome = self.explainer if self.explained[project] else self.presented
            loss = loss_of(election, outcome, project, self.losses)
            return loser_line(election, outcome, project, loss, public=True)

        return {p: line(p) for p in nearest_first(self.presented, with_margins) if p not in apart}

    @property
    def left_out(self) -> str | None:
        """A warning for the organiser if time ran out before all reasons and margins were found."""
        projects = self.to_explain
        reasons = sum(project not in self.losses for project in projects)
        margins = sum(not loss.whole for loss in self.losses.values())
        if not reasons + margins:
            return None
        late = f"Time ran out for the margins of {counted(reasons + margins, 'losing project')}"
        return f"{late}, and for the reasons of {reasons:,} of them." if reasons else f"{late}."

    @property
    def better_sets(self) -> list[BetterSet]:
        """The sets that beat the presented count: other outcomes, and those that reasons found."""
        outcome, found = self.presented, better_outcomes(self.presented, self.outcomes)
        for project, loss in self.losses.items():
            pool = self.election.pools[self.election.pool_of(project)]
            for ground in loss.reason:
                if not (isinstance(ground, Outdone) and ground.missed):
                    continue
                if outcome.separately:
                    found.append(BetterSet(pool.election.profile, pool.span, ground.best.funded))
                else:
                    funded = outcome.funded.copy()
                    funded[pool.span] = ground.best.funded
                    found.append(BetterSet(outcome.profile, slice(None), funded))
        return found

    def with_answer(self, answer: Answer) -> Publication:
        """Return this with another answer presented. The reasons stay only if the set does."""
        presented = replace(self.presented, answer=answer)
        outcomes = [presented if one.origin == presented.origin else one for one in self.outcomes]
        losses = self.losses if np.array_equal(answer.funded, self.presented.funded) else {}
        return replace(self, presented=presented, outcomes=outcomes, losses=losses)

    def marked(self) -> Publication:
        """Return this with every count that is known to be beaten marked as provisional."""
        publication = replace(self, outcomes=marked_if_beaten(self.outcomes))
        if self.better_sets:
            return publication.with_answer(replace(self.presented.answer, provisional=True))
        return publication

    @property
    def file_name(self) -> str:
        """The name by which the printed command refers to the election's file."""
        return "city.zip" if self.election.is_city else "election.pb"

    @property
    def command(self) -> str:
        """The command line that makes this page again from the election's file."""
        outcome, words = self.presented, ["mpb-dash", "report", self.file_name]
        if outcome.origin == HAND_PICKED:
            ids = [self.election.projects[p].id for p in np.flatnonzero(outcome.funded)]
            words += [f"--fund={one}" for one in ids or [""]]
        elif outcome.priced and outcome.task.price is not None:
            price = f"{plain(as_percent(outcome.task.price))}%"
            words += ["--rule", outcome.rule.id, "--price", price]
        elif outcome.origin == SEPARATE:
            words += ["--rule", outcome.rule.id, "--separately"]
        else:
            words += ["--rule", outcome.origin.id]
        if outcome.by_rule and outcome.rule.search:
            words += ["--effort", str(outcome.answer.effort)]
        if outcome.task.conditions and not self.skips_conditions:
            words.append("--conditions")
        words += ["--language", self.language, "--output", "results.html"]
        return " ".join(map(shell_quoted, words))
