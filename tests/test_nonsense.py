"""Every argument of the public interface, given nonsense: it works, or raises ElectionError."""

import inspect
from contextlib import suppress
from decimal import Decimal
from fractions import Fraction

import numpy as np
import pandas as pd
import pytest
from driving import ROOT

import mpb_dash
from mpb_dash import City, Conditions, Election, ElectionError, Pot, Project

TOWN = Election.build(5, {"a": 3, "b": 4}, ["a", "ab", "b"])
OTHER = Election.build(2, {"x": 2}, ["x"])
CITY = City.of({"North": TOWN, "South": OTHER}, True)
NONSENSE = [
    *(None, True, -1, 2.5, 10**400, Fraction(10**400), 1j, float("nan"), float("inf")),
    *(Decimal("sNaN"), "", "no", "\0", b"no", object(), len, dict, TOWN, CITY),
    *([], [None], [[None]], [1, "a"], [("a", 1, 2)], {None: None}, {"a": None}, {1: 1, "a": []}),
    *(np.array(1), np.array([1, 2]), np.ones((2, 2)), pd.Series([1, 2]), pd.NA),
    pd.DataFrame({"a": [1, 2]}),
]
# A sensible value for each argument that has no default, by its name.
SENSIBLE = {
    **{"election": TOWN, "rule": "maxmin", "axiom": "narrow-top", "project": "a", "funded": ["a"]},
    **{"budget": Decimal(5), "costs": {"a": 3}, "ballots": ["a"], "cost": 1, "cap": 1, "id": "z"},
    **{"name": "Well", "title": "Elm", "key": "unit", "value": "Elm", "column": "ward"},
    **{"index": 0, "indexes": [0], "changes": {0: []}, "projects": (), "voters": TOWN.voters},
    "winners": [1],
    **{"conditions": Conditions(), "pools": {"N": TOWN, "S": OTHER}, "joined": True, "pool": 0},
    "path": "saved.pb",
}
EDITS = [n for n in dir(City) if n.startswith(("with", "adding_", "replacing"))]
METHODS = [*EDITS, "names", "ids", "mask", "position", "pool_position", "pool_of"]


def read_one(path=ROOT / "sample_instances" / "two-counties.csv"):
    return mpb_dash.read_election(path)


CALLS = {
    **{n: f for n in mpb_dash.__all__ if inspect.isfunction(f := getattr(mpb_dash, n))},
    **{f.__qualname__: f for f in (Election, City, Project, Conditions, Pot, read_one)},
    **{"Election.build": Election.build, "City.of": City.of},
    **{f"town.{name}": getattr(TOWN, name) for name in METHODS if hasattr(TOWN, name)},
    **{f"city.{name}": getattr(CITY, name) for name in METHODS},
}
FLAGS = [
    (name, argument.name)
    for name, function in CALLS.items()
    for argument in inspect.signature(function).parameters.values()
    if argument.annotation == "bool" and argument.name != "edited"  # which only edits set
]


def call(name, /, **changes):
    sensible, arguments = SENSIBLE, inspect.signature(CALLS[name]).parameters.values()
    if name == "read_election":
        return mpb_dash.read_election(*read_one.__defaults__, **changes)
    if name == "from_pabutools":
        sensible = dict(zip(("instance", "profile"), mpb_dash.to_pabutools(TOWN), strict=True))
    needed = {a.name: sensible[a.name] for a in arguments if a.default is a.empty}
    return CALLS[name](**needed | changes)


@pytest.mark.parametrize("name", CALLS)
def test_nonsense_never_raises_pythons_own_errors(name, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    if name not in ("city.with_budget", "city.with_voters", "city.adding_project"):
        call(name)  # or the sweep would only meet the refusal of another argument
    crashes = []
    for argument in inspect.signature(CALLS[name]).parameters.keys() - {"paths"}:
        for value in NONSENSE:
            try:
                with suppress(ElectionError):
                    made = call(name, **{argument: value})
                    if isinstance(made, Conditions):
                        made = CITY.with_conditions(made)
                    if name not in ("Election", "City"):
                        repr(made)
            except Exception as error:
                crashes.append(f"{argument}={value!r:.30}: {error!r:.80}")
    assert not crashes, "\n".join(crashes)


@pytest.mark.parametrize(("name", "flag"), FLAGS)
def test_a_yes_or_no_argument_takes_only_booleans_and_0_and_1(name, flag):
    for value in ("no", "False", "", "1", None, 2, -1, 0.5, [], [False], np.array([True, False])):
        with pytest.raises(ElectionError, match=f"`{flag}` is .* True or False"):
            call(name, **{flag: value})
    for value in (np.True_, np.False_, 1, 0, np.int64(1)):
        made, expected = call(name, **{flag: value}), call(name, **{flag: bool(value)})
        assert made.equals(expected) if name == "compare" else made == expected


def test_the_sweep_finds_every_yes_or_no_argument():
    assert {flag for _, flag in FLAGS} >= {"joined", "separately", "ties", "multiprofile"}


def test_a_lazy_function_refuses_at_once():
    with pytest.raises(ElectionError, match="one pool at a time"):
        mpb_dash.maxmin_outcomes(CITY)
