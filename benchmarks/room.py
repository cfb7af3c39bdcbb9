"""A room of phones on loopback votes while another process counts a hard election.

python benchmarks/room.py HARD_ELECTION [PHONES] [SECONDS]
"""

import random
import subprocess
import sys
import tempfile
import time
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path
from statistics import median, quantiles

sys.path.insert(0, str(Path(__file__).parents[1] / "tests"))
from phones import Phone

from mpb_dash.election.limits import BallotLimits
from mpb_dash.formats.vote_store import BallotBox
from mpb_dash.samples import sample
from mpb_dash.vote.hosting import LOOPBACK, BallotProcess


def main(hard, phones=300, seconds=5):
    election, draw = sample("alderbrook"), random.Random(0)
    ids = [project.id for project in election.projects]
    command = [sys.executable, "-m", "mpb_dash", "solve", hard, "--time-limit", "60"]
    with tempfile.TemporaryDirectory() as scratch:
        box = BallotBox.create(Path(scratch) / "room.vote", election, BallotLimits())
        server = BallotProcess(box.path, LOOPBACK)
        counting = subprocess.Popen(command, stdout=subprocess.DEVNULL)
        try:
            room = [(Phone(server.url), draw.uniform(0, seconds)) for _ in range(phones)]
            start = time.perf_counter() + 2

            def vote(phone, delay):
                """Return the seconds to open the ballot, send it and load the confirmation."""
                time.sleep(max(0, start + delay - time.perf_counter()))
                assert phone.vote(*draw.sample(ids, 3)) == 200
                return time.perf_counter() - start - delay

            with ThreadPoolExecutor(phones) as pool:
                times = list(pool.map(vote, *zip(*room, strict=True)))
            assert counting.poll() is None, "the count ended too soon: give a harder election"
        finally:
            counting.kill()
            server.stop()
        assert box.turnout() == phones
    print(
        f"{phones} phones in {seconds} s: median {median(times):.3f} s, "
        f"95% within {quantiles(times, n=20)[-1]:.3f} s, slowest {max(times):.3f} s"
    )


if __name__ == "__main__":
    main(sys.argv[1], *map(int, sys.argv[2:]))
