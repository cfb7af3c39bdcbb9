"""Each kind of change on the What if board, by pointer, by keyboard and by touch."""

from random import Random

from brute_cities import CITY
from playwright.sync_api import expect
from served import cell, choose, delayed, go, lead, refresh

from browser.test_journeys import linked
from browser.test_results_page import serious
from mpb_dash import Election, write_election

TOWN = Election.build(
    100, {"Park": 60, "Pool": 40, "Path": 30}, [["Park"], ["Pool"], ["Path"]], [9, 7, 5]
)


def opened(visit, address, election=TOWN, **options):
    page = visit(linked(address, election, "What_if"), **options)
    expect(page.locator(".mpb-board")).to_be_visible()
    return page


def listed(page, *changes):
    expect(page.locator("#mpb-tried li span")).to_contain_text(changes)
    expect(page.locator("#mpb-tried li")).to_have_count(len(changes))
    expect(page.locator("[aria-busy=false] > .mpb-board")).to_be_visible()


def button(page, name):
    return page.locator(".mpb-board").get_by_role("button", name=name, exact=True)


def span(handle, amount):
    """Where a handle is, and where it would be at this amount."""
    box, track = handle.bounding_box(), handle.locator("..").bounding_box()
    x = track["x"] + track["width"] * amount / float(handle.get_attribute("aria-valuemax"))
    return box["x"] + box["width"] / 2, x, box["y"] + box["height"] / 2


def drag(page, label, amount):
    start, end, y = span(cell(page, label), amount)
    page.mouse.move(start, y)
    page.mouse.down()
    page.mouse.move(end, y, steps=2)
    page.mouse.up()


def test_by_pointer_with_nothing_lost_on_a_slow_line(visit, address):
    with delayed(address, 0.05) as slow:
        page = opened(visit, slow)
        drag(page, "Drag the budget", 130)  # none of these waits for the server
        drag(page, "Drag the cost of Park", 50)
        page.locator(".mpb-name span", has_text="Path").click()
        page.locator(".mpb-name span", has_text="Pool").dblclick()
        button(page, "1 more for Path").click(click_count=3)
        button(page, "1 fewer for Park").click()
        changes = [
            "The budget is 130, not 100.",
            "“Park” costs 50, not 60.",
            "Require “Path”.",
            "Rule out “Pool”.",
            "Add 3 new voters, voting only for “Path”.",
            "Take “Park” off 1 ballot",
        ]
        listed(page, *changes)
        page.close()
    page = opened(visit, address)
    page.locator(".mpb-name span", has_text="Path").click()
    marks = page.locator("[data-project=Path] .mpb-lane i")
    expect(marks).to_have_text(["+", "+", "+"])
    page.get_by_text("Add a group of voters").click()
    page.get_by_role("checkbox", name="Pool").check()
    button(page, "Add them").click()
    page.get_by_text("Set voters aside").click()
    button(page, "The worst off under maxmin").click()
    changes = ["Require “Path”.", "Add 100 new voters", "Set aside 5 voters"]
    listed(page, *changes)
    expect(page.locator(".mpb-cover")).to_contain_text("every voter is 130")
    for scheme in ("dark", "light"):
        page.emulate_media(color_scheme=scheme, reduced_motion="reduce")
        assert serious(page, ".mpb-board") == []
    expect(marks.first).to_have_css("transition-duration", "0s")
    go(page, "Voters")
    go(page, "What if")
    listed(page, *changes)
    refresh(page)
    listed(page, *changes)
    page.get_by_role("button", name="Undo: Add 100").click()
    listed(page, changes[0], changes[2])
    button(page, "Discard").click()
    button(page, "Try it").click()
    listed(page, "The budget is 130")
    button(page, "Keep").click()
    expect(page.locator(".mpb-quiet-size")).to_contain_text("budget 130")
    button(page, "Pick by hand").click()
    page.locator(".mpb-name span", has_text="Pool").click()
    expect(page.locator(".mpb-board-lead")).to_contain_text("14 voters with nothing, with 90")
    assert serious(page, ".mpb-board") == []


def test_by_keyboard_with_the_focus_kept(visit, address):
    page, changes = opened(visit, address), []

    def keys(target, pressed, change=None, typed=None):
        target.focus()
        if typed:
            target.fill(typed)
        for key in pressed.split():
            page.keyboard.press(key)
        if change:
            changes.append(change)
            listed(page, *changes)
            expect(target).to_be_focused()

    name = page.locator(".mpb-name")
    keys(cell(page, "Drag the budget"), "ArrowRight PageUp", "The budget is 122, not 100.")
    keys(cell(page, "Drag the cost of Park"), "ArrowLeft ArrowLeft", "“Park” costs 58")
    keys(cell(page, "Cost of Pool"), "Enter", "“Pool” costs 35.50", typed="35.5")
    keys(name.nth(0), "Enter", "Require “Park”.")
    keys(name.nth(0), "ArrowDown")
    expect(name.nth(1)).to_be_focused()
    keys(name.nth(1), "Space Space", "Rule out “Pool”.")
    keys(cell(page, "Voters for Path"), "ArrowUp ArrowUp", "Add 2 new voters")
    keys(cell(page, "Voters for Park"), "Enter", "Take “Park” off 5 ballots", typed="4")
    keys(page.get_by_text("Add a group of voters"), "Enter Tab 8 Tab Space")
    keys(button(page, "Add them"), "Enter", "Add 8 new voters, voting only for “Park”.")
    keys(page.get_by_text("Set voters aside"), "Enter")
    keys(button(page, "The worst off under maxmin"), "Enter", "Set aside 5 voters")
    del changes[0]
    keys(cell(page, "Budget"), "Enter", "The budget is 10, not 100.", typed="10")
    expect(page.locator(".mpb-board-lead")).to_contain_text("48 over the budget")
    keys(page.get_by_role("button", name="Undo: The budget"), "Enter")
    listed(page, *changes[:-1])
    expect(page.locator("#mpb-tried")).to_be_focused()
    keys(button(page, "Share"), "Enter")
    listed(visit(cell(page, "Link to this board").input_value()), *changes[:-1])
    keys(button(page, "Keep"), "Enter")
    expect(page.locator("[data-project=Park] em")).to_have_text("required by a condition")
    keys(button(page, "Pick by hand"), "Enter")
    keys(name.filter(has_text="Park"), "Enter")
    expect(page.locator(".mpb-board-lead")).to_contain_text("with 42 unspent")


def test_a_finger_scrolls_up_and_down_and_drags_sideways(visit, address):
    page = opened(visit, address, CITY, has_touch=True)
    page.set_viewport_size({"width": 390, "height": 700})
    touch, handle = page.context.new_cdp_session(page), cell(page, "Drag the budget of North")

    def swipe(amount, up):
        handle.evaluate("one => one.scrollIntoView({block: 'center'})")
        start, end, y = span(handle, amount)
        for step in range(6):
            point = {"x": start + (end - start) * step / 5, "y": y - up * step / 5}
            kind = "touchMove" if step else "touchStart"
            touch.send("Input.dispatchTouchEvent", {"type": kind, "touchPoints": [point]})
        touch.send("Input.dispatchTouchEvent", {"type": "touchEnd", "touchPoints": []})
        return y

    swipe(2, 0)
    listed(page, "The budget of “North” is 2, not 4.")
    y = swipe(3, 200)
    page.wait_for_function(
        "([one, y]) => one.getBoundingClientRect().bottom < y - 30",
        arg=[handle.element_handle(), y],
    )
    cell(page, "Amount").fill("1")
    page.keyboard.press("Enter")
    listed(page, "The budget of “North” is 2, not 4.", "Move 1 from “North” to “Wide”.")
    button(page, "Move").click()
    listed(page, "is 2", "Move 1", "Move 1")
    assert page.locator(".mpb-board").evaluate("one => one.scrollWidth <= one.clientWidth")
    assert serious(page, ".mpb-board") == []


def write_unprovable_city(folder):
    """Random ballots over hundreds of like projects: a covering problem far too hard to prove."""
    random, people = Random(0), list(map(str, range(2000)))
    for name in ("North", "South"):
        costs = {f"{name} {n}": random.randint(10, 14) for n in range(150)}
        ballots = [random.sample(list(costs), 2) for _ in people]
        pool = Election.build(180, costs, ballots, names=people)
        write_election(pool.with_meta("subunit", name), folder / f"{name}.pb")
    return sorted(folder.glob("*.pb"))


def test_ruling_out_a_loser_changes_nothing_in_an_unproven_city(visit, address, tmp_path):
    page = visit(address)
    page.locator("input[type=file]").set_input_files(write_unprovable_city(tmp_path))
    page.get_by_role("button", name="The same people").click()
    expect(lead(page)).to_contain_text("2,000 voters")
    go(page, "What if")
    choose(page, "The whole city, or one pool", "North")
    expect(page.locator("[data-project]")).to_have_count(150)
    expect(page.get_by_role("button", name="Search for longer")).to_be_visible(timeout=60_000)
    expect(page.locator(".mpb-head .mpb-lane").first).to_contain_text("best found")
    maxmin = page.locator("[data-project] .mpb-votes + .mpb-lane i")
    before = maxmin.all_inner_texts()
    page.locator("[data-project] .mpb-name span").nth(before.index("")).dblclick()
    listed(page, "Rule out")
    same = "Maxmin would fund the same projects. Nobody would gain or lose."
    expect(page.locator(".mpb-board-lead")).to_have_text(same)
    expect(page.locator(".mpb-effect").first).to_contain_text("best found near the current result")
    expect(maxmin).to_have_text(before)
