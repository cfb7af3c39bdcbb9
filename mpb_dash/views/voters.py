"""Who gets what: by voter, by rank and by group."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np
import plotly.graph_objects as go

from mpb_dash.analysis.outcome.scored import Scored
from mpb_dash.analysis.voters.groups import Groups, spending_by_category
from mpb_dash.analysis.voters.spread import ballot_labels, ballots_as_listed, bands, sorted_curve
from mpb_dash.election import Election
from mpb_dash.election.profile import Floats, Ints
from mpb_dash.views.style import DASHES, Series, bars, figure, money_title

AMOUNT = ",.2~f"
SPENT = "Spent on their choices"


def _amounts(election: Election, units: Ints | Floats) -> list[float]:
    return list((units * float(election.unit)).tolist())


def _rounded(election: Election) -> str:
    return ",.0f" if election.budget >= 1000 else AMOUNT


def each_voter(election: Election, outcomes: Sequence[Scored]) -> go.Figure:
    rows = ballots_as_listed(election)
    series = [Series(o.heading, o.colour, _amounts(election, o.utilities[rows])) for o in outcomes]
    return bars(ballot_labels(election, rows), series, money_title(election, SPENT), AMOUNT)


def utility_curves(election: Election, outcomes: Sequence[Scored]) -> go.Figure:
    chart = figure(360, "Voters, from the worst off up", money_title(election, SPENT))
    for number, outcome in enumerate(outcomes):
        percents, utilities = sorted_curve(outcome)
        chart.add_scatter(
            x=percents.tolist(),
            y=_amounts(election, utilities),
            name=outcome.heading,
            mode="lines",
            line={
                "color": outcome.colour,
                "shape": "hv",
                "width": 3,
                "dash": DASHES[number % len(DASHES)],
            },
            hovertemplate=f"from %{{x:.2~f}}% of voters: %{{y:{AMOUNT}}}",
        )
    return chart.update_xaxes(ticksuffix="%", range=[0, 100]).update_yaxes(rangemode="tozero")


def distribution(election: Election, outcomes: Sequence[Scored]) -> go.Figure:
    labels, counts = bands(election, outcomes)
    series = [Series(o.heading, o.colour, row) for o, row in zip(outcomes, counts, strict=True)]
    return bars(labels, series, "Voters", ",d")


def _group_labels(groups: Groups) -> list[str]:
    return [f"{name} ({size:,})" for name, size in zip(groups.names, groups.sizes, strict=True)]


def group_coverage(groups: Groups, outcomes: Sequence[Scored]) -> go.Figure:
    series = [Series(o.heading, o.colour, groups.reached(o).tolist()) for o in outcomes]
    return bars(_group_labels(groups), series, "Voters who get something", ".1~%")


def group_means(election: Election, groups: Groups, outcomes: Sequence[Scored]) -> go.Figure:
    series = [
        Series(o.heading, o.colour, _amounts(election, groups.mean_utility(o))) for o in outcomes
    ]
    return bars(_group_labels(groups), series, money_title(election, SPENT), _rounded(election))


def category_spending(election: Election, outcomes: Sequence[Scored]) -> go.Figure:
    spending = [spending_by_category(election, outcome.funded) for outcome in outcomes]
    series = [
        Series(o.heading, o.colour, _amounts(election, np.array(list(spent.values()))))
        for o, spent in zip(outcomes, spending, strict=True)
    ]
    return bars(list(spending[0]), series, money_title(election, "Money spent"), _rounded(election))
