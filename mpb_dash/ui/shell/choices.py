"""Widgets whose value stays with the open election, through edits, page switches and a refresh."""

from __future__ import annotations

from collections.abc import Container
from typing import Any, TypeVar

import streamlit as st

from mpb_dash.ui.shell.session import workspace

T = TypeVar("T")


def recalled(name: str, default: T, among: Container[T] | None = None) -> T:
    value: T = workspace().step.choices.get(name, default)
    return value if among is None or value in among else default


def record(name: str, value: object) -> None:
    """`value` must be plain JSON, as the tab keeps it."""
    workspace().step.choices[name] = value


def kept(name: str, default: T, among: Container[T] | None = None) -> dict[str, Any]:
    """Arguments for such a widget."""
    return holding(name, recalled(name, default, among))


def holding(name: str, value: object) -> dict[str, Any]:
    """The same, for a caller who has checked the recalled value."""
    key, state = f"kept-{name}", st.session_state
    if state.get(key) != value:  # setting it on every run would wipe what is still being typed
        state[key] = value
    return {"key": key, "on_change": lambda: record(name, state[key])}
