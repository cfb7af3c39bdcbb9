"""Widgets whose value stays with the open election, through edits, page switches and a refresh."""

from __future__ import annotations

from collections.abc import Collection
from typing import Any, TypeVar

import streamlit as st

from mpb_dash.ui.shell.session import workspace

T = TypeVar("T")


def recalled(name: str, default: T, among: Collection[T] | None = None) -> T:
    """Return the value recorded under `name`, or `default` if there is none `among` the options."""
    value: T = workspace().step.choices.get(name, default)
    return value if among is None or value in among else default


def record(name: str, value: object) -> None:
    """Record a value for the open election. It must be plain JSON, as the browser tab stores it."""
    workspace().step.choices[name] = value


def kept(name: str, default: T, among: Collection[T] | None = None) -> dict[str, Any]:
    """Return the keyword arguments that make a widget show and record the value called `name`.

    For a select box, `among` is its options, in order. The value goes in as the widget's default,
    not through session state: each page makes the widget anew, and the browser draws its default.
    """
    value = recalled(name, default, among)
    key = key_showing(name, value)
    start = {"value": value} if among is None else {"index": list(among).index(value)}
    return {**start, "key": key, "on_change": lambda: record(name, st.session_state[key])}


def key_showing(name: str, value: object) -> str:
    """Return a key under which a widget whose default is `value` will show that value.

    A widget on screen ignores a new default, so the key changes if it holds anything else, as after
    another election is opened. Otherwise the key stays, and so does text that is still being typed.
    """
    versions: dict[str, int] = st.session_state.setdefault("kept-versions", {})
    if st.session_state.get(f"kept-{name}-{versions.setdefault(name, 0)}", value) != value:
        versions[name] += 1
    return f"kept-{name}-{versions[name]}"
