"""Thirty visitors edit their own elections on one loopback server, while a browser solves a city.

python benchmarks/classroom.py CITY.pb [SECONDS_BETWEEN_EDITS]

The thirty speak Streamlit's own protocol, as thirty browsers would need more than the server does.
"""

import asyncio
import json
import re
import sys
import time
from concurrent.futures import ThreadPoolExecutor
from html import unescape
from pathlib import Path
from random import Random
from statistics import median, quantiles

from streamlit.proto.BackMsg_pb2 import BackMsg
from streamlit.proto.ForwardMsg_pb2 import ForwardMsg
from websockets.asyncio.client import connect

from mpb_dash.formats.writers.link import link_code
from mpb_dash.generate import random_election

sys.path.insert(0, str(Path(__file__).parents[1] / "tests"))
from served import chromium, server

VISITORS, EDITS = 30, 15


async def rerun(socket, tab, query="", edit=None):
    """Returns the page's elements once it has finished."""
    request = BackMsg()
    request.rerun_script.page_name, request.rerun_script.query_string = "Election", query
    request.rerun_script.page_script_hash = tab.get("page", "")
    if edit:
        widget = request.rerun_script.widget_states.widgets.add()
        widget.id = f"$$STREAMLIT_INTERNAL_KEY_{tab['keeper']}__events"
        widget.json_trigger_value = json.dumps([{"event": "inbox", "value": {"edits": [edit]}}])
    await socket.send(request.SerializeToString())
    elements = []
    while True:
        message = ForwardMsg.FromString(await asyncio.wait_for(socket.recv(), 60))
        if message.HasField("navigation"):
            tab["page"] = message.navigation.page_script_hash
        if message.delta.HasField("new_element"):
            elements.append(message.delta.new_element)
            if elements[-1].bidi_component.id.endswith("keeper"):
                tab["keeper"] = elements[-1].bidi_component.id
        if message.HasField("script_finished") and not message.script_finished:
            if any(element.HasField("progress") for element in elements):
                await asyncio.sleep(0.25)
                return await rerun(socket, tab)
            return elements


async def visitor(url, number, pause):
    random, tab = Random(number), {}
    election = random_election(number, 12, 60).with_title(f"Visitor {number}'s election")
    await asyncio.sleep(random.uniform(0, 3))
    async with connect(
        url.replace("http", "ws") + "/_stcore/stream",
        subprotocols=["streamlit"],
        origin=url,
        proxy=None,
    ) as socket:
        start = time.perf_counter()
        await rerun(socket, tab, f"election={link_code(election)}")
        seconds = [time.perf_counter() - start]
        for step in range(1, EDITS + 1):
            await asyncio.sleep(random.uniform(0, 2 * pause))
            budget = int(election.budget) + 1000 * step
            edit = {"number": step, "space": "main", "kind": "budget", "value": str(budget)}
            start = time.perf_counter()
            elements = await rerun(socket, tab, edit=edit)
            seconds.append(time.perf_counter() - start)
            page = " ".join(e.text.body + e.html.body + e.bidi_component.json for e in elements)
            page = unescape(page)
            assert not any(element.HasField("exception") for element in elements), (
                "an error was shown"
            )
            assert f"budget {budget:,}" in page, "an edit was lost"
            assert set(re.findall(r"Visitor (\d+)'s", page)) == {str(number)}, (
                "another's data was shown"
            )
        return seconds


async def lesson(url, pause):
    waits = await asyncio.gather(*(visitor(url, number, pause) for number in range(VISITORS)))
    return [seconds for own in waits for seconds in own]


if __name__ == "__main__":
    with server() as (address, _), chromium() as browser, ThreadPoolExecutor(1) as thread:
        teacher = browser.new_page()
        teacher.goto(address)
        teacher.locator("input[type=file]").set_input_files(sys.argv[1])
        teacher.get_by_role("button", name="Search for longer").click(timeout=60_000)
        found = thread.submit(
            asyncio.run, lesson(address, float(sys.argv[2]) if sys.argv[2:] else 2)
        ).result()
        assert teacher.get_by_role("button", name="Stop", exact=True).is_visible(), (
            "the city was solved too soon"
        )
    print(
        f"{len(found)} responses, no errors: median {median(found):.2f} s, 95th percentile "
        f"{quantiles(found, n=20)[-1]:.2f} s, slowest {max(found):.2f} s"
    )
