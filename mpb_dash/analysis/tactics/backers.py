"""A loser's own voters, and the election once some of them tick nothing else."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import replace
from decimal import Decimal
from functools import cached_property

import numpy as np

from mpb_dash.analysis.outcome.pool_view import PoolView
from mpb_dash.analysis.outcome.scored import Scored
from mpb_dash.election import Election
from mpb_dash.election.city import City
from mpb_dash.election.marks import MarkedBallot, Marks, Points, points_of
from mpb_dash.election.profile import Ballot, Ints, Profile, sum_by
from mpb_dash.election.voters import Voters
from mpb_dash.formats.town_rules import points_in_all
from mpb_dash.rules.task import Task, under


class Backers:
    """Those of a project's voters who have something to untick, in kinds that voted alike.

    A move says how many of each kind take part. They then tick the project and the `padding`
    alone. `project` is a position in the whole election, and all else is in its pool's positions.
    """

    def __init__(
        self, election: Election, outcome: Scored, project: int, padding: Ballot = ()
    ) -> None:
        self.whole, self.outcome, self.padding = election, outcome, padding
        self.view, self.pool = (
            PoolView.of_project(election, outcome, project),
            election.pool_of(project),
        )
        self.project, self.task = self.view.pool.local(project), self.view.outcome.task
        self.ballot = tuple(sorted((self.project, *padding)))
        profile, voters = self.task.profile, self.view.election.voters
        ticks = profile.per_ballot(profile.mask(self.ballot) * 1)
        can = profile.per_ballot(profile.mask([self.project]) * 1) > 0
        can &= (ticks < profile.lengths) | (ticks < len(self.ballot))
        ballots = self.view.ballot_of_row
        self.rows = np.flatnonzero((voters.profile_rows >= 0) & can[ballots])
        casts = voters.marks.of_row[self.rows] if voters.marks else 0
        _, firsts, self._kind_of_row = np.unique(
            casts * profile.ballot_count + ballots[self.rows],
            return_index=True,
            return_inverse=True,
        )
        self._firsts = self.rows[firsts]
        self.ballots = ballots[self._firsts]  # each kind's, in the task's profile
        self.sizes = sum_by(self._kind_of_row, voters.counts[self.rows], len(firsts))
        self.count = int(self.sizes.sum())
        self._theirs, self._among_theirs = profile.keeping(can), np.cumsum(can)[self.ballots] - 1

    def per_kind(self, values: Ints) -> Ints:
        """The sum of a value for each project, over each kind's honest ballot."""
        return self._theirs.per_ballot(values)[self._among_theirs]

    def first(self, order: Ints, voters: int) -> Ints:
        """The move in which so many take part, with the kinds in this order."""
        sizes, move = self.sizes[order], np.zeros(len(order), np.int64)
        move[order] = np.clip(voters - (np.cumsum(sizes) - sizes), 0, sizes)
        return move

    def task_after(self, move: Ints) -> Task:
        """The pool's task, without making an election. It may not be `possible`."""
        task, rule, votes = self.task, self.outcome.rule, self._votes_after(move)
        if rule.goes_down_a_list(task) or (rule.optima and not rule.for_worst_off):
            # These see only the tally, which is far quicker to make and to count.
            wanted = np.flatnonzero(votes)
            rows = np.arange(len(wanted))
            profile = replace(task.profile, weights=votes[wanted], rows=rows, cols=wanted)
        else:
            profile = self._profile_after(move)
        task, least = replace(task, profile=profile), task.conditions.min_score
        if task.town.scores and (least or rule.by_town_rules):
            task = replace(task, town=replace(task.town, scores=self._scores_after(move)))
        if not least:
            return task
        weak = under(least, task.town.scores or votes.tolist())
        never = self.view.election.mask(task.conditions.ruled_out) | profile.withdrawn
        was_weak = self.view.election.under_minimum(task.conditions)
        return replace(task, ruled_out=(task.ruled_out & ~was_weak) | never | weak)

    def _votes_after(self, move: Ints) -> Ints:
        theirs, profile = self._theirs, self.task.profile
        gone = replace(theirs, weights=sum_by(self._among_theirs, move, theirs.ballot_count))
        return np.asarray(profile.votes - gone.votes + profile.mask(self.ballot) * move.sum())

    def _profile_after(self, move: Ints) -> Profile:
        profile, moved = self.task.profile, np.flatnonzero(move)
        weights = profile.weights - sum_by(self.ballots, move, profile.ballot_count)
        rest = replace(profile, weights=weights).keeping(weights > 0)
        heads = np.zeros_like(weights) if profile.head_start is None else profile.head_start
        levels, level_of = np.unique(heads[self.ballots[moved]], return_inverse=True)
        new_rows = rest.ballot_count + np.arange(len(levels))
        return replace(
            rest,
            weights=np.append(rest.weights, sum_by(level_of, move[moved], len(levels))),
            rows=np.append(rest.rows, np.repeat(new_rows, len(self.ballot))),
            cols=np.append(rest.cols, np.tile(self.ballot, len(levels))),
            head_start=None if rest.head_start is None else np.append(rest.head_start, levels),
        )

    @cached_property
    def _own_points(self) -> tuple[Decimal, Decimal]:
        """The least and the most for the project, once each of the padding has one."""
        least, most = points_in_all(self.view.election)
        return least - len(self.padding), most - len(self.padding)

    def _cast(self, honest: MarkedBallot) -> MarkedBallot:
        """The project comes first, and keeps its points as far as the limits allow."""
        projects, points = honest
        if not points:
            return (self.project, *self.padding), ()
        least, most = self._own_points
        own: Points = min(max(points[projects.index(self.project)], least), most)
        own = int(own) if own == int(own) else own
        return (self.project, *self.padding), (own, *[1] * len(self.padding))

    @cached_property
    def _point_changes(self) -> tuple[Ints, Ints, np.ndarray]:
        """Kinds, projects, and what one voter of that kind adds to that project's score."""
        marks, entries = self.view.election.voters.marks, []
        assert marks is not None
        for kind, row in enumerate(self._firsts.tolist()):
            for sign, ballot in ((-1, marks.ballot(row)), (1, self._cast(marks.ballot(row)))):
                pairs = zip(ballot[0], points_of(ballot), strict=True)
                entries += [(kind, project, sign * points) for project, points in pairs]
        table = np.array(entries, object).reshape(-1, 3)
        return table[:, 0].astype(np.int64), table[:, 1].astype(np.int64), table[:, 2]

    def _scores_after(self, move: Ints) -> tuple[Points, ...]:
        kinds, projects, points = self._point_changes
        scores, used = np.array(self.task.town.scores, object), move[kinds] > 0
        np.add.at(scores, projects[used], points[used] * move[kinds[used]].astype(object))
        return tuple(scores.tolist())

    def by_row(self, move: Ints) -> Ints:
        """How many of each of the pool's rows take part: of a kind, the first in the file."""
        counts, left = self.view.election.voters.counts, move.tolist()
        taken = np.zeros(len(counts), np.int64)
        for row, kind in zip(self.rows.tolist(), self._kind_of_row.tolist(), strict=True):
            if left[kind]:
                taken[row] = min(left[kind], int(counts[row]))
                left[kind] -= int(taken[row])
        return taken

    def election_after(self, move: Ints) -> Election:
        """The whole election. A group of which only some take part becomes two, in every pool."""
        whole, taken = self.whole, self.by_row(move)
        own = whole.pools[self.pool]
        parted = np.flatnonzero((taken > 0) & (taken < own.election.voters.counts))
        leaving = dict(zip(own.people[parted].tolist(), taken[parted].tolist(), strict=True))
        names = _new_names(whole, [own.election.voters.ids[row] for row in parted])
        voters = _split(own.election.voters, own.people, leaving, names)
        changed = np.append(taken == own.election.voters.counts, np.ones(len(parted), bool))
        after = own.election.with_voters(self._recast(voters, np.flatnonzero(changed)))
        if not isinstance(whole, City):
            return after
        for number, pool in enumerate(whole.pools):
            if number != self.pool and np.isin(pool.people, list(leaving)).any():
                split = _split(pool.election.voters, pool.people, leaving, names)
                whole = whole.with_pool(number, pool.election.with_voters(split))
        return whole.with_pool(self.pool, after)

    def _recast(self, voters: Voters, rows: Ints) -> Voters:
        ballot_of, marks = voters.ballot_of.copy(), voters.marks
        ballot_of[rows] = len(voters.ballots)
        if marks:
            of_row = marks.of_row.copy()
            of_row[rows] = len(marks.pool) + np.arange(len(rows))
            casts = [self._cast(marks.ballot(row)) for row in rows.tolist()]
            marks = Marks.of(marks.kind, [*marks.pool, *casts], of_row)
        ballots = [*voters.ballots, self.ballot]
        return Voters.of(voters.ids, ballots, voters.counts, voters.columns, ballot_of, marks)


def _new_names(election: Election, groups: list[str]) -> dict[str, str]:
    taken = {name for pool in election.pools for name in pool.election.voters.ids if groups}
    names = {}
    for group in groups:
        number = 2
        while (name := f"{group} ({number})") in taken:
            number += 1
        names[group] = name
        taken.add(name)
    return names


def _split(
    voters: Voters, people: Ints, leaving: Mapping[int, int], names: Mapping[str, str]
) -> Voters:
    """So many of each of these people's groups go to a new row at the end, with the same ballot."""
    rows = np.flatnonzero(np.isin(people, list(leaving)))
    if not len(rows):
        return voters
    counts, gone = voters.counts.copy(), [leaving[person] for person in people[rows].tolist()]
    counts[rows] -= gone
    every, marks = np.append(np.arange(len(voters)), rows), voters.marks
    return Voters(
        (*voters.ids, *(names[voters.ids[row]] for row in rows)),
        voters.ballots,
        voters.ballot_of[every],
        np.append(counts, gone),
        {name: (*cells, *(cells[row] for row in rows)) for name, cells in voters.columns.items()},
        marks and replace(marks, of_row=marks.of_row[every]),
    )
