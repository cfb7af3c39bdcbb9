"""Projects as points, in Web Mercator so that street tiles can go behind them."""

from __future__ import annotations

import math
from dataclasses import dataclass

from mpb_dash.analysis.voters.spread import round_step
from mpb_dash.election import Election
from mpb_dash.election.places import KILOMETRES_A_DEGREE, Place

WIDTH, HEIGHT, EDGE = 640, 440, 36
LARGEST_RADIUS, SMALLEST_RADIUS = 22, 4
TILE = 256
CLOSEST_ZOOM = 16


@dataclass(frozen=True)
class Dot:
    """A project's circle on the map."""

    project: int
    x: float
    y: float
    radius: float


@dataclass(frozen=True)
class Tile:
    """One square of the street backdrop."""

    address: str
    x: float
    y: float
    size: float


def _projected(place: Place) -> tuple[float, float]:
    """Return a place's Web Mercator x and y, on a world that is 1 wide and 1 high."""
    north, east = place
    return east / 360 + 0.5, 0.5 - math.asinh(math.tan(math.radians(north))) / math.tau


class Chart:
    """A map framed to fit the projects, with its scale bar."""

    def __init__(self, election: Election, places: dict[int, Place]) -> None:
        points = {project: _projected(place) for project, place in places.items()}
        xs, ys = zip(*points.values(), strict=True)
        spans = (max(xs) - min(xs)) / (WIDTH - 2 * EDGE), (max(ys) - min(ys)) / (HEIGHT - 2 * EDGE)
        self._world = 1 / max(*spans, 1 / (TILE << CLOSEST_ZOOM))  # its width in the picture
        self._left = (max(xs) + min(xs)) / 2 * self._world - WIDTH / 2
        self._top = (max(ys) + min(ys)) / 2 * self._world - HEIGHT / 2
        costs = election.profile.costs.tolist()
        dearest = max(1, *(costs[project] for project in points))
        self.dots = [  # the largest first, so that none hides another
            Dot(
                project,
                points[project][0] * self._world - self._left,
                points[project][1] * self._world - self._top,
                max(SMALLEST_RADIUS, LARGEST_RADIUS * math.sqrt(costs[project] / dearest)),
            )
            for project in sorted(points, key=lambda project: -costs[project])
        ]
        north = sum(north for north, _ in places.values()) / len(places)
        metres_a_pixel = 360_000 * KILOMETRES_A_DEGREE * math.cos(math.radians(north)) / self._world
        self.scale_metres = round_step(max(1, round(WIDTH * metres_a_pixel)), 8)
        self.scale_width = self.scale_metres / metres_a_pixel

    def tiles(self, address: str) -> list[Tile]:
        """Return the street tiles that cover the map. `address` is a URL with {z}, {x} and {y}."""
        zoom = max(0, round(math.log2(self._world / TILE)))
        size = self._world / 2**zoom

        def across(start: float, length: int) -> range:
            return range(
                max(0, int(start // size)), min(2**zoom, int((start + length) // size) + 1)
            )

        return [
            Tile(
                address.replace("{z}", str(zoom)).replace("{x}", str(x)).replace("{y}", str(y)),
                x * size - self._left,
                y * size - self._top,
                size,
            )
            for x in across(self._left, WIDTH)
            for y in across(self._top, HEIGHT)
        ]
