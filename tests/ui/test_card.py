"""The card that comes between some files and their outcome."""

import json
import re
from dataclasses import fields

import pytest
from driving import election_of, labelled, open_page, press, settle, upload, words
from files import HOSTILE, PB, PROJECTS, VOTES, read, table
from streamlit.testing.v1 import AppTest

from mpb_dash.election.counting import CountMethod
from mpb_dash.formats.options import Options, StatedLimits
from mpb_dash.formats.writers.saving import writer_for
from mpb_dash.library import LIBRARY_VARIABLE
from mpb_dash.samples import sample
from mpb_dash.ui.opening import intake

BUDGETED = PROJECTS + ",Budget,9000\n"
ACCEPT = "Looks right"


def card(page="Outcome", **files):
    tab = {"election_tab": "Open another"} if page == "Election" else {}
    return upload(open_page(page, **tab), **files)


def on_card(app):
    return app.session_state["intake"].reading.draft


def change(app, label):
    """Presses the button of the line with this label."""
    labels = re.findall(r'class="mpb-line"><b>(.*?)</b>', words(app))
    buttons = [button for button in app.button if button.label in ("Change", "Close")]
    buttons[labels.index(label)].click()
    return settle(app)


@pytest.mark.parametrize("page", ["Outcome", "Election"])
def test_a_spreadsheet_is_counted_only_once_it_is_accepted(page):
    app = card(page, projects_csv=BUDGETED, votes_csv=VOTES)
    assert "We found 4 voters and 3 projects" in words(app)
    assert "Maxmin" not in words(app)
    assert election_of(app) == sample("alderbrook")
    assert election_of(press(app, ACCEPT)) == read(("projects.csv", BUDGETED), ("votes.csv", VOTES))
    assert election_of(app).counting.name == ""
    assert "Maxmin" in words(app)


def test_cancelling_keeps_the_earlier_election_and_its_corrections():
    app = press(card(projects_csv=BUDGETED, votes_csv=VOTES), ACCEPT)
    earlier = election_of(app)
    app = press(upload(app, paper_csv="voter,vote\n8,7\n9,8\n"), "Cancel")
    assert election_of(app) is earlier
    assert "We found 4 voters" in words(press(app, "Check or correct"))
    assert election_of(press(app, ACCEPT)) is earlier


def test_our_own_download_needs_no_card(tmp_path):
    saved = writer_for(tmp_path / "town.csv")(read(PB)).decode()
    assert election_of(card(town_csv=saved)) == read(PB)


def test_a_spreadsheet_from_the_library_gets_the_card(tmp_path, monkeypatch):
    (tmp_path / "t.csv").write_text(
        "project,cost,Voter 1,Voter 2\nPond,5,x,\nRamp,4,x,x\n", encoding="utf-8"
    )
    monkeypatch.setenv(LIBRARY_VARIABLE, str(tmp_path))
    app = open_page("Outcome")
    app.selectbox("sample").select("/t.csv")
    assert "One voter chose Pond and Ramp." in words(settle(app))
    assert election_of(app) == sample("alderbrook")


@pytest.mark.parametrize("by_worker", [False, True])
def test_the_budget_title_and_count_are_asked_for(by_worker, monkeypatch):
    if by_worker:
        monkeypatch.setattr(intake, "QUICK_TEXT_BYTES", 10)
    app = card(projects_csv=PROJECTS)
    assert "holds no ballots" in words(app)
    assert "Enter the budget" in words(press(upload(app, votes_csv=VOTES), ACCEPT))
    labelled(app.text_input, "Budget").set_value("lots")
    labelled(app.text_input, "Title").set_value("Elm ward")
    labelled(app.selectbox, "How does your town count?").select("equalshares")
    assert "“lots”" in words(press(app, ACCEPT))
    assert "We found 4 voters" in words(app)
    labelled(app.text_input, "Budget").set_value("9,000")
    election = election_of(press(app, ACCEPT))
    assert (election.budget, election.title, election.edited) == (9000, "Elm ward", False)
    assert election.counting.method is CountMethod.SHARES


def test_the_columns_can_be_named_after_an_error():
    app = card(projects_csv=PROJECTS.replace("cost", "minutes"), votes_csv=VOTES + "5,7\n")
    assert "no column holds the costs" in words(app)
    labelled(app.selectbox, "minutes").select("cost")
    assert "costs 5,000" in words(press(app, "Read again"))


def test_a_question_comes_first_and_its_answer_can_be_corrected_after_accepting():
    app = card(projects_csv=BUDGETED, votes_csv="voter,vote,status\n1,7,A\n2,8,A\n3,9,B\n")
    assert "Which rows count?" in words(app)
    assert not [button for button in app.button if button.label.startswith(ACCEPT)]
    assert "1 row: “status” is “B” (line 4)" in words(press(app, "Only the rows with “A”"))
    assert election_of(press(app, ACCEPT)).voters.ids == ("1", "2")
    app = change(press(app, "Check or correct"), "Set aside")
    labelled(app.multiselect, "Count those where").set_value(["b"])
    assert election_of(press(press(app, "Read again"), ACCEPT)).voters.ids == ("3",)


def test_paper_ballots_join_and_a_guess_is_one_click_to_change():
    app = press(card(projects_csv=BUDGETED, online_csv=VOTES), ACCEPT)
    app = upload(app, paper_csv="voter,7,8,9\n1,,,x\n9,x,,\n")
    assert "We found 6 voters" in words(app)
    assert words(app).count("1 voter id in common") == 1
    assert "--same-people" not in words(app)
    assert any("--same-people" in notice.flag for notice in on_card(app).reading_notices)
    assert "We found 5 voters" in words(press(app, "The same people"))
    assert election_of(press(app, ACCEPT)).voters.ballot(0) == (0, 1, 2)


def test_any_column_of_a_wide_table_can_be_corrected():
    names = [f"Project {n}" for n in range(150)]
    projects = table(["name", "cost"], *([name, 10] for name in names), ["Budget", 50])
    votes = table(["voter", *names], [1, *"x" * 150], [2, "x", *[""] * 149])
    app = change(card(projects_csv=projects, votes_csv=votes), "Ballots")
    assert "The other 142 projects" in words(app)
    labelled(app.multiselect, "Any of the other").select(150)
    labelled(app.selectbox, "What they hold").select("ignore")
    election = election_of(press(press(app, "Read again"), ACCEPT))
    assert election.profile.votes[-2:].tolist() == [
        1,
        0,
    ]


def test_a_file_of_another_kind_is_explained_on_the_card():
    app = card(projects_json='[{"name": "Pond", "cost": 5}]')
    assert "projects.json" in app.error[0].value.replace("\\", "")
    assert election_of(press(app, "Cancel")) == sample("alderbrook")


def test_the_corrections_can_say_whatever_the_flags_can():
    app = card(projects_csv=BUDGETED, online_csv=VOTES, paper_csv="voter,vote\n8,7\n9,8\n")
    offered = {"columns", "sheets"}  # by a menu for each, which other tests use
    for label in ("Projects", "Ballots"):
        app = change(app, label)
        widgets = (*app.selectbox, *app.text_input, *app.number_input, *app.checkbox)
        offered |= {widget.key.rpartition("-")[2] for widget in widgets}
    not_flags = {"in_city", "projects_only", "settled_by_totals"}
    flags = {field.name for field in (*fields(Options), *fields(StatedLimits))}
    # Only a city's card has pool budgets.
    # Limits are set field by field, and `outside_limits` by a button that another test presses.
    assert flags - not_flags - {"pool_budgets", "limits", "outside_limits"} <= offered


def test_a_correction_that_fails_can_be_taken_back():
    app = change(card(projects_csv=BUDGETED, votes_csv=VOTES), "Projects")
    labelled(app.selectbox, "cost").select("ignore")
    assert "no column holds the costs" in words(press(app, "Read again"))
    assert "We found 4 voters" in words(press(app, "Take back"))


def test_names_used_as_voter_ids_stay_out_of_the_corrections():
    app = card(projects_csv=BUDGETED, votes_csv="voter,vote\nAnn Lee,7\nBo Chan,8\n")
    assert list(change(app, "Ballots").dataframe[0].value["voter"]) == ["(dropped)"] * 2


def test_personal_cells_stay_off_the_card_and_names_stay_text():
    projects = table(["name", "cost"], [HOSTILE[1], 5], ["Ramp", 4])
    votes = table(["email", "vote"], ["ann@x.org", HOSTILE[1]], ["bo@x.org", "Ramp"])
    app = card(projects_csv=projects, votes_csv=votes)
    assert "Dropped “email”" in words(app)
    assert f"Row 2 chose only {HOSTILE[1]}." in words(app)
    assert "<img" in HOSTILE[1]
    assert not [part for part in app.get("html") if "<img" in part.proto.body]
    assert list(change(app, "Personal details").dataframe[0].value["email"]) == ["(dropped)"] * 2
    assert "@x.org" not in words(app)


def test_a_waiting_card_comes_back_only_for_its_token_and_only_while_it_waits():
    def sent_to_tab(app):
        sent = (json.loads(part.proto.json or "{}") for part in app.get("bidi_component"))
        return next(data for data in sent if data and "card" in data)

    def refreshed(token):
        def page(token):
            import streamlit as st

            from mpb_dash.ui.opening.intake import resume_card

            st.session_state["resumed"] = resume_card(token)

        return AppTest.from_function(page, args=(token,)).run().session_state

    app = card(projects_csv=BUDGETED, votes_csv=VOTES)
    token = sent_to_tab(app)["card"]
    assert refreshed(token)["intake"].reading.draft is on_card(app)
    assert not refreshed("another visitor's")["resumed"]
    assert sent_to_tab(press(app, "Cancel"))["card"] is None


def test_unused_columns_show_their_values_but_no_personal_ones():
    votes = "voter,zz,yy,vote\nAnn Lee,k1,,7\nBo Chan,k2,ask bo@x.org,8\nCy Dow,k3,,9\n"
    app = card(projects_csv=BUDGETED, votes_csv=votes)
    assert "<dt>zz</dt><dd>k1 · k2 · k3</dd>" in words(app)
    labelled(change(app, "Not counted").selectbox, "zz").select("voter")
    assert "Identified by “zz” of votes.csv." in words(press(app, "Read again"))
    assert "Ann Lee" not in words(app)
    assert "@x.org" not in words(app)


def test_a_second_voter_column_joins_the_one_in_the_form():
    app = card(projects_csv=BUDGETED, votes_csv="voter,zz,vote\n1,a,7\n1,b,8\n2,a,9\n1,a,9\n")
    assert on_card(app).profile.voter_count == 2
    labelled(change(app, "Ballots").selectbox, "zz").select("voter")
    assert on_card(press(app, "Read again")).profile.voter_count == 3


def test_a_limit_on_cost_uses_the_budget_just_entered_and_can_be_lifted():
    app = card(projects_csv=PROJECTS, votes_csv=VOTES)
    labelled(app.text_input, "Budget").set_value("7000")
    settle(app).checkbox[0].check()
    assert "1 ballot breaks the limits" in words(settle(app))
    assert "We found 3 voters" in words(press(app, "Set them aside"))
    assert "We found 4 voters" in words(press(app, "Count the ballots"))
    assert election_of(press(press(app, "Take back"), ACCEPT)).voters.ids == ("1", "2", "4")


def test_a_limit_on_cost_can_be_stated_before_the_budget():
    app = card(projects_csv=PROJECTS, votes_csv=VOTES)
    assert "at most the budget" in app.checkbox[0].label
    app.checkbox[0].check()
    assert settle(app).checkbox[0].value


def test_a_rare_value_far_down_an_unused_column_is_shown():
    rows = ([f"v{n}", "late" if n == 30 else "early", 7] for n in range(40))
    app = card(projects_csv=BUDGETED, votes_csv=table(["voter", "zz", "vote"], *rows))
    assert "<dt>zz</dt><dd>early · late</dd>" in words(app)


def test_a_table_that_is_not_used_shows_no_personal_details():
    roll = "voter,surname,zz,town\nAnn Lee,Lee,ann@x.org,Ely\nBo Chan,Chan,bo@x.org,Rye\n"
    app = card(projects_csv=BUDGETED, votes_csv=VOTES, roll_csv=roll)
    shown = app.session_state["intake"].reading.glimpses[-1]
    assert shown == [["(dropped)"] * 2] * 3 + [["Ely", "Rye"]]


def test_a_typed_budget_that_matches_a_row_keeps_the_card_open_for_its_guess():
    projects = "name,cost\nPond,500\nHall,2000\nRamp,400\nBütçe,900\n"
    app = card(projects_csv=projects, votes_csv="vote\nPond\nHall\nRamp;Pond\n")
    assert "Our guess" not in words(app)
    labelled(app.text_input, "Budget").set_value("900")
    app = press(settle(app), ACCEPT)
    assert "could be the budget" in words(app)
    election = election_of(press(press(app, "It is the budget"), ACCEPT))
    assert (election.labels, election.budget) == (("Pond", "Hall", "Ramp"), 900)


def test_each_pool_takes_the_row_that_is_called_its_budget():
    rows = "Pond,500,N\nHall,300,N\nRamp,400,S\nGym,200,S\nBütçe,700,N\nBütçe,550,S\n"
    app = card(projects_csv=f"name,cost,pool\n{rows}", votes_csv="vote\nPond\nHall;Ramp\nGym\n")
    for _ in range(2):
        next(button for button in app.button if button.label == "It is the budget").click()
        app = settle(app)
    city = election_of(press(app, ACCEPT))
    assert [(len(pool.projects), pool.budget) for pool in city.pools] == [(2, 700), (2, 550)]
