"""`verify` passes every page as it was made, and fails one whose visible result was edited."""

import json
import re
from pathlib import Path

import pytest
from brute_cities import cities

import mpb_dash
from mpb_dash import Election
from mpb_dash.cli import main
from mpb_dash.samples import APP_FOLDER
from mpb_dash.version import VERSION

SAMPLES = APP_FOLDER / "sample_instances"
CITY, TOWN = SAMPLES / "wrenmouth.zip", SAMPLES / "alderbrook.pb"
OLD_PAGES = Path(__file__).parents[1] / "released" / "pages"
SMALL = Election.build(10, {"Pond": 6, "Bench": 4, "Hall": 7}, [["Pond"], ["Bench"], ["Hall"]] * 9)


@pytest.fixture
def made(tmp_path):
    def make(election, *flags):
        page = tmp_path / "made.html"
        assert main(["report", str(election), "--output", str(page), *flags]) == 0
        return page.read_text("utf-8")

    return make


@pytest.fixture
def verified(tmp_path, capsys):
    def verify(election, page, *flags):
        (tmp_path / "page.html").write_text(page, "utf-8")
        capsys.readouterr()
        status = main(["verify", str(election), "--page", str(tmp_path / "page.html"), *flags])
        return status, " ".join("".join(capsys.readouterr()).split())

    return verify


@pytest.fixture
def small(tmp_path):
    mpb_dash.write_election(SMALL, tmp_path / "small.pb")
    return tmp_path / "small.pb"


@pytest.mark.parametrize(
    ("election", "flags"),
    [
        (TOWN, "--language pl --conditions --adopted --text Hello"),
        (TOWN, "--language fr --price 2.5%"),
        (TOWN, "--rule equal-shares"),
        (TOWN, "--fund="),
        (CITY, "--language es --conditions"),
        (CITY, "--separately --language pl"),
        (CITY, "--price 5%"),
        (CITY, "--rule official --language fr"),
        (CITY, "--effort 1"),
    ],
)
def test_a_page_as_it_was_made_is_right(made, verified, election, flags):
    status, said = verified(election, made(election, "--time-limit", "0.5", *flags.split()))
    assert status == 0 and "gives the same" in said and "headline figures" in said, said


def test_small_cities_and_sets_picked_by_hand_are_right(made, verified, tmp_path):
    for _, _, city in cities(5):
        mpb_dash.write_election(city, saved := tmp_path / "city.zip")
        assert verified(saved, made(saved, "--conditions"))[0] == 0
        assert verified(saved, made(saved, *(f"--fund={p.id}" for p in city.projects)))[0] == 0


def test_edits_to_what_a_reader_sees_are_found(made, verified, small):
    page = made(small)
    assert "result is right" in verified(small, page)[1]
    for old, new in [
        ("2 projects would", "3 projects would"),
        ("would be funded", "would not be funded"),
        ("18 voters out of", "19 voters out of"),
        ("<li><b>Pond", "<li><b>Hall"),
        ("<li><b>Pond", "<li><b>Palace"),
        ("<li><b>Pond", "<li hidden><b>Pond"),
        ("<li><b>Pond", '<li style="opacity: 0"><b>Pond'),
        ("<li><b>Hall</b><span>7", "<li><b>Hall</b><span>70"),
        ("9 votes", "8 votes"),
        (">9 (33", ">2 (33"),
        ("<b>Not funded", "<b>Funded"),
        ("<h2>Funded projects", "<h2>Rejected projects"),
        ("</style>", "#funded li { display: none }</style>"),
        ("</main>", "<p>Hall is funded too.</p></main>"),
        ("</h1>", "<style>.answer { display: none }</style></h1>"),
    ]:
        assert old in page
        status, said = verified(small, page.replace(old, new, 1))
        assert status == 1 and "does not match" in said, new


def test_a_consistent_page_for_another_set_is_wrong_for_the_rule(made, verified, small):
    page = made(small, "--fund=Hall").replace("--fund=Hall", "--rule maxmin")
    for version in (VERSION, "0.1.0"):
        status, said = verified(small, page.replace(VERSION, version))
        assert status == 1 and "differs from the page's winners" in said


def test_other_ballots_are_wrong_and_other_files_are_bad_input(made, verified, small):
    page = made(small)
    assert verified(small, page, "--budget", "11")[0] == 1
    for bad in ("", "<p>Hello", "<div>" * 500, page.replace("--rule maxmin", "; echo maxmin")):
        assert verified(small, bad)[0] == 2
    assert main(["verify", str(small), "--page", str(small.with_name("absent.html"))]) == 2


def test_a_count_that_cannot_be_repeated_is_not_called_wrong(made, verified):
    page = made(CITY, "--effort", "1", "--time-limit", "0.2")
    assert "the count is unfinished" in page
    endless = page.replace("--effort 1 ", "--effort 999999999999 ")
    status, said = verified(CITY, endless, "--time-limit", "0")
    assert status == 0 and "Could not confirm: Time ran out" in said
    status, said = verified(CITY, page.replace(VERSION, "0.3.9"), "--time-limit", "0")
    assert status == 0 and "this version cannot repeat" in said


@pytest.mark.parametrize("path", sorted(OLD_PAGES.glob("*.html")), ids=lambda path: path.stem)
def test_earlier_releases_pages_get_what_can_be_checked(verified, path):
    election, page = next(OLD_PAGES.glob(f"{path.stem.split('-')[1]}.*")), path.read_text("utf-8")
    status, said = verified(election, page)
    assert status == 0 and "gives the same" in said and "is from version" in said
    assert verified(election, re.sub('class="answer">', 'class="answer">1', page))[0] == 1
    assert verified(election, re.sub(r"(<li>(<label>.*?>)?<b>)", r"\1New ", page, count=1))[0] == 1


def test_effort_repeats_a_count_whatever_the_time_limit(capsys):
    first = mpb_dash.solve(mpb_dash.read_election(CITY), "maxmin", effort=2)
    flags = ["solve", str(CITY), "--rule", "maxmin", "--effort", "2", "--time-limit", "0"]
    assert main([*flags, "--json"]) == 0
    again = json.loads(capsys.readouterr().out)["outcomes"]["maxmin"]
    assert (set(again["funded"]), again["effort"]) == (first.funded, 2)
    assert main(["solve", str(CITY), "--effort", "0"]) == 0
    assert "The maxmin count is unfinished" in capsys.readouterr().out
    assert main(["solve", str(CITY), "--rule", "greedy", "--effort", "2"]) == 2
