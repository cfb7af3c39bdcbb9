"""The tally and a few ballots in words, for a person to check against their own files."""

from __future__ import annotations

from collections import Counter

from mpb_dash.election import Election
from mpb_dash.election.marks import POINTS, RANKED, score_cell
from mpb_dash.formats.rows.specimens import Specimen
from mpb_dash.text import counted, listed

PROJECTS_NAMED = 6


def headline(election: Election) -> str:
    voters = counted(election.profile.voter_count, "voter")
    pools = f" in {len(election.pools):,} pools" if election.is_city else ""
    projects = counted(len(election.projects), "project")
    return f"We found {voters} and {projects}{pools}. Is that right?"


def ballot_kind(election: Election) -> str:
    marks = election.voters.marks
    return "Ticks" if marks is None else "Ranks" if marks.kind == RANKED else "Points"


def marks_meaning(election: Election) -> str:
    """Say how ranks or points become approvals. Return "" if all ballots are plain approvals."""
    times = Counter(_meaning_in_pool(pool.election) for pool in election.pools)
    return " ".join(
        meaning if pools == times.total() else f"In {counted(pools, 'pool')}: {meaning}"
        for meaning, pools in times.items()
        if meaning
    )


def _meaning_in_pool(election: Election) -> str:
    marks, top = election.voters.marks, election.meta.get("kept_top")
    kept = f"Only each voter's top {top} will get a vote." if top else ""
    if marks is None:
        return kept
    if marks.kind == RANKED:
        return (
            f"Voters ranked projects, best first. {kept or 'Every project ranked gets a vote.'} "
            "For points, a last choice has 1, the one before it 2, and so on."
        )
    return (
        "Voters gave points, and more is better. "
        f"{kept or 'Every project given points gets a vote.'}"
    )


def read_back(election: Election, ballot: Specimen) -> str:
    """Describe one ballot in a sentence, such as "Row 2 chose Pond first, then Ramp"."""
    projects, points = ballot.marked
    names = [election.labels[project] for project in projects]
    if ballot.kind == POINTS and points:
        pairs = sorted(zip(points, names, strict=True), key=lambda pair: -pair[0])
        given = [f"{score_cell(number)} to {name}" for number, name in pairs if number]
        unit = "point" if pairs[0][0] == 1 else "points"
        given[0] = given[0].replace(" to ", f" {unit} to ", 1)
        did = f"gave {listed(given, PROJECTS_NAMED)}"
    elif ballot.kind == RANKED and len(names) > 1:
        later = names[1:]
        if len(names) > PROJECTS_NAMED:
            later[PROJECTS_NAMED - 2 :] = [f"{len(names) - PROJECTS_NAMED + 1:,} more"]
        did = f"chose {names[0]} first, then {', then '.join(later)}"
    else:
        chosen = [election.labels[project] for project in ballot.approved]
        did = f"chose {'only ' if len(chosen) == 1 else ''}{listed(chosen, PROJECTS_NAMED)}"
    return f"{_who(ballot)} {did}."


def _who(ballot: Specimen) -> str:
    rows = listed(map(str, ballot.lines))
    if ballot.voters > 1:
        return f"The {ballot.voters:,} voters in row {ballot.lines[0]}"
    if len(ballot.lines) > 1:
        return f"The voter in rows {rows}"
    return f"Row {rows}" if rows else "One voter"
