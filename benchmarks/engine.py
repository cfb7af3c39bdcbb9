"""Reading and solving a folder of .pb files.

python benchmarks/engine.py FOLDER [reading] [leximin] [limits] [textbook]
"""

import sys
import time
from pathlib import Path
from statistics import geometric_mean

import pulp
from pabutools.election import parse_pabulib

import mpb_dash
from mpb_dash.analysis.outcome.origin import Origin
from mpb_dash.analysis.outcome.scored import Scored
from mpb_dash.clock import Clock
from mpb_dash.errors import TooLarge
from mpb_dash.rules import RULES
from mpb_dash.rules.task import Task

TEXTBOOK_SECONDS = 60


def timed(function, *arguments):
    start = time.perf_counter()
    return function(*arguments), time.perf_counter() - start


def run(profile, rule, clock):
    return Scored(
        Origin.of_rule(rule), Task.of(profile), RULES[rule].solve(Task.of(profile), clock)
    )


def reading(paths):
    ours = [timed(lambda path: mpb_dash.read_election(path).profile, path)[1] for path in paths]
    theirs = [timed(parse_pabulib, str(path))[1] for path in paths]
    ratios = [slow / fast for slow, fast in zip(theirs, ours, strict=True)]
    print(
        f"Reading: {sum(ours):.1f} s against {sum(theirs):.1f} s for pabutools. Times faster: "
        f"{geometric_mean(ratios):.1f} (geometric mean), {min(ratios):.1f} at least."
    )


def leximin(paths):
    seconds, gaps, worse = [], [], 0
    for path in paths:
        profile = mpb_dash.read_election(path).profile
        best, spent = timed(run, profile, "maxmin", Clock(10))
        seconds += [spent] * best.answer.proven
        early = best if spent <= 1 else run(profile, "maxmin", Clock(1))
        worse += early.levels.compare(run(profile, "greedy", Clock()).levels) < 0
        same_level = early.worst >= best.worst
        gaps.append(
            early.worst_off_voters / best.worst_off_voters - 1 if same_level else float("inf")
        )
        if spent > 1:
            print(
                f"  {path.name}: {spent:.1f} s, proven {best.answer.proven}, "
                f"{best.worst_off_voters} worst off ({early.worst_off_voters} after 1 s)"
            )
    print(
        f"Leximin proven: {sum(s <= 1 for s in seconds)} within 1 s, {len(seconds)} within 10 s, "
        f"of {len(paths)}."
    )
    print(
        f"After 1 s: {worse} worse than greedy, "
        f"{sum(g <= 0.01 for g in gaps)} within 1% of the best known."
    )


def limits(paths):
    """Every rule, on the largest files, cut short at several moments."""
    overrun, delay = (0, ""), (0, "")
    for path in sorted(paths, key=lambda path: -path.stat().st_size)[:8]:
        profile = mpb_dash.read_election(path).profile
        for rule in RULES:
            for limit in (0.1, 0.5, 1):
                where = f"{rule}, {path.name}"
                overrun = max(overrun, (timed(run, profile, rule, Clock(limit))[1] - limit, where))
                stop_at = time.perf_counter() + limit
                clock = Clock(stopped=lambda stop_at=stop_at: time.perf_counter() > stop_at)
                delay = max(delay, (timed(run, profile, rule, clock)[1] - limit, where))
    print(
        "Longest overrun: {:.2f} s ({}). Longest wait for a stop: {:.2f} s ({}).".format(
            *overrun, *delay
        )
    )


def textbook_ilp(election):
    """The paper's programme as printed, with a row for each voter."""
    profile, problem = election.profile, pulp.LpProblem("textbook", pulp.LpMaximize)
    costs, q = profile.costs.tolist(), problem.add_variable("q", 0)
    x = [problem.add_variable(f"x{p}", 0, 1, "Integer") for p in range(len(costs))]
    problem += q
    problem += pulp.LpAffineExpression(zip(x, costs, strict=True)) <= profile.budget
    for ballot in filter(None, map(election.voters.ballot, range(len(election.voters)))):
        problem += pulp.LpAffineExpression((x[p], costs[p]) for p in ballot) >= q
    problem.solve(pulp.PULP_CBC_CMD(msg=False, timeLimit=TEXTBOOK_SECONDS, threads=1))


def textbook(paths):
    ratios, capped, unsettled = [], 0, 0
    for path in paths:
        election = mpb_dash.read_election(path)
        if election.voters.counts.sum() < 1000:
            continue
        try:
            ours = timed(mpb_dash.maxmin_value, election)[1]
        except TooLarge:
            ours, unsettled = TEXTBOOK_SECONDS, unsettled + 1
        theirs = min(timed(textbook_ilp, election)[1], TEXTBOOK_SECONDS)
        capped += theirs == TEXTBOOK_SECONDS
        ratios.append(theirs / ours)
        print(f"  {path.name}: {ours:.4f} s against {theirs:.2f} s", flush=True)
    print(
        f"Maxmin value on {len(ratios)} elections: {geometric_mean(ratios):.0f} times faster than "
        f"the textbook ILP (geometric mean). At the cap: {capped} for it, {unsettled} for ours."
    )


if __name__ == "__main__":
    parts = {part.__name__: part for part in (reading, leximin, limits, textbook)}
    for name in sys.argv[2:] or parts:
        parts[name](sorted(Path(sys.argv[1]).glob("*.pb")))
