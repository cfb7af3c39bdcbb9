"""Signs of a mistaken reading, in invented files whose languages the reader does not know."""

import random

import pytest
from files import reading, table

from mpb_dash.formats.reading import read as read_files

NAMES = ["Köprü", "Havuz", "Bahçe", "Çeşme", "Sahne", "Durak"]
PRICES = [[n, name, 100 * n] for n, name in enumerate(NAMES, 1)]
PROJECTS = table(["id", "name", "cost"], *PRICES)


def cured(found):
    (doubt,) = found.plan.questions
    if doubt.optional:
        assert doubt.choices[1].command in [n.flag for n in found.election.reading_notices]
    kept, changed = (read_files(found.uploads, found.options.answering(c)) for c in doubt.choices)
    assert doubt not in kept.plan.questions + changed.plan.questions
    return changed.election


def votes(*rows):
    return reading(PROJECTS, table(*rows), budget="900")


@pytest.mark.parametrize(("each", "asked"), [(2, False), (4, True)])
def test_columns_that_together_identify_the_voter(each, asked):
    rng = random.Random(1)
    people = [(a, b) for a in ("Kaya", "Demir", "Aydın", "Şahin") for b in ("Ece", "Can", "Ali")]
    rows = [[*person, name] for person in people for name in rng.sample(NAMES, each)]
    found = votes(["Soyadı", "Adı", "Seçim"], *sorted(rows, key=lambda row: row[2]))
    assert bool(found.question) == asked
    assert cured(found).profile.lengths.tolist().count(each) == len(cured(found).profile.lengths)
    assert len(cured(found).voters) == len(people)


def test_single_choices_beside_groups_are_not_doubted():
    for seed in range(30):
        rng = random.Random(seed)
        cells = ("Kuzey", "Güney", "Doğu"), ("genç", "orta", "yaşlı"), NAMES
        rows = [list(map(rng.choice, cells)) for _ in range(40)]
        assert not votes(["Semt", "Kuşak", "Seçim"], *rows).plan.questions


@pytest.mark.parametrize("weight", [2, 50])
def test_weights_in_a_column_for_each_project(weight):
    rows = [["", weight, "", weight, "", 1], [1, "", "", "", 1, ""], ["", "", weight, "", "", ""]]
    found = votes([f"choice.{n}" for n in range(1, 7)], *rows)
    assert found.question
    assert cured(found).profile.votes.tolist() == [1] * 6


def test_votes_for_only_the_first_three_ids_are_stated():
    (guess,) = votes(["voter", "vote"], *([n, n % 3 + 1] for n in range(20))).plan.questions
    assert guess.optional
    assert "none is above 3" in guess.text


@pytest.mark.parametrize("date", ["3.5.2030 9:0{}", "2030年5月{}日", "{} Mayıs 2030"])
def test_rows_without_a_date(date):
    rows = [
        [f"{name};Durak", date.format(n) if n > 1 else ""] for n, name in enumerate(NAMES[:5], 1)
    ]
    found = votes(["Seçim", "Gönderildi"], *rows)
    assert (len(found.election.voters), len(cured(found).voters)) == (5, 4)


def test_numbers_that_may_be_weights():
    found = votes(["Seçim", "Hisse"], ["Köprü", 40], ["Havuz;Sahne", 12], ["Durak", 25])
    assert found.election.profile.voter_count == 3
    assert cured(found).profile.voter_count == 77


@pytest.mark.parametrize(
    ("header", "usual", "asked"),
    [("Durum", "açık", False), ("Not", "", False), ("Status", "açık", True)],
)
def test_a_project_that_stands_out(header, usual, asked):
    rows = [[*row, "çekildi" if row[0] == 2 else usual] for row in PRICES]
    found = reading(table(["id", "name", "cost", header], *rows), "vote\n2\n5\n", budget="900")
    assert bool(found.question) == asked
    assert [own.name for own in cured(found).projects if own.withdrawn] == ["Havuz"]


@pytest.mark.parametrize("word", ["not spam", "temiz"])
def test_an_unknown_word_voids_no_ballot(word):
    found = votes(["vote", "Spam"], [1, word], [2, "spam"], [3, ""])
    assert word in found.question.text
    assert len(found.draft.voters) == 3


@pytest.mark.parametrize(("usual", "asked"), [("", False), ("temiz", True)])
def test_a_reason_for_rejection_voids_a_ballot_if_most_rows_have_none(usual, asked):
    found = votes(["vote", "Rejected reason"], [1, usual], [2, "imza yok"], [3, usual])
    assert (bool(found.question), len(found.draft.voters)) == (asked, 3 if asked else 2)
    assert asked or len(cured(found).voters) == 3


def test_a_row_of_codes_under_the_header_is_no_ballot():
    rows = [[f"2030-05-0{n}", name] for n, name in enumerate(NAMES, 1)]
    assert len(votes(["Zaman", "Seçim"], ["sent_at", "q-7"], *rows).election.voters) == 6
