"""What a user waits for, in Chromium.

python benchmarks/browser.py FOLDER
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
    "What if": ".st-key-what-if-rule",
    "Election": ".mpb-grid td",
    "Axioms": ".mpb-budget",
    "Algorithms": ".st-key-algorithms-tab .mpb-table",
    "Outcome": ".mpb-projects",
}


CURVE = "document.querySelector('.mpb-dial:not([aria-busy])')"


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
            f"document.querySelector('.st-key-quiet-size').textContent.endsWith({text!r}) && "
            f"document.querySelector('[data-test-script-state=notRunning]') && !{shows('Working')}"
        )
        seconds.append(clocked(page, lambda: page.keyboard.press("Enter"), done))
        settle(page)
    print(
        f"Edit to new outcome, {sample}: median {median(seconds):.2f} s, slowest "
        f"{max(seconds):.2f} s"
    )
    switch(page, "Outcome")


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


def stop(page, path):
    page.locator("input[type=file]").set_input_files(path)
    wait(page, shows("2 s of at most"))
    button = page.get_by_role("button", name="Stop", exact=True)
    print(f"Stop, on {path.name}: {clocked(page, button.click, shows('stopped.')):.2f} s")


if __name__ == "__main__":
    folder = Path(sys.argv[1])
    with server() as (url, process), chromium() as browser:
        tab = browser.new_page(viewport={"width": 1280, "height": 900})
        answer = clocked(tab, lambda: tab.goto(url), shows("Maxmin leaves"))
        chart = clocked(tab, lambda: None, "document.querySelector('.mpb-dial')")
        print(f"First visit to a cold server: answer {answer:.2f} s, picture {chart:.2f} s later")
        settle(tab)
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
        family = [psutil.Process(process.pid), *psutil.Process(process.pid).children()]
        print(
            "Memory after all that, server then workers:",
            [f"{p.memory_info().rss / 2**20:.0f} MB" for p in family],
        )
        stop(tab, folder / "France_Toulouse_2024.pb")
