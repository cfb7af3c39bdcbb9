"""The pictures on the card that comes before an outcome: the tally, and ballots read back."""

from __future__ import annotations

from collections.abc import Sequence
from itertools import chain, zip_longest

from mpb_dash.election import Election
from mpb_dash.election.marks import score_cell
from mpb_dash.election.tally import tally
from mpb_dash.formats.cells.vocabulary import tick_value
from mpb_dash.formats.rows.specimens import Specimen, SpecimenCell
from mpb_dash.formats.sentences.tally import read_back
from mpb_dash.views.markup import render

BARS_SHOWN = 8
BALLOTS_SHOWN = 3
CELLS_SHOWN = 5
ROWS_SHOWN = 4
LETTERS_SHOWN = 300  # past this, two ballots are enough to read


def tally_bars(election: Election) -> str:
    standings = tally(election)
    lengths = [max(0, float(s.votes if s.points is None else s.points)) for s in standings]
    longest = max(lengths, default=0) or 1
    bars = [
        {
            "name": election.labels[standing.project],
            "cost": "withdrawn"
            if election.projects[standing.project].withdrawn
            else f"costs {election.money(election.profile.costs[standing.project])}",
            "votes": score_cell(standing.votes),
            "points": None if standing.points is None else score_cell(standing.points),
            "width": 100 * length / longest,
        }
        for standing, length in zip(standings, lengths, strict=True)
    ]
    # Folding away one or two would save no room.
    shown = len(bars) if len(bars) <= BARS_SHOWN + 2 else BARS_SHOWN
    return render("tally", bars=bars[:shown], rest=bars[shown:], marks=bool(election.voters.marks))


def ballots_read_back(election: Election, specimens: Sequence[Sequence[Specimen]]) -> str:
    """Return a few ballots in words, beside their cells. They come from each table in turn."""
    in_turn = filter(None, chain.from_iterable(zip_longest(*specimens)))
    ballots = [
        {
            "sentence": read_back(election, ballot),
            "table": ballot.table if len(specimens) > 1 else "",
            "rows": [_cells_to_show(row) for row in ballot.rows[:ROWS_SHOWN]],
            "more": sum(max(0, len(row) - CELLS_SHOWN) for row in ballot.rows[:ROWS_SHOWN])
            + sum(map(len, ballot.rows[ROWS_SHOWN:])),
        }
        for ballot in list(in_turn)[:BALLOTS_SHOWN]
    ]
    wordy = sum(len(str(ballot["sentence"])) for ballot in ballots) > LETTERS_SHOWN
    return render("specimens", ballots=ballots[:2] if wordy else ballots)


def _cells_to_show(row: Sequence[SpecimenCell]) -> list[SpecimenCell]:
    """Return the cells to show of a wide row, in order. Those that say "no" are dropped first."""
    kept = sorted(row, key=lambda cell: tick_value(cell.text) == 0)[:CELLS_SHOWN]
    return [cell for cell in row if cell in kept]
