"""Doubtful readings are questions, clear ones are not, and every answer settles its question."""

import pytest
from files import PROJECTS, read, reading, table, workbook

from mpb_dash import ElectionError
from mpb_dash.formats.reading import read as read_files

SMALL = "id,name,cost\n1,Oak,100\n2,Elm,200\n3,Ash,300\n"
TOTALLED = "id,name,cost,votes\n1,Oak,100,2\n2,Elm,200,1\n3,Ash,300,0\n"


def ballots(election):
    voters = election.voters
    return [ballot for row in range(len(voters)) if (ballot := voters.ballot(row))]


# The files, words of the question, and the ballots after each answer (None for a refusal).
DOUBTFUL = {
    "a second column of ids": (
        [SMALL, "voter,vote,zz\na,1,3\nb,2,1\n"],
        "“zz” also names projects",
        [[(0,), (1,)], [(0, 2), (0, 1)], [(2,), (0,)]],
    ),
    "two columns of small numbers": (
        [SMALL, "qq,zz\n3,1\n1,1\n2,3\n"],
        "Which column holds the votes",
        [[(0,), (0,), (2,)], [(2,), (0,), (1,)], [(0, 2), (0,), (1, 2)]],
    ),
    "status codes": (
        [SMALL, "vote,status\n1,A\n2,A\n3,U\n"],
        "may mark some ballots as invalid",
        [[(0,), (1,), (2,)], [(0,), (1,)], [(2,)]],
    ),
    "a column that may be the voter": (
        [SMALL, "qq,vote\nk,1\nk,2\nm,2\n"],
        "Are rows with the same value one voter",
        [[(0,), (1,), (1,)], [(0, 1), (1,)]],
    ),
    "an id on a voter's first row only": (
        [SMALL, "voter,project\n5,1\n,2\n6,2\n"],
        "belong to the voter above",
        [[(0,), (1,), (1,)], [(0, 1), (1,)]],
    ),
    "a row for each race": (
        [SMALL, 'voter,vote\n5,"1,2"\n5,3\n6,1\n6,3\n'],
        "Are those rows one person",
        [[(0, 1), (2,), (0,), (2,)], [(0, 1, 2), (0, 2)]],
    ),
    "unknown words for yes and no": (
        [SMALL, "Oak,Elm,Ash\nkyllä,ei,ei\nei,kyllä,kyllä\n"],
        "Which of these is a vote",
        [[(0,), (1, 2)], [(1, 2), (0,)]],
    ),
    "1 and 2 for yes and no": (
        [SMALL, "Oak,Elm,Ash\n1,2,2\n2,1,1\n"],
        "Which of these is a vote",
        [[(0,), (1, 2)], [(1, 2), (0,)], [(0, 1, 2), (0, 1, 2)]],
    ),
    "two questions about each project": (
        [SMALL, "Fund? [Oak],Fund? [Elm],Near you? [Oak],Near you? [Elm]\nyes,no,no,yes\n"],
        "Which question is the ballot",
        [[(0,)], [(1,)]],
    ),
    "flags beside unnamed totals": (
        ["name,cost,äänet,valittu,mukana\nOak,100,40,1,1\nElm,200,9,0,1\n"],
        "yes-and-no facts beside vote totals",
        [[(0,), (0, 1)], None],
    ),
    "the same ballots twice": (
        [SMALL, "vote\n1\n1\n", "vote\n1\n1\n"],
        "Is it a copy",
        [[(0,)] * 4, [(0,)] * 2],
    ),
    "totals that match only without some rows": (
        [TOTALLED, "voter,vote,qq\na,1,k\nb,1,k\nc,2,k\nd,3,m\n"],
        "only without the rows",
        [[(0,), (0,), (1,), (2,)], [(0,), (0,), (1,)]],
    ),
}


@pytest.mark.parametrize("case", DOUBTFUL)
def test_a_question_and_each_answer(case):
    files, words, expected = DOUBTFUL[case]
    found = reading(*files, budget="400")
    assert found.election is None
    assert words in found.question.text
    answered = [
        read_files(found.uploads, found.options.answering(c)) for c in found.question.choices
    ]
    assert [again.question for again in answered] == [None] * len(answered)
    assert [again.election and ballots(again.election) for again in answered] == expected
    with pytest.raises(ElectionError, match=r"--(column|sheet|tick|repeated-ids) "):
        found.required()


def test_two_lists_of_costs_are_a_question():
    book = workbook(
        A=[["name", "cost"], ["Oak", 1]], B=[["name", "cost"], ["Oak", 2]], V=[["vote"], ["Oak"]]
    )
    assert "Which is right" in reading(book, budget="5").question.text
    assert read(book, budget="5", sheets={"B": "projects"}).projects[0].cost == 2


CLEAR = {
    "ages that are also ids": "vote,age\n1,3\n1,2\n2,1\n",
    "a rating under an unknown header": "vote,zz\n1,1\n1,1\n2,3\n",
    "a favourite among the choices": "vote,zz\nOak,Oak\nOak,\nElm,Elm\n",
    "votes against": "vote,Voted against\n1,Elm\n1,Ash\n2,Oak\n",
    "a walk of life": "vote,status\n1,student\n1,retired\n2,student\n",
    "a district that repeats": "district,vote\nN,1\nS,1\nS,2\n",
    "a time that repeats": "Timestamp,Your pick\n9:00,Oak\n9:01,Oak\n9:01,Elm\n",
    "consent": "Oak,Elm,Ash,Age,Do you agree?\nx,,,30,yes\nx,,,40,yes\n,x,,50,no\n",
}


@pytest.mark.parametrize("case", CLEAR)
def test_a_distraction_is_no_question(case):
    assert ballots(read(SMALL, CLEAR[case], budget="1")) == [(0,), (0,), (1,)]


def test_the_files_own_totals_answer_a_question():
    election = read(TOTALLED, "vote,status\n1,A\n1,A\n2,A\n3,U\n", budget="1")
    assert ballots(election) == [(0,), (0,), (1,)]
    assert "totals say: Only the rows with “A”" in election.reading_notices[0].text


def test_what_the_totals_settle_is_not_put_down_to_the_user():
    rounds = {"Round 1": [["vote"], [1], [1], [2]], "Round 2": [["vote"], [3], [2]]}
    files = TOTALLED, ("votes.xlsx", workbook(**rounds))
    by_totals = read(*files, budget="1")
    by_user = read(*files, budget="1", sheets={"Round 2": "ignore"})
    assert ballots(by_totals) == ballots(by_user) == [(0,), (0,), (1,)]
    assert "vote totals say so" in str(by_totals.receipt)
    assert "you left it out" not in str(by_totals.receipt).lower()
    assert "you left it out" in str(by_user.receipt).lower()


def test_totals_that_differ_get_a_notice():
    (notice,) = read(TOTALLED, "vote\n1\n2\n", budget="1").reading_notices
    assert "“Oak” has 2 there, and 1 on the ballots" in notice.text


@pytest.mark.parametrize(
    "files",
    [
        ["name,cost,votes,kept,short list\nOak,100,40,True,True\nElm,200,9,False,True\n"],
        ["name,cost,funded,feasible\nOak,100,1,1\nElm,200,0,1\n"],
        [SMALL, "project,paper votes\n1,40\n2,9\n3,12\n"],
    ],
)
def test_totals_are_not_ballots(files):
    with pytest.raises(ElectionError, match="Totals are not enough"):
        read(*files, budget="1")


def test_a_correction_that_names_nothing_is_an_error():
    with pytest.raises(ElectionError, match=r"no column “vot”. The files have .*“vote”"):
        read(SMALL, "vote\n1\n", budget="1", columns={"vot": "ballot"})


ONLINE = ("online.csv", "voter,age,vote\n1,30,7\n2,40,8\n")
PAPER = ("paper.csv", table(["Voter", "Age", 7, 8, 9], [2, "", "", "", "x"], [3, 50, "x", "", ""]))


@pytest.mark.parametrize(
    ("same", "expected"),
    [
        (None, [(0,), (1,), (2,), (0,)]),
        ("join", [(0,), (1, 2), (0,)]),
        ("first", [(0,), (1,), (0,)]),
        ("last", [(0,), (2,), (0,)]),
    ],
)
def test_paper_plus_online(same, expected):
    election = read(ONLINE, PROJECTS, PAPER, budget="1", same_people=same)
    assert ballots(election) == expected
    assert list(election.voters.columns) == ["source", "age"]
    assert election.voters.columns["source"][:: len(expected) - 1] == ("online", "paper")
    assert any("1 voter id in common" in notice.text for notice in election.reading_notices) == (
        not same
    )
    assert sum(entry.rows_counted for entry in election.receipt) == 3 + 4 - (
        same in ("first", "last")
    )


@pytest.mark.parametrize(
    ("answers", "voters"),
    [
        ({"repeated_ids": "join"}, 5),
        ({"repeated_ids": "join", "same_people": "no"}, 5),
        ({"repeated_ids": "apart", "same_people": "last"}, 3),
        ({"same_people": "join"}, 3),
        ({"same_people": "no"}, 7),
    ],
)
def test_an_id_within_a_source_and_between_sources(answers, voters):
    races, paper = 'voter,vote\n5,"1,2"\n5,3\n6,1\n6,3\n', "voter,vote\n5,2\n6,2\n9,1\n"
    assert len(ballots(read(SMALL, races, paper, budget="1", **answers))) == voters


def test_a_workbooks_other_sheets():
    votes = [["vote"], [1], [2]]
    book = workbook(
        Projects=[["id", "name", "cost"], [1, "Oak", 1], [2, "Elm", 1]],
        Votes=votes,
        Paper=[["Oak", "Elm"], ["x", "x"]],
        Comments=[["project", "text"], ["Oak", "Nice"]],
        Again=votes,
    )
    assert ballots(read(book, budget="1")) == [(0,), (1,), (0, 1)]


def test_invalid_beside_none_is_about_the_voter_and_drops_nobody_unasked():
    votes = "voter,Disability status,vote\n1,invalid,7\n2,none,8\n3,none,9\n4,invalid,7\n"
    with pytest.raises(ElectionError, match="do the rows with “invalid”"):
        read(PROJECTS, votes, budget="9000")


def test_too_many_columns_to_ask_about_are_refused_with_the_cure():
    rows = [[f"c{column}x" for column in range(60)]]
    rows += [[7 + (row * column) % 3 for column in range(60)] for row in range(1, 9)]
    with pytest.raises(ElectionError, match=r"60 columns hold numbers.*--column"):
        read(PROJECTS, table(*rows), budget="9000")


@pytest.mark.parametrize(("first", "noticed"), [("Example (do not count)", True), ("Ann", False)])
def test_a_templates_example_row_is_never_counted_in_silence(first, noticed):
    election = read(PROJECTS, f"name,vote\n{first},7\nBo,8\nCy,9\n", budget="9000")
    assert election.profile.voter_count == 3
    assert any("marked as an example" in n.text for n in election.reading_notices) == noticed
