"""The look that all charts share, and the one place where users' text is made safe for Plotly."""

from __future__ import annotations

import html
import textwrap
from collections.abc import Sequence
from dataclasses import dataclass

import plotly.graph_objects as go

from mpb_dash.election import Election
from mpb_dash.text import listed, percent

# Lines differ by dash as well as colour, and stay visible where two coincide.
DASHES = ("solid", "dash", "dot", "dashdot", "longdash")


def safe(text: str) -> str:
    """Escape users' text for Plotly, which reads HTML tags in any label."""
    return html.escape(text, quote=False)


def tick_label(text: str) -> str:
    return "<br>".join(map(safe, textwrap.wrap(text, width=24, max_lines=2, placeholder="…")))


def money_title(election: Election, what: str) -> str:
    return safe(f"{what} ({election.currency})" if election.currency else what)


def figure(height: int, x_title: str = "", y_title: str = "") -> go.Figure:
    axis = {"automargin": True, "fixedrange": True, "tickfont": {"size": 13}}
    return go.Figure(
        layout={
            "template": "none",
            "height": height,
            "margin": {"l": 8, "r": 12, "t": 8, "b": 8},
            "legend": {"orientation": "h", "yanchor": "bottom", "y": 1.01, "x": 0},
            "font": {"size": 14},
            "xaxis": {"title": {"text": x_title}, **axis},
            "yaxis": {"title": {"text": y_title}, **axis},
        }
    )


@dataclass(frozen=True)
class Series:
    """One named set of bars."""

    name: str
    colour: str | list[str]
    values: Sequence[float]


def bars(
    labels: Sequence[str], series: Sequence[Series], title: str, number_format: str
) -> go.Figure:
    """Horizontal bars. They are placed by position, as Plotly merges bars that share a label."""
    chart = figure(90 + len(labels) * max(36, 12 + 15 * len(series)), title)
    for one in series:
        chart.add_bar(
            x=list(one.values),
            y=list(range(len(labels))),
            orientation="h",
            name=one.name,
            marker_color=one.colour,
            customdata=[safe(label) for label in labels],
            texttemplate=f"%{{x:{number_format}}}",
            textposition="outside",
            textfont_size=12,
            constraintext="none",
            cliponaxis=False,
            hovertemplate=f"%{{customdata}}<br>%{{x:{number_format}}}",
        )
    highest = max((value for one in series for value in one.values), default=0)
    chart.update_layout(barmode="group", bargap=0.25, showlegend=len(series) > 1)
    chart.update_xaxes(range=[0, 1.25 * highest or 1], showticklabels=False, showgrid=False)
    chart.update_yaxes(
        tickvals=list(range(len(labels))),
        ticktext=[tick_label(label) for label in labels],
        range=[len(labels) - 0.5, -0.5],
        showgrid=False,
        zeroline=False,
    )
    return chart


def described(chart: go.Figure) -> str:
    """Return a chart's figures in words, as its alt text."""

    def figure_text(value: float) -> str:
        return f"{value:,.0f}" if abs(value) >= 100 else f"{value:.3g}"

    parts = []
    for trace in chart.data:
        if trace.type == "bar":
            shown = percent if "%}" in trace.texttemplate else figure_text
            pairs = zip(trace.customdata, trace.x, strict=True)
            values = listed((f"{html.unescape(label)} {shown(x)}" for label, x in pairs), 12)
            parts.append(f"{trace.name}: {values}.")
        elif trace.name and trace.y is not None and len(trace.y):
            first, last = figure_text(trace.y[0]), figure_text(trace.y[-1])
            parts.append(f"{trace.name} runs from {first} to {last}.")
    return " ".join(parts)
