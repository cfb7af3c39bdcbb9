from dataclasses import replace
from decimal import Decimal

import numpy as np
import pytest

import mpb_dash
from mpb_dash import City, Conditions, Election, ElectionError, Pot

NORTH = Election.build(5, {"1": 3, "2": 4}, [["1"], ["2"], ["2"]], names=["ann", "bo", "cy"])
WIDE = Election.build(2.5, {"1": 2, "7": 2.5}, [["7"], ["1"]], names=["cy", "di"])
CITY = City.of({"North": NORTH, "Wide": WIDE}, joined=True)


def test_pools_keep_their_order_and_ids_that_repeat_are_numbered():
    assert [(pool.name, pool.budget, pool.projects) for pool in CITY.pools] == [
        ("North", 5, ("1:1", "1:2")),
        ("Wide", Decimal("2.5"), ("2:1", "2:7")),
    ]
    assert [pool.election for pool in CITY.pools] == [NORTH, WIDE]
    assert [pool.projects for pool in NORTH.pools] == [("1", "2")]
    assert (
        repr(CITY) == "<Election “Untitled election”: 2 pools, 4 projects, 4 voters, budget 7.50>"
    )


def test_a_person_counts_once_only_if_ids_are_the_same_people():
    assert CITY.voters.ballot(CITY.voters.ids.index("cy")) == (1, 3)
    assert City.of({"North": NORTH, "Wide": WIDE}, joined=False).profile.voter_count == 5


def test_a_pools_budget_always_binds():
    assert mpb_dash.solve(CITY.with_pool_budget("Wide", 1), "maxmin").funded == {"1:2"}
    with pytest.raises(ElectionError, match="2 over the budget of “North”"):
        mpb_dash.solve(CITY, "greedy", include=["1:1", "1:2"])


def test_an_edit_goes_to_its_pool():
    edited = CITY.with_cost("2:7", 1).with_name(0, "Pond").withdrawing(["1:2"])
    north, wide = (pool.election for pool in edited.pools)
    assert wide == WIDE.with_cost("7", 1) and wide.edited and edited.edited
    assert north == NORTH.with_name(0, "Pond").withdrawing([1])
    assert not CITY.with_name(0, "Pond").with_title("Elm").edited
    assert {pool.election.currency for pool in CITY.with_meta("currency", "EUR").pools} == {"EUR"}


def test_conditions_go_to_their_pools_and_follow_ids_that_change():
    conditions = Conditions(
        pots=[Pot("Parks", ["1:2", "2:7"], 4)], required=["1:1"], pool_minimums={"Wide": 2}
    )
    city = CITY.with_conditions(conditions)
    assert city.conditions == conditions
    assert [pool.election.conditions for pool in city.pools] == [
        Conditions(required="1"),
        Conditions(2),
    ]
    assert mpb_dash.solve(city, "greedy", conditions=conditions).funded == {"1:1"}
    fewer = city.replacing({"2:1": []})
    assert fewer.conditions == replace(conditions, pots=[Pot("Parks", ["2", "7"], 4)], required="1")
    assert not city.with_conditions(Conditions()).conditions


@pytest.mark.parametrize(
    ("edit", "cure"),
    [
        (lambda: CITY.replacing({0: [NORTH.projects[1]]}), "id of its own"),
        (lambda: CITY.with_cell(0, " ", "1"), "name of its own"),
        (lambda: CITY.with_cell(0, "Withdrawn", "1"), "name of its own"),
        (lambda: City.of({" ": NORTH, "Wide": WIDE}, True), "name of its own"),
        (lambda: CITY.with_budget(9), "with_pool_budget"),
        (lambda: CITY.adding_project("Well", 1), "with_pool"),
        (lambda: CITY.with_pool_budget("South", 1), "Use one of: “North” and “Wide”"),
        (lambda: CITY.with_pool(0, NORTH, "Wide"), "name of its own"),
        (lambda: CITY.with_conditions(Conditions(pool_minimums={"South": 1})), "no pool “South”"),
        (
            lambda: City.of({n: NORTH.with_meta("currency", n) for n in ("EUR", "PLN")}, True),
            "different currencies",
        ),
    ],
)
def test_what_makes_no_sense_for_a_city_is_refused(edit, cure):
    with pytest.raises(ElectionError, match=cure):
        edit()


EUROS = CITY.with_meta("currency", "EUR")
ZLOTY = WIDE.with_meta("currency", "PLN")


@pytest.mark.parametrize(
    "mix",
    [
        lambda: EUROS.with_pool("Wide", ZLOTY),
        lambda: CITY.with_pool("Wide", ZLOTY).with_pool("North", EUROS.pools[0].election),
        lambda: City.of({"North": NORTH, "Wide": ZLOTY}, True, {"currency": "EUR"}),
    ],
)
def test_a_city_has_one_currency(mix):
    with pytest.raises(ElectionError, match=r"different currencies \(EUR, PLN\)"):
        mix()


ODD_CITIES = {
    "a pool brings the currency": lambda: CITY.with_pool(1, ZLOTY),
    "a pool has no currency": lambda: EUROS.with_pool(1, WIDE),
    "another currency": lambda: EUROS.with_meta(" currency ", "PLN"),
    "joined by numpy": lambda: City.of({"N": NORTH, "W": WIDE}, np.True_),
    "joined by 0": lambda: City.of({"N": NORTH, "W": WIDE}, 0),
    "numbers as names": lambda: City.of({1: NORTH, 2: WIDE}, True, {"instance": 2026}),
    "untidy names": lambda: City.of({" a\nb ": NORTH, "../;\ud800": WIDE}, True),
    "untidy facts": lambda: City.of({"N": NORTH, "W": WIDE}, True, {"unit": "a\n\ud800", "": "b"}),
    "names that differ in case": lambda: CITY.with_pool(1, WIDE, "north"),
    "names that differ in accents": lambda: CITY.with_pool(1, WIDE, "Nórth"),
    "one pool twice": lambda: CITY.with_pool(1, NORTH),
    "a pool with no voters": lambda: CITY.with_pool(1, Election.build(1, {"z": 1}, [])),
    "a pool with no projects": lambda: CITY.replacing({"2:1": [], "2:7": []}),
    "a pool with no money": lambda: CITY.with_pool_budget(1, 0),
    "all withdrawn": lambda: CITY.withdrawing(range(4)),
    "groups": lambda: CITY.with_pool(1, Election.build(1, {"z": 1}, "z", [3], names=["cy"])),
    "a comma in an id": lambda: CITY.with_pool(1, Election.build(1, {"y, z": 1}, ["y, z"])),
    "an untidy id": lambda: CITY.with_pool(1, Election.build(1, {" y\nz": 1}, [" y\nz"])),
    "a blank voter": lambda: CITY.with_pool(1, Election.build(1, {"z": 1}, "zz", names=["", " "])),
    **{
        f"a column {name!r}": lambda name=name: CITY.with_cell(0, name, "1")
        for name in ("cost", "Cost", "votes", "project_id")
    },
    **{
        f"a field {name}": lambda name=name: CITY.with_meta(name, "1")
        for name in ("budget", "vote_type", "num_votes", "PROJECTS", "Currency", "Budget", "rule")
    },
}


@pytest.mark.parametrize("name", ODD_CITIES)
def test_whatever_a_city_accepts_is_saved_and_opens_again(name, tmp_path):
    city = ODD_CITIES[name]()
    mpb_dash.write_election(city, tmp_path / "city.zip")
    again = mpb_dash.read_election(tmp_path / "city.zip")
    assert (again.profile.key, again.currency) == (city.profile.key, city.currency)
    for before, after in zip(city.pools, again.pools, strict=True):
        assert after.election.profile.key == before.election.profile.key
        assert after.name == before.name


def test_a_field_of_the_users_own_keeps_its_capitals():
    meta = CITY.with_meta("Mayor", "Ann").with_meta("Currency", "EUR").pools[0].election.meta
    assert meta == {"Mayor": "Ann", "currency": "EUR"}
