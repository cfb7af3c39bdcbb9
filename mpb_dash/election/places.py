"""The projects' coordinates, for the map."""

from __future__ import annotations

import math
from collections.abc import Mapping
from statistics import median

from mpb_dash.election.election import Election

KILOMETRES_A_DEGREE = 111.2
# An outlier is this far from the median point, and also this many times the median distance.
STRAY_KILOMETRES, STRAY_TIMES = 15, 8
Place = tuple[float, float]  # latitude, longitude


def _degrees(cells: Mapping[str, str], names: tuple[str, ...], most: int) -> float | None:
    """Read a coordinate from the first column with one of these names. None if it is not valid."""
    text = next((cell for name, cell in cells.items() if name.strip().lower() in names), "")
    try:
        degrees = float(text.replace(",", ".").replace("−", "-").rstrip("° "))
    except ValueError:
        return None
    return degrees if abs(degrees) <= most else None


def places(election: Election) -> dict[int, Place]:
    """Return each project's coordinates, by its position.

    Coordinates that are missing, zero, or far from all the others are left out as likely mistakes.
    """
    found: dict[int, Place] = {}
    for project in election.profile.live:
        cells = election.projects[project].extra
        north = _degrees(cells, ("latitude", "lat"), 85)
        east = _degrees(cells, ("longitude", "lon", "lng", "long"), 180)
        if north is not None and east is not None and (north or east):
            found[project] = north, east
    if not found:
        return {}
    north, east = (median(values) for values in zip(*found.values(), strict=True))
    squeeze = math.cos(math.radians(north))
    away = {
        project: KILOMETRES_A_DEGREE * math.hypot(lat - north, (lon - east) * squeeze)
        for project, (lat, lon) in found.items()
    }
    limit = max(STRAY_KILOMETRES, STRAY_TIMES * median(away.values()))
    return {project: place for project, place in found.items() if away[project] <= limit}
