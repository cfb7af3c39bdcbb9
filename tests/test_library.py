"""The package as someone with a notebook meets it."""

import doctest
import inspect
import json
from decimal import Decimal
from fractions import Fraction

import numpy as np
import pandas as pd
import pytest
from driving import ROOT
from files import PROJECTS

import mpb_dash
from mpb_dash import Conditions, Election, ElectionError, Pot
from mpb_dash.cli import main, reading

COSTS = {"Pond": 60, "Ramp": 40.5, "Trees": 39.5}
BALLOTS = [["Pond"], ["Pond", "Ramp"], ["Ramp"], ["Trees"], ["Pond", "Trees"]]
TOWN = Election.build(80, COSTS, BALLOTS)
SAMPLE = ROOT / "sample_instances" / "port-selwyn.pb"


def test_the_example_in_the_packages_docstring_runs():
    assert doctest.testmod(mpb_dash) == (0, 2)


def test_public_names_and_edits_explain_themselves():
    edits = [method for name, method in vars(Election).items() if name.startswith("with_")]
    for thing in (*(getattr(mpb_dash, name) for name in mpb_dash.__all__), *edits):
        assert thing.__doc__ and not thing.__doc__.startswith(f"{thing.__name__}("), thing


@pytest.mark.parametrize("kind", [int, bool, float, "boolean", object])
def test_a_frame_of_ticks_is_the_same_election_as_lists(kind):
    ticks = pd.DataFrame([{name: name in ballot for name in reversed(COSTS)} for ballot in BALLOTS])
    ticks = ticks.astype(kind)
    if kind not in (int, bool):
        ticks.loc[0, "Ramp"] = None
    assert Election.build(np.int64(80), pd.Series(COSTS), ticks) == TOWN


def test_a_text_is_one_name_unless_every_name_is_a_letter():
    assert Election.build(80, COSTS, ["Ramp", ""]).voters.ballots == ((), (1,))
    assert Election.build(1, {"a": 1, "b": 1}, ["ab"]).voters.ballots == ((0, 1),)
    assert Election.build(1, {1: 1, 2: 1, 12: 1}, ["12", [1, 2]]).voters.ballots == ((0, 1), (2,))


@pytest.mark.parametrize("cost", [0.3, 0.1 + 0.2, "0.3", Fraction(3, 10), np.float64(0.3)])
def test_plain_numbers_are_exact(cost):
    edited = TOWN.with_cost("Ramp", cost).with_budget(cost).adding_project("Well", cost)
    assert edited.budget == edited.projects[1].cost == edited.projects[3].cost == Decimal("0.3")


def test_a_text_is_an_id_and_a_whole_number_a_position():
    election = Election.build(9, {"1": 1, "0": 2}, [["0"]])
    assert [p.cost for p in election.with_cost("0", 5).projects] == [1, 5]
    assert [p.cost for p in election.with_cost(0, 5).projects] == [5, 2]
    assert election.withdrawing(["0"]) == election.withdrawing([1]) != election


def test_names_takes_an_outcomes_ids():
    election = mpb_dash.read_election(SAMPLE)
    funded = mpb_dash.solve(election, "greedy").funded
    assert election.names(funded) == [p.name for p in election.projects if p.id in funded]


NONSENSE = {
    "position -1": lambda: TOWN.with_name(-1, "x"),
    "position 3": lambda: TOWN.with_cost(3, 1),
    "id “Pnod”": lambda: TOWN.with_cell("Pnod", "ward", "east"),
    "id “True”": lambda: TOWN.with_cost(True, 1),
    "id “1.0”": lambda: TOWN.withdrawing([1.0]),
    "id “Well”": lambda: TOWN.replacing({"Well": []}),
    "id “Lake”": lambda: TOWN.names(["Lake"]),
    "budget is “lots”": lambda: TOWN.with_budget("lots"),
    "budget is “None”": lambda: TOWN.with_budget(None),
    "cost is “nan”": lambda: TOWN.with_cost("Pond", float("nan")),
    "cost is “-1”": lambda: TOWN.adding_project("Well", -1),
    "needs a name": lambda: TOWN.adding_project(" ", 1),
    "title must be text": lambda: TOWN.with_title(None),
    "the same projects": lambda: TOWN.with_voters([["Pond"]]),
    "id “Rmap”": lambda: TOWN.with_conditions(Conditions(pots=[Pot("East", ["Rmap"], 5)])),
    "as Conditions": lambda: TOWN.with_conditions({"min_score": 3}),
    "a list for each set": lambda: Conditions(exclusive=["1", "2"]),
    "each pot as Pot": lambda: Conditions(pots=[("East", ["1"], 5)]),
    "must be a list": lambda: Conditions(required=3),
    "Ballot 2 names “Pnod”": lambda: Election.build(80, COSTS, [[], ["Pnod"]]),
    "A column names “Age”": lambda: Election.build(80, COSTS, pd.DataFrame({"Age": [1]})),
    "has “no” under “Pond”": lambda: Election.build(80, COSTS, pd.DataFrame({"Pond": ["no"]})),
    "costs by project": lambda: Election.build(80, [60, 40], []),
    "its own name": lambda: Election.build(80, pd.Series([1, 2], ["a", "a"]), []),
    "2 counts for 5": lambda: Election.build(80, COSTS, BALLOTS, [1, 2]),
    "whole number from 1": lambda: Election.build(80, COSTS, [["Pond"]], [1.5]),
    "not an election": lambda: mpb_dash.solve("town.pb", "maxmin"),
    "no rule": lambda: mpb_dash.solve(TOWN, ["maxmin"]),
    "time limit": lambda: mpb_dash.margin(TOWN, "Pond", "maxmin", "soon"),
    "price is for maxmin": lambda: mpb_dash.compare(TOWN, ["greedy"], price=0.1),
    "at least one rule": lambda: mpb_dash.compare(TOWN, []),
    "not a path": lambda: mpb_dash.read_election([SAMPLE]),
    "`top` is “0”": lambda: mpb_dash.read_election(SAMPLE, top=0),
    "as a dictionary": lambda: mpb_dash.read_election(SAMPLE, columns=["age"]),
}


@pytest.mark.parametrize("message", NONSENSE)
def test_nonsense_is_refused_in_words(message):
    with pytest.raises(ElectionError, match=message):
        NONSENSE[message]()


@pytest.mark.parametrize("price", [None, "2%"])
def test_compare_gives_the_figures_of_the_command(price, capsys):
    main(["solve", str(SAMPLE), "--json", "--conditions", *(["--price", price] if price else [])])
    printed = json.loads(capsys.readouterr().out)["outcomes"]
    election = mpb_dash.read_election(SAMPLE)
    table = mpb_dash.compare(election, conditions=election.conditions, price=price)
    assert table.astype(object).where(table.notna(), None).to_dict("index") == printed


def test_python_can_say_whatever_the_reading_flags_can(tmp_path):
    flags = {line.split('"')[1] for line in inspect.getsource(reading).split("add(")[2:]}
    names = {flag[2:].replace("-", "_") for flag in flags}
    arguments = set(inspect.signature(mpb_dash.read_election).parameters)
    assert len(names) > 10 and all(
        {name, f"{name}s", f"{name}_ticks"} & arguments for name in names
    )
    (tmp_path / "p.csv").write_text(PROJECTS.replace("1250.5", "1.250"), "cp1250")
    (tmp_path / "v.csv").write_text(
        "voter,first choice,second choice\n1,9,7\n2,8,7\n", encoding="utf-8"
    )
    election = mpb_dash.read_election(
        *tmp_path.iterdir(), budget=9e3, top=1, title="Elm", encoding="cp1250", decimal_mark=","
    )
    assert (election.title, election.projects[1].cost) == ("Elm", 1250)
    assert (election.projects[0].name, election.voters.ballots) == ("Café Müller", ((1,), (2,)))


def test_things_print_briefly_and_users_text_stays_text():
    assert repr(TOWN) == "<Election “Untitled election”: 3 projects, 5 voters, budget 80>"
    large = Election.build(999, {f"<b>{n}" * 20: 1 for n in range(500)}, [])
    assert len(repr(mpb_dash.Outcome(frozenset(p.id for p in large.projects), True))) < 600
    table = large._repr_html_()
    assert "<b>" not in table and "480 more" in table
    assert (
        repr(Conditions(3, required=["10", "9"])) == "Conditions(min_score=3, required=['9', '10'])"
    )
