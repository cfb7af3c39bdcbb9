"""Who may host a vote: only somebody at this computer, and never a shared dashboard's visitor."""

from __future__ import annotations

import ipaddress
from collections.abc import Mapping
from urllib.parse import urlsplit

import streamlit as st

from mpb_dash.ui.shell import show
from mpb_dash.ui.shell.internals import peer_address

_PROXY_HEADERS = ("forwarded", "x-forwarded-", "x-real-ip", "via")


def require_host() -> None:
    """End the run unless this session is the host's.

    Streamlit runs callbacks before the page, and so before this check. The page therefore has none.
    """
    port, base_path = st.get_option("server.port"), st.get_option("server.baseUrlPath")
    if not is_host(peer_address(), st.context.headers, port, base_path):
        show.title("Vote")
        show.text("A vote can be held only on the computer that runs mpb-dash, at localhost.")
        st.stop()


def is_host(peer: str, headers: Mapping[str, str], port: int, base_path: str) -> bool:
    """Whether a connection comes straight from this computer. A proxy's peer is loopback too."""
    headers = {name.lower(): value for name, value in headers.items()}
    if base_path.strip("/") or any(name.startswith(_PROXY_HEADERS) for name in headers):
        return False
    try:
        named = urlsplit(f"//{headers.get('host', '')}"), urlsplit(headers.get("origin", ""))
        return ipaddress.ip_address(peer).is_loopback and all(
            url.port == port
            and (
                url.hostname == "localhost" or ipaddress.ip_address(url.hostname or "").is_loopback
            )
            for url in named
        )
    except ValueError:
        return False
