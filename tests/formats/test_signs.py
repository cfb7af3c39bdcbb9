"""Signs of a mistaken reading, in invented files whose languages the reader does not know."""

import random

import pytest
from files import reading, table, workbook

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


def listing(*extra, at=6):
    rows = [row[1:] for row in PRICES]
    rows[at:at] = extra
    return table(["name", "cost"], *rows)


EVERY = table(["vote"], *([name] for name in NAMES[1:]), ["Havuz;Durak"])


@pytest.mark.parametrize("at", [0, 6])
@pytest.mark.parametrize(("amount", "typed"), [(900, None), (900, "800"), (450, "450")])
def test_a_budget_row_in_an_unknown_language(at, amount, typed):
    found = reading(listing(["Bütçe", amount], at=at), EVERY, budget=typed)
    (guess,) = found.plan.questions
    assert guess.optional and "“Bütçe” has no votes" in guess.text
    mended = read_files(found.uploads, found.options.answering(guess.choices[1]))
    assert not mended.plan.questions
    assert (list(mended.election.labels), mended.election.budget) == (NAMES, int(typed or amount))


@pytest.mark.parametrize("kind", ["text", "workbook", "across"])
def test_a_total_and_a_budget_are_each_offered_their_own_cure(kind):
    rows = [["name", "cost"], *(row[1:] for row in PRICES), ["Toplam", 2100], ["Bütçe", 900]]
    files = {
        "text": [table(*rows), EVERY],
        "workbook": [workbook(Projeler=rows, Oylar=[["vote"], ["Havuz;Durak"], ["Sahne"]])],
        "across": [table(rows[0] + ["V1", "V2"], *([*r, "x", ""] for r in rows[1:7]), *rows[7:])],
    }[kind]
    found = reading(*files)
    assert len(found.plan.guesses) == 2
    while found.plan.guesses:
        found = read_files(found.uploads, found.options.answering(found.plan.guesses[0].choices[1]))
    assert (list(found.election.labels), found.election.budget) == (NAMES, 900)


def test_a_dear_project_with_an_id_or_with_one_vote_among_many_is_not_doubted():
    assert not reading(PROJECTS, "vote\nHavuz\nSahne\n", budget="600").plan.questions
    ballots = "Havuz\nSahne\n" * 1000 + "Havuz\nKule\n" + "Sahne\n" * 999
    assert not reading(listing(["Kule", 900]), f"vote\n{ballots}", budget="900").plan.questions


def test_a_budget_row_of_one_pool():
    other = table(["name", "cost"], ["Gym", 5], ["Hut", 6], ["Budget", 7])
    north = ("north projects.csv", listing(["Bütçe", 900])), ("north votes.csv", EVERY)
    found = reading(*north, ("south projects.csv", other), ("south votes.csv", "vote\nGym\nHut\n"))
    (guess,) = found.plan.guesses
    city = read_files(found.uploads, found.options.answering(guess.choices[1])).required()
    assert [(len(pool.projects), pool.budget) for pool in city.pools] == [(6, 900), (2, 7)]


def test_a_dear_project_without_votes_is_not_doubted_beside_a_stated_budget():
    assert not reading(listing(["Kule", 800], ["Budget", 900]), EVERY).plan.questions
