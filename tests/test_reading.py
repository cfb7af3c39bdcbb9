import io
import zipfile
from decimal import Decimal
from random import Random

import pytest
from files import BALLOTS, EXPECTED, NAMES, PB, PROJECTS, QUOTED, VOTES, essence, read, workbook

import mpb_dash
from mpb_dash import ElectionError
from mpb_dash.analysis.notices import notices
from mpb_dash.formats import projects, source, templates, votes
from mpb_dash.formats import workbook as workbooks
from mpb_dash.formats.source import Role


def form(separator, end=""):
    return [separator.join(NAMES[p] for p in ballot) + end for ballot in BALLOTS]


def cell(text):
    return '"' + text.replace('"', '""') + '"'


PB_VARIANTS = {
    "clean": PB,
    "mark and Windows line ends": b"\xef\xbb\xbf" + PB.replace("\n", "\r\n").encode(),
    "old Mac line ends": PB.replace("\n", "\r"),
    "UTF-16": PB.encode("utf-16"),
    "UTF-16 with no mark": PB.encode("utf-16-be"),
    "Windows-1252": PB.encode("cp1252"),
    "Mac Roman": PB.encode("mac-roman"),
    "decomposed accents": PB.replace("é", "e\u0301"),
    "padded by a spreadsheet": PB.replace("\n", ";;\n"),
    "empty rows": PB.replace("\n", "\n\n ; \n"),
    "other case": PB.replace("VOTES", "Votes").replace("budget", "Budget").replace("cost", "COST"),
    "stray spaces": PB.replace("7,8", " 7 , 8 ").replace("5000;7;", " 5000 ; 7 ; "),
    "decimal comma": PB.replace("1250.5", "1250,50").replace("9000", "9000,00"),
    "thousands": PB.replace("1250.5", "1.250,5").replace("000", ".000"),
    "unquoted separator": PB.replace('"Hall; the ""big"" one"', 'Hall; the "big" one'),
}
VOTE_TABLES = {
    "list of ids": VOTES,
    "unquoted list": VOTES.replace('"', ""),
    "no header": VOTES.partition("\n")[2],
    "one column": "votes\n7,8\n8\n7,9\n9\n",
    "tabs and spaces": "Voter\tVotes\n1\t7 8\n2\t8\n3\t7 9\n4\t9\n",
    "a column for each choice": "Voter,First choice,Second choice\n1,7,8\n2,8,\n3,7,9\n4,9,\n",
    "ticks by name": f"Voter,{QUOTED}\n1,x,X,\n2,,yes,no\n3,TRUE,0,1\n4,,,✓\nTotal,2,2,2\n",
    "ticks, totals with no label": "7,8,9\nx,x,\n,x,\nx,,x\n,,x\n2,2,2\n",
    "ticks, voter last": "7,8,9,Voter\nx,x,,1\n,x,,2\nx,,x,3\n,,x,4\n2,2,2,Total\n",
    "ticks by id, with a title": "Our vote\n\n,7,8,9\n1,1,1,0\n2,0,1,0\n3,1,0,1\n4,0,0,1\n",
    "form grid": "Timestamp,"
    + ",".join(cell(f"Fund? [{n}]") for n in NAMES)
    + "\nt,Yes,Yes,No\nu,No,Yes,No\nv,Yes,No,Yes\nw,No,No,Yes\n",
    "row for each approval": "project_id,voter_id\n7,1\n8,2\n7,3\n8,1\n9,3\n9,4\n",
    "approvals with yes and no": "voter,project,vote\n1,7,1\n1,8,1\n2,7,0\n2,8,1\n3,7,1\n3,9,1\n4,9,1\n",
    "approvals tied by address": "email,project\na@x.org,7\nA@x.org,8\nb@x.org,8\nc@x.org,7\nc@x.org,9\nd@x.org,9\n",
    "Google Forms": "Timestamp,Email Address,Which would you fund?\n"
    + "".join(f"t{n},{n}@x.org,{cell(c)}\n" for n, c in enumerate(form(", "))),
    "Google Forms with prices": "Timestamp,Pick two\n"
    + "".join(f"t,{cell(', '.join(f'{NAMES[p].upper()} ($1,000)' for p in b))}\n" for b in BALLOTS),
    "Microsoft Forms": workbook(
        Sheet1=[
            ["ID", "Email", "Name", "Pick"],
            *([n + 1, "anonymous", None, c] for n, c in enumerate(form(";", ";"))),
        ]
    ),
}
PROJECT_TABLES = {
    "title and total": "Budget vote 2026\n\n" + PROJECTS + ",Total,10250.5\n",
    "unlabelled total": PROJECTS + ",,10250.5\n",
    "Polish": 'Nr;Nazwa;Koszt (zł)\n7;Café Müller;5 000 zł\n8;Ponds, paths and a gate;1 250,50 zł\n9;"Hall; the ""big"" one";4\xa0000 zł\n',
    "dollars": PROJECTS.replace("5000", '"$5,000"')
    .replace("1250.5", '"$1,250.50"')
    .replace("cost", "Estimated cost"),
    "ids as decimals": PROJECTS.replace("\n7,", "\n7.0,"),
    "stated separator": "sep=,\n" + PROJECTS,
}
ONE_FILE = {
    "Stanford": f"Voter ID,Authentication ID,{QUOTED}\n,,$5000,$1250.5,$4000\n1,k1,1,1,0\n2,k2,0,1,0\n3,k3,1,0,1\n4,k4,0,0,1\n",
    "Stanford, reordered": f"{QUOTED},Remark,Voter ID\n$5000,$1250.5,$4000,ok,\n1,1,0,,1\n0,1,0,,2\n1,0,1,,3\n0,0,1,,4\n",
    "cost row last": f"Voter,{QUOTED}\n1,x,x,\n2,,x,\n3,x,,x\n4,,,x\nCost,5000,1250.5,4000\n",
    "voters across": "Project,Cost,V1,V2,V3,V4\n"
    + "".join(
        f"{cell(n)},{c},{t}\n"
        for (n, c), t in zip(EXPECTED[1], ["x,,x,", "x,x,,", ",,x,x"], strict=True)
    ),
    "approvals with costs": "voter,project,cost\n"
    + "".join(
        f"{v},{cell(NAMES[p])},{EXPECTED[1][p][1]}\n" for v, b in enumerate(BALLOTS) for p in b
    ),
    "sheets": workbook(
        Notes=[["Read me first"]],
        Answers=[["voter", "approves"], [1, "7,8"], [2, 8], [3, "7,9"], [4, 9.0]],
        Ideas=[
            [],
            [None, "id", "name", "cost"],
            *([None, 7 + n, *project] for n, project in enumerate(EXPECTED[1])),
        ],
    ),
}


@pytest.mark.parametrize("variant", PB_VARIANTS)
def test_pabulib_files_as_people_save_them(variant):
    assert essence(read(PB_VARIANTS[variant])) == EXPECTED


@pytest.mark.parametrize("shape", VOTE_TABLES)
def test_vote_tables_in_either_order(shape):
    assert essence(read(PROJECTS, VOTE_TABLES[shape], budget="9000")) == EXPECTED
    assert essence(read(VOTE_TABLES[shape], PROJECTS, budget="9,000")) == EXPECTED


@pytest.mark.parametrize("shape", PROJECT_TABLES)
def test_project_tables(shape):
    assert essence(read(PROJECT_TABLES[shape], VOTES, budget="9000")) == EXPECTED


@pytest.mark.parametrize("shape", ONE_FILE)
def test_one_file_that_holds_both(shape):
    assert essence(read(ONE_FILE[shape], budget="9000")) == EXPECTED


@pytest.mark.parametrize(
    "table",
    ["Budget,9000\n" + PROJECTS, "Budget: €9.000\n" + PROJECTS, PROJECTS + ",Total budget,9000\n"],
)
def test_a_budget_in_the_table(table):
    assert essence(read(table, VOTES)) == EXPECTED


def test_templates_can_be_read():
    for election in (
        read(templates.workbook()),
        read(templates.votes_csv(), templates.projects_csv()),
    ):
        assert (election.budget, election.profile.votes.tolist()) == (20000, [1, 13, 13])


@pytest.mark.parametrize(
    ("name", "encoding"),
    [
        ("Łąka przy żłobku", "cp1250"),
        ("Dětské hřiště", "cp1250"),
        ("Plaża i świetlica", "iso8859-2"),
        ("Forêt à côté", "cp1252"),
        ("Çocuk parkı ve ağaçlar", "cp1254"),
        ("Детская площадка во дворе", "cp1251"),
        ("Παιδική χαρά στην πλατεία", "cp1253"),
    ],
)
def test_code_pages_are_guessed_and_named(name, encoding):
    election = read(PB.replace(NAMES[0], name).encode(encoding))
    assert election.projects[0].name == name
    assert "was read as" in election.reading_notices[0]
    assert (
        read(PB.replace(NAMES[0], name).encode(encoding), encoding=encoding).reading_notices == ()
    )


def priced(*costs, **options):
    table = "name;cost\n" + "".join(f"p{n};{cost}\n" for n, cost in enumerate(costs))
    return read(table, "voter;vote\n1;p0\n", **{"budget": "50000"} | options)


@pytest.mark.parametrize(
    ("costs", "values", "guessed"),
    [
        (["12.000", "500"], ["12000", "500"], True),
        (["1.250", "3.5"], ["1.25", "3.5"], True),
        (["1.250", "3,5"], ["1250", "3.5"], False),
        (["0.125", "1234,567"], ["0.125", "1234.567"], False),
        (
            ["1'200.50", "12,34,567", "800,-", "1.5E+04", "EUR 7"],
            ["1200.5", "1234567", "800", "15000", "7"],
            False,
        ),
        (["333.3333333333"], ["333.33"], True),
    ],
)
def test_number_style_comes_from_the_whole_column(costs, values, guessed):
    election = priced(*costs)
    assert [p.cost for p in election.projects] == list(map(Decimal, values))
    assert bool(election.reading_notices) == guessed


@pytest.mark.parametrize(
    ("costs", "budget"), [(["1.250", "3.5", "4,5"], "50000"), (["1.250", "2.125"], "3")]
)
def test_numbers_that_cannot_be_guessed_are_asked_about(costs, budget):
    with pytest.raises(ElectionError, match=r"line 2.*could mean 1250 or 1.25"):
        priced(*costs, budget=budget)
    assert priced(*costs, budget=budget, decimal_mark=".").projects[0].cost == Decimal("1.25")


@pytest.mark.parametrize(
    ("contents", "words"),
    [
        ([PB.replace("45;a2;8", "45;a2;8,66")], "file1, line 14: “66” is not"),
        ([PB.replace("4000;9", "4000;7")], "line 10: the project id “7” is already used on line 8"),
        ([PB.replace("5000", "-5")], "line 8: the cost “-5” is negative"),
        ([PB.replace("5000", "5 mln")], "line 8: the cost “5 mln” is not an amount"),
        ([PB.replace("5000", "NaN")], "is not an amount"),
        ([PB.replace("5000", "1e99")], "too large"),
        ([PB.replace("5000", "")], "line 8: the cost is missing"),
        ([PB.replace("Café", '"Café')], "line 8: a quotation mark"),
        ([PB.replace("budget;9000", "vote_type;dance")], "line 3: the vote type “dance”"),
        ([PB.replace("budget;9000\n", "")], "gives no budget"),
        ([PB.partition("VOTES")[0]], "no VOTES section"),
        ([PB, VOTES], "holds a whole election"),
        ([PROJECTS], "holds no ballots"),
        ([PROJECTS, "voter,vote\n"], "no ballots under this header"),
        ([PB.encode().replace(b"a gate", b"a \xff")], "line 9: this is not UTF-8"),
        ([ONE_FILE["Stanford"].replace("$5000", "")], "line 2: the cost is missing"),
        ([VOTES], "no column holds the costs"),
        ([PROJECTS.replace("5000", "5,000"), VOTES], "line 2: this row has 4 cells"),
        (
            [PROJECTS.replace("5000", "$5000").replace("4000", "€4000"), VOTES],
            "line 4: this amount is not in USD",
        ),
        ([PROJECTS, "Voter,7,8,9\n1,x,maybe,\n"], "file2, line 2: “maybe” is not a tick"),
        ([PROJECTS, "Voter,7,Pnds,9\n1,x,x,\n"], "“Pnds” holds ticks, but no project"),
        ([PROJECTS, "voter,count,vote\n1,2.5,7\n"], "line 2: “2.5” is not a number of voters"),
        ([workbook(P=[["name", "cost"], ["a", "lots"]], V=[["vote"], ["a"]])], "sheet P, cell B2"),
        ([b"PK\x03\x04 and then nonsense"], "is damaged"),
        ([b"\x89PNG\r\n\x1a\n\0\0\0\rIHDR" * 9], "file1"),
        ([" \n"], "is empty"),
    ],
)
def test_errors_name_the_place(contents, words):
    with pytest.raises(ElectionError) as raised:
        read(*contents)
    assert words in str(raised.value)


def test_a_misspelt_project_among_ticks_can_be_ignored_by_the_user():
    election = read(
        PROJECTS, "Voter,7,Pnds,9\n1,x,x,\n", budget="1", roles={("file2", 2): Role.IGNORE}
    )
    assert election.voters.ballots == ((0,),)


def test_personal_details_are_dropped_and_groups_kept():
    header = "Voter,Your name,Contact,Access code,Postcode,Age,Any remarks?,Vote\n"
    rows = "".join(
        f"Secret {'ABCD'[n]},Secret,secret{n}@x.org,secret{n},N{n},3{n},secret {n},7\n"
        for n in range(4)
    )
    election = read(PROJECTS, header + rows, budget="1")
    assert list(election.voters.columns) == ["Postcode", "Age"]
    assert "secret" not in repr(election).lower()


@pytest.mark.parametrize(
    ("kind", "row", "everything", "top_two"),
    [
        ("ordinal", "9,7,8;", (0, 1, 2), (0, 2)),
        ("cumulative", "7,8,9;1,5,3", (0, 1, 2), (1, 2)),
        ("scoring", "7,8,9;2,0,1", (0, 2), (0, 2)),
    ],
)
def test_ranks_and_points_become_approvals(kind, row, everything, top_two):
    text = PB.partition("VOTES")[0].replace("num_votes;4", f"vote_type;{kind}")
    text += f"VOTES\nvoter_id;vote{';points' * (kind != 'ordinal')}\n1;{row}\n"
    assert (read(text).voters.ballot(0), read(text, top=2).voters.ballot(0)) == (
        everything,
        top_two,
    )
    assert "converted" in notices(read(text))[0]


def test_ranks_in_a_matrix_are_not_points():
    assert read(PROJECTS, "Voter,7,8,9\n1,3,1,2\n", budget="1", top=1).voters.ballot(0) == (1,)
    assert read(PROJECTS, "Voter,7,8,9\n1,5,1,2\n", budget="1", top=1).voters.ballot(0) == (0,)


def test_notices():
    text = PB.replace("mayor;none elected", "min_project_score_threshold;50") + "20;a4;\n"
    found = " ".join(notices(read(text)))
    for words in (
        "1 empty ballot",
        "minimum number of votes",
        "num_votes says “4”",
        "repeated voter id",
    ):
        assert words in found
    assert read(text).profile.voter_count == 4


def test_a_withdrawn_project_is_never_funded_but_the_same_price_can_be_real():
    text = PB.replace("5000", "999999999")
    assert mpb_dash.solve(read(text).with_budget(Decimal(10**10)), "greedy").funded == {"8", "9"}
    assert mpb_dash.solve(read(text.replace("9000", "2000000000")), "greedy").funded == {
        "7",
        "8",
        "9",
    }


def test_limits(monkeypatch):
    with pytest.raises(ElectionError, match="50 MB"):
        read(bytes(source.MOST_BYTES + 1))
    with pytest.raises(ElectionError, match="2,001 projects"):
        priced(*["1"] * (projects.MOST_PROJECTS + 1))
    with pytest.raises(ElectionError, match="1,000,001 voters"):
        read(PROJECTS, f"vote,count\n7,{votes.MOST_VOTERS}\n8,1\n", budget="1")
    monkeypatch.setattr(workbooks, "MOST_UNPACKED_BYTES", 1000)
    with pytest.raises(ElectionError, match="unpacks to more"):
        read(ONE_FILE["sheets"])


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


def test_damaged_files_give_an_election_or_our_own_error(tries=3000):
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
