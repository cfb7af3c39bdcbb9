from decimal import Decimal

from files import PB, read

from mpb_dash import Conditions, Pot
from mpb_dash.election.pots import capping_each


def test_pots_from_a_column_follow_its_cells():
    election = read(PB)
    election = election.with_conditions(capping_each(election, "ward", Decimal(10)))
    assert election.conditions.pots == (Pot("east", "7", 10), Pot("west", ["8", "9"], 10))
    moved = election.with_cell(2, "ward", "East, west").conditions.pots
    assert [pot.projects for pot in moved] == [{"7", "9"}, {"8", "9"}]


def test_categories_and_the_threshold_use_pabulibs_fields():
    election = read(PB.replace("ward", "category"))
    election = election.with_conditions(
        Conditions(3, capping_each(election, "category", Decimal(10)).pots)
    )
    assert dict(election.meta) == {
        "mayor": "none elected",
        "min_project_score_threshold": "3",
        "categories": "east,west",
        "budget_per_category": "10,10",
    }
    assert not election.with_conditions(Conditions()).conditions


def test_a_new_project_does_not_inherit_a_deleted_ones_conditions():
    election = read(PB).adding_project("Gate", Decimal(1))
    election = election.with_conditions(Conditions(exclusive=[["4", "7"]], required=["4"]))
    assert not election.replacing({3: []}).adding_project("Well", Decimal(1)).conditions


def test_metadata_that_makes_no_sense_is_reported_and_not_fatal():
    election = read(
        PB.replace("mayor;none elected", 'conditions;{"pots": 3}\nmin_project_score_threshold;some')
    )
    assert not election.conditions
    assert election.unread_conditions == ["conditions", "min_project_score_threshold"]
