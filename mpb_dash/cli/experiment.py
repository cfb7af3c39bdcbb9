"""`mpb-dash experiment`: the paper's test of Ordered-Relax, on any folder of .pb files."""

from __future__ import annotations

import sys
from argparse import Namespace
from collections import Counter
from pathlib import Path

from mpb_dash.api import read_election
from mpb_dash.clock import Clock, OutOfTime
from mpb_dash.election.money import plain
from mpb_dash.errors import ElectionError
from mpb_dash.formats.writers.spreadsheet import csv_line
from mpb_dash.rules.maxmin import highest_minimum
from mpb_dash.rules.ordered import relax_and_fill
from mpb_dash.rules.task import Task

COLUMNS = ("file", "kind", "optimum", "ordered_relax", "ratio", "distinct_share", "problem")
BINDING = "budget binds"


def run(arguments: Namespace) -> None:
    paths = sorted(path for path in arguments.folder.rglob("*") if path.suffix.lower() == ".pb")
    if not paths:
        raise ElectionError(f"{arguments.folder} holds no .pb files. Give a folder that does.")
    print(csv_line(COLUMNS))
    rows = []
    for path in paths:
        row = {
            "file": path.relative_to(arguments.folder).as_posix(),
            **_measure(path, arguments.time_limit),
        }
        print(csv_line(row.get(name, "") for name in COLUMNS))
        if "problem" in row:
            print(row["problem"], file=sys.stderr)
        rows.append(row)
    print(_summary(rows), file=sys.stderr)


def _measure(path: Path, seconds: float) -> dict[str, str]:
    """Compare Ordered-Relax with the optimum on one file, and return its row of the CSV."""
    try:
        election = read_election(path)
        profile, task = election.profile, Task.of(election.profile)
        optimum = highest_minimum(task, Clock(seconds))
        reached = profile.minimum(relax_and_fill(task, Clock(seconds)).fill.funded)
    except ElectionError as error:
        return {"kind": "bad file", "problem": str(error)}
    except OutOfTime:
        return {"kind": "not settled", "problem": f"{path.name}: not settled in {seconds:g} s."}
    fits = profile.spent(~profile.withdrawn) <= profile.budget
    return {
        "kind": "everything fits" if fits else BINDING if optimum else "optimum 0",
        "optimum": plain(election.amount(optimum)),
        "ordered_relax": plain(election.amount(reached)),
        "ratio": f"{reached / optimum if optimum else 1:.4f}",
        "distinct_share": f"{profile.ballot_count / max(profile.voter_count, 1):.4f}",
    }


def _summary(rows: list[dict[str, str]]) -> str:
    kinds = Counter(row["kind"] for row in rows)
    lines = [
        f"{len(rows)} files: " + ", ".join(f"{kind} {count}" for kind, count in kinds.most_common())
    ]
    if binding := [row for row in rows if row["kind"] == BINDING]:
        exact = sum(row["optimum"] == row["ordered_relax"] for row in binding)
        ratios = [float(row["ratio"]) for row in binding]
        lines.append(
            "Where the optimum is positive and the budget binds, "
            f"Ordered-Relax is optimal in {exact} of {len(binding)}. "
            f"Mean ratio {sum(ratios) / len(ratios):.2f}, lowest {min(ratios):.2f}."
        )
    return "\n".join(lines)
