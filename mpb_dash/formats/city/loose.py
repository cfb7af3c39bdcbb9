"""Finding the pool for each loose sheet: extra ballots given beside a city's Pabulib files."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from contextlib import suppress

from mpb_dash.errors import ElectionError
from mpb_dash.formats.cells.names import ProjectIndex, UnknownProject
from mpb_dash.formats.options import Options, matching
from mpb_dash.formats.plan import Choice, Question, Role, Use
from mpb_dash.formats.rows.projects import project_index
from mpb_dash.formats.shapes.planner import names_of
from mpb_dash.formats.table import Table
from mpb_dash.text import folded, listed, quoted


def hand_out(
    loose: Sequence[Table], pools: Mapping[str, list[Table]], options: Options
) -> list[Question]:
    """Add each loose table to the pool whose projects it names, and return the questions raised.

    A table that fits several pools, or none, is added nowhere until the user answers.
    """
    listings = {
        name: next(table for table in own if table.part.use is Use.PROJECTS)
        for name, own in pools.items()
    }
    owners, questions = _owners(listings), []
    for table in loose:
        table.sheet.loose = True
        leave = Choice.using("Leave it out", Use.IGNORE, table.name)
        named = list(_pools_named(table, owners))
        fitting = [name for name in pools if all(name in own for own in named)]
        if not fitting:
            several = (name for name in pools if any(name in own for own in named))
            text = (
                f"{table.name} names projects of {listed(map(quoted, several))}, and a sheet can "
                "be added to only one pool. Give each pool's ballots a sheet of their own. Where "
                "one person is on several, give them the same voter id, such as P17."
            )
            questions.append(Question(text, (leave,)))
        elif chosen := _chosen(table, fitting, options):
            pools[chosen].append(table)
        elif len(fitting) == 1:
            pools[fitting[0]].append(table)
            text = f"{table.name} was added to {quoted(fitting[0])}, whose projects it names."
            questions.append(Question(text, (_adding(table, fitting[0]), leave), optional=True))
        else:
            likely = [
                name for name in fitting if _may_hold_ballots_for(table, listings[name])
            ] or fitting
            choices = (*(_adding(table, name) for name in likely), leave)
            questions.append(Question(f"Which pool are the ballots of {table.name} for?", choices))
    return questions


def _adding(table: Table, pool: str) -> Choice:
    return Choice(pool, (("sheet", table.name, f"{Use.BALLOTS.word}:{pool}"),))


def _chosen(table: Table, fitting: Sequence[str], options: Options) -> str | None:
    """Return the pool that the user chose for this table, if any. It must be one of `fitting`."""
    given = matching(options.sheets, names_of(table))
    wanted = options.sheets[given[-1]].partition(":")[2] if given else ""
    found = next((name for name in fitting if folded(name) == folded(wanted)), None)
    if wanted and not found:
        raise ElectionError(
            f"{table.name} cannot be added to {quoted(wanted)}. "
            f"Its ballots can be for {listed(map(quoted, fitting), 12)}."
        )
    return found


def _owners(listings: Mapping[str, Table]) -> dict[str, set[str]]:
    """Map each project id or name to its pools. Skip numbers and single letters, as ambiguous."""
    owners = defaultdict(set)
    for name, listing in listings.items():
        for column in listing.having(Role.PROJECT_ID, Role.PROJECT_NAME):
            for label in map(folded, listing.column(column)):
                if len(label) > 1 and any(map(str.isalpha, label)):
                    owners[label].add(name)
    return owners


def _pools_named(table: Table, owners: Mapping[str, set[str]]) -> Iterator[set[str]]:
    """Yield, for each project that the table names, the pools with a project of that name."""
    labels = list(owners)
    index, found = ProjectIndex(labels, labels), set[int]()
    for number, column in enumerate(table.part.columns):
        if column.role in (None, Role.CHOICES, Role.TICK):
            with suppress(UnknownProject):
                if headed := index.in_header(column.header):
                    found.add(headed[1])
            for cell in {column.header, *table.sample(number)}:
                found.update(index.listed(cell) or ())
    return (owners[labels[project]] for project in found)


def _may_hold_ballots_for(table: Table, listing: Table) -> bool:
    """Whether a header, or most of some column, can be read as this pool's projects."""
    index = project_index(listing)
    for number, column in enumerate(table.part.columns):
        cells = list(filter(None, table.sample(number)))
        if index.understands(column.header) or 2 * sum(map(index.understands, cells)) > len(cells):
            return True
    return False
