"""The lines of the card, on which a user checks a reading. The command line prints them too."""

from __future__ import annotations

import shlex
from collections.abc import Iterator
from dataclasses import dataclass, replace
from typing import Any

from mpb_dash.election import Election
from mpb_dash.election.city import City
from mpb_dash.election.pools import in_several_pools
from mpb_dash.election.receipt import OTHERWISE, Notice
from mpb_dash.formats.plan import BUDGET_ROW, COST_ROW, HEADER_ROW, Part, Role, Use
from mpb_dash.formats.reading import DROPPED, Reading
from mpb_dash.formats.sentences.receipt import reasons
from mpb_dash.formats.sentences.tally import ballot_kind, marks_meaning
from mpb_dash.text import counted, listed, quoted

MOST_PRINTED = 8  # lines of one kind
POOL_HEADER = ("Pool", "Budget", "Projects", "Voters", "Ballots")
_PROJECT_ROLES = {
    Role.PROJECT_NAME: "names in {}",
    Role.COST: "costs in {}",
    Role.POOL: "pools in {}",
}
# The receipt lists these rows as set aside, but they were used, so the card does not.
_READ_OTHERWISE = (BUDGET_ROW, COST_ROW, HEADER_ROW)
_BALLOT_ROLES = {
    Role.CHOICES: "choices in {}",
    Role.TICK: "marks in {}",
    Role.VOTER_TICKS: "a column for each voter",
    Role.VOTER_LIST: "each project's voters in {}",
    Role.RANK: "ranks in {}",
    Role.POINTS: "points in {}",
    Role.COUNT: "the number of voters in {}",
}


@dataclass(frozen=True)
class CardLine:
    """One thing that was understood, and where it is corrected."""

    label: str
    text: str
    part: int | None = None  # index in the plan's parts, or None if about the whole reading
    columns: tuple[int, ...] = ()  # of that part; empty means the whole table
    settings: tuple[str, ...] = ()  # the fields of `Options` that correct a line with no part
    values: tuple[tuple[str, str], ...] = ()  # some columns' names, each with a few of its cells


def card_lines(found: Reading) -> list[CardLine]:
    return [
        *_people(found),
        *_projects(found),
        *_ballots(found),
        *_voter_columns(found),
        *_marks(found),
        *_rows_set_aside(found),
        *_tables_not_used(found),
        *_columns(found, "Personal details", Role.PERSONAL, "Dropped {}."),
        *_unused_columns(found),
        *_notes(found),
    ]


def printed_lines(found: Reading) -> list[str]:
    """Return the command line's summary: the ballots, what was set aside, and each guess."""
    taken = [*_shortened(list(_ballots(found))), *_marks(found)]
    left_out = [
        *_shortened(list(_rows_set_aside(found))),
        *_tables_not_used(found),
        *_columns(found, "", Role.PERSONAL, "Personal details in {}."),
        *_columns(found, "", Role.IGNORE, "Unused columns: {}."),
    ]
    lines = [
        f"{label}: {' '.join(line.text for line in own)}"
        for label, own in (
            ("City", list(_city(found))),
            ("Ballots", taken),
            ("Set aside", left_out),
        )
        if own
    ]
    notices = found.draft.reading_notices if found.draft else ()
    return [*lines, *(f"Guess: {notice}" for notice in notices if notice.flag)]


def distinct_values(found: Reading, part: int, column: int) -> list[str]:
    """Return some of a column's distinct cells, leaving out personal details."""
    return [c for c in dict.fromkeys(found.glimpses[part][column]) if c != DROPPED and "@" not in c]


def guess_for_python(guess: Notice) -> str:
    """Describe a guess, with `read_election`'s arguments in place of command-line flags."""
    words = []
    for word in shlex.split(guess.flag):
        words += word.split("=", 1) if word.startswith("--") else [word]
    given: dict[str, Any] = {}
    for flag, value in zip(words[::2], words[1::2], strict=True):
        name = flag.removeprefix("--").replace("-", "_")
        if name in ("column", "sheet"):
            key, _, use = value.rpartition("=")
            given.setdefault(f"{name}s", {})[key] = use
        else:
            given[name] = value
    arguments = ", ".join(f"{name}={value!r}" for name, value in given.items())
    return f"{guess.in_words} {OTHERWISE}{arguments}"


def _having(part: Part, role: Role) -> tuple[int, ...]:
    return tuple(number for number, column in enumerate(part.columns) if column.role is role)


def _names(part: Part, columns: tuple[int, ...], most: int = 3) -> str:
    return listed((quoted(part.columns[column].name) for column in columns), most)


def _sentence(start: str, part: Part, roles: dict[Role, str]) -> str:
    """Complete `start` with the columns that have these roles, as in "with costs in “Price”"."""
    held = [
        phrase.format(
            _names(part, columns)
            if len(columns) <= 3
            else f"{len(columns):,} columns such as {_names(part, columns[:1])}"
        )
        for role, phrase in roles.items()
        if (columns := _having(part, role))
    ]
    return f"{start}, with {listed(held)}." if held else f"{start}."


def _is_in_pool_table(found: Reading, part: Part) -> bool:
    """Whether the city's table of pools says all there is to check, as for a Pabulib file."""
    return part.native and found.is_city


def _shortened(lines: list[CardLine]) -> list[CardLine]:
    if len(lines) <= MOST_PRINTED:
        return lines
    return [*lines[:2], CardLine("", f"The receipt has {len(lines) - 2:,} more tables.")]


def people_line(city: Election) -> str:
    if not (isinstance(city, City) and city.joined):
        return "Each pool's voters are counted as different people."
    several = counted(in_several_pools(city), "person votes", "people vote")
    return f"One voter id is one person, so {several} in more than one pool."


def pool_rows(found: Reading) -> list[list[str]]:
    """Return a row for each pool, with the columns of `POOL_HEADER`."""
    return [
        [
            pool.name,
            "Needed" if pool.name in found.without_budget else own.money(own.profile.budget),
            f"{len(own.projects):,}",
            f"{own.profile.voter_count:,}",
            ballot_kind(own),
        ]
        for pool in (found.draft.pools if found.draft else ())
        for own in [pool.election]
    ]


def _city(found: Reading) -> Iterator[CardLine]:
    if found.draft and found.draft.is_city:
        names = listed((quoted(pool.name) for pool in found.draft.pools), 6)
        yield CardLine("", f"{len(found.draft.pools):,} pools, {names}. {people_line(found.draft)}")


def _people(found: Reading) -> Iterator[CardLine]:
    """Yield who counts as one person, unless one table spans the pools and so settles that."""
    if found.draft and len(found.projects_in) > 1 and not found.question:
        yield CardLine("People", people_line(found.draft), settings=("same_people",))


def _projects(found: Reading) -> Iterator[CardLine]:
    for number, projects in found.projects_in.items():
        part = found.plan.parts[number]
        start = f"{projects:,} from {part.name}"
        if not _is_in_pool_table(found, part):
            yield CardLine("Projects", _sentence(start, part, _PROJECT_ROLES), number)


def _ballots(found: Reading) -> Iterator[CardLine]:
    for number, part in enumerate(found.plan.parts):
        if part.name in found.voters_in and not _is_in_pool_table(found, part):
            start = f"{counted(found.voters_in[part.name], 'voter')} from {part.name}"
            start += f" ({part.platform})" if part.platform and not part.native else ""
            yield CardLine("Ballots", _sentence(start, part, _BALLOT_ROLES), number)


def _voter_columns(found: Reading) -> Iterator[CardLine]:
    """Yield which columns identify the voter, where the user has said so."""
    for number, part in enumerate(found.plan.parts):
        columns = _having(part, Role.VOTER)
        if columns and part.columns[columns[0]].by_user and part.use is not Use.IGNORE:
            text = f"Identified by {_names(part, columns)} of {part.name}."
            yield CardLine("Voters", text, number, columns)


def _marks(found: Reading) -> Iterator[CardLine]:
    if found.draft and (meaning := marks_meaning(found.draft)):
        yield CardLine("How they count", meaning, settings=("marks", "top"))


def _rows_set_aside(found: Reading) -> Iterator[CardLine]:
    for number, entry in enumerate(found.receipt if found.draft else ()):
        part = found.plan.parts[number]
        aside = tuple(rows for rows in entry.set_aside if rows[0] not in _READ_OTHERWISE)
        if aside and part.use is not Use.IGNORE and not _is_in_pool_table(found, part):
            text = f"In {part.name}, {'; '.join(reasons(replace(entry, set_aside=aside)))}."
            yield CardLine("Set aside", text, number, _having(part, Role.STATUS))


def _tables_not_used(found: Reading) -> Iterator[CardLine]:
    for number, part in enumerate(found.plan.parts):
        if part.use is Use.IGNORE:
            yield CardLine("Set aside", f"All of {part.name}. {part.evidence}.", number)


def _columns(found: Reading, label: str, role: Role, sentence: str) -> Iterator[CardLine]:
    for number, part in enumerate(found.plan.parts):
        columns = tuple(c for c in _having(part, role) if part.columns[c].header)
        if columns and part.use is not Use.IGNORE and not part.native:
            names = _names(part, columns, 8 if role is Role.PERSONAL else 4)
            yield CardLine(label, sentence.format(f"{names} of {part.name}"), number, columns)


def _unused_columns(found: Reading) -> Iterator[CardLine]:
    """Yield each table's columns that do not affect the count, with a few of their values."""
    for number, part in enumerate(found.plan.parts):
        values = {
            position: (column.name, _excerpt(cells))
            for position, column in enumerate(part.columns)
            if column.role in (Role.IGNORE, Role.KEEP)
            and (any(cells := distinct_values(found, number, position)) or column.header)
        }
        if values and part.use is not Use.IGNORE and not part.native:
            text = f"{counted(len(values), 'column')} of {part.name}, with values such as:"
            yield CardLine("Not counted", text, number, tuple(values), values=(*values.values(),))


def _excerpt(cells: list[str]) -> str:
    return " · ".join(f"{c[:20]}…" if len(c) > 22 else c or "(empty)" for c in cells[:3])


def _notes(found: Reading) -> Iterator[CardLine]:
    """Yield the remaining notices, each corrected at its own table, or else at the projects."""
    numbers = {part.name: number for number, part in enumerate(found.plan.parts)}
    for notice in found.draft.reading_notices if found.draft else ():
        if not (notice.recap or notice.flag):  # the card shows receipts and guesses elsewhere
            yield CardLine("Note", notice.in_words, numbers.get(notice.table, found.plan.projects))
