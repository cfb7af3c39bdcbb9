import re
from urllib.parse import unquote

import pytest
from driving import ROOT
from files import read

import mpb_dash

PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md"))]


def prose(page):
    return re.sub(r"```.*?```", "", page.read_text("utf-8"), flags=re.DOTALL)


def anchors(page):
    """Return the anchors that GitHub makes from a page's headings."""
    headings = re.findall(r"^#+ (.*)", prose(page), re.MULTILINE)
    return {re.sub(r"[^\w -]", "", one.strip().lower()).replace(" ", "-") for one in headings}


def leads_somewhere(page, link):
    path, _, anchor = unquote(link).partition("#")
    target = page.parent / path if path else page
    return target.exists() and (not anchor or anchor in anchors(target))


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_every_relative_link_leads_somewhere(page):
    links = re.findall(r'(?:\]\(|\b(?:src|href)=")([^\s)"]+)', prose(page))
    relative = [link for link in links if not re.match(r"[a-z]+:", link)]
    assert [link for link in relative if not leads_somewhere(page, link)] == []


def test_the_example_in_the_rules_page_comes_out_as_described():
    costs = {"Park": 60, "Stage": 40, "Bus": 40}
    election = mpb_dash.Election.build(100, costs, [["Park", "Stage"], ["Bus"]], counts=[6, 4])
    greedy = mpb_dash.solve(election, "greedy").funded
    assert greedy == mpb_dash.solve(election, "maxmin", price=0.05).funded == {"Park", "Stage"}
    for price in (None, 0.15):
        assert mpb_dash.solve(election, "maxmin", price=price).funded == {"Park", "Bus"}
    assert mpb_dash.margin(election, "Bus", "greedy") == 3
    claims = mpb_dash.fair_share(election, greedy)
    assert [(claim.project, claim.voters) for claim in claims] == [("Bus", 4)]
    assert mpb_dash.find_tactic(election, "Stage", "maxmin").voters == 1


def test_every_example_in_the_formats_page_reads_as_described():
    blocks = re.findall(
        r"```\n(.*?)```", (ROOT / "docs" / "formats.md").read_text("utf-8"), re.DOTALL
    )
    pabulib, projects, *votes = blocks[:5]
    elections = [read(pabulib), *(read(projects, table) for table in votes)]
    elections += [read(table, budget="20000") for table in blocks[5:8]]
    assert len(blocks) == 9
    city = read(blocks[8], "vote\nPlayground\nLibrary van\n")
    assert [(pool.name, pool.budget) for pool in city.pools] == [
        ("Hill", 20000),
        ("Citywide", 50000),
    ]
    for election in elections:
        assert [(p.name, p.cost) for p in election.projects] == [
            ("Playground", 12000),
            ("Cycle lane", 15000),
        ]
        assert (election.budget, election.voters.ballots) == (20000, ((0, 1), (1,)))
