"""Several pools read as a city, and kept in a ZIP or a link."""

import io
import random
from decimal import Decimal
from pathlib import Path
from zipfile import ZipFile

import pytest
from files import read, reading, table, uploads, workbook

import mpb_dash
from mpb_dash import City, Conditions, ElectionError, Pot
from mpb_dash.analysis.comparison.notice_sentences import notices
from mpb_dash.cli import main
from mpb_dash.election.pools import pot_label
from mpb_dash.formats.reading import read as read_files
from mpb_dash.formats.sentences.card import printed_lines
from mpb_dash.formats.sentences.receipt import receipt
from mpb_dash.formats.writers.city import write_city, write_plain_city
from mpb_dash.formats.writers.link import ballots_only, link_code, pack, unpack
from mpb_dash.formats.writers.pabulib import WRITERS
from mpb_dash.formats.writers.plain_pabulib import write_plain_pb
from mpb_dash.language import speaking
from mpb_dash.samples import sample


def pb(name, ids, ages=None, costs=(5, 6), **meta):
    facts = "".join(f"{key};{value}\n" for key, value in {"budget": 10, **meta}.items())
    projects = "".join(f"{n};{cost};{name} {n}\n" for n, cost in enumerate(costs, 1))
    ages = ages or [""] * len(ids)
    votes = "".join(f"{i};{1 + n % 2};{ages[n]}\n" for n, i in enumerate(ids))
    text = f"META\nkey;value\n{facts}PROJECTS\nproject_id;cost;name\n{projects}"
    return f"{name}.pb", f"{text}VOTES\nvoter_id;vote;age\n{votes}"


def answered(found, choice):
    return read_files(found.uploads, found.options.answering(choice))


def names(city):
    return [pool.name for pool in city.pools]


def ballots(city):
    return sorted(city.names(city.voters.ballot(row)) for row in range(len(city.voters)))


def test_pools_are_named_and_keep_their_own_rules():
    town = {"unit": "Ash", "instance": 2030}
    city = read(
        pb("z", "ab", subunit="Quay", district="East", rule="equalshares", **town),
        pb("y", "cd", budget=7, min_project_score_threshold=2, **town),
        pb("x", "ef", district="Hill", vote_type="ordinal", **town),
    )
    assert (city.title, names(city)) == ("Ash 2030", ["Quay", "Citywide", "Hill"])
    quay, whole, hill = (pool.election for pool in city.pools)
    assert (quay.counting.name, whole.conditions.min_score) == ("equalshares", 2)
    assert (hill.voters.marks.kind, quay.voters.marks, whole.budget) == ("ranked", None, 7)
    assert "In “Hill”, the ranked ballots were converted" in notices(city)[0]


@pytest.mark.parametrize(
    ("files", "expected"),
    [
        ([pb("Ash_2030", "a"), pb("Ash_2030_Old_Town", "b")], ["Citywide", "Old Town"]),
        ([pb("ward 1", "a"), pb("ward 2", "b")], ["Ward 1", "Ward 2"]),
        ([pb("big", "a", subunit="Hill"), pb("small", "b", subunit="Hill")], ["Big", "Small"]),
        ([pb("votes", "a"), pb("votes", "b")], ["votes", "votes (2)"]),
    ],
)
def test_names_fall_back_on_the_files(files, expected):
    assert names(read(*files)) == expected


IDS, AGES = [f"v{n}" for n in range(20)], list(range(20, 40))


@pytest.mark.parametrize(
    ("first", "second", "said", "likelier"),
    [
        ((IDS, AGES), (IDS[5:], AGES[5:]), "For all of those, age is the same", "join"),
        ((IDS, AGES), (IDS[5:], AGES), "For 0 of the 15", "no"),
        ((range(1, 9),), (range(1, 6),), "just number the rows", "no"),
        ((IDS,), (IDS[18:],), "2 of the 20 voter ids are in more than one pool", "join"),
    ],
)
def test_shared_ids_are_a_question_with_evidence(first, second, said, likelier):
    found = reading(pb("a", *first), pb("b", *second))
    assert said in found.question.text
    assert found.question.choices[0].command == f"--same-people {likelier}"
    assert found.election is None
    people = {c.command: len(answered(found, c).required().voters) for c in found.question.choices}
    first_answer, other = (found.options.answering(c) for c in found.question.choices)
    assert (
        found.confirmed_by(first_answer).election == read_files(found.uploads, first_answer).draft
    )
    assert found.confirmed_by(other) is None
    assert people == {
        "--same-people join": len(first[0]),
        "--same-people no": len(first[0]) + len(second[0]),
    }


@pytest.mark.parametrize(
    ("files", "said", "left"),
    [
        ([pb("a", "ab"), ("b.pb", pb("a", "cd")[1]), pb("c", "e")], "same vote twice", "AC"),
        ([pb("a", "a", unit="X"), pb("b", "b", unit="Y"), pb("c", "c", unit="X")], "towns", "AC"),
        ([pb(n, n, instance=2030 + (n == "a")) for n in "abc"], "different years", "BC"),
    ],
)
def test_files_that_may_not_belong_together_get_a_warning_and_a_cure(files, said, left):
    found = reading(*files)
    (guess,) = found.plan.guesses
    assert said in guess.text
    assert guess.text in notices(found.required())[0]
    assert names(answered(found, guess.choices[1]).required()) == list(left)


def test_leaving_out_all_files_but_one_gives_that_election():
    found = reading(
        ("a.pb", pb("x", "ab", budget=7)[1]), ("b.pb", pb("x", "cd", currency="EUR")[1])
    )
    for choice, kept in zip(found.plan.guesses[0].choices[1:], found.uploads, strict=True):
        assert answered(found, choice).required() == read_files([kept]).required()


HILL = [["name", "cost"], ["Gym", 50], ["Hut", 60]]
QUAY = [["name", "cost"], ["Pier", 70], ["Ramp", 20]]
BUDGETS = [["District", "Budget"], ["Hill", 60], ["quay", 80]]


def districts(hill, quay, **more):
    sheets = {"Hill projects": HILL, "Hill votes": hill, "Quay projects": QUAY, "Quay votes": quay}
    return workbook(**sheets, **more)


def test_people_are_joined_by_address_and_not_by_the_numbers_that_replace_it():
    book = districts(
        [["email", "vote"], ["al@x.org", "Gym"], ["bo@x.org", "Hut"]],
        [["email", "vote"], ["cy@x.org", "Ramp"], ["Al@x.org", "Pier"]],
        Budgets=BUDGETS,
    )
    assert "1 of the 3 voter ids" in reading(book).question.text
    city = read(book, same_people="join")
    assert [(pool.name, pool.budget) for pool in city.pools] == [("Hill", 60), ("Quay", 80)]
    assert ballots(city) == [["Gym", "Pier"], ["Hut"], ["Ramp"]]
    assert not any("@" in name for name in city.voters.ids)
    assert not city.voters.columns


@pytest.mark.parametrize("same_people", [None, "join"])
def test_rows_with_no_id_are_never_one_person(same_people):
    book = districts([["vote"], ["Gym"], ["Hut"]], [["vote"], ["Pier"], ["Ramp"]], Budgets=BUDGETS)
    assert len(read(book, same_people=same_people).voters) == 4


def test_missing_budgets_are_asked_for_by_pool():
    book = districts([["vote"], ["Gym"], ["Hut"]], [["vote"], ["Pier"], ["Ramp"]])
    for options, said in (
        ({"pool_budgets": {"hill": "60"}}, "no budget for “Quay”.*--pool-budget"),
        ({"budget": "100"}, "one budget cannot replace them.*--pool-budget"),
        ({"pool_budgets": {"Dale": "1"}}, "no pool “Dale”"),
        ({"pool_budgets": {"Hill": "lots"}}, "The pool “Hill”"),
    ):
        with pytest.raises(ElectionError, match=said):
            read(book, **options)
    assert read(book, pool_budgets={"Hill": "60", "Quay": "1,000"}).budget == 1060


def test_a_folder_for_each_district_is_a_pool():
    votes = table(["vote"], [1], [2])
    files = [(f"{name}/votes.csv", votes) for name in ("hill", "quay")]
    files += ("hill/projects.csv", table(*HILL)), ("quay/projects.csv", table(*QUAY))
    assert reading(*files).without_budget == ["Hill", "Quay"]


def test_files_that_make_no_city_name_the_cure():
    assert (
        "called “pool”"
        in reading(workbook(A=HILL, B=QUAY, V=[["vote"], ["Gym"], ["Hut, Pier"], ["Hut"]])).error
    )
    assert "has costs" in reading(pb("a", "a"), pb("b", "b"), "name,cost\nGym,1\n").error
    with pytest.raises(ElectionError, match="different currencies"):
        read(pb("a", "a", currency="EUR"), pb("b", "a", currency="PLN"))


def test_phases_are_a_question_that_can_still_give_a_city():
    votes = [["vote"], ["Gym"], ["Hut"]]
    later = [["name", "cost"], ["Gym", 55], ["Hut", 60]]
    sheets = {"Round 1 projects": HILL, "Round 1 votes": votes}
    found = reading(workbook(**sheets, **{"Round 2 projects": later, "Round 2 votes": votes}))
    assert "Which should be counted" in found.question.text
    assert answered(found, found.question.choices[-1]).without_budget == ["Round 1", "Round 2"]


VOTES = table(["voter", "vote"], [1, "Gym, Pier"], [2, "Hut"], [3, "Ramp"], [4, ""])
ROWS = [["Gym", 50, "Hill"], ["Pier", 70, "Quay"], ["Hut", 60, "Hill"], ["Ramp", 20, "Quay"]]


def listing(pool, budget=None, amounts=()):
    rows = [[*row, amount] for row, amount in zip(ROWS, amounts, strict=False)] or ROWS
    return table(["name", "cost", pool, *filter(None, [budget])], *rows)


@pytest.mark.parametrize(
    ("files", "options"),
    [
        ([listing("pool", "pool budget", [60, 80, 60, 80])], {}),
        ([listing("District", "Budget", [60, 80, "", ""])], {}),
        ([listing("ward"), table(*BUDGETS)], {}),
        ([listing("where")], {"pool_budgets": {"Hill": "60", "Quay": "80"}}),
    ],
)
def test_a_pool_column_with_a_budget_for_each_is_a_city(files, options):
    city = read(*files, VOTES, **options)
    assert [(pool.name, pool.budget) for pool in city.pools] == [("Hill", 60), ("Quay", 80)]
    assert ballots(city) == [[], ["Gym", "Pier"], ["Hut"], ["Ramp"]]
    assert [pool.election.profile.voter_count for pool in city.pools] == [2, 2]
    assert read(("city.zip", write_city(city))) == city


@pytest.mark.parametrize(
    ("projects", "options"),
    [
        (listing("district"), {"budget": "90"}),
        (listing("pool"), {"budget": "90"}),
        (listing("pool") + "Budget,90,\n", {}),
        (listing("district", "budget", [90] * 4), {}),
    ],
)
def test_a_column_with_one_budget_stays_one_election(projects, options):
    election = read(projects, VOTES, **options)
    assert (len(election.pools), election.budget) == (1, 90)


def test_any_column_can_be_said_to_name_the_pools():
    assert reading(listing("where"), VOTES, columns={"where": "pool"}).without_budget == [
        "Hill",
        "Quay",
    ]
    assert "“Bus” has nothing under “pool”" in reading(listing("pool") + "Bus,5,\n", VOTES).error


def test_many_pools_make_few_lines():
    city_files = [pb(f"p{n}", [f"v{n}", f"w{n}"], num_votes=n + 3) for n in range(30)]
    found = reading(*city_files)
    (notice,) = notices(found.required())
    assert "29 pools" in notice
    assert len(printed_lines(found)) == 1
    assert [entry.rows_counted for entry in receipt(found.draft)] == [2] * 30


def edited(seed):
    rng = random.Random(seed)
    kinds = ["approval", "ordinal"]
    files = [
        pb(f"p{n}", rng.sample(range(0, 900, 100), 4), vote_type=rng.choice(kinds), budget=n + 6.5)
        for n in range(rng.choice([2, 3, 11]))
    ]
    city = read(*files, same_people=rng.choice(["join", "no"])).with_title("=A; “b”")
    own = city.pools[1].election
    own = own.with_voters(own.voters.adding("Club", [0], 3)).with_conditions(Conditions(2))
    city = city.with_pool(1, own, rng.choice(["../Licence", "Łąka | 2", "readme", "…"]))
    ids = [project.id for project in city.projects]
    both = Conditions(1, [Pot("Both", ids[1:3], 8)], [ids[::2]], ids[:1], (), {})
    return city.with_conditions(both).with_cost(ids[-1], Decimal("1.25"))


@pytest.mark.parametrize("seed", range(12))
def test_a_zip_and_a_link_keep_it_all(seed):
    city = edited(seed)
    for again in read(("city.zip", write_city(city))), unpack(pack(city), 10**6):
        assert (again, again.edited, again.title) == (city, True, city.title)
    with ZipFile(io.BytesIO(write_city(city))) as archive:
        members = [(name, archive.read(name)) for name in archive.namelist()]
    assert read(*reversed(members)) == city
    assert read(members[0]).meta == city.pools[0].election.meta


def test_only_cities_use_the_new_link_version_and_damage_is_refused():
    city = read(pb("a", "ab"), pb("b", "cd"))
    code = link_code(city)
    assert (code[:2], pack(city.pools[0].election)[:2]) == ("3.", "2.")
    for damaged in code[:-9], code.rsplit(".", 2)[0], "3" + pack(city.pools[0].election)[1:]:
        with pytest.raises(ElectionError, match="damaged"):
            unpack(damaged, 10**6)
    with pytest.raises(ElectionError, match="more than a link may"):
        unpack(code, 300)


@pytest.mark.parametrize("name", ["saved.zip", "link.txt"])
def test_a_city_that_was_saved_opens_whole(name):
    data = (Path(__file__).with_name("saved") / "3" / name).read_bytes()
    city = unpack(data.decode(), 10**6) if name == "link.txt" else read((name, data))
    assert (city.title, city.joined, city.edited) == ("An invented city", True, True)
    assert [(pool.name, pool.budget) for pool in city.pools] == [("Quay", 10), ("Hill", 12)]
    assert ballots(city) == [["Hill 2"], ["Quay 1"], ["Quay 2", "Hill 1"]]
    assert city.citywide == Conditions(exclusive=[["1:1", "2:2"]])
    assert city.pools[1].election.voters.marks.kind == "ranked"


def test_convert_takes_a_city(tmp_path, capsys):
    for upload in uploads(pb("a", "ab"), pb("b", "bc")):
        (tmp_path / upload.name).write_bytes(upload.data)
    command = ["convert", *map(str, sorted(tmp_path.iterdir())), "--same-people", "join"]
    assert main([*command, "--output", str(tmp_path / "c.xlsx")]) == 2
    assert ".zip" in capsys.readouterr().err
    assert main([*command, "--pool-budget", "B=7", "--output", str(tmp_path / "c.zip")]) == 0
    city = mpb_dash.read_election(tmp_path / "c.zip", pool_budgets={"A": 3})
    assert ([pool.budget for pool in city.pools], len(city.voters)) == ([3, 7], 3)
    assert main([*command, "--plain", "--output", str(tmp_path / "plain.zip")]) == 0
    plain = reading(("plain.zip", write_plain_city(city)))
    assert (names(plain.draft), bool(plain.question)) == (["A", "B"], True)


def test_in_the_sample_city_counting_together_reaches_more_people():
    city = sample("wrenmouth")
    together, apart = (
        mpb_dash.compare(city, "maxmin", separately=one).voters_with_nothing.item()
        for one in (False, True)
    )
    assert together < 0.75 * apart


def four_pools(**meta):
    files = [pb(f"P{n}", range(1, n + 3), costs=(n + 1, n + 2), **meta) for n in range(4)]
    return read(*files, same_people="join")


@pytest.mark.parametrize("convert", [*WRITERS.values(), write_plain_pb, mpb_dash.to_pabutools])
def test_a_format_with_one_budget_refuses_a_city_and_takes_its_pools(convert):
    city = four_pools()
    with pytest.raises(ElectionError, match=r"with \.zip|one pool at a time"):
        convert(city)
    assert all(convert(pool.election) for pool in city.pools)


def test_shrinking_a_city_for_a_link_keeps_its_people():
    city = four_pools()
    assert (
        ballots_only(city).voters == unpack(pack(ballots_only(city)), 10**6).voters == city.voters
    )


def test_notices_of_one_kind_are_shown_once_for_a_city():
    [notice] = [n.text for n in four_pools(num_votes=99).reading_notices if "num_votes" in n.text]
    assert notice.endswith("There is more of this in 3 pools: “P1”, “P2” and “P3”.")


def test_a_citys_receipt_counts_only_ballot_rows_even_after_a_link():
    city = four_pools()
    assert [entry.rows_read for entry in receipt(city)] == [2, 3, 4, 5]
    assert receipt(unpack(pack(city), 10**6)) == receipt(city)


def test_a_reading_says_which_pool_could_not_be_read():
    found = reading(pb("North", [1, 2]), pb("South", [1, 2], costs=(5, "dear")))
    failed = {found.plan.parts[number].name.split(".")[0] for number in found.failed_parts}
    assert failed == {"South"}


def decidim(town, part):
    return pb(part, part[0], unit=part, description=f"{town} - Pressupostos - {part}")


def district(name, projects, **meta):
    file, text = pb("idea", name[0], costs=projects, subunit=name, **meta)
    return file.replace("idea", name), text


@pytest.mark.parametrize(
    ("files", "alarm"),
    [
        ([pb(n, n, instance=f"Runde 2030 Bezirk {n}") for n in "ab"], ""),
        ([pb(n, n, instance=ord(n), date_begin="01.05.2030") for n in "ab"], ""),
        ([pb(n, n, instance=f"IV {n}", subunit=n) for n in "ab"], ""),
        ([pb(n, n, instance=f"Runde {1933 + ord(n)} Nord") for n in "ab"], "different years"),
        ([pb(n, n, instance=ord(n), date_begin=1933 + ord(n)) for n in "ab"], "different years"),
        ([pb("a", "a", instance="IV"), pb("b", "b", instance="V")], "different years"),
        ([decidim("Ash", "Nord"), decidim("Ash", "Sud")], ""),
        ([decidim("Ash", "Nord"), decidim("Elm", "Sud")], "different towns"),
        ([pb(n, n, unit=n, description=f"PB in {n}") for n in "ab"], "different towns"),
        ([district("Hill", [5, 6]), district("Quay", [5])], ""),
        ([district("Hill", [5, 6, 7]), district("Quay", [5, 6, 8], budget=9)], ""),
        ([district("Ranked", [5, 6]), district("Ticks", [5, 6], budget=9)], "same vote twice"),
        ([pb("idea", "a", costs=[5, 6, 7]), district("Quay", [5], budget=9)], "same vote twice"),
    ],
)
def test_only_files_that_do_not_belong_together_raise_an_alarm(files, alarm):
    found = reading(*files)
    assert found.is_city
    assert [alarm in guess.text for guess in found.plan.guesses] == [True] * bool(alarm)


def test_districts_are_named_as_their_files_name_them():
    city = read(decidim("Ash", "Nord"), decidim("Ash", "Sud"))
    assert (city.title, names(city)) == ("Ash", ["Nord", "Sud"])
    files = [pb(n, n, subunit=n, description="Municipal PB") for n in "AB"]
    assert names(read(*files)) == ["A", "B"]
    files += [pb(n, n, subunit=n, description="District PB") for n in "CD"]
    assert names(read(*files)) == ["Citywide | A", "Citywide | B", "C", "D"]


@pytest.mark.parametrize(
    ("ids", "numbered"),
    [([1, 2, 4, 5], True), (range(2, 30), True), (range(1, 30, 2), False), ([1, 2, 900], False)],
)
def test_ids_number_the_rows_though_one_is_missing(ids, numbered):
    asked = reading(pb("a", range(1, 9)), pb("b", ids)).question
    assert ("number the rows" in asked.text) == numbered


def test_our_name_for_a_pool_is_in_the_language_of_the_results_page(tmp_path):
    city = read(pb("a", "ab", unit="Ash"), pb("b", "cd", unit="Ash", subunit="Hill"))
    saved, page = tmp_path / "city.zip", tmp_path / "results.html"
    saved.write_bytes(write_city(city))
    main(["report", str(saved), "--language", "pl", "--output", str(page)])
    text = page.read_text(encoding="utf-8")
    assert "<h3>Całe miasto</h3>" in text
    assert "Citywide" not in text


def test_our_name_for_a_pool_is_translated_in_the_names_of_its_pots():
    pools = read(pb("a", "ab", unit="Ash"), pb("b", "cd", unit="Ash", subunit="Hill")).pools
    pot = Conditions(pots=[Pot("Parks", ["1"], 4)])
    city = City.of({pool.name: pool.election.with_conditions(pot) for pool in pools}, False)
    with speaking("pl"):
        labels = [pot_label(city, own.name) for own in city.conditions.pots]
    assert labels == ["Całe miasto: Parks", "Hill: Parks"]


def test_a_result_spreadsheet_translates_our_name_for_a_pool_in_its_pots(tmp_path):
    pools = read(pb("a", "ab", unit="Ash"), pb("b", "cd", unit="Ash", subunit="Hill")).pools
    pot = Conditions(pots=[Pot("Parks", ["1"], 4)])
    own = {p.name: p.election.with_conditions(pot).with_cell("1", "selected", "1") for p in pools}
    saved, book = tmp_path / "city.zip", tmp_path / "results.xlsx"
    saved.write_bytes(write_city(City.of(own, False)))
    flags = ["--rule", "official", "--conditions", "--language", "pl"]
    main(["report", str(saved), *flags, "--output", str(book)])
    text = ZipFile(book).read("xl/sharedStrings.xml").decode()
    assert "Całe miasto: Parks" in text
    assert "Citywide" not in text
