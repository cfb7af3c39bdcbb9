"""The one set that the user picks by hand, which What if scores and Publish presents."""

from __future__ import annotations

import streamlit as st

from mpb_dash.election import Election
from mpb_dash.ui.shell.session import key_for


def start_from(projects: list[int]) -> None:
    st.session_state[key_for("by-hand")] = projects


def hand_pick(election: Election) -> list[int]:
    return st.multiselect(
        "Projects to fund",
        election.profile.live,
        format_func=election.labels.__getitem__,
        key=key_for("by-hand"),
        placeholder="Choose projects",
        select_all=False,
        persist_state="session",
    )
