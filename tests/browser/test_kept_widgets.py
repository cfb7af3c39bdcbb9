"""A widget that is kept across pages must be drawn with the value that is applied."""

from decimal import Decimal

from playwright.sync_api import expect
from served import cell, choose, drawn, go, lead, refresh, type_into, upload

from mpb_dash.election import Election
from mpb_dash.election.conditions import Conditions
from mpb_dash.formats.writers.pabulib import write_pb


def open_town(page, title):
    """Upload an election whose minimum of two votes bars the only project that one voter wants."""
    town = Election.build(4, {"Well": 2, "Path": 2}, [["Well"], ["Well"], ["Path"]], title=title)
    upload(page, "town.pb", write_pb(town.with_conditions(Conditions(min_score=Decimal(2)))))
    expect(page.get_by_role("heading", level=1)).to_have_text(title)


def visit_page(page, name):
    """Switch page, and wait until nothing of the last page is left."""
    go(page, name)
    drawn(page)


def expect_conditions(page, applied):
    switch = page.locator(".st-key-progress-conditions input")
    expect(page.get_by_text("Counted under" if applied else "Not applying")).to_be_visible()
    expect(switch).to_be_checked(checked=applied)


def test_the_conditions_switch_is_drawn_as_it_is_applied(visit, address):
    page = visit(address)
    open_town(page, "Elm")
    for name in ("What if", "Voters", "Outcome"):
        visit_page(page, name)
        expect_conditions(page, applied=True)
    refresh(page)
    expect_conditions(page, applied=True)
    expect(lead(page)).to_contain_text("1 of 3")

    page.get_by_text("Counted under").click()
    expect_conditions(page, applied=False)
    visit_page(page, "What if")
    expect_conditions(page, applied=False)
    refresh(page)
    expect_conditions(page, applied=False)

    visit_page(page, "Outcome")
    open_town(page, "Oak")
    expect_conditions(page, applied=True)
    visit_page(page, "Publish")
    expect_conditions(page, applied=True)


def test_the_publish_form_is_drawn_as_the_preview_has_it(visit, address):
    page = visit(address)
    open_town(page, "Elm")
    visit_page(page, "Publish")
    preview = page.frame_locator("iframe").locator("html")
    adopted = page.get_by_role("checkbox", name="The town has adopted")
    type_into(page, "Title", "Our result")
    expect(preview).to_contain_text("Our result")
    choose(page, "The outcome to present", "Hand-picked")
    choose(page, "Projects to fund", "Well")
    expect(preview).to_contain_text("1 project would be funded")
    page.get_by_text("The town has adopted").click()
    expect(preview).not_to_contain_text("would be funded")

    def expect_form():
        expect(cell(page, "Title")).to_have_value("Our result")
        expect(page.get_by_role("combobox", name="The outcome")).to_have_value("Hand-picked set")
        expect(page.locator("[data-testid=stMultiSelect]")).to_contain_text("Well")
        expect(preview).to_contain_text("Our result")

    visit_page(page, "What if")
    visit_page(page, "Publish")
    expect_form()
    expect(adopted).to_be_checked()
    expect(preview).not_to_contain_text("would be funded")
    refresh(page)
    expect_form()
    expect(adopted).not_to_be_checked()
    expect(preview).to_contain_text("1 project would be funded")

    visit_page(page, "Outcome")
    open_town(page, "Oak")
    visit_page(page, "Publish")
    expect(cell(page, "Title")).to_have_value("Oak")
    expect(page.get_by_role("combobox", name="The outcome")).to_have_value("Maxmin")


def test_an_added_rule_is_drawn_as_added_on_both_pages(visit, address):
    page = visit(address)
    open_town(page, "Elm")
    visit_page(page, "Voters")
    pill = page.locator(".st-key-more-rules button", has_text="Ordered-Relax")
    pill.click()
    for name in ("Outcome", "Voters", "Election", "Outcome"):
        visit_page(page, name)
        if name != "Election":
            expect(pill).to_have_attribute("aria-pressed", "true")
    expect(page.get_by_role("columnheader", name="Ordered-Relax").first).to_be_visible()
    refresh(page)
    expect(pill).to_have_attribute("aria-pressed", "false")
    expect(page.get_by_role("columnheader", name="Ordered-Relax")).to_have_count(0)


def test_the_explorers_rule_is_drawn_as_applied(visit, address):
    page = visit(f"{address}/Axioms?axiom=strong-exhaustiveness")
    rule = page.get_by_role("combobox", name="Rule")
    shown = page.locator(".st-key-lab-ties button", has_text="The outcome shown")
    settings = page.get_by_text("Try another rule, or your own election")
    settings.click()
    shown.click()
    choose(page, "Rule", "Utilitarian")
    expect(page.get_by_text("Our proof that it holds")).to_be_visible()
    visit_page(page, "Algorithms")
    visit_page(page, "Axioms")
    settings.click()
    expect(rule).to_have_value("Utilitarian")
    expect(shown).to_be_checked()
    expect(page.get_by_text("Our proof that it holds")).to_be_visible()
