"""Several tables of ballots: paper and online, or a copy that must not be counted twice."""

from __future__ import annotations

import re
from collections import Counter
from itertools import combinations

from mpb_dash.election.receipt import Notices
from mpb_dash.formats.cells import vocabulary as words
from mpb_dash.formats.cells.vocabulary import whole_key
from mpb_dash.formats.options import SAME_PEOPLE
from mpb_dash.formats.plan import Choice, Role, Use
from mpb_dash.formats.rows.source import read_source
from mpb_dash.formats.rows.voter_ids import known_ids
from mpb_dash.formats.shapes import thresholds
from mpb_dash.formats.shapes.general.totals import lists_each_project_once
from mpb_dash.formats.shapes.planner import Planner, put_aside
from mpb_dash.formats.table import Table
from mpb_dash.text import counted, quoted

_MAIN = ("votes", "ballots")
_ASIDE = words.words(
    "comments?|notes?|feedback|results?|summary|winners|totals?|pivot|previous|last year|invalid|"
    "spoilt|spoiled|rejected|void|niewazne"
)
_CHANNEL = words.words("online|internet|web|app|post|mail|phone|station|day|library|school")
PHASE = words.words(
    "rounds?|phases?|stages?|final|shortlist(?:ing)?|run ?off|preliminary|runde|ronde|fase|tour|"
    "tura|etap|vuelta"
)
_FILLER = words.words(rf"{words.VOTE_WORD.pattern}|responses|data|sheet|of|the|v?\d+")


def choose_sheets(planner: Planner) -> None:
    """Decide which of a workbook's sheets of ballots count. A separate file needs no check."""
    for table in planner.sources:
        if _siblings(table, planner) and table is not planner.listing and not table.part.by_user:
            _check_belongs(table, planner)
    for table in planner.sources:
        stacked = [own for own in planner.sources if own.sheet is table.sheet]
        if len(stacked) > 1 and not all(own.part.by_user or own.part.platform for own in stacked):
            return _ask_which_phase(stacked, planner)
        sheets = [table, *_siblings(table, planner)]
        if len(sheets) > 1 and _are_phases(sheets, planner):
            return _ask_which_phase(sheets, planner)


def compare_sources(planner: Planner) -> None:
    """Check several tables of ballots for copies, and for voter ids that they share."""
    if len(planner.sources) < 2:
        return
    _check_copies(planner)
    for table in planner.sources:
        others = _siblings(table, planner)
        later = any(other.part.sheet < table.part.sheet for other in others)
        if later and not table.part.by_user and not planner.plan.open_question:
            planner.guess(
                f"The rows of {table.name} count as more voters.", *_to_count_or_not(table)
            )
    _check_people(planner)


def _siblings(table: Table, planner: Planner) -> list[Table]:
    """Return the other sheets of ballots in the table's workbook."""
    others = (other for other in planner.sources if other is not table and table.sheet.title)
    return [other for other in others if other.sheet.file == table.sheet.file]


def _check_belongs(table: Table, planner: Planner) -> None:
    """Leave out, or ask about, a sheet whose name or content suggests that it is not to count."""
    title, siblings = whole_key(table.sheet.title), _siblings(table, planner)
    main = next((other for other in siblings if whole_key(other.sheet.title) in _MAIN), None)
    headed = any(words.CHOICES.fullmatch(table.key(c)) for c in table.having(Role.CHOICES))
    doubt = f"{table.name} also names projects. Does it hold ballots to count?"
    if words.SPARE.search(title) or _ASIDE.search(title):
        like_ballots = headed or table.having(Role.TICK, Role.VOTER)
        alike = any(other.header == table.header for other in siblings)
        if (like_ballots or alike) and not _is_named_as_spare(title, siblings):
            planner.ask(doubt, *_to_count_or_not(table))
        else:
            _leave(table, "Its name says that these are not ballots to count", planner)
    elif lists_each_project_once(table, planner.index) and not (
        headed or table.having(Role.VOTER_TICKS)
    ):
        _leave(table, "It lists projects, each once", planner)
    elif (
        main
        and main.header != table.header
        and not any(known.search(title) for known in (words.VOTE_WORD, words.OFFLINE, _CHANNEL))
    ):
        planner.ask(doubt, *_to_count_or_not(table))


def _is_named_as_spare(title: str, siblings: list[Table]) -> bool:
    """Whether the title plainly marks a sheet not to count: "Old votes", but not "Old Town"."""
    titles = [whole_key(other.sheet.title) for other in siblings]
    if any(set(other.split()) < set(title.split()) for other in titles):
        return True
    rest = _FILLER.sub("", _ASIDE.sub("", words.SPARE.sub("", title)))
    return not rest.strip() and not all(map(words.OFFLINE.search, titles))


def _leave(table: Table, why: str, planner: Planner) -> None:
    planner.guess(f"{table.name} was not used. {why}.", *_to_count_or_not(table)[::-1])
    put_aside(table, why)
    table.part.guessed = True


def _are_phases(sheets: list[Table], planner: Planner) -> bool:
    """Whether the sheets seem to be separate votes on the same projects, as rounds or years."""
    if all(table.part.by_user for table in sheets):
        return False
    titles = [whole_key(table.sheet.title) for table in sheets]
    years = {year for title in titles for year in re.findall(r"\b20\d\d\b", title)}
    named = any(map(PHASE.search, titles)) or planner.listing.part.platform == "Go Vocal"
    return len(years) > 1 or (named and not any(map(words.OFFLINE.search, titles)))


def _ask_which_phase(sheets: list[Table], planner: Planner) -> None:
    stacked = sheets[0].sheet is sheets[1].sheet
    choices = [Choice.using("All of them, added up", Use.BALLOTS, *(t.name for t in sheets))]
    for table in sheets:
        label = f"Only {quoted(table.name if stacked else table.sheet.title)}"
        choices.append(Choice.using(label, Use.IGNORE, *(t.name for t in sheets if t is not table)))
    planner.ask(
        f"The {'several tables' if stacked else 'sheets'} of {sheets[0].sheet.file} may be "
        "separate votes. Which should be counted?",
        *choices,
    )


def _to_count_or_not(table: Table) -> tuple[Choice, Choice]:
    return (
        Choice.using("Count its rows as more voters", Use.BALLOTS, table.name),
        Choice.using("Leave it out", Use.IGNORE, table.name),
    )


def _check_copies(planner: Planner) -> None:
    """Leave out, or ask about, a table that has the same ballots as another."""
    tables = sorted(planner.sources, key=lambda table: whole_key(table.sheet.title) not in _MAIN)
    for first, second in combinations(tables, 2):
        if second.part.by_user or Use.IGNORE in (first.part.use, second.part.use):
            continue
        if first.rows == second.rows or _same_ballots(first, second, planner):
            if whole_key(first.sheet.title) in _MAIN and first.sheet.file == second.sheet.file:
                _leave(second, f"It repeats the ballots of {first.name}", planner)
            else:
                text = f"{second.name} has the same ballots as {first.name}. Is it a copy?"
                planner.ask(text, *_to_count_or_not(second))


def _same_ballots(first: Table, second: Table, planner: Planner) -> bool:
    """Whether both hold the same ballots in any order, too varied for it to be chance."""
    if first.having(Role.VOTER_TICKS) or second.having(Role.VOTER_TICKS):
        return False
    joined = first.part.joined_by or second.part.joined_by
    if len(first) < thresholds.ENOUGH_ALIKE or (len(first) != len(second) and not joined):
        return False
    sources = (read_source(t, planner.index, planner.options, Notices()) for t in (first, second))
    one, other = (Counter(own.ballots[entry] for entry in own.of_row.tolist()) for own in sources)
    return one == other and len(one) >= thresholds.ENOUGH_ALIKE


def _check_people(planner: Planner) -> None:
    sources = planner.sources
    times = Counter(name for table in sources for name in set(known_ids(table)) if name)
    shared = sum(count > 1 for count in times.values())
    if shared and planner.options.same_people is None:
        planner.guess(
            f"The sources of ballots have {counted(shared, 'voter id')} in common. "
            "They count as different people.",
            *(Choice(label, (("same-people", "", word),)) for word, label in SAME_PEOPLE.items()),
        )
