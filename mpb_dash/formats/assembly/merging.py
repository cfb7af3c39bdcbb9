"""Merging the voters of several sources, such as online and paper ballots, into one election."""

from __future__ import annotations

from collections import Counter
from itertools import chain

import numpy as np

from mpb_dash.election import MOST_VOTERS
from mpb_dash.election.marks import POINTS, RANKED, MarkedBallot, Marks, approved, points_of
from mpb_dash.election.profile import Mask
from mpb_dash.election.receipt import Notices
from mpb_dash.election.voters import Voters
from mpb_dash.errors import ElectionError
from mpb_dash.formats.assembly.facts import Facts
from mpb_dash.formats.cells.vocabulary import tick_value
from mpb_dash.formats.options import Options
from mpb_dash.formats.rows.source import Source, too_many_voters
from mpb_dash.formats.table import numbered
from mpb_dash.formats.writers.fields import GROUP_COLUMN
from mpb_dash.text import counted, listed, quoted

SOURCE_COLUMN = "source"
MOST_DEFAULTED = 20_000_000


def merged(
    sources: list[Source], projects: int, facts: Facts, options: Options, notices: Notices
) -> Voters:
    """Return all the sources' voters. With several sources, a column says where each came from."""
    if "default_score" in facts and sources[0].kind == POINTS:
        _give_default(sources[0], projects, facts["default_score"], options, notices)
    if len(sources) == 1:
        return _regrouped(_voters(sources[0]))
    for source, name in zip(sources, numbered(own.name for own in sources), strict=True):
        source.name = name
    kind = _common_kind(sources, notices)
    starts = np.cumsum([0, *(len(source.marked) for source in sources)])
    counts = [count for s in sources for count in s.counts or [1] * len(s.ids)]
    if sum(counts) > MOST_VOTERS:
        raise too_many_voters("The election", sum(counts))
    times = Counter(chain.from_iterable(source.ids for source in sources))
    apart = max(times.values(), default=1) == 1
    whole = Source(
        "",
        [name if apart else f"{s.name} {name}" for s in sources for name in s.ids],
        [],
        kind,
        [ballot for source in sources for ballot in source.marked],
        [ballot for source in sources for ballot in source.ballots],
        np.concatenate([s.of_row + start for s, start in zip(sources, starts, strict=False)]),
        counts,
        _columns(sources),
        (),
        np.zeros(0, np.int64),
    )
    sizes = (f"{s.name} ({counted(sum(s.counts or [len(s.ids)]), 'ballot')})" for s in sources)
    notices.recap(f"Ballots were merged from {listed(sizes, 8)}.")
    kept = _one_ballot_each(sources, whole, options, notices)
    return _voters(whole) if kept.all() else _voters(whole).keeping(kept)


def _voters(source: Source) -> Voters:
    marks = Marks.of(source.kind, source.marked, source.of_row) if source.kind else None
    return Voters.of(
        source.ids, source.ballots, source.counts, source.columns, source.of_row, marks
    )


def _give_default(
    source: Source, projects: int, fact: tuple[str, str], options: Options, notices: Notices
) -> None:
    """Give `default_score` points to each project that a ballot does not list, in place."""
    default = tick_value(fact[0])
    if default is None:
        raise ElectionError(
            f"{fact[1]}: default_score {quoted(fact[0])} is not a number. Correct it."
        )
    if not default or all(len(ballot[0]) == projects for ballot in source.marked):
        return
    if len(source.marked) * projects > MOST_DEFAULTED:
        raise ElectionError(
            f"{fact[1]}: with default_score, the ballots would hold over {MOST_DEFAULTED:,} "
            "marks. Split the election by district."
        )
    for entry, (listed_projects, points) in enumerate(source.marked):
        rest = sorted(set(range(projects)) - set(listed_projects))
        source.marked[entry] = ballot = (*listed_projects, *rest), (*points, *[default] * len(rest))
        source.ballots[entry] = approved(ballot, options.top)
    notices.add(
        f"As default_score says, a project that a ballot does not list has a score of {default}."
    )


def _common_kind(sources: list[Source], notices: Notices) -> str:
    """Return the sources' kind of ballot. If they differ, convert all to points, in place."""
    kinds = {source.kind for source in sources}
    if len(kinds) == 1:
        return kinds.pop()
    for source in sources:
        source.marked = [_as_points(ballot, source.kind) for ballot in source.marked]
    notices.add(
        "The sources have different kinds of ballot. For scores, a tick is one point, and the "
        "first of k ranked projects has k."
    )
    return POINTS


def _as_points(ballot: MarkedBallot, kind: str) -> MarkedBallot:
    return ballot[0], tuple(points_of(ballot)) if kind else (1,) * len(ballot[0])


def _columns(sources: list[Source]) -> dict[str, list[str]]:
    """Merge the voters' columns, matching names in any case, after a new one naming the source."""
    names: dict[str, str] = {}
    for name in chain.from_iterable(source.columns for source in sources):
        names.setdefault(name.casefold(), name)
    title = SOURCE_COLUMN
    while title in names:
        title += " file"
    columns = {title: [source.name for source in sources for _ in source.ids]}
    for folded, name in names.items():
        columns[name] = []
        for source in sources:
            own = (cells for other, cells in source.columns.items() if other.casefold() == folded)
            columns[name] += next(own, [""] * len(source.ids))
    return columns


def _one_ballot_each(
    sources: list[Source], whole: Source, options: Options, notices: Notices
) -> Mask:
    """Return the rows to keep so that a person in several sources has one ballot.

    `options.same_people` says whether the first counts, the last, or both joined. Joining edits
    `whole`, and a dropped ballot is recorded in its source's `set_aside`.
    """
    kept = np.ones(len(whole.ids), bool)
    if options.same_people in (None, "no"):
        return kept
    rows = [(source, row) for source in sources for row in range(len(source.ids))]
    owners: dict[str, int] = {}
    for at in range(len(rows))[:: -1 if options.same_people == "last" else 1]:
        source, row = rows[at]
        owner = owners.setdefault(source.known_ids[row], at) if source.known_ids[row] else at
        if rows[owner][0] is source:
            continue
        kept[at] = False
        if options.same_people == "join":
            _join(whole, owner, at)
        else:
            why = "the voter's ballot in another source counts"
            source.set_aside.setdefault(why, []).extend([source.lines[row]] * source.rows_each[row])
            source.rows_each[row] = 0
    done = "joined with" if options.same_people == "join" else "set aside for"
    if not kept.all():
        notices.add(
            f"{counted(int((~kept).sum()), 'ballot was', 'ballots were')} {done} the same "
            "voter's ballot in another source.",
            kind="voters in two sources",
        )
    return kept


def _join(whole: Source, owner: int, other: int) -> None:
    """Add to the `owner` row the projects, and any missing details, of the `other` row."""
    first, second = whole.of_row[owner], whole.of_row[other]
    (projects, points), (more, more_points) = whole.marked[first], whole.marked[second]
    new = [place for place, project in enumerate(more) if project not in projects]
    if whole.kind != RANKED and more_points:
        points = (*points, *(more_points[place] for place in new))
    whole.of_row[owner] = len(whole.marked)
    whole.marked.append(
        ((*projects, *(more[place] for place in new)), points if whole.kind != RANKED else ())
    )
    whole.ballots.append(tuple(sorted({*whole.ballots[first], *whole.ballots[second]})))
    for cells in whole.columns.values():
        cells[owner] = cells[owner] or cells[other]


def _regrouped(voters: Voters) -> Voters:
    """Restore the groups that a .pb download wrote as a row a voter, where the rows still agree."""
    if GROUP_COLUMN not in voters.columns:
        return voters
    columns, marks = dict(voters.columns), voters.marks
    groups = columns.pop(GROUP_COLUMN)
    marks_of = (marks.of_row if marks else voters.ballot_of).tolist()
    rows = list(zip(groups, voters.ballot_of.tolist(), marks_of, *columns.values(), strict=True))
    firsts = [i for i, row in enumerate(rows) if not i or not row[0] or row != rows[i - 1]]
    ids = [groups[row] or voters.ids[row] for row in firsts]
    if not ids or len(set(ids)) < len(ids):
        return voters
    return Voters.of(
        ids,
        voters.ballots,
        np.add.reduceat(voters.counts, firsts),
        {name: tuple(values[row] for row in firsts) for name, values in columns.items()},
        voters.ballot_of[firsts],
        marks and Marks.of(marks.kind, marks.pool, marks.of_row[firsts]),
    )
