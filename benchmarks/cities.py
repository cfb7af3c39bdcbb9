"""Maxmin on whole cities.

python benchmarks/cities.py FOLDER [search] [curves] [against_highs] [--seconds S] [--only CITY...]

FOLDER has a folder of Pabulib files for each city, and expected.csv with the columns city and
fewest_found. Near means within 0.5% of that many people with nothing, or 2 people.
"""

import argparse
import csv
import time
from pathlib import Path
from statistics import geometric_mean

import highspy
import numpy as np

import mpb_dash
from mpb_dash.analysis.comparison.price_curve import STOPS, curve
from mpb_dash.clock import Clock
from mpb_dash.rules.maxmin import maxmin
from mpb_dash.rules.task import Task
from mpb_dash.rules.utilitarian import utilitarian

MIP_SECONDS = 120


class Watch:
    """Seconds since it was made: on the wall, and of this process's CPU."""

    def __init__(self):
        self._wall, self._cpu = time.perf_counter(), time.process_time()

    def read(self):
        return time.perf_counter() - self._wall, time.process_time() - self._cpu


def shown(times):
    return "never" if times is None else f"{times[0]:.2f} s ({times[1]:.2f} s of CPU)"


def with_nothing(task, funded):
    return int(task.profile.weights[task.profile.utilities(funded) == 0].sum())


def search(cities, seconds):
    nears, proofs = [], []
    for name, task, near in cities:
        watch, log = Watch(), []
        clock = Clock(seconds, report=lambda one, w=watch, log=log: log.append((w.read(), one)))
        answer = maxmin(task, clock)
        log.append((watch.read(), answer))
        log = [(times, with_nothing(task, one.funded), one.fewest_worst_off) for times, one in log]
        nears.append(next((times for times, missed, _ in log if missed <= near), None))
        proofs.append(next((times for times, missed, least in log if missed == least), None))
        print(
            f"{name}: {log[-1][1]} with nothing, at least {answer.fewest_worst_off}. First answer "
            f"{shown(log[0][0])}, near {shown(nears[-1])}, number proven {shown(proofs[-1])}, "
            f"{'all proven' if answer.proven else 'stopped'} {shown(log[-1][0])}"
        )
    for limit in (2, 10):
        print(f"Near in {limit} s: {sum(t[0] <= limit for t in nears if t)} of {len(nears)}")
    print(f"Number proven in {seconds:g} s: {sum(map(bool, proofs))} of {len(proofs)}")


def curves(cities, seconds):
    for name, task, _ in cities:
        total, full = task.profile.total, maxmin(task, Clock(2)).funded
        price = 1 - total(full) / total(utilitarian(task, Clock()).funded)
        stops, watch, log = [stop for stop in STOPS if stop < price], Watch(), []
        clock = Clock(report=lambda found, w=watch, log=log: log.append((w.read(), len(found))))
        found = curve(task, stops, {}, clock)
        drawn = next((times for times, points in log if points == len(stops)), None)
        print(f"{name}: {len(stops)} prices drawn {shown(drawn)}, finished {shown(watch.read())}")
        print("  ", [with_nothing(task, answer.funded) for answer in found.values()])


def ours_until_near(task, near):
    watch, reached = Watch(), []

    def note(answer):
        if with_nothing(task, answer.funded) <= near:
            reached.append(watch.read())

    note(maxmin(task, Clock(MIP_SECONDS, lambda: bool(reached), note)))
    return reached[0] if reached else watch.read()


def highs_until_near(task, near):
    """The plain MIP, over distinct ballots: a 0-1 variable a project, and one more a ballot."""
    profile, highs, watch, reached = task.profile, highspy.Highs(), Watch(), []
    size, ballots = profile.project_count, profile.ballot_count
    highs.silent()
    options = {"threads": 1, "mip_rel_gap": 0, "time_limit": MIP_SECONDS, "objective_target": near}
    for option, value in options.items():
        highs.setOptionValue(option, value)
    usable = task.candidates & (profile.costs > 0)
    highs.addVars(size + ballots, np.zeros(size + ballots), np.append(usable, np.ones(ballots)))
    highs.changeColsIntegrality(size, np.arange(size, dtype=np.int32), np.ones(size, np.uint8))
    highs.changeColsCost(ballots, size + np.arange(ballots, dtype=np.int32), profile.weights * 1.0)
    for usage, cap in zip(task.limits.usage, task.limits.caps, strict=True):
        projects = np.flatnonzero(usage * usable).astype(np.int32)
        highs.addRow(0, 1, len(projects), projects, usage[projects] / max(cap, 1))
    columns = np.insert(profile.cols, profile.starts, size + np.arange(ballots)).astype(np.int32)
    starts = (profile.starts + np.arange(ballots)).astype(np.int32)
    lower, upper = np.ones(ballots), np.full(ballots, np.inf)
    highs.addRows(ballots, lower, upper, len(columns), starts, columns, np.ones(len(columns)))

    def note(event):
        if event.data_out.objective_function_value <= near:
            reached.append(watch.read())

    highs.cbMipImprovingSolution += note
    highs.run()
    highspy.Highs.resetGlobalScheduler(False)
    return reached[0] if reached else watch.read(), highs.getInfo().objective_function_value


def against_highs(cities, seconds):
    ratios = []
    for name, task, near in cities:
        ours, (theirs, missed) = ours_until_near(task, near), highs_until_near(task, near)
        ratios.append(
            [min(peer, MIP_SECONDS) / own for peer, own in zip(theirs, ours, strict=True)]
        )
        print(f"{name}: near {shown(ours)}. HiGHS has {missed:.0f} after {shown(theirs)}")
    wall, cpu = map(geometric_mean, zip(*ratios, strict=True))
    print(f"{wall:.1f} times faster ({cpu:.1f} in CPU time), geometric mean")


def read(folder, only):
    with open(folder / "expected.csv", encoding="utf-8") as file:
        rows = [row for row in csv.DictReader(file) if not only or row["city"] in only]
    for row in rows:
        files, best = sorted(folder.rglob(f"{row['city']}*.pb")), int(row["fewest_found"])
        city = mpb_dash.read_election(*files, same_people="join")
        yield row["city"], Task.for_election(city), max(best * 1.005, best + 2)


if __name__ == "__main__":
    parts = {part.__name__: part for part in (search, curves, against_highs)}
    parser = argparse.ArgumentParser(usage=__doc__)
    parser.add_argument("folder", type=Path)
    parser.add_argument("parts", nargs="*")
    parser.add_argument("--seconds", type=float, default=60)
    parser.add_argument("--only", nargs="+")
    args = parser.parse_args()
    for name in args.parts or parts:
        parts[name](read(args.folder, args.only), args.seconds)
