"""Fair shares and tactics, on the elections of up to 40 projects and 10,000 voters.

python benchmarks/fairness.py FOLDER [shares] [tactics] [surveys] [lies]
"""

import logging
import sys
from pathlib import Path
from statistics import median
from time import perf_counter, process_time

import mpb_dash
from mpb_dash.analysis.outcome.origin import MAXMIN, Origin
from mpb_dash.analysis.outcome.scored import solved
from mpb_dash.analysis.tactics.finding import survey
from mpb_dash.clock import Clock
from mpb_dash.rules.task import Task

SCORECARD = "greedy", "city-count", "utilitarian", "maxmin", "equal-shares-add1"


def shares(elections):
    """Through the public function, so with a sentence for each claim."""
    for rule in ("maxmin", "greedy", "equal-shares-add1"):
        times, short = [], 0
        for election in elections:
            funded = mpb_dash.solve(election, rule).funded
            start = perf_counter()
            short += bool(mpb_dash.fair_share(election, funded))
            times.append(1000 * (perf_counter() - start))
        print(
            f"Fair shares under {rule}: median {median(times):.1f} ms, and at most "
            f"{max(times):.1f} ms. A group is short in {short} of {len(elections)} elections."
        )


def tactics(elections):
    """For the first loser listed, in processor time."""
    for rule, price in (("maxmin", None), ("maxmin", 0.05), ("greedy", None)):
        times, found = [], 0
        for election in elections:
            funded = mpb_dash.solve(election, rule, price=price).funded
            for project in [p.id for p in election.projects if p.id not in funded][:1]:
                start = process_time()
                found += bool(mpb_dash.find_tactic(election, project, rule, price=price))
                times.append(process_time() - start)
        print(
            f"One tactic under {rule}, price {price}: median {median(times):.3f} s, and at most "
            f"{max(times):.1f} s. One was found for {found} of {len(times)} losers.",
            flush=True,
        )


def surveys(elections):
    """The scorecard's row of tactics: every loser of five rules, with 10 s for them all."""
    times, whole = [], 0
    for election in elections:
        task, spent, found = Task.for_election(election), 0.0, []
        for done, rule in enumerate(SCORECARD):
            outcome, start = solved(Origin.of_rule(rule), task, Clock(10)), process_time()
            end = start + (10 - spent) / (len(SCORECARD) - done)
            found.append(survey(election, outcome, Clock(None, lambda e=end: process_time() > e)))
            spent += process_time() - start
        times.append(spent)
        whole += all(one.finished for one in found)
    print(
        f"Tactics for five rules: median {median(times):.2f} s, and finished within 10 s in "
        f"{whole} of {len(times)} elections.",
        flush=True,
    )


def lies(elections):
    """Strategy-proofness under maxmin, where one voter is known to be able to tip some loser."""
    times, tipped = [], 0
    for election in elections:
        outcome = solved(MAXMIN, Task.for_election(election), Clock(10))
        smallest = survey(election, outcome, Clock(10)).smallest
        if smallest and smallest.voters == 1:
            tipped, start = tipped + 1, process_time()
            if mpb_dash.check_axiom(election, "strategy-proofness", "maxmin").holds is False:
                times.append(process_time() - start)
    print(
        f"One voter can tip a loser in {tipped} elections. The check finds a voter who gains in "
        f"{len(times)} of them: median {median(times):.2f} s, and at most {max(times):.1f} s."
    )


if __name__ == "__main__":
    logging.getLogger("mpb_dash").setLevel(logging.ERROR)  # forbidden ballots count as none found
    read = map(mpb_dash.read_election, sorted(Path(sys.argv[1]).glob("*.pb")))
    small = [e for e in read if len(e.projects) <= 40 and e.profile.voter_count <= 10_000]
    parts = {part.__name__: part for part in (shares, tactics, surveys, lies)}
    for name in sys.argv[2:] or parts:
        parts[name](small)
