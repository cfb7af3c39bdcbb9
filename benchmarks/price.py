"""Maxmin at a price.

python benchmarks/price.py FOLDER [proofs] [against_highs]

The second part needs FOLDER/conditions.csv, with the columns file, kind and price.
"""

import csv
import math
import sys
from fractions import Fraction
from pathlib import Path
from statistics import geometric_mean

import highspy
import numpy as np
from conditions import proven
from engine import timed

import mpb_dash

MIP_SECONDS = 60


def proofs(folder):
    for price in ("2%", "5%"):
        print(price)
        proven(sorted(folder.glob("*.pb")), "maxmin", lambda _, price=price: {"price": price})


def fewest_with_nothing(profile, floor):
    """The plain MIP, over distinct ballots: a 0-1 variable a project, and one more a ballot."""
    highs, size, ballots = highspy.Highs(), profile.project_count, profile.ballot_count
    highs.silent()
    for option, value in (("threads", 1), ("mip_rel_gap", 0), ("time_limit", MIP_SECONDS)):
        highs.setOptionValue(option, value)
    usable = (profile.costs <= profile.budget) & ~profile.withdrawn
    projects = np.arange(size, dtype=np.int32)
    highs.addVars(size + ballots, np.zeros(size + ballots), np.append(usable, np.ones(ballots)))
    highs.changeColsIntegrality(size, projects, np.ones(size, np.uint8))
    highs.changeColsCost(ballots, size + np.arange(ballots, dtype=np.int32), profile.weights * 1.0)
    highs.addRow(0, 1, size, projects, usable * profile.costs / profile.budget)
    highs.addRow(1, np.inf, size, projects, usable * profile.values / floor)
    columns = np.insert(profile.cols, profile.starts, size + np.arange(ballots)).astype(np.int32)
    starts = (profile.starts + np.arange(ballots)).astype(np.int32)
    highs.addRows(
        ballots,
        np.ones(ballots),
        np.full(ballots, np.inf),
        len(columns),
        starts,
        columns,
        np.ones(len(columns)),
    )
    return timed(highs.run)[1]


def against_highs(folder):
    with open(folder / "conditions.csv", encoding="utf-8") as file:
        rows = [row for row in csv.DictReader(file) if row["kind"] == "price"]
    ratios = []
    for row in rows:
        election = mpb_dash.read_election(folder / row["file"])
        highest = election.units(mpb_dash.solve(election, "utilitarian").bound)
        floor = math.ceil((1 - Fraction(row["price"])) * highest)
        ours = timed(mpb_dash.solve, election, "maxmin", MIP_SECONDS, (), (), None, row["price"])[1]
        theirs = fewest_with_nothing(election.profile, floor)
        print(f"  {row['file']} {row['price']}: {ours:.3f} s against {theirs:.3f} s", flush=True)
        ratios.append(theirs / ours)
    print(f"{len(ratios)} cases: {geometric_mean(ratios):.1f} times faster (geometric mean).")


if __name__ == "__main__":
    parts = {part.__name__: part for part in (proofs, against_highs)}
    for name in sys.argv[2:] or parts:
        parts[name](Path(sys.argv[1]))
