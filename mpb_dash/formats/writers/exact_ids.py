"""Project ids that a file cannot hold as they are, such as "y, z": a comma separates votes.

A download gives such a project a plain id, and keeps the exact one in a column, percent-encoded.
"""

from __future__ import annotations

from dataclasses import replace
from urllib.parse import quote, unquote

from mpb_dash.election import Election
from mpb_dash.election.project import Project
from mpb_dash.formats.cells.names import plain_id

COLUMN = "mpb_exact"


def with_plain_ids(election: Election) -> Election:
    """Return the election with ids that the reader will leave unchanged."""
    projects, taken = list(election.projects), {p.id for p in election.projects}
    for at, p in enumerate(election.projects):
        if (new := plain_id(p.id)) != p.id:
            while not new or new in taken:
                new += "_"
            taken.add(new)
            projects[at] = replace(
                p, id=new, extra={**p.extra, COLUMN: quote(p.id, errors="replace")}
            )
    return _renamed(election, projects)


def with_exact_ids(election: Election) -> Election:
    """Undo `with_plain_ids`, unless two projects would then share an id."""
    projects = []
    for p in election.projects:
        extra = dict(p.extra)
        projects.append(replace(p, id=unquote(extra.pop(COLUMN, "")) or p.id, extra=extra))
    return _renamed(election, projects)


def _renamed(election: Election, projects: list[Project]) -> Election:
    ids = {old.id: new.id for old, new in zip(election.projects, projects, strict=True)}
    if list(ids) == list(ids.values()) or len(set(ids.values())) < len(ids):
        return election
    return replace(election, projects=tuple(projects), conditions=election.conditions.renamed(ids))
