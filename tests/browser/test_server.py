import os
import subprocess
import sys
import time
import zipfile
from functools import cache
from random import Random

import psutil
import pytest
from driving import ROOT
from files import PB
from playwright.sync_api import expect
from served import delayed, drawn, lead, server, upload

from mpb_dash.election import Election
from mpb_dash.formats.writers.pabulib import write_pb
from mpb_dash.ui.shell.internals import CONNECTED

FIRST_WORDS = {
    "Axioms?axiom=narrow-top": "every voter approves should win",
    "Voters": "do better under maxmin",
    "What_if": "What would you change?",
    "Election": "Maxmin leaves",
    "Algorithms": "distinct ballots",
    "": "Maxmin leaves",
    "Vote": "Let the room vote",
    "Publish": "Make one page",
}


def test_the_wheel_serves_every_page_from_a_cold_start(visit, tmp_path):
    subprocess.run(
        [sys.executable, "-m", "hatchling", "build", "-t", "wheel", "-d", tmp_path],
        cwd=ROOT,
        check=True,
    )
    zipfile.ZipFile(next(tmp_path.glob("*.whl"))).extractall(tmp_path / "installed")
    with server(cwd=tmp_path, env={**os.environ, "PYTHONPATH": str(tmp_path / "installed")}) as (
        url,
        process,
    ):
        for path, words in FIRST_WORDS.items():
            page = visit(f"{url}/{path}")
            expect(page.get_by_text(words).first).to_be_visible()
        expect(page.get_by_role("button", name="Results page")).to_have_css(
            "background-color", "rgb(22, 112, 174)"
        )
        running = psutil.Process(process.pid)
        assert running.children()[0].environ()["PYTHONPATH"].startswith(str(tmp_path))
        assert {c.laddr.ip for c in running.net_connections() if c.status == "LISTEN"} <= {
            "127.0.0.1",
            "::1",
        }


def test_pages_and_links_work_under_a_base_path_where_nobody_can_hold_a_vote(visit):
    with server("--base-path", "/tools/budget/", cwd=ROOT) as (url, _):
        page = visit(f"{url}/tools/budget/Axioms?axiom=narrow-top")
        page.get_by_role("button", name="Share").click()
        link = page.locator("code").filter(has_text=f"{url}/tools/budget/Axioms?").inner_text()
        expect(visit(link).get_by_text("every voter approves should win").first).to_be_visible()
        page = visit(f"{url}/tools/budget/Vote")
        expect(page.get_by_text("only on the computer that runs mpb-dash")).to_be_visible()


@pytest.mark.parametrize("path", ["https://example.org/budget", "my budget", "../up", "{name}"])
def test_a_base_path_that_is_no_plain_path_is_refused(path):
    command = [sys.executable, "-m", "mpb_dash", "--headless", "--base-path", path]
    ended = subprocess.run(command, cwd=ROOT, capture_output=True, text=True, timeout=60)
    assert ended.returncode == 2
    assert "such as budget" in ended.stderr


@cache
def endless_election():
    """Covering random triples has no structure for a bound to use, so no search ends early."""
    random, names = Random(0), [f"p{n}" for n in range(200)]
    return write_pb(
        Election.build(70, dict.fromkeys(names, 1), [random.sample(names, 3) for _ in range(8000)])
    )


def alive(process):
    """An orphan that has ended stays a zombie where nothing reaps it, as in a container."""
    try:
        return process.status() != psutil.STATUS_ZOMBIE
    except psutil.NoSuchProcess:
        return False


@pytest.mark.parametrize("ending", ["terminate", "kill"])
def test_stop_a_crash_and_the_end_of_the_server(visit, ending):
    with server(cwd=ROOT) as (url, process):
        page = visit(url)
        upload(page, "hard.pb", endless_election())
        expect(lead(page)).to_contain_text("best maxmin set found")
        page.get_by_role("button", name="Stop").click()
        expect(page.get_by_role("alert").filter(has_text="proven")).to_be_visible()
        expect(lead(page)).to_contain_text("best maxmin set found")
        page.get_by_role("button", name="Start again").click()
        expect(page.get_by_text("s of at most")).to_be_visible()
        for worker in psutil.Process(process.pid).children():
            worker.kill()
        expect(page.get_by_text("stopped unexpectedly")).to_be_visible()
        page.get_by_role("button", name="Try again").click()
        expect(page.get_by_text("s of at most")).to_be_visible()
        workers = psutil.Process(process.pid).children()
        assert workers
        getattr(process, ending)()
        deadline = time.monotonic() + 30
        while any(map(alive, workers)):
            assert time.monotonic() < deadline, "a worker outlived the server"
            time.sleep(0.05)


def test_a_download_survives_a_slow_line_while_others_are_solving(visit, address):
    other = visit(address)
    with delayed(address, seconds_each_way=0.3) as slow:
        page = visit(f"{slow}/Election")
        page.get_by_role("tab", name="Download or share").click()
        button = page.get_by_role("button", name="Pabulib (.pb)")
        expect(button).to_be_visible()
        upload(other, "hard.pb", endless_election())
        expect(other.get_by_text("s of at most")).to_be_visible()
        with page.expect_download() as download:
            button.click()
        assert download.value.path().read_bytes().startswith(b"META")


# Loaded as Python starts. Once the file “busy” lies beside it, each run of a page starts late.
BUSY_SERVER = """
import pathlib, time
from mpb_dash.ui.shell import price

def after_a_wait(follow_address=price.follow_address):
    if pathlib.Path(__file__).with_name("busy").exists():
        time.sleep(2)
    follow_address()

price.follow_address = after_a_wait
"""


def test_a_refreshed_tab_gets_its_work_back_from_a_server_that_is_slow_to_answer(visit, tmp_path):
    (tmp_path / "sitecustomize.py").write_text(BUSY_SERVER)
    paths = os.pathsep.join(map(str, (tmp_path, ROOT)))
    with server(cwd=ROOT, env={**os.environ, "PYTHONPATH": paths}) as (url, _):
        page = visit(url)
        upload(page, "town.pb", PB)
        expect(lead(page)).to_contain_text("1,250.50")
        drawn(page)
        (tmp_path / "busy").touch()
        page.reload()
        expect(page.locator("body")).to_contain_class("mpb-restoring")
        expect(lead(page)).to_contain_text("1,250.50")


def test_a_tab_that_has_lost_its_server_does_not_back_off(visit):
    """If it did, an edit would go long after the connection was back."""
    with server(cwd=ROOT) as (url, process):
        page = visit(f"{url}/Election")
        drawn(page)
        expect(page.locator(CONNECTED)).to_have_count(1)
        process.kill()
        expect(page.locator(CONNECTED)).to_have_count(0)
        page.clock.install()
        page.evaluate("window.sent = 0; mpbTab.trigger = () => sent++; mpbTab.push({})")
        page.clock.run_for(30_000)
        assert page.evaluate("sent") >= 20
