from brute_cities import NORTH, WIDE
from files import HOSTILE, PB, PROJECTS
from playwright.sync_api import expect
from served import cell, choose, delayed, go, lead, refresh, type_into, upload

from mpb_dash import write_election
from mpb_dash.election import Election
from mpb_dash.formats.writers.link import link_code
from mpb_dash.formats.writers.pabulib import write_pb
from mpb_dash.samples import sample


def linked(address, election, page=""):
    return f"{address}/{page}?election={link_code(election)}"


def published(page, folder):
    go(page, "Publish")
    with page.expect_download() as download:
        page.get_by_role("button", name="Results page").click()
    download.value.save_as(folder / "report.html")
    return folder / "report.html"


def type_along(page, *texts):
    for text in texts:
        page.keyboard.type(text)
        page.keyboard.press("Tab")


def test_upload_a_file_and_read_the_outcome(visit, address):
    page = visit(address)
    expect(lead(page)).to_contain_text("Maxmin leaves 35 of 1,200")
    upload(page, "town.pb", PB)
    expect(lead(page)).to_have_text(
        "Maxmin spends at least 1,250.50 on every voter's choices. "
        "Greedy leaves 1 voter with nothing."
    )
    page.get_by_text("Technical figures and proofs").click()
    expect(page.get_by_role("row", name="Money spent").get_by_role("cell")).to_contain_text(
        ["5,250.50", "9,000", "6,250.50"]
    )
    expect(lead(visit(address))).to_contain_text("of 1,200")  # another visitor sees none of it


def test_five_quick_edits_survive_a_page_switch_and_a_refresh(visit, address):
    page = visit(f"{address}/Election")
    edits = {
        "Budget": "500,000",
        "Cost of Old Town benches": "12,345",
        "Cost of Old Town outdoor gym": "7",
        "Cost of Riverside playground": "90,000.5",
    }
    for label, text in edits.items():
        type_into(page, label, text)
    cell(page, "Name of Old Town library corner").fill("Reading room")  # still being typed in
    go(page, "Voters")
    expect(page.get_by_text("budget €500,000")).to_be_visible()
    page.reload()
    go(page, "Election")
    for label, text in {**edits, "Name of Reading room": "Reading room"}.items():
        expect(cell(page, label)).to_have_value(text)


def test_the_first_click_that_a_link_takes_after_a_refresh_switches_page(visit, address):
    """A message that the tab sent from the old page just after the click would switch back."""
    with delayed(address, seconds_each_way=0.1) as slow:
        page = visit(slow)
        upload(page, "town.pb", PB)
        expect(lead(page)).to_contain_text("1,250.50")
        page.add_init_script(
            """new MutationObserver((_, observer) => {
              const link = document.querySelector(".st-key-navigation a[href$=Election]");
              if (link && getComputedStyle(link).pointerEvents !== "none") {
                observer.disconnect();
                link.click();
              }
            }).observe(document, { subtree: true, childList: true, attributes: true });"""
        )
        page.reload()
        expect(cell(page, "Budget")).to_have_value("9,000")


def test_build_an_election_by_keyboard_and_share_it(visit, address):
    page = visit(address)
    expect(page.locator(".mpb-villages")).to_be_visible()
    page.get_by_role("button", name="Start from nothing").press("Enter")
    expect(lead(page, "short")).to_contain_text("Give the budget")
    type_into(page, "Budget", "10")
    cell(page, "Add a project").press("Enter")
    expect(cell(page, "Name of Project 1")).to_be_focused()
    type_along(page, "Well", "ten")
    expect(page.get_by_role("alert").filter(has_text="“ten” is not an amount")).to_be_visible()
    type_into(page, "Cost of Well", "10")
    expect(page.get_by_role("button", name="Go to Votes")).to_be_enabled()
    page.get_by_role("button", name="Go to Votes").press("Enter")
    cell(page, "Add a voter or group").press("Enter")
    expect(cell(page, "Name of Voter 1")).to_be_focused()
    type_along(page, "Village X", "10000")
    page.keyboard.press("Space")
    expect(page.get_by_text("10,000 voters · 1 project · budget 10")).to_be_visible()
    page.get_by_role("button", name="Undo").click()
    expect(cell(page, "Village X approves Well")).not_to_be_checked()
    page.get_by_role("button", name="Redo").click()
    expect(cell(page, "Village X approves Well")).to_be_checked()
    page.get_by_role("tab", name="Download or share").click()
    other = visit(page.locator("code").inner_text())
    expect(other.get_by_text("10,000 voters · 1 project · budget 10")).to_be_visible()
    page.get_by_role("link", name="See the outcome").click()
    expect(lead(page)).to_contain_text("Every project fits")
    expect(page.locator(".mpb-villages")).to_have_count(0)


def test_add_a_column(visit, address):
    page = visit(linked(address, Election.build(4, {"Well": 2}, [["Well"]]), "Election"))
    page.get_by_role("button", name="Add a column").click()
    page.get_by_label("Its name").fill("ward")
    page.get_by_role("button", name="Add it").click()
    expect(cell(page, "ward of Well")).to_be_visible()


def test_a_long_name_shows_whole_and_enter_commits_it(visit, address):
    name = "A footbridge over the river, with ramps, lamps and benches on both banks, " * 2 + "too"
    page = visit(linked(address, Election.build(4, {"Well": 2}, [["Well"]]), "Election"))
    cell(page, "Name of Well").fill(name)
    page.keyboard.press("Enter")
    box = cell(page, f"Name of {name}")
    expect(box).to_have_value(name)
    hidden = "box => [box.scrollWidth - box.clientWidth, box.scrollHeight - box.clientHeight]"
    assert box.evaluate(hidden) == [0, 0]


def test_the_verdicts_follow_the_slider(visit, address):
    page = visit(f"{address}/Axioms?axiom=discount-monotonicity")
    verdicts = page.locator("[data-verdict]")
    expect(lead(page, "finding")).to_contain_text("Pool wins at $4, but stops winning at $3")
    expect(verdicts).to_have_text(["Fails", "Fails", "Holds here"])
    expect(page.locator(".st-key-card-maxmin .mpb-left-out")).to_have_text("without Pool")
    page.get_by_role("slider").press("ArrowRight")
    expect(verdicts).to_have_text(["Holds here"] * 3)


def test_find_a_budget_paradox_in_a_sample_town_and_open_it(visit, address):
    page = visit(f"{address}/Axioms")
    page.get_by_role("tab", name="Paradoxes in my election").click()
    page.get_by_role("button", name="Check all the axioms").click()
    case = page.get_by_role("button", name="more money").first
    loser = case.inner_text().split("“")[1].split("”")[0]
    case.click()
    expect(lead(page, "finding")).to_contain_text("with a budget of €450,000, but stop")
    expect(
        page.locator(
            "[class*=st-key-card-]:has(.st-key-lead-finding) .mpb-changes div", has_text="Goes out"
        )
    ).to_contain_text(loser)
    expect(page.locator(".mpb-strip .mpb-out").first).to_be_visible()
    expect(page.locator(".mpb-strip i").first).to_have_class("mpb-in")
    page.get_by_role("button", name="Share").click()
    other = visit(page.locator("code").inner_text())
    expect(lead(other, "finding")).to_have_text(lead(page, "finding").inner_text())


def test_a_failure_in_the_table_is_one_click_from_its_witness(visit, address):
    page = visit(f"{address}/Axioms")
    page.get_by_role("tab", name="Rules by axioms").click()
    page.get_by_role("button", name="Utilitarian, all ties fails Maximal coverage").click()
    expect(lead(page, "finding")).to_contain_text("is redundant")
    expect(page).to_have_url(f"{address}/Axioms?axiom=maximal-coverage")


def test_require_a_project_and_download_the_report(visit, address, tmp_path):
    page = visit(linked(address, sample("three-villages"), "What_if"))
    page.get_by_role("button", name="X1", exact=True).click()
    expect(page.locator(".mpb-board-lead")).to_have_text(
        "Maxmin would add 2 projects and drop 1 other. "
        "10,000 voters would gain, and 6,000 would lose."
    )
    report = visit(published(page, tmp_path).as_uri())
    expect(report.locator("#funded b")).to_have_text(["X2", "Y3", "Z1"])


def test_pick_a_price_and_find_it_on_voters_and_in_the_report(visit, address, tmp_path):
    page = visit(address)
    point = page.locator("button.mpb-dial-stop").nth(1)
    name = point.get_attribute("aria-label").partition("%")[0] + "%"
    point.click()
    expect(page.locator(".mpb-dial-label", has_text=name)).to_be_visible()
    expect(lead(page, "deal")).to_contain_text("more voters get something")
    report = visit(published(page, tmp_path).as_uri())
    expect(report.locator(".mpb-spending b")).to_have_text(name)
    go(page, "Voters")
    refresh(page)
    expect(lead(page)).to_contain_text(name.lower())


def test_edits_to_a_citys_pools_survive_a_refresh(visit, address):
    page = visit(address)
    choose(page, "Open a sample", "Wrenmouth")
    expect(page.get_by_text("6 pools ·")).to_be_visible()
    go(page, "Election")
    type_into(page, "Budget of Dockside", "123,000")
    expect(page.get_by_text("budget €913,000")).to_be_visible()
    choose(page, "The whole city, or one pool", "Fernhill")
    type_into(page, "Budget", "1,000")
    expect(
        page.get_by_text("budget €814,000").or_(page.get_by_text("budget €1,000"))
    ).to_be_visible()
    refresh(page)
    expect(cell(page, "Name of the pool")).to_have_value("Fernhill")
    choose(page, "The whole city, or one pool", "The whole city")
    for name, budget in (("Dockside", "123,000"), ("Fernhill", "1,000")):
        expect(cell(page, f"Budget of {name}")).to_have_value(budget)


def test_words_for_the_results_page_survive_a_refresh(visit, address):
    page = visit(f"{address}/Publish")
    preview = page.frame_locator("iframe").locator("body")
    type_into(page, "Title", "Our result")
    type_into(page, "A few words", "Thank you all.")
    expect(preview).to_contain_text("Thank you all.")
    choose(page, "The outcome to present", "Hand-picked")
    choose(page, "Projects to fund", "Old Town benches")
    expect(preview).to_contain_text("1 project would be funded")
    for _ in range(2):
        refresh(page)
        for text in ("Our result", "Thank you all.", "1 project would be funded"):
            expect(preview).to_contain_text(text)
        expect(cell(page, "A few words")).to_have_value("Thank you all.")


def test_clicking_a_project_says_why(visit, address):
    page = visit(linked(address, sample("three-villages")))
    page.locator(".mpb-projects").get_by_role("button", name="X1").click()
    expect(page.get_by_role("tabpanel")).to_contain_text("would drop “Y3”, and add “Y1”")


def test_names_appear_as_typed(visit, address):
    costs = dict.fromkeys(HOSTILE, 2)
    election = Election.build(
        4, costs, [[name] for name in HOSTILE], title=HOSTILE[2], names=HOSTILE
    )
    page = visit(linked(address, election))
    expect(page.locator(".st-key-title-page")).to_have_text(HOSTILE[2])
    for name, tab in [
        ("Outcome", "Projects"),
        ("Election", "Votes"),
        ("Algorithms", "Ordered-Relax"),
    ]:
        go(page, name)
        page.get_by_role("tab", name=tab).click()
        for text in HOSTILE[2:] if name == "Outcome" else HOSTILE[:2]:
            # A chart wraps long labels, which costs them a space.
            expect(page.get_by_role("tabpanel").get_by_text(text[:10]).first).to_be_visible()
        expect(page.locator("img[src=x]")).to_have_count(0)
    go(page, "Voters")
    page.get_by_role("application").press("ArrowRight")
    expect(lead(page, "voter")).to_contain_text("chose 1 project")
    expect(page.locator("img[src=x]")).to_have_count(0)
    go(page, "What if")
    page.locator(".mpb-name", has_text=HOSTILE[0]).press("Enter")
    expect(page.locator("#mpb-tried li")).to_contain_text(HOSTILE[0])
    expect(page.locator("img[src=x]")).to_have_count(0)
    go(page, "Outcome")
    upload(page, "bad.pb", write_pb(election).decode().replace("budget;4", f"budget;{HOSTILE[2]}"))
    refusal = page.get_by_role("alert").filter(has_text="is not an amount")
    expect(refusal).to_be_visible()
    assert HOSTILE[2] in refusal.inner_text().replace("\u2060", "")
    expect(page.get_by_role("alert").get_by_role("link")).to_have_count(0)


def test_spot_a_wrong_reading_on_the_card_and_correct_it(visit, address):
    page = visit(address)
    expect(lead(page)).to_contain_text("of 1,200")
    upload(page, "projects.csv", "name,cost\nPond,500\nRamp,400\nHall,300\n")
    expect(page.get_by_text("holds no ballots")).to_be_visible()
    # These voters gave 3 points to their favourite, which the header does not say.
    upload(page, "votes.csv", "voter,Pond,Ramp,Hall\n1,3,2,1\n2,3,1,2\n3,2,3,1\n")
    expect(lead(page, "card")).to_contain_text("3 voters and 3 projects")
    expect(lead(page)).to_have_count(0)
    first_ballot, first_bar = page.locator(".mpb-specimen").first, page.locator(".mpb-tally tbody")
    expect(first_ballot).to_contain_text("Row 2 chose Hall first, then Ramp, then Pond.")
    expect(first_ballot.locator("dd")).to_have_text(["3", "2", "1"])
    page.get_by_label("Budget", exact=True).fill("800")
    line = page.locator("[class*=st-key-line-]").filter(has_text="Voters ranked projects")
    line.get_by_role("button", name="Change").click()
    choose(page, "Numbers on ballots are", "Points")
    page.get_by_role("button", name="Read again").click()
    expect(first_ballot).to_contain_text("Row 2 gave 3 points to Pond, 2 to Ramp and 1 to Hall.")
    expect(first_bar.locator("tr").first).to_contain_text("Pond")
    expect(page.get_by_label("Budget", exact=True)).to_have_value("800")
    page.get_by_label("Title").fill("Elm ward")
    page.get_by_role("button", name="Looks right").click()
    expect(page.get_by_text("3 voters · 3 projects · budget 800")).to_be_visible()
    expect(page.get_by_role("heading", name="Elm ward")).to_be_in_viewport()


def test_merge_paper_and_online_ballots_and_answer_one_question(visit, address):
    page = visit(address)
    expect(lead(page)).to_contain_text("of 1,200")
    files = {
        "projects.csv": PROJECTS + ",Budget,9000\n",
        "online.csv": 'voter,vote\nw1,"7,8"\nw2,8\n',
        "paper.csv": "voter,7,8,9,status\n1,x,,x,A\n2,,,x,A\n3,x,x,x,U\n",
    }
    page.locator("input[type=file]").set_input_files(
        [
            {"name": name, "mimeType": "text/csv", "buffer": text.encode()}
            for name, text in files.items()
        ]
    )
    expect(page.get_by_text("Which rows count?")).to_be_visible()
    expect(lead(page)).to_have_count(0)
    page.get_by_role("button", name="Only the rows with “A”").click()
    page.get_by_role("button", name="Looks right").click()
    expect(page.get_by_text("4 voters · 3 projects")).to_be_visible()
    refresh(page)
    go(page, "Election")
    page.get_by_text("How this election was read").click()
    expect(page.get_by_role("row", name="paper.csv Ballots")).to_contain_text("2 of 3")
    go(page, "Voters")
    choose(page, "Colour by", "source")
    expect(page.get_by_role("combobox", name="Colour by")).to_have_value("source")


def test_cap_each_district_and_find_the_caps_after_a_refresh(visit, address):
    page = visit(f"{address}/Election")
    expect(lead(page, "short")).to_contain_text("leaves 35 of 1,200")
    type_into(page, "district of Old Town benches", "Quay")
    page.get_by_role("tab", name="Conditions").click()
    page.get_by_role("textbox", name="At", exact=True).fill("20%")
    page.get_by_role("button", name="Set the caps").click()
    expect(page.get_by_text("conditions: 5 pots")).to_be_visible()
    expect(lead(page, "short")).to_contain_text("of 1,200")
    expect(lead(page, "short")).not_to_contain_text("leaves 35 of")
    answer = lead(page, "short").inner_text()
    refresh(page)
    expect(lead(page, "short")).to_have_text(answer)
    page.get_by_role("tab", name="Conditions").click()
    expect(page.get_by_label("Cap for Quay")).to_have_value("90,000")
    expect(page.get_by_label("Cap for Riverside")).to_have_value("90,000")


def test_get_a_second_opinion(visit, address):
    page = visit(address)
    expect(lead(page)).to_contain_text("Maxmin leaves 35 of 1,200")
    page.get_by_text("Technical figures and proofs").click()
    # By keyboard: the page may still be moving, and a pointer would then slip off the button.
    page.get_by_role("button", name="Get a second opinion").press("Enter")
    expect(page.get_by_text("pabutools, agrees on utilitarian, greedy")).to_be_visible()
    expect(page.get_by_text("For maxmin, a separate solver agrees")).to_be_visible()


def test_upload_a_city_narrow_to_a_district_and_publish(visit, address, tmp_path):
    for name, pool in (("North", NORTH), ("Wide", WIDE)):
        write_election(pool.with_meta("subunit", name), tmp_path / f"{name}.pb")
    page = visit(address)
    page.locator("input[type=file]").set_input_files(sorted(tmp_path.glob("*.pb")))
    page.get_by_role("button", name="The same people").click()
    expect(lead(page)).to_contain_text("Maxmin leaves 1 of 6 voters with nothing.")
    page.locator(".mpb-pools").get_by_role("button", name="North").click()
    expect(lead(page)).to_contain_text("Maxmin leaves 0 of this pool's 5 voters")
    expect(page.get_by_text("but 3 of them get something in another")).to_be_visible()
    go(page, "Voters")
    expect(page.get_by_text("only what they get in this pool")).to_be_visible()
    refresh(page)
    expect(page.get_by_role("heading", level=1)).to_contain_text("North")
    results = visit(published(page, tmp_path).as_uri())
    expect(results.locator("details.pool h3")).to_have_text(["North", "Wide"])
    expect(results.get_by_text("Each person counts once")).to_be_visible()


def test_play_a_tactic_on_a_sample(visit, address):
    page = visit(address)
    page.get_by_text("Try to game the vote", exact=True).click()
    game = page.locator(".st-key-tactic")
    expect(game.get_by_role("heading")).to_contain_text("tick nothing else")
    expect(game).to_contain_text("such ballots, it is funded")
    expect(game).to_contain_text("Comes in")
    game.get_by_role("slider").press("ArrowLeft")
    expect(game).to_contain_text("it still loses")
