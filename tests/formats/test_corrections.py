"""Each mistake of a reading can be corrected with a flag."""

import pytest
from files import read, reading

from mpb_dash.formats.options import role_named, status_values

SMALL = "id,name,cost\n1,Oak,100\n2,Elm,200\n3,Ash,300\n"
POLLS = "Sıra,Kim,{}\n1,Ay,{}\n2,Bo,{}\nSıra,Kim,Hangisi\n1,Ay,Oak;Elm\n2,Bo,Ash\n3,Su,Oak\n"


def ballots(election):
    return [election.voters.ballot(row) for row in range(len(election.voters))]


def test_two_columns_identify_the_voter_and_are_not_kept():
    votes = "aa,bb,vote\nKaya,3b,1\nKaya,4c,1\nDemir,3b,2\nKaya,3b,3\n"
    election = read(SMALL, votes, budget="300", columns={"aa": "voter", "bb": "voter"})
    assert ballots(election) == [(0, 2), (0,), (1,)]
    assert list(election.voters.ids) == ["1", "2", "3"]


@pytest.mark.parametrize(
    ("values", "counted"),
    [("", [1]), ("*", [0, 2]), ("iyi,", [0, 1]), ("*,", [0, 1, 2]), (r"geç\, eksik", [2])],
)
def test_a_status_chooses_ballots_or_projects(values, counted):
    given = {"budget": "300", "columns": {"zz": f"status:{values}"}}
    election = read(SMALL, 'vote,zz\n1,iyi\n2,\n3,"geç, eksik"\n', **given)
    assert ballots(election) == [(project,) for project in counted]
    projects = 'id,name,cost,zz\n1,Oak,100,iyi\n2,Elm,200,\n3,Ash,300,"geç, eksik"\n'
    election = read(projects, "vote\n1\n2\n3\n", **given)
    assert [at for at, own in enumerate(election.projects) if not own.withdrawn] == counted


def test_status_values_are_read_back():
    assert role_named(f"status:{status_values(['a, b', '', 'c'])}")[1] == ["a, b", "", "c"]


def test_of_two_tables_on_a_sheet_the_one_that_names_projects_counts():
    election = read(SMALL, POLLS.format("Ses", "var", "yok"), budget="300")
    assert ballots(election) == [(0, 1), (2,), (0,)]


def test_two_tables_that_name_projects_are_a_question():
    files = SMALL, POLLS.format("Deneme", "Elm", "Elm")
    answers = reading(*files, budget="300").question.choices
    sheets = [{name: use for _, name, use in answer.flags} for answer in answers]
    assert [len(ballots(read(*files, budget="300", sheets=own))) for own in sheets] == [5, 2, 3]


def test_the_user_can_cut_a_sheet_at_a_line():
    text = f"{SMALL}kim,ne\nAy,Oak\nBo,Ash\n"
    name = reading(text).uploads[0].name
    election = read(text, budget="300", sheets={f"{name}, from line 5": "ballots"})
    assert ballots(election) == [(0,), (2,)]
