"""Time and peak memory to read and solve the largest file, and generated elections. Linux only.

python benchmarks/scale.py FOLDER
"""

import re
import subprocess
import sys
import tempfile
import time
from pathlib import Path

import mpb_dash
from mpb_dash.formats.writers.pabulib import write_pb
from mpb_dash.generate import random_election
from mpb_dash.rules import MAIN_RULES


def measure(path):
    start = time.perf_counter()
    election = mpb_dash.read_election(path)
    voters, read = election.profile.voter_count, time.perf_counter()
    proven = [mpb_dash.solve(election, rule).proven for rule in MAIN_RULES]
    peak = (
        int(re.search(r"VmHWM:\s+(\d+)", Path("/proc/self/status").read_text(encoding="utf-8"))[1])
        / 1024
    )
    print(
        f"{path.name}: {voters:,} voters, read in {read - start:.2f} s, three rules in "
        f"{time.perf_counter() - read:.2f} s, proven {all(proven)}, peak {peak:.0f} MB"
    )


if __name__ == "__main__":
    given = Path(sys.argv[1])
    if given.is_file():
        measure(given)
        sys.exit()
    with tempfile.TemporaryDirectory() as folder:
        paths = sorted(given.glob("*.pb"), key=lambda path: -path.stat().st_size)[:3]
        for voters in (100_000, 1_000_000):
            paths.append(Path(folder, f"generated-{voters}.pb"))
            paths[-1].write_bytes(write_pb(random_election(1, 60, voters)))
        for path in paths:  # each in a new process, so that the peak is its own
            subprocess.run([sys.executable, __file__, path], check=True)
