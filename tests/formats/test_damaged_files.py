import io
import zipfile
from random import Random

from files import PB, PROJECTS, read
from shapes import ONE_FILE, VOTE_TABLES

import mpb_dash
from mpb_dash import ElectionError


def damaged(data, random):
    data = bytearray(data)
    for _ in range(random.randint(1, 4)):
        start = random.randrange(len(data) + 1)
        junk = random.choice(
            [
                b"",
                b'"',
                b";",
                b",",
                b"\n",
                b"\t",
                b"-",
                b".",
                b"e9",
                b"\xff",
                b"\0",
                b"9" * 30,
                "²".encode(),
                b"Total",
                b"cost",
                data[:20],
            ]
        )
        data[start : start + random.choice((0, 0, 1, 5, 40, 999))] = junk
    return bytes(data)


def damaged_inside(book, random):
    output = io.BytesIO()
    with zipfile.ZipFile(io.BytesIO(book)) as old, zipfile.ZipFile(output, "w") as new:
        victim = random.choice(old.namelist())
        for name in old.namelist():
            new.writestr(
                name, damaged(old.read(name), random) if name == victim else old.read(name)
            )
    return output.getvalue()


def test_damaged_files_give_an_election_or_our_own_error():
    tries = 3000
    starts = [
        [PB],
        *([one] for one in ONE_FILE.values()),
        *([PROJECTS, table] for table in VOTE_TABLES.values()),
    ]
    read_count = 0
    for seed in range(tries):
        random = Random(seed)
        files = [
            c.encode() if isinstance(c, str) else c
            for c in random.choice([[PB], random.choice(starts)])
        ]
        which = random.randrange(len(files))
        files[which] = (damaged_inside if files[which][:2] == b"PK" and seed % 2 else damaged)(
            files[which], random
        )
        try:
            election = read(*files, budget=random.choice(("9000", "9000", None)))
        except ElectionError:
            continue
        read_count += 1
        assert (
            election.profile.spent(election.mask(mpb_dash.solve(election, "maxmin").funded))
            <= election.profile.budget
        )
    assert 0.1 < read_count / tries < 0.9
