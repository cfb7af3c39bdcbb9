"""Signs of a mistaken reading, in invented files whose languages the reader does not know."""

import random

import pytest
from files import reading, table, workbook

from mpb_dash import ElectionError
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


POOLS = {"N": 550, "S": 450, "W": 700}
MEMBERS = {"N": "Havuz,500 Sahne,300", "S": "Durak,400 Kule,200", "W": "Bank,50 Lamba,60"}
SPANNING = "vote\nHavuz\nSahne;Durak\nKule;Bank\nHavuz;Lamba\n"


def pooled(label, header="pool", at_end=True, pools="NSW"):
    rows = [f"{own},{pool}" for pool in pools for own in MEMBERS[pool].split()]
    rows += [f"{label},{POOLS[pool]},{pool}" for pool in pools]
    rows = rows if at_end else sorted(rows, key=lambda row: row[-1])
    return "p.csv", "\n".join([f"name,cost,{header}", *rows])


def budgets(found):
    return {pool.name: (len(pool.projects), pool.budget) for pool in found.required().pools}


def pressing_each_guess(found):
    while found.plan.guesses:
        found = read_files(found.uploads, found.options.answering(found.plan.guesses[0].choices[1]))
    return found


@pytest.mark.parametrize("at_end", [True, False])
@pytest.mark.parametrize(("label", "guesses"), [("Bütçe", 1), ("Budget", 0)])
def test_a_budget_row_for_each_pool_of_a_column(label, guesses, at_end):
    found = reading(pooled(label, at_end=at_end), SPANNING)
    assert len(found.plan.guesses) == guesses
    assert budgets(pressing_each_guess(found)) == {name: (2, own) for name, own in POOLS.items()}


def test_a_typed_budget_replaces_that_of_a_pools_row():
    found = reading(pooled("Budget"), SPANNING, pool_budgets={"s": "600"})
    assert budgets(found) == {"N": (2, 550), "S": (2, 600), "W": (2, 700)}


def test_districts_become_pools_once_each_has_a_row_called_the_budget():
    found = reading(pooled("Bütçe", "district", pools="NS"), "vote\nHavuz\nSahne;Durak\nKule\n")
    assert budgets(pressing_each_guess(found)) == {"N": (2, 550), "S": (2, 450)}


def test_a_budget_row_in_no_pool_is_that_of_one_election():
    projects = "p.csv", "name,cost,pool\nHavuz,500,N\nSahne,300,N\nDurak,400,S\nBütçe,900,\n"
    election = reading(
        projects, "vote\nHavuz\nDurak\n", sheets={"p.csv, line 5": "budget"}
    ).election
    assert (election.is_city, len(election.projects), election.budget) == (False, 3, 900)


def test_a_missing_budget_names_the_rows_that_could_be_it():
    rows = [["name", "cost"], *(row[1:] for row in PRICES), ["Bütçe", 900]]
    book = "w.xlsx", workbook(Projeler=rows, Oylar=[["vote"], ["Havuz;Durak"], ["Sahne"]])
    for files, place in (
        ([("p.csv", table(*rows)), EVERY], "p.csv, line 8"),
        ([book], "w.xlsx, sheet Projeler, row 8"),
        ([pooled("Bütçe"), SPANNING], "p.csv, line 10"),
    ):
        with pytest.raises(ElectionError, match=f"(?s)no budget.*“Bütçe”.*--sheet .{place}=budget"):
            reading(*files).required()


@pytest.mark.parametrize(
    ("uses", "error"),
    [
        ({8: "Budget"}, "no use for a row “Budget”. Use one of: budget, ignore."),
        ({8: "ignore", 9: "projects"}, "no use for a row “projects”"),
        ({8: "budget", 9: "budget"}, "line 8: a later row is the budget too"),
        ({20: "budget"}, "no project at “p.csv, line 20”"),
    ],
)
def test_a_wrong_correction_to_a_row_is_told_what_is_wrong(uses, error):
    projects = "p.csv", listing(["Bütçe", 900], ["Yedek", 950])
    sheets = {f"p.csv, line {line}": use for line, use in uses.items()}
    assert error in reading(projects, EVERY, sheets=sheets).error


def test_a_row_labelled_as_a_total_can_be_called_the_budget():
    found = reading(("p.csv", listing(["Total", 900])), EVERY, sheets={"p.csv, line 8": "budget"})
    assert found.required().budget == 900


def test_a_row_with_a_name_and_no_id_is_told_its_flag():
    files = ("p.csv", "id,name,cost\n1,Havuz,500\n2,Sahne,300\n,Bütçe,700\n"), "vote\n1\n1;2\n"
    found = reading(*files)
    assert "has no id. " in found.error
    assert "p.csv, line 4=budget" in found.error_flags
    assert reading(*files, sheets={"p.csv, line 4": "budget"}).required().budget == 700
