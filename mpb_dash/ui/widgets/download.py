"""A download button."""

from __future__ import annotations

import re
from collections.abc import Callable

import streamlit as st

from mpb_dash.election import Election

_TYPES = {
    "html": "text/html",
    "csv": "text/csv",
    "zip": "application/zip",
    "xlsx": "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet",
}


def download(
    label: str,
    named_after: Election | str,
    ending: str,
    make: Callable[[], bytes],
    primary: bool = False,
    disabled: bool = False,
) -> None:
    """Draw a download button. `make` runs on a click, where it cannot read session state."""
    title = named_after if isinstance(named_after, str) else named_after.title
    name = ("-".join(re.findall(r"\w+", title.lower()))[:60] or "election") + ending
    mime = _TYPES.get(ending.rpartition(".")[2], "application/octet-stream")
    st.download_button(
        label,
        make,
        name,
        mime,
        on_click="ignore",
        type="primary" if primary else "secondary",
        disabled=disabled,
        icon=":material/download:",
    )
