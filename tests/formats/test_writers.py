"""Downloads and links give back the same election."""

import base64
import csv
import io
import json
import zlib
from decimal import Decimal
from pathlib import Path
from random import Random

import openpyxl
import pytest
from files import HOSTILE, PB, PROJECTS, VOTES, read
from pabulib.checker import Checker
from pabutools.election.pabulib import parse_pabulib_from_string

from mpb_dash import Conditions, ElectionError, Pot
from mpb_dash.election import Election
from mpb_dash.formats.files.delimited import read_sheet
from mpb_dash.formats.files.upload import Upload
from mpb_dash.formats.reading import read as read_files
from mpb_dash.formats.writers.link import LINK_UNPACKED_BYTES, link_code, pack, unpack
from mpb_dash.formats.writers.pabulib import write_election_csv, write_election_xlsx, write_pb
from mpb_dash.formats.writers.plain_pabulib import objections, with_pabulib_facts, write_plain_pb
from mpb_dash.formats.writers.spreadsheet import write_csv
from mpb_dash.generate import blank_election, random_election
from mpb_dash.samples import SAMPLES, sample


def hostile():
    election = read(PB).with_title(HOSTILE[0]).with_cost(1, Decimal("1.125"))
    for name in HOSTILE:
        election = election.adding_project(name, Decimal(2))
    return election.with_voters(election.voters.adding("=Group", [0, 3], 3).adding("Nobody", [], 1))


def marked(kind, *rows, more=""):
    head = PB.partition("VOTES")[0].replace("num_votes;4", f"vote_type;{kind}{more}")
    return read(
        head + "VOTES\nvoter_id;vote;points\n" + "".join(f"{n};{r}\n" for n, r in enumerate(rows))
    )


def with_a_group(election):
    return election.with_voters(election.voters.adding("Club", [2, 0], 3))


ELECTIONS = {
    "conditions": lambda: read(PB).with_conditions(
        Conditions(2, [Pot('A; "b"', ["7", "8"], 2.5)], [["8", "9"]], ["7"], ["9"])
    ),
    "ranks": lambda: with_a_group(marked("ordinal", "9,7,8;", "8;", ";")),
    "ranks with points": lambda: with_a_group(marked("ordinal", "9,7;5,1", "8;5")),
    "points": lambda: with_a_group(marked("cumulative", "9,7;2.5,0", "8;7")),
    "default score": lambda: marked("scoring", "7;0", "8;3", more="\ndefault_score;1"),
    "against": lambda: read(PROJECTS, "7,8,9\n2,-1,\n", budget="1"),
    "two sources": lambda: read(PROJECTS, VOTES, "voter,Rank 1,Rank 2\n1,9,7\n", budget="1"),
    **{name: lambda name=name: sample(name) for name in SAMPLES if name != "wrenmouth"},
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
    again = read_files([Upload(f"saved.{suffix}", WRITERS[suffix](election))]).required()
    assert again == election
    assert [notice for notice in again.reading_notices if "Every voter" not in notice.text] == []


@pytest.mark.parametrize("name", ELECTIONS)
def test_pabutools_reads_our_pb(name):
    election = ELECTIONS[name]()
    instance, ballots = parse_pabulib_from_string(write_pb(election).decode())
    assert (float(instance.budget_limit), len(ballots)) == (
        float(election.budget),
        election.voters.counts.sum(),
    )
    theirs = {p.name: (float(p.cost), sum(p in ballot for ballot in ballots)) for p in instance}
    assert theirs == {
        p.id: (float(p.cost), n) for p, n in zip(election.projects, election.listings, strict=True)
    }


def test_unknown_metadata_and_columns_are_written():
    text = write_pb(read(PB)).decode()
    assert "mayor;none elected\n" in text
    assert "7;5000;2;Café Müller;east\n" in text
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
        ("4.abc.def", "newer"),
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


def test_a_ballot_too_long_for_a_workbook_cell_is_not_cut():
    names = [f"{'🌳 long ' * 12}{n}" for n in range(700)]
    election = Election.build(5, dict.fromkeys(names, 1), [names, names[:1]])
    assert read(write_election_xlsx(election)) == election


def test_ranks_and_points_follow_edits():
    ranked = marked("ordinal", "9,7,8;", "8;")
    assert ranked.scores == [2, 2, 3]
    assert ranked.with_voters(ranked.voters.with_ballot(1, [1, 2])).scores == [2, 3, 4]
    assert ranked.replacing({0: []}).voters.marks.ballot(0) == ((1, 0), ())
    points = marked("cumulative", "9,7;5,2", "8;7")
    assert points.with_voters(points.voters.with_count(0, 2)).scores == [4, 7, 10]
    assert points.with_voters(points.voters.with_ballot(0, [1, 2])).scores == [0, 8, 5]
    assert points.with_voters(points.voters.adding("G", [0], 3)).scores == [5, 7, 5]


def test_projects_that_a_ballot_leaves_out_have_the_default_score():
    election = ELECTIONS["default score"]()
    assert (election.scores, election.voters.ballots) == ([1, 4, 2], ((0, 1, 2), (1, 2)))


FACTS = {
    "description": "An invented vote",
    "country": "Poland",
    "unit": "Invented",
    "instance": "2030",
    "date_begin": "2030",
    "date_end": "2030",
}
CLEAN = """META
key;value
budget;9
rule;greedy
max_length;2
max_sum_cost;9
PROJECTS
project_id;cost;name;selected
1;5;A;1
2;4;B;1
3;3;C;0
VOTES
voter_id;vote;age
1;1,2;30
2;1,3;
3;2;41
"""


def checker_errors(data):
    results = Checker().process_files([data.decode()])
    (result,) = (
        own["results"] for name, own in results.items() if name not in ("metadata", "summary")
    )
    return [] if isinstance(result, str) else list(result["errors"])


def edited():
    election = read(CLEAN).with_budget(Decimal(6)).with_cost(0, Decimal(6))
    return election.with_voters(election.voters.with_ballot(2, [0, 1, 2]))


@pytest.mark.parametrize(
    "make",
    [
        lambda: read(CLEAN),
        lambda: edited().with_meta("max_length", "").with_meta("max_sum_cost", ""),
        lambda: read(PROJECTS, "voter,7,8,9\n1,2,1,\n2,,2,1\n", budget="9000"),
        lambda: read(PROJECTS, "voter,7,8,9\n1,2,5,\n2,,2,4\n", budget="9000"),
    ],
)
def test_pabulibs_checker_accepts_our_pb(make):
    assert checker_errors(write_pb(make()))
    assert objections(make())
    election = with_pabulib_facts(make(), FACTS)
    assert (checker_errors(write_pb(election)), objections(election)) == ([], [])


def test_plain_pabulib_leaves_out_the_limits_that_an_edit_broke_and_says_so():
    election = with_pabulib_facts(edited(), FACTS)
    assert checker_errors(write_pb(election))
    assert checker_errors(write_plain_pb(election)) == []
    assert "max_length “2” as a blank" in " ".join(objections(election, plain=True))


def test_what_pabulib_has_no_field_for_is_kept_and_said_or_left_out():
    votes = 'voter,count,Age,Gender,vote\nA,2,30,woman,"7,8"\nB,1,40,man,9\nC,1,50,man,\n'
    election = with_pabulib_facts(read(PROJECTS, votes, budget="9000"), FACTS)
    assert "not plain Pabulib" in objections(election)[0]
    assert checker_errors(write_pb(election))
    assert checker_errors(write_plain_pb(election)) == []
    columns = read(write_plain_pb(election)).voters.columns
    assert columns == {"age": ("30", "30", "40"), "sex": ("F", "F", "M")}


def clean(*changes, **facts):
    text = CLEAN.replace(
        "rule;", "".join(f"{k};{v}\n" for k, v in (FACTS | facts).items()) + "rule;"
    )
    for old, new in changes:
        text = text.replace(old, new)
    return read(text)


def pointed(*points):
    votes = "".join(f"{n};1,2;{own}\n" for n, own in enumerate(points))
    return CLEAN[CLEAN.index("voter_id") :], f"voter_id;vote;points\n{votes}"


PLACED = ("selected\n1;5;A;1\n2;4;B;1", "selected;latitude;longitude\n1;5;A;1;n/a;3\n2;4;B;1;1;2")


@pytest.mark.parametrize(
    ("election", "written", "named"),
    [
        (clean((";41", ";65+")), ";65-120\n", "65+"),
        (clean((";41", ";under 18")), ";0-17\n", "under 18"),
        (clean((";41", ";old")), "\n3;2;\n", "“old” as a blank"),
        (clean(date_end="2030-04-09"), "date_end;09.04.2030", "2030-04-09"),
        (clean(date_end="31.04.2030"), "date_end;2030\n", "31.04.2030"),
        (clean(country="UK"), "country;United Kingdom", "UK"),
        (clean(country="Russia"), "country;Russian Federation", "Russia"),
        (clean(currency="€", language="en-GB"), "language;en\ncurrency;EUR", "€"),
        (clean(comment="Rain"), "comment;#1: Rain", "Rain"),
        (clean(PLACED), ";A;1;;\n", "n/a"),
        (clean(pointed("1.5,1"), vote_type="scoring"), ";1.5,1\n", "score"),
        (clean(("budget;9", "budget;12"), ("C;0", "C;1")), "fully_funded;1", "fully_funded"),
        (clean(fully_funded="0"), "max_sum_cost;9\nPROJECTS", "fully_funded"),
        (clean(("max_length;2", "max_length;5")), "max_length;3", "max_length"),
        (clean(("greedy", "show of hands")), "rule;unknown", "show of hands"),
        (clean(min_project_score_threshold="1"), "rule;greedy-threshold", "rule"),
    ],
)
def test_plain_pabulib_mends_what_it_can_and_says_so(election, written, named):
    assert checker_errors(write_pb(election))
    assert checker_errors(write_plain_pb(election)) == []
    assert written in write_plain_pb(election).decode()
    assert named in " ".join(objections(election))
    assert named in " ".join(objections(election, plain=True))


@pytest.mark.parametrize(
    ("election", "named"),
    [
        (clean(country="Atlantis"), "wants: country"),
        (clean(date_begin="2031"), "date_end before date_begin"),
        (clean(("3;3;C", "3;30;C")), "over the whole budget, as of “C”"),
        (clean(("3;3;C", "3;0.5;C")), "under 1, as of “C”"),
        (clean(("C;0", "C;1")), "cost more than the budget"),
        (clean(("B;1", "B;0")), "not those of the rule"),
        (clean(("max_length;2", "max_length;1")), "over max_length"),
        (clean(pointed("3,1"), vote_type="scoring", min_points="2"), "under min_points"),
    ],
)
def test_what_cannot_be_mended_is_named(election, named):
    assert checker_errors(write_plain_pb(election))
    assert named in " ".join(objections(election, plain=True))


def test_a_given_date_must_be_a_real_day():
    assert with_pabulib_facts(clean(), {"date_end": "2030-4-9"}).meta["date_end"] == "09.04.2030"
    with pytest.raises(ElectionError, match="real day"):
        with_pabulib_facts(clean(), {"date_end": "31.04.2030"})


@pytest.mark.parametrize("kind", ["scoring", "cumulative"])
def test_pabutools_reads_points_with_an_empty_ballot(kind):
    election = clean(pointed("3,1", ""), ("1;1,2;\n", "1;;\n"), vote_type=kind)
    _, profile = parse_pabulib_from_string(write_pb(election).decode())
    assert [sorted(ballot.values()) for ballot in profile] == [[1, 3], []]
    assert read(write_pb(election)).voters == election.voters


@pytest.mark.parametrize("written_with", ",;\t")
def test_no_separator_makes_a_formula_of_a_csv_cell(written_with):
    cells = [
        f"Bench{joint}{pad}{formula}"
        for joint in ",;\t\n"
        for pad in ("", " ", '"', "'")
        for formula in ("=1+1", "+A1", "-1+1", "@x")
    ]
    text = write_csv([[cell, "1", cell] for cell in cells], written_with).decode("utf-8-sig")
    for opened_with in ",;\t":
        seen = [c for row in csv.reader(io.StringIO(text), delimiter=opened_with) for c in row]
        assert not [cell for cell in seen if cell.lstrip(' "').startswith(tuple("=+-@"))]
    back = read_sheet("saved.csv", f"sep={written_with}\n{text}").rows
    assert back == [[cell, "1", cell] for cell in cells]


@pytest.mark.parametrize("suffix", WRITERS)
def test_what_an_edit_outdates_is_not_written_as_true_and_not_lost(suffix):
    text = write_pb(edited()).decode()
    assert "project_id;cost;votes;name\n" in text
    assert "\nmax_length;2" in text  # a rule of the vote, though a ballot now breaks it
    again = read((f"saved.{suffix}", WRITERS[suffix](edited())))
    assert (again, again.edited) == (edited(), True)
    assert "max_length;2" in write_pb(read(CLEAN).with_budget(Decimal(8))).decode()
    assert ";selected\n" in write_pb(read(CLEAN).with_name(0, "Z").with_title("T")).decode()


SAVED = Path(__file__).with_name("saved")


@pytest.mark.parametrize("name", ["saved.pb", "saved.csv", "saved.xlsx", "link.txt"])
@pytest.mark.parametrize("version", ["1a48a1c", "2"])
def test_what_each_version_saved_opens_whole(version, name):
    data = (SAVED / version / name).read_bytes()
    election = unpack(data.decode(), 10**6) if name == "link.txt" else read((name, data))
    voters = election.voters
    assert [(p.id, p.name, p.cost) for p in election.projects] == [
        ("7", "=Café", 5000),
        ("8", "Ponds, paths and a gate", Decimal("1250.5")),
        ("9", 'Hall; the "big" one', 4000),
    ]
    assert (election.budget, election.title) == (8000, "An invented vote")
    assert election.official.tolist() == [True, False, False]
    assert (voters.ids, voters.counts.tolist()) == (("a", "b", "Club"), [1, 1, 3])
    assert [voters.ballot(row) for row in range(3)] == [(0, 2), (1,), (1, 2)]
    assert voters.columns == {"status": ("invalid", "valid", "")}
    if version != "1a48a1c":
        assert (election.scores, election.edited) == ([2, 10, 8], True)
