"""What a newcomer is told, and is not."""

import json
import re
from decimal import Decimal

import pytest
from brute_cities import NORTH, WIDE
from driving import labelled, open_page, own_html, press, settle, upload, words
from sentences import text

from mpb_dash import City, Conditions, write_election
from mpb_dash.cli import main
from mpb_dash.election import Election
from mpb_dash.generate import blank_election
from mpb_dash.samples import sample
from mpb_dash.views.villages import three_villages

VILLAGES = sample("three-villages")
CITY = City.of({"North": NORTH, "Wide": WIDE}, joined=True)


def everything(app):
    pickers = (option for picker in app.selectbox for option in picker.options)
    previews = (frame.proto.srcdoc for frame in app.get("iframe"))
    tables = (own_html(app, name) for name in ("mpb-dial", "mpb-projects", "mpb-pools"))
    return text(" ".join([words(app), *pickers, *previews, *tables]))


@pytest.mark.parametrize("election", [VILLAGES, VILLAGES.with_conditions(Conditions(3000)), CITY])
@pytest.mark.parametrize("page", ["Outcome", "Voters", "Election", "Publish", "Axioms"])
def test_no_count_is_called_the_citys_unless_somebody_said_so(page, election):
    app = open_page(page, election, lab_tab="Paradoxes in my election")
    assert "city's count" not in everything(app).lower()


def test_a_stated_count_is_named_and_a_minimum_alone_is_still_kept():
    stated = VILLAGES.with_meta("rule", "greedy")
    assert "The city's count leaves 8,000" in words(open_page("Outcome", stated))
    strict = Election.build(4, {"a": 2, "b": 2}, "aaab").with_conditions(Conditions(2))
    app = open_page("Outcome", strict)
    labelled(app.toggle, "Counted under").set_value(False)
    assert "Greedy with a minimum leaves 1 voter with nothing." in words(settle(app))


def test_greedy_is_drawn_even_where_it_agrees_with_utilitarian():
    app = open_page("Outcome", VILLAGES)
    assert own_html(app, "mpb-dial").count("mpb-ring") == 1
    for picture in ("mpb-dial", "mpb-projects"):
        assert "Utilitarian" in own_html(app, picture) and "Greedy" in own_html(app, picture)


def test_the_villages_are_pictured_until_another_election_is_open():
    said = re.findall(r"\d projects?|nothing", text(three_villages()))
    assert said == ["3 projects", "nothing", "nothing", *["1 project"] * 3]
    app = open_page("Outcome")
    assert "mpb-villages" in words(app) and "Greedy takes" not in words(app)
    app.selectbox("sample").select("marrowfield")
    assert "mpb-villages" not in words(settle(app)) and "Greedy takes" in words(app)


def test_an_election_from_nothing_always_has_a_next_step():
    one = blank_election().adding_project("Well", Decimal(0))
    costed = one.with_budget(Decimal(9)).with_cost(0, Decimal(5))
    for election, step in (
        (blank_election(), "add each project"),
        (one, "Give the budget."),
        (one.with_budget(Decimal(9)), "its cost"),
        (costed, "add the voters"),
    ):
        assert step in words(open_page("Election", election))
    assert "A row is one voter" in words(press(open_page("Election", costed), "Go to Votes"))


def test_a_chosen_pool_heads_the_editor_and_narrows_the_pick():
    assert "of this pool's" in words(open_page("Election", CITY, {"pool": "North"}))
    for query, offered in (({}, []), ({"pool": "North"}, [len(CITY.pools[0].projects)])):
        app = open_page("Publish", CITY, query)
        labelled(app.selectbox, "The outcome").select("hand-picked")
        assert [len(box.options) for box in settle(app).multiselect] == offered


def test_the_card_names_no_flag_and_the_command_does(tmp_path, capsys):
    files = {
        "projects_csv": "name,cost\nPond,5\nRamp,4\nbudget,6\n",
        "votes_csv": "comment-id,voter-id,vote\n1,1,1\n",
    }
    said = words(upload(open_page("Outcome"), **files))
    assert "Polis" in said and "command line" not in said
    (tmp_path / "votes.csv").write_text(files["votes_csv"], encoding="utf-8")
    assert main(["solve", str(tmp_path / "votes.csv")])
    assert "--column" in capsys.readouterr().err


def test_amounts_are_unbroken_for_people_and_plain_for_programs(tmp_path, capsys):
    election = Election.build(4000, {"a": 3000, "b": 5000}, "ab").with_meta("currency", "PLN")
    write_election(election, source := tmp_path / "town.pb")
    for name in ("page.html", "result.csv"):
        assert main(["report", str(source), "--output", str(tmp_path / name)]) == 0
    page = (tmp_path / "page.html").read_text("utf-8")
    assert "000\N{NO-BREAK SPACE}PLN" in page and "000 PLN" not in page
    table = (tmp_path / "result.csv").read_text("utf-8")
    assert "000 PLN" in table and "Greedy,City's count," in table
    capsys.readouterr()
    assert main(["solve", str(source), "--json", "--rule", "city-count"]) == 0
    assert len(json.loads(capsys.readouterr().out)["outcomes"]["city-count"]["funded"]) == 1
