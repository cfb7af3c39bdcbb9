"""Margins, paradox searches and redraws, on elections of up to 40 projects and 10,000 voters.

python benchmarks/close_calls.py FOLDER [EVERY_NTH]
"""

import sys
import time
from collections import Counter, defaultdict
from pathlib import Path
from statistics import median

import mpb_dash
from mpb_dash.analysis.losers.redraws import DRAWS, redraws
from mpb_dash.analysis.outcome.origin import GREEDY, MAXMIN, TOWN_COUNT, UTILITARIAN
from mpb_dash.clock import Clock
from mpb_dash.rules.task import Task

seconds, verdicts = defaultdict(list), Counter()


def timed(name, function, *arguments):
    start = time.perf_counter()
    result = function(*arguments)
    seconds[name].append(time.perf_counter() - start)
    return result


def measure(election):
    losers = {p.id for p in election.projects} - mpb_dash.solve(election, "maxmin").funded
    for project in sorted(losers)[:3]:
        timed("One margin", mpb_dash.margin, election, project, "maxmin", 60)
    for axiom in ("limit-monotonicity", "discount-monotonicity"):
        verdict = timed(axiom, mpb_dash.check_axiom, election, axiom, "maxmin", False, 20, 0.1)
        verdicts[axiom, {True: "holds", False: "fails", None: "undecided"}[verdict.holds]] += 1
    rules = [MAXMIN, UTILITARIAN, GREEDY, TOWN_COUNT]
    found = timed("Redraws", redraws, election, Task.for_election(election), rules, Clock(60))
    verdicts["redraws", "whole" if found.draws == DRAWS else "partial"] += 1


if __name__ == "__main__":
    for path in sorted(Path(sys.argv[1]).glob("*.pb"))[:: int(*sys.argv[2:] or [1])]:
        election = mpb_dash.read_election(path)
        if len(election.projects) <= 40 and election.profile.voter_count <= 10_000:
            measure(election)
    for name, times in seconds.items():
        print(f"{name} ({len(times)}): median {median(times):.3f} s, slowest {max(times):.1f} s")
    print(*(f"{' '.join(key)}: {count}" for key, count in sorted(verdicts.items())), sep="\n")
