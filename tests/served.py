"""A real server on loopback and a real Chromium. The benchmarks use these too."""

import queue
import shutil
import socket
import socketserver
import subprocess
import sys
import threading
import time
from contextlib import contextmanager, suppress

from phones import free_port
from playwright.sync_api import expect, sync_playwright

OFFLINE = [
    "--disable-background-networking",
    "--disable-component-update",
    "--disable-sync",
    "--disable-quic",
]


@contextmanager
def server(*flags, **options):
    """Yields the address and the process."""
    port = free_port()
    command = [sys.executable, "-m", "mpb_dash", "--headless", "--port", str(port), *flags]
    process = subprocess.Popen(command, stdout=subprocess.DEVNULL, **options)
    try:
        for _ in range(600):
            assert process.poll() is None, "the server did not start"
            with suppress(OSError), socket.create_connection(("localhost", port)):
                break
            time.sleep(0.1)
        yield f"http://localhost:{port}", process
    finally:
        process.terminate()
        process.wait(30)


@contextmanager
def delayed(address, seconds_each_way):
    """Yields the address of a proxy on loopback that holds back everything it passes on."""

    def carry(source, target):
        late = queue.Queue()

        def deliver():
            with suppress(OSError):
                while (item := late.get())[1]:
                    time.sleep(max(0, item[0] - time.monotonic()))
                    target.sendall(item[1])
                target.shutdown(socket.SHUT_WR)

        deliverer = threading.Thread(target=deliver, daemon=True)
        deliverer.start()
        with suppress(OSError):
            while data := source.recv(2**20):
                late.put((time.monotonic() + seconds_each_way, data))
        late.put((0, b""))
        deliverer.join()

    class Relay(socketserver.BaseRequestHandler):
        def handle(self):
            with socket.create_connection(("localhost", int(address.rpartition(":")[2]))) as far:
                threading.Thread(target=carry, args=(self.request, far), daemon=True).start()
                carry(far, self.request)

    with socketserver.ThreadingTCPServer(("127.0.0.1", 0), Relay) as proxy:
        proxy.daemon_threads = True
        threading.Thread(target=proxy.serve_forever, daemon=True).start()
        try:
            yield f"http://localhost:{proxy.server_address[1]}"
        finally:
            proxy.shutdown()


@contextmanager
def chromium(*preferred):
    """The first browser found on PATH, or else Playwright's own."""
    names = (*preferred, "chromium", "chromium-browser", "google-chrome")
    found = next(filter(None, map(shutil.which, names)), None)
    expect.set_options(timeout=30_000)
    with sync_playwright() as playwright:
        yield playwright.chromium.launch(executable_path=found, args=OFFLINE)


def lead(page, name="page"):
    return page.locator(f".st-key-lead-{name}")


def drawn(page):
    """Wait until the tab's work is restored and the page is drawn in full.

    Until a run ends, Streamlit leaves the widgets that it replaces on the page. A locator would
    then find two, and fail at once.
    """
    expect(page.locator("body")).to_contain_class("mpb-ready")
    expect(page.locator("[data-test-script-state=notRunning]")).to_have_count(1)
    expect(page.locator("[data-stale=true]")).to_have_count(0)


def refresh(page):
    drawn(page)
    page.reload()
    drawn(page)


def go(page, name):
    page.locator(".st-key-navigation").get_by_role("link", name=name, exact=True).click()
    expect(page.locator(".st-key-here").last).to_have_text(name)


def upload(page, name, content):
    content = content.encode() if isinstance(content, str) else content
    # The box of the last run stays until this one ends, and a file that is put in it is lost.
    box = page.locator("input[type=file]:not([data-stale=true] *)")
    box.set_input_files({"name": name, "mimeType": "text/plain", "buffer": content})


def choose(page, label, option):
    box = page.get_by_role("combobox", name=label)
    box.click()
    box.fill(option)
    page.get_by_role("option", name=option).first.click()


def cell(page, label):
    return page.get_by_label(label, exact=True)


def type_into(page, label, text):
    cell(page, label).fill(text)
    cell(page, label).press("Tab")
