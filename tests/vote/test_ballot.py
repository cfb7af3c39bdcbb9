"""The ballot box and its server, as phones on loopback and the command line meet them."""

import hashlib
import json
import socket
import sqlite3
import threading
from collections import Counter
from concurrent.futures import ThreadPoolExecutor
from contextlib import closing
from decimal import Decimal
from pathlib import Path
from random import Random

import pytest
import uvicorn
from phones import Phone, free_port

import mpb_dash
from mpb_dash import Election, ElectionError
from mpb_dash.cli import main
from mpb_dash.election.limits import BallotLimits
from mpb_dash.formats import vote_store
from mpb_dash.formats.vote_store import BallotBox, printed_code
from mpb_dash.vote import server
from mpb_dash.vote.ballot_page import stage
from mpb_dash.vote.hosting import LOOPBACK, BallotProcess, listen

COSTS = {"pond": 60, "ramp": 40, "van": 30, "wall": 20, "x": 10}
TOWN = Election.build(80, COSTS, [], title="Ours").with_name("x", "<b>Żółta</b> & co")
SAVED = Path(__file__).with_name("version-1.vote")


@pytest.fixture
def start(tmp_path):
    """Opens a vote, served from a thread. Returns its box, and what makes a phone for it."""
    running = []

    def start(limits=BallotLimits(1, 2), codes=0):  # noqa: B008
        box = BallotBox.create(tmp_path / "room.vote", TOWN, limits, codes)
        listening = socket.create_server((LOOPBACK, 0))
        url = f"http://{LOOPBACK}:{listening.getsockname()[1]}"
        web = uvicorn.Server(uvicorn.Config(server.BallotServer(box).app, log_level="critical"))
        running.append((web, threading.Thread(target=web.run, args=([listening],))))
        running[-1][1].start()
        return box, lambda: Phone(url)

    yield start
    for web, thread in running:
        web.should_exit = True
        thread.join()


def tally(election):
    voters = election.voters
    return Counter(election.ids(voters.ballot(row)) for row in range(len(voters)))


def test_phones_reload_when_the_result_changes():
    results = [{}, {"maxmin": [0]}, {"maxmin": [1]}]
    assert len({stage(vote_store.VoteStatus(1, False, one)) for one in results}) == 3


def test_opening_a_store_finishes_an_interrupted_erasure(tmp_path, monkeypatch):
    def link_is_on_disk():
        link = hashlib.sha256(b"someone").digest()
        return any(link in path.read_bytes() for path in tmp_path.iterdir())

    box = BallotBox.create(tmp_path / "room.vote", TOWN, BallotLimits())
    with box.kept_open():
        box.cast("someone", (0,))
        monkeypatch.setattr(box, "_erase_links", lambda: None)
        box.close()
        assert link_is_on_disk()
        assert BallotBox(box.path).turnout(1) == 1 and not link_is_on_disk()


def test_paper_ballots_count_with_the_phones_in_an_open_or_closed_round(tmp_path, monkeypatch):
    monkeypatch.setattr(vote_store, "MOST_BALLOTS", 3)
    box = BallotBox.create(tmp_path / "room.vote", TOWN, BallotLimits())
    box.cast("phone", (0,))
    box.count_paper_ballot(1, (0,), 1)
    box.count_paper_ballot(1, (1,), 1)
    with pytest.raises(vote_store.NotCounted):
        box.cast("one too many", (0,))
    box.count_paper_ballot(1, (1,), -1)
    assert tally(mpb_dash.read_election(box.path)) == {frozenset({"pond"}): 2}
    for _ in range(2):
        box.close()
        assert tally(box.with_ballots(1)) == {frozenset({"pond"}): 2}
    box.show_results({"maxmin": [0]})
    box.count_paper_ballot(1, (0,), -1)
    assert box.turnout() == 1 and not box.status().results
    box.vote_again()
    with pytest.raises(vote_store.NotCounted):
        box.count_paper_ballot(1, (0,), -1)
    assert (box.turnout(1), box.turnout()) == (1, 0)


def test_the_last_ballot_counts_and_a_refused_one_keeps_its_ticks(start):
    box, phone = start(BallotLimits(1, 2, max_cost=Decimal(80)))
    one = phone()
    assert one.vote("pond") == 200 and "Your ballot is in." in one.words
    assert one.send("ramp", "van") == 200 and one.ticked == {"ramp", "van"}
    for ticks, said in [
        (["van", "wall", "x"], "You ticked 3 projects, costing 60. Tick from 1 to 2 projects."),
        (
            ["pond", "ramp"],
            "costing 100. Tick from 1 to 2 projects. Together they may cost at most 80",
        ),
        ([], "You ticked 0 projects"),
        (["van", "moon"], "not in this vote"),
    ]:
        assert 400 <= one.send(*ticks) < 500 and one.ticked == set(ticks) - {"moon"}
        assert said in one.words and "Your earlier ballot still counts." in one.words
    assert tally(box.with_ballots(1)) == {frozenset({"ramp", "van"}): 1}
    assert "<b>Żółta" not in one.page and "<b>Żółta</b> & co" in one.words


def test_each_voter_keeps_an_order_of_their_own(start):
    phones = [start_phone() for start_phone in [start()[1]] * 12]
    for one in phones:
        one.open()
        first = one.order
        one.open()
        assert one.order == first and sorted(first) == sorted(COSTS)
    assert len({tuple(one.order) for one in phones}) > 4


@pytest.mark.parametrize(
    ("asked", "said"), [("pl-PL", "Budżet"), ("de, fr;q=0.8", "Le budget"), ("es", "presupuesto")]
)
def test_the_ballot_speaks_the_phones_language(start, asked, said):
    one = start()[1]()
    one.open(**{"Accept-Language": asked})
    assert said in one.words
    one.open("/?lang=en", **{"Accept-Language": asked})
    assert "The budget is 80." in one.words


def test_a_ballot_that_meets_the_close_is_counted_or_told_that_it_was_not(start):
    box, phone = start()
    phones = [phone() for _ in range(40)]

    def vote(number):
        phones[number].open()
        if number == 20:
            box.close()
        return phones[number].send("pond")

    with ThreadPoolExecutor(8) as pool:
        replies = list(pool.map(vote, range(40)))
    assert set(replies) == {200, 409}
    assert box.with_ballots(1).profile.voter_count == replies.count(200)
    for one, status in zip(phones, replies, strict=True):
        assert ("This ballot was not counted." in one.words) == (status == 409)


def test_closing_erases_who_cast_what_and_each_phone_still_sees_its_own(start, tmp_path):
    box, phone = start(codes=3)
    phones = [phone() for _ in box.codes]
    with box.kept_open():
        for one, code, tick in zip(phones, sorted(box.codes), ["pond", "ramp", "x"], strict=True):
            one.open(f"/?code={printed_code(code).lower()}")
            assert one.send("van") == one.send(tick) == 200
        assert "40" in phones[1].words and "What you get" not in phones[1].words

        def on_disk():
            data = b"".join(path.read_bytes() for path in tmp_path.iterdir())
            return [hashlib.sha256(code.encode()).digest() in data for code in box.codes]

        assert all(on_disk())
        box.close()
        assert not any(on_disk())
    box.show_results({"maxmin": [1, 4], "greedy": [0, 3]})
    phones[1].open()
    assert "What you get Maxmin 40" in phones[1].words and "Greedy Nothing" in phones[1].words
    box.vote_again()
    phones[1].open()
    assert "Round 2" in phones[1].words and phones[1].order and not phones[1].ticked
    assert sum(tally(box.with_ballots(1)).values()) == 3 and not tally(box.with_ballots(2))


def test_a_code_is_one_ballot_on_any_phone_and_none_is_cast_without_one(start):
    box, phone = start(codes=2)
    first, second, stranger, code = phone(), phone(), phone(), min(box.codes)
    assert stranger.open("/?code=AAAA-AAAA-AAAA") == stranger.send("pond") == 403
    assert not stranger.order
    for one, tick in ((first, "pond"), (second, "ramp")):
        one.open(f"/?code={code}")
        assert one.send(tick) == 200
    assert tally(box.with_ballots(1)) == {frozenset({"ramp"}): 1}


def test_bad_requests_are_refused_and_lose_nothing(start, monkeypatch):
    monkeypatch.setattr(server, "PERIOD_SECONDS", 10**9)
    monkeypatch.setattr(vote_store, "MOST_BALLOTS", 1)
    box, phone = start()
    one = phone()
    assert phone().send("pond") == 400  # it has no cookie
    assert one.vote("pond") == 200 and phone().vote("van") == 410
    assert one.open("/", b"tick=van&" + b"x" * server.MOST_BODY_BYTES) == 413
    assert one.open("/", b"\xff\xfe=%zz&&=") == 422
    assert {one.open(path) for path in ("/room.vote", "/_stcore/health", "/../x")} == {404}
    assert [one.send("pond") for _ in range(server.MOST_FROM_A_VOTER)][-1] == 429
    monkeypatch.setattr(server, "MOST_FROM_AN_ADDRESS", 5)
    assert phone().open() == 429
    assert tally(box.with_ballots(1)) == {frozenset({"pond"}): 1}


def test_confirmed_ballots_survive_a_kill_and_the_vote_resumes_at_its_address(tmp_path):
    box = BallotBox.create(tmp_path / "Łąka 1" / "room.vote", TOWN, BallotLimits())
    listen(box, LOOPBACK, free_port())[0].close()
    process, random = BallotProcess(box.path, ""), Random(0)
    cast = {Phone(process.url): frozenset(random.sample(list(COSTS), 2)) for _ in range(8)}
    try:
        assert {one.vote(*ticks) for one, ticks in cast.items()} == {200}
        with pytest.raises(ElectionError, match="served already"):
            BallotProcess(box.path, "")
    finally:
        process._child.kill()
        process.stop()
    assert tally(mpb_dash.read_election(box.path)) == Counter(cast.values())
    again = BallotProcess(box.path, "")
    try:
        one, ticks = next(iter(cast.items()))
        assert again.url == process.url and one.open() == 200 and one.ticked == ticks
    finally:
        again.stop()
    assert not again.is_running


def test_the_command_closes_a_vote_and_opens_another_round(tmp_path, capsys):
    box = BallotBox.create(tmp_path / "room.vote", TOWN, BallotLimits())
    for voter, ballot in enumerate([(0,)] * 3 + [(1,), (2,)] * 2):
        box.cast(str(voter), ballot)
    store = ["vote", "--store", str(box.path)]
    assert main([*store, "--close"]) == 0
    assert box.status().results == {"maxmin": [1, 2], "utilitarian": [0], "greedy": [0]}
    assert main([*store, "--again"]) == 0 and box.status().round == 2
    capsys.readouterr()
    assert main(["solve", str(box.path), "--json"]) == 0  # the second round is still empty
    assert json.loads(capsys.readouterr().out)["voters"] == 7
    (tmp_path / "other.csv").write_text("name,cost\nA,1\nB,2\n", encoding="utf-8")
    assert main([*store, str(tmp_path / "other.csv"), "--budget", "2"]) == 2
    assert "other projects" in capsys.readouterr().err


@pytest.mark.parametrize(
    "limits", [BallotLimits(6), BallotLimits(3, 2), BallotLimits(4, max_cost=Decimal(80))]
)
def test_limits_that_no_ballot_could_meet_are_refused(tmp_path, limits):
    with pytest.raises(ElectionError, match="No ballot"):
        BallotBox.create(tmp_path / "room.vote", TOWN, limits)
    assert not list(tmp_path.iterdir())


def test_a_store_of_version_1_opens_and_a_damaged_or_newer_one_is_refused(tmp_path):
    (path := tmp_path / "saved.vote").write_bytes(SAVED.read_bytes())
    election = mpb_dash.read_election(path)
    assert (election.title, election.budget, election.meta["max_length"]) == ("Ours", 80, "2")
    assert election.projects[4].name == "<b>Żółta</b> & co"
    assert tally(election) == {frozenset({"ramp"}): 2, frozenset({"pond", "x"}): 1}
    assert tally(BallotBox(path).with_ballots(1)) == {frozenset({"pond"}): 3}
    for change, said in [
        ("UPDATE closed_ballots SET ticks = '{' || ticks", "damaged"),
        ("PRAGMA user_version = 2", "newer"),
    ]:
        with closing(sqlite3.connect(path)) as db, db:
            db.execute(change)
        with pytest.raises(ElectionError, match=said):
            mpb_dash.read_election(path)
