"""Where everything goes in the picture of the trade-off, in percent of its width and height.

It is drawn in HTML, and not by Plotly, so that it shows at once and needs no script.
"""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass
from fractions import Fraction

from mpb_dash.analysis.comparison.price_curve import Dial, Gain
from mpb_dash.analysis.outcome.scored import Scored, distinct
from mpb_dash.analysis.voters.spread import round_step
from mpb_dash.election import Election
from mpb_dash.language import number
from mpb_dash.text import percent

# The room that a label takes, on a phone.
LINE, LETTER, MARGIN = 6.5, 2.3, 5
TOUCHING = 2  # marks that are nearer than this would hide each other


@dataclass
class Spot:
    """An outcome's point in the picture, with its label."""

    outcome: Scored
    x: float
    y: float  # from the top
    price: str
    figure: str
    leftward: bool = False  # of its label
    label_y: float = 0
    ring: int = 0  # how many marks are here already, around which this one is drawn

    @property
    def needs_leader(self) -> bool:
        """Whether its label is so far off that a line must join the two."""
        return abs(self.label_y - self.y) > LINE


@dataclass(frozen=True)
class Plot:
    """The picture's points and the ticks of its axes."""

    curve: list[Spot]
    stops: list[Spot]
    rules: list[Spot]
    across: list[tuple[float, str]]
    up: list[tuple[float, str]]


def plot(election: Election, found: Dial, outcomes: Sequence[Scored]) -> Plot:
    """Return the positions of the curve, of each rule's point and of the axes' ticks."""
    labelled, gain = distinct(outcomes), found.gain
    every = [*labelled, *found.stops]
    prices = [1000 * outcome.price_against(found.baseline) for outcome in every]
    xs = _ticks(math.floor(min(Fraction(0), *prices)), math.ceil(max(prices)))
    figures = list(map(gain.of, every))
    ys = _ticks(min(figures) if 2 * min(figures) > max(figures) else 0, max(figures))
    text = election.money if gain is Gain.MINIMUM else number

    def across(thousandths: float | Fraction) -> float:
        return float(100 * (thousandths - xs[0]) / (xs[-1] - xs[0]))

    def down(figure: int) -> float:
        return 100 - 100 * (figure - ys[0]) / (ys[-1] - ys[0])

    def spot(outcome: Scored) -> Spot:
        price, figure = outcome.price_against(found.baseline), gain.of(outcome)
        return Spot(outcome, across(1000 * price), down(figure), percent(price), text(figure))

    # Several prices may buy one set. The lowest of them stands for it.
    stops = list(map(spot, distinct(found.stops)))
    curve = sorted([spot(found.baseline), *stops, spot(found.maxmin)], key=lambda one: one.x)
    return Plot(
        curve,
        stops,
        _with_labels(list(map(spot, labelled))),
        [(across(x), percent(Fraction(x, 1000))) for x in xs],
        [(down(y), text(y)) for y in ys],
    )


def _ticks(low: int, high: int) -> list[int]:
    """Return evenly spaced round numbers that cover `low` to `high`."""
    step = round_step(max(high - low, 1), 5)
    first = low // step
    return [step * n for n in range(first, max(-(-high // step), first + 1) + 1)]


def _with_labels(spots: list[Spot]) -> list[Spot]:
    """Place each label above its point, or as near as it can be without overlapping another.

    Labels point towards the middle. Those nearest to it are placed first, so that in a crowd the
    outer ones go above them, and no leader line crosses a label.
    """
    taken: list[tuple[float, float, float]] = []
    for place, spot in enumerate(spots):
        spot.ring = sum(math.dist((spot.x, spot.y), (o.x, o.y)) < TOUCHING for o in spots[:place])
    for spot in sorted(spots, key=lambda one: abs(one.x - 50)):
        spot.leftward, width = spot.x > 50, MARGIN + LETTER * len(spot.outcome.label)
        left, right = (spot.x - width, spot.x) if spot.leftward else (spot.x, spot.x + width)
        heights = [spot.y + way * LINE * (0.7 + step / 8) for step in range(64) for way in (-1, 1)]
        free = (
            y
            for y in heights
            if -LINE < y < 97
            and not any(
                abs(y - at) < LINE - 0.1 and left < end and start < right
                for start, end, at in taken
            )
        )
        spot.label_y = next(free, heights[0])
        taken.append((left, right, spot.label_y))
    return spots
