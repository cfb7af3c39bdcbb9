"""Where a ballot is served: this machine's addresses, the port, and the server's own process.

`python -m mpb_dash.vote.hosting STORE ADDRESS` is that process. It prints the ballot's address or
an error, and ends when its input closes, so that no port stays open after the dashboard has gone.
"""

from __future__ import annotations

import ipaddress
import json
import os
import socket
import sys
import threading
from contextlib import suppress
from pathlib import Path

import psutil

from mpb_dash.child_process import start_module
from mpb_dash.errors import ElectionError
from mpb_dash.formats.vote_store import BallotBox

LOOPBACK = "127.0.0.1"
PORTS = range(8600, 8620)
# Names of adapters that lead to containers, virtual machines or a VPN, and not to the room.
_VIRTUAL = ("docker", "br-", "veth", "virbr", "vmnet", "vmware", "virtualbox", "tun", "utun", "wg")


def addresses() -> dict[str, str]:
    """Return this machine's IPv4 addresses with their adapters' names, the likeliest first."""
    up = {name for name, state in psutil.net_if_stats().items() if state.isup}
    found = {
        entry.address: name
        for name, entries in psutil.net_if_addrs().items()
        for entry in entries
        if name in up and entry.family == socket.AF_INET
    }

    def unlikeliness(address: str) -> tuple[bool, ...]:
        ip = ipaddress.ip_address(address)
        virtual = found[address].lower().startswith(_VIRTUAL)
        return ip.is_loopback, ip.is_link_local, virtual, not ip.is_private

    ordered = {address: found[address] for address in sorted(found, key=unlikeliness)}
    return ordered or {LOOPBACK: "this computer"}


def listen(box: BallotBox, address: str = "", port: int = 0) -> tuple[socket.socket, str]:
    """Open the ballot's port, and return it with the address for phones.

    Unless told otherwise, a vote that resumes is served where it was before.
    """
    before = box.status()
    address, port = address or before.address or next(iter(addresses())), port or before.port
    for tried in [port] if port else PORTS:
        try:
            listening = socket.create_server((address, tried), backlog=1024)
        except (OSError, OverflowError, UnicodeError) as error:
            reason = getattr(error, "strerror", None) or error
            continue
        box.remember_address(address, tried)
        host = next(iter(addresses())) if address == "0.0.0.0" else address
        return listening, f"http://{host}:{tried}"
    raise ElectionError(
        f"The ballot cannot be served at {address}, port {tried}: {reason}. If this vote is being "
        "served already, stop that first. Otherwise choose another address or port."
    )


class BallotProcess:
    """A ballot's server, running as a child of this process. `url` is its address for phones."""

    def __init__(self, store: Path, address: str) -> None:
        self._child = start_module(__name__, str(store), address)
        assert self._child.stdout
        reply = json.loads(self._child.stdout.readline() or "{}")
        if "url" not in reply:
            self.stop()
            raise ElectionError(reply.get("error", "The ballot's server did not start. Try again."))
        self.url: str = reply["url"]

    @property
    def is_running(self) -> bool:
        return self._child.poll() is None

    def stop(self) -> None:
        """End the server by closing its input. Every ballot that it confirmed is on disk."""
        with suppress(ValueError):  # it has been stopped before
            self._child.communicate()


def _serve_for_parent(store: str, address: str) -> None:
    from mpb_dash.vote.server import serve

    # On Windows a library can hang as it loads while standard input is being read, and the server
    # loads some late. So the pipe is moved to another descriptor.
    from_parent = os.dup(0)
    with open(os.devnull, "rb") as nothing:
        os.dup2(nothing.fileno(), 0)

    def end_with_input() -> None:
        os.read(from_parent, 1)
        os._exit(0)

    try:
        box = BallotBox(Path(store))
        listening, url = listen(box, address)
    except ElectionError as error:
        print(json.dumps({"error": str(error)}))
        return
    print(json.dumps({"url": url}), flush=True)
    threading.Thread(target=end_with_input, daemon=True).start()
    with suppress(KeyboardInterrupt):
        serve(box, listening)


if __name__ == "__main__":
    _serve_for_parent(*sys.argv[1:])
