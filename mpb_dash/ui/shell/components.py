"""The few parts of the app that run in the browser. Their scripts are in `assets/`."""

from __future__ import annotations

from collections.abc import Callable
from functools import cache
from pathlib import Path
from typing import Any

import streamlit as st

ASSETS = Path(__file__).with_name("assets")


@cache
def asset(name: str) -> str:
    return (ASSETS / name).read_text(encoding="utf-8")


def mount(name: str, key: str, data: object, **callbacks: Any) -> None:
    """Run the script `assets/<name>.js` in the browser, and hand it `data`."""
    # Registered on each use, as the registry belongs to the server and this module may outlive one.
    component = st.components.v2.component(
        f"mpb_{name}", js=asset(f"{name}.js"), isolate_styles=False
    )
    component(key=key, data=data, **callbacks)


def own_markup(key: str, html: str) -> None:
    """Show HTML from our templates that has SVG in it, which `st.html` would strip."""
    mount("choice", key, {"html": html})


def with_buttons(key: str, html: str, pressed: Callable[[str], None]) -> None:
    """Show HTML from our templates, and call `pressed` with the value of a clicked button."""

    def report() -> None:
        if value := st.session_state.get(key, {}).get("chosen"):
            pressed(value)

    mount("choice", key, {"html": html}, on_chosen_change=report)
