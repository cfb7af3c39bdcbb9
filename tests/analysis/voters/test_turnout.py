"""Published group tables must not give a ballot away, even when subtracted."""

from collections import Counter, defaultdict
from dataclasses import replace
from fractions import Fraction
from itertools import pairwise, product
from random import Random

import numpy as np
import pytest
from scoring import given

from mpb_dash.analysis.voters.turnout import (
    SMALLEST_CELL,
    Cells,
    blurred,
    fingerprint_gives_ballots_away,
    turnout,
)
from mpb_dash.election import Election
from mpb_dash.generate import random_election


def tables(people):
    """Each person is (district, age, the one project they approve). Only “won” is funded."""
    districts, ages, votes = zip(*people, strict=True)
    election = Election.build(1, {"won": 1, "lost": 1}, [[vote] for vote in votes])
    columns = {"district": districts, "age": tuple(map(str, ages))}
    election = election.with_voters(replace(election.voters, columns=columns))
    return turnout(election, given(election, "official", ["won"]))


def page(cells, reached):
    """`cells` gives the voters of each (district, age), and `reached` those who get something."""
    rows = [
        (*cell, vote, count)
        for (cell, size), served in zip(cells.items(), reached, strict=True)
        for vote, count in (("won", served), ("lost", size - served))
        if count
    ]
    districts, ages, votes, counts = zip(*rows, strict=True)
    election = Election.build(1, {"won": 1, "lost": 1}, votes, counts)
    columns = {"district": districts, "age": tuple(map(str, ages))}
    election = election.with_voters(replace(election.voters, columns=columns))
    found = turnout(election, given(election, "official", ["won"]))
    return sum(reached), tuple(tuple(table.rows) for table in found)


@pytest.mark.parametrize(
    "cells",
    [
        {("A", 20): 10, ("B", 20): 20, ("C", 20): 10},  # the total, less two districts
        {("N", 20): 10, ("S", 20): 10, ("S", 70): 11},  # the young, less the north
        {("N", 20): 10, ("S", 20): 1, ("S", 70): 12},  # the same, down to one voter
        {("A", 20): 205, ("B", 20): 10},  # a figure that is shown to 1%
    ],
)
def test_no_page_pins_a_group_at_all_or_none(cells):
    """Even for someone who knows every group's size, and exactly how the page is made."""
    sizes, fitting = list(cells.values()), defaultdict(list)
    for reached in product(*(range(size + 1) for size in sizes)):
        fitting[page(cells, reached)].append(reached)
    assert len(fitting) > sum(sizes) + 1  # the tables do say more than the total
    for (total, _), possible in fitting.items():
        for size, served in zip(sizes, zip(*possible, strict=True), strict=True):
            assert total in (0, sum(sizes)) or set(served) not in ({0}, {size}), possible


@pytest.mark.parametrize(("size", "shown"), [(100, (60, 65)), (199, (60, 65)), (200, (62, 64))])
def test_reach_is_shown_to_one_percent_only_from_200_voters(size, shown):
    _, ((row, _),) = page({("A", 20): size, ("B", 20): 50}, [round(0.63 * size), 25])
    assert (100 * row.reach.low, 100 * row.reach.high) == shown


def test_each_table_is_named_for_its_split_and_leaves_out_the_smallest_groups():
    people = [("N", 20, "won")] * 10 + [("S", 70, "lost")] * 12 + [("W", 70, "won")] * 9
    by_place, by_age = tables(people)
    assert (by_place.by_age, [row.name for row in by_place.rows]) == (False, ["N", "S"])
    assert by_age.by_age
    # The nine could be had by subtraction, so the next smallest cell goes with them.
    assert [row.reach is None for row in by_place.rows] == [True, False]
    assert [table.by_age for table in tables([("N", 20, "won"), ("N", 70, "won")] * 10)] == [True]


def crowds():
    for seed in range(60):
        random = Random(seed)
        yield [
            (
                random.choices("ABCD", (9, 5, 2, 1))[0],
                random.choices((20, 40, 70), (8, 4, 1))[0],
                random.choices(("won", "lost"), (seed % 9 + 1, 3))[0],
            )
            for _ in range(random.randint(20, 250))
        ]


def test_a_voter_of_a_small_cell_moves_no_figure_by_their_own_vote():
    tried = 0
    for people in crowds():
        cells, before = Counter(person[:2] for person in people), tables(people)
        small = [n for n, person in enumerate(people) if cells[person[:2]] < SMALLEST_CELL]
        for one, other in pairwise(small[:12]):  # swapping votes keeps the public total
            swapped = people.copy()
            swapped[one] = (*people[one][:2], people[other][2])
            swapped[other] = (*people[other][:2], people[one][2])
            assert tables(swapped) == before
            tried += swapped != people
    assert tried > 50


def test_a_range_holds_the_truth_and_is_narrow_for_a_large_group():
    shown = 0
    for people, copies in product(crowds(), (1, 10)):
        by_place = [table for table in tables(people * copies) if not table.by_age]
        for row in by_place[0].rows if by_place else ():
            votes = [vote for district, _, vote in people * copies if district == row.name]
            if row.reach:
                shown += 1
                assert row.reach.low <= Fraction(votes.count("won"), len(votes)) <= row.reach.high
                assert copies == 1 or len(votes) < 500 or row.reach.high - row.reach.low <= 0.06
    assert shown > 300


def test_a_range_holds_the_truth_however_many_cells_are_at_all_or_none():
    shown = 0
    for seed in range(600):
        random = Random(seed)
        sizes = np.array([random.choice((10, 13, 40, 300)) for _ in range(random.randint(2, 25))])
        reached = np.array([random.choice((n, n, n, 0, random.randint(0, n))) for n in sizes])
        cells = Cells(np.arange(len(sizes))[None], sizes, reached)
        for own in (*np.eye(len(sizes), dtype=bool), np.arange(len(sizes)) % 2 == 0):
            if found := cells.reach(own, size := int(sizes[own].sum())):
                shown += 1
                assert found.low <= Fraction(int(reached[own].sum()), size) <= found.high
    assert shown > 5000


def test_a_range_for_one_group_holds_the_truth_and_hides_all_and_none():
    for size in (10, 37, 200, 1001):
        ranges = [blurred(reached, size) for reached in range(size + 1)]
        assert all(r.low <= Fraction(n, size) <= r.high for n, r in enumerate(ranges))
        assert ranges[0] == ranges[1] and ranges[-1] == ranges[-2]


def test_the_fingerprint_is_said_to_give_ballots_away_where_few_piles_fit_the_totals():
    def guessable(election):
        return fingerprint_gives_ballots_away(election.profile)

    assert guessable(random_election(1, 6, 8))
    assert guessable(Election.build(1, dict.fromkeys("abc", 1), ["ab", "c", "bc"], [900] * 3))
    assert not guessable(random_election(1, 12, 100))
    assert not guessable(Election.build(1, dict.fromkeys("abc", 1), "abc"))  # the totals say it all


def test_a_range_is_never_one_exact_share():
    for reached in range(17):
        cells = Cells(np.array([[0, 1]]), np.array([16, 200]), np.array([reached, 100]))
        reach = cells.reach(np.array([True, False]), 16)
        assert reach.low <= Fraction(reached, 16) <= reach.high
        assert reach.high - reach.low >= Fraction(2, 16)
