"""The voters of an election, held by column so that a million of them stay light."""

from __future__ import annotations

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property
from itertools import compress

import numpy as np

from mpb_dash.election.marks import MarkedBallot, Marks, compacted, repointed
from mpb_dash.election.profile import Ballot, Ints, Mask, sum_by


@dataclass(frozen=True, eq=False)
class Voters:
    """A table of voters, in which a row is one voter or a group that cast the same ballot.

    A ballot is a sorted tuple of project positions. Each distinct one is stored once in `ballots`,
    and `ballot_of` gives each row's index there.
    """

    ids: tuple[str, ...]
    ballots: tuple[Ballot, ...]  # distinct and sorted, so nothing depends on the order of voters
    ballot_of: Ints
    counts: Ints
    columns: Mapping[str, tuple[str, ...]] = field(default_factory=dict)
    marks: Marks | None = None  # ranks or points, if the ballots gave any

    def __post_init__(self) -> None:
        self.ballot_of.flags.writeable = self.counts.flags.writeable = False

    @classmethod
    def of(
        cls,
        ids: Iterable[str],
        ballots: Sequence[Ballot],
        counts: Sequence[int] | Ints | None = None,
        columns: Mapping[str, Sequence[str]] | None = None,
        ballot_of: Ints | None = None,
        marks: Marks | None = None,
    ) -> Voters:
        """Build from a ballot for each row, or from a list of ballots that `ballot_of` indexes."""
        ballot_of = np.arange(len(ballots)) if ballot_of is None else ballot_of
        return cls(
            tuple(ids),
            *compacted(ballots, ballot_of),
            np.ones(len(ballot_of), np.int64) if counts is None else np.array(counts, np.int64),
            {name: tuple(values) for name, values in (columns or {}).items()},
            marks,
        )

    def __len__(self) -> int:
        return len(self.ids)

    def __eq__(self, other: object) -> bool:
        return self is other or (
            isinstance(other, Voters)
            and (self.ids, self.ballots, self.columns) == (other.ids, other.ballots, other.columns)
            and np.array_equal(self.ballot_of, other.ballot_of)
            and np.array_equal(self.counts, other.counts)
            and self.marks == other.marks
        )

    __hash__ = None  # type: ignore[assignment]

    def ballot(self, row: int) -> Ballot:
        return self.ballots[self.ballot_of[row]]

    @cached_property
    def weights(self) -> Ints:
        """How many voters cast each distinct ballot."""
        return sum_by(self.ballot_of, self.counts, len(self.ballots))

    @property
    def _has_empty(self) -> bool:
        return self.ballots[:1] == ((),)

    @property
    def empty_count(self) -> int:
        return int(self.weights[0]) if self._has_empty else 0

    @cached_property
    def profile_rows(self) -> Ints:
        """Each row's ballot in the election's profile, or -1 for an empty ballot."""
        return self.ballot_of - self._has_empty

    def alike(self) -> tuple[Ints, Ints]:
        """Return the first row and the number of voters of each distinct ballot as cast."""
        casts = self.marks.of_row if self.marks else self.ballot_of
        _, firsts, kind = np.unique(casts, return_index=True, return_inverse=True)
        return firsts, sum_by(kind, self.counts, len(firsts))

    def unused_id(self, stem: str = "Voter") -> str:
        taken, number = set(self.ids), len(self) + 1
        while f"{stem} {number}" in taken:
            number += 1
        return f"{stem} {number}"

    def with_ballot(self, row: int, ballot: Iterable[int]) -> Voters:
        """Return the voters with other approvals in one row. Its ranks or points follow them."""
        before, after, marks = set(self.ballot(row)), set(ballot), self.marks
        casts = [marks.reticked(row, sorted(after - before), before - after)] if marks else []
        return self.recasting(np.array([row]), [tuple(sorted(after))], casts)

    def recasting(
        self, rows: Ints, ballots: Sequence[Ballot], casts: Sequence[MarkedBallot]
    ) -> Voters:
        """Return the voters with a new ballot in each of these rows.

        `casts` gives each row's ranks or points, and is ignored if these voters gave none.
        """
        if not len(rows):
            return self
        ballot_of, marks = repointed(self.ballot_of, rows, len(self.ballots)), self.marks
        if marks:
            of_row = repointed(marks.of_row, rows, len(marks.pool))
            marks = Marks.of(marks.kind, [*marks.pool, *casts], of_row)
        every = [*self.ballots, *ballots]
        return Voters.of(self.ids, every, self.counts, self.columns, ballot_of, marks)

    def splitting(self, rows: Ints, leaving: Ints, names: Sequence[str]) -> Voters:
        """Move `leaving[i]` voters from `rows[i]` to a new row at the end, with the same ballot."""
        if not len(rows):
            return self
        counts, source = self.counts.copy(), np.append(np.arange(len(self)), rows)
        counts[rows] -= leaving
        return Voters(
            (*self.ids, *names),
            self.ballots,
            self.ballot_of[source],
            np.append(counts, leaving),
            {name: (*cells, *(cells[row] for row in rows)) for name, cells in self.columns.items()},
            self.marks and replace(self.marks, of_row=self.marks.of_row[source]),
        )

    def with_count(self, row: int, count: int) -> Voters:
        counts = self.counts.copy()
        counts[row] = count
        return replace(self, counts=counts)

    def with_id(self, row: int, name: str) -> Voters:
        return replace(self, ids=(*self.ids[:row], name, *self.ids[row + 1 :]))

    def adding(self, name: str, ballot: Iterable[int], count: int) -> Voters:
        projects = tuple(sorted(set(ballot)))
        return Voters.of(
            (*self.ids, name),
            [*self.ballots, projects],
            np.append(self.counts, count),
            {column: (*values, "") for column, values in self.columns.items()},
            np.append(self.ballot_of, len(self.ballots)),
            self.marks and self.marks.adding(projects),
        )

    def keeping(self, rows: Mask) -> Voters:
        """Return only the rows in this mask."""
        kept = rows.tolist()
        columns = {name: tuple(compress(values, kept)) for name, values in self.columns.items()}
        ids = compress(self.ids, kept)
        marks = self.marks and Marks.of(self.marks.kind, self.marks.pool, self.marks.of_row[rows])
        return Voters.of(ids, self.ballots, self.counts[rows], columns, self.ballot_of[rows], marks)

    def moving(self, moved: Sequence[Iterable[int]]) -> Voters:
        """Replace each project `p`, on every ballot, with the projects in `moved[p]`."""
        ballots = [
            tuple(sorted({n for old in ballot for n in moved[old]})) for ballot in self.ballots
        ]
        marks = self.marks and self.marks.moving(moved)
        return Voters.of(self.ids, ballots, self.counts, self.columns, self.ballot_of, marks)

    def votes_as(self, other: Voters) -> bool:
        """Whether the same ballots were cast, whatever the voters are called."""
        same = self.ballots == other.ballots and np.array_equal(self.weights, other.weights)
        return same and self.marks == other.marks
