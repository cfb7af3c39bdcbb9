"""What Pabulib's checker rejects in the election itself, which respelling cannot mend."""

from __future__ import annotations

from collections.abc import Iterator
from datetime import datetime
from decimal import Decimal

from mpb_dash.election import WITHDRAWN_COST
from mpb_dash.formats.writers.pabulib import Sections
from mpb_dash.text import listed, quoted


def faults(tables: Sections) -> list[str]:
    """List phrases that complete "Pabulib's checker will reject…", given already mended tables."""
    meta = {name: str(cells[0]) for name, cells in tables["META"].items()}
    return [*_of_dates(meta), *_of_projects(meta, tables), *_of_ballots(meta, tables)]


def _of_dates(meta: dict[str, str]) -> Iterator[str]:
    if "date_begin" in meta and "date_end" in meta:
        begin, end = (
            datetime.strptime(text, "%d.%m.%Y" if "." in text else "%Y")
            for text in (meta["date_begin"], meta["date_end"])
        )
        if end < begin:
            yield "a date_end before date_begin (a year alone counts as 1 January)"


def _of_projects(meta: dict[str, str], tables: Sections) -> Iterator[str]:
    projects, budget = tables["PROJECTS"], Decimal(meta["budget"])
    costs = list(map(Decimal, projects["cost"]))
    named = list(zip(map(quoted, projects["name"]), costs, strict=True))
    if free := [name for name, cost in named if cost < 1]:
        yield f"a cost under 1, as of {listed(free)}"
    if dear := [name for name, cost in named if int(cost) > budget and cost != WITHDRAWN_COST]:
        yield f"a cost over the whole budget, as of {listed(dear)}"
    if "selected" not in projects:
        return
    selected = {at for at, cell in enumerate(projects["selected"]) if cell == "1"}
    if sum(int(costs[at]) for at in selected) > budget:
        yield "selected projects that cost more than the budget"
    elif meta["rule"] in ("greedy", "greedy-threshold", "greedy-no-skip"):
        scores = list(map(int, projects.get("score", projects["votes"])))
        if selected != _greedy(meta, costs, scores):
            yield f"selected projects that are not those of the rule {quoted(meta['rule'])}"


def _greedy(meta: dict[str, str], costs: list[Decimal], scores: list[int]) -> set[int]:
    """Return the winners as Pabulib's checker counts them: no pots, and ties to the earlier row."""
    left, chosen = Decimal(meta["budget"]), set()
    for at in sorted(range(len(costs)), key=lambda at: -scores[at]):
        if scores[at] < int(meta.get("min_project_score_threshold", 0)):
            break
        if costs[at] <= left:
            chosen.add(at)
            left -= costs[at]
        elif meta["rule"] == "greedy-no-skip" and costs[at] != WITHDRAWN_COST:
            break
    return chosen


def _of_ballots(meta: dict[str, str], tables: Sections) -> Iterator[str]:
    votes = tables["VOTES"]
    lengths = {Decimal(str(cell).count(",") + 1) for cell in set(votes["vote"])}
    cells = map(str, set(votes.get("points", ())))
    points = set(map(Decimal, {piece for cell in cells for piece in cell.split(",") if piece}))
    for what, found in (("length", lengths), ("points", points)):
        least, most = meta.get(f"min_{what}"), meta.get(f"max_{what}")
        if found and least and min(found) < int(least):
            yield f"ballots under min_{what}, which is {least}"
        if found and most and max(found) > int(most):
            yield f"ballots over max_{what}, which is {most}"
    if meta["vote_type"] == "cumulative" and min(points, default=0) < 0:
        yield "negative points in a cumulative vote"
