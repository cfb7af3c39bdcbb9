from decimal import Decimal

import pytest
from files import EXPECTED, NAMES, PB, PROJECTS, VOTES, essence, read, workbook
from shapes import ONE_FILE, PB_VARIANTS, PROJECT_TABLES, VOTE_TABLES

import mpb_dash
from mpb_dash import ElectionError
from mpb_dash.analysis.comparison.notice_sentences import notices
from mpb_dash.election import MOST_PROJECTS, MOST_VOTERS
from mpb_dash.formats.files import parts
from mpb_dash.formats.files import upload as source
from mpb_dash.formats.writers import templates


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
    assert "was read as" in election.reading_notices[0].text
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
        ([PROJECTS, "voter,vote\n1," + "Café Müller;" * 50_000], "line 2: this row has 600,001"),
        ([PB.replace("\n31;a1;7,8\n45;a2;8\n45;a3;7,9\n70;a4;9", "\n3;a;7;0\n4;b;8;1")], "header"),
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
    election = read(PROJECTS, "Voter,7,Pnds,9\n1,x,x,\n", budget="1", columns={"Pnds": "ignore"})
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
    found = " ".join(notices(read(text), conditions_on=False))
    for words in (
        "1 empty ballot",
        "not applied: at least 50 votes",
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
    with pytest.raises(ElectionError, match="5,001 projects"):
        priced(*["1"] * (MOST_PROJECTS + 1))
    with pytest.raises(ElectionError, match="1,000,001 voters"):
        read(PROJECTS, f"vote,count\n7,{MOST_VOTERS}\n8,1\n", budget="1")
    monkeypatch.setattr(parts, "MOST_UNPACKED_BYTES", 1000)
    with pytest.raises(ElectionError, match="unpacks to more"):
        read(ONE_FILE["sheets"])
