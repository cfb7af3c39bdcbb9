"""Finding the table that gives the projects."""

from __future__ import annotations

from mpb_dash.election import MOST_PROJECTS
from mpb_dash.errors import ElectionError
from mpb_dash.formats.cells import vocabulary as words
from mpb_dash.formats.cells.amounts import written
from mpb_dash.formats.cells.vocabulary import key
from mpb_dash.formats.files.sheet import filled
from mpb_dash.formats.plan import Choice, Role, Use
from mpb_dash.formats.rows.projects import project_index
from mpb_dash.formats.shapes import thresholds
from mpb_dash.formats.shapes.general import combined, costs, sheet_layout, total_rows, totals
from mpb_dash.formats.shapes.general.labels import Mentions, find_labels
from mpb_dash.formats.shapes.headers import FROM_LINE
from mpb_dash.formats.shapes.planner import Planner, put_aside
from mpb_dash.formats.table import Table
from mpb_dash.text import shell_quoted

_WITHIN_BALLOTS = (combined.take_costs_as_ticks, combined.take_cost_row, combined.take_priced_names)


def find_projects(planner: Planner) -> None:
    listing = _listing(planner)
    planner.plan.projects = planner.tables.index(listing)
    project_index(listing)  # raises now, so that errors in the projects are reported first


def _listing(planner: Planner) -> Table:
    """Choose the table that gives the projects, and mark its cost, id and name columns."""
    tables = [table for table in planner.tables if table.part.use not in (Use.IGNORE, Use.FACTS)]
    if not tables:
        raise ElectionError(
            f"{planner.tables[0].sheet.file} has no projects. Add a table of names and costs."
        )
    undecided = [table for table in tables if table.part.use is None]
    priced = (
        [table for table in tables if table.part.use is Use.PROJECTS]
        or [table for table in tables if table.having(Role.COST)]
        or [table for table in undecided if costs.headed_as_cost(table)]
    )
    for table in () if priced else tables:
        if any(take(table) for take in _WITHIN_BALLOTS):
            table.part.use = Use.BALLOTS
            return table
    table = (
        _choose_among_priced(priced, tables, planner)
        if priced
        else _likeliest(undecided or tables, tables)
    )
    if table.part.native:
        return table
    others = [other for other in tables if other is not table and other.part.use is not Use.IGNORE]
    costs.take_headed_cost(table, planner)
    if table.having(Role.COST) and combined.take_priced_rows(table, alone=not others):
        table.part.use = Use.BALLOTS
        return table
    table.part.use = Use.PROJECTS
    _require_one_table(table)
    mentions = Mentions(others)
    sheet_layout.skip_merged_projects(table, mentions)
    sheet_layout.skip_headings(table, mentions, planner)
    total_rows.skip_cost_totals(table, planner)
    totals.find_project_totals(table)
    find_labels(table, mentions, planner)
    if not table.having(Role.COST) and not _is_of_ballots(table):
        costs.take_unheaded_cost(table, planner)
    total_rows.skip_named_rows(table, planner)
    return table


def _require_one_table(table: Table) -> None:
    """Refuse a sheet in which a ballots header appears below the projects."""
    for at, row in enumerate(table.rows[:MOST_PROJECTS]):
        names = [key(cell) for cell in filled(row)]
        if (
            len(names) > 1
            and words.VOTER.fullmatch(names[0])
            and any(map(words.CHOICES.fullmatch, names))
        ):
            below = f"{table.sheet.source}{FROM_LINE}{table.line(at)}"
            raise table.error(
                at,
                None,
                "another header begins here, so this sheet holds more than one table. "
                "Put the projects and the ballots in separate sheets or files, or say that a "
                "second table starts here.",
                flags=f"--sheet {shell_quoted(f'{below}=ballots')}",
            )


def _is_of_ballots(table: Table) -> bool:
    names = map(key, table.header)
    return any(words.VOTER.fullmatch(name) and not words.ID.fullmatch(name) for name in names)


def _likeliest(candidates: list[Table], tables: list[Table]) -> Table:
    """Choose the project list when no header says "cost".

    It prefers a table that has amounts, and whose ids or names appear in the other tables.
    """

    def merit(table: Table) -> tuple[bool, bool, bool, int]:
        mentions = Mentions([other for other in tables if other is not table])
        spoken_of = mentions.fit(table) > thresholds.SPOKEN_OF
        has_amounts = bool(costs.amount_columns(table))
        return not _is_of_ballots(table), has_amounts, spoken_of, -len(table)

    return max(candidates, key=merit)


def _choose_among_priced(priced: list[Table], tables: list[Table], planner: Planner) -> Table:
    """Choose the project list among tables with costs, asking if equally likely ones disagree."""
    if len(priced) == 1:
        return priced[0]
    lists = [table for table in priced if prices(table)] or priced
    mentions = Mentions([table for table in tables if table not in lists])

    def standing(table: Table) -> tuple[bool, bool, bool]:
        title = key(table.sheet.title or table.sheet.stem)
        return (
            not words.SPARE.search(title),
            mentions.fit(table) > thresholds.SPOKEN_OF,
            title == "projects",
        )

    top = max(map(standing, lists))
    rivals = sorted((table for table in lists if standing(table) == top), key=len, reverse=True)
    best = rivals[0]
    differing = [other for other in rivals[1:] if _disagree(prices(best), prices(other))]
    if differing:
        planner.ask(
            f"Both {best.name} and {differing[0].name} give the projects' costs, and they differ. "
            "Which is right?",
            *(Choice.using(table.name, Use.PROJECTS, table.name) for table in [best, *differing]),
        )
    return best


def prices(table: Table) -> dict[str, object]:
    """Return each cost by its project's name or id, or {} if the table is not a project list."""
    labels = table.having(Role.PROJECT_NAME, Role.PROJECT_ID) or table.headed(
        words.PROJECT_NAME, words.PROJECT, words.PROJECT_ID, words.ID
    )
    columns = costs.headed_as_cost(table)
    if not columns or combined.voter_id_columns(table):
        return {}
    pairs = zip(
        table.column(next(iter(labels), 0)), map(written, table.column(columns[0])), strict=True
    )
    return {key(name): amount.value() for name, amount in pairs if amount}


def _disagree(one: dict[str, object], other: dict[str, object]) -> bool:
    return any(one[name] != other[name] for name in one.keys() & other.keys())


def leave_other_list(table: Table, planner: Planner) -> None:
    """Put aside a second table of projects and costs, so that it is not read as ballots."""
    priced = table.part.use is None and len(prices(table)) >= max(1, len(table) - 2)
    if priced or table.part.use is Use.PROJECTS:
        put_aside(table, "It is another list of projects")
        table.part.other_projects = True
