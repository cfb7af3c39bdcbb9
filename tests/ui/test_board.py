"""The What if board, given what its script would send."""

import re
from decimal import Decimal
from urllib.parse import parse_qsl, urlsplit

import pytest
from brute_cities import CITY, NORTH
from driving import board, election_of, labelled, on_board, open_page, press, settle, words

from mpb_dash import Conditions, Election
from mpb_dash.analysis.outcome.origin import MAXMIN
from mpb_dash.rules.task import Answer
from mpb_dash.samples import sample
from mpb_dash.ui.background.work import Work
from mpb_dash.ui.shell.session import Workspace
from mpb_dash.ui.what_if import board as board_page
from mpb_dash.ui.what_if import sharing
from mpb_dash.ui.widgets.outcomes import Solving, solving


def link_of(app):
    link = re.search(
        'Link to this board" value="(.*?)"', board(on_board(app, "view", "share", True))
    )
    return dict(parse_qsl(urlsplit(link[1]).query))


def test_changes_are_tried_undone_discarded_and_kept():
    app = open_page("What if", sample("limit"))
    assert "reaches every voter is 13. That is 1 more than now" in board(app)
    assert "1 who had nothing would get something" in board(
        on_board(app, "change", "budget:", "13")
    )
    assert election_of(app).budget == 12
    assert "None yet" in board(on_board(app, "change", "budget:", "12"))
    on_board(app, "change", "cost:p1", "1")
    assert "None yet" in board(on_board(app, "discard"))
    for project in ("p1", "p3", "p4", "p6"):
        on_board(app, "change", f"status:{project}", "required")
    assert "3 over the budget" in board(app)
    assert election_of(on_board(app, "keep")) == sample("limit")
    assert "Not kept" in board(app) and board(app).count(">Undo<") == 4
    on_board(app, "change", "budget:", "15")
    on_board(app, "change", "status:p1")
    kept = election_of(on_board(app, "keep"))
    assert (kept.budget, kept.conditions.required) == (15, {"p3", "p4", "p6"})
    assert "None yet" in board(app) and "required by a condition" in board(app)
    assert "over the budget" in words(open_page("Outcome", kept.with_budget(Decimal(5))))


def test_a_free_winner_and_lost_voters_are_explained():
    town = Election.build(5, {"a": 5, "b": 9}, ["a", "ab", "b"], [4, 2, 1])
    said = board(app := on_board(open_page("What if", town), "change", "cost:a", "0"))
    assert "6 would lose all they had." in said and "costs nothing counts as nothing" in said
    said = board(on_board(on_board(app, "discard"), "change", "voters:a", -3))
    assert "On unchanged ballots, nobody would gain or lose." in said
    assert "those with nothing would go from 0 to 1." in said


def test_what_cannot_be_read_stays_in_its_box_and_in_the_list():
    app = on_board(open_page("What if", sample("limit")), "change", "cost:p1", "lots")
    assert 'aria-invalid="true" value="lots"' in board(app)
    assert "cost of “p1”" in board(app) and "disabled>Keep" in board(app)


def test_conditions_hold_on_the_board():
    election = sample("limit").with_conditions(Conditions(ruled_out=["p1"]))
    app = open_page("What if", election)
    assert "barred by a condition" in board(app)
    assert "cannot be required" in board(on_board(app, "change", "status:p1", "required"))


def test_the_price_and_another_rule_stand_beside_the_three():
    app = on_board(open_page("What if", query={"price": "5"}), "view", "rule", "equal-shares-add1")
    assert "Maxmin at 5% funds" in board(app) and "--lanes: 5" in board(app)
    app.session_state["what-if-figures"] = True
    assert "mpb-comparison" in words(on_board(app, "change", "budget:", "1"))


def test_one_click_sets_the_worst_off_aside():
    said = board(press(open_page("Voters", sample("three-villages")), "Set them aside"))
    assert "Set aside 2,000 voters (the worst off under maxmin)" in said
    assert "There would be 16,000 voters in all, against 18,000 now." in said


def test_the_pick_is_the_one_that_publish_presents():
    app = on_board(open_page("What if", sample("limit")), "view", "hand", True)
    on_board(
        on_board(on_board(app, "pick-all", value=["p1", "p2"]), "pick", "p6", True), "pick", "p2"
    )
    assert "Your pick leaves 2 voters with nothing, with 3 unspent." in board(app)
    settle(app.switch_page("pages/Publish.py"))
    next(box for box in app.selectbox if "Hand-picked set" in box.options).set_value("hand-picked")
    assert labelled(settle(app).multiselect, "Projects to fund").value == ["p1", "p6"]


def test_money_moves_between_pools():
    app = on_board(open_page("What if", CITY), "change", "move:1", ["Wide", "North", "3"])
    assert "“Wide” has only 2. Move no more than that." in board(app)
    on_board(app, "change", "move:1", ["Wide", "North", "2"])
    assert [pool.budget for pool in election_of(on_board(app, "keep")).pools] == [6, 0]


def test_the_pool_on_show_is_changed_within_the_city():
    app = open_page("What if", CITY, {"pool": "Wide"})
    assert re.findall('data-project="(.*?)"', board(app)) in (["6", "7"], ["7", "6"])
    assert "its cost. The figures for voters are the whole city's" in board(app)
    on_board(on_board(app, "change", "voters:6", 100), "change", "budget:Wide", "4")
    north, wide = election_of(on_board(on_board(app, "change", "voters:7", -1), "keep")).pools
    assert north.election == NORTH
    assert (wide.budget, wide.election.scores) == (4, [101, 2])


@pytest.mark.parametrize("election", [sample("marrowfield"), NORTH], ids=["sample", "own"])
def test_a_link_opens_the_same_board(election):
    app = open_page("What if", election)
    on_board(app, "change", f"status:{election.projects[0].id}", "ruled-out")
    opened = open_page("What if", query=link_of(app))
    assert election_of(opened) == election
    assert board(opened) == board(on_board(app, "view", "share", False))


def test_a_link_without_its_election_waits_for_it(monkeypatch):
    monkeypatch.setattr(sharing, "link_code", lambda election: None)
    query = link_of(on_board(open_page("What if", NORTH), "change", "budget:", "1"))
    app = open_page("What if", query=query)
    assert "changes to another election" in words(app) and "None yet" in board(app)
    app.session_state["workspace-main"] = Workspace(NORTH)
    assert "The budget is 1, not" in board(settle(app))
    assert "damaged" in words(open_page("What if", query={"changes": query["changes"][:-5]}))


def test_a_long_list_is_cut_and_searched():
    costs = {f"Project {n}": 1 for n in range(250)}
    election = Election.build(250, costs, [list(costs)])
    app = open_page("What if", election)
    assert "Showing 200 of 250" in board(app)
    assert re.findall('data-project="(.*?)"', board(on_board(app, "view", "find", "t 249"))) == [
        "Project 249"
    ]


def test_a_change_waits_for_the_outcome_on_show_and_starts_from_it(monkeypatch):
    town = Election.build(5, {"a": 5, "b": 5, "c": 5}, ["a", "b", "c"], [4, 2, 1])
    state = "running"

    def poorly_counted(task, origin):
        answer = Answer(town.mask(["b"]), False, 0, 0)
        work = Work(origin.id, origin.id, None, 10, answer, state=state)
        return Solving(origin, task, work) if origin == MAXMIN else solving(task, origin)

    monkeypatch.setattr(board_page, "solving", poorly_counted)
    monkeypatch.setattr(board_page, "status", lambda *_: None)
    app = on_board(open_page("What if", town), "change", "status:c", "ruled-out")
    assert "Maxmin: waiting for the count" in board(app)
    state = "done"
    said = board(settle(app))
    assert "Maxmin would fund the same projects" in said and "near the current result" in said
