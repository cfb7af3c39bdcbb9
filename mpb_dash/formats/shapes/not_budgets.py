"""Refuses exports that look like ballots, but do not say which projects a voter wants funded."""

from __future__ import annotations

from mpb_dash.formats.plan import Role, Use
from mpb_dash.formats.shapes.planner import Planner

# The headers that identify each kind, what to tell the user, and any flags that would read it.
_KINDS = (
    (
        {"voter id", "project 1 title", "project 2 title", "result"},
        "these are Stanford's comparisons of two projects at a time, which do not say what a "
        "voter approves. Export the individual approvals, knapsacks, tokens or rankings.",
        "",
    ),
    (
        {"winner id", "loser id"},
        "these are comparisons of two ideas at a time, which do not say what a voter approves. "
        "Give a table with a row for each voter and the projects that they chose.",
        "",
    ),
    (
        {"comment id", "voter id", "vote"},
        "this is a Polis conversation, where people agree or disagree with comments, and not a "
        "vote on a budget. Give a table with a row for each voter and the projects that they "
        "chose. If each comment is a project, say that “comment-id” is the ballot and “vote” the "
        "points.",
        "--column comment-id=ballot --column vote=points",
    ),
)


def refuse(planner: Planner) -> None:
    for table in planner.tables:
        headers = set(map(table.key, range(len(table.header))))
        chosen = any(table.part.columns[c].by_user for c in table.having(Role.CHOICES))
        for marks, message, flags in () if chosen or table.part.use is Use.IGNORE else _KINDS:
            if marks <= headers and not table.part.native:
                raise table.header_error(message, flags=flags)
