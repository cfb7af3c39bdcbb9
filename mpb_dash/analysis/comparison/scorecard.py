"""The scorecard: how each rule does on the five things that a council asks."""

from __future__ import annotations

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from enum import Enum, auto
from fractions import Fraction
from typing import Any, TypeVar

from mpb_dash.analysis.comparison.fair_shares import ShareClaim, claims, voters_short
from mpb_dash.analysis.losers.redraws import DRAWS, SURE_PERCENT, Standing, pool_redraws, redraws
from mpb_dash.analysis.outcome.origin import Origin
from mpb_dash.analysis.outcome.pool_view import PoolView
from mpb_dash.analysis.outcome.scored import Scored
from mpb_dash.analysis.tactics.finding import Survey, survey
from mpb_dash.clock import Clock
from mpb_dash.election import Election
from mpb_dash.text import percent

T = TypeVar("T")
Score = tuple[int | Fraction, ...]

# With fewer draws, losing just one would already make a winner unsafe.
FEWEST_DRAWS = 100 // (100 - SURE_PERCENT)


class Criterion(Enum):
    """The questions, in the order of the table."""

    REACH = auto()
    AVERAGE = auto()
    SHARES = auto()
    TACTICS = auto()
    FIRMNESS = auto()

    @property
    def slow(self) -> bool:
        return self in (Criterion.TACTICS, Criterion.FIRMNESS)


class Mark(Enum):
    """The two ends of a row."""

    BEST = "best"
    WEAKEST = "weakest"


@dataclass(frozen=True)
class Firmness:
    """How many of a rule's winners keep winning when the voters are resampled (a bootstrap)."""

    safe: int
    winners: int
    draws: int
    unproven: int  # draws in which the count was cut short

    @property
    def telling(self) -> bool:
        """Whether there are winners, and enough draws to judge them."""
        return self.winners > 0 and self.draws >= FEWEST_DRAWS


@dataclass(frozen=True, eq=False)
class ScorecardColumn:
    """One rule's column of the scorecard. A field is None until it has been computed."""

    outcome: Scored
    twin: Scored | None  # an earlier column with the same set, by another rule
    claims: list[ShareClaim] | None
    gaming: Survey | None
    firmness: Firmness | None
    voters_short: int  # the people in any of the groups of `claims`

    @property
    def share_reached(self) -> Fraction:
        return 1 - Fraction(self.outcome.with_nothing, self.outcome.profile.voter_count)

    def score(self, row: Criterion) -> Score | None:
        """Return the value by which this column is ranked in a row. Higher is better.

        It is None if there is nothing to rank: the row is not computed, no tactic was found, or the
        set could not be adopted.
        """
        outcome, firm = self.outcome, self.firmness
        if not outcome.allowed:
            return None
        if row is Criterion.REACH:
            return -outcome.with_nothing, outcome.worst
        if row is Criterion.AVERAGE:
            return (outcome.mean,)
        if row is Criterion.SHARES and self.claims is not None:
            return (-self.voters_short,)
        if row is Criterion.TACTICS and self.gaming and self.gaming.smallest:
            return (self.gaming.smallest.voters,)
        if row is Criterion.FIRMNESS and firm and firm.telling:
            return (Fraction(firm.safe, firm.winners),)
        return None


@dataclass(frozen=True, eq=False)
class Scorecard:
    """The table of rules by criteria.

    In a city, the slow rows (tactics and firmness) are about one `pool`, and the others are about
    the whole city.
    """

    election: Election
    columns: list[ScorecardColumn]
    pool: int | None = None

    @property
    def outcomes(self) -> list[Scored]:
        return [one for column in self.columns for one in (column.outcome, *column.outcome.alike)]

    def column_of(self, outcome: Scored) -> ScorecardColumn:
        return next(column for column in self.columns if outcome.origin in column.outcome.origins)

    def can_test(self, outcome: Scored) -> bool:
        return _can_test(outcome, self.pool)

    def has(self, row: Criterion) -> bool:
        """Whether a slow row has been run, for any rule."""
        return any(one.gaming if row is Criterion.TACTICS else one.firmness for one in self.columns)

    def _tested(self) -> list[ScorecardColumn]:
        return [column for column in self.columns if self.can_test(column.outcome)]

    def cut_short(self, row: Criterion) -> bool:
        """Whether more time could add to this row."""
        if row is Criterion.TACTICS:  # tactics are tried only against proven outcomes
            proven = [one for one in self._tested() if one.outcome.answer.proven]
            return not all(one.gaming and one.gaming.finished for one in proven)
        drawn = (one.firmness and one.firmness.draws == DRAWS for one in self._tested())
        return row is Criterion.FIRMNESS and not all(drawn)

    def _scores(self, row: Criterion) -> dict[ScorecardColumn, Score]:
        """Return the columns' scores. Figures that are the same once rounded count as tied."""
        scores, by_figure = {}, dict[object, Score]()
        for column in self.columns:
            if score := column.score(row):
                rounded = {
                    Criterion.REACH: (percent(column.share_reached), column.outcome.worst),
                    Criterion.AVERAGE: self.election.money(column.outcome.mean),
                }
                scores[column] = by_figure.setdefault(rounded.get(row, score), score)
        return scores

    def marks(self, row: Criterion) -> list[Mark | None]:
        """Return which columns are best and weakest in a row.

        A row with missing figures gets no marks, as a missing rule might be at either end.
        """
        scores = self._scores(row)
        known = set(scores.values())
        ends: dict[object, Mark] = {}
        if row is Criterion.TACTICS:  # no best: a search may have missed a smaller tactic
            others = [one for one in self._tested() if known and scores.get(one) != min(known)]
            if others and all(one.gaming and one.gaming.finished for one in others):
                ends = {min(known): Mark.WEAKEST}
        elif len(known) > 1 and all(one in scores for one in self._tested()):
            ends = {max(known): Mark.BEST, min(known): Mark.WEAKEST}
        return [ends.get(scores.get(column)) for column in self.columns]

    def beaten(self, row: Criterion, column: ScorecardColumn) -> bool:
        """Whether some other rule does better than this column in a row."""
        scores = self._scores(row)
        by_rules = (score for one, score in scores.items() if one.outcome.by_rule)
        return column in scores and any(score > scores[column] for score in by_rules)

    @property
    def best_on_average(self) -> Scored:
        """The allowed set with the highest mean utility."""
        return max((one for one in self.outcomes if one.allowed), key=lambda one: one.mean)


def scorecard(
    election: Election,
    outcomes: Sequence[Scored],
    found: Mapping[Criterion, Mapping[Origin, Any]],
    pool: int | None = None,
) -> Scorecard:
    """Put the scorecard together.

    `outcomes` come from `distinct_methods`. `found` has the results so far of `shares`, `gaming`
    and `firmness`.
    """
    columns = []
    for outcome in outcomes:
        first = next(filter(outcome.same_set_as, outcomes))
        short, gamed, firm = (
            found.get(row, {}).get(outcome.origin)
            for row in (Criterion.SHARES, Criterion.TACTICS, Criterion.FIRMNESS)
        )
        twin, people = None if first is outcome else first, voters_short(election, short or ())
        columns.append(ScorecardColumn(outcome, twin, short, gamed, firm, people))
    return Scorecard(election, columns, pool)


def shares(
    election: Election, outcomes: Sequence[Scored], clock: Clock
) -> dict[Origin, list[ShareClaim]]:
    """Return each outcome's fair-share claims, for as many outcomes as time allows."""
    return {outcome.origin: claims(election, outcome) for outcome in outcomes if clock.left}


def gaming(
    election: Election, outcomes: Sequence[Scored], pool: int | None, clock: Clock
) -> dict[Origin, Survey]:
    """Search for tactics against each rule, among the losers of `pool` if one is given."""
    return _test_each_rule(
        outcomes, pool, clock, lambda one, turn: survey(election, one, turn, pool)
    )


def firmness(
    election: Election, outcomes: Sequence[Scored], pool: int | None, clock: Clock
) -> dict[Origin, Firmness]:
    """Count each rule's safe winners. All rules get the same draws, as far as their time allows."""

    def test(outcome: Scored, turn: Clock) -> Firmness:
        if pool is None:
            found = redraws(election, outcome.task, [outcome.origin], turn)
        else:
            found = pool_redraws(election, [outcome], pool, turn)
            outcome = PoolView.of(election, outcome, pool).alone
        winners = outcome.funded.nonzero()[0].tolist()
        safe = sum(found.standing(outcome.origin, project) is Standing.SAFE for project in winners)
        return Firmness(safe, len(winners), found.draws, found.unproven)

    return _test_each_rule(outcomes, pool, clock, test)


def _can_test(outcome: Scored, pool: int | None) -> bool:
    """Whether tactics and firmness can be tested for an outcome.

    It must come from a rule. Maxmin at a price cannot be tested in one pool, because the price
    limits the whole city's total.
    """
    return outcome.by_rule and (pool is None or not outcome.priced)


def _test_each_rule(
    outcomes: Sequence[Scored], pool: int | None, clock: Clock, test: Callable[[Scored, Clock], T]
) -> dict[Origin, T]:
    """Run `test` on each outcome that can be tested, and report after each.

    Quick rules go first. Each gets an equal share of the time that is left.
    """
    waiting = [outcome for outcome in outcomes if _can_test(outcome, pool)]
    waiting.sort(key=lambda outcome: not outcome.rule.light)
    found: dict[Origin, T] = {}
    for done, outcome in enumerate(waiting):
        found = found | {
            outcome.origin: test(outcome, clock.within(clock.left / len(waiting[done:])))
        }
        clock.report(found)
    return found
