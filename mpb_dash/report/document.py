"""The report: one HTML file with no scripts, so that it opens offline and prints as it looks."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from mpb_dash.analysis.groups import comparable_columns, groups
from mpb_dash.analysis.scores import Scored
from mpb_dash.analysis.spread import round_step, sorted_curve
from mpb_dash.analysis.story import story
from mpb_dash.analysis.wording.conditions import in_full
from mpb_dash.analysis.wording.notices import notices
from mpb_dash.analysis.wording.story import (
    UTILITY,
    cautions,
    details,
    headline,
    proof,
    size_line,
    summary_of,
)
from mpb_dash.election import Election
from mpb_dash.report.markup import comparison_table, render
from mpb_dash.text import percent

WIDTH, HEIGHT = 600, 240  # of the chart's plotting area


def html_report(election: Election, outcomes: Sequence[Scored]) -> bytes:
    highest = max(1, *(int(outcome.levels.values[-1]) for outcome in outcomes))
    step = round_step(highest, 5)
    top = -(-highest // step) * step
    funded = np.any([outcome.funded for outcome in outcomes], axis=0)
    found = [(column, groups(election, column)) for column in comparable_columns(election)[:3]]
    return render(
        "report",
        election=election,
        outcomes=outcomes,
        size=size_line(election),
        headline=headline(election, story(outcomes)),
        details=[
            *details(election, story(outcomes)),
            *(c for o in outcomes for c in cautions(election, o)),
        ],
        utility=UTILITY,
        comparison=comparison_table(outcomes, [election] * len(outcomes)),
        lines=[{"name": o.name, "colour": o.colour, "path": _path(o, top)} for o in outcomes],
        ticks=[
            (HEIGHT * (1 - value / top), election.money(value)) for value in range(0, top + 1, step)
        ],
        groups=[
            (
                column,
                zip(
                    split.names,
                    split.sizes,
                    np.transpose([split.reached(o) for o in outcomes]),
                    strict=True,
                ),
            )
            for column, split in found
            if split and len(split.names) > 1
        ],
        percent=percent,
        funded=np.flatnonzero(funded).tolist(),
        unfunded=election.names(~funded & ~election.profile.withdrawn),
        methods=[(o.name, summary_of(o), proof(election, o)) for o in outcomes if o.by_rule],
        notices=[
            *in_full(election, outcomes[0].task.conditions),
            *notices(election, False, bool(outcomes[0].task.conditions)),
        ],
    ).encode()


def _path(outcome: Scored, top: int) -> str:
    percents, utilities = sorted_curve(outcome)
    xs, ys = WIDTH * percents / 100, HEIGHT * (1 - utilities / top)
    return f"M0 {ys[0]:.1f}" + "".join(f"H{x:.1f}V{y:.1f}" for x, y in zip(xs, ys, strict=True))
