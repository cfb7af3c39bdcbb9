"""A whole scorecard, on elections of up to 40 projects and 10,000 voters.

python benchmarks/scorecard.py FOLDER [EVERY_NTH]

As in the app, each slow row has 60 s. There they run side by side, and here one after the other.
"""

import sys
import time
from collections import defaultdict
from pathlib import Path
from statistics import median

import mpb_dash
from mpb_dash.analysis.comparison import scorecard as analysis
from mpb_dash.analysis.comparison.scorecard import Criterion
from mpb_dash.analysis.outcome.origin import Origin
from mpb_dash.analysis.outcome.scored import distinct_methods, official, solved
from mpb_dash.clock import Clock
from mpb_dash.rules.task import Task

RULES = "maxmin", "utilitarian", "greedy", "city-count", "equal-shares-add1"
TARGET, LIMIT = 10, 60


def measure(election):
    """Processor time for each part, and the rows that ran out of time."""
    task, marks = Task.for_election(election), [time.process_time()]
    outcomes = [solved(Origin.of_rule(rule), task, Clock(LIMIT)) for rule in RULES]
    columns = distinct_methods([*outcomes, *official(election, task)])
    found = {Criterion.SHARES: analysis.shares(election, columns, Clock())}
    marks.append(time.process_time())
    for row, function in (
        (Criterion.TACTICS, analysis.gaming),
        (Criterion.FIRMNESS, analysis.firmness),
    ):
        found[row] = function(election, columns, None, Clock(LIMIT))
        marks.append(time.process_time())
    card = analysis.scorecard(election, columns, found)
    seconds = {
        "Counts and quick rows": marks[1] - marks[0],
        "Tactics": marks[2] - marks[1],
        "Firmness": marks[3] - marks[2],
        "Whole": marks[3] - marks[0],
    }
    return seconds, [row.name.lower() for row in Criterion if card.cut_short(row)]


if __name__ == "__main__":
    times, met = defaultdict(list), 0
    for path in sorted(Path(sys.argv[1]).glob("*.pb"))[:: int(*sys.argv[2:] or [1])]:
        election = mpb_dash.read_election(path)
        if len(election.projects) <= 40 and election.profile.voter_count <= 10_000:
            seconds, cut_short = measure(election)
            for name, value in seconds.items():
                times[name].append(value)
            met += seconds["Whole"] <= TARGET and not cut_short
            if cut_short or seconds["Whole"] > TARGET:
                print(path.name, f"{seconds['Whole']:.0f} s", *cut_short, flush=True)
    for name, values in times.items():
        print(f"{name}: median {median(values):.2f} s, slowest {max(values):.1f} s")
    print(f"Complete within {TARGET} s: {met} of {len(times['Whole'])}")
