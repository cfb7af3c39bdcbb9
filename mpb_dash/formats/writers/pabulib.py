"""An election in Pabulib's three sections: as a .pb file, one CSV file, or a workbook."""

from __future__ import annotations

import csv
import io
from collections.abc import Callable, Iterator, Sequence
from decimal import Decimal

from mpb_dash.election import WITHDRAWN_COST, Election
from mpb_dash.election.marks import RANKED, Points, approved
from mpb_dash.election.money import plain, unambiguous
from mpb_dash.errors import ElectionError
from mpb_dash.formats.town_rules import written_meta
from mpb_dash.formats.writers.exact_ids import with_plain_ids
from mpb_dash.formats.writers.fields import (
    APPROVED_COLUMN,
    COUNT_COLUMN,
    GROUP_COLUMN,
    SECTIONS,
    in_order,
)
from mpb_dash.formats.writers.outdated import without_outdated
from mpb_dash.formats.writers.spreadsheet import Cell, write_csv, write_workbook

# Each section's columns by name. META has one row.
Sections = dict[str, dict[str, Sequence[Cell]]]


def write_pb(election: Election) -> bytes:
    tables = sections(election, one_voter_a_row=True)
    votes = tables["VOTES"]
    if "points" in votes:  # pabutools takes an empty ballot only with this word for its points
        pairs = zip(votes["vote"], votes["points"], strict=True)
        votes["points"] = [points if vote else "None" for vote, points in pairs]
    return pb_text(tables)


def pb_text(tables: Sections) -> bytes:
    text = io.StringIO()
    csv.writer(text, delimiter=";", lineterminator="\n").writerows(_stacked(tables))
    return text.getvalue().encode()


def write_election_csv(election: Election) -> bytes:
    return write_csv(_stacked(sections(election, one_voter_a_row=False)))


def write_election_xlsx(election: Election) -> bytes:
    tables = sections(election, one_voter_a_row=False)
    return write_workbook({name.title(): _rows(name, tables[name]) for name in SECTIONS})


WRITERS: dict[str, Callable[[Election], bytes]] = {
    ".pb": write_pb,
    ".csv": write_election_csv,
    ".xlsx": write_election_xlsx,
}


def sections(election: Election, one_voter_a_row: bool) -> Sections:
    """Return a single election's META, PROJECTS and VOTES tables. A city is refused."""
    if election.is_city:
        raise ElectionError(
            "Such a file holds one election, and this is a city of several pools. End the name "
            "with .zip, which holds a .pb file for each pool."
        )
    election = with_plain_ids(without_outdated(election))
    tables = _meta(election), _projects(election), _votes(election, one_voter_a_row)
    return dict(zip(SECTIONS, tables, strict=True))


def _rows(section: str, columns: dict[str, Sequence[Cell]]) -> Iterator[Sequence[Cell]]:
    names = in_order(section, columns)
    if section == "META":
        yield ["key", "value"]
        yield from ([name, columns[name][0]] for name in names)
    else:
        yield names
        yield from zip(*(columns[name] for name in names), strict=True)


def _stacked(tables: Sections) -> Iterator[list[str]]:
    for name, columns in tables.items():
        yield [name]
        for row in _rows(name, columns):
            yield [unambiguous(cell) if isinstance(cell, Decimal) else str(cell) for cell in row]


def vote_type(election: Election) -> str:
    """Return Pabulib's name for the kind of ballot, keeping a stated one that still fits."""
    marks, stated = election.voters.marks, election.meta.get("vote_type")
    if marks and marks.kind == RANKED:
        return "ordinal"
    if marks:
        return "cumulative" if stated == "cumulative" else "scoring"
    single = all(len(ballot) <= 1 for ballot in election.voters.ballots)
    return "choose-1" if single and stated == "choose-1" else "approval"


def _meta(election: Election) -> dict[str, Sequence[Cell]]:
    meta: dict[str, Cell] = {
        "rule": "unknown",
        **written_meta(election),
        "num_projects": len(election.projects),
        "num_votes": int(election.voters.counts.sum()),
        "budget": election.budget,
        "vote_type": vote_type(election),
    }
    return {name: [value] for name, value in meta.items()}


def _projects(election: Election) -> dict[str, Sequence[Cell]]:
    projects = election.projects
    columns: dict[str, Sequence[Cell]] = {
        "project_id": [project.id for project in projects],
        "cost": [project.cost for project in projects],
        "votes": election.listings,
        "name": [project.name for project in projects],
    }
    if election.voters.marks:
        columns["score"] = election.scores
    for name in dict.fromkeys(name for project in projects for name in project.extra):
        title = f"{name} column" if name in columns else name
        columns[title] = [project.extra.get(name, "") for project in projects]
    # Pabulib marks a withdrawn project by a special cost. Add a column only if that would mislead.
    if any(p.withdrawn != (election.budget < p.cost == WITHDRAWN_COST) for p in projects):
        columns["withdrawn"] = [int(project.withdrawn) for project in projects]
    return columns


def _votes(election: Election, one_voter_a_row: bool) -> dict[str, Sequence[Cell]]:
    """Return the VOTES columns. A group is a row a voter if asked, or else one row with a count."""
    voters, marks = election.voters, election.voters.marks
    ballot_of, counts = voters.ballot_of.tolist(), voters.counts.tolist()

    def ids(projects: Sequence[int]) -> str:
        return ",".join(election.projects[project].id for project in projects)

    def by_row(texts: list[str], entries: list[int]) -> list[str]:
        return list(map(texts.__getitem__, entries))

    approvals = by_row(list(map(ids, voters.ballots)), ballot_of)
    columns: dict[str, Sequence[Cell]] = {"voter_id": voters.ids, "vote": approvals}
    if marks:
        cast_of = marks.of_row.tolist()
        columns["vote"] = by_row([ids(projects) for projects, _ in marks.pool], cast_of)
        if marks.kind != RANKED or any(points for _, points in marks.pool):
            texts = [",".join(map(_points, points)) for _, points in marks.pool]
            columns["points"] = by_row(texts, cast_of)
        pairs = set(zip(cast_of, ballot_of, strict=True))
        if any(approved(marks.pool[cast]) != voters.ballots[ballot] for cast, ballot in pairs):
            columns[APPROVED_COLUMN] = approvals
    for name, cells in voters.columns.items():
        columns[f"{name} column" if name in columns else name] = cells
    if max(counts, default=1) == 1:
        return columns
    if not one_voter_a_row:
        return {**columns, COUNT_COLUMN: counts}
    columns[GROUP_COLUMN] = [
        name if n > 1 else "" for name, n in zip(voters.ids, counts, strict=True)
    ]
    rows = [row for row, count in enumerate(counts) for _ in range(count)]
    spread: dict[str, Sequence[Cell]] = {
        name: [cells[row] for row in rows] for name, cells in columns.items()
    }
    spread["voter_id"] = [
        f"{name} #{number + 1}" if count > 1 else name
        for name, count in zip(voters.ids, counts, strict=True)
        for number in range(count)
    ]
    return spread


def _points(points: Points) -> str:
    return plain(Decimal(points))
