import os
import re
import shutil
import subprocess

import pytest
from driving import ROOT
from playwright.sync_api import expect
from served import choose, delayed, lead, server, type_into

from .test_results_page import serious


@pytest.fixture
def host(visit, tmp_path):
    with server(cwd=ROOT, env={**os.environ, "MPB_DASH_VOTES": str(tmp_path)}) as (url, _):
        page = visit(f"{url}/Vote")
        page.set_viewport_size({"width": 1280, "height": 720})
        choose(page, "Address for phones", "127.0.0.1")
        expect(page.get_by_role("combobox")).to_have_value(re.compile("^127.0.0.1"))
        yield page


@pytest.fixture
def phone(browser):
    contexts = []

    def open_at(url, **options):
        assert url.startswith("http://127.0.0.1:")
        contexts.append(browser.new_context(viewport={"width": 390, "height": 800}, **options))
        page = contexts[-1].new_page()
        page.goto(url)
        return page

    yield open_at
    for context in contexts:
        context.close()


def press(page, name):
    page.get_by_role("button", name=name).click()


def scanned(picture, expected):
    """The address in a screenshot's QR code. Without zbarimg, the one that is expected."""
    if shutil.which("zbarimg"):
        command = ["zbarimg", "-q", "--raw", "--nodbus", "-Sdisable", "-Sqrcode.enable", picture]
        found = subprocess.check_output(command, encoding="utf-8").strip()
        assert found == expected
    return expected


def vote(page, *names):
    page.get_by_role("button", name="my ballot").wait_for()  # `all` does not wait for the form
    for box in page.locator("input:checked").all()[::-1]:
        box.uncheck()
    for name in names:
        page.get_by_label(name).check()
    press(page, "my ballot")
    expect(page.get_by_role("status")).to_contain_text("Your ballot is in")


def test_a_host_and_three_phones_vote_twice(host, phone, tmp_path):
    press(host, "Open the vote")
    address = host.locator(".mpb-vote-address b")
    for part in (host.locator(".mpb-vote-code"), address, lead(host, "turnout")):
        expect(part).to_be_in_viewport(ratio=1)
    host.screenshot(path=tmp_path / "projector.png")
    url = scanned(tmp_path / "projector.png", address.inner_text())
    phones = [phone(url), phone(url), phone(url, java_script_enabled=False)]
    assert serious(phones[0]) == []
    vote(phones[0], "theme park", "pizza")
    vote(phones[1], "theme park", "pizza")
    vote(phones[2], "telescope")
    expect(lead(host, "turnout")).to_have_text("3 ballots so far")
    expect(host.get_by_text("Maxmin")).to_have_count(0)

    press(host, "Close and count")
    cards = host.locator(".mpb-vote-result section")
    expect(cards.locator("b")).to_have_text(["0 of 3", "1 of 3", "1 of 3"])
    expect(phones[0].get_by_text("What you get", exact=True)).to_be_visible()
    assert serious(phones[0]) == []
    phones[2].reload()
    expect(phones[2].locator(".result h3 span")).to_have_text(["$1,000", "Nothing", "Nothing"])

    press(host, "Vote again")
    expect(lead(host, "turnout")).to_have_text("0 ballots so far")
    phones[2].reload()
    for page, name in zip(phones, ["pizza", "pizza", "telescope"], strict=True):
        expect(page.get_by_text("Round 2")).to_be_visible()
        vote(page, name)
    press(host, "Close and count")
    expect(cards.last).to_contain_text("0 of 3 left with nothing (1 in round 1)")
    expect(cards.last).to_contain_text("A telescope on the roof comes in")
    expect(cards.last).to_contain_text("A day at a theme park goes out")


def test_printed_codes_give_one_ballot_each(host, phone, visit, tmp_path):
    type_into(host, "One-time codes to print", "2")
    press(host, "Open the vote")
    with host.expect_download() as download:
        press(host, "Codes to print")
    download.value.save_as(tmp_path / "codes.html")
    slips = visit((tmp_path / "codes.html").as_uri())
    first, second = slips.locator("code").all_inner_texts()
    url = slips.locator("p").first.inner_text()
    slips.locator("section").first.screenshot(path=tmp_path / "slip.png")
    vote(phone(scanned(tmp_path / "slip.png", f"{url}/?code={first}")), "pizza")

    other = phone(f"{url}/?code=wrong")
    expect(other.get_by_role("alert")).to_contain_text("not one of this vote's codes")
    for code in (first, second):
        other.get_by_label("Type the code").fill(code)
        press(other, "Open the ballot")
        vote(other, "games room")
        other.get_by_role("link", name="Use another code").click()
    press(host, "Close and count")
    expect(host.locator(".mpb-vote-result b")).to_have_text(["0 of 2"] * 3)
    expect(host.locator(".mpb-vote-result li")).to_have_text(["A games room"] * 3)

    with delayed(host.url.removesuffix("/Vote"), 0) as proxy:
        visitor = visit(f"{proxy}/Vote")
        expect(visitor.get_by_text("only on the computer")).to_be_visible()
        visitor.close()
