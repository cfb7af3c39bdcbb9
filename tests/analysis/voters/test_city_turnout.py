"""A city's figures by pool and age must not give a ballot away, even when subtracted."""

from collections import defaultdict
from dataclasses import replace
from fractions import Fraction
from itertools import product

import pytest
from scoring import given

from mpb_dash import City, Election
from mpb_dash.analysis.voters.city_turnout import city_turnout


def page(cells, reached):
    """`cells` has the size of each (pools voted in, age), and `reached` those who get something."""
    rows = [
        (pools, age, vote, count)
        for ((pools, age), size), served in zip(cells.items(), reached, strict=True)
        for vote, count in (("won", served), ("lost", size - served))
        if count
    ]
    elections = {}
    for pool in sorted({pool for pools, _ in cells for pool in pools}):
        own = [row for row in rows if pool in row[0]]
        _, ages, votes, counts = zip(*own, strict=True)
        costs, ballots = {f"won {pool}": 1, f"lost {pool}": 1}, [[f"{v} {pool}"] for v in votes]
        one = Election.build(1, costs, ballots, counts, names=map(str, own))
        elections[pool] = one.with_voters(
            replace(one.voters, columns={"age": tuple(map(str, ages))})
        )
    city = City.of(elections, joined=True)
    found = city_turnout(city, given(city, "official", [f"won {pool}" for pool in elections]))
    return sum(reached), tuple(found.by_pool), tuple(tuple(table.rows) for table in found.tables)


@pytest.mark.parametrize(
    "cells",
    [
        {("CD", 20): 10, ("C", 20): 10, ("D", 20): 10},  # the city, less its citywide pool
        {("LS", 20): 12, ("L", 20): 1, ("N", 20): 10},  # a district's large pool, less its small
        {("CD", 20): 11, ("CD", 70): 10, ("C", 70): 10},  # the young and the old, less a pool
        {("CD", 20): 12, ("CD", 70): 1, ("C", 70): 10},  # the same, down to one voter
        {("CD", 20): 200, ("C", 20): 10},  # figures that are shown to 1%
    ],
)
def test_no_page_pins_a_group_at_all_or_none(cells):
    """Even for someone who knows every group's size, and exactly how the page is made."""
    sizes, fitting = list(cells.values()), defaultdict(list)
    for reached in product(*(range(size + 1) for size in sizes)):
        fitting[page(cells, reached)].append(reached)
    assert len(fitting) > sum(sizes) + 1  # the figures do say more than the total
    for (total, *_), possible in fitting.items():
        for size, served in zip(sizes, zip(*possible, strict=True), strict=True):
            assert total in (0, sum(sizes)) or set(served) not in ({0}, {size}), possible


def test_the_figures_are_of_each_pools_and_each_ages_people():
    cells = {("CD", 20): 300, ("CD", 70): 100, ("C", 70): 600}
    _, by_pool, (by_age,) = page(cells, [270, 50, 180])
    ranges = [*by_pool, *(row.reach for row in by_age)]
    for found, true in zip(ranges, (50, 80, 90, Fraction(230, 7)), strict=True):
        assert true - 2 <= 100 * found.low <= true <= 100 * found.high <= true + 2
    assert [row.voters for row in by_age] == [300, 700]


def test_blurring_does_not_flatter_the_worst_served_pool():
    cells = dict.fromkeys(((pool, 20) for pool in "ABCDEFGHIJKLMNOP"), 200)
    by_pool = page(cells, [100, 110, 110, 110, *[200] * 12])[1]
    assert by_pool[0].low <= Fraction(1, 2) <= by_pool[0].high <= Fraction(53, 100)


def test_a_pool_whose_voters_are_mostly_left_out_gets_no_figure():
    cells = {("C", 20): 100, ("CD", 20): 10, ("D", 20): 9, ("CE", 20): 9}
    assert [one is None for one in page(cells, [50, 5, 0, 0])[1]] == [False, True, True]
