"""Making pots from a column of the projects."""

from __future__ import annotations

from dataclasses import replace
from decimal import Decimal

from mpb_dash.election.conditions import Conditions, Pot, listed_in, members
from mpb_dash.election.election import Election


def values_in(election: Election, column: str) -> list[str]:
    """Return the distinct names in a column of the projects, ignoring case."""
    found: dict[str, str] = {}
    for project in election.projects:
        for name in listed_in(project.extra.get(column, "")):
            found.setdefault(name.casefold(), name)
    return list(found.values())


def capping_each(election: Election, column: str, cap: Decimal) -> Conditions:
    """Return the conditions with a pot for each value in `column`, replacing its earlier pots."""
    pots = [
        Pot(name, members(election.cells, column, name), cap, column)
        for name in values_in(election, column)
    ]
    others = [pot for pot in election.conditions.pots if pot.column != column]
    return replace(election.conditions, pots=(*others, *pots))
