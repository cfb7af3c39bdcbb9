"""Metadata that an edit has made untrue, such as the official result or a limit on points.

A download moves it into the comment, so that the file states nothing false. Reading restores it.
"""

from __future__ import annotations

import json
import re
from collections.abc import Callable, Iterable
from dataclasses import replace

from mpb_dash.election import Election
from mpb_dash.election.election import RESULT_COLUMNS
from mpb_dash.election.marks import MarkedBallot, Points
from mpb_dash.formats.cells.amounts import written
from mpb_dash.formats.writers.exact_ids import with_exact_ids

_NOTE = "Edited after the vote. Before the edits: "
_WRITTEN = re.compile(rf" ?#\d+: {re.escape(_NOTE)}(\{{.*\}})$", re.DOTALL)


def without_outdated(election: Election) -> Election:
    """Return the election with its outdated fields and result columns moved into the comment."""
    if not election.edited:
        return election
    stale: dict[str, object] = {
        name: value for name, value in election.meta.items() if not _holds(election, name, value)
    }
    if "max_sum_points" in stale and "vote_type" in election.meta:  # which depends on that limit
        stale["vote_type"] = election.meta["vote_type"]
    meta = {name: value for name, value in election.meta.items() if name not in stale}
    for name in RESULT_COLUMNS:
        if any(name in project.extra for project in election.projects):
            cells = {project.id: project.extra.get(name, "0") for project in election.projects}
            stale[name] = {project: cell for project, cell in cells.items() if cell != "0"}
    if not stale:
        return election
    comment = meta.get("comment", "")
    number = len(re.findall(r"#\d+: ", comment)) + 1
    meta["comment"] = f"{comment} #{number}: {_NOTE}{json.dumps(stale, ensure_ascii=False)}".strip()
    projects = tuple(
        replace(p, extra={name: cell for name, cell in p.extra.items() if name not in stale})
        for p in election.projects
    )
    return replace(election, projects=projects, meta=meta)


def with_outdated_restored(election: Election) -> Election:
    """Undo `without_outdated`, if the comment holds its note. Exact ids come back first."""
    election = with_exact_ids(election)
    comment = election.meta.get("comment", "")
    try:
        stale = json.loads(found[1]) if (found := _WRITTEN.search(comment)) else {}
    except (ValueError, RecursionError):
        return election
    if not found:
        return election
    columns = {
        n: cells for n, cells in stale.items() if n in RESULT_COLUMNS and type(cells) is dict
    }
    projects = tuple(
        replace(
            p, extra={**p.extra, **{n: str(cells.get(p.id, "0")) for n, cells in columns.items()}}
        )
        for p in election.projects
    )
    meta = {name: value for name, value in stale.items() if type(value) is str} | dict(
        election.meta
    )
    meta["comment"] = comment[: found.start()]
    meta = {name: value for name, value in meta.items() if value or name != "comment"}
    return replace(election, projects=projects, meta=meta, edited=True)


def _holds(election: Election, name: str, value: str) -> bool:
    """Return whether a metadata field is still true. One that states no limit always is.

    So is a limit on a ballot's length or cost: reading the file again reports any breach.
    """
    marks, costs = election.voters.marks, [project.cost for project in election.projects]
    casts: Iterable[MarkedBallot] = (
        marks.pool if marks else ((b, ()) for b in election.voters.ballots)
    )
    if name == "fully_funded":
        return sum(costs) <= election.budget
    if name == "default_score":
        return value == "0" or all(len(projects) == len(costs) for projects, _ in casts)
    side, _, measure = name.partition("_")
    measures: dict[str, Callable[[MarkedBallot], Iterable[Points]]] = {
        "points": lambda cast: cast[1],
        "sum_points": lambda cast: [sum(cast[1])],
    }
    if side not in ("min", "max"):
        return True
    if measure.endswith("_per_category"):
        return False  # not checked, so not vouched for
    if measure == "project_cost":
        found: list[Points] = [p.cost for p in election.projects if not p.withdrawn]
    elif measure in measures:
        found = [number for cast in casts for number in measures[measure](cast)]
    else:
        return True
    limit = written(value)
    if limit is None:
        return False
    return all(n >= limit.value(".") if side == "min" else n <= limit.value(".") for n in found)
