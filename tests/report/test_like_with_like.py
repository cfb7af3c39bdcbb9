"""The rules on a results page keep to the conditions that the presented result kept to."""

import csv
import shlex
from pathlib import Path

import pytest
from openpyxl import load_workbook
from sentences import part

import mpb_dash
from mpb_dash import City, Conditions, Election, Pot
from mpb_dash.cli import main

MINIMUM, POT = Conditions(50), Conditions(pots=[Pot("Small", ["b"], 0)])


def town(conditions):
    """The official result funds "a". Without the conditions, every rule adds "b"."""
    election = Election.build(2, {"a": 1, "b": 1}, "ab", [60, 20]).with_conditions(conditions)
    return election.with_cell("a", "selected", "1").with_cell("b", "selected", "0")


@pytest.fixture(params=["election.pb", "city.zip"])
def write(request, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)

    def run(election, output, *flags):
        if request.param == "city.zip":
            election = City.of({"North": election, "South": election}, joined=False)
        mpb_dash.write_election(election, request.param)
        assert main(["report", request.param, "--output", output, *flags]) == 0
        if output.endswith("xlsx"):
            return " ".join(row[0] for row in load_workbook(output)["Notes"].values)
        return Path(output).read_text("utf-8-sig")

    return run


@pytest.mark.parametrize(
    ("rule", "conditions"), [("official", MINIMUM), ("city-count", MINIMUM), ("official", POT)]
)
def test_the_page_and_the_spreadsheet_are_those_with_conditions_on(write, rule, conditions):
    for output in "page.html", "page.csv":
        made = write(town(conditions), output, "--rule", rule)
        assert made == write(town(conditions), output, "--rule", rule, "--conditions")
    assert [row["Maxmin"] for row in csv.DictReader(made.splitlines())][:2] == ["1", "0"]


def test_the_towns_count_brings_its_minimum_alone_and_the_command_repeats_that(write):
    election = town(Conditions(50, ruled_out=["a"]))
    for output in "page.xlsx", "page.html":
        said = write(election, output, "--rule", "city-count")
        assert "needs: 50 votes" in said and "other conditions are not applied" in said
        assert "Ruled out" not in said
    assert main(shlex.split(part(said, "command"))[1:]) == 0
    assert Path("results.html").read_text("utf-8") == said


@pytest.mark.parametrize("output", ["page.html", "page.xlsx"])
def test_a_result_that_ignores_the_minimum_says_that_its_rivals_did_not(write, output):
    assert "not counted on equal terms" in write(town(MINIMUM), output)
    assert "not counted on equal terms" not in write(town(MINIMUM), output, "--conditions")
