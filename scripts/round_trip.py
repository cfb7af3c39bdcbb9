"""Check that every .pb file in a folder loads, and reads back the same from each download."""

import sys
from concurrent.futures import ProcessPoolExecutor
from pathlib import Path

import mpb_dash
from mpb_dash.formats.files.upload import Upload
from mpb_dash.formats.reading import read as read_files
from mpb_dash.formats.writers.pabulib import write_election_csv, write_election_xlsx, write_pb

WRITERS = {"pb": write_pb, "csv": write_election_csv, "xlsx": write_election_xlsx}


def faults(path):
    election = mpb_dash.read_election(path)
    return [
        f"{path.name} differs after saving as {suffix}"
        for suffix, write in WRITERS.items()
        if read_files([Upload(f"saved.{suffix}", write(election))]).required() != election
    ]


if __name__ == "__main__":
    paths = sorted(Path(sys.argv[1]).rglob("*.pb"))
    with ProcessPoolExecutor(2) as pool:
        found = [fault for own in pool.map(faults, paths) for fault in own]
    print(*found, f"{len(paths)} elections: {len(found)} round trips differ", sep="\n")
    sys.exit(bool(found) or not paths)
