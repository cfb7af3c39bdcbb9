"""Pabulib's sections META, PROJECTS and VOTES: as a .pb file, one CSV file, or three sheets."""

from __future__ import annotations

from mpb_dash.election.marks import POINTS, RANKED
from mpb_dash.errors import ElectionError
from mpb_dash.formats.cells.vocabulary import key, words
from mpb_dash.formats.files.sheet import Sheet, filled, trimmed
from mpb_dash.formats.plan import Part, Role, Use
from mpb_dash.formats.shapes.general.other_columns import is_personal
from mpb_dash.formats.shapes.headers import BY_PLATFORM, give_roles, section
from mpb_dash.formats.table import Table
from mpb_dash.formats.writers.fields import GROUP_COLUMN, SECTIONS
from mpb_dash.text import one_line, quoted, tidy

_KNOWN_KEYS = ("budget", "vote type", "num votes", "num projects", "currency", "description")
_KINDS = {
    "approval": "",
    "choose-1": "",
    "ordinal": RANKED,
    "cumulative": POINTS,
    "scoring": POINTS,
}
# A section's sheet, first row and end.
Span = tuple[Sheet, int, int]


def offer(sheets: list[Sheet]) -> list[Table]:
    """Return a table for each Pabulib section in one file's sheets, or [] if there are none."""
    titled = {sheet.title.strip().upper(): (sheet, 0, len(sheet.rows)) for sheet in sheets}
    if set(SECTIONS) <= set(titled) and key(titled["VOTES"][0].rows[0][0]) == "voter id":
        spans = {name: titled[name] for name in SECTIONS}
    else:
        spans = _stacked(sheets[0])
    tables = {name: _table(name, *span) for name, span in spans.items()}
    facts = tables["META"].part.facts if "META" in tables else {}
    kind, place = facts.get("vote_type", ("", ""))
    if kind:
        if kind.lower() not in _KINDS:
            raise ElectionError(
                f"{place}: the vote type {quoted(kind)} is not known. "
                f"Use one of: {', '.join(_KINDS)}."
            )
        tables["VOTES"].part.kind = _KINDS[kind.lower()]
    return list(tables.values())


def _stacked(sheet: Sheet) -> dict[str, Span]:
    """Find the sections that follow one another in one sheet, as in a .pb file."""
    starts: dict[str, int] = {}
    for at, row in enumerate(sheet.rows):
        if len(starts) == len(SECTIONS) or (not starts and at > 20):
            break
        if len(row[0]) < 16 and row[0].strip().upper() in SECTIONS and len(filled(row)) == 1:
            starts.setdefault(row[0].strip().upper(), at)
    if "META" not in starts and len(starts) < 2 and not sheet.file.lower().endswith(".pb"):
        return {}
    if "VOTES" in starts:
        starts |= _later_sections(sheet, starts["VOTES"])
    marks = sorted([*starts.values(), len(sheet.rows)])
    spans = {
        name: (sheet, start + 1, marks[marks.index(start) + 1]) for name, start in starts.items()
    }
    for name in SECTIONS[1:]:
        if name not in spans or spans[name][1] == spans[name][2]:
            raise ElectionError(
                f"{sheet.source} has no {name} section. "
                f"Add a line that says {name}, then a header and the rows."
            )
    return {name: span for name, span in spans.items() if span[1] < span[2]}


def _later_sections(sheet: Sheet, votes: int) -> dict[str, int]:
    """Return the start of each non-standard section after VOTES, under its one-word title."""
    rows = sheet.rows
    if 1 not in map(len, rows[votes + 2 :]):
        return {}
    lone = [at for at in range(votes + 2, len(rows) - 1) if len(rows[at]) == 1]
    return {
        rows[at][0].strip().upper(): at
        for at in lone
        if rows[at][0].strip().replace("_", "").isalpha()
        and rows[at][0].strip().upper() not in SECTIONS
        and len(rows[at + 1]) > 1
        and all(key(cell).replace(" ", "").isalpha() and len(cell) > 1 for cell in rows[at + 1])
    }


def _table(name: str, sheet: Sheet, start: int, stop: int) -> Table:
    """Return one section as a table, with roles for Pabulib's standard columns."""
    title = (
        sheet.source if sheet.title.strip().upper() == name else f"{sheet.source}: {name.lower()}"
    )
    if name == "META":
        return _facts(Table(sheet, Part(title, start, (), stop, use=Use.FACTS, native=True)))
    table = section(sheet, title, start, stop)
    table.part.native = True
    if name == "PROJECTS":
        table.part.use = Use.PROJECTS
        give_roles(
            table,
            {
                Role.PROJECT_ID: "project id",
                Role.PROJECT_NAME: "name",
                Role.COST: "cost",
                Role.TOTAL: "votes",
            },
        )
    elif name == "VOTES":
        _votes(table)
    else:
        table.part.use, table.part.evidence = Use.IGNORE, "It is not a Pabulib section"
    table.take(table.free, Role.IGNORE if table.part.use is Use.IGNORE else Role.KEEP, BY_PLATFORM)
    return table


def _facts(table: Table) -> Table:
    sheet = table.sheet
    for at in table.positions:
        row = sheet.rows[at]
        name, value = one_line(row[0]), tidy((sheet.delimiter or " ").join(trimmed(row[1:])))
        name = name.lower().replace(" ", "_") if key(name) in _KNOWN_KEYS else name
        if name and (name.lower(), value.lower()) != ("key", "value"):
            table.part.facts[name] = value, sheet.place(sheet.lines[at], 1)
    return table


def _votes(table: Table) -> None:
    table.part.use = Use.BALLOTS
    give_roles(
        table,
        {
            Role.VOTER: "voter id",
            Role.CHOICES: "vote",
            Role.POINTS: "points",
            Role.COUNT: "voter count",
            Role.APPROVED: "counted as approved",
        },
    )
    if not table.having(Role.CHOICES) and table.headed(words("project id")):
        # A dialect with a row for each approval.
        give_roles(table, {Role.CHOICES: "project id", Role.POINTS: "score", Role.RANK: "rank"})
        table.part.joined_by = tuple(table.having(Role.VOTER))
    personal = [c for c in table.free if table.title(c) != GROUP_COLUMN and is_personal(table, c)]
    table.take(personal, Role.PERSONAL, "It could identify a voter")
