"""The one set that the user picks by hand, which What if scores and Publish presents."""

from __future__ import annotations

import streamlit as st

from mpb_dash.election import Election
from mpb_dash.election.profile import Mask
from mpb_dash.ui.shell.board_edits import PICK
from mpb_dash.ui.shell.choices import key_showing, recalled, record


def picked_so_far(election: Election) -> Mask:
    return election.present(recalled(PICK, list[str]())) & ~election.profile.withdrawn


def hand_pick(election: Election, pool: int | None) -> Mask:
    """Draw the project picker, and return all that is picked.

    With a `pool`, only its projects are offered, and what is picked in the others stays.
    """
    offered = election.profile.live
    if pool is not None:
        own = election.pools[pool]
        offered = [own.in_city(project) for project in own.election.profile.live]
    labels = {election.projects[p].id: election.labels[p] for p in offered}
    still_there = [one for one in recalled(PICK, list[str]()) if one in labels]
    elsewhere = sorted(election.ids(picked_so_far(election)) - labels.keys())
    key = key_showing(PICK, still_there)
    picked = st.multiselect(
        "Projects to fund",
        list(labels),
        default=still_there,
        format_func=labels.__getitem__,
        placeholder="Choose projects",
        select_all=False,
        wrap=True,
        key=key,
        on_change=lambda: record(PICK, [*elsewhere, *st.session_state[key]]),
    )
    return election.present([*elsewhere, *picked])
