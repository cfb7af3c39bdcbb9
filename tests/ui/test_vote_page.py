import random
from html import unescape

import pytest
import streamlit as st
from driving import election_of, labelled, open_page, press, settle, upload, words
from phones import Phone, free_port

import mpb_dash
from mpb_dash.election import Election
from mpb_dash.election.limits import BallotLimits
from mpb_dash.election.voters import Voters
from mpb_dash.formats.vote_store import BallotBox
from mpb_dash.samples import class_projects, sample
from mpb_dash.ui.shell.frame import PAGES
from mpb_dash.ui.shell.session import Workspace
from mpb_dash.ui.vote import access, stores
from mpb_dash.vote.hosting import BallotProcess
from mpb_dash.vote.printing import ballot_papers, code_slips

LOCAL = {"Host": "localhost:8501", "Origin": "http://localhost:8501"}
TOWN = Election.build(10, {"a": 10, "b": 5, "c": 5}, ["a"])


def on_a_port_of_its_own(path, address):
    """Another test's vote could take the usual port while this one's server is stopped."""
    box = BallotBox(path)
    box.remember_address(address, box.status().port or free_port())
    return BallotProcess(path, address)


@pytest.fixture(autouse=True)
def host(monkeypatch, tmp_path):
    monkeypatch.setattr(stores, "BallotProcess", on_a_port_of_its_own)
    monkeypatch.setenv(stores.FOLDER_VARIABLE, str(tmp_path))
    with monkeypatch.context() as patch:
        yield lambda answer=True: patch.setattr(access, "is_host", lambda *_: answer)
    for path in [*stores.saved(), stores.trial_path()]:
        stores.stop(path)


def start(app, button="Open the vote"):
    labelled(app.selectbox, "Address").set_value("127.0.0.1")
    return press(app, button)


def served():
    (path,) = stores.saved()
    return BallotBox(path), stores.url_of(path)


@pytest.mark.parametrize(
    ("peer", "headers", "base", "expected"),
    [
        ("127.0.0.1", LOCAL, "", True),
        ("::1", {"host": "[::1]:8501", "origin": "http://127.0.0.1:8501"}, "", True),
        ("192.0.2.7", LOCAL, "", False),
        ("", LOCAL, "", False),
        ("127.0.0.1", LOCAL, "budget", False),
        ("127.0.0.1", {"Host": "localhost:8501"}, "", False),
        *(
            ("127.0.0.1", LOCAL | {name: value}, "", False)
            for name, value in [
                ("Host", "localhost"),
                ("Host", "localhost:x"),
                ("Host", "town.example:8501"),
                ("Origin", "http://localhost:8080"),
                ("Origin", "http://localhost.example:8501"),
                *((one, "") for one in ("Forwarded", "X-Forwarded-For", "X-Real-IP", "Via")),
            ]
        ),
    ],
)
def test_only_a_direct_local_connection_is_the_host(peer, headers, base, expected):
    assert access.is_host(peer, headers, 8501, base) == expected


def test_a_visitor_sees_nothing_and_their_click_does_nothing(host):
    host()
    BallotBox.create(stores.new_path(), TOWN.with_title("Secret"), BallotLimits())
    app = open_page("Vote")
    assert "Secret" in words(app)
    host(False)
    start(app)
    assert "only on the computer" in words(app) and "Secret" not in words(app)
    assert not app.button and served()[1] is None


def test_from_a_trial_to_deleting_the_vote(host, tmp_path):
    host()
    app = open_page("Vote", TOWN, vote_source="The open election")
    assert not list(tmp_path.iterdir())
    start(app, "Try one phone")
    assert Phone(stores.url_of(stores.trial_path())).vote("a") == 200
    assert "1 ballot so far" in words(settle(app))
    assert "0 ballots so far" in words(start(app)) and not stores.trial_path().exists()

    box, url = served()
    phones = [Phone(url) for _ in range(5)]
    for phone, ticks in zip(phones, ["ab", "ab", "a", "c", "c"], strict=True):
        phone.vote(*ticks)
    stores.stop(box.path)
    assert "5 ballots so far" in words(settle(app)) and "Maxmin" not in words(app)
    press(app, "Resume")
    assert served()[1] == url
    assert url in words(open_page("Vote"))  # a new tab

    press(app, "Close and count")
    assert words(app).count("<b>2 of 5</b>") == 2 and "They ticked: a (1)" in words(app)
    assert box.status().results == {"maxmin": [1, 2], "utilitarian": [0], "greedy": [0]}
    assert "no ticks" in words(press(app, "Add this ballot"))
    app.multiselect[0].set_value([0])
    assert "<b>2 of 6</b>" in words(press(app, "Add this ballot"))
    assert box.status().results["maxmin"] == [0]

    assert "<b>2 of 6</b>" in words(open_page("Vote"))  # a new tab counts the paper ballot
    assert box.status().results["maxmin"] == [0]

    space = app.session_state["workspace-main"]
    space.edit(space.election.with_voters(space.election.voters.adding("Late", [1, 2], 3)))
    settle(app.switch_page(PAGES["Election"]))
    assert box.status().results == {}
    settle(app.switch_page(PAGES["Vote"]))
    assert box.status().results["maxmin"] == [1, 2]
    assert election_of(press(app, "Undo")) is TOWN

    assert box.turnout(1) == 6

    press(app, "Vote again")
    app.multiselect[0].set_value([1])
    assert "1 ballot so far" in words(press(app, "Add this ballot"))
    press(app, "Close and count")
    assert "b <strong>comes in" in words(app) and "<s>a</s>" in words(app)
    press(app, "Delete its ballots")
    assert not list(tmp_path.iterdir()) and not stores.url_of(box.path)


def add_paper(app, *ticks):
    app.multiselect[0].set_value(list(ticks))
    return press(app, "Add this ballot")


def papers(app):
    return next((box for box in app.selectbox if "paper ballot" in box.label), None)


def take_back(app, label):
    papers(app).set_value(label)
    return press(settle(app), "Take it back")


def test_a_paper_ballot_can_be_taken_back_and_a_phones_cannot(host):
    host()
    app = start(open_page("Vote", TOWN, vote_source="The open election"))
    box, url = served()
    phone = Phone(url)
    phone.vote("a")
    assert not papers(settle(app))
    add_paper(add_paper(add_paper(app, 0), 2, 1), 0)
    assert papers(app).options == ["3. a", "2. b, c", "1. a"]
    assert "3 ballots so far" in words(take_back(app, "1. a")) and papers(app).value is None
    assert phone.open() == 200 and phone.ticked == {"a"}

    press(app, "Close and count")
    assert box.status().results["maxmin"] == [0]
    take_back(app, papers(app).options[0])
    assert papers(app).options == ["2. b, c"]
    assert election_of(app).profile.votes.tolist() == [1, 1, 1]

    # Another tab corrects the last one. The turnout is as before, and this tab's copy is stale.
    other = add_paper(take_back(open_page("Vote"), "2. b, c"), 1)
    assert "They ticked: b (1)" in words(other) and "They ticked: b (1)" in words(settle(app))
    assert "c (1)" not in words(app)
    assert not papers(take_back(app, "4. b"))
    assert mpb_dash.read_election(box.path).profile.votes.tolist() == [1, 0, 0]

    press(add_paper(app, 0), "Vote again")
    assert not papers(app)


def closed_after_one_phone_chose_a():
    app = start(open_page("Vote", TOWN, vote_source="The open election"))
    box, url = served()
    Phone(url).vote("a")
    return press(app, "Close and count"), box


def test_a_double_click_takes_back_one_ballot_and_not_a_phones_too(host, monkeypatch):
    host()
    app, box = closed_after_one_phone_chose_a()
    papers(add_paper(app, 0)).set_value("1. a")
    labelled(settle(app).button, "Take it back").click()
    with monkeypatch.context() as patch:  # the second click ends the first run, once it has stored
        patch.setattr(Workspace, "edit", lambda *_: st.stop())
        app.run()
    assert box.turnout() == 1
    assert not papers(settle(app)) and "<b>0 of 1</b>" in words(app)


@pytest.mark.parametrize("moves", ["add back undo undo add", "add undo back add add undo back"])
def test_the_page_counts_the_stores_ballots_whatever_is_undone(host, moves):
    host()
    app, box = closed_after_one_phone_chose_a()
    for move in moves.split():
        if move == "undo":  # as on the Election page
            app.session_state["workspace-main"].undo()
        elif move == "add":
            add_paper(app, 0)
        elif papers(app):
            take_back(app, papers(app).options[0])
        assert words(settle(app)).count(f"<b>0 of {box.turnout()}</b>") == 3


def test_a_voter_who_gets_only_a_free_project_is_counted_as_on_other_pages(host):
    host()
    free = TOWN.with_cost("c", 0)
    app = start(open_page("Vote", free, vote_source="The open election"))
    press(add_paper(add_paper(app, 0), 2), "Close and count")
    assert mpb_dash.compare(election_of(app)).voters_with_nothing.tolist() == [1, 1, 1]
    assert words(app).count("<b>1 of 2</b>") == 3


def test_a_vote_that_was_left_open_is_offered_before_a_new_one(host):
    host()
    start(open_page("Vote", TOWN, vote_source="The open election"))
    box, url = served()
    Phone(url).vote("a")
    stores.stop(box.path)
    app = open_page("Vote")
    labels = [button.label for button in app.button]
    assert labels.index("Go back to this vote") < labels.index("Open the vote")
    assert "is still open, with 1 ballot so far" in words(app)
    press(press(app, "Go back to this vote"), "Resume")
    assert served()[1] == url and "1 ballot so far" in words(app)
    press(press(app, "Close and count"), "Stop serving and leave")
    assert "still open" not in words(app)


def test_a_damaged_store_can_be_deleted(host, tmp_path):
    host()
    stores.new_path().write_text("not a database", encoding="utf-8")
    app = press(open_page("Vote"), "Resume or delete")
    assert "damaged" in words(app)
    press(app, "Delete its ballots")
    assert not list(tmp_path.iterdir())


def test_a_store_that_cannot_be_deleted_says_so(host, monkeypatch):
    def held_open(*_, **__):
        raise PermissionError(13, "It is being used by another process")

    host()
    path = stores.new_path()
    path.write_text("not a database", encoding="utf-8")
    app = press(open_page("Vote"), "Resume or delete")
    with monkeypatch.context() as windows:
        windows.setattr(type(path), "unlink", held_open)
        assert "cannot be deleted" in words(press(app, "Delete its ballots"))
    assert path.exists()


def test_projects_can_be_typed_or_uploaded(host):
    host()
    app = open_page("Vote", vote_source="Type a list")
    app.text_area[0].set_value("Benches")
    assert "has no cost" in words(settle(app))
    app.text_area[0].set_value("Benches, bins, 1,200\n\nRoom 12,300")
    assert "Enter the budget" in words(settle(app))
    labelled(app.text_input, "Budget").set_value("1400")
    labelled(settle(app).number_input, "Fewest").set_value(3)
    assert "Ask for fewer ticks" in words(start(app)) and not stores.saved()
    labelled(app.number_input, "Fewest").set_value(1)
    start(app)
    projects = [(one.name, one.cost) for one in served()[0].election.projects]
    assert projects == [("Benches, bins", 1200), ("Room 12", 300)]
    assert "Nobody voted" in words(press(app, "Close and count"))
    press(app, "Stop serving").radio[0].set_value("Upload a list")
    labelled(settle(app).text_input, "Budget").set_value("9")
    assert "Swings" in words(upload(app, list_csv="name,cost\nSwings,5\nSlide,7"))


def test_a_city_is_voted_on_one_pool_at_a_time(host):
    host()
    city = sample("wrenmouth")
    app = open_page("Vote", city, vote_source="The open election")
    assert "Choose one pool" in words(app)
    app.selectbox("pool-control").set_value(1)
    start(settle(app))
    assert served()[0].election.budget == city.pools[1].election.budget


def test_printed_pages_keep_text_as_text():
    box = BallotBox.create(stores.new_path(), TOWN.with_title("<i>"), BallotLimits(1, 2), 3)
    papers, slips = ballot_papers(box).decode(), code_slips(box, "http://127.0.0.1:1").decode()
    assert "<i>" not in papers + slips and "<i>" in unescape(papers)
    assert "Tick from 1 to 2 projects." in papers and slips.count("<img") == 3


def test_maxmin_and_greedy_mostly_differ_on_the_list_for_a_class():
    chance, differing = random.Random(1), 0
    for _ in range(10):
        ballots = [set(chance.choices(range(10), [5, 5, 3, 3, *[2] * 6], k=3)) for _ in range(25)]
        voters = Voters.of(list(map(str, range(25))), [tuple(sorted(one)) for one in ballots])
        election = class_projects().with_voters(voters)
        differing += len({mpb_dash.solve(election, r).funded for r in ("maxmin", "greedy")}) - 1
    assert differing >= 8
