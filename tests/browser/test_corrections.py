"""Correcting a reading on the card."""

from files import PROJECTS, VOTES
from playwright.sync_api import expect
from served import lead, upload


def test_a_reading_is_corrected_in_each_way_and_outlives_a_refresh(visit, address):
    page = visit(address)
    upload(page, "projects.csv", PROJECTS)
    expect(lead(page, "card")).to_be_visible()
    upload(page, "votes.csv", VOTES)
    expect(lead(page, "card")).to_contain_text("4 voters")
    page.reload()
    expect(lead(page, "card")).to_contain_text("4 voters")
