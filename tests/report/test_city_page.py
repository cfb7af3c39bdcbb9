"""A city's results page, made by the command, and read back as a resident would."""

import csv
import re
import shlex
from dataclasses import replace

import pytest
from brute_cities import cities
from scoring import given
from sentences import figures, part, text

import mpb_dash
from mpb_dash import City, Conditions, Election
from mpb_dash.analysis.losers.explanations import losers, losses
from mpb_dash.cli import main
from mpb_dash.clock import Clock
from mpb_dash.formats.writers.fingerprint import fingerprint
from mpb_dash.report.page import results_page
from mpb_dash.report.publication import Publication, privacy_warning


@pytest.fixture
def report(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)

    def run(city, *flags, output="page.html"):
        mpb_dash.write_election(city, "city.zip")
        assert main(["report", "city.zip", "--output", output, *flags]) == 0
        return (tmp_path / output).read_text("utf-8-sig")

    return run


def pools_of(page):
    found = re.findall('<details class="pool">(.*?)</details>', page, re.S)
    return {re.search("<h3>(.*?)</h3>", one)[1]: one for one in found}


def listed(pool, kind):
    found = re.search(f'class="projects {kind}">(.*?)</ul>', pool, re.S)
    rows = found[1].split("<li>")[1:] if found else []
    return {re.search("<b>(.*?)</b>", row)[1]: text(row) for row in rows}


def marked(election, **marks):
    for project in election.projects:
        election = election.with_cell(project.id, "selected", str(marks.get(project.id, 0)))
    return election


def two_pools(names="uvwxyz", joined=True, budgets=(2, 1)):
    north = Election.build(budgets[0], {"a": 2, "b": 2, "c": 1}, "aaabbc", names="uvwxyz")
    south = Election.build(budgets[1], {"d": 1, "e": 1}, "dddeee", names=names)
    return City.of({"North": north, "South": south}, joined)


def test_people_count_once_and_each_pool_has_its_winners_and_losers(report):
    for seed, case, city in cities(12):
        if seed % 5 == 0:  # conditions that span its pools
            continue
        page, people = report(city, "--conditions"), case.people()
        won = people.leximin()
        gets = people.utilities(won)
        reach = re.search('class="answer">.*\n(.*)', page)[1]
        assert figures(text(reach))[:2] == [len(gets) - gets.count(0), len(gets)]
        for own, pool in zip(case.pools, pools_of(page).values(), strict=True):
            here = won & set(own.costs)
            assert set(listed(pool, "funded")) == here
            assert set(listed(pool, "losers")) == set(own.costs) - won
            assert f"for {own.cost(here)} of a budget of {own.budget}." in pool
        assert "Time ran out" not in page


@pytest.mark.parametrize(
    "flags",
    [
        ["--separately"],
        ["--price", "5%", "--language", "pl"],
        ["--rule", "equal-shares", "--conditions"],
        ["--rule", "official"],
        ["--fund", "a", "--fund", "e"],
    ],
)
def test_the_command_on_the_page_repeats_it(report, flags, tmp_path):
    city = two_pools().with_conditions(Conditions(ruled_out=["c"]))
    for number, pool in enumerate(city.pools):
        city = city.with_pool(number, marked(pool.election, a=1))
    page = report(city, *flags)
    assert part(page, "fingerprint") == fingerprint(city)
    assert main(shlex.split(part(page, "command"))[1:]) == 0
    assert (tmp_path / "results.html").read_text("utf-8") == page


def test_pool_by_pool_is_another_result_and_takes_no_price(report, capsys):
    def winners(*flags):
        pools = pools_of(report(two_pools(), *flags)).values()
        return {name for pool in pools for name in listed(pool, "funded")}

    assert (winners(), winners("--separately")) == ({"a", "e"}, {"a", "d"})
    assert main(["report", "city.zip", "--output", "x.html", "--separately", "--price", "5%"]) == 2
    assert "Leave out --fund and --price" in capsys.readouterr().err


def test_a_pool_with_no_official_result_is_named(report, capsys):
    city = two_pools()
    report(city.with_pool(0, marked(city.pools[0].election, a=1)))
    assert main(["report", "city.zip", "--output", "x.html", "--rule", "official"]) == 2
    assert "“South” has no official result" in capsys.readouterr().err


def test_what_concerns_one_pool_stands_with_it(report):
    north, south = (pool.election for pool in two_pools().pools)
    north = marked(north, a=1, b=2).with_meta("comment", "From <reserves>")
    south = marked(south, d=1, e=1).with_conditions(Conditions(min_score=3))
    south = replace(south.adding_project("f", 1), edited=False)
    page = report(
        City.of({"North": north, "South": south}, True), "--rule", "official", "--conditions"
    )
    north, south = pools_of(page).values()
    assert set(listed(north, "apart")) == {"b"}
    assert page.count("From &lt;reserves&gt;") == north.count("From &lt;reserves&gt;") == 1
    assert "needs: 3 votes" in south and "needs" not in north
    assert "1 over the budget" in south and "in: “South”." in page
    # The city's count repeats the official result in the north alone.
    assert "When its turn came" in listed(north, "losers")["c"]
    assert "by votes" in north and "by votes" not in south


def test_the_spreadsheet_names_the_pool(report):
    rows = list(csv.DictReader(report(two_pools(), output="results.csv").splitlines()))
    assert [row["Pool"] for row in rows] == ["North"] * 3 + ["South"] * 2
    assert "other pools as they are" in rows[1]["Why not funded: Maxmin"]


def test_the_fingerprint_covers_pools_budgets_counts_and_people():
    city = two_pools()
    south = city.pools[1].election
    others = [
        two_pools(budgets=(1, 2)),
        two_pools(names="zyxwvu"),
        two_pools(joined=False),
        city.with_pool(1, south.with_meta("rule", "equalshares")),
        city.with_pool(1, south.with_conditions(Conditions(min_score=2))),
    ]
    assert len(set(map(fingerprint, [city, *others]))) == 1 + len(others)
    for same in (city.with_pool(1, south, "Elsewhere"), two_pools(names="vuwxzy")):
        assert fingerprint(same) == fingerprint(city)


def test_a_count_that_its_own_reasons_beat_is_marked_as_unfinished():
    def page(funded):
        outcome = given(city, "maxmin", funded, False)
        found = losses(city, outcome, losers(outcome), Clock())
        return results_page(Publication(city, outcome, [outcome], losses=found).marked()).decode()

    city = two_pools()
    assert "the count is unfinished" in page("ad") and "unfinished" not in page("ae")


def test_a_tiny_pool_is_warned_of():
    pools = {name: Election.build(1, {"a": 1}, "a", [n]) for name, n in (("Big", 20), ("Wee", 19))}
    assert "under 20 voters in “Wee”," in privacy_warning(City.of(pools, joined=False))


@pytest.mark.parametrize(
    ("flags", "line"),
    [
        (["--language", "en"], "<b>Maxmin.</b> Does most for the worst-off"),
        (["--language", "en", "--rule", "greedy"], "<b>Greedy.</b> Most votes first"),
        (["--language", "pl"], "<b>Maksymin.</b> Ta metoda daje najwięcej"),
    ],
)
def test_the_rule_is_named_where_it_is_first_described(report, flags, line):
    page = report(two_pools(), *flags)
    assert line in page[page.index("<main>") : page.index("<h2>")]
