"""Charts of Ordered-Relax's first two steps: each project's share, and the order that follows."""

from __future__ import annotations

import plotly.graph_objects as go

from mpb_dash.election import Election
from mpb_dash.rules import RULES
from mpb_dash.rules.ordered import Relaxed
from mpb_dash.views.style import Series, bars, money_title

PROJECTS_SHOWN = 16
COLOUR = RULES["ordered-relax"].colour


def shares(election: Election, relaxed: Relaxed) -> go.Figure:
    projects = sorted(relaxed.fill.order[:PROJECTS_SHOWN])
    series = Series("Share", COLOUR, relaxed.share[projects].tolist())
    return bars([election.labels[p] for p in projects], [series], "Share funded, x", ".0%")


def order(election: Election, relaxed: Relaxed) -> go.Figure:
    projects = relaxed.fill.order[:PROJECTS_SHOWN]
    money = [float(election.projects[p].cost) * relaxed.share[p] for p in projects]
    colours = [COLOUR if relaxed.fill.funded[p] else "#8A8F98" for p in projects]
    labels = [election.labels[p] for p in projects]
    digits = ",.0f" if election.budget >= 1000 else ",.2~f"
    return bars(
        labels, [Series("Cost × x", colours, money)], money_title(election, "Cost × x"), digits
    )
