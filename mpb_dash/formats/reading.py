"""The reader's entry point: bytes become sheets, sheets a plan, and the plan an election."""

from __future__ import annotations

import gc
import re
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass, field, replace
from heapq import nsmallest

from mpb_dash.clock import Clock
from mpb_dash.election import Election
from mpb_dash.election.receipt import Notices, Receipt
from mpb_dash.errors import ElectionError
from mpb_dash.formats.attempt import Attempt, attempt
from mpb_dash.formats.cells.vocabulary import VOTER
from mpb_dash.formats.city.joining import join
from mpb_dash.formats.city.splitting import PoolSplit, named_apart, split
from mpb_dash.formats.files import read_files
from mpb_dash.formats.files.archive import unpacked
from mpb_dash.formats.files.sheet import Sheet
from mpb_dash.formats.files.upload import Upload
from mpb_dash.formats.limits import held_to_limits
from mpb_dash.formats.options import Options
from mpb_dash.formats.plan import Plan, Question, Role, Use
from mpb_dash.formats.rows.specimens import Specimen
from mpb_dash.formats.second_look import second_look
from mpb_dash.formats.shapes.general.other_columns import is_personal
from mpb_dash.formats.table import Table
from mpb_dash.formats.town_rules import with_ballot_limits
from mpb_dash.formats.vote_store import election_in, is_store
from mpb_dash.formats.writers.pabulib import write_pb
from mpb_dash.text import listed, quoted

ROWS_SHOWN, VALUES_SHOWN = 4, 8
DROPPED = "(dropped)"  # shown in place of a personal detail


@dataclass(frozen=True)
class Reading:
    """What was understood of some files, whether or not they made an election."""

    uploads: Sequence[Upload]
    options: Options
    plan: Plan = field(default_factory=Plan)
    glimpses: list[list[list[str]]] = field(default_factory=list)  # by part, then by column
    # The election under the current plan. It must not be counted while a question is open.
    draft: Election | None = None
    error: str | None = None
    error_flags: str = ""  # that would mend it on the command line
    needs_budget: bool = False
    specimens: list[list[Specimen]] = field(default_factory=list)  # for each table of ballots
    voters_in: dict[str, int] = field(default_factory=dict)  # how many, by ballot table's name
    projects_in: dict[int, int] = field(default_factory=dict)  # how many, by index of their part
    receipt: Receipt = ()  # with an entry for each part
    failed_parts: Sequence[int] = ()  # the parts of each pool that could not be read
    without_budget: Sequence[str] = ()  # the names of a city's pools that need one
    takes_pools: bool = False  # whether an election uploaded next becomes one of this city's pools

    @property
    def question(self) -> Question | None:
        return self.plan.open_question

    @property
    def election(self) -> Election | None:
        """The election, or None while an error, a question or a missing budget blocks it."""
        return None if self.question or self.needs_budget else self.draft

    @property
    def is_city(self) -> bool:
        return self.draft is not None and self.draft.is_city

    @property
    def has_both_parts(self) -> bool:
        """Whether both projects with costs and a table of ballots were found."""
        has_costs = self.draft or any(
            column.role is Role.COST for part in self.plan.parts for column in part.columns
        )
        return bool(has_costs) and any(part.use is Use.BALLOTS for part in self.plan.parts)

    @property
    def is_pabulib(self) -> bool:
        return all(part.native for part in self.plan.parts if part.use is not Use.IGNORE)

    def failing(self, error: ElectionError) -> Reading:
        """Return this reading with an error in place of its election."""
        empty = replace(self, draft=None, needs_budget=False, without_budget=())
        return replace(empty, error=error.problem, error_flags=error.flags)

    def confirmed_by(self, options: Options) -> Reading | None:
        """Return this reading with its question settled, or None if it must be read again.

        A Pabulib city is drafted with the likelier answer to "are these the same people?". If
        `options` only confirm that answer, the slow second reading can be skipped.
        """
        asked = self.question
        if not (asked and self.is_city and self.is_pabulib):
            return None
        only_people = replace(self.options, same_people=options.same_people)
        if not options == only_people == self.options.answering(asked.choices[0]):
            return None
        rest = [other for other in self.plan.questions if other is not asked]
        return replace(self, options=options, plan=replace(self.plan, questions=rest))

    def required(self) -> Election:
        """Return the election, or raise an error that names the flags which would mend it."""
        if asked := self.question:
            answers = (f"  {choice.label}: {choice.command}" for choice in asked.choices)
            raise ElectionError("\n".join([f"{asked.text} Answer with one of these:", *answers]))
        offers = "".join(
            f"\n{guess.text}\n  {choice.label}: {choice.command}"
            for guess in self.plan.guesses
            for choice in guess.choices
            if any(value == "budget" for _, _, value in choice.flags)
        )
        if self.without_budget:
            raise ElectionError(
                f"There is no budget for {listed(map(quoted, self.without_budget), 12)}. Each pool "
                "needs its own: give --pool-budget NAME=AMOUNT for each (pool_budgets in Python), "
                f"or add a sheet with the columns “pool” and “budget”.{offers}"
            )
        if self.needs_budget:
            raise ElectionError(
                f"{self.uploads[0].name} gives no budget. Enter one (--budget on the command "
                f"line), or add a row with “budget” and the amount.{offers}"
            )
        if self.draft is None:
            raise ElectionError(self.error, flags=self.error_flags)
        return self.draft


def read(uploads: Sequence[Upload], options: Options | None = None) -> Reading:
    """Read files as one election or a city. Errors and questions are returned, not raised."""
    options = options or Options()
    if not uploads:
        return Reading(uploads, options, error="Give a file, or the projects and the ballots.")
    with _gc_paused():
        found = _read(uploads, options)  # a call, so that its rows are freed before gc resumes
    try:
        return replace(found, draft=found.draft and held_to_limits(found.draft, options.limits))
    except ElectionError as error:
        return found.failing(error)


def _read(uploads: Sequence[Upload], options: Options) -> Reading:
    notices = Notices()
    try:
        members = [_without_store(upload, notices) for upload in unpacked(uploads, notices)]
        files = named_apart(read_files(members, options.encoding, notices))
        pools = split(files, options)
    except ElectionError as error:
        return Reading(uploads, options).failing(error)
    if pools:
        return _read_city(uploads, files, pools, options, notices)
    found = second_look(attempt(files, options, notices))
    reading = _reading_of(uploads, options, [found])
    if found.error:
        return reading.failing(found.error)
    if options.pool_budgets:
        problem = (
            "These files hold one election, and no pools. Give it one budget, or say which column "
            "names the pools."
        )
        return reading.failing(ElectionError(problem, flags="--column NAME=pool"))
    built = found.required()
    return replace(reading, draft=built.election, needs_budget=not built.has_budget)


def _without_store(upload: Upload, notices: Notices) -> Upload:
    """Turn a vote's store into a Pabulib file, to be read like any other."""
    if not is_store(upload.data):
        return upload
    election, limits, status = election_in(upload.name, upload.data)
    if status.round > 1:
        notices.add(
            f"{upload.name} holds several rounds. These are the ballots of round {status.round}."
        )
    if status.is_open:
        notices.add(
            f"The vote in {upload.name} is still open, so a copy of that file may lack the latest "
            "ballots. Close the vote for the final count."
        )
    return Upload(upload.name, write_pb(with_ballot_limits(election, limits)))


def _read_city(
    uploads: Sequence[Upload],
    files: list[list[Sheet]],
    pools: PoolSplit,
    options: Options,
    notices: Notices,
) -> Reading:
    found = join(files, pools, options, notices)
    reading = _reading_of(uploads, options, found.attempts)
    reading.plan.questions += found.questions
    if found.error:
        return reading.failing(found.error)
    lacking = found.without_budget
    return replace(reading, draft=found.city, needs_budget=bool(lacking), without_budget=lacking)


def _reading_of(
    uploads: Sequence[Upload], options: Options, attempts: Sequence[Attempt]
) -> Reading:
    """Combine the plans, previews and receipts of these attempts, one a pool, into a Reading."""
    plans = [one.planner.plan for one in attempts]
    plan = replace(plans[0], parts=[], questions=[]) if plans else Plan()
    projects_in, failed_parts = {}, list[int]()
    for one, own in zip(attempts, plans, strict=True):
        if one.built and own.projects is not None:
            projects_in[len(plan.parts) + own.projects] = len(one.built.election.projects)
        if one.error:
            failed_parts += range(len(plan.parts), len(plan.parts) + len(own.parts))
        plan.parts += own.parts
        plan.questions += (asked for asked in own.questions if asked not in plan.questions)
    built = [one.built for one in attempts if one.built]
    return Reading(
        uploads,
        options,
        plan,
        [_glimpse(table) for one in attempts for table in one.planner.tables],
        # Specimens use their pool's project positions, which match the city's only in the first.
        specimens=built[0].specimens if built else [],
        voters_in={name: voters for one in built for name, voters in one.voters_in.items()},
        projects_in=projects_in,
        failed_parts=failed_parts,
        receipt=tuple(entry for one in built for entry in one.election.receipt),
    )


def read_with_earlier(
    uploads: Sequence[Upload], options: Options, earlier: Reading | None, clock: Clock
) -> Reading:
    """Read new files, together with the `earlier` ones if they belong with them.

    They do if they are half an election (only projects, or only ballots), or another pool of the
    earlier city. A new file replaces an earlier one of the same name. `clock` is there only because
    a worker process passes one.
    """
    alone = read(uploads, options)
    is_pool = earlier and earlier.takes_pools and alone.draft and not alone.is_city
    if earlier is None or ((alone.draft or alone.has_both_parts) and not is_pool):
        return alone
    try:
        names = {upload.name for upload in unpacked(uploads, Notices())}
        before = unpacked(earlier.uploads, Notices())
    except ElectionError:
        return alone
    kept = [upload for upload in before if upload.name not in names]
    # Corrections to a file that has been replaced may no longer fit it.
    options = earlier.options if len(kept) == len(before) else Options(earlier.options.budget)
    together = read([*kept, *uploads], options) if kept else alone
    if together.is_city and together.question:
        return together  # which pool the new file is for may be the question
    useful = all(
        any(
            part.use in (Use.BALLOTS, Use.PROJECTS) and part.name.startswith(name)
            for part in together.plan.parts
        )
        for name in names
    )
    return together if together.has_both_parts and useful else alone


def _glimpse(table: Table) -> list[list[str]]:
    """Return each column's first `ROWS_SHOWN` cells, then a few more of its distinct values.

    Personal details are hidden. In a table that is not used, no column has been marked as
    personal or as the voter yet, so headers decide.
    """
    is_aside, columns = table.part.use is Use.IGNORE, []
    for column, own in enumerate(table.part.columns):
        cells = [row[column].strip() for row in table.rows[:ROWS_SHOWN]]
        is_id = own.role in (Role.VOTER, Role.VOTER_ABOVE)
        is_id |= is_aside and bool(VOTER.fullmatch(table.key(column)))
        named = is_id and any("@" in c or not re.search(r"\d", c) for c in table.sample(column))
        if own.role is Role.PERSONAL or named or (is_aside and is_personal(table, column)):
            cells = [DROPPED] * len(cells)
        elif own.role in (Role.IGNORE, Role.KEEP, Role.STATUS) and not table.part.native:
            cells += nsmallest(VALUES_SHOWN, {*map(str.strip, table.distinct(column))} - {*cells})
        columns.append([cell[:200] for cell in cells])
    return columns


@contextmanager
def _gc_paused() -> Iterator[None]:
    """Pause garbage collection, which would spend half of a read scanning rows with no cycles."""
    was_on = gc.isenabled()
    gc.disable()
    try:
        yield
    finally:
        if was_on:
            gc.enable()
