"""Correcting a reading on the card, in an invented election whose headers suggest nothing."""

import re

from playwright.sync_api import expect
from served import choose, lead, refresh, upload

PROJECTS = "name,cost,pp\nOak,100,on\nElm,200,on\nAsh,300,off\nBudget,300,\n"
VOTES = """aa,bb,ww,ss,vote
k,r,2,,Oak
k,r,2,,Elm
k,s,3,,Oak
m,r,5,,Ash
m,s,7,late,Elm
xx,yy,zz,tt,uu
n,r,1,,Oak
"""


def test_a_reading_is_corrected_in_each_way_and_outlives_a_refresh(visit, address):
    page = visit(address)

    def change(line):
        row = page.locator('[class*="st-key-line-"]').filter(has_text=re.compile(line))
        row.get_by_role("button", name="Change").click()

    def read_again(words):
        page.get_by_role("button", name="Read again").click()
        expect(page.get_by_role("button", name="Read again")).to_have_count(0)
        expect(page.locator(".st-key-card")).to_contain_text(words)

    def count_only(column, role, value):
        choose(page, column, role)
        choose(page, f"Count those where {column} is", value)
        page.keyboard.press("Escape")

    upload(page, "projects.csv", PROJECTS)
    expect(lead(page, "card")).to_be_visible()
    upload(page, "votes.csv", VOTES)

    cuts = page.get_by_label("A second table starts at row", exact=True)
    expect(cuts).to_have_count(2)  # one for each file
    page.get_by_text("Say what the columns hold").click()
    cuts.last.fill("7")
    page.keyboard.press("Enter")
    choose(page, "The second table holds", "Not used")
    read_again("5 voters from")
    expect(page.locator(".mpb-values").last).to_contain_text("ww2 · 3 · 5")

    change("columns? of votes")
    choose(page, "aa", "Identifies the voter")
    choose(page, "bb", "Identifies the voter")
    read_again("We found 4 voters")

    change("columns? of votes")
    choose(page, "ww", "Weighs the ballot")
    read_again("We found 17 voters")

    change("columns? of votes")
    count_only("ss", "Decides which rows count", "An empty cell")
    read_again("We found 10 voters")

    change("column of projects")
    count_only("pp", "Decides which projects count", "on")
    read_again("Withdrawn, going by “pp”: “Ash”")

    page.get_by_label("Most projects", exact=True).fill("1")
    page.keyboard.press("Enter")
    page.get_by_role("button", name="Set them aside").click()
    expect(page.locator(".st-key-card")).to_contain_text("Such ballots were set aside")
    corrected = lead(page, "card").inner_text()

    refresh(page)
    expect(lead(page, "card")).to_have_text(corrected)
    page.get_by_role("button", name="Looks right").click()
    expect(lead(page)).to_contain_text("Every project that anyone approves fits")
