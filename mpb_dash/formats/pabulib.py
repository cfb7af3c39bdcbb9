"""Pabulib's sections META, PROJECTS and VOTES: as a .pb file, one CSV file, or three sheets."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass
from decimal import Decimal

import numpy as np

from mpb_dash.election import WITHDRAWN_COST, Election
from mpb_dash.election.money import unambiguous
from mpb_dash.election.voters import Voters
from mpb_dash.errors import ElectionError
from mpb_dash.formats.cells.vocabulary import key
from mpb_dash.formats.files.delimited import write_csv, write_rows
from mpb_dash.formats.files.upload import Role
from mpb_dash.formats.files.workbook import Cell, write_workbook
from mpb_dash.formats.roles import is_personal
from mpb_dash.formats.table import Sheet, Table, filled, trimmed
from mpb_dash.text import one_line, tidy

SECTIONS = ("META", "PROJECTS", "VOTES")
# Other programs count a .pb row as one voter. So a group becomes many rows, tied by this.
GROUP_COLUMN = "voter_group"
COUNT_COLUMN = "voter_count"
_PROJECT_ROLES = {"project id": Role.PROJECT_ID, "name": Role.PROJECT_NAME, "cost": Role.COST}
_VOTE_ROLES = {
    "voter id": Role.VOTER,
    "vote": Role.CHOICES,
    "points": Role.POINTS,
    "voter count": Role.COUNT,
}


@dataclass
class Sections:
    meta: dict[str, str]
    places: dict[str, str]  # of each key in `meta`
    projects: Table
    votes: Table


def _section(row: list[str]) -> str | None:
    name = row[0].strip().upper() if len(row[0]) < 16 else ""
    return name if name in SECTIONS and len(filled(row)) == 1 else None


def split_sections(sheets: list[Sheet]) -> Sections | None:
    """None if these are ordinary tables."""
    parts = {sheet.title.strip().upper(): sheet for sheet in sheets}
    if all(name in parts for name in SECTIONS) and key(parts["VOTES"].rows[0][0]) == "voter id":
        return _sections(parts)
    sheet, starts = sheets[0], dict[str, int]()
    for index, row in enumerate(sheet.rows):
        if len(starts) == len(SECTIONS) or (not starts and index > 20):
            break
        if name := _section(row):
            starts.setdefault(name, index)
    if "META" not in starts and len(starts) < 2 and not sheet.source.lower().endswith(".pb"):
        return None
    if len(sheets) > 1 and sheet.delimiter:
        raise ElectionError(
            f"{sheet.source} holds a whole election. Give it alone, without {sheets[1].source}."
        )
    ends = [*list(starts.values())[1:], None]
    parts = {
        name: sheet.part(start + 1, end)
        for (name, start), end in zip(starts.items(), ends, strict=False)
    }
    for name in SECTIONS[1:]:
        if name not in parts or not parts[name].rows:
            raise ElectionError(
                f"{sheet.source} has no {name} section. Add a line that says {name}, then a "
                "header and the rows."
            )
    return _sections(parts)


def _sections(parts: dict[str, Sheet]) -> Sections:
    meta, places = {}, {}
    if sheet := parts.get("META"):
        for row, line in zip(sheet.rows, sheet.lines, strict=True):
            name, value = one_line(row[0]), tidy((sheet.delimiter or " ").join(trimmed(row[1:])))
            name = name.lower().replace(" ", "_") if key(name) in _KNOWN_KEYS else name
            if name and (name.lower(), value.lower()) != ("key", "value"):
                meta[name], places[name] = value, sheet.place(line)
    projects, votes = (
        Table.of(parts[name], f"{parts[name].source}: {name.lower()}") for name in SECTIONS[1:]
    )
    projects.roles = [_PROJECT_ROLES.get(key(name), Role.KEEP) for name in projects.header]
    votes.roles = [_VOTE_ROLES.get(key(name), Role.KEEP) for name in votes.header]
    for column in votes.having(Role.KEEP):
        if votes.header[column] != GROUP_COLUMN and is_personal(votes, column):
            votes.roles[column] = Role.PERSONAL
    return Sections(meta, places, projects, votes)


_KNOWN_KEYS = ("budget", "vote type", "num votes", "num projects", "currency", "description")


def regrouped(voters: Voters) -> Voters:
    """Join the rows that were written for one group, unless they have since come to differ."""
    if GROUP_COLUMN not in voters.columns:
        return voters
    columns = dict(voters.columns)
    groups = columns.pop(GROUP_COLUMN)
    rows = list(zip(groups, voters.ballot_of.tolist(), *columns.values(), strict=True))
    firsts = [i for i, row in enumerate(rows) if not i or not row[0] or row != rows[i - 1]]
    ids = [groups[row] or voters.ids[row] for row in firsts]
    if not ids or len(set(ids)) < len(ids):
        return voters
    columns = {name: tuple(values[row] for row in firsts) for name, values in columns.items()}
    return Voters.of(
        ids,
        voters.ballots,
        np.add.reduceat(voters.counts, firsts),
        columns,
        voters.ballot_of[firsts],
    )


def write_pb(election: Election) -> bytes:
    return write_rows(_stacked(election, one_voter_a_row=True), ";").encode()


def write_election_csv(election: Election) -> bytes:
    return write_csv(_stacked(election, one_voter_a_row=False))


def write_election_xlsx(election: Election) -> bytes:
    return write_workbook({name.title(): rows for name, rows in _tables(election, False).items()})


def _stacked(election: Election, one_voter_a_row: bool) -> Iterator[list[str]]:
    for name, rows in _tables(election, one_voter_a_row).items():
        yield [name]
        for row in rows:
            yield [unambiguous(cell) if isinstance(cell, Decimal) else str(cell) for cell in row]


def _tables(election: Election, one_voter_a_row: bool) -> dict[str, Iterator[list[Cell]]]:
    tables = _meta_rows(election), _project_rows(election), _vote_rows(election, one_voter_a_row)
    return dict(zip(SECTIONS, tables, strict=True))


def _meta_rows(election: Election) -> Iterator[list[Cell]]:
    single = all(len(ballot) <= 1 for ballot in election.voters.ballots)
    meta: dict[str, Cell] = {
        "key": "value",
        **election.meta,
        "num_projects": len(election.projects),
        "num_votes": int(election.voters.counts.sum()),
        "budget": election.budget,
        "vote_type": election.meta.get("vote_type", "approval") if single else "approval",
    }
    return ([name, value] for name, value in meta.items())


def _project_rows(election: Election) -> Iterator[list[Cell]]:
    projects = election.projects
    extras = list(dict.fromkeys(name for project in projects for name in project.extra))
    # Spelled out only where the cost alone would say the wrong thing.
    flagged = any(p.withdrawn != (election.budget < p.cost == WITHDRAWN_COST) for p in projects)
    yield ["project_id", "name", "cost", "votes", *extras, *["withdrawn"] * flagged]
    for project, votes in zip(projects, election.profile.votes.tolist(), strict=True):
        others = [project.extra.get(name, "") for name in extras]
        yield [
            project.id,
            project.name,
            project.cost,
            votes,
            *others,
            *[int(project.withdrawn)] * flagged,
        ]


def _vote_rows(election: Election, one_voter_a_row: bool) -> Iterator[list[Cell]]:
    voters = election.voters
    grouped = bool((voters.counts > 1).any())
    lists = [",".join(election.projects[p].id for p in ballot) for ballot in voters.ballots]
    yield [
        "voter_id",
        "vote",
        *voters.columns,
        *[GROUP_COLUMN if one_voter_a_row else COUNT_COLUMN] * grouped,
    ]
    rows = zip(
        voters.ids,
        voters.ballot_of.tolist(),
        voters.counts.tolist(),
        *voters.columns.values(),
        strict=True,
    )
    for name, ballot, count, *others in rows:
        if not one_voter_a_row:
            yield [name, lists[ballot], *others, *[count] * grouped]
        elif count == 1:
            yield [name, lists[ballot], *others, *[""] * grouped]
        else:
            yield from ([f"{name} #{n + 1}", lists[ballot], *others, name] for n in range(count))
