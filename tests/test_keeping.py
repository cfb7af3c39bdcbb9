"""Downloads and links give back the same election."""

import base64
import io
import json
import zlib
from decimal import Decimal
from random import Random

import openpyxl
import pytest
from files import HOSTILE, PB, PROJECTS, VOTES, read
from pabutools.election.pabulib import parse_pabulib_from_string

from mpb_dash import ElectionError
from mpb_dash.election import Election
from mpb_dash.formats.files.upload import Upload
from mpb_dash.formats.pabulib import write_election_csv, write_election_xlsx, write_pb
from mpb_dash.formats.reading import Reading
from mpb_dash.formats.writers.link import LINK_UNPACKED_BYTES, link_code, pack, unpack
from mpb_dash.generate import blank_election, random_election
from mpb_dash.samples import SAMPLES, sample


def hostile():
    election = read(PB).with_title(HOSTILE[0]).with_cost(1, Decimal("1.125"))
    for name in HOSTILE:
        election = election.adding_project(name, Decimal(2))
    return election.with_voters(election.voters.adding("=Group", [0, 3], 3).adding("Nobody", [], 1))


ELECTIONS = {
    **{name: lambda name=name: sample(name) for name in SAMPLES},
    "hostile": hostile,
    "blank": blank_election,
    "no votes yet": lambda: blank_election().adding_project("Total", Decimal(1)),
    "from tables": lambda: read(PROJECTS, VOTES, budget="5"),
    "withdrawn": lambda: read(PB.replace("5000", "999999999")).withdrawing([1]),
    "a real 999999999": lambda: read(PB).with_cost(0, Decimal(999_999_999)),
    "ranked": lambda: read(PB.replace("num_votes;4", "vote_type;ordinal"), top=1),
    "separators in the title": lambda: read(PB).with_title('a; b, "c"').with_meta("currency", ""),
    "commas in ids": lambda: read("id;cost\na,b;1\nc;2\n", "voter;vote\n1;a,b,c\n", budget="2"),
}
WRITERS = {"pb": write_pb, "csv": write_election_csv, "xlsx": write_election_xlsx}


@pytest.mark.parametrize("suffix", WRITERS)
@pytest.mark.parametrize("name", ELECTIONS)
def test_downloads_read_back_the_same(name, suffix):
    election = ELECTIONS[name]()
    again = Reading([Upload(f"saved.{suffix}", WRITERS[suffix](election))]).election()
    assert again == election
    assert again.reading_notices == ()


@pytest.mark.parametrize("name", ELECTIONS)
def test_pabutools_reads_our_pb(name):
    election = ELECTIONS[name]()
    instance, ballots = parse_pabulib_from_string(write_pb(election).decode())
    assert (float(instance.budget_limit), len(ballots)) == (
        float(election.budget),
        election.voters.counts.sum(),
    )
    theirs = {p.name: (float(p.cost), ballots.approval_score(p)) for p in instance}
    assert theirs == {
        p.id: (float(p.cost), n)
        for p, n in zip(election.projects, election.profile.votes, strict=True)
    }


def test_unknown_metadata_and_columns_are_written():
    text = write_pb(read(PB)).decode()
    assert "mayor;none elected\n" in text
    assert "7;Café Müller;5000;2;east\n" in text
    assert "a1;7,8;31\n" in text


def test_no_text_becomes_a_formula():
    book = openpyxl.load_workbook(io.BytesIO(write_election_xlsx(hostile())))
    assert {cell.data_type for sheet in book for row in sheet for cell in row} <= {"s", "n"}
    text = write_election_csv(hostile()).decode()
    assert not any(start + sign in text for start in ',\n"' for sign in "=@-+")


@pytest.mark.parametrize("name", ELECTIONS)
def test_packed_elections_come_back_whole(name):
    assert unpack(pack(ELECTIONS[name]()), 10**7) == ELECTIONS[name]()


def link(head, voters):
    parts = (
        base64.urlsafe_b64encode(zlib.compress(json.dumps(part).encode())).decode().rstrip("=")
        for part in (head, voters)
    )
    return ".".join(["1", *parts])


HEAD = {"budget": "5", "meta": {}, "notices": [], "projects": [["a", "a", "2.5", {}, False]]}
ROWS = {"ids": ["Voter 1"], "ballots": [[0]], "ballot_of": [0], "counts": [3], "columns": {}}


def test_a_version_1_link_opens():
    """Built here from the documented layout, so that a change to `pack` cannot hide a break."""
    assert unpack(link(HEAD, ROWS), LINK_UNPACKED_BYTES) == Election.build(
        5, {"a": Decimal("2.5")}, ["a"], [3]
    )


@pytest.mark.parametrize(
    ("code", "words"),
    [
        ("2.abc.def", "newer"),
        (link(HEAD, ROWS)[:-6], "damaged"),
        (link(HEAD | {"meta": {"a": "x" * 600_000}}, ROWS), "more than a link may"),
        *(
            (link(HEAD, ROWS | change), "damaged")
            for change in (
                {"ballots": [[1]]},
                {"counts": [-1]},
                {"ids": [3]},
                {"columns": {"a": []}},
            )
        ),
        *(
            (link(HEAD | change, ROWS), "damaged")
            for change in ({"budget": "NaN"}, {"meta": []}, {"projects": 3})
        ),
    ],
)
def test_bad_links_are_refused(code, words):
    with pytest.raises(ElectionError, match=words):
        unpack(code, LINK_UNPACKED_BYTES)


def test_a_mistyped_link_never_opens_another_election():
    code = link_code(hostile())
    for seed in range(200):
        place = Random(seed).randrange(len(code))
        try:
            assert unpack(code[:place] + "x" + code[place + 1 :], LINK_UNPACKED_BYTES) == hostile()
        except ElectionError:
            continue


def test_a_large_election_has_no_link():
    assert link_code(random_election(1, 40, 3000)) is None
