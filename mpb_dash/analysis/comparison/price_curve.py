"""The trade between the average voter and the worst off: maxmin at a range of prices."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from enum import Enum, auto
from fractions import Fraction

from mpb_dash.analysis.outcome.origin import MAXMIN, PRICED, UTILITARIAN
from mpb_dash.analysis.outcome.scored import Scored, by_origin
from mpb_dash.clock import MILLISECOND, SECOND, Clock
from mpb_dash.election.profile import Mask, Profile
from mpb_dash.rules.maxmin import search_from
from mpb_dash.rules.search.levels import Levels
from mpb_dash.rules.task import Answer, Task
from mpb_dash.rules.utilitarian import utilitarian

# The curve's prices. They are close together at first, where most of the gain is.
_THOUSANDTHS = 0, 5, 10, 20, 30, 40, 50, 60, 80, 100, 125, 150, 200, 250, 300, 400, 500, 650, 800
STOPS = tuple(Fraction(price, 1000) for price in _THOUSANDTHS)
TICKS_FOR_A_FIRST_TRY, TICKS_FOR_A_PROOF = 20 * MILLISECOND, 3 * SECOND
# A real city is seldom proven at a price. Its second try is brief, and if it has very many projects
# is all local search.
TICKS_FOR_A_CITY, TICKS_FOR_A_LARGE_CITY, LARGE_CITY = 300 * MILLISECOND, SECOND, 400

Curve = dict[Fraction, Answer]


def curve(task: Task, stops: Sequence[Fraction], known: Curve, clock: Clock) -> Curve:
    """Return maxmin at each price in `stops`, continuing from those `known`. Reports as it goes.

    A short search at each price, starting from its neighbour's set, draws the whole curve. A second
    pass then tries to prove each point.
    """
    total, highest = task.profile.total, utilitarian(task, clock.within_ticks(TICKS_FOR_A_PROOF))
    best, found = total(highest.funded), dict(known)
    for stop in stops[len(found) :]:
        starts = [answer.funded for answer in list(found.values())[-1:]]
        search = search_from(task.at_price(stop), highest, starts, exact=False)
        found[stop] = search.run_briefly(clock.silent(), TICKS_FOR_A_FIRST_TRY)
        if not clock.left:
            return found
        clock.report(dict(found))
    for stop, higher in zip(stops[::-1], [None, *stops[::-1]], strict=False):
        above = found.get(higher) if higher else None
        if above and above.proven and total(above.funded) >= (1 - stop) * best:
            found[stop] = above  # it was best at a higher price, and is within this one too
        elif not found[stop].proven and clock.left:
            starts = [answer.funded for answer in found.values()]
            found[stop] = _second_try(task.at_price(stop), highest, starts, clock)
            _pass_on(task.profile, found, stop)
        clock.report(dict(found))
    return found


def _second_try(task: Task, highest: Answer, starts: list[Mask], clock: Clock) -> Answer:
    large = task.is_city and task.profile.project_count > LARGE_CITY
    ticks = TICKS_FOR_A_LARGE_CITY if large else TICKS_FOR_A_CITY
    search = search_from(task, highest, starts, exact=not large)
    return search.run_briefly(clock.silent(), ticks if task.is_city else TICKS_FOR_A_PROOF)


def _pass_on(profile: Profile, found: Curve, stop: Fraction) -> None:
    """Give a point's set to every higher price at which it is better, as it is allowed there."""
    funded = found[stop].funded
    levels = Levels.of(profile, funded)
    for higher, answer in found.items():
        if higher > stop and not answer.proven:
            own = Levels.of(profile, answer.funded)
            if levels.compare(own) > 0:
                fewest = answer.fewest_worst_off if own.values[0] == levels.values[0] else 0
                found[higher] = Answer(funded, False, answer.bound, fewest)


class Gain(Enum):
    """What the price buys."""

    REACH = auto()  # fewer voters with nothing
    MINIMUM = auto()  # a higher worst-off utility
    FEWER_WORST_OFF = auto()  # fewer voters at the same worst-off utility

    def of(self, outcome: Scored) -> int:
        if self is Gain.REACH:
            return outcome.with_nothing
        return outcome.worst if self is Gain.MINIMUM else outcome.worst_off_voters


@dataclass(frozen=True, eq=False)
class Dial:
    """The price curve: outcomes from utilitarian to full maxmin, and what is gained along it."""

    baseline: Scored  # utilitarian
    maxmin: Scored
    stops: list[Scored]  # in order of price
    gain: Gain

    @property
    def whole(self) -> bool:
        return {stop.task.price for stop in self.stops} >= set(self.prices)

    @property
    def prices(self) -> tuple[Fraction, ...]:
        """The prices of all its points, once it is whole."""
        full = self.maxmin.price_against(self.baseline)
        return tuple(stop for stop in STOPS if stop < full)

    @property
    def bargain(self) -> Scored | None:
        """The cheapest stop with half of maxmin's gain, if it is under half of maxmin's price."""
        whole, full = self.gained(self.maxmin), self.maxmin.price_against(self.baseline)
        cheap = (stop for stop in self.stops if 2 * stop.price_against(self.baseline) < full)
        return next((stop for stop in cheap if 2 * self.gained(stop) >= whole), None)

    def gained(self, outcome: Scored) -> int:
        change = self.gain.of(outcome) - self.gain.of(self.baseline)
        return change if self.gain is Gain.MINIMUM else -change


def dial(outcomes: Sequence[Scored], found: Curve) -> Dial | None:
    """Return the curve through the points `found`, or None if maxmin's price buys nothing."""
    counted = by_origin(outcomes)
    baseline, full = counted[UTILITARIAN], counted[MAXMIN]
    no_gain = (full.worst, -full.worst_off_voters) <= (baseline.worst, -baseline.worst_off_voters)
    if no_gain or full.mean >= baseline.mean:
        return None
    at_price = {
        stop: Scored(PRICED, full.task.at_price(stop), answer)
        for stop, answer in found.items()
        if stop < full.price_against(baseline)
    }
    if chosen := counted.get(PRICED):
        at_price[chosen.task.price or Fraction(0)] = chosen
    stops = [at_price[stop] for stop in sorted(at_price)]
    return Dial(baseline, full, stops, _gain([baseline, *stops, full]))


def _gain(along: list[Scored]) -> Gain:
    """Choose the measure to plot: the one that takes more different values along the curve."""
    if not along[-1].worst:
        return Gain.REACH
    if along[0].worst == along[-1].worst:
        return Gain.FEWER_WORST_OFF
    reach, minimum = ({gain.of(point) for point in along} for gain in (Gain.REACH, Gain.MINIMUM))
    return Gain.REACH if len(reach) >= len(minimum) else Gain.MINIMUM


def whole_dial(outcomes: Sequence[Scored], clock: Clock) -> Dial | None:
    ends = dial(outcomes, {})
    return ends and dial(outcomes, curve(ends.maxmin.task, ends.prices, {}, clock))
