"""Who gets what: by voter, by rank and by group."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np
import plotly.graph_objects as go

from mpb_dash.analysis.outcome.scored import Scored
from mpb_dash.analysis.voters.groups import Groups, spending_by_category
from mpb_dash.analysis.voters.spread import band_sizes, sorted_curve
from mpb_dash.election import Election
from mpb_dash.election.profile import Floats, Ints
from mpb_dash.text import counted
from mpb_dash.views.style import DASHES, Series, bars, figure, money_title, safe

AMOUNT = ",.2~f"
SPENT = "Spent on their choices"
PALETTE = ("#0072B2", "#E69F00", "#009E73", "#CC79A7", "#56B4E9", "#D55E00", "#8E5BD0", "#B3A500")
POOLED = "#8A8F98"


def _amounts(election: Election, units: Ints | Floats) -> list[float]:
    return list((units * float(election.unit)).tolist())


def dots(
    election: Election,
    outcomes: Sequence[Scored],
    labels: Sequence[str],
    band_of: Sequence[Ints],
    rows: Ints,
    groups: Groups | None,
) -> go.Figure:
    """Draw a unit chart: a dot for each of these rows of voters, in the band of what they get.

    Band b lies between b and b + 1 on the y axis. The layout's `meta` holds an animation frame for
    each outcome, which dots.js plays.
    """
    ballots, colours = election.voters.profile_rows[rows], (*PALETTE, POOLED)
    group = groups.of_rows(election)[rows] if groups else np.zeros_like(rows)
    deep = 1 if len(rows) <= 40 else 3
    names = [safe(election.voters.ids[row]) for row in rows]
    frames, widest = [], 12
    for rule, (outcome, band) in enumerate(zip(outcomes, band_of, strict=True)):
        own = band[ballots]
        order = np.lexsort((outcome.utilities[ballots], group, own))
        place = np.argsort(order) - np.searchsorted(own[order], own)  # within its band
        widest = max(widest, place.max() // deep + 1)
        sizes = band_sizes(election, band, len(labels))
        points = {
            "x": (place // deep + 0.5).tolist(),
            "y": (own + 0.66 + 0.18 * (place % deep - deep // 2)).tolist(),
            "marker": {"color": [colours[g] for g in group] if groups else outcome.colour},
            "hovertext": [
                f"{name}: {safe(election.money(gets))}"
                for name, gets in zip(names, outcome.utilities[ballots], strict=True)
            ],
            "meta": {"rule": rule, "size": 18 if deep == 1 else 10},
        }
        titles = [
            f"<b>{safe(label)}</b> · {counted(size, 'voter')}"
            for label, size in zip(labels, sizes, strict=True)
        ]
        frames.append({"data": [points, {"text": titles}]})
    chart = figure(20 + len(labels) * 58 + 60 * bool(groups))
    first, steady = frames[0]["data"], {"showlegend": False, "cliponaxis": False}
    chart.add_scatter(**first[0], **steady, mode="markers", hoverinfo="text", marker_opacity=1)
    chart.add_scatter(
        **first[1],
        **steady,
        x=[0] * len(labels),
        y=[band + 0.2 for band in range(len(labels))],
        mode="text",
        textposition="middle right",
        hoverinfo="skip",
    )
    for name, colour in zip(groups.names if groups else (), colours, strict=False):
        chart.add_scatter(x=[None], name=safe(name), mode="markers", marker_color=colour)
    chart.add_hrect(0, 0.97, fillcolor=POOLED, opacity=0.18, line_width=0, layer="below")
    chart.update_layout(meta=frames, selectdirection="v", legend_itemclick=False)
    chart.update_xaxes(visible=False, range=[-0.02 * widest, widest])
    return chart.update_yaxes(visible=False, range=[len(labels), 0])


def utility_curves(election: Election, outcomes: Sequence[Scored], up_to: int) -> go.Figure:
    """Draw what the worst-off `up_to` percent of voters get under each outcome."""
    chart = figure(340, "Voters, from the worst off up", money_title(election, SPENT))
    for number, outcome in enumerate(outcomes):
        percents, utilities = sorted_curve(outcome)
        kept = percents < up_to
        chart.add_scatter(
            x=[*percents[kept].tolist(), up_to],
            y=_amounts(election, np.append(utilities[kept], utilities[kept][-1])),
            name=outcome.label,
            mode="lines",
            line={
                "color": outcome.colour,
                "shape": "hv",
                "width": 3,
                "dash": DASHES[number % len(DASHES)],
            },
            hovertemplate=f"from %{{x:.2~f}}% of voters: %{{y:{AMOUNT}}}",
        )
    return chart.update_xaxes(ticksuffix="%", range=[0, up_to]).update_yaxes(rangemode="tozero")


def group_coverage(groups: Groups, outcomes: Sequence[Scored]) -> go.Figure:
    series = [Series(o.label, o.colour, groups.reached(o).tolist()) for o in outcomes]
    labels = [f"{name} ({size:,})" for name, size in zip(groups.names, groups.sizes, strict=True)]
    return bars(labels, series, "Voters who get something", ".1~%")


def category_spending(election: Election, outcomes: Sequence[Scored]) -> go.Figure:
    spending = [spending_by_category(election, outcome.funded) for outcome in outcomes]
    series = [
        Series(o.label, o.colour, _amounts(election, np.array(list(spent.values()))))
        for o, spent in zip(outcomes, spending, strict=True)
    ]
    rounded = ",.0f" if election.budget >= 1000 else AMOUNT
    return bars(list(spending[0]), series, money_title(election, "Money spent"), rounded)
