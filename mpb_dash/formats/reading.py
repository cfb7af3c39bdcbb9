"""From files to an election, keeping what was understood on the way for the preview."""

from __future__ import annotations

import gc
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from pathlib import PurePath

from mpb_dash.election import MOST_VOTERS, Election
from mpb_dash.errors import ElectionError
from mpb_dash.formats import layout, roles
from mpb_dash.formats.cells.amounts import typed_amount
from mpb_dash.formats.cells.names import ProjectIndex
from mpb_dash.formats.cells.vocabulary import BUDGET, key, names_a_column
from mpb_dash.formats.combined import split_approvals, take_cost_row, votes_across
from mpb_dash.formats.files.decoding import decode
from mpb_dash.formats.files.delimited import read_sheet
from mpb_dash.formats.files.upload import Options, Role, Upload
from mpb_dash.formats.files.workbook import read_workbook
from mpb_dash.formats.pabulib import Sections, regrouped, split_sections
from mpb_dash.formats.projects import Priced, read_projects
from mpb_dash.formats.table import Glimpse, Sheet, Table
from mpb_dash.formats.votes import Votes, read_votes, too_many_voters
from mpb_dash.text import one_line, quoted

_KINDS = {
    "approval": "approval",
    "choose-1": "approval",
    "ordinal": "ranked",
    "cumulative": "points",
    "scoring": "points",
}
_OLD_OFFICE = b"\xd0\xcf\x11\xe0"


class MissingBudget(ElectionError):
    """All else was read."""


class Reading:
    def __init__(self, uploads: Sequence[Upload], options: Options | None = None) -> None:
        self.uploads, self.options = uploads, options or Options()
        self.tables: list[Table] = []
        self.notices: list[str] = []
        self.glimpses: list[Glimpse] = []
        self.ballot_kind = "approval"

    def election(self) -> Election:
        if not 1 <= len(self.uploads) <= 2:
            raise ElectionError("Give one file, or two: the projects and the votes.")
        with _no_collection():
            try:
                return self._read()
            finally:
                self.glimpses, self.tables = [Glimpse.of(table) for table in self.tables], []

    def _read(self) -> Election:
        sheets = [sheet for upload in self.uploads for sheet in self._sheets(upload)]
        sections = split_sections(sheets)
        return self._from_sections(sections) if sections else self._from_tables(sheets)

    def _sheets(self, upload: Upload) -> list[Sheet]:
        if upload.data.startswith(_OLD_OFFICE):
            raise ElectionError(
                f"{upload.name} is an old or password-protected workbook. Save it as XLSX or CSV, "
                "with no password."
            )
        if upload.data.startswith(b"PK\x03\x04"):
            sheets = read_workbook(upload)
        else:
            sheets = [read_sheet(upload.name, decode(upload, self.options.encoding, self.notices))]
        if not any(sheet.rows for sheet in sheets):
            raise ElectionError(f"{upload.name} is empty. Choose a file with projects and votes.")
        return [sheet for sheet in sheets if sheet.rows]

    def _from_sections(self, sections: Sections) -> Election:
        meta, places = sections.meta, sections.places
        self.tables = [self._corrected(sections.projects), self._corrected(sections.votes)]
        if len(sections.votes) > MOST_VOTERS:
            raise too_many_voters(self.uploads[0].name, len(sections.votes))
        vote_type = meta.pop("vote_type", "").lower() or "approval"
        if vote_type not in _KINDS:
            raise ElectionError(
                f"{places['vote_type']}: the vote type {quoted(vote_type)} is not known. Use one "
                f"of: {', '.join(_KINDS)}."
            )
        if vote_type == "choose-1":
            meta["vote_type"] = vote_type
        budget = meta.pop("budget", "")
        priced = self._projects(sections.projects, (budget, places["budget"]) if budget else None)
        if not sections.votes.having(Role.CHOICES, Role.TICK):
            raise sections.votes.header_error("no column holds the ballots. Name it “vote”.")
        votes = read_votes(
            sections.votes, ProjectIndex(priced.projects), self.options, self.notices, True
        )
        votes = Votes(
            regrouped(votes.voters),
            votes.ballot_kind if _KINDS[vote_type] == "approval" else _KINDS[vote_type],
        )
        for name, found in (
            ("num_projects", len(priced.projects)),
            ("num_votes", int(votes.voters.counts.sum())),
        ):
            if (stated := meta.pop(name, "")) and stated != str(found):
                self.notices.append(
                    f"{places[name]}: {name} says {quoted(stated)}, but the file has {found:,}. "
                    "Check that it is complete."
                )
        return self._election(priced, votes, meta)

    def _from_tables(self, sheets: list[Sheet]) -> Election:
        budgets = [found for sheet in sheets if (found := layout.take_budget(sheet))]
        self.tables = [layout.find_table(sheet) for sheet in sheets if sheet.rows]
        if len(self.tables) == 2 and self.tables[0].name == self.tables[1].name:
            self.tables[1].name += " (2)"
        projects, votes = self._find_projects()
        priced = self._projects(projects, next(iter(budgets), None) or _budget_column(projects))
        if not priced.projects:
            raise projects.header_error(
                "there are no projects under this header. Add a row for each."
            )
        index = ProjectIndex(priced.projects)
        if projects.having(Role.VOTER_TICKS):
            votes = votes_across(projects)
        elif votes is None or not votes.roles:
            votes = self._find_votes(
                [votes] if votes is not None else [t for t in self.tables if t is not projects],
                index,
            )
        read = read_votes(votes, index, self.options, self.notices, False)
        if not len(read.voters):
            raise votes.header_error(
                "there are no ballots under this header. Add a row for each voter."
            )
        title = PurePath(
            self.uploads[-1].name if len(self.uploads) == 1 else projects.body.source
        ).stem
        return self._election(priced, read, {"description": one_line(title.replace("_", " "))})

    def _find_projects(self) -> tuple[Table, Table | None]:
        """The projects, and the votes if the same table holds them."""
        chosen = {name for (name, _), role in self.options.roles.items() if role is Role.COST}
        priced = [t for t in self.tables if t.name in chosen] or [
            t for t in self.tables if roles.cost_column(t) is not None
        ]
        for table in () if priced else self.tables:
            if (projects := take_cost_row(table)) is not None:
                return projects, table
        if not self.tables:
            raise ElectionError(
                f"{self.uploads[0].name} has no projects. Add a table of names and costs."
            )
        # A votes table may repeat the costs, but it is the longer one.
        table = min(priced or self.tables, key=len)
        table.roles = roles.project_roles(table, alone=len(self.tables) == 1)
        self._corrected(table)
        if table.having(Role.COST) and table.having(Role.VOTER):
            return split_approvals(table)
        return table, None

    def _find_votes(self, tables: list[Table], index: ProjectIndex) -> Table:
        if not tables:
            raise ElectionError(
                f"{self.tables[0].name} lists projects but holds no ballots. Totals are not "
                "enough: "
                "add a file or sheet that says which projects each voter approves."
            )
        for table in tables:
            table.roles = roles.vote_roles(table, index)
            self._mend_missing_header(table, index)
            stray = roles.unmatched_tick_column(table)
            if stray is not None and len(table.having(Role.TICK)) < index.size:
                table.roles[stray] = Role.TICK  # most likely a misspelt project: the reader asks
            self._corrected(table)
        found = [table for table in tables if table.having(Role.CHOICES, Role.TICK)]
        named = [table for table in found if key(table.body.title) in ("votes", "ballots")]
        if not found:
            raise tables[0].header_error(
                "no column holds ballots that name the projects. Use the projects' ids or names, "
                "or choose the column in the preview."
            )
        if len(named or found) > 1:
            raise ElectionError(
                f"Both {found[0].name} and {found[1].name} hold ballots. Put all ballots in one "
                "sheet, named Votes."
            )
        votes = (named or found)[0]
        self.notices += [f"{table.name} was not used." for table in tables if table is not votes]
        return votes

    def _mend_missing_header(self, table: Table, index: ProjectIndex) -> None:
        """A first row that is itself a ballot must not be lost as a header."""
        if any(map(names_a_column, table.header)):
            return
        if any(index.understands(table.header[column]) for column in table.having(Role.CHOICES)):
            table.body.rows.insert(0, table.header)
            table.body.lines.insert(0, table.header_line)
            table.header = [f"column {column + 1}" for column in range(len(table.header))]
            table.roles = roles.vote_roles(table, index)
            self.notices.append(
                f"{table.name} has no header, so its first row was read as a ballot."
            )

    def _corrected(self, table: Table) -> Table:
        table.roles = [
            self.options.roles.get((table.name, c), role) for c, role in enumerate(table.roles)
        ]
        return table

    def _projects(self, table: Table, budget: tuple[str, str] | None) -> Priced:
        typed = self.options.budget
        return read_projects(
            table,
            budget,
            None if typed is None else typed_amount(typed, "budget", self.options.decimal_mark),
            self.options,
            self.notices,
        )

    def _election(self, priced: Priced, votes: Votes, meta: dict[str, str]) -> Election:
        self.ballot_kind = votes.ballot_kind
        if priced.budget is None:
            raise MissingBudget(
                f"{self.uploads[0].name} gives no budget. Enter one (--budget on the command "
                "line), "
                "or add a row with “budget” and the amount."
            )
        if priced.currency:
            meta.setdefault("currency", priced.currency)
        if votes.ballot_kind != "approval":
            meta["converted_from"] = votes.ballot_kind
        if self.options.top:
            meta["kept_top"] = str(self.options.top)
        return Election(priced.projects, priced.budget, votes.voters, meta, tuple(self.notices))


def _budget_column(table: Table) -> tuple[str, str] | None:
    """A column beside the costs that says the budget, once or on every row."""
    for column in table.having(Role.KEEP):
        if (
            BUDGET.fullmatch(key(table.header[column]))
            and len(values := set(table.sample(column))) == 1
        ):
            table.roles[column] = Role.IGNORE
            return values.pop(), table.place(0, column)
    return None


@contextmanager
def _no_collection() -> Iterator[None]:
    """Rows hold no cycles, yet the collector would walk them again and again: half of a read."""
    was_on = gc.isenabled()
    gc.disable()
    try:
        yield
    finally:
        if was_on:
            gc.enable()
