import re
from decimal import Decimal
from itertools import pairwise

import pytest
from driving import (
    ROOT,
    election_of,
    labelled,
    open_page,
    own_html,
    press,
    project_ticks,
    settle,
    words,
)
from files import PB, read
from streamlit.testing.v1 import AppTest

from mpb_dash import Conditions, Pot, margin, solve
from mpb_dash.election import Election
from mpb_dash.generate import blank_election, random_election
from mpb_dash.rules import RULES
from mpb_dash.samples import sample
from mpb_dash.ui.publish import form
from mpb_dash.ui.shell.frame import PAGES

TABS = {
    "Outcome": ("why_tab", ["Projects", "Near misses", "How firm"]),
    "Voters": ("no_tab", [""]),
    "What if": ("no_tab", [""]),
    "Election": (
        "election_tab",
        ["Projects", "Votes", "Conditions", "Open another", "Download or share"],
    ),
    "Publish": ("no_tab", [""]),
    "Axioms": (
        "lab_tab",
        ["Explore an axiom", "Paradoxes in my election", "Rules by axioms", "The 2/3 bound"],
    ),
    "Algorithms": (
        "algorithms_tab",
        [
            "Exact methods",
            "Ordered-Relax",
            "Ordered-fill",
            "Why it is hard",
            "The experiment",
        ],
    ),
}
AWKWARD = {
    "town": sample("marrowfield"),
    "conditions": read(PB).with_conditions(Conditions(2, [Pot("P", "7", 1)], [["8", "9"]], ["8"])),
    "blank": blank_election(),
    "no money": Election.build(0, {"a": 1, "b": 0}, ["a", "b", ""]),
    "everything fits": Election.build(10**6, {"a": Decimal("0.05"), "b": 2}, ["ab"]),
    "all withdrawn": read(PB).withdrawing([0, 1, 2]),
    "official result": read(
        PB.replace("ward", "selected").replace("east", "1").replace("west", "0")
    ),
}


@pytest.mark.parametrize("election", AWKWARD)
@pytest.mark.parametrize("page", TABS)
def test_every_tab_opens_on_awkward_elections(page, election):
    key, tabs = TABS[page]
    for tab in tabs:
        app = open_page(
            page, AWKWARD[election], more_rules=list(RULES)[4:], ties=True, **{key: tab}
        )
        levels = [int(level) for level in re.findall(r"<h(\d)", words(app))]
        assert (levels[0], levels.count(1)) == (1, 1), tab
        assert all(later <= earlier + 1 for earlier, later in pairwise(levels)), tab
        assert not app.error, tab


@pytest.mark.parametrize("script", PAGES.values())
def test_each_script_stands_alone(script):
    app = AppTest.from_file(str(ROOT / script), default_timeout=60).run()
    assert not app.exception
    assert "<h1" in words(app)


def test_the_front_page_opens_on_rules_that_differ():
    app = open_page("Outcome")
    assert "Maxmin leaves 35 of 1,200 voters with nothing. Greedy leaves 144." in words(app)
    assert len(project_ticks(app)) == 16
    app.toggle("disputed").set_value(True)
    assert {len(set(row)) for row in project_ticks(settle(app))} == {2}
    app.selectbox("sample").select("three-villages")
    assert "at least $6,000,000" in words(settle(app))


def test_the_official_result_stands_beside_the_rules():
    app = open_page("Outcome", AWKWARD["official result"])
    assert "Official result</th>" in own_html(app, "mpb-projects")
    assert sum(row[-1] for row in project_ticks(app)) == 1


def test_a_price_is_chosen_shown_and_shared():
    app = open_page("Outcome")
    assert "mpb-dial-stop" in own_html(app, "mpb-dial")
    assert not app.select_slider
    app = open_page("Outcome", query={"price": "2"})
    app.select_slider("price-slider").set_value("1/20")
    assert "Maxmin at 5%" in own_html(settle(app), "mpb-projects")
    assert app.query_params["price"] in ("5", ["5"])
    voters = open_page("Voters", query={"price": "5"})
    assert "axmin at 5%" in words(voters) + str(voters.radio[0].options)
    shared = open_page("Election", read(PB), {"price": "2.5"}, election_tab="Download or share")
    assert "price=2.5" in shared.code[0].value
    table = own_html(open_page("Outcome", query={"price": "x"}), "mpb-projects")
    assert "Maxmin" in table and "Maxmin at" not in table


def test_nothing_is_drawn_where_there_is_no_trade():
    app = open_page("Outcome", AWKWARD["everything fits"])
    assert "There is no trade to make" in words(app)
    assert not own_html(app, "mpb-dial")


def test_the_facts_for_pabulib():
    app = open_page("Election", read(PB), election_tab="Download or share", pabulib=True)
    app.session_state["pabulib"] = True
    assert "Pabulib also wants: description, country" in words(app.run())
    for date, saved in (("March", None), ("01.03.2026", "01.03.2026")):
        labelled(app.text_input, "First day").set_value(date)
        labelled(app.button, "Save these facts").click()
        app.session_state["election-tab"], app.session_state["pabulib"] = "Download or share", True
        assert ("is not a date" in words(app.run())) == (saved is None)
        assert election_of(app).meta.get("date_begin") == saved


def test_why_a_project_is_in_or_out():
    app = open_page("Outcome", sample("three-villages"))
    labelled(app.selectbox, "Why").select(7)
    assert "Funded. 2,000 voters get nothing else." in words(settle(app))
    labelled(app.selectbox, "Why").select(3)
    assert "more than the whole budget" in words(settle(app))
    labelled(app.selectbox, "Why").select(0)
    assert "choosing only this project, would have funded it" in words(settle(app))
    assert "would drop “Y3”, and add “Y1”" in words(settle(app))
    assert "Under maxmin, a tie decided for “X2”, and against “X3”" in words(app)
    labelled(app.selectbox, "Under").select("greedy")
    labelled(settle(app).selectbox, "Why").select(7)
    assert re.search("When its turn came.*If it were required.*Goes out", words(settle(app)), re.S)


def test_near_misses_and_firmness():
    town = sample("marrowfield")
    losers = {p.id for p in town.projects} - solve(town, "maxmin").funded
    least = min(margin(town, p, "maxmin") for p in losers)
    assert f"it lacked {least} voter" in words(open_page("Outcome", town, why_tab="Near misses"))
    assert "in doubt" in words(open_page("Outcome", town, why_tab="How firm"))
    voters = open_page("Voters")
    labelled(voters.selectbox, "Colour by").select("Projects ticked ")
    assert "tick few projects" in words(settle(voters))


def test_publishing():
    def preview(app):
        return app.get("iframe")[0].proto.srcdoc

    app = open_page("Publish", sample("marrowfield"))
    assert "An exploration" in preview(app)
    labelled(app.text_area, "A few words").set_value("<b>Thanks</b>")
    labelled(app.checkbox, "The town has adopted").check()
    assert "Adopted result" in preview(settle(app))
    assert "&lt;b&gt;Thanks" in preview(app)
    labelled(app.selectbox, "The outcome").select("hand-picked")
    labelled(settle(app).multiselect, "Projects to fund").set_value(["1", "3"])
    assert "2 projects would be funded" in preview(settle(app))
    assert "--fund=1 --fund=3" in preview(app)
    labelled(app.selectbox, "Language").select("es")
    assert "Se financiarían 2 proyectos" in preview(settle(app))
    assert "so few voters" in words(open_page("Publish", read(PB)))


def test_choices_stay_with_their_election_through_edits():
    def shown():
        title, fund = labelled(settle(app).text_input, "Title"), app.multiselect
        return title.value, app.text_area[0].value, fund[0].value if fund else None

    app = open_page("Publish", sample("marrowfield"))
    space = app.session_state["workspace-main"]
    labelled(app.text_area, "A few words").set_value("Thanks")
    labelled(app.selectbox, "The outcome").select("hand-picked")
    labelled(settle(app).multiselect, "Projects to fund").set_value(["1", "3"])
    settle(app)
    space.edit(space.election.replacing({0: []}).with_title("Renamed"))
    assert shown() == ("Renamed", "Thanks", ["3"])
    space.open(sample("limit"))
    assert shown() == (sample("limit").title, "", None)
    space.undo()
    space.undo()
    assert shown() == (sample("marrowfield").title, "Thanks", ["1", "3"])


def test_browsing_the_ties():
    app = open_page("Outcome", sample("three-villages"), why_tab="How firm", ties=True)
    assert "1 project is in all of them, 6 in some, and 1 in none." in words(app)
    for _ in range(3):
        press(app, "Next")
    assert "16 sets spend at least $6,000,000 on every voter's choices." in words(app)
    assert re.findall(r">Set (\d+)<", words(app)) == ["16"]


def test_gains_and_one_voter():
    app = open_page("Voters", sample("three-villages"))
    assert "8,000 voters do better under maxmin than under greedy, and 10,000 do worse." in words(
        app
    )
    labelled(app.selectbox, "Voter").select("Village Y")
    assert "chose 3 projects, and has $16,000,000 spent on their choices" in words(settle(app))


def test_starting_points_can_be_undone():
    app = press(open_page("Election", election_tab="Open another"), "Open a random")
    assert election_of(app) == random_election(1, 10, 200)
    assert election_of(press(app, "Start from nothing")) == blank_election()
    assert election_of(press(press(app, "Undo"), "Undo")) == sample("alderbrook")
    assert election_of(press(app, "Redo")) == random_election(1, 10, 200)


def test_algorithms():
    def tab(name, election=None):
        return open_page("Algorithms", election or sample("three-villages"), algorithms_tab=name)

    assert "4 methods agree: the maxmin value is $6,000,000" in words(tab("Exact methods"))
    large = tab("Exact methods", random_election(1, 40, 2000))
    assert "Trying every set would score 2^40" in words(large)
    assert "4 methods agree" in words(press(large, "Try it on a small sample"))
    assert "Yes: every element is covered by B and C." in words(tab("Why it is hard"))
    fill = tab("Ordered-fill")
    assert "funds 1 project, then stops at “p2”" in words(fill)
    assert "funds 2 projects" in words(press(fill, "Cheapest first"))


def test_an_official_result_over_the_budget_is_flagged_with_the_files_comment():
    election = AWKWARD["official result"].with_meta("comment", "Half the votes are missing")
    text = words(open_page("Outcome", election.with_budget(Decimal(4500))))
    assert "Official result (over budget)" in text
    assert "this set is 500 over the budget" in text
    assert "The file comments: Half the votes are missing" in text


def test_every_chart_says_what_it_shows():
    app = open_page("Voters", sample("three-villages"))
    assert "Maxmin runs from 6,000,000 to" in str(app.get("plotly_chart")[1].proto)


def test_conditions_are_edited_applied_and_switched_off():
    app = open_page("Election", sample("three-villages"), election_tab="Conditions")
    labelled(app.text_input, "Fewest votes").set_value("3000")
    assert "Maxmin leaves 2,000 of 18,000" in words(settle(app))
    labelled(app.multiselect, "Required").set_value(["Z1"])
    assert "“Z1” cannot be required: it is under the minimum score" in words(settle(app))
    election = election_of(app)
    assert election.conditions == Conditions(3000)
    app = open_page("Outcome", election)
    assert "Without the conditions, maxmin would reach 2,000 more voters." in words(app)
    labelled(app.selectbox, "Why").select(7)
    assert "It has 2,000 votes, and the minimum is 3,000." in words(settle(app))
    labelled(app.toggle, "Counted under").set_value(False)
    assert "at least $6,000,000" in words(settle(app))
    app = open_page("Axioms", election, lab_tab="Paradoxes in my election")
    assert "do not apply here" in words(app)


def test_a_spreadsheets_count_is_chosen_on_the_page():
    app = open_page("Election", sample("three-villages"), election_tab="Conditions")
    labelled(app.selectbox, "The town's method").select("greedy-no-skip")
    assert election_of(settle(app)).counting.name == "greedy-no-skip"


def test_publish_builds_its_page_again_only_when_it_would_change(monkeypatch):
    app, built = open_page("Publish", sample("three-villages")), []
    monkeypatch.setattr(form, "results_page", lambda told: built.append(told.title) or b"page")
    settle(app)
    labelled(app.text_input, "Title").set_value("Elm")
    settle(settle(app))
    assert built == ["Elm"]
