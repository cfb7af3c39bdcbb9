"""The published page with no network, the map's tiles against a mock, and accessibility."""

import os
import threading
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer

import pytest
from axe_playwright_python.sync_playwright import Axe
from driving import ROOT
from files import located
from playwright.sync_api import expect
from served import drawn, go, server

import mpb_dash
from mpb_dash.cli import main
from mpb_dash.election.money import format_money
from mpb_dash.formats.writers.link import link_code
from mpb_dash.language import languages, say, speaking
from mpb_dash.samples import sample
from mpb_dash.ui.outcome.map import TILES_VARIABLE


def serious(page, within=None):
    """Not `Axe.run`, which loads axe anew each time and sends back every check that passed."""
    if not page.evaluate("'axe' in window"):
        page.evaluate(Axe().axe_script)
    found = page.evaluate(
        """within => axe
            .run(within ? {include: [[within]]} : document, {resultTypes: ["violations"]})
            .then(results => results.violations)""",
        within,
    )
    return [
        (violation["id"], node["html"][:120])
        for violation in found
        for node in violation["nodes"]
        if violation["impact"] in ("serious", "critical")
    ]


@pytest.fixture(scope="module")
def town():
    town = sample("alderbrook")
    town = town.with_cost(0, town.projects[0].cost + town.unit / 4)
    for n in range(len(town.projects) - 1):
        town = town.with_cell(n, "latitude", f"50.0{n}").with_cell(n, "longitude", f"19.0{n % 7}")
    return town


@pytest.mark.parametrize("language", languages())
def test_a_resident_ticks_a_ballot_offline(browser, town, tmp_path, language):
    source, target = tmp_path / "town.pb", tmp_path / "page.html"
    mpb_dash.write_election(town, source)
    assert main(["report", str(source), "--output", str(target), "--language", language]) == 0
    won = mpb_dash.solve(town, "maxmin").funded
    mine = [*(p for p in town.projects if p.id in won)][:3]
    mine.append(next(p for p in town.projects if p.id not in won))
    phone = {"viewport": {"width": 360, "height": 740}, "offline": True}
    with browser.new_context(**phone) as context, speaking(language):
        page, events = context.new_page(), []
        page.on("request", lambda request: events.append(request.url))
        page.on("pageerror", events.append)
        page.on("console", lambda message: events.append(message.text))
        page.goto(target.as_uri())
        page.get_by_text(say("What do I get?")).press("Enter")
        for project in mine:
            page.get_by_role("checkbox", name=project.name).press("Space")
        cost = format_money(sum(project.cost for project in mine[:3]), "EUR")
        expect(page.locator("output")).to_have_text(
            say(
                "Funded from your list: {funded} of {ticked}, worth {cost}.",
                funded=3,
                ticked=4,
                cost=cost,
            )
        )
        assert events == [target.as_uri()]
        assert page.evaluate("document.documentElement.scrollWidth") <= 360
        for scheme in ("light", "dark"):
            page.emulate_media(color_scheme=scheme)
            assert serious(page) == []
    with browser.new_context(**phone, java_script_enabled=False) as context:
        page = context.new_page()
        page.goto(target.as_uri())
        expect(page.locator("#funded li")).to_have_count(len(won))
        expect(page.locator("circle")).to_have_count(len(town.projects) - 1)


def test_a_resident_ticks_ballots_in_two_pools(browser, town, tmp_path):
    wide = mpb_dash.Election.build(7, {"Bridge": 7, "Tram": 6}, [["Bridge"], ["Tram"]], [30, 20])
    city = mpb_dash.City.of({"Alderbrook": town, "Citywide": wide}, joined=False)
    source, target = tmp_path / "city.zip", tmp_path / "page.html"
    mpb_dash.write_election(city, source)
    assert main(["report", str(source), "--output", str(target), "--rule", "greedy"]) == 0
    won = mpb_dash.solve(town, "greedy").funded
    mine = next(project for project in town.projects if project.id in won)
    phone = {"viewport": {"width": 360, "height": 740}, "offline": True}
    with browser.new_context(**phone) as context:
        page, errors = context.new_page(), []
        page.on("pageerror", errors.append)
        page.on("console", lambda message: errors.append(message.text))
        page.goto(target.as_uri())
        for pool, names in (("Alderbrook", [mine.name]), ("Citywide", ["Bridge", "Tram"])):
            page.locator("summary", has_text=pool).press("Enter")
            for name in names:
                page.get_by_role("checkbox", name=name).press("Space")
        cost = format_money(mine.cost + 7, "EUR")
        expect(page.locator("output")).to_have_text(f"Funded from your list: 2 of 3, worth {cost}.")
        assert errors == [] and page.evaluate("document.documentElement.scrollWidth") <= 360
        for scheme in ("light", "dark"):
            page.emulate_media(color_scheme=scheme)
            assert serious(page) == []
    with browser.new_context(**phone, java_script_enabled=False) as context:
        page = context.new_page()
        page.goto(target.as_uri())
        reason, other = page.locator("#pool-2 .losers"), page.locator("#pool-1 .losers")
        expect(reason).to_be_hidden()
        page.locator("summary", has_text="Citywide").click()
        expect(reason).to_be_visible()
        page.emulate_media(media="print")  # only the open pool
        expect(reason).to_be_visible()
        expect(other).to_be_hidden()


OURS = 'body [class^="mpb-"], button[kind^=primary]'
VIEWS = {
    "Outcome": {
        "Projects": ".mpb-projects",
        "Near misses": ".st-key-lead-near",
        "How firm": ".mpb-redraws",
    },
    "Voters": {"": ".js-plotly-plot .point"},
    "Vote": {"": "text=Open the vote"},
    "Election": {
        "Projects": ".mpb-grid td",
        "Votes": ".mpb-grid [type=checkbox]",
        "Conditions": "text=Which projects may win",
        "Open another": "text=Invent one at random",
        "Download or share": "text=Share it as a link",
    },
    "Publish": {"": ".st-key-lead-page"},
    "Axioms": {
        "Explore an axiom": ".mpb-budget",
        "Paradoxes in my election": "text=Check all the axioms",
        "Rules by axioms": ".mpb-matrix",
        "The 2/3 bound": ".st-key-lead-conclusion",
    },
    "Algorithms": {
        "Why it is hard": "text=Scalable limit",
        "Exact methods": "text=The integer programme (.lp)",
        "Ordered-Relax": ".mpb-budget",
        "Ordered-fill": "text=Cheapest first",
        "The experiment": ".st-key-lead-page",
    },
}


@pytest.mark.parametrize("scheme", ["light", "dark"])
def test_the_apps_own_markup_is_accessible(visit, address, scheme):
    page = visit(address, color_scheme=scheme)
    faults = []
    for name, tabs in VIEWS.items():
        go(page, name)
        for tab, sign in tabs.items():
            if tab:
                page.get_by_role("tab", name=tab, exact=True).click()
            expect(page.locator(sign).first).to_be_visible()
            drawn(page)
            faults += [(tab, *fault) for fault in serious(page, OURS)]
    assert faults == []


def test_nothing_on_outcome_scrolls_sideways_on_a_phone(visit, address):
    page = visit(address)
    page.set_viewport_size({"width": 360, "height": 740})
    wide = """() => [...document.querySelectorAll('.mpb-scroll, [data-testid=stMain]')]
        .filter(box => box.scrollWidth > box.clientWidth + 1)
        .map(box => box.innerText.slice(0, 40))"""
    for rule in ("Greedy per cost", "Ordered-Relax", "Phragmén"):
        page.get_by_role("button", name=rule).press("Enter")
        expect(page.locator(".mpb-scorecard thead")).to_contain_text(rule)
    page.get_by_text("Technical figures and proofs").click()
    for tab, sign in VIEWS["Outcome"].items():
        page.get_by_role("tab", name=tab).click()
        expect(page.locator(sign)).to_be_visible()
        assert page.evaluate(wide) == [], tab
    page.get_by_text("Ties: what else").click()
    expect(page.get_by_role("columnheader", name="Set 5")).to_be_visible()
    assert page.evaluate(wide) == []


def test_streets_are_fetched_only_when_asked_for(visit):
    asked = []

    class Tiles(BaseHTTPRequestHandler):
        def do_GET(self):
            asked.append(self.path)
            self.send_response(204)
            self.end_headers()

    with ThreadingHTTPServer(("127.0.0.1", 0), Tiles) as mock:
        threading.Thread(target=mock.serve_forever, daemon=True).start()
        host = f"localhost:{mock.server_address[1]}"
        settings = {**os.environ, TILES_VARIABLE: f"http://{host}/{{z}}/{{x}}/{{y}}.png"}
        election = located([("52.20", "21.00"), ("52.22", "21.01"), ("", "")])
        try:
            with server(cwd=ROOT, env=settings) as (url, _):
                page = visit(f"{url}/?election={link_code(election)}")
                page.get_by_role("tab", name="Map").click()
                expect(page.locator(".mpb-map circle")).to_have_count(2)
                expect(page.get_by_text(f"fetches streets from {host}")).to_be_visible()
                assert asked == []
                assert serious(page, OURS) == []
                with page.expect_response(lambda response: host in response.url):
                    page.get_by_text("Show streets").click()
                assert asked and all(path.startswith("/14/") for path in asked)
        finally:
            mock.shutdown()
