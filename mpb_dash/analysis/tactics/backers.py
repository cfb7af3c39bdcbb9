"""A losing project's own voters, and the election once some of them tick nothing else."""

from __future__ import annotations

from dataclasses import replace
from decimal import Decimal
from functools import cached_property

import numpy as np

from mpb_dash.analysis.outcome.pool_view import PoolView
from mpb_dash.analysis.outcome.scored import Scored
from mpb_dash.election import Election
from mpb_dash.election.ballot_changes import singled_out, with_pool_voters
from mpb_dash.election.marks import NO_MARKS, MarkedBallot, Points, points_of
from mpb_dash.election.profile import Ballot, Ints, Mask, Profile, sum_by
from mpb_dash.formats.town_rules import points_in_all
from mpb_dash.rules.task import Task, under


class Backers:
    """The voters of a project who have something else to untick, sorted into kinds that vote alike.

    A *move* is an array of how many voters of each kind take part. They tick only the project and
    the `padding`, which fills a ballot up to a required length. If the rule adds up what a person
    gets in every pool, they also cast nothing in other pools.

    The `project` argument is a position in the whole election. All else is in its pool's positions.
    """

    def __init__(
        self, election: Election, outcome: Scored, project: int, padding: Ballot = ()
    ) -> None:
        self.whole, self.outcome, self.padding = election, outcome, padding
        self.view = PoolView.of_project(election, outcome, project)
        self.project, self.task = self.view.pool.local(project), self.view.outcome.task
        self.ballot = tuple(sorted((self.project, *padding)))
        profile, voters = self.task.profile, self.view.election.voters
        honest = self.view.among_its_voters.profile if self.view.counts_people else profile
        shared = profile.per_ballot(profile.mask(self.ballot) * 1)
        can = profile.per_ballot(profile.mask([self.project]) * 1) > 0
        can &= (shared < honest.lengths) | (shared < len(self.ballot))
        ballots = self.view.ballot_of_row
        self.rows = np.flatnonzero(np.append(can, False)[ballots])  # an empty ballot is at -1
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
        """Sum a value for each project over each kind's honest ballot in this pool."""
        return self._theirs.per_ballot(values)[self._among_theirs]

    def utilities(self, funded: Mask) -> Ints:
        """Return what a set gives each kind on its honest ballot, with any head start."""
        return self._theirs.utilities(funded)[self._among_theirs]

    def first(self, order: Ints, voters: int) -> Ints:
        """Return the move made by the first so many voters, taking the kinds in this order."""
        sizes, move = self.sizes[order], np.zeros(len(order), np.int64)
        move[order] = np.clip(voters - (np.cumsum(sizes) - sizes), 0, sizes)
        return move

    def task_after(self, move: Ints) -> Task:
        """Return the pool's task after a move, which is much quicker than `election_after`.

        The task is not `possible` if the move takes a required project under the minimum score.
        """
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
        """Return the pool's profile, with one ballot and no head start for all who take part."""
        profile, moved = self.task.profile, int(move.sum())
        if not moved:
            return profile
        weights = profile.weights - sum_by(self.ballots, move, profile.ballot_count)
        rest = replace(profile, weights=weights).keeping(weights > 0)
        return replace(
            rest,
            weights=np.append(rest.weights, moved),
            rows=np.append(rest.rows, [rest.ballot_count] * len(self.ballot)),
            cols=np.append(rest.cols, self.ballot),
            head_start=None if rest.head_start is None else np.append(rest.head_start, 0),
        )

    @cached_property
    def _own_points(self) -> tuple[Decimal, Decimal]:
        """The least and most points that the project may get, if each padding project gets one."""
        least, most = points_in_all(self.view.election)
        return least - len(self.padding), most - len(self.padding)

    def _cast(self, honest: MarkedBallot) -> MarkedBallot:
        """Return the tactical ranks or points that replace an honest ballot's.

        The project comes first, and keeps its points as far as the file's limits allow.
        """
        projects, points = honest
        if not points:
            return (self.project, *self.padding), ()
        least, most = self._own_points
        own: Points = min(max(points[projects.index(self.project)], least), most)
        own = int(own) if own == int(own) else own
        return (self.project, *self.padding), (own, *[1] * len(self.padding))

    @cached_property
    def _point_changes(self) -> tuple[Ints, Ints, np.ndarray]:
        """Three parallel arrays: a kind, a project, and its change in score per voter who moves."""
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
        """Return how many of each of the pool's rows take part. A kind's earlier rows go first."""
        counts, left = self.view.election.voters.counts, move.tolist()
        taken = np.zeros(len(counts), np.int64)
        for row, kind in zip(self.rows.tolist(), self._kind_of_row.tolist(), strict=True):
            if left[kind]:
                taken[row] = min(left[kind], int(counts[row]))
                left[kind] -= int(taken[row])
        return taken

    def election_after(self, move: Ints) -> Election:
        """Return the whole election, with the ballots of those who take part changed."""
        every, split = [], singled_out(self.whole, self.view.number, self.by_row(move))
        for number, (voters, rows) in enumerate(split):
            if number == self.view.number:
                marks = voters.marks
                casts = [self._cast(marks.ballot(row)) for row in rows.tolist()] if marks else []
                voters = voters.recasting(rows, [self.ballot] * len(rows), casts)
            elif self.view.counts_people:
                voters = voters.recasting(rows, [()] * len(rows), [NO_MARKS] * len(rows))
            every.append(voters)
        return with_pool_voters(self.whole, every)
