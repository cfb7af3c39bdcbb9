"""Reading each pool, and putting them together as a city."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace
from decimal import Decimal
from itertools import groupby

from mpb_dash.election import Election
from mpb_dash.election.city import City
from mpb_dash.election.receipt import Notice, Notices
from mpb_dash.errors import ElectionError
from mpb_dash.formats.attempt import Attempt, attempt
from mpb_dash.formats.cells.amounts import typed_amount
from mpb_dash.formats.city import people
from mpb_dash.formats.city.budgets import PoolColumn, Stated, budget_rows, typed_budgets
from mpb_dash.formats.city.doubts import doubts
from mpb_dash.formats.city.naming import city_title
from mpb_dash.formats.city.splitting import PoolSplit
from mpb_dash.formats.files.sheet import Sheet
from mpb_dash.formats.options import Options
from mpb_dash.formats.plan import Question, Role, Use
from mpb_dash.formats.second_look import second_look
from mpb_dash.formats.shapes.cutting import check_corrections
from mpb_dash.formats.shapes.planner import Planner
from mpb_dash.formats.table import Table
from mpb_dash.formats.writers.city_record import Record, record_in, with_city_fields
from mpb_dash.formats.writers.fields import IDENTITY_COLUMN
from mpb_dash.text import counted, folded, listed, one_line, quoted


@dataclass
class Joined:
    """A city as far as it was understood, with the attempts that gave its pools."""

    attempts: list[Attempt] = field(default_factory=list)
    questions: list[Question] = field(default_factory=list)  # about the city as a whole
    without_budget: list[str] = field(default_factory=list)  # names of pools, given 0 for now
    city: City | None = None
    error: ElectionError | None = None


def join(files: list[list[Sheet]], split: PoolSplit, options: Options, notices: Notices) -> Joined:
    """Read the pools that `split` found as one city. An error is stored in the result."""
    found = Joined(questions=list(split.questions))
    try:
        if split.column:
            found.city = _by_column(found, files, split, split.column, options, notices)
        else:
            found.city = _by_sheets(found, split, options, notices)
    except ElectionError as error:
        found.error, found.questions = error, []
    return found


def _by_sheets(found: Joined, split: PoolSplit, options: Options, notices: Notices) -> City:
    """Read each pool from its own sheets, and join them. Questions and attempts go in `found`."""
    typed = typed_budgets(split.pools, options)
    own = replace(options, title=None, in_city=True)
    tried = {}
    for name, tables in split.pools.items():
        sheets = {id(table.sheet): table.sheet for table in tables}.values()
        files = [list(same) for _, same in groupby(sheets, lambda sheet: sheet.file)]
        # Pass the budget as an option, since it helps the reader to tell how costs are written.
        budget = typed.get(folded(name)) or split.budgets.get(folded(name))
        if budget:
            _amount(budget, options)  # raises here, where the error can name the budget's place
        first = attempt(files, replace(own, budget=budget[0] if budget else None), Notices())
        tried[name] = second_look(first)
    found.attempts = list(tried.values())
    _check_corrections(found.attempts, split, options)
    pools, saved = {}, {}
    for name, one in tried.items():
        built = one.required()
        pools[name] = built.election
        facts = {k: v for part in one.planner.plan.parts for k, (v, _) in part.facts.items()}
        if record := record_in(facts):
            saved[name] = record
            pools[name] = replace(pools[name], edited=pools[name].edited or record.edited)
        if not built.has_budget:
            found.without_budget.append(name)
        if not split.pools[name][0].part.native:
            pools[name] = pools[name].with_title(name)
    _note_spare_tables(split.spare, notices)
    record = _common_record(list(saved.values()), len(pools))
    is_whole = record is not None and record.pools == len(pools)
    if record:
        pools = dict(sorted(pools.items(), key=lambda pair: saved[pair[0]].number))
    if record and not is_whole:
        notices.add(
            f"These are {len(pools):,} of the {record.pools:,} pools that were saved together. "
            "Any conditions on the city as a whole are not applied."
        )
    if not is_whole:
        found.questions += doubts(pools, {name: _sources(split.pools[name]) for name in pools})
    joined = _are_joined(found, list(pools.values()), record, options)
    added = (table for one in found.attempts for table in one.planner.tables if table.sheet.loose)
    if joined and any(table.having(Role.VOTER, Role.VOTER_ABOVE) for table in added):
        notices.add(
            "On the sheets that were added, a voter id such as P17 is one person in every pool. "
            "One that is only a number is taken for a clerk's, and is a new person."
        )
    elections = people.with_common_ids(list(pools.values()), joined)
    title = city_title(elections, [tables[0].sheet.stem for tables in split.pools.values()])
    names = [saved[name].name for name in pools] if record else list(pools)
    city = City.of(dict(zip(names, elections, strict=True)), joined, {"description": title})
    if record and is_whole:
        city = replace(
            with_city_fields(city, record.city), edited=city.edited or record.city_edited
        )
    for doubt in found.questions:
        if doubt.optional:
            notices.add(doubt.text, flag=doubt.choices[1].command)
    meta = {
        **city.meta,
        "description": one_line(options.title or "") or city.meta.get("description", title),
    }
    return replace(city, meta=meta, reading_notices=(*notices, *_summarised_notices(pools)))


def _note_spare_tables(spare: Sequence[Table], notices: Notices) -> None:
    for table in spare:
        if table.part.use is not Use.IGNORE:
            notices.add(f"{table.name} was not used, as it belongs to no one pool.")
    if left_out := dict.fromkeys(t.sheet.source for t in spare if t.part.use is Use.IGNORE):
        notices.add(f"Left out of the city: {listed(left_out)}.")


def _check_corrections(attempts: Sequence[Attempt], split: PoolSplit, options: Options) -> None:
    """Raise an error for any correction by the user that matches nothing in any pool."""
    tables = [table for one in attempts for table in one.planner.tables]
    used = split.corrections.union(*(one.planner.used for one in attempts))
    check_corrections(Planner(options, attempts[0].planner.plan, [*tables, *split.spare], used))


def _common_record(saved: Sequence[Record], pools: int) -> Record | None:
    """Return the first pool's record if all were saved from one city, or else None."""
    if len({record.number for record in saved}) < pools:
        return None
    facts = [(record.pools, record.same_people, record.city) for record in saved]
    return saved[0] if facts.count(facts[0]) == pools else None


def _sources(tables: Sequence[Table]) -> list[str]:
    return [tables[0].sheet.file] if tables[0].part.native else [table.name for table in tables]


def _are_joined(
    found: Joined, elections: Sequence[Election], record: Record | None, options: Options
) -> bool:
    """Return whether an id in two pools is one person: as told, as saved, or else as is likelier.

    In the last case the question is added to `found`, for the user to confirm.
    """
    if options.same_people is not None:
        return options.same_people != "no"
    if record:
        return record.same_people
    asked = people.question(elections)
    if asked:
        found.questions.append(asked)
    return asked is not None and asked.choices[0] == people.SAME


def _summarised_notices(pools: Mapping[str, Election]) -> list[Notice]:
    """Return the pools' notices, with three or more of one `kind` shortened to the first."""
    kinds: dict[str, dict[Notice, list[str]]] = defaultdict(lambda: defaultdict(list))
    for name, election in pools.items():
        for notice in election.reading_notices:
            if not notice.recap:
                kinds[notice.kind or notice.text][notice].append(name)
    found: list[Notice] = []
    for alike in kinds.values():
        first, *others = alike
        names = dict.fromkeys(name for notice in others for name in alike[notice])
        if len(others) < 2:
            found += alike
        else:
            more = f"{counted(len(names), 'pool')}: {listed(map(quoted, names), 3)}"
            found.append(replace(first, text=f"{first.text} There is more of this in {more}."))
    return found


def _amount(stated: tuple[str, str], options: Options) -> Decimal:
    try:
        return typed_amount(stated[0], "budget", options.decimal_mark)
    except ElectionError as error:
        raise ElectionError(f"{stated[1]}: {error}") from None


def _by_column(
    found: Joined,
    files: list[list[Sheet]],
    split: PoolSplit,
    column: PoolColumn,
    options: Options,
    notices: Notices,
) -> City:
    """Read one election and split it by its pool column. A ballot may span several pools."""
    table, header = column.table, column.table.title(column.column)
    roles = {column.column: Role.POOL, column.budget_column: Role.BUDGET}
    given = {f"{table.name}:{table.title(c)}": r.word for c, r in roles.items() if c is not None}
    uses = {**options.sheets, **dict.fromkeys(budget_rows(table, column.column, options), "budget")}
    own = replace(options, columns={**options.columns, **given}, sheets=uses, in_city=True)
    kept = ([sheet for sheet in sheets if sheet is not split.budget_sheet] for sheets in files)
    tried = second_look(attempt(list(filter(None, kept)), own, notices))
    found.attempts = [tried]
    _check_corrections(found.attempts, split, options)
    whole = tried.required().election
    members: dict[str, list[int]] = defaultdict(list)
    names: dict[str, str] = {}
    for position, project in enumerate(whole.projects):
        if not (name := one_line(project.extra.get(header, ""))):
            raise ElectionError(
                f"{table.name}: {quoted(project.name)} has nothing under {quoted(header)}. "
                "Give each project its pool, such as “Citywide”."
            )
        members[names.setdefault(folded(name), name)].append(position)
    in_rows = tried.planner.listing.part.budget_rows
    budgets: Stated = split.budgets | column.budgets | in_rows | typed_budgets(members, options)
    columns = {n: cells for n, cells in whole.voters.columns.items() if n != IDENTITY_COLUMN}
    whole = replace(whole, voters=replace(whole.voters, columns=columns))
    pools: dict[str, Election] = {}
    for name, positions in members.items():
        if folded(name) not in budgets:
            found.without_budget.append(name)
        budget = _amount(budgets.get(folded(name), ("0", "")), options)
        pools[name] = _part_of(whole, positions, budget, is_first=not pools).with_title(name)
    city = City.of(pools, True, whole.meta)
    return replace(city, reading_notices=whole.reading_notices, receipt=whole.receipt)


def _part_of(whole: Election, positions: list[int], budget: Decimal, is_first: bool) -> Election:
    """Return these projects and their voters as a pool. The first also keeps the empty ballots."""
    place = {old: [new] for new, old in enumerate(positions)}
    voters = whole.voters.moving([place.get(old, []) for old in range(len(whole.projects))])
    kept = voters.profile_rows >= 0
    if is_first:
        kept |= whole.voters.profile_rows < 0
    projects = tuple(whole.projects[position] for position in positions)
    # A part of a ballot need not reach the minimum that the whole must.
    meta = {k: v for k, v in whole.meta.items() if k not in ("min_length", "min_sum_cost")}
    return Election(projects, budget, voters.keeping(kept), meta)
