"""HTML that the pages and the results page share. Jinja escapes every value."""

from __future__ import annotations

from collections.abc import Sequence
from pathlib import Path

from mpb_dash.analysis.comparison.figures import comparison, telling
from mpb_dash.analysis.comparison.pools import by_gain, pool_rows
from mpb_dash.analysis.comparison.price_curve import Dial, Gain
from mpb_dash.analysis.comparison.price_curve_sentences import axis_title
from mpb_dash.analysis.outcome.origin import Origin
from mpb_dash.analysis.outcome.scored import Scored, disputed
from mpb_dash.analysis.voters.spread import spending_order
from mpb_dash.election import Election
from mpb_dash.election.places import places
from mpb_dash.language import number, say, say_n
from mpb_dash.templating import templates_in
from mpb_dash.text import percent
from mpb_dash.views.dial import plot
from mpb_dash.views.map import HEIGHT, WIDTH, Chart

TEMPLATES = Path(__file__).with_name("templates")
JINJA = templates_in(TEMPLATES)
JINJA.globals |= {"number": number, "percent": percent}


def render(template: str, **values: object) -> str:
    return JINJA.get_template(f"{template}.html").render(values)


def comparison_table(
    outcomes: Sequence[Scored], elections: Sequence[Election], headings: Sequence[str] = ()
) -> str:
    headings = headings or [outcome.heading for outcome in outcomes]
    rows = telling(comparison(outcomes, elections))
    return render("comparison", outcomes=outcomes, headings=headings, rows=rows)


def pool_table(city: Election, columns: Sequence[Scored], one: Scored, other: Scored) -> str:
    """Return a table of pools, each with a bar for how many more of its voters `one` reaches."""
    rows = by_gain(pool_rows(city, [*columns, one, other]), one, other)
    shares = [float(row.share_gained(one, other)) for row in rows]
    low, high = min(0.0, *shares), max(0.0, *shares)
    scale = 100 / (high - low or 1)
    bars = [((min(share, 0) - low) * scale, abs(share) * scale) for share in shares]
    return render(
        "pools",
        city=city,
        columns=columns,
        one=one,
        other=other,
        rows=zip(rows, bars, strict=True),
        zero=-low * scale,
    )


def dial_picture(
    election: Election, found: Dial, outcomes: Sequence[Scored], chosen: Origin, live: bool = False
) -> str:
    """Return the chart of what each price gains and costs. If `live`, its points are buttons."""
    return render(
        "dial",
        plot=plot(election, found, outcomes),
        across_title=say("What the average voter gives up, against utilitarian"),
        up_title=axis_title(found.gain),
        higher_is_better=found.gain is Gain.MINIMUM,
        chosen=chosen.id,
        whole=found.whole,
        live=live,
    )


def project_map(election: Election, one: Scored, other: Scored | None, tiles: str = "") -> str:
    """Return a map of what two outcomes fund, or "" if no project has coordinates.

    `tiles` is the URL pattern of a street backdrop.
    """
    if not (found := places(election)):
        return ""
    chart, kinds = Chart(election, found), {"both": say("Funded"), "neither": say("Not funded")}
    if other is None or one.same_set_as(other):
        other = one
    else:
        kinds = {
            "both": say("Funded under both"),
            "one": say("Only under: {name}", name=one.name),
            "other": say("Only under: {name}", name=other.name),
            "neither": say("Funded under neither"),
        }
    return render(
        "map",
        election=election,
        chart=chart,
        size=(WIDTH, HEIGHT),
        kinds=kinds,
        kind_of=[("neither", "other", "one", "both")[n] for n in 2 * one.funded + other.funded],
        tiles=chart.tiles(tiles) if tiles else (),
        missing=len(election.profile.live) - len(found),
    )


def spending_bars(
    election: Election, outcomes: Sequence[Scored], headings: Sequence[str] = ()
) -> str:
    """Return a bar of projects for each outcome. Those that all fund come first, in grey."""
    costs, (order, shared) = election.profile.costs.tolist(), spending_order(outcomes)
    whole = max(1, election.profile.budget, *(outcome.spent for outcome in outcomes))
    differ = disputed(outcomes).any()
    bars = [
        {
            "heading": headings[place] if headings else outcome.heading,
            "colour": outcome.colour,
            "total": say_n(
                "{n} project, {cost}",
                "{n} projects, {cost}",
                outcome.project_count,
                cost=election.money(outcome.spent),
            ),
            "parts": [
                {
                    "name": election.labels[p],
                    "cost": election.money(costs[p]),
                    "width": 100 * costs[p] / whole,
                    "shared": shared[p] and differ,
                }
                for p in order
                if outcome.funded[p]
            ],
        }
        for place, outcome in enumerate(outcomes)
    ]
    return render("spending", bars=bars)
