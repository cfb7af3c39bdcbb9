"""The Voters page: where the dots are drawn, and picking a voter and a group."""

from playwright.sync_api import expect
from served import lead

from mpb_dash.election import Election
from mpb_dash.formats.writers.link import link_code

# Maxmin funds b and c, and greedy funds a.
BALLOTS = {"Ann": "ab", "Bo": "abc", "Cy": "ac", "Di": "ab", "Ed": "c"}
GETS = {
    "Maxmin": {"Ann": "4", "Bo": "9", "Cy": "5", "Di": "4", "Ed": "5"},
    "Greedy": {"Ann": "10", "Bo": "10", "Cy": "10", "Di": "10", "Ed": "Nothing"},
}
ELECTION = Election.build(
    10, {"a": 10, "b": 4, "c": 5}, list(BALLOTS.values()), names=list(BALLOTS)
)
# For each dot: its voter, the nearest label above it on the screen, and its centre.
DRAWN = """(chart) => [...chart.querySelectorAll(".point")].map((dot, index) => {
    const { x, y, width, height } = dot.getBoundingClientRect();
    const labels = [...chart.querySelectorAll(".textpoint")];
    const label = labels.findLast((one) => one.getBoundingClientRect().y < y);
    const name = chart.data[0].hovertext[index].split(":")[0];
    return [name, label.textContent.split(" · ")[0], x + width / 2, y + height / 2];
})"""


def test_dots_move_and_are_picked_by_pointer_and_keyboard(visit, address):
    page = visit(f"{address}/Voters?election={link_code(ELECTION)}")
    chart = page.get_by_role("application")
    expect(chart.locator(".point")).to_have_count(5)

    def drawn(rule):
        dots = chart.evaluate(DRAWN)
        assert {name: label for name, label, *_ in dots} == GETS[rule]
        return {name: centre for name, _, *centre in dots}

    centres = drawn("Maxmin")
    page.mouse.move(*centres["Bo"])
    expect(chart.locator(".hovertext")).to_have_text("Bo: 9")
    page.mouse.click(*centres["Bo"])
    expect(lead(page, "voter")).to_contain_text("“Bo” chose 3 projects, and has 9 spent")
    chart.press("PageUp")
    expect(lead(page, "voter")).to_contain_text("chose 2 projects, and has 4 spent")

    x, y = drawn("Maxmin")["Ed"]
    page.mouse.move(x + 150, y - 15)
    page.mouse.down()
    page.mouse.move(x + 150, y + 15, steps=4)
    page.mouse.up()
    expect(lead(page, "group")).to_contain_text("these 2 voters have 5 spent")
    expect(page.get_by_role("row", name="c 2 Maxmin")).to_be_visible()

    page.get_by_role("radio", name="Maxmin").press("ArrowRight")
    page.keyboard.press("ArrowRight")
    expect(chart).to_have_attribute("data-rule", "2")
    expect(lead(page)).to_contain_text("4 voters do better under greedy than under maxmin")
    drawn("Greedy")
    group = page.get_by_role("combobox", name="Group")
    expect(group).to_have_value("Get 5 under maxmin")
    group.focus()
    group.press("ControlOrMeta+a")
    group.press_sequentially("Do better under greedy")
    group.press("ArrowDown")
    group.press("Enter")
    expect(lead(page, "group")).to_contain_text("these 4 voters have 10 spent")
    expect(page.get_by_role("row", name="a 4 Greedy")).to_be_visible()
