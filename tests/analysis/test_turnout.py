"""Published group tables must not give a ballot away, even when subtracted."""

from collections import Counter
from dataclasses import replace
from fractions import Fraction
from random import Random

from scoring import given

from mpb_dash.analysis.turnout import SMALLEST_CELL, turnout
from mpb_dash.election import Election


def tables(people):
    """Each person is (district, age, the one project they approve). Only “won” is funded."""
    districts, ages, votes = zip(*people, strict=True)
    election = Election.build(1, {"won": 1, "lost": 1}, [[vote] for vote in votes])
    columns = {"district": districts, "age": tuple(map(str, ages))}
    election = election.with_voters(replace(election.voters, columns=columns))
    return turnout(election, given(election, "official", ["won"]))


def test_the_one_voter_between_two_tables_cannot_be_read():
    """The young are the north and one more, so one table less the other is that voter."""
    for size in (5, 10, 19, 20, 50, 210):
        for served in range(size + 1):
            north = [("N", 20, "won" if n < served else "lost") for n in range(size)]
            south = [("S", 70, "won")] * size
            either = [tables([*north, ("S", 20, vote), *south]) for vote in ("won", "lost")]
            assert either[0] == either[1]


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


def test_no_voter_of_a_small_cell_moves_any_figure():
    tried = 0
    for people in crowds():
        cells, before = Counter(person[:2] for person in people), tables(people)
        for index, (*cell, vote) in enumerate(people):
            if cells[tuple(cell)] < SMALLEST_CELL and index % 5 == 0:
                turned = (*cell, "lost" if vote == "won" else "won")
                assert tables([*people[:index], turned, *people[index + 1 :]]) == before
                tried += 1
    assert tried > 50


def test_the_figures_are_near_the_truth_and_never_all_or_none():
    for people in crowds():
        people = people * SMALLEST_CELL  # so that no cell is small
        for row in tables(people)[0].rows:
            votes = [vote for district, _, vote in people if district == row.name]
            true, shown = Fraction(votes.count("won"), len(votes)), row.reach.share
            assert row.voters == len(votes)
            assert 1 <= shown * len(votes) <= len(votes) - 1
            error = Fraction(1, 200 if len(votes) >= 200 else 40)
            assert abs(true - shown) <= error or (true - shown) * row.reach.beyond > 0
