"""The projects on a map, with streets behind them if the user asks."""

from __future__ import annotations

import os
from urllib.parse import urlsplit

import streamlit as st

from mpb_dash.analysis.comparison.headline import story
from mpb_dash.ui.shell import show
from mpb_dash.ui.shell.components import own_markup
from mpb_dash.ui.widgets.outcomes import Outcomes, pick_outcome
from mpb_dash.views.markup import project_map

TILES_VARIABLE = "MPB_DASH_TILES"
OPENSTREETMAP = "https://tile.openstreetmap.org/{z}/{x}/{y}.png"


def where(comparison: Outcomes) -> None:
    outcomes, tiles = comparison.outcomes, os.environ.get(TILES_VARIABLE) or OPENSTREETMAP
    picture, choices = st.columns([2, 1], gap="large")
    with choices:
        one = pick_outcome("Compare", outcomes, "map-of")
        other = pick_outcome("with", outcomes, "map-against", story(outcomes).rival.origin)
        streets = st.toggle("Show streets", key="streets", persist_state="session")
        show.quiet(
            f"With this on, your browser fetches streets from {urlsplit(tiles).netloc}, "
            "which then sees your address and the area on show. No votes are sent.",
            "tiles",
        )
    with picture:
        own_markup("map", project_map(comparison.election, one, other, tiles if streets else ""))
        if streets:
            st.caption(
                "Streets © [OpenStreetMap](https://www.openstreetmap.org/copyright) contributors"
            )
