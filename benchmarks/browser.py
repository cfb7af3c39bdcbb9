"""What a user waits for, in Chromium.

python benchmarks/browser.py FOLDER
python benchmarks/browser.py --city FOLDER_OF_ONE_CITY
python benchmarks/browser.py --board
"""

import sys
import time
from pathlib import Path
from statistics import median

import psutil

sys.path.insert(0, str(Path(__file__).parents[1] / "tests"))
from served import cell, choose, chromium, server

CITY = "Poland_Lodz_2022.pb"
# The element that shows each page has arrived, charts included.
ARRIVED = {
    "Voters": ".js-plotly-plot .main-svg",
    "What if": ".mpb-board",
    "Election": ".mpb-grid td",
    "Axioms": ".mpb-budget",
    "Algorithms": ".st-key-algorithms-tab .mpb-table",
    "Outcome": ".mpb-projects, .mpb-pools",
}


CURVE = "document.querySelector('.mpb-dial:not([aria-busy])')"
TIMER = """() => {
    window.taken = 0;
    addEventListener("pointerup", () => {
        const start = performance.now();
        const look = () => {
            const drawn = document.querySelector("[aria-busy=false] > .mpb-board #mpb-effects");
            if (document.querySelector(".mpb-refused")) return;
            if (!drawn || document.querySelector(".mpb-waiting")) requestAnimationFrame(look);
            else window.taken = performance.now() - start;
        };
        requestAnimationFrame(look);
    }, { once: true });
}"""

DOTS_TIMER = """() => {
    window.taken = 0;
    const dots = () => [...document.querySelectorAll(".st-key-dots .point")];
    const places = () => dots().map((dot) => dot.getAttribute("transform")).join();
    addEventListener("pointerup", () => {
        const [start, before] = [performance.now(), places()];
        const look = () => {
            if (places() === before) requestAnimationFrame(look);
            else window.taken = performance.now() - start;
        };
        requestAnimationFrame(look);
    }, { once: true, capture: true });
}"""


def wait(page, condition):
    page.wait_for_function(f"() => {condition}", polling=10, timeout=60_000)


def shows(text):
    return f"document.body.textContent.includes({text!r})"


def settle(page):
    wait(
        page,
        "document.querySelector('[data-test-script-state=notRunning]') && "
        "!document.querySelector('[data-testid=stProgress]')",
    )
    page.wait_for_timeout(400)


def clocked(page, action, condition):
    start = time.perf_counter()
    action()
    wait(page, condition)
    return time.perf_counter() - start


def switch(page, name):
    link = page.locator(".st-key-navigation").get_by_role("link", name=name)
    seconds = clocked(
        page,
        link.click,
        f"document.querySelector({ARRIVED[name]!r}) && document.title.startsWith({name!r})",
    )
    settle(page)
    return seconds


def edits(page, sample, budget):
    choose(page, "Open a sample", sample)
    opened = f"document.querySelector('h1').textContent.includes({sample!r})"
    drawn = clocked(page, lambda: None, f"{opened} && {CURVE}")
    settle(page)
    point = page.locator("button.mpb-dial-stop").last
    moved = clocked(page, point.click, "location.search && document.querySelector('i.mpb-chosen')")
    print(f"{sample}: a whole curve {drawn:.2f} s, moving to a point {moved:.2f} s")
    page.locator(".mpb-dial button[value=full]").click()
    settle(page)
    switch(page, "Election")
    seconds = []
    for step in range(1, 6):
        text = f"{budget + 10_000 * step:,}"
        cell(page, "Budget").fill(text)
        done = (
            f"document.querySelector('.mpb-quiet-size').textContent.endsWith({text!r}) && "
            f"document.querySelector('[data-test-script-state=notRunning]') && !{shows('Working')}"
        )
        seconds.append(clocked(page, lambda: page.keyboard.press("Enter"), done))
        settle(page)
    print(
        f"Edit to new outcome, {sample}: median {median(seconds):.2f} s, slowest "
        f"{max(seconds):.2f} s"
    )
    switch(page, "Outcome")


def on_the_board(page, sample):
    """From letting go until every rule's new outcome is drawn, by the browser's own clock."""
    choose(page, "Open a sample", sample)
    wait(page, f"document.querySelector('h1').textContent.includes({sample!r})")
    settle(page)
    switch(page, "What if")
    rows, seconds = page.locator("[data-project]"), {}

    def let_go(kind, target, pixels=0):
        target.hover(force=True)  # a click on a dot that covers a name does the same
        box = target.bounding_box()
        page.mouse.down()
        if pixels:
            page.mouse.move(box["x"] + box["width"] / 2 + pixels, box["y"], steps=3)
        page.evaluate(TIMER)
        page.mouse.up()
        wait(page, "window.taken || document.querySelector('.mpb-refused')")
        if taken := page.evaluate("window.taken"):  # an impossible change has no outcome
            seconds.setdefault(kind, []).append(taken / 1000)
        settle(page)
        page.locator("#mpb-discard").click()
        settle(page)

    for n in range(5):
        let_go("budget", page.locator("#mpb-money .mpb-handle"), 25 * (n + 1))
        let_go("cost", rows.nth(n).locator(".mpb-handle"), 40)
        let_go("require", rows.nth(n).locator(".mpb-name span"))
        let_go("voters", rows.nth(n).locator("[data-more-by]").first)
    every = [one for own in seconds.values() for one in own]
    print(
        f"What if, {sample}: median {median(every):.2f} s, slowest {max(every):.2f} s;",
        ", ".join(f"{kind} {median(own):.2f} s" for kind, own in seconds.items()),
    )
    switch(page, "Outcome")


def moving_dots(page):
    """From a click on a rule until a dot has moved, by the browser's own clock."""
    switch(page, "Voters")
    rules, seconds = page.locator(".st-key-dots-rule [role=radiogroup] label"), []
    for number in (1, 0, 2, 0, 1, 0):
        page.evaluate(DOTS_TIMER)
        rules.nth(number).click()
        wait(page, "window.taken && document.querySelector('.js-plotly-plot').moving === undefined")
        seconds.append(page.evaluate("window.taken") / 1000)
        settle(page)
    print(f"  Dots start to move: median {median(seconds):.2f} s, slowest {max(seconds):.2f} s")
    switch(page, "Outcome")


def boards(page):
    moving_dots(page)
    for name in ("Alderbrook", "Marrowfield", "Port Selwyn"):
        on_the_board(page, name)


def city(page, path):
    def upload():
        page.locator("input[type=file]").set_input_files(path)

    table = "document.querySelector('.mpb-comparison')?.textContent"  # no sample is in PLN
    start = time.perf_counter()
    first = clocked(page, upload, f"{table}?.includes('Maxmin') && {table}.includes('PLN')")
    if path.name == CITY:
        wait(page, CURVE)
        print(f"{path.name}: a whole curve {time.perf_counter() - start:.2f} s after upload")
    wait(page, f"!{table}.includes('best found')")
    print(
        f"{path.name}: first comparison {first:.2f} s after upload, proven after "
        f"{time.perf_counter() - start:.2f} s"
    )
    settle(page)
    print("  Page switch:", ", ".join(f"{name} {switch(page, name):.2f} s" for name in ARRIVED))


def whole_city(page, folder, process):
    """All its files at once, with the card's question about the voters answered straight away."""
    files, start = sorted(folder.glob("*.pb")), time.perf_counter()
    page.locator("input[type=file]").set_input_files(files)
    wait(page, shows("The same people"))
    card = time.perf_counter() - start
    page.get_by_role("button", name="The same people").click()
    wait(page, "document.querySelector('.mpb-pools') && document.querySelector('.mpb-comparison')")
    first, peak = time.perf_counter() - start, [0.0]
    print(f"{folder.name}, {len(files)} files: card {card:.2f} s, first comparison {first:.2f} s")
    for _ in range(150):
        peak = max(peak, memory(process), key=sum)
        page.wait_for_timeout(100)
    print("  Most memory while counting, server then workers:", [f"{m:.0f} MB" for m in peak])
    if (button := page.get_by_role("button", name="Stop", exact=True)).count():
        button.first.click()
    settle(page)
    moving_dots(page)
    row = page.locator(".mpb-pools button").first
    narrowed = clocked(page, row.click, "document.querySelector('.mpb-projects')")
    print(f"  Narrowing to a pool {narrowed:.2f} s")
    settle(page)
    print("  Page switch:", ", ".join(f"{name} {switch(page, name):.2f} s" for name in ARRIVED))


def memory(process):
    """In MB: the server, and then each worker."""
    server = psutil.Process(process.pid)
    return [one.memory_info().rss / 2**20 for one in (server, *server.children())]


def stop(page, path):
    page.locator("input[type=file]").set_input_files(path)
    wait(page, shows("2 s of at most"))
    button = page.get_by_role("button", name="Stop", exact=True)
    print(f"Stop, on {path.name}: {clocked(page, button.click, shows('stopped.')):.2f} s")


def single_elections(tab, folder, process):
    city(tab, folder / CITY)
    for name, amount in (
        ("Alderbrook", 450_000),
        ("Marrowfield", 420_000),
        ("Port Selwyn", 900_000),
    ):
        edits(tab, name, amount)
    for name in ("Poland_Warszawa_2026.pb", "Poland_Wroclaw_2015_150_-_500.pb"):
        city(tab, folder / name)
        choose(tab, "Open a sample", "Alderbrook")
        settle(tab)
    print("Memory after all that, server then workers:", [f"{m:.0f} MB" for m in memory(process)])
    stop(tab, folder / "France_Toulouse_2024.pb")


if __name__ == "__main__":
    folder = Path(sys.argv[-1])
    with server() as (url, process), chromium() as browser:
        tab = browser.new_page(viewport={"width": 1280, "height": 900})
        answer = clocked(tab, lambda: tab.goto(url), shows("Maxmin leaves"))
        chart = clocked(tab, lambda: None, "document.querySelector('.mpb-dial')")
        print(f"First visit to a cold server: answer {answer:.2f} s, picture {chart:.2f} s later")
        settle(tab)
        if "--board" in sys.argv:
            boards(tab)
        else:
            (whole_city if "--city" in sys.argv else single_elections)(tab, folder, process)
