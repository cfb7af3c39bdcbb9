"""Building the election that a plan describes. Nothing here guesses what a column is for."""

from __future__ import annotations

from dataclasses import dataclass, replace
from decimal import Decimal

from mpb_dash.election import Election, Project
from mpb_dash.election.receipt import Notices
from mpb_dash.election.voters import Voters
from mpb_dash.errors import ElectionError
from mpb_dash.formats.assembly.facts import facts_of, with_facts
from mpb_dash.formats.assembly.merging import merged
from mpb_dash.formats.assembly.receipt import receipt_for
from mpb_dash.formats.assembly.tallies import check_tallies
from mpb_dash.formats.files.sheet import Sheet
from mpb_dash.formats.options import Options
from mpb_dash.formats.plan import Plan, Role, Use
from mpb_dash.formats.rows.projects import project_index, read_projects
from mpb_dash.formats.rows.source import Source, read_source
from mpb_dash.formats.rows.specimens import Specimen
from mpb_dash.formats.table import Table
from mpb_dash.formats.writers.fields import IDENTITY_COLUMN
from mpb_dash.text import listed, quoted


@dataclass(frozen=True)
class Assembled:
    """The election that a plan gives, and what its files said of the budget and totals."""

    election: Election
    has_budget: bool  # if not, the election's is 0
    # Whether the file's own vote totals match the ballots. None if it gives none.
    tallies_agree: bool | None
    specimens: list[list[Specimen]]  # for each table of ballots
    voters_in: dict[str, int]  # by the name of such a table


def build(sheets: list[Sheet], plan: Plan, options: Options) -> Assembled:
    """Read the projects, ballots and metadata where the plan says, and make them an election."""
    assert plan.projects is not None
    tables = [Table(sheets[part.sheet], part) for part in plan.parts]
    listing, notices = tables[plan.projects], Notices(plan.notices)
    facts = facts_of(listing, tables)
    priced = read_projects(listing, facts.pop("budget", None), options, notices)
    index = project_index(listing)
    sources = {t.name: read_source(t, index, options, notices) for t in tables if t.has_ballots}
    if not options.projects_only:
        _require_ballots(listing, tables, sources)
    if options.in_city and (len(sources) > 1 or not listing.part.native):
        for source in sources.values():
            source.columns[IDENTITY_COLUMN] = list(source.known_ids or source.ids)
    voters = Voters.of([], [])
    if sources:
        voters = merged(list(sources.values()), len(priced.projects), facts, options, notices)
    projects = _with_statuses(priced.projects, listing, notices)
    election = Election(projects, priced.budget or Decimal(0), voters)
    election = with_facts(election, facts, plan, priced, options, notices)
    agree = check_tallies(election, listing, options, notices)
    receipt = receipt_for(tables, sources, listing, notices)
    election = replace(election, reading_notices=tuple(notices), receipt=receipt)
    specimens = [source.specimens for source in sources.values()]
    voters_in = {name: source.voters_counted for name, source in sources.items()}
    return Assembled(election, priced.budget is not None, agree, specimens, voters_in)


def _with_statuses(
    projects: tuple[Project, ...], listing: Table, notices: Notices
) -> tuple[Project, ...]:
    """Return the projects, with those that a status column rules out marked as withdrawn."""
    for column in listing.having(Role.STATUS) if listing.part.use is Use.PROJECTS else ():
        aside = listing.part.columns[column].aside
        out = [at for at, cell in enumerate(listing.column(column)) if cell.casefold() in aside]
        projects = tuple(
            replace(own, withdrawn=True) if at in out else own for at, own in enumerate(projects)
        )
        if out:
            names = listed((quoted(projects[at].name) for at in out), 8)
            notices.add(f"Withdrawn, going by {quoted(listing.title(column))}: {names}.")
    return projects


def _require_ballots(listing: Table, tables: list[Table], sources: dict[str, Source]) -> None:
    """Raise an error that says why, if there are no ballots or a whole file gave none."""
    found = any(len(source.ids) for source in sources.values()) or (sources and listing.part.native)
    used = {t.sheet.file for t in tables if t.part.use is not Use.IGNORE or t.part.by_user}
    for table in tables:
        if table.name in sources and not found:
            if len(table):
                raise table.header_error(
                    "every row is marked as invalid or unfinished. If they should count, "
                    "set that column to “keep”."
                )
            raise table.header_error(
                "there are no ballots under this header. Add a row for each voter."
            )
    for table in tables:
        # A workbook may have other sheets, but a file is given on purpose.
        if table.part.lacks_ballots and not (found and table.sheet.file in used):
            raise table.header_error(
                "no column holds ballots that name the projects. Use the projects' ids or names, "
                "or choose the column.",
                flags="--column NAME=ballot",
            )
    if not found:
        raise ElectionError(
            f"{listing.name} lists projects but holds no ballots. Totals are not enough: "
            "add a file or sheet that says which projects each voter approves."
        )
